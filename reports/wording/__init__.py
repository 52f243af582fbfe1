"""The words for a result's rows, so that every report says the same."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from compliance.engine.result import Assessment, Check, Member, Operand, Plot, Value
from compliance.reports.wording.digits import number, told_apart, with_unit

DISCLAIMER = (
    "This is an assessment of the data supplied, not a certificate. It confers no CE marking."
)
EVIDENCE_MEANINGS = {
    "confirmed": "A body has compared it with its own copy of the standard",
    "reproduced": "A published figure was recomputed with it",
    "corroborated": "Two independent sources agree",
    "single-source": "Seen in one source",
    "unconfirmed": "No source was found; confirm it against the standard",
    "mathematics": "Geometry or arithmetic, which rests on no standard",
}
_AN_ID = re.compile(r"[a-z0-9]+(_[a-z0-9]+)+")
_COMPARATORS = {">=": "at least", ">": "over", "<=": "at most", "<": "under"}
_STATUS_COUNTS = {
    "fail": "failed",
    "missing": "missing",
    "doubt": "in doubt",
    "pass": "passed",
    "not_applicable": "not applicable",
}


class Measures(NamedTuple):
    """A comparison's figures without their unit; empty where there is none."""

    actual: str
    required: str
    margin: str


def is_number(value: Any) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool)


def in_words(value: Any, unit: str = "") -> str:
    if is_number(value):
        return with_unit(number(value), unit)
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, dict):
        return "; ".join(f"{name} = {in_words(part)}" for name, part in value.items() if part != "")
    if isinstance(value, list) and value:
        return f"curve, {number(value[0][0])}° to {number(value[-1][0])}°"
    return value if isinstance(value, str) else ""


def value_in_words(row: Value) -> str:
    if row["value"] is not None:
        return in_words(row["value"], row["unit"])
    low = number(row["at_least"], "down") if "at_least" in row else ""
    high = number(row["at_most"], "up") if "at_most" in row else ""
    ends = (("≥", low), ("≤", high))
    return ", ".join(f"{sign} {with_unit(end, row['unit'])}" for sign, end in ends if end)


def measures(row: Check | Member) -> Measures:
    actual: Any = row["actual"]
    required: Any = row["required"]
    if is_number(actual) and is_number(required):
        return Measures(*told_apart(actual, required, row["margin"]))
    return Measures(in_words(actual), in_words(required), "")


def actual_in_words(check: Check) -> str:
    actual = with_unit(measures(check).actual, check["unit"])
    if "actual_is" not in check:
        return actual
    return f"{actual} or {'more' if check['actual_is'] == 'at_least' else 'less'}"


def margin_in_words(row: Check | Member) -> str:
    return with_unit(measures(row).margin, row["unit"])


def outcome(check: Check) -> str:
    """What was found against what is needed, and for a failure by how much."""
    comparator, unit = check["comparator"], check["unit"]
    if check["status"] == "not_applicable":
        return "not applicable"
    if is_doubt(check):
        return "in doubt"
    if comparator is None:
        return _statement_outcome(check)
    _, required, margin = measures(check)
    found = actual_in_words(check) or "unknown"
    if required:
        found += f", needs {_COMPARATORS[comparator]} {with_unit(required, unit)}"
    if check["status"] != "fail" or not margin:
        return found
    if margin == "0":
        return f"{found}: equal is not enough"
    direction = "short" if comparator.startswith(">") else "over"
    bound = "at least " if "actual_is" in check else ""
    return f"{found}: {direction} by {bound}{with_unit(margin.lstrip('+-'), unit)}"


def _statement_outcome(check: Check) -> str:
    if check["status"] == "missing":
        return "not declared" if check["kind"] == "declaration" else "unknown"
    if check["status"] == "pass":
        return "declared" if check["kind"] == "declaration" else "met"
    if not check["formula"]:
        return "not met"
    if check["kind"] == "declaration" and len(check["inputs"]) == 1:
        return "not met: the vessel declares that this is not so"
    return f"not met: {worked(check)}"


def operands_in_words(operands: Iterable[Operand]) -> list[str]:
    return [
        f"{each['name']} = {in_words(each['value'], each['unit'])}"
        for each in operands
        if each["value"] is not None
    ]


def least_in_words(member: Member) -> str:
    """Each least scantling and its size, rounded up so that the size printed would pass."""
    return "; ".join(
        f"{each['name']} ≥ {with_unit(number(each['value'], 'up'), each['unit'])}"
        for each in member["least"]
    )


def is_doubt(row: Check | Member) -> bool:
    return row.get("kind") == "doubt"


def spaced(name: str) -> str:
    """A name such as `loaded_arrival` as words. Any other stays as it was typed."""
    return name.replace("_", " ") if _AN_ID.fullmatch(name) else name


def whose(row: Check | Value | Plot) -> str:
    """Its subject, and the other reading of the vessel if that came out worse."""
    return ", ".join(filter(None, (spaced(row["subject"] or ""), str(row.get("governed_by", "")))))


def titled(row: Check | Value | Plot) -> str:
    return f"{row['title']} ({which})" if (which := whose(row)) else row["title"]


def worked(row: Check | Value) -> str:
    """The case of its formula that applied, and then the same with the figures put in."""
    from compliance.reports import formulas  # which itself takes its digits from this package

    symbols, figures = map(formulas.as_text, formulas.working(row))
    return f"{symbols}; here {figures}" if figures else symbols


def scenario(assessment: Assessment) -> str:
    """The category and option assessed; empty for a pack that has neither."""
    named = (("category", assessment["category"]), ("option", assessment["option"]))
    return ", ".join(f"{name} {value}" for name, value in named if value is not None)


def tally(rows: Iterable[Check | Member]) -> str:
    counts = Counter[str]("doubt" if is_doubt(row) else row["status"] for row in rows)
    return ", ".join(f"{counts[key]} {word}" for key, word in _STATUS_COUNTS.items() if counts[key])


def notices(assessment: Assessment) -> list[str]:
    """A withdrawn edition is always named, even if its pack gives no notice."""
    given = assessment["notices"]
    if assessment["withdrawn"] and not any("withdrawn" in notice.lower() for notice in given):
        return [f"The {assessment['edition']} edition is withdrawn.", *given]
    return given


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"


def listed(names: Sequence[str], most: int | None, separator: str = ", ") -> str:
    if most is None or len(names) <= most:
        return separator.join(names)
    return f"{separator.join(names[:most])} and {len(names) - most} more"


def in_a_sentence(names: Sequence[str], last: str = "and") -> str:
    return f" {last} ".join(filter(None, (", ".join(names[:-1]), *names[-1:])))
