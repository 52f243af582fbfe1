"""Cross curves that give GZ for an assumed centre of gravity, in place of KN."""

import re
from collections.abc import Iterable

from compliance.vessel.quantities.units import converts
from compliance.vessel.reading.limits import Unreadable
from compliance.vessel.reading.tables.layout import Choices
from compliance.vessel.reading.tables.leftovers import Leftover
from compliance.vessel.reading.tables.sheet import Sheet

_HEIGHT = re.compile(
    r"(?<![\d(\[] )(?<![\d(\[])\b(?:(?-i:KG)|vcg|kga|zg|assumed kg|kg(?= ?=)|pole|"
    r"cent(?:re|er) of gravity)\b[^\d;]{0,30}?(-?\d+(?:[.,]\d+)?)\s*([a-z]*)",
    re.I,
)
_ASSUMED = re.compile(r"\bassumed\s+(?:kg|vcg|cent)|\bpole\b", re.I)
_GZ = re.compile(r"\bg'?z|righting\s+(?:arm|lever)", re.I)
_KN = re.compile(r"\bkn", re.I)
_CURE = (
    'add "assumed_kg" beside "file": the height in metres for which the levers are GZ, or 0 if '
    "they are KN"
)


def assumed_kg(
    sheet: Sheet,
    notes: list[Leftover],
    headings: Iterable[str],
    heights: list[float],
    unit: str,
    choices: Choices,
) -> list[float] | float:
    """The height from which the levers are measured: that of each row, or one for all.

    `heights` are from a column, and `unit` is the levers'. Some programs assume a height only to
    find the trim, and print true KN.
    """
    if choices.assumed_kg is not None:
        return choices.assumed_kg
    lines = [note for note in notes if not note.cells]
    headed, titled = " ".join(headings), " ".join(line.text for line in lines)
    said = headed if _GZ.search(headed) or _KN.search(headed) else titled
    is_gz, is_kn = bool(_GZ.search(said)), bool(_KN.search(said))
    stated = [(line, match) for line in lines if (match := _HEIGHT.search(line.text))]
    figures = {_metres(sheet, match, unit) for _, match in stated}
    if is_gz and not is_kn:
        if heights and not figures:
            return heights
        if len(figures) == 1 and (only := figures.pop()) is not None and set(heights) <= {only}:
            return only
        raise Unreadable(f"the levers are GZ, and it is not clear for which KG: {_CURE}")
    if heights and _KN.search(headed):
        return 0.0
    if any(heights):
        raise Unreadable(f"a column gives an assumed KG, so the levers may not be KN: {_CURE}")
    for line, match in stated:
        if match[1].strip("0.,"):
            raise line.objection("gives an assumed KG, so the levers may not be KN", _CURE)
    for line in lines if not stated else ():
        if _ASSUMED.search(line.text):
            raise line.objection("speaks of an assumed KG, so the levers may not be KN", _CURE)
    return 0.0


def states_a_height(note: Leftover) -> bool:
    return not note.cells and _HEIGHT.search(note.text) is not None


def _metres(sheet: Sheet, match: re.Match[str], levers_unit: str) -> float | None:
    bracketed = re.search(r"[(\[](\w+)[)\]]", match[0])
    unit = bracketed[1] if bracketed else match[2]
    if not (unit and converts(unit, "m")):
        unit = "m" if levers_unit in ("", "m") else ""
    try:
        return sheet.number(match[1], "m", unit) if unit else None
    except ValueError:
        return None


def refuse_as_one_curve(notes: Iterable[Leftover]) -> None:
    for note in notes:
        if _ASSUMED.search(note.text) and (any(note.figures()) or not note.cells):
            raise note.objection(
                "speaks of an assumed KG, so the levers may not be this condition's",
                "give the table as `cross_curves`",
            )
