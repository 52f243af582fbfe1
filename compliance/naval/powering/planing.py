"""The running trim and resistance of a prismatic planing hull, after Savitsky (1964).

Units are SI, and angles are in degrees. The lift equation gives the trim outright for any wetted
length, so the wetted length is the one unknown of the balance of moments.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

from compliance.naval.powering.friction import Water
from compliance.naval.powering.roots import NoRootError, falling_root

_STEEPEST = 45.0


@dataclass(frozen=True)
class Bottom:
    beam: float
    deadrise: float
    roughness: float  # added to the friction coefficient
    water: Water


@dataclass(frozen=True)
class Lines:
    """Where thrust and friction act. With all three zero, every force passes through G."""

    thrust_angle: float = 0.0  # to the keel
    thrust_below: float = 0.0  # G
    friction_below: float = 0.0


class Running(NamedTuple):
    speed_coefficient: float
    lift_coefficient: float
    flat_lift_coefficient: float
    length_ratio: float  # mean wetted length over the beam
    trim: float
    keel_length: float
    friction: float
    resistance: float


def _with_deadrise(flat_lift: float, deadrise: float) -> float:
    return flat_lift - 0.0065 * deadrise * math.pow(flat_lift, 0.6)


def balance(bottom: Bottom, mass: float, lcg: float, lines: Lines, speed: float) -> Running:
    """`lcg` is from the transom. Raises ValueError where the hull finds no balance."""
    water, beam, deadrise = bottom.water, bottom.beam, bottom.deadrise
    if min(mass, lcg, beam, speed) <= 0:
        raise ValueError("a planing hull needs speed, and its weight forward of the transom")
    weight = mass * water.gravity
    froude_squared = speed**2 / (water.gravity * beam)
    lift = weight / (0.5 * water.density * speed**2 * beam**2)
    flat_lift = falling_root(lambda flat: lift - _with_deadrise(flat, deadrise), 1.3 * lift)
    girth = beam / math.cos(math.radians(deadrise))
    thrust_angle = math.radians(lines.thrust_angle)

    def trim_and_friction(ratio: float) -> tuple[float, float]:
        dynamic = 0.012 * math.sqrt(ratio)
        trim_power = flat_lift / (dynamic + 0.0055 * ratio**2.5 / froude_squared)
        trim = math.radians(math.pow(trim_power, 1 / 1.1))
        slowing = _with_deadrise(dynamic * trim_power, deadrise) / (ratio * math.cos(trim))
        if trim > math.radians(_STEEPEST) or slowing >= 1:
            raise NoRootError("the hull finds no running trim")
        length, flow = ratio * beam, speed * math.sqrt(1 - slowing)
        return trim, water.friction(flow, length, length * girth, bottom.roughness)

    def bow_down_moment(ratio: float) -> float:
        trim, friction = trim_and_friction(ratio)
        pressure_centre = ratio * beam * (0.75 - 1 / (5.21 * froude_squared / ratio**2 + 2.39))
        sine = math.sin(trim)
        normal = (1 - sine * math.sin(trim + thrust_angle)) / math.cos(trim)
        arm = normal * (lcg - pressure_centre) - lines.thrust_below * sine
        return weight * arm + friction * (lines.friction_below - lines.thrust_below)

    ratio = falling_root(bow_down_moment, 1.45 * lcg / beam)
    trim, friction = trim_and_friction(ratio)
    entry = math.tan(math.radians(deadrise)) / (2 * math.pi * math.tan(trim))
    return Running(
        speed_coefficient=math.sqrt(froude_squared),
        lift_coefficient=lift,
        flat_lift_coefficient=flat_lift,
        length_ratio=ratio,
        trim=math.degrees(trim),
        keel_length=(ratio + entry) * beam,
        friction=friction,
        resistance=weight * math.tan(trim) + friction / math.cos(trim),
    )
