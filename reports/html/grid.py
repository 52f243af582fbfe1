"""The grid of design categories against options."""

from typing import NamedTuple

from compliance.engine.result import Assessment, Attempt
from compliance.reports.wording.findings import rule_titles


class Cell(NamedTuple):
    status: str  # a verdict, or `ineligible`
    reason: str
    is_assessed: bool


class Grid(NamedTuple):
    categories: list[str]
    rows: dict[int | None, dict[str, Cell]]  # by option, then category
    ineligible: list[int]  # options open to the vessel in no category; they get no row


def grid(assessment: Assessment) -> Grid:
    assessed = (assessment["category"], assessment["option"])
    rows: dict[int | None, dict[str, Cell]] = {}
    for attempt in sorted(assessment["attempts"], key=lambda each: each["option"] or 0):
        rows.setdefault(attempt["option"], {})[attempt["category"]] = Cell(
            attempt["verdict"] if attempt["eligible"] else "ineligible",
            _reason(attempt, assessment) if attempt["eligible"] else "",
            (attempt["category"], attempt["option"]) == assessed,
        )
    ineligible = [
        option
        for option, cells in rows.items()
        if all(cell.status == "ineligible" and not cell.is_assessed for cell in cells.values())
        and option is not None
    ]
    return Grid(
        list(dict.fromkeys(each["category"] for each in assessment["attempts"])),
        {option: cells for option, cells in rows.items() if option not in ineligible},
        ineligible,
    )


def _reason(attempt: Attempt, assessment: Assessment) -> str:
    titles = rule_titles([assessment], attempt["failed"] or attempt["missing"])
    # An attempt lists only its first checks, so the others cannot be counted.
    return "".join(titles[:1]) + (", and more" if titles[1:] else "")
