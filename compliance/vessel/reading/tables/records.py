"""A list of records from a table: weights, openings, members, hydrostatics."""

import re
from typing import Any

from compliance.vessel.reading.limits import Unreadable
from compliance.vessel.reading.tables.columns import (
    Leaf,
    candidates_in,
    leaves_of,
    refuse_near_misses,
    settle,
)
from compliance.vessel.reading.tables.layout import (
    Choices,
    Column,
    EmptyTable,
    NoSuchTable,
    Table,
    TableRead,
    headings_seen,
    only_one,
    tables_on,
)
from compliance.vessel.reading.tables.sheet import Row, Sheet, as_text, is_number
from compliance.vessel.reading.tables.totals import (
    but_for_totals,
    is_bare_total,
    is_total,
    without_totals,
)
from compliance.vessel.reading.tables.vocabulary import COUNT, TOTAL_MASS, UNIT_MASS
from compliance.vessel.shape import Shape

_COMMENT = re.compile(r"#(?!\s?\d)|notes?\s*:", re.IGNORECASE)
_FLAG_DIGITS = {"1": True, "0": False}


def read_records(sheet: Sheet, record: Shape, choices: Choices) -> TableRead:
    leaves = leaves_of(record)
    tables = ((table, candidates_in(table, leaves, choices)) for table in tables_on(sheet))
    table, candidates = max(tables, key=lambda pair: len(pair[1]), default=(None, {}))
    is_mass_list = {"name", "mass"} <= record.fields.keys()
    count = _settle_mass(table, candidates, choices) if table and is_mass_list else None
    if table is None or len(candidates) < 2:
        if table and candidates:
            used = {column.index for found in candidates.values() for column in found}
            absent = [leaf for leaf in leaves if leaf.path not in candidates]
            refuse_near_misses(table, absent, used, choices)
        if table is None or not candidates or len(table.headings) > 1:
            expected = ", ".join(leaf.path for leaf in leaves[:8])
            raise NoSuchTable(f"no headings such as {expected} were found{headings_seen(sheet)}")
    columns = settle(table, leaves, candidates, choices)
    used = {column.index for column in [*columns.values(), *filter(None, [count])]}
    refuse_near_misses(table, [leaf for leaf in leaves if leaf.path not in columns], used, choices)
    if "name" in record.fields and "name" not in columns:
        raise Unreadable(f"no column is headed 'name'{headings_seen(sheet)}")

    rows = _data_rows(table, columns)
    table.require_aligned([row for row in rows if not is_bare_total(row)], list(columns.values()))
    present = [leaf for leaf in leaves if leaf.path in columns]
    wrong_totals: list[str] = []
    if is_mass_list and "mass" in columns:
        entries = [(row, _weight(table, row, present, columns, count)) for row in rows]
        table.raise_faults()
        entries, wrong_totals = without_totals(table, entries)
    else:
        entries = [(row, _entry(table, row, present, columns)) for row in but_for_totals(rows)]
    table.raise_faults()
    if not entries:
        raise EmptyTable

    notes = [f"{len(entries)} entries running {'across' if table.sheet.turned_from else 'down'}"]
    notes += [_origin(leaf, columns[leaf.path]) for leaf in present]
    if count:
        notes.append(f"each mass times {count.heading}")
    if left_out := len(table.rows) - len(entries):
        notes.append(f"{left_out} rows of totals or notes left out")
    if spare := [str(heading) for index, heading in table.headings.items() if index not in used]:
        notes.append(f"not read: {', '.join(spare[:30])}")
    places = tuple(table.sheet.place(row) for row, _ in entries)
    value, read_as = [entry for _, entry in entries], ", ".join(notes + wrong_totals)
    return TableRead(value, read_as, places=places, wrong_totals=tuple(wrong_totals))


def _origin(leaf: Leaf, column: Column) -> str:
    unit = column.unit_read(leaf.unit)
    return f"{leaf.path} from {column.heading}" + (f" in {unit}" if unit else "")


def _settle_mass(
    table: Table, candidates: dict[str, list[Column]], choices: Choices
) -> Column | None:
    """Finds the whole mass of each row. Returns the column to multiply it by, if it needs one."""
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


def _data_rows(table: Table, columns: dict[str, Column]) -> list[Row]:
    """A row with only a name stays: it is an entry of which nothing is known."""
    rows = [row for row in table.rows if not _is_aside(table, row, columns)]
    end = len(rows)
    while end and len(rows[end - 1].filled()) == 1 and not is_bare_total(rows[end - 1]):
        end -= 1
    # Words under the last total are notes.
    return rows[:end] if end and is_bare_total(rows[end - 1]) else rows


def _is_aside(table: Table, row: Row, columns: dict[str, Column]) -> bool:
    filled = row.filled()
    if table.header and row.cells == table.header.cells:
        return True
    if all(row.at(column.index) is None for column in columns.values()):
        return True
    if any(map(is_number, filled)):
        return False
    is_comment = isinstance(filled[0], str) and _COMMENT.match(filled[0]) is not None
    return is_comment or (len(filled) == 1 and "name" not in columns)


def _weight(
    table: Table, row: Row, leaves: list[Leaf], columns: dict[str, Column], count: Column | None
) -> dict[str, Any]:
    name = row.at(columns["name"].index)
    if is_bare_total(row):  # its other cells may hold anything
        mass = columns["mass"]
        is_sum = is_number(row.at(mass.index)) and count is None
        return {
            "name": name if isinstance(name, str) else None,
            "mass": table.number(row, mass, "kg") if is_sum else None,
        }
    entry = _entry(table, row, leaves, columns)
    if count and entry["mass"] is not None:
        is_known = row.at(count.index) is not None
        pieces = table.number(row, count, "") if is_known else None
        if not (pieces is None and is_total(row, name)):
            entry["mass"] = None if pieces is None else float(f"{entry['mass'] * pieces:.15g}")
    return entry


def _entry(
    table: Table, row: Row, leaves: list[Leaf], columns: dict[str, Column]
) -> dict[str, Any]:
    entry: dict[str, Any] = {}
    for leaf in leaves:
        column = columns[leaf.path]
        cell = row.at(column.index)
        *parents, name = leaf.path.split(".")
        if cell is None:
            # An explicit null, so that no default of the field's stands in for the empty cell.
            if leaf.unit is not None and not parents:
                entry[name] = None
            continue
        holder = entry
        for parent in parents:
            holder = holder.setdefault(parent, {})
        if leaf.unit is not None:
            holder[name] = table.number(row, column, leaf.unit)
            continue
        try:
            text = as_text(cell)
        except ValueError as error:
            table.fault(row, column.index, str(error))
        else:
            holder[name] = _FLAG_DIGITS.get(text, text) if leaf.shape.kind == "flag" else text
    return entry
