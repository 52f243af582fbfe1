"""STL, text or binary. Its normals are not read: the order of the corners says as much."""

import re

import numpy as np
from numpy.typing import NDArray

from compliance.vessel.reading.meshes.common import (
    HullFile,
    line_of,
    mesh_file,
    read_vertices,
    require_within_limit,
)

_HEADER = 84
_FACET = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("attributes", "<u2")])
_VERTEX = re.compile(r"\n[ \t]*vertex\b([^\n]*)")
_LOOP = re.compile(r"\n[ \t]*outer[ \t]+loop")
_LOOP_OF_THREE = re.compile(r"(?:\s++vertex\b[^\n]*+){3}\s++endloop")


def _stated_count(data: bytes) -> int:
    return int.from_bytes(data[_HEADER - 4 : _HEADER], "little")


def is_binary_stl(data: bytes) -> bool:
    """By its length, since many binary files also begin with "solid"."""
    return len(data) == _HEADER + _FACET.itemsize * _stated_count(data)


def read_binary_stl(data: bytes, units: str | None) -> HullFile:
    count, held = _stated_count(data), max(len(data) - _HEADER, 0) // _FACET.itemsize
    if count != held or len(data) < _HEADER:
        raise ValueError(
            f"it is cut short, or is not STL, OBJ or a table of offsets: as a binary STL its "
            f"header promises {count:,} triangles, and it holds {held:,}"
        )
    require_within_limit(count)
    with np.errstate(invalid="ignore"):
        corners = np.frombuffer(data, _FACET, count, _HEADER)["corners"].astype(float)
    return mesh_file(corners, "binary STL", units)


def as_binary_stl(triangles: NDArray[np.float64]) -> bytes:
    facets = np.zeros(len(triangles), _FACET)
    facets["corners"] = triangles
    return bytes(_HEADER - 4) + len(triangles).to_bytes(4, "little") + facets.tobytes()


def read_text_stl(text: str, units: str | None) -> HullFile:
    text = text.lower()
    require_within_limit(text.count("vertex") // 3)
    rows = _VERTEX.findall(text)
    count = 0
    for count, loop in enumerate(_LOOP.finditer(text), 1):
        if not _LOOP_OF_THREE.match(text, loop.end()):
            raise ValueError(
                f"line {line_of(text, _LOOP, count - 1)}: a facet needs three vertices and "
                "'endloop'; is the file cut short?"
            )
    if not rows or len(rows) != 3 * count:
        raise ValueError("each facet needs 'outer loop' and three vertices, on lines of their own")
    if text.rfind("endsolid") < text.rfind("endloop"):
        raise ValueError("it does not end with 'endsolid', so it seems to be cut short")
    corners = read_vertices(rows, text, _VERTEX, allow_more=False)
    return mesh_file(corners.reshape(-1, 3, 3), "text STL", units)
