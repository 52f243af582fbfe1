"""Compiles a formula's Nodes to nested closures. Nothing here runs Python source."""

import operator
from typing import Any

from compliance.language.compiling.aggregates import AGGREGATES, compile_aggregate
from compliance.language.compiling.arithmetic import FORMS, forms_of
from compliance.language.compiling.dispatch import COMPILERS, compile_node
from compliance.language.compiling.references import compile_cell, compile_input, compile_reference
from compliance.language.formulas.functions import Function
from compliance.language.pack import Closure, Node
from compliance.language.runtime import Fact
from compliance.language.unknown import (
    COMPARISONS,
    Unknown,
    extreme,
    gaps_of,
    negate,
    one_of,
    undecided,
)

__all__ = ["Consulted", "compile_node"]


def _constant(node: Node) -> Closure:
    value = node.data
    return lambda _fact: value


def _binary(node: Node) -> Closure:
    forms = forms_of(COMPARISONS[node.data]) if node.op == "compare" else FORMS[node.op]
    left, right = node.args
    if left.op == "constant":
        return forms[1](left.data, compile_node(right))
    if right.op == "constant":
        return forms[2](compile_node(left), right.data)
    return forms[0](compile_node(left), compile_node(right))


def _unary(node: Node) -> Closure:
    apply = operator.neg if node.op == "neg" else negate
    operand = compile_node(node.args[0])
    return lambda fact: apply(operand(fact))


def _connective(node: Node) -> Closure:
    operands = list(map(compile_node, node.args))
    decisive = node.op == "or"

    def run(fact: Fact) -> Any:
        doubts = []
        for operand in operands:
            truth = operand(fact)
            if truth is decisive:
                return decisive
            if type(truth) is Unknown:
                doubts.append(truth)
        return undecided(doubts) if doubts else not decisive

    return run


def _conditional(node: Node) -> Closure:
    test, then, otherwise = map(compile_node, node.args)

    def run(fact: Fact) -> Any:
        truth = test(fact)
        if truth is True:
            return then(fact)
        if truth is False:
            return otherwise(fact)
        return one_of(truth, [then(fact), otherwise(fact)]) if truth.bounds else truth

    return run


def _membership(node: Node) -> Closure:
    item, members = compile_node(node.args[0]), frozenset(node.data)

    def run(fact: Fact) -> Any:
        value = item(fact)
        return Unknown(value.gaps) if type(value) is Unknown else value in members

    return run


def _variable(node: Node) -> Closure:
    name, is_setting = node.data, node.op == "setting"

    def run(fact: Fact) -> Any:
        leaf = (fact.scenario.run.settings if is_setting else fact.scenario.variables)[name]
        fact.reads.append(leaf)
        return leaf.value

    return run


def _given(node: Node) -> Closure:
    inputs = list(map(compile_node, node.args))

    def run(fact: Fact) -> bool:
        for read in inputs:  # noqa: SIM110  (a generator costs more than the reads)
            if type(read(fact)) is not Unknown:
                return True
        return False

    return run


def _field(node: Node) -> Closure:
    record_of, name = compile_node(node.args[0]), node.data

    def run(fact: Fact) -> Any:
        record = record_of(fact)
        return Unknown(record.gaps) if type(record) is Unknown else record[name]

    return run


def _call(node: Node) -> Closure:
    function: Function = node.data
    call, takes_unknowns = function.call, function.takes_unknowns
    parameters = list(map(compile_node, node.args))

    def run(fact: Fact) -> Any:
        arguments = [parameter(fact) for parameter in parameters]
        if not takes_unknowns and Unknown in map(type, arguments):
            return Unknown(gaps_of(arguments))
        return call(*arguments)

    if not any(each.startswith("curve") for each in function.parameters):
        return run

    def remembering(fact: Fact) -> Any:
        """Categories and options mostly ask the same of a curve."""
        arguments = [parameter(fact) for parameter in parameters]
        if not takes_unknowns and Unknown in map(type, arguments):
            return Unknown(gaps_of(arguments))
        calls = fact.scenario.run.calls
        key = call, *[each if type(each) is float else (id(each),) for each in arguments]
        if key not in calls:
            calls[key] = (
                call(*arguments),
                arguments,
            )  # kept, so that no other object takes their ids
        return calls[key][0]

    return remembering


class Consulted:
    """A limit that was read but did not bind. A trace shows it; evidence does not rest on it."""

    __slots__ = ("read",)

    def __init__(self, read: Any) -> None:
        self.read = read


def _clamp(node: Node) -> Closure:
    number, least, most = map(compile_node, node.args)

    def run(fact: Fact) -> Any:
        value, reads = number(fact), fact.reads
        for pick, limit_of in ((max, least), (min, most)):
            first = len(reads)
            limit = limit_of(fact)
            held = extreme(pick, [value, limit])
            if type(value) is float and held is value:
                reads[first:] = map(Consulted, reads[first:])
            value = held
        return value

    return run


COMPILERS |= {
    **dict.fromkeys([*FORMS, "compare"], _binary),
    **dict.fromkeys(["neg", "not"], _unary),
    **dict.fromkeys(["and", "or"], _connective),
    **dict.fromkeys(["variable", "setting"], _variable),
    "constant": _constant,
    "if": _conditional,
    "in": _membership,
    "given": _given,
    "field": _field,
    "call": _call,
    "clamp": _clamp,
    **dict.fromkeys(AGGREGATES, compile_aggregate),
    "value": compile_reference,
    "input": compile_input,
    "cell": compile_cell,
}
