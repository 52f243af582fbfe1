"""A scenario as given and in its pack's other readings, of which the worst governs each check."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from compliance.language.pack import Rule
from compliance.language.runtime import Found, Outcome, Scenario, Supposition
from compliance.language.runtime.outcomes import UNMET
from compliance.language.runtime.scenario import Judged

SEVERITY = {"not_applicable": 0, "pass": 1, "missing": 2, "fail": 3}


class Views(NamedTuple):
    given: Scenario
    others: list[Scenario]

    @classmethod
    def of(cls, given: Scenario, readings: Iterable[tuple[Rule, Supposition]]) -> "Views":
        """A reading that may apply is judged: not knowing must not excuse it."""
        others = [
            given.supposing(each) for when, each in readings if given.value(when) is not False
        ]
        return cls(given, others)

    def judged(self, checks: Sequence[Rule]) -> Iterable[Judged]:
        if not self.others:
            return self.given.judged(checks)
        worst = {each[:2]: each for each in self.given.judged(checks)}
        for other in self.others:
            for each in other.judged(_moved_by(other, checks)):
                key = each[:2]
                if key not in worst or _is_worse(each[3], worst[key][3]):
                    worst[key] = each
        return worst.values()

    def unmet(self, checks: Sequence[Rule]) -> Iterable[Judged]:
        """Those that fail or are missing in some view, as the worst has them."""
        unmet = self.given.unmet(checks)
        if not self.others:
            return unmet
        as_given = list(unmet)
        more = [each for other in self.others for each in other.unmet(_moved_by(other, checks))]
        if not more:
            return as_given
        rules = {each[0] for each in as_given + more}
        judged = self.judged([rule for rule in checks if rule in rules])
        return [each for each in judged if each[3].status in UNMET]

    def first_unmet(self, checks: Sequence[Rule]) -> Rule | None:
        for view in (self.given, *self.others):
            for rule, *_ in view.unmet(checks if view is self.given else _moved_by(view, checks)):
                return rule
        return None

    def reading_of(self, found: Found) -> str | None:
        """The title of the reading that gave this outcome, unless it is the vessel as given."""
        for other in self.others:
            reading = other.suppositions[-1]
            if found.rule.varies & reading.bits and reading in found.scenario.suppositions:
                return reading.title
        return None


def _moved_by(other: Scenario, checks: Sequence[Rule]) -> list[Rule]:
    bits = other.suppositions[-1].bits
    return [rule for rule in checks if rule.varies & bits]


def _is_worse(outcome: Outcome, than: Outcome) -> bool:
    if outcome.status != than.status:
        return SEVERITY[outcome.status] > SEVERITY[than.status]
    return outcome.comparator is not None and _margin(outcome) < _margin(than) - 1e-9


def _margin(outcome: Outcome) -> float:
    actual, required = outcome.actual, outcome.required
    if type(actual) is not float or type(required) is not float:
        return math.inf
    return actual - required if outcome.comparator in (">", ">=") else required - actual
