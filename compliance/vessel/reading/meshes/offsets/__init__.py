"""Tables of offsets, in whichever of the usual layouts."""

from collections import Counter
from collections.abc import Callable

import numpy as np

from compliance.vessel.model.particulars.geometry import MAX_OFFSETS
from compliance.vessel.reading.limits import Unreadable, too_many
from compliance.vessel.reading.meshes.common import HullFile
from compliance.vessel.reading.meshes.offsets.grid import read_grid, without_line_names
from compliance.vessel.reading.meshes.offsets.lengths import AXIS_NAMES, Offsets, axis_columns
from compliance.vessel.reading.meshes.offsets.listed import read_blocks, read_listed
from compliance.vessel.reading.meshes.offsets.loft_table import read_loft_table
from compliance.vessel.reading.tables import book_of_bytes
from compliance.vessel.reading.tables.headings import heading_of
from compliance.vessel.reading.tables.layout import Column, Table, headings_seen, tables_in_order
from compliance.vessel.reading.tables.sheet import Sheet, is_number


def read_offsets(data: bytes, units: str | None) -> HullFile:
    book = book_of_bytes(data)
    try:
        found, fault = _found(book.sheets, _by_headings, units), None
    except Unreadable as error:
        found, fault = [], error
    found = found or _found(book.sheets, _by_names, units)
    if len(found) > 1:
        raise Unreadable("several sheets hold offsets: keep one in the workbook")
    if not found:
        seen = headings_seen(book.sheets[0]) if book.sheets else ""
        raise fault or Unreadable(
            "it is not STL, OBJ or a table of offsets. A table has columns headed x, y and z, "
            "or a first column headed x and the waterlines' heights across the top, or the "
            f"heights and half-breadths of named lines{seen}"
        )
    [(sheet, offsets)] = found
    if len(offsets.points) > MAX_OFFSETS:
        raise too_many("offsets", MAX_OFFSETS)
    counts = Counter(offsets.stations or (x for x, _, _ in offsets.points))
    # How many stations a raked end makes up is settled when the hull is built.
    stations = f" at {len(counts)} stations" if min(counts.values()) > 1 else ""
    return HullFile(
        np.array(offsets.points).clip(-1e9, 1e9),
        f"{len(offsets.points):,} offsets{stations}, from {book.kind}",
        units or "m",
        (*offsets.not_read, *book.unread([sheet.name])),
        offsets.lines,
        offsets.stations,
    )


def _found(
    sheets: list[Sheet], read: Callable[[Sheet, str | None], Offsets | None], units: str | None
) -> list[tuple[Sheet, Offsets]]:
    return [(sheet, offsets) for sheet in sheets if (offsets := read(sheet, units))]


def _by_names(sheet: Sheet, units: str | None) -> Offsets | None:
    """The layouts in which lines and stations are named."""
    if offsets := read_loft_table(sheet, units):
        return offsets
    if sum(len(row.filled()) < 3 for row in sheet.rows) > 1 and (
        offsets := read_blocks(sheet, units)
    ):
        return offsets
    plain = without_line_names(sheet)
    return _by_headings(plain, units) if plain else None


def _by_headings(sheet: Sheet, units: str | None) -> Offsets | None:
    tables = [(table, axis_columns(table)) for table in tables_in_order(sheet)]
    for table, columns in tables:
        if len(columns) == 3:
            return read_listed(table, columns, units)
    for table, columns in tables:
        if len(columns) == 2 and table.header and not any(map(is_number, table.header.cells)):
            (absent,) = AXIS_NAMES.keys() - columns.keys()
            raise Unreadable(f"no column of lengths is headed {absent}{headings_seen(sheet)}")
        if len(columns) == 1 and "y" not in columns and (grid := read_grid(table, columns, units)):
            return grid
    if sheet.rows and all(len(row.cells) == 3 and is_number(row.cells[0]) for row in sheet.rows):
        columns = {axis: Column(i, heading_of(axis), "") for i, axis in enumerate("xyz")}
        return read_listed(Table(sheet, {}, None, [], sheet.rows), columns, units)
    return None
