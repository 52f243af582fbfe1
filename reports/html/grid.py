"""The grid of design categories against options."""

from typing import NamedTuple

from compliance.engine.result import Assessment, Attempt
from compliance.reports.html.tables import Cell, Row, Table, aside
from compliance.reports.wording.findings import rule_titles
from compliance.reports.wording.printable import shortened


class Grid(NamedTuple):
    table: Table
    has_options: bool
    ineligible: list[int]  # options open to the vessel in no category; they get no row


def grid(assessment: Assessment) -> Grid:
    assessed = (assessment["category"], assessment["option"])
    by_option: dict[int | None, dict[str, Attempt]] = {}
    for attempt in sorted(assessment["attempts"], key=lambda each: each["option"] or 0):
        by_option.setdefault(attempt["option"], {})[attempt["category"]] = attempt
    ineligible = [
        option
        for option, attempts in by_option.items()
        if option not in (None, assessed[1]) and not any(x["eligible"] for x in attempts.values())
    ]
    categories = list(dict.fromkeys(each["category"] for each in assessment["attempts"]))
    has_options = None not in by_option

    def cell(attempt: Attempt | None) -> Cell:
        if attempt is None:
            return Cell()
        is_assessed = (attempt["category"], attempt["option"]) == assessed
        word = attempt["verdict"].capitalize() if attempt["eligible"] else "Not eligible"
        style = f"strong {attempt['verdict']}" if attempt["eligible"] else "aside"
        lines = ["assessed here" * is_assessed, _reason(attempt, assessment)]
        return Cell(word, style + " assessed" * is_assessed, aside(lines))

    rows = [
        Row([*[str(option)] * has_options, *(cell(attempts.get(x)) for x in categories)])
        for option, attempts in by_option.items()
        if option not in ineligible
    ]
    headings = [*["Option"] * has_options, *(f"Category\xa0{x}" for x in categories)]
    table = Table(headings, rows, range(has_options, len(headings)), "whole")
    return Grid(table, has_options, [option for option in ineligible if option])


def _reason(attempt: Attempt, assessment: Assessment) -> str:
    if not attempt["eligible"]:
        return ""
    titles = rule_titles([assessment], attempt["failed"] or attempt["missing"])
    # An attempt lists only its first checks, so the others cannot be counted.
    return shortened("".join(titles[:1]), 120) + (", and more" if titles[1:] else "")
