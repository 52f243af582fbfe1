"""What is measured on a hull as it floats upright, free to trim."""

from functools import cached_property

import numpy as np

from compliance.naval.hull.deck_edge import stations_along
from compliance.naval.hull.errors import FloatingError
from compliance.naval.hull.floating import Floating
from compliance.naval.hull.profile import split_at_water
from compliance.naval.hull.seams import SAME_POINT
from compliance.naval.hull.slices import Slicer, covered
from compliance.naval.hull.topology import Floats

Bounds = tuple[float, float]

# The bottom is carried in to the centreline from where a section has these shares of its breadth.
_BOTTOM_SHARES = np.array([0.12, 0.18, 0.24, 0.30])
_BOTTOMS_AGREE, _NO_KEEL = 0.9, 0.97
_CANOE_STATIONS, _CANOE_DEPTHS = 21, 400


class Upright:
    def __init__(self, floating: Floating) -> None:
        self.floating, self.hull = floating, floating.hull
        self.axes: Floats = floating.upright.axes[0]
        self.trim = float(floating.upright.trims[0])
        self.level = float(floating.upright.levels[0] + self.axes[2] @ self.hull.solid.centre)
        # Just under the surface, so that a flat step in the waterplane does not decide the outline.
        slack = SAME_POINT * self.hull.size
        waterline = Slicer(self.hull.surface, self.axes[2]).at(self.level - slack / 100).points
        if not len(waterline):
            raise FloatingError("the hull has no waterline: it floats with a whole body submerged")
        # The longest stretch is the hull's; a rudder that pierces the water astern is left out.
        stretches = covered(waterline[:, :, 0], slack)
        self.aft, self.forward = map(float, stretches[np.diff(stretches).argmax()])
        self.middle = (self.aft + self.forward) / 2
        self._breadths = covered(waterline[:, :, 1], slack)

    def heights(self, points: Floats) -> Floats:
        along_up: Floats = points @ self.axes[2]
        return along_up - self.level

    def water_z(self, x: float) -> float:
        return float((self.level - self.axes[2, 0] * x) / self.axes[2, 2])

    @cached_property
    def hydrostatics(self) -> dict[str, float]:
        floating, centre = self.floating, self.hull.solid.centre
        wet = self.hull.solid.immerse(self.axes[None], floating.upright.levels)
        buoyancy = centre + wet.buoyancy[0] @ self.axes
        flotation = centre + np.append(wet.flotation[0], floating.upright.levels) @ self.axes
        rise = (buoyancy - floating.gravity) @ self.axes[2]
        gm_longitudinal, gm = rise + wet.inertia[0, :2] / floating.volume
        run = self.axes[2, 2]
        figures = {
            "volume": floating.volume,
            "trim": np.degrees(self.trim),
            "draught_max": -self.heights(self.hull.surface.vertices).min(),
            "draught_aft": self.water_z(self.aft) * run,
            "draught_midships": self.water_z(self.middle) * run,
            "draught_forward": self.water_z(self.forward) * run,
            "length_waterline": (self.forward - self.aft) / run,
            "beam_waterline": np.diff(self._breadths).sum(),
            "beam_waterline_max": np.ptp(self._breadths),
            "waterplane_area": wet.area[0],
            "waterplane_inertia": wet.inertia[0, 1],
            "lcb": buoyancy[0],
            "tcb": buoyancy[1],
            "vcb": buoyancy[2],
            "lcf": flotation[0],
            "km": floating.gravity[2] + gm,
            "gm": gm,
            "gm_longitudinal": gm_longitudinal,
        }
        return {name: float(figure) for name, figure in figures.items()}

    @cached_property
    def freeboards(self) -> dict[str, float]:
        points, edge = deck_edge_of(self.floating), self.hull.deck_edge.stations
        along, heights = edge[:, 0, 0], self.heights(edge).min(axis=1)
        return {
            "aft": float(heights[0]),
            "midships": float(np.interp((along[0] + along[-1]) / 2, along, heights)),
            "forward": float(heights[-1]),
            "least": float(self.heights(points).min()),
        }

    @cached_property
    def windage(self) -> dict[str, float]:
        above, under = split_at_water(self.hull.profile, self.trim, self.level)
        return {
            "area": above.area,
            "centre_height": above.centre_height,
            "underwater_area": under.area,
            "underwater_depth": -under.centre_height,
            "lever": above.centre_height - under.centre_height,
        }

    @cached_property
    def canoe_draught(self) -> Bounds:
        """The greatest along the fuller half of the hull. The bounds meet if it can be told."""
        found = [self._canoe_at(x) for x in stations_along(self.aft, self.forward, _CANOE_STATIONS)]
        widest = max(breadth for breadth, _ in found)
        low, high = zip(*[each for breadth, each in found if breadth >= widest / 2], strict=True)
        return (max(high),) * 2 if max(low) >= _NO_KEEL * max(high) else (max(low), max(high))

    @cached_property
    def canoe_draught_midships(self) -> Bounds:
        return self._canoe_at(self.middle)[1]

    def _canoe_at(self, x: float) -> tuple[float, Bounds]:
        """A section's breadth at the water, and bounds on its draught without a keel."""
        points = self.hull.stations.at(x).points
        depths = -self.heights(points)
        deepest = float(depths.max(initial=0))
        if deepest <= 0:
            return 0.0, (0.0, 0.0)
        levels = np.linspace(0, deepest, _CANOE_DEPTHS + 1)
        breadths = _breadths_at(points[:, :, 1], depths, levels)
        narrowing = np.minimum.accumulate(breadths)
        at_shares = np.interp(-_BOTTOM_SHARES * breadths[0], -narrowing, levels)
        slopes = np.diff(at_shares) / np.diff(_BOTTOM_SHARES)
        bottoms = np.minimum(at_shares[:-1] - slopes * _BOTTOM_SHARES[:-1], deepest)
        if bottoms.min() < _BOTTOMS_AGREE * bottoms.max():
            return float(breadths[0]), (float(at_shares[-1]), deepest)
        draught = deepest if bottoms[0] >= _NO_KEEL * deepest else float(bottoms[0])
        return float(breadths[0]), (draught, draught)


def _breadths_at(across: Floats, depths: Floats, levels: Floats) -> Floats:
    """A section's breadth just over each level. Each segment adds a straight line in the depth."""
    first, last = np.searchsorted(levels, np.sort(depths, axis=1), side="right").T
    across, depths, first, last = (each[first < last] for each in (across, depths, first, last))
    drop = depths[:, 1] - depths[:, 0]
    slope = (across[:, 1] - across[:, 0]) / drop

    def total(part: Floats) -> Floats:
        count, signed = len(levels) + 1, -np.sign(drop) * part
        return np.cumsum(np.bincount(first, signed, count) - np.bincount(last, signed, count))[:-1]

    return total(across[:, 0] - slope * depths[:, 0]) + total(slope) * levels


def deck_edge_of(floating: Floating) -> Floats:
    if not len(floating.hull.deck_edge.points):
        raise FloatingError("the hull has no deck edge: none of its faces is within 45° of level")
    return floating.hull.deck_edge.points
