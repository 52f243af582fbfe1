"""Resolves the names by which members refer to materials, and to each other."""

import re
from collections.abc import Iterable
from typing import TypeVar

from pydantic import BaseModel

AnyModel = TypeVar("AnyModel", bound=BaseModel)
_SEPARATORS = re.compile(r"[\s_\-–/]+")


def plain_name(name: str) -> str:
    """The name in capitals, without spaces, hyphens or slashes."""
    return _SEPARATORS.sub("", name).upper()


class Spellings:
    """One spelling for each name, whatever case and spacing it is written in."""

    def __init__(self, names: Iterable[str]) -> None:
        self.unlisted: list[str] = []
        self._by_plain_name: dict[str, str] = {}
        for name in names:
            if plain_name(name) in self._by_plain_name:
                raise ValueError(f"the name {name!r} is used more than once")
            self._by_plain_name[plain_name(name)] = name

    def of(self, name: str) -> str:
        key = plain_name(name)
        if key not in self._by_plain_name:
            self._by_plain_name[key] = name
            self.unlisted.append(name)
        return self._by_plain_name[key]

    def applied_to(self, entry: AnyModel, *fields: str) -> AnyModel:
        written = {field: name for field in fields if (name := getattr(entry, field)) is not None}
        spelled = {field: self.of(name) for field, name in written.items()}
        return entry if spelled == written else entry.model_copy(update=spelled)
