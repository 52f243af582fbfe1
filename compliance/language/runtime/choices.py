"""Chooses among a rule's cases, its alternatives, and what is declared or derived."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, Protocol

from compliance.language.evidence import UNCONFIRMED
from compliance.language.pack import Case, Rule
from compliance.language.runtime.facts import Fact
from compliance.language.runtime.frames import Frame
from compliance.language.runtime.outcomes import Outcome
from compliance.language.runtime.scenario import Scenario
from compliance.language.unknown import Unknown, one_of, undecided

CASUALTIES = (ArithmeticError, ValueError, RecursionError)
NO_CASE, IN_DOUBT = -1, -2
_BROKE = " cannot be computed: "


class Runnable(Protocol):
    @property
    def run(self) -> Any: ...


def casualty(rule: Rule, error: Exception) -> Unknown:
    cause = str(error)
    if isinstance(error, ZeroDivisionError):
        cause = "a division by zero"
    elif isinstance(error, OverflowError):
        cause = "a number too large to compute"
    elif cause == "math domain error":
        cause = "a root, power or logarithm outside its domain"
    return Unknown([f"{rule.id}{_BROKE}{cause}"])


def breakdowns(gaps: frozenset[str]) -> list[str]:
    """The formulas that broke on the way, unless an input is absent as well."""
    for gap in gaps:
        if gap.startswith("/"):
            return []
    return sorted(gap for gap in gaps if _BROKE in gap)


def broken(rule: Rule, error: Exception, case: Case | None = None) -> Outcome:
    return Outcome("missing", case, gaps=casualty(rule, error).gaps)


def choose(rule: Rule, truths: tuple[Any, ...]) -> int:
    """The position of the case that applies, given the truth of each one's condition."""
    ruled_out = truths.count(False)
    if ruled_out == len(truths):
        return ruled_out if rule.cases[-1].when is None else NO_CASE
    if True not in truths:
        return IN_DOUBT
    first = truths.index(True)
    if ruled_out < len(truths) - 1 and truths.count(True) > 1:
        one, other = rule.cases[first], rule.cases[truths.index(True, first + 1)]
        lines = f"{one.formula.place.line} and {other.formula.place.line}"
        raise ValueError(f"two cases apply, at lines {lines} of {rule.place.file}")
    return first


def _candidates(rule: Rule, truths: tuple[Any, ...]) -> tuple[list[int], Unknown, bool]:
    """The cases that may apply, the doubt, and whether trying each in turn can settle it."""
    doubt, has_otherwise = undecided(truths), rule.cases[-1].when is None
    positions = [i for i, truth in enumerate((*truths, has_otherwise)) if truth is not False]
    return positions, doubt, doubt.bounds is not None and has_otherwise


def value_in_doubt(
    rule: Rule,
    truths: tuple[Any, ...],
    formulas: Sequence[Runnable],
    scenario: Scenario,
    frame: Frame,
    fact: Fact | None,
) -> Any:
    positions, doubt, can_settle = _candidates(rule, truths)
    if not can_settle:
        return Unknown(doubt.gaps)
    weakest = max((rule.cases[i] for i in positions), key=lambda case: case.rank)
    if weakest.rank == UNCONFIRMED:
        scenario.run.unconfirmed.add(rule.index)
    if fact:
        fact.case, fact.rank = weakest, weakest.rank
    return one_of(doubt, [formulas[i].run(scenario, frame, fact) for i in positions])


def outcome_in_doubt(
    rule: Rule,
    truths: tuple[Any, ...],
    requirements: Sequence[Runnable],
    *where: Any,
) -> Outcome:
    positions, doubt, can_settle = _candidates(rule, truths)
    outcomes: list[Outcome] = [requirements[i].run(*where) for i in positions]
    if can_settle and {each.status for each in outcomes} in ({"pass"}, {"fail"}):
        return max(outcomes, key=lambda outcome: outcome.case.rank if outcome.case else 0)
    return Outcome("missing", gaps=doubt.gaps.union(*[each.gaps for each in outcomes]))


def best_alternative(
    rule: Rule,
    methods: Sequence[tuple[Runnable | None, Runnable]],
    scenario: Scenario,
    frame: Frame,
    fact: Fact | None,
) -> Outcome:
    """Each method is its `attempted` and its requirement."""
    reads = fact.reads if fact else []
    start, tried, untried = len(reads), [], []
    for case, (attempted, requirement) in zip(rule.cases, methods, strict=True):
        has_data = attempted.run(scenario, frame, fact) if attempted else True
        del reads[start:]
        if has_data is False:
            untried.append(case)
            continue
        try:
            outcome: Outcome = requirement.run(scenario, frame, fact)
        except CASUALTIES as error:
            outcome = broken(rule, error, case)
        if has_data is not True:
            outcome = replace(outcome, status="missing", gaps=has_data.gaps | outcome.gaps)
        if outcome.status == "pass":
            return outcome
        tried.append((outcome, reads[start:]))
    if not tried:
        gaps = methods[0][1].run(scenario, frame, fact).gaps
        gaps = gaps or frozenset(["no method has its data"])
        return Outcome("missing", untried[0], gaps=gaps, untried=tuple(untried[1:]))
    outcome, reads[start:] = min(tried, key=lambda pair: pair[0].status != "missing")
    return replace(outcome, untried=tuple(untried))


def undeclared(
    absent: Unknown,
    derivation: Runnable,
    inapplicable: Unknown,
    scenario: Scenario,
    frame: Frame,
    fact: Fact | None,
) -> Any:
    """A value that could have been declared, and is not."""
    reads = fact.reads if fact else []
    of_declared = reads[:]
    reads.clear()
    derived = derivation.run(scenario, frame, fact)
    if type(derived) is not Unknown or derived.bounds:
        return derived
    reads += of_declared
    is_inapplicable = derived.gaps == inapplicable.gaps
    return absent if is_inapplicable else Unknown(absent.gaps | derived.gaps)
