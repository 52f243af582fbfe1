"""The steps of a formula that are more than one expression of Python."""

from collections.abc import Callable, Sequence
from typing import Any

from compliance.language.evidence import NO_RULE
from compliance.language.pack import Subject
from compliance.language.runtime.facts import Fact
from compliance.language.runtime.frames import Frame
from compliance.language.runtime.scenario import Scenario
from compliance.language.unknown import Unknown, extreme, gaps_of, greatest, least, undecided


class _Consulted:
    """A limit that was read but did not bind. A trace shows it; evidence does not rest on it."""

    __slots__ = ("read",)
    rank = NO_RULE

    def __init__(self, read: Any) -> None:
        self.read: Any = read.read if type(read) is _Consulted else read


def unwrap_limits(fact: Fact) -> None:
    """Once the fact has its rank."""
    fact.reads = [read.read if type(read) is _Consulted else read for read in fact.reads]


def clamp(value: Any, low: Any, high: Any) -> Any:
    return least(greatest(value, low), high)


def traced_clamp(fact: Fact, value: Any, first: int, low: Any, second: int, high: Any) -> Any:
    """`first` and `second` say where the reads of each limit begin."""
    raised, reads = greatest(value, low), fact.reads
    held = least(raised, high)
    if held is raised and type(raised) is float and len(reads) > second:
        reads[second:] = map(_Consulted, reads[second:])
    if raised is value and type(value) is float and second > first:
        reads[first:second] = map(_Consulted, reads[first:second])
    return held


def looped(scenario: Scenario, fact: Fact | None, subject: Subject, holder: Frame) -> list[Frame]:
    base, run = subject.base, scenario.run
    frames = run.entries(base, holder) if base.parent else scenario.frames(subject)
    run.count_steps(len(frames), fact is not None)
    return frames


def those_given(values: list[Any], are_inputs: Sequence[bool]) -> list[Any]:
    pairs = zip(values, are_inputs, strict=True)
    return [v for v, may_lack in pairs if not (may_lack and type(v) is Unknown)] or values


def _settled(decisive: bool, truths: list[Any]) -> Any:
    is_open = False
    for truth in truths:
        if truth is decisive:
            return decisive
        is_open = is_open or type(truth) is Unknown
    return undecided(truths) if is_open else not decisive


def _count(truths: list[Any]) -> Any:
    return Unknown(gaps_of(truths)) if Unknown in map(type, truths) else float(sum(truths))


def as_list(*values: Any) -> list[Any]:
    return list(values)


AGGREGATES: dict[str, Callable[[list[Any]], Any]] = {
    "min": lambda values: extreme(min, values),
    "max": lambda values: extreme(max, values),
    "sum": lambda values: sum(values, 0.0),
    "count": _count,
    "any": lambda truths: _settled(True, truths),
    "all": lambda truths: _settled(False, truths),
}
