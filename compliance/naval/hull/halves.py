"""Half hulls: telling one, and completing it about the centreplane y = 0."""

import numpy as np

from compliance.naval.hull.errors import ShapeError
from compliance.naval.hull.seams import WIDEST_CRACK
from compliance.naval.hull.topology import Floats, Indices, free_sides, half_edges


def _is_one_sided(vertices: Floats, size: float) -> bool:
    return bool(min(vertices[:, 1].max(), -vertices[:, 1].min()) <= size * WIDEST_CRACK)


def is_half(vertices: Floats, faces: Indices, size: float) -> bool:
    """Whether the mesh lies to one side of the centreplane, and is open along it lowest of all.

    A whole open hull that merely touches y = 0 has another edge as low, on its far side.
    """
    if not _is_one_sided(vertices, size):
        return False
    edges = vertices[np.column_stack(half_edges(faces))[free_sides(faces)]]
    on_plane = (np.abs(edges[:, :, 1]) <= size * WIDEST_CRACK).all(axis=1)
    lowest_on, lowest_off = (
        edges[each, :, 2].min(initial=np.inf) for each in (on_plane, ~on_plane)
    )
    return bool(lowest_on < lowest_off - size * WIDEST_CRACK)


def mirror(vertices: Floats, faces: Indices, size: float) -> tuple[Floats, Indices]:
    if not _is_one_sided(vertices, size):
        raise ShapeError(
            f"it is given as a half hull, but reaches from y = {vertices[:, 1].min():.4g} m "
            f"to {vertices[:, 1].max():.4g} m, on both sides of the centreplane"
        )
    on_plane = np.abs(vertices[:, 1]) <= size * WIDEST_CRACK
    vertices = vertices.copy()
    vertices[on_plane, 1] = 0
    faces = faces[~on_plane[faces].all(axis=1)]
    twin = np.arange(len(vertices)) + np.where(on_plane, 0, len(vertices))
    return (
        np.concatenate([vertices, vertices * [1, -1, 1]]),
        np.concatenate([faces, twin[faces[:, ::-1]]]),
    )
