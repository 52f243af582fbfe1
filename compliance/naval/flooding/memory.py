"""Work on a hull that is kept for as long as the hull is, so that a re-check repeats little."""

from collections.abc import Callable, Hashable
from typing import Generic, TypeVar
from weakref import WeakKeyDictionary

from compliance.naval.hull.shape import Hull

Kept = TypeVar("Kept")


class Memory(Generic[Kept]):
    def __init__(self, room: float, size: Callable[[Hull, Kept], float] = lambda *_: 1) -> None:
        """All is forgotten once the sizes of what is kept for one hull add up to `room`."""
        self._room, self._size = room, size
        self._by_hull: WeakKeyDictionary[Hull, tuple[dict[Hashable, Kept], float]]
        self._by_hull = WeakKeyDictionary()

    def get(self, hull: Hull, key: Hashable, make: Callable[[], Kept]) -> Kept:
        kept = self._by_hull.get(hull, ({}, 0.0))[0]
        if key in kept:
            return kept[key]
        made = make()
        kept, used = self._by_hull.get(hull, ({}, 0.0))
        if used >= self._room:
            kept, used = {}, 0.0
        kept[key] = made
        self._by_hull[hull] = kept, used + self._size(hull, made)
        return made
