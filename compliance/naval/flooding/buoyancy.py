"""What is left to hold up a holed hull, in the form that the intact solver takes."""

from collections.abc import Sequence

import numpy as np

from compliance.naval.flooding.cutting import Piece
from compliance.naval.hull.equilibrium import kept_between
from compliance.naval.hull.errors import FloatingError
from compliance.naval.hull.immersion import Immersion, Solid
from compliance.naval.hull.topology import Floats

Flooded = Sequence[tuple[Piece, float]]  # pieces that do not overlap, with their permeabilities
_LEVEL_STEPS = 80
_LEVEL_SETTLED = 1e-3  # of the water's volume; the rest is added as a thin layer
_NO_SURFACE = 1e-7  # m²


def room_for_water(hull: Solid, flooded: Flooded) -> Solid | None:
    """The spaces as one solid, each counted by its permeability. None if they hold nothing."""
    wet = [(piece.triangles, share) for piece, share in flooded if share and piece.volume > 0]
    if not wet:
        return None
    weights = np.concatenate([np.full(len(triangles), share) for triangles, share in wet])
    return Solid(np.concatenate([triangles for triangles, _ in wet]), weights, hull.centre)


class OpenToSea:
    """Lost buoyancy: the sea stands as high in the room as outside."""

    def __init__(self, hull: Solid, room: Solid) -> None:
        self.hull, self.room = hull, room
        self.centre, self.reach, self.volume = hull.centre, hull.reach, hull.volume - room.volume

    def extent(self, up: Floats) -> tuple[Floats, Floats]:
        return self.hull.extent(up)

    def immerse(self, axes: Floats, levels: Floats) -> Immersion:
        whole, work = self.hull.integrate(axes, levels)
        lost, more_work = self.room.integrate(axes, levels)
        return _immersion(whole - lost, axes, levels, work + more_work)


class PartlyFilled(OpenToSea):
    """A fixed volume of water in the room, with one level surface."""

    def __init__(self, hull: Solid, room: Solid, water: float) -> None:
        super().__init__(hull, room)
        self.water = min(water, room.volume * (1 - 1e-6))
        self.volume = hull.volume - self.water
        # A point of the surface at each heel last seen, from which the next search starts.
        self._heels, self._surfaces = np.zeros(0), np.zeros((0, 3))

    def immerse(self, axes: Floats, levels: Floats) -> Immersion:
        hull, water = self.hull.immerse(axes, levels), self.water_in(axes)
        volume = hull.volume - self.water
        moments = hull.volume[:, None] * hull.buoyancy - self.water * water.buoyancy
        centre = moments / np.where(np.abs(volume) < 1e-12, 1e-12, volume)[:, None]
        inertia, work = hull.inertia - water.inertia, hull.work + water.work
        return Immersion(volume, centre, hull.area, hull.flotation, inertia, work)

    def water_in(self, axes: Floats) -> Immersion:
        """The flood water at each attitude."""
        heels, up = np.arctan2(axes[:, 1, 2], axes[:, 1, 1]), axes[:, 2]
        under, over = self.room.extent(up)
        levels = under + (over - under) * self.water / self.room.volume
        if len(self._heels):
            points = np.column_stack([np.interp(heels, self._heels, x) for x in self._surfaces.T])
            levels = kept_between((points * up).sum(axis=1), under, over)
        sums, rows, work = np.zeros((len(axes), 10)), np.arange(len(axes)), 0
        for _ in range(_LEVEL_STEPS):
            sums[rows], opened = self.room.integrate(axes[rows], levels[rows])
            work += opened
            lack = self.water - sums[:, 0] / 3
            rise = lack / np.maximum(sums[:, 4] / 2, _NO_SURFACE)
            rows = np.flatnonzero(np.abs(lack) > _LEVEL_SETTLED * self.water)
            if not len(rows):
                break
            under, over = np.where(lack > 0, levels, under), np.where(lack < 0, levels, over)
            levels[rows] = kept_between(levels + rise, under, over)[rows]
        else:
            raise FloatingError("the solver did not converge on the level of the flood water")
        found = _immersion(sums, axes, levels, work)
        surface = np.column_stack([found.flotation, levels + rise * (found.area > 0)])
        self._remember(heels, (surface[:, None] @ axes)[:, 0])
        centre = found.buoyancy + (lack / self.water)[:, None] * (surface - found.buoyancy)
        return Immersion(found.volume + lack, centre, found.area, surface, found.inertia, work)

    def _remember(self, heels: Floats, surfaces: Floats) -> None:
        self._heels, latest = np.unique(np.append(heels, self._heels).round(9), return_index=True)
        self._surfaces = np.concatenate([surfaces, self._surfaces])[latest]


def _immersion(sums: Floats, axes: Floats, levels: Floats, work: int) -> Immersion:
    """Sums that should cancel leave noise, which must not be divided by."""
    sums[sums[:, 4] < _NO_SURFACE, 4:] = 0
    sums[sums[:, 0] < 1e-12, :4] = 0
    return Immersion.of(sums, axes, levels, work)
