"""Hulls made of triangles (triangle, corner, axis), and the files that hold them."""

import base64

import numpy as np
from manifold3d import triangulate

from compliance.functions import hull as functions
from compliance.functions.hull_model import HullModel, build_hull
from compliance.vessel.reading.meshes import HullFile


def grid(points):
    """Two triangles for each cell of a grid of points."""
    a, b, c, d = points[:-1, :-1], points[:-1, 1:], points[1:, 1:], points[1:, :-1]
    return np.concatenate([np.stack(t, axis=2).reshape(-1, 3, 3) for t in ((a, b, c), (a, c, d))])


def prism(section, length=10.0, aft=0.0):
    """`section` lists (y, z) anticlockwise, with y to the right."""
    section = np.array(section, float)
    ends = [np.column_stack([np.full(len(section), x), section]) for x in (aft, aft + length)]
    faces = triangulate([section])
    sides = grid(np.stack([np.vstack([end, end[:1]]) for end in ends]))
    return np.concatenate([sides, ends[0][faces][:, ::-1], ends[1][faces]])


def rectangle(beam=3.0, depth=2.0, y=0.0, z=0.0):
    port, starboard = y - beam / 2, y + beam / 2
    return [(port, z), (starboard, z), (starboard, z + depth), (port, z + depth)]


def box(length=10.0, beam=3.0, depth=2.0, x=0.0, y=0.0, z=0.0):
    return prism(rectangle(beam, depth, y, z), length, x)


def without(triangles, axis, value):
    """Takes away the faces that lie in one plane."""
    return triangles[~np.isclose(triangles[:, :, axis], value).all(axis=1)]


def subdivided(triangles):
    a, b, c = triangles.transpose(1, 0, 2)
    ab, bc, ca = (a + b) / 2, (b + c) / 2, (c + a) / 2
    quarters = ((a, ab, ca), (ab, b, bc), (ca, bc, c), (ab, bc, ca))
    return np.concatenate([np.stack(each, axis=1) for each in quarters])


def mirrored(half):
    return np.concatenate([half, half[:, ::-1] * [1, -1, 1]])


def wigley(stations=61, waterlines=21, length=10.0, beam=2.0, draught=0.625, depth=1.25):
    """y = B/2 · (1 − ξ²)(1 − ζ²) under the waterline, with upright sides and a flat deck above."""
    x, z = np.meshgrid(
        np.linspace(0, length, stations),
        [*np.linspace(0, draught, waterlines), depth, depth],
        indexing="ij",
    )
    y = beam / 2 * (1 - (2 * x / length - 1) ** 2) * (1 - np.minimum(z / draught - 1, 0) ** 2)
    y[:, -1] = 0
    half = grid(np.stack([x, y, z], axis=2))
    return mirrored(without(half, 1, 0))


def yacht(triangles=3000):
    """A 10 m round-bilged hull with a transom, sheer, rocker and a cambered deck."""
    around = max(round((triangles / 8) ** 0.5), 6)
    along = np.linspace(0, 1, round(triangles / (4 * around)))[:, None]
    half_beam = 0.04 + 1.56 * np.sin(np.pi * (0.27 + 0.73 * along)) ** 0.8 * (along < 1)
    keel, sheer = 2.2 * (along - 0.47) ** 2, 1.5 + 0.35 * along**2
    turn = np.linspace(0, np.pi / 2, around - around // 4 + 1)
    inward = np.linspace(1, 0, around // 4 + 1)[1:]
    y = half_beam * np.append(np.sin(turn) ** 0.75, inward)
    side = sheer - (sheer - keel) * np.cos(turn).clip(0) ** 0.75
    z = np.hstack([side, sheer + 0.06 * half_beam * (1 - inward**2)])
    points = np.stack([np.broadcast_to(10 * along, y.shape), y, z], axis=2)
    ends = [each[None].copy() for each in (points[0], points[-1])]
    for end in ends:
        end[:] = [end[0, 0, 0], 0, end[0, :, 2].mean()]
    half = grid(np.concatenate([ends[0], points, ends[1]]))
    return mirrored(half[(half != np.roll(half, 1, axis=1)).any(axis=2).all(axis=1)])


def binary_stl(triangles, header=b"hull"):
    facets = np.zeros(len(triangles), [("n", "<f4", 3), ("v", "<f4", (3, 3)), ("a", "<u2")])
    facets["v"] = triangles
    return header.ljust(80, b"\0") + len(triangles).to_bytes(4, "little") + facets.tobytes()


def text_stl(triangles):
    lines = ["solid hull"]
    for triangle in triangles.tolist():
        corners = [f"    vertex {x!r} {y!r} {z!r}" for x, y, z in triangle]
        lines += ["facet normal 0 0 0", "  outer loop", *corners, "  endloop", "endfacet"]
    return "\n".join([*lines, "endsolid hull\n"]).encode()


def geometry(data, filename="hull.stl", **options):
    """A vessel's `hull.geometry`, as it stands once its file has been read."""
    return {"filename": filename, "content_base64": base64.b64encode(data).decode(), **options}


def afloat(triangles, volume, centre, **options):
    """The mesh as formulas see it, displacing `volume` of fresh water."""
    model = HullModel(build_hull(HullFile(np.asarray(triangles, float), ""), **options), "")
    return functions.afloat(model, volume * 1000.0, *map(float, centre), 1000.0)
