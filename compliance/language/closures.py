"""Compiles a formula's Nodes to nested closures. Nothing here runs Python source."""

import operator
from collections.abc import Callable, Iterator
from typing import Any

from compliance.errors import InputError, json_pointer, nearest_hint
from compliance.language.arithmetic import FORMS, forms_of
from compliance.language.evidence import NO_RULE
from compliance.language.functions import Function
from compliance.language.pack import Closure, Node, Rule
from compliance.language.runtime import MAX_LOOP_STEPS, Fact, Frame, Leaf, dig
from compliance.language.syntax import InputPath
from compliance.language.tables import ONLY_COLUMN, KeyedTable, describe_key
from compliance.language.unknown import (
    COMPARISONS,
    Unknown,
    extreme,
    gaps_of,
    negate,
    one_of,
    undecided,
)


def compile_node(node: Node) -> Closure:
    return _COMPILERS[node.op](node)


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


def _whose(node: Node) -> Closure:
    """Gives a Frame, or an Unknown if the subject named does not exist."""
    key = node.data
    if node.op == "vessel":
        return lambda fact: fact.scenario.run.root
    if node.op == "bound":
        return lambda fact: fact.bound[key]
    if node.op == "named":
        name_of = compile_node(node.args[0])

        def named(fact: Fact) -> Any:
            name = name_of(fact)
            return (
                Unknown(name.gaps) if type(name) is Unknown else fact.scenario.run.named(key, name)
            )

        return named

    def own(fact: Fact) -> Any:
        frame: Any = fact.frame
        for _ in range(key):
            frame = frame.parent
        return frame

    return own if key else operator.attrgetter("frame")


def _value(node: Node) -> Closure:
    rule: Rule = node.data
    index, varies = rule.index, rule.varies
    whose = _whose(node.args[0])

    def of_vessel(fact: Fact) -> Any:
        scenario = fact.scenario
        found = scenario.stores[varies].get(index) or scenario.fact(rule, scenario.run.root)
        fact.reads.append(found)
        return found.value

    def of_subject(fact: Fact) -> Any:
        frame, scenario = whose(fact), fact.scenario
        if type(frame) is Unknown:
            return frame
        found = scenario.stores[varies].get(frame.key + index) or scenario.fact(rule, frame)
        fact.reads.append(found)
        return found.value

    return of_subject if rule.subject else of_vessel


def _input(node: Node) -> Closure:
    path: InputPath = node.data
    label, keys, unit, suffix = path.label, path.keys, path.shape.unit, json_pointer(*path.keys)
    whose = _whose(node.args[0])

    def first_read(frame: Frame, fact: Fact) -> Leaf:
        value = dig(frame.data, keys)
        pointer = frame.pointer if frame.stand_in else frame.pointer + suffix
        if value is None or (not keys and (frame.stand_in or "list" not in value)):
            value = Unknown((pointer,))
        elif type(value) is int:
            value = float(value)
        elif path.shape.kind == "curve":
            value = fact.scenario.run.make_curve(value, pointer)
        leaf = frame.inputs[label] = Leaf(label, value, unit, pointer, NO_RULE, frame)
        return leaf

    def of_vessel(fact: Fact) -> Any:
        frame = fact.scenario.run.root
        leaf = frame.inputs.get(label) or first_read(frame, fact)
        fact.reads.append(leaf)
        return leaf.value

    def of_subject(fact: Fact) -> Any:
        frame = whose(fact)
        if type(frame) is Unknown:
            return frame
        leaf = frame.inputs.get(label) or first_read(frame, fact)
        fact.reads.append(leaf)
        return leaf.value

    return of_vessel if node.args[0].op == "vessel" else of_subject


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


def _cell(node: Node) -> Closure:
    table, column = node.data
    keys = list(map(compile_node, node.args))
    unit, suffix = table.columns[column].label, "" if column == ONLY_COLUMN else f".{column}"
    refuses = table.source.get("unknown_key") == "error"
    remembered: dict[tuple[Any, ...], Leaf] = {}

    def run(fact: Fact) -> Any:
        key = tuple([part(fact) for part in keys])
        leaf = remembered.get(key)
        if leaf is None:
            if Unknown in map(type, key):
                return Unknown(gaps_of(key))
            value, rank = table.look_up(key, column)
            leaf = Leaf(f"{table.id}({describe_key(key)}){suffix}", value, unit, rank=rank)
            if type(table) is KeyedTable and key in table.rows:
                remembered[key] = leaf
            elif refuses:
                raise _no_such_row(table, key, fact)
        fact.reads.append(leaf)
        return leaf.value

    return run


def _no_such_row(table: KeyedTable, key: tuple[Any, ...], fact: Fact) -> InputError:
    pointers = [read.pointer for read in fact.reads if type(read) is Leaf and read.pointer]
    name, whose = describe_key(key), f"{fact.frame.name}: " if fact.frame.name else ""
    hint = nearest_hint(name, map(describe_key, table.rows))
    cause = f"{whose}{name!r} is not in the table {table.source['title']!r}{hint}"
    return InputError.at(pointers[-1] if pointers else fact.frame.pointer, cause)


def _call(node: Node) -> Closure:
    function: Function = node.data
    call, takes_unknowns = function.call, function.takes_unknowns
    parameters = list(map(compile_node, node.args))

    def run(fact: Fact) -> Any:
        arguments = [parameter(fact) for parameter in parameters]
        if not takes_unknowns and Unknown in map(type, arguments):
            return Unknown(gaps_of(arguments))
        return call(*arguments)

    return run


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


def _loop(node: Node) -> Callable[[Fact], Iterator[Any]]:
    variable, subject = node.data
    item, wanted = map(compile_node, node.args[:2])
    holder_of = _whose(node.args[2])

    def run(fact: Fact) -> Iterator[Any]:
        scenario = fact.scenario
        if subject.base.parent:
            frames = scenario.run.entries(subject.base, holder_of(fact))
        else:
            frames = scenario.frames(subject)
        scenario.run.loop_steps += len(frames)
        if scenario.run.loop_steps > MAX_LOOP_STEPS:
            raise ValueError(f"the pack's loops took over {MAX_LOOP_STEPS} steps")
        fact.bound = fact.bound or {}
        for frame in frames:
            fact.bound[variable] = frame
            truth = scenario.value(subject.membership, frame) if subject.membership else True
            truths = (truth, False if truth is False else wanted(fact))
            if truths[1] is False:
                continue
            if frame.stand_in:
                yield Unknown([frame.pointer])
            else:
                yield Unknown(gaps_of(truths)) if Unknown in map(type, truths) else item(fact)

    return run


def _settled(decisive: bool, truths: list[Any]) -> Any:
    if any(truth is decisive for truth in truths):
        return decisive
    return undecided(truths) if Unknown in map(type, truths) else not decisive


def _count(truths: list[Any]) -> Any:
    return Unknown(gaps_of(truths)) if Unknown in map(type, truths) else float(sum(truths))


_AGGREGATES: dict[str, Callable[[list[Any]], Any]] = {
    "min": lambda values: extreme(min, values),
    "max": lambda values: extreme(max, values),
    "sum": lambda values: sum(values, 0.0),
    "count": _count,
    "any": lambda truths: _settled(True, truths),
    "all": lambda truths: _settled(False, truths),
}


def _aggregate(node: Node) -> Closure:
    combine = _AGGREGATES[node.op]
    singles = [compile_node(part) for part in node.args if part.op != "each"]
    loops = [_loop(part) for part in node.args if part.op == "each"]

    def run(fact: Fact) -> Any:
        values = [single(fact) for single in singles]
        for loop in loops:
            values.extend(loop(fact))
        return combine(values)

    return run


_COMPILERS: dict[str, Callable[[Node], Closure]] = {
    **dict.fromkeys([*FORMS, "compare"], _binary),
    **dict.fromkeys(["neg", "not"], _unary),
    **dict.fromkeys(["and", "or"], _connective),
    **dict.fromkeys(["variable", "setting"], _variable),
    **dict.fromkeys(_AGGREGATES, _aggregate),
    "constant": _constant,
    "if": _conditional,
    "in": _membership,
    "value": _value,
    "input": _input,
    "given": _given,
    "field": _field,
    "cell": _cell,
    "call": _call,
    "clamp": _clamp,
}
