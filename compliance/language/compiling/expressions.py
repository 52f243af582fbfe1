"""Writes a formula's Nodes as one expression. This is where each operation has its meaning."""

from collections.abc import Callable, Sequence

from compliance.language.compiling.reading import (
    of_frame,
    own_frame,
    read_input,
    read_value,
    read_variable,
    value_of,
)
from compliance.language.compiling.source import Source
from compliance.language.formulas.functions import ELEMENTARY, Function
from compliance.language.pack import Node
from compliance.language.runtime.cells import Column
from compliance.language.unknown import ORDERINGS

_DEEPEST = 16  # past this a formula goes on in another function, as Python's own nesting is limited
_CERTAIN = (ELEMENTARY["claimed"], ELEMENTARY["known"])


def expression(source: Source, node: Node) -> str:
    if source.depth == _DEEPEST:
        return source.call_piece(write_formula, node)
    source.depth += 1
    text = _OPERATIONS[node.op](source, node)
    source.depth -= 1
    return text


def write_formula(source: Source, node: Node) -> None:
    source.line(f"return {expression(source, node)}")


def _is_certain(node: Node) -> bool:
    """Whether it is never unknown."""
    if node.op in ("and", "or", "not"):
        return all(map(_is_certain, node.args))
    return node.op in ("constant", "given") or (node.op == "call" and node.data in _CERTAIN)


def _operands(source: Source, node: Node) -> list[str]:
    return [expression(source, each) for each in node.args]


def _applied(function: str) -> Callable[[Source, Node], str]:
    return lambda source, node: f"{function}({', '.join(_operands(source, node))})"


def _if_known(operand: str, result: str) -> str:
    """`result` refers to the operand as `t`."""
    return f"(opened(t) if type(t := {operand}) is Unknown else {result})"


def _arithmetic(source: Source, node: Node) -> str:
    return f"({f' {node.op} '.join(_operands(source, node))})"


def ordering(sign: str, left: str, right: str) -> str:
    """All four are built on `less`. The left operand is always read first."""
    is_less = f"less({left}, {right})" if sign in ("<", ">=") else f"less(b={left}, a={right})"
    return _not(is_less) if "=" in sign else is_less


def _not(truth: str) -> str:
    return f"(t if type(t := {truth}) is Unknown else not t)"


def _comparison(source: Source, node: Node) -> str:
    (left, right), constant = _operands(source, node), node.args[1].op == "constant"
    if node.data in ORDERINGS:
        return ordering(node.data, left, right)
    if constant and type(node.args[1].data) is not float:  # so no noise is to be forgiven
        return _if_known(left, f"t {'==' if node.data == '==' else '!='} {right}")
    return f"equal({left}, {right})" if node.data == "==" else _not(f"equal({left}, {right})")


def _membership(source: Source, node: Node) -> str:
    return _if_known(expression(source, node.args[0]), f"t in {source.name(frozenset(node.data))}")


def _negation(source: Source, node: Node) -> str:
    (operand,) = _operands(source, node)
    return f"(not {operand})" if _is_certain(node.args[0]) else _not(operand)


def connective(source: Source, op: str, operands: Sequence[str]) -> str:
    """One decisive operand settles it, and those after that one are not read."""
    decisive, names = op == "or", [source.temporary() for _ in operands]
    pairs = zip(names, operands, strict=True)
    is_settled = " or ".join(f"({name} := {operand}) is {decisive}" for name, operand in pairs)
    all_known, listed = " is ".join([*names, str(not decisive)]), ", ".join(names)
    return (
        f"({decisive} if {is_settled} else {not decisive} if {all_known} "
        f"else undecided(({listed},)))"
    )


def _connection(source: Source, node: Node) -> str:
    operands = _operands(source, node)
    if all(map(_is_certain, node.args[:-1])):  # then Python's own logic gives the same
        return f"({f' {node.op} '.join(operands)})"
    return connective(source, node.op, operands)


def _conditional(source: Source, node: Node) -> str:
    test, then, otherwise = _operands(source, node)
    if _is_certain(node.args[0]):
        return f"({then} if {test} else {otherwise})"
    both = source.call_piece(_write_branches, node)
    return (
        f"({then} if (t := {test}) is True else {otherwise} if t is False "
        f"else one_of(t, {both}) if t.bounds else t)"
    )


def _write_branches(source: Source, node: Node) -> None:
    source.line(f"return [{', '.join(expression(source, each) for each in node.args[1:])}]")


def _reference(source: Source, node: Node, *, needs_gaps: bool = True) -> str:
    whose = node.args[0]
    name = expression(source, whose.args[0]) if whose.op == "named" else ""
    if node.op == "value":
        return of_frame(source, whose, name, lambda frame: read_value(source, node.data, frame))
    return of_frame(source, whose, name, lambda at: read_input(source, node.data, at, needs_gaps))


def _given(source: Source, node: Node) -> str:
    reads = [
        _reference(source, each, needs_gaps=False)
        if each.op == "input"
        else expression(source, each)
        for each in node.args
    ]
    return f"({' or '.join(f'type({read}) is not Unknown' for read in reads)})"


def _field(source: Source, node: Node) -> str:
    return _if_known(expression(source, node.args[0]), f"t[{source.name(node.data)}]")


def _cell(source: Source, node: Node) -> str:
    column = source.name(Column(node.data[0], node.data[1], source.rule))
    return f"{column}.read(s, f, {source.fact}, {', '.join(_operands(source, node))})"


def _call(source: Source, node: Node) -> str:
    function: Function = node.data
    name, arguments = source.name(function.call), _operands(source, node)
    if ELEMENTARY.get(function.call.__name__.rstrip("_")) != function:
        return f"s.run.call({name}, {function.takes_unknowns}, [{', '.join(arguments)}])"
    if function.takes_unknowns:
        return f"{name}({', '.join(arguments)})"
    (argument,) = arguments
    return _if_known(argument, f"{name}(t)")


def _clamp(source: Source, node: Node) -> str:
    operands = _operands(source, node)
    if source.traced:
        return f"traced_clamp(fact, {', len(fact.reads), '.join(operands)})"
    return f"clamp({', '.join(operands)})"


def _aggregate(source: Source, node: Node) -> str:
    singles = [expression(source, part) for part in node.args if part.op != "each"]
    loops = [source.call_piece(_write_loop, part) for part in node.args if part.op == "each"]
    if node.op in ("min", "max") and len(singles) == 2 and not (loops or node.data):
        return f"{'least' if node.op == 'min' else 'greatest'}({', '.join(singles)})"
    if node.data:  # of `least_given` and `greatest_given`: which operands are inputs
        singles = [f"*those_given([{', '.join(singles)}], {source.name(node.data)})"]
    values = ", ".join([*singles, *(f"*{loop}" for loop in loops)])
    if node.op == "listed":
        return f"s.run.call(as_list, False, [{values}])"
    return f"AGGREGATES[{source.name(node.op)}]([{values}])"


def _write_loop(source: Source, node: Node) -> None:
    """Gives the list of an item for each frame that is wanted, or may be."""
    (variable, subject), (item, wanted, holder) = node.data, node.args
    frames = f"looped(s, {source.fact}, {source.name(subject)}, {own_frame(source, holder)})"
    source.loops += (variable,)
    frame = source.bound(variable)
    source.line("values = []")
    with source.block(f"for {frame} in {frames}"):
        belongs = value_of(source, subject.membership, frame) if subject.membership else "True"
        is_wanted = expression(source, wanted) if wanted.args[1:] else "True"
        source.line(f"if (belongs := {belongs}) is False or (wanted := {is_wanted}) is False:")
        source.line(" continue")
        source.line(f"if {frame}.stand_in: values.append(Unknown([{frame}.pointer]))")
        source.line(f"elif belongs is wanted is True: values.append({expression(source, item)})")
        source.line("else: values.append(Unknown(gaps_of((belongs, wanted))))")
    source.line("return values")


_OPERATIONS: dict[str, Callable[[Source, Node], str]] = {
    "constant": lambda source, node: source.constant(node.data),
    **dict.fromkeys(("variable", "setting"), read_variable),
    **dict.fromkeys(("value", "input"), _reference),
    **dict.fromkeys("+-*/", _arithmetic),
    "**": _applied("power"),
    "neg": _applied("-"),
    "compare": _comparison,
    "in": _membership,
    "not": _negation,
    **dict.fromkeys(("and", "or"), _connection),
    "if": _conditional,
    "given": _given,
    "field": _field,
    "cell": _cell,
    "call": _call,
    "clamp": _clamp,
    **dict.fromkeys(("min", "max", "sum", "count", "any", "all", "listed"), _aggregate),
}
