"""Keeps a trace unbroken where it passes through a value that has no row in the result.

Heeling arms, intermediate curves and unknown values have none. Each gets a row from its rule,
which gives its formula and the values that the formula names.
"""

from functools import cache

from compliance.engine.result import Assessment, Operand, Value
from compliance.language.pack import Pack, Rule

_MOST_ROWS = 2000


def unreported_values(assessment: Assessment, pack: Pack) -> list[Value]:
    rows = {(value["id"], value["subject"]): value for value in assessment["values"]}
    pending = [operand for value in assessment["values"] for operand in value["inputs"]]
    pending += [operand for check in assessment["checks"] for operand in check["inputs"]]
    added: list[Value] = []

    @cache
    def named_by(rule: Rule) -> list[Rule]:
        return sorted((each for each in rule.needs() if each.role == "value"), key=lambda r: r.id)

    while pending and len(added) < _MOST_ROWS:
        operand = pending.pop()
        name, subject = operand.get("id", ""), operand.get("subject")
        if name not in pack.values or (name, subject) in rows:
            continue
        rule = pack.values[name]
        row = rows[name, subject] = _row(rule, operand)
        for used in named_by(rule):
            if used.subject is None:
                row["inputs"].append(_operand(used, None))
            elif rule.subject and used.subject.base is rule.subject.base:
                row["inputs"].append(_operand(used, subject))
        pending += row["inputs"]
        added.append(row)
    return added


def _operand(rule: Rule, subject: str | None) -> Operand:
    return {"name": rule.id, "value": None, "unit": "", "id": rule.id, "subject": subject}


def _row(rule: Rule, operand: Operand) -> Value:
    ways = [f"{rule.declared.text}, if given"] if rule.declared else []
    ways += [c.formula.text + (f", if {c.when.text}" if c.when else "") for c in rule.cases]
    return {
        "id": rule.id,
        "subject": operand.get("subject"),
        "title": rule.title,
        "value": operand["value"],
        "unit": rule.type.label,
        "clause": rule.cases[0].clause if rule.cases else "",
        "formula": "; or ".join(ways),
        "inputs": [],
        "evidence": None,
    }
