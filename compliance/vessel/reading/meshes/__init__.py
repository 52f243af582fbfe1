"""Reading a hull's file. Importing this imports numpy."""

import re
from pathlib import PurePosixPath

from compliance.vessel.reading.formats.decoding import is_workbook
from compliance.vessel.reading.formats.hull_formats import (
    GZIP_SIGNATURE,
    cad_format,
    other_format,
    unzipped,
)
from compliance.vessel.reading.limits import MAX_HULL_BYTES, too_large
from compliance.vessel.reading.meshes.cad import read_cad
from compliance.vessel.reading.meshes.common import HullFile, plain_text
from compliance.vessel.reading.meshes.ghs import is_ghs, read_ghs
from compliance.vessel.reading.meshes.obj import read_obj
from compliance.vessel.reading.meshes.offsets import read_offsets
from compliance.vessel.reading.meshes.stl import is_binary_stl, read_binary_stl, read_text_stl

__all__ = ["HullFile", "read_hull_file"]

_TABLES = (".csv", ".tsv", ".xlsx")
_GHS = (".gf", ".gf1", ".gft")
_FACET = re.compile(r"^\s{0,80}(facet\s+normal|outer\s+loop)\b", re.I | re.M)
_VERTEX = re.compile(r"^[ \t]{0,80}v[ \t]+[-+.\d]", re.M)


def read_hull_file(data: bytes, filename: str, units: str | None) -> HullFile:
    """The content tells the format, and the name settles a doubt. Raises ValueError."""
    if len(data) > MAX_HULL_BYTES:
        raise too_large("the file", MAX_HULL_BYTES)
    if data.startswith(GZIP_SIGNATURE) and not is_binary_stl(data):
        data, filename = unzipped(data), re.sub(r"(?i)\.gz$", "", filename)
    if not data.strip():
        raise ValueError("it is empty")
    if is_binary_stl(data):
        return read_binary_stl(data, units)
    if kind := cad_format(data):
        return read_cad(data, kind, units)
    try:
        return _read(data, PurePosixPath(filename).suffix.lower(), units)
    except ValueError as error:
        raise ValueError(other_format(data, filename) or str(error)) from None


def _read(data: bytes, suffix: str, units: str | None) -> HullFile:
    if suffix in _TABLES or is_workbook(data):
        return read_offsets(data, units)
    text = plain_text(data)
    if text is None:
        return read_binary_stl(data, units)
    if _FACET.search(text, 0, 100_000):
        return read_text_stl(text, units)
    if suffix == ".obj" or _VERTEX.search(text, 0, 100_000):
        return read_obj(text, units)
    if is_ghs(text) or (suffix in _GHS and "\n*" in text):
        return read_ghs(text, units)
    if suffix == ".stl":
        raise ValueError("it is not an STL file: it has no facets")
    return read_offsets(data, units)
