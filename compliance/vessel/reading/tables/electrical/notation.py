"""Cells that say two things at once, such as `3G2.5`, `24 V DC` and `XLPE 90`."""

import re
from collections.abc import Callable
from functools import cache
from typing import Any

from compliance.vessel.quantities.numerals import plain
from compliance.vessel.reading.tables.electrical.words import CHOICES
from compliance.vessel.reading.tables.vocabulary import key_of

Split = tuple[str, dict[str, Any]]  # the cell's own value, and the other fields that it gives

_FIGURE = r"\d+(?:[.,]\d+)?"
_CORES_AND_SECTION = re.compile(
    rf"(?:(?P<runs>\d\d?) ?[x×*] ?\( ?)?(?P<cores>\d\d?) ?(?P<sign>c ?[x×*]|[x×*gc]) ?"
    rf"(?P<section>{_FIGURE}(?:/0)?)(?: ?\+ ?(?:(?P<extra>{_FIGURE})|p?e))? ?(?(runs)\)) ?"
    r"(?P<unit>mm[²2]|awg|)",
    re.IGNORECASE,
)
_VOLTAGE = re.compile(rf"(ac|dc|) ?({_FIGURE}) ?v?[ ,]*(.*)", re.IGNORECASE)
_TWO_VOLTAGES = re.compile(rf"{_FIGURE} ?/ ?({_FIGURE} ?k?v?)", re.IGNORECASE)
_INSULATION = re.compile(r"([a-z _-]+?)(?: ?/[a-z/ ]+?)? ?(?:(\d{2,3}) ?°?c?)?", re.IGNORECASE)


@cache
def _spellings(field: str) -> dict[str, str]:
    choices = CHOICES.get(field, {}).items()
    return {
        key_of(word): choice for choice, words in choices for word in [choice, *words.split(",")]
    }


def _choice(field: str, text: str) -> str:
    return _spellings(field).get(key_of(text), text)


def _section(text: str) -> Split:
    """G counts an earth among the cores. An added core may be a neutral, and is taken for one."""
    if not (match := _CORES_AND_SECTION.fullmatch(text)):
        return text, {}
    cores = int(match["cores"]) - (match["sign"].lower() == "g")
    section = f"{match['section']} {match['unit']}".strip()
    others: dict[str, Any] = {"parallel": int(match["runs"])} if match["runs"] else {}
    if match["extra"] and cores == 3:
        cores, others["neutral_section"] = 4, f"{match['extra']} {match['unit']}".strip()
    elif cores >= 4:
        others["neutral_section"] = section
    return section, others | {"cores": cores}


def _voltage(text: str) -> Split:
    match = _VOLTAGE.fullmatch(text)
    system = _spellings("system").get(key_of(match[1] + match[3])) if match else None
    # "AC" alone leaves the phases to a column of their own.
    field = "system_unless_given" if match and key_of(match[1] + match[3]) == "ac" else "system"
    return (match[2], {field: system}) if match and system else (text, {})


def _rated_voltage(text: str) -> Split:
    """Of 450/750 V, the second is that between conductors."""
    match = _TWO_VOLTAGES.fullmatch(text)
    return match[1] if match else text, {}


def _insulation(text: str) -> Split:
    """Of XLPE/PVC, the second is the sheath."""
    if not (match := _INSULATION.fullmatch(text)):
        return text, {}
    temperature = {"conductor_temperature": int(match[2])} if match[2] else {}
    return _choice("insulation", match[1]), temperature


_SPLITTERS: dict[str, Callable[[str], Split]] = {
    "section": _section,
    "voltage": _voltage,
    "rated_voltage": _rated_voltage,
    "insulation": _insulation,
}
FIELDS = (*_SPLITTERS, *CHOICES)


def split(field: str, cell: str) -> Split:
    """What is not understood comes back as it was, for the field to refuse."""
    text = " ".join(plain(cell).split())
    if len(text) > 60:
        return cell, {}
    return _SPLITTERS[field](text) if field in _SPLITTERS else (_choice(field, text), {})
