"""Tables of offsets: a list of x, y and z, or half-breadths by station and waterline."""

import re
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from compliance.vessel.model.particulars.geometry import MAX_OFFSETS
from compliance.vessel.reading.limits import Unreadable, too_many
from compliance.vessel.reading.meshes.common import HullFile
from compliance.vessel.reading.tables import book_of_bytes
from compliance.vessel.reading.tables.headings import heading_of
from compliance.vessel.reading.tables.layout import (
    Choices,
    Column,
    EmptyTable,
    Table,
    headings_seen,
    tables_on,
)
from compliance.vessel.reading.tables.sheet import Cell, Row, Sheet, is_number

Offsets = list[list[float]]

# For each axis, the headings that name it; the second kind only if there is none of the first.
_NAMES = {
    "x": ({"x", "stationx", "xposition", "position"}, {"station", "stations", "stn", "section"}),
    "y": ({"y", "halfbreadth", "halfbreadths", "halfbreadthy", "halfbeam"}, {"offset", "hb"}),
    "z": ({"z", "height", "heights", "heightz"}, {"waterline", "waterlines", "wl"}),
}
_FEET_INCHES_EIGHTHS = re.compile(r"(\d{1,3})-(0?\d|1[01])-([0-7])")
_NO_HULL = (None, "-", "–", "—")


def read_offsets(data: bytes, units: str | None) -> HullFile:
    book = book_of_bytes(data)
    found = [offsets for sheet in book.sheets if (offsets := _on_sheet(sheet, units))]
    if len(found) > 1:
        raise Unreadable("several sheets hold offsets: keep one in the workbook")
    if not found:
        seen = headings_seen(book.sheets[0]) if book.sheets else ""
        raise Unreadable(
            "it is not STL, OBJ or a table of offsets. A table has columns headed x, y and z, "
            f"or a first column headed x and the waterlines' heights across the top{seen}"
        )
    if len(found[0]) > MAX_OFFSETS:
        raise too_many("offsets", MAX_OFFSETS)
    points = np.array(found[0]).clip(-1e9, 1e9)
    stations = len(np.unique(points[:, 0]))
    return HullFile(points, f"{len(points):,} offsets at {stations} stations, from {book.kind}")


def _on_sheet(sheet: Sheet, units: str | None) -> Offsets | None:
    tables = [(table, _columns(table)) for table in tables_on(sheet)]
    for table, columns in tables:
        if len(columns) == 3:
            return _listed(table, columns, units)
    for table, columns in tables:
        if len(columns) == 2 and table.header and not any(map(is_number, table.header.cells)):
            (absent,) = _NAMES.keys() - columns.keys()
            raise Unreadable(f"no column of lengths is headed {absent}{headings_seen(sheet)}")
        if len(columns) == 1 and "y" not in columns and (grid := _grid(table, columns, units)):
            return grid
    if sheet.rows and all(len(row.cells) == 3 and is_number(row.cells[0]) for row in sheet.rows):
        columns = {axis: Column(i, heading_of(axis), "") for i, axis in enumerate("xyz")}
        return _listed(Table(sheet, {}, None, [], sheet.rows), columns, units)
    return None


def _columns(table: Table) -> dict[str, Column]:
    columns = {}
    for axis, kinds in _NAMES.items():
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


def _in_units(table: Table, column: Column, units: str | None, nearby: tuple[str, ...]) -> Column:
    try:
        choices = Choices(units={"it": units} if units else {})
        return table.with_unit(column, "it", "m", choices, nearby)
    except Unreadable:
        cause = f"are stated as {units}" if units else "are not stated, and may not be metres"
        raise Unreadable(
            f"a column is headed {column.heading}, but the hull's units {cause}: "
            "put the right unit in every heading, or state the units and leave it out"
        ) from None


def _length(table: Table, row: Row, column: Column) -> float:
    cell = row.at(column.index)
    match = _FEET_INCHES_EIGHTHS.fullmatch(cell) if isinstance(cell, str) else None
    if match and column.unit.lower() in ("ft", "feet"):
        return (int(match[1]) * 12 + int(match[2]) + int(match[3]) / 8) * 0.0254
    return table.number(row, column, "m")


def _half_breadth(table: Table, row: Row, column: Column) -> float:
    breadth = _length(table, row, column)
    if breadth < 0:
        table.fault(row, column.index, "a half-breadth cannot be negative; list one side only")
    return breadth


def _data_rows(table: Table) -> list[Row]:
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


def _refuse_numbering(table: Table, column: Column, axis: str) -> None:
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


def _listed(table: Table, columns: dict[str, Column], units: str | None) -> Offsets:
    table.rows = rows = _data_rows(table)
    table.require_aligned(rows, list(columns.values()))
    nearby = tuple(column.unit for column in columns.values() if column.unit)
    x, y, z = (_in_units(table, columns[axis], units, nearby) for axis in "xyz")
    offsets: Offsets = []
    for row in rows:
        # A station's position is often written only beside its first point.
        along = offsets[-1][0] if offsets and row.at(x.index) is None else _length(table, row, x)
        offsets.append([along, _half_breadth(table, row, y), _length(table, row, z)])
    table.raise_faults()
    for axis in "xz":
        _refuse_numbering(table, columns[axis], axis)
    return offsets


def _grid(table: Table, columns: dict[str, Column], units: str | None) -> Offsets | None:
    """The headed column holds stations or waterlines, and the other runs across the top."""
    ((axis, given),), header = columns.items(), table.header
    across = [i for i, cell in enumerate(header.cells) if is_number(cell)] if header else []
    if header is None or len(across) < 2 or given.index > across[0]:
        return None
    table.rows = rows = _data_rows(table)
    table.require_aligned(rows, [given])
    if stray := [i for i in table.headings if i > given.index and i not in across]:
        table.fault(header, stray[0], "expected a distance; list the points as x, y and z instead")
    filled = {i for row in rows for i, cell in enumerate(row.cells) if cell is not None}
    if unheaded := [i for i in filled if i > given.index and header.at(i) is None]:
        table.fault(header, min(unheaded), "there are offsets under this empty heading")
    first = _in_units(table, given, units, ())
    others = [replace(first, index=i) for i in across]
    down, top = (
        [_length(table, row, first) for row in rows],
        [_length(table, header, c) for c in others],
    )
    breadths = np.array(
        [
            [
                np.nan if row.at(c.index) in _NO_HULL else _half_breadth(table, row, c)
                for c in others
            ]
            for row in rows
        ]
    )
    table.raise_faults()
    _refuse_numbering(table, given, axis)
    stations, heights = (down, top) if axis == "x" else (top, down)
    if len(set(stations)) < len(stations) or len(set(heights)) < len(heights):
        raise Unreadable("a station or a waterline is given more than once")
    return _by_station(stations, heights, breadths if axis == "x" else breadths.T)


def _by_station(
    stations: list[float], heights: list[float], breadths: NDArray[np.float64]
) -> Offsets:
    order, offsets = np.argsort(heights), []
    for x, section in zip(stations, breadths[:, order], strict=True):
        given = np.flatnonzero(~np.isnan(section))
        if not len(given) or len(given) <= given[-1] - given[0]:
            fault = "an empty cell between its offsets" if len(given) else "no offsets"
            raise Unreadable(f"the station at x = {x:g} m has {fault}")
        # Under the keel and over the sheer, the nearest point stands in: waterlines stay in step.
        nearest = np.arange(len(order)).clip(given[0], given[-1])
        offsets += [[x, section[i], heights[order[i]]] for i in nearest]
    return offsets
