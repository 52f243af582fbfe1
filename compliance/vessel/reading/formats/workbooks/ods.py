"""An OpenDocument spreadsheet to sheets.

It is read here because the libraries for it give a cell's value without its format, and an error
as an empty cell: 95 % would be 0.95.
"""

import io
import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element, ParseError

from defusedxml.ElementTree import iterparse

from compliance.vessel.reading import limits
from compliance.vessel.reading.formats.workbooks import cells
from compliance.vessel.reading.limits import Unreadable, too_many
from compliance.vessel.reading.tables.sheet import Cell, Row, Sheet

_OFFICE, _STYLE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "style", "table", "text")
)
_CALC = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"
_AROUND_A_NUMBER = re.compile(r"([^\d(−-]*)[(−-]?[\d\s.,'’]*\d(?:E[+-]?\d+)?\)?(.*)", re.S)
_SPACES = (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break")


def read_ods(content: bytes) -> list[Sheet]:
    try:
        sheets = list(_sheets(content))
    except Unreadable:
        raise
    except (ParseError, ValueError, LookupError, RecursionError):
        raise Unreadable("the OpenDocument workbook is damaged") from None
    if not sheets or b"spreadsheet" not in content:
        raise Unreadable("this is an OpenDocument file, but not a spreadsheet")
    return sheets


def _sheets(content: bytes) -> Iterator[Sheet]:
    hidden, rows, number, count, sheets = set(), list[Row](), 0, 0, 0
    for _, element in iterparse(io.BytesIO(content)):
        if element.tag == f"{_TABLE}table-row":
            filled, repeats = _cells(element), _repeats(element, "rows")
            count += len(filled) * repeats
            if count > 2 * limits.MAX_CELLS or (filled and number + repeats > limits.MAX_ROWS):
                raise Unreadable("the workbook's cells are spread too widely")
            rows += [Row(number + i + 1, list(filled)) for i in range(repeats if filled else 0)]
            number += repeats
            element.clear()
        elif element.tag == f"{_TABLE}table":
            if (sheets := sheets + 1) > limits.MAX_SHEETS:
                raise too_many("sheets", limits.MAX_SHEETS)
            name = element.get(f"{_TABLE}name", "")[:200]
            is_hidden = element.get(f"{_TABLE}style-name", "") in hidden
            yield Sheet([] if is_hidden else rows, name, is_hidden=is_hidden)
            rows, number = [], 0
        elif element.tag == f"{_STYLE}style" and _hides(element):
            hidden.add(element.get(f"{_STYLE}name"))


def _hides(style: Element) -> bool:
    return any(each.get(f"{_TABLE}display") == "false" for each in style)


def _repeats(element: Element, of: str) -> int:
    return max(int(element.get(f"{_TABLE}number-{of}-repeated", 1)), 1)


def _cells(row: Element) -> list[Cell]:
    filled: list[Cell] = []
    column = 0
    for element in row:
        repeats = _repeats(element, "columns")
        # A cell that a merge covers may still hold what it held before.
        value = _value(element) if element.tag == f"{_TABLE}table-cell" else None
        if value is not None:
            if column + repeats > limits.MAX_COLUMNS:
                raise too_many("columns", limits.MAX_COLUMNS)
            filled += [None] * (column - len(filled)) + [value] * repeats
        column += repeats
    return filled


def _value(cell: Element) -> Cell:
    shown = "\n".join(_text(each) for each in cell if each.tag == f"{_TEXT}p").strip()
    kind, has_formula = cell.get(f"{_OFFICE}value-type"), f"{_TABLE}formula" in cell.attrib
    if cell.get(f"{_CALC}value-type") == "error" or (
        has_formula and shown.startswith(("#", "Err:"))
    ):
        return cells.error_cell(shown)
    if kind in ("date", "time"):
        return cells.DATE
    if kind == "boolean":
        return cell.get(f"{_OFFICE}boolean-value") == "true"
    if kind not in ("float", "percentage", "currency"):
        return cells.NO_RESULT if has_formula and kind is None and not len(cell) else shown or None
    value = float(cell.attrib[f"{_OFFICE}value"])
    if kind == "percentage":
        return cells.with_unit(value * 100, "%")
    around = _AROUND_A_NUMBER.fullmatch(shown[:80])
    return cells.with_unit(value, (around[1] + around[2]).strip() if around else "")


def _text(element: Element) -> str:
    inner = "".join(_text(each) + (each.tail or "") for each in element)
    return " " if element.tag in _SPACES else (element.text or "") + inner
