"""Sets a parsed formula, in symbols or with a row's figures put in."""

import ast
import re
from collections.abc import Iterable
from enum import IntEnum
from functools import cached_property
from typing import NamedTuple

from compliance.reports.formulas import phrases
from compliance.reports.formulas.boxes import Box, Set
from compliance.reports.formulas.readings import Readings, called, path_of
from compliance.reports.formulas.symbols import in_words, symbol
from compliance.reports.wording.digits import number

_SIGNS = {ast.Lt: "<", ast.LtE: "≤", ast.Gt: ">", ast.GtE: "≥", ast.Eq: "=", ast.NotEq: "≠"}
_ROOTS: dict[object, str] = {2: "√", 3: "∛", 4: "∜"}
_PLACE = re.compile(r"\{(\d[°,]?)\}")
_PRESENCE = {"given": "stated", "known": "known"}
_CONSTANTS = {"true": "yes", "false": "no", "pi": "π"}


class Binding(IntEnum):
    """How tightly a part holds together; a looser one is bracketed inside a tighter."""

    CHOICE = 0
    OR = 1
    AND = 2
    STATEMENT = 3
    PHRASE = 4
    SUM = 5
    PRODUCT = 6
    POWER = 7
    ATOM = 8


class Part(NamedTuple):
    parts: Set
    binding: Binding = Binding.ATOM

    def within(self, binding: Binding) -> Set:
        return self.parts if self.binding >= binding else ("(", *self.parts, ")")

    def under_a_bar(self, binding: Binding) -> Set:
        return self.parts if self.binding >= binding else (Box("group", self.parts),)


def _joined(sets: Iterable[Set], separator: str, last: str = "") -> Set:
    *first, final = list(sets) or [()]
    parts = [part for each in first for part in (*each, separator)]
    return (*parts[:-1], last or separator, *final) if first else final


class Setter:
    def __init__(self, readings: Readings | None = None) -> None:
        self._readings = readings
        self._loops: dict[str, str] = {}  # each variable's subject
        self._is_raised = False

    def whole(self, tree: ast.expr) -> Set:
        return self._set(tree).parts

    def _set(self, tree: ast.expr) -> Part:
        if figure := self._figure(tree):
            return figure
        match tree:
            case ast.Constant(value=value):
                return _literal(value)
            case ast.Name(id=name):
                word = _CONSTANTS.get(name) or self._loops.get(name)
                return Part((word,) if word else symbol(name))
            case ast.Attribute(value=owner, attr=name):
                return self._field(owner, name)
            case ast.Subscript(value=owner, slice=selector):
                whose = Setter() if isinstance(selector, ast.Name) and not self._loops else self
                return Part((*self.whole(owner), "[", *whose.whole(selector), "]"))
            case ast.BinOp():
                return self._arithmetic(tree)
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return Part(("−", *self._set(operand).within(Binding.PRODUCT)), Binding.SUM)
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                return self._denial(operand)
            case ast.BoolOp(op=op, values=values):
                # `and` inside `or` is bracketed too, for a reader who is no programmer.
                sides = (self._set(each).within(Binding.STATEMENT) for each in values)
                is_and = isinstance(op, ast.And)
                return Part(_joined(sides, " and " if is_and else " or "), Binding(1 + is_and))
            case ast.Compare():
                return self._comparison(tree)
            case ast.IfExp(test=test, body=body, orelse=orelse):
                then, when = (self._set(each).within(Binding.OR) for each in (body, test))
                parts = (*then, " if ", *when, ", otherwise ", *self.whole(orelse))
                return Part(parts, Binding.CHOICE)
            case ast.Call(args=arguments) if called(tree):
                return self._call(called(tree), arguments)
            case ast.GeneratorExp():
                return self._loop("", tree)
        return Part((ast.unparse(tree),), Binding.CHOICE)

    def _figure(self, tree: ast.expr) -> Part | None:
        operand = self._readings.operand(tree) if self._readings and not self._loops else None
        if operand is None or operand["value"] is None:
            return None
        value = operand["value"]
        if isinstance(value, bool | str):
            return Part((*Setter().whole(tree), " (", *_literal(value).parts, ")"))
        digits = number(value, significant=self._significant).replace("-", "−")
        degrees = "°" * (operand["unit"] == "deg")
        return Part((digits + degrees,), Binding.SUM if value < 0 else Binding.ATOM)

    @cached_property
    def _significant(self) -> int:
        """Enough digits that no two different figures of the formula look alike."""
        numbers = self._readings.numbers if self._readings else set()
        distinct = len({number(x, significant=9) for x in numbers})
        told = (
            n for n in range(4, 9) if len({number(x, significant=n) for x in numbers}) == distinct
        )
        return next(told, 9)

    def _field(self, owner: ast.expr, name: str) -> Part:
        if isinstance(owner, ast.Call):
            if called(owner) in phrases.OPEN:
                return Part((in_words(name), " of ", *self.whole(owner)), Binding.PHRASE)
            keys = _joined(map(self.whole, owner.args), ", ")
            return Part((f"{in_words(called(owner))}: {in_words(name)}(", *keys, ")"))
        if any(isinstance(each, ast.Subscript) for each in ast.walk(owner)) or not path_of(owner):
            return Part((*self.whole(owner), " ", in_words(name)))
        head, dot, tail = f"{path_of(owner)}.{name}".partition(".")
        return Part((in_words(self._loops.get(head, head) + dot + tail),))

    def _arithmetic(self, tree: ast.BinOp) -> Part:
        if isinstance(tree.op, ast.Pow):
            return self._power(tree.left, tree.right)
        left, right = self._set(tree.left), self._set(tree.right)
        if isinstance(tree.op, ast.Add | ast.Sub):
            is_plus = isinstance(tree.op, ast.Add)
            is_plain = is_plus and right.parts[:1] != ("−",) and str(right.parts[0])[:1] != "−"
            second = right.within(Binding.SUM if is_plain else Binding.PRODUCT)
            parts = (*left.within(Binding.SUM), " + " if is_plus else " − ", *second)
            return Part(parts, Binding.SUM)
        if isinstance(tree.op, ast.Mult):
            parts = (*left.within(Binding.PRODUCT), " × ", *right.within(Binding.PRODUCT))
            return Part(parts, Binding.PRODUCT)
        if not isinstance(tree.op, ast.Div):
            return Part((ast.unparse(tree),), Binding.CHOICE)
        if self._is_raised:
            parts = (*left.within(Binding.PRODUCT), "/", *right.within(Binding.POWER))
            return Part(parts, Binding.PRODUCT)
        above = Box("numerator", left.under_a_bar(Binding.PRODUCT))
        below = Box("denominator", right.under_a_bar(Binding.POWER))
        return Part((Box("fraction", (above, below)),), Binding.PRODUCT)

    def _power(self, base: ast.expr, exponent: ast.expr) -> Part:
        match exponent:
            case ast.BinOp(ast.Constant(1), ast.Div(), ast.Constant(2 | 3 | 4 as index)):
                return self._root(base, _ROOTS[index])
            case ast.Constant(0.5):
                return self._root(base, "√")
        return Part((*self._set(base).within(Binding.ATOM), self._raised(exponent)), Binding.POWER)

    def _raised(self, exponent: ast.expr) -> Box:
        was_raised, self._is_raised = self._is_raised, True
        raised = Box("sup", self.whole(exponent))
        self._is_raised = was_raised
        return raised

    def _root(self, radicand: ast.expr, sign: str) -> Part:
        inner = self._set(radicand).under_a_bar(Binding.ATOM)
        return Part((sign, Box("radicand", inner)), Binding.POWER)

    def _comparison(self, tree: ast.Compare) -> Part:
        parts = self._set(tree.left).within(Binding.PHRASE)
        for op, right in zip(tree.ops, tree.comparators, strict=True):
            if isinstance(right, ast.Tuple | ast.List):
                members = _joined(map(self.whole, right.elts), ", ", " or ")
                parts += (" is " if isinstance(op, ast.In) else " is not ", *members)
            else:
                is_word = isinstance(right, ast.Constant) and isinstance(right.value, str)
                sign = _SIGNS.get(type(op), "?")
                sign = {"=": "is", "≠": "is not"}.get(sign, sign) if is_word else sign
                parts += (f" {sign} ", *self._set(right).within(Binding.PHRASE))
        return Part(parts, Binding.STATEMENT)

    def _denial(self, tree: ast.expr) -> Part:
        if isinstance(tree, ast.Call) and called(tree) in _PRESENCE:
            return self._presence(tree.args, _PRESENCE[called(tree)], is_denied=True)
        if isinstance(tree, ast.Call) and called(tree) == "claimed" and tree.args:
            shown = self._set(tree.args[0]).within(Binding.STATEMENT)
            return Part(("it is not shown that ", *shown), Binding.AND)
        first, *rest = self._set(tree).within(Binding.PHRASE)
        if isinstance(first, str) and first.startswith("is "):
            return Part((f"is not {first[3:]}", *rest), Binding.STATEMENT)
        return Part(("not ", first, *rest), Binding.STATEMENT)

    def _presence(self, trees: list[ast.expr], word: str, *, is_denied: bool = False) -> Part:
        in_symbols = Setter()
        in_symbols._loops = self._loops
        names = _joined(map(in_symbols.whole, trees), ", ", " or ")
        if is_denied and trees[1:]:
            return Part(("none of ", *names, f" is {word}"), Binding.AND)
        parts = (*names, f" is {'not ' * is_denied}{word}")
        return Part(parts, Binding.OR if trees[1:] else Binding.STATEMENT)

    def _call(self, name: str, trees: list[ast.expr]) -> Part:
        if name in _PRESENCE:
            return self._presence(trees, _PRESENCE[name])
        match name, trees:
            case "claimed", [statement]:
                shown = self._set(statement).within(Binding.STATEMENT)
                return Part(("it is shown that ", *shown), Binding.STATEMENT)
            case "sqrt", [radicand]:
                return self._root(radicand, "√")
            case "exp", [exponent]:
                return Part(("e", self._raised(exponent)), Binding.POWER)
            case "arm", [lever, power]:
                height = self._set(lever).within(Binding.PRODUCT)
                raised = () if getattr(power, "value", 0) == 1 else (self._raised(power),)
                return Part((*height, " × cos", *raised, " φ"), Binding.PRODUCT)
            case "first_given", [*inputs, fallback]:
                stated = [(*self.whole(each), " if stated") for each in inputs]
                return Part(
                    _joined([*stated, self.whole(fallback)], ", otherwise "), Binding.CHOICE
                )
            case "least_given" | "greatest_given", _:
                pick = "min(" if name == "least_given" else "max("
                return Part((pick, *_joined(map(self.whole, trees), ", "), ", of those stated)"))
            case _, [ast.GeneratorExp() as loop] if name in phrases.OVER_A_LIST:
                return self._loop(name, loop)
        phrase = phrases.CLOSED.get(name) or phrases.OPEN.get(name)
        if phrase and all(int(place[0]) < len(trees) for place in _PLACE.findall(phrase)):
            return self._phrase(phrase, trees, is_closed=name in phrases.CLOSED)
        arguments = (self._set(each).within(Binding.OR) for each in trees)
        return Part((*symbol(name), "(", *_joined(arguments, ", "), ")"))

    def _phrase(self, phrase: str, trees: list[ast.expr], *, is_closed: bool) -> Part:
        if phrase == "{0}":
            return self._set(trees[0])
        parts: Set = ()
        for index, piece in enumerate(_PLACE.split(phrase)):
            if index % 2 == 0:
                parts += (piece,) if piece else ()
                continue
            tree = trees[int(piece[0])]
            if piece.endswith(",") and isinstance(tree, ast.Constant):
                tree = ast.Constant(str(tree.value).replace(" ", ", "))
            least = Binding.PRODUCT if " × " in phrase else Binding.SUM
            parts += self._set(tree).within(Binding.CHOICE if is_closed else least)
            parts += ("°",) if piece.endswith("°") and isinstance(tree, ast.Constant) else ()
        return Part(parts, Binding.ATOM if is_closed else Binding.PHRASE)

    def _loop(self, name: str, tree: ast.GeneratorExp) -> Part:
        loop = tree.generators[0]
        subject = " ".join(in_words(path_of(x)) for x in getattr(loop.iter, "args", ()))
        outer, self._loops = self._loops, self._loops | {path_of(loop.target): subject}
        item = self._set(tree.elt).within(Binding.PRODUCT if name == "sum" else Binding.STATEMENT)
        filters = [self._set(each).within(Binding.AND) for each in loop.ifs]
        self._loops = outer
        before, _, after = phrases.OVER_A_LIST[name].partition("{0}")
        where = (" where ", *_joined(filters, " and ")) if filters else ()
        if (name, item) == ("any", ("yes",)):
            before, item, after = "there is", (), " some {1}"
        elif (name, item) == ("count", ("yes",)):
            before, item, after = "the count of", (), " each {1}"
        parts = (before, *item, after.replace("{1}", subject), *where)
        return Part(parts, Binding.OR if name in ("any", "all") else Binding.PHRASE)


def _literal(value: object) -> Part:
    if isinstance(value, bool):
        return Part(("yes" if value else "no",))
    if isinstance(value, int | float):
        digits, _, exponent = f"{value:.12g}".partition("e")
        if not exponent:
            return Part((digits,))
        power = Box("sup", (str(int(exponent)).replace("-", "−"),))
        if digits == "1":
            return Part(("10", power), Binding.POWER)
        return Part((f"{digits} × 10", power), Binding.PRODUCT)
    return Part((str(value).replace("_", " ") or "nothing",))
