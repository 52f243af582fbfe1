"""The figures that were put into a formula, as a row lists them."""

from typing import Any

from compliance.engine.result import Operand
from compliance.language.runtime import Fact, Leaf

MAX_OPERANDS = 60
SCALARS = frozenset((float, bool, str))


def operands_of(fact: Fact) -> list[Operand]:
    reads = dict.fromkeys(fact.reads)
    if not fact.rule.reads_others and len(reads) <= MAX_OPERANDS:
        return [read.operand or _operand(read) for read in reads]
    return [_saying_whose(read, fact) for read in [*reads][:MAX_OPERANDS]]


def _saying_whose(read: Any, fact: Fact) -> Operand:
    operand, whose = read.operand or _operand(read), read.frame
    if whose is fact.frame or not (whose and whose.name) or whose is fact.frame.parent:
        return operand
    head, dot, tail = operand["name"].partition(".")
    return {**operand, "name": f"{head}[{whose.name!r}]{dot}{tail}"}


def _operand(read: Fact | Leaf) -> Operand:
    """Rows of one result share it, which keeps a large one small."""
    value = read.value if type(read.value) in SCALARS else None
    operand: Operand
    if isinstance(read, Fact):
        name, unit, subject = read.rule.id, read.rule.type.label, read.frame.name
        operand = {"name": name, "value": value, "unit": unit, "id": name, "subject": subject}
    elif read.pointer:
        operand = {"name": read.name, "value": value, "unit": read.unit, "pointer": read.pointer}
    else:
        return {"name": read.name, "value": value, "unit": read.unit}  # a cell outlives the result
    read.operand = operand
    return operand
