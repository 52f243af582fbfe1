"""From a vessel's `subdivision` to spaces that can be flooded. Importing this imports numpy."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from compliance.errors import Fault, InputError, nearest_hint
from compliance.language.unknown import Unknown
from compliance.naval.flooding.cutting import ANYWHERE, Range, X
from compliance.naval.flooding.damages import Breach
from compliance.naval.flooding.holed import Opening
from compliance.naval.flooding.subdivision import Space, Subdivision
from compliance.naval.hull.upright import Upright, deck_edge_of

POINTER = "/subdivision"
MAX_CASES = 2000
_MOST_NAMED = 4

Entry = Mapping[str, Any]


@dataclass(frozen=True)
class Damage:
    breached: Breach
    flooded: Breach  # with the spaces that cross-flooding fills


class Layout(Subdivision):
    """A subdivision, with what the vessel says of its bulkheads and spaces."""

    def __init__(self, deepest: Upright, given: Entry) -> None:
        """Raises InputError unless the spaces fill the hull exactly."""
        self.bulkheads: Sequence[Entry] = given["bulkheads"]
        self.entries: Sequence[Entry] = given["spaces"]
        deck_edge_of(deepest.floating)
        self._check_bulkheads(float(deepest.hull.low[X]), float(deepest.hull.high[X]))
        ends = self._ends()
        stated = [_space(index, entry, *ends[index]) for index, entry in enumerate(self.entries)]
        super().__init__(deepest, stated, given.get("bulkhead_deck"))
        faults = [
            Fault(f"{POINTER}/spaces" + ("" if f.space is None else f"/{f.space}"), f.cause)
            for f in self.faults()
        ]
        used = {bulkhead["name"] for pair in ends for bulkhead in pair if bulkhead}
        faults = faults or [
            Fault(f"{POINTER}/bulkheads/{index}", f"no space ends at {bulkhead['name']!r}")
            for index, bulkhead in enumerate(self.bulkheads)
            if bulkhead["name"] not in used
        ]
        if faults:
            raise InputError(faults)

    def _check_bulkheads(self, aft: float, forward: float) -> None:
        for index, bulkhead in enumerate(self.bulkheads):
            if not aft < bulkhead["x"] < forward:
                cause = (
                    f"{bulkhead['name']!r}, at {bulkhead['x']:g} m, is not within the hull, which "
                    f"runs from x = {round(aft, 3):g} to {round(forward, 3):g} m"
                )
                raise InputError.at(f"{POINTER}/bulkheads/{index}/x", cause)

    def _ends(self) -> list[tuple[Entry | None, Entry | None]]:
        """The bulkheads aft and forward of each space."""
        if self.bulkheads and not any("aft" in e or "forward" in e for e in self.entries):
            if len(self.entries) != len(self.bulkheads) + 1:
                cause = (
                    f"{len(self.bulkheads)} bulkheads make {len(self.bulkheads) + 1} spaces, not "
                    f"{len(self.entries)}; list one for each, or name their `aft` and `forward`"
                )
                raise InputError.at(f"{POINTER}/spaces", cause)
            for index, (one, other) in enumerate(pairwise(self.bulkheads), 1):
                if other["x"] <= one["x"]:
                    cause = f"{other['name']!r} is listed after {one['name']!r}, but is not "
                    raise InputError.at(f"{POINTER}/bulkheads/{index}/x", f"{cause}forward of it")
            return list(pairwise([None, *self.bulkheads, None]))
        by_name = {bulkhead["name"]: bulkhead for bulkhead in self.bulkheads}
        return [(by_name.get(e.get("aft")), by_name.get(e.get("forward"))) for e in self.entries]

    def parts(self, name: str) -> list[Space]:
        """The stated space, or its part in each hull."""
        return [space for space in self.spaces if self.entries[space.index]["name"] == name]

    def use_of(self, space: Space) -> str | None:
        return self.entries[space.index].get("use")

    def ducts(self) -> list[tuple[Space, Space]]:
        return [
            (space, other)
            for space in self.spaces
            for other in self.parts(self.entries[space.index].get("cross_floods_to", ""))
        ]

    def openings(self, listed: Sequence[Entry]) -> list[Opening] | Unknown:
        names = [opening["name"] for opening in listed]
        for index, entry in enumerate(self.entries):
            for name in entry.get("openings", ()):
                if name not in names:
                    cause = f"there is no opening named {name!r}{nearest_hint(name, names)}"
                    raise InputError.at(f"{POINTER}/spaces/{index}/openings", cause)
        if absent := _absent(listed, "/openings", "xyz"):
            return Unknown(absent)

        def behind(opening: Entry) -> Breach:
            return frozenset(
                space
                for space in self.spaces
                if opening["name"] in self.entries[space.index].get("openings", ())
            )

        return [
            Opening(
                (each["x"], each["y"], each["z"]), each.get("weathertight", False), behind(each)
            )
            for each in listed
        ]

    def bulkhead_name(self, x: float) -> str:
        named = (bulkhead["name"] for bulkhead in self.bulkheads if bulkhead["x"] == x)
        return str(next(named, "aft end" if x <= self.hull.low[X] else "forward end"))

    def words_for(self, breach: Breach) -> str:
        if len(breach) == len(self.spaces) > 1:
            return "all spaces"
        names = [space.name for space in self.spaces if space in breach]
        if len(names) > _MOST_NAMED:
            names[_MOST_NAMED - 2 : -1] = [f"{len(names) - _MOST_NAMED + 1} more"]
        return " + ".join(names)


def layout_of(given: Entry, deepest: Upright) -> Layout | Unknown:
    if absent := [f"{POINTER}/{key}" for key in ("bulkheads", "spaces") if key not in given]:
        return Unknown(absent)
    unplaced = _absent(given["bulkheads"], f"{POINTER}/bulkheads", "x")
    return Unknown(unplaced) if unplaced else Layout(deepest, given)


def damages_of(breaches: Iterable[Breach]) -> list[Damage]:
    """Each once, in an order that does not depend on how sets are hashed."""
    distinct = set()
    for breach in filter(None, breaches):
        distinct.add(breach)
        refuse_too_many(len(distinct))
    ordered = sorted(distinct, key=lambda each: sorted((s.index, s.name) for s in each))
    return [Damage(breach, breach) for breach in ordered]


def refuse_too_many(cases: int) -> None:
    if cases > MAX_CASES:
        cause = (
            f"the spaces and conditions give over {MAX_CASES:,} damage cases, which is the limit"
        )
        raise InputError.at(f"{POINTER}/spaces", f"{cause}; join small spaces to their neighbours")


def _absent(entries: Sequence[Entry], pointer: str, keys: str) -> list[str]:
    return [f"{pointer}/{i}/{key}" for i, e in enumerate(entries) for key in keys if key not in e]


def _space(index: int, entry: Entry, aft: Entry | None, forward: Entry | None) -> Space:
    along: Range = aft["x"] if aft else -math.inf, forward["x"] if forward else math.inf
    if along[0] >= along[1]:
        cause = f"{entry['name']!r}: its aft bulkhead, at {along[0]:g} m, is not aft of its forward"
        raise InputError.at(f"{POINTER}/spaces/{index}", f"{cause} one, at {along[1]:g} m")
    y, z = ((entry.get(f"{a}_min", ANYWHERE[0]), entry.get(f"{a}_max", ANYWHERE[1])) for a in "yz")
    crests = tuple((end["x"], end["top"]) for end in (aft, forward) if end and "top" in end)
    return Space(index, entry["name"], (along, y, z), crests)
