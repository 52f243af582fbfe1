"""The hull's shape: a mesh file or a table of offsets, and how its coordinates are meant."""

from typing import Literal, Self

from pydantic import Field, field_validator, model_validator

from compliance.vessel.model.fields import Model, flag, optional, quantity, text

MAX_TRIANGLES = 500_000
MAX_OFFSETS = 20_000

LengthUnit = Literal["m", "cm", "mm", "ft", "in"]
PROJECT_AXES = "forward,starboard,up"
# For each way that a file's axis can point: the project's axis, and the sign along it.
DIRECTIONS = {
    "forward": (0, 1),
    "aft": (0, -1),
    "starboard": (1, 1),
    "port": (1, -1),
    "up": (2, 1),
    "down": (2, -1),
}


def read_axes(axes: str) -> list[tuple[int, int]]:
    """The project's axis and sign for each of a file's x, y and z."""
    found = [DIRECTIONS.get(word) for word in axes.lower().replace(",", " ").split()]
    directions = [each for each in found if each]
    if len(found) != 3 or len({axis for axis, _ in directions}) != 3:
        raise ValueError(
            "say where the file's x, y and z point, with one each of forward or aft, starboard "
            "or port, and up or down, such as 'aft,starboard,up'"
        )
    return directions


class Offset(Model):
    x: float | None = quantity("Position of the station", "m", -600, 600)
    y: float | None = quantity("Half-breadth", "m", 0, 100)
    z: float | None = quantity("Height", "m", -100, 100)

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        if None in (self.x, self.y, self.z):
            raise ValueError("an offset needs x, y and z")
        return self


class Shift(Model):
    x: float | None = quantity("Added to every x", "m", -1e4, 1e4)
    y: float | None = quantity("Added to every y", "m", -1e4, 1e4)
    z: float | None = quantity("Added to every z", "m", -1e4, 1e4)


class HullGeometry(Model):
    """The watertight outer skin. Name it with `file` (mesh, CAD or offsets), or list `offsets`."""

    filename: str | None = text("Name of the file; filled in from `file`", 1000)
    content_base64: str | None = optional("The file's bytes; filled in from `file`")
    offsets: list[Offset] | None = Field(
        default=None,
        description="Points of one side, station by station, in order from keel to sheer",
        min_length=4,
        max_length=MAX_OFFSETS,
    )
    units: LengthUnit | None = optional("Unit of the file; if not stated, its own or metres")
    axes: str | None = text(f"Where the x, y and z point; '{PROJECT_AXES}' if not stated", 60)
    shift: Shift | None = optional("Moves the hull to the origin of the weights and openings")
    half: bool | None = flag("The mesh is one side, to be mirrored; if not stated, the mesh tells")
    decked: bool | None = flag("Offsets only: a flat, watertight deck closes the top")

    @field_validator("axes")
    @classmethod
    def _axes_are_whole(cls, axes: str | None) -> str | None:
        if axes is not None:
            read_axes(axes)
        return axes

    @model_validator(mode="after")
    def _has_one_source(self) -> Self:
        if (self.content_base64 is None) == (self.offsets is None):
            raise ValueError("give either the hull's `file` or its `offsets`")
        if self.offsets and self.units not in (None, "m"):
            raise ValueError(
                "`units` is for a file; listed offsets are in metres unless each has a unit, "
                'such as "1250 mm"'
            )
        return self
