"""A hull divided into watertight spaces, each a box cut by the hull's shape."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations, pairwise, product

import numpy as np

from compliance.naval.flooding.cutting import ANYWHERE, Box, Piece, Range, X, Y, Z, common
from compliance.naval.flooding.memory import Memory
from compliance.naval.flooding.residual import NO_POINTS
from compliance.naval.hull.shape import Hull
from compliance.naval.hull.slices import Slicer, covered
from compliance.naval.hull.topology import Floats, area_vectors
from compliance.naval.hull.upright import Upright, deck_edge_of

_NOTHING = 1e-6  # of the hull's volume
_STATIONS = 201
_MOST_FAULTS = 10
_PIECES: Memory[Piece] = Memory(
    10, lambda hull, piece: len(piece.triangles) / (hull.triangles + 1e4)
)


def whole(hull: Hull) -> Piece:
    return _PIECES.get(hull, None, lambda: Piece.whole(hull.surface.triangles))


def cut(hull: Hull, box: Box) -> Piece:
    """Spaces between the same bulkheads share the work."""
    slab = (box[X], ANYWHERE, ANYWHERE)
    if box == slab:
        return _PIECES.get(hull, box, lambda: whole(hull).inside(box))
    return _PIECES.get(hull, box, lambda: cut(hull, slab).inside((ANYWHERE, box[Y], box[Z])))


def holds_any(hull: Hull, box: Box | None) -> bool:
    return box is not None and cut(hull, box).volume > _NOTHING * hull.solid.volume


def place(hull: Hull, box: Box | None) -> str:
    ranges = zip("xyz", box or (ANYWHERE,) * 3, hull.low, hull.high, strict=True)
    words = ", ".join(
        f"{name} = {round(max(low, least), 3) + 0:g} to {round(min(high, most), 3) + 0:g}"
        for name, (low, high), least, most in ranges
    )
    return f"at {words} m" if box else f"which has {words} m"


@dataclass(frozen=True)
class Space:
    """A space as it is stated, or its part in one hull of a multihull."""

    index: int  # among those stated
    name: str
    box: Box
    crests: tuple[tuple[float, float], ...] = ()  # x and top of each end that stops short
    shared_sides: tuple[float, ...] = ()  # y at which it runs on into another hull

    def holds(self, point: Sequence[float]) -> bool:
        return all(low <= at <= high for at, (low, high) in zip(point, self.box, strict=True))


@dataclass(frozen=True)
class Fault:
    space: int | None
    cause: str


class Subdivision:
    def __init__(self, deepest: Upright, stated: Sequence[Space], deck: float | None) -> None:
        """`deck` is the height of the bulkhead deck, if that is under the deck edge."""
        self.deepest, self.hull, self.stated, self.deck = deepest, deepest.hull, stated, deck
        cut_at = deepest.level - 1e-8 * self.hull.size
        self._waterline = Slicer(self.hull.surface, deepest.axes[2]).at(cut_at).points
        self.breadths: list[Range] = [
            (low, high) for low, high in covered(self._waterline[:, :, Y], 0.02).tolist()
        ]
        middles = [(one[1] + other[0]) / 2 for one, other in pairwise(self.breadths)]
        self.hulls: list[Range] = list(pairwise([-math.inf, *middles, math.inf]))
        self._shells: dict[tuple[Range, int], float] = {}
        self.spaces = [part for space in stated for part in self._by_hull(space)]

    def piece(self, space: Space) -> Piece:
        return cut(self.hull, space.box)

    def _by_hull(self, space: Space) -> list[Space]:
        """Water that enters one hull must not be taken to steady the vessel from the other."""
        boxes = [common(space.box, (ANYWHERE, each, ANYWHERE)) for each in self.hulls]
        parts = [(i, box) for i, box in enumerate(boxes) if box and holds_any(self.hull, box)]
        if len(parts) < 2:
            return [space]
        sides = ["port", *["middle"] * (len(boxes) - 2), "starboard"]
        return [
            replace(
                space,
                name=f"{space.name} ({sides[i]})",
                box=box,
                shared_sides=tuple(y for y in box[Y] if y not in space.box[Y]),
            )
            for i, box in parts
        ]

    def faults(self) -> list[Fault]:
        """Spaces outside the hull; else those that overlap; else the parts that none covers."""
        outside = [
            Fault(space.index, f"{space.name!r} lies outside the hull, {place(self.hull, None)}")
            for space in self.stated
            if not holds_any(self.hull, space.box)
        ]
        overlaps = (
            Fault(other.index, f"{one.name!r} and {other.name!r} overlap {place(self.hull, box)}")
            for one, other in combinations(self.stated, 2)
            if holds_any(self.hull, box := common(one.box, other.box))
        )
        return (outside or list(overlaps) or list(self._gaps()))[:_MOST_FAULTS]

    def _gaps(self) -> Iterator[Fault]:
        for strip in pairwise(bounds(self.stated, X)):
            here = [space for space in self.stated if overlap(space.box[X], strip)]
            cells = product([strip], pairwise(bounds(here, Y)), pairwise(bounds(here, Z)))
            for cell in cells:
                if not any(common(cell, space.box) for space in here) and holds_any(
                    self.hull, cell
                ):
                    x, y, z = ((low - 1e-6, high + 1e-6) for low, high in cell)
                    beside = [repr(s.name) for s in self.stated if common((x, y, z), s.box)]
                    named = f", beside {' and '.join(beside[:4])}" if beside else ""
                    yield Fault(None, f"no space covers the hull {place(self.hull, cell)}{named}")
                    break

    @cached_property
    def main_bulkheads(self) -> list[float]:
        """The x at which every space under the bulkhead deck ends."""
        low = [s for s in self.spaces if s.box[Z][0] < self.deck_over(s.box[X]) - 1e-6]
        inner = [x for x in bounds(low, X) if self.hull.low[X] < x < self.hull.high[X]]
        return [x for x in inner if not any(s.box[X][0] < x < s.box[X][1] for s in low)]

    @cached_property
    def compartments(self) -> list[Range]:
        """From one main bulkhead, or end of the hull, to the next."""
        ends = float(self.hull.low[X]), float(self.hull.high[X])
        return list(pairwise([ends[0], *self.main_bulkheads, ends[1]]))

    def deck_over(self, along: Range) -> float:
        aft, forward = np.clip(along, self.hull.low[X], self.hull.high[X])
        return max(map(self.deck_height, np.linspace(aft, forward, 11)))

    def deck_height(self, x: float) -> float:
        """Of the bulkhead deck at side."""
        edge = self.hull.deck_edge.stations
        height = float(np.interp(x, edge[:, 0, X], edge[:, :, Z].max(axis=1)))
        return height if self.deck is None else min(height, self.deck)

    @cached_property
    def deck_line(self) -> Floats:
        """Points along the bulkhead deck at side."""
        edge = deck_edge_of(self.deepest.floating)
        if self.deck is None:
            return edge
        level = whole(self.hull).section(Z, self.deck)[:, 0]
        return np.concatenate([edge[edge[:, Z] <= self.deck], level])

    def sills(self, space: Space) -> Floats:
        """Points over which water would run out of this space into others."""
        piece, found = self.piece(space), [NO_POINTS]
        if self.deck is not None and space.box[Z][0] < self.deck < space.box[Z][1]:
            found.append(piece.section(Z, self.deck)[:, 0])
        for x, top in space.crests:
            if top < space.box[Z][1]:
                level = piece.section(Z, max(top, space.box[Z][0] + 1e-6))[:, 0]
                found.append(level[np.abs(level[:, X] - x) < 1e-6])
        return np.concatenate(found)

    def crossing(self, space: Space, y: float) -> Floats:
        """Where the bridge deck leads from this part of a space into its part in another hull."""
        skin = self.piece(space).skin.reshape(-1, 3)
        points: Floats = skin[np.abs(skin[:, Y] - y) < 1e-6]
        return points

    @cached_property
    def _waterline_sides(self) -> tuple[Floats, Floats]:
        """Stations, and the y of the deepest waterline at each: to port and to starboard."""
        starts, ends = self._waterline[:, 0], self._waterline[:, 1]
        inset = 1e-6 * self.hull.size
        x = np.linspace(self.deepest.aft + inset, self.deepest.forward - inset, _STATIONS)
        x = np.union1d(x, np.clip(bounds(self.spaces, X), x[0], x[-1]))
        run = ends[:, X] - starts[:, X]
        share = (x[:, None] - starts[:, X]) / np.where(run == 0, np.nan, run)
        y = starts[:, Y] + share * (ends[:, Y] - starts[:, Y])
        is_cut = (share >= -1e-9) & (share <= 1 + 1e-9)
        sides = y.min(1, where=is_cut, initial=np.inf), y.max(1, where=is_cut, initial=-np.inf)
        return x[is_cut.any(axis=1)], np.array(sides)[:, is_cut.any(axis=1)]

    def shell(self, along: Range, sign: int) -> float:
        """The least distance out to that side of the deepest waterline, over a stretch of x."""
        if (along, sign) not in self._shells:
            x, sides = self._waterline_sides
            out = sign * sides[int(sign > 0)]
            ends = np.interp(np.clip(along, x[0], x[-1]), x, out)
            between = out[(x > along[0]) & (x < along[1])]
            self._shells[along, sign] = float(between.min(initial=ends.min()))
        return self._shells[along, sign]

    def across(self, space: Space) -> Range:
        """Its range of y, without the open water between hulls."""
        low, high = space.box[Y]
        inside = [each for each in self.breadths if overlap(each, (low, high))]
        if not inside:
            return low, high
        return (
            low if inside[0] is self.breadths[0] else max(low, inside[0][0]),
            high if inside[-1] is self.breadths[-1] else min(high, inside[-1][1]),
        )

    def over_bottom(self, space: Space) -> float:
        """The least height of its floor over the bottom shell beneath it."""
        floor, top = space.box[Z]
        skin = cut(self.hull, (space.box[X], space.box[Y], (-math.inf, top))).skin
        normals = area_vectors(skin)
        bottom = skin[-normals[:, Z] > np.hypot(normals[:, X], normals[:, Y]) + 1e-12]
        return max(0.0, floor - float(bottom[:, :, Z].max(initial=self.hull.low[Z])))

    def thickness(self, space: Space, axis: int) -> float:
        """The least, along its length, of its sections' breadths (Y) or depths (Z)."""
        piece = self.piece(space)
        along = piece.triangles[:, :, X]
        stations = along.min() + np.ptp(along) * np.linspace(1e-4, 1 - 1e-4, 9)
        sections = (piece.section(X, x)[:, :, axis] for x in stations)
        return min(float(np.ptp(each)) for each in sections if len(each))


def bounds(spaces: Sequence[Space], axis: int) -> list[float]:
    """Where the spaces begin and end along an axis, from one infinity to the other."""
    return sorted({*ANYWHERE, *(end for space in spaces for end in space.box[axis])})


def overlap(one: Range, other: Range) -> bool:
    return one[0] < other[1] and other[0] < one[1]
