"""A result as the rows of the export's sheets."""

from collections.abc import Iterator, Sequence
from typing import Any

from compliance.engine.result import Result
from compliance.errors import KeelcheckError
from compliance.reports import wording
from compliance.reports.wording import conditions, findings, scope

Cell = str | float | bool | None
Row = Sequence[Cell]
Sheets = dict[str, list[Row]]

_OF_THE_PACK = ("pack", "edition", "category", "option", "best_category")
_OF_THE_CHECK = (
    *("id", "subject", "title", "clause", "status", "actual", "actual_is", "comparator"),
    *("required", "unit", "margin", "utilisation", "evidence"),
)
_LATER = ("kind", "governed_by", "confirmed_by")
# Programs read these by name and by place, so a new column goes at the end.
COLUMNS = (
    *("file", "vessel", "verdict", *_OF_THE_PACK, *_OF_THE_CHECK, "missing", "notes"),
    *(*_LATER, "estimate", "remarks"),
)
HEADINGS = {
    "Summary": ("File", "Vessel", "Item", "Outcome", "Detail"),
    "Checks": COLUMNS,
    "Conditions": ("File", "Condition", "Quantity", "Value", "Unit", "Origin"),
    "GZ": ("File", "Condition", "Heel (degrees)", "GZ (m)"),
}
_MOST_IN_THE_SUMMARY = 20  # failures, and missing inputs, of one vessel


def sheets_of(label: str, outcome: Result | KeelcheckError, *, only_checks: bool) -> Sheets:
    """Every vessel has at least one row of checks, even one that could not be read."""
    if isinstance(outcome, KeelcheckError):
        cells = {"file": label, "verdict": "unusable", "notes": str(outcome)}
        return {
            "Summary": [[label, None, "Verdict", "unusable", str(outcome)]],
            "Checks": [list(map(cells.get, COLUMNS))],
        }
    sheets: Sheets = {"Checks": list(_checks(label, outcome))}
    if only_checks:
        return sheets
    name = outcome["vessel"].get("name")
    curves = conditions.righting_curves(outcome)
    return sheets | {
        "Summary": [[label, name, *row] for row in _summary(outcome)],
        "Conditions": list(_conditions(label, outcome)),
        "GZ": [[label, each, *point] for each, points in curves.items() for point in points],
    }


def _checks(label: str, result: Result) -> Iterator[Row]:
    """What is said of the vessel as a whole stands once, in its first row."""
    vessel = (label, result["vessel"].get("name"), result["verdict"])
    remarks = " | ".join(f"{heading}: {text}" for heading, text in scope.points(result)) or None
    assessments: list[Any] = result["assessments"]
    for assessment in assessments:
        pack = [assessment[name] for name in _OF_THE_PACK]
        for check in assessment["checks"] or [{}]:
            lists = ("; ".join(check.get(name, ())) or None for name in ("missing", "notes"))
            later = (*map(check.get, _LATER), assessment.get("estimate", False), remarks)
            yield [*vessel, *pack, *map(check.get, _OF_THE_CHECK), *lists, *later]
            remarks = None


def _summary(result: Result) -> Iterator[Row]:
    yield "Verdict", result["verdict"], wording.DISCLAIMER
    for each in result["assessments"]:
        best = f"best category {each['best_category'] or 'none'}" if each["attempts"] else ""
        facts = (each["title"], f"edition {each['edition']}", wording.scenario(each), best)
        yield (
            "Rules",
            each["verdict"],
            "; ".join(filter(None, (*facts, wording.tally(each["checks"])))),
        )
    for row in conditions.principal_masses(result):
        yield "Mass", None, f"{wording.titled(row)}: {wording.value_in_words(row)}"
    if result["verdict"] != "fail" and (least := findings.least_margin(result)):
        yield "Margin", None, least
    failed = [f"{wording.titled(x)}: {wording.outcome(x)}" for _, x in findings.failures(result)]
    lacking = [
        f"{need.description} {wording.listed(list(need.pointers), 4)}".strip()
        for need in findings.needs(result)
    ]
    for item, status, texts in (("Failed", "fail", failed), ("Missing", "missing", lacking)):
        yield from ((item, status, text) for text in texts[:_MOST_IN_THE_SUMMARY])
        if rest := len(texts[_MOST_IN_THE_SUMMARY:]):
            yield item, status, f"And {rest} more, on the sheet Checks."
    for heading, text in scope.points(result):
        yield heading, "missing" if heading == "In doubt" else None, text
    for each in result["assessments"]:
        yield from (("Notice", None, notice) for notice in wording.notices(each))


def _conditions(label: str, result: Result) -> Iterator[Row]:
    for name, values in conditions.condition_values(result).items():
        for row in filter(None, map(values.get, conditions.QUANTITIES)):
            found = wording.value_in_words(row) if row["value"] is None else row["value"]
            yield label, name, row["title"], found, row["unit"], row.get("origin")
