"""Tables of cases, such as damages: for each, its figures and the check that it meets worst."""

import math
from collections import defaultdict
from itertools import chain

from compliance.engine.result import CaseRow, CaseTable, Check
from compliance.engine.rows.working.figures import Shown
from compliance.language.pack import CaseTableRule
from compliance.language.runtime import Frame, Scenario

MOST_GOVERNING = 4
_SEVERITY = {"fail": 2, "missing": 1, "pass": 0}


def case_tables_of(scenario: Scenario, checks: dict[Frame, list[Check]]) -> list[CaseTable]:
    """`checks` holds the rows of each frame."""
    tables = (_table(rule, scenario, checks) for rule in scenario.run.pack.case_tables)
    return [table for table in tables if table["rows"]]


def governing_cases(scenario: Scenario, tables: list[CaseTable]) -> Shown:
    shown: Shown = {rule.subject.base: [] for rule in scenario.run.pack.case_tables}
    for table in tables:
        subject = scenario.run.pack.subjects[table["id"]]
        frames = {frame.name: frame for frame in scenario.frames(subject)}
        shown[subject.base] += [frames[row["name"]] for row in table["rows"] if row["governs"]]
    return shown


def _badness(row: Check, widest: dict[str, float]) -> tuple[int, float, float]:
    """Against a limit of zero there is no ratio, so the margin is set against the widest one."""
    used, margin = row["utilisation"], row["margin"]
    if not used and row["status"] == "fail":
        used = math.inf
    elif not used:
        used = 1 - margin / widest[row["id"]] if margin is not None and widest[row["id"]] else 0.0
    if margin is None:
        margin = -math.inf if row["status"] == "fail" else 0.0
    # Rounded, so that noise does not choose between mirror images.
    return _SEVERITY[row["status"]], round(used, 5), -round(margin, 5)


def _table(rule: CaseTableRule, scenario: Scenario, checks: dict[Frame, list[Check]]) -> CaseTable:
    applied = {
        frame: rows
        for frame in scenario.frames(rule.subject)
        if (rows := [row for row in checks.get(frame, ()) if row["status"] in _SEVERITY])
        and not frame.stand_in
    }
    widest = defaultdict[str, float](float)
    for row in chain(*applied.values()):
        widest[row["id"]] = max(widest[row["id"]], row["margin"] or 0.0)
    ranked = sorted(
        ((row, frame) for frame, rows in applied.items() for row in rows),
        key=lambda pair: _badness(pair[0], widest),
        reverse=True,
    )
    worst_check: dict[Frame, Check] = {}
    worst_case: dict[str, Frame] = {}
    for row, frame in ranked:
        worst_check.setdefault(frame, row)
        if row["margin"] is not None or row["status"] == "fail":
            worst_case.setdefault(row["id"], frame)
    governing = list(dict.fromkeys(worst_case.values()))[:MOST_GOVERNING]

    def row_of(frame: Frame, check: Check) -> CaseRow:
        figures = (scenario.value(column, frame) for column in rule.columns.values())
        return {
            "name": frame.name or "",
            "status": check["status"],
            "governs": frame in governing,
            "check": check["id"],
            "title": check["title"],
            "utilisation": check["utilisation"] or None,
            "figures": [figure if type(figure) is float else None for figure in figures],
        }

    return {
        "id": rule.subject.name,
        "title": rule.title,
        "columns": [{"label": k, "unit": column.type.label} for k, column in rule.columns.items()],
        "rows": [row_of(frame, check) for frame, check in worst_check.items()],
    }
