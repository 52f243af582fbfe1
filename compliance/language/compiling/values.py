"""Writes a value: its guard, its cases, and what is declared or supposed in their place."""

from contextlib import nullcontext

from compliance.language.compiling.expressions import expression, write_formula
from compliance.language.compiling.rules import guard, kept, unless_it_breaks, write_cases
from compliance.language.compiling.source import Source
from compliance.language.evidence import UNCONFIRMED
from compliance.language.pack import Case, Rule
from compliance.language.unknown import Unknown

_MAY_GIVE_NOTHING = ("call", "field", "if")


def write_value(source: Source, rule: Rule) -> None:
    with kept(source, rule):
        supposed = f"s.supposed({source.name(rule)}, f, {source.fact})"
        as_it_is = f"if not s.supposed_bits & {rule.bit:d} or (v := {supposed}) is None"
        with source.block(as_it_is) if rule.bit else nullcontext():
            if rule.declared is None:
                _derive(source, rule)
                return
            derivation = source.name(source.piece(write_derivation, rule))
            with unless_it_breaks(source, rule, "casualty"):
                source.line(f"v = {expression(source, rule.declared.node)}")
            rest = f"{derivation}, {_inapplicable(source, rule)}, {source.where}"
            with source.block("else"):
                source.line(f"if type(v) is Unknown: v = undeclared(v, {rest})")
                if rule.declared.node.op in _MAY_GIVE_NOTHING:
                    source.line(f"elif v is None: v = {_inapplicable(source, rule)}")


def write_derivation(source: Source, rule: Rule) -> None:
    """The formula alone, even where the input is declared."""
    _derive(source, rule)
    source.line("return v")


def _inapplicable(source: Source, rule: Rule) -> str:
    return source.name(Unknown([f"{rule.id} does not apply to this vessel"]))


def _derive(source: Source, rule: Rule) -> None:
    inapplicable = _inapplicable(source, rule)
    if not rule.cases:
        source.line(f"v = {inapplicable}")
        return

    noted = f"s.run.unconfirmed.add({rule.index:d})"

    def write_case(case: Case) -> None:
        if case.rank == UNCONFIRMED:
            source.line(noted)
        if source.traced:
            source.line(f"fact.case, fact.rank = {source.name(case)}, {case.rank:d}")
        source.line(f"v = {expression(source, case.formula.node)}")

    def in_doubt() -> str:
        formulas = [source.piece(write_formula, case.formula.node) for case in rule.cases]
        listed = f"{source.name(rule)}, truths, {source.name(formulas)}"
        return f"value_in_doubt({listed}, {source.where})"

    with unless_it_breaks(source, rule, "casualty"):
        applies = guard(source, rule)
        if applies:
            with source.block(f"if (t := {applies}) is not True"):
                source.line(f"v = {inapplicable} if t is False else opened(t)")
        with source.block("else") if applies else nullcontext():
            write_cases(
                source, rule, write_case, in_doubt=in_doubt, otherwise=f"v = {inapplicable}"
            )
            if any(case.formula.node.op in _MAY_GIVE_NOTHING for case in rule.cases):
                source.line(f"if v is None: v = {inapplicable}")
            if rule.type.kind in ("number", "arm"):
                source.line("if type(v) is float and v - v: raise OverflowError")  # not finite
