"""The words for a result's rows, so that every report says the same."""

import math
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from compliance.engine.result import Assessment, Check, Member, Operand, Plot, Value
from compliance.reports.wording.digits import number, told_apart, with_unit

DISCLAIMER = (
    "This is an assessment of the data supplied, not a certificate. It confers no CE marking."
)
EVIDENCE_MEANINGS = {
    "reproduced": "A published figure was recomputed with it",
    "corroborated": "Two independent sources agree",
    "single-source": "Seen in one source",
    "unconfirmed": "No source was found; confirm it against the standard",
}
_COMPARATORS = {">=": "at least", ">": "over", "<=": "at most", "<": "under"}
_STATUS_COUNTS = {
    "fail": "failed",
    "missing": "missing",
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
    given = ", ".join(_operands_of_failure(check))
    if given.startswith(f"{check['formula']} = "):  # the formula is one flag
        return f"not met: {given}"
    return f"not met: {check['formula']}" + (f", where {given}" if given else "")


def _operands_of_failure(check: Check) -> Iterator[str]:
    """With no margin to show a near miss, a figure must not round onto another in the formula."""
    figures = {float(literal) for literal in re.findall(r"\d+\.?\d*", check["formula"])}
    figures |= {each["value"] for each in check["inputs"] if is_number(each["value"])}
    for each in check["inputs"]:
        value = each["value"]
        if is_number(value):
            is_close = any(math.isclose(value, x, rel_tol=1e-5) for x in figures - {value})
            digits = number(value, significant=12 if is_close else 6)
            yield f"{each['name']} = {with_unit(digits, each['unit'])}"
        else:
            yield from operands_in_words([each])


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


def titled(row: Check | Value | Plot) -> str:
    return row["title"] if row["subject"] is None else f"{row['title']} ({row['subject']})"


def scenario(assessment: Assessment) -> str:
    """The category and option assessed; empty for a pack that has neither."""
    named = (("category", assessment["category"]), ("option", assessment["option"]))
    return ", ".join(f"{name} {value}" for name, value in named if value is not None)


def tally(rows: Iterable[Check | Member]) -> str:
    counts = Counter[str](row["status"] for row in rows)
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
