"""A berth: the weather that it must stand, what lies at it, and what holds it."""

from typing import Literal

from pydantic import field_validator

from compliance.vessel.model.fields import (
    Model,
    entries,
    flag,
    name,
    optional,
    quantity,
    require_distinct,
)

_MOST_FORCE = 1e6  # kN


class Holding(Model):
    name: str = name("What it is called, such as 'upstream stay'")
    type: (
        Literal[
            "wire",
            "synthetic",
            "nylon",
            "chain",
            "chain_round_bend",
            "stockless_anchor",
            "drag_anchor",
        ]
        | None
    ) = optional("What it is; a drag anchor is one of high efficiency")
    is_stay: bool | None = flag("It is a stay of the booms")
    breaking_load: float | None = quantity(
        "Breaking load when new and dry; of an anchor, its ultimate holding",
        "kN",
        0.01,
        _MOST_FORCE,
    )
    tension: float | None = quantity("Greatest tension in any weather", "kN", 0, _MOST_FORCE)
    tension_with_one_lost: float | None = quantity(
        "Greatest tension with any one other member lost", "kN", 0, _MOST_FORCE
    )


class Booms(Model):
    """Two pin-ended booms square to the bank, each with an upstream and a downstream stay."""

    spacing: float | None = quantity("Distance between the booms", "m", 0.1, 500)
    lever: float | None = quantity(
        "Distance from the outer hinges to the line of the force along the bank", "m", 0, 200
    )
    stay_angle: float | None = quantity("Angle between a stay and its boom", "deg", 0.1, 89)
    pretension: float | None = quantity("Pretension of each stay", "kN", 0, _MOST_FORCE)
    stay_weight: float | None = quantity("Weight of a metre of stay", "kN/m", 1e-4, 10)
    span: float | None = quantity("Length of a boom between its hinges", "m", 0.1, 200)
    load: float | None = quantity("Weight of a boom and its traffic, per metre", "kN/m", 1e-3, 1e4)
    area: float | None = quantity("Area of a boom's section", "cm²", 0.1, 1e6)
    inertia: float | None = quantity(
        "Second moment of that section under the load", "cm⁴", 0.1, 1e11
    )
    least_inertia: float | None = quantity(
        "Its second moment about the weaker axis", "cm⁴", 0.1, 1e11
    )
    fibre: float | None = quantity(
        "Distance from the neutral axis to the furthest fibre", "mm", 1, 1e4
    )
    modulus: float | None = quantity("Modulus of elasticity", "N/mm²", 100, 1e6)
    yield_strength: float | None = quantity("Yield strength", "N/mm²", 1, 3000)


class Mooring(Model):
    wind_speed: float | None = quantity("Design wind speed", "m/s", 0, 120)
    air_density: float | None = quantity("Density of the air", "kg/m³", 0.9, 1.6)
    drag_coefficient: float | None = quantity("Drag coefficient in wind", "", 0.01, 5)
    frontal_area: float | None = quantity(
        "Area above water of all that is moored, end on", "m²", 0.1, 1e5
    )
    side_area: float | None = quantity(
        "Area above water of the largest vessel, side on", "m²", 0.1, 1e5
    )
    ships_abreast: float | None = quantity("Number of such vessels abreast", "", 1, 10, step=1)
    current_speed: float | None = quantity("Design speed of the current", "m/s", 0, 10)
    water_density: float | None = quantity("Density of the water", "kg/m³", 990, 1050)
    viscosity: float | None = quantity("Kinematic viscosity of the water", "m²/s", 5e-7, 2e-6)
    wave_height: float | None = quantity("Significant wave height", "m", 0, 15)
    length: float | None = quantity("Waterline length of all that is moored", "m", 0.5, 1000)
    breadth: float | None = quantity("Breadth of all that is moored", "m", 0.2, 300)
    draught: float | None = quantity("Greatest draught of what is moored", "m", 0.02, 30)
    volume: float | None = quantity("Volume that all of it displaces", "m³", 0.01, 1e6)
    wetted_area: float | None = quantity("Wetted area of all of it", "m²", 0.1, 1e6)
    ends: Literal["ship_shaped", "blunt"] | None = optional("The shape that meets the current")
    wind_force_along: float | None = quantity("Force of wind along the bank", "kN", 0, _MOST_FORCE)
    wind_force_across: float | None = quantity(
        "Force of a beam wind on the largest vessel alone", "kN", 0, _MOST_FORCE
    )
    current_force: float | None = quantity("Force of the current", "kN", 0, _MOST_FORCE)
    wave_force_along: float | None = quantity("Force of waves along the bank", "kN", 0, _MOST_FORCE)
    wave_force_across: float | None = quantity(
        "Force of waves across the bank", "kN", 0, _MOST_FORCE
    )
    booms: Booms | None = optional("Two booms with stays, if the berth has them")
    holdings: list[Holding] | None = entries(
        "Every line, stay, chain and anchor that holds it", 200
    )
    has_bollards: bool | None = flag("Some of the lines are made fast to bitts or bollards")
    bollard_load: float | None = quantity(
        "Load that the weakest bitt or bollard takes within its allowable stress",
        "kN",
        0.01,
        _MOST_FORCE,
    )

    @field_validator("holdings")
    @classmethod
    def _names_are_distinct(cls, listed: list[Holding] | None) -> list[Holding] | None:
        require_distinct(entry.name for entry in listed or ())
        return listed
