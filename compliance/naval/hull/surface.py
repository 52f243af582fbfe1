"""A closed, outward-facing mesh, and the lids that close an open one."""

from dataclasses import dataclass

import numpy as np

from compliance.naval.hull.topology import (
    Flags,
    Floats,
    Indices,
    connected,
    half_edges,
    numbered,
    uncancelled,
)


@dataclass(frozen=True)
class Surface:
    """A lid stays within the edge that it closes, so it is dry for as long as that edge is."""

    vertices: Floats
    faces: Indices
    is_lid: Flags  # of each face
    body: Indices  # of each face

    @property
    def triangles(self) -> Floats:
        return self.vertices[self.faces]


def with_lids(vertices: Floats, faces: Indices, body: Indices) -> Surface:
    """Gives each body its own vertices, and a fan of triangles over each of its openings."""
    if body.any():
        used, own = np.unique(body[:, None] * len(vertices) + faces, return_inverse=True)
    else:  # the same without a sort
        is_used = np.bincount(faces.ravel()) > 0
        used, own = np.flatnonzero(is_used), (np.cumsum(is_used) - 1)[faces]
    owner, points, faces = used // len(vertices), vertices[used % len(vertices)], own.reshape(-1, 3)
    starts, ends = uncancelled(*half_edges(faces))
    opening = numbered(connected(len(points), starts, ends)[starts])
    middles = (points[starts] + points[ends]) / 2
    lengths = np.linalg.norm(points[ends] - points[starts], axis=1)
    sums = np.column_stack([np.bincount(opening, lengths * along) for along in middles.T])
    centres = sums / np.bincount(opening, lengths)[:, None]
    lids = np.column_stack([len(points) + opening, ends, starts])
    return Surface(
        np.concatenate([points, centres]),
        np.concatenate([faces, lids]),
        np.arange(len(faces) + len(lids)) >= len(faces),
        np.concatenate([body, owner[starts]]),
    )
