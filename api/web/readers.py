"""Which packs have a use for each input, so that the form offers a vessel only those of its own."""

from collections import defaultdict
from functools import lru_cache

from compliance.engine.library import PackLibrary
from compliance.engine.packs.describe import inputs_read
from compliance.vessel.validation import shape_at

Steps = tuple[str, ...]


class Readers:
    def __init__(self, library: PackLibrary) -> None:
        self._naming: dict[Steps, set[str]] = defaultdict(set)  # the input, or a part of it
        self._whole: dict[Steps, set[str]] = defaultdict(set)  # a list that goes to a function
        for pack in library.packs():
            others = [*(choice.pack for choice in pack.selections), *pack.brings]
            for pointer in set().union(*map(inputs_read, [pack, *map(library.pack, others)])):
                steps = tuple(pointer.split("/")[1:])
                for end in range(1, len(steps) + 1):
                    self._naming[steps[:end]].add(pack.id)
                if shape_at(steps).kind == "list":
                    self._whole[steps].add(pack.id)

    def of(self, steps: Steps) -> list[str] | None:
        """None for an input that no formula names, which goes wherever its group does."""
        if steps not in self._naming:
            return None
        holders = (self._whole.get(steps[:end], ()) for end in range(len(steps)))
        return sorted(self._naming[steps].union(*holders))


readers_in = lru_cache(maxsize=2)(Readers)
