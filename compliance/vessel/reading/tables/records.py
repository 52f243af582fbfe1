"""A list of records from a table: weights, openings, members, hydrostatics."""

import re
from dataclasses import replace
from typing import Any

from compliance.vessel.reading.limits import Unreadable
from compliance.vessel.reading.tables import datums, weights
from compliance.vessel.reading.tables.booklet import refuse_other_density
from compliance.vessel.reading.tables.columns import (
    Leaf,
    candidates_in,
    leaves_of,
    refuse_near_misses,
    settle,
)
from compliance.vessel.reading.tables.electrical.schedule import Schedule, is_electrical
from compliance.vessel.reading.tables.layout import (
    Choices,
    Column,
    EmptyTable,
    NoSuchTable,
    Table,
    headings_seen,
    tables_on,
)
from compliance.vessel.reading.tables.leftovers import Leftover, heeded, leftovers_of, text_of
from compliance.vessel.reading.tables.sheet import Row, Sheet, as_text, is_number, is_zero
from compliance.vessel.reading.tables.table_read import TableRead
from compliance.vessel.reading.tables.vocabulary import FREE_SURFACE, FSM, TOTAL, is_bare_total
from compliance.vessel.reading.tables.weights.totals import Entry, without_totals
from compliance.vessel.shape import Shape
from compliance.vessel.spelling import quoted

_COMMENT = re.compile(r"#(?!\s?\d)|notes?\s*:|\*", re.IGNORECASE)
_FLAG_DIGITS = {"1": True, "0": False}
_NONE = (None, "-", "–", "—", "n/a")
_HYDROSTATICS = ("draught", "displacement")


def read_records(sheet: Sheet, record: Shape, choices: Choices) -> TableRead:
    leaves, choices = leaves_of(record), replace(choices, is_electrical=is_electrical(record))
    tables = ((table, candidates_in(table, leaves, choices)) for table in tables_on(sheet))
    table, candidates = max(tables, key=lambda pair: len(pair[1]), default=(None, {}))
    is_mass_list = {"name", "mass"} <= record.fields.keys()
    count = weights.settle_mass(table, candidates, choices) if table and is_mass_list else None
    if table is None or len(candidates) < 2:
        if table and candidates:
            used = {column.index for found in candidates.values() for column in found}
            absent = [leaf for leaf in leaves if leaf.path not in candidates]
            refuse_near_misses(table, absent, used, choices)
        if table is None or not candidates or len(table.headings) > 1:
            expected = ", ".join(leaf.path for leaf in leaves[:8])
            raise NoSuchTable(f"no headings such as {expected} were found{headings_seen(sheet)}")
    schedule = Schedule(table, record, candidates, choices) if choices.is_electrical else None
    sides = datums.with_marks_as_signs(table, {n: c[0] for n, c in candidates.items()}, choices)
    columns = settle(table, leaves, candidates, choices)
    used = {column.index for column in [*columns.values(), *filter(None, [count])]}
    used |= schedule.own_columns(used) if schedule else set()
    refuse_near_misses(table, [leaf for leaf in leaves if leaf.path not in columns], used, choices)
    _require_columns(sheet, record, columns)

    present = [leaf for leaf in leaves if leaf.path in columns]
    rows, wrong_totals = _data_rows(table, columns), list[str]()
    if is_mass_list := is_mass_list and "mass" in columns:
        rows = [row for row in rows if not weights.is_summary(row, columns)]
    table.require_aligned([row for row in rows if not is_bare_total(row)], list(columns.values()))
    if is_mass_list:
        listed = [(row, _weight(table, row, present, columns, count)) for row in rows]
        table.raise_faults()
        entries, wrong_totals = without_totals(table, listed, choices)
        weights.refuse_total_free_surface(table, listed, entries)
    elif schedule:
        entries = schedule.entries(rows, columns, lambda row: _entry(table, row, present, columns))
    else:
        entries = _entries(table, rows, present, columns)
    table.raise_faults()
    if not entries:
        raise EmptyTable

    read = [row for row, _ in entries]
    if is_mass_list:  # a plain total was used to check the items
        read += [row for row in rows if is_bare_total(row)]
    used |= set() if sides is None else {sides}
    left = leftovers_of(table, used, read)
    if is_mass_list:
        weights.refuse_unread_loads(heeded(left, choices), entries, columns)
    if schedule:
        schedule.refuse_what_bears(heeded(left, choices))
    _refuse_what_bears(heeded([*left, *choices.prose], choices), record, columns, choices)
    value = [entry for _, entry in entries]
    notes = [f"{len(entries)} entries running {'across' if table.sheet.turned_from else 'down'}"]
    notes += [_origin(leaf, columns[leaf.path]) for leaf in present]
    notes += [f"each mass times {count.heading}"] if count else []
    notes += schedule.notes if schedule else []
    notes += datums.move_to_own_axes(value, choices)
    if spare := [quoted(each.text) for each in left if each.cells and each.text]:
        notes.append(f"not read: {', '.join(spare[:30])}")
    return TableRead(
        value,
        ", ".join(notes + wrong_totals),
        places=tuple(table.sheet.place(row) for row, _ in entries),
        wrong_totals=tuple(wrong_totals),
        not_read=tuple(each.label for each in left),
        starts_again=weights.second_start(table, entries) if is_mass_list else "",
    )


def _require_columns(sheet: Sheet, record: Shape, columns: dict[str, Column]) -> None:
    is_hydrostatics = set(_HYDROSTATICS) <= record.fields.keys()
    for name in _HYDROSTATICS if is_hydrostatics else record.fields.keys() & {"name"}:
        if name not in columns:
            raise Unreadable(
                f"no column is headed {name!r}{headings_seen(sheet)}. Head one so, or add "
                f'"columns": {{"{name}": "…"}} beside "file"'
            )


def _refuse_what_bears(
    left: list[Leftover], record: Shape, columns: dict[str, Column], choices: Choices
) -> None:
    axes = {datums.AXIS_OF[name] for name in columns if name in datums.AXIS_OF}
    datums.refuse_other_datums(left, axes, choices)
    if "displacement" in columns:
        refuse_other_density(left, choices)
    if "surface_inertia" in record.fields and "surface_inertia" not in columns:
        for each in left:
            if each.cells and FREE_SURFACE.search(each.text) and any(each.figures()):
                cure = "give the second moment of each surface, headed 'surface_inertia (m⁴)'"
                raise each.objection("gives a free surface that is not read", cure)


def _entries(
    table: Table, rows: list[Row], leaves: list[Leaf], columns: dict[str, Column]
) -> list[Entry]:
    """With nothing to add up, only its place or the word "subtotal" shows that a row is a total."""
    kept = [row for row in rows if not (is_bare_total(row) and text_of(row)[:3].lower() == "sub")]
    while kept and is_bare_total(kept[-1]):
        kept.pop()
    if displacement := columns.get("displacement"):  # what displaces nothing has no centre
        kept = [row for row in kept if not is_zero(row.at(displacement.index))]
    return [(row, _entry(table, row, leaves, columns)) for row in kept]


def _origin(leaf: Leaf, column: Column) -> str:
    unit = column.unit_read(leaf.unit)
    return f"{leaf.path} from {column.heading}" + (f" in {unit}" if unit else "")


def _data_rows(table: Table, columns: dict[str, Column]) -> list[Row]:
    """A row with only a name stays: it is an entry of which nothing is known."""
    rows = [row for row in table.rows if not _is_aside(table, row, columns)]
    end = len(rows)
    while end and _is_a_remark(rows[end - 1], columns) and not is_bare_total(rows[end - 1]):
        end -= 1
    return rows[:end] if end and is_bare_total(rows[end - 1]) else rows


def _is_a_remark(row: Row, columns: dict[str, Column]) -> bool:
    """If it stands under the last total: words alone, or a figure such as the draught."""
    has_no_mass = "mass" in columns and row.at(columns["mass"].index) is None
    return len(row.filled()) <= 1 + has_no_mass


def _is_aside(table: Table, row: Row, columns: dict[str, Column]) -> bool:
    filled = row.filled()
    if table.header and row.cells == table.header.cells:
        return True
    if all(row.at(column.index) is None for column in columns.values()):
        return True
    if any(map(is_number, filled)):
        return False
    is_comment = isinstance(filled[0], str) and _COMMENT.match(filled[0]) is not None
    if is_comment or len(filled) > 1:
        return is_comment
    return "name" not in columns or any(datums.names_a_datum(text_of(row), a) for a in "xyz")


def _weight(
    table: Table, row: Row, leaves: list[Leaf], columns: dict[str, Column], count: Column | None
) -> dict[str, Any]:
    name = row.at(columns["name"].index)
    if is_bare_total(row):  # its other cells may hold anything
        total = {"name": name if isinstance(name, str) else None, "mass": None}
        sums = {"mass": "kg"} if count is None else {}
        return total | {
            field: table.number(row, columns[field], unit)
            for field, unit in (sums | {FSM: "kg·m"}).items()
            if field in columns and is_number(row.at(columns[field].index))
        }
    entry = _entry(table, row, leaves, columns)
    if count and entry["mass"] is not None:
        is_known = row.at(count.index) is not None
        pieces = table.number(row, count, "") if is_known else None
        if not (pieces is None and TOTAL.match(str(name))):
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
        if leaf.path == FSM and cell in _NONE:
            continue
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
            holder[name] = _as_its_kind(text, leaf)
    return entry


def _as_its_kind(text: str, leaf: Leaf) -> Any:
    if leaf.shape.kind == "list" and leaf.path != "conditions":  # which its model splits
        return [part.strip() for part in re.split("[,;]", text) if part.strip()]
    return _FLAG_DIGITS.get(text, text) if leaf.shape.kind == "flag" else text
