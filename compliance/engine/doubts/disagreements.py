"""Compares each declared input that was used with what could have been derived."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from compliance.language.pack import Rule, Tolerance
from compliance.language.runtime import Fact, Scenario
from compliance.language.unknown import Unknown
from compliance.naval.curves import Curve


class Disagreement(NamedTuple):
    fact: Fact
    declared: float
    derived: Any  # a number, or a bounded unknown
    angle: float | None  # where two curves differ most


def disagreements(rule: Rule, scenario: Scenario) -> Iterator[Disagreement]:
    agree, store = rule.agree or Tolerance(), scenario.stores[rule.varies]
    for frame in scenario.run.frames_so_far(rule.subject):
        fact = store.get(frame.key + rule.index)
        if fact is None or fact.case or type(fact.value) not in (float, Curve):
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
