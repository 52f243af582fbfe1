"""Which inputs matter to this boat and category, as its result shows."""

from typing import Any

from compliance.engine.result import Check, Result, Value
from compliance.reports.wording import findings, is_doubt
from compliance.vessel.guidance import guidance_at

_MOST_LISTED = 2000
_MOST_CAUSES = 20
# Notes that name no fault in the vessel: an untried method, or a rule that was passed over.
_NO_CAUSE = ("another method", "does not apply to this vessel")


def _missing(result: Result) -> list[Check]:
    return [
        check
        for each in result["assessments"]
        for check in each["checks"]
        if check["status"] == "missing" and not is_doubt(check)
    ]


def inputs_needed(result: Result) -> list[str]:
    """What the missing checks lack. A failed check's other gaps would not change its outcome."""
    pointers = (p for check in _missing(result) for p in check["missing"])
    return list(dict.fromkeys(pointers))[:_MOST_LISTED]


def causes(result: Result) -> list[dict[str, Any]]:
    """Why checks are missing, beyond an absent input. Each has the inputs that all of them name."""
    found: dict[str, list[str]] = {}
    for check in _missing(result):
        for note in check.get("notes", ()):
            if not any(words in note for words in _NO_CAUSE):
                shared = [each for each in found.get(note, ()) if each in check["missing"]]
                found[note] = shared or check["missing"]
    return [
        {"text": _in_the_forms_words(note), "pointers": pointers}
        for note, pointers in list(found.items())[:_MOST_CAUSES]
    ]


def _in_the_forms_words(note: str) -> str:
    kinds = guidance_at(("weights", "*", "kind")).choices
    for kind, (name, *_) in kinds.items():
        note = note.replace(f"of kind {kind},", f"of the kind “{name}”,")
    return f"{note[:1].upper()}{note[1:].rstrip('.')}."


def doubts(result: Result) -> list[dict[str, Any]]:
    return [
        {
            "check": row["id"],
            "subject": row["subject"],
            "title": row["title"],
            "message": " ".join(row.get("notes", ())),
            "pointers": row["missing"],
        }
        for _, row in findings.doubts(result)[:_MOST_LISTED]
    ]


def inputs_read(checks: list[Check], values: list[Value]) -> list[str]:
    """Every input behind a check that applies, whether or not it was given."""
    applying = [check for check in checks if check["status"] != "not_applicable"]
    pointers = {pointer for check in applying for pointer in check["missing"]}
    unvisited = {(value["id"], value["subject"]): value for value in values}
    rows: list[Check | Value] = [*applying]
    if any(check["status"] == "missing" and not check["inputs"] for check in applying):
        rows += values  # the engine's own checks, such as which part applies, leave no trail
    while rows:
        for operand in rows.pop()["inputs"]:
            if "pointer" in operand:
                pointers.add(operand["pointer"])
            elif value := unvisited.pop((operand.get("id", ""), operand.get("subject")), None):
                rows.append(value)
    return sorted(pointers)
