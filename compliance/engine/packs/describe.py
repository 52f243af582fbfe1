"""A pack as plain data, for listings, reference pages and forms."""

import re
from typing import Any

from compliance.engine.result import Amendment
from compliance.errors import json_pointer
from compliance.language.evidence import LEVELS, NO_RULE
from compliance.language.pack import Node, Pack, PackInput, Rule, Subject
from compliance.language.tables import KeyedTable


def summarise_pack(pack: Pack) -> dict[str, Any]:
    return {
        "pack": pack.id,
        "edition": pack.edition,
        "title": pack.title,
        "summary": pack.summary,
        "digest": pack.digest,
        "withdrawn": pack.withdrawn,
        "categories": pack.categories,
        "selects": [choice.pack for choice in pack.selections],
        "brings": list(pack.brings),
        "check_count": len(pack.checks),
        "covers": list(pack.covers),
        "estimate": pack.estimate,
        "extends": pack.extends,
        "amendments": amendments_of(pack),
    }


def amendments_of(pack: Pack) -> list[Amendment]:
    return [
        {
            "by": each.by,
            "date": each.date,
            "against": each.against,
            "rules": [name for _, name in each.confirmed],
            "changed": [name for _, name in each.changed],
            "lapsed": [name for _, name in each.lapsed],
        }
        for each in pack.amendments
    ]


def evidence_counts(pack: Pack) -> dict[str, int]:
    """How many rules and table cells stand at each level, each rule at that of its weakest case."""
    rules = [*pack.values.values(), *pack.checks.values()]
    ranks = [max((case.rank for case in rule.cases), default=NO_RULE) for rule in rules]
    for table in pack.tables.values():
        if isinstance(table, KeyedTable):
            cells = (cell for row in table.rows.values() for cell in row.values())
            ranks += [rank for value, rank in cells if value is not None]
        else:
            ranks.append(table.rank)
    return {level: ranks.count(rank) for rank, level in enumerate(LEVELS)}


def describe_pack(pack: Pack) -> dict[str, Any]:
    """Everything in the pack, with checks in clause order."""
    checks = sorted(pack.checks.values(), key=lambda rule: clause_order(rule.cases[0].clause))
    return summarise_pack(pack) | {
        "notices": list(pack.notices),
        "not_assessed": list(pack.not_assessed),
        "sources": pack.sources,
        "options": [
            {"option": each.number, "title": each.title, "categories": list(each.categories)}
            for each in pack.options.values()
        ],
        "inputs": [_input(name, own) for name, own in pack.inputs.items()],
        "reads": sorted(inputs_read(pack)),
        "checks": list(map(_rule, checks)),
        "doubts": [_rule(each.rule) for each in pack.doubts.values()],
        "worst_of": [each.title for each in pack.readings],
        "evidence_counts": evidence_counts(pack),
        "carried_over": [mark.id for mark in pack.marks.values() if mark.carried_from],
        "values": list(map(_rule, pack.values.values())),
        "tables": [{"id": name, **table.source} for name, table in pack.tables.items()],
        "warnings": [{"code": each.code, "message": each.text} for each in pack.warnings],
    }


def clause_order(clause: str) -> list[tuple[int, int | str]]:
    """Numbers in numeric order, ahead of annexes and tables."""
    parts = re.findall(r"\d+|[^\W\d]+", clause)
    return [(0, int(part)) if part.isdecimal() else (1, part) for part in parts]


def _input(name: str, own: PackInput) -> dict[str, Any]:
    stated = {key: value for key, value in own._asdict().items() if value}
    return {"id": name, **stated, **({} if own.range or own.choices else {"flag": True})}


def _rule(rule: Rule) -> dict[str, Any]:
    return {
        "id": rule.id,
        "title": rule.title,
        "clause": rule.clause,
        "kind": rule.kind if rule.role == "check" else rule.type.kind,
        "note": rule.note,
        "unit": rule.unit or "",
        "for_each": rule.subject.name if rule.subject else None,
        "when": rule.when.text if rule.when else None,
        "declared": rule.declared.text if rule.declared else None,
        "carried_over": bool(rule.mark and rule.mark.carried_from),
        "confirmed_by": rule.mark.confirmed_by if rule.mark else "",
        "alternatives": rule.has_alternatives,
        "cases": [
            {
                "title": case.title,
                "when": case.when.text if case.when else None,
                "formula": case.formula.text,
                "evidence": None if case.rank == NO_RULE else LEVELS[case.rank],
            }
            for case in rule.cases
        ],
    }


def inputs_read(pack: Pack) -> set[str]:
    """Pointers of every input that a formula names; `*` stands for any entry of a list."""
    by_name = {subject.base.name: subject.base for subject in pack.subjects.values()}
    nodes = (node for rule in pack.rules for node in rule.nodes())
    return {
        prefix + json_pointer(*node.data.keys)
        for node in nodes
        if node.op == "input" and node.data.keys not in (("list",), ())
        for prefix in _prefixes(node, by_name)
    }


def _prefixes(node: Node, subjects: dict[str, Subject]) -> list[str]:
    if node.args[0].op == "vessel":
        return [""]
    return _entries(subjects[node.data.label.partition(".")[0]])


def _entries(subject: Subject) -> list[str]:
    holders = _entries(subject.parent.base) if subject.parent else [""]
    return [holder + json_pointer(*path, "*") for holder in holders for path in subject.paths]
