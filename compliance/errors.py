"""The errors that a user can cause. Anything else that is raised is a bug."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Self


class KeelcheckError(Exception):
    """Its text is fit to show to the user as it stands."""


@dataclass(frozen=True)
class Fault:
    """One thing wrong with a vessel. `pointer` is a JSON Pointer, empty for the whole file."""

    pointer: str
    message: str

    def __str__(self) -> str:
        return f"{self.pointer}: {self.message}" if self.pointer else self.message


class InputError(KeelcheckError):
    """The vessel cannot be used. Holds every fault that was found."""

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = list(faults)
        super().__init__(self.faults)

    @classmethod
    def at(cls, pointer: str, message: str) -> Self:
        return cls([Fault(pointer, message)])

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


@dataclass(frozen=True)
class RuleFault:
    """One thing wrong with a rule file."""

    file: str
    line: int
    message: str

    def __str__(self) -> str:
        return f"{self.file}:{self.line}: {self.message}"


class PackError(KeelcheckError):
    """A rule pack cannot be used. Holds every fault that was found."""

    def __init__(self, faults: Iterable[RuleFault]) -> None:
        self.faults = list(faults)
        super().__init__(self.faults)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


def json_pointer(*parts: str | int) -> str:
    return "".join("/" + str(part).replace("~", "~0").replace("/", "~1") for part in parts)


def nearest_hint(name: str, known: Iterable[str]) -> str:
    """A clause that suggests the closest known name, or nothing if none is close."""
    import difflib

    by_lower_case = {candidate.lower(): candidate for candidate in known}
    matches = difflib.get_close_matches(name[:80].lower(), by_lower_case, n=1, cutoff=0.6)
    return f"; did you mean {by_lower_case[matches[0]]!r}?" if matches else ""
