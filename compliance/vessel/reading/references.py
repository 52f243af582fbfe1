"""How a document points to a table or a file. The readers of tables load only when one does."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from typing_extensions import TypedDict

from compliance.vessel.shape import Shape
from compliance.vessel.spelling import fold

if TYPE_CHECKING:
    from compliance.vessel.reading.tables import Book
    from compliance.vessel.reading.tables.sheet import Sheet

_MAY_NAME_A_FILE: dict[int, tuple[Shape, bool]] = {}


class SourceFile(TypedDict):
    """A file that the vessel named, and how it was read."""

    pointer: str
    file: str
    digest: str
    read_as: str
    not_read: list[str]  # each sheet, column and line that it holds besides


def file_named_in(given: Mapping[Any, Any]) -> str | None:
    """The key under which a mapping names a file."""
    return next((key for key in given if isinstance(key, str) and fold(key) == "file"), None)


class OwnSheet:
    """A table on another sheet of the vessel's own workbook."""

    def __init__(self, sheet: "Sheet") -> None:
        self.sheet = sheet


class WorkbookDocument(dict[str, Any]):
    """A vessel that came as a workbook, and where each of its fields stood."""

    data: bytes
    book: "Book"
    sheet: str  # that of the fields
    places: dict[str, str]  # by JSON Pointer
    not_read: tuple[str, ...]


def may_name_a_file(shape: Shape) -> bool:
    """Whether a field within this one takes a table."""
    if id(shape) not in _MAY_NAME_A_FILE:
        inner = [shape.item] if shape.item else shape.fields.values()
        _MAY_NAME_A_FILE[id(shape)] = (
            shape,
            any(holds_table(f) or may_name_a_file(f) for f in inner),
        )
    return _MAY_NAME_A_FILE[id(shape)][1]


def holds_table(shape: Shape) -> bool:
    is_list_of_records = shape.kind == "list" and shape.item and shape.item.kind == "record"
    return shape.kind == "curve" or bool(is_list_of_records)
