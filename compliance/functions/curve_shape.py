"""How a curve is tabulated, for formulas that judge whether it is believable."""

import math
from itertools import pairwise

from compliance.language.formulas.functions import Functions
from compliance.naval.curves import Curve

FUNCTIONS = Functions()
_LEAST_SPAN = 1.0  # degrees; over less, the rounding of the ordinates would decide the slope


@FUNCTIONS.add("curve", returns="deg")
def first_step(curve: Curve) -> float:
    """The first angle past upright at which the curve has a point."""
    return min(abs(angle) for angle in curve.angles if angle)


@FUNCTIONS.add("curve", returns="same")
def largest_lever(curve: Curve) -> float:
    """The size of the ordinate that is furthest from 0, anywhere on the curve."""
    return max(map(abs, curve.levers))


@FUNCTIONS.add("curve", returns="same")
def steepest_rise(curve: Curve) -> float:
    """The greatest rise from one point to the next, per radian."""
    return max(
        [
            (z - y) / math.radians(max(b - a, _LEAST_SPAN))
            for (a, y), (b, z) in pairwise(curve.points())
        ]
    )
