"""A result as the page shows it: each row with its figures in the words that the reports use."""

from typing import Any

from compliance.api.web.relevance import causes, doubts, inputs_needed, inputs_read
from compliance.api.web.unreported import unreported_values
from compliance.engine.library import PackLibrary, UnknownPackError
from compliance.engine.result import (
    Assessment,
    Attempt,
    CaseTable,
    Check,
    Member,
    Operand,
    Plot,
    Result,
    Value,
)
from compliance.language.pack import Pack
from compliance.reports import wording
from compliance.reports.figures.plots import drawing_svg, plot_svg
from compliance.reports.figures.svg import WIDTH
from compliance.reports.formulas import typeset, working
from compliance.reports.wording import cases, findings, scope
from compliance.reports.wording.digits import number, percentage, with_unit
from compliance.reports.wording.reasons import inapplicable
from compliance.vessel.guidance import guidance_at

Shown = dict[str, Any]

_SIGNS = {">=": "≥", "<=": "≤"}
_NARROW = 360
_MOST_PLOTS = 40
_MOST_DRAWINGS = 20
_MOST_WARNINGS = 200
_MOST_TRACED_MEMBERS = 200
_MOST_WORKED = 400  # checks, and values; each takes about as long to set as to assess


def present(result: Result, library: PackLibrary, is_narrow: bool = False) -> Shown:
    """`is_narrow` has the figures drawn for a phone."""
    width = _NARROW if is_narrow else WIDTH
    # A pack that only came along with another does not lead, unless it is what fails.
    assessments = sorted(result["assessments"], key=lambda a: a["verdict"] != result["verdict"])
    return {
        "verdict": result["verdict"],
        "warnings": _warnings(result),
        "needed": inputs_needed(result),
        "causes": causes(result),
        "doubts": doubts(result),
        "assessments": [_assessment(each, library, width) for each in assessments],
        "words": _summary(result),
    }


def _warnings(result: Result) -> list[Shown]:
    shown, rest = findings.warnings(result, _MOST_WARNINGS)
    messages = findings.messages(shown, result)
    return [
        *({**each, "message": text} for each, text in zip(shown, messages, strict=True)),
        *(
            {"code": code, "message": f"{count} more of the same kind."}
            for code, count in rest.items()
        ),
    ]


def _summary(result: Result) -> Shown:
    assessments = result["assessments"]
    graded = [each for each in assessments if each["attempts"]]
    bests = [each["best_category"] for each in graded]
    # A category is within reach only if every pack allows it.
    is_blocked = any(each["verdict"] != "pass" for each in assessments if not each["attempts"])
    checks = (check for each in assessments for check in each["checks"])
    judged = [x for x in checks if x["status"] != "not_applicable" and not wording.is_doubt(x)]
    tally = wording.tally([*judged, *(doubt for _, doubt in findings.doubts(result))])
    scenario = wording.scenario(graded[0]) if graded else ""
    covered = ", ".join(result["coverage"]["assessed"]) if "coverage" in result else ""
    covered = covered.removesuffix(", principal data")  # it comes along with stability
    covered = "estimate only" if scope.is_only_an_estimate(result) else covered
    parts = (part[:1].upper() + part[1:] for part in (covered, scenario, tally))
    return {
        "headline": result["verdict"].capitalize(),
        "remarks": [remark.text for remark in scope.remarks(result)],
        "scenario": " · ".join(filter(None, parts)),
        "has_categories": bool(graded),
        "best": None if is_blocked or None in bests else max(filter(None, bests), default=None),
        "evidence": wording.EVIDENCE_MEANINGS,
        "disclaimer": wording.DISCLAIMER,
    }


def _pack_of(assessment: Assessment, library: PackLibrary) -> Pack | None:
    """A stored result may have outlived the pack that gave it."""
    try:
        pack = library.pack(assessment["pack"], assessment["edition"])
    except UnknownPackError:
        return None
    return pack if pack.digest == assessment["digest"] else None


def _with_worst_members_traced(assessment: Assessment) -> Assessment:
    """The checks and values of thousands of members would be tens of megabytes at each change."""
    rest = {member["name"] for member in assessment["members"][_MOST_TRACED_MEMBERS:]}
    return {
        **assessment,
        "checks": [check for check in assessment["checks"] if check["subject"] not in rest],
        "values": [value for value in assessment["values"] if value["subject"] not in rest],
    }


def _assessment(whole: Assessment, library: PackLibrary, width: int) -> Shown:
    assessment, notices = _with_worst_members_traced(whole), wording.notices(whole)
    if whole["members"][_MOST_TRACED_MEMBERS:]:
        traced = f"the checks and values of the worst {_MOST_TRACED_MEMBERS}"
        notices = [*notices, f"Every member is assessed, but this page lists only {traced}."]
    titles = {check["id"]: check["title"] for check in whole["checks"]}
    pack = _pack_of(assessment, library)
    unreported = unreported_values(assessment, pack) if pack else []
    named = guidance_at(("assess", assessment["pack"], "option")).choices
    options = pack.options.values() if pack else ()
    checks = list(map(_check, sorted(assessment["checks"], key=findings.severity)))
    reasons = {row["id"]: why for why, rows in inapplicable(assessment).items() for row in rows}
    for check in checks:
        check["words"]["reason"] = reasons.get(check["id"], "")
    values, unreported_rows = list(map(_value, assessment["values"])), list(map(_value, unreported))
    return {
        **assessment,
        "checks": checks,
        "values": values,
        "unreported": unreported_rows,
        **_set_formulas(checks, values, unreported_rows),
        "read": inputs_read(assessment["checks"], [*assessment["values"], *unreported]),
        "members": list(map(_member, assessment["members"])),
        "attempts": [_attempt(attempt, titles) for attempt in assessment["attempts"]],
        "options": {each.number: named.get(each.number, [each.title]) for each in options},
        "explanation": findings.explanation(assessment),
        "case_tables": list(map(_case_table, assessment.get("case_tables", ()))),
        "plots": _plots(assessment, width),
        "drawings": [
            {"title": each["title"], "svg": drawing_svg(each, width)}
            for each in assessment["drawings"][:_MOST_DRAWINGS]
        ],
        "words": {"tally": wording.tally(whole["checks"]), "notices": notices},
    }


def _set_formulas(checks: list[Any], values: list[Any], unreported: list[Any]) -> Shown:
    """The first rows get their own working. The others share their rule's formula, set once."""
    for row in (*checks[:_MOST_WORKED], *values[:_MOST_WORKED]):
        row["working"] = working(row)
    rows = [*checks, *values, *unreported]
    names = {operand["name"] for row in rows for operand in row["inputs"] if "id" in operand}
    return {
        "formulas": {
            row["formula"]: typeset(row["formula"]) for row in rows if "working" not in row
        },
        "symbols": {name: typeset(name) for name in names | {row["id"] for row in values}},
    }


def _case_table(table: CaseTable) -> Shown:
    return {
        "id": table["id"],
        "label": cases.title(table),
        "key": cases.KEY,
        "headings": cases.headings(table),
        "rows": [row._asdict() for row in cases.cases(table)],
    }


def _plots(assessment: Assessment, width: int) -> list[Shown]:
    """A plot named after a failed check or its subject comes first, as the page opens on it."""
    failed = [check for check in assessment["checks"] if check["status"] == "fail"]
    names = {name for check in failed for name in (check["id"], check["subject"]) if name}
    plots = sorted(assessment["plots"], key=lambda plot: not names & {plot["id"], plot["subject"]})
    named: list[Plot] = [
        {**plot, "subject": _subject(plot["subject"]) or None} for plot in plots[:_MOST_PLOTS]
    ]
    return [{"title": wording.titled(plot), "svg": plot_svg(plot, width)} for plot in named]


def _subject(name: str | None) -> str:
    """A loading condition that the rules name goes by its label in the form."""
    return guidance_at(("conditions", name)).label or name if name else ""


def _utilisation(row: Check | Member) -> str:
    return "" if row["utilisation"] is None else percentage(row["utilisation"])


def _check(check: Check) -> Shown:
    comparator, required = check["comparator"], wording.measures(check).required
    words = {"outcome": wording.outcome(check), "utilisation": _utilisation(check)}
    words["subject"] = _subject(check["subject"])
    if comparator:
        words["actual"] = wording.actual_in_words(check) or "unknown"
        if required:
            sign = _SIGNS.get(comparator, comparator)
            words["required"] = f"needs {sign} {with_unit(required, check['unit'])}"
    elif check["status"] != "not_applicable":
        words["actual"] = words["outcome"].partition(":")[0]
    return {**check, "inputs": list(map(_operand, check["inputs"])), "words": words}


def _value(value: Value) -> Shown:
    is_known = value["value"] is not None or "at_least" in value or "at_most" in value
    words = {"value": wording.value_in_words(value) if is_known else "…"}
    words["subject"] = _subject(value["subject"])
    if isinstance(value["value"], list):
        words["points"] = "; ".join(
            f"{number(angle)}°: {with_unit(number(lever), value['unit'])}"
            for angle, lever in value["value"]
        )
    return {**value, "inputs": list(map(_operand, value["inputs"])), "words": words}


def _operand(operand: Operand) -> Shown:
    return {**operand, "words": wording.in_words(operand["value"], operand["unit"])}


def _member(member: Member) -> Shown:
    actual, required, _ = wording.measures(member)
    words = {
        "actual": with_unit(actual, member["unit"]),
        "required": required and f"limit {with_unit(required, member['unit'])}",
        "utilisation": _utilisation(member),
        "pressure": wording.in_words(member["pressure"], "kN/m²"),
        "least": wording.least_in_words(member),
    }
    return {**member, "words": words}


def _attempt(attempt: Attempt, titles: dict[str, str]) -> Shown:
    names = (key.partition("@")[0] for key in attempt["failed"] or attempt["missing"])
    blockers = dict.fromkeys(titles.get(name, name.replace("_", " ")) for name in names)
    lead = "Not met" if attempt["failed"] else "No data"
    return {**attempt, "words": {"lead": lead, "blockers": list(blockers)}}
