"""Where a crowd's centre lies when it presses to one side of a deck."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple


class Strip(NamedTuple):
    """A rectangle of deck, from `low` to `high` across the vessel."""

    low: float
    high: float
    persons_per_metre: float  # of its breadth

    def mirrored(self) -> "Strip":
        return Strip(-self.high, -self.low, self.persons_per_metre)


def centre_of_crowd(strips: Sequence[Strip], persons: float) -> float | None:
    """The crowd's centre with the deck filled from its highest edge; None if they do not fit."""
    edges = sorted({edge for strip in strips for edge in (strip.low, strip.high)}, reverse=True)
    waiting, moment = persons, 0.0
    for outer, inner in pairwise(edges):
        density = sum(s.persons_per_metre for s in strips if s.low <= inner and outer <= s.high)
        if density:
            placed = min(waiting, density * (outer - inner))
            moment += placed * (outer - placed / density / 2)
            waiting -= placed
    return moment / persons if waiting <= 1e-9 * persons else None
