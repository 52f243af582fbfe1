"""Finds the doubts that a vessel raises under one category and option."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from compliance.engine.doubts.disagreements import Disagreement, disagreements
from compliance.engine.views import Views
from compliance.language.pack import Doubt, Pack, Rule
from compliance.language.runtime import Fact, Found, Frame, Outcome, Scenario, Supposition
from compliance.language.runtime.choices import breakdowns
from compliance.language.runtime.outcomes import UNMET


@dataclass(eq=False)
class Raised:
    doubt: Doubt
    found: Found
    scenario: Scenario
    reason: str | None  # why the user holds the figure to be right, if it is confirmed
    disagreement: Disagreement | None = None
    reversed: list[Found] = field(default_factory=list)  # the checks as the other reading has them

    @property
    def is_contested(self) -> bool:
        """Whether it stands only if its other reading loses a pass."""
        return self.found.value.status == "fail" and bool(_other_reading(self.doubt))


class Doubter:
    def __init__(self, pack: Pack, confirmed: Iterable[Mapping[str, Any]]) -> None:
        self.pack = pack
        self._reasons = {(each["check"], each.get("subject")): each["reason"] for each in confirmed}
        self._found: dict[tuple[int, int, int], list[Raised]] = {}
        self._suppositions: dict[tuple[Any, ...], Supposition] = {}

    def raised(self, views: Views) -> list[Raised]:
        found: dict[tuple[Rule, Frame], Raised] = {}
        for scenario in (views.given, *views.others):
            suspects = []
            for variation, doubts in self.pack.doubt_groups.items():
                # Scenarios that share these doubts' facts have the same suspects, unless a rule has
                # since asked for an entry that the vessel does not list.
                key = variation, id(scenario.stores[variation]), scenario.run.unlisted_entries
                if key not in self._found:
                    self._found[key] = self._suspects(doubts, scenario)
                suspects += self._found[key]
            if suspects:
                suspects = [replace(each, scenario=scenario, reversed=[]) for each in suspects]
                outright = [each for each in suspects if not each.is_contested]
                contested = [each for each in suspects if each.is_contested]
                for each in outright + self._reversing(contested, scenario):
                    found.setdefault((each.found.rule, each.found.frame), each)
        return sorted(
            found.values(), key=lambda each: (each.found.rule.index, each.found.frame.number)
        )

    def _suspects(self, doubts: list[Doubt], scenario: Scenario) -> list[Raised]:
        suspects, run = [], scenario.run
        stores, evaluators, given = scenario.stores, run.evaluators, run.root.inputs.keys()
        for doubt in doubts:
            rule = doubt.rule
            if doubt.declared:
                frames = run.frames_so_far(doubt.declared.subject)
                for each in disagreements(doubt.declared, scenario, frames):
                    suspects.append(self._raise(doubt, _as_fact(rule, each, scenario), each))
                continue
            of_vessel, of_subject = rule.needed
            if of_vessel and not given >= of_vessel:
                continue  # most doubts are about inputs that any one vessel does not give
            for frame in scenario.frames(rule.subject) if rule.subject else (run.root,):
                if of_subject and not frame.inputs.keys() >= of_subject:
                    continue
                outcome = stores[rule.variation][frame].get(rule.index)
                outcome = outcome or evaluators[rule.index](scenario, frame)
                if outcome.status == "fail":
                    suspects.append(self._raise(doubt, Found(rule, frame, scenario, outcome)))
                elif outcome.status == "missing":
                    run.require_steps_left()  # or it may never have been tried
                    if breakdowns(outcome.gaps):
                        suspects.append(self._raise(doubt, Found(rule, frame, scenario, outcome)))
        return suspects

    def _raise(self, doubt: Doubt, found: Found, cause: Disagreement | None = None) -> Raised:
        reason = self._reasons.get((found.rule.id, found.frame.name))
        return Raised(doubt, found, found.scenario, reason, cause)

    def _reversing(self, suspects: list[Raised], scenario: Scenario) -> list[Raised]:
        """Those whose other reading loses a pass: alone, or else together with the rest."""
        groups: dict[Rule, list[Raised]] = {}
        for each in suspects:
            groups.setdefault(each.doubt.rule, []).append(each)
        for group in groups.values():
            while left := [each for each in group if not each.reversed]:
                if not self._blame([left], scenario):
                    break
        while True:
            rest = [[each for each in group if not each.reversed] for group in groups.values()]
            rest = [group for group in rest if group]
            if len(rest) < 2 or not self._blame(rest, scenario):
                return [each for each in suspects if each.reversed]

    def _blame(self, groups: list[list[Raised]], scenario: Scenario) -> bool:
        """Lays each check that is lost to the doubts on its own subject, or else to them all."""
        suppositions = list(map(self._supposition, groups))
        bits = 0
        for supposition in suppositions:
            bits |= supposition.bits
        checks = [rule for rule in self.pack.checks.values() if rule.varies & bits]
        suspects = [each for group in groups for each in group]
        by_frame: dict[Frame, list[Raised]] = {}
        for each in suspects:
            by_frame.setdefault(each.found.frame, []).append(each)
        lost = [
            Found(rule, frame, other, outcome)
            for rule, frame, other, outcome in scenario.supposing(*suppositions).unmet(checks)
            if scenario.value(rule, frame).status not in UNMET
        ]
        own = [fact for fact in lost if fact.frame in by_frame and fact.frame.name is not None]
        for fact in own:
            for each in by_frame[fact.frame]:
                each.reversed.append(fact)
        for each in () if own else suspects:
            each.reversed = lost
        return bool(lost)

    def _supposition(self, group: list[Raised]) -> Supposition:
        """Kept, so that every category and option shares what is worked out under it."""
        doubt, frames = group[0].doubt, frozenset(each.found.frame for each in group)
        if (doubt.rule, frames) not in self._suppositions:
            values, subject = _other_reading(doubt), doubt.rule.subject
            is_own = subject and all(
                rule.subject is None or rule.subject.base is subject.base for rule in values
            )
            self._suppositions[doubt.rule, frames] = Supposition(
                values, "", frames if is_own else ()
            )
        return self._suppositions[doubt.rule, frames]


def _as_fact(rule: Rule, disagreement: Disagreement, scenario: Scenario) -> Fact:
    """The doubt has no formula of its own, and reads what is declared."""
    value, frame = disagreement.rule, disagreement.frame
    fact = Fact(rule, frame, scenario, Outcome("fail", rule.cases[0]))
    if value.declared:
        probe = scenario.run.pack.program.probe(value, value.declared.node, scenario, frame)
        fact.reads = probe.reads
    return fact


def _other_reading(doubt: Doubt) -> dict[Rule, Rule]:
    return {doubt.declared: doubt.declared} if doubt.declared else doubt.suppose
