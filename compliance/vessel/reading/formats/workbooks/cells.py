"""A cell is what it shows, in any kind of workbook."""

import math
import re

from compliance.vessel.quantities.numerals import without_mark
from compliance.vessel.quantities.units import is_unit
from compliance.vessel.reading.tables.sheet import BadCell, Cell

_LITERAL = re.compile(r'"([^"]*)"|\\(.)')

DATE = BadCell("the cell holds a date or a time: format it as a number and type it again")
NO_RESULT = BadCell(
    "the formula has no stored result: open the workbook in a spreadsheet program and save it"
)


def error_cell(error: object) -> BadCell:
    return BadCell(f"the cell holds the error {str(error)[:20]!r}")


def as_formatted(value: float, number_format: str) -> Cell:
    """What the cell shows is what its author means: 95 % for 0.95, or 1.2 t for 1.2."""
    if number_format == "General":
        return float(value)
    positive = number_format.partition(";")[0]
    if "%" in _LITERAL.sub("", positive):
        return with_unit(value * 100, "%")
    return with_unit(value, "".join(map("".join, _LITERAL.findall(positive))).strip())


def with_unit(value: float, unit: str) -> Cell:
    if not math.isfinite(value):
        return error_cell(value)
    return f"{without_mark(value)} {unit}" if unit != "-" and is_unit(unit) else float(value)
