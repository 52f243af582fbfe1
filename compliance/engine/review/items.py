"""A pack as the list of things that a reviewer compares with the standard."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

from compliance.engine.library import PackLibrary, PackSource
from compliance.engine.packs.describe import clause_order
from compliance.language.evidence import LEVELS, NO_RULE, rank_of
from compliance.language.files.sections import Section
from compliance.language.pack import Pack, Rule
from compliance.language.revising.definitions import (
    Definitions,
    Key,
    cell_fingerprint,
    cells_of,
    columns_of,
    fingerprint,
)
from compliance.language.tables import describe_key


@dataclass(frozen=True)
class Item:
    """One case of a rule, one cell or point of a table, or a figure left to the applicant."""

    key: Key
    part: int  # which case or point
    title: str
    clause: str
    content: Any  # a formula, a cell's value, or None where no figure is known
    unit: str
    evidence: str
    reviewed: str  # the fingerprint of what the pack itself says; empty if an amendment added it
    file: str
    note: str = ""
    when: str = ""  # the case's own condition
    rule_when: str = ""
    symbols: dict[str, str] = field(default_factory=dict)
    cell: tuple[str, dict[str, Any], str] | None = None  # its table, its row's keys and its column
    is_point: bool = False

    @property
    def id(self) -> str:
        return f"{self.key[0]}/{self.key[1]}" + (f"#{self.part + 1}" if self.part else "")

    @property
    def is_formula(self) -> bool:
        return self.key[0] != "tables"


class Review:
    def __init__(self, library: PackLibrary, source: PackSource) -> None:
        self.pack = library.load(source)
        self.original = library.definitions(source)
        self.amended = library.amended_definitions(source)
        self.lapsed = {key for each in self.pack.amendments for key in each.lapsed}
        clauses = _clauses_of_use(self.pack)
        items = [*self._rules(), *self._tables(), *self._limits()]
        placed = [
            replace(item, clause=item.clause or clauses.get(_owner(item), "")) for item in items
        ]
        self.items = sorted(
            placed,
            key=lambda i: (i.evidence == "mathematics", not i.clause, clause_order(i.clause)),
        )

    def is_confirmed(self, item: Item) -> bool:
        mark = self.pack.marks.get(item.key)
        return bool(mark and mark.confirmed_by)

    def open_items(self) -> list[Item]:
        """What has lapsed, if anything has; otherwise all that is not yet confirmed."""
        lapsed = [item for item in self.items if item.key in self.lapsed]
        return lapsed or [item for item in self.items if not self.is_confirmed(item)]

    def _evidence(self, key: Key, rank: int) -> str:
        mark = self.pack.marks.get(key)
        if mark and mark.carried_from:
            return f"carried over from {mark.carried_from}"
        return (
            "lapsed" if key in self.lapsed else "mathematics" if rank == NO_RULE else LEVELS[rank]
        )

    def _reviewed(self, section: str, name: str) -> str:
        own = self.original.get("inputs" if name in self.pack.fixed_inputs else section, name)
        return "" if own is None else fingerprint(own)

    def _rules(self) -> Iterator[Item]:
        for section, rules in (("checks", self.pack.checks), ("values", self.pack.values)):
            for name, rule in rules.items():
                key, reviewed = (section, name), self._reviewed(section, name)
                for part, case in enumerate(rule.cases):
                    # A check with no figure of its own still says what the standard requires.
                    is_bare = (
                        section == "checks" and case.rank == NO_RULE and not case.is_mathematics
                    )
                    yield Item(
                        key,
                        part,
                        f"{rule.title}: {case.title}" if case.title else rule.title,
                        case.clause,
                        case.formula.text,
                        case.formula.type.label if rule.unit is None else rule.unit,
                        self._evidence(key, rank_of(None) if is_bare else case.rank),
                        reviewed,
                        rule.place.file,
                        rule.note,
                        case.when.text if case.when else "",
                        rule.when.text if rule.when else "",
                        _symbols(self.pack, rule, part),
                    )

    def _tables(self) -> Iterator[Item]:
        for name, table in self.amended.each("tables"):
            clause, own = str(table.get("clause", "")), self.original.get("tables", name)
            clause = self.amended.header.get("clauses", {}).get(clause, clause)
            common = {"file": table.place.file, "note": table.get("note", "")}
            for part, (x, y) in enumerate(table.get("points", ())):
                key, title = (
                    ("tables", name),
                    f"{table['title']}, at {x:g} {table.get('argument_unit', '')}",
                )
                evidence = self._evidence(key, rank_of(table.get("evidence")))
                stated = y, table.get("unit", ""), evidence, self._reviewed(*key)
                yield Item(key, part, title.strip(), clause, *stated, is_point=True, **common)
            if "rows" in table:
                yield from self._cells(name, table, own, clause, common)

    def _cells(
        self, name: str, table: Section, own: Section | None, clause: str, common: dict[str, Any]
    ) -> Iterator[Item]:
        cells = cells_of(name, own) if own else ()
        reviewed = {cell: cell_fingerprint(own, row, column) for cell, row, column in cells if own}
        for cell, row, column in cells_of(name, table):
            keys = {each: row[each] for each in table["by"]}
            which = [f"{each} {describe_key((value,))}" for each, value in keys.items()]
            title = ", ".join([table["title"], *which, *([column] if "columns" in table else [])])
            key, content = ("tables", cell), row.get(column)
            evidence = self._evidence(key, rank_of(row["evidence"][column]))
            stated = columns_of(table)[column], "no figure known" if content is None else evidence
            yield Item(
                key,
                0,
                title,
                clause,
                content,
                *stated,
                reviewed.get(cell, ""),
                cell=(name, keys, column),
                **common,
            )

    def _limits(self) -> Iterator[Item]:
        for name, own in self.amended.each("inputs"):
            if own.get("limit"):
                stated = own.get("unit", ""), "no figure known", fingerprint(own), own.place.file
                note = "The applicant supplies this figure until you give it, or its formula."
                yield Item(("inputs", name), 0, own["description"], "", None, *stated, note)


def sources_by_folder(definitions: Definitions) -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for document in definitions.documents:
        found.setdefault(document.place.file.rpartition("/")[0], []).extend(
            document.get("sources", ())
        )
    return found


def _owner(item: Item) -> Key:
    return ("tables", item.cell[0]) if item.cell else item.key


def _clauses_of_use(pack: Pack) -> dict[Key, str]:
    """A definition with no clause of its own stands with the first check that needs it."""
    found: dict[Key, str] = {}
    for check in sorted(pack.checks.values(), key=lambda rule: clause_order(rule.cases[0].clause)):
        pending = [(check, check.cases[0].clause)]
        for rule, clause in pending:  # it grows as it is gone through
            for node in rule.nodes():
                if node.op == "cell":
                    found.setdefault(("tables", node.data[0].id), clause)
                elif node.op == "setting":
                    found.setdefault(("inputs", node.data), clause)
                elif node.op == "value" and ("values", node.data.id) not in found:
                    found["values", node.data.id] = clause
                    pending.append((node.data, node.data.clause or clause))
    return found


def _symbols(pack: Pack, rule: Rule, part: int) -> dict[str, str]:
    case, symbols = rule.cases[part], {}
    for formula in filter(None, (case.formula, case.when, rule.when)):
        for node in reversed(list(formula.node.walk())):
            if node.op == "value":
                symbols[node.data.id] = ", ".join(
                    filter(None, (node.data.title, node.data.type.label))
                )
            elif node.op == "cell":
                symbols[node.data[0].id] = f"the table {node.data[0].title}"
            elif node.op == "setting":
                symbols[node.data] = pack.inputs[node.data].description
    return symbols
