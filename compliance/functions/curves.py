"""Curves and heeling arms, for formulas. A curve that stops short gives a bound."""

import math
from operator import itemgetter
from typing import Any

from compliance.language.formulas.functions import Functions
from compliance.language.unknown import Bounds, Unknown, bounds_of, gaps_of, within
from compliance.naval.curves import NO_ARM, Arm, Curve

FUNCTIONS = Functions()
UPSIDE_DOWN = 180.0
_lever = itemgetter(1)


def as_arm(arm: Arm | float) -> Arm:
    return arm if isinstance(arm, Arm) else Arm(((arm, 0.0),))


def _too_short(curve: Curve, bounds: Bounds | None = None) -> Any:
    cause = f"the curve runs only from {curve.start + 0:.4g}° to {curve.end:.4g}°"
    gaps = [cause, curve.source] if curve.source else [cause]
    return within(bounds, gaps) if bounds else Unknown(gaps)


def _is_open(angle: Any) -> bool:
    return type(angle) is Unknown and angle.bounds is None


def _ends(angle: Any) -> Bounds:
    low, high = bounds_of(angle) or (-UPSIDE_DOWN, UPSIDE_DOWN)
    return min(max(low, -UPSIDE_DOWN), UPSIDE_DOWN), min(high, UPSIDE_DOWN)


def _growing_with(end: Any, measure: Any) -> Any:
    """Bounds a measure that can only grow as its end angle does, from the bounds on that angle."""
    if type(end) is not Unknown:
        return measure(min(end, UPSIDE_DOWN))
    low, high = (measure(angle) for angle in _ends(end))
    least, most = bounds_of(low), bounds_of(high)
    gaps = gaps_of((end, low, high))
    return within((least[0], most[1]), gaps) if least and most else Unknown(gaps)


@FUNCTIONS.add("number", "", returns="arm")
def arm(lever: float, power: float) -> Arm:
    """The heeling arm lever · cos(heel) ** power. A plain number serves as a constant arm."""
    if power < 0:
        raise ValueError("an arm's power cannot be negative")
    return Arm(((lever, power),))


@FUNCTIONS.add("arm", "arm", returns="arm")
def add_arms(first: Arm | float, second: Arm | float) -> Arm:
    """The sum of two heeling arms."""
    terms: dict[float, float] = {}
    for lever, power in as_arm(first).terms + as_arm(second).terms:
        terms[power] = terms.get(power, 0.0) + lever
    return Arm(tuple((lever, power) for power, lever in terms.items()))


@FUNCTIONS.add("arm", "deg", returns="same")
def arm_at(heeling: Arm | float, angle: float) -> float:
    """A heeling arm at an angle."""
    return as_arm(heeling).at(angle)


@FUNCTIONS.add("curve", "number", returns="curve:product")
def scale(curve: Curve, factor: float) -> Curve:
    """The curve with every ordinate multiplied, such as from moments to levers."""
    scaled = curve.scaled(factor)
    if not math.isfinite(sum(scaled.levers)):
        raise OverflowError
    return scaled


@FUNCTIONS.add("curve", returns="curve")
def two_sided(curve: Curve) -> Curve:
    """The curve with its shorter side completed by GZ(−φ) = 2·GZ(0)·cos φ − GZ(φ)."""
    return curve.two_sided()


@FUNCTIONS.add("curve", returns="curve")
def other_side(curve: Curve) -> Curve:
    """The two-sided curve, with heel to the other side counted as positive."""
    return curve.two_sided().flipped()


@FUNCTIONS.add("curve", returns="deg")
def last_angle(curve: Curve) -> float:
    """The angle at which the curve stops."""
    return curve.end


@FUNCTIONS.add("curve", "deg", returns="same")
def lever_at(curve: Curve, angle: float) -> Any:
    """The curve's ordinate at an angle."""
    return curve.at(angle) if curve.covers(angle) else _too_short(curve)


@FUNCTIONS.add("curve", "arm", returns="deg")
def equilibrium(curve: Curve, heeling: Arm | float) -> Any:
    """The heel nearest upright at which the curve rises through the arm."""
    if not curve.covers(0):
        return _too_short(curve)
    heeling = as_arm(heeling)
    if curve.at(0) <= heeling.at(0):
        angle = curve.first_crossing(heeling, 0, rising=True)
        if angle is None:
            return _too_short(curve, (curve.end, UPSIDE_DOWN))
        return angle
    opposed = Arm(tuple((-lever, power) for lever, power in heeling.terms))
    angle = curve.flipped().first_crossing(opposed, 0, rising=True)
    return _too_short(curve, (-UPSIDE_DOWN, curve.start)) if angle is None else -angle


@FUNCTIONS.add("curve", "arm", returns="deg")
def second_crossing(curve: Curve, heeling: Arm | float) -> Any:
    """The heel at which the curve, having been above the arm, falls back to it."""
    if not curve.covers(0):
        return _too_short(curve)
    angle = curve.first_crossing(as_arm(heeling), 0, rising=False)
    return _too_short(curve, (curve.end, UPSIDE_DOWN)) if angle is None else angle


@FUNCTIONS.add("curve", returns="deg")
def vanishing_angle(curve: Curve) -> Any:
    """The angle of vanishing stability; 0 if the curve reaches 90° without ever being positive."""
    if curve.covers(0) and max(map(_lever, curve.between(0, min(curve.end, 90)))) <= 0:
        return 0.0 if curve.covers(90) else _too_short(curve, (0.0, UPSIDE_DOWN))
    return second_crossing(curve, NO_ARM)


@FUNCTIONS.add("curve", "deg", "deg", returns="same·deg")
def area(curve: Curve, start: float, end: float) -> Any:
    """The signed area under the curve between two angles; 0 if `end` is not past `start`."""
    return area_between(curve, NO_ARM, start, end)


@FUNCTIONS.add("curve", "arm", "deg", "deg", returns="same·deg")
def area_between(curve: Curve, heeling: Arm | float, start: float, end: float) -> Any:
    """The signed area of the curve less the arm; 0 if `end` is not past `start`."""
    if end <= start:
        return 0.0
    if not (curve.covers(start) and curve.covers(end)):
        return _too_short(curve)
    return curve.area(start, end) - as_arm(heeling).area(start, end)


@FUNCTIONS.add("curve", "arm", "deg", returns="same·deg", takes_unknowns=True)
def area_above(curve: Any, heeling: Any, end: Any) -> Any:
    """The area of the curve above the arm, from equilibrium to `end` or the second crossing."""
    if type(curve) is Unknown or type(heeling) is Unknown or _is_open(end):
        return Unknown(gaps_of((curve, heeling, end)))
    start, fall = equilibrium(curve, heeling), second_crossing(curve, heeling)
    if type(start) is Unknown and (start.bounds is None or start.bounds[0] < 0):
        return Unknown(start.gaps)

    def up_to(angle: float) -> Any:
        stop = min(angle, _ends(fall)[0])
        covered = 0.0 if type(start) is Unknown else area_between(curve, heeling, start, stop)
        is_whole = type(fall) is not Unknown or curve.covers(angle)
        return covered if is_whole else _too_short(curve, (covered, math.inf))

    return _growing_with(end, up_to)


@FUNCTIONS.add("curve", "deg", "deg", returns="same", takes_unknowns=True)
def peak(curve: Any, start: Any, end: Any) -> Any:
    """The greatest ordinate from `start` to `end`, or to vanishing stability if that is sooner."""
    if type(curve) is Unknown or type(start) is Unknown or _is_open(end):
        return Unknown(gaps_of((curve, start, end)))
    if not curve.covers(start):
        return _too_short(curve)
    vanishing = vanishing_angle(curve)

    def up_to(angle: float) -> Any:
        stop = min(angle, curve.end if type(vanishing) is Unknown else vanishing)
        greatest = max(map(_lever, curve.between(start, max(start, stop))))
        is_whole = type(vanishing) is not Unknown or curve.covers(angle)
        return greatest if is_whole else _too_short(curve, (greatest, math.inf))

    return _growing_with(end, up_to)


@FUNCTIONS.add("curve", "deg", returns="deg")
def peak_angle(curve: Curve, reach: float) -> Any:
    """The first angle of the greatest lever.

    It is only a lower bound if the curve stops, without having vanished, before `reach` or where
    it is not falling.
    """
    if not curve.covers(0):
        return _too_short(curve)
    vanishing = vanishing_angle(curve)
    has_vanished = type(vanishing) is not Unknown
    points = curve.between(0, vanishing if has_vanished else curve.end)
    angle, _ = max(points, key=_lever)
    if has_vanished or (points[-1][1] < points[-2][1] and curve.covers(reach)):
        return float(angle)
    return _too_short(curve, (float(angle), UPSIDE_DOWN))
