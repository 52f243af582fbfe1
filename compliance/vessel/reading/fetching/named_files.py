"""The files that a vessel names: its tables and its hull."""

import base64
import hashlib
from collections.abc import Mapping
from typing import Any

from compliance.errors import json_pointer, nearest_hint
from compliance.vessel.reading import limits
from compliance.vessel.reading.fetching.folder import FileSource
from compliance.vessel.reading.formats.json_text import WithRepeatedKeys
from compliance.vessel.reading.limits import Unreadable, too_large, too_many
from compliance.vessel.reading.names import Path
from compliance.vessel.reading.references import OwnSheet, SourceFile, file_named_in
from compliance.vessel.reading.tables import (
    Book,
    TableField,
    book_of_bytes,
    book_of_text,
    read_table,
    sheet_named,
)
from compliance.vessel.reading.tables.layout import Choices, EmptyTable, TableRead
from compliance.vessel.reading.tables.sheet import Sheet
from compliance.vessel.shape import Shape
from compliance.vessel.spelling import by_spelling, fold, quoted

_OPTIONS = ("file", "sheet", "columns", "units", "decimal")


class NamedFiles:
    """Reads each file once, and keeps the record of what was read."""

    def __init__(self, files: FileSource | None, sources: list[SourceFile]) -> None:
        self.files, self.sources = files, sources
        self._books: dict[str, tuple[Book, bytes] | Unreadable] = {}
        self._cells = 0

    def hull(self, given: Mapping[Any, Any], key: str, pointer: str) -> dict[str, Any]:
        """The hull's geometry, with the file that it names under `key` embedded."""
        rest = {name: value for name, value in given.items() if name != key}
        if rest.keys() & {"filename", "content_base64"} or isinstance(given, WithRepeatedKeys):
            raise Unreadable("give each key once, and `file` without `filename` or its content")
        name = _file_name(given[key])
        try:
            data = self._bytes(name)
            if len(data) > limits.MAX_HULL_BYTES:
                raise too_large("the file", limits.MAX_HULL_BYTES)
        except Unreadable as error:
            raise _within(name, error) from None
        self.sources.append(_source(pointer, name, data, f"hull shape, {len(data):,} bytes"))
        filename = name.replace("\\", "/").rpartition("/")[2]
        return rest | {"filename": filename, "content_base64": base64.b64encode(data).decode()}

    def table(self, given: Any, name: str, record: Shape, path: Path) -> TableRead:
        """The table that is given for a field of the record at `path`."""
        field = TableField(name, record)
        owner = str(path[-1]) if path[-2:-1] == ("conditions",) else ""
        if isinstance(given, OwnSheet):
            return self._own_sheet(given.sheet, field)
        if isinstance(given, str):
            return self._pasted(given, field, owner)
        if file_named_in(given):
            return self._file(given, field, owner, json_pointer(*path))
        raise Unreadable('expected a list, or a file as in {"file": "table.csv"}')

    def _file(self, given: Mapping[Any, Any], field: TableField, owner: str, at: str) -> TableRead:
        options = _options(given)
        name = _file_name(options["file"])
        choices = Choices(
            _by_column(options, "columns", field), _by_column(options, "units", field), owner
        )
        try:
            book, data = self._book(name)
            read = self._read(_narrowed(book, options), field, choices)
        except Unreadable as error:
            raise _within(name, error) from None
        self.sources.append(_source(f"{at}/{read.field or field.name}", name, data, read.read_as))
        return read.within(f"{name}, ")

    def _pasted(self, text: str, field: TableField, owner: str) -> TableRead:
        if "\n" not in text.strip() and "\r" not in text:
            example = text.strip()[:60] if "." in text else "table.csv"
            raise Unreadable(f'expected a list, or a file as in {{"file": "{example}"}}')
        return self._read(book_of_text(text), field, Choices(owner=owner))

    def _own_sheet(self, sheet: Sheet, field: TableField) -> TableRead:
        """A sheet of the vessel's own workbook. One that is not filled in says nothing."""
        try:
            return self._read(Book([sheet], "workbook"), field, Choices())
        except EmptyTable:
            return TableRead(None, "")

    def _read(self, book: Book, field: TableField, choices: Choices) -> TableRead:
        self._spend(book)
        return read_table(book, field, choices)

    def _spend(self, book: Book) -> None:
        self._cells += sum(sheet.size for sheet in book.sheets)
        if self._cells > limits.MAX_CELLS_IN_ALL_TABLES:
            raise too_many("cells in all the tables", limits.MAX_CELLS_IN_ALL_TABLES)

    def _book(self, name: str) -> tuple[Book, bytes]:
        if name not in self._books:
            try:
                self._spend(Book([], ""))
                data = self._bytes(name)
                book = book_of_bytes(data)
                self._spend(book)
                self._books[name] = book, data
            except Unreadable as error:
                self._books[name] = error
        known = self._books[name]
        if isinstance(known, Unreadable):
            raise known
        return known

    def _bytes(self, name: str) -> bytes:
        if self.files is None:
            raise Unreadable("no file can be opened here: send it with the vessel, or paste it in")
        try:
            return self.files(name)
        except (FileNotFoundError, NotADirectoryError):
            raise Unreadable("there is no such file with the vessel") from None
        except OSError as error:
            raise Unreadable(f"it cannot be opened: {error.strerror or error}") from None


def _source(pointer: str, name: str, data: bytes, read_as: str) -> SourceFile:
    digest = f"sha256:{hashlib.sha256(data).hexdigest()}"
    return SourceFile(pointer=pointer, file=name, digest=digest, read_as=read_as)


def _within(name: str, error: Unreadable) -> Unreadable:
    return Unreadable("\n".join(f"{name}: {line}" for line in str(error).split("\n")))


def _file_name(given: object) -> str:
    name = given.strip() if isinstance(given, str) else ""
    if not 0 < len(name) <= 200 or not name.replace("\u00a0", " ").isprintable():
        raise Unreadable("`file` must be a file's name, of at most 200 characters")
    return str(name)


def _options(given: Mapping[Any, Any]) -> dict[str, Any]:
    options: dict[str, Any] = {}
    for key, value in given.items():
        name = fold(str(key))
        if name not in _OPTIONS:
            raise Unreadable(f"unknown field {quoted(str(key))}{nearest_hint(name, _OPTIONS)}")
        if name in options or isinstance(given, WithRepeatedKeys):
            raise Unreadable("a key beside `file` is given more than once")
        options[name] = value
    return options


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


def _narrowed(book: Book, options: dict[str, Any]) -> Book:
    sheets, name, decimal = book.sheets, options.get("sheet"), options.get("decimal")
    if name is not None:
        if not isinstance(name, str | int):
            raise Unreadable("`sheet` must be a sheet's name")
        sheets = [sheet_named(book, str(name))]
    if decimal is not None:
        if decimal not in (".", ","):
            raise Unreadable('`decimal` must be "." or ","')
        sheets = [Sheet(each.rows, each.name, each.separator, decimal) for each in sheets]
    return Book(sheets, book.kind)
