"""Puts each table and hull that a document names in its place, or else why it is `Unreadable`."""

from collections.abc import Mapping
from copy import copy
from functools import cached_property
from typing import TYPE_CHECKING, Any

from compliance.errors import json_pointer
from compliance.vessel.reading.fetching.folder import FileSource
from compliance.vessel.reading.limits import Unreadable
from compliance.vessel.reading.names import NOT_TEXT, Path, mapping_key, spelled
from compliance.vessel.reading.references import OwnSheet, SourceFile, file_named_in, holds_table
from compliance.vessel.shape import Shape
from compliance.vessel.validation import MAX_FAULTS

if TYPE_CHECKING:
    from compliance.vessel.reading.fetching.named_files import NamedFiles


class Fetcher:
    def __init__(self, files: FileSource | None) -> None:
        self.sources: list[SourceFile] = []
        self.places: dict[str, tuple[str, ...]] = {}  # of the entries that came from a table
        self.warnings: list[tuple[str, str]] = []
        self._files, self._failures = files, 0

    @cached_property
    def _named_files(self) -> "NamedFiles":
        from compliance.vessel.reading.fetching.named_files import NamedFiles

        return NamedFiles(self._files, self.sources)

    def fetch(self, given: Any, shape: Shape, path: Path = ()) -> Any:
        item = shape.item
        if self._failures > MAX_FAULTS or not (shape.fields or (item and item.fields)):
            return given
        if item and shape.kind == "list" and isinstance(given, list | tuple):
            return [self.fetch(each, item, (*path, i)) for i, each in enumerate(given)]
        if shape.kind == "list" or not isinstance(given, Mapping):
            return given
        if "content_base64" in shape.fields and (key := file_named_in(given)):
            return self._tried(self._named_files.hull, given, key, json_pointer(*path))
        whole = copy(given) if isinstance(given, dict) else dict(given)
        for key, value in given.items():
            name = mapping_key(str(key), path) if item else spelled(key, shape.fields)
            if type(value) in (float, int) or (field := item or shape.fields.get(name)) is None:
                continue
            if holds_table(field) and _stands_for_a_table(value):
                if error := self._tried(self._table, whole, key, shape, path):
                    whole[key] = error
            elif value is not None:
                whole[key] = self.fetch(value, field, (*path, name))
        return whole

    def _tried(self, read: Any, *arguments: Any) -> Any:
        try:
            return read(*arguments)
        except Unreadable as error:
            self._failures += 1
            return error

    def _table(self, whole: dict[Any, Any], key: str, record: Shape, path: Path) -> None:
        read = self._named_files.table(whole[key], spelled(key, record.fields), record, path)
        name = read.field or spelled(key, record.fields)
        home = next((each for each in whole if spelled(each, record.fields) == name), name)
        if home != key:
            if whole.get(home) is not None and str(whole[home]).strip():
                raise Unreadable(f"the table holds {name}, which is given as well")
            del whole[key]
        whole[home] = read.value
        self.places[json_pointer(*path, name)] = read.places
        self.warnings += [("total_disagrees", f"In {name}, {each}.") for each in read.wrong_totals]


def _stands_for_a_table(value: Any) -> bool:
    if isinstance(value, str):
        return bool(value.strip()) and not NOT_TEXT.search(value)
    return isinstance(value, Mapping | OwnSheet)
