"""Turns facts into the result's rows, each with its formula, its inputs and its evidence."""

import math
from collections import deque
from typing import Any, cast

from compliance.engine.evaluation import Finding
from compliance.engine.result import Check, Evidence, Operand, Value
from compliance.engine.rows.messages import fill_in
from compliance.language.compiling.checks import NOT_APPLICABLE, Outcome
from compliance.language.compiling.closures import Consulted
from compliance.language.compiling.marks import marks_behind
from compliance.language.evidence import LEVELS, NO_RULE, UNCONFIRMED
from compliance.language.runtime import Fact, Leaf, Scenario
from compliance.language.unknown import Unknown
from compliance.naval.curves import Curve

MAX_OPERANDS = 60
_SCALARS = frozenset((float, bool, str))
_LEVELS = cast("tuple[Evidence, ...]", (*LEVELS, "mathematics"))  # NO_RULE, -1, is the last


def rank_of_path(fact: Fact) -> int:
    """The weakest evidence among the rule's own and all that it actually read."""
    if fact.rank is None:
        case = fact.value.case if type(fact.value) is Outcome else fact.case
        rank = case.rank if case else NO_RULE
        for read in fact.reads:
            if type(read) is not Consulted:
                found = rank_of_path(read) if read.rank is None else read.rank
                if found > rank:
                    rank = found
        fact.rank = rank
    return fact.rank


def _operands(fact: Fact) -> list[Operand]:
    operands: dict[Any, Operand] = {}
    frame = fact.frame
    for read in fact.reads:
        while type(read) is Consulted:
            read = read.read
        operand, whose = read.operand or _operand(read), read.frame
        if whose is not frame and whose and whose.name and whose is not frame.parent:
            head, dot, tail = operand["name"].partition(".")
            operand = {**operand, "name": f"{head}[{whose.name!r}]{dot}{tail}"}
        operands[read] = operand
        if len(operands) == MAX_OPERANDS:
            break
    return [*operands.values()]


def _operand(read: Fact | Leaf) -> Operand:
    """Rows of one result share it, which keeps a large one small."""
    value = read.value if type(read.value) in _SCALARS else None
    operand: Operand
    if isinstance(read, Fact):
        name, unit = read.rule.id, read.rule.type.label
        operand = {
            "name": name,
            "value": value,
            "unit": unit,
            "id": name,
            "subject": read.frame.name,
        }
    else:
        operand = {"name": read.name, "value": value, "unit": read.unit}
        if not read.pointer:
            return operand  # a table's cell outlives the result
        operand["pointer"] = read.pointer
    read.operand = operand
    return operand


def value_rows(scenario: Scenario) -> list[Value]:
    """Every value that the inputs allow; those marked `when_used` only if a rule has read them."""
    rules = scenario.run.pack.values.values()
    deque(scenario.facts(rule for rule in rules if rule.report == "always"), maxlen=0)
    return [
        row
        for fact in scenario.facts_found()
        if fact.rule.report != "never" and not fact.frame.stand_in and (row := _value_row(fact))
    ]


def _value_row(fact: Fact) -> Value | None:
    rule, value, case, bounds = fact.rule, fact.value, fact.case, None
    if type(value) in _SCALARS:
        pass
    elif type(value) is Unknown:
        if rule.type.kind != "number" or not any(map(math.isfinite, value.bounds or ())):
            return None
        bounds, value = value.bounds, None
    elif type(value) is Curve:
        value = [[angle, lever] for angle, lever in value.points()]
    elif rule.type.kind == "record":
        value = {name: part for name, part in value.items() if type(part) in _SCALARS}
    else:
        return None
    rank = rank_of_path(fact)
    row: Value = {
        "id": rule.id,
        "subject": fact.frame.name,
        "title": rule.title,
        "value": value,
        "unit": rule.type.label,
        "clause": case.clause if case else rule.clause,
        "formula": case.formula.text if case else rule.declared.text if rule.declared else "",
        "inputs": _operands(fact),
        "evidence": None if rank == NO_RULE else _LEVELS[rank],
    }
    if fact.scenario.run.pack.amendments:
        _add_confirmers(row, fact)
    if rule.declared:
        row["origin"] = "derived" if case else "declared"
    if bounds and math.isfinite(bounds[0]):
        row["at_least"] = bounds[0]
    if bounds and math.isfinite(bounds[1]):
        row["at_most"] = bounds[1]
    return row


def rests_on_unconfirmed(fact: Fact) -> bool:
    """A check that does not apply counts too, if an unconfirmed rule is what excuses it."""
    if fact.value is NOT_APPLICABLE:
        return rank_of_path(fact) == UNCONFIRMED and not fact.rule.only_if_given
    return _check_rank(fact) == UNCONFIRMED


def _check_rank(fact: Fact) -> int:
    rank = rank_of_path(fact)
    if fact.value.case is None:
        rank = max(rank, min(case.rank for case in fact.rule.cases))
    is_mathematics = (fact.value.case or fact.rule.cases[0]).is_mathematics
    return UNCONFIRMED if rank == NO_RULE and not is_mathematics else rank


def check_row(fact: Fact, *, working: bool = True) -> Check:
    rule, outcome = fact.rule, fact.value
    case = outcome.case or rule.cases[0]
    row: Check = {
        "id": rule.id,
        "subject": fact.frame.name,
        "title": rule.title,
        "clause": case.clause,
        "kind": rule.kind,
        "status": outcome.status,
        "actual": outcome.actual,
        "comparator": outcome.comparator,
        "required": outcome.required,
        "unit": case.formula.type.label if rule.unit is None else rule.unit,
        "margin": None,
        "utilisation": None,
        "evidence": _LEVELS[_check_rank(fact)],
        "missing": [],
        "formula": case.formula.text if working else "",
        "inputs": _operands(fact) if working else [],
    }
    if outcome.comparator:
        _add_measures(row, outcome)
    if outcome is NOT_APPLICABLE and rule.when and working:
        row["formula"] = f"applies when {rule.when.text}"
    if outcome.case and outcome.case.title:
        row["method"] = outcome.case.title
    if outcome.status in ("missing", "fail"):
        _add_gaps(row, fact)
    if fact.scenario.run.pack.amendments:
        _add_confirmers(row, fact)
    return row


def _add_confirmers(row: Check | Value, fact: Fact) -> None:
    if row["evidence"] == "confirmed":
        marks = [*marks_behind(fact), *filter(None, [fact.rule.mark])]
        row["confirmed_by"] = "; ".join(sorted({mark.confirmed_by for mark in marks} - {""}))


def _add_measures(row: Check, outcome: Outcome) -> None:
    """Where a side is only bounded, shows the end of it that settled the check."""
    is_minimum = outcome.comparator in (">", ">=")
    actual, required = outcome.actual, outcome.required
    low_end_of_actual = is_minimum == (outcome.status != "fail")
    if type(actual) is Unknown:
        actual = _end(actual, low=low_end_of_actual)
        if actual is not None:
            row["actual_is"] = "at_least" if low_end_of_actual else "at_most"
    if type(required) is Unknown:
        required = _end(required, low=not low_end_of_actual)
    row["actual"], row["required"] = (
        side if side is not None and math.isfinite(side) else None for side in (actual, required)
    )
    if outcome.status != "missing" and actual is not None and required is not None:
        capacity, demand = (actual, required) if is_minimum else (required, actual)
        row["margin"] = capacity - demand
        if capacity > 0 and demand >= 0 and math.isfinite(demand / capacity):
            row["utilisation"] = demand / capacity


def _end(unknown: Unknown, *, low: bool) -> float | None:
    return unknown.bounds[0 if low else 1] if unknown.bounds else None


def _add_gaps(row: Check, fact: Fact) -> None:
    outcome: Outcome = fact.value
    row["missing"] = sorted(gap for gap in outcome.gaps if gap.startswith("/"))
    notes = sorted(gap for gap in outcome.gaps if not gap.startswith("/"))
    if outcome.case and outcome.case.message and not outcome.carried:
        notes.insert(0, fill_in(outcome.case.message, fact.scenario, fact.frame))
    notes += [f"another method, for which no data is given: {c.title}" for c in outcome.untried]
    if outcome.carried:
        names = row["carried_over"] = [mark.id for mark in outcome.carried]
        pack = fact.scenario.run.pack
        listed = ", ".join(names[:5]) + (" and more" if names[5:] else "")
        notes.append(
            f"rests on rules of the {outcome.carried[0].carried_from} edition that no source "
            f"confirms for {pack.edition} ({listed}); "
            "a body that holds the standard can confirm them with an amendment"
        )
    elif outcome.status == "missing" and not row["missing"]:
        row["missing"] = sorted(_inputs_behind(fact, set()))[:MAX_OPERANDS]
    if notes:
        row["notes"] = notes


def _inputs_behind(fact: Fact, seen: set[Fact]) -> set[str]:
    """No input is absent, so name those that fed the computation that broke down."""
    seen.add(fact)
    facts = [read for read in fact.reads if type(read) is Fact]
    broken = [read for read in facts if type(read.value) is Unknown]
    leaves: list[Any] = [] if broken else [read for read in fact.reads if type(read) is Leaf]
    pointers = {leaf.pointer for leaf in leaves if leaf.pointer and type(leaf.value) is not Unknown}
    for read in broken or facts:
        if read not in seen:
            pointers |= _inputs_behind(read, seen)
    return pointers


def finding_row(finding: Finding) -> Check:
    return {
        "id": finding.id,
        "subject": None,
        "title": finding.title,
        "clause": "",
        "kind": finding.kind,
        "status": finding.status,
        "actual": None,
        "comparator": None,
        "required": None,
        "unit": "",
        "margin": None,
        "utilisation": None,
        "evidence": "mathematics",
        "missing": list(finding.missing),
        "formula": "",
        "inputs": [],
        "notes": [finding.note],
    }
