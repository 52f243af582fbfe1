"""The files that a vessel names: its tables and its hull."""

import base64
import hashlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from compliance.errors import Fault, json_pointer
from compliance.vessel.reading import limits
from compliance.vessel.reading.fetching import loadcases
from compliance.vessel.reading.fetching.folder import FileSource
from compliance.vessel.reading.fetching.options import narrowed, options_of, texts_of, with_answers
from compliance.vessel.reading.fetching.spare_sheets import contradictions
from compliance.vessel.reading.formats.json_text import WithRepeatedKeys
from compliance.vessel.reading.limits import Unreadable, too_large, too_many
from compliance.vessel.reading.names import Path
from compliance.vessel.reading.references import (
    OwnSheet,
    SourceFile,
    WorkbookDocument,
    file_named_in,
)
from compliance.vessel.reading.tables import (
    Book,
    TableField,
    book_of_bytes,
    book_of_text,
    described,
    read_table,
    tables_in,
)
from compliance.vessel.reading.tables.layout import Choices, EmptyTable
from compliance.vessel.reading.tables.table_read import TableRead, joined

OWN_WORKBOOK, PASTED = "the vessel's workbook", "pasted text"

Part = tuple[Any, list[str]]  # a reference or an entry, and the conditions that it is given for


@dataclass
class _Opened:
    name: str
    book: Book
    digest: str
    sheets_read: set[str] = field(default_factory=set)
    first_source: SourceFile | None = None  # which names the sheets that nothing reads


class NamedFiles:
    """Reads each file once, and keeps the record of what was read."""

    def __init__(
        self,
        files: FileSource | None,
        vessel: Choices,
        conditions: list[str],
        document: Any,
        sources: list[SourceFile],
    ) -> None:
        """`vessel` holds what the document says of all its tables."""
        self.files, self.vessel, self.conditions = files, vessel, conditions
        self.sources = sources
        self._opened: dict[str, _Opened | Unreadable] = {}
        self._cells = 0
        if isinstance(document, WorkbookDocument):
            own = _Opened(OWN_WORKBOOK, document.book, _digest(document.data), {document.sheet})
            self._opened[""] = own
            read_as = f"workbook, sheet {document.sheet!r}: {len(document.places)} fields"
            self._record(own, "", TableRead(None, read_as, not_read=document.not_read))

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
        read_as = f"hull shape, {len(data):,} bytes"
        self.sources.append(_source(pointer, name, _digest(data), TableRead(None, read_as)))
        filename = name.replace("\\", "/").rpartition("/")[2]
        return rest | {"filename": filename, "content_base64": base64.b64encode(data).decode()}

    def table(self, parts: list[Part], field: TableField, path: Path) -> TableRead:
        """The table for a field of the record at `path`. A list may come in several parts."""
        owner = str(path[-1]) if path[-2:-1] == ("conditions",) else ""
        choices, at = replace(self.vessel, owner=owner), json_pointer(*path)
        reads = [r for part in parts for r in self._part(*part, field, choices, at, len(parts))]
        if len(reads) == 1:
            return reads[0]
        filled = [read for read in reads if read.value is not None]
        cases = loadcases.with_light_craft_once([read for read in filled if read.is_loadcase])
        return (
            joined([read for read in filled if not read.is_loadcase] + cases)
            if filled
            else reads[0]
        )

    def _part(
        self,
        given: Any,
        conditions: list[str],
        field: TableField,
        choices: Choices,
        at: str,
        parts: int,
    ) -> list[TableRead]:
        options: dict[str, Any] = {}
        if isinstance(given, OwnSheet):
            opened = self._open("")
            book = opened.book._replace(sheets=[given.sheet])
        elif isinstance(given, str):
            opened = self._pasted(given)
            book = opened.book
        elif isinstance(given, Mapping) and file_named_in(given):
            options = options_of(given, field)
            choices = with_answers(choices, options, field)
            opened = self._open(_file_name(options["file"]))
            book = opened.book
        elif parts > 1 or conditions:
            entry = TableRead([given], "", places=("",))
            return [self._assigned(entry, conditions)]
        else:
            raise Unreadable('expected a list, or a file as in {"file": "table.csv"}')
        prefix = f"{opened.name}, " if options else ""
        conditions = texts_of(options, "condition") or conditions
        try:
            if options.get("sheet") is not None:
                choices = replace(choices, prose=book.prose())
            reads = list(self._read(narrowed(book, options), field, choices, conditions, parts))
        except Unreadable as error:
            if isinstance(given, OwnSheet) and isinstance(error, EmptyTable):
                opened.sheets_read.add(given.sheet.name or "")
                return [TableRead(None, "")]  # a sheet that is not filled in says nothing
            raise _within(opened.name, error) if options else error from None
        for read in reads:
            if opened.name != PASTED or read.not_read:
                self._record(opened, f"{at}/{read.field or field.name}", read)
        return [read.within(prefix) for read in reads]

    def _read(
        self, book: Book, field: TableField, choices: Choices, conditions: list[str], parts: int
    ) -> Iterator[TableRead]:
        self._spend(book)
        if field.name != "weights":
            yield read_table(book, field, choices)
            return
        if not conditions and len(book.sheets) > 1:
            holding = tables_in(book, field, choices)
            named = [loadcases.condition_named(s.name or "", self.conditions) for s, _ in holding]
            if None not in named:
                for pair, name in zip(holding, named, strict=True):
                    yield self._assigned(described(book, *pair), [name or ""])
                return
        read = read_table(book, field, replace(choices, owner=conditions[0] if conditions else ""))
        if not conditions and not loadcases.says_when_aboard(read):
            of_sheet = loadcases.condition_named(read.sheets[0], self.conditions)
            is_alone = parts == len(self.conditions) == 1
            conditions = [of_sheet] if of_sheet else self.conditions if is_alone else []
        yield self._assigned(read, conditions)

    def _assigned(self, read: TableRead, conditions: list[str]) -> TableRead:
        if not conditions:
            return read
        return replace(loadcases.for_conditions(read, conditions), is_loadcase=True)

    def _pasted(self, text: str) -> _Opened:
        if "\n" not in text.strip() and "\r" not in text:
            example = text.strip()[:60] if "." in text else "table.csv"
            raise Unreadable(f'expected a list, or a file as in {{"file": "{example}"}}')
        return _Opened(PASTED, book_of_text(text), _digest(text.encode()))

    def _spend(self, book: Book) -> None:
        self._cells += sum(sheet.size for sheet in book.sheets)
        if self._cells > limits.MAX_CELLS_IN_ALL_TABLES:
            raise too_many("cells in all the tables", limits.MAX_CELLS_IN_ALL_TABLES)

    def _open(self, name: str) -> _Opened:
        if name not in self._opened:
            try:
                self._spend(Book([], ""))
                data = self._bytes(name)
                book = book_of_bytes(data)
                self._spend(book)
                self._opened[name] = _Opened(name, book, _digest(data))
            except Unreadable as error:
                self._opened[name] = _within(name, error)
        known = self._opened[name]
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

    def _record(self, opened: _Opened, pointer: str, read: TableRead) -> None:
        self.sources.append(source := _source(pointer, opened.name, opened.digest, read))
        opened.first_source = opened.first_source or source
        opened.sheets_read.update(read.sheets)

    def close(self, document: Mapping[Any, Any]) -> Iterator[Fault]:
        """Names the sheets that nothing read. Gives a fault for each that belies the vessel."""
        for name, opened in self._opened.items():
            if isinstance(opened, _Opened) and opened.first_source:
                opened.first_source["not_read"] += opened.book.unread(opened.sheets_read)
                spare = [
                    s for s in opened.book.sheets if s.name and s.name not in opened.sheets_read
                ]
                yield from contradictions(document, spare, name or None)


def _digest(data: bytes) -> str:
    return f"sha256:{hashlib.sha256(data).hexdigest()}"


def _source(pointer: str, name: str, digest: str, read: TableRead) -> SourceFile:
    unread = limits.at_most(read.not_read, limits.MAX_NAMED)
    return SourceFile(
        pointer=pointer, file=name, digest=digest, read_as=read.read_as, not_read=unread
    )


def _within(name: str, error: Unreadable) -> Unreadable:
    return Unreadable("\n".join(f"{name}: {line}" for line in str(error).split("\n")))


def _file_name(given: object) -> str:
    name = given.strip() if isinstance(given, str) else ""
    if not 0 < len(name) <= 200 or not name.replace("\u00a0", " ").isprintable():
        raise Unreadable("`file` must be a file's name, of at most 200 characters")
    return str(name)
