"""The grid of design categories against options."""

from typing import NamedTuple

from compliance.engine.result import Assessment, Attempt
from compliance.reports.wording import counted


class Cell(NamedTuple):
    status: str  # a verdict, or `ineligible`
    reason: str
    is_assessed: bool


class Grid(NamedTuple):
    categories: list[str]
    rows: dict[int | None, dict[str, Cell]]  # by option, then category


def grid(assessment: Assessment) -> Grid:
    titles = {check["id"]: check["title"] for check in assessment["checks"]}
    assessed = (assessment["category"], assessment["option"])
    rows: dict[int | None, dict[str, Cell]] = {}
    for attempt in sorted(assessment["attempts"], key=lambda each: each["option"] or 0):
        rows.setdefault(attempt["option"], {})[attempt["category"]] = Cell(
            attempt["verdict"] if attempt["eligible"] else "ineligible",
            _reason(attempt, titles) if attempt["eligible"] else "",
            (attempt["category"], attempt["option"]) == assessed,
        )
    return Grid(list(dict.fromkeys(each["category"] for each in assessment["attempts"])), rows)


def _reason(attempt: Attempt, titles: dict[str, str]) -> str:
    keys = attempt["failed"] or attempt["missing"]
    rules = list(dict.fromkeys(key.partition("@")[0] for key in keys))
    if not rules:
        return ""
    first = titles.get(rules[0], rules[0].replace("_", " "))
    return first + (f", and {counted(len(rules) - 1, 'other')}" if rules[1:] else "")
