"""A pack's warnings, and the faults that only a pack can find in a vessel."""

from collections.abc import Iterator

from compliance.engine.evaluation import Evaluation
from compliance.engine.result import ResultWarning
from compliance.engine.rows.messages import fill_in, in_words
from compliance.engine.rows.trace import check_row
from compliance.errors import Fault, InputError
from compliance.language.pack import Alert, Rule, Tolerance
from compliance.language.runtime import Fact, Frame, Scenario
from compliance.naval.curves import Curve


def _raised(alerts: list[Alert], scenario: Scenario) -> Iterator[tuple[Alert, Frame]]:
    for alert in alerts:
        for frame in scenario.frames(alert.when.subject):
            if not frame.stand_in and scenario.value(alert.when, frame) is True:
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
        message: str | None = fill_in(alert.message, scenario, frame)
        if alert.suppose:
            message = _with_supposition(evaluation, alert, frame)
        if message:
            yield {"code": alert.code, "message": message, "pack": pack.id, "subject": frame.name}
    for rule in pack.values.values():
        if rule.agree:
            yield from _disagreements(rule, rule.agree, scenario)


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
        _describe_failure(fact)
        for fact in other.trial(shown.scenario.category, shown.scenario.option).failed
        if shown.scenario.value(fact.rule, fact.frame).status != "fail"
        and (frame.name is None or fact.frame.name in (frame.name, None))
    ]
    if alert.only_if == "checks_fail" and not newly_failing:
        return None
    results["{newly_failing}"] = "; ".join(newly_failing) or "none"
    message = [results.get(part, part) if isinstance(part, str) else part for part in alert.message]
    return fill_in(message, shown.scenario, frame)


def _describe_failure(fact: Fact) -> str:
    row = check_row(fact)
    name = row["id"] if row["subject"] is None else f"{row['id']} in {row['subject']}"
    if row["margin"] is None:
        return name
    actual, required = (in_words(row[side], row["unit"]) for side in ("actual", "required"))
    return f"{name} ({actual} against {required})"


def _disagreements(rule: Rule, agree: Tolerance, scenario: Scenario) -> Iterator[ResultWarning]:
    """Compares each declared input that was used with what could have been derived."""
    unit = rule.type.label
    store = scenario.stores[rule.varies]
    for frame in scenario.run.frames_so_far(rule.subject):
        fact = store.get(frame.key + rule.index)
        if fact is None or fact.case or type(fact.value) not in (float, Curve):
            continue
        declared, derived, where = fact.value, rule.derive(Fact(rule, frame, scenario)), ""
        if type(declared) is not type(derived):
            continue
        if type(declared) is Curve:
            pairs = [(y, derived.at(a), a) for a, y in declared.points() if derived.covers(a)]
            declared, derived, angle = max(pairs, key=_gap, default=(0.0, 0.0, 0.0))
            where = f" at {angle:g}°"
        allowed = max(agree.absolute, agree.relative * abs(declared))
        if abs(declared - derived) > allowed + 1e-9:
            whose = f" ({frame.name})" if frame.name else ""
            message = (
                f"{rule.title}{whose}{where} is declared as {in_words(declared, unit)}, "
                f"but the other inputs give {in_words(derived, unit)}. The declared figure is used."
            )
            pack, code = scenario.run.pack.id, "declared_disagrees"
            yield {"code": code, "message": message, "pack": pack, "subject": frame.name}


def _gap(pair: tuple[float, float, float]) -> float:
    return abs(pair[0] - pair[1])
