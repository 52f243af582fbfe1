"""Bodies that reach into each other, such as a keel pushed into a hull, become one solid."""

import numpy as np
from manifold3d import Error, Manifold, Mesh64, OpType

from compliance.naval.hull.errors import ShapeError, place
from compliance.naval.hull.seams import SAME_POINT
from compliance.naval.hull.surface import Surface
from compliance.naval.hull.topology import Indices, area_vectors, connected, half_edges, numbered

MAX_BODIES = 200


def unite(surface: Surface, size: float) -> tuple[Surface, float]:
    """The union of the bodies, and the volume that they had in common."""
    count = int(surface.body.max()) + 1
    if count > MAX_BODIES:
        raise ShapeError(
            f"it falls into {count:,} separate pieces, and the limit is {MAX_BODIES}; "
            "export only the watertight skin, with its surfaces joined"
        )
    members = [np.flatnonzero(surface.body == body) for body in range(count)]
    if count == 1 or not _any_touch(surface, members, size * SAME_POINT):
        return surface, 0.0
    solids = [_solid(surface, each) for each in members]
    union = Manifold.batch_boolean(solids, OpType.Add)
    overlap = sum(solid.volume() for solid in solids) - union.volume()
    # A space that the bodies shut in between them is as buoyant as they are.
    shells = union.decompose()
    if len(outer := [shell for shell in shells if shell.volume() > 0]) < len(shells):
        union = Manifold.batch_boolean(outer, OpType.Add)
    mesh = union.to_mesh64()
    vertices, faces = np.array(mesh.vert_properties), np.array(mesh.tri_verts, np.intp)
    # What is left of a lid outside every other body is still an opening.
    is_lid = surface.is_lid[np.array(mesh.face_id, np.intp)]
    is_lid &= np.linalg.norm(area_vectors(vertices[faces]), axis=1) > (size * SAME_POINT) ** 2
    body = numbered(connected(len(vertices), *half_edges(faces))[faces[:, 0]])
    is_real = overlap > SAME_POINT * union.volume()
    return Surface(vertices, faces, is_lid, body), overlap if is_real else 0.0


def _any_touch(surface: Surface, members: list[Indices], slack: float) -> bool:
    corners = (surface.vertices[surface.faces[each].ravel()] for each in members)
    low, high = np.array([(each.min(0), each.max(0)) for each in corners]).transpose(1, 0, 2)
    reaches = (low[:, None] <= high[None] + slack).all(axis=2)
    return bool((reaches & reaches.T).sum() > len(members))


def _solid(surface: Surface, members: Indices) -> Manifold:
    used, faces = np.unique(surface.faces[members], return_inverse=True)
    vertices = surface.vertices[used]
    corners = faces.reshape(-1, 3).astype(np.uint64)
    solid = Manifold(Mesh64(vertices, corners, face_id=members.astype(np.uint64)))
    if solid.status() != Error.NoError:
        raise ShapeError(
            f"the body round {place(*vertices.mean(axis=0))} may overlap another and cannot be "
            "joined to it; unite the bodies before exporting them"
        )
    return solid
