"""A pack's documents, in a form that can be changed without touching those that were read."""

import hashlib
import itertools
import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from compliance.language.evidence import Mark
from compliance.language.files.sections import Section
from compliance.language.tables import ONLY_COLUMN, cell_name

Key = tuple[str, str]  # a section, and the id of a rule or of a table's cell

SECTIONS = (
    *("inputs", "subjects", "tables", "values", "checks", "worst_of", "options", "warnings"),
    *("errors", "plots", "drawings", "members", "limits", "case_tables"),
)
# Rewording a rule, or finding a source for it, leaves a confirmation standing.
_WORDING = ("title", "note", "message", "clause", "evidence", "report", "description", "agree")


@dataclass
class AppliedAmendment:
    by: str
    date: str
    against: str
    confirmed: list[Key] = field(default_factory=list)
    changed: list[Key] = field(default_factory=list)
    lapsed: list[Key] = field(default_factory=list)


class Definitions:
    def __init__(self, header: Section, documents: Iterable[Section]) -> None:
        self.header = header
        self.documents: list[Section] = []
        self.marks: dict[Key, Mark] = {}
        self.amendments: list[AppliedAmendment] = []
        self.fixed_inputs: dict[str, Section] = {}  # those that an amendment turned into values
        self.add(documents)

    def add(self, documents: Iterable[Section]) -> None:
        for document in documents:
            self.documents.append(
                document.but({s: document[s].but({}) for s in SECTIONS if s in document})
            )

    def each(self, section: str) -> Iterator[tuple[str, Section]]:
        for document in self.documents:
            yield from list(document.get(section, {}).items())

    def _holder(self, section: str, name: str) -> Section | None:
        return next((d[section] for d in self.documents if name in d.get(section, ())), None)

    def get(self, section: str, name: str) -> Section | None:
        holder = self._holder(section, name)
        return None if holder is None else holder[name]

    def put(self, section: str, name: str, source: Section) -> None:
        """A rule that replaces another keeps its position."""
        holder = self._holder(section, name)
        if holder is None:
            holder = Section(source.place)
            self.documents.append(Section(source.place).but({section: holder}))
        holder[name], holder.places[name] = source, source.place

    def remove(self, section: str, name: str) -> bool:
        holder = self._holder(section, name)
        return holder is not None and holder.pop(name) is not None


def fingerprint(content: Any) -> str:
    """Tells whether a rule, or a cell, still says what a reviewer saw."""
    text = json.dumps(_meaning(content), sort_keys=True, ensure_ascii=False)
    return "r" + hashlib.sha256(text.encode()).hexdigest()[:10]


def _meaning(content: Any) -> Any:
    if isinstance(content, dict):
        return {key: _meaning(part) for key, part in content.items() if key not in _WORDING}
    if isinstance(content, list | tuple):
        return list(map(_meaning, content))
    if type(content) in (int, float):
        return repr(float(content))
    return " ".join(content.split()) if isinstance(content, str) else content


def with_evidence(rule: Section, level: str) -> Section:
    changes: dict[str, Any] = {"evidence": level}
    for key in rule.keys() & {"cases", "alternatives"}:
        changes[key] = [case.but({"evidence": level}) for case in rule[key]]
    return rule.but(changes)


def columns_of(table: Section) -> dict[str, str]:
    return dict(table.get("columns") or {ONLY_COLUMN: table.get("unit", "")})


def keys_of(table: Section, row: Section) -> Iterator[tuple[Any, ...]]:
    return itertools.product(
        *(row[name] if isinstance(row[name], list) else [row[name]] for name in table["by"])
    )


def single_rows(table: Section) -> dict[tuple[Any, ...], Section]:
    """A row for each key, with the evidence of each cell spelled out."""
    rows = {}
    for row in table["rows"]:
        level = row.get("evidence", table.get("evidence"))
        for key in keys_of(table, row):
            levels = {
                column: level.get(column, table.get("evidence"))
                if isinstance(level, dict)
                else level
                for column in columns_of(table)
            }
            rows[key] = row.but({**dict(zip(table["by"], key, strict=True)), "evidence": levels})
    return rows


def cells_of(name: str, table: Section) -> Iterator[tuple[str, Section, str]]:
    """Each cell's id, with its row and its column. Empty cells too."""
    for key, row in single_rows(table).items():
        for column in columns_of(table):
            yield cell_name(name, key, column), row, column


def cell_fingerprint(table: Section, row: Section, column: str) -> str:
    return fingerprint([row.get(column), columns_of(table)[column]])
