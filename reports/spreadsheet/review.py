"""The workbook in which a reviewer compares a pack with the standard: written, and read back."""

import datetime
import io
import re
import textwrap
from collections.abc import Mapping, Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.properties import PageSetupProperties

from compliance.engine.review.corrections import figures_in
from compliance.engine.review.drafting import Answer
from compliance.engine.review.items import Item, Review, sources_by_folder
from compliance.errors import KeelcheckError
from compliance.language.revising.definitions import Key
from compliance.reports.formulas import as_text, formula_text, symbol
from compliance.reports.wording.printable import printable
from compliance.vessel.reading.formats.workbooks import read_workbook
from compliance.vessel.reading.limits import Unreadable
from compliance.vessel.reading.tables.sheet import Cell, Row, Sheet
from compliance.vessel.reading.tables.sheet import as_text as cell_text
from compliance.vessel.spelling import YES_OR_NO, fold, quoted

AGREES, RIGHT, RIGHT_WHEN, COMMENT = (
    "Agrees",
    "Right figure or formula",
    "Right condition",
    "Comment",
)
ID, FINGERPRINT = "Id", "Fingerprint"
_WIDTHS = {
    "Clause": 9,
    "Start here": 20,
    "Rule": 36,
    "The pack has": 44,
    "Unit": 8,
    "Figures": 14,
    AGREES: 10,
    RIGHT: 26,
    "Applies when": 36,
    RIGHT_WHEN: 22,
    COMMENT: 22,
    "Evidence": 15,
    "Symbols": 50,
    "Note": 50,
    "Sources": 10,
    "Formula as typed": 44,
    ID: 34,
    FINGERPRINT: 14,
}
_HEADING = {
    "amends": "Pack",
    "edition": "Edition",
    "by": "Your body's name",
    "date": "Date (such as 2026-12-01)",
    "against": "The text that you compared it with",
}
_STEPS = (
    "Fill in the yellow cells above, and then those on the sheet Rules.",
    "Begin with the rows that name a boat under Start here: they decide that boat's verdict.",
    "Where the standard says the same as a row, its condition included, choose agrees.",
    "Where it differs, write the right figure. If the formula has several, say which, as in "
    "520 -> 500. Or copy Formula as typed, and change it.",
    "Leave a row empty if you have not compared it. A rule that has several rows is confirmed only "
    "when all of them are answered. Rows of mathematics need no answer.",
    "You may sort, filter and delete rows. Leave the columns Id and Fingerprint as they are.",
    "Then run: keelcheck rules amend review.xlsx -o amendment.yaml",
)
_AGREEMENTS = {"agrees", "agree", "agreed", "confirmed", "ok", "x", "✓", "✔", "1"}
_TO_FILL = PatternFill("solid", fgColor="FFF6CC")
_RULED = Border(bottom=Side("thin", color="BBBBBB"))
_BOLD = Font(name="Calibri", size=11, bold=True)
_WRAPPED = Alignment(wrap_text=True, vertical="top")


def printed_name(name: str) -> str:
    return as_text(symbol(name))


def review_workbook(
    review: Review, items: Sequence[Item], deciding: Mapping[Key, list[str]]
) -> bytes:
    book = Workbook()
    by_folder = sources_by_folder(review.original)
    sources = list(dict.fromkeys(text for texts in by_folder.values() for text in texts))
    _start_sheet(book.worksheets[0], review, sources)
    sheet = book.create_sheet("Rules")
    _append(sheet, list(_WIDTHS), bold=True)
    for item in items:
        own = by_folder.get(item.file.rpartition("/")[0]) or sources
        numbers = ", ".join(str(sources.index(text) + 1) for text in dict.fromkeys(own))
        cells = _cells(item) | {
            "Start here": ", ".join(deciding.get(item.key, ())),
            "Sources": numbers,
        }
        row = _append(sheet, [cells.get(heading, "") for heading in _WIDTHS])
        # Spreadsheet programs do not agree on fitting a row to its text when a file is opened.
        lines = max(len(textwrap.wrap(cells.get(h, ""), int(0.9 * w))) for h, w in _WIDTHS.items())
        sheet.row_dimensions[row[0].row].height = 4 + 14 * min(lines, 12)
        for cell, heading in zip(row, _WIDTHS, strict=True):
            cell.border = _RULED
            if heading in (AGREES, RIGHT, RIGHT_WHEN, COMMENT):
                cell.fill = _TO_FILL
    for number, width in enumerate(_WIDTHS.values(), 1):
        sheet.column_dimensions[get_column_letter(number)].width = width
    choice = DataValidation(type="list", formula1='"agrees"', allow_blank=True)
    column = get_column_letter(list(_WIDTHS).index(AGREES) + 1)
    choice.add(f"{column}2:{column}{len(items) + 2}")
    sheet.add_data_validation(choice)
    sheet.freeze_panes, sheet.auto_filter.ref, sheet.print_title_rows = (
        "D2",
        sheet.dimensions,
        "1:1",
    )
    sheet.print_area = (
        f"A1:{get_column_letter(list(_WIDTHS).index('Evidence') + 1)}{len(items) + 1}"
    )
    for each in book.worksheets:
        each.page_setup.orientation, each.page_setup.fitToHeight = "landscape", 0
        each.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def _start_sheet(sheet: Any, review: Review, sources: list[str]) -> None:
    pack, sheet.title = review.pack, "Start here"
    _append(sheet, ["Review of", pack.title], bold=True)
    known = {"amends": pack.id, "edition": pack.edition}
    for key, label in _HEADING.items():
        row = _append(sheet, [label, known.get(key, "")])
        if key not in known:
            row[1].fill = _TO_FILL
    for title, lines in (("How to review", _STEPS), ("Sources of the pack", sources)):
        _append(sheet, [""])
        _append(sheet, [title], bold=True)
        for number, line in enumerate(lines, 1):
            row = _append(sheet, [str(number), line])
            sheet.row_dimensions[row[0].row].height = 4 + 14 * len(textwrap.wrap(line, 100))
    sheet.column_dimensions["A"].width, sheet.column_dimensions["B"].width = 36, 110


def _append(sheet: Any, texts: list[str], *, bold: bool = False) -> list[Any]:
    """All is text, so that no clause becomes a date and no title a formula."""
    number = 1 if sheet["A1"].value is None else sheet.max_row + 1
    row = [
        sheet.cell(number, column, printable(text) or None) for column, text in enumerate(texts, 1)
    ]
    for cell in row:
        cell.data_type, cell.number_format, cell.alignment = "s", "@", _WRAPPED
        if bold:
            cell.font = _BOLD
    return row


def _cells(item: Item) -> dict[str, str]:
    typed = "" if item.content is None else str(item.content)
    shown = typed
    if item.is_formula and typed:
        lead = f"{printed_name(item.key[1])} = " if item.key[0] == "values" else ""
        shown = lead + formula_text(typed)
    conditions = [formula_text(each) for each in (item.rule_when, item.when) if each]
    return {
        "Clause": item.clause,
        "Rule": item.title,
        "The pack has": shown or "no figure",
        "Unit": item.unit,
        "Figures": "; ".join(figures_in(typed)),
        "Applies when": "; and ".join(conditions),
        "Evidence": item.evidence,
        "Symbols": "; ".join(
            f"{printed_name(name)}: {text}" for name, text in item.symbols.items()
        ),
        "Note": item.note,
        "Formula as typed": typed if item.is_formula else "",
        ID: item.id,
        FINGERPRINT: item.reviewed,
    }


def read_review(data: bytes) -> tuple[dict[str, str], list[Answer]]:
    """The amendment's heading, as far as it is filled in, and the rows that were answered."""
    try:
        sheets = read_workbook(data)
    except Unreadable as error:
        raise KeelcheckError(str(error)) from None
    labels = {label: key for key, label in _HEADING.items()}
    heading: dict[str, str] = {}
    answers: list[Answer] = []
    faults: list[str] = []
    has_rules = False
    for sheet in sheets:
        header = next(
            (row for row in sheet.rows if ID in row.cells and FINGERPRINT in row.cells), None
        )
        if header:
            has_rules = True
            answers += _answers(sheet, header, faults)
        for row in () if header else sheet.rows:
            if (key := labels.get(str(row.at(0)))) and row.at(1) is not None:
                heading[key] = _heading_cell(key, row.at(1), faults)
    if not has_rules or not {"amends", "edition"} <= heading.keys():
        raise KeelcheckError("this is not a workbook that `keelcheck rules review` wrote")
    if faults:
        raise KeelcheckError("\n".join(faults))
    return heading, answers


def _heading_cell(key: str, cell: Cell, faults: list[str]) -> str:
    text = " ".join(cell_text(cell).split()) if isinstance(cell, str | float) else ""
    try:
        if key == "date" and (dotted := re.fullmatch(r"(\d\d?)\. ?(\d\d?)\. ?(\d{4})\.?", text)):
            return datetime.date(*map(int, dotted.groups()[::-1])).isoformat()
        return datetime.date.fromisoformat(text).isoformat() if key == "date" else text
    except ValueError:
        faults.append("write the date as text, in the form 2026-12-01, or leave it empty for today")
        return ""


def _answers(sheet: Sheet, header: Row, faults: list[str]) -> list[Answer]:
    wanted = (ID, FINGERPRINT, AGREES, RIGHT, RIGHT_WHEN, COMMENT)
    if lacking := [each for each in wanted if header.cells.count(each) != 1]:
        raise KeelcheckError(f"the sheet {sheet.name} must have the column {lacking[0]!r}, once")
    columns, answers = [header.cells.index(each) for each in wanted], []
    for row in (row for row in sheet.rows if row.number > header.number):
        try:
            name, reviewed, mark, right, when, comment = (
                cell_text(row.at(each)) for each in columns
            )
            agrees = fold(mark) in _AGREEMENTS or YES_OR_NO.get(fold(mark)) is True
            if mark and not agrees and not (right or when):
                raise ValueError(
                    f"it is marked {quoted(mark)}: choose agrees, or write what is right"
                )
            if comment and not (mark or right or when):
                raise ValueError("it has only a comment: answer it, or clear the comment")
        except ValueError as error:
            faults.append(f"row {row.number}: {error}")
            continue
        if agrees or right or when:
            answers.append(Answer(row.number, name, reviewed, agrees, right, when, comment))
    return answers
