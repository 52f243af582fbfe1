"""What is aboard: the weight list, the tanks, and what stands in the wind."""

from typing import Annotated, Any, Literal, Self

from pydantic import Field, StringConstraints, field_validator, model_validator

from compliance.vessel.model.fields import MAX_NAME_LENGTH, Model, flag, name, optional, quantity

EVERY_CONDITION = "all"
ALWAYS_ABOARD = ("empty_craft", "standard_equipment", "permanent_water_ballast")

Name = Annotated[str, StringConstraints(min_length=1, max_length=MAX_NAME_LENGTH)]
Liquid = Literal[
    "fuel",
    "oils",
    "drinking_water",
    "black_water",
    "grey_water",
    "other_fluids",
    "water_ballast",
    "permanent_water_ballast",
]
Solid = Literal[
    "empty_craft",
    "standard_equipment",
    "optional_equipment",
    "crew",
    "minimum_crew",
    "provisions",
    "stores",
    "minimum_operating_stores",
    "portable_tanks",
    "life_raft",
    "tender",
]


class Placed(Model):
    x: float | None = quantity("Position forward of the aft end", "m", -100, 600)
    y: float | None = quantity("Position to starboard of the centreline", "m", -100, 100)
    z: float | None = quantity("Height above the baseline", "m", -30, 150)


class Weight(Placed):
    """An item of the weight list, placed by its centre of gravity."""

    name: str = name("What the item is")
    mass: float | None = quantity("Mass", "kg", 0, 5e8)
    kind: Literal[Solid, Liquid] | None = optional(
        "Which of the stated masses it is part of. This places it in the ISO conditions"
    )
    conditions: list[Name] | None = Field(
        default=None,
        max_length=100,
        description="The conditions in which it is aboard, or 'all'. The light craft needs none",
    )
    free_surface_moment: float | None = quantity(
        "Free-surface moment of a liquid that is listed here and not under tanks", "kg·m", 0, 1e10
    )
    ice: bool | None = flag("It is the allowance for icing")

    @field_validator("conditions", mode="before", json_schema_input_type=list[Name] | str | None)
    @classmethod
    def _from_one_cell(cls, given: Any) -> Any:
        if not isinstance(given, str):
            return given
        return [part.strip() for part in given.replace(";", ",").split(",") if part.strip()] or None

    @model_validator(mode="after")
    def _light_craft_stays_aboard(self) -> Self:
        if self.kind in ALWAYS_ABOARD and self.conditions not in (None, [EVERY_CONDITION]):
            raise ValueError(f"an item of kind {self.kind} is aboard in all conditions")
        return self


class Tank(Placed):
    """A tank, placed by the centre of its contents when it is full."""

    name: str = name("What the tank is")
    kind: Liquid | None = optional("What it holds. This sets its fill in the ISO conditions")
    capacity: float | None = quantity("Volume when full", "m³", 1e-4, 1e5)
    density: float | None = quantity("Density of its contents", "kg/m³", 300, 3000)
    fill: float | None = quantity("How full it is, in conditions that do not say", "%", 0, 100)
    length: float | None = quantity("Length of the liquid's surface", "m", 0.01, 200)
    breadth: float | None = quantity(
        "Breadth of the liquid's surface; across both of two connected tanks", "m", 0.01, 100
    )
    surface_inertia: float | None = quantity(
        "Second moment of that surface about its fore-and-aft axis, if it is no rectangle",
        "m⁴",
        0,
        1e7,
    )
    height: float | None = quantity(
        "Height of a tank with upright sides, whose contents then sink as it empties", "m", 0.01, 60
    )
    cargo: bool | None = flag("It holds cargo, and so counts as slack even when nominally full")
    level_changes: bool | None = flag(
        "It is filled or emptied on the voyage, and so counts as slack whatever its fill"
    )


class WindagePart(Model):
    name: str = name("What the part is, such as 'mast and boom'")
    area: float | None = quantity("Area of its side profile", "m²", 0, 2e4)
    z: float | None = quantity("Height of that area's centre above the baseline", "m", -30, 150)
