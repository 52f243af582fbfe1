"""Turns a pack's documents into a parsed and checked Pack, or reports all that is wrong."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from graphlib import CycleError, TopologicalSorter

from compliance.errors import PackError, RuleFault
from compliance.language.compiling.program import Program
from compliance.language.formulas.functions import Functions
from compliance.language.formulas.syntax import parse
from compliance.language.formulas.typecheck import compared, either, expect, infer
from compliance.language.formulas.types import FormulaError, Type, measured, type_of_constant
from compliance.language.loading.builder import PackBuilder
from compliance.language.loading.dependencies import note_dependencies
from compliance.language.pack import Formula, Pack, Rule
from compliance.language.revising.definitions import Definitions
from compliance.language.unknown import ORDERINGS
from compliance.vessel.shape import vessel_shape

MAX_CHAIN = 60


def load_pack(definitions: Definitions, digest: str, functions: Callable[[], Functions]) -> Pack:
    """The documents have passed the schema; included ones come first."""
    builder = PackBuilder(definitions, digest, vessel_shape())
    pack = builder.pack
    builder.build(definitions.documents)
    _stop_at(builder.faults)
    _stop_at(_parse(pack, functions))
    needs = {rule: rule.needs() for rule in pack.rules}
    ordered = _in_order_of_need(needs)
    _stop_at(_check_types(pack, ordered))
    note_dependencies(pack, ordered, needs)
    pack.program = Program(pack)
    return pack


def _stop_at(faults: list[RuleFault]) -> None:
    if faults:
        raise PackError(sorted(set(faults), key=lambda f: (f.file, f.line, f.message)))


def _parse(pack: Pack, functions: Callable[[], Functions]) -> list[RuleFault]:
    faults = []
    parsers = {
        subject: partial(parse, pack, functions, subject)
        for subject in (None, *pack.subjects.values())
    }
    for rule in pack.rules:
        for formula in rule.formulas():
            formula.parse = parsers[rule.subject]
            try:
                formula.node = formula.parse(formula.text)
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
