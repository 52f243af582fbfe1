"""From a vessel's `hull.geometry` to a hull that can be floated. Importing this imports numpy."""

import base64
import binascii
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

import numpy as np

from compliance.errors import InputError
from compliance.naval.hull.errors import FloatingError
from compliance.naval.hull.floating import Floating
from compliance.naval.hull.loft import loft
from compliance.naval.hull.shape import Hull
from compliance.naval.hull.upright import Upright
from compliance.vessel.model.particulars.geometry import PROJECT_AXES, read_axes
from compliance.vessel.reading.meshes import HullFile, read_hull_file

POINTER = "/hull/geometry"
_HULLS_KEPT = 2
_WEIGHTS_KEPT = 256


class Afloat:
    """A hull with a weight aboard, and all that has been worked out for it so far."""

    def __init__(
        self, hull: Hull, mass: float, x: float, y: float, z: float, density: float
    ) -> None:
        self.hull = hull
        self.floating = Floating(hull, mass, (x, y, z), density)
        self.upright = Upright(self.floating)
        self.answers: dict[tuple[Any, ...], Any] = {}


@dataclass(eq=False)
class HullModel:
    hull: Hull
    read_as: str
    _weights: dict[tuple[float, ...], Afloat | str] = field(default_factory=dict)

    def afloat(self, *weight: float) -> Afloat:
        """Takes the mass, its x, y and z, and the water's density. Raises FloatingError."""
        found = self._weights.get(weight)
        if found is None:
            try:
                found = Afloat(self.hull, *weight)
            except FloatingError as error:
                found = str(error)
            if len(self._weights) >= _WEIGHTS_KEPT:
                self._weights = {}
            self._weights[weight] = found
        if isinstance(found, str):
            raise FloatingError(found)
        return found


def model_of(geometry: Mapping[str, Any]) -> HullModel:
    """Every pack, and every re-check of one vessel, gets the same model."""
    return _cached_model(_frozen(geometry))


def _frozen(geometry: Mapping[str, Any]) -> tuple[tuple[str, Any], ...]:
    plain = dict(geometry)
    if "offsets" in plain:
        plain["offsets"] = tuple([(row["x"], row["y"], row["z"]) for row in plain["offsets"]])
    if "shift" in plain:
        plain["shift"] = tuple(plain["shift"].get(axis, 0.0) for axis in "xyz")
    return tuple(plain.items())


@lru_cache(maxsize=_HULLS_KEPT)
def _cached_model(frozen: tuple[tuple[str, Any], ...]) -> HullModel:
    given = dict(frozen)
    filename = given.get("filename", "")
    try:
        if "offsets" in given:
            source = HullFile(np.array(given["offsets"]), "listed offsets")
        else:
            source = read_hull_file(_decoded(given["content_base64"]), filename, given.get("units"))
        options = {key: given[key] for key in ("axes", "half", "decked", "shift") if key in given}
        return HullModel(build_hull(source, **options), source.read_as)
    except ValueError as error:
        named = repr(filename[-80:]) if filename else "the hull"
        raise InputError.at(POINTER, f"{named} cannot be used: {error}") from None


def _decoded(content: str) -> bytes:
    try:
        return base64.b64decode("".join(content.split()), validate=True)
    except (binascii.Error, ValueError):
        raise ValueError("content_base64 is not base64") from None


def build_hull(
    source: HullFile,
    *,
    axes: str = PROJECT_AXES,
    half: bool | None = None,
    decked: bool | None = None,
    shift: tuple[float, float, float] = (0.0, 0.0, 0.0),
) -> Hull:
    """Raises ValueError with the cause."""
    turn = np.zeros((3, 3))
    for column, (axis, sign) in enumerate(read_axes(axes)):
        turn[column, axis] = sign
    points = source.points @ turn + shift
    if not source.is_offsets:
        if decked is not None:
            raise ValueError("`decked` is for offsets; a mesh is closed by its own deck")
        # A mirror image would otherwise be reported as inside out.
        return Hull(points if np.linalg.det(turn) > 0 else points[:, ::-1], half)
    if half is False or shift[1] or not turn[1, 1]:
        raise ValueError("offsets are half-breadths y from the centreline, and are always mirrored")
    points[:, 1] = np.abs(points[:, 1])
    return Hull(loft(points, decked=bool(decked)), half=True, lofted=True)
