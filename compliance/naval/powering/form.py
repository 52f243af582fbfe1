"""What the methods of resistance measure on a hull's sections."""

import math

import numpy as np

from compliance.naval.hull.errors import FloatingError
from compliance.naval.hull.topology import Floats
from compliance.naval.hull.upright import Upright

# Rulers at these slopes touch a section at one point if it has a hard chine.
_RULERS = np.radians([40.0, 58.0])
_SAME_CORNER = 0.04  # of the half-breadth
# The deadrise is taken between these shares of the half-breadth, clear of a skeg and a chine flat.
_INNER, _OUTER = 0.25, 0.75
_STATIONS = 41


def vee_section(upright: Upright, x: float) -> dict[str, float]:
    """The beam between the chines, the deadrise, and the height at which the vee's sides meet."""
    segments = upright.hull.stations.at(x).points[:, :, 1:]
    if not len(segments):
        raise FloatingError(f"the hull's shape has no section at x = {x:.4g} m")
    segments = segments - [(segments[:, :, 0].min() + segments[:, :, 0].max()) / 2, 0]
    points = segments.reshape(-1, 2)
    points = points[points[:, 0] > _INNER * points[:, 0].max()]
    flatter, steeper = points[(points @ [np.sin(_RULERS), -np.cos(_RULERS)]).argmax(axis=0)]
    half = float(steeper[0])
    inner, outer = (_lowest_at(segments, share * half) for share in (_INNER, _OUTER))
    if math.dist(flatter, steeper) > _SAME_CORNER * half or not -1e-6 <= outer - inner < math.inf:
        raise FloatingError(f"the hull's shape shows no vee with a hard chine at x = {x:.4g} m")
    slope = max(outer - inner, 0.0) / ((_OUTER - _INNER) * half)
    keel = inner - slope * _INNER * half
    return {"beam": 2 * half, "deadrise": math.degrees(math.atan(slope)), "keel": keel}


def _lowest_at(segments: Floats, y: float) -> float:
    start, end = segments[(segments[:, 0, 0] < y) != (segments[:, 1, 0] < y)].transpose(1, 2, 0)
    heights = start[1] + (end[1] - start[1]) * (y - start[0]) / (end[0] - start[0])
    return float(heights.min(initial=math.inf))


def greatest_section(upright: Upright, draught: float) -> float:
    """The greatest area of a section between the water and `draught` under it."""
    stations = np.linspace(upright.aft, upright.forward, _STATIONS)[1:-1]
    sections = (upright.hull.stations.at(float(x)).points for x in stations)
    return max(_area(each[:, :, 1], -upright.heights(each), draught) for each in sections)


def _area(across: Floats, depths: Floats, draught: float) -> float:
    """The integral of y over the depth, round the outline; a level cut adds nothing to it."""
    sloping = depths[:, 0] != depths[:, 1]
    across, depths = across[sloping], depths[sloping]
    wet = depths.clip(0, draught)
    share = (wet.mean(axis=1) - depths[:, 0]) / (depths[:, 1] - depths[:, 0])
    middle = across[:, 0] + share * (across[:, 1] - across[:, 0])
    return abs(float(middle @ (wet[:, 1] - wet[:, 0])))
