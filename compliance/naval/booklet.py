"""Levers and heights from the tables of a stability booklet. Angles are in degrees."""

import math
from bisect import bisect_left
from collections.abc import Sequence
from itertools import pairwise

from compliance.naval.curves import Curve

_NOISE = 1e-9
_SPLINE_STEP = 1.0


def bracket(keys: Sequence[float], key: float) -> list[tuple[int, float]] | None:
    """The one or two rows that `key` lies on or between, with their shares; None outside them."""
    above = bisect_left(keys, key * (1 - _NOISE))
    if above < len(keys) and keys[above] <= key * (1 + _NOISE):
        return [(above, 1.0)]
    if above in (0, len(keys)):
        return None
    share = (key - keys[above - 1]) / (keys[above] - keys[above - 1])
    return [(above - 1, 1 - share), (above, share)]


def blend(rows: Sequence[tuple[Sequence[Sequence[float]], float]], source: str) -> Curve:
    """The weighted mean of cross curves, at the heels that all of them give."""
    tables = [({point[0]: point[1] for point in points}, share) for points, share in rows]
    heels = sorted(set.intersection(*(set(table) for table, _ in tables)) - {0.0})
    if not heels:
        raise ValueError("the neighbouring rows of the cross curves have no heel in common")
    levers = [sum(table[heel] * share for table, share in tables) for heel in heels]
    return Curve((0.0, *heels), (0.0, *levers), source)


def with_centre_moved(curve: Curve, up: float, across: float) -> Curve:
    """The levers once G has moved up, and across towards the side of positive heel."""
    if not (up or across):
        return curve
    levers = [
        lever - up * math.sin(math.radians(heel)) - across * math.cos(math.radians(heel))
        for heel, lever in curve.points()
    ]
    return Curve(curve.angles, tuple(levers), curve.source)


def splined(curve: Curve) -> Curve:
    """A righting curve filled in at each degree by a natural cubic spline.

    The spline runs through both sides, so that upright is no end of it.
    """
    whole = curve.two_sided()
    points = []
    for ((a, y), bend_a), ((b, z), bend_b) in pairwise(
        zip(whole.points(), _second_derivatives(whole), strict=True)
    ):
        steps = math.ceil((b - a) / _SPLINE_STEP) if a >= curve.start else 0
        for t in (step / steps for step in range(steps)):
            sag = t * (1 - t) * ((2 - t) * bend_a + (1 + t) * bend_b) * (b - a) ** 2 / 6
            points.append((a + (b - a) * t, y + (z - y) * t - sag))
    return Curve.through([*points, (curve.end, curve.levers[-1])], curve.source)


def _second_derivatives(curve: Curve) -> list[float]:
    """Solves the spline's tridiagonal system by elimination."""
    spans = [(b - a, (z - y) / (b - a)) for (a, y), (b, z) in pairwise(curve.points())]
    eliminated = [(0.0, 0.0)]
    for (left, slope_left), (right, slope_right) in pairwise(spans):
        factor, rest = eliminated[-1]
        pivot = 2 * (left + right) - left * factor
        eliminated.append((right / pivot, (6 * (slope_right - slope_left) - left * rest) / pivot))
    bends = [0.0]
    for factor, rest in reversed(eliminated):
        bends.append(rest - factor * bends[-1])
    return bends[::-1]


def wall_sided_height(height: float, offset: float, heel: float) -> float:
    """How far above water a point is, if the vessel heels about its waterplane's centreline.

    `height` is above the upright waterline, and `offset` is towards the low side.
    """
    return height * math.cos(math.radians(heel)) - offset * math.sin(math.radians(heel))


def lowest(curves: Sequence[Curve]) -> Curve:
    """The least of the curves at each heel that they all reach."""
    heels = sorted({heel for curve in curves for heel in curve.angles})
    shared = [heel for heel in heels if all(curve.covers(heel) for curve in curves)]
    if len(shared) < 2:
        raise ValueError("the curves have no range of heel in common")
    shortest = min(curves, key=lambda curve: curve.end)
    return Curve.through(
        [(h, min(curve.at(h) for curve in curves)) for h in shared], shortest.source
    )


def lower_of_both_sides(curve: Curve) -> Curve:
    """At each heel, the lesser lever of the two sides; with a list, that of the listing side."""
    return lowest([curve, curve.flipped()]) if curve.start < 0 < curve.end else curve
