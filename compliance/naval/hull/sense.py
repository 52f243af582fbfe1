"""Whether a shape lies as a hull does: lengthwise, upright and with its bow forward.

Each test looks for what no upright hull has. A shape that gives no sign, as a box gives none, is
taken as it lies.
"""

from typing import NamedTuple

import numpy as np

from compliance.naval.hull.surface import Surface
from compliance.naval.hull.topology import Floats, area_vectors, cone_volumes

_LONGER = 1.15
# How far the centres of volume and of skin lie from the middle, as shares of the extent.
_EVEN, _UNEVEN = 0.004, 0.015
_SLOPING = np.cos(np.radians(8))
_MUCH_OF_THE_PLAN = 0.2
_BLUNT = 0.4  # of the beam, close to an end


class Sense(NamedTuple):
    faults: list[str]
    turn: Floats  # takes a row of x, y and z to where it would make sense


def sense_of(surface: Surface) -> Sense:
    triangles, faults, turn = surface.triangles, [], np.eye(3)
    extent = np.ptp(surface.vertices, axis=0)
    if extent.max() > _LONGER * extent[0]:
        longest = int(extent.argmax())
        faults.append("stands on end" if longest == 2 else "lies athwartships")
        turn[:, [0, longest]] = turn[:, [longest, 0]]
    unevenness = _unevenness(triangles) @ turn
    opening = area_vectors(triangles[surface.is_lid]).sum(axis=0) @ turn
    length, beam, depth = extent @ turn
    opens_sideways = (
        abs(opening[1]) > 0.5 * length * depth and abs(opening[2]) < 0.1 * length * beam
    )
    if unevenness[2] < _EVEN and (unevenness[1] > _UNEVEN or opens_sideways):
        faults += [] if faults else ["lies on its side"]
        turn[:, [1, 2]] = turn[:, [2, 1]]
    if _is_upside_down(triangles @ turn, surface, np.linalg.det(turn)):
        faults += [] if faults else ["is upside down"]
        turn[:, 2] *= -1
    if _has_bow_aft(triangles @ turn):
        faults.append("has its pointed end aft")
        turn[:, 0] *= -1
    return Sense(faults, turn)


def _unevenness(triangles: Floats) -> Floats:
    """Along each axis; nothing for one across which the shape is symmetric."""
    low, high = triangles.min(axis=(0, 1)), triangles.max(axis=(0, 1))
    centred = (triangles - (low + high) / 2) / (high - low)
    volumes, areas = cone_volumes(centred), np.linalg.norm(area_vectors(centred), axis=1)
    sums = centred.sum(axis=1)
    uneven: Floats = np.maximum(
        np.abs(volumes @ sums / (4 * volumes.sum())), np.abs(areas @ sums / (3 * areas.sum()))
    )
    return uneven


def _is_upside_down(triangles: Floats, surface: Surface, handedness: float) -> bool:
    """A hull is open upwards if at all, and its bottom slopes where its deck is level."""
    vectors = area_vectors(triangles) * handedness
    plan = np.prod(np.ptp(triangles, axis=(0, 1))[:2])
    opening = vectors[surface.is_lid, 2].sum()
    if abs(opening) > _MUCH_OF_THE_PLAN * plan:
        return bool(opening < 0)
    sloping = vectors[np.abs(vectors[:, 2]) < _SLOPING * np.linalg.norm(vectors, axis=1), 2]
    up, down = sloping[sloping > 0].sum(), -sloping[sloping < 0].sum()
    return bool(up > _MUCH_OF_THE_PLAN * plan and up > 2 * down)


def _has_bow_aft(triangles: Floats) -> bool:
    """Two stations are compared at each end, so that a rudder is not taken for a bow."""
    aft, length = triangles[:, :, 0].min(), np.ptp(triangles[:, :, 0])
    shares = (0.0301, 0.1001, 0.4001, 0.6001, 0.8999, 0.9699)
    tail, quarter, *middle, shoulder, nose = (_breadth(triangles, aft + s * length) for s in shares)
    return bool(nose > _BLUNT * max(middle) and tail < 0.55 * nose and quarter < 0.8 * shoulder)


def _breadth(triangles: Floats, x: float) -> float:
    """What the section at `x` covers when seen from above, summed over the hulls."""
    is_ahead = triangles[:, :, 0] > x
    cut = is_ahead.any(axis=1) & ~is_ahead.all(axis=1)
    starts, ends = triangles[cut], np.roll(triangles[cut], -1, axis=1)
    crosses = is_ahead[cut] != np.roll(is_ahead[cut], -1, axis=1)
    a, b = starts[crosses], ends[crosses]
    y = a[:, 1] + (b[:, 1] - a[:, 1]) * (x - a[:, 0]) / (b[:, 0] - a[:, 0])
    return float(np.abs(np.diff(y.reshape(-1, 2))).sum() / 2)
