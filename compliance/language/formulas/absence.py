"""Which inputs a formula cannot do without, so that it need not be tried where one is absent."""

from collections.abc import Iterable

from compliance.language.pack import Needed, Node, Rule

Input = tuple[bool, str]  # whether it is the subject's own, and its key
_NONE: frozenset[Input] = frozenset()
_STRICT = ("+", "-", "*", "/", "**", "neg", "compare", "in", "field", "cell", "clamp", "sum")


def needed_to_fail(rule: Rule) -> Needed:
    needed = _common(_never(False, case.formula.node) for case in rule.cases)
    return _split(needed | _never(True, rule.when.node) if rule.when else needed)


def needed_to_know(node: Node) -> Needed:
    return _split(_unknown_without(node))


def _split(inputs: frozenset[Input]) -> Needed:
    return Needed(*(frozenset(k for is_own, k in inputs if is_own == own) for own in (False, True)))


def _never(truth: bool, node: Node) -> frozenset[Input]:
    """Without any one of these, the statement cannot have this truth."""
    if node.op in ("and", "or"):
        parts = [_never(truth, part) for part in node.args]
        return _NONE.union(*parts) if (node.op == "and") == truth else _common(parts)
    if node.op == "not":
        return _never(not truth, node.args[0])
    if node.op == "given":
        return _common(map(_unknown_without, node.args)) if truth else _NONE
    return _unknown_without(node)


def _unknown_without(node: Node) -> frozenset[Input]:
    """Without any one of these, the formula is unknown, and has no bounds."""
    if node.op == "input":
        whose = node.args[0]
        is_own = whose.op == "own" and whose.data == 0
        is_plain = node.data.keys and (is_own or whose.op == "vessel")
        return frozenset([(is_own, node.data.key)]) if is_plain else _NONE
    if node.op == "if":
        return _unknown_without(node.args[0]) | _common(map(_unknown_without, node.args[1:]))
    if (
        node.op in _STRICT
        or (node.op == "call" and not node.data.takes_unknowns)
        or (node.op in ("min", "max") and not node.data)
    ):
        return _NONE.union(*map(_unknown_without, node.args))
    return _NONE


def _common(sets: Iterable[frozenset[Input]]) -> frozenset[Input]:
    first, *rest = sets
    return first.intersection(*rest)
