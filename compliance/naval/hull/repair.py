"""From triangles as a file holds them to one solid, with an account of every change."""

import numpy as np

from compliance.naval.hull.butts import with_butts_closed
from compliance.naval.hull.errors import ShapeError, place
from compliance.naval.hull.halves import is_half, mirror
from compliance.naval.hull.overlaps import unite
from compliance.naval.hull.seams import SAME_POINT, WIDEST_CRACK, close_cracks, weld
from compliance.naval.hull.surface import Surface, with_lids
from compliance.naval.hull.topology import (
    Flags,
    Floats,
    Indices,
    area_vectors,
    cone_volumes,
    connected,
    edge_keys,
    half_edges,
    numbered,
)

_NO_VOLUME = "its faces enclose no volume"
_SPECK = 5 * WIDEST_CRACK  # of the hull's size


def repair(
    triangles: Floats, size: float, half: bool | None, *, is_thorough: bool = True
) -> tuple[Surface, list[str]]:
    """`half` says whether to mirror the mesh; with None, the mesh tells.

    Specks and butts are mended only if `is_thorough`.
    """
    notes = []
    vertices, faces = weld(triangles, size)
    distinct = _distinct(faces)
    if repeated := len(faces) - len(distinct):
        notes.append(f"left out {_some(repeated, 'repeated triangle')}")
    vertices, faces, closed = close_cracks(vertices, distinct, size)
    if closed:
        widest = size * WIDEST_CRACK * 1000
        notes.append(f"closed cracks under {widest:.2g} mm wide along {_some(closed, 'edge')}")
    if is_thorough and (specks := _specks(vertices, faces, size)).any():
        where = place(*vertices[faces[specks][0, 0]])
        notes.append(
            f"left out stray specks under {size * _SPECK * 1000:.2g} mm across, as at {where}"
        )
        faces = faces[~specks]
    if half is None and is_half(vertices, faces, size):
        half = True
        notes.append("took the mesh for a half hull and mirrored it about y = 0")
    if half:
        vertices, faces = mirror(vertices, faces, size)
    if not len(faces):
        raise ShapeError(_NO_VOLUME)

    faces, patch, reversed_, is_sheet = _face_outwards(vertices, faces, size)
    if is_sheet.all():
        raise ShapeError(_NO_VOLUME)
    if count := int(reversed_[~is_sheet].sum()):
        notes.append(f"turned {_some(count, 'reversed face')} of {len(faces):,} to face outwards")
    if count := int(is_sheet.sum()):
        notes.append(f"left out {_some(count, 'triangle')} of flat sheets that enclose nothing")
        faces, patch = faces[~is_sheet], patch[~is_sheet]

    surface = with_lids(vertices, faces, _bodies(faces, patch))
    surface, butts = with_butts_closed(surface, size) if is_thorough else (surface, 0)
    if butts:
        notes.append(f"closed {_some(butts, 'open end')} lying against another body")
    surface, overlap = unite(surface, size)
    if overlap:
        notes.append(f"joined overlapping bodies, so that {overlap:.3g} m³ is not counted twice")
    return surface, notes


def _some(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def _distinct(faces: Indices) -> Indices:
    corners = np.sort(faces, axis=1)
    keys = corners[:, 0] << 42 | corners[:, 1] << 21 | corners[:, 2]
    return faces[np.sort(np.unique(keys, return_index=True)[1])]


def _specks(vertices: Floats, faces: Indices, size: float) -> Flags:
    """The faces of loose pieces that are too small to be any part of a hull."""
    piece = connected(len(vertices), *half_edges(faces))
    far = np.linalg.norm(vertices - vertices[piece], axis=1) > size * _SPECK
    is_speck: Flags = np.bincount(piece, far)[piece[faces[:, 0]]] == 0
    return is_speck


def _face_outwards(
    vertices: Floats, faces: Indices, size: float
) -> tuple[Indices, Indices, Flags, Flags]:
    """The faces put right; and of each its patch, and whether it was reversed or is of a sheet."""
    patch, reversed_ = _patches(vertices, faces)
    faces = np.where(reversed_[:, None], faces[:, ::-1], faces)
    closed = with_lids(vertices - vertices.mean(axis=0), faces, patch)
    triangles = closed.triangles
    volumes = np.bincount(closed.body, cone_volumes(triangles))
    areas = np.bincount(closed.body, np.linalg.norm(area_vectors(triangles), axis=1))
    is_inside_out = (volumes < 0)[patch]
    faces = np.where(is_inside_out[:, None], faces[:, ::-1], faces)
    is_sheet = np.abs(volumes) <= areas * size * SAME_POINT
    return faces, patch, reversed_ ^ is_inside_out, is_sheet[patch]


def _patches(vertices: Floats, faces: Indices) -> tuple[Indices, Flags]:
    """Patches of faces that meet in twos, and the faces to turn so that each patch agrees."""
    starts, ends = half_edges(faces)
    keys = edge_keys(starts, ends)
    order = np.argsort(keys)
    firsts = np.flatnonzero(np.diff(keys[order], prepend=-1))
    firsts = firsts[np.diff(firsts, append=len(keys)) == 2]
    one, other = order[firsts], order[firsts + 1]
    # Node 2·f is face f as given, and 2·f + 1 is the same face turned over.
    here, there = one // 3 * 2, other // 3 * 2 + (starts[one] == starts[other])
    root = connected(2 * len(faces), np.append(here, here ^ 1), np.append(there, there ^ 1))
    if (twisted := root[::2] == root[1::2]).any():
        raise ShapeError(
            f"its faces round {place(*vertices[faces[twisted]].mean(axis=(0, 1)))} are so twisted "
            "together that they have no inside and outside"
        )
    return numbered(root[::2] // 2), root[::2] % 2 == 1


def _bodies(faces: Indices, patch: Indices) -> Indices:
    """Patches that end at the same edge, as on the two sides of a bulkhead, are of one body."""
    if (patch == patch[0]).all():
        return np.zeros_like(patch)
    starts, ends = half_edges(faces)
    count = int(patch.max()) + 1
    edge = numbered(edge_keys(starts, ends))
    uses, use = np.unique(edge * count + np.repeat(patch, 3), return_inverse=True)
    edge, owner = np.divmod(uses[np.bincount(use, np.sign(ends - starts)) != 0], count)
    shared = edge[1:] == edge[:-1]
    return numbered(connected(count, owner[1:][shared], owner[:-1][shared])[patch])
