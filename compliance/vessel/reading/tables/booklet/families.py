"""A family of curves from a table, such as KN at each displacement."""

import math
import re
from typing import Any, NamedTuple

from compliance.vessel.quantities.units import converts
from compliance.vessel.reading.limits import Unreadable
from compliance.vessel.reading.tables.booklet import refuse_other_density
from compliance.vessel.reading.tables.booklet.assumed_kg import assumed_kg, states_a_height
from compliance.vessel.reading.tables.curves import require_degrees
from compliance.vessel.reading.tables.datums import refuse_other_datums
from compliance.vessel.reading.tables.headings import Heading
from compliance.vessel.reading.tables.layout import (
    Choices,
    Column,
    EmptyTable,
    NoSuchTable,
    Table,
    headings_seen,
    only_one,
    tables_on,
)
from compliance.vessel.reading.tables.leftovers import heeded, leftovers_of
from compliance.vessel.reading.tables.sheet import Row, Sheet, as_text, is_number, is_zero
from compliance.vessel.reading.tables.table_read import TableRead
from compliance.vessel.reading.tables.vocabulary import ASSUMED_KG, HEEL, TRIM, is_bare_total
from compliance.vessel.shape import Shape

# "10", "10°", "KN 10 deg, m", "KN 10.0 deg. Starb." and the like.
_ANGLE_HEADING = r"""(?:{name}|gz|heel)?[\s_(@]*(?:at\s)?(?P<angle>-?\d{{1,3}}(?:[.,]\d+)?)[\s_]*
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
    if len(curves) != 1 or not numbers or "name" in record.fields:
        return None
    key, curve = numbers[0], curves[0]
    return Family(key, record.fields[key].unit, curve, record.fields[curve].unit)


def read_family(sheet: Sheet, record: Shape, family: Family, choices: Choices) -> TableRead:
    tables = list(tables_on(sheet))
    keyed = [t for t in tables if t.columns_for(family.key, family.key_unit, choices)]
    if not keyed and "draught" in record.fields and not choices.columns.get(family.key):
        by_draught = family._replace(key="draught", key_unit="m")
        if keyed := [t for t in tables if t.columns_for("draught", "m", choices)]:
            family = by_draught
    for table in keyed:
        if table.columns_for(HEEL, "deg", choices) and _levers(table, family, choices):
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


def _levers(table: Table, family: Family, choices: Choices) -> list[Column]:
    own = table.columns_for(family.curve, family.curve_unit, choices)
    return own or table.columns_for("gz", family.curve_unit, choices)


def _angles(table: Table, family: Family) -> list[tuple[float, Column]]:
    pattern = re.compile(_ANGLE_HEADING.format(name=family.curve), re.VERBOSE | re.IGNORECASE)
    found = []
    for index, heading in table.headings.items():
        if match := pattern.fullmatch(heading.text):
            unit = (match["unit"] or "").strip()
            if not unit or converts(unit, family.curve_unit):
                angle = float(match["angle"].replace(",", "."))
                found.append((angle, Column(index, heading, unit)))
    # Beside KN, columns of GZ say nothing more.
    found = [pair for pair in found if pair[1].heading.text[:2].lower() != "gz"] or found
    return sorted(found, key=lambda pair: pair[0])


def _are_marked(angles: list[tuple[float, Column]]) -> bool:
    return all(re.search(r"(?i)°|º|deg|^[a-z]", column.heading.text) for _, column in angles)


def _key_column(table: Table, family: Family, choices: Choices) -> Column:
    column = only_one(table.columns_for(family.key, family.key_unit, choices), family.key)
    return table.with_unit(column, family.key, family.key_unit, choices)


def _figures(table: Table, key: Column) -> list[Row]:
    heads = table.header.cells if table.header else None
    rows = [
        row
        for row in table.rows
        if any(map(is_number, row.cells))
        and not (is_bare_total(row) or row.cells == heads or is_zero(row.at(key.index)))
    ]
    if not rows:
        raise EmptyTable
    return rows


def _beside(table: Table, name: str, choices: Choices) -> Column | None:
    """A column of lengths that may stand beside the levers."""
    found = table.columns_for(name, "m", choices)
    return only_one(found, name) if found else None


def _length(table: Table, row: Row, column: Column) -> float:
    """One program prints its trim as `0.000 (fixed)`."""
    cell = row.at(column.index)
    if isinstance(cell, str):
        row = Row(row.number, [*row.cells[: column.index], cell.removesuffix("(fixed)").strip()])
    return table.number(row, column, "m")


def _finished(
    table: Table,
    entries: list[tuple[Row, dict[str, Any]]],
    columns: list[Column],
    family: Family,
    choices: Choices,
) -> tuple[list[str], tuple[str, ...]]:
    """Gives each entry its trim, and levers about the baseline. `columns` end with a lever's.

    Returns what was done to the levers, and what was not read.
    """
    rows = [row for row, _ in entries]
    trim, pole = (_beside(table, name, choices) for name in (TRIM, ASSUMED_KG))
    for row, entry in entries if trim else ():
        entry[TRIM] = _length(table, row, trim) if trim else None
    heights = [_length(table, row, pole) for row in rows] if pole else []
    table.raise_faults()
    left = leftovers_of(table, {each.index for each in (*columns, trim, pole) if each}, rows)
    notes = heeded(left, choices)
    refuse_other_datums(heeded([*left, *choices.prose], choices), {"z"}, choices)
    refuse_other_density(left, choices)
    headings = [column.heading.text for column in columns]
    found = assumed_kg(table.sheet, notes, headings, heights, columns[-1].unit, choices)
    heights = found if isinstance(found, list) else [found] * len(rows)
    shift = choices.shift.get("z", 0.0)
    for (_, entry), height in zip(entries, heights, strict=True):
        if "draught" in entry:
            entry["draught"] += shift
        for point in entry[family.curve] if height + shift else ():
            point[1] = round(point[1] + (height + shift) * math.sin(math.radians(point[0])), 9)
    left = [each for each in left if not (any(heights) and states_a_height(each))]
    rises = " or ".join(f"{each + shift:g}" for each in sorted(set(heights))[:5] if each + shift)
    return [f"{rises} m × sin(heel) added to each lever"] * bool(rises), tuple(
        n.label for n in left
    )


def _read_wide(
    table: Table,
    angles: list[tuple[float, Column]],
    record: Shape,
    family: Family,
    choices: Choices,
) -> TableRead:
    key = _key_column(table, family, choices)
    rows = _figures(table, key)
    taken = {key.index, *(column.index for _, column in angles)}
    for index, heading in table.headings.items():
        if (
            index not in taken
            and not choices.ignores(heading.text)
            and _seems_an_angle(heading, family)
        ):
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
        name: found[0]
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
        marks = {n: as_text(row.at(c.index)) for n, c in flags.items() if row.at(c.index)}
        entries.append((row, entry | marks))
    columns = [key, *flags.values(), *(column for _, column in angles)]
    done, not_read = _finished(table, entries, columns, family, choices)
    read_as = (
        f"{len(entries)} curves at {len(angles)} angles, {family.key} from {key.heading} in "
        f"{key.unit or family.key_unit}, {family.curve} in {angles[0][1].unit or family.curve_unit}"
    )
    places = tuple(table.sheet.place(row) for row in rows)
    value = [entry for _, entry in entries]
    return TableRead(value, ", ".join([read_as, *done]), places=places, not_read=not_read)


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
    key = _key_column(table, family, choices)
    rows = _figures(table, key)
    heel = only_one(table.columns_for(HEEL, "deg", choices), HEEL)
    heel = table.with_unit(heel, HEEL, "deg", choices)
    lever = only_one(_levers(table, family, choices), family.curve)
    lever = table.with_unit(lever, family.curve, family.curve_unit, choices)
    table.require_aligned(rows, [key, heel, lever])
    entries: list[tuple[Row, dict[str, Any]]] = []
    for row in rows:
        point = [table.number(row, heel, "deg"), table.number(row, lever, family.curve_unit)]
        at = table.number(row, key, family.key_unit)
        entries.append((row, {family.key: at, family.curve: [point]}))
    done, not_read = _finished(table, entries, [key, heel, lever], family, choices)
    require_degrees([entry[family.curve][0][0] for _, entry in entries], bool(heel.unit))
    # A trim that changes with the heel is the vessel's answer to it, and marks no other table.
    points = {(entry[family.key], entry[family.curve][0][0]) for _, entry in entries}
    is_free = len(points) == len(entries) and len(
        {(e[family.key], e.get(TRIM)) for _, e in entries}
    ) > len({at for at, _ in points})
    curves: dict[tuple[float, float | None], dict[str, Any]] = {}
    places = []
    for row, entry in entries:
        if is_free:
            del entry[TRIM]
        if (curve := curves.setdefault((entry[family.key], entry.get(TRIM)), entry)) is entry:
            places.append(table.sheet.place(row))
        else:
            curve[family.curve] += entry[family.curve]
    read_as = (
        f"{len(curves)} curves, {family.key} from {key.heading}, {HEEL} from {heel.heading}, "
        f"{family.curve} from {lever.heading}"
    )
    not_read += ("the trim of each row",) * is_free
    value = list(curves.values())
    return TableRead(value, ", ".join([read_as, *done]), places=tuple(places), not_read=not_read)
