"""Righting curves and heeling arms. Angles are in degrees.

A curve is the straight lines between its points, so its areas and crossings are exact. Nothing is
extrapolated. Curves are short, and plain Python is quicker on them than importing numpy.
"""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any, cast

ANGLE_NOISE = 1e-9
_MOST_KNOWN = 100
# A curved arm is searched for crossings, and integrated, in steps of this many degrees.
_ARM_STEP = 1.0
_GAUSS_POINTS = ((-math.sqrt(0.6), 5 / 9), (0.0, 8 / 9), (math.sqrt(0.6), 5 / 9))
_opposite = (0.0).__sub__  # never gives -0.0


class OutsideCurveError(ValueError):
    pass


@dataclass(frozen=True)
class Arm:
    """A heeling arm: the sum of lever · cos(heel) ** power over its (lever, power) terms."""

    terms: tuple[tuple[float, float], ...]

    @property
    def is_constant(self) -> bool:
        for _, power in self.terms:  # noqa: SIM110  (a generator costs more than the terms)
            if power:
                return False
        return True

    @property
    def greatest(self) -> float:
        """No less than the arm at any heel."""
        return sum([abs(lever) for lever, _ in self.terms])

    def least_between(self, start: float, end: float) -> float:
        """No more than the arm at any heel in this range."""
        falls = start >= 0 and end <= 90 and min(self.terms)[0] >= 0
        return self.at(end) if falls else -self.greatest

    def at(self, angle: float) -> float:
        total = 0.0
        for lever, power in self.terms:
            if power:
                cosine = math.cos(math.radians(angle))
                lever *= (cosine if power % 1 == 0 else max(cosine, 0.0)) ** power
            total += lever
        return total

    def area(self, start: float, end: float) -> float:
        if self.is_constant:
            return self.at(0) * (end - start)
        total = 0.0
        for a, b in pairwise(_steps(start, end)):
            middle, half = (a + b) / 2, (b - a) / 2
            total += half * sum(weight * self.at(middle + x * half) for x, weight in _GAUSS_POINTS)
        return total


NO_ARM = Arm(())


@dataclass(frozen=True)
class Curve:
    angles: tuple[float, ...]  # strictly rising
    levers: tuple[float, ...]
    source: str = ""  # where a longer curve would have to be supplied
    # Each criterion asks again for the same sides and crossings.
    _known: dict[Any, Any] = field(default_factory=dict, init=False, repr=False, compare=False)

    @classmethod
    def through(cls, points: Iterable[Sequence[float]], source: str = "") -> "Curve":
        angles, levers = zip(*points, strict=True)
        return cls(angles, levers, source)

    @property
    def start(self) -> float:
        return self.angles[0]

    @property
    def end(self) -> float:
        return self.angles[-1]

    def points(self) -> list[tuple[float, float]]:
        return list(zip(self.angles, self.levers, strict=True))

    def covers(self, angle: float) -> bool:
        return self.angles[0] - ANGLE_NOISE <= angle <= self.angles[-1] + ANGLE_NOISE

    def at(self, angle: float) -> float:
        angles, levers = self.angles, self.levers
        i = bisect_right(angles, angle)
        if 0 < i < len(angles):
            a, y = angles[i - 1], levers[i - 1]
            return y + (levers[i] - y) * ((angle - a) / (angles[i] - a))
        if not self.covers(angle):
            raise OutsideCurveError(
                f"the curve runs from {self.start:.4g}° to {self.end:.4g}°, "
                f"and {angle:.4g}° is needed"
            )
        return levers[-1] if i else levers[0]

    def between(self, start: float, end: float) -> list[tuple[float, float]]:
        """The points from `start` to `end`, both included."""
        inner = slice(bisect_right(self.angles, start), bisect_left(self.angles, end))
        points = zip(self.angles[inner], self.levers[inner], strict=True)
        return [(start, self.at(start)), *points, (end, self.at(end))]

    def area(self, start: float, end: float) -> float:
        """The signed area under the curve, in lever · degrees."""
        points = pairwise(self.between(start, end))
        return sum([(b - a) * (y + z) / 2 for (a, y), (b, z) in points])

    def scaled(self, factor: float) -> "Curve":
        return Curve(self.angles, tuple([lever * factor for lever in self.levers]), self.source)

    def _remember(self, question: Any, answer: Any) -> None:
        if len(self._known) < _MOST_KNOWN:
            self._known[question] = answer

    def flipped(self) -> "Curve":
        """The same curve with heel to the other side counted as positive."""
        flipped: Curve | None = self._known.get("flipped")
        if flipped is None:
            angles, levers = map(_opposite, self.angles[::-1]), map(_opposite, self.levers[::-1])
            self._remember("flipped", flipped := Curve(tuple(angles), tuple(levers), self.source))
        return flipped

    def two_sided(self) -> "Curve":
        """Completes the shorter side, for a symmetric hull with its weight off the centreline."""
        if whole := self._known.get("two-sided"):
            return cast(Curve, whole)
        if not self.covers(0):
            return self
        twice_upright, points = 2 * self.at(0), self.points()
        least, most = self.angles[0] - ANGLE_NOISE, self.angles[-1] + ANGLE_NOISE
        mirrored = [
            (-angle, twice_upright * math.cos(math.radians(angle)) - lever)
            for angle, lever in points
            if not least <= -angle <= most
        ]
        self._remember("two-sided", whole := Curve.through(sorted(points + mirrored), self.source))
        return whole

    def first_crossing(self, arm: Arm, start: float, *, rising: bool) -> float | None:
        """The first angle from `start` on where the curve gets above the arm, or ceases to be."""
        question = arm.terms, start, rising
        angle: float | None = self._known.get(question)
        if angle is None and question not in self._known:
            search = self._cross_level if arm.is_constant else self._cross_curved
            self._remember(question, angle := search(arm, start, rising))
        return angle

    def _cross_level(self, arm: Arm, start: float, rising: bool) -> float | None:
        level, first = arm.at(0), bisect_right(self.angles, start)
        a, before, levers = start, self.at(start) - level, self.levers[first:]
        if not levers or (max(levers) <= level if rising else min(levers) > level):
            return None
        for b, lever in zip(self.angles[first:], levers, strict=True):
            after = lever - level
            if (after > 0) == rising and (before > 0) != rising:
                return self._root(arm, a, before, b, after)
            a, before = b, after
        return None

    def _cross_curved(self, arm: Arm, start: float, rising: bool) -> float | None:
        greatest = arm.greatest
        margin = 1e-9 * greatest
        for (first, y), (last, z) in pairwise(self.between(start, self.end)):
            if y > greatest + margin < z or y < arm.least_between(first, last) - margin > z:
                continue  # this stretch is clear of the arm
            a, before = first, self.at(first) - arm.at(first)
            for b in _steps(first, last)[1:]:
                after = self.at(b) - arm.at(b)
                if (after > 0) == rising and (before > 0) != rising:
                    return self._root(arm, a, before, b, after)
                a, before = b, after
        return None

    def _root(self, arm: Arm, a: float, before: float, b: float, after: float) -> float:
        """False position: exact at once for a constant arm."""
        for _ in range(60):
            root = a + (b - a) * before / (before - after)
            excess = self.at(root) - arm.at(root)
            if abs(excess) <= 1e-12 * abs(before - after) + 1e-15:
                break
            if (excess > 0) == (before > 0):
                a, before = root, excess
            else:
                b, after = root, excess
        return root


def _steps(start: float, end: float) -> list[float]:
    count = max(1, math.ceil(abs(end - start) / _ARM_STEP))
    return [start + (end - start) * i / count for i in range(count)] + [end]
