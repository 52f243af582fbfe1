"""The figures that were put into a formula, as a row lists them."""

from compliance.engine.result import Operand
from compliance.language.runtime import Fact, Leaf

MAX_OPERANDS = 60
SCALARS = frozenset((float, bool, str))


def operands_of(fact: Fact) -> list[Operand]:
    frame = fact.frame
    operands: dict[Fact | Leaf, Operand] = {}
    for read in fact.reads:
        operand, whose = read.operand or _operand(read), read.frame
        if whose is not frame and whose and whose.name and whose is not frame.parent:
            operand = _saying_whose(operand, whose.name)
        operands[read] = operand
    listed = [*operands.values()]
    return listed if len(listed) <= MAX_OPERANDS else listed[:MAX_OPERANDS]


def _saying_whose(operand: Operand, name: str) -> Operand:
    head, dot, tail = operand["name"].partition(".")
    return {**operand, "name": f"{head}[{name!r}]{dot}{tail}"}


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
