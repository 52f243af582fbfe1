"""Every set of spaces that a damage of given extents can open, and every smaller damage's too."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations, pairwise, permutations

from compliance.naval.flooding.cutting import Range, X, Z
from compliance.naval.flooding.subdivision import Space, Subdivision, bounds, overlap
from compliance.naval.hull.floating import PORT, STARBOARD

Breach = frozenset[Space]
_REACHED = 1e-9  # metres: a damage that ends on a bulkhead breaches it


def stretches(layout: Subdivision, length: float, *, spares_bulkheads: bool) -> Iterator[Range]:
    """The runs of neighbouring strips, between the ends of spaces, that one damage can span.

    If it `spares_bulkheads`, a main bulkhead stays whole unless its neighbour is within `length`.
    """
    spared = set(layout.main_bulkheads) if spares_bulkheads else set()
    for pair in pairwise(layout.main_bulkheads):
        if pair[1] - pair[0] <= length + _REACHED:
            spared -= set(pair)
    return _runs(bounds(layout.spaces, X), length, spared)


def _runs(ends: list[float], width: float, spared: Iterable[float] = ()) -> Iterator[Range]:
    for first, start in enumerate(ends[:-1]):
        for end in ends[first + 1 :]:
            yield start, end
            if end in spared or end - ends[first + 1] > width + _REACHED:
                break


def strips(layout: Subdivision) -> Iterator[Range]:
    return pairwise(bounds(layout.spaces, X))


def _along(layout: Subdivision, stretch: Range) -> list[Space]:
    return [space for space in layout.spaces if overlap(space.box[X], stretch)]


def from_side(layout: Subdivision, stretch: Range, inwards: float) -> Iterator[Breach]:
    """From each side, to each depth up to `inwards` from the deepest waterline, at any height."""
    here = _along(layout, stretch)
    for sign in (STARBOARD, PORT):
        outer = {space: sign * layout.across(space)[sign > 0] for space in here}
        reached = [
            space
            for space in here
            if outer[space] == math.inf
            or layout.shell(_shared(space.box[X], stretch), sign) - outer[space]
            <= inwards + _REACHED
        ]
        for heights in combinations(bounds(reached, Z), 2):
            level = [space for space in reached if overlap(space.box[Z], heights)]
            for depth in {outer[space] for space in level}:
                yield frozenset(space for space in level if outer[space] >= depth)


def from_below(
    layout: Subdivision, stretch: Range, across: float, floors: dict[Space, float]
) -> Iterator[Breach]:
    """Anywhere across the bottom. `floors` holds the spaces in reach, and how high they begin."""
    here = {space: layout.across(space) for space in _along(layout, stretch) if space in floors}
    ends = sorted({end for sides in here.values() for end in sides})
    for width in _runs(ends, across):
        under = [space for space, sides in here.items() if overlap(sides, width)]
        for height in {space.box[Z][0] for space in under}:
            yield frozenset(space for space in under if space.box[Z][0] <= height)
        for height in {floors[space] for space in under}:
            yield frozenset(space for space in under if floors[space] <= height)


def thin_sides(layout: Subdivision, least: float) -> Iterator[tuple[Space, Space]]:
    """The spaces on either hand of each longitudinal bulkhead nearer the shell than `least`."""
    for one, other in permutations(layout.spaces, 2):
        y = layout.across(one)[1]
        if y == layout.across(other)[0] and all(overlap(one.box[a], other.box[a]) for a in (X, Z)):
            along = _shared(one.box[X], other.box[X])
            if min(layout.shell(along, s) - s * y for s in (STARBOARD, PORT)) < least - _REACHED:
                yield one, other


def spread(breach: Breach, passages: Sequence[tuple[Space, Space]]) -> Breach:
    """With all the spaces that water reaches through these passages, in either direction."""
    while more := [pair for pair in passages if (pair[0] in breach) != (pair[1] in breach)]:
        breach = breach.union(*more)
    return breach


def right_across(layout: Subdivision, stretch: Range) -> Breach:
    """All spaces between the main bulkheads on either hand of the stretch."""
    ends = [-math.inf, *layout.main_bulkheads, math.inf]
    aft, forward = max(x for x in ends if x <= stretch[0]), min(x for x in ends if x >= stretch[1])
    return frozenset(_along(layout, (aft, forward)))


def _shared(one: Range, other: Range) -> Range:
    return max(one[0], other[0]), min(one[1], other[1])
