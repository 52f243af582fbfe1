"""The part of a closed mesh that is under water, for many waterplanes at once.

Each wet triangle is the base of a cone whose apex lies in the waterplane, so the waterplane itself
adds nothing. Triangles are kept in small clusters with their sums made in advance, and only the
clusters that a plane passes through are opened: about √n of n triangles.
"""

from dataclasses import dataclass
from typing import Protocol

import numpy as np

from compliance.naval.hull.topology import Floats, Indices, area_vectors

# Triangles opened in one go: enough to spread numpy's overhead, few enough to stay in the cache.
_BATCH = 16_384
_PLANES_AT_ONCE = 64
# By which corners are wet (a bit for each): the corner that is alone on its side of the water.
_LONE_CORNER = np.array([0, 0, 1, 2, 2, 1, 0, 0])
_IS_MOSTLY_WET = np.array([0, 0, 0, 1, 0, 1, 1, 1], float)


def water_axes(heels: Floats, trims: Floats) -> Floats:
    """For each heel and trim in radians, the rows ahead, across and up, in the hull's axes."""
    sin, cos, rise, run = np.sin(heels), np.cos(heels), np.sin(trims), np.cos(trims)
    rows = [run, sin * rise, -cos * rise, np.zeros_like(sin), cos, sin, rise, -sin * run, cos * run]
    return np.array(rows).T.reshape(-1, 3, 3)


@dataclass(frozen=True)
class Immersion:
    """One row for each waterplane. Positions are from the solid's centre."""

    volume: Floats
    buoyancy: Floats  # centre of the volume: ahead, across, up
    area: Floats  # of the waterplane
    flotation: Floats  # centre of that area: ahead, across
    inertia: Floats  # ∫ ahead², ∫ across² and ∫ ahead·across over that area, about its centre
    work: int  # triangles opened

    @classmethod
    def of(cls, sums: Floats, axes: Floats, levels: Floats, work: int) -> "Immersion":
        """From the sums of `Solid.integrate`."""
        volume, area = sums[:, 0] / 3, sums[:, 4] / 2
        buoyancy = (axes @ sums[:, 1:4, None])[:, :, 0] / (4 * np.maximum(volume, 1e-30)[:, None])
        buoyancy[:, 2] += levels / 4
        flotation = sums[:, 5:7] / (6 * np.maximum(area, 1e-30)[:, None])
        shifts = flotation[:, [0, 1, 0]] * flotation[:, [0, 1, 1]]
        inertia = sums[:, 7:] / 24 - area[:, None] * shifts
        return cls(volume, buoyancy, area, flotation, inertia, work)


class Buoyant(Protocol):
    """What the solver needs of a hull, whole or holed."""

    centre: Floats
    reach: Floats
    volume: float

    def extent(self, up: Floats) -> tuple[Floats, Floats]: ...

    def immerse(self, axes: Floats, levels: Floats) -> Immersion: ...


class Solid:
    def __init__(
        self, triangles: Floats, weights: Floats | None = None, centre: Floats | None = None
    ) -> None:
        """Each triangle counts by its weight. The sums of solids with one `centre` can be added."""
        corners = np.ascontiguousarray(triangles.transpose(2, 1, 0))  # axis, corner, triangle
        low, high = corners.min(axis=(1, 2)), corners.max(axis=(1, 2))
        self.centre: Floats = (low + high) / 2 if centre is None else centre
        self.reach: Floats = (high - low) / 2
        corners = corners - self.centre[:, None, None]

        self._size = size = 8 if len(triangles) < 10_000 else 16 if len(triangles) < 100_000 else 32
        order = _in_clusters(corners.mean(axis=1), size)
        corners = corners.take(order, axis=2)
        # The last cluster is filled up with triangles that have no area.
        filler = np.broadcast_to(corners[:, :1, -1:], (3, 3, -len(triangles) % size))
        corners = np.concatenate([corners, filler], axis=2)
        normals, centroids = area_vectors(corners.T).T, corners.mean(axis=1)
        self._corners = corners.reshape(3, -1)
        self._weights = None if weights is None else np.pad(weights[order], (0, filler.shape[2]))
        if self._weights is not None:
            normals = normals * self._weights

        def by_cluster(rows: Floats) -> Floats:
            return np.ascontiguousarray(rows.reshape(len(rows), -1, size).transpose(1, 0, 2))

        # Three times a cone's volume is normal · centroid − level · (normal · up).
        self._vectors = by_cluster(np.concatenate([corners, normals[:, None]], 1).reshape(12, -1))
        self._vectors = self._vectors.reshape(-1, 3, 4 * size)
        self._offsets = (normals * centroids).sum(axis=0).reshape(-1, size)
        self._arms = by_cluster(np.concatenate([np.ones((1, centroids.shape[1])), centroids]))
        factors = np.concatenate([self._offsets[:, None], by_cluster(normals)], axis=1)
        self._sums = (factors @ self._arms.transpose(0, 2, 1)).reshape(-1, 16).T.copy()
        boxed = self._vectors[:, :, : 3 * size]
        low, high = boxed.min(axis=2).T, boxed.max(axis=2).T
        self._box_centres = np.ascontiguousarray((low + high) / 2)
        self._box_reaches = np.ascontiguousarray((high - low) / 2 * (1 + 1e-9))
        self.volume = float(self._offsets.sum() / 3)

    def extent(self, up: Floats) -> tuple[Floats, Floats]:
        """Levels just under and just over the whole solid."""
        middles, reaches = self._boxes_along(up)
        return (middles - reaches).min(axis=1), (middles + reaches).max(axis=1)

    def _boxes_along(self, up: Floats) -> tuple[Floats, Floats]:
        # Large products go through einsum: `@` would wake BLAS threads, which cost more than
        # they save here and stall on a busy machine.
        middles = np.einsum("pk,kc->pc", up, self._box_centres)
        return middles, np.einsum("pk,kc->pc", np.abs(up), self._box_reaches)

    def immerse(self, axes: Floats, levels: Floats) -> Immersion:
        """The water covers each point p with up · (p − centre) < level."""
        sums, work = self.integrate(axes, levels)
        return Immersion.of(sums, axes, levels, work)

    def integrate(self, axes: Floats, levels: Floats) -> tuple[Floats, int]:
        """Ten sums over the wet part for each waterplane, and how many triangles were opened."""
        sums, work = np.zeros((len(levels), 10)), 0
        for first in range(0, len(levels), _PLANES_AT_ONCE):
            some = slice(first, first + _PLANES_AT_ONCE)
            work += self._add_up(axes[some], levels[some], sums[some])
        return sums, work

    def _add_up(self, axes: Floats, levels: Floats, sums: Floats) -> int:
        up = np.ascontiguousarray(axes[:, 2])
        heights, reaches = self._boxes_along(up)
        heights -= levels[:, None]
        is_wet = heights < -reaches
        whole = np.einsum("pc,sc->ps", is_wet.astype(float), self._sums).reshape(-1, 4, 4)
        sums[:, :4] = whole[:, 0] - levels[:, None] * (up[:, None] @ whole[:, 1:])[:, 0]
        planes, clusters = np.nonzero((heights < reaches) & ~is_wet)
        step = _BATCH // self._size
        for first in range(0, len(planes), step):
            some = slice(first, first + step)
            self._add_opened(axes, levels, planes[some], clusters[some], sums)
        return len(planes) * self._size

    def _add_opened(
        self, axes: Floats, levels: Floats, planes: Indices, clusters: Indices, sums: Floats
    ) -> None:
        """Adds the wet part of each cluster to the row of its plane. `planes` is in order."""
        size = self._size
        level = levels.take(planes)[:, None]
        along_up = axes[:, 2:].take(planes, axis=0) @ self._vectors.take(clusters, axis=0)
        along_up = np.ascontiguousarray(along_up.reshape(-1, 4, size).transpose(1, 0, 2))
        cones = self._offsets.take(clusters, axis=0) - level * along_up[3]
        heights = (along_up[:3] - level).reshape(3, -1)
        wet = (heights < 0).view(np.uint8)
        pattern = wet[0] + 2 * wet[1] + 4 * wet[2]
        # A triangle with two wet corners counts whole here; its dry tip comes off below.
        counted = _IS_MOSTLY_WET.take(pattern)
        wet_cones = (cones * counted.reshape(-1, size))[:, :, None]
        _add_by_plane(sums[:, :4], planes, (self._arms.take(clusters, 0) @ wet_cones)[:, :, 0].T)

        cut = np.flatnonzero((pattern > 0) & (pattern < 7))
        if not len(cut):
            return
        pair = cut // size
        plane = planes.take(pair)
        lone = _LONE_CORNER.take(pattern.take(cut))
        corner = np.array([[0, 1, 2], [1, 2, 0], [2, 0, 1]]).take(lone, axis=1)
        height = heights.take(corner * heights.shape[1] + cut)
        triangle = (clusters.take(pair) - pair) * size + cut
        points = self._corners.take(corner * (self._corners.shape[1] // 3) + triangle, axis=1)
        shares = height[0] / (height[0] - height[1:])
        tip = points[:, :1]
        ends = tip + shares * (points[:, 1:] - tip)  # axis, end of the waterline, triangle
        sign = 1 - 2 * counted.take(cut)

        rows = np.empty((10, len(cut)))
        rows[0] = sign * shares[0] * shares[1] * cones.take(cut)
        rows[1:4] = rows[0] / 3 * (tip[:, 0] + ends[:, 0] + ends[:, 1])
        level_axes = axes[:, :2].reshape(-1, 6).T.take(plane, axis=1)
        u = level_axes[0] * ends[0] + level_axes[1] * ends[1] + level_axes[2] * ends[2]
        v = level_axes[4] * ends[1] + level_axes[5] * ends[2]
        if self._weights is not None:
            sign = sign * self._weights.take(triangle)
        rows[4] = swept = sign * (u[1] * v[0] - u[0] * v[1])
        u_sum, v_sum = u[0] + u[1], v[0] + v[1]
        rows[5], rows[6] = swept * u_sum, swept * v_sum
        rows[7] = 2 * swept * (u_sum * u_sum - u[0] * u[1])
        rows[8] = 2 * swept * (v_sum * v_sum - v[0] * v[1])
        rows[9] = swept * (u_sum * v_sum + u[0] * v[0] + u[1] * v[1])
        _add_by_plane(sums, plane, rows)


def _add_by_plane(sums: Floats, planes: Indices, rows: Floats) -> None:
    firsts = np.concatenate([[0], np.flatnonzero(planes[1:] != planes[:-1]) + 1])
    sums[planes[firsts]] += np.add.reduceat(rows, firsts, axis=1).T


def _in_clusters(centroids: Floats, size: int) -> Indices:
    """An order in which each run of `size` triangles lies close together.

    Runs are halved again and again across their longest side. Length counts for less, because a
    waterplane runs along the hull and passes a long cluster as easily as a short one.
    """
    count = centroids.shape[1]
    scaled = centroids * np.array([[0.15], [1.0], [1.0]])
    order = np.arange(count)
    run = size << max((count - 1) // size, 1).bit_length()
    while run > size:
        firsts, points = np.arange(0, count, run), scaled.take(order, axis=1)
        sides = np.maximum.reduceat(points, firsts, 1) - np.minimum.reduceat(points, firsts, 1)
        keys = np.full(len(firsts) * run, np.inf)
        keys[:count] = points[np.repeat(sides.argmax(axis=0), run)[:count], np.arange(count)]
        halved = np.argsort(keys.reshape(-1, run), axis=1) + firsts[:, None]
        order, run = order[halved.ravel()[:count]], run // 2
    return order
