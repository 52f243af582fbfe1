"""A family of curves from a table, such as KN at each displacement."""

import re
from typing import Any, NamedTuple

from compliance.vessel.quantities.units import converts
from compliance.vessel.reading.limits import Unreadable
from compliance.vessel.reading.tables.curves import require_degrees
from compliance.vessel.reading.tables.headings import Heading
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
from compliance.vessel.reading.tables.totals import is_bare_total
from compliance.vessel.reading.tables.vocabulary import HEEL
from compliance.vessel.shape import Shape

# "10", "10°", "KN 10 deg, m", "KN 10.0 deg. Starb." and the like.
_ANGLE_HEADING = r"""(?:{name}|heel)?[\s_(@]*(?:at\s)?(?P<angle>-?\d{{1,3}}(?:[.,]\d+)?)[\s_]*
    (?P<degrees>°|º|degrees|deg\.?|\(deg\)|\(°\))?\)?\s*(?:starboard|starb\.?|stbd\.?|port)?
    [\s,_(\[]*(?P<unit>[^\W\d_][^()\[\]]*)?[)\]]?"""


class Family(NamedTuple):
    """The two fields of a record that holds one curve of the family."""

    key: str
    key_unit: str
    curve: str
    curve_unit: str


def family_of(record: Shape) -> Family | None:
    curves = [name for name, shape in record.fields.items() if shape.kind == "curve"]
    numbers = [name for name, shape in record.fields.items() if shape.kind == "number"]
    if len(curves) != 1 or len(numbers) != 1:
        return None
    key, curve = numbers[0], curves[0]
    return Family(key, record.fields[key].unit, curve, record.fields[curve].unit)


def read_family(sheet: Sheet, record: Shape, family: Family, choices: Choices) -> TableRead:
    keyed = [t for t in tables_on(sheet) if t.columns_for(family.key, family.key_unit, choices)]
    for table in keyed:
        if table.columns_for(HEEL, "deg", choices) and table.columns_for(
            family.curve, family.curve_unit, choices
        ):
            return _read_long(table, family, choices)
    wide = [(table, angles) for table in keyed if len(angles := _angles(table, family)) > 1]
    if not wide:
        raise NoSuchTable(
            f"expected a column headed {family.key!r} and one for each angle, such as "
            f"'{family.curve.upper()} 10°'{headings_seen(sheet)}"
        )
    # A grid of bare numbers reads either way; headings that say they are angles settle which.
    table, angles = max(wide, key=lambda pair: _are_marked(pair[1]))
    return _read_wide(table, angles, record, family, choices)


def _angles(table: Table, family: Family) -> list[tuple[float, Column]]:
    pattern = re.compile(_ANGLE_HEADING.format(name=family.curve), re.VERBOSE | re.IGNORECASE)
    found = []
    for index, heading in table.headings.items():
        if match := pattern.fullmatch(heading.text):
            unit = (match["unit"] or "").strip()
            if not unit or converts(unit, family.curve_unit):
                angle = float(match["angle"].replace(",", "."))
                found.append((angle, Column(index, heading, unit)))
    return sorted(found, key=lambda pair: pair[0])


def _are_marked(angles: list[tuple[float, Column]]) -> bool:
    return all(re.search(r"(?i)°|º|deg|^[a-z]", column.heading.text) for _, column in angles)


def _key_column(table: Table, family: Family, choices: Choices) -> Column:
    column = only_one(table.columns_for(family.key, family.key_unit, choices), family.key)
    return table.with_unit(column, family.key, family.key_unit, choices)


def _figures(table: Table) -> list[Row]:
    rows = [row for row in table.rows if any(map(is_number, row.cells)) and not is_bare_total(row)]
    if not rows:
        raise EmptyTable
    return rows


def _read_wide(
    table: Table,
    angles: list[tuple[float, Column]],
    record: Shape,
    family: Family,
    choices: Choices,
) -> TableRead:
    key, rows = _key_column(table, family, choices), _figures(table)
    taken = {key.index, *(column.index for _, column in angles)}
    for index, heading in table.headings.items():
        if index not in taken and _seems_an_angle(heading, family):
            raise Unreadable(f"{heading} is not an angle in degrees with a unit of length")
    stated = tuple(column.unit for _, column in angles if column.unit)
    angles = [
        (angle, table.with_unit(column, family.curve, family.curve_unit, choices, stated))
        for angle, column in angles
    ]
    table.require_aligned(rows, [key, *(column for _, column in angles)])
    if not _are_marked(angles):
        require_degrees([angle for angle, _ in angles], has_unit=False)
        _require_right_way_round(table, rows, key, [angle for angle, _ in angles], family)
    flags = {
        name: found[0].index
        for name, shape in record.fields.items()
        if shape.kind == "flag" and (found := table.columns_for(name, None, choices))
    }
    entries = []
    for row in rows:
        filled = list(angles)
        while filled and row.at(filled[-1][1].index) is None:  # this curve stops short
            filled.pop()
        points = [[angle, table.number(row, column, family.curve_unit)] for angle, column in filled]
        entry = {family.key: table.number(row, key, family.key_unit), family.curve: points}
        entries.append(entry | {n: as_text(row.at(i)) for n, i in flags.items() if row.at(i)})
    table.raise_faults()
    read_as = (
        f"{len(entries)} curves at {len(angles)} angles, {family.key} from {key.heading} in "
        f"{key.unit or family.key_unit}, {family.curve} in {angles[0][1].unit or family.curve_unit}"
    )
    return TableRead(entries, read_as, places=tuple(table.sheet.place(row) for row in rows))


def _seems_an_angle(heading: Heading, family: Family) -> bool:
    return re.match(rf"(?i)({family.curve})?[\W_]*\d", heading.text) is not None


def _require_right_way_round(
    table: Table, rows: list[Row], key: Column, angles: list[float], family: Family
) -> None:
    """`Displacement` in the corner of a bare grid may head the column below or the row beside."""
    cells = [row.at(key.index) for row in rows]
    below = [table.sheet.number(cell, "") for cell in cells if _is_bare(table, cell)]

    def look_like_angles(numbers: list[float]) -> bool:
        return len(numbers) > 1 and all(n % 2.5 == 0 and n <= 180 for n in numbers)

    if look_like_angles(below) and (below[0] == 0 or not look_like_angles(angles)):
        raise Unreadable(
            f"it is not clear whether {family.key} runs down or across: "
            "write each angle with its unit, as in '10°'"
        )


def _is_bare(table: Table, cell: Any) -> bool:
    try:
        table.sheet.number(cell, "")
    except ValueError:
        return False
    return True


def _read_long(table: Table, family: Family, choices: Choices) -> TableRead:
    """One row for each point."""
    key, rows = _key_column(table, family, choices), _figures(table)
    heel, ordinate = (
        table.with_unit(only_one(table.columns_for(name, unit, choices), name), name, unit, choices)
        for name, unit in ((HEEL, "deg"), (family.curve, family.curve_unit))
    )
    table.require_aligned(rows, [key, heel, ordinate])
    curves: dict[float, list[list[float]]] = {}
    for row in rows:
        point = [table.number(row, heel, "deg"), table.number(row, ordinate, family.curve_unit)]
        curves.setdefault(table.number(row, key, family.key_unit), []).append(point)
    table.raise_faults()
    require_degrees([angle for points in curves.values() for angle, _ in points], bool(heel.unit))
    read_as = (
        f"{len(curves)} curves, {family.key} from {key.heading}, {HEEL} from {heel.heading}, "
        f"{family.curve} from {ordinate.heading}"
    )
    return TableRead([{family.key: k, family.curve: v} for k, v in curves.items()], read_as)
