"""Writes results as a CSV file or a workbook. Users' text never becomes a formula."""

import csv
import io
import re
from collections.abc import Iterable
from typing import IO, Protocol

from compliance.reports.spreadsheet.sheets import COLUMNS, Cell, Row, Sheets
from compliance.reports.wording.printable import printable

SUFFIXES = (".csv", ".xlsx")

# Where Excel splits at semicolons, what follows one starts a cell of its own.
_FORMULA_START = re.compile(r'(^|;)(?=[\s"]*[=+\-@＝＋－＠])')
# Text that a spreadsheet would take for a date, a time or a fraction, such as clause 6.3.3.
_LIKE_A_DATE = re.compile(r" *\d+[.,:/ -][\d.,:/ -]*")
_CLAUSE = COLUMNS.index("clause")


class Export(Protocol):
    def add(self, sheets: Sheets) -> None: ...

    def close(self) -> None: ...


def open_export(file: IO[bytes], suffix: str, decimal_comma: bool = False) -> Export:
    if suffix.lower() == ".csv":
        return CsvExport(file, decimal_comma=decimal_comma)
    from compliance.reports.spreadsheet.workbook import WorkbookExport

    return WorkbookExport(file)


class CsvExport:
    """The sheet of checks alone."""

    def __init__(self, file: IO[bytes], *, decimal_comma: bool = False) -> None:
        self._file, self._decimal_comma = file, decimal_comma
        file.write("\ufeff".encode())  # without it, Excel takes UTF-8 for a code page
        self._write([COLUMNS])

    def add(self, sheets: Sheets) -> None:
        self._write(sheets["Checks"])

    def _write(self, rows: Iterable[Row]) -> None:
        text = io.StringIO()
        cells = (list(map(_csv_cell, row)) for row in rows)
        if self._decimal_comma:
            csv.writer(text, delimiter=";").writerows(map(_with_decimal_commas, cells))
        else:
            csv.writer(text).writerows(cells)
        self._file.write(text.getvalue().encode())

    def close(self) -> None:
        self._file.flush()


def _csv_cell(cell: Cell) -> Cell:
    if isinstance(cell, bool):
        return str(cell).lower()
    return _FORMULA_START.sub(r"\1'", printable(cell)) if isinstance(cell, str) else cell


def _with_decimal_commas(row: Row) -> Row:
    cells: list[Cell] = []
    for column, cell in enumerate(row):
        if isinstance(cell, float):
            cell = f"{cell:.15g}".replace(".", ",").upper()
        elif isinstance(cell, str) and column == _CLAUSE and cell[:1].isdecimal():
            cell = f"§ {cell}"
        elif isinstance(cell, str) and _LIKE_A_DATE.fullmatch(cell[:40]):
            cell = f"'{cell}"
        cells.append(cell)
    return cells
