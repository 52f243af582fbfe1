"""Tells a list's totals from its entries, so that nothing is counted twice or dropped."""

import math
from collections import deque
from typing import Any

from compliance.vessel.reading.tables.layout import Table
from compliance.vessel.reading.tables.sheet import Row
from compliance.vessel.reading.tables.vocabulary import BARE_TOTAL, TOTAL, key_of
from compliance.vessel.spelling import quoted

_ROUNDING = 0.01
_MOST_GROUPS = 200
_MOST_WRONG = 20
_UNDER_MAXSURFS_TOTAL = ("fscorrection", "vcgfluid")
_CENTRES = ("x", "z", "lcg", "vcg")

Entry = tuple[Row, dict[str, Any]]


def is_bare_total(row: Row) -> bool:
    label = next(iter(row.filled()))
    return isinstance(label, str) and BARE_TOTAL.fullmatch(label) is not None


def is_total(row: Row, name: object) -> bool:
    return is_bare_total(row) or (isinstance(name, str) and TOTAL.match(name) is not None)


def but_for_totals(rows: list[Row]) -> list[Row]:
    """With nothing to add up, only its place or the word "subtotal" shows that a row is one."""
    kept = [row for row in rows if not is_bare_total(row) or not _is_subtotal(row)]
    while kept and is_bare_total(kept[-1]):
        kept.pop()
    return kept


def _is_subtotal(row: Row) -> bool:
    return str(row.filled()[0]).lower().startswith("sub")


def without_totals(table: Table, entries: list[Entry]) -> tuple[list[Entry], list[str]]:
    """The items of a list of masses, and each total that is not the sum of a run of them."""
    kept: list[Entry] = []
    wrong: list[str] = []
    sums = [0.0]  # of the kept masses, from the top
    starts = deque([0], _MOST_GROUPS)  # where a group may begin, other than at the top
    all_have_mass = True
    for row, entry in entries:
        mass, name = entry.get("mass"), entry.get("name")
        if mass is None and key_of(name or "") in _UNDER_MAXSURFS_TOTAL:
            if key_of(name or "") == _UNDER_MAXSURFS_TOTAL[0] and entry.get("z"):
                table.fault(
                    row,
                    None,
                    "a weight list cannot carry a free-surface correction: give `tanks` or the "
                    "condition's `free_surface_moment`, and remove this row",
                )
        elif is_total(row, name) and (kept or is_bare_total(row)):
            candidates = [sums[-1] - sums[start] for start in (0, *starts)]
            is_checkable = kept and all_have_mass and mass is not None
            if is_checkable and not any(_agree(mass, each) for each in candidates):
                summed = candidates[-1] if _is_subtotal(row) else candidates[0]
                cause = (
                    f"{quoted(name or 'the total')} is {mass:.10g} kg, but the rows above it come "
                    f"to {summed:.10g} kg"
                )
                if is_bare_total(row):
                    wrong.append(f"{table.sheet.place(row)}: {cause}; the rows are used")
                else:  # "Total station" may be an item, whose mass must not be lost
                    table.fault(row, None, f"{cause}: correct it, or rename it if it is an item")
            starts.append(len(kept))
        elif name is None and row is entries[-1][0] and _is_their_sum(entry, kept, sums[-1]):
            break
        elif mass and _agree(mass, sums[-1]) and _sums_up(entry, kept):
            table.fault(
                row,
                None,
                f"{quoted(name or 'the row')} has the mass and centre of all the rows above it: "
                "call it 'Total' if that is what it is",
            )
        else:
            kept.append((row, entry))
            sums.append(sums[-1] + (mass or 0))
            all_have_mass = all_have_mass and mass is not None
    return kept, wrong[:_MOST_WRONG]


def _agree(stated: Any, total: float) -> bool:
    return stated is not None and math.isclose(stated, total, rel_tol=_ROUNDING)


def _is_their_sum(entry: dict[str, Any], above: list[Entry], total: float) -> bool:
    """A spreadsheet's last row is often a sum with no label."""
    is_placed = any(entry.get(name) is not None for name in _CENTRES)
    is_sum = len(above) > 1 and total > 0 and _agree(entry.get("mass"), total)
    return is_sum and (not is_placed or _sums_up(entry, above))


def _sums_up(entry: dict[str, Any], above: list[Entry]) -> bool:
    """Whether a row such as "Lightship", with the mass of those above, is their sum."""
    parts = [each for _, each in above if each.get("mass")]
    centres = [name for name in _CENTRES if entry.get(name) is not None]
    if not centres:
        return len({part["mass"] for part in parts}) > 2
    total = sum(part["mass"] for part in parts)
    means = {n: sum(part["mass"] * (part.get(n) or 0) for part in parts) / total for n in centres}
    are_apart = any(len({part.get(name) for part in parts}) > 1 for name in centres)
    return are_apart and all(abs(entry[name] - means[name]) < 0.011 for name in centres)
