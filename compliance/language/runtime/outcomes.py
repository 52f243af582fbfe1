"""What a check gives. Only a requirement known to hold gives a pass."""

from dataclasses import dataclass, replace
from typing import Any, Literal

from compliance.language.evidence import Mark
from compliance.language.pack import Case
from compliance.language.runtime.frames import Frame
from compliance.language.unknown import Unknown

Status = Literal["pass", "fail", "missing", "not_applicable"]
UNMET = ("fail", "missing")


@dataclass(slots=True)
class Outcome:
    status: Status
    case: Case | None = None
    actual: Any = None
    comparator: str | None = None
    required: Any = None
    gaps: frozenset[str] = frozenset()
    untried: tuple[Case, ...] = ()  # alternatives for which the vessel gives no data
    carried: tuple[Mark, ...] = ()  # the rules of an earlier edition that keep it from a verdict


NOT_APPLICABLE = Outcome("not_applicable")


def compared(case: Case, actual: Any, comparator: str, required: Any, truth: Any) -> Outcome:
    if type(truth) is Unknown:
        return Outcome("missing", case, actual, comparator, required, truth.gaps)
    return Outcome("pass" if truth else "fail", case, actual, comparator, required)


def stated(case: Case, truth: Any) -> Outcome:
    if type(truth) is Unknown:
        return Outcome("missing", case, None, None, True, truth.gaps)
    return Outcome("pass" if truth is True else "fail", case, truth, None, True)


def qualified(outcome: Outcome, applies: Any, frame: Frame) -> Outcome:
    """The outcome of a check that may not apply, or whose subject may not exist."""
    if applies is not True:
        return replace(outcome, status="missing", gaps=applies.gaps | outcome.gaps)
    if outcome.status == "fail" and frame.stand_in:  # the absent list may turn out to be empty
        return replace(outcome, status="missing", gaps=frozenset([frame.pointer]))
    return outcome


def if_given(outcome: Outcome) -> Outcome:
    """For `only_if_given`: a check that lacks nothing but inputs does not apply."""
    if outcome.status != "missing":
        return outcome
    for gap in outcome.gaps:
        if not gap.startswith("/"):
            return outcome
    return NOT_APPLICABLE
