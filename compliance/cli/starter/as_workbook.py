"""A starter vessel as a workbook that `check` reads back."""

import io
import re
import textwrap
from collections.abc import Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.comments import Comment
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.page import PageMargins
from openpyxl.worksheet.properties import PageSetupProperties

from compliance.cli.starter.outline import ENTRY, Field
from compliance.errors import json_pointer
from compliance.reports.wording.printable import printable
from compliance.vessel.guidance import terms_in
from compliance.vessel.reading.formats.vessel_workbook import EMPTY_LIST, FIELDS_SHEET, HEADINGS

_BOLD = Font(name="Calibri", size=11, bold=True)
_TO_FILL = PatternFill("solid", fgColor="FFF8DC")
_GROUP = PatternFill("solid", fgColor="DDE6EE")
_WRAPPED = Alignment(wrap_text=True, vertical="top")
_WIDTHS = {"A": 50, "B": 22, "C": 9, "D": 100}
_LINE_HEIGHT = 14.5  # points
_HEELS = range(10, 100, 10)  # of the cross curves; a booklet's own may replace them
_LONGEST_SHEET_NAME = 31
_INTRODUCTION = (
    "Fill in the shaded cells and the other sheets, then run: keelcheck check FILE",
    "An empty cell is unknown. To give a figure in another unit, change the unit beside it.",
)


def starter_workbook(title: str, root: Field, hints: Sequence[str] = ()) -> bytes:
    book = Workbook()
    sheet: Any = book.active
    sheet.title = FIELDS_SHEET
    _append(sheet, [title])[0].font = Font(name="Calibri", size=13, bold=True)
    for line in _INTRODUCTION:
        _append(sheet, [line])
    _append_headings(sheet, list(HEADINGS))
    for hint in hints:
        _append_note(sheet, "Note", hint)
    for letter, width in _WIDTHS.items():
        sheet.column_dimensions[letter].width = width
    for child in root.ordered():
        _add(book, child)
    _append_words(sheet)
    _fit_heights(sheet)
    saved = io.BytesIO()
    book.save(saved)
    return saved.getvalue()


def _cell_text(text: str) -> str:
    return "\n".join(map(printable, text.split("\n")))


def _append(sheet: Any, values: list[Any]) -> list[Any]:
    sheet.append([_cell_text(value) if isinstance(value, str) else value for value in values])
    cells = list(sheet[sheet.max_row])
    for cell in cells:
        if cell.data_type == "f":  # a user's own pack may describe an input as "= ..."
            cell.data_type = "s"
    return cells


def _append_headings(sheet: Any, headings: list[str]) -> list[Any]:
    cells = _append(sheet, headings)
    for cell in cells:
        cell.font, cell.fill = _BOLD, _GROUP
    sheet.freeze_panes = f"A{sheet.max_row + 1}"
    _set_up_to_print(sheet)
    return cells


def _set_up_to_print(sheet: Any) -> None:
    """One page wide, with the headings on every page."""
    sheet.print_title_rows = f"{sheet.max_row}:{sheet.max_row}"
    sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    sheet.page_setup.orientation, sheet.page_setup.paperSize = "landscape", sheet.PAPERSIZE_A4
    sheet.page_setup.fitToHeight = 0
    sheet.page_margins = PageMargins(left=0.4, right=0.4, top=0.7, bottom=0.4, header=0.3)
    sheet.print_options.gridLines = True
    sheet.oddHeader.left.text, sheet.oddHeader.right.text = "&A", "Page &P of &N"


def _fit_heights(sheet: Any) -> None:
    """Not every program makes room for wrapped text when it opens a file."""
    for cell in sheet["D"]:
        paragraphs = (cell.value or "").split("\n")
        width = _WIDTHS["D"] - (14 if cell.font.bold else 4)
        lines = sum(len(textwrap.wrap(paragraph, width)) for paragraph in paragraphs)
        sheet.row_dimensions[cell.row].height = 3 + _LINE_HEIGHT * max(lines, 1)


def _append_note(sheet: Any, subject: str, text: str) -> None:
    """With no value and no field, the row is passed over when the workbook is read."""
    cells = _append(sheet, [subject, None, None, text])
    cells[0].alignment, cells[3].alignment = Alignment(indent=2, vertical="top"), _WRAPPED


def _append_words(sheet: Any) -> None:
    if terms := terms_in(" ".join(cell.value or "" for cell in sheet["D"])):
        for cell in _append(sheet, ["Words used here", None, None, None]):
            cell.font, cell.fill = _BOLD, _GROUP
        for term in terms:
            _append_note(sheet, term.name, term.meaning)


def _add(book: Workbook, node: Field) -> None:
    sheet, shape, pointer = book[FIELDS_SHEET], node.shape, json_pointer(*node.steps)
    text, value, unit = node.explanation(), node.value, shape.unit or None
    columns: list[_Column] = []
    if node.steps == ("hull", "geometry"):
        pointer, text = f"{pointer}/file", f"{text} Write the file's name here."
    elif shape.kind in ("record", "mapping"):
        for cell in _append(sheet, [pointer, None, None, text]):
            cell.font, cell.fill, cell.alignment = _BOLD, _GROUP, _WRAPPED
        for child in node.ordered():
            _add(book, child)
        return
    elif shape.kind == "curve":
        table = [("heel", "deg", None), (node.name, shape.unit, node)]
        value, unit = _add_table(book, node.steps, table), None
        text = f"{text.rstrip('.')}. Use the sheet named here."
    elif entry := node.children.get(ENTRY):
        value = _add_table(book, node.steps, columns := _columns(entry, ""))
        text = f"{text.rstrip('.')}. Use the sheet named here, or write {EMPTY_LIST}."
    cells = _append(sheet, [pointer, value, unit, "\n".join([text, *node.meanings()])])
    cells[1].fill = _TO_FILL
    for cell in cells:
        cell.alignment = Alignment(horizontal="left", vertical="top", wrap_text=True)
    _offer_choices(sheet, node, cells[1].coordinate)
    if pointer.endswith("/geometry/file"):
        _add(book, node.child("units"))
    for name, _, column in columns:
        if column and name != "name":
            _append_note(sheet, f"column {name}", column.explanation())


_Column = tuple[str, str, Field | None]


def _columns(entry: Field, prefix: str) -> list[_Column]:
    columns: list[_Column] = []
    for child in entry.ordered():
        if child.shape.kind == "record":
            columns += _columns(child, f"{prefix}{child.name}.")
        elif child.name == "kn":
            columns += [(f"KN {heel}°", child.shape.unit, None) for heel in _HEELS]
        elif child.shape.kind != "curve" and ENTRY not in child.children:
            columns.append((prefix + child.name, child.shape.unit, child))
    return columns


def _add_table(book: Workbook, steps: tuple[str, ...], columns: list[_Column]) -> str:
    words = " ".join(steps[1:] if len(steps) > 2 else steps[-1:])
    title = re.sub(r"[^\w -]", "", words).replace("_", " ")[: _LONGEST_SHEET_NAME - 2].strip()
    sheet = book.create_sheet(title.capitalize())
    headings = [f"{name} ({unit})" if unit else name for name, unit, _ in columns]
    for cell, (_, _, node) in zip(_append_headings(sheet, headings), columns, strict=True):
        sheet.column_dimensions[cell.column_letter].width = max(
            28 if cell.value == "name" else 12, len(cell.value) + 4
        )
        if node:
            cell.comment = Comment(printable(node.explanation()), "Keelcheck", 120, 300)
            _offer_choices(sheet, node, f"{cell.column_letter}2:{cell.column_letter}10001")
    if len(columns) < 6:
        sheet.page_setup.orientation = "portrait"
    return str(sheet.title)


def _offer_choices(sheet: Any, node: Field, cells: str) -> None:
    choices = ("yes", "no") if node.shape.kind == "flag" else node.shape.choices
    listed = ",".join(map(str, choices))
    # Excel takes a list of at most 255 characters.
    if len(choices) > 1 and len(listed) <= 255 and re.fullmatch(r"[\w ,.-]+", listed):
        validation = DataValidation(type="list", formula1=f'"{listed}"', allow_blank=True)
        validation.add(cells)
        sheet.add_data_validation(validation)
