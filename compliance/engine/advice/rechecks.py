"""Checks a vessel again with one lever moved."""

from collections.abc import Hashable, Iterator, Mapping
from fnmatch import fnmatchcase
from typing import Any, NamedTuple

from compliance.engine.advice.levers import Lever
from compliance.engine.advice.search import Standing
from compliance.engine.evaluation import Evaluation, Trial
from compliance.engine.library import PackLibrary
from compliance.engine.packs.describe import inputs_read
from compliance.engine.request.plan import evaluations_for
from compliance.engine.rows.alerts import refuse_if_unusable
from compliance.engine.rows.explanation import blockers
from compliance.errors import InputError
from compliance.language.pack import Rule
from compliance.language.runtime import Frame, Scenario, Supposition
from compliance.vessel.validation import validate_vessel

_MOST_WITNESSES = 20


class Witness(NamedTuple):
    """One check of one subject, which can be made without the rest."""

    pack: int  # its place among the evaluations
    option: int | None
    reading: tuple[Supposition, ...]
    rule: Rule
    subject: str | None


class Rechecker:
    def __init__(
        self,
        vessel: Mapping[str, Any],
        library: PackLibrary,
        originals: list[Evaluation],
        lever: Lever,
        category: str | None,
    ) -> None:
        """With a `category`, the vessel is tried in that one instead, under any option."""
        self.library, self.originals, self.lever = library, originals, lever
        self.category = category or lever.evaluation.category
        self.vessel = dict(vessel)
        # A search passes through figures that nobody proposes, and their doubts must not stop it.
        self.heeds_doubts = False
        self._checked: dict[float, list[Evaluation] | None] = {}
        if category:
            self.vessel["design_category"] = category
            self.vessel["assess"] = {
                pack: {**(entry or {}), "option": None} for pack, entry in vessel["assess"].items()
            }
        else:
            self._checked[lever.current] = originals
        # A pack that never reads the lever keeps its verdict, which spares a large structure.
        self._unmoved = [category is None and not _reads(each, lever) for each in originals]
        self._decisive: list[Witness] = []  # failed before, in a pack with no other way to pass

    def _changed(self, value: float) -> dict[str, Any]:
        vessel = self.vessel
        if value != self.lever.current:
            for pointer, number in self.lever.changes(value).items():
                steps = [s.replace("~1", "/").replace("~0", "~") for s in pointer.split("/")[1:]]
                vessel = _with(vessel, steps, number)
        return vessel

    def _evaluations(self, value: float) -> list[Evaluation] | None:
        """None if the change makes the vessel unusable, or takes it to another pack."""
        if value not in self._checked:
            try:
                found = evaluations_for(self._changed(value), self.library)
            except InputError:
                found = []
            self._checked[value] = None
            if [each.pack for each in found] == [each.pack for each in self.originals]:
                choices = zip(self._unmoved, self.originals, found, strict=True)
                self._checked[value] = [old if unmoved else new for unmoved, old, new in choices]
        return self._checked[value]

    def _passing_trial(self, evaluation: Evaluation) -> Trial | None:
        if evaluation.pack.categories and not evaluation.category:
            return None
        for option in _options(evaluation):
            trial = evaluation.trial(evaluation.category, option)
            is_met = not (trial.failed or trial.missing) and all(
                finding.status == "pass" for finding in trial.findings
            )
            if is_met and not (self.heeds_doubts and trial.standing_doubts):
                return trial
        return None

    def passes(self, value: float) -> bool:
        if self._evaluations(value) is None or self._known_failure(value):
            return False
        try:
            if all(map(self._passing_trial, self._evaluations(value) or ())):
                return True
        except InputError:
            self._checked[value] = None
            return False
        if not any(each.pack.options for each in self.originals):
            self._decisive[:0] = [each for each in self._failures(value, None) if not each.reading]
        return False

    def overshoots(self, value: float) -> bool:
        return self._evaluations(value) is None

    def _known_failure(self, value: float) -> Witness | None:
        failure = next((w for w in self._decisive if not self.standing(value, w).holds), None)
        if failure:
            self._decisive = list(dict.fromkeys([failure, *self._decisive]))
        return failure

    def witnesses(self, failing: float, passing: float | None) -> list[Witness]:
        known = [w for w in self._decisive[:_MOST_WITNESSES] if not self.standing(failing, w).holds]
        return known or list(self._failures(failing, passing))

    def _failures(self, value: float, passing: float | None) -> Iterator[Witness]:
        others = None if passing is None else self._evaluations(passing)
        for index, evaluation in enumerate(self._evaluations(value) or ()):
            if self._passing_trial(evaluation):
                continue
            model = (others and self._passing_trial(others[index])) or evaluation.shown
            trial = evaluation.trial(evaluation.category, model.scenario.option)
            for fact in trial.failed or trial.missing:
                reading = fact.scenario.suppositions if trial.views.reading_of(fact) else ()
                yield Witness(index, trial.scenario.option, reading, fact.rule, fact.frame.name)

    def standing(self, value: float, witness: Hashable) -> Standing:
        evaluations = self._evaluations(value)
        if evaluations is None or not isinstance(witness, Witness):
            return Standing(False, None)
        evaluation = evaluations[witness.pack]
        scenario = evaluation.scenario(evaluation.category, witness.option)
        scenario = scenario.supposing(*witness.reading) if witness.reading else scenario
        try:
            frame = _frame(scenario, witness)
            outcome = frame and scenario.value(witness.rule, frame)
        except InputError:
            self._checked[value] = None
            return Standing(False, None)
        if not outcome:
            return Standing(True, None)
        holds = outcome.status in ("pass", "not_applicable")
        if type(outcome.actual) is not float or type(outcome.required) is not float:
            return Standing(holds, None)
        excess = outcome.actual - outcome.required
        return Standing(holds, excess if outcome.comparator in (">", ">=") else -excess)

    def confirms(self, value: float) -> bool:
        """Whether the changed vessel is valid, passes and raises no doubt."""
        evaluations = self._evaluations(value)
        try:
            validate_vessel(self._changed(value))
            if any(self._unmoved):
                evaluations = evaluations_for(self._changed(value), self.library)
            for evaluation in evaluations or ():
                refuse_if_unusable(evaluation)
        except InputError:
            return False
        heeded, self.heeds_doubts = self.heeds_doubts, True
        is_passed = evaluations is not None and all(map(self._passing_trial, evaluations))
        self.heeds_doubts = heeded
        return is_passed

    def blockers(self, value: float) -> list[str]:
        trials = [evaluation.shown for evaluation in self._evaluations(value) or ()]
        keys = [key for t in trials for key in blockers(t, "fail") or blockers(t, "missing")]
        return keys or ["scope"]

    def shown(self, value: float) -> float | None:
        """The figure by which the lever is reported, such as KG for a rise of the weights."""
        lever, evaluations = self.lever, self._evaluations(value)
        if evaluations is None:
            return None
        scenario = evaluations[self.originals.index(lever.evaluation)].shown.scenario
        for frame in scenario.frames(lever.rule.shown.subject):
            if frame.pointer == lever.frame.pointer:
                figure = scenario.value(lever.rule.shown, frame)
                return round(figure, 9) if type(figure) is float else None
        return None


def _frame(scenario: Scenario, witness: Witness) -> Frame | None:
    """Found without asking which entries are of a subset, since that may take every check."""
    subject = witness.rule.subject and witness.rule.subject.base
    if subject and subject.keyed and witness.subject:
        named = scenario.run.named(subject, witness.subject)
        return named if isinstance(named, Frame) else None
    return next((each for each in scenario.frames(subject) if each.name == witness.subject), None)


def _options(evaluation: Evaluation) -> list[int | None]:
    if evaluation.settings.option is not None:
        return [evaluation.settings.option]
    options = evaluation.pack.options
    giving = [n for n, option in options.items() if evaluation.category in option.categories]
    return [*(giving or list(options)[:1])] or [None]


def _reads(evaluation: Evaluation, lever: Lever) -> bool:
    if evaluation is lever.evaluation:
        return True
    patterns = inputs_read(evaluation.pack)
    return any(
        fnmatchcase(pointer, pattern) or fnmatchcase(pointer, f"{pattern}/*")
        for pointer in lever.inputs
        for pattern in patterns
    )


def _with(holder: Any, steps: list[str], value: float) -> Any:
    """A copy with one value set; what is not on its path is shared."""
    if not steps:
        return value
    if isinstance(holder, list):
        index = int(steps[0])
        return [*holder[:index], _with(holder[index], steps[1:], value), *holder[index + 1 :]]
    holder = holder or {}
    return {**holder, steps[0]: _with(holder.get(steps[0]), steps[1:], value)}
