"""Tables of offsets."""

from compliance.vessel.meshes.common import HullFile


def read_offsets(data: bytes, filename: str, units: str | None) -> HullFile:
    raise ValueError("it is not STL or OBJ")
