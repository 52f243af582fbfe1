"""One pack's part of a result, in as much detail as is asked for."""

from compliance.engine.evaluation import PRECONDITIONS, Evaluation, Trial
from compliance.engine.packs.describe import amendments_of
from compliance.engine.result import Assessment, Check
from compliance.engine.rows.case_tables import case_tables_of, governing_cases
from compliance.engine.rows.doubts import doubt_rows
from compliance.engine.rows.explanation import attempts_of, explain, fact_key
from compliance.engine.rows.figures import drawings_of, plots_of
from compliance.engine.rows.members import members_of
from compliance.engine.rows.trace import check_row, finding_row, rests_on_unconfirmed, value_rows
from compliance.language.compiling.checks import NOT_APPLICABLE
from compliance.language.runtime import Fact, Frame

_NOT_MET = ("fail", "missing")


def assessment_of(evaluation: Evaluation, detail: str) -> Assessment:
    pack, trial = evaluation.pack, evaluation.shown
    scenario, facts = trial.scenario, _check_facts(trial)
    doubts = doubt_rows(trial.standing_doubts)
    attempts = attempts_of(evaluation) if detail == "full" else []
    rows = _rows(trial, facts, detail)
    assessment: Assessment = {
        "pack": pack.id,
        "title": pack.title,
        "edition": pack.edition,
        "digest": pack.digest,
        "withdrawn": pack.withdrawn,
        "covers": [topic for topic, when in pack.covers.items() if scenario.value(when) is True],
        "estimate": pack.estimate,
        "amendments": amendments_of(pack),
        "verdict": trial.verdict,
        "category": evaluation.category if pack.categories else None,
        "option": scenario.option,
        "best_category": evaluation.best.scenario.category if evaluation.best else None,
        "explanation": explain(evaluation) if detail == "full" else [],
        "notices": list(pack.notices),
        "not_assessed": list(pack.not_assessed),
        "unconfirmed": [fact_key(fact) for fact in facts if rests_on_unconfirmed(fact)],
        "own_inputs": evaluation.settings.descriptions(pack),
        "attempts": attempts,
        "values": [],
        "checks": [*map(finding_row, trial.findings), *doubts, *rows.values()],
        "members": [],
        "plots": [],
        "drawings": [],
    }
    if detail == "summary":
        for row in doubts:
            row["formula"], row["inputs"] = "", []
    if detail == "full":
        by_frame: dict[Frame, list[Check]] = {}
        for fact, row in rows.items():
            by_frame.setdefault(fact.frame, []).append(row)
        for doubt, row in zip(trial.standing_doubts, doubts, strict=True):
            if doubt.fact.frame in by_frame:
                by_frame[doubt.fact.frame].append(row)
        _add_working(assessment, trial, by_frame)
    return assessment


def _check_facts(trial: Trial) -> list[Fact]:
    """In the pack's order. A check with nothing to apply to has one fact that says so."""
    scenario = trial.scenario
    # An option has no limits for a category that it does not give.
    has_no_limits = any(finding.status == "fail" for finding in trial.findings)
    rules, idle = [], []
    for rule in scenario.run.pack.checks.values():
        is_empty = rule.subject and not rule.subject.superset and not scenario.frames(rule.subject)
        if is_empty or (has_no_limits and rule.kind not in PRECONDITIONS):
            idle.append(Fact(rule, scenario.run.root, scenario))
            idle[-1].value = NOT_APPLICABLE
        else:
            rules.append(rule)
    return sorted([*trial.views.facts(rules), *idle], key=lambda fact: fact.rule.index)


def _rows(trial: Trial, facts: list[Fact], detail: str) -> dict[Fact, Check]:
    if detail == "summary":
        rows = {f: check_row(f, working=False) for f in facts if f.value.status in _NOT_MET}
    else:
        is_full = detail == "full"
        rows = {f: check_row(f, working=is_full or f.value.status in _NOT_MET) for f in facts}
    for fact, row in rows.items() if trial.views.others else ():
        if reading := trial.views.reading_of(fact):
            row["governed_by"] = reading
            row.setdefault("notes", []).append(f"governed by the vessel {reading}")
    return rows


def _add_working(assessment: Assessment, trial: Trial, checks: dict[Frame, list[Check]]) -> None:
    scenario = trial.scenario
    assessment["members"] = members_of(scenario, checks)
    if tables := case_tables_of(scenario, checks):
        assessment["case_tables"] = tables
    shown = governing_cases(scenario, tables)
    assessment["plots"] = list(plots_of(scenario, shown))
    assessment["drawings"] = list(drawings_of(scenario, shown))
    # Last, since a value that is reported only when used may have been used by any of the above.
    assessment["values"] = value_rows(scenario)
