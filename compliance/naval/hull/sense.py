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
_THIN, _BLUNT = 0.1, 0.4  # of the beam, close to an end
_LONGEST_APPENDAGE = 0.2  # of the length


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
    """Two stations are compared at each end, within any rudder or bowsprit."""
    low, high = triangles[:, :, 0].min(axis=1), triangles[:, :, 0].max(axis=1)
    aft, length = low.min(), high.max() - low.min()

    def breadth(share: float) -> float:
        x = aft + (share + 1e-4) * length
        return _breadth(triangles[(low <= x) & (high > x)], x)

    beam = max(breadth(0.4), breadth(0.6))
    steps = np.arange(0.01, _LONGEST_APPENDAGE, 0.01)
    start = next((s for s in steps if breadth(s) > _THIN * beam), 0.01)
    end = 1 - next((s for s in steps if breadth(1 - s) > _THIN * beam), 0.01)
    tail, quarter, shoulder, nose = map(
        breadth, (start + 0.02, start + 0.09, end - 0.09, end - 0.02)
    )
    return nose > _BLUNT * beam and tail < 0.55 * nose and quarter < 0.8 * shoulder


def _breadth(triangles: Floats, x: float) -> float:
    """What the section through these triangles covers from above, summed over the hulls."""
    is_ahead = triangles[:, :, 0] > x
    starts, ends = triangles, np.roll(triangles, -1, axis=1)
    crosses = is_ahead != np.roll(is_ahead, -1, axis=1)
    a, b = starts[crosses], ends[crosses]
    y = a[:, 1] + (b[:, 1] - a[:, 1]) * (x - a[:, 0]) / (b[:, 0] - a[:, 0])
    return float(np.abs(np.diff(y.reshape(-1, 2))).sum() / 2)
