"""A column's heading: what it names, and in which unit."""

import re
from collections.abc import Container
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

from compliance.vessel.quantities.numerals import plain
from compliance.vessel.quantities.units import UnitError, convert, converts, is_unit
from compliance.vessel.reading.limits import Unreadable
from compliance.vessel.reading.tables.vocabulary import key_of
from compliance.vessel.spelling import quoted

_BRACKETS = re.compile(r"[(\[]\s*(?:in\s+(?=\S))?([^()\[\]]*?)\s*[)\]]")
_LONGEST = 120


@dataclass(frozen=True)
class Reading:
    """One way to split a heading. `GZ m` may be a name, or a name and a unit."""

    words: tuple[str, ...]
    units: tuple[str, ...]
    key: str


@dataclass(frozen=True)
class Heading:
    text: str
    readings: tuple[Reading, ...]

    def __str__(self) -> str:
        return quoted(self.text)

    def unit_as(self, names: Container[str], wanted: str | None) -> tuple[str, str] | None:
        """The name that this heading bears and its unit, if it is one of `names` in a unit that
        converts to `wanted`. The unit is empty if none is stated."""
        for reading in self.readings:
            if reading.key in names and (unit := self._unit(reading, wanted)) is not None:
                return reading.key, unit
        return None

    def any_unit_as(self, wanted: str | None) -> str | None:
        """The unit whatever the name; None if the heading states one of another kind."""
        units = [self._unit(reading, wanted) for reading in self.readings]
        stated = next(filter(None, units), None)
        last = self.readings[-1]
        return stated or (None if self._unit(last, wanted) is None else "")

    def starts_with(self, names: Container[str]) -> bool:
        words = self.readings[0].words
        return any("".join(words[:count]) in names for count in range(1, len(words) + 1))

    def mentions(self, names: Container[str]) -> bool:
        words = self.readings[0].words
        return any(word in names for word in (*words, *map("".join, pairwise(words))))

    def why_not(self, wanted: str) -> str:
        """Why its unit will not do."""
        for unit in self.readings[-1].units:
            try:
                convert(1, unit, wanted)
            except UnitError as error:
                return str(error)
        return "it is not what the field holds"

    def _unit(self, reading: Reading, wanted: str | None) -> str | None:
        stated = [unit for unit in reading.units if unit != "-"]
        if wanted is None:
            return None if stated else ""
        fitting = [fit for unit in stated if (fit := _fit(unit, wanted))]
        if len({convert(1, unit, wanted) for unit in fitting}) > 1:
            raise Unreadable(f"the heading {self} states two units")
        if fitting:
            return fitting[0]
        # A letter that is no unit of this kind is a symbol, as in "Draught (T)".
        return "" if all(len(unit) == 1 and unit.isalpha() for unit in stated) else None


def _fit(unit: str, wanted: str) -> str | None:
    # The moment to change trim is headed "t·m", and its name says "per centimetre".
    _, slash, divisor = wanted.partition("/")
    spellings = [unit, f"{unit}/cm"] if slash and divisor == "cm" else [unit]
    if unit == "mt" and wanted == "kg·m":  # metre-tonnes
        return "t·m"
    return next((each for each in spellings if converts(each, wanted)), None)


def _is_bracketed_unit(text: str) -> bool:
    """A lone A, C or V may name a panel, but these can only be units."""
    return is_unit(text) or (len(text) > 1 and (converts(text, "kVA") or converts(text, "°C")))


@lru_cache(maxsize=4096)
def _parsed(text: str) -> Heading:
    bracketed = tuple(unit for unit in _BRACKETS.findall(text) if _is_bracketed_unit(unit))
    rest = _BRACKETS.sub(
        lambda match: " " if _is_bracketed_unit(match[1]) else f" {match[1]} ", text
    )
    tokens = [token for token in re.split(r"[\s_,:]+", rest) if token]
    splits = [(tokens, bracketed)]
    name, slash, unit = rest.partition("/")
    if slash and is_unit(unit.strip()):
        splits.append((name.split(), (*bracketed, unit.strip())))
    if tokens and tokens[-1][-1] in "°%" and len(tokens[-1]) > 1:
        splits.append(([*tokens[:-1], tokens[-1][:-1]], (*bracketed, tokens[-1][-1])))
    for count in range(1, min(len(tokens), 4)):
        words, unit = tokens[:-count], " ".join(tokens[-count:])
        if is_unit(unit) and not unit.lower().startswith("in "):
            has_in = len(words) > 1 and words[-1].lower() == "in"
            splits.append((words[:-1] if has_in else words, (*bracketed, unit)))
    readings = []
    for words, units in splits:
        keys = tuple(filter(None, map(key_of, words)))
        readings.append(Reading(keys, units, "".join(keys)))
    return Heading(text, tuple(readings))


def heading_of(text: str) -> Heading:
    return _parsed(" ".join(plain(text[:_LONGEST]).split()))
