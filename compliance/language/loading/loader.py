"""Turns a pack's documents into a parsed and checked Pack, or reports all that is wrong."""

from dataclasses import replace
from graphlib import CycleError, TopologicalSorter

from compliance.errors import PackError, RuleFault
from compliance.language.compiling.checks import compile_check
from compliance.language.compiling.marks import withhold_if_carried_over
from compliance.language.compiling.values import compile_value
from compliance.language.formulas.absence import needed_to_fail
from compliance.language.formulas.functions import Functions
from compliance.language.formulas.syntax import Parser
from compliance.language.formulas.typecheck import compared, either, expect, infer
from compliance.language.formulas.types import FormulaError, Type, measured, type_of_constant
from compliance.language.loading.builder import PackBuilder
from compliance.language.pack import BY_CATEGORY, BY_OPTION, Formula, Pack, Rule
from compliance.language.revising.definitions import Definitions
from compliance.language.unknown import ORDERINGS
from compliance.vessel.shape import Shape

MAX_CHAIN = 60


def load_pack(definitions: Definitions, digest: str, vessel: Shape, functions: Functions) -> Pack:
    """The documents have passed the schema; included ones come first."""
    builder = PackBuilder(definitions, digest, vessel)
    pack = builder.pack
    builder.build(definitions.documents)
    _stop_at(builder.faults)
    _stop_at(_parse(pack, vessel, functions))
    needs = {rule: rule.needs() for rule in pack.rules}
    ordered = _in_order_of_need(needs)
    _stop_at(_check_types(pack, ordered))
    variations = {bits: bits for bits in range(4)}
    for rule in ordered:
        rule.varies = _varies(rule, needs[rule])
        rule.variation = variations.setdefault(rule.varies, len(variations))
    pack.variations = list(variations)
    for doubt in pack.doubts.values():
        doubt.needs.extend(needed_to_fail(doubt.rule))
        variation = (doubt.declared or doubt.rule).variation
        pack.doubts_by_variation.setdefault(variation, []).append(doubt)
    return pack


def compile_on_use(pack: Pack, rules: list[Rule]) -> None:
    """Makes a loaded pack ready to run. Whatever was compiled from these rules is forgotten."""
    carries_over = any(mark.carried_from for mark in pack.marks.values())
    pack.agendas.clear()
    for rule in rules:
        _compile_when_first_used(rule, carries_over)


def _compile_when_first_used(rule: Rule, carries_over: bool) -> None:
    """One vessel reaches only part of a pack, and a command's start-up is spent on the rest."""

    def compiled() -> Rule:
        (compile_check if rule.role == "check" else compile_value)(rule)
        if carries_over and rule.role == "check" and rule.kind != "doubt":
            withhold_if_carried_over(rule)
        return rule

    rule.evaluate = lambda fact: compiled().evaluate(fact)
    rule.derive = lambda fact: compiled().derive(fact)
    rule.read_declared = lambda fact: compiled().read_declared(fact)


def _stop_at(faults: list[RuleFault]) -> None:
    if faults:
        raise PackError(sorted(set(faults), key=lambda f: (f.file, f.line, f.message)))


def _parse(pack: Pack, vessel: Shape, functions: Functions) -> list[RuleFault]:
    faults = []
    for rule in pack.rules:
        parser = Parser(pack, vessel, functions, rule.subject)
        for formula in rule.formulas():
            try:
                formula.node = parser.parse(formula.text)
            except FormulaError as error:
                faults.append(formula.place.fault(f"{rule.id}: {error}"))
    return faults


def _in_order_of_need(needs: dict[Rule, set[Rule]]) -> list[Rule]:
    by_index = {rule: sorted(needed, key=lambda r: r.index) for rule, needed in needs.items()}
    try:
        ordered = list(TopologicalSorter(by_index).static_order())
    except CycleError as error:
        cycle: list[Rule] = error.args[1][::-1]
        path = " -> ".join(rule.id for rule in cycle)
        raise cycle[0].place.error(f"these values need each other in a cycle: {path}") from None
    chain: dict[Rule, int] = {}
    for rule in ordered:
        chain[rule] = 1 + max((chain[needed] for needed in needs[rule]), default=0)
        if chain[rule] > MAX_CHAIN:
            raise rule.place.error(f"{rule.id} rests on a chain of over {MAX_CHAIN} values")
    return ordered


def _varies(rule: Rule, needed: set[Rule]) -> int:
    """Which parts of a scenario the rule depends on; scenarios that agree on those share it."""
    bits = rule.bit
    for other in needed:
        bits |= other.varies
    for node in rule.nodes():
        if node.op == "variable":
            bits |= BY_CATEGORY if node.data == "category" else BY_OPTION
    return bits


def _check_types(pack: Pack, ordered: list[Rule]) -> list[RuleFault]:
    faults, broken = [], set[Rule]()
    for rule in ordered:
        results = [rule.declared, *(case.formula for case in rule.cases)]
        found: Type | None = None
        for formula in rule.formulas():
            try:
                formula.type = infer(formula.node, pack)
                if rule.role == "check" or formula not in results:
                    _check_condition(pack, formula)
                else:
                    own = _result_type(rule, formula.type)
                    rule.type = found = either(found, own) if found else own
            except FormulaError as error:
                if not broken or not broken & rule.needs():  # else it only echoes an earlier fault
                    faults.append(formula.place.fault(f"{rule.id}: {error}"))
                broken.add(rule)
    for alert in pack.warnings:
        for rule, constant in alert.suppose.items():
            if type_of_constant(constant).kind != rule.type.kind:
                faults.append(alert.when.place.fault(f"{rule.id} must be {rule.type.describe()}"))
    for suppose in [d.suppose for d in pack.doubts.values()] + [r.suppose for r in pack.readings]:
        for rule, other in suppose.items():
            try:
                if not broken:
                    _result_type(rule, expect(other.type, rule.type.kind))
            except FormulaError as error:
                faults.append(other.place.fault(f"{rule.id} as supposed: {error}"))
    for varied in (varied for limit in pack.limits for varied in limit.vary):
        node = varied.cases[0].formula.node
        if node.op == "value" and node.data.declared:
            node = node.data.declared.node
        if node.op != "input":
            faults.append(
                varied.place.fault("`vary` must name an input, or a value declared by one")
            )
    return faults


def _check_condition(pack: Pack, formula: Formula) -> None:
    expect(formula.type, "flag")
    if formula.node.op == "compare" and formula.node.data in ORDERINGS:
        formula.type = compared(*(infer(side, pack) for side in formula.node.args))


def _result_type(rule: Rule, found: Type) -> Type:
    if rule.role == "helper":
        return expect(found, rule.expects) if rule.expects else found
    if found.kind not in ("number", "curve", "arm"):
        return found
    declared = measured(rule.unit or "", found.kind)
    is_checked = found.unit and found.exact and not rule.empirical
    if is_checked and found.unit and declared.unit and not found.unit.same_as(declared.unit):
        gives, says = (replace(t, kind="number").describe() for t in (found, declared))
        raise FormulaError(
            f"the formula gives {gives}, but its `unit` says {says}; "
            "correct it, or add `empirical: true`"
        )
    return declared
