"""CSV, TSV and pasted text to a sheet."""

import csv
import io
import re
from collections.abc import Iterator

from compliance.vessel.quantities.units import is_unit
from compliance.vessel.reading.limits import MAX_CELLS, MAX_COLUMNS, MAX_ROWS, Unreadable, too_many
from compliance.vessel.reading.tables.sheet import Cell, Row, Sheet, is_number

SEPARATORS = {"\t": "tabs", ";": "semicolons", "|": "bars", ",": "commas", " ": "spaces"}

_DECLARED = re.compile(r'"?sep=([\t;|,])"?[\t;|, ]*\n', re.IGNORECASE)
_RULED_LINE = re.compile(r"[\s|:+]*[-=_]{3}[-=_\s|:+]*")
_SPACED_DECIMAL_COMMAS = re.compile(r" *-?\d+(?:,\d+)?(?: +-?\d+,\d+)+ *")
_SIDES = ("(PS)", "(SB)", "(CL)", "(P)", "(S)", "(C)")
_SAMPLE = 20_000


def read_delimited(text: str) -> Sheet:
    if text.count("\n") > MAX_ROWS:
        raise too_many("lines", MAX_ROWS)
    if declared := _DECLARED.match(text):
        separator, text = declared[1], "\n" + text[declared.end() :]
    else:
        separator = _separator_of(text[:_SAMPLE])
    cells = re.finditer(r"\S+" if separator == " " else re.escape(separator), text)
    if any(count > MAX_CELLS for count, _ in enumerate(cells)):
        raise too_many("cells", MAX_CELLS)
    rows = []
    for row in _rows(text, separator, strict=True):
        if len(row.cells) > MAX_COLUMNS:
            raise too_many("columns", MAX_COLUMNS)
        rows.append(row)
    return Sheet(rows, separator=separator)


def _separator_of(sample: str) -> str:
    """The one that sets the most numbers apart. Commas and spaces also occur inside cells."""
    lines = [line for line in sample.split("\n") if re.search(r"\d", line)] or [sample]
    for separator in "\t;|":
        if sum(separator in line.strip() for line in lines) > len(lines) / 2:
            return separator

    if sum(map(bool, map(_SPACED_DECIMAL_COMMAS.fullmatch, lines))) > len(lines) / 2:
        return " "

    def numbers_apart(separator: str) -> tuple[int, bool]:
        rows = [row for row in _rows(sample, separator, strict=False) if len(row.cells) > 1]
        return sum(is_number(cell) for row in rows for cell in row.cells), bool(rows)

    scores = {separator: numbers_apart(separator) for separator in SEPARATORS}
    if scores[","][0] >= len(lines):  # "Frame 2 to 3,4.5" has more numbers between its spaces
        words = (word for line in lines for word in line.split() if "," in word)
        if not all(map(is_number, words)):
            del scores[" "]
    return max(scores, key=scores.__getitem__)


def _rows(text: str, separator: str, *, strict: bool) -> Iterator[Row]:
    for number, fields in _fields(text, separator, strict):
        cells: list[Cell] = [field.strip() or None for field in fields]
        filled = [cell for cell in cells if isinstance(cell, str)]
        if not filled or all(_RULED_LINE.fullmatch(cell[:200]) for cell in filled):
            continue
        yield Row(number, cells)


def _fields(text: str, separator: str, strict: bool) -> Iterator[tuple[int, list[str]]]:
    if separator == " ":
        above: tuple[str, list[str]] = "", []
        for number, line in enumerate(text.split("\n"), 1):
            cells = _split_at_spaces(line.strip())
            yield number, _under_headings(line, cells, *above)
            above = line, cells
        return
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    number = 1
    try:
        for fields in reader:
            # An unclosed quote would swallow the rows below it without a word.
            if strict and any("\n" in field and separator in field for field in fields):
                _require_closed_quotes(text, separator)
                strict = False
            yield number, fields
            number = reader.line_num + 1
    except csv.Error:
        raise Unreadable(f"line {number}: a cell is far too long; is a quote unclosed?") from None


def _require_closed_quotes(text: str, separator: str) -> None:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True)
    number = 1
    try:
        for _ in reader:
            number = reader.line_num + 1
    except csv.Error:
        raise Unreadable(f"line {number}: a quote is opened and not closed") from None


def _under_headings(line: str, cells: list[str], above: str, headings: list[str]) -> list[str]:
    """A row of units has gaps, so each unit is put with the heading that it stands under."""
    if not 0 < len(cells) < len(headings) <= 100 or any(map(is_number, headings)):
        return cells
    if not all(is_unit(cell.strip("()[]")) for cell in cells):
        return cells
    placed, spans = [""] * len(headings), list(_spans(above, headings))
    for cell, (start, end) in zip(cells, _spans(line, cells), strict=True):
        under = [i for i, (left, right) in enumerate(spans) if left < end and start < right]
        if len(under) != 1 or placed[under[0]]:
            return cells
        placed[under[0]] = cell
    return placed


def _spans(line: str, cells: list[str]) -> Iterator[tuple[int, int]]:
    end = 0
    for cell in cells:
        start = line.find(cell, end)
        end = end if start < 0 else start + len(cell)
        yield (start, end) if start >= 0 else (0, 0)


def _ends_in_a_unit(word: str) -> bool:
    bracketed = re.search(r"[(\[](.+)[)\]]$", word[-25:])
    return bracketed is not None and is_unit(bracketed[1])


def _split_at_spaces(line: str) -> list[str]:
    """Words stay together: `Heel to Port deg 0 10` is three cells, and `Heel (deg) GZ (m)` two."""
    words = re.findall(r'"[^"]*"|[^ \t]+', line)
    numbers = [is_number(word) for word in words]
    if "  " in line and not all(numbers):
        spaced = re.split(r"[ \t]{2,}", line)
        if not any(" " in cell and all(map(is_number, cell.split())) for cell in spaced):
            return [cell.strip('"') for cell in spaced]
    units = [word != "in" and is_unit(word.strip("()[]")) for word in words]
    if not any(numbers):  # a heading ends at its unit, also in `Heel(deg)`
        units = [unit or _ends_in_a_unit(word) for unit, word in zip(units, words, strict=True)]
    if not any(numbers) and (all(units) or not any(units)):
        return [word.strip('"') for word in words]
    cells, is_open, has_numbers = list[str](), False, any(numbers)
    for word, number, unit in zip(words, numbers, units, strict=True):
        if cells and not number and (is_open or ((unit or word in _SIDES) and has_numbers)):
            cells[-1] += " " + word
        else:
            cells.append(word.strip('"'))
        is_open = not number and not word.startswith('"') and (has_numbers or not unit)
        is_open = is_open and not is_number(cells[-1])
    return cells
