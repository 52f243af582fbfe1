"""Joins loose triangles into a mesh, and closes the cracks that CAD leaves between surfaces."""

import numpy as np

from compliance.naval.hull.topology import (
    Floats,
    Indices,
    connected,
    free_sides,
    half_edges,
    spans,
)

# Shares of the hull's greatest dimension.
SAME_POINT = 2.0**-20
WIDEST_CRACK = 2e-4
# Past this many pairs of an edge and a nearby vertex, the cracks are left as open edges.
_MOST_PAIRS = 4_000_000
# No hull's seams lie square to this direction, so sorting along it spreads their vertices out.
_SKEW = np.array([0.8, 0.48, 0.36])


def weld(triangles: Floats, size: float) -> tuple[Floats, Indices]:
    """Vertices and faces, with coincident corners made one."""
    corners = triangles.reshape(-1, 3)
    keys = np.zeros(len(corners), np.int64)
    for along in corners.T:
        keys = keys << 21 | np.rint((along - along.min()) / (size * SAME_POINT)).astype(np.int64)
    _, first, index = np.unique(keys, return_index=True, return_inverse=True)
    return corners[first], _without_collapsed(index.reshape(-1, 3))


def close_cracks(vertices: Floats, faces: Indices, size: float) -> tuple[Floats, Indices, int]:
    """Also gives the number of free edges that were closed."""
    before = free = free_sides(faces)
    if len(free):
        faces = _join_near_vertices(vertices, faces, free, size * WIDEST_CRACK)
        free = free_sides(faces)
    if len(free):
        vertices, faces = _split_at_junctions(vertices, faces, free, size * WIDEST_CRACK)
        free = free_sides(faces)
    return vertices, faces, max(len(before) - len(free), 0)


def _without_collapsed(faces: Indices) -> Indices:
    kept: Indices = faces[(faces != np.roll(faces, 1, axis=1)).all(axis=1)]
    return kept


def _candidates(
    vertices: Floats, rim: Indices, starts: Indices, ends: Indices, reach: float
) -> tuple[Indices, Indices]:
    """Pairs of a segment and a vertex of `rim` that may lie within `reach` of it."""
    along = vertices @ _SKEW
    rim = rim[np.argsort(along[rim])]
    first = np.searchsorted(along[rim], np.minimum(along[starts], along[ends]) - reach)
    last = np.searchsorted(along[rim], np.maximum(along[starts], along[ends]) + reach)
    segment, position = spans(first, last if (last - first).sum() <= _MOST_PAIRS else first)
    vertex = rim[position]
    for axis in vertices.T:
        a, b, here = axis[starts][segment], axis[ends][segment], axis[vertex]
        near = (here >= np.minimum(a, b) - reach) & (here <= np.maximum(a, b) + reach)
        segment, vertex = segment[near], vertex[near]
    return segment, vertex


def _join_near_vertices(vertices: Floats, faces: Indices, free: Indices, reach: float) -> Indices:
    starts, ends = (each[free] for each in half_edges(faces))
    # A vertex moves by only a part of its own edges, so that a finely divided rim does not shrink.
    allowed = np.full(len(vertices), reach)
    lengths = np.linalg.norm(vertices[ends] - vertices[starts], axis=1)
    for end in (starts, ends):
        np.minimum.at(allowed, end, lengths / 4)
    rim = np.union1d(starts, ends)
    index, other = _candidates(vertices, rim, rim, rim, reach)
    one = rim[index]
    gaps = np.linalg.norm(vertices[one] - vertices[other], axis=1)
    near = gaps <= np.minimum(allowed[one], allowed[other])
    return _without_collapsed(connected(len(vertices), one[near], other[near])[faces])


def _split_at_junctions(
    vertices: Floats, faces: Indices, free: Indices, reach: float
) -> tuple[Floats, Indices]:
    """Where a vertex lies on another face's free edge, makes it a corner of that face too."""
    starts, ends = (each[free] for each in half_edges(faces))
    edge, vertex = _candidates(vertices, np.union1d(starts, ends), starts, ends, reach)
    run = vertices[ends[edge]] - vertices[starts[edge]]
    offset = vertices[vertex] - vertices[starts[edge]]
    lengths = np.linalg.norm(run, axis=1)
    share = (offset * run).sum(axis=1) / lengths**2
    gaps = np.linalg.norm(offset - share[:, None] * run, axis=1)
    on_edge = (share > 0) & (share < 1) & (gaps <= np.minimum(reach, lengths / 10))
    on_edge &= (faces[free[edge] // 3] != vertex[:, None]).all(axis=1)
    if not on_edge.any():
        return vertices, faces
    sides = free[edge[on_edge]]
    split = np.unique(sides // 3)
    own_sides = (3 * split[:, None] + np.arange(3)).ravel()
    # Each such face becomes a fan round its centre, through its points in the order of its sides.
    places = np.concatenate([own_sides, sides])
    order = np.lexsort((np.concatenate([np.zeros(len(own_sides)), share[on_edge]]), places))
    points = np.concatenate([faces[split].ravel(), vertex[on_edge]])[order]
    fan = np.searchsorted(split, places[order] // 3)
    following = np.roll(points, -1)
    following[np.diff(fan, append=-1) != 0] = faces[split, 0]
    fans = np.column_stack([len(vertices) + fan, points, following])
    return (
        np.concatenate([vertices, vertices[faces[split]].mean(axis=1)]),
        np.concatenate([np.delete(faces, split, axis=0), _without_collapsed(fans)]),
    )
