"""Floodable length: the longest space about a point whose flooding leaves the margin line dry.

A space that would pass an end of the hull is moved in to begin there.
"""

from collections.abc import Callable, Sequence
from functools import lru_cache, partial

import numpy as np

from compliance.naval.flooding.buoyancy import OpenToSea, room_for_water
from compliance.naval.flooding.cutting import ANYWHERE, Range, X, Y, Z
from compliance.naval.flooding.memory import Memory
from compliance.naval.flooding.residual import Residual, residual
from compliance.naval.flooding.subdivision import whole
from compliance.naval.hull.floating import Floating
from compliance.naval.hull.immersion import Buoyant
from compliance.naval.hull.shape import Hull
from compliance.naval.hull.topology import Floats

_STRIPS, _SLOPES = 240, 241
_STEEPEST = 4  # times the hull's height over its length
_CLOSE = 2e-4  # of the hull's length
_FIRST_TRIED = (0.3, 0.45, 0.6, 0.8)  # of the same
_STEPS = 60
_FIRST_HEELS = 5.0  # degrees; a multihull that heels further is followed further
_WATERLINES: Memory["_TouchingWaterlines"] = Memory(2)


def floodable_length(
    loadings: Sequence[Floating],
    hulls: Sequence[Range],
    margin_line: Floats,
    centre: float,
    permeability: float,
) -> float:
    """The least over the loadings. `hulls` are ranges of y, and one alone is held upright."""
    hull = loadings[0].hull
    if len(hulls) > 1:
        return floodable_length_heeled(loadings, hulls, margin_line, centre, permeability)
    key = hash(margin_line.tobytes())
    waterlines = _WATERLINES.get(hull, key, lambda: _TouchingWaterlines(hull, margin_line))
    return waterlines.floodable_length(loadings, centre, permeability)


class _TouchingWaterlines:
    """The classical method: waterlines that touch the margin line, one for each slope.

    Under each, one length of space loses just the buoyancy that is to spare. The floodable length
    is that at the slope where what is left also balances the weight.
    """

    def __init__(self, hull: Hull, margin_line: Floats) -> None:
        self.aft, self.length = float(hull.low[X]), float(hull.high[X] - hull.low[X])
        even = np.linspace(-1, 1, _SLOPES)
        steepest = _STEEPEST * (hull.high[Z] - hull.low[Z]) / self.length
        self.slopes = steepest * even * (0.15 + 0.85 * even**2)
        levels = (margin_line[:, Z] - self.slopes[:, None] * margin_line[:, X]).min(axis=1)
        width = self.length / _STRIPS
        # By strip, slope and kind: the volume aft of that strip, and its moment along the water.
        self.sums = np.zeros((_STRIPS + 1, _SLOPES, 2))
        for strip, x in enumerate(self.aft + width * (np.arange(_STRIPS) + 0.5), 1):
            area, moment = _under(hull.stations.at(x).points, levels + self.slopes * x)
            self.sums[strip] = width * np.column_stack([area, area * x + moment * self.slopes])
        self.sums = self.sums.cumsum(axis=0)

    def floodable_length(self, loadings: Sequence[Floating], x: float, share: float) -> float:
        lengths = np.linspace(0, _STRIPS, _STRIPS + 1)
        starts = ((x - self.aft) / self.length * _STRIPS - lengths / 2).clip(0, _STRIPS - lengths)
        left = self.sums[-1] - share * (self._aft_of(starts + lengths) - self._aft_of(starts))
        return min(self._balanced(left, each) for each in loadings) * self.length / _STRIPS

    def _aft_of(self, strips: Floats) -> Floats:
        first = strips.astype(int).clip(0, _STRIPS - 1)
        share = (strips - first)[:, None, None]
        sums: Floats = self.sums[first] * (1 - share) + self.sums[first + 1] * share
        return sums

    def _balanced(self, left: Floats, loading: Floating) -> float:
        """In strips. `left` is the buoyancy that is left, by length of space and by slope."""
        first = ((left[:, :, 0] > loading.volume).sum(axis=0) - 1).clip(0, _STRIPS - 1)
        shorter, longer = (left[first + more, np.arange(_SLOPES)] for more in (0, 1))
        lost = np.maximum(shorter[:, 0] - longer[:, 0], 1e-30)
        share = ((shorter[:, 0] - loading.volume) / lost).clip(0, 1)
        volume, moment = (shorter + share[:, None] * (longer - shorter)).T
        ahead = moment - volume * (loading.gravity[X] + self.slopes * loading.gravity[Z])
        step = np.flatnonzero(
            ((ahead[:-1] > 0) != (ahead[1:] > 0)) & (volume[:-1] * volume[1:] > 0)
        )
        lengths, part = first + share, ahead[step] / (ahead[step] - ahead[step + 1])
        found = lengths[step] + part * (lengths[step + 1] - lengths[step])
        return float(found.min()) if len(found) else 0.0


def _under(segments: Floats, levels: Floats) -> tuple[Floats, Floats]:
    """A section's area under each level, and the moment of that area about z = 0."""
    y, z = segments[:, :, Y], segments[:, :, Z]
    y, z = (each[z[:, 0] != z[:, 1]] for each in (y, z))
    start, end = (np.minimum(z[:, i], levels[:, None]) for i in (0, 1))
    slope = (y[:, 1] - y[:, 0]) / (z[:, 1] - z[:, 0])
    rise, middle = end - start, (start + end) / 2
    breadth = y[:, 0] + slope * (middle - z[:, 0])
    return (breadth * rise).sum(axis=1), (rise * (breadth * middle + slope * rise**2 / 12)).sum(1)


def floodable_length_heeled(
    loadings: Sequence[Floating],
    hulls: Sequence[Range],
    margin_line: Floats,
    centre: float,
    permeability: float,
) -> float:
    """By trial, with each of the hulls flooded in turn and the vessel free to heel."""
    hull = loadings[0].hull
    aft, length = float(hull.low[X]), float(hull.high[X] - hull.low[X])

    @lru_cache(maxsize=2)
    def holed(across: Range, flooded: float) -> Buoyant:
        start = min(max(centre - flooded / 2, aft), aft + length - flooded)
        piece = whole(hull).inside(((start, start + flooded), across, ANYWHERE))
        room = room_for_water(hull.solid, [(piece, permeability)]) if flooded else None
        return OpenToSea(hull.solid, room) if room else hull.solid

    def clearance(loading: Floating, across: Range, flooded: float) -> float | None:
        body, weight = holed(across, flooded), (loading.volume, loading.gravity)
        found = residual(body, *weight, _FIRST_HEELS, is_fine=False, near=loading.upright)
        if not isinstance(found, Residual):
            return None
        return found.least_height(margin_line, found.equilibria)

    longest = length
    # The heaviest nearly always governs, and the others then need one trial each.
    for loading in sorted(loadings, key=lambda each: -each.volume):
        for across in hulls:
            longest = _longest_dry(partial(clearance, loading, across), longest, length)
    return longest


def _longest_dry(clearance: Callable[[float], float | None], most: float, length: float) -> float:
    """Up to `most`, and never over the true length. With no clearance, the vessel is lost."""
    # A very long space trims the hull less than a shorter one, so the first wet length is sought.
    dry, over, close = 0.0, None, _CLOSE * length
    for wet in [*(length * share for share in _FIRST_TRIED if length * share < most), most]:
        under = clearance(wet)
        if under is None or under < 0:
            break
        dry, over = wet, under
    else:
        return most
    over = over or clearance(dry)
    if over is None or over <= 0:
        return dry
    last_was_dry = None
    for _ in range(_STEPS):
        if wet - dry <= close:
            break
        # False position, with the weight of an end that stays put halved (the Illinois method).
        share = 0.4 if under is None else over / (over - under)
        trial = min(max(dry + (wet - dry) * share, dry + close / 2), wet - close / 2)
        found = clearance(trial)
        if found is not None and found >= 0:
            dry, over = trial, found
            under = under / 2 if last_was_dry and under else under
        else:
            wet, under = trial, found
            over = over / 2 if last_was_dry is False else over
        last_was_dry = dry == trial
    return dry
