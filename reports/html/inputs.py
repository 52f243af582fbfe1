"""The vessel's data as tables. They follow the model, so a new field needs nothing here."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from compliance.reports.formulas.symbols import in_words as name_in_words
from compliance.reports.html.tables import (
    PAGE_WIDTH,
    Cell,
    Row,
    Table,
    figure,
    right,
    side_by_side,
)
from compliance.reports.wording import counted, in_words, is_number, spaced
from compliance.reports.wording.digits import number, with_unit
from compliance.reports.wording.printable import shortened
from compliance.vessel.shape import Shape, vessel_shape

# These have a place of their own in the report.
_ELSEWHERE = ("format", "name", "builder", "description", "design_category", "crew_limit")
_ELSEWHERE_TOO = ("declarations", "confirmed", "conditions", "assess")
_ON_PAGE_ONE = ("hull", "propulsion", "sails")
_FIRST = ("masses", "weights", "tanks")
_MOST_ROWS = 150
_MOST_HEELS = 10
_MOST_IN_A_CELL = 600
_UNIT = re.compile(r"\(a number in (.+)\)$")
_UNKNOWN = Shape("object")


class Part(NamedTuple):
    heading: str
    tables: list[Table]
    note: str = ""


def input_parts(vessel: Mapping[str, Any], own: Mapping[str, str]) -> tuple[list[Part], list[Part]]:
    """What is aboard, and then the rest. `own` describes the packs' own inputs, by pointer."""
    shape = vessel_shape()
    aboard = [x for key in _FIRST if key in vessel for x in _parts(key, vessel[key], shape)]
    rest, loose = list[Part](), list[tuple[str, str]]()
    for key, value in vessel.items():
        if key in _ON_PAGE_ONE:
            value = {name: x for name, x in value.items() if isinstance(x, dict | list)}
        if key in (*_ELSEWHERE, *_ELSEWHERE_TOO, *_FIRST):
            continue
        if _is_a_table(value) or _holds_tables(key, value):
            rest += _parts(key, value, shape)
        else:
            loose += pairs_of({key: value}, shape)
    for pack, settings in vessel.get("assess", {}).items():
        for name, value in (settings or {}).items():
            if name not in ("option", "edition"):
                found = _UNIT.search(own.get(f"/assess/{pack}/{name}", ""))
                text = _in_a_cell(value, Shape("number", found[1] if found else ""))
                loose.append((f"{_label(name)} ({pack})", text))
    return aboard, rest + ([Part("Other data", [side_by_side(loose)])] if loose else [])


def _is_a_table(value: Any) -> bool:
    return isinstance(value, list) and bool(value) and isinstance(value[0], dict)


def _holds_tables(key: str, value: Any) -> bool:
    """The hull's offsets are no table for a reader: the hull is drawn instead."""
    return key != "hull" and isinstance(value, dict) and any(map(_is_a_table, value.values()))


def _parts(key: str, value: Any, holder: Shape) -> Iterator[Part]:
    shape = holder.fields.get(key, _UNKNOWN)
    if _is_a_table(value):
        yield _listed(key, value, shape.item or _UNKNOWN)
    elif isinstance(value, dict):
        plain = {name: part for name, part in value.items() if not _is_a_table(part)}
        if pairs := list(pairs_of(plain, shape)):
            yield Part(_label(key), [side_by_side(pairs, 3 if key == "masses" else 2)])
        for name in [name for name in value if name not in plain]:
            yield from _parts(name, value[name], shape)
    else:
        yield Part(_label(key), [], "None.")


def pairs_of(fields: Mapping[str, Any], shape: Shape, lead: str = "") -> Iterator[tuple[str, str]]:
    for name, value in fields.items():
        inner = shape.item or shape.fields.get(name, _UNKNOWN)
        if isinstance(value, dict):
            is_silent = name in ("load", "tests", "hull")
            yield from pairs_of(value, inner, lead if is_silent else f"{lead}{name}.")
        elif name in ("offsets", "content_base64"):
            yield _label(lead + name.removesuffix("_base64")), "in the embedded file"
        else:
            yield _label(lead + name), _in_a_cell(value, inner)


def _label(name: str) -> str:
    words = name_in_words(name)
    return words if len(words) == 1 else words[:1].upper() + words[1:]


def _in_a_cell(value: Any, shape: Shape, *, has_unit: bool = True) -> str:
    if is_number(value):
        return with_unit(number(value, significant=6), shape.unit if has_unit else "")
    if isinstance(value, dict):
        shapes = {name: shape.item or shape.fields.get(name, _UNKNOWN) for name in value}
        return ", ".join(f"{name_in_words(x)} {_in_a_cell(value[x], shapes[x])}" for x in value)
    if isinstance(value, list):
        if shape.kind == "curve":
            entries = (f"{number(heel)}°: {number(height)}" for heel, height in value)
        else:
            entries = (_in_a_cell(each, shape.item or _UNKNOWN) for each in value)
        return shortened("; ".join(entries), _MOST_IN_A_CELL) or "none"
    return spaced(value) if isinstance(value, str) else in_words(value)


def _listed(key: str, entries: Sequence[Mapping[str, Any]], shape: Shape) -> Part:
    """A field that most entries have gets a column, while there is room; the rest go below."""
    shown, shape = _with_a_column_for_each_heel(entries[:_MOST_ROWS], shape)
    counts = {name: sum(name in entry for entry in shown) for name in shape.fields}
    names = sorted((name for name in counts if counts[name]), key=_place)
    columns = [x for x in names if 2 * counts[x] >= len(shown) and shape.fields[x].kind != "record"]
    columns = columns or names[:1]
    while True:
        others = [name for name in names if name not in columns]
        table = _table(shown, shape, columns, others)
        if len(columns) <= 1 or sum(table.measured()[0]) <= 0.9 * PAGE_WIDTH:
            break
        columns.pop()
    left_out = counted(len(entries) - len(shown), "more row")
    note = f"Abridged: the embedded file has {left_out}." if entries[_MOST_ROWS:] else ""
    return Part(_label(key), [table], note)


def _with_a_column_for_each_heel(
    entries: Sequence[Mapping[str, Any]], shape: Shape
) -> tuple[Sequence[Mapping[str, Any]], Shape]:
    """Rows that each hold a short curve, as cross curves do, are one table."""
    name = next((name for name, field in shape.fields.items() if field.kind == "curve"), "")
    heels = sorted({heel for entry in entries for heel, _ in entry.get(name, ())})
    if not 0 < len(heels) <= _MOST_HEELS:
        return entries, shape
    keys = {heel: f"{name} at {heel:g}°".replace(".", ",") for heel in heels}
    fields = {
        **shape.fields,
        **dict.fromkeys(keys.values(), Shape("number", shape.fields[name].unit)),
    }
    rows = [
        {key: x for key, x in entry.items() if key != name}
        | {keys[heel]: height for heel, height in entry.get(name, ())}
        for entry in entries
    ]
    return rows, Shape("record", fields=fields)


def _place(name: str) -> int:
    return {"name": 0, "kind": 1, "zone": 1, "mass": 2, "capacity": 2}.get(name, 3)


def _table(
    entries: Sequence[Mapping[str, Any]], shape: Shape, columns: list[str], others: list[str]
) -> Table:
    def heading(name: str) -> Cell | str:
        field = shape.fields[name]
        text = _label(name) + (f" ({field.unit.replace('deg', '°')})" if field.unit else "")
        return right(text) if field.kind == "number" else text

    def cells(entry: Mapping[str, Any]) -> Iterator[Cell | str]:
        for name in columns:
            field = shape.fields[name]
            text = _in_a_cell(entry[name], field, has_unit=False) if name in entry else ""
            yield figure(text) if field.kind == "number" else text

    rows = []
    for entry in entries:
        rest = _in_a_cell({name: entry[name] for name in others if name in entry}, shape)
        rows.append(Row(list(cells(entry)), "opens" if rest else ""))
        if rest:
            rows.append(Row([Cell(rest, "subject aside", span=len(columns))], "further"))
    return Table(list(map(heading, columns)), rows, range(len(columns)))
