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


def _of(source: Source, frame: str, phrase: str) -> str:
    return source.steady(phrase) if frame in ("f", _VESSEL) else phrase


def shelf(source: Source, kind: str, rule: Rule, frame: str) -> str:
    """Where this rule's value or trace is kept for that frame."""
    frame = frame if rule.subject else _VESSEL
    return _of(source, frame, f"s.{kind}[{rule.variation:d}][{frame}]")


def value_of(source: Source, rule: Rule, frame: str) -> str:
    """Without recording it."""
    stored = f"{shelf(source, 'stores', rule, frame)}.get({rule.index:d})"
    return f"(evaluators[{rule.index:d}](s, {frame}) if (t := {stored}) is None else t)"


def _recorded(source: Source, read: str) -> str:
    return f"({source.steady('fact.reads')}.append(t := {read}) or t.value)"


def read_value(source: Source, rule: Rule, frame: str) -> str:
    if not source.traced:
        return value_of(source, rule, frame)
    stored = f"{shelf(source, 'traces', rule, frame)}.get({rule.index:d})"
    return _recorded(source, f"{stored} or tracers[{rule.index:d}](s, {frame})")


def read_input(source: Source, path: InputPath, frame: str, needs_gaps: bool) -> str:
    key = source.name(path.key)
    if source.traced:
        stored = f"{_of(source, frame, f'{frame}.leaves')}.get({key})"
        described = source.name((path.key, path.label, path.shape.unit))
        return _recorded(source, f"{stored} or {frame}.leaf({described})")
    inputs = _of(source, frame, f"{frame}.inputs")
    if frame == _VESSEL or not needs_gaps:
        return f"{inputs}.get({key}, {source.name(Unknown([path.key]))})"
    return f"({frame}.absent({key}) if (t := {inputs}.get({key})) is None else t)"


def read_variable(source: Source, node: Node) -> str:
    holder = "s.run.settings" if node.op == "setting" else "s.variables"
    leaf = f"{holder}[{source.name(node.data)}]"
    return _recorded(source, leaf) if source.traced else f"{leaf}.value"
