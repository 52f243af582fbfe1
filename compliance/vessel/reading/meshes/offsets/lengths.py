"""What all the layouts of offsets share: their headings, units and cells."""

import re
from typing import NamedTuple

import numpy as np

from compliance.vessel.reading.limits import Unreadable
from compliance.vessel.reading.tables.layout import Choices, Column, EmptyTable, Table
from compliance.vessel.reading.tables.sheet import Cell, Row, is_number

# For each axis, the headings that name it; the second kind only if there is none of the first.
AXIS_NAMES = {
    "x": ({"x", "stationx", "xposition", "position"}, {"station", "stations", "stn", "section"}),
    "y": ({"y", "halfbreadth", "halfbreadths", "halfbreadthy", "halfbeam"}, {"offset", "hb"}),
    "z": ({"z", "height", "heights", "heightz"}, {"waterline", "waterlines", "wl"}),
}
_FEET_INCHES_EIGHTHS = re.compile(r"(\d{1,3})-(0?\d|1[01])-([0-7])([+-]?)")
NO_HULL = (None, "-", "–", "—")


class Offsets(NamedTuple):
    points: list[list[float]]
    not_read: tuple[str, ...] = ()
    lines: tuple[str, ...] = ()  # the line that each point is on, if the table names it
    stations: tuple[int, ...] = ()  # the station of each point, if the layout settles it


def axis_columns(table: Table) -> dict[str, Column]:
    columns = {}
    for axis, kinds in AXIS_NAMES.items():
        for rank, names in enumerate(kinds):
            matches = ((i, each, each.unit_as(names, "m")) for i, each in table.headings.items())
            found = [Column(i, each, match[1], rank) for i, each, match in matches if match]
            if len(found) > 1:
                listed = " and ".join(str(each.heading) for each in found[:3])
                table.faults.append(f"{listed} could each be {axis}: keep one in the file")
            if found:
                columns[axis] = found[0]
                break
    return columns


def in_units(table: Table, column: Column, units: str | None, nearby: tuple[str, ...]) -> Column:
    try:
        choices = Choices(units={"it": units} if units else {})
        return table.with_unit(column, "it", "m", choices, nearby)
    except Unreadable:
        cause = f"are stated as {units}" if units else "are not stated, and may not be metres"
        raise Unreadable(
            f"a column is headed {column.heading}, but the hull's units {cause}: "
            "put the right unit in every heading, or state the units and leave it out"
        ) from None


def length_in(table: Table, row: Row, column: Column) -> float:
    cell = row.at(column.index)
    match = _FEET_INCHES_EIGHTHS.fullmatch(cell) if isinstance(cell, str) else None
    if match and column.unit.lower() in ("ft", "feet"):
        sixteenth = {"+": 1 / 16, "-": -1 / 16, "": 0}[match[4]]
        return (int(match[1]) * 12 + int(match[2]) + int(match[3]) / 8 + sixteenth) * 0.0254
    return table.number(row, column, "m")


def half_breadth(table: Table, row: Row, column: Column) -> float:
    breadth = length_in(table, row, column)
    if breadth < 0:
        table.fault(row, column.index, "a half-breadth cannot be negative; list one side only")
    return breadth


def data_rows(table: Table) -> list[Row]:
    """Without notes, and without headings that are repeated further down."""
    heads = table.header.cells if table.header else None
    rows = [row for row in table.rows if row.cells != heads and not _is_note(row.filled())]
    if not rows:
        raise EmptyTable
    return rows


def _is_note(cells: list[Cell]) -> bool:
    """A spreadsheet's error, such as #DIV/0!, is no comment: its row must not be passed over."""
    first = cells[0]
    if not isinstance(first, str) or is_number(first):
        return False
    return first.startswith("# ") or (len(cells) == 1 and not first[0].isdigit())


def refuse_numbering(table: Table, column: Column, axis: str) -> None:
    """Stations 0 to 10 of a 14 m hull would otherwise make it 10 m long."""
    if column.unit or not column.rank:
        return
    cells = (row.at(column.index) for row in table.rows)
    distinct = sorted({table.sheet.number(cell, "m") for cell in cells if is_number(cell)})
    if len(distinct) > 2 and distinct[0] in (0, 1) and set(np.diff(distinct)) <= {0.5, 1.0}:
        raise Unreadable(
            f"the figures for {column.heading} look like numbering, not distances: give each one's "
            f"distance, headed {axis}"
        )
