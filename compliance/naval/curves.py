"""Righting curves and heeling arms. Angles are in degrees.

A curve is the straight lines between its points, so its areas and crossings are exact. Nothing is
extrapolated. Curves are short, and plain Python is quicker on them than importing numpy.
"""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

ANGLE_NOISE = 1e-9
# A curved arm is searched for crossings, and integrated, in steps of this many degrees.
_ARM_STEP = 1.0
_GAUSS_POINTS = ((-math.sqrt(0.6), 5 / 9), (0.0, 8 / 9), (math.sqrt(0.6), 5 / 9))


class OutsideCurveError(ValueError):
    pass


@dataclass(frozen=True)
class Arm:
    """A heeling arm: the sum of lever · cos(heel) ** power over its (lever, power) terms."""

    terms: tuple[tuple[float, float], ...]

    @property
    def is_constant(self) -> bool:
        return not any(power for _, power in self.terms)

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
            share = (angle - angles[i - 1]) / (angles[i] - angles[i - 1])
            return levers[i - 1] + (levers[i] - levers[i - 1]) * share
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
        return sum((b - a) * (y + z) / 2 for (a, y), (b, z) in pairwise(self.between(start, end)))

    def scaled(self, factor: float) -> "Curve":
        return Curve(self.angles, tuple([lever * factor for lever in self.levers]), self.source)

    def flipped(self) -> "Curve":
        """The same curve with heel to the other side counted as positive."""
        return Curve.through([(0.0 - a, 0.0 - y) for a, y in self.points()[::-1]], self.source)

    def two_sided(self) -> "Curve":
        """Completes the shorter side, for a symmetric hull with its weight off the centreline."""
        if not self.covers(0):
            return self
        twice_upright = 2 * self.at(0)
        points = self.points()
        mirrored = [
            (-angle, twice_upright * math.cos(math.radians(angle)) - lever)
            for angle, lever in points
            if not self.covers(-angle)
        ]
        return Curve.through(sorted(points + mirrored), self.source)

    def crossings(self, arm: Arm, start: float) -> Iterator[tuple[float, bool]]:
        """Each angle from `start` on where the curve gets above the arm (True) or ceases to be."""
        points: Iterable[tuple[float, float]] = self.between(start, self.end)
        level = arm.at(0) if arm.is_constant else None
        if level is None:
            angles = (x for (a, _), (b, _) in pairwise(points) for x in _steps(a, b)[1:])
            points = ((angle, self.at(angle)) for angle in angles)
        a, before = start, self.at(start) - arm.at(start)
        for b, lever in points:
            after = lever - (arm.at(b) if level is None else level)
            if (before > 0) != (after > 0):
                yield self._root(arm, a, before, b, after), after > 0
            a, before = b, after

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

    def first_crossing(self, arm: Arm, start: float, *, rising: bool) -> float | None:
        return next((angle for angle, up in self.crossings(arm, start) if up == rising), None)


def _steps(start: float, end: float) -> list[float]:
    count = max(1, math.ceil(abs(end - start) / _ARM_STEP))
    return [start + (end - start) * i / count for i in range(count)] + [end]
