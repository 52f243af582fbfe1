"""The rows of a trial's checks. Only those that are shown with figures or evidence are traced."""

from operator import attrgetter, itemgetter
from typing import Any

from compliance.engine.evaluation import PRECONDITIONS, Trial
from compliance.engine.result import Check
from compliance.engine.rows.check_row import check_row
from compliance.engine.rows.evidence import rests_on_unconfirmed
from compliance.engine.rows.explanation import fact_key
from compliance.engine.views import Views
from compliance.language.pack import Rule
from compliance.language.runtime import NOT_APPLICABLE, Fact, Frame
from compliance.language.runtime.outcomes import UNMET

Rows = list[tuple[int, Frame, Check]]  # each with its rule's index


def checks_of(trial: Trial, detail: str) -> tuple[Rows, list[str]]:
    """The rows in the pack's order, and the keys of the checks that rest on unconfirmed rules."""
    views, (rules, idle) = trial.views, _with_and_without_subjects(trial)
    if detail == "full":
        facts = [view.fact(rule, frame) for rule, frame, view, _ in views.judged(rules)] + idle
        rows = _rows(views, facts, working=True)
    else:
        unmet = [view.fact(rule, frame) for rule, frame, view, _ in views.unmet(rules)]
        rows = _rows(views, unmet, working=detail == "checks")
        if detail == "checks":
            rows = _with_those_met(views, rules, idle, rows)
        facts = _perhaps_unconfirmed(views, rules, {fact.rule for fact in unmet})
    unconfirmed = sorted(filter(rests_on_unconfirmed, facts), key=attrgetter("rule.index"))
    return sorted(rows, key=itemgetter(0)), list(map(fact_key, unconfirmed))


def _with_and_without_subjects(trial: Trial) -> tuple[list[Rule], list[Fact]]:
    """A check with nothing to apply to has one fact that says so."""
    scenario = trial.scenario
    # An option has no limits for a category that it does not give.
    has_no_limits = any(finding.status == "fail" for finding in trial.findings)
    rules, idle = [], []
    for rule in scenario.run.pack.checks.values():
        is_empty = rule.subject and not rule.subject.superset and not scenario.frames(rule.subject)
        if is_empty or (has_no_limits and rule.kind not in PRECONDITIONS):
            idle.append(Fact(rule, scenario.root, scenario, NOT_APPLICABLE))
        else:
            rules.append(rule)
    return rules, idle


def _rows(views: Views, facts: list[Fact], *, working: bool) -> Rows:
    rows = []
    for fact in facts:
        row = check_row(fact, working)
        if fact.scenario.suppositions and (reading := views.reading_of(fact)):
            row["governed_by"] = reading
            row.setdefault("notes", []).append(f"governed by the vessel {reading}")
        rows.append((fact.rule.index, fact.frame, row))
    return rows


def _with_those_met(views: Views, rules: list[Rule], idle: list[Fact], unmet: Rows) -> Rows:
    """These have only what names them, and their status."""
    whole = {(index, frame): row for index, frame, row in unmet}
    judged = [*views.judged(rules), *((f.rule, f.frame, f.scenario, f.value) for f in idle)]
    rows = []
    for rule, frame, _, outcome in judged:
        row: Any = {
            "id": rule.id,
            "subject": frame.name,
            "title": rule.title,
            "status": outcome.status,
        }
        rows.append(
            (rule.index, frame, whole[rule.index, frame] if outcome.status in UNMET else row)
        )
    return rows


def _perhaps_unconfirmed(views: Views, rules: list[Rule], unmet: set[Rule]) -> list[Fact]:
    """Leaves out the checks that are met, and cannot have read any unconfirmed rule in use."""
    run = views.given.run
    supposed = [rule for each in run.pack.readings for rule in each.suppose.values()]
    is_any = any(not run.unconfirmed.isdisjoint(rule.may_rest_on) for rule in supposed)
    suspects = [
        rule
        for rule in rules
        if is_any
        or rule.lacks_evidence
        or rule in unmet
        or not run.unconfirmed.isdisjoint(rule.may_rest_on)
    ]
    return [
        view.fact(rule, frame)
        for rule, frame, view, outcome in views.judged(suspects)
        if not (outcome is NOT_APPLICABLE and rule.only_if_given)
    ]
