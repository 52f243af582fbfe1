"""Compares each declared input with what could have been derived."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from compliance.language.compiling.values import CASUALTIES
from compliance.language.pack import Rule, Tolerance
from compliance.language.runtime import Fact, Frame, Scenario
from compliance.language.unknown import Unknown
from compliance.naval.curves import Curve


class Disagreement(NamedTuple):
    fact: Fact
    declared: float
    derived: Any  # a number, or a bounded unknown
    angle: float | None  # where two curves differ most


def disagreements(rule: Rule, scenario: Scenario, frames: list[Frame]) -> Iterator[Disagreement]:
    agree = rule.agree or Tolerance()
    for frame in frames:
        fact = Fact(rule, frame, scenario)
        try:
            fact.value = rule.read_declared(fact)
        except CASUALTIES:
            continue
        if type(fact.value) not in (float, Curve):
            continue
        declared, derived, angle = fact.value, rule.derive(Fact(rule, frame, scenario)), None
        if type(declared) is Curve and type(derived) is Curve:
            pairs = [(y, derived.at(a), a) for a, y in declared.points() if derived.covers(a)]
            declared, derived, angle = max(pairs, key=_gap, default=(0.0, 0.0, 0.0))
        bounds = derived.bounds if type(derived) is Unknown else (derived, derived)
        if type(declared) is float and bounds and type(bounds[0]) is float:
            allowed = max(agree.absolute, agree.relative * abs(declared)) + 1e-9
            if not bounds[0] - allowed <= declared <= bounds[1] + allowed:
                yield Disagreement(fact, declared, derived, angle)


def _gap(pair: tuple[float, float, float]) -> float:
    return abs(pair[0] - pair[1])
