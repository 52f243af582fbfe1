"""The rows of values, each with its formula, its inputs and its evidence."""

import math
from collections import deque
from functools import lru_cache
from typing import Any

from compliance.engine.result import Value
from compliance.engine.rows.evidence import EVIDENCE, add_confirmers
from compliance.engine.rows.operands import operands_of
from compliance.language.evidence import NO_RULE
from compliance.language.pack import Case, Rule
from compliance.language.runtime import Frame, Scenario
from compliance.language.runtime.facts import SCALARS
from compliance.language.unknown import Unknown
from compliance.naval.curves import Curve


def value_rows(scenario: Scenario) -> list[Value]:
    """Every value that the inputs allow; those marked `when_used` only if a rule has read them."""
    deque(scenario.facts(scenario.run.pack.always_reported), maxlen=0)
    rows: list[Value] = []
    for frame in scenario.run.frames:
        if not frame.stand_in:
            _add_rows(rows, scenario, frame)
        if frame.parent:
            scenario.forget_traces(frame)  # so that a large structure's rows reuse their memory
    return rows


def _add_rows(rows: list[Value], scenario: Scenario, frame: Frame) -> None:
    pack, values = scenario.run.pack, scenario.evaluated(frame)
    traces, tracers = scenario.traces or scenario.begin_tracing(), scenario.run.tracers
    for index in sorted(values.keys() & pack.reported.keys()):
        rule, value = pack.reported[index], values[index]
        if not (type(value) in SCALARS or _has_a_row(rule, value)):
            continue
        fact = traces[rule.variation][frame].get(index) or tracers[index](scenario, frame)
        row = _fixed_part(rule, fact.case).copy()
        row["subject"] = frame.name
        row["inputs"] = operands_of(fact)
        if fact.rank != NO_RULE:
            row["evidence"] = EVIDENCE[fact.rank]
            if pack.amendments:
                add_confirmers(row, fact)
        if type(value) in SCALARS:
            row["value"] = value
        else:
            _add_parts(row, value)
        rows.append(row)


def _has_a_row(rule: Rule, value: Any) -> bool:
    """For a value that is no plain figure, text or flag."""
    if type(value) is Unknown:
        return rule.type.kind == "number" and any(map(math.isfinite, value.bounds or ()))
    return type(value) is Curve or rule.type.kind == "record"


@lru_cache(maxsize=8192)
def _fixed_part(rule: Rule, case: Case | None) -> Value:
    row: Value = {
        "id": rule.id,
        "subject": None,
        "title": rule.title,
        "value": None,
        "unit": rule.type.label,
        "clause": case.clause if case else rule.clause,
        "formula": case.formula.text if case else rule.declared.text if rule.declared else "",
        "inputs": [],
        "evidence": None,
    }
    if rule.declared:
        row["origin"] = "derived" if case else "declared"
    return row


def _add_parts(row: Value, value: Any) -> None:
    if type(value) is Curve:
        row["value"] = list(map(list, zip(value.angles, value.levers, strict=True)))
    elif type(value) is not Unknown:
        row["value"] = {name: part for name, part in value.items() if type(part) in SCALARS}
    elif value.bounds:
        if math.isfinite(value.bounds[0]):
            row["at_least"] = value.bounds[0]
        if math.isfinite(value.bounds[1]):
            row["at_most"] = value.bounds[1]
