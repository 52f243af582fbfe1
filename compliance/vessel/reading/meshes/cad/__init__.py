"""Hulls from CAD: Rhino, STEP and IGES. The libraries for them are the extra `cad`."""

import json
import os
import re
import subprocess
import sys
import tempfile
from dataclasses import replace
from functools import lru_cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import numpy as np

from compliance.vessel.model.particulars.geometry import MAX_TRIANGLES
from compliance.vessel.quantities.units import convert
from compliance.vessel.reading.meshes.common import HullFile, mesh_file, require_within_limit

MESHING_SECONDS = 60

_LIBRARIES = {
    "Rhino": ["rhino3dm"],
    "STEP": ["cascadio", "trimesh"],
    "IGES": ["cascadio", "trimesh"],
}
_STEP_UNIT = re.compile(rb"\(([^;=]{0,200}LENGTH_UNIT\(\)[^;]{0,200});")
_STEP_UNITS = {"'INCH'": "in", "'FOOT'": "ft", ".MILLI.": "mm", ".CENTI.": "cm", "($,.METRE.": "m"}
_STEP_REFERENCE = re.compile(rb"DOCUMENT_FILE|EXTERNAL_IDENTIFICATION|WITH_ASSOCIATED_DOCUMENTS")
_IGES_UNIT = re.compile(rb",\d+,\dH(INCH|IN|FT|MM|CM|M),")
_IGES_REFERENCE = re.compile(rb"^ {5}416.{64}D", re.M)


@lru_cache(maxsize=2)
def read_cad(data: bytes, kind: str, units: str | None) -> HullFile:
    """`units` replaces the file's own."""
    if not all(map(find_spec, _LIBRARIES[kind])):
        raise ValueError(
            f"{kind} files need an extra: run pip install 'keelcheck[cad]', or export the hull as "
            "STL or OBJ"
        )
    own = _step_unit(data) if kind == "STEP" else _iges_unit(data) if kind == "IGES" else None
    triangles, outcome = _meshed(data, kind)
    if kind == "Rhino":
        own = outcome["unit"]
        if not (own or units):
            raise ValueError("its unit is none of mm, cm, m, in and ft: state the hull's `units`")
    elif own:
        triangles = triangles / convert(1, own, "m")
    elif units:
        raise ValueError("it states its units itself: leave `units` out")
    hull = mesh_file(triangles, kind, units or own)
    not_read = outcome.get("not_read", []) + [f"the file's own unit, {own}"] * (
        units not in (None, own) and bool(own)
    )
    return replace(hull, not_read=tuple(not_read))


def _step_unit(data: bytes) -> str | None:
    """None if its parts differ. The mesher itself converts each to metres."""
    compact = data.translate(None, b" \t\r\n").upper()
    if _STEP_REFERENCE.search(compact):
        raise ValueError("it refers to other files; export the hull as one STEP file")
    starts = (match.start() for match in re.finditer(rb"[()]LENGTH_UNIT\(\)", compact))
    stated = (_STEP_UNIT.search(compact, max(at - 200, 0), at + 250) for at in starts)
    texts = {match[1].decode("latin-1") for match in stated if match}
    units = {next((u for mark, u in _STEP_UNITS.items() if mark in text), None) for text in texts}
    imperial = units & {"in", "ft"}  # each is defined by a metric unit
    return next(iter(imperial or units)) if len(imperial or units) == 1 else None


def _iges_unit(data: bytes) -> str | None:
    if _IGES_REFERENCE.search(data):
        raise ValueError("it refers to other files; export the hull as one IGES file")
    heading = b"".join(re.findall(rb"^(.{72})G", data[:100_000], re.M)).replace(b" ", b"")
    match = _IGES_UNIT.search(heading.upper())
    return match[1].decode().lower().removesuffix("ch") if match else None


def _meshed(data: bytes, kind: str) -> tuple[Any, dict[str, Any]]:
    script = Path(__file__).with_name("mesher.py")
    command = [sys.executable, "-P", script, kind.lower(), str(MESHING_SECONDS), str(MAX_TRIANGLES)]
    with tempfile.TemporaryDirectory(prefix="keelcheck-") as name:
        folder, nowhere = Path(name), subprocess.DEVNULL
        (folder / "model").write_bytes(data)
        try:
            subprocess.run(
                list(map(str, command)),
                cwd=folder,
                env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},
                stdin=nowhere,
                stdout=nowhere,
                stderr=nowhere,
                timeout=MESHING_SECONDS,
                check=True,
            )
        except subprocess.TimeoutExpired:
            raise ValueError(
                f"meshing it takes over {MESHING_SECONDS} s, which is the limit; export only the "
                "watertight skin, or export it as STL"
            ) from None
        except subprocess.CalledProcessError:
            raise ValueError(
                f"it is damaged, or too much for the {kind} reader; export the hull as STL or OBJ"
            ) from None
        outcome = json.loads((folder / "outcome.json").read_text("ascii"))
        if "refused" in outcome:
            raise ValueError(outcome["refused"])
        require_within_limit(outcome["triangles"])
        return np.load(folder / "triangles.npy"), outcome
