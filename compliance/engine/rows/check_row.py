"""The row of one check, with its figures, its working and what it lacks."""

import math
from functools import lru_cache
from typing import Any

from compliance.engine.evaluation import Finding
from compliance.engine.result import Check, Status
from compliance.engine.rows.evidence import EVIDENCE, add_confirmers, rank_of_check
from compliance.engine.rows.messages import fill_in
from compliance.engine.rows.operands import MAX_OPERANDS, operands_of
from compliance.language.pack import Case, Rule
from compliance.language.runtime import Fact, Leaf, Outcome
from compliance.language.runtime.outcomes import UNMET
from compliance.language.unknown import Unknown


def check_row(fact: Fact, working: bool = True) -> Check:
    outcome = fact.value
    row = _fixed_part(fact.rule, outcome.case, outcome.status, working).copy()
    row["subject"] = fact.frame.name
    row["evidence"] = EVIDENCE[rank_of_check(fact)]
    row["missing"] = []
    row["inputs"] = operands_of(fact) if working else []
    if outcome.comparator:
        _add_measures(row, outcome)
    elif outcome.required:
        row["actual"], row["required"] = outcome.actual, True
    if outcome.status in UNMET:
        _add_gaps(row, fact)
    if fact.scenario.run.pack.amendments:
        add_confirmers(row, fact)
    return row


@lru_cache(maxsize=8192)
def _fixed_part(rule: Rule, used: Case | None, status: Status, working: bool) -> Check:
    case = used or rule.cases[0]
    row: Check = {
        "id": rule.id,
        "subject": None,
        "title": rule.title,
        "clause": case.clause,
        "kind": rule.kind,
        "status": status,
        "actual": None,
        "comparator": None,
        "required": None,
        "unit": case.formula.type.label if rule.unit is None else rule.unit,
        "margin": None,
        "utilisation": None,
        "evidence": "mathematics",
        "missing": [],
        "formula": case.formula.text if working else "",
        "inputs": [],
    }
    if status == "not_applicable" and rule.when and working:
        row["formula"] = f"applies when {rule.when.text}"
    if used and used.title:
        row["method"] = used.title
    return row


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
    row["comparator"] = outcome.comparator
    if actual is not None and math.isfinite(actual):
        row["actual"] = actual
    if required is not None and math.isfinite(required):
        row["required"] = required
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
