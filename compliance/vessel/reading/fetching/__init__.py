"""Puts each table and hull that a document names in its place, or else why it is `Unreadable`."""

from collections.abc import Mapping
from contextlib import suppress
from copy import copy
from functools import cached_property
from typing import TYPE_CHECKING, Any

from compliance.errors import Fault, json_pointer
from compliance.vessel.quantities import read_quantity
from compliance.vessel.reading.fetching.cad_hulls import with_cad_meshed
from compliance.vessel.reading.fetching.folder import FileSource
from compliance.vessel.reading.limits import Unreadable, at_most
from compliance.vessel.reading.names import NOT_TEXT, Path, mapping_key, spelled
from compliance.vessel.reading.references import (
    OwnSheet,
    SourceFile,
    WorkbookDocument,
    file_named_in,
    holds_table,
    may_name_a_file,
)
from compliance.vessel.shape import Shape, vessel_shape
from compliance.vessel.spelling import fold
from compliance.vessel.validation import MAX_FAULTS

if TYPE_CHECKING:
    from compliance.vessel.reading.fetching.named_files import NamedFiles, Part

_NAMED_IN_A_WARNING = 30


class Fetcher:
    """`whole` is the document with all that it names read in."""

    def __init__(self, document: Mapping[Any, Any], files: FileSource | None) -> None:
        self.sources: list[SourceFile] = []
        self.places: dict[str, tuple[str, ...]] = {}  # of the entries that came from a table
        self.warnings: list[tuple[str, str]] = []
        self.faults: list[Fault] = []
        self._document, self._files, self._failures = document, files, 0
        self._loadcases: list[Part] = []
        self._keys = {spelled(key, vessel_shape().fields): key for key in document}
        self.whole = self._fetch(self._without_loadcases(document), vessel_shape(), ())
        if isinstance(document, WorkbookDocument) or "_named_files" in vars(self):
            self.faults += self._named_files.close(self.whole)
        self.sources.sort(key=lambda source: source["pointer"])
        self.warnings += [_not_read(source) for source in self.sources if source["not_read"]]

    def _given(self, field: str) -> Any:
        return self._document[self._keys[field]] if field in self._keys else None

    @cached_property
    def _named_files(self) -> "NamedFiles":
        from compliance.vessel.reading.fetching.named_files import NamedFiles
        from compliance.vessel.reading.tables.layout import Choices

        vessel, conditions = Choices(), self._given("conditions")
        with suppress(ValueError):  # validation explains it
            vessel = Choices(density=read_quantity(self._given("table_density"), "kg/m³"))
        listed = conditions if isinstance(conditions, Mapping) else ()
        names = [mapping_key(str(name), ("conditions",)) for name in listed]
        return NamedFiles(self._files, vessel, names, self._document, self.sources)

    def _without_loadcases(self, document: Mapping[Any, Any]) -> Mapping[Any, Any]:
        """Weights that are given within a condition join the vessel's one list."""
        conditions = self._given("conditions")
        if not isinstance(conditions, dict):
            return document
        conditions = copy(conditions)
        for name, condition in list(conditions.items()):
            keys = condition if isinstance(condition, dict) else ()
            if key := next((k for k in keys if isinstance(k, str) and fold(k) == "weights"), None):
                conditions[name] = copy(condition)
                self._loadcases += [
                    (each, [str(name)]) for each in _listed(conditions[name].pop(key))
                ]
        whole = _copied(document)
        whole[self._keys["conditions"]] = conditions
        if self._loadcases:
            whole.setdefault(self._keys.get("weights", "weights"), None)
        return whole

    def _fetch(self, given: Any, shape: Shape, path: Path) -> Any:
        item = shape.item
        if self._failures > MAX_FAULTS or not may_name_a_file(shape):
            return given
        if item and shape.kind == "list" and isinstance(given, list | tuple):
            return [self._fetch(each, item, (*path, i)) for i, each in enumerate(given)]
        if shape.kind == "list" or not isinstance(given, Mapping):
            return given
        if "content_base64" in shape.fields:
            given = self._tried(self._hull, given, json_pointer(*path))
            if isinstance(given, Unreadable):
                return given
        whole = _copied(given)
        for key, value in given.items():
            name = mapping_key(str(key), path) if item else spelled(key, shape.fields)
            if (field := item or shape.fields.get(name)) is None:
                continue
            loadcases = self._loadcases if (*path, name) == ("weights",) else []
            if holds_table(field) and (loadcases or _stands_for_a_table(value, field)):
                parts = [(each, list[str]()) for each in _listed(value)] + loadcases
                if error := self._tried(self._table, parts, whole, key, shape, path):
                    whole[key] = error
            elif value is not None:
                whole[key] = self._fetch(value, field, (*path, name))
        return whole

    def _tried(self, read: Any, *arguments: Any) -> Any:
        try:
            return read(*arguments)
        except Unreadable as error:
            self._failures += 1
            return error

    def _hull(self, given: Mapping[Any, Any], pointer: str) -> Mapping[Any, Any]:
        if key := file_named_in(given):
            given = self._named_files.hull(given, key, pointer)
        return with_cad_meshed(given, pointer, self.sources)

    def _table(
        self, parts: list["Part"], whole: dict[Any, Any], key: str, record: Shape, path: Path
    ) -> None:
        from compliance.vessel.reading.tables import TableField

        asked = spelled(key, record.fields)
        first = self._named_files.table(parts, TableField(asked, record), path)
        if first.field not in (None, asked):
            del whole[key]
        for read in (first, first.beside) if first.beside else (first,):
            name = read.field or asked
            home = next((each for each in whole if spelled(each, record.fields) == name), name)
            if home != key and whole.get(home) is not None and str(whole[home]).strip():
                raise Unreadable(f"the table holds {name}, which is given as well")
            whole[home] = read.value
            self.places[json_pointer(*path, name)] = read.places
            self.warnings += [("total_disagrees", f"In {name}, {it}.") for it in read.wrong_totals]


def _not_read(source: SourceFile) -> tuple[str, str]:
    where = ", ".join(filter(None, (source["pointer"][1:].replace("/", " "), source["file"])))
    named = "; ".join(at_most(source["not_read"], _NAMED_IN_A_WARNING))
    return "not_read", f"In {where}, not read: {named}."


def _copied(given: Mapping[Any, Any]) -> dict[Any, Any]:
    """A copy keeps the evidence of repeated keys."""
    return copy(given) if isinstance(given, dict) else dict(given)


def _listed(given: Any) -> list[Any]:
    if isinstance(given, list | tuple):
        return list(given)
    return [given] if given or isinstance(given, Mapping) else []


def _stands_for_a_table(value: Any, field: Shape) -> bool:
    if isinstance(value, str):
        return bool(value.strip()) and not NOT_TEXT.search(value)
    if isinstance(value, list) and field.kind == "list":
        return any(isinstance(each, dict) and ("file" in each or "File" in each) for each in value)
    return isinstance(value, Mapping | OwnSheet)
