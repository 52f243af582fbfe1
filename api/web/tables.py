"""Pasted tables: how they were read, and a vessel's table as text to edit."""

import csv
import io
import json
from collections.abc import Iterator, Mapping
from typing import Any

from pydantic_core import from_json

from compliance.api.refusals import Refusal
from compliance.engine.library import PackLibrary
from compliance.vessel.reading import read_table_bytes, read_table_text
from compliance.vessel.reading.limits import MAX_CELLS
from compliance.vessel.validation import shape_at

_PREVIEW_ROWS = 200
_MOST_COLUMNS = 200
_LONGEST_HEADING = 200


class _NoGridError(Exception):
    """The rows are too many, or too unlike each other, to be laid out as cells."""


def read_table(_library: PackLibrary, given: str | bytes, pointer: str) -> dict[str, Any]:
    """The rows for the vessel, with the first of them as cells of text."""
    if isinstance(given, str):
        read = read_table_text(given, pointer)
    else:
        read = read_table_bytes(given, pointer)
    rows = list(map(_without_blanks, read["rows"]))
    try:
        headings, cells = _grid(rows[:_PREVIEW_ROWS], pointer)
    except _NoGridError:
        headings, cells = [], []
    return {**read, "rows": rows, "headings": headings, "cells": cells, "count": len(rows)}


def _without_blanks(row: Any) -> Any:
    if not isinstance(row, Mapping):
        return row
    parts = ((name, _without_blanks(part)) for name, part in row.items())
    return {name: part for name, part in parts if part not in (None, {})}


def json_as_text(_library: PackLibrary, body: bytes, pointer: str) -> str:
    try:
        rows = from_json(body)
    except ValueError:
        raise Refusal("expected the rows as JSON") from None
    return table_text(rows, pointer)


def table_text(rows: Any, pointer: str) -> str:
    """Tab-separated; empty if one row of cells cannot hold each entry without loss."""
    if not isinstance(rows, list) or not rows:
        return ""
    try:
        headings, cells = _grid(rows, pointer)
    except _NoGridError:
        return ""
    parts = (part for row in rows for _, part in _flattened(row))
    if any(isinstance(part, list) and not _is_names(part) for part in parts):
        return ""
    text = io.StringIO()
    lines = [headings, *cells] if headings and isinstance(rows[0], Mapping) else cells
    csv.writer(text, delimiter="\t", lineterminator="\n").writerows(lines)
    return text.getvalue()


def _is_names(parts: list[Any]) -> bool:
    return bool(parts) and all(isinstance(p, str) and not {",", ";"} & set(p) for p in parts)


def _grid(rows: list[Any], pointer: str) -> tuple[list[str], list[list[str]]]:
    records, names = list[dict[str, Any]](), dict[str, None]()
    for row in rows:
        records.append({})
        for name, part in _flattened(row):
            records[-1][name], names[name] = part, None
            if len(names) > _MOST_COLUMNS or len(names) * len(rows) > MAX_CELLS:
                raise _NoGridError
    headings = sorted(names, key=lambda name: name != "name")
    cells = [[_cell(record.get(name)) for name in headings] for record in records]
    return [_with_unit(heading, pointer) for heading in headings], cells


def _with_unit(heading: str, pointer: str) -> str:
    steps = pointer.split("/")[1:]
    if (table := shape_at(steps)).kind == "curve":
        unit = "deg" if heading == "heel" else table.unit
    else:
        unit = shape_at([*steps, 0, *heading.split(".")]).unit
    return f"{heading} ({unit})" if unit else heading


def _flattened(row: Any, prefix: str = "") -> Iterator[tuple[str, Any]]:
    if isinstance(row, Mapping):
        for name, part in row.items():
            if len(prefix) + len(name) > _LONGEST_HEADING:
                raise _NoGridError
            if isinstance(part, Mapping):
                yield from _flattened(part, f"{prefix}{name}.")
            elif part is not None:
                yield prefix + name, part
    elif isinstance(row, list | tuple) and len(row) == 2:
        yield from zip(("heel", "value"), row, strict=True)
    else:
        yield "value", row


def _cell(value: Any) -> str:
    if isinstance(value, list) and _is_names(value):
        return ", ".join(value)
    if isinstance(value, float):
        return f"{value:.15g}"
    return "" if value is None else value if isinstance(value, str) else json.dumps(value)
