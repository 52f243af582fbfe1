"""The inputs that a vessel's packs offer to vary, from their `limits`."""

from collections.abc import Iterator
from dataclasses import dataclass

from compliance.engine.evaluation import Evaluation
from compliance.language.pack import LimitRule, Rule
from compliance.language.runtime import Frame, Scenario

MAX_SUBJECTS = 12  # of one limit; each costs some ten re-checks
MAX_REMEDIES = 60  # most are ruled out by one check that they do not move
MAX_STEPS = 1e9


@dataclass(frozen=True)
class Lever:
    evaluation: Evaluation
    rule: LimitRule
    frame: Frame
    inputs: dict[str, float]  # by pointer; the first leads and the rest keep their ratio to it
    safe_end: float
    far_end: float

    @property
    def current(self) -> float:
        return next(iter(self.inputs.values()))

    @property
    def pointer(self) -> str:
        return next(iter(self.inputs))

    @property
    def step(self) -> float:
        return self.rule.resolution

    @property
    def subject(self) -> str | None:
        return self.frame.name

    def changes(self, value: float) -> dict[str, float]:
        lead, *others = self.inputs
        ratio = value / self.current if self.current else 1.0
        return {lead: value} | {other: round(self.inputs[other] * ratio, 10) for other in others}


def levers_of(evaluations: list[Evaluation], *, has_passed: bool) -> list[Lever]:
    """Packs that share a library offer the same inputs; each is kept once."""
    distinct: dict[tuple[str, str], Lever] = {}
    for evaluation in evaluations:
        for rule in evaluation.pack.limits:
            if rule.remedy_only and has_passed:
                continue
            levers = list(_levers(evaluation, rule))
            # Those nearest their limit first, in case there are too many to try.
            levers.sort(key=lambda lever: lever.current, reverse=rule.direction == "at_most")
            for lever in levers[: MAX_REMEDIES if rule.remedy_only else MAX_SUBJECTS]:
                distinct.setdefault((lever.pointer, rule.direction), lever)
    return list(distinct.values())


def _levers(evaluation: Evaluation, rule: LimitRule) -> Iterator[Lever]:
    scenario = evaluation.shown.scenario
    frames = [f for f in scenario.frames(rule.when.subject) if scenario.value(rule.when, f) is True]
    for group in [frames] if rule.together else [[frame] for frame in frames]:
        inputs = {
            _pointer(varied, frame, scenario): value
            for frame in group
            for varied in rule.vary
            if type(value := scenario.value(varied, frame)) is float
        }
        if not inputs:
            continue
        low, high = (scenario.value(end, group[0]) for end in (rule.lowest, rule.highest))
        is_range = type(low) is float and type(high) is float
        if is_range and 0 < (high - low) / rule.resolution < MAX_STEPS:
            ends = (low, high) if rule.direction == "at_most" else (high, low)
            yield Lever(evaluation, rule, group[0], inputs, *ends)


def _pointer(varied: Rule, frame: Frame, scenario: Scenario) -> str:
    """Where the vessel states this input, or would state this value if it were not derived."""
    node = varied.cases[0].formula.node
    probe = scenario.run.pack.program.probe
    read = probe(varied, node, scenario, frame).reads[-1]
    if node.op == "value":
        read = probe(node.data, node.data.declared.node, scenario, read.frame).reads[-1]
    return str(read.pointer)
