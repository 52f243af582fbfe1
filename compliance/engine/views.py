"""A scenario as given and in its pack's other readings, of which the worst governs each check."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from compliance.language.compiling.checks import Outcome
from compliance.language.pack import Rule
from compliance.language.runtime import Fact, Scenario, Supposition

SEVERITY = {"not_applicable": 0, "pass": 1, "missing": 2, "fail": 3}


class Views(NamedTuple):
    given: Scenario
    others: list[Scenario]

    @classmethod
    def of(cls, given: Scenario, readings: Iterable[tuple[Rule, Supposition]]) -> "Views":
        """A reading that may apply is judged: not knowing must not excuse it."""
        wanted = (other for when, other in readings if given.value(when) is not False)
        return cls(given, list(map(given.supposing, wanted)))

    def facts(self, checks: Sequence[Rule]) -> Iterable[Fact]:
        if not self.others:
            return self.given.facts(checks)
        worst = {fact.frame.key + fact.rule.index: fact for fact in self.given.facts(checks)}
        for other in self.others:
            bits = other.suppositions[-1].bits
            for fact in other.facts([rule for rule in checks if rule.varies & bits]):
                key = fact.frame.key + fact.rule.index
                if key not in worst or _is_worse(fact.value, worst[key].value):
                    worst[key] = fact
        return worst.values()

    def reading_of(self, fact: Fact) -> str | None:
        """The title of the reading that gave this fact, unless it is the vessel as given."""
        for other in self.others:
            reading, store = other.suppositions[-1], other.stores[fact.rule.variation]
            if (
                fact.rule.varies & reading.bits
                and store.get(fact.frame.key + fact.rule.index) is fact
            ):
                return reading.title
        return None


def _is_worse(outcome: Outcome, than: Outcome) -> bool:
    if outcome.status != than.status:
        return SEVERITY[outcome.status] > SEVERITY[than.status]
    return _margin(outcome) < _margin(than) - 1e-9


def _margin(outcome: Outcome) -> float:
    actual, required = outcome.actual, outcome.required
    if type(actual) is not float or type(required) is not float:
        return math.inf
    return actual - required if outcome.comparator in (">", ">=") else required - actual
