"""A hull from CAD goes into the vessel as the mesh that was made of it.

A stored vessel then gives the same result with another version of the mesher, or with none.
"""

import base64
import binascii
import hashlib
from collections.abc import Mapping
from typing import Any

from compliance.vessel.quantities.units import convert
from compliance.vessel.reading.formats.hull_formats import SNIFFED, cad_format
from compliance.vessel.reading.limits import Unreadable
from compliance.vessel.reading.references import SourceFile
from compliance.vessel.spelling import fold


def with_cad_meshed(
    geometry: Mapping[Any, Any], pointer: str, sources: list[SourceFile]
) -> Mapping[Any, Any]:
    """Any other geometry is left as it is. The meshing is recorded in `sources`."""
    content, name = geometry.get("content_base64"), str(geometry.get("filename") or "hull")[:200]
    try:
        start = "".join(content[: 3 * SNIFFED].split()) if isinstance(content, str) else ""
        if not cad_format(base64.b64decode(start[: len(start) // 4 * 4])):
            return geometry
        data = base64.b64decode(str(content))
    except (binascii.Error, ValueError):
        return geometry  # refused when the hull is built
    from compliance.vessel.reading.meshes import read_hull_file
    from compliance.vessel.reading.meshes.stl import as_binary_stl

    key = next((each for each in geometry if fold(str(each)) == "units"), "units")
    try:
        hull = read_hull_file(data, name, fold(str(geometry.get(key) or "")) or None)
    except ValueError as error:
        raise Unreadable(f"{name}: {error}") from None
    if not sources or sources[-1]["pointer"] != pointer:
        digest = f"sha256:{hashlib.sha256(data).hexdigest()}"
        sources.append(
            SourceFile(pointer=pointer, file=name, digest=digest, read_as="", not_read=[])
        )
    sources[-1].update({"read_as": hull.read_as, "not_read": list(hull.not_read)})
    mesh = base64.b64encode(as_binary_stl(hull.points / convert(1, hull.unit, "m"))).decode()
    rest = {each: value for each, value in geometry.items() if each != key}
    return rest | {"filename": f"{name}.stl", "content_base64": mesh, "units": hull.unit}
