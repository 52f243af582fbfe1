"""Writes a check: its guard, and its cases or its alternatives."""

from contextlib import nullcontext

from compliance.language.compiling.expressions import expression, ordering, write_formula
from compliance.language.compiling.rules import guard, kept, unless_it_breaks, write_cases
from compliance.language.compiling.source import Source
from compliance.language.pack import Case, Rule
from compliance.language.runtime.outcomes import stated
from compliance.language.unknown import ORDERINGS

_SCENARIO_ONLY = ("variable", "constant", "compare", "in", "and", "or", "not")


def write_check(source: Source, rule: Rule) -> None:
    may_be_withheld = rule.kind != "doubt" and source.pack.carries_over
    if may_be_withheld and not source.traced:  # its outcome depends on the rules that it read
        source.parameters = ["s", "f"]
        source.line(f"return s.fact({source.name(rule)}, f).value")
        return
    withheld = "v = withheld_if_carried_over(v, fact)" if may_be_withheld else ""
    with kept(source, rule, withheld), unless_it_breaks(source, rule, "broken"):
        _judge(source, rule)


def _judge(source: Source, rule: Rule) -> None:
    applies = guard(source, rule)
    if applies:
        source.line(f"if (applies := {applies}) is False: v = NOT_APPLICABLE")
    with source.block("else") if applies else nullcontext():
        (_alternatives if rule.has_alternatives else _cases)(source, rule)
        tests = ["applies is not True"] * bool(applies) + ["f.stand_in"] * bool(rule.subject)
        if tests:
            arguments = f"v, {'applies' if applies else True}, f"
            source.line(f"if {' or '.join(tests)}: v = qualified({arguments})")
        if rule.only_if_given:
            source.line("v = if_given(v)")


def _cases(source: Source, rule: Rule) -> None:
    def write_case(case: Case) -> None:
        source.line(f"v = {_requirement(source, case)}")

    def in_doubt() -> str:
        requirements = source.name([source.piece(_write_requirement, c) for c in rule.cases])
        return f"outcome_in_doubt({source.name(rule)}, truths, {requirements}, {source.where})"

    otherwise = "raise ValueError('none of its cases applies')"
    write_cases(source, rule, write_case, in_doubt=in_doubt, otherwise=otherwise)


def _alternatives(source: Source, rule: Rule) -> None:
    methods = [
        (
            case.when and source.piece(write_formula, case.when.node),
            source.piece(_write_requirement, case),
        )
        for case in rule.cases
    ]
    source.line(
        f"v = best_alternative({source.name(rule)}, {source.name(methods)}, {source.where})"
    )


def _requirement(source: Source, case: Case) -> str:
    """Most are met, so that outcome is made without a call, or beforehand."""
    node, name = case.formula.node, source.name(case)
    met = source.name(stated(case, True))
    if node.op != "compare" or node.data not in ORDERINGS:
        return f"({met} if (t := {expression(source, node)}) is True else stated({name}, t))"
    actual, required = (expression(source, side) for side in node.args)
    truth = ordering(node.data, f"(actual := {actual})", f"(required := {required})")
    figures = f"{name}, actual, {source.name(node.data)}, required"
    if source.rule.kind != "doubt":  # whose figures are shown only if it is raised
        met = f"Outcome('pass', {figures})"
    return f"({met} if (t := {truth}) is True else compared({figures}, t))"


def _write_requirement(source: Source, case: Case) -> None:
    source.line(f"return {_requirement(source, case)}")


def write_ruled_out(source: Source, rule: Rule) -> None:
    """Whether category and option alone, whatever the vessel, keep a check from applying."""
    when = rule.when.node if rule.when else None
    for part in () if when is None else when.args if when.op == "and" else [when]:
        if all(node.op in _SCENARIO_ONLY for node in part.walk()):
            source.line(f"if {expression(source, part)} is False: return True")
    source.line("return False")
