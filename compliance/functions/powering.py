"""Resistance and power against speed, for formulas. A curve's abscissa is in knots."""

import math
from itertools import pairwise
from typing import TYPE_CHECKING, Any

from compliance.language.formulas.functions import Functions
from compliance.language.unknown import Unknown, less, within
from compliance.naval.curves import Curve
from compliance.naval.hull.errors import FloatingError
from compliance.naval.powering.friction import Water
from compliance.naval.powering.planing import Bottom, Lines, balance
from compliance.naval.powering.roots import falling_root

if TYPE_CHECKING:
    from compliance.functions.hull_model import Afloat

FUNCTIONS = Functions()
KNOT = 1852 / 3600
_MOST_STEPS = 200


def _tidy(figures: dict[str, float]) -> dict[str, float]:
    """Without the last digits, which depend on the machine."""
    return {name: float(f"{figure:.9g}") for name, figure in figures.items()}


@FUNCTIONS.add("number", "same", "same", "text", returns="flag")
def in_range(x: float, least: float, most: float, what: str) -> Any:
    """True if x is from `least` to `most`. Otherwise unknown, with a cause that names `what`."""
    if less(x, least):
        return Unknown([f"{what} is {x:.4g}, and the method holds only from {least:.4g}"])
    if less(most, x):
        return Unknown([f"{what} is {x:.4g}, and the method holds only up to {most:.4g}"])
    return True


@FUNCTIONS.add("flag", "text", returns="flag")
def provided(statement: bool, cause: str) -> Any:
    """True if the statement is. Otherwise unknown, with this cause."""
    return True if statement else Unknown([cause])


@FUNCTIONS.add("", "", "", returns="object")
def evenly_spaced(first: float, last: float, count: float) -> list[dict[str, Any]]:
    """Entries for a subject: `count` of them, whose `at` runs from `first` to `last`."""
    if not 2 <= count <= _MOST_STEPS:
        raise ValueError(f"there are from 2 to {_MOST_STEPS} steps")
    steps = (round(first + (last - first) * i / (count - 1), 9) for i in range(int(count)))
    return [{"name": f"{at:g}", "at": at} for at in steps]


@FUNCTIONS.add("object", "object", returns="object")
def for_each_loading(steps: list[dict[str, Any]], loadings: list[str]) -> list[dict[str, Any]]:
    """Entries for a subject: each of `evenly_spaced` steps, with each name as its `loading`."""
    return [
        {"name": f"{loading} {step['name']}", "at": step["at"], "loading": loading}
        for loading in dict.fromkeys(loadings)
        for step in steps
    ]


@FUNCTIONS.add("kg/m³", "mm²/s", "m/s²", returns="object")
def water_of(density: float, viscosity: float, gravity: float) -> Water:
    """Water of this density and kinematic viscosity, for the functions that follow."""
    return Water(density, viscosity * 1e-6, gravity)


@FUNCTIONS.add("object", "kn", "m", "m²", returns="N")
def skin_friction(water: Water, speed: float, length: float, area: float) -> float:
    """The friction of a smooth surface of this length, by the towing tanks' line of 1957."""
    return water.friction(speed * KNOT, length, area)


@FUNCTIONS.add("object", "m", "deg", "", returns="object")
def planing_bottom(water: Water, beam: float, deadrise: float, roughness: float) -> Bottom:
    """A prismatic bottom. `roughness` is added to its friction coefficient."""
    return Bottom(beam, deadrise, roughness, water)


@FUNCTIONS.add(
    *("object", "kg", "m", "deg", "m", "m", "kn"),
    returns=dict.fromkeys(
        ("speed_coefficient", "lift_coefficient", "flat_lift_coefficient", "length_ratio"), ""
    )
    | {"trim": "deg", "keel_length": "m", "friction": "N", "resistance": "N"},
)
def planing_balance(
    bottom: Bottom,
    mass: float,
    lcg: float,
    thrust_angle: float,
    thrust_below: float,
    friction_below: float,
    speed: float,
) -> dict[str, float]:
    """How a planing bottom runs, by Savitsky's equations, whether or not they hold there.

    `lcg` is from the transom. Thrust and friction act so far below the centre of gravity; with
    both distances and the angle at zero, this is his short method.
    """
    lines = Lines(thrust_angle, thrust_below, friction_below)
    return _tidy(balance(bottom, mass, lcg, lines, speed * KNOT)._asdict())


@FUNCTIONS.add("", "", "", "", returns="")
def cubic_root(constant: float, linear: float, square: float, cube: float) -> float:
    """The first positive x at which a cubic that starts above zero has fallen to zero."""
    if constant <= 0:
        raise ValueError("the cubic does not start above zero")
    root = falling_root(lambda x: constant + x * (linear + x * (square + x * cube)), 0.01)
    return round(root, 9)


def _against_speed(speeds: list[float], ordinates: list[float]) -> Any:
    points = sorted(dict(zip(speeds, ordinates, strict=True)).items())
    if len(points) < 2:
        return Unknown(["the method gives a figure at fewer than two speeds"])
    return Curve.through(points)


@FUNCTIONS.add("object", "object", returns="curve:N")
def forces_by_speed(speeds: list[float], forces: list[float]) -> Any:
    """The curve through a list of speeds and a list of forces."""
    return _against_speed(speeds, forces)


@FUNCTIONS.add("object", "object", returns="curve:deg")
def angles_by_speed(speeds: list[float], angles: list[float]) -> Any:
    """The curve through a list of speeds and a list of angles."""
    return _against_speed(speeds, angles)


@FUNCTIONS.add("curve:N", returns="curve:kW")
def towing_power(resistance: Curve) -> Curve:
    """The effective power: each resistance of a curve times its speed."""
    return Curve.through((v, force * v * KNOT / 1000) for v, force in resistance.points())


def _reach(curve: Curve) -> str:
    return f"the resistance is known only from {curve.start:.3g} to {curve.end:.3g} kn"


@FUNCTIONS.add("curve", "kn", returns="same")
def at_speed(curve: Curve, speed: float) -> Any:
    """A curve's ordinate at a speed, by straight lines and never beyond its ends."""
    return curve.at(speed) if curve.covers(speed) else Unknown([_reach(curve)])


@FUNCTIONS.add("curve", "same", returns="kn")
def speed_reached(curve: Curve, available: float) -> Any:
    """The first speed at which a curve rises to what is available; only bounded off its ends."""
    if available < curve.levers[0]:
        return within((0.0, curve.start), [_reach(curve)])
    for (slower, before), (faster, after) in pairwise(curve.points()):
        if after > available:
            return slower + (faster - slower) * (available - before) / (after - before)
    return within((curve.end, math.inf), [_reach(curve)])


@FUNCTIONS.add("object", returns={"aft": "m", "forward": "m"})
def waterline_ends(state: "Afloat") -> dict[str, float]:
    """The positions x of the ends of the waterline."""
    ends = {"aft": state.upright.aft, "forward": state.upright.forward}
    return {name: round(x, 9) + 0.0 for name, x in ends.items()}


@FUNCTIONS.add("object", "m", returns={"beam": "m", "deadrise": "deg", "keel": "m"})
def chine_section(state: "Afloat", x: float) -> Any:
    """The beam between the chines at x, the deadrise, and the height z of the vee's apex."""
    from compliance.naval.powering.form import vee_section

    try:
        return {name: round(v, 9) + 0.0 for name, v in vee_section(state.upright, x).items()}
    except FloatingError as error:
        return Unknown([str(error)])


@FUNCTIONS.add("object", "m", returns="m²")
def greatest_section_area(state: "Afloat", draught: float) -> float:
    """The greatest area of a section under water, leaving out what is deeper than `draught`."""
    from compliance.naval.powering.form import greatest_section

    return round(greatest_section(state.upright, draught), 9)
