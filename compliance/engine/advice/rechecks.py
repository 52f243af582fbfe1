"""Checks a vessel again with one lever moved."""

from collections.abc import Mapping
from fnmatch import fnmatchcase
from typing import Any

from compliance.engine.advice.levers import Lever
from compliance.engine.evaluation import Evaluation
from compliance.engine.library import PackLibrary
from compliance.engine.packs.describe import inputs_read
from compliance.engine.request.plan import evaluations_for
from compliance.engine.rows.alerts import refuse_if_unusable
from compliance.engine.rows.explanation import blockers
from compliance.errors import InputError
from compliance.vessel.validation import validate_vessel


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
        if category:
            self.vessel["design_category"] = category
            self.vessel["assess"] = {
                pack: {**(entry or {}), "option": None} for pack, entry in vessel["assess"].items()
            }
        # A pack that never reads the lever keeps its verdict, which spares a large structure.
        self._unmoved = [category is None and not _reads(each, lever) for each in originals]
        self._checked: dict[float, list[Evaluation] | None] = {}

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

    def passes(self, value: float) -> bool:
        evaluations = self._evaluations(value)
        return evaluations is not None and all(e.shown.verdict == "pass" for e in evaluations)

    def passes_or_overshoots(self, value: float) -> bool:
        return self._evaluations(value) is None or self.passes(value)

    def confirms(self, value: float) -> bool:
        """Whether the changed vessel is valid and passes, with no shortcut taken."""
        try:
            vessel = validate_vessel(self._changed(value)).model_dump(exclude_none=True)
            evaluations = evaluations_for(vessel, self.library)
            for evaluation in evaluations:
                refuse_if_unusable(evaluation)
        except InputError:
            return False
        return all(evaluation.shown.verdict == "pass" for evaluation in evaluations)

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
