"""A curve from a table: heel against a lever or a moment, running down or across."""

import math
import re
from collections.abc import Mapping
from dataclasses import replace

from compliance.vessel.model.fields import MAX_CURVE_POINTS
from compliance.vessel.quantities.units import converts, is_unit
from compliance.vessel.reading.limits import Unreadable, too_many
from compliance.vessel.reading.tables.booklet.assumed_kg import refuse_as_one_curve
from compliance.vessel.reading.tables.headings import heading_of
from compliance.vessel.reading.tables.layout import (
    Choices,
    Column,
    EmptyTable,
    NoSuchTable,
    Table,
    headings_seen,
    how_to_choose,
    how_to_state_unit,
    only_one,
    tables_on,
)
from compliance.vessel.reading.tables.leftovers import heeded, leftovers_of
from compliance.vessel.reading.tables.sheet import Cell, Row, Sheet, as_text, is_number
from compliance.vessel.reading.tables.table_read import TableRead
from compliance.vessel.reading.tables.vocabulary import HEEL, RIVAL_CURVE, TOTAL, key_of, names_of

# Each pair holds one curve in two forms, so a table given for one may belong to the other.
OTHER_FORM = {"gz": "righting_moment", "righting_moment": "gz"}
# A larger "lever" with no unit is more likely in centimetres or millimetres.
_LARGEST_BARE_LEVER = 5.0
_ANGLE_TO_A_SIDE = re.compile(r"([\d.,]+\s*[°º]?)\s*\(?(s|sb|stbd|p|ps|port|cl)\)?", re.I)
_PAGE_NUMBER = re.compile(r"page\s+\d+", re.I)


def read_curve(sheet: Sheet, units: Mapping[str, str], choices: Choices) -> TableRead:
    """`units` holds the unit of the field that was asked for, and then of its other form."""
    asked = next(iter(units))
    tables = [table for table in tables_on(sheet) if _heel_columns(table, choices)]
    for name, unit in units.items():
        own = _choices_for(name, asked, choices)
        for table in tables:
            if ordinate := _ordinate(table, name, unit, own):
                heel = only_one(_heel_columns(table, choices), HEEL)
                if name != asked and not ordinate.unit and name not in own.units:
                    raise Unreadable(
                        f"{ordinate.heading} belongs in {name}, not {asked}, and states no unit: "
                        + how_to_state_unit(name, unit)
                    )
                return _read(table, heel, ordinate, name, unit, own)
    for table in tables:
        _refuse_doubtful(table, asked, units[asked])
    if not choices.columns and (bare := _without_headings(sheet)):
        table, first = bare
        header = table.header or Row(0, [])
        stated = [as_text(header.at(first + i)).strip("()[]") for i in (0, 1)]
        heel, ordinate = (Column(first + i, heading_of(""), stated[i]) for i in (0, 1))
        given = choices.units.get(asked) or ordinate.unit or "?"
        name = next((n for n in units if converts(given, units[n])), asked)
        return _read(table, heel, ordinate, name, units[name], _choices_for(name, asked, choices))
    raise NoSuchTable(
        f"no columns or rows are headed {HEEL!r} and {asked!r}{headings_seen(sheet)}. Head them "
        f'so, or add "columns": {{"{HEEL}": "…", "{asked}": "…"}} beside "file"'
    )


def _heel_columns(table: Table, choices: Choices) -> list[Column]:
    """Those headed so, or else a first column in which the figures carry a degree sign."""
    if (headed := table.columns_for(HEEL, "deg", choices)) or HEEL in choices.columns:
        return headed
    cells = [row.at(0) for row in table.rows[:3]]
    heading = table.headings.get(0, heading_of(""))
    are_marked = cells and all(is_number(cell) and str(cell)[-1] in "°º" for cell in cells)
    return [Column(0, heading, "")] if are_marked and not heading.mentions(("trim",)) else []


def _choices_for(name: str, asked: str, choices: Choices) -> Choices:
    columns = {name if key == asked else key: text for key, text in choices.columns.items()}
    units = {name if key == asked else key: unit for key, unit in choices.units.items()}
    return replace(choices, columns=columns, units=units)


def _ordinate(table: Table, name: str, unit: str, choices: Choices) -> Column | None:
    plain = table.columns_for(name, unit, choices)
    if name in choices.columns:
        return only_one(plain, name) if plain else None
    # One file may hold the curves of several conditions, each headed with its name.
    owner, names = key_of(choices.owner), names_of(name)
    owned = {owner, *(key + owner for key in names), *(owner + key for key in names)}
    matches = ((i, h, h.unit_as(owned, unit)) for i, h in table.headings.items() if owner)
    if own := [Column(i, heading, match[1]) for i, heading, match in matches if match]:
        return only_one(own, name)
    taken = {column.index for column in plain}
    rivals = [
        Column(i, heading, stated)
        for i, heading in table.headings.items()
        if i not in taken
        and heading.mentions(names)
        and RIVAL_CURVE.search(key_of(heading.text))
        and (stated := heading.any_unit_as(unit)) is not None
    ]
    return only_one(plain + rivals, name) if plain else None


def _qualified(table: Table, name: str, unit: str) -> list[Column]:
    """Columns such as `GZ solid (m)`, whose further words may change the meaning."""
    named = ((i, h) for i, h in table.headings.items() if h.starts_with(names_of(name)))
    return [Column(i, h, stated) for i, h in named if (stated := h.any_unit_as(unit)) is not None]


def _refuse_doubtful(table: Table, name: str, unit: str) -> None:
    if columns := _qualified(table, name, unit):
        heading = only_one(columns, name).heading
        raise Unreadable(f"{heading} may or may not be {name}: {how_to_choose(name, heading)}")
    for heading in table.headings.values():
        if any(reading.key in names_of(name) for reading in heading.readings):
            raise Unreadable(f"{heading} cannot be {name}: {heading.why_not(unit)}")


def _without_headings(sheet: Sheet) -> tuple[Table, int] | None:
    """Two columns or two rows of numbers, under only titles or units, and the first of them."""
    start = next((i for i, row in enumerate(sheet.rows) if len(row.filled()) > 1), 0)
    above, rows = sheet.rows[:start], sheet.rows[start:]
    header = rows.pop(0) if rows and _is_two_units(rows[0]) else None
    if not rows or not all(map(is_number, rows[0].filled())):
        return None
    if any(is_number(cell) for row in above for cell in row.cells):
        return None
    if not header and len(rows) == 2 and len(rows[0].filled()) > 2 and (turned := sheet.turned()):
        return Table(turned, {}, None, [], turned.rows), start
    first = next(i for i, cell in enumerate(rows[0].cells) if cell is not None)
    if any(cell is not None for row in rows for cell in row.cells[first + 2 :]):
        return None
    return Table(sheet, {}, header, above, rows), first


def _is_two_units(row: Row) -> bool:
    texts = [cell.strip("()[]") if isinstance(cell, str) else "" for cell in row.filled()]
    return len(texts) == 2 and converts(texts[0], "deg") and is_unit(texts[1])


def _read(
    table: Table, heel: Column, ordinate: Column, name: str, unit: str, choices: Choices
) -> TableRead:
    heel = table.with_unit(heel, HEEL, "deg", choices)
    ordinate = table.with_unit(ordinate, name, unit, choices)
    rows = _without_sides(_data_rows(table, heel, ordinate), heel.index)
    if len(rows) > MAX_CURVE_POINTS:
        raise too_many("points", MAX_CURVE_POINTS)
    table.require_aligned(rows, [heel, ordinate])
    listed = len(rows)
    while rows and rows[-1].at(ordinate.index) is None:  # the curve stops short of the angles
        rows.pop()
    points = [[table.number(r, heel, "deg"), table.number(r, ordinate, unit)] for r in rows]
    table.raise_faults()
    if not points:
        raise EmptyTable
    require_degrees([angle for angle, _ in points], _has_unit(heel, rows))
    largest = max(abs(value) for _, value in points)
    if name == "gz" and largest > _LARGEST_BARE_LEVER and not _has_unit(ordinate, rows):
        raise Unreadable(
            f"gz reaches {largest:g} and has no unit, so it may not be in metres: "
            + how_to_state_unit(name, "m")
        )
    notes = [
        f"{len(points)} points running {'across' if table.sheet.turned_from else 'down'}",
        f"{HEEL} {_origin(heel, 'deg')}",
        f"{name} {_origin(ordinate, unit)}",
    ]
    if listed > len(rows):
        notes.append(f"the last {listed - len(rows)} angles have no value and are left out")
    left = leftovers_of(table, (heel.index, ordinate.index), rows)
    refuse_as_one_curve(heeded(left, choices))
    places = tuple(table.sheet.place(row) for row in rows)
    return TableRead(points, ", ".join(notes), name, places, not_read=tuple(n.label for n in left))


def _without_sides(rows: list[Row], index: int) -> list[Row]:
    """Angles such as `10.00s` or `10° (PS)`, if they are all to one side."""
    matches = [_ANGLE_TO_A_SIDE.fullmatch(str(row.at(index))) for row in rows]
    sides = {match[2][0].lower() for match in matches if match and match[1].strip("0.,°º ")}
    if {"p", "s"} <= sides:
        # Programs differ on the sign of a lever that rights the boat from port.
        raise Unreadable(
            "the angles are marked to port and to starboard: give those of one side as negative "
            "angles, with negative levers where the boat rights itself"
        )
    return [
        Row(row.number, [*row.cells[:index], match[1], *row.cells[index + 1 :]]) if match else row
        for row, match in zip(rows, matches, strict=True)
    ]


def require_degrees(angles: list[float], has_unit: bool) -> None:
    if not has_unit and len(angles) > 1 and max(map(abs, angles)) <= math.pi + 0.01:
        raise Unreadable(
            "the angles have no unit and none is over 3.15, so they may be in radians: "
            + how_to_state_unit(HEEL, "rad")
        )


def _has_unit(column: Column, rows: list[Row]) -> bool:
    cells = (row.at(column.index) for row in rows)
    is_stated = column.has_units_beside or bool(column.unit)
    return is_stated or all(isinstance(c, str) and not c[-1].isdigit() for c in cells)


def _origin(column: Column, unit: str) -> str:
    where = f"from {column.heading} " if column.heading.text else ""
    return f"{where}in {column.unit_read(unit)}"


def _data_rows(table: Table, heel: Column, ordinate: Column) -> list[Row]:
    """Notes and totals may follow the points, but nothing may interrupt them."""
    rows: list[Row] = []
    interruption = None
    for row in table.rows:
        angle, value = row.at(heel.index), row.at(ordinate.index)
        if _is_words(angle) and _is_words(value) and _repeats_header(table, row):
            continue
        if angle is None and (value is None or any(map(_is_total, row.cells))):
            continue
        if value is None and _PAGE_NUMBER.match(str(angle)):
            continue
        if _is_words(angle):
            interruption = interruption or (row if rows or value is not None else None)
            continue
        if interruption:
            table.fault(interruption, heel.index, "expected an angle; keep one table to a file")
            table.raise_faults()
        rows.append(row)
    return rows


def _repeats_header(table: Table, row: Row) -> bool:
    return table.header is not None and row.cells == table.header.cells


def _is_words(cell: Cell) -> bool:
    return isinstance(cell, str) and (cell[0].isalpha() or cell[0] in "#*")


def _is_total(cell: Cell) -> bool:
    return isinstance(cell, str) and TOTAL.match(cell) is not None
