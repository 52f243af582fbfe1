"""A pack as plain data, for listings, reference pages and forms."""

import re
from typing import Any

from compliance.errors import json_pointer
from compliance.language.evidence import LEVELS, NO_RULE
from compliance.language.pack import Node, Pack, PackInput, Rule, Subject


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
    }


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
