"""Compares each declared input with what could have been derived."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from compliance.language.pack import Rule, Tolerance
from compliance.language.runtime import Frame, Scenario
from compliance.language.runtime.choices import CASUALTIES
from compliance.language.unknown import Unknown
from compliance.naval.curves import Curve


class Disagreement(NamedTuple):
    rule: Rule
    frame: Frame
    declared: float
    derived: Any  # a number, or a bounded unknown
    angle: float | None  # where two curves differ most


def disagreements(rule: Rule, scenario: Scenario, frames: list[Frame]) -> list[Disagreement]:
    of_vessel, of_subject = rule.needed
    if of_vessel and not scenario.root.inputs.keys() >= of_vessel:
        return []
    frames = [frame for frame in frames if frame.inputs.keys() >= of_subject]
    return [*_compared(rule, scenario, frames)] if frames else []


def _compared(rule: Rule, scenario: Scenario, frames: list[Frame]) -> Iterator[Disagreement]:
    agree, program = rule.agree or Tolerance(), scenario.run.pack.program
    for frame in frames:
        try:
            declared = program.declared(rule, scenario, frame)
        except CASUALTIES:
            continue
        if type(declared) not in (float, Curve):
            continue
        derived, angle = program.derived(rule, scenario, frame, None), None
        if type(declared) is Curve and type(derived) is Curve:
            pairs = [(y, derived.at(a), a) for a, y in declared.points() if derived.covers(a)]
            declared, derived, angle = max(pairs, key=_gap, default=(0.0, 0.0, 0.0))
        bounds = derived.bounds if type(derived) is Unknown else (derived, derived)
        if type(declared) is float and bounds and type(bounds[0]) is float:
            allowed = max(agree.absolute, agree.relative * abs(declared)) + 1e-9
            if not bounds[0] - allowed <= declared <= bounds[1] + allowed:
                yield Disagreement(rule, frame, declared, derived, angle)


def _gap(pair: tuple[float, float, float]) -> float:
    return abs(pair[0] - pair[1])
