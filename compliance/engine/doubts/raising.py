"""Finds the doubts that a vessel raises under one category and option."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from compliance.engine.doubts.disagreements import Disagreement, disagreements
from compliance.engine.views import SEVERITY, Views
from compliance.errors import InputError
from compliance.language.compiling.checks import Outcome
from compliance.language.pack import Doubt, Pack, Rule
from compliance.language.runtime import MAX_LOOP_STEPS, Fact, Frame, Scenario, Supposition, dig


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
        self._found: dict[tuple[int, int, int], list[Raised]] = {}
        self._suppositions: dict[tuple[Any, ...], Supposition] = {}

    def raised(self, views: Views) -> list[Raised]:
        found: dict[int, Raised] = {}
        for scenario in (views.given, *views.others):
            suspects = []
            for variation, doubts in self.pack.doubts_by_variation.items():
                # Scenarios that share these doubts' facts have the same suspects, unless a rule has
                # since asked for an entry that the vessel does not list.
                key = variation, id(scenario.stores[variation]), scenario.run.unlisted_entries
                if key not in self._found:
                    self._found[key] = self._suspects(doubts, scenario)
                suspects += self._found[key]
            if suspects:
                suspects = [replace(each, scenario=scenario, reversed=[]) for each in suspects]
                outright = [each for each in suspects if not _other_reading(each.doubt)]
                contested = [each for each in suspects if _other_reading(each.doubt)]
                for each in outright + self._reversing(contested, scenario):
                    found.setdefault(_key(each.fact), each)
        return sorted(found.values(), key=lambda each: (each.fact.rule.index, each.fact.frame.key))

    def _suspects(self, doubts: list[Doubt], scenario: Scenario) -> list[Raised]:
        suspects = []
        for doubt in doubts:
            if doubt.declared:
                frames = scenario.run.frames_so_far(doubt.declared.subject)
                for found in disagreements(doubt.declared, scenario, frames):
                    fact = Fact(doubt.rule, found.fact.frame, scenario)
                    fact.value, fact.reads = Outcome("fail", doubt.rule.cases[0]), found.fact.reads
                    suspects.append(Raised(doubt, fact, scenario, self._reason(fact), found))
                continue
            for frame in _frames_to_try(doubt, scenario):
                fact = scenario.fact(doubt.rule, frame)
                if fact.value.status == "fail":
                    suspects.append(Raised(doubt, fact, scenario, self._reason(fact)))
                elif fact.value.status == "missing" and scenario.run.loop_steps > MAX_LOOP_STEPS:
                    # Unknown for want of an input raises no doubt, but this one was never tried.
                    cause = f"the vessel has too many entries for {self.pack.id} to compare them"
                    raise InputError.at("", f"{cause}: its loops took over {MAX_LOOP_STEPS} steps")
        return suspects

    def _reason(self, fact: Fact) -> str | None:
        reason: str | None = self._reasons.get((fact.rule.id, fact.frame.name))
        return reason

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


def _frames_to_try(doubt: Doubt, scenario: Scenario) -> list[Frame]:
    """Most doubts are about inputs that any one vessel does not give."""
    for is_own, keys in doubt.needs:
        if not is_own and dig(scenario.run.root.data, keys) is None:
            return []
    frames = scenario.frames(doubt.rule.subject)
    for is_own, keys in doubt.needs:
        if is_own:
            frames = [frame for frame in frames if dig(frame.data, keys) is not None]
    return frames


def _other_reading(doubt: Doubt) -> dict[Rule, Rule]:
    return {doubt.declared: doubt.declared} if doubt.declared else doubt.suppose


def _key(fact: Fact) -> int:
    return fact.frame.key + fact.rule.index
