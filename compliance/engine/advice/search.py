"""Finds where a verdict changes along one input.

A whole check is dear, and one failing requirement is cheap. So the edge of such a *witness* is
found first, by its margin, and the whole vessel is checked only on either hand of that edge.
"""

import math
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple, Protocol

# Shares of the way to the end of the range. A remedy may lie in a narrow band, so is sought closer.
_RESERVE_STRIDES = (1 / 8, 3 / 8, 1)
_REMEDY_STRIDES = (1 / 32, 3 / 32, 7 / 32, 15 / 32, 31 / 32, 1)
_GUIDED_ROUNDS = 6  # after these, a bracket is only halved


@dataclass(frozen=True)
class Edge:
    passing: float
    failing: float | None  # None if it passes to the end of the range


class Standing(NamedTuple):
    holds: bool
    margin: float | None


class Judge(Protocol):
    def passes(self, value: float) -> bool: ...

    def overshoots(self, value: float) -> bool:
        """Whether the value takes the vessel out of these rules."""

    def witnesses(self, failing: float, passing: float | None) -> Sequence[Hashable]:
        """Requirements that are not met at the first value; under the option of the second."""

    def standing(self, value: float, witness: Hashable) -> Standing: ...


def last_passing(
    judge: Judge,
    current: float,
    safe_end: float,
    far_end: float,
    step: float,
    expected: Edge | None = None,
) -> Edge | None:
    """The neighbouring values nearest `current`, on a grid of `step`, that pass and do not.

    From a pass it goes towards `far_end`, and otherwise towards `safe_end`. None if nothing
    passes all the way there. What is `expected` is tried first.
    """
    starts_passing = judge.passes(current)
    outward = math.copysign(1, far_end - safe_end)
    end, sign = (far_end, outward) if starts_passing else (safe_end, -outward)
    search = _Search(judge, current, sign * step)
    count = search.index(end)
    shares = _RESERVE_STRIDES if starts_passing else _REMEDY_STRIDES
    strides = sorted({max(1, int(count * share)) for share in shares if count > 0})
    if expected:
        hints = sorted(
            search.index(x) for x in (expected.passing, expected.failing) if x is not None
        )
        strides = [x for x in hints if x > 0] + [x for x in strides if x > hints[-1]]
    bracket = search.to_a_failure(strides) if starts_passing else search.to_a_pass(strides)
    if bracket is None:
        return Edge(search.value(max(count, 0)), None) if starts_passing else None
    return Edge(*map(search.value, search.narrowed(*bracket)))


class _Search:
    """Works in whole steps from the current value. A bracket is its passing and its failing end."""

    def __init__(self, judge: Judge, current: float, step: float) -> None:
        self.judge, self.current, self.step = judge, current, step
        self._first = math.floor(current / step + 1e-9)

    def index(self, value: float) -> int:
        return math.floor(value / self.step + 1e-9) - self._first

    def value(self, index: int) -> float:
        return round((self._first + index) * self.step, 10) + 0.0 if index else self.current

    def _passes(self, index: int) -> bool:
        return self.judge.passes(self.value(index))

    def _standing(self, index: int, witness: Hashable) -> Standing:
        return self.judge.standing(self.value(index), witness)

    def to_a_failure(self, strides: list[int]) -> tuple[int, int] | None:
        for last, index in zip([0, *strides], strides, strict=False):
            if not self._passes(index):
                return last, index
        return None

    def to_a_pass(self, strides: list[int]) -> tuple[int, int] | None:
        index = 0
        while strides := [each for each in strides if each > index]:
            last, index = index, self._foreseen(index, strides[-1]) or strides[0]
            if self._passes(index):
                return index, last
            if self.judge.overshoots(self.value(index)):
                return self._short_of(index, last)
            # One failure may have been mended, and another begun, with a pass between them.
            for _ in range(_GUIDED_ROUNDS):
                witnesses = self.judge.witnesses(self.value(last), None)
                if not witnesses or not all(self._standing(index, w).holds for w in witnesses):
                    break
                mended = self._edge(self._tightest(witnesses, index, last), index, last)[0]
                if self._passes(mended):
                    return mended, last
                last = mended
        return None

    def _foreseen(self, failing: int, most: int) -> int | None:
        """Where all that fails would be mended, if the margins went on as they have begun."""
        zeros = []
        for witness in self.judge.witnesses(self.value(failing), None) if failing else ():
            samples = [(index, self._standing(index, witness).margin) for index in (0, failing)]
            zeros.append(next(_zeros(samples), 0.0))
        # Each step is at least a tenth longer than the last, so that they soon come to an end.
        is_ahead = zeros and failing < min(zeros) and max(zeros) < most
        return min(math.ceil(max(*zeros, 1.1 * failing)), most) if is_ahead else None

    def _short_of(self, beyond: int, failing: int) -> tuple[int, int] | None:
        """A remedy may lie in a narrow band, just before the vessel goes to other rules."""
        while beyond - failing > 1:
            middle = (beyond + failing) // 2
            if self._passes(middle):
                return middle, failing
            if self.judge.overshoots(self.value(middle)):
                beyond = middle
            else:
                failing = middle
        return None

    def narrowed(self, passing: int, failing: int) -> tuple[int, int]:
        rounds = 0
        while abs(passing - failing) > 1:
            rounds += 1
            found = self.judge.witnesses(self.value(failing), self.value(passing))
            met = [each for each in found if self._standing(passing, each).holds]
            trials: Sequence[int] = [(passing + failing) // 2]
            if met and rounds <= _GUIDED_ROUNDS:
                trials = self._edge(self._tightest(met, passing, failing), passing, failing)
            for index in trials:
                if min(passing, failing) < index < max(passing, failing):
                    passing, failing = (index, failing) if self._passes(index) else (passing, index)
        return passing, failing

    def _tightest(self, witnesses: Sequence[Hashable], passing: int, failing: int) -> Hashable:
        """The one that seems to give way nearest to the passing end."""

        def share(witness: Hashable) -> float:
            over, under = (self._standing(end, witness).margin for end in (passing, failing))
            return 1.0 if over is None or under is None or over <= under else over / (over - under)

        return min(witnesses, key=share)

    def _edge(self, witness: Hashable, passing: int, failing: int) -> tuple[int, int]:
        samples = [(end, self._standing(end, witness).margin) for end in (passing, failing)]
        while abs(passing - failing) > 1:
            low, high = sorted((passing, failing))
            is_guided = len(samples) < 2 + _GUIDED_ROUNDS
            zeros = (x for x in _zeros(samples) if is_guided and low <= x <= high)
            index = min(max(round(next(zeros, (low + high) / 2)), low + 1), high - 1)
            holds, margin = self._standing(index, witness)
            samples.append((index, margin))
            passing, failing = (index, failing) if holds else (passing, index)
        return passing, failing


def _zeros(samples: list[tuple[int, float | None]]) -> Iterator[float]:
    """Where the margin would vanish, by a parabola through the last three or else by a line."""
    for count in (3, 2):
        known = {margin: index for index, margin in samples[-count:] if margin is not None}
        if len(known) == count:
            yield sum(
                index * math.prod(other / (other - margin) for other in known if other != margin)
                for margin, index in known.items()
            )
