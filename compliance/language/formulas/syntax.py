"""Parses a formula into Nodes, allowing only a fixed list of constructs.

Operations, with what `Node.data` holds:

    constant (the value)      variable (category or option)   setting (a pack input's name)
    input (an InputPath)      value (a Rule)                  field (a record's field name)
    cell (table, column)      call (a Function)               each (variable, Subject)
    + - * / ** neg            compare (the operator)          in (the constants)
    and or not if             min max sum count any all       clamp given listed

The last argument of an input or a value says whose it is:

    vessel                    own (how many parents up)       bound (a loop variable)
    named (a Subject; its argument gives the name)
"""

import ast
import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from compliance.errors import nearest_hint
from compliance.language.formulas.functions import Functions
from compliance.language.formulas.types import FormulaError
from compliance.language.pack import Node, Pack, Subject
from compliance.language.tables import ONLY_COLUMN
from compliance.vessel.shape import Shape, vessel_shape

MAX_LENGTH = 2000
MAX_DEPTH = 40
MAX_EXPONENT = 100
MAX_NESTED_LOOPS = 2

VARIABLES = ("category", "option")
AGGREGATES = ("min", "max", "sum", "count", "any", "all")
RESERVED = (*VARIABLES, *AGGREGATES, "clamp", "given", "sqrt", "each", "true", "false", "pi")

_CONSTANTS = {"true": True, "false": False, "pi": math.pi}
_ARITHMETIC = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_COMPARISONS = {
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Eq: "==",
    ast.NotEq: "!=",
}
_OF_THOSE_GIVEN = {"first_given": "if", "least_given": "min", "greatest_given": "max"}
_VESSEL = Node("vessel")


@dataclass(frozen=True)
class InputPath:
    label: str  # as a trace names it, such as `opening.height`
    keys: tuple[str, ...]
    shape: Shape

    @property
    def key(self) -> str:
        """Its pointer within the vessel, or within its subject."""
        return "".join(f"/{name}" for name in self.keys)


def parse(
    pack: Pack, functions: Callable[[], Functions], subject: Subject | None, text: str
) -> Node:
    """In the scope of the subject of the rule that holds the formula."""
    return _Parser(pack, vessel_shape(), functions(), subject).parse(text)


class _Parser:
    def __init__(
        self, pack: Pack, vessel: Shape, functions: Functions, subject: Subject | None
    ) -> None:
        self.pack, self.vessel, self.functions = pack, vessel, functions
        self.scope: list[Subject] = []  # the subject, then those that hold it
        while subject:
            self.scope.append(subject.base)
            subject = subject.base.parent
        self.loops: dict[str, Subject] = {}
        self.depth = 0

    def parse(self, text: str) -> Node:
        if len(text) > MAX_LENGTH:
            raise FormulaError(f"the formula is over {MAX_LENGTH} characters")
        try:
            tree = ast.parse(text.replace("\\", "?").replace("#", "?").strip(), mode="eval")
        except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
            cause = error.msg if isinstance(error, SyntaxError) else "it is too complex"
            raise FormulaError(f"cannot read {text[:80]!r}: {cause}") from None
        return self._node(tree.body)

    def _node(self, tree: ast.expr) -> Node:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise FormulaError(f"the formula is nested more than {MAX_DEPTH} deep")
        node = self._translate(tree)
        self.depth -= 1
        return node

    def _nodes(self, *trees: ast.expr) -> tuple[Node, ...]:
        return tuple(map(self._node, trees))

    def _translate(self, tree: ast.expr) -> Node:
        match tree:
            case ast.Constant(value=bool() | str() as value):
                return Node("constant", value)
            case ast.Constant(value=int() | float() as number) if abs(number) < 1e100:
                return Node("constant", float(number))
            case ast.Name(id=name):
                return self._name(name)
            case ast.Attribute(value=owner, attr=name):
                return self._attribute(owner, name)
            case ast.Subscript(value=ast.Name(id=name), slice=selector):
                return self._subscript(name, selector)
            case ast.BinOp(op=ast.BitXor()):
                raise FormulaError("write ** for a power, not ^")
            case ast.BinOp(left=left, op=op, right=right) if type(op) in _ARITHMETIC:
                return _arithmetic(_ARITHMETIC[type(op)], *self._nodes(left, right))
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                inner = self._node(operand)
                is_number = inner.op == "constant" and type(inner.data) is float
                return Node("constant", -inner.data) if is_number else Node("neg", args=(inner,))
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                return Node("not", args=self._nodes(operand))
            case ast.BoolOp(op=op, values=values):
                return Node("and" if isinstance(op, ast.And) else "or", args=self._nodes(*values))
            case ast.IfExp(test=test, body=body, orelse=orelse):
                return Node("if", args=self._nodes(test, body, orelse))
            case ast.Compare(left=left, ops=ops, comparators=rights):
                links = tuple(map(self._comparison, [left, *rights], ops, rights))
                return links[0] if len(links) == 1 else Node("and", args=links)
            case ast.Call(func=ast.Name(id=name), args=arguments, keywords=[]):
                return self._call(name, arguments, ONLY_COLUMN)
        raise FormulaError(f"this is not allowed in a formula: {_quoted(tree)}")

    def _comparison(self, left: ast.expr, op: ast.cmpop, right: ast.expr) -> Node:
        if type(op) in _COMPARISONS:
            return Node("compare", _COMPARISONS[type(op)], self._nodes(left, right))
        if not isinstance(op, ast.In | ast.NotIn) or not isinstance(right, ast.Tuple | ast.List):
            raise FormulaError("compare with <, <=, >, >=, ==, != or `in (a, b)`")
        members = self._nodes(*right.elts)
        if any(member.op != "constant" for member in members):
            raise FormulaError("`in` takes a list of constants")
        node = Node("in", tuple(member.data for member in members), self._nodes(left))
        return node if isinstance(op, ast.In) else Node("not", args=(node,))

    def _name(self, name: str) -> Node:
        if name in self.loops:
            return _entry(self.loops[name], Node("bound", name))
        if name in _CONSTANTS:
            return Node("constant", _CONSTANTS[name])
        if name in VARIABLES:
            return Node("variable", name)
        if rule := self.pack.values.get(name):
            return Node("value", rule, (self._own(rule.subject, name),))
        if name in self.pack.inputs:
            return Node("setting", name)
        if subject := self.pack.subjects.get(name):
            return _entry(subject, self._own(subject, name))
        if name in self.vessel.fields:
            return Node("input", InputPath(name, (name,), self.vessel.fields[name]), (_VESSEL,))
        known = [*self.pack.values, *self.pack.inputs, *self.pack.subjects, *self.vessel.fields]
        raise FormulaError(f"unknown name {name!r}{nearest_hint(name, [*known, *VARIABLES])}")

    def _own(self, subject: Subject | None, name: str) -> Node:
        if subject is None:
            return _VESSEL
        if subject.base not in self.scope:
            raise FormulaError(
                f"{name!r} differs for each {subject.name}: add `for_each: {subject.name}`, "
                f"or say which, as in {name}['a name']"
            )
        return Node("own", self.scope.index(subject.base))

    def _attribute(self, owner_tree: ast.expr, name: str) -> Node:
        match owner_tree:
            case ast.Call(func=ast.Name(id=table), args=keys, keywords=[]) if (
                table in self.pack.tables
            ):
                return self._call(table, keys, name)
        owner = self._node(owner_tree)
        if owner.op != "input":
            return Node("field", name, (owner,))
        path: InputPath = owner.data
        if name not in path.shape.fields:
            hint = nearest_hint(name, path.shape.fields)
            raise FormulaError(f"{path.label} has no field {name!r}{hint}")
        deeper = InputPath(f"{path.label}.{name}", (*path.keys, name), path.shape.fields[name])
        return Node("input", deeper, owner.args)

    def _subscript(self, name: str, selector: ast.expr) -> Node:
        rule = self.pack.values.get(name)
        subject = rule.subject if rule else self.pack.subjects.get(name)
        if subject is None:
            hint = nearest_hint(name, [*self.pack.values, *self.pack.subjects]) if not rule else ""
            raise FormulaError(f"{name!r} is not a subject, nor a value for each subject{hint}")
        if isinstance(selector, ast.Name) and selector.id in self.loops:
            if self.loops[selector.id].base is not subject.base:
                raise FormulaError(f"{selector.id} is not a {subject.name}, which {name} needs")
            whose = Node("bound", selector.id)
        else:
            whose = Node("named", subject.base, self._nodes(selector))
        return Node("value", rule, (whose,)) if rule else _entry(subject, whose)

    def _call(self, name: str, trees: list[ast.expr], column: str) -> Node:
        if name in AGGREGATES or (name == "listed" and name not in self.pack.tables):
            if not trees:
                raise FormulaError(f"{name} needs an argument")
            return Node(name, args=tuple(map(self._loop_or_node, trees)))
        arguments = self._nodes(*trees)
        if table := self.pack.tables.get(name):
            if column not in table.columns:
                raise FormulaError(f"name one column of {name}: {', '.join(table.columns)}")
            return Node("cell", (table, column), arguments)
        are_inputs = [
            node.op in ("input", "setting")
            or (node.op == "value" and node.data.id in self.pack.fixed_inputs)
            for node in arguments
        ]
        if name == "given":
            if not arguments or not all(are_inputs):
                raise FormulaError("given() takes inputs; use known() for a value")
            return Node("given", args=arguments)
        if name in _OF_THOSE_GIVEN:
            return _of_those_given(name, arguments, are_inputs)
        if name not in ("clamp", "sqrt", *self.functions):
            known = [*self.functions, *self.pack.tables, *RESERVED, *_OF_THOSE_GIVEN]
            raise FormulaError(f"unknown function or table {name!r}{nearest_hint(name, known)}")
        count = {"clamp": 3, "sqrt": 1}.get(name) or len(self.functions[name].parameters)
        if len(arguments) != count:
            raise FormulaError(f"{name} takes {count} arguments, not {len(arguments)}")
        if name == "sqrt":
            return Node("**", args=(*arguments, Node("constant", 0.5)))
        if name == "clamp":
            return Node("clamp", args=arguments)
        return Node("call", self.functions[name], arguments)

    def _loop_or_node(self, tree: ast.expr) -> Node:
        if not isinstance(tree, ast.GeneratorExp):
            return self._node(tree)
        match tree.generators:
            case [
                ast.comprehension(
                    target=ast.Name(id=variable),
                    iter=ast.Call(func=ast.Name(id="each"), args=[ast.Name(id=name)]),
                    ifs=filters,
                )
            ] if variable not in self.loops:
                pass
            case _:
                raise FormulaError("a loop reads `... for x in each(subject)`, with a new name x")
        if name not in self.pack.subjects:
            raise FormulaError(f"unknown subject {name!r}{nearest_hint(name, self.pack.subjects)}")
        if len(self.loops) == MAX_NESTED_LOOPS:
            raise FormulaError(f"loops are nested more than {MAX_NESTED_LOOPS} deep")
        subject = self.loops[variable] = self.pack.subjects[name]
        holder = self._own(subject.base.parent, name)
        wanted = Node("and", args=(Node("constant", True), *self._nodes(*filters)))
        node = Node("each", (variable, subject), (self._node(tree.elt), wanted, holder))
        del self.loops[variable]
        return node


def _entry(subject: Subject, whose: Node) -> Node:
    return Node("input", InputPath(subject.base.name, (), subject.shape), (whose,))


def _of_those_given(name: str, arguments: tuple[Node, ...], are_inputs: list[bool]) -> Node:
    """Only an input can be passed over: a value that is unknown leaves the result unknown."""
    if name != "first_given" and any(are_inputs):
        return Node(_OF_THOSE_GIVEN[name], are_inputs, arguments)
    if not (2 <= len(arguments) <= MAX_DEPTH and all(are_inputs[:-1])):
        raise FormulaError(f"{name}() takes inputs, and then what stands in for them")
    *inputs, node = arguments
    for each in reversed(inputs):
        node = Node("if", args=(Node("given", args=(each,)), each, node))
    return node


def _arithmetic(op: str, left: Node, right: Node) -> Node:
    numbers: list[Any] = [n.data for n in (left, right) if n.op == "constant"]
    if op == "/" and list(map(type, numbers)) == [float, float] and numbers[1]:
        return Node("constant", numbers[0] / numbers[1])  # so that 2/3 is a constant exponent
    is_number = right.op == "constant" and type(right.data) is float
    if op == "**" and is_number and abs(right.data) > MAX_EXPONENT:
        raise FormulaError(f"an exponent may be {MAX_EXPONENT} at most")
    return Node(op, args=(left, right))


def _quoted(tree: ast.expr) -> str:
    try:
        return ast.unparse(tree)[:60]
    except (RecursionError, ValueError):
        return type(tree).__name__
