"""A body whose open end butts against another, as a keel's root does against the bottom."""

from dataclasses import replace

import numpy as np

from compliance.naval.hull.seams import WIDEST_CRACK
from compliance.naval.hull.surface import Surface
from compliance.naval.hull.topology import Flags, Floats, area_vectors

_MOST_OPENINGS = 50
_POINTS_TRIED = 48
_ASIDE = np.array([1.3e-9, 0.7e-9, 0])  # so that no ray runs along an edge


def with_butts_closed(surface: Surface, size: float) -> tuple[Surface, int]:
    """Pushes each such end across its gap, so that uniting the bodies closes it. Also their count.

    A gap is crossed only if it is no wider than the cracks that are closed.
    """
    lids = np.flatnonzero(surface.is_lid)
    centres = np.unique(surface.faces[lids, 0])
    if not surface.body.any() or len(centres) > _MOST_OPENINGS:
        return surface, 0
    vertices, triangles, count = surface.vertices.copy(), surface.triangles, 0
    for centre in centres:
        lid = lids[surface.faces[lids, 0] == centre]
        outward = area_vectors(triangles[lid]).sum(axis=0)
        push = outward * size * WIDEST_CRACK / (np.linalg.norm(outward) or np.inf)
        rim = np.unique(surface.faces[lid])
        tried = surface.vertices[[centre, *rim[:: len(rim) // _POINTS_TRIED + 1]]]
        others = triangles[surface.body != surface.body[lid[0]]]
        if (
            _are_inside(tried + push, others, size).all()
            and not _are_inside(tried - push / 1000, others, size).all()
        ):
            vertices[rim] += push
            count += 1
    return replace(surface, vertices=vertices), count


def _are_inside(points: Floats, triangles: Floats, size: float) -> Flags:
    """By the faces that a ray straight up leaves through, less those that it enters by."""
    points = points + _ASIDE * size
    low, high = triangles.min(axis=1), triangles.max(axis=1)
    near = (
        (low[:, :2] <= points[:, :2].max(axis=0)) & (high[:, :2] >= points[:, :2].min(axis=0))
    ).all(axis=1)
    low, high, triangles = low[near, :2], high[near, :2], triangles[near]
    inside = np.zeros(len(points), bool)
    for index, point in enumerate(points):
        corners = triangles[((low <= point[:2]) & (high >= point[:2])).all(axis=1)] - point
        following = np.roll(corners, -1, axis=1)
        sides = corners[:, :, 0] * following[:, :, 1] - corners[:, :, 1] * following[:, :, 0]
        facing = (sides > 0).all(axis=1).astype(int) - (sides < 0).all(axis=1)
        is_above = (np.roll(sides, -1, axis=1) * corners[:, :, 2]).sum(axis=1) * facing > 0
        inside[index] = facing[is_above].sum() > 0
        if not inside[index]:
            break
    return inside
