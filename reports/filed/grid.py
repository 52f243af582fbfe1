"""The grid of design categories against options."""

from typing import NamedTuple

from compliance.engine.result import Assessment, Attempt
from compliance.reports.findings import rule_titles


class Cell(NamedTuple):
    status: str  # a verdict, or `ineligible`
    reason: str
    is_assessed: bool


class Grid(NamedTuple):
    categories: list[str]
    rows: dict[int | None, dict[str, Cell]]  # by option, then category


def grid(assessment: Assessment) -> Grid:
    assessed = (assessment["category"], assessment["option"])
    rows: dict[int | None, dict[str, Cell]] = {}
    for attempt in sorted(assessment["attempts"], key=lambda each: each["option"] or 0):
        rows.setdefault(attempt["option"], {})[attempt["category"]] = Cell(
            attempt["verdict"] if attempt["eligible"] else "ineligible",
            _reason(attempt, assessment) if attempt["eligible"] else "",
            (attempt["category"], attempt["option"]) == assessed,
        )
    return Grid(list(dict.fromkeys(each["category"] for each in assessment["attempts"])), rows)


def _reason(attempt: Attempt, assessment: Assessment) -> str:
    titles = rule_titles([assessment], attempt["failed"] or attempt["missing"])
    # An attempt lists only its first checks, so the others cannot be counted.
    return "".join(titles[:1]) + (", and more" if titles[1:] else "")
