"""A workbook of Excel 97 to 2003 to sheets."""

import io
from typing import Any

from compliance.vessel.reading import limits
from compliance.vessel.reading.formats.workbooks import cells
from compliance.vessel.reading.limits import Unreadable, too_many
from compliance.vessel.reading.tables.sheet import Cell, Row, Sheet


def read_xls(data: bytes) -> list[Sheet]:
    try:
        return _sheets(data)
    except Unreadable:
        raise
    except Exception:  # xlrd raises whatever a damaged record happens to lead to
        raise Unreadable(
            "the file is protected by a password, damaged, or an Office file that is no workbook: "
            "save it as plain .xlsx"
        ) from None


def _sheets(data: bytes) -> list[Sheet]:
    import xlrd

    book = xlrd.open_workbook(
        file_contents=data,
        logfile=io.StringIO(),
        formatting_info=True,
        on_demand=True,
        ragged_rows=True,
    )
    if book.nsheets > limits.MAX_SHEETS:
        raise too_many("sheets", limits.MAX_SHEETS)
    sheets, visited = [], 0
    for index in range(book.nsheets):
        sheet, rows = book.sheet_by_index(index), []
        visited += sum(map(sheet.row_len, range(sheet.nrows)))
        if visited > 2 * limits.MAX_CELLS:
            raise Unreadable("the workbook's cells are spread too widely")
        for number in range(0 if sheet.visibility else sheet.nrows):
            values = [_value(xlrd, book, cell) for cell in sheet.row(number)]
            while values and values[-1] is None:
                values.pop()
            rows += [Row(number + 1, values)] if values else []
        if len(rows) > limits.MAX_ROWS:
            raise too_many("rows", limits.MAX_ROWS)
        sheets.append(Sheet(rows, sheet.name, is_hidden=bool(sheet.visibility)))
        book.unload_sheet(index)
    return sheets


def _value(xlrd: Any, book: Any, cell: Any) -> Cell:
    match cell.ctype:
        case xlrd.XL_CELL_TEXT:
            return str(cell.value).strip() or None
        case xlrd.XL_CELL_NUMBER:
            shown_as = book.format_map.get(book.xf_list[cell.xf_index].format_key)
            return cells.as_formatted(
                cell.value, getattr(shown_as, "format_str", None) or "General"
            )
        case xlrd.XL_CELL_DATE:
            return cells.DATE
        case xlrd.XL_CELL_BOOLEAN:
            return bool(cell.value)
        case xlrd.XL_CELL_ERROR:
            return cells.error_cell(xlrd.error_text_from_code.get(cell.value))
    return None
