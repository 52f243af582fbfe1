"""Offsets point by point: under the headings x, y and z, or in a block for each station."""

import re

from compliance.vessel.reading.limits import Unreadable
from compliance.vessel.reading.meshes.offsets.grid import require_distances
from compliance.vessel.reading.meshes.offsets.lengths import (
    Offsets,
    axis_columns,
    data_rows,
    half_breadth,
    in_units,
    length_in,
    refuse_numbering,
)
from compliance.vessel.reading.tables.headings import Heading, heading_of
from compliance.vessel.reading.tables.layout import Column, Table
from compliance.vessel.reading.tables.leftovers import leftovers_of, text_of
from compliance.vessel.reading.tables.sheet import Cell, Row, Sheet, is_number
from compliance.vessel.reading.tables.vocabulary import key_of
from compliance.vessel.spelling import fold, quoted

_LINE = ("line", "curve", "chine", "linie", "longitudinal")
_BLOCK = re.compile(
    r"(?:(?P<station>station|section|frame|stn|spant)|buttock|water\s?line|diagonal|"
    r"control\s?curve|chine|knuckle\s?line)s?\b[^\d-]*(?P<at>.*)",
    re.I,
)


def read_listed(table: Table, columns: dict[str, Column], units: str | None) -> Offsets:
    everything, rows = table.rows, data_rows(table)
    table.rows = rows
    table.require_aligned(rows, list(columns.values()))
    nearby = tuple(column.unit for column in columns.values() if column.unit)
    x, y, z = (in_units(table, columns[axis], units, nearby) for axis in "xyz")
    offsets: list[list[float]] = []
    for row in rows:
        # A station's position is often written only beside its first point.
        along = offsets[-1][0] if offsets and row.at(x.index) is None else length_in(table, row, x)
        offsets.append([along, half_breadth(table, row, y), length_in(table, row, z)])
    table.raise_faults()
    for axis in "xz":
        refuse_numbering(table, columns[axis], axis)
    named = [
        i
        for i, heading in table.headings.items()
        if key_of(heading.text.rpartition(" ")[2]) in _LINE
    ][:1]
    lines: list[str] = []
    for row in rows if named else ():  # a line's name may stand only beside its first point
        lines.append(fold(str(row.at(named[0]) or (lines[-1] if lines else ""))))
    table.rows = everything
    left = leftovers_of(table, [x.index, y.index, z.index, *named], rows)
    return Offsets(offsets, tuple(each.label for each in left), tuple(lines))


def read_blocks(sheet: Sheet, units: str | None) -> Offsets | None:
    """Under each title such as `Station 4.5`, rows of x, y and z, or of y and z.

    Blocks of buttocks, waterlines and diagonals describe the same surface, and are passed over.
    """
    rows, above, others, places = list[Row](), list[Row](), list[str](), list[tuple[str, str]]()
    title: re.Match[str] | None = None
    headings = {axis: heading_of(axis) for axis in "xyz"}
    order = ""
    for row in sheet.rows:
        figures = [cell for cell in row.filled() if is_number(cell)]
        if not is_number(row.filled()[0]):
            headed = axis_columns(Table(sheet, _headings(row), row, [], []))
            if {"y", "z"} <= headed.keys():
                headings |= {axis: column.heading for axis, column in headed.items()}
                order = "".join(sorted(headed, key=lambda axis: headed[axis].index))
            elif match := _BLOCK.match(text_of(row)):
                title = match
                others += [] if match["station"] else [f"the block {quoted(match[0])}"]
            elif figures and title and title["station"]:
                raise Unreadable(f"{sheet.place(row)}: expected a point, or a station's title")
            else:
                above.append(row)
        elif title is None:
            if len(figures) > 1:
                return None
            above.append(row)
        elif title["station"]:
            axes = order or ("xyz" if len(figures) > 2 else "yz")
            if len(figures) != len(axes):
                raise Unreadable(f"{sheet.place(row)}: expected {' and '.join(axes)}, in figures")
            cells: dict[str, Cell] = dict(zip(axes, figures, strict=True))
            if "x" not in cells:
                places.append(_position(title["at"], sheet.place(row)))
                cells["x"] = " ".join(places[-1]).strip()
            rows.append(Row(row.number, [cells[axis] for axis in "xyz"]))
    if not rows:
        return None
    require_distances(places, "station")
    columns = {
        axis: Column(i, headings[axis], headings[axis].any_unit_as("m") or "")
        for i, axis in enumerate("xyz")
    }
    offsets = read_listed(Table(sheet, {}, None, above, rows), columns, units)
    return offsets._replace(not_read=(*offsets.not_read, *others))


def _headings(row: Row) -> dict[int, Heading]:
    return {i: heading_of(cell) for i, cell in enumerate(row.cells) if isinstance(cell, str)}


def _position(text: str, place: str) -> tuple[str, str]:
    """In `3 at x = 2.70 m` the first figure only counts."""
    figures = re.findall(r"(-?\d+(?:[.,]\d+)?)\s?((?:[cm]?m|ft|in)\b)?", text)
    if not figures:
        raise Unreadable(f"{place}: the title above gives no distance for the station")
    return figures[-1][0], figures[-1][1]
