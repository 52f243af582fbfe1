"""Savitsky's general method beside openplaning: `python benchmarks/powering.py`.

Both take a smooth bottom. Times are of the processor, and the two take turns, so that other work
on the machine bears on both alike.

Savitsky has the bottom lift the whole weight, and openplaning lets the thrust lift a part. They
draw apart at steep trims, so the family is compared again with the same load on the bottom.
"""

import itertools
import json
import math
import statistics
import sys
import time
import warnings
from collections.abc import Callable
from typing import Any, NamedTuple

from openplaning import PlaningBoat

import compliance
from compliance.examples import example_text
from compliance.functions.powering import KNOT, planing_balance, planing_bottom, water_of

DENSITY, VISCOSITY, GRAVITY = 1025.0, 1.19, 9.81
MOST_TRIM, MOST_RESISTANCE = 0.2, 0.03
ROUNDS = 9


class Hull(NamedTuple):
    mass: float
    beam: float
    lcg: float
    vcg: float
    deadrise: float
    thrust_angle: float
    thrust_below: float


PUBLISHED = {
    "Savitsky's example": (Hull(27215.5, 4.2672, 8.8392, 0.6096, 10, 4, 0.1524), 40),
    "9.75 t cruiser": (Hull(9750, 2.74, 3.55, 1.145, 17.9, 3, 0.49), 40),
    "10.5 m deep vee": (Hull(5200, 2.59, 3.46, 0.9, 22, 0, 0.9), 43.5),
}


def ours(hull: Hull, knots: float) -> dict[str, float]:
    bottom = planing_bottom(water_of(DENSITY, VISCOSITY, GRAVITY), hull.beam, hull.deadrise, 0)
    friction_below = hull.vcg - hull.beam / 4 * math.tan(math.radians(hull.deadrise))
    lines = hull.thrust_angle, hull.thrust_below, friction_below
    return planing_balance(bottom, hull.mass, hull.lcg, *lines, knots)


def theirs(hull: Hull, knots: float) -> Any:
    boat = PlaningBoat(
        *(knots * KNOT, hull.mass * GRAVITY, hull.beam, hull.lcg, hull.vcg, hull.beam),
        *(hull.deadrise, hull.thrust_angle),
        vT=hull.vcg - hull.thrust_below / math.cos(math.radians(hull.thrust_angle)),
        lT=hull.lcg,
        ahr=0,
        rho=DENSITY,
        nu=VISCOSITY * 1e-6,
        g=GRAVITY,
        wetted_lengths_type=2,  # Savitsky's own
    )
    with warnings.catch_warnings(record=True):
        boat.get_steady_trim()
        boat.get_forces()
    return boat


class Difference(NamedTuple):
    trim: float
    resistance: float


def difference(hull: Hull, knots: float, relieved: bool = False) -> Difference:
    peer = theirs(hull, knots)
    forward, up, _ = peer.thrust_force
    own = ours(hull._replace(mass=hull.mass - up / GRAVITY) if relieved else hull, knots)
    return Difference(own["trim"] - peer.tau, own["resistance"] / -forward - 1)


def family() -> list[tuple[Hull, float]]:
    """Hulls of 2.6 m beam, at each speed for which the pack gives a verdict."""
    found = []
    for mass, lcg, deadrise, (angle, below), knots in itertools.product(
        (3500, 6000, 9000), (2.8, 3.5, 4.2), (5, 14, 22), ((0, 0.8), (8, 0.4)), (22, 30, 38, 46)
    ):
        hull = Hull(mass, 2.6, lcg, 0.9, deadrise, angle, below)
        own = ours(hull, knots)
        if 2 <= own["trim"] <= 15 and own["length_ratio"] <= 4 and own["keel_length"] <= 2.6 * lcg:
            found.append((hull, knots))
    return found


def summarise(title: str, found: list[Difference]) -> bool:
    trims, forces = [abs(each.trim) for each in found], [abs(each.resistance) for each in found]
    close = sum(t <= MOST_TRIM and f <= MOST_RESISTANCE for t, f in zip(trims, forces, strict=True))
    print(
        f"{title}: {close} of {len(found)} within {MOST_TRIM}° and {MOST_RESISTANCE:.0%}. "
        f"Trim: median {statistics.median(trims):.2f}°, most {max(trims):.2f}°. "
        f"Resistance: median {statistics.median(forces):.1%}, most {max(forces):.1%}."
    )
    return close == len(found)


def agreement() -> bool:
    published = [difference(*run) for run in PUBLISHED.values()]
    agrees = summarise("Published hulls", published)
    summarise("A family of hulls", [difference(*run) for run in family()])
    relieved = [difference(*run, relieved=True) for run in family()]
    return summarise("The same, less the weight that the thrust lifts", relieved) and agrees


def seconds(work: Callable[[], Any]) -> float:
    start = time.process_time()
    work()
    return time.process_time() - start


def speed() -> None:
    hull, _ = PUBLISHED["9.75 t cruiser"]
    speeds = [25.0 + step for step in range(20)]
    vessel = json.loads(example_text("motor-cruiser-powering"))
    works: dict[str, Callable[[], Any]] = {
        "openplaning, 20 speeds": lambda: [theirs(hull, knots) for knots in speeds],
        "Keelcheck, 20 speeds": lambda: [ours(hull, knots) for knots in speeds],
        "Keelcheck, a whole check with 62 speeds": lambda: compliance.check(vessel),
    }
    rounds = [[seconds(work) for work in works.values()] for _ in range(ROUNDS)]
    medians = [statistics.median(times) for times in zip(*rounds, strict=True)]
    for name, taken in zip(works, medians, strict=True):
        print(f"{name}: {1000 * taken:.1f} ms")
    print(f"20 speeds are solved {medians[0] / medians[1]:.0f} times as fast.")


if __name__ == "__main__":
    agrees = agreement()
    speed()
    sys.exit(0 if agrees else 1)
