"""What a sheet holds besides the table that was read. All of it is named to the user."""

import re
from collections.abc import Collection, Iterable, Iterator
from typing import NamedTuple

from compliance.vessel.reading.limits import Unreadable
from compliance.vessel.reading.tables.layout import Choices, Table
from compliance.vessel.reading.tables.sheet import BadCell, Cell, Row, Sheet, as_text, is_number
from compliance.vessel.spelling import quoted

_LONGEST_LINE = 500
_FIGURE = re.compile(r"(?<![\w.,])\d+(?:[.,]\d+)*+(?!\s*%)")


class Leftover(NamedTuple):
    label: str  # as the user is told of it
    text: str  # a column's heading, or a whole line
    cells: tuple[Cell, ...] = ()  # under that heading

    def figures(self) -> list[float]:
        """Roughly, and without sign or unit: enough to tell whether it says anything."""
        texts = map(_shown, self.cells) if self.cells else [self.text]
        numerals = (each.replace(",", ".") for text in texts for each in _FIGURE.findall(text))
        return [float(each.replace(".", "", each.count(".") - 1)) for each in numerals]

    def objection(self, cause: str, cure: str) -> Unreadable:
        words = " ".join(self.text.replace('"', " ").replace("\\", " ").split())[:40].strip()
        return Unreadable(
            f'{self.label}, {cause}: {cure}. If it has no bearing, add "ignore": ["{words}"] '
            'beside "file"'
        )


def _shown(cell: Cell) -> str:
    return "#" if isinstance(cell, BadCell) else as_text(cell)[:_LONGEST_LINE]


def text_of(row: Row) -> str:
    return " ".join(" ".join(map(_shown, row.filled()[:50])).split())[:_LONGEST_LINE]


def line_left(sheet: Sheet, row: Row) -> Leftover:
    return Leftover(f"{sheet.place(row)}, {quoted(text_of(row))}", text_of(row))


def leftovers_of(table: Table, columns: Collection[int], rows: Iterable[Row]) -> list[Leftover]:
    """All but these columns of these rows."""
    taken = {row.number for row in rows}
    heads = table.header.cells if table.header else None
    read = [row for row in table.rows if row.number in taken]
    lines = [row for row in table.rows if row.number not in taken and row.cells != heads]
    titles = [*table.above, *filter(None, [table.title_in_headings])]
    above, below = ([line_left(table.sheet, row) for row in each] for each in (titles, lines))
    return [*above, *_columns_left(table, columns, read), *below]


def _columns_left(table: Table, used: Collection[int], rows: list[Row]) -> Iterator[Leftover]:
    original, spare = table.sheet.turned_from, dict[int, list[Cell]]()
    for row in rows:
        for index, cell in enumerate(row.cells):
            if cell is not None and index not in used:
                spare.setdefault(index, []).append(cell)
    # Where a table runs across, its titles and footnotes lie among its headings.
    for index in sorted(spare.keys() | (table.headings.keys() - set(used) if original else set())):
        heading, cells = table.headings.get(index), tuple(spare.get(index, ()))
        if original and (heading is None or len(cells) < min(2, len(rows))):
            yield line_left(original, original.rows[index])
        elif heading is None:
            label = f"column {table.sheet.column_name(index + 1)}, which has no heading"
            yield Leftover(label, "", cells)
        else:
            yield Leftover(f"{'row' if original else 'column'} {heading}", heading.text, cells)


def prose_on(sheets: Iterable[Sheet]) -> list[Leftover]:
    """The lines of a workbook's cover and notes, which speak for its tables too."""
    return [
        Leftover(f"sheet {quoted(sheet.name or '')}, {line.label}", line.text)
        for sheet in sheets
        if not any(sum(map(is_number, row.cells)) > 1 for row in sheet.rows)
        for line in (line_left(sheet, row) for row in sheet.rows[:200])
    ]


def heeded(leftovers: Iterable[Leftover], choices: Choices) -> list[Leftover]:
    """Those that the vessel does not say to ignore."""
    return [each for each in leftovers if not choices.ignores(each.text)]
