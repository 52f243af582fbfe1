"""Tells a hull's file by its first bytes or its name, without loading what reads it."""

import re
import zlib
from pathlib import PurePosixPath

from compliance.vessel.reading.limits import MAX_HULL_BYTES, Unreadable, too_large

SNIFFED = 2000
GZIP_SIGNATURE = b"\x1f\x8b\x08"

_CAD = {
    "Rhino": re.compile(rb"3D Geometry File Format "),
    "STEP": re.compile(rb"(?:\xef\xbb\xbf)?\s*ISO-10303-21\s*;"),
    "IGES": re.compile(rb"(?:\xef\xbb\xbf)?[^\0\r\n]{72}S[ 0]{6}1"),
}
_AS_MESH = "export the hull as STL or OBJ"
_AS_SURFACES = "export the hull as STL or OBJ, or as STEP"
_OTHERS = {
    ".fbm .ftm .fef .part": ("a FreeShip or DELFTship model", f"{_AS_MESH}, or its offsets"),
    ".msd .hmd": ("a Maxsurf design", f"{_AS_MESH}, or as IGES or Rhino 3dm"),
    ".ms2": ("a MultiSurf model", f"{_AS_MESH}, or as IGES"),
    ".hul .hud": ("a Hulls or Hullform model", f"{_AS_MESH}, or its offsets"),
    ".geo": ("a PolyCAD model", f"{_AS_MESH}, or as IGES"),
    ".db": ("a NAPA project", f"{_AS_MESH}, or as IGES"),
    ".hyd .shcp .off .oft": (
        "a table of sections in a program's own format",
        f"{_AS_MESH}, or its offsets as x, y and z",
    ),
    ".gdf": (
        "a WAMIT panel file, which as a rule ends at the waterline",
        "export the whole hull as STL or OBJ",
    ),
    ".wrl .vrml .x3d": ("a VRML or X3D scene", _AS_MESH),
    ".ply": ("a PLY mesh", _AS_MESH),
    ".3mf .amf": ("a model for 3D printing", _AS_MESH),
    ".glb .gltf": ("a glTF scene", _AS_MESH),
    ".fbx .dae .3ds .blend .usd .usdz .vtk .vtp .msh": (
        "a scene or a mesh of another program",
        _AS_MESH,
    ),
    ".skp": ("a SketchUp model", _AS_MESH),
    ".dxf .dwg": ("an AutoCAD drawing", _AS_SURFACES),
    ".sldprt .sldasm": ("a SolidWorks model", _AS_SURFACES),
    ".x_t .x_b .sat .sab .jt .brep": ("a solid in a CAD kernel's own format", _AS_SURFACES),
    ".ipt .iam .f3d .catpart .catproduct .prt .fcstd": ("a CAD program's own model", _AS_SURFACES),
}
_BY_SUFFIX = {suffix: what for suffixes, what in _OTHERS.items() for suffix in suffixes.split()}
_BY_START = {b"#VRML": ".wrl", b"ply\n": ".ply", b"ply\r": ".ply", b"glTF": ".glb"}
_BY_START |= {b"FREE!ship": ".fbm", b"\t\0\0\0FREE!ship": ".fbm", b"AC10": ".dwg"}


def cad_format(data: bytes) -> str | None:
    """Also of the start of a file, and of one that is gzipped."""
    start = data[:SNIFFED]
    if start.startswith(GZIP_SIGNATURE):
        try:
            start = zlib.decompressobj(31).decompress(start, SNIFFED)
        except zlib.error:
            return None
    return next((name for name, pattern in _CAD.items() if pattern.match(start)), None)


def other_format(data: bytes, filename: str) -> str | None:
    """Why a file in a known format is not read, and what to do."""
    marked = next((suffix for start, suffix in _BY_START.items() if data.startswith(start)), None)
    suffix = marked or PurePosixPath(filename).suffix.lower()
    if data.startswith(b"PK") and suffix == ".zip":
        return "it is a zip archive: unpack it first"
    if suffix in (".3dm", ".step", ".stp", ".iges", ".igs"):
        return f"it does not begin as a {suffix} file does; save it again, or {_AS_MESH}"
    if suffix not in _BY_SUFFIX:
        return None
    what, cure = _BY_SUFFIX[suffix]
    return f"it is {what} ({suffix}), and that format is not read; {cure}"


def unzipped(data: bytes) -> bytes:
    unpacker = zlib.decompressobj(31)
    try:
        whole = unpacker.decompress(data, MAX_HULL_BYTES + 1)
    except zlib.error:
        raise Unreadable("it is compressed with gzip, but damaged") from None
    if len(whole) > MAX_HULL_BYTES:
        raise too_large("the unpacked file", MAX_HULL_BYTES)
    if not unpacker.eof:
        raise Unreadable("it is compressed with gzip, but cut short")
    if unpacker.unused_data.strip(b"\0") or whole.startswith(GZIP_SIGNATURE):
        raise Unreadable("it holds several compressed parts: unpack it first")
    return whole
