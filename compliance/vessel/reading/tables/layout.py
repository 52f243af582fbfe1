"""Where a table lies on its sheet: its titles, its headings and its rows."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import zip_longest
from typing import Any

from compliance.vessel.quantities.units import convert, converts, is_electrical, is_unit
from compliance.vessel.reading.limits import Unreadable
from compliance.vessel.reading.tables.headings import Heading, heading_of
from compliance.vessel.reading.tables.sheet import BadCell, Cell, Row, Sheet, as_text, is_number
from compliance.vessel.reading.tables.unit_clues import (
    UNIT_WORDS,
    units_implied_by,
    units_in_titles,
    units_listed_in,
)
from compliance.vessel.reading.tables.vocabulary import key_of, names_of
from compliance.vessel.spelling import quoted

_MAX_ROWS_ABOVE = 60
_MAX_HEADINGS_TRIED = 4000
_MAX_CELL_FAULTS = 20


class NoSuchTable(Unreadable):
    """The sheet does not hold this kind of table, as far as its headings show."""


class EmptyTable(Unreadable):
    def __init__(self) -> None:
        super().__init__("the table has headings but no figures")


@dataclass(frozen=True)
class Choices:
    """What the vessel says of a table, for when its headings do not say enough."""

    columns: Mapping[str, str | None] = field(default_factory=dict)
    units: Mapping[str, str] = field(default_factory=dict)
    owner: str = ""  # such as the condition that a curve is for
    shift: Mapping[str, float] = field(default_factory=dict)  # by axis, in metres
    reversed: frozenset[str] = frozenset()  # the axes that the table counts the other way
    ignored: tuple[str, ...] = ()  # the keys with which such headings and lines begin
    items: frozenset[str] = frozenset()  # the keys of names that are no totals
    assumed_kg: float | None = None
    density: float | None = None  # the vessel's `table_density`
    prose: tuple[Any, ...] = ()  # the lines on the workbook's sheets of notes
    is_electrical: bool = False  # its headings are an electrician's

    def ignores(self, text: str) -> bool:
        return bool(self.ignored) and key_of(text).startswith(self.ignored)


@dataclass(frozen=True)
class Column:
    index: int
    heading: Heading
    unit: str  # empty if the heading states none
    rank: int = 0
    has_units_beside: bool = False  # the next column gives each row's unit

    def unit_read(self, default: str | None) -> str | None:
        return "the unit beside each figure" if self.has_units_beside else self.unit or default


@dataclass
class Table:
    sheet: Sheet
    headings: dict[int, Heading]
    header: Row | None
    above: list[Row]
    rows: list[Row]
    faults: list[str] = field(default_factory=list)

    @property
    def title_in_headings(self) -> Row | None:
        """The upper of two rows of headings, if it is only some words over the first column."""
        first = min(self.headings, default=0)
        is_alone = self.header and len(self.header.filled()) == 1 < len(self.headings)
        return (
            self.header if self.header and is_alone and " " in str(self.header.at(first)) else None
        )

    def columns_for(self, name: str, unit: str | None, choices: Choices) -> list[Column]:
        """Those that are headed as this field, in a unit of its kind. `unit` is None for text."""
        if name in choices.columns:
            return self._chosen(choices.columns[name], unit)
        names = names_of(name, choices.is_electrical)
        found = ((i, each, each.unit_as(names, unit)) for i, each in self.headings.items())
        return [
            Column(i, each, match[1], names[match[0]])
            for i, each, match in found
            # A bare "kg" is more likely a mass than a height.
            if match and match != ("kg", "") and not choices.ignores(each.text)
        ]

    def _chosen(self, text: str | None, unit: str | None) -> list[Column]:
        if text is None:
            return []
        wanted, headings = key_of(text), self.headings.items()
        chosen = [(i, h) for i, h in headings if key_of(h.text) == wanted] or [
            (i, h) for i, h in headings if any(each.key == wanted for each in h.readings)
        ]
        units = ((i, h, "" if unit is None else h.any_unit_as(unit)) for i, h in chosen)
        return [Column(i, h, stated) for i, h, stated in units if stated is not None]

    def with_unit(
        self, column: Column, name: str, wanted: str, choices: Choices, nearby: tuple[str, ...] = ()
    ) -> Column:
        """A column with no unit is in the field's own, unless something near suggests another."""
        given = choices.units.get(name)
        if given is not None:
            factor = convert(1, given, wanted)
            if column.unit and convert(1, column.unit, wanted) != factor:
                raise Unreadable(
                    f"`units` gives {name} in {given}, but it is headed {column.heading}"
                )
            return Column(column.index, column.heading, given)
        cells = (row.at(column.index) for row in self.rows)
        if not column.unit and wanted and any(map(_is_bare_number, cells)):
            beside = units_listed_in(column.index + 1, self.headings, self.rows)
            if any(converts(unit, wanted) for unit in beside):
                return replace(column, has_units_beside=True)
            words = column.heading.readings[0].words
            within = [w for i, w in enumerate(words) if len(w) > 1 and (i, w) != (0, "in")]
            for other in (*nearby, *within, *self._units_around):
                if converts(other, wanted) and convert(1, other, wanted) != 1:
                    raise Unreadable(
                        f"{name} has no unit in its heading, and the file speaks of {other!r}: "
                        + how_to_state_unit(name, other)
                    )
            if wanted == "%":
                self._refuse_fractions(column, name)
        return column

    def _refuse_fractions(self, column: Column, name: str) -> None:
        cells = (row.at(column.index) for row in self.rows)
        shares = [self.sheet.number(cell, "%") for cell in cells if _is_bare_number(cell)]
        if 0 < max(shares) <= 1:
            raise Unreadable(
                f"{name} has no unit and none is over 1, so these may be fractions: "
                "write them as percentages, with % in the heading"
            )

    @cached_property
    def _units_around(self) -> list[str]:
        original, is_spaced = self.sheet.turned_from, self.sheet.separator == " "
        footnotes = [row for row in self.rows[-5:] if len(row.filled()) == 1 or is_spaced]
        titles = self.above + footnotes if original is None else original.rows[:_MAX_ROWS_ABOVE]
        units = [*units_in_titles(titles), *units_implied_by(self.headings)]
        for index in (*self.headings, max(self.headings, default=0) + 1):
            units += units_listed_in(index, self.headings, self.rows)
        return list(dict.fromkeys(units))

    def number(self, row: Row, column: Column, unit: str) -> float:
        """A cell that cannot be read is noted as a fault, so that all are reported at once."""
        try:
            stated = as_text(row.at(column.index + 1)) if column.has_units_beside else column.unit
            if column.has_units_beside and not stated:
                raise ValueError("other rows have a unit beside this figure, and this one has none")
            return self.sheet.number(row.at(column.index), unit, stated)
        except ValueError as error:
            self.fault(row, column.index, str(error))
            return 0.0

    def fault(self, row: Row, column: int | None, cause: str) -> None:
        self.faults.append(f"{self.sheet.place(row, column)}: {cause}")
        if len(self.faults) >= _MAX_CELL_FAULTS:
            self.raise_faults()

    def raise_faults(self) -> None:
        if self.faults:
            raise Unreadable("\n".join(self.faults))

    def require_aligned(self, rows: list[Row], used: list[Column]) -> None:
        """An unquoted decimal comma, or a gap between spaces, moves cells to other columns."""
        separator = self.sheet.separator
        if separator not in (",", " ") or not rows:
            return
        if original := self.sheet.turned_from:
            lines, sheet = [original.rows[column.index] for column in used], original
            width = len(lines[0].cells)
        else:
            lines, sheet = rows, self.sheet
            width = len((self.header or rows[0]).cells)
        all_alike = len({len(row.cells) for row in lines}) == 1
        for row in lines:
            extra = row.cells[width:]
            is_long = bool(extra) and not (all_alike and extra == [None] * len(extra))
            if is_long or (separator == " " and len(row.cells) < width):
                cure = (
                    "quote any number or name" if separator == "," else "use tabs, or quote a name"
                )
                self.faults.append(
                    f"{sheet.place(row)}: {len(row.cells)} cells where {width} are expected, so "
                    f"the columns cannot be told apart; {cure} that holds a "
                    + ("comma" if separator == "," else "space")
                )
                self.raise_faults()


def _is_bare_number(cell: Cell) -> bool:
    return type(cell) is float or (isinstance(cell, str) and cell[-1].isdigit() and is_number(cell))


def how_to_state_unit(name: str, example: str) -> str:
    return f'put the unit in the heading, or add "units": {{"{name}": "{example}"}} beside "file"'


def how_to_choose(name: str, example: Heading) -> str:
    return f'name the right one with "columns": {{"{name}": "{example.text}"}} beside "file"'


def only_one(columns: list[Column], name: str) -> Column:
    if len(columns) > 1:
        listed = " and ".join(str(column.heading) for column in columns[:4])
        if len({column.heading.text for column in columns}) == 1:
            raise Unreadable(f"{name} is headed more than once ({listed}): keep one in the file")
        raise Unreadable(
            f"{listed} could each be {name}: {how_to_choose(name, columns[0].heading)}"
        )
    return columns[0]


def tables_on(sheet: Sheet) -> list[Table]:
    """Every way in which a table may lie. A title is taken for part of a heading only at need."""
    return sorted(tables_in_order(sheet), key=lambda table: table.title_in_headings is not None)


def tables_in_order(sheet: Sheet) -> Iterator[Table]:
    """Down or across, under one or two rows of headings, from the top of the sheet."""
    for each in (sheet, None):
        oriented = each or sheet.turned()
        budget = _MAX_HEADINGS_TRIED
        for position, row in enumerate(oriented.rows[:_MAX_ROWS_ABOVE] if oriented else ()):
            words = [cell for cell in row.cells if isinstance(cell, str) and not is_number(cell)]
            budget -= len(words)
            if oriented and words and budget > 0:
                yield from _headed_at(oriented, position)


def _headed_at(sheet: Sheet, position: int) -> Iterator[Table]:
    header = sheet.rows[position]
    texts = list(map(_heading_text, header.cells))
    for start in (position + 1, position + 2):
        below = sheet.rows[start] if start < len(sheet.rows) else Row(0, [])
        has_units = _is_units_row(below, texts)
        labels = _with_units(texts, below) if has_units else texts
        headings = {i: heading_of(label) for i, label in enumerate(labels) if label}
        yield Table(sheet, headings, header, sheet.rows[:position], sheet.rows[start + has_units :])
        if has_units or not below.cells or any(map(is_number, below.cells)):
            return
        lower = map(_heading_text, below.cells)
        texts = [f"{a} {b}".strip() for a, b in zip_longest(texts, lower, fillvalue="")]


def _heading_text(cell: Cell) -> str:
    return "" if isinstance(cell, BadCell) else as_text(cell)


def _is_units_row(row: Row, texts: list[str]) -> bool:
    cells = [_heading_text(cell).strip("()[] ") for cell in row.cells]
    first = next((i for i, text in enumerate(texts) if text), 0)
    units = [i for i, cell in enumerate(cells) if is_unit(cell) and cell not in ("-", "1")]
    if set(cells) - {""} == {"-"}:  # none of the columns has a unit
        return True
    # A unit under the first heading alone may be an entry's name, such as "L".
    return (
        any(i > first for i in units)
        and 2 * len(units)
        >= sum(cell not in ("", "-") and not is_electrical(cell) for cell in cells)
        and not any(map(is_number, row.cells))
    )


def _with_units(texts: list[str], units: Row) -> list[str]:
    labels = []
    for text, cell in zip_longest(texts, units.cells):
        unit = _heading_text(cell).strip("()[] ")
        is_blank = key_of(unit) in (*UNIT_WORDS, "text") or unit in ("", "-")
        is_repeated = text and text.endswith((f"({unit})", f"[{unit}]", f" {unit}"))
        labels.append(text if is_blank or is_repeated or not text else f"{text} ({unit})")
    return labels


def headings_seen(sheet: Sheet) -> str:
    """For a message: the row that looks most like headings."""
    rows = [[c for c in row.cells if isinstance(c, str)] for row in sheet.rows[:_MAX_ROWS_ABOVE]]
    words = max(([c for c in row if not is_number(c)] for row in rows), key=len, default=[])
    return f"; the file has {', '.join(map(quoted, words[:8]))}" if words else ""
