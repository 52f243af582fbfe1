"""Finds the doubts that a vessel raises under one category and option."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from compliance.engine.doubts.disagreements import Disagreement, disagreements
from compliance.engine.views import SEVERITY, Views
from compliance.language.compiling.checks import Outcome
from compliance.language.pack import BY_CATEGORY, BY_OPTION, Doubt, Pack, Rule
from compliance.language.runtime import Fact, Frame, Scenario, Supposition


@dataclass(eq=False)
class Raised:
    doubt: Doubt
    fact: Fact
    scenario: Scenario
    reason: str | None  # why the user holds the figure to be right, if it is confirmed
    disagreement: Disagreement | None = None
    reversed: list[Fact] = field(default_factory=list)  # the checks as the other reading has them


class Doubter:
    def __init__(self, pack: Pack, confirmed: Iterable[Mapping[str, Any]]) -> None:
        self.pack = pack
        self._reasons = {(each["check"], each.get("subject")): each["reason"] for each in confirmed}
        self._steady: list[Raised] | None = None
        self._suppositions: dict[tuple[Any, ...], Supposition] = {}

    def raised(self, views: Views) -> list[Raised]:
        # Most doubts are the same in every category, option and reading, so are gone through once.
        steady, varying = list[Doubt](), list[Doubt]()
        bits = BY_CATEGORY | BY_OPTION
        for reading in self.pack.readings:
            bits |= sum(rule.bit for rule in reading.suppose)
        for doubt in self.pack.doubts.values():
            is_varying = doubt.rule.varies & bits or doubt.declared or doubt.suppose
            (varying if is_varying else steady).append(doubt)
        if self._steady is None:
            self._steady = list(self._suspects(steady, views.given))
        found = {_key(each.fact): each for each in self._steady}
        for scenario in (views.given, *views.others):
            suspects = list(self._suspects(varying, scenario))
            outright = [each for each in suspects if not _other_reading(each.doubt)]
            contested = [each for each in suspects if _other_reading(each.doubt)]
            for each in outright + self._reversing(contested, scenario):
                found.setdefault(_key(each.fact), each)
        return sorted(found.values(), key=lambda each: (each.fact.rule.index, each.fact.frame.key))

    def _suspects(self, doubts: list[Doubt], scenario: Scenario) -> Iterator[Raised]:
        for fact in scenario.facts([doubt.rule for doubt in doubts if not doubt.declared]):
            if fact.value.status == "fail":
                reason = self._reasons.get((fact.rule.id, fact.frame.name))
                yield Raised(self.pack.doubts[fact.rule.id], fact, scenario, reason)
        for doubt in doubts:
            for found in disagreements(doubt.declared, scenario) if doubt.declared else ():
                fact = Fact(doubt.rule, found.fact.frame, scenario)
                fact.value, fact.reads = Outcome("fail", doubt.rule.cases[0]), found.fact.reads
                reason = self._reasons.get((fact.rule.id, fact.frame.name))
                yield Raised(doubt, fact, scenario, reason, found)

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
            by_frame.setdefault(each.fact.frame, []).append(each)
        lost = [
            fact
            for fact in scenario.supposing(*suppositions).facts(checks)
            if SEVERITY[fact.value.status] > SEVERITY["pass"]
            and SEVERITY[scenario.value(fact.rule, fact.frame).status] <= SEVERITY["pass"]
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
        doubt, frames = group[0].doubt, frozenset(each.fact.frame for each in group)
        if (doubt.rule, frames) not in self._suppositions:
            values, subject = _other_reading(doubt), doubt.rule.subject
            is_own = subject and all(
                rule.subject is None or rule.subject.base is subject.base for rule in values
            )
            self._suppositions[doubt.rule, frames] = Supposition(
                values, "", frames if is_own else ()
            )
        return self._suppositions[doubt.rule, frames]


def _other_reading(doubt: Doubt) -> dict[Rule, Rule]:
    return {doubt.declared: doubt.declared} if doubt.declared else doubt.suppose


def _key(fact: Fact) -> int:
    return fact.frame.key + fact.rule.index
