"""Writes the reading of a value, an input or a variable, which a traced function also records."""

from collections.abc import Callable

from compliance.language.compiling.source import Source
from compliance.language.formulas.syntax import InputPath
from compliance.language.pack import Node, Rule
from compliance.language.unknown import Unknown

_VESSEL = "s.root"


def own_frame(source: Source, whose: Node) -> str:
    if whose.op == "bound":
        return source.bound(whose.data)
    return _VESSEL if whose.op == "vessel" else "f" + ".parent" * int(whose.data)


def of_frame(source: Source, whose: Node, name: str, read: Callable[[str], str]) -> str:
    """`name` is the expression that names the subject, which then may not exist."""
    if whose.op != "named":
        return read(own_frame(source, whose))
    frame = source.temporary()
    found = f"s.run.named({source.name(whose.data)}, {name})"
    return f"({frame} if type({frame} := {found}) is Unknown else {read(frame)})"


def key_of(rule: Rule, frame: str) -> str:
    return f"{frame}.key + {rule.index:d}" if rule.subject else f"{rule.index:d}"


def value_of(rule: Rule, frame: str) -> str:
    """Without recording it."""
    stored = f"s.stores[{rule.variation:d}].get({key_of(rule, frame)})"
    return f"(evaluators[{rule.index:d}](s, {frame}) if (t := {stored}) is None else t)"


def _recorded(read: str) -> str:
    return f"(fact.reads.append(t := {read}) or t.value)"


def read_value(source: Source, rule: Rule, frame: str) -> str:
    if not source.traced:
        return value_of(rule, frame)
    stored = f"s.traces[{rule.variation:d}].get({key_of(rule, frame)})"
    return _recorded(f"{stored} or tracers[{rule.index:d}](s, {frame})")


def read_input(source: Source, path: InputPath, frame: str, needs_gaps: bool) -> str:
    key = source.name(path.key)
    if source.traced:
        described = f"{key}, {source.name(path.label)}, {source.name(path.shape.unit)}"
        return _recorded(f"{frame}.leaves.get({key}) or {frame}.leaf({described})")
    if frame == _VESSEL or not needs_gaps:
        return f"{frame}.inputs.get({key}, {source.name(Unknown([path.key]))})"
    return f"({frame}.absent({key}) if (t := {frame}.inputs.get({key})) is None else t)"


def read_variable(source: Source, node: Node) -> str:
    holder = "s.run.settings" if node.op == "setting" else "s.variables"
    leaf = f"{holder}[{source.name(node.data)}]"
    return _recorded(leaf) if source.traced else f"{leaf}.value"
