"""What the rest of a sheet says of the unit of a column whose heading states none."""

import re
from collections.abc import Iterable, Iterator, Mapping

from compliance.vessel.quantities.units import is_unit
from compliance.vessel.reading.tables.headings import Heading
from compliance.vessel.reading.tables.sheet import Row, is_number
from compliance.vessel.reading.tables.vocabulary import key_of

UNIT_WORDS = ("unit", "units", "uom", "einheit", "unite")

_WORD = r"((?:(?!--)[^\s()\[\],;])+)"  # a ruled line may run on from a footnote
_UNIT_IN_TITLE = re.compile(rf"(?:\bin\s+|\bunits?\b\W*|[(\[]){_WORD}|[,;]\s*{_WORD}", re.I)
_IMPERIAL_SYSTEM = re.compile(r"\bimperial\b|\b(?:us|english)\s+(?:units|customary)", re.I)
_IMPERIAL_UNIT = re.compile(r"(?<![a-z])(?:ft|feet|foot|lbs?|lbf|pounds?|lt)(?![a-z])", re.I)
_IMPERIAL_UNITS = ("ft", "lb")


def units_in_titles(rows: Iterable[Row]) -> Iterator[str]:
    for row in rows:
        cells = row.filled()[:50]
        # A line with a figure, such as "Displacement (t), 5.2", states only its own unit.
        if any(map(is_number, cells)):
            continue
        texts = [cell[:200] for cell in cells if isinstance(cell, str)]
        line = " ".join(texts)
        found = [a or b for a, b in _UNIT_IN_TITLE.findall(line)]
        alone = [text for text in texts[:-1] if text.lower() != "in"] + texts[-1:]
        yield from (text.rstrip(".") for text in alone + found if is_unit(text))
        if _IMPERIAL_SYSTEM.search(line):
            yield from _IMPERIAL_UNITS


def units_implied_by(headings: Mapping[int, Heading]) -> tuple[str, ...]:
    """Whoever gives one column in feet or pounds does not give the next in metres."""
    units = (unit for each in headings.values() for unit in each.readings[-1].units)
    return _IMPERIAL_UNITS if any(map(_IMPERIAL_UNIT.search, units)) else ()


def units_listed_in(index: int, headings: Mapping[int, Heading], rows: list[Row]) -> list[str]:
    """The units in a column that is headed `Unit`, or not at all."""
    if index in headings and key_of(headings[index].text) not in UNIT_WORDS:
        return []
    cells = dict.fromkeys(row.at(index) for row in rows)
    return [cell for cell in cells if isinstance(cell, str) and is_unit(cell)]
