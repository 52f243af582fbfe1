"""Fills in the formulas within a pack's messages."""

import math
from typing import Any

from compliance.engine.doubts.disagreements import Disagreement
from compliance.language.pack import Message
from compliance.language.runtime import Found, Frame, Scenario
from compliance.language.unknown import Unknown


def fill_in(message: Message, scenario: Scenario, frame: Frame) -> str:
    return "".join(
        part if isinstance(part, str) else in_words(scenario.value(part, frame), part.type.label)
        for part in message
    )


def describe_failure(fact: Found) -> str:
    rule, outcome = fact.rule, fact.value
    name = rule.id if fact.frame.name is None else f"{rule.id} in {fact.frame.name}"
    if outcome.status != "fail" or not outcome.comparator:
        return name
    unit = outcome.case.formula.type.label if rule.unit is None else rule.unit
    return f"{name} ({in_words(outcome.actual, unit)} against {in_words(outcome.required, unit)})"


def describe_disagreement(found: Disagreement) -> str:
    rule, name = found.rule, found.frame.name
    whose = f" ({name})" if name else ""
    where = "" if found.angle is None else f" at {found.angle:g}°"
    declared, derived = (
        in_words(each, rule.type.label) for each in (found.declared, found.derived)
    )
    return (
        f"{rule.title}{whose}{where} is declared as {declared}, but the other inputs give {derived}"
    )


def in_words(value: Any, unit: str = "") -> str:
    if type(value) is Unknown:
        low, high = value.bounds or (-math.inf, math.inf)
        if math.isfinite(low):
            return f"at least {in_words(low, unit)}"
        return f"at most {in_words(high, unit)}" if math.isfinite(high) else "unknown"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if not isinstance(value, float):
        return value if isinstance(value, str) else "…"
    digits = f"{value:.0f}" if abs(value) >= 1000 else f"{value:.4g}"
    return digits + {"deg": "°", "": ""}.get(unit, f" {unit}")
