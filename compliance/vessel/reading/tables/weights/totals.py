"""Tells a list's totals from its items, so that nothing is counted twice or dropped.

A total has the mass and centre of a run of rows just above or below it. It is left out where that
cannot be chance, and asked about where it can.
"""

import math
import re
from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from compliance.vessel.reading.tables.layout import Choices, Table
from compliance.vessel.reading.tables.sheet import Row
from compliance.vessel.reading.tables.vocabulary import TOTAL, TOTAL_WORD, is_bare_total, key_of
from compliance.vessel.spelling import quoted

_ROUNDING = 0.01
_RUNS_TRIED = 6
_MOST_WRONG = 20
_LIGHTSHIP = re.compile(r"light\s?(?:ship|weight|craft)|leerschiff|lège", re.I)
_DEADWEIGHT = re.compile(r"dead\s?weight|dwt\b|zuladung|port en lourd", re.I)
_JOINING = re.compile(r"\b(?:for|of)\b", re.I)
_OUTLINE = re.compile(r"(?:\d+(?:\.\d+)*|[A-Z](?:\.?\d+)*)(?=[\s.):-])")

Entry = tuple[Row, dict[str, Any]]


@dataclass(eq=False)
class _Line:
    row: Row
    fields: dict[str, Any]
    name: str
    mass: float
    is_bare: bool  # called nothing but "Total"
    is_worded: bool  # has such a word in its name
    is_item: bool  # the vessel says so
    is_sum: bool = False
    could_sum: str = ""  # the rows that it may be the sum of
    repeats: str = ""  # the one row whose figures it has


class _Run:
    """The items passed so far, with running sums so that any tail of them is added up at once."""

    def __init__(self) -> None:
        self.lines: list[_Line] = []
        self.masses = [0.0]
        self.moments = {axis: [0.0] for axis in "xyz"}
        self.group_start = 0

    def add(self, line: _Line) -> None:
        self.lines.append(line)
        self.masses.append(self.masses[-1] + line.mass)
        for axis, sums in self.moments.items():
            sums.append(sums[-1] + line.mass * (line.fields.get(axis) or 0))

    def starts(self, mass: float, slack: float) -> list[int]:
        """Of the tails that weigh this much, the closest first."""
        wanted = self.masses[-1] - mass
        at = bisect_left(self.masses, wanted)
        near = range(max(at - _RUNS_TRIED, 0), min(at + _RUNS_TRIED, len(self.lines)))
        return [
            i
            for miss, i in sorted((abs(self.masses[i] - wanted), i) for i in near)
            if miss <= slack
        ]

    def centre(self, start: int, axis: str) -> float:
        sums = self.moments[axis]
        return (sums[-1] - sums[start]) / (self.masses[-1] - self.masses[start] or math.inf)


class _Sorter:
    def __init__(self, table: Table, lines: list[_Line]) -> None:
        self.table, self.lines = table, lines
        self.mass_step = _step([line.mass for line in lines], (1000, 100, 10, 1, 0.1))
        given = {axis: [line.fields.get(axis) for line in lines] for axis in "xyz"}
        self.slack = {
            axis: 0.051 if _step(figures, (0.1,)) == 0.1 else 0.011
            for axis, listed in given.items()
            if (figures := [each for each in listed if each is not None])
        }
        self.has_group_rows = self.has_outline = False

    def sweep(self, lines: list[_Line]) -> None:
        run = _Run()
        for line in lines:
            if not line.is_sum and line.mass > 0 and not line.is_item:
                line.is_sum = self._sums_up(line, run)
            if line.is_sum or line.is_bare:
                run.group_start = len(run.lines)
            elif line.mass > 0:
                run.add(line)

    def _sums_up(self, line: _Line, run: _Run) -> bool:
        given = [axis for axis in self.slack if line.fields.get(axis) is not None]
        for start in run.starts(line.mass, _ROUNDING * line.mass):
            misses = (abs(line.fields[a] - run.centre(start, a)) / self.slack[a] for a in given)
            is_centred = all(miss <= 1 + 4 * line.is_worded for miss in misses)
            if line.is_bare or (line.is_worded and is_centred):
                return True
            # Under a column of centres, a spreadsheet's total may hold their plain sum.
            if TOTAL.match(line.name) and start in (0, run.group_start):
                return True
            rounding = self.mass_step * (len(run.lines) - start + 1) / 2
            is_equal = abs(run.masses[-1] - run.masses[start] - line.mass) <= rounding
            if is_centred and is_equal and self._is_no_chance(line, run, start, given):
                self.has_group_rows = True
                return True
            # The last row may be the whole, with its height corrected for free surface.
            is_whole = is_equal and start == 0 and line is self.lines[-1] and "x" in given
            if is_whole and abs(line.fields["x"] - run.centre(0, "x")) <= self.slack["x"]:
                is_spread = len({part.fields.get("x") for part in run.lines}) > 1
                line.could_sum = line.could_sum or "all the rows above it" * is_spread
        return False

    def _is_no_chance(self, line: _Line, run: _Run, start: int, given: list[str]) -> bool:
        if start == len(run.lines) - 1:
            is_heading = _heads(line, run.lines[start])
            self.has_outline |= is_heading
            line.repeats = self.table.sheet.place(run.lines[start].row)
            return is_heading
        if not given and not self.slack and start:  # masses alone agree by chance all the time
            return False
        parts = run.lines[start:]
        if all(_heads(line, part) for part in parts):
            self.has_outline = True
            return True
        heaviest = max(parts, key=lambda part: part.mass).fields
        apart = [
            a for a in given if abs(line.fields[a] - (heaviest.get(a) or 0)) > 2 * self.slack[a]
        ]
        if {"x", "z"} <= set(apart) or not line.name:
            return True
        is_alike = all(
            line.fields.get(field) in (None, part.fields.get(field))
            for part in parts
            for field in ("conditions", "kind")
        )
        if is_alike and (self.slack or len({part.mass for part in parts}) > 2):
            ends = sorted((parts[0].row, parts[-1].row), key=lambda row: row.number)
            line.could_sum = " to ".join(map(self.table.sheet.place, ends))
        return False

    def find_deadweight(self) -> None:
        """It is the sum of all but the lightship, which may stand among its parts."""
        items = [line for line in self.lines if not (line.is_sum or line.is_bare)]
        named = [line for line in items if _DEADWEIGHT.match(line.name) and not line.is_item]
        load = sum(line.mass for line in items if not _LIGHTSHIP.match(line.name))
        for line in named[:1]:
            line.is_sum = line.mass > 0 and math.isclose(load, 2 * line.mass, rel_tol=_ROUNDING / 2)

    def doubt(self, position: int) -> str | None:
        """Why a row that was not shown to be a total may be one all the same."""
        line = self.lines[position]
        around = [self.lines[i] for i in (position - 1, position + 1) if 0 <= i < len(self.lines)]
        if line.is_item or not line.mass:
            return None
        if line.could_sum:
            return f"has the mass and centre of {line.could_sum} together"
        if (
            line.repeats
            and self.has_group_rows
            and not any(
                each.repeats
                for each in around
                if not each.is_sum and each.name[:4] == line.name[:4]
            )
        ):
            return f"has the mass and centre of {line.repeats}, in a list with rows for groups"
        if self.has_outline and any(_heads(line, each) for each in around):
            return "is numbered as a group, but is not the sum of its items"
        is_of_a_group = any(_words(line) & _words(each) for each in around if not each.is_sum)
        if line.is_worded and (is_of_a_group or (position and TOTAL.match(line.name))):
            return f"is {line.mass:.10g} kg, which the rows next to it do not come to"
        return None


def without_totals(
    table: Table, entries: list[Entry], choices: Choices
) -> tuple[list[Entry], list[str]]:
    """The items of a list of masses, and each total that is not the sum of a run of them."""
    lines = [_line(row, fields, choices) for row, fields in entries]
    sorter = _Sorter(table, lines)
    # The third sweep finds a last total of groups whose own totals stand above them.
    for ordered in (lines, lines[::-1], lines):
        sorter.sweep(ordered)
    sorter.find_deadweight()
    summed = {
        key_of(_JOINING.sub("", TOTAL_WORD.sub("", line.name))) for line in lines if line.is_sum
    }
    kept = []
    for position, line in enumerate(lines):
        is_empty = all(value is None for name, value in line.fields.items() if name != "name")
        is_heading = is_empty and (line.name.endswith(":") or key_of(line.name) in summed - {""})
        is_blank_total = line.fields["mass"] is None and position and TOTAL.match(line.name)
        if line.is_item or not (line.is_sum or line.is_bare or is_heading or is_blank_total):
            if (doubt := sorter.doubt(position)) is None:
                kept.append(line)
            elif not choices.ignores(line.name):
                table.fault(line.row, None, f"{quoted(line.name)} {doubt}: {_cure(line)}")
    wrong = list(_wrong_totals(table, lines, set(kept)))
    return [(line.row, line.fields) for line in kept], wrong[:_MOST_WRONG]


def _cure(line: _Line) -> str:
    own = "call it 'Total' if that is what it is"
    return (
        f"{'correct it, or rename it if it is an item' if line.is_worded else own}. Or add, beside "
        f'"file", "ignore": ["{line.name}"] for a total, or "items": ["{line.name}"] for an item'
    )


def _line(row: Row, fields: dict[str, Any], choices: Choices) -> _Line:
    name = fields.get("name") or ""
    is_item = key_of(name) in choices.items
    is_bare, is_worded = is_bare_total(row) and not is_item, bool(TOTAL_WORD.search(name))
    return _Line(row, fields, name, fields["mass"] or 0.0, is_bare, is_worded, is_item)


def _wrong_totals(table: Table, lines: list[_Line], kept: set[_Line]) -> Iterator[str]:
    total = group = 0.0
    whole = sum(line.mass for line in lines if line in kept)
    is_checkable = all(line.fields["mass"] is not None for line in kept)
    for line in lines:
        if line in kept:
            total, group = total + line.mass, group + line.mass
            if line.is_worded and line.mass and not line.is_item:
                place = table.sheet.place(line.row)
                yield f"{place}: {quoted(line.name)} is the sum of no rows, and counts as an item"
            continue
        if line.is_bare and not line.is_sum and line.mass and is_checkable:
            summed = (group if line.name.lower().startswith("sub") else total) or whole
            yield (
                f"{table.sheet.place(line.row)}: {quoted(line.name or 'the total')} is "
                f"{line.mass:.10g} kg, but the rows {'above' if total else 'below'} it come to "
                f"{summed:.10g} kg; the rows are used"
            )
        group = 0.0


def _step(figures: list[float], steps: tuple[float, ...]) -> float:
    """The coarsest step to which all the figures may have been rounded."""
    fitting = (s for s in steps if all(abs(math.remainder(each, s)) < 1e-6 for each in figures))
    return next(fitting, 0.01)


def _heads(group: _Line, item: _Line) -> bool:
    """Whether their numbers put one under the other, as 200 and 210, or 2 and 2.1."""
    numbers = [match[0] for each in (group, item) if (match := _OUTLINE.match(each.name))]
    if len(numbers) < 2 or numbers[0] == numbers[1]:
        return False
    upper, lower = numbers
    if upper.isdigit() and lower.isdigit():
        stem = upper.rstrip("0")
        return len(upper) == len(lower) > 2 and stem != upper and lower.startswith(stem)
    return lower.startswith(upper.removesuffix(".0") + ".") or lower.rstrip("0123456789") == upper


def _words(line: _Line) -> set[str]:
    return set(re.findall(r"[^\W\d]{3,}", TOTAL_WORD.sub("", line.name).casefold()))
