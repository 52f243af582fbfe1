"""Closures for `min`, `max`, `sum`, `count`, `any`, `all` and `listed`, and their loops."""

from collections.abc import Callable, Iterator
from typing import Any

from compliance.language.compiling.dispatch import compile_node
from compliance.language.compiling.references import compile_whose
from compliance.language.pack import Closure, Node
from compliance.language.runtime import MAX_LOOP_STEPS, Fact
from compliance.language.unknown import Unknown, extreme, gaps_of, undecided


def _loop(node: Node) -> Callable[[Fact], Iterator[Any]]:
    variable, subject = node.data
    item, wanted = map(compile_node, node.args[:2])
    holder_of = compile_whose(node.args[2])

    def run(fact: Fact) -> Iterator[Any]:
        scenario = fact.scenario
        if subject.base.parent:
            frames = scenario.run.entries(subject.base, holder_of(fact))
        else:
            frames = scenario.frames(subject)
        scenario.run.loop_steps += len(frames)
        if scenario.run.loop_steps > MAX_LOOP_STEPS:
            raise ValueError(f"the pack's loops took over {MAX_LOOP_STEPS} steps")
        fact.bound = fact.bound or {}
        for frame in frames:
            fact.bound[variable] = frame
            truth = scenario.value(subject.membership, frame) if subject.membership else True
            truths = (truth, False if truth is False else wanted(fact))
            if truths[1] is False:
                continue
            if frame.stand_in:
                yield Unknown([frame.pointer])
            else:
                yield Unknown(gaps_of(truths)) if Unknown in map(type, truths) else item(fact)

    return run


def _settled(decisive: bool, truths: list[Any]) -> Any:
    if any(truth is decisive for truth in truths):
        return decisive
    return undecided(truths) if Unknown in map(type, truths) else not decisive


def _count(truths: list[Any]) -> Any:
    return Unknown(gaps_of(truths)) if Unknown in map(type, truths) else float(sum(truths))


AGGREGATES: dict[str, Callable[[list[Any]], Any]] = {
    "min": lambda values: extreme(min, values),
    "max": lambda values: extreme(max, values),
    "sum": lambda values: sum(values, 0.0),
    "count": _count,
    "any": lambda truths: _settled(True, truths),
    "all": lambda truths: _settled(False, truths),
    "listed": lambda values: Unknown(gaps_of(values)) if Unknown in map(type, values) else values,
}


def compile_aggregate(node: Node) -> Closure:
    combine = AGGREGATES[node.op]
    singles = [compile_node(part) for part in node.args if part.op != "each"]
    optional = node.data  # of `least_given` and `greatest_given`: which operands are inputs
    loops = [_loop(part) for part in node.args if part.op == "each"]

    def run(fact: Fact) -> Any:
        values = [single(fact) for single in singles]
        if optional:
            pairs = zip(values, optional, strict=True)
            values = [v for v, may_lack in pairs if not (may_lack and type(v) is Unknown)] or values
        for loop in loops:
            values.extend(loop(fact))
        return combine(values)

    return run
