"""Tables of a pack: looked up by keys, or interpolated."""

import itertools
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from compliance.errors import nearest_hint
from compliance.language.evidence import LEVELS, NO_RULE, Mark, rank_of
from compliance.language.files.sections import Place, Section
from compliance.language.formulas.types import Type, measured, type_of_constant
from compliance.language.unknown import Unknown, less

ONLY_COLUMN = "value"


@dataclass(frozen=True)
class KeyedTable:
    id: str
    title: str
    place: Place
    source: Section  # as written, for reference pages
    refuses_unknown_keys: bool
    keys: tuple[str, ...]
    columns: dict[str, Type]
    rows: dict[tuple[Any, ...], dict[str, tuple[Any, int]]]  # each cell with its evidence rank
    marks: dict[str, Mark] = field(default_factory=dict)

    def look_up(self, key: tuple[Any, ...], column: str) -> tuple[Any, int]:
        value, rank = self.rows.get(key, {}).get(column, (None, rank_of("mathematics")))
        if value is None:
            cause = f"no figure is known for {describe_key(key)} in: {self.title}"
            return Unknown([cause]), rank
        return value, rank

    def weakest(self, column: str) -> int:
        return max((cells[column][1] for cells in self.rows.values()), default=NO_RULE)


@dataclass(frozen=True)
class InterpolatedTable:
    id: str
    title: str
    place: Place
    source: Section
    holds_outside: bool
    has_steps: bool
    argument: Type
    columns: dict[str, Type]
    xs: tuple[float, ...]
    ys: tuple[float, ...]
    rank: int
    marks: dict[str, Mark] = field(default_factory=dict)

    def look_up(self, key: tuple[Any, ...], _column: str) -> tuple[Any, int]:
        (x,) = key
        xs, ys = self.xs, self.ys
        if not self.holds_outside and (less(x, xs[0]) or less(xs[-1], x)):
            cause = f"{x:g} is outside {xs[0]:g} to {xs[-1]:g}, the range of: {self.title}"
            return Unknown([cause]), self.rank
        x = min(max(x, xs[0]), xs[-1])
        i = max(bisect_left(xs, x), 1)
        if self.has_steps:
            return ys[i] if less(xs[i - 1], x) else ys[i - 1], self.rank
        return ys[i - 1] + (ys[i] - ys[i - 1]) * (x - xs[i - 1]) / (xs[i] - xs[i - 1]), self.rank

    def weakest(self, _column: str) -> int:
        return self.rank


Table = KeyedTable | InterpolatedTable


def describe_key(key: tuple[Any, ...]) -> str:
    return ", ".join(f"{part:.6g}" if type(part) is float else str(part) for part in key)


def cell_name(table_id: str, key: tuple[Any, ...], column: str) -> str:
    return f"{table_id}({describe_key(key)})" + ("" if column == ONLY_COLUMN else f".{column}")


def build_table(table_id: str, source: Section) -> Table:
    return _keyed(table_id, source) if "rows" in source else _interpolated(table_id, source)


def _interpolated(table_id: str, source: Section) -> InterpolatedTable:
    xs, ys = (tuple(float(point[axis]) for point in source["points"]) for axis in (0, 1))
    if any(a >= b for a, b in itertools.pairwise(xs)):
        raise source.place_of("points").error(f"{table_id}: the points' first numbers must rise")
    columns = {ONLY_COLUMN: measured(source.get("unit", ""))}
    argument = measured(source.get("argument_unit", ""))
    heading = table_id, source["title"], source.place, source
    manner = source["outside"] == "hold", source.get("steps", False)
    rank = rank_of(source.get("evidence"))
    return InterpolatedTable(*heading, *manner, argument, columns, xs, ys, rank)


def _keyed(table_id: str, source: Section) -> KeyedTable:
    keys = tuple(source["by"])
    units = source.get("columns") or {ONLY_COLUMN: source.get("unit", "")}
    rows: dict[tuple[Any, ...], dict[str, tuple[Any, int]]] = {}
    for row in source["rows"]:
        check_row(table_id, row, keys, [*keys, *units, "evidence"])
        cells = {column: _cell(row, column, source.get("evidence")) for column in units}
        for key in itertools.product(*(_listed(row[name]) for name in keys)):
            if key in rows:
                raise row.place.error(f"{table_id}: two rows apply to {describe_key(key)}")
            if len(rows) > 20_000:
                raise row.place.error(f"{table_id}: the table has over 20000 combinations of keys")
            rows[key] = cells
    columns = {}
    for column, unit in units.items():
        filled = [cells[column][0] for cells in rows.values() if cells[column][0] is not None]
        kinds = {type_of_constant(value).kind for value in filled} or {"number"}
        if len(kinds) > 1:
            raise source.place.error(f"{table_id}: column {column!r} mixes {sorted(kinds)}")
        columns[column] = measured(unit) if kinds == {"number"} else Type(kinds.pop())
    refuses = source.get("unknown_key") == "error"
    return KeyedTable(table_id, source["title"], source.place, source, refuses, keys, columns, rows)


def _listed(key: Any) -> list[Any]:
    return key if isinstance(key, list) else [key]


def check_row(table_id: str, row: Section, keys: Sequence[str], allowed: list[str]) -> None:
    for name in keys:
        if name not in row:
            raise row.place.error(f"{table_id}: the row has no {name!r}")
    for name, content in row.items():
        if name not in allowed:
            raise row.place.error(f"{table_id}: no column {name!r}{nearest_hint(name, allowed)}")
        parts = _listed(content) if name in keys else [content]
        if name not in ("evidence", "reviewed") and any(
            isinstance(part, list | dict) for part in parts
        ):
            raise row.place.error(f"{table_id}: {name!r} must be a number, text, true or false")


def _cell(row: Section, column: str, table_evidence: str | None) -> tuple[Any, int]:
    level = row.get("evidence", table_evidence)
    if isinstance(level, dict):
        level = level.get(column, table_evidence)
    if level not in (None, "mathematics", *LEVELS):
        raise row.place.error(f"evidence must be one of {', '.join(LEVELS[1:])}")
    value = row.get(column)
    return float(value) if type(value) is int else value, rank_of(level)
