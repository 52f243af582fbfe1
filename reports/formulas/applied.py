"""Cuts a formula down to the case that applied. Where a row cannot show which, both stay."""

import ast
import math
import operator
from collections.abc import Callable, Iterator
from typing import Any

from compliance.language.unknown import equal, less
from compliance.reports.formulas.readings import Readings, called, path_of

_COMPARISONS: dict[type[ast.cmpop], Callable[[Any, Any], Any]] = {
    ast.Lt: less,
    ast.Gt: lambda a, b: less(b, a),
    ast.LtE: lambda a, b: not less(b, a),
    ast.GtE: lambda a, b: not less(a, b),
    ast.Eq: equal,
    ast.NotEq: lambda a, b: not equal(a, b),
}
_ARITHMETIC: dict[type[ast.operator], Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
}
_EXTREMES = {"least_given": "min", "greatest_given": "max"}
_NEVER_READ = ("true", "false", "pi")


class _Lacking:
    """What the engine did not know, as against None: what the row does not say."""


LACKING = _Lacking()


def applied(tree: ast.expr, readings: Readings) -> ast.expr:
    """A new tree; the one given is shared, and stays as it is."""
    name = called(tree)
    if isinstance(tree, ast.IfExp) and (branch := _branch(tree, readings)):
        return applied(branch, readings)
    if isinstance(tree, ast.BoolOp):
        decisive = isinstance(tree.op, ast.Or)
        if part := next((x for x in tree.values if evaluated(x, readings) is decisive), None):
            return applied(part, readings)
        parts = [applied(part, readings) for part in tree.values]
        parts = [x for x in parts if path_of(x) != str(not decisive).lower()] or parts[:1]
        return ast.BoolOp(tree.op, parts) if parts[1:] else parts[0]
    match tree:
        # What is not shown to be so need not be false.
        case ast.UnaryOp(ast.Not(), ast.Call(ast.Name("claimed") as claim, [statement])) if (
            not isinstance(evaluated(statement, readings), bool)
        ):
            return ast.UnaryOp(ast.Not(), ast.Call(claim, [applied(statement, readings)], []))
    if isinstance(tree, ast.Call) and tree.args:
        if name == "claimed" or (name == "bounded" and readings.is_present(tree.args[0])):
            return applied(tree.args[0], readings)
        if name == "first_given":
            return _first_given(tree, readings)
        if name in _EXTREMES:
            kept = [applied(x, readings) for x in tree.args if not _is_absent(x, readings)]
            if kept:
                return ast.Call(ast.Name(_EXTREMES[name]), kept, []) if kept[1:] else kept[0]
    if isinstance(tree, ast.GeneratorExp):  # each entry may take another branch
        return tree

    def within(part: Any) -> Any:
        if isinstance(part, list):
            return list(map(within, part))
        return applied(part, readings) if isinstance(part, ast.expr) else part

    return type(tree)(**{field: within(part) for field, part in ast.iter_fields(tree)})


def _is_absent(tree: ast.expr, readings: Readings) -> bool:
    operand = readings.operand(tree)
    return operand is not None and operand["value"] is None and "id" not in operand


def _first_given(tree: ast.Call, readings: Readings) -> ast.expr:
    first, *rest = tree.args
    if not rest:
        return applied(first, readings)
    otherwise = ast.Call(tree.func, rest, []) if rest[1:] else rest[0]
    return applied(ast.IfExp(ast.Call(ast.Name("given"), [first], []), first, otherwise), readings)


def _branch(tree: ast.IfExp, readings: Readings) -> ast.expr | None:
    truth = evaluated(tree.test, readings)
    if truth is not None:
        return None if truth is LACKING else tree.body if truth else tree.orelse
    if not readings.is_whole:
        return None
    # A branch that was taken has left its readings in the row.
    branches = (tree.body, tree.orelse)
    needs = [set(_always_read(each)) for each in branches]
    possible = [all(map(readings.was_read, paths)) for paths in needs]
    if possible[0] != possible[1]:
        return branches[possible[1]]
    named = [{path_of(x) for part in (tree.test, b) for x in ast.walk(part)} for b in branches]
    traces = [bool(needs[0] - named[1]), bool(needs[1] - named[0])]
    return branches[traces[1]] if possible[0] and traces[0] != traces[1] else None


def _always_read(tree: ast.expr) -> Iterator[str]:
    match tree:
        case ast.Name() | ast.Attribute(value=ast.Name() | ast.Attribute()) | ast.Subscript():
            yield from [path_of(tree)] if path_of(tree) not in _NEVER_READ else []
        case ast.IfExp(test=first) | ast.BoolOp(values=[first, *_]) | ast.Attribute(value=first):
            yield from _always_read(first)
        case ast.Compare(left=left, comparators=[right, *_]) | ast.BinOp(left=left, right=right):
            yield from (*_always_read(left), *_always_read(right))
        case ast.UnaryOp(operand=operand):
            yield from _always_read(operand)
        case ast.Call(args=arguments):
            stops_early = called(tree) in ("given", "first_given")
            for argument in arguments[: 1 if stops_early else None]:
                yield from _always_read(argument)


def evaluated(tree: ast.expr, readings: Readings) -> Any:
    """As the engine found it, as far as the row tells. A bound may have settled what is LACKING."""
    match tree:
        case ast.BoolOp(op=op, values=values):
            return _connected([evaluated(x, readings) for x in values], isinstance(op, ast.Or))
        case ast.UnaryOp(op=op, operand=operand):
            inner = evaluated(operand, readings)
            if isinstance(inner, bool | int | float):
                return not inner if isinstance(op, ast.Not) else -inner
            return inner
        case ast.Compare(left=left, ops=ops, comparators=rights):
            links = zip([left, *rights], ops, rights, strict=False)
            return _connected([_compared(*link, readings) for link in links], False)
        case ast.BinOp(left=left, op=op, right=right) if type(op) in _ARITHMETIC:
            return _calculated(_ARITHMETIC[type(op)], [left, right], readings)
        case ast.Call(args=arguments) if called(tree) in ("given", "known"):
            return _connected([readings.is_present(x) for x in arguments], True)
        case ast.Call(args=[statement]) if called(tree) == "claimed":
            truth = evaluated(statement, readings)
            return False if truth is LACKING else truth
        case ast.Call(args=arguments) if called(tree) in ("min", "max", "abs"):
            pick: Any = {"min": min, "max": max, "abs": abs}[called(tree)]
            return _calculated(pick, arguments, readings)
    value, read = readings.value(tree), readings.operand(tree)
    # An absent input is simply unknown, whereas an unknown value may be bounded.
    if value is None and read and "id" not in read and readings.is_present(tree) is False:
        return LACKING
    return value


def _connected(truths: list[Any], decisive: bool) -> Any:
    if any(truth is decisive for truth in truths):
        return decisive
    return None if None in truths else LACKING if LACKING in truths else not decisive


def _compared(left: ast.expr, op: ast.cmpop, right: ast.expr, readings: Readings) -> Any:
    if isinstance(right, ast.Tuple | ast.List):
        members = [readings.value(each) for each in right.elts]
        return _calculated(lambda x: (x in members) == isinstance(op, ast.In), [left], readings)
    compare = _COMPARISONS.get(type(op))
    return _calculated(compare, [left, right], readings) if compare else None


def _calculated(function: Callable[..., Any], parts: list[ast.expr], readings: Readings) -> Any:
    values = [evaluated(part, readings) for part in parts]
    if None in values or LACKING in values:
        return None if None in values else LACKING
    try:
        return function(*(float(x) if type(x) is int else x for x in values))
    except (ArithmeticError, TypeError, ValueError):
        return None
