"""Assesses a vessel against the packs that it names."""

from collections.abc import Iterable, Mapping
from itertools import chain
from typing import Any

from compliance.collector import collector_paused
from compliance.engine.evaluation import PRECONDITIONS, Evaluation, Trial
from compliance.engine.library import PackLibrary
from compliance.engine.packs.describe import amendments_of
from compliance.engine.request.plan import evaluations_for
from compliance.engine.result import (
    RESULT_FORMAT,
    Assessment,
    Check,
    Drawing,
    Result,
    ResultWarning,
    Verdict,
)
from compliance.engine.rows.alerts import refuse_if_unusable, warnings_of
from compliance.engine.rows.case_tables import case_tables_of, governing_cases
from compliance.engine.rows.coverage import coverage_of
from compliance.engine.rows.doubts import confirmation_warnings, doubt_rows
from compliance.engine.rows.explanation import attempts_of, explain, fact_key
from compliance.engine.rows.figures import drawings_of, plots_of
from compliance.engine.rows.members import members_of
from compliance.engine.rows.summary import summarise
from compliance.engine.rows.trace import check_row, finding_row, rests_on_unconfirmed, value_rows
from compliance.errors import InputError
from compliance.language.compiling.checks import NOT_APPLICABLE
from compliance.language.runtime import Fact, Frame
from compliance.vessel.reading import LoadedVessel

CATEGORIES = ("A", "B", "C", "D")
_PARTICULARS = ("name", "builder", "description", "design_category", "crew_limit")
_PARTICULAR_GROUPS = ("hull", "propulsion", "sails")


def assess(
    loaded: LoadedVessel,
    library: PackLibrary,
    *,
    category: str | None = None,
    advice: bool = False,
    detail: str = "full",
) -> Result:
    """`category` replaces the vessel's own. Raises InputError if the vessel cannot be assessed."""
    vessel = loaded.vessel.model_dump(exclude_none=True)
    if detail not in ("full", "summary"):
        raise InputError.at("", f"the detail must be full or summary, not {detail[:20]!r}")
    if category is not None:
        if category.strip().upper() not in CATEGORIES:
            raise InputError.at("/design_category", f"expected A, B, C or D, not {category[:20]!r}")
        vessel["design_category"] = category.strip().upper()
    with collector_paused():
        evaluations = evaluations_for(vessel, library)
        result = _result(vessel, evaluations, library, loaded)
        if detail == "summary":
            summarise(result)
        if not advice:
            for evaluation in evaluations:
                evaluation.run.release()
            return result
    from compliance.engine.advice import advise

    result["advice"] = advise(vessel, library, evaluations, result["verdict"])
    return result


def _result(
    vessel: Mapping[str, Any],
    evaluations: list[Evaluation],
    library: PackLibrary,
    loaded: LoadedVessel,
) -> Result:
    for evaluation in evaluations:
        refuse_if_unusable(evaluation)
    assessments = list(map(_assessment, evaluations))
    _keep_each_drawing_once(assessments)
    confirmations = list(confirmation_warnings(evaluations, vessel.get("confirmed", ())))
    of_reading: list[ResultWarning] = [
        {"code": code, "message": message, "pack": None, "subject": None}
        for code, message in loaded.warnings
    ]
    return {
        "format": RESULT_FORMAT,
        "verdict": overall(assessment["verdict"] for assessment in assessments),
        "vessel": _particulars(vessel),
        "coverage": coverage_of(assessments),
        "assessments": assessments,
        "warnings": _warnings(evaluations, library) + confirmations + of_reading,
        "sources": loaded.sources,
    }


def overall(verdicts: Iterable[Verdict]) -> Verdict:
    found = set(verdicts)
    return "fail" if "fail" in found else "pass" if found == {"pass"} else "incomplete"


def _particulars(vessel: Mapping[str, Any]) -> dict[str, Any]:
    particulars = {name: vessel.get(name) for name in _PARTICULARS}
    for group in _PARTICULAR_GROUPS:
        fields = vessel.get(group, {}).items()
        particulars[group] = {name: v for name, v in fields if not isinstance(v, dict | list)}
    return particulars


def _check_rows(trial: Trial) -> dict[Fact, Check]:
    """In the pack's order. A check with nothing to apply to has one row that says so."""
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
    rows = [(fact, check_row(fact)) for fact in chain(trial.views.facts(rules), idle)]
    if trial.views.others:
        for fact, row in rows:
            if reading := trial.views.reading_of(fact):
                row["governed_by"] = reading
                row.setdefault("notes", []).append(f"governed by the vessel {reading}")
    return dict(sorted(rows, key=lambda pair: pair[0].rule.index))


def _assessment(evaluation: Evaluation) -> Assessment:
    pack, trial, best = evaluation.pack, evaluation.shown, evaluation.best
    scenario = trial.scenario
    rows = _check_rows(trial)
    doubts = doubt_rows(trial.standing_doubts)
    checks = [*map(finding_row, trial.findings), *doubts, *rows.values()]
    unconfirmed, by_frame = [], dict[Frame, list[Check]]()
    for fact, row in rows.items():
        by_frame.setdefault(fact.frame, []).append(row)
        if row["evidence"] == "unconfirmed" and rests_on_unconfirmed(fact):
            unconfirmed.append(fact_key(fact))
    for doubt, row in zip(trial.standing_doubts, doubts, strict=True):
        if doubt.fact.frame in by_frame:
            by_frame[doubt.fact.frame].append(row)
    members = members_of(scenario, by_frame)
    tables = case_tables_of(scenario, by_frame)
    shown = governing_cases(scenario, tables)
    plots, drawings = list(plots_of(scenario, shown)), list(drawings_of(scenario, shown))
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
        "best_category": best.scenario.category if best else None,
        "explanation": explain(evaluation),
        "notices": list(pack.notices),
        "not_assessed": list(pack.not_assessed),
        "unconfirmed": unconfirmed,
        "own_inputs": evaluation.settings.descriptions(pack),
        "attempts": attempts_of(evaluation),
        "values": value_rows(scenario),
        "checks": checks,
        "members": members,
        "plots": plots,
        "drawings": drawings,
    }
    if tables:
        assessment["case_tables"] = tables
    return assessment


def _keep_each_drawing_once(assessments: list[Assessment]) -> None:
    """Packs that share a library draw the same hull."""
    drawn: list[Drawing] = []
    for assessment in assessments:
        assessment["drawings"] = [each for each in assessment["drawings"] if each not in drawn]
        drawn += assessment["drawings"]


def _warnings(evaluations: list[Evaluation], library: PackLibrary) -> list[ResultWarning]:
    """Packs that share definitions raise the same warnings; each is kept once."""
    distinct: dict[tuple[str, str], ResultWarning] = {}
    for evaluation in evaluations:
        for warning in warnings_of(evaluation):
            distinct.setdefault((warning["code"], warning["message"]), warning)
        for part in library.replaced_parts(evaluation.pack):
            code, message = "pack_replaced", f"A changed copy of {part} replaces the bundled one."
            distinct.setdefault(
                (code, message),
                {"code": code, "message": message, "pack": evaluation.pack.id, "subject": None},
            )
    return list(distinct.values())
