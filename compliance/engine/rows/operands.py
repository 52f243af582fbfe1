"""The figures that were put into a formula, as a row lists them."""

from itertools import islice
from operator import attrgetter

from compliance.engine.result import Operand
from compliance.language.runtime import Fact

MAX_OPERANDS = 60
_operand_of = attrgetter("operand")


def operands_of(fact: Fact) -> list[Operand]:
    reads = dict.fromkeys(fact.reads)
    if not fact.rule.reads_others and len(reads) <= MAX_OPERANDS:
        return [*map(_operand_of, reads)]
    near = fact.frame, fact.scenario.root, None, fact.frame.parent
    return [
        read.operand if read.frame in near else _saying_whose(read.operand, read.frame.name)
        for read in islice(reads, MAX_OPERANDS)
    ]


def _saying_whose(operand: Operand, name: str | None) -> Operand:
    head, dot, tail = operand["name"].partition(".")
    return {**operand, "name": f"{head}[{name!r}]{dot}{tail}"} if name else operand
