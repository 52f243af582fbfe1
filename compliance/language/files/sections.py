"""The parts of a rule file, each of which knows where it was written."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any

from compliance.errors import PackError, RuleFault

MAX_FILE_BYTES = 1_000_000


@dataclass(frozen=True)
class Place:
    file: str
    line: int

    def fault(self, message: str) -> RuleFault:
        return RuleFault(self.file, self.line, message)

    def error(self, message: str) -> PackError:
        return PackError([self.fault(message)])


class Section(dict[str, Any]):
    """A mapping of a rule file."""

    def __init__(self, place: Place) -> None:
        self.place = place
        self.lines: dict[str, int] = {}
        self.places: dict[str, Place] = {}  # of keys that came from another file

    def place_of(self, key: str) -> Place:
        return self.places.get(key) or Place(self.place.file, self.lines.get(key, self.place.line))

    def but(self, changes: Mapping[str, Any], without: Collection[str] = ()) -> "Section":
        """A shallow copy, with some keys changed and some left out."""
        copy = Section(self.place)
        copy.update({key: part for key, part in self.items() if key not in without}, **changes)
        copy.lines, copy.places = self.lines, dict(self.places)
        return copy

    def updated(self, other: "Section") -> "Section":
        """A copy with the keys of another section, each of which remembers its own file."""
        copy = self.but(other)
        copy.places = {key: (other if key in other else self).place_of(key) for key in copy}
        return copy
