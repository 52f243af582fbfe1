"""How a document points to a table or a file. The readers of tables load only when one does."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from typing_extensions import TypedDict

from compliance.vessel.shape import Shape
from compliance.vessel.spelling import fold

if TYPE_CHECKING:
    from compliance.vessel.reading.tables.sheet import Sheet


class SourceFile(TypedDict):
    """A file that the vessel named, and how it was read."""

    pointer: str
    file: str
    digest: str
    read_as: str


def file_named_in(given: Mapping[Any, Any]) -> str | None:
    """The key under which a mapping names a file."""
    return next((key for key in given if isinstance(key, str) and fold(key) == "file"), None)


class OwnSheet:
    """A table on another sheet of the vessel's own workbook."""

    def __init__(self, sheet: "Sheet") -> None:
        self.sheet = sheet


def holds_table(shape: Shape) -> bool:
    is_list_of_records = shape.kind == "list" and shape.item and shape.item.kind == "record"
    return shape.kind == "curve" or bool(is_list_of_records)
