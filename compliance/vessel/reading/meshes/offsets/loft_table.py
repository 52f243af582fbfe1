"""The boatbuilder's table: heights and half-breadths of named lines, station by station."""

import re
import unicodedata
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from compliance.naval.hull.stations import in_order_round
from compliance.vessel.quantities.units import converts
from compliance.vessel.reading.limits import Unreadable
from compliance.vessel.reading.meshes.offsets.grid import distances_in, require_distances
from compliance.vessel.reading.meshes.offsets.lengths import (
    NO_HULL,
    Offsets,
    half_breadth,
    in_units,
    length_in,
)
from compliance.vessel.reading.tables.headings import heading_of
from compliance.vessel.reading.tables.layout import Column, Table
from compliance.vessel.reading.tables.leftovers import line_left, text_of
from compliance.vessel.reading.tables.sheet import Cell, Row, Sheet, as_text, is_number
from compliance.vessel.spelling import quoted

_KINDS = {
    "y": re.compile(
        r"half[\s_-]?(?:breadth|beam|width)s?|\bh\.?b\b|halbe?\s?breiten?|breadths?|demi-largeurs?",
        re.I,
    ),
    "z": re.compile(r"heights?|\bhts?\b|höhen?|hauteurs?", re.I),
    "x": re.compile(r"distances?|\bdist\b|positions?|^x\b|abstand|abscisses?", re.I),
    "diagonal": re.compile(r"diag\w*|senten?", re.I),
}
_STATIONS = re.compile(r"(?:stations?|stn|sta|sections?|frames?|spant\w*|moulds?|molds?)\b", re.I)
_DATUM = re.compile(
    r"\b(?:above|from|over|off|to|über|ab|von)\s+(?:the\s+)?(?:base\s?(?:line)?|bl|basis|"
    r"cent(?:re|er)\s?line|cl|c/l|mitte|transom|stern|aft(?:\s+end)?|ap)\b|\bof\b|\bat\b|"
    r"[(\[].*?[)\]]|(?<!\d )\b(?:in\s+)?(?:[cm]?m|ft|feet)$",
    re.I,
)
_FROM_THE_BOW = re.compile(r"\b(?:from|aft of|abaft)\s+(?:the\s+)?(?:bow|stem|f\.?p|fore)\w*", re.I)
_OTHER_DATUM = re.compile(r"\b(?:above|below|under|down|from|unter|über)\b", re.I)
_ON_THE_CENTRELINE = re.compile(r"keel|stem|profile|cent(?:re|er)|^cl$|crown|kiel|quille|fairbody")
_BUTTOCK = re.compile(
    r"(?:buttock|butt|schnitt|b)[\s.=]*(\d+(?:[.,]\d+)?)\s?([cm]?m|ft|in|\")?", re.I
)
# Not the unit of a figure in the name, as in "WL 350 mm".
_UNIT = re.compile(r"[(\[]\s*(?:in\s+(?=\w))?([a-z]+)|(?<!\d )\b([cm]?m|ft|feet|inches)\b")
_SPACING = re.compile(
    r"(?:spac(?:ing|ed)|interval|spantabstand)\D{0,20}(\d[\d.,]*)\s?([a-z]+|['\"])?", re.I
)


class _Line(NamedTuple):
    row: Row
    kind: str  # x, y, z or diagonal; empty for the stations' own row
    name: str
    label: str  # with its group's, which may hold the unit


def read_loft_table(sheet: Sheet, units: str | None) -> Offsets | None:
    for oriented in filter(None, (sheet, sheet.turned())):
        lines, notes, start = _lines(oriented)
        if {"y", "z"} <= {line.kind for line in lines}:
            return _Loft(oriented, lines, notes, start, units).offsets()
    return None


def _is_figure(cell: Cell) -> bool:
    return is_number(cell) or (
        isinstance(cell, str) and re.match(r"\d+(?:-\d+-\d|' ?\d)", cell) is not None
    )


def _lines(sheet: Sheet) -> tuple[list[_Line], list[Row], int]:
    """Each row of figures, the other rows, and the column in which the figures start."""
    figured = [row for row in sheet.rows if sum(map(_is_figure, row.cells)) > 1]
    start = min((list(map(_is_figure, row.cells)).index(True) for row in figured), default=0)
    lines, notes, kind, group = [], [], "", ""
    for row in sheet.rows if start else ():
        is_line = any(map(_is_figure, row.cells[start:])) and not _SPACING.search(text_of(row))
        labels = [c for c in (row.cells[:start] if is_line else row.cells) if isinstance(c, str)]
        label = unicodedata.normalize("NFKC", " ".join(labels)[:200])
        kinds = [each for each, pattern in _KINDS.items() if pattern.search(label)]
        if len(kinds) == 1 and not (is_line and kinds == ["diagonal"] and len(labels) == 1):
            kind, group = kinds[0], labels[0] if len(labels) > 1 and is_line else label
            if is_line and len(labels) > 1 and not _KINDS[kind].search(labels[0]):
                group = label
            if not is_line:
                continue
        if not is_line:
            notes.append(row)
        elif _STATIONS.match(label) and kinds in ([], ["x"]):
            lines.append(_Line(row, "".join(kinds), "", label))
        else:
            own = kinds[0] if len(kinds) == 1 else kind
            name = _DATUM.sub(
                " ", _FROM_THE_BOW.sub(" ", _KINDS[own].sub(" ", label) if own else label)
            )
            lines.append(
                _Line(
                    row,
                    own or "?",
                    " ".join(name.casefold().split()).strip(" ,:."),
                    f"{label} {group}",
                )
            )
    return lines, notes, start


class _Loft:
    def __init__(
        self, sheet: Sheet, lines: list[_Line], notes: list[Row], start: int, units: str | None
    ) -> None:
        self.sheet, self.lines, self.notes, self.units = sheet, lines, notes, units
        self.titles = (sheet.turned_from.rows[:10] if sheet.turned_from else []) + notes
        self.table = Table(sheet, {}, None, notes, [line.row for line in lines])
        drawn = [line.row for line in lines if line.kind in ("y", "z")]
        self.columns = sorted(
            {i for row in drawn for i, c in enumerate(row.cells) if c not in NO_HULL and i >= start}
        )
        self.stated = tuple(filter(None, (_unit_in(line.label) for line in lines)))
        self.not_read = [
            line_left(sheet, row).label for row in notes if not _SPACING.search(text_of(row))
        ]
        self._units: dict[str, Column] = {}

    def offsets(self) -> Offsets:
        figures: dict[str, dict[str, list[float | None]]] = {}
        for line in self.lines:
            place = self.sheet.place(line.row)
            if line.kind == "diagonal":
                self.not_read.append(f"{place}, a diagonal")
            elif line.kind == "?" or (line.kind and not line.name and line.kind != "x"):
                raise Unreadable(
                    f"{place}: say which line this is, and whether heights or half-breadths"
                )
            elif line.kind and _OTHER_DATUM.search(_FROM_THE_BOW.sub("", _own_words(line.label))):
                raise Unreadable(
                    f"{place}: {quoted(line.label)} is not from the baseline, the centreline or an "
                    "end; give heights above one level line, and name it the baseline"
                )
            elif line.kind and line.kind in figures.setdefault(line.name, {}):
                raise Unreadable(f"{place}: {quoted(line.name or line.label)} is given twice")
            elif line.kind:
                figures[line.name][line.kind] = self._figures(line)
        self.table.raise_faults()
        along = figures.pop("", {}).get("x") or self._spaced()
        self._complete(figures)
        stations = [self._station(figures, i, x) for i, x in enumerate(along)]
        points = np.concatenate(stations)
        said = [*(line.label for line in self.lines), *map(text_of, self.titles)]
        if any(map(_FROM_THE_BOW.search, said)):
            points[:, 0] = points[:, 0].max() - points[:, 0]
        of_station = tuple(i for i, station in enumerate(stations) for _ in station)
        return Offsets(points.tolist(), tuple(self.not_read), stations=of_station)

    def _column(self, line: _Line) -> Column:
        unit = _unit_in(line.label)
        if unit not in self._units:
            whole = replace(self.table, rows=[Row(0, [1.0])])
            column = Column(0, heading_of(line.label), unit)
            self._units[unit] = in_units(whole, column, self.units, self.stated)
        return self._units[unit]

    def _figures(self, line: _Line) -> list[float | None]:
        read, column = half_breadth if line.kind == "y" else length_in, self._column(line)
        return [
            None
            if line.row.at(i) in NO_HULL
            else read(self.table, line.row, replace(column, index=i))
            for i in self.columns
        ]

    def _spaced(self) -> list[float | None]:
        """From the row of stations: their distances, or their numbers and a stated spacing."""
        line = next((each for each in self.lines if not each.kind), None)
        if line is None:
            raise Unreadable(
                "no row gives the stations' positions: head one 'Distance from transom'"
            )
        cells = [line.row.at(i) for i in self.columns]
        spacing = next(filter(None, (_SPACING.search(text_of(row)) for row in self.titles)), None)
        if spacing is None:
            if not _unit_in(line.label):
                require_distances(
                    [(as_text(cell), "") for cell in cells if cell is not None], "station"
                )
            found = self._figures(line)
        else:
            unit = spacing[2] if converts(spacing[2] or "?", "m") else self._column(line).unit
            step = self.sheet.number(spacing[1].rstrip(".,"), "m", unit)
            found = [
                self.table.number(line.row, Column(i, heading_of(""), ""), "") * step
                for i in self.columns
            ]
        self.table.raise_faults()
        return found

    def _complete(self, figures: dict[str, dict[str, list[float | None]]]) -> None:
        """A waterline's name gives its height, and a buttock's its breadth."""
        names = list(figures)
        buttocks = [
            _BUTTOCK.fullmatch(name) if "y" not in figures[name] else None for name in names
        ]
        require_distances([(each[1], each[2] or "") for each in buttocks if each], "buttock")
        levels = distances_in(
            [name if "z" not in figures[name] else "" for name in names], "waterline"
        )
        for name, level, buttock in zip(names, levels, buttocks, strict=True):
            given = figures[name]
            fixed = level or (f"{buttock[1]} {buttock[2] or ''}".strip() if buttock else None)
            if fixed is None and _ON_THE_CENTRELINE.search(name) and "z" in given:
                breadths = given.get("y", [None] * len(self.columns))
                given["y"] = [
                    y if z is None else y or 0.0 for y, z in zip(breadths, given["z"], strict=True)
                ]
            elif fixed:
                own, other = ("z", "y") if level else ("y", "z")
                line = next(each for each in self.lines if each.name == name)
                value = self.sheet.number(fixed, "m", self._column(line).unit)
                given[own] = [None if each is None else value for each in given.get(other, [])]
            if not (given.get("y") and given.get("z")):
                lacking = "heights" if "y" in given else "half-breadths"
                raise Unreadable(
                    f"the line {quoted(name)} has no {lacking}: give them, or remove it"
                )

    def _station(
        self, figures: dict[str, dict[str, list[float | None]]], i: int, x: float | None
    ) -> Any:
        place = self.sheet.place(self.lines[0].row, self.columns[i])
        points = []
        for name, given in figures.items():
            own = given["x"][i] if "x" in given else None
            point = [x if own is None else own, given["y"][i], given["z"][i]]
            if point[1:] == [None, None]:
                continue
            if None in point:
                lacking = ("distance", "half-breadth", "height")[point.index(None)]
                raise Unreadable(f"at the station of {place}, {quoted(name)} has no {lacking}")
            points.append(point)
        return in_order_round(np.array(points, float))


def _unit_in(label: str) -> str:
    stated = _UNIT.findall(label)
    return next((a or b for a, b in stated if converts(a or b, "m")), "")


def _own_words(label: str) -> str:
    """Without those that only confirm the vessel's own axes."""
    return _DATUM.sub(" ", label.replace("(", " ").replace(")", " "))
