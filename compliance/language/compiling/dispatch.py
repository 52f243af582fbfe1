"""Finds the compiler of each operation, so that those of its operands need not be imported."""

from collections.abc import Callable

from compliance.language.pack import Closure, Node

Compiler = Callable[[Node], Closure]
COMPILERS: dict[str, Compiler] = {}


def compile_node(node: Node) -> Closure:
    return COMPILERS[node.op](node)
