"""The lines of a profile and of a body plan, in the hull's own axes."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

import numpy as np

from compliance.naval.hull.shape import Hull
from compliance.naval.hull.topology import Flags, Floats
from compliance.naval.hull.upright import Upright

# Shares of the length. The ends are drawn a little way in, where there is a section to see.
_STATIONS = (0.01, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.97)
_DETAIL = 1e-4  # of the hull's size
_MOST_LINES = 300


@dataclass(frozen=True)
class Line:
    role: Literal["hull", "section", "waterline"]
    label: str
    points: Floats


def profile(hull: Hull, upright: Upright | None) -> list[Line]:
    """x and z, with the bow to the right."""
    outlines = hull.profile[:_MOST_LINES]
    lines = [Line("hull", "Profile", np.vstack([each, each[:1]])) for each in outlines]
    if len(edge := hull.deck_edge.stations):
        lines.append(Line("section", "Deck edge", edge[:, 1, ::2]))
    if upright:
        water = [[x, upright.water_z(x)] for x in beyond(hull.low[0], hull.high[0])]
        lines.append(Line("waterline", "Waterline", np.array(water)))
    return _simplified(lines, hull.size)


def body_plan(hull: Hull, upright: Upright | None) -> list[Line]:
    """y and z, seen from astern. A symmetric hull has its fore body right and aft body left."""
    lines = []
    for share in _STATIONS:
        x = hull.low[0] + share * (hull.high[0] - hull.low[0])
        section = hull.stations.at(x)
        side = np.sign(share - 0.5) if hull.is_symmetric else 0
        for loop in section.loops():
            segments = section.points[loop][:, :, 1:]
            is_skin = ~hull.surface.is_lid[section.faces[loop]]
            for run in _runs(segments, is_skin, hull.solid.centre[1], side):
                lines.append(Line("hull" if share == 0.5 else "section", f"x = {x:.2f} m", run))
    del lines[_MOST_LINES:]
    if upright:
        water = [[y, upright.water_z(upright.middle)] for y in beyond(hull.low[1], hull.high[1])]
        lines.append(Line("waterline", "Waterline amidships", np.array(water)))
    return _simplified(lines, hull.size)


def beyond(low: float, high: float) -> tuple[float, float]:
    return low - 0.04 * (high - low), high + 0.04 * (high - low)


def _runs(segments: Floats, is_drawn: Flags, centre: float, side: int) -> Iterator[Floats]:
    """The unbroken stretches of a loop's drawn segments, cut off at the centreline by `side`."""
    out = (segments[:, :, 0] - centre) * side
    if side:
        is_drawn = is_drawn & (out.max(axis=1) > 0)
        share = np.divide(
            out, out - out[:, ::-1], out=np.zeros_like(out), where=out * out[:, ::-1] < 0
        )
        segments = segments + ((out < 0) * share)[:, :, None] * (segments[:, ::-1] - segments)
    start = is_drawn.argmin()  # so that no stretch is broken where the loop happens to begin
    segments, drawn = np.roll(segments, -start, axis=0), np.flatnonzero(np.roll(is_drawn, -start))
    for run in np.split(drawn, np.flatnonzero(np.diff(drawn) > 1) + 1):
        if len(run):
            yield np.vstack([segments[run, 0], segments[run[-1], 1]])


def _simplified(lines: list[Line], size: float) -> list[Line]:
    return [Line(each.role, each.label, thinned(each.points, size * _DETAIL)) for each in lines]


def thinned(points: Floats, tolerance: float) -> Floats:
    """Douglas and Peucker's method."""
    kept, waiting = {0, len(points) - 1}, [(0, len(points) - 1)]
    while waiting:
        first, last = waiting.pop()
        offsets, chord = points[first : last + 1] - points[first], points[last] - points[first]
        share = (offsets @ chord / max(chord @ chord, 1e-30)).clip(0, 1)
        gaps = np.linalg.norm(offsets - share[:, None] * chord, axis=1)
        if gaps.max() > tolerance:
            kept.add(furthest := first + int(gaps.argmax()))
            waiting += [(first, furthest), (furthest, last)]
    return points[sorted(kept)]
