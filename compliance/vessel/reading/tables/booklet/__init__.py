"""A booklet's hydrostatics and cross curves, which may be given for several trims."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

from compliance.vessel.quantities.units import converts
from compliance.vessel.reading.limits import Unreadable, too_many
from compliance.vessel.reading.tables.layout import Choices
from compliance.vessel.reading.tables.leftovers import Leftover, heeded, text_of
from compliance.vessel.reading.tables.sheet import Row, Sheet, is_number
from compliance.vessel.reading.tables.table_read import TableRead, joined

TRIMMED = {"hydrostatics": "trimmed_hydrostatics", "cross_curves": "trimmed_cross_curves"}

_MOST_TRIMS = 30
_TRIM = re.compile(
    r"\btrimm?\b(?P<between>[^\d,;]{0,25}?)(?P<figure>[-−]?\d+(?:[.,]\d+)?)\s*(?P<unit>°|[a-z]*)"
    r"(?P<after>[^\d,;]{0,20})|\b(?:level|even|no|zero)\s+(?:trim|keel)\b",
    re.I,
)
_IS_OF_TRIM = re.compile(r"\btrim|\bkeel\b", re.I)
_NOT_THE_TRIM = re.compile(r"change|moment|\bmct|\bmtc", re.I)
_BY_THE_HEAD = re.compile(r"(?<!ve )(?<!ve by )\b(?:head|bow|fwd|forward)\b", re.I)
_DENSITY = re.compile(
    r"(?:density|specific\s+gravity|\bs\.?g\b|\brho\b|ρ|dichte)\D{0,25}"
    r"(?:(?P<relative>[01][.,]\d+)|(?P<absolute>9\d\d|1[0-2]\d\d)\b)",
    re.I,
)


def trim_named(text: str, sheet: Sheet) -> float | None:
    """The trim in metres for which a title, or a sheet's name, says that a table is."""
    match = _TRIM.search(text)
    if match is None or _NOT_THE_TRIM.search(text):
        return None
    if match["figure"] is None or not match["figure"].strip("-−0.,"):
        return 0.0
    words = [match["unit"], *re.findall(r"[a-z°]+", match["between"].lower())]
    if any(word and converts(word, "deg") for word in words):
        raise Leftover(repr(text[:60]), text).objection(
            "gives a trim as an angle", "give it in metres"
        )
    unit = next((word for word in words if word and converts(word, "m")), "m")
    trim = sheet.number(match["figure"], "m", unit)
    return -abs(trim) if _BY_THE_HEAD.search(match["unit"] + match["after"]) else trim


def read_by_trim(sheet: Sheet, read: Callable[[Sheet], TableRead], choices: Choices) -> TableRead:
    """Every row of the sheet. One that is not for level trim has a `trim`."""
    parts = []
    for trim, block in _blocks(sheet, read, choices):
        part = read(block)
        rows: list[dict[str, Any]] = part.value
        trims = {row.get("trim") for row in rows}
        # With a trim for each row, the vessel was free to trim: it is one table all the same.
        is_free = len(trims) > len(rows) / 2 and len(trims) > 1 and not _repeats(rows)
        for row in rows:
            own = row.pop("trim", None)
            if stated := (trim if own is None or is_free else own):
                row["trim"] = stated
        if is_free:
            part = replace(part, not_read=(*part.not_read, "the trim of each row"))
        parts.append(part)
    return joined(parts)


def _repeats(rows: list[dict[str, Any]]) -> bool:
    keys = ([row[name] for row in rows if name in row] for name in ("draught", "displacement"))
    return any(len(set(each)) < len(each) for each in keys)


def _blocks(
    sheet: Sheet, read: Callable[[Sheet], TableRead], choices: Choices
) -> Iterator[tuple[float | None, Sheet]]:
    """Split at the titles that name a trim. Headings may stand once, above them all."""
    titles = [
        (position, trim)
        for position, row in enumerate(sheet.rows)
        if _is_title(row)
        and not choices.ignores(text_of(row))
        and (trim := trim_named(text_of(row), sheet)) is not None
    ]
    if len({trim for _, trim in titles}) < 2:
        name = "" if choices.ignores(sheet.name or "") else sheet.name or ""
        yield titles[0][1] if titles else trim_named(name, sheet), sheet
        return
    if len(titles) > _MOST_TRIMS:
        raise too_many("tables for different trims", _MOST_TRIMS)
    top = sheet.rows[: titles[0][0]]
    if any(sum(map(is_number, row.cells)) > 1 for row in top[-1:]) and _holds(
        replace(sheet, rows=top), read
    ):
        raise Unreadable("the first table names no trim, and those below it do: give it a title")
    for (start, trim), (end, _) in zip(titles, [*titles[1:], (None, 0)], strict=True):
        yield trim, replace(sheet, rows=top + sheet.rows[start + 1 : end], decimal=_mark(sheet))


def _mark(sheet: Sheet) -> Any:
    return sheet.mark if sheet.mark in (".", ",") else None


def _holds(sheet: Sheet, read: Callable[[Sheet], TableRead]) -> bool:
    try:
        return bool(read(sheet).value)
    except ValueError:
        return False


def _is_title(row: Row) -> bool:
    """Not a row of headings, nor the row of trims in a table that runs across."""
    cells = row.filled()
    is_short = len(cells) <= 6 and sum(map(is_number, cells)) <= 1
    return is_short and any(isinstance(cell, str) and _IS_OF_TRIM.search(cell) for cell in cells)


def refuse_other_density(notes: list[Leftover], choices: Choices) -> None:
    for note in heeded(notes, choices):
        if choices.density and not note.cells and (match := _DENSITY.search(note.text)):
            stated = float(match["absolute"] or float(match["relative"].replace(",", ".")) * 1000)
            if 950 <= stated <= 1300 and abs(stated - choices.density) > 3:
                cause = (
                    f"is for water of {stated:g} kg/m³, but `table_density` is {choices.density:g}"
                )
                raise note.objection(cause, "correct `table_density`")
