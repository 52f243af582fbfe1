"""A pack's warnings, and the faults that only a pack can find in a vessel."""

from collections.abc import Iterator

from compliance.engine.doubts.disagreements import disagreements
from compliance.engine.evaluation import Evaluation
from compliance.engine.result import ResultWarning
from compliance.engine.rows.messages import (
    describe_disagreement,
    describe_failure,
    fill_in,
    in_words,
)
from compliance.errors import Fault, InputError
from compliance.language.pack import Alert, Subject
from compliance.language.runtime import Frame, Scenario


def _raised(alerts: list[Alert], scenario: Scenario) -> Iterator[tuple[Alert, Frame]]:
    for alert in alerts:
        when = alert.when
        for frame in scenario.frames(when.subject) if when.subject else (scenario.root,):
            if not frame.stand_in and scenario.value(when, frame) is True:
                yield alert, frame


def refuse_if_unusable(evaluation: Evaluation) -> None:
    scenario = evaluation.scenario(evaluation.category, evaluation.settings.option)
    faults = [
        Fault(frame.pointer, fill_in(alert.message, scenario, frame))
        for alert, frame in _raised(evaluation.pack.errors, scenario)
    ]
    if faults:
        raise InputError(faults)


def warnings_of(evaluation: Evaluation) -> Iterator[ResultWarning]:
    scenario, pack = evaluation.shown.scenario, evaluation.pack
    for alert, frame in _raised(pack.warnings, scenario):
        if alert.suppose:
            message = _with_supposition(evaluation, alert, frame)
        else:
            message = fill_in(alert.message, scenario, frame)
        if message:
            yield {"code": alert.code, "message": message, "pack": pack.id, "subject": frame.name}
    yield from _disagreements(scenario)
    yield from _own_inputs(evaluation)
    for each in pack.amendments:
        if names := [name for _, name in each.lapsed]:
            message = (
                f"{pack.id} has changed since {each.by} reviewed it on {each.date}. No longer "
                f"confirmed: {', '.join(names[:10])}{' and more' if names[10:] else ''}. "
                "`keelcheck rules review` writes these to a workbook."
            )
            yield {"code": "amendment_lapsed", "message": message, "pack": pack.id, "subject": None}


def _with_supposition(evaluation: Evaluation, alert: Alert, frame: Frame) -> str | None:
    other, shown = evaluation.supposing(alert.suppose), evaluation.shown
    results = {}
    if alert.only_if == "category_drops" or "{supposed_category}" in alert.message:
        real, supposed = (e.best.scenario.category if e.best else None for e in (evaluation, other))
        # Categories run from A down, and no category is lower than any.
        if alert.only_if == "category_drops" and (supposed or "Z") <= (real or "Z"):
            return None
        results["{supposed_category}"] = supposed or "none"
    newly_failing = [
        describe_failure(fact)
        for fact in other.trial(shown.scenario.category, shown.scenario.option).failed
        if shown.scenario.value(fact.rule, fact.frame).status != "fail"
        and (frame.name is None or fact.frame.name in (frame.name, None))
    ]
    if alert.only_if == "checks_fail" and not newly_failing:
        return None
    results["{newly_failing}"] = "; ".join(newly_failing) or "none"
    message = [results.get(part, part) if isinstance(part, str) else part for part in alert.message]
    return fill_in(message, shown.scenario, frame)


def _disagreements(scenario: Scenario) -> Iterator[ResultWarning]:
    """In the entries that the vessel lists or a subject names, whichever rules were tried."""
    pack, frames = scenario.run.pack, dict[Subject | None, list[Frame]]()
    for rule in pack.agreeing:
        if (subject := rule.subject) not in frames:
            subsets = [s for s in pack.subjects.values() if s.names and s.base is subject]
            found = [frame for each in (subject, *subsets) for frame in scenario.frames(each)]
            frames[subject] = list(dict.fromkeys(found))
        for each in disagreements(rule, scenario, frames[subject]):
            yield {
                "code": "declared_disagrees",
                "message": f"{describe_disagreement(each)}. The declared figure is used.",
                "pack": pack.id,
                "subject": each.frame.name,
            }


def _own_inputs(evaluation: Evaluation) -> Iterator[ResultWarning]:
    """Figures of the standard that the applicant supplied."""
    pack = evaluation.pack
    for name, value in evaluation.settings.given.items():
        if (own := pack.inputs.get(name)) and own.limit:
            message = (
                f"The applicant, not the pack, set a limit of {pack.id} to "
                f"{in_words(value, own.unit)}. Compare it with the standard: "
                f"{own.description[:1].lower()}{own.description[1:].rstrip('.')}."
            )
            yield {"code": "applicant_limit", "message": message, "pack": pack.id, "subject": name}
        elif name in pack.fixed_inputs:
            message = f"The {name} that the vessel gives is not used: an amendment fixes it."
            yield {"code": "input_fixed", "message": message, "pack": pack.id, "subject": name}
