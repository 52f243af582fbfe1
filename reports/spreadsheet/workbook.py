"""The export as a workbook. Rows go to disk as they come, so memory does not grow with them."""

import math
from typing import IO, Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.formatting.rule import CellIsRule
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter

from compliance.reports.spreadsheet.sheets import HEADINGS, Cell, Row, Sheets
from compliance.reports.wording.printable import printable

_ROWS_IN_A_SHEET = 1_048_575
_CHARACTERS_IN_A_CELL = 32_767
_WIDTHS = {"file": 30, "vessel": 26, "id": 28, "subject": 22, "title": 50, "missing": 40}
_WIDTHS |= {"notes": 50, "item": 24, "detail": 100, "condition": 24, "quantity": 56}
_COLOURED = ("verdict", "status", "outcome")
_COLOURS = {"pass": "E3F2E8", "fail": "F6C9C4", "unusable": "F6C9C4"}
_COLOURS |= {"missing": "FBE9B7", "incomplete": "FBE9B7"}
_AT_THE_TOP = Alignment(vertical="top")
_WRAPPED = Alignment(wrap_text=True, vertical="top")


class WorkbookExport:
    def __init__(self, file: IO[bytes]) -> None:
        self._file, self._workbook = file, Workbook(write_only=True)
        self._sheets = {name: _Sheet(self._workbook, name, name) for name in HEADINGS}

    def add(self, sheets: Sheets) -> None:
        for name, rows in sheets.items():
            for row in rows:
                if self._sheets[name].count == _ROWS_IN_A_SHEET:
                    self._sheets[name].finish()
                    number = 1 + sum(x.startswith(name) for x in self._workbook.sheetnames)
                    self._sheets[name] = _Sheet(self._workbook, name, f"{name} {number}")
                self._sheets[name].append(row)

    def close(self) -> None:
        for sheet in self._sheets.values():
            sheet.finish()
        self._workbook.save(self._file)


class _Sheet:
    def __init__(self, workbook: Workbook, kind: str, title: str) -> None:
        self._sheet: Any = workbook.create_sheet(title)
        self._names = [heading.lower() for heading in HEADINGS[kind]]
        self._wraps = kind == "Summary"
        self.count = 0
        self._sheet.freeze_panes = "A2"
        self._sheet.print_title_rows = "1:1"
        self._sheet.sheet_properties.pageSetUpPr.fitToPage = True
        setup = self._sheet.page_setup
        setup.orientation, setup.fitToHeight, setup.paperSize = "landscape", 0, 9  # A4
        for number, name in enumerate(self._names, 1):
            width = _WIDTHS.get(name, max(14, len(name) + 4))
            self._sheet.column_dimensions[get_column_letter(number)].width = width
        headings = [self._cell(heading, "") for heading in HEADINGS[kind]]
        for heading in headings:
            heading.font, heading.fill = (
                Font("Calibri", 11, bold=True),
                PatternFill("solid", "E9EEF3"),
            )
        self._sheet.append(headings)

    def append(self, row: Row) -> None:
        self.count += 1
        if self._wraps:  # not every program fits a row to its text when it opens the file
            lines = math.ceil(len(str(row[-1])) / (0.9 * _WIDTHS["detail"]))
            self._sheet.row_dimensions[self.count + 1].height = 15 * min(max(lines, 1), 20)
        self._sheet.append([self._cell(*each) for each in zip(row, self._names, strict=True)])
        self._sheet.row_dimensions.pop(self.count + 1, None)

    def _cell(self, value: Cell, column: str) -> Any:
        if isinstance(value, float):
            cell = WriteOnlyCell(self._sheet, value)
            cell.number_format = "0.0%" if column == "utilisation" else _digits_shown(value)
            return cell
        if not isinstance(value, str):
            return value
        cell = WriteOnlyCell(self._sheet, printable(value)[:_CHARACTERS_IN_A_CELL])
        if cell.data_type != "s":  # openpyxl took it for a formula or an error
            cell.data_type = "s"
            cell.quotePrefix = True
        if self._wraps:
            cell.alignment = _WRAPPED if column == "detail" else _AT_THE_TOP
        return cell

    def finish(self) -> None:
        last = self.count + 1
        self._sheet.auto_filter.ref = f"A1:{get_column_letter(len(self._names))}{last}"
        for number, name in enumerate(self._names, 1):
            if name in _COLOURED and self.count:
                letter = get_column_letter(number)
                for word, colour in _COLOURS.items():
                    fill = PatternFill(bgColor=colour)
                    rule = CellIsRule(operator="equal", formula=[f'"{word}"'], fill=fill)  # type: ignore[no-untyped-call]
                    self._sheet.conditional_formatting.add(f"{letter}2:{letter}{last}", rule)


def _digits_shown(value: float) -> str:
    """Four significant digits, so that a small margin never reads 0. The cell keeps them all."""
    if value.is_integer():
        return "0"
    decimals = min(12, 3 - math.floor(math.log10(abs(value))))
    return "0." + "0" * max(decimals, 1)
