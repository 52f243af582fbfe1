"""An xlsx workbook to sheets."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from itertools import repeat
from typing import Any

from compliance.vessel.reading.formats.workbooks.cells import (
    DATE,
    NO_RESULT,
    as_formatted,
    error_cell,
)
from compliance.vessel.reading.limits import (
    MAX_CELLS,
    MAX_ROWS,
    MAX_SHEETS,
    Unreadable,
    too_many,
)
from compliance.vessel.reading.tables.sheet import Cell, Row, Sheet

_FORMULA_TAG = re.compile(rb"<(?:\w{1,20}:)?f[\s/>]")
_NEVER_CALCULATED = re.compile(rb"""fullCalcOnLoad=["'](1|true)""")


def read_xlsx(parts: dict[str, bytes]) -> list[Sheet]:
    try:
        with warnings.catch_warnings(action="ignore"):  # of features that only styling needs
            return _read_sheets(parts)
    except Unreadable:
        raise
    except Exception:  # openpyxl raises whatever a damaged part happens to lead to
        raise Unreadable("this is not an .xlsx workbook, or it is damaged") from None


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
            sheets.append(Sheet([], worksheet.title, is_hidden=True))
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
                    row.cells[column] = NO_RESULT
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
        return error_cell(value)
    if isinstance(value, str):
        return value.strip() or None
    return as_formatted(value, cell.number_format) if isinstance(value, int | float) else DATE
