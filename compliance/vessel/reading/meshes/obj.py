"""Wavefront OBJ: its vertices and faces. No material or other file that it names is opened."""

import re

import numpy as np
from manifold3d import triangulate
from numpy.typing import NDArray

from compliance.vessel.model.particulars.geometry import MAX_TRIANGLES
from compliance.vessel.reading.meshes.common import (
    HullFile,
    line_of,
    mesh_file,
    read_vertices,
    require_within_limit,
)

_MOST_CORNERS = 10_000
_STATEMENT = re.compile(r"^[ \t]*([vf])[ \t]([^\n#]*)", re.M)
_VERTEX = re.compile(r"^[ \t]*v[ \t]([^\n#]*)", re.M)
_FREE_FORM = re.compile(r"^[ \t]*surf[ \t]", re.M)
_CONTINUED = re.compile(r"^(?:[ \t]*[vf][ \t][^\n#]*\\\n)(?:[^\n]*\\\n)*+[^\n]*", re.M)
_TEXTURE_AND_NORMAL = re.compile(r"/\S*")


def read_obj(text: str, units: str | None) -> HullFile:
    if _FREE_FORM.search(text):
        raise ValueError("it holds NURBS surfaces; export it as a polygon mesh")
    if "\\\n" in text:
        text = _CONTINUED.sub(_on_one_line, text)
    rows: list[str] = []
    polygons: list[list[int]] = []
    count = 0
    for index, statement in enumerate(_STATEMENT.finditer(text)):
        if statement[1] == "v":
            rows.append(statement[2])
        elif corners := _corners(statement[2], len(rows)):
            polygons.append(corners)
            count += len(corners) - 2
        else:
            raise ValueError(
                f"line {line_of(text, _STATEMENT, index)}: a face needs from 3 to "
                f"{_MOST_CORNERS:,} numbers of vertices listed before it, "
                f"not {statement[2].strip()[:60]!r}"
            )
        if count > MAX_TRIANGLES:
            require_within_limit(max(count, text.count("\nf ")))
        if len(rows) > 3 * MAX_TRIANGLES:
            raise ValueError(f"it has over {3 * MAX_TRIANGLES:,} vertices, which is the limit")
    if not polygons:
        raise ValueError("it has no faces; export it as a polygon mesh")
    vertices = read_vertices(rows, text, _VERTEX, allow_more=True).clip(-1e30, 1e30)
    faces = [_of_quadrilaterals(vertices, [each for each in polygons if len(each) == 4])]
    faces += [np.array([each for each in polygons if len(each) == 3], np.intp).reshape(-1, 3)]
    faces += [_of_polygon(vertices, np.array(each)) for each in polygons if len(each) > 4]
    return mesh_file(vertices[np.concatenate(faces)], "OBJ", units)


def _on_one_line(statement: re.Match[str]) -> str:
    return statement[0].replace("\\\n", " ") + "\n" * statement[0].count("\n")


def _corners(written: str, listed: int) -> list[int]:
    """From 0, or none if they are faulty. A negative number counts back from the last vertex."""
    words = _TEXTURE_AND_NORMAL.sub("", written).split(maxsplit=_MOST_CORNERS)
    try:
        corners = [n - 1 if n > 0 else listed + n for n in map(int, words)]
    except ValueError:
        return []
    is_sound = 3 <= len(corners) <= _MOST_CORNERS and min(corners) >= 0 and max(corners) < listed
    return corners if is_sound else []


def _of_quadrilaterals(vertices: NDArray[np.float64], listed: list[list[int]]) -> NDArray[np.intp]:
    """Each is split from its first corner, unless that diagonal lies outside it."""
    quads = np.array(listed, np.intp).reshape(-1, 4)
    a, b, c, d = vertices[quads.T]
    is_outside = (np.cross(b - a, c - a) * np.cross(c - a, d - a)).sum(axis=1) < 0
    quads = np.where(is_outside[:, None], np.roll(quads, 1, axis=1), quads)
    return quads[:, [0, 1, 2, 0, 2, 3]].reshape(-1, 3)


def _of_polygon(vertices: NDArray[np.float64], corners: NDArray[np.intp]) -> NDArray[np.intp]:
    points = vertices[corners] - vertices[corners[0]]
    normal = np.cross(points, np.roll(points, -1, axis=0)).sum(axis=0)
    axis = int(np.abs(normal).argmax())
    plane = [(axis + 1) % 3, (axis + 2) % 3][:: 1 if normal[axis] > 0 else -1]
    faces: NDArray[np.intp] = corners[triangulate([np.ascontiguousarray(points[:, plane])])]
    return faces
