"""One pack's part of a result, in as much detail as is asked for."""

from operator import itemgetter

from compliance.engine.evaluation import Evaluation, Trial
from compliance.engine.packs.describe import amendments_of
from compliance.engine.result import Assessment, Check
from compliance.engine.rows.check_row import finding_row
from compliance.engine.rows.checks import checks_of
from compliance.engine.rows.doubts import doubt_rows
from compliance.engine.rows.explanation import attempts_of, explain
from compliance.engine.rows.working.case_tables import case_tables_of, governing_cases
from compliance.engine.rows.working.figures import drawings_of, plots_of
from compliance.engine.rows.working.members import members_of
from compliance.engine.rows.working.values import value_rows
from compliance.language.runtime import Frame


def assessment_of(evaluation: Evaluation, detail: str) -> Assessment:
    pack, trial = evaluation.pack, evaluation.shown
    scenario, (rows, unconfirmed) = trial.scenario, checks_of(trial, detail)
    doubts = doubt_rows(trial.standing_doubts)
    attempts = attempts_of(evaluation) if detail == "full" else []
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
        "unconfirmed": unconfirmed,
        "own_inputs": evaluation.settings.descriptions(pack),
        "attempts": attempts,
        "values": [],
        "checks": [*map(finding_row, trial.findings), *doubts, *map(itemgetter(2), rows)],
        "members": [],
        "plots": [],
        "drawings": [],
    }
    if detail == "summary":
        for row in doubts:
            row["formula"], row["inputs"] = "", []
    if detail == "full":
        by_frame: dict[Frame, list[Check]] = {}
        for _, frame, row in rows:
            by_frame.setdefault(frame, []).append(row)
        for doubt, row in zip(trial.standing_doubts, doubts, strict=True):
            if doubt.found.frame in by_frame:
                by_frame[doubt.found.frame].append(row)
        _add_working(assessment, trial, by_frame)
    return assessment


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
