"""A GHS geometry file: shapes of sections, placed as components, which make up parts.

Its lengths are in feet whatever it is displayed in, and x is positive aft.
"""

import re
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from compliance.naval.hull.loft import loft, loft_outlines
from compliance.vessel.model.particulars.geometry import MAX_OFFSETS
from compliance.vessel.reading.limits import MAX_TABLE_BYTES, too_large, too_many
from compliance.vessel.reading.meshes.common import HullFile, mesh_file, require_within_limit
from compliance.vessel.spelling import quoted

Floats = NDArray[np.float64]

_FIRST_SHAPE = re.compile(r"^[ \t]*\*[ \t]*\n[^\n]*\n[ \t]*\d+[ \t]*\n[-+ \t\d.]+[, ]", re.M)
_STARS = re.compile(r"\*{1,4}")
_SHAPE, _COMPONENT, _PART, _END = "*", "**", "***", "****"
_DISPLACER = 1
_FAR = 1e6


def is_ghs(text: str) -> bool:
    return _FIRST_SHAPE.search(text, 0, 20_000) is not None


class _Record:
    """The lines between two rows of stars."""

    def __init__(self, lines: list[tuple[int, str]], end: int) -> None:
        self._lines, self.number = iter(lines), end
        self._end = end
        self.name = self.text("a name")

    def text(self, what: str) -> str:
        self.number, text = next(self._lines, (self._end, ""))
        if not text:
            raise ValueError(f"line {self.number}: expected {what}")
        return text.partition("\\")[0].strip().upper()

    def figures(self, count: int, what: str) -> list[float]:
        text = self.text(what)
        try:
            found = list(map(float, text.replace(",", " ").split()[:count]))
        except ValueError:
            found = []
        if len(found) < count or not all(abs(each) < _FAR for each in found):
            raise ValueError(f"line {self.number}: expected {what}, not {quoted(text)}")
        return found

    def rest(self) -> list[str]:
        return [text for _, text in self._lines]


def read_ghs(text: str, units: str | None) -> HullFile:
    if len(text) > MAX_TABLE_BYTES:
        raise too_large("the file", MAX_TABLE_BYTES)
    if units not in (None, "ft"):
        raise ValueError("a GHS geometry file is always in feet: leave `units` out")
    records = list(_records(text))
    shapes = {each.name: each for stars, each in records if stars == _SHAPE}
    components = {each.name: each for stars, each in records if stars == _COMPONENT}
    bodies, not_read, sections = [], [], dict[str, list[Floats]]()
    for part in (each for stars, each in records if stars == _PART):
        part.text("the part's fluid")
        if part.figures(1, "the part's type") != [_DISPLACER]:
            not_read.append(f"the part {quoted(part.name)}, which is no displacer")
            continue
        part.figures(1, "a specific gravity")
        part.figures(3, "a reference point")
        for _ in range(int(part.figures(1, "the number of components")[0])):
            component = components.pop(part.text("a component's name"), None)
            if component is None:
                raise ValueError(
                    f"line {part.number}: there is no such component, or it is used twice"
                )
            bodies.append(_body(component, shapes, sections, not_read))
            require_within_limit(sum(map(len, bodies)))
    if not bodies:
        raise ValueError("it is a GHS geometry file with no displacer part, such as HULL")
    hull = mesh_file(np.concatenate(bodies), "GHS geometry", "ft")
    return HullFile(hull.points, hull.read_as, unit="ft", not_read=tuple(not_read), is_decked=True)


def _records(text: str) -> Iterator[tuple[str, _Record]]:
    stars, lines = "", list[tuple[int, str]]()
    for number, line in enumerate(map(str.strip, text.split("\n")), 1):
        if not _STARS.fullmatch(line):
            lines += [(number, line)] if line else []
            continue
        if stars:
            yield stars, _Record(lines, number)
        if line == _END:
            return
        stars, lines = line, []
    raise ValueError(f"it does not end with {_END}, so it seems to be cut short")


def _body(
    component: _Record,
    shapes: dict[str, _Record],
    known: dict[str, list[Floats]],
    not_read: list[str],
) -> Floats:
    (side,) = component.figures(1, "the side: -1, 0 or 1")
    (share,) = component.figures(1, "the effectiveness")
    shift = component.figures(3, "a shift")
    name = component.text("a shape's name")
    if name not in shapes or side not in (-1, 0, 1):
        raise ValueError(f"line {component.number}: there is no such shape, or no such side")
    if share != 1:
        raise ValueError(
            f"the component {quoted(component.name)} counts {share:g} times, and only whole ones "
            "are read; export the finished hull as STL"
        )
    if name not in known:
        known[name] = _sections(shapes[name])
        if re.search("[1-9]", "".join(shapes[name].rest()[:1])):
            not_read.append(f"the shell thickness of {quoted(name)}")
    sections = known[name]
    # The half section of a centreline component may close on itself, as a catamaran's does.
    is_closed = all((s[0] == s[-1]).all() for s in sections) and any(
        s[:, 1].min() > 0 for s in sections
    )
    half = loft_outlines(sections) if side or is_closed else loft(sections, decked=True)
    starboard, port = half, half[:, ::-1] * [1, -1, 1]
    both = [starboard] if side > 0 else [port] if side < 0 else [starboard, port]
    if side == 0 and not is_closed:
        both = [each[np.abs(each[:, :, 1]).max(axis=1) > 0] for each in both]
    body: Floats = np.concatenate(both) + np.array([-shift[0], shift[1] * (side or 1), shift[2]])
    return body


def _sections(shape: _Record) -> list[Floats]:
    sections, total = [], 0
    for _ in range(int(shape.figures(1, "the number of sections")[0])):
        aft, count = shape.figures(2, "a section's position and its number of points")
        if (total := total + max(int(count), 1)) > MAX_OFFSETS:
            raise too_many("points in one shape", MAX_OFFSETS)
        points = [[-aft, *shape.figures(2, "a point's y and z")] for _ in range(max(int(count), 1))]
        sections.append(np.array(points) + 0.0)
    if len(sections) < 2:
        raise ValueError(f"the shape {quoted(shape.name)} needs at least two sections")
    return sections[::-1] if sections[0][0, 0] > sections[-1][0, 0] else sections
