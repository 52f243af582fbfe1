"""Results as a spreadsheet, one row to a check. Users' text never becomes a formula."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import IO, Any

from compliance.engine.result import Result
from compliance.errors import KeelcheckError
from compliance.reports.wording.printable import printable

Cell = str | float | bool | None
Row = Sequence[Cell]

_OF_THE_PACK = ("pack", "edition", "category", "option", "best_category")
_OF_THE_CHECK = (
    *("id", "subject", "title", "clause", "status", "actual", "actual_is", "comparator"),
    *("required", "unit", "margin", "utilisation", "evidence"),
)
COLUMNS = ("file", "vessel", "verdict", *_OF_THE_PACK, *_OF_THE_CHECK, "missing", "notes")

# Where Excel splits at semicolons, what follows one starts a cell of its own.
_FORMULA_START = re.compile(r'(^|;)(?=[\s"]*[=+\-@＝＋－＠])')
_ROWS_IN_A_SHEET = 1_048_575
_CHARACTERS_IN_A_CELL = 32_767
_WIDTHS = {"file": 24, "vessel": 28, "id": 28, "subject": 22, "title": 50, "missing": 40}


def export_rows(label: str, outcome: Result | KeelcheckError) -> Iterator[Row]:
    """Every vessel has at least one row, even one that could not be read."""
    if isinstance(outcome, KeelcheckError):
        yield [label, None, "unusable", *[None] * (len(COLUMNS) - 4), str(outcome)]
        return
    vessel = (label, outcome["vessel"].get("name"), outcome["verdict"])
    assessments: list[Any] = outcome["assessments"]
    for assessment in assessments:
        pack = [assessment[name] for name in _OF_THE_PACK]
        for check in assessment["checks"] or [{}]:
            lists = ("; ".join(check.get(name, ())) or None for name in ("missing", "notes"))
            yield [*vessel, *pack, *map(check.get, _OF_THE_CHECK), *lists]


class CsvExport:
    def __init__(self, file: IO[bytes]) -> None:
        self._file = file
        file.write("\ufeff".encode())  # without it, Excel takes UTF-8 for a code page
        self.add([COLUMNS])

    def add(self, rows: Iterable[Row]) -> None:
        text = io.StringIO()
        csv.writer(text).writerows(map(_csv_cell, row) for row in rows)
        self._file.write(text.getvalue().encode())

    def close(self) -> None:
        self._file.flush()


def _csv_cell(cell: Cell) -> Cell:
    if isinstance(cell, bool):
        return str(cell).lower()
    return _FORMULA_START.sub(r"\1'", printable(cell)) if isinstance(cell, str) else cell


class WorkbookExport:
    """Rows go to disk as they come, so memory does not grow with them."""

    def __init__(self, file: IO[bytes]) -> None:
        from openpyxl import Workbook
        from openpyxl.cell import WriteOnlyCell

        self._file, self._workbook, self._new_cell = file, Workbook(write_only=True), WriteOnlyCell
        self._start_sheet()

    def _start_sheet(self) -> None:
        from openpyxl.styles import Font
        from openpyxl.utils import get_column_letter

        count = len(self._workbook.worksheets)
        self._sheet: Any = self._workbook.create_sheet(f"Checks {count + 1}" if count else "Checks")
        self._sheet.freeze_panes = "A2"
        headings = [self._text(name) for name in COLUMNS]
        for number, (name, heading) in enumerate(zip(COLUMNS, headings, strict=True), 1):
            self._sheet.column_dimensions[get_column_letter(number)].width = _WIDTHS.get(name, 14)
            heading.font = Font(bold=True)
        self._sheet.append(headings)
        self._rows = 0

    def _text(self, text: str) -> Any:
        cell = self._new_cell(self._sheet, printable(text)[:_CHARACTERS_IN_A_CELL])
        if cell.data_type != "s":  # openpyxl took it for a formula or an error
            cell.data_type = "s"
            cell.quotePrefix = True
        return cell

    def add(self, rows: Iterable[Row]) -> None:
        for row in rows:
            if self._rows == _ROWS_IN_A_SHEET:
                self._start_sheet()
            self._sheet.append([self._text(c) if isinstance(c, str) else c for c in row])
            self._rows += 1

    def close(self) -> None:
        self._workbook.save(self._file)


Export = CsvExport | WorkbookExport
EXPORTS: dict[str, type[Export]] = {".csv": CsvExport, ".xlsx": WorkbookExport}
