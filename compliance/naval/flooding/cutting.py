"""The part of a hull that lies inside a box."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from compliance.naval.hull.topology import Flags, Floats, cone_volumes

X, Y, Z = range(3)
Range = tuple[float, float]
Box = tuple[Range, Range, Range]  # along x, y and z; an end may be infinite
ANYWHERE: Range = (-math.inf, math.inf)


@dataclass(frozen=True, eq=False)
class Piece:
    """Triangles that close a volume.

    Each cut is closed by a fan from one point. Where a section is hollow, parts of that fan face
    opposite ways and cancel, so volumes and moments are exact whatever the shape.
    """

    triangles: Floats
    is_skin: Flags  # of each triangle: it is the hull's own, and no cut

    @classmethod
    def whole(cls, triangles: Floats) -> "Piece":
        return cls(triangles, np.ones(len(triangles), bool))

    @cached_property
    def volume(self) -> float:
        triangles = self.triangles
        return float(cone_volumes(triangles - triangles[0, 0]).sum()) if len(triangles) else 0.0

    @property
    def skin(self) -> Floats:
        return self.triangles[self.is_skin]

    def inside(self, box: Box) -> "Piece":
        piece = self
        for axis, (low, high) in enumerate(box):
            piece = piece._behind(axis, low, -1)._behind(axis, high, 1)
        return piece

    def section(self, axis: int, level: float) -> Floats:
        """The segments along which a plane cuts it, indexed by segment, end and axis."""
        heights = self.triangles[:, :, axis] - level
        return _split(self.triangles, heights, _corners_beyond(heights))[2]

    def _behind(self, axis: int, level: float, sign: int) -> "Piece":
        if math.isinf(level):
            return self
        heights = sign * (self.triangles[:, :, axis] - level)
        outside = _corners_beyond(heights)
        if not outside.any():
            return self
        rests, origins, segments = _split(self.triangles, heights, outside)
        apex = segments.mean(axis=(0, 1)) if len(segments) else np.zeros(3)
        fan = np.concatenate([np.broadcast_to(apex, segments[:, :1].shape), segments], axis=1)
        kept = outside == 0
        return Piece(
            np.concatenate([self.triangles[kept], rests, fan]),
            np.concatenate([self.is_skin[kept], self.is_skin[origins], np.zeros(len(fan), bool)]),
        )


def _corners_beyond(heights: Floats) -> np.ndarray:
    """How many of each triangle's corners are on the plane or beyond it."""
    beyond = (heights >= 0).view(np.uint8)
    count: np.ndarray = beyond[:, 0] + beyond[:, 1] + beyond[:, 2]
    return count


def _split(
    triangles: Floats, heights: Floats, outside: np.ndarray
) -> tuple[Floats, np.ndarray, Floats]:
    """What is left of the triangles that cross the plane, which they were, and the cut's edge."""
    cut = np.flatnonzero((outside == 1) | (outside == 2))
    keeps_tip = outside[cut] == 2
    lone = ((heights[cut] < 0) == keeps_tip[:, None]).argmax(axis=1)
    order = cut[:, None], (lone[:, None] + np.arange(3)) % 3
    corners, height = triangles[order], heights[order]
    shares = height[:, :1] / (height[:, :1] - height[:, 1:])
    ends = corners[:, :1] + shares[:, :, None] * (corners[:, 1:] - corners[:, :1])
    points = np.concatenate([corners, ends], axis=1)  # tip, second, third, and the two crossings
    tips, bases = points[keeps_tip], points[~keeps_tip]
    rests = np.concatenate([tips[:, [0, 3, 4]], bases[:, [3, 1, 2]], bases[:, [3, 2, 4]]])
    origins = np.concatenate([cut[keeps_tip], cut[~keeps_tip], cut[~keeps_tip]])
    return rests, origins, np.concatenate([tips[:, [4, 3]], bases[:, [3, 4]]])


def common(one: Box, other: Box) -> Box | None:
    """The box that both hold, if it has any volume."""
    x, y, z = ((max(a[0], b[0]), min(a[1], b[1])) for a, b in zip(one, other, strict=True))
    return (x, y, z) if all(low < high for low, high in (x, y, z)) else None


def separated(boxes: Sequence[Box]) -> list[tuple[int, Box]]:
    """Boxes that hold the same points, none twice, each with the index of the one it came from."""
    found = []
    for index, box in enumerate(boxes):
        parts = [box]
        for earlier in boxes[:index]:
            parts = [rest for part in parts for rest in _without(part, earlier)]
        found += [(index, part) for part in parts]
    return found


def _without(box: Box, hole: Box) -> Iterator[Box]:
    both = common(box, hole)
    if both is None:
        yield box
        return
    for axis, (low, high) in enumerate(box):
        for side in ((low, both[axis][0]), (both[axis][1], high)):
            if side[0] < side[1]:
                part = [*both[:axis], side, *box[axis + 1 :]]
                yield part[0], part[1], part[2]
