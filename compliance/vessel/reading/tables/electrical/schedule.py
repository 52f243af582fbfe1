"""What a cable schedule or a load list needs beyond a plain list of records."""

import re
from collections import defaultdict
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from compliance.vessel.reading.limits import Unreadable
from compliance.vessel.reading.tables.electrical import notation
from compliance.vessel.reading.tables.electrical.words import BOARD, CONSUMER
from compliance.vessel.reading.tables.layout import Choices, Column, Table, how_to_state_unit
from compliance.vessel.reading.tables.leftovers import Leftover, text_of
from compliance.vessel.reading.tables.sheet import BadCell, Row, as_text, is_number
from compliance.vessel.reading.tables.vocabulary import is_bare_total, key_of
from compliance.vessel.shape import Shape
from compliance.vessel.spelling import quoted

Entry = tuple[Row, dict[str, Any]]

_GAUGE = re.compile(r"awg|gauge", re.I)
_AMERICAN = re.compile(r"awg|\b(?:ft|feet)\b", re.I)
_MAIN_BOARD = re.compile(r"(?:msb|main(?:ac|dc)?(?:switch)?(?:board|panel))\d*v?(?:ac|dc)?")
_SOURCE = re.compile(r"batter|\bgen|shore|alternator|inverter|charger|solar", re.I)
_ALUMINIUM = re.compile(r"\b(?:al|alu|cca|alumini?um)\b", re.I)
_DERATING = re.compile(r"\btemp|ambient|bunch|bundl|derat|grouping|correction|engine room", re.I)
_FIGURES = re.compile(r"qty|quantity|\bamp|current|\bload|watt|\b[km]?(?:w|va)\b|length", re.I)
_RESULTS = re.compile(r"rating|capacity|ampacity|fuse|breaker|drop|allow|permi|short", re.I)


def is_electrical(record: Shape) -> bool:
    return {"current", "power"} <= record.fields.keys()


class Schedule:
    def __init__(
        self, table: Table, record: Shape, candidates: dict[str, list[Column]], choices: Choices
    ) -> None:
        """Settles which of the `candidates` is a power, where its heading is only a unit."""
        self.table, self.fields, self.choices = table, record.fields, choices
        self.notes: list[str] = []
        self._own: dict[str, Column] = {}
        if "power" not in candidates and "power" not in choices.columns:
            units = ((i, h, h.unit_as(("load",), "kW")) for i, h in table.headings.items())
            if loads := [Column(i, h, unit[1]) for i, h, unit in units if unit and unit[1]]:
                candidates["power"] = loads
        if "power" in candidates:
            candidates["power"] = list(map(_in_watts_if_so_headed, candidates["power"]))

    def own_columns(self, used: set[int]) -> set[int]:
        """Those of the consumer, which joins the name, and of the board that a cable leaves."""
        for name in (CONSUMER, BOARD) if "fed_by" in self.fields else (CONSUMER,):
            found = self.table.columns_for(name, None, self.choices)
            if free := [c for c in found if c.index not in used and not self._is_a_load(c)]:
                self._own[name] = column = min(free, key=lambda each: each.rank)
                self.notes.append(f"the {name} from {column.heading}")
        return {column.index for column in self._own.values()}

    def _is_a_load(self, column: Column) -> bool:
        cells = (row.at(column.index) for row in self.table.rows)
        return key_of(column.heading.text) == "load" and any(map(is_number, cells))

    def entries(
        self, rows: list[Row], columns: dict[str, Column], read: Callable[[Row], dict[str, Any]]
    ) -> list[Entry]:
        """Totals and the titles of groups are left, to be named among what is not read."""
        rows = [row for row in rows if not is_bare_total(row) and not _is_title(row, columns)]
        entries = [(row, self._entry(row, columns, read)) for row in rows]
        feeders = defaultdict[str, list[dict[str, Any]]](list)
        for row, entry in entries:
            parts = list(
                dict.fromkeys(filter(None, [entry.get("name"), self._text(row, CONSUMER)]))
            )
            entry["name"] = " ".join(parts) or None
            for key in {key_of(part) for part in [*parts, " ".join(parts)]} - {""}:
                feeders[key].append(entry)
        if "fed_by" in self.fields:
            self._find_feeders(entries, feeders)
        return entries

    def _find_feeders(self, entries: list[Entry], feeders: dict[str, list[dict[str, Any]]]) -> None:
        """A cable that leaves a board is fed by the one that leads to that board."""
        origins: dict[str, Row] = {}
        for row, entry in entries:
            start = entry.get("fed_by") or self._text(row, BOARD)
            found = [e["name"] for e in feeders.get(key_of(start), [])[:3] if e is not entry]
            is_main = _MAIN_BOARD.fullmatch(key_of(start)) or self.choices.ignores(start)
            if is_main or not (found or entry.get("fed_by")):
                entry.pop("fed_by", None)
                origins.setdefault(start, row)
            elif len(found) > 1:
                cause = f"more than one cable leads to {quoted(start)}"
                self.table.fault(row, None, f"{cause}: give the right one in a column 'Fed by'")
            elif found:
                entry["fed_by"] = found[0]
        # Under a merged cell, an empty one means "as above".
        blank = origins.pop("", None)
        if blank and BOARD in self._own and any(entry.get("fed_by") for _, entry in entries):
            cause = "the cell is empty, so the cable may have a feeder: say where it starts"
            self.table.fault(blank, self._own[BOARD].index, cause)
        boards = [start for start in origins if not _SOURCE.search(start)]
        for start in boards if len(boards) > 1 else ():
            if not (_MAIN_BOARD.fullmatch(key_of(start)) or self.choices.ignores(start)):
                cure = f'if it is a main switchboard, add "ignore": ["{start[:40]}"] beside "file"'
                cause = f"no cable leads to {quoted(start)}, so the drop up to it is unknown"
                self.table.fault(origins[start], None, f"{cause}: list its feeder or, {cure}")
        if origins:
            self.notes.append(f"drops counted from {' and '.join(map(quoted, [*origins][:12]))}")

    def _text(self, row: Row, name: str) -> str:
        cell = row.at(self._own[name].index) if name in self._own else None
        return "" if isinstance(cell, BadCell) else as_text(cell)

    def _entry(
        self, row: Row, columns: dict[str, Column], read: Callable[[Row], dict[str, Any]]
    ) -> dict[str, Any]:
        cells = [None if cell in ("-", "–", "—", "n/a") else cell for cell in row.cells]
        others: dict[str, Any] = {}
        for field in columns.keys() & notation.FIELDS:
            column = columns[field]
            cell = cells[column.index] if column.index < len(cells) else None
            if cell is None or isinstance(cell, BadCell):
                continue
            text, more = notation.split(field, as_text(cell))
            if field == "section":
                text = self._with_unit(text, column)
                if "neutral_section" in more:
                    neutral = self._with_unit(more["neutral_section"], column)
                    plain_row = row._replace(cells=[neutral] * len(cells))
                    more["neutral_section"] = self.table.number(plain_row, column, "mm²")
            cells[column.index] = cell if text == as_text(cell) else text
            others |= more
        entry = read(row._replace(cells=cells))
        if "system_unless_given" in others:
            phases = entry.get("system") == "three_phase"
            others["system"] = "three_phase" if phases else "single_phase"
        for field in others.keys() & self.fields.keys():
            if entry.get(field) is None:
                entry[field] = others[field]
            elif entry[field] != others[field] and field != "neutral_section":
                cause = f"{field} is {entry[field]} here, but {others[field]} by another cell"
                self.table.fault(row, columns[field].index, cause)
        return entry

    def _with_unit(self, section: str, column: Column) -> str:
        """16 AWG is a twelfth of 16 mm², so a bare size must show which it is."""
        heading = column.heading.text
        if column.unit or "mm" in heading.lower() or not re.fullmatch(r"[\d.,/]+", section):
            return section
        if _GAUGE.search(heading):
            return f"{section} AWG"
        around = [*map(text_of, self.table.above), *(h.text for h in self.table.headings.values())]
        if "size" in heading.lower() or any(map(_AMERICAN.search, around)):
            raise Unreadable(
                f"{column.heading} may be in mm² or in AWG: head it 'AWG', or "
                + how_to_state_unit("section", "mm²")
            )
        return section

    def refuse_what_bears(self, left: list[Leftover]) -> None:
        for each in left:
            cells = [cell for cell in each.cells if isinstance(cell, str)]
            is_cables = "section" in self.fields
            if is_cables and any(map(_ALUMINIUM.fullmatch, cells)):
                raise each.objection("names aluminium", "only copper conductors can be rated")
            if not each.cells or _RESULTS.search(each.text.lower().replace("derating", "")):
                continue
            if (is_cables and _DERATING.search(each.text)) or (
                _FIGURES.search(each.text) and set(each.figures()) - {1}
            ):
                cure = 'name its field with "columns", or head it as that field'
                raise each.objection("may bear on the result, and is not read", cure)


def _is_title(row: Row, columns: dict[str, Column]) -> bool:
    """Such as "24 V circuits". Any other lone name may be a cable that is not filled in."""
    first, *rest = row.filled()
    is_title = re.search(r"circuits|systems?|loads|consumers|cables|board|panel", str(first), re.I)
    return not rest and len(columns) > 1 and is_title is not None


def _in_watts_if_so_headed(column: Column) -> Column:
    unit = re.search(r"\b(k?)w(?:att|\b)", column.heading.text, re.I)
    return replace(column, unit="kW" if unit[1] else "W") if unit and not column.unit else column
