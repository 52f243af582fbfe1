"""A result as the page shows it: each row with its figures in the words that the reports use."""

from typing import Any

from compliance.api.web.relevance import inputs_needed, inputs_read
from compliance.api.web.unreported import unreported_values
from compliance.engine.library import PackLibrary, UnknownPackError
from compliance.engine.result import (
    Assessment,
    Attempt,
    Check,
    Member,
    Operand,
    Result,
    Value,
)
from compliance.language.pack import Pack
from compliance.reports import wording
from compliance.reports.figures.plots import drawing_svg, plot_svg
from compliance.reports.wording.digits import number, percentage, with_unit
from compliance.reports.wording.findings import severity

Shown = dict[str, Any]

_SIGNS = {">=": "≥", "<=": "≤"}
_MOST_PLOTS = 40
_MOST_TRACED_MEMBERS = 200


def present(result: Result, library: PackLibrary) -> Shown:
    # A pack that only came along with another does not lead, unless it is what fails.
    assessments = sorted(result["assessments"], key=lambda a: a["verdict"] != result["verdict"])
    return {
        "verdict": result["verdict"],
        "warnings": result["warnings"],
        "needed": inputs_needed(result),
        "assessments": [_assessment(each, library) for each in assessments],
        "words": _summary(result),
    }


def _summary(result: Result) -> Shown:
    assessments = result["assessments"]
    graded = [each for each in assessments if each["attempts"]]
    bests = [each["best_category"] for each in graded]
    # A category is within reach only if every pack allows it.
    is_blocked = any(each["verdict"] != "pass" for each in assessments if not each["attempts"])
    tally = wording.tally(
        check
        for each in assessments
        for check in each["checks"]
        if check["status"] != "not_applicable"
    )
    scenario = wording.scenario(graded[0]) if graded else ""
    return {
        "headline": result["verdict"].capitalize(),
        "scenario": " · ".join(filter(None, (scenario[:1].upper() + scenario[1:], tally))),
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


def _assessment(whole: Assessment, library: PackLibrary) -> Shown:
    assessment, notices = _with_worst_members_traced(whole), wording.notices(whole)
    if whole["members"][_MOST_TRACED_MEMBERS:]:
        traced = f"the checks and values of the worst {_MOST_TRACED_MEMBERS}"
        notices = [*notices, f"Every member is assessed, but this page lists only {traced}."]
    titles = {check["id"]: check["title"] for check in whole["checks"]}
    pack = _pack_of(assessment, library)
    unreported = unreported_values(assessment, pack) if pack else []
    option_titles = {each.number: each.title for each in pack.options.values()} if pack else {}
    return {
        **assessment,
        "checks": list(map(_check, sorted(assessment["checks"], key=severity))),
        "values": list(map(_value, assessment["values"])),
        "unreported": list(map(_value, unreported)),
        "read": inputs_read(assessment["checks"], [*assessment["values"], *unreported]),
        "members": list(map(_member, assessment["members"])),
        "attempts": [_attempt(attempt, titles) for attempt in assessment["attempts"]],
        "option_titles": option_titles,
        "plots": _plots(assessment),
        "drawings": [{"title": d["title"], "svg": drawing_svg(d)} for d in assessment["drawings"]],
        "words": {"tally": wording.tally(whole["checks"]), "notices": notices},
    }


def _plots(assessment: Assessment) -> list[Shown]:
    """A plot named after a failed check or its subject comes first, as the page opens on it."""
    failed = [check for check in assessment["checks"] if check["status"] == "fail"]
    names = {name for check in failed for name in (check["id"], check["subject"]) if name}
    plots = sorted(assessment["plots"], key=lambda plot: not names & {plot["id"], plot["subject"]})
    return [{"title": wording.titled(plot), "svg": plot_svg(plot)} for plot in plots[:_MOST_PLOTS]]


def _utilisation(row: Check | Member) -> str:
    return "" if row["utilisation"] is None else percentage(row["utilisation"])


def _check(check: Check) -> Shown:
    comparator, required = check["comparator"], wording.measures(check).required
    words = {"outcome": wording.outcome(check), "utilisation": _utilisation(check)}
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
