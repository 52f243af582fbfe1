"""Which column of a table holds which field of a record."""

from collections import Counter
from collections.abc import Iterator
from difflib import get_close_matches
from typing import NamedTuple

from compliance.vessel.quantities.units import convert, converts
from compliance.vessel.reading.limits import Unreadable
from compliance.vessel.reading.tables.datums import AXIS_OF, names_a_datum, unanswered
from compliance.vessel.reading.tables.layout import (
    Choices,
    Column,
    Table,
    how_to_choose,
    only_one,
)
from compliance.vessel.reading.tables.vocabulary import FSM, TRIM, names_of
from compliance.vessel.shape import Shape


class Leaf(NamedTuple):
    """A field that fits in one cell. One of a nested record has a path such as `profile.height`."""

    path: str
    shape: Shape
    short: str  # its last name, if that is enough to tell it from the others

    @property
    def unit(self) -> str | None:
        return self.shape.unit if self.shape.kind == "number" else None


def leaves_of(record: Shape) -> list[Leaf]:
    found = list(_paths(record, ""))
    uses = Counter(path.rpartition(".")[2] for path, _ in found)
    lasts = ((path, shape, path.rpartition(".")[2]) for path, shape in found)
    return [Leaf(path, shape, last if uses[last] == 1 else path) for path, shape, last in lasts]


def _paths(record: Shape, prefix: str) -> Iterator[tuple[str, Shape]]:
    for name, shape in record.fields.items():
        if shape.kind == "record":
            yield from _paths(shape, f"{prefix}{name}.")
        elif shape.kind in ("number", "text", "flag") or (shape.item and shape.item.kind == "text"):
            yield prefix + name, shape


def candidates_in(table: Table, leaves: list[Leaf], choices: Choices) -> dict[str, list[Column]]:
    """For each field, the columns that are headed as it. A column serves its closest field."""
    found = {}
    for leaf in leaves:
        columns = table.columns_for(leaf.path, leaf.unit, choices)
        if not columns and leaf.short != leaf.path and leaf.path not in choices.columns:
            columns = table.columns_for(leaf.short, leaf.unit, choices)
        found[leaf.path] = columns or _from_another_datum(table, leaf, choices)
    claimed = {c.index for columns in found.values() for c in columns if c.rank == 0}
    return {
        path: free
        for path, columns in found.items()
        if (free := [c for c in columns if c.rank == 0 or c.index not in claimed])
    }


def _from_another_datum(table: Table, leaf: Leaf, choices: Choices) -> list[Column]:
    """A column such as `LCG from midships`, once the vessel has said where that is."""
    if not (choices.shift or choices.reversed) or leaf.path in choices.columns:
        return []
    axis, names = AXIS_OF.get(leaf.path), names_of(leaf.path)
    return [
        Column(index, heading, unit, len(names))
        for index, heading in table.headings.items()
        if axis
        and heading.starts_with(names)
        and names_a_datum(heading.text, axis)
        and not unanswered(heading.text, axis, choices)
        and (unit := heading.any_unit_as("m")) is not None
    ]


def settle(
    table: Table, leaves: list[Leaf], candidates: dict[str, list[Column]], choices: Choices
) -> dict[str, Column]:
    """One column for each field that has any, with its unit."""
    columns = {}
    for leaf in leaves:
        if found := candidates.get(leaf.path):
            best = min(column.rank for column in found)
            # Of "Item" and "Description" either will do; of "Weight" and "Mass" only one is right.
            equals = [column for column in found if column.rank == best]
            columns[leaf.path] = only_one(equals if leaf.unit is None else found, leaf.path)
        elif choices.columns.get(leaf.path):
            text = choices.columns[leaf.path]
            raise Unreadable(f"no column of the right kind is headed {text!r}, for {leaf.path}")
    units = {f.path: f.unit for f in leaves if f.unit is not None and f.path in columns}
    unusual = tuple(
        stated
        for path, unit in units.items()
        if (stated := columns[path].unit) and convert(1, stated, unit) != 1
    )
    # Beside masses in tonnes, a moment is hardly in kg·m.
    masses = [unit for unit in unusual if converts(unit, "kg")]
    unusual += tuple(unit + arm for unit in masses for arm in ("·m", "·m/cm"))
    for path, unit in units.items():
        columns[path] = table.with_unit(columns[path], path, unit, choices, unusual)
    return columns


def refuse_near_misses(table: Table, absent: list[Leaf], used: set[int], choices: Choices) -> None:
    """A column that seems meant for a field which has none is asked about, not passed over."""
    spare = [heading for index, heading in table.headings.items() if index not in used]
    spare = [heading for heading in spare if not choices.ignores(heading.text)]
    for leaf in absent:
        if leaf.path in (*choices.columns, FSM, TRIM):  # these are looked for among the leftovers
            continue
        names = names_of(leaf.short, choices.is_electrical)
        own = [name for name, rank in names.items() if rank == 0]
        for heading in spare:
            keys = [reading.key for reading in heading.readings]
            if leaf.unit is not None and any(key in names for key in keys):
                raise Unreadable(f"{heading} cannot be {leaf.path}: {heading.why_not(leaf.unit)}")
            is_qualified = leaf.unit is not None and heading.starts_with(names)
            is_misspelt = any(get_close_matches(key, own, cutoff=0.82) for key in keys)
            if (is_qualified or is_misspelt) and heading.any_unit_as(leaf.unit) is not None:
                axis = AXIS_OF.get(leaf.path)
                doubt = unanswered(heading.text, axis, choices) if axis else None
                cure = f"{how_to_choose(leaf.path, heading)}, or null if there is none"
                raise Unreadable(
                    f"{heading} may or may not be {leaf.path} ({leaf.shape.description}): "
                    + (f"it {doubt[0]}, so {doubt[1]}" if doubt else cure)
                )
