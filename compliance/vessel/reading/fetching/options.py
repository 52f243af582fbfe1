"""What a vessel may say beside `file`, to answer what a table leaves open."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from compliance.errors import nearest_hint
from compliance.vessel.model.particulars.geometry import read_axes
from compliance.vessel.quantities import read_quantity
from compliance.vessel.reading.formats.json_text import WithRepeatedKeys
from compliance.vessel.reading.limits import Unreadable
from compliance.vessel.reading.tables import Book, TableField, sheet_named
from compliance.vessel.reading.tables.layout import Choices
from compliance.vessel.reading.tables.vocabulary import key_of
from compliance.vessel.spelling import by_spelling, fold, quoted

_OF_ANY_TABLE = ("file", "sheet", "columns", "units", "decimal", "ignore")
_OF_POSITIONS = ("shift", "axes")
_OF_SOME = {"weights": ("condition", "items"), "cross_curves": ("assumed_kg", "shift")}
_MOST_TEXTS = 200


def options_of(given: Mapping[Any, Any], field: TableField) -> dict[str, Any]:
    is_placed = bool({"z", "km"} & set(field.column_names()))
    known = _OF_ANY_TABLE + _OF_POSITIONS * is_placed + _OF_SOME.get(field.name, ())
    spellings, options = by_spelling(known), dict[str, Any]()
    for key, value in given.items():
        name = spellings.get(fold(str(key)))
        if name is None:
            raise Unreadable(f"unknown field {quoted(str(key))}{nearest_hint(str(key), known)}")
        if name in options or isinstance(given, WithRepeatedKeys):
            raise Unreadable("a key beside `file` is given more than once")
        options[name] = value
    return options


def with_answers(choices: Choices, options: dict[str, Any], field: TableField) -> Choices:
    shift = options.get("shift") or {}
    if not isinstance(shift, Mapping) or not set(shift) <= set("xyz"):
        raise Unreadable("`shift` must give x, y or z, as in {z: 1.5}")
    assumed_kg = options.get("assumed_kg")
    return replace(
        choices,
        columns=_by_column(options, "columns", field),
        units=_by_column(options, "units", field),
        shift={axis: _length(by, "shift") for axis, by in shift.items()},
        reversed=_reversed(options.get("axes")),
        ignored=tuple(filter(None, map(key_of, texts_of(options, "ignore")))),
        items=frozenset(filter(None, map(key_of, texts_of(options, "items")))),
        assumed_kg=None if assumed_kg is None else _length(assumed_kg, "assumed_kg"),
    )


def texts_of(options: dict[str, Any], option: str) -> list[str]:
    given = options.get(option)
    texts = given if isinstance(given, list) else [] if given is None else [given]
    if len(texts) > _MOST_TEXTS or not all(isinstance(each, str | int) for each in texts):
        raise Unreadable(f"`{option}` must be text, or a list of up to {_MOST_TEXTS} texts")
    return [str(each)[:200] for each in texts]


def _length(given: object, option: str) -> float:
    try:
        return read_quantity(given, "m")
    except ValueError as error:
        raise Unreadable(f"`{option}`: {error}") from None


def _reversed(axes: object) -> frozenset[str]:
    if axes is None:
        return frozenset()
    try:
        directions = read_axes(str(axes)[:100])
    except ValueError as error:
        raise Unreadable(f"`axes`: {error}") from None
    if [axis for axis, _ in directions] != [0, 1, 2]:
        raise Unreadable("a table's `axes` are in the order x, y, z; exchange columns by `columns`")
    return frozenset("xyz"[axis] for axis, sign in directions if sign < 0)


def _by_column(options: dict[str, Any], option: str, field: TableField) -> dict[str, Any]:
    given, names = options.get(option) or {}, field.column_names()
    if not isinstance(given, Mapping) or isinstance(given, WithRepeatedKeys):
        raise Unreadable(f"`{option}` must give each field once, such as {names[-1]!r}")
    spellings, chosen = by_spelling(names), {}
    for key, text in given.items():
        name = spellings.get(fold(str(key)))
        if name is None:
            hint = nearest_hint(str(key), names)
            raise Unreadable(f"`{option}` names the unknown field {quoted(str(key))}{hint}")
        is_text = isinstance(text, str) and len(text) <= 200 and text.isprintable()
        if not is_text and not (text is None and option == "columns"):
            raise Unreadable(f"`{option}` must give text for {name}")
        chosen[name] = text
    return chosen


def narrowed(book: Book, options: dict[str, Any]) -> Book:
    sheets, name, decimal = book.sheets, options.get("sheet"), options.get("decimal")
    if name is not None:
        if not isinstance(name, str | int):
            raise Unreadable("`sheet` must be a sheet's name")
        sheets = [sheet_named(book, str(name))]
    if decimal is not None:
        if decimal not in (".", ","):
            raise Unreadable('`decimal` must be "." or ","')
        sheets = [replace(each, decimal=decimal) for each in sheets]
    return book._replace(sheets=sheets)
