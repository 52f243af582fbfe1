"""What the readers of hull files share."""

import math
import re
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from compliance.vessel.model.particulars.geometry import MAX_TRIANGLES
from compliance.vessel.quantities.numerals import plain
from compliance.vessel.quantities.units import convert
from compliance.vessel.reading.formats.decoding import marked_encoding, tidy_text


@dataclass(frozen=True)
class HullFile:
    """In metres and in the file's own axes: triangles by corner and axis, or rows of offsets."""

    points: NDArray[np.float64]
    read_as: str
    unit: str = "m"  # in which the file was taken to be
    not_read: tuple[str, ...] = ()
    lines: tuple[str, ...] = ()  # of offsets: the line that each is on, if the table names it
    stations: tuple[int, ...] = ()  # and the station of each, if the layout settles it
    is_decked: bool = False  # a mesh that was made of closed sections

    @property
    def is_offsets(self) -> bool:
        return self.points.ndim == 2


def mesh_file(triangles: NDArray[np.float64], kind: str, units: str | None) -> HullFile:
    if not (np.abs(triangles) < 1e30).all():
        raise ValueError("a coordinate is not a finite number")
    scale = convert(1.0, units or "m", "m")
    read_as = f"{kind}, {len(triangles):,} triangles, in {units or 'm'}"
    return HullFile(triangles * scale, read_as, units or "m")


def require_within_limit(triangles: int) -> None:
    if triangles > MAX_TRIANGLES:
        raise ValueError(
            f"it has {triangles:,} triangles, and the limit is {MAX_TRIANGLES:,}; "
            "export it with a coarser mesh"
        )


def plain_text(data: bytes) -> str | None:
    """None if it is not text. Keywords and numbers are ASCII, so no code page is needed."""
    text = data.decode(marked_encoding(data) or "UTF-8", "replace").rstrip("\0")
    if "\0" in text:
        return None
    return plain(f".{tidy_text(text)}.")[1:-1]  # the stops keep the line numbers


def line_of(text: str, pattern: re.Pattern[str], index: int) -> int:
    """The line on which the pattern's match of that index ends."""
    match = next(each for i, each in enumerate(pattern.finditer(text)) if i == index)
    return text.count("\n", 0, match.end()) + 1


def read_vertices(
    rows: list[str], text: str, pattern: re.Pattern[str], *, allow_more: bool
) -> NDArray[np.float64]:
    """`rows` is what `pattern` found in `text`. Some exporters write a decimal comma."""
    for mark in ".,":
        written = rows if mark == "." else [row.replace(",", ".") for row in rows]
        try:
            columns = (0, 1, 2) if allow_more else None
            points = np.loadtxt([*written, "0 0 0"], comments=None, usecols=columns, ndmin=2)[:-1]
        except ValueError:
            continue
        if points.shape == (len(rows), 3) and np.isfinite(points).all():
            return points
    index = next((i for i, row in enumerate(rows) if not _is_vertex(row, allow_more)), 0)
    raise ValueError(
        f"line {line_of(text, pattern, index)}: a vertex needs three finite numbers, "
        f"not {rows[index].strip()[:60]!r}"
    )


def _is_vertex(row: str, allow_more: bool) -> bool:
    words = row.replace(",", ".").split()
    try:
        is_finite = all(math.isfinite(float(word)) and "_" not in word for word in words[:3])
    except ValueError:
        return False
    return is_finite and (len(words) >= 3 if allow_more else len(words) == 3)
