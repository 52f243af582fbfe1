"""A grid of cells, from text or from a workbook."""

import re
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal, NamedTuple

from compliance.vessel.quantities import read_quantity
from compliance.vessel.quantities.numerals import Mark, mark_to_use, marks_shown, split_quantity
from compliance.vessel.quantities.units import is_unit
from compliance.vessel.reading.limits import MAX_CELLS

_MAY_BE_EITHER = re.compile(r"\d[.,，．]\d{3}(?!\d)")


@dataclass(frozen=True)
class BadCell:
    """A cell that holds no usable value. It is a fault only in a column that is read."""

    cause: str


Cell = str | float | bool | BadCell | None


class Row(NamedTuple):
    number: int
    cells: list[Cell]

    def at(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else None

    def filled(self) -> list[Cell]:
        return [cell for cell in self.cells if cell is not None]


def is_number(cell: Cell) -> bool:
    """A number, with or without a unit."""
    if not isinstance(cell, str):
        return type(cell) is float
    parts = split_quantity(cell)
    return parts is not None and (not parts[1] or is_unit(parts[1]))


def is_zero(cell: Cell) -> bool:
    if not isinstance(cell, str):
        return type(cell) is float and cell == 0
    parts = split_quantity(cell)
    return parts is not None and is_number(cell) and not parts[0].strip("+-0.,")


def as_text(cell: Cell) -> str:
    if isinstance(cell, BadCell):
        raise ValueError(cell.cause)
    if isinstance(cell, bool):
        return str(cell).lower()
    return f"{cell:.15g}" if isinstance(cell, float) else cell or ""


@dataclass(frozen=True)
class Sheet:
    rows: list[Row]  # empty rows are left out
    name: str | None = None  # in a workbook
    separator: str | None = None  # in text
    decimal: Mark | None = None  # if the vessel states it
    turned_from: "Sheet | None" = None
    is_hidden: bool = False  # its rows are not read

    @cached_property
    def size(self) -> int:
        return sum(len(row.cells) for row in self.rows)

    @cached_property
    def mark(self) -> Mark | Literal["unsettled"] | None:
        if self.decimal:
            return self.decimal
        cells = (cell for row in self.rows for cell in row.cells)
        shown = marks_shown(cell for cell in cells if isinstance(cell, str) and is_number(cell))
        # Semicolons come from the countries where 1.831 is a whole number.
        return mark_to_use(shown) or ("unsettled" if self.separator == ";" else None)

    def number(self, cell: Cell, unit: str, column_unit: str = "") -> float:
        if isinstance(cell, BadCell):
            raise ValueError(cell.cause)
        if cell is None:
            raise ValueError("the cell is empty, and an empty cell is never taken as zero")
        needs_mark = isinstance(cell, str) and _MAY_BE_EITHER.search(cell)
        return read_quantity(cell, unit, self.mark if needs_mark else None, column_unit)

    def turned(self) -> "Sheet | None":
        """Columns as rows, for a table that runs across."""
        width = max((len(row.cells) for row in self.rows), default=0)
        if width * len(self.rows) > MAX_CELLS:
            return None
        columns = (Row(i + 1, [row.at(i) for row in self.rows]) for i in range(width))
        return replace(self, rows=[row for row in columns if row.filled()], turned_from=self)

    def place(self, row: Row, column: int | None = None) -> str:
        """Where a row or a cell is, as its author sees it."""
        word = "line" if self.name is None else "row"
        if self.turned_from is None:
            across = "" if column is None else f", column {self.column_name(column + 1)}"
            return f"{word} {row.number}{across}"
        down = "" if column is None else f"{word} {self.turned_from.rows[column].number}, "
        return f"{down}column {self.column_name(row.number)}"

    def column_name(self, number: int) -> str:
        if self.name is None:
            return str(number)
        letters = ""
        while number:
            number, letter = divmod(number - 1, 26)
            letters = chr(ord("A") + letter) + letters
        return letters
