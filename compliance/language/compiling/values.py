"""Compiles a value: its guard, its cases, and the declared input that may replace them."""

import math
from collections.abc import Callable
from typing import Any

from compliance.language.compiling.closures import compile_node
from compliance.language.pack import Case, Closure, Rule
from compliance.language.runtime import Fact
from compliance.language.unknown import Unknown, one_of, undecided

CASUALTIES = (ArithmeticError, ValueError, RecursionError)

# The cases that may apply, and the doubt (if any) that kept one of them from being chosen.
Choice = tuple[list[Case], Unknown | None]


def casualty(rule: Rule, error: Exception) -> Unknown:
    cause = str(error)
    if isinstance(error, ZeroDivisionError):
        cause = "a division by zero"
    elif isinstance(error, OverflowError):
        cause = "a number too large to compute"
    elif cause == "math domain error":
        cause = "a root, power or logarithm outside its domain"
    return Unknown([f"{rule.id} cannot be computed: {cause}"])


def compile_guard(rule: Rule) -> Closure | None:
    """Whether the rule applies: the frame is of its subject, and its `when` holds."""
    when = compile_node(rule.when.node) if rule.when else None
    membership = rule.subject.membership if rule.subject else None
    if membership is None:
        return when

    def guard(fact: Fact) -> Any:
        belongs = fact.scenario.fact(membership, fact.frame).value
        if belongs is False or when is None:
            return belongs
        holds = when(fact)
        return holds if belongs is True or holds is False else undecided((belongs, holds))

    return guard


def compile_choice(rule: Rule) -> Callable[[Fact], Choice]:
    conditions = [(case, compile_node(case.when.node)) for case in rule.cases if case.when]
    otherwise = [case for case in rule.cases if case.when is None]

    def choose(fact: Fact) -> Choice:
        reads, start = fact.reads, len(fact.reads)
        chosen, chosen_reads, doubtful, doubts = None, [], [], []
        for case, condition in conditions:
            first = len(reads)
            truth = condition(fact)
            if truth is True:
                if chosen:
                    lines = f"{chosen.formula.place.line} and {case.formula.place.line}"
                    raise ValueError(f"two cases apply, at lines {lines} of {rule.place.file}")
                chosen, chosen_reads = case, reads[first:]
            elif truth is not False:
                doubtful.append(case)
                doubts.append(truth)
        if chosen:
            reads[start:] = chosen_reads
            return [chosen], None
        return doubtful + otherwise, undecided(doubts) if doubts else None

    return choose


def covers_every_case(rule: Rule, doubt: Unknown) -> bool:
    """Whether trying each candidate in turn can settle what the doubt left open."""
    return doubt.bounds is not None and rule.cases[-1].when is None


def compile_value(rule: Rule) -> None:
    guard = compile_guard(rule)
    only = rule.cases[0] if len(rule.cases) == 1 and rule.cases[0].when is None else None
    formula = compile_node(only.formula.node) if only else _compile_cases(rule)
    inapplicable = Unknown([f"{rule.id} does not apply to this vessel"])

    def derive(fact: Fact) -> Any:
        try:
            if guard and (applies := guard(fact)) is not True:
                return inapplicable if applies is False else Unknown(applies.gaps)
            fact.case = only
            value = formula(fact)
            if type(value) is float and not math.isfinite(value):
                raise OverflowError
        except CASUALTIES as error:
            return casualty(rule, error)
        return inapplicable if value is None else value

    rule.derive = derive
    if rule.declared is None:
        rule.evaluate = derive
        return
    read_declared = rule.read_declared = compile_node(rule.declared.node)

    def declared_or_derived(fact: Fact) -> Any:
        try:
            declared = read_declared(fact)
        except CASUALTIES as error:
            return casualty(rule, error)
        if type(declared) is not Unknown:
            return declared
        absent = fact.reads[:]
        fact.reads.clear()
        derived = derive(fact)
        if type(derived) is not Unknown or derived.bounds:
            return derived
        fact.reads += absent
        return declared if derived is inapplicable else Unknown(declared.gaps | derived.gaps)

    rule.evaluate = declared_or_derived


def _compile_cases(rule: Rule) -> Closure:
    """Gives None where no case applies."""
    formulas = {case: compile_node(case.formula.node) for case in rule.cases}
    choose = compile_choice(rule)

    def several(fact: Fact) -> Any:
        candidates, doubt = choose(fact)
        if doubt is not None and not covers_every_case(rule, doubt):
            return Unknown(doubt.gaps)
        if not candidates:
            return None
        if doubt is None:
            fact.case = candidates[0]
            return formulas[candidates[0]](fact)
        fact.case = max(candidates, key=lambda case: case.rank)
        return one_of(doubt, [formulas[case](fact) for case in candidates])

    return several
