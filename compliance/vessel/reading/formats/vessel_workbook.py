"""A whole vessel as a workbook: a sheet of fields and values, and a sheet for each table."""

from typing import Any

from compliance.errors import Fault, InputError, json_pointer
from compliance.vessel.quantities.numerals import without_mark
from compliance.vessel.reading.formats.workbooks import read_workbook
from compliance.vessel.reading.limits import MAX_DEPTH, NotAVessel, Unreadable
from compliance.vessel.reading.references import OwnSheet, WorkbookDocument, holds_table
from compliance.vessel.reading.tables import Book, book_of_sheets, sheet_named
from compliance.vessel.reading.tables.headings import heading_of
from compliance.vessel.reading.tables.layout import Table
from compliance.vessel.reading.tables.leftovers import leftovers_of
from compliance.vessel.reading.tables.sheet import BadCell, Cell, Row, Sheet, as_text, is_number
from compliance.vessel.shape import Shape, vessel_shape
from compliance.vessel.spelling import by_spelling, fold
from compliance.vessel.validation import MAX_FAULTS

FIELDS_SHEET = "Vessel"
HEADINGS = ("Field", "Value", "Unit", "Description")
EMPTY_LIST = "none"


def document_of_workbook(data: bytes) -> WorkbookDocument:
    """Its tables are left in it as sheets, to be read with the rest of the document."""
    book = book_of_sheets(read_workbook(data))
    sheet, start, columns = _fields_sheet(book.sheets)
    document: dict[str, Any] = {}
    faults, places = [], {}
    for row in sheet.rows[start:]:
        pointer, value, unit = (row.at(column) for column in columns)
        if value is None and not (isinstance(pointer, str) and pointer.startswith("/")):
            continue  # a heading or a note
        steps: list[str] = []
        place = f"sheet {sheet.name!r}, row {row.number}"
        try:
            steps, shape = _follow(as_text(pointer))
            is_loadcase = steps[::2] == ["conditions", "weights"]
            _put(document, steps, _value(value, as_text(unit), shape, book, is_loadcase))
            places[json_pointer(*steps)] = place
        except ValueError as error:
            faults.append(Fault(json_pointer(*steps), f"{error} ({place})"))
    if faults:
        raise InputError(faults[:MAX_FAULTS])
    _drop_unfilled_geometry(document.get("hull"))
    whole = WorkbookDocument(_with_lists(document, vessel_shape()))
    whole.data, whole.book, whole.sheet, whole.places = data, book, sheet.name or "", places
    whole.not_read = _columns_not_read(sheet, start, columns)
    return whole


def _drop_unfilled_geometry(hull: Any) -> None:
    geometry = hull.get("geometry") if isinstance(hull, dict) else None
    sources = ("file", "content_base64", "offsets")
    if isinstance(geometry, dict) and not any(map(geometry.get, sources)):
        del hull["geometry"]


def _columns_not_read(sheet: Sheet, start: int, columns: list[int]) -> tuple[str, ...]:
    """Such as a second column of values. Rows with no value are the starter's own notes."""
    header, rows = sheet.rows[start - 1], sheet.rows[start:]
    headings = {i: heading_of(c) for i, c in enumerate(header.cells) if isinstance(c, str)}
    described = [i for i, text in enumerate(_folded(header)) if text == fold(HEADINGS[3])]
    left = leftovers_of(Table(sheet, headings, header, [], rows), [*columns, *described], rows)
    return tuple(f"sheet {sheet.name!r}, {each.label}" for each in left)


def _fields_sheet(sheets: list[Sheet]) -> tuple[Sheet, int, list[int]]:
    wanted, found = [fold(heading) for heading in HEADINGS[:3]], []
    for sheet in sheets:
        for position, row in enumerate(sheet.rows[:20]):
            if set(wanted) <= set(texts := _folded(row)):
                found.append((sheet, position + 1, [texts.index(each) for each in wanted]))
                break
    named = [each for each in found if fold(each[0].name or "") == fold(FIELDS_SHEET)]
    if len(named or found) == 1:
        return (named or found)[0]
    is_meant = found or any(fold(sheet.name or "") == fold(FIELDS_SHEET) for sheet in sheets)
    raise (Unreadable if is_meant else NotAVessel)(
        f"a vessel's workbook needs one sheet {FIELDS_SHEET!r}, headed Field, Value and Unit; "
        "`keelcheck new` writes one"
    )


def _folded(row: Row) -> list[str]:
    return [fold(cell) if isinstance(cell, str) else "" for cell in row.cells]


def _follow(pointer: str) -> tuple[list[str], Shape]:
    if not pointer.startswith("/") or pointer.count("/") > MAX_DEPTH:
        raise ValueError("a value needs its field beside it, such as /hull/length")
    steps, shape = [], vessel_shape()
    for escaped in pointer.split("/")[1:]:
        step = escaped.strip().replace("~1", "/").replace("~0", "~")
        step = by_spelling(shape.fields).get(fold(step), step)
        steps.append(step)
        shape = shape.item or shape.fields.get(step, Shape("object"))
    return steps, shape


def _value(cell: Cell, unit: str, shape: Shape, book: Book, is_loadcase: bool) -> Any:
    if isinstance(cell, BadCell):
        raise ValueError(cell.cause)
    if cell is None:
        return {} if shape.kind in ("record", "mapping") else None
    if shape.kind == "list" and fold(as_text(cell)) == EMPTY_LIST:
        return []
    if shape.kind == "flag" and cell in (0, 1, "0", "1"):  # as TRUE becomes in other formats
        return cell in (1, "1")
    if holds_table(shape) or is_loadcase:
        return OwnSheet(sheet_named(book, as_text(cell)))
    if unit and shape.kind in ("number", "object") and is_number(cell):
        # A cell that shows its own unit keeps it.
        if isinstance(cell, float):
            return cell if unit == shape.unit else f"{without_mark(cell)} {unit}"
        return f"{cell} {unit}" if as_text(cell)[-1].isdigit() else cell
    return int(cell) if isinstance(cell, float) and cell.is_integer() else cell


def _put(document: dict[str, Any], steps: list[str], value: Any) -> None:
    holder = document
    for step in steps[:-1]:
        holder = holder.setdefault(step, {})
        if not isinstance(holder, dict):
            raise ValueError(f"{step} already has a value of its own")
    if value == {} and isinstance(holder.get(steps[-1]), dict):
        return
    if steps[-1] in holder:
        raise ValueError("the field is given more than once")
    holder[steps[-1]] = value


def _with_lists(node: Any, shape: Shape) -> Any:
    """Fields such as /openings/0/height are entries of a list."""
    if not isinstance(node, dict):
        return node
    inner = {
        key: _with_lists(value, shape.item or shape.fields.get(key, Shape("object")))
        for key, value in node.items()
    }
    if shape.kind == "list" and all(key.isdecimal() and len(key) < 6 for key in inner):
        return [inner[key] for key in sorted(inner, key=int)]
    return inner
