"""An xlsx workbook to sheets."""

import io
import re
import warnings
import zipfile
import zlib
from collections.abc import Iterator
from itertools import repeat
from typing import Any

from compliance.vessel.quantities.numerals import without_mark
from compliance.vessel.quantities.units import is_unit
from compliance.vessel.reading.limits import (
    MAX_CELLS,
    MAX_ROWS,
    MAX_SHEETS,
    MAX_TABLE_BYTES,
    MAX_UNZIPPED_BYTES,
    Unreadable,
    too_large,
    too_many,
)
from compliance.vessel.reading.tables.sheet import BadCell, Cell, Row, Sheet

_MAX_PARTS = 2000
_MAX_TAGS = 3 * MAX_CELLS
_MAX_TAGS_IN_OTHER_PARTS = 60_000  # styles and the like, which openpyxl holds whole
_CELL_TAG = re.compile(rb"<(?:\w{1,20}:)?(?:c|si)[\s/>]")
_FORMULA_TAG = re.compile(rb"<(?:\w{1,20}:)?f[\s/>]")
_NEVER_CALCULATED = re.compile(rb"""fullCalcOnLoad=["'](1|true)""")
_LITERAL = re.compile(r'"([^"]*)"|\\(.)')
_NO_RESULT = BadCell(
    "the formula has no stored result: open the workbook in a spreadsheet program and save it"
)


def read_workbook(data: bytes) -> list[Sheet]:
    """Hidden sheets are left out; hidden rows and columns are not."""
    if len(data) > MAX_TABLE_BYTES:
        raise too_large("the workbook", MAX_TABLE_BYTES)
    parts = _unpack(data)
    try:
        with warnings.catch_warnings(action="ignore"):  # of features that only styling needs
            return _read_sheets(parts)
    except Unreadable:
        raise
    except Exception:  # openpyxl raises whatever a damaged part happens to lead to
        raise Unreadable("this is not an .xlsx workbook, or it is damaged") from None


def _unpack(data: bytes) -> dict[str, bytes]:
    if data.count(b"PK\x01\x02") > _MAX_PARTS:
        raise too_many("parts in the workbook", _MAX_PARTS)
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            entries = archive.infolist()
            if sum(entry.file_size for entry in entries) > MAX_UNZIPPED_BYTES:
                raise too_large("the unpacked workbook", MAX_UNZIPPED_BYTES)
            parts = {}
            for entry in entries:
                if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                    raise zipfile.BadZipFile
                if entry.filename.endswith((".xml", ".rels")):
                    with archive.open(entry) as part:  # bounded, as the stated size may be a lie
                        parts[entry.filename] = part.read(entry.file_size)
    except Unreadable:
        raise
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OverflowError):
        raise Unreadable("the workbook is damaged or cut short") from None
    _check_size(parts)
    return parts


def _check_size(parts: dict[str, bytes]) -> None:
    grids = [part for name, part in parts.items() if re.search("sheets/|sharedStrings", name)]
    tags = sum(part.count(b"<") for part in parts.values())
    other_tags = tags - sum(part.count(b"<") for part in grids)
    attributes = sum(part.count(b"=") for part in parts.values())
    if tags > _MAX_TAGS or other_tags > _MAX_TAGS_IN_OTHER_PARTS or attributes > _MAX_TAGS:
        raise Unreadable("the workbook holds too much: copy the table into a new one")
    if sum(len(_CELL_TAG.findall(part)) for part in grids) > MAX_CELLS:
        raise too_many("cells in the workbook", MAX_CELLS)
    if any(b"<!DOCTYPE" in part or b"\0" in part[:100] for part in parts.values()):
        raise Unreadable("the workbook holds XML that no spreadsheet program writes")


def _read_sheets(parts: dict[str, bytes]) -> list[Sheet]:
    import openpyxl

    checked = io.BytesIO()
    with zipfile.ZipFile(checked, "w") as archive:
        for name, part in parts.items():
            archive.writestr(name, part)
    stored = openpyxl.load_workbook(checked, read_only=True, data_only=True, keep_links=False)
    if len(stored.worksheets) > MAX_SHEETS:
        raise too_many("sheets", MAX_SHEETS)
    written = None
    if any(_FORMULA_TAG.search(part) for part in parts.values()):
        written = openpyxl.load_workbook(checked, read_only=True, keep_links=False)
    # Some libraries store 0 for every formula, and ask the spreadsheet program to calculate.
    zero_is_stale = bool(_NEVER_CALCULATED.search(parts.get("xl/workbook.xml", b"")))
    sheets, visited = [], 0
    for index, worksheet in enumerate(stored.worksheets):
        if worksheet.sheet_state != "visible":
            continue
        formulas = _rows(written.worksheets[index]) if written else repeat(())
        rows = []
        for number, (cells, sources) in enumerate(zip(_rows(worksheet), formulas, strict=False), 1):
            visited += len(cells) or 1
            if number > MAX_ROWS or visited > 2 * MAX_CELLS:
                raise Unreadable("the workbook's cells are spread too widely")
            row = Row(number, list(map(_value, cells)))
            for column, source in enumerate(sources):
                if source.data_type == "f" and _lacks_result(cells[column], zero_is_stale):
                    row.cells[column] = _NO_RESULT
            while row.cells and row.cells[-1] is None:
                row.cells.pop()
            if row.cells:
                rows.append(row)
        sheets.append(Sheet(rows, name=worksheet.title))
    return sheets


def _rows(worksheet: Any) -> Iterator[Any]:
    worksheet.reset_dimensions()  # the stated extent is often wrong, and would cut rows off
    yield from worksheet.rows


def _lacks_result(cell: Any, zero_is_stale: bool) -> bool:
    if cell.value is None:
        return bool(cell.data_type != "str")  # a formula may give empty text
    return zero_is_stale and cell.value == 0


def _value(cell: Any) -> Cell:
    value = cell.value
    if value is None or isinstance(value, bool):
        return value
    if cell.data_type == "e":
        return BadCell(f"the cell holds the error {str(value)[:20]!r}")
    if isinstance(value, str):
        return value.strip() or None
    if not isinstance(value, int | float):
        return BadCell("the cell holds a date or a time: format it as a number and type it again")
    number_format = cell.number_format
    if number_format != "General":
        # What the cell shows is what its author means: 95 % for 0.95, or 1.2 t for 1.2.
        positive = number_format.partition(";")[0]
        if "%" in _LITERAL.sub("", positive):
            return f"{without_mark(value * 100)} %"
        unit = "".join(map("".join, _LITERAL.findall(positive))).strip()
        if unit != "-" and is_unit(unit):
            return f"{without_mark(value)} {unit}"
    return float(value)
