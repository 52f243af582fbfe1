"""A hull made ready to float: repaired, measured and indexed."""

from functools import cached_property

import numpy as np
from manifold3d import CrossSection

from compliance.naval.hull.deck_edge import DeckEdge
from compliance.naval.hull.errors import ShapeError
from compliance.naval.hull.immersion import Solid, water_axes
from compliance.naval.hull.profile import silhouette
from compliance.naval.hull.repair import repair
from compliance.naval.hull.slices import FORWARD, Slicer, swept_areas
from compliance.naval.hull.topology import Floats, area_vectors

LEAST_SIZE, GREATEST_SIZE = 0.3, 500.0
_FARTHEST = 10_000.0
# A tangle of faces is refused before any time is spent on their crossings.
_MOST_SKIN = 20
# Shares of the volume that a body may hold twice, by passing through itself.
_FOLD_NOTED, _FOLD_REFUSED = 1e-4, 2e-3
_FOLD_STATIONS, _FOLD_SEGMENTS = 32, 200_000
# How far the two sides may differ, as a share of the hull's size, and still be taken as one.
_SYMMETRY = 1e-5


class Hull:
    def __init__(
        self,
        triangles: Floats,
        half: bool | None = None,
        *,
        lofted: bool = False,
        is_thorough: bool = True,
    ) -> None:
        """`triangles` is indexed by triangle, corner and axis. Raises ShapeError."""
        self.surface, self.repairs = repair(
            triangles, _size_of(triangles), half, is_thorough=is_thorough
        )
        if lofted:  # the seams that were mended are of our own making
            self.repairs = []
        surface = self.surface
        self.solid = Solid(surface.triangles)
        self.low = self.solid.centre - self.solid.reach
        self.high = self.solid.centre + self.solid.reach
        self.size = float(2 * self.solid.reach.max())
        self.bodies = int(surface.body.max()) + 1
        self.triangles = int((~surface.is_lid).sum())
        self.open_edge: Floats = surface.vertices[np.unique(surface.faces[surface.is_lid])]
        self.stations = Slicer(surface, FORWARD)
        self._check_for_folds()

    @property
    def is_open(self) -> bool:
        return len(self.open_edge) > 0

    @cached_property
    def deck_edge(self) -> DeckEdge:
        return DeckEdge(self.surface, self.stations, self.low, self.high)

    @cached_property
    def profile(self) -> list[Floats]:
        return silhouette(self.surface, self.size)

    @cached_property
    def is_symmetric(self) -> bool:
        """Whether it floats alike to both sides, which does not need its triangles to match."""
        heels = np.radians(np.repeat([0.0, 25, 55, 90, 125, 160], 3))
        shares, trims = np.tile([0.3, 0.55, 0.8], 6), np.tile([0.0, 0.05, -0.05], 6)
        sides = water_axes(heels, trims), water_axes(-heels, trims)
        low, high = self.solid.extent(sides[0][:, 2])
        one, other = (self.solid.immerse(axes, low + shares * (high - low)) for axes in sides)
        moments = one.volume[:, None] * one.buoyancy * [1, -1, 1]
        differences = [(moments - other.volume[:, None] * other.buoyancy) / self.solid.volume]
        if self.is_open:
            edge = (self.open_edge - self.solid.centre).T
            lowest = [(axes[:, 2] @ edge).min(axis=1) for axes in sides]
            differences.append(lowest[0] - lowest[1])
        return all(self.is_negligible(np.abs(each).max()) for each in differences)

    def is_negligible(self, distance: float) -> bool:
        return bool(abs(distance) <= _SYMMETRY * self.size)

    def _check_for_folds(self) -> None:
        """Compares the area that sections add up to with the area that they cover."""
        total, twice, segments = 0.0, {}, 0
        # In steps of the golden ratio, the stations are evenly spread wherever the count stops.
        for share in (0.5 + 0.618034 * np.arange(_FOLD_STATIONS)) % 1:
            x = float(self.low[0] + share * (self.high[0] - self.low[0]))
            section = self.stations.at(x)
            points = (section.points - self.solid.centre)[:, :, 1:]
            outlines = [points[loop, 0] for loop in section.loops()]
            inside = CrossSection(outlines).area()
            # A lid is only a fan, and may well dip through the skin.
            outside = CrossSection([each[::-1].copy() for each in outlines]).area() * self.is_open
            twice[x] = abs(swept_areas(points).sum() - inside + outside)
            total, segments = total + inside, segments + len(points)
            if segments > _FOLD_SEGMENTS:
                break
        share = sum(twice.values()) / total if total else 0.0
        cause = (
            f"the surface passes through itself near x = {max(twice, key=twice.__getitem__):.3g} m"
            f", so that about {share:.2%} of the volume is miscounted"
        )
        if share > _FOLD_REFUSED:
            raise ShapeError(f"{cause}; trim the surfaces, or export each body as a solid")
        if share > _FOLD_NOTED:
            self.repairs.append(cause)


def _size_of(triangles: Floats) -> float:
    if not len(triangles):
        raise ShapeError("it has no triangles")
    if not np.isfinite(triangles).all():
        raise ShapeError("a coordinate is not a finite number")
    extent = np.array([np.ptp(triangles[:, :, axis]) for axis in range(3)])
    size = float(extent.max())
    if not LEAST_SIZE <= size <= GREATEST_SIZE:
        raise ShapeError(
            f"it would measure {size:.6g} m, and a hull is from {LEAST_SIZE:g} to "
            f"{GREATEST_SIZE:g} m; state its units, such as mm"
        )
    if np.abs(triangles[0]).max() > _FARTHEST:
        raise ShapeError(f"it lies over {_FARTHEST:,.0f} m from its origin")
    area = np.linalg.norm(area_vectors(triangles), axis=1).sum()
    if area > _MOST_SKIN * 2 * (extent @ np.roll(extent, 1)) + 1e-9:
        raise ShapeError(
            f"its faces have over {_MOST_SKIN} times the area of a box round them; "
            "export only the watertight skin"
        )
    return size
