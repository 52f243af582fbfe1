"""Checks kinds and units when a pack loads, so that evaluation needs neither.

A bare coefficient may carry a unit of its own, as in most empirical formulas. Such a formula takes
the unit that its value declares. Units of what is compared must always agree.
"""

from dataclasses import replace
from functools import reduce

from compliance.errors import nearest_hint
from compliance.language.formulas.functions import Function
from compliance.language.formulas.types import (
    BARE_NUMBER,
    FLAG,
    PLAIN_KINDS,
    TEXT,
    FormulaError,
    Type,
    measured,
    type_of_constant,
    type_of_shape,
)
from compliance.language.pack import Node, Pack
from compliance.language.tables import InterpolatedTable, Table
from compliance.language.unknown import ORDERINGS
from compliance.vessel.quantities.units import ONE


def infer(node: Node, pack: Pack) -> Type:
    args = [infer(argument, pack) for argument in node.args]
    match node.op:
        case "constant":
            return type_of_constant(node.data)
        case "variable":
            return Type("text", choices=tuple("ABCD")) if node.data == "category" else measured("")
        case "setting":
            own = pack.inputs[node.data]
            if own.range:
                return measured(own.unit)
            return Type("text", choices=tuple(own.choices)) if own.choices else FLAG
        case "input":
            return type_of_shape(node.data.shape)
        case "value":
            value_type: Type = node.data.type
            return value_type
        case "field":
            if node.data not in args[0].fields:
                hint = nearest_hint(node.data, args[0].fields)
                raise FormulaError(f"{args[0].describe()} has no field {node.data!r}{hint}")
            return args[0].fields[node.data]
        case "cell":
            return _cell(node.data[0], node.data[1], args)
        case "call":
            return _call(node.data, args)
        case "each":
            return args[0]
        case "neg":
            return expect(args[0], "number")
        case "+" | "-" | "sum":
            return reduce(_sum, _numbers(args))
        case "*" | "/":
            return _product(node.op, *_numbers(args))
        case "**":
            return _power(_numbers(args)[0], node.args[1])
        case "min" | "max" | "clamp":
            return reduce(either, _numbers(args))
        case "if":
            expect(args[0], "flag")
            return either(args[1], args[2])
        case "compare":
            compared(*(_numbers(args) if node.data in ORDERINGS else args))
            return FLAG
        case "in":
            for constant in node.data:
                compared(args[0], type_of_constant(constant))
            return FLAG
        case "and" | "or" | "not" | "any" | "all" | "count":
            for argument in args:
                expect(argument, "flag")
            return measured("") if node.op == "count" else FLAG
        case "listed":
            return Type("object")
        case "named":
            return expect(args[0], "text")
    return FLAG  # given, and the nodes that only say whose a value is


def expect(found: Type, kind: str) -> Type:
    if found.kind != kind and (found.kind, kind) != ("number", "arm"):
        raise FormulaError(f"expected {Type(kind).describe()}, but this is {found.describe()}")
    return found


def _numbers(args: list[Type]) -> list[Type]:
    return [expect(argument, "number") for argument in args]


def compared(a: Type, b: Type) -> Type:
    if a.kind != b.kind or a.kind not in ("number", "text", "flag") or not _units_agree(a, b):
        hint = "" if a.exact and b.exact else "; make an empirical formula a value with a unit"
        raise FormulaError(f"cannot compare {a.describe()} with {b.describe()}{hint}")
    if a.choices and b.choices and not set(a.choices) & set(b.choices):
        stray, known = sorted((a.choices, b.choices), key=len)
        hint = nearest_hint(str(stray[0]), map(str, known))
        raise FormulaError(f"{stray[0]!r} is not one of {', '.join(map(str, known))}{hint}")
    return max(a, b, key=lambda side: (side.unit is not None and side.exact, bool(side.label)))


def _units_agree(a: Type, b: Type) -> bool:
    if a.unit is None or b.unit is None:
        return True
    return a.unit.same_as(b.unit) if a.exact and b.exact else a.unit.powers == b.unit.powers


def either(a: Type, b: Type) -> Type:
    """The type of something that may be a or b."""
    if a.kind != b.kind or (a.exact and b.exact and not _units_agree(a, b)):
        raise FormulaError(f"cannot mix {a.describe()} with {b.describe()}")
    if a.kind == "text":
        return Type("text", choices=(*a.choices, *b.choices)) if a.choices and b.choices else TEXT
    if a.unit is None or b.unit is None:
        return b if a.unit is None else a
    return replace(a, exact=a.exact and b.exact) if _units_agree(a, b) else BARE_NUMBER


def _sum(a: Type, b: Type) -> Type:
    total = either(a, b)
    return replace(total, exact=False) if a.unit is None or b.unit is None else total


def _product(op: str, a: Type, b: Type) -> Type:
    if (a.unit is None or b.unit is None) and {a.unit, b.unit} <= {None, ONE}:
        return BARE_NUMBER
    left, right = a.unit or ONE, b.unit or ONE
    exact = a.exact and b.exact and a.unit is not None and b.unit is not None
    label = a.label if right == ONE else b.label if left == ONE and op == "*" else ""
    return Type("number", left * right if op == "*" else left / right, label, exact)


def _power(base: Type, exponent: Node) -> Type:
    if base.unit is None or exponent.op != "constant":
        return base if base.unit == ONE else BARE_NUMBER
    try:
        unit = base.unit**exponent.data
    except ArithmeticError:
        return BARE_NUMBER
    return Type("number", unit, exact=base.exact and all(p == int(p) for p in unit.powers))


def _cell(table: Table, column: str, keys: list[Type]) -> Type:
    count = 1 if isinstance(table, InterpolatedTable) else len(table.keys)
    if len(keys) != count:
        raise FormulaError(f"{table.id} takes {count} arguments, not {len(keys)}")
    if isinstance(table, InterpolatedTable):
        _require_unit(table.id, expect(keys[0], "number"), table.argument)
    elif any(key.kind not in ("number", "text", "flag") for key in keys):
        raise FormulaError(f"the keys of {table.id} must be numbers, text, true or false")
    return table.columns[column]


def _require_unit(name: str, found: Type, wanted: Type) -> None:
    if found.exact and wanted.exact and not _units_agree(found, wanted):
        raise FormulaError(f"{name} needs {wanted.describe()}, not {found.describe()}")


def _call(function: Function, args: list[Type]) -> Type:
    for description, found in zip(function.parameters, args, strict=True):
        if description != "any":
            wanted = _described(description, args)
            expect(found, wanted.kind)
            _require_unit(function.call.__name__, found, wanted)
    if isinstance(function.returns, str):
        return _described(function.returns, args)
    fields = {name: _described(text, args) for name, text in function.returns.items()}
    return Type("record", fields=fields)


def _described(description: str, args: list[Type]) -> Type:
    if description in (*PLAIN_KINDS, "number"):
        return Type(description)
    if description in ("same", "curve", "arm"):
        return replace(args[0], kind="number" if description == "same" else description)
    if description == "same·deg":
        return _product("*", args[0], measured("deg"))
    if description == "curve:product":
        return replace(_product("*", args[0], args[1]), kind="curve")
    if description.startswith("curve:"):
        return measured(description.removeprefix("curve:"), "curve")
    return measured(description)
