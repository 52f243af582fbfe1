"""From a vessel's `hull.geometry` to a hull that can be floated. Importing this imports numpy."""

import base64
import binascii
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Any, get_args

import numpy as np

from compliance.errors import InputError
from compliance.functions.estimates import ESTIMATING
from compliance.naval.hull.errors import FloatingError
from compliance.naval.hull.floating import Floating
from compliance.naval.hull.loft import loft
from compliance.naval.hull.sense import sense_of
from compliance.naval.hull.shape import Hull
from compliance.naval.hull.stations import stations_as_labelled, stations_by_x, stations_of
from compliance.naval.hull.topology import Floats
from compliance.naval.hull.upright import Upright
from compliance.vessel.model.particulars.geometry import (
    DIRECTIONS,
    PROJECT_AXES,
    LengthUnit,
    read_axes,
)
from compliance.vessel.quantities.units import convert
from compliance.vessel.reading.meshes import HullFile, read_hull_file

POINTER = "/hull/geometry"
_HULLS_KEPT = 2
_WEIGHTS_KEPT = 256
_LEAST_SHARE = 0.015  # of its volume that a hull displaces; a light dinghy displaces twice this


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
    axes: str = PROJECT_AXES  # as the file was read
    unit: str = "m"
    not_read: tuple[str, ...] = ()
    _weights: dict[tuple[float, ...], Afloat | str] = field(default_factory=dict)

    @cached_property
    def misplacement(self) -> str:
        """How the shape lies otherwise than a hull does, and what would fit; else empty."""
        faults, turn = sense_of(self.hull.surface)
        if not faults:
            return ""
        words = {direction: word for word, direction in DIRECTIONS.items()}
        turned = _turn_of(self.axes) @ turn
        axes = ",".join(words[int(np.abs(row).argmax()), int(row.sum())] for row in turned)
        low, high = np.sort([self.hull.low @ turn, self.hull.high @ turn], axis=0)
        is_behind = {"x": low[0] < -0.05 * self.hull.size, "z": high[2] <= 1e-6}
        shift = ", ".join(f"{a}: {-low['xyz'.index(a)]:.4g}" for a in "xz" if is_behind[a])
        moved = f", with a further `shift: {{{shift}}}`" if shift else ""
        return f"{' and '.join(faults)}; `axes: {axes}` would fit{moved}"

    def scale_doubt(self, mass: float, density: float) -> str:
        """Why the shape's size is unlikely for this mass, and what would fit; else empty."""
        share = mass / density / self.hull.solid.volume
        if _LEAST_SHARE <= share <= 1:
            return ""
        unit = self.unit_scaling_by((share / 0.8) ** (1 / 3), (share / 0.03) ** (1 / 3))
        fit = f"`units: {unit}` would fit" if unit else "check the mass"
        return f"is {self.hull.size:.4g} m long, and the mass would fill {share:.1%} of it; {fit}"

    def unit_scaling_by(self, least: float, most: float) -> str | None:
        """The other unit of the file that would make the shape so many times as long."""
        others = (unit for unit in get_args(LengthUnit) if unit != self.unit)
        return next((unit for unit in others if least <= convert(1, unit, self.unit) <= most), None)

    def afloat(self, *weight: float) -> Afloat:
        """Takes the mass, its x, y and z, and the water's density. Raises FloatingError."""
        found = self._weights.get(weight)
        if found is None and ESTIMATING.get() and (like := self._at_another_height(weight)):
            found = Afloat(self.hull, *weight)  # not kept: no check may be given an estimate
            found.floating.like = like.floating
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

    def _at_another_height(self, weight: tuple[float, ...]) -> Afloat | None:
        for other, found in list(self._weights.items()):
            if isinstance(found, Afloat) and other[:3] + other[4:] == weight[:3] + weight[4:]:
                return found
        return None


def model_of(geometry: Mapping[str, Any], *, as_first_released: bool = True) -> HullModel:
    """Every pack, and every re-check of one vessel, gets the same model.

    A stored result must replay on the hull that its packs built, so the first way is kept.
    """
    return _cached_model(_frozen(geometry), as_first_released)


def _frozen(geometry: Mapping[str, Any]) -> tuple[tuple[str, Any], ...]:
    plain = dict(geometry)
    if "offsets" in plain:
        plain["offsets"] = tuple([(row["x"], row["y"], row["z"]) for row in plain["offsets"]])
    if "shift" in plain:
        plain["shift"] = tuple(plain["shift"].get(axis, 0.0) for axis in "xyz")
    return tuple(plain.items())


@lru_cache(maxsize=_HULLS_KEPT)
def _cached_model(frozen: tuple[tuple[str, Any], ...], as_first_released: bool) -> HullModel:
    given = dict(frozen)
    filename = given.get("filename", "")
    try:
        if "offsets" in given:
            source = HullFile(np.array(given["offsets"]), "listed offsets")
        else:
            source = read_hull_file(_decoded(given["content_base64"]), filename, given.get("units"))
        options = {key: given[key] for key in ("axes", "half", "decked", "shift") if key in given}
        hull = build_hull(source, **options, as_first_released=as_first_released)
        axes = given.get("axes", PROJECT_AXES)
        return HullModel(hull, source.read_as, axes, source.unit, source.not_read)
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
    as_first_released: bool = False,
) -> Hull:
    """Raises ValueError with the cause."""
    turn, is_thorough = _turn_of(axes), not as_first_released
    points = source.points @ turn + shift
    if not source.is_offsets:
        if decked is not None and not (decked and source.is_decked):
            raise ValueError("`decked` is for offsets; a mesh is closed by its own deck")
        # A mirror image would otherwise be reported as inside out.
        points = points if np.linalg.det(turn) > 0 else points[:, ::-1]
        return Hull(points, half, lofted=source.is_decked, is_thorough=is_thorough)
    if half is False or shift[1] or not turn[1, 1]:
        raise ValueError("offsets are half-breadths y from the centreline, and are always mirrored")
    points[:, 1] = np.abs(points[:, 1])
    if source.stations and turn[0, 0]:
        stations = stations_as_labelled(points, source.stations)
    else:
        stations = stations_by_x(points) if as_first_released else stations_of(points, source.lines)
    return Hull(loft(stations, decked=bool(decked)), half=True, lofted=True, is_thorough=False)


def _turn_of(axes: str) -> Floats:
    turn = np.zeros((3, 3))
    for column, (axis, sign) in enumerate(read_axes(axes)):
        turn[column, axis] = sign
    return turn
