"""Half-breadths by station and waterline."""

import re
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from compliance.vessel.reading.limits import Unreadable
from compliance.vessel.reading.meshes.offsets.lengths import (
    NO_HULL,
    Offsets,
    data_rows,
    half_breadth,
    in_units,
    length_in,
    refuse_numbering,
)
from compliance.vessel.reading.tables.layout import Column, Table
from compliance.vessel.reading.tables.leftovers import leftovers_of
from compliance.vessel.reading.tables.sheet import Cell, Row, Sheet, is_number

_FIGURE = r"([-+]?\d+(?:[.,]\d+)?)\s?([cm]?m|ft|in|['\"])?"
_NAMED = {
    kind: re.compile(rf"(?:{names})[\s.=:@]*\(?{_FIGURE}\)?|{_FIGURE}\s*(?:{names})", re.I)
    for kind, names in (
        ("waterline", r"wl|w\.l\.?|waterline|wasserlinie|z"),
        ("station", r"stn|sta|st|station|section|frame|spant|x"),
    )
}
_HIGHEST_COUNT = 30


def distances_in(names: list[str], kind: str) -> list[str | None]:
    """The figure and unit in each name such as `WL 0.35`. Names that only count are refused."""
    matches = [_NAMED[kind].fullmatch(name) for name in names]
    found = [(m[1] or m[3], m[2] or m[4] or "") if m else None for m in matches]
    require_distances([each for each in found if each], kind)
    return [" ".join(each).strip() if each else None for each in found]


def require_distances(figures: list[tuple[str, str]], kind: str) -> None:
    """`WL 1`, `WL 1.5` and `WL 2` may count; `WL 1.00`, `WL 0.35` and `WL 1 m` measure."""
    counts = (re.fullmatch(r"[-+]?(\d+)(?:[.,]5)?", figure) for figure, unit in figures if not unit)
    bare = [match for match in counts if match and int(match[1][:6]) <= _HIGHEST_COUNT]
    if len(bare) == len(figures) and any(match[0].strip("0") for match in bare):
        raise Unreadable(
            f"the {kind}s look like numbering, not distances: give each one's distance with its "
            "unit, as in '0.5 m'"
        )


def without_line_names(sheet: Sheet) -> Sheet | None:
    """The sheet with `WL 0.35` as 0.35, or None if it has no such headings."""
    names = list(
        {c: 0 for row in sheet.rows for c in row.cells if isinstance(c, str) and len(c) < 30}
    )
    figures: dict[Cell, str] = {}
    for kind in _NAMED:
        figures |= {n: d for n, d in zip(names, distances_in(names, kind), strict=True) if d}
    if len(figures) < 2:
        return None
    rows = [Row(row.number, [figures.get(cell, cell) for cell in row.cells]) for row in sheet.rows]
    return replace(sheet, rows=rows)


def read_grid(table: Table, columns: dict[str, Column], units: str | None) -> Offsets | None:
    """The headed column holds stations or waterlines, and the other runs across the top."""
    ((axis, given),), header = columns.items(), table.header
    across = [i for i, cell in enumerate(header.cells) if is_number(cell)] if header else []
    if header is None or len(across) < 2 or given.index > across[0]:
        return None
    table.rows = rows = data_rows(table)
    table.require_aligned(rows, [given])
    if stray := sorted(i for i in table.headings.keys() - across if i > given.index):
        table.fault(header, stray[0], "expected a distance; list the points as x, y and z instead")
    filled = {i for row in rows for i, cell in enumerate(row.cells) if cell is not None}
    if unheaded := [i for i in filled if i > given.index and header.at(i) is None]:
        table.fault(header, min(unheaded), "there are offsets under this empty heading")
    first = in_units(table, given, units, ())
    others = [replace(first, index=i) for i in across]
    down, top = (
        [length_in(table, row, first) for row in rows],
        [length_in(table, header, c) for c in others],
    )
    breadths = np.array(
        [
            [np.nan if row.at(c.index) in NO_HULL else half_breadth(table, row, c) for c in others]
            for row in rows
        ]
    )
    table.raise_faults()
    refuse_numbering(table, given, axis)
    stations, heights = (down, top) if axis == "x" else (top, down)
    if len(set(stations)) < len(stations) or len(set(heights)) < len(heights):
        raise Unreadable("a station or a waterline is given more than once")
    points = _by_station(stations, heights, breadths if axis == "x" else breadths.T)
    left = leftovers_of(table, [given.index, *across], rows)
    of_station = tuple(index // len(heights) for index in range(len(points)))
    return Offsets(points, tuple(each.label for each in left), stations=of_station)


def _by_station(
    stations: list[float], heights: list[float], breadths: NDArray[np.float64]
) -> list[list[float]]:
    order, offsets = np.argsort(heights), []
    for x, section in zip(stations, breadths[:, order], strict=True):
        given = np.flatnonzero(~np.isnan(section))
        if not len(given) or len(given) <= given[-1] - given[0]:
            fault = "an empty cell between its offsets" if len(given) else "no offsets"
            raise Unreadable(f"the station at x = {x:g} m has {fault}")
        # Under the keel and over the sheer, the nearest point stands in: waterlines stay in step.
        nearest = np.arange(len(order)).clip(given[0], given[-1])
        offsets += [[x, section[i], heights[order[i]]] for i in nearest]
    return offsets
