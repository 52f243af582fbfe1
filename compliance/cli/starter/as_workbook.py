"""A starter vessel as a workbook that `check` reads back."""

import io
import re
from typing import Any

from openpyxl import Workbook
from openpyxl.comments import Comment
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.worksheet.datavalidation import DataValidation

from compliance.cli.starter.outline import ENTRY, Field
from compliance.errors import json_pointer
from compliance.reports.wording.printable import printable
from compliance.vessel.reading.formats.vessel_workbook import EMPTY_LIST, FIELDS_SHEET, HEADINGS

_BOLD = Font(bold=True)
_TO_FILL = PatternFill("solid", fgColor="FFF8DC")
_GROUP = PatternFill("solid", fgColor="DDE6EE")
_WIDTHS = {"A": 54, "B": 28, "C": 9, "D": 90}
_LONGEST_SHEET_NAME = 31
_INTRODUCTION = (
    "Fill in the shaded cells and the other sheets, then run: keelcheck check FILE",
    "An empty cell is unknown. To give a figure in another unit, change the unit beside it.",
)


def starter_workbook(title: str, root: Field) -> bytes:
    book = Workbook()
    sheet: Any = book.active
    sheet.title = FIELDS_SHEET
    _append(sheet, [title])[0].font = Font(bold=True, size=13)
    for line in _INTRODUCTION:
        _append(sheet, [line])
    _append_headings(sheet, list(HEADINGS))
    for letter, width in _WIDTHS.items():
        sheet.column_dimensions[letter].width = width
    for child in root.ordered():
        _add(book, child, (child.name,))
    saved = io.BytesIO()
    book.save(saved)
    return saved.getvalue()


def _append(sheet: Any, values: list[Any]) -> list[Any]:
    sheet.append([printable(value) if isinstance(value, str) else value for value in values])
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
    return cells


def _add(book: Workbook, node: Field, steps: tuple[str, ...]) -> None:
    sheet, shape, pointer = book[FIELDS_SHEET], node.shape, json_pointer(*steps)
    description, value, unit = shape.description, node.value, shape.unit or None
    if shape.kind in ("record", "mapping"):
        if node.name == "load":
            description += ". Put 0 for what is not carried"
        for cell in _append(sheet, [pointer, None, None, description]):
            cell.font, cell.fill = _BOLD, _GROUP
        for child in node.ordered():
            _add(book, child, (*steps, child.name))
        return
    if shape.kind == "curve":
        value, unit = (
            _add_table(book, steps, [("heel", "deg", None), (node.name, shape.unit, node)]),
            None,
        )
        description += ". They go on the sheet named here"
    elif entry := node.children.get(ENTRY):
        value = _add_table(book, steps, _columns(entry, ""))
        description += f". They go on the sheet named here; write {EMPTY_LIST} if there are none"
    cells = _append(sheet, [pointer, value, unit, description])
    cells[1].fill, cells[1].alignment = _TO_FILL, Alignment(horizontal="left")
    cells[3].alignment = Alignment(wrap_text=True, vertical="top")
    _offer_choices(sheet, node, cells[1].coordinate)


_Column = tuple[str, str, Field | None]


def _columns(entry: Field, prefix: str) -> list[_Column]:
    columns: list[_Column] = []
    for child in entry.ordered():
        if child.shape.kind == "record":
            columns += _columns(child, f"{prefix}{child.name}.")
        elif child.shape.kind != "curve" and ENTRY not in child.children:
            columns.append((prefix + child.name, child.shape.unit, child))
    return columns


def _add_table(book: Workbook, steps: tuple[str, ...], columns: list[_Column]) -> str:
    words = " ".join(steps[1:] if len(steps) > 2 else steps[-1:])
    title = re.sub(r"[^\w -]", "", words).replace("_", " ")[: _LONGEST_SHEET_NAME - 2].strip()
    sheet = book.create_sheet(title.capitalize())
    headings = [f"{name} ({unit})" if unit else name for name, unit, _ in columns]
    for cell, (_, _, node) in zip(_append_headings(sheet, headings), columns, strict=True):
        sheet.column_dimensions[cell.column_letter].width = max(16, len(cell.value) + 4)
        if node:
            cell.comment = Comment(printable(node.shape.description), "Keelcheck")
            _offer_choices(sheet, node, f"{cell.column_letter}2:{cell.column_letter}10001")
    return str(sheet.title)


def _offer_choices(sheet: Any, node: Field, cells: str) -> None:
    choices = ("yes", "no") if node.shape.kind == "flag" else node.shape.choices
    listed = ",".join(map(str, choices))
    # Excel takes a list of at most 255 characters.
    if len(choices) > 1 and len(listed) <= 255 and re.fullmatch(r"[\w ,.-]+", listed):
        validation = DataValidation(type="list", formula1=f'"{listed}"', allow_blank=True)
        validation.add(cells)
        sheet.add_data_validation(validation)
