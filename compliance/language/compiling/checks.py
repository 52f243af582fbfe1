"""Compiles a check. Only a requirement known to hold gives a pass."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any, Literal

from compliance.language.compiling.closures import compile_node
from compliance.language.compiling.values import (
    CASUALTIES,
    casualty,
    compile_choice,
    compile_guard,
    covers_every_case,
)
from compliance.language.evidence import Mark
from compliance.language.pack import Case, Rule
from compliance.language.runtime import Fact, Scenario
from compliance.language.unknown import COMPARISONS, ORDERINGS, Unknown

Status = Literal["pass", "fail", "missing", "not_applicable"]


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
_SCENARIO_ONLY = ("variable", "constant", "compare", "in", "and", "or", "not")
Requirement = Callable[[Fact], Outcome]


def compile_check(rule: Rule) -> None:
    guard = compile_guard(rule)
    requirement = _alternatives(rule) if rule.has_alternatives else _cases(rule)

    def evaluate(fact: Fact) -> Outcome:
        try:
            applies = guard(fact) if guard else True
            if applies is False:
                return NOT_APPLICABLE
            outcome = requirement(fact)
        except CASUALTIES as error:
            return Outcome("missing", gaps=casualty(rule, error).gaps)
        if applies is not True:
            outcome = replace(outcome, status="missing", gaps=applies.gaps | outcome.gaps)
        elif outcome.status == "fail" and fact.frame.stand_in:
            # The absent list may turn out to be empty.
            outcome = replace(outcome, status="missing", gaps=frozenset([fact.frame.pointer]))
        if rule.only_if_given and outcome.status == "missing" and _only_inputs_lack(outcome):
            return NOT_APPLICABLE
        return outcome

    rule.evaluate = evaluate


def is_ruled_out(rule: Rule, scenario: Scenario) -> bool:
    """Whether category and option alone, whatever the vessel, keep a check from applying."""
    if rule.when is None:
        return False
    when = rule.when.node
    return any(
        compile_node(part)(Fact(rule, scenario.run.root, scenario)) is False
        for part in (when.args if when.op == "and" else [when])
        if all(node.op in _SCENARIO_ONLY for node in part.walk())
    )


def _only_inputs_lack(outcome: Outcome) -> bool:
    return all(gap.startswith("/") for gap in outcome.gaps)


def _requirement(case: Case) -> Requirement:
    node = case.formula.node
    if node.op == "compare" and node.data in ORDERINGS:
        left, right = map(compile_node, node.args)
        comparator, compare = node.data, COMPARISONS[node.data]

        def comparison(fact: Fact) -> Outcome:
            actual, required = left(fact), right(fact)
            truth = compare(actual, required)
            if type(truth) is Unknown:
                return Outcome("missing", case, actual, comparator, required, truth.gaps)
            return Outcome("pass" if truth else "fail", case, actual, comparator, required)

        return comparison
    holds = compile_node(node)

    def statement(fact: Fact) -> Outcome:
        truth = holds(fact)
        if type(truth) is Unknown:
            return Outcome("missing", case, required=True, gaps=truth.gaps)
        return Outcome("pass" if truth is True else "fail", case, truth, required=True)

    return statement


def _cases(rule: Rule) -> Requirement:
    requirements = {case: _requirement(case) for case in rule.cases}
    if len(rule.cases) == 1 and rule.cases[0].when is None:
        return requirements[rule.cases[0]]
    choose = compile_choice(rule)

    def run(fact: Fact) -> Outcome:
        candidates, doubt = choose(fact)
        if not candidates:
            raise ValueError("none of its cases applies")
        if doubt is None:
            return requirements[candidates[0]](fact)
        outcomes = [requirements[case](fact) for case in candidates]
        if covers_every_case(rule, doubt) and {o.status for o in outcomes} in ({"pass"}, {"fail"}):
            return max(outcomes, key=lambda outcome: outcome.case.rank if outcome.case else 0)
        return Outcome("missing", gaps=doubt.gaps.union(*[o.gaps for o in outcomes]))

    return run


def _alternatives(rule: Rule) -> Requirement:
    methods = [
        (case, compile_node(case.when.node) if case.when else None, _requirement(case))
        for case in rule.cases
    ]

    def run(fact: Fact) -> Outcome:
        reads, start = fact.reads, len(fact.reads)
        tried, untried = [], []
        for case, attempted, requirement in methods:
            has_data = attempted(fact) if attempted else True
            del reads[start:]
            if has_data is False:
                untried.append(case)
                continue
            try:
                outcome = requirement(fact)
            except CASUALTIES as error:
                outcome = Outcome("missing", case, gaps=casualty(rule, error).gaps)
            if has_data is not True:
                outcome = replace(outcome, status="missing", gaps=has_data.gaps | outcome.gaps)
            if outcome.status == "pass":
                return outcome
            tried.append((outcome, reads[start:]))
        if not tried:
            gaps = methods[0][2](fact).gaps or frozenset(["no method has its data"])
            return Outcome("missing", untried[0], gaps=gaps, untried=tuple(untried[1:]))
        outcome, reads[start:] = min(tried, key=lambda pair: pair[0].status != "missing")
        return replace(outcome, untried=tuple(untried))

    return run
