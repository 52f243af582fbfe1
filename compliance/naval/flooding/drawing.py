"""Lines for a damaged profile and section, and for the diagram of floodable length."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np
from manifold3d import CrossSection

from compliance.naval.flooding.cutting import Range, X, Y, Z
from compliance.naval.flooding.subdivision import Space, Subdivision
from compliance.naval.hull.drawing import beyond, thinned
from compliance.naval.hull.equilibrium import Positions
from compliance.naval.hull.topology import Floats

Role = Literal["hull", "section", "waterline", "flooded", "limit", "compartment"]
_DETAIL = 1e-4  # of the hull's size


@dataclass(frozen=True)
class Line:
    role: Role
    label: str
    points: Floats


def profile(layout: Subdivision, flooded: Sequence[Space], afloat: Positions | None) -> list[Line]:
    """x and z. The waterline is that on the centreplane."""
    lines = list(_divided(layout, layout.hull.profile, X, layout.spaces, flooded))
    if afloat:
        points = _water(layout, afloat, X, float(layout.hull.solid.centre[Y]))
        lines.append(Line("waterline", "Damaged waterline, on the centreline", points))
    return lines


def section(layout: Subdivision, flooded: Sequence[Space], afloat: Positions | None) -> list[Line]:
    """y and z, from astern, through the middle of the largest space that is flooded."""
    along = layout.piece(max(flooded, key=lambda s: layout.piece(s).volume)).triangles[:, :, X]
    x = float(along.min() + along.max()) / 2
    cut = layout.hull.stations.at(x)
    outlines = [cut.points[loop, 0, 1:] for loop in cut.loops()]
    here = [space for space in layout.spaces if space.box[X][0] < x <= space.box[X][1]]
    lines = list(_divided(layout, outlines, Y, here, flooded))
    if afloat:
        label = f"Damaged waterline at x = {x:.2f} m, from astern"
        lines.append(Line("waterline", label, _water(layout, afloat, Y, x)))
    return lines


def floodable_diagram(
    layout: Subdivision, curves: Sequence[tuple[str, Floats]], margin_depth: float
) -> list[Line]:
    """The profile, with lengths drawn upwards from its baseline at the same scale."""
    lines = list(_divided(layout, layout.hull.profile, X, layout.spaces, []))
    along = layout.hull.deck_edge.stations[:, 0, X]
    margin = np.array([[x, layout.deck_height(x) - margin_depth] for x in along])
    lines.append(Line("waterline", "Margin line", thinned(margin, _DETAIL * layout.hull.size)))
    for aft, forward in layout.compartments:
        triangle = [[aft, 0], [(aft + forward) / 2, forward - aft], [forward, 0]]
        lines.append(Line("compartment", "Compartment's length", np.array(triangle)))
    return lines + [Line("limit", label, points) for label, points in curves]


def _divided(
    layout: Subdivision,
    outlines: list[Floats],
    axis: int,
    spaces: Sequence[Space],
    flooded: Sequence[Space],
) -> Iterator[Line]:
    hull = layout.hull

    def closed(outline: Floats) -> Floats:
        return thinned(np.vstack([outline, outline[:1]]), _DETAIL * hull.size)

    def within(along: int, ends: Range) -> Floats:
        clipped: Floats = np.clip(ends, hull.low[along] - 1, hull.high[along] + 1)
        return clipped

    yield from (Line("hull", "Hull", closed(outline)) for outline in outlines)
    whole, drawn = CrossSection(outlines), set()
    for space in sorted(spaces, key=lambda each: each not in flooded):
        if (window := (space.box[axis], space.box[Z])) not in drawn:
            drawn.add(window)
            (left, right), (low, high) = within(axis, window[0]), within(Z, window[1])
            box = CrossSection.square((right - left, high - low)).translate((left, low))
            for outline in (whole ^ box).to_polygons():
                if space in flooded:
                    yield Line("flooded", "Flooded", closed(np.array(outline)))
                else:
                    yield Line("section", "Watertight boundaries", closed(np.array(outline)))


def _water(layout: Subdivision, afloat: Positions, axis: int, other: float) -> Floats:
    """The waterline along X or Y, where the other of the two has this value."""
    hull, up = layout.hull, afloat.axes[0, 2]
    level = afloat.levels[0] + up @ hull.solid.centre - up[Y - axis] * other
    along = np.array(beyond(hull.low[axis], hull.high[axis]))
    return np.column_stack([along, (level - up[axis] * along) / up[Z]])
