"""What a row says that its formula read, by the part of the formula that read it."""

import ast
import re
from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from typing import Any

from compliance.engine.result import Operand
from compliance.language.formulas.syntax import MAX_LENGTH
from compliance.vessel.shape import vessel_shape

_MOST_LISTED = 60  # a row lists no more operands, so a longer one proves no absence
_DEEPEST = 60
_TAKE_SCALARS = ("min", "max", "abs", "clamp", "claimed", "least_given", "greatest_given")
_BRACKETED = re.compile(r"\[.*\]|\(.*\)")


@lru_cache(maxsize=4096)
def parsed(formula: str) -> ast.expr | None:
    """None for text that no pack could hold as a formula."""
    try:
        tree = ast.parse(formula[: MAX_LENGTH + 1].strip(), mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return None
    level: list[ast.AST] = [tree]
    for _ in range(_DEEPEST):
        level = [child for node in level for child in ast.iter_child_nodes(node)]
    return None if level or len(formula) > MAX_LENGTH else tree


def called(tree: ast.AST) -> str:
    return tree.func.id if isinstance(tree, ast.Call) and isinstance(tree.func, ast.Name) else ""


def path_of(tree: ast.AST) -> str:
    """`hull.length` for that input, and likewise with any selector or keys left out; else ''."""
    match tree:
        case ast.Name(id=name) | ast.Subscript(value=ast.Name(id=name)):
            return name
        case ast.Attribute(value=owner, attr=name) if held := path_of(owner):
            return f"{held}.{name}"
    return called(tree)


class Readings:
    def __init__(self, operands: Sequence[Operand], tree: ast.expr) -> None:
        self._tree = tree
        self.is_whole = len(operands) < _MOST_LISTED
        self._by_name = {each["name"]: each for each in operands}
        self._by_path: dict[str, list[Operand]] = {}
        for each in operands:
            self._by_path.setdefault(_BRACKETED.sub("", each["name"]), []).append(each)

    @cached_property
    def numbers(self) -> set[float]:
        """Those read and those written, which must not be rounded onto one another."""
        written = (x.value for x in ast.walk(self._tree) if isinstance(x, ast.Constant))
        read = (each["value"] for each in self._by_name.values())
        return {float(x) for x in (*written, *read) if isinstance(x, int | float) and x < 1e100}

    def operand(self, tree: ast.expr) -> Operand | None:
        path = path_of(tree)
        candidates = self._by_path.get(path, [])
        selector = next((x.slice for x in _chain(tree) if isinstance(x, ast.Subscript)), None)
        keys = next((x.args for x in _chain(tree) if isinstance(x, ast.Call)), None)
        head, dot, tail = path.partition(".")
        if selector is not None:
            name = self.value(selector)
            if name is None:
                return candidates[0] if len(candidates) == 1 else None
            return self._by_name.get(f"{head}[{name!r}]{dot}{tail}") or self._by_name.get(path)
        if keys is None:
            return self._by_name.get(path) or self._of_the_whole(path)
        if len(candidates) > 1:
            key = ", ".join(
                f"{x:g}" if isinstance(x, float) else str(x) for x in map(self.value, keys)
            )
            return self._by_name.get(f"{head}({key}){dot}{tail}")
        return candidates[0] if candidates else None

    def _of_the_whole(self, path: str) -> Operand | None:
        """A subset's field is listed under the whole: `panel.zone` as `member.zone`."""
        head, _, tail = path.partition(".")
        if not tail or head in self._by_path or head in vessel_shape().fields:
            return None
        found = [
            each
            for name, each in self._by_name.items()
            for owner, _, field in [name.partition(".")]
            if field == tail and owner.isidentifier() and owner not in vessel_shape().fields
        ]
        return found[0] if len(found) == 1 else None

    def value(self, tree: ast.expr) -> Any:
        """A number, a word or a flag; None if it is unknown, compound or not a plain reading."""
        if isinstance(tree, ast.Constant):
            return tree.value
        if isinstance(tree, ast.Name) and tree.id in ("true", "false"):
            return tree.id == "true"
        operand = self.operand(tree)
        return operand["value"] if operand else None

    def was_read(self, path: str) -> bool:
        """A record is read whole, and its fields are then taken from it."""
        is_listed = path in self._by_path or path.partition(".")[0] in self._by_path
        return is_listed or self._of_the_whole(path) is not None

    def is_present(self, tree: ast.expr) -> bool | None:
        """None where the row cannot tell an unknown from a curve, a list or a record."""
        operand = self.operand(tree)
        if operand is None or operand["value"] is not None:
            return None if operand is None else True
        is_scalar = path_of(tree) in self._scalars or _holds_a_scalar(operand.get("pointer", ""))
        return False if is_scalar else None

    @cached_property
    def _scalars(self) -> set[str]:
        """What the formula calculates with or compares cannot be compound."""
        return {
            path_of(child)
            for node in ast.walk(self._tree)
            if isinstance(node, ast.BinOp | ast.Compare | ast.BoolOp | ast.UnaryOp)
            or called(node) in _TAKE_SCALARS
            for child in ast.iter_child_nodes(node)
        }


def _chain(tree: ast.expr) -> Iterator[ast.expr]:
    yield tree
    if isinstance(tree, ast.Attribute):
        yield from _chain(tree.value)


def _holds_a_scalar(pointer: str) -> bool:
    if pointer.startswith("/assess/"):
        return True
    shape = vessel_shape()
    for part in pointer.split("/")[1:]:
        inner = shape.item or shape.fields.get(part)
        if inner is None:
            return False
        shape = inner
    return shape.kind in ("number", "text", "flag")
