"""The lines along which planes cut a surface: sections and waterlines."""

from dataclasses import dataclass

import numpy as np

from compliance.naval.hull.surface import Surface
from compliance.naval.hull.topology import Floats, Indices, edge_keys, loops

FORWARD = np.array([1.0, 0.0, 0.0])


@dataclass(frozen=True)
class Slice:
    """Segments that run anticlockwise round the solid, seen from the side that the normal is on."""

    faces: Indices
    points: Floats  # segment, start or end, axis
    edges: Indices  # segment, start or end: the key of the mesh's edge that the point is on

    def loops(self) -> list[list[int]]:
        return loops(self.edges[:, 0], self.edges[:, 1])


class Slicer:
    """Cuts a surface by planes that are all square to `normal`."""

    def __init__(self, surface: Surface, normal: Floats) -> None:
        self._surface, self._heights = surface, surface.vertices @ normal
        corners = self._heights[surface.faces.T]
        self._lowest, self._highest = corners.min(axis=0), corners.max(axis=0)

    def at(self, level: float) -> Slice:
        cut = np.flatnonzero((self._lowest < level) & (self._highest >= level))
        starts = self._surface.faces[cut]
        ends, is_under = np.roll(starts, -1, axis=1), self._heights[starts] < level
        ends_under = np.roll(is_under, -1, axis=1)
        going_down, going_up = ~is_under & ends_under, is_under & ~ends_under
        under = np.column_stack([ends[going_down], starts[going_up]])
        over = np.column_stack([starts[going_down], ends[going_up]])
        low, high, vertices = self._heights[under], self._heights[over], self._surface.vertices
        share = ((level - low) / (high - low))[:, :, None]
        points = vertices[under] + share * (vertices[over] - vertices[under])
        return Slice(cut, points, edge_keys(under, over))


def covered(ranges: Floats, slack: float) -> Floats:
    """The separate (from, to) stretches that pairs of ends, in either order, cover together."""
    low, high = ranges.min(axis=1), ranges.max(axis=1)
    order = np.argsort(low)
    low, high = low[order], np.maximum.accumulate(high[order])
    breaks = np.flatnonzero(low[1:] > high[:-1] + slack)
    return np.column_stack([low[np.append(0, breaks + 1)], high[np.append(breaks, -1)]])


def swept_areas(segments: Floats) -> Floats:
    """The signed area between the origin and each segment in a plane."""
    areas: Floats = segments[:, 0, 0] * segments[:, 1, 1] - segments[:, 0, 1] * segments[:, 1, 0]
    return areas / 2
