"""What sets a weight list apart from other lists: pieces, totals and free surfaces."""

import math
import re
from typing import Any

from compliance.vessel.reading.limits import Unreadable
from compliance.vessel.reading.tables.layout import Choices, Column, Table, only_one
from compliance.vessel.reading.tables.leftovers import Leftover, text_of
from compliance.vessel.reading.tables.sheet import Row, is_number, is_zero
from compliance.vessel.reading.tables.vocabulary import (
    COUNT,
    FREE_SURFACE,
    FSM,
    TOTAL_MASS,
    UNIT_MASS,
    is_bare_total,
)
from compliance.vessel.reading.tables.weights.totals import Entry
from compliance.vessel.spelling import YES_OR_NO, fold

_MARGIN = re.compile(r"margin|contingenc|allowance|growth|zuschlag|reserve|marge", re.I)
_SWITCH = re.compile(r"(?:includ\w*|aboard|on\s?board|active|used?|count\w*|fitted)\W*", re.I)
_TO_SI = (1, 1e3, 1e-3, 0.01, 0.3048, 0.138255, 309.69)  # m or kg·m, t·m, mm, cm, ft, lb·ft, LT·ft


def settle_mass(
    table: Table, candidates: dict[str, list[Column]], choices: Choices
) -> Column | None:
    """Finds the whole mass of each row. Returns the column to multiply it by, if it needs one."""
    moments = candidates.pop(FSM, [])
    # A column of zeros needs no unit, and is no rival to another.
    if moments := [c for c in moments if FSM in choices.columns or _has_figures(table, c)]:
        candidates[FSM] = moments
    if "mass" in choices.columns:
        return None
    counts = table.columns_for(COUNT, "", choices)
    if totals := table.columns_for(TOTAL_MASS, "kg", choices):
        candidates["mass"] = totals
        return None
    each = table.columns_for(UNIT_MASS, "kg", choices)
    if each and counts and "mass" not in candidates:
        candidates["mass"] = each
        return only_one(counts, COUNT)
    if counts and not each and "mass" in candidates:
        cells = (row.at(counts[0].index) for row in table.rows if not is_bare_total(row))
        if any(cell not in (None, 1.0, "1") for cell in cells):
            raise Unreadable(
                f"beside {counts[0].heading}, {candidates['mass'][0].heading} could be for one "
                "piece or for all: head it 'Unit mass' or 'Total mass'"
            )
    return None


def _has_figures(table: Table, column: Column) -> bool:
    cells = (
        row.at(column.index)
        for row in table.rows
        if row.cells != getattr(table.header, "cells", None)
    )
    return any(cell is not None and not is_zero(cell) for cell in cells)


def is_summary(row: Row, columns: dict[str, Column]) -> bool:
    """A line such as `FS correction`, which programs print under the total."""
    has_own_moment = FSM in columns and is_number(row.at(columns[FSM].index))
    mass = row.at(columns["mass"].index)
    if is_number(mass) and (has_own_moment or len(row.filled()) > 2):
        return False
    return FREE_SURFACE.search(text_of(row)) is not None


def refuse_unread_loads(
    leftovers: list[Leftover], items: list[Entry], columns: dict[str, Column]
) -> None:
    """What was not read must not add to the mass or to the free surface."""
    allowed_for = _free_surface_figures([fields for _, fields in items])
    is_whole = "total" in columns["mass"].heading.text.lower()
    for each in leftovers:
        if FREE_SURFACE.search(each.text) and any(figures := each.figures()):
            is_known = FSM in columns if each.cells else _any_agree(figures, allowed_for)
            if not is_known:
                raise each.objection(
                    "gives a free surface that the items do not",
                    "head a column of moments 'FSM' with its unit, such as t·m, or give `tanks` or "
                    "the condition's `free_surface_moment` in its place",
                )
        if each.cells and not is_whole and _MARGIN.search(each.text) and any(each.figures()):
            raise each.objection(
                "may add to the masses", "head the masses with their margins 'Total mass'"
            )
        says_no = (
            cell in (0, "0") or YES_OR_NO.get(fold(str(cell))) is False for cell in each.cells
        )
        if _SWITCH.fullmatch(each.text) and (any(says_no) or 0 < len(each.cells) < len(items)):
            raise each.objection("may leave items out", "remove the rows that are not aboard")


def refuse_total_free_surface(table: Table, entries: list[Entry], items: list[Entry]) -> None:
    """A moment that stands only beside a total would be lost with it."""
    listed = sum(fields.get(FSM) or 0 for _, fields in items)
    for row, fields in entries:
        if (fields.get(FSM) or 0) > 1.02 * listed:
            cause = f"the items' free-surface moments come to only {listed:.10g} kg·m"
            table.fault(row, None, f"{cause}: give each item its own")


def second_start(table: Table, items: list[Entry]) -> str:
    """Where the first item comes again below a total, as it does in a second loadcase."""
    first, name = items[0][0].number, items[0][1].get("name")
    ends = (row.number for row in table.rows if row.number > first and is_bare_total(row))
    end = next(ends, math.inf)
    again = (row for row, fields in items if row.number > end and fields.get("name") == name)
    return next(map(table.sheet.place, again), "")


def _free_surface_figures(items: list[dict[str, Any]]) -> list[float]:
    """The moment, the rise of the centre of gravity, and its corrected height."""
    mass = sum(item["mass"] or 0 for item in items) or math.inf
    moment = sum(item.get(FSM) or 0 for item in items)
    height = sum((item["mass"] or 0) * (item.get("z") or 0) for item in items) / mass
    return [moment, moment / mass, abs(height + moment / mass)]


def _any_agree(figures: list[float], known: list[float]) -> bool:
    return any(
        value and math.isclose(figure * factor, value, rel_tol=0.003, abs_tol=0.0051)
        for figure in figures
        for factor in _TO_SI
        for value in known
    )
