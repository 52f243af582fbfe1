"""Closures that read an input, a value or a table's cell, and record it for the trace."""

import operator
from typing import Any

from compliance.errors import InputError, json_pointer, nearest_hint
from compliance.language.compiling.dispatch import compile_node
from compliance.language.evidence import NO_RULE
from compliance.language.formulas.syntax import InputPath
from compliance.language.pack import Closure, Node, Rule
from compliance.language.runtime import Fact, Frame, Leaf, dig
from compliance.language.tables import KeyedTable, cell_name, describe_key
from compliance.language.unknown import Unknown, gaps_of


def compile_whose(node: Node) -> Closure:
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


def compile_reference(node: Node) -> Closure:
    rule: Rule = node.data
    index, variation = rule.index, rule.variation
    whose = compile_whose(node.args[0])

    def of_vessel(fact: Fact) -> Any:
        scenario = fact.scenario
        found = scenario.stores[variation].get(index) or scenario.fact(rule, scenario.run.root)
        fact.reads.append(found)
        return found.value

    def of_subject(fact: Fact) -> Any:
        frame, scenario = whose(fact), fact.scenario
        if type(frame) is Unknown:
            return frame
        found = scenario.stores[variation].get(frame.key + index) or scenario.fact(rule, frame)
        fact.reads.append(found)
        return found.value

    return of_subject if rule.subject else of_vessel


def compile_input(node: Node) -> Closure:
    path: InputPath = node.data
    label, keys, unit, suffix = path.label, path.keys, path.shape.unit, json_pointer(*path.keys)
    whose = compile_whose(node.args[0])

    def first_read(frame: Frame, fact: Fact) -> Leaf:
        value = dig(frame.data, keys)
        pointer = frame.pointer if frame.stand_in else frame.pointer + suffix
        if value is None or (not keys and (frame.stand_in or "list" not in value)):
            value = Unknown((pointer,))
        elif type(value) is int:
            value = float(value)
        elif path.shape.kind == "curve":
            value = fact.scenario.run.make_curve(value, pointer)
        if frame.parent and not frame.pointer.startswith("/"):  # an entry that a formula gave
            pointer = ""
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


def compile_cell(node: Node) -> Closure:
    table, column = node.data
    keys = list(map(compile_node, node.args))
    unit = table.columns[column].label
    refuses = type(table) is KeyedTable and table.refuses_unknown_keys
    remembered: dict[tuple[Any, ...], Leaf] = {}

    def run(fact: Fact) -> Any:
        key = tuple([part(fact) for part in keys])
        leaf = remembered.get(key)
        if leaf is None:
            if Unknown in map(type, key):
                return Unknown(gaps_of(key))
            value, rank = table.look_up(key, column)
            leaf = Leaf(cell_name(table.id, key, column), value, unit, rank=rank)
            if mark := table.marks.get(leaf.name) or table.marks.get(table.id):
                leaf.marks = frozenset([mark])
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
    cause = f"{whose}{name!r} is not in the table {table.title!r}{hint}"
    return InputError.at(pointers[-1] if pointers else fact.frame.pointer, cause)
