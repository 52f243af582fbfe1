"""The lists that an estimate of resistance reads. Its single figures are inputs of the pack."""

from typing import Self

from pydantic import Field, field_validator, model_validator

from compliance.vessel.model.fields import Model, entries, name, quantity, require_distinct


class ResistancePoint(Model):
    speed: float | None = quantity("Speed through the water", "kn", 0, 150)
    resistance: float | None = quantity("Resistance at that speed", "N", 0, 1e8)
    effective_power: float | None = quantity(
        "Resistance times speed, in place of the resistance", "kW", 0, 1e6
    )

    @model_validator(mode="after")
    def _is_one_point(self) -> Self:
        if self.speed is None or (self.resistance is None) == (self.effective_power is None):
            raise ValueError("give a speed, and either its resistance or its effective_power")
        return self


class Foil(Model):
    name: str = name("What it is called, such as 'keel' or 'rudder'")
    wetted_area: float | None = quantity("Area of both its sides", "m²", 0.001, 500)
    chord: float | None = quantity("Its mean length, fore and aft", "m", 0.01, 50)
    thickness_ratio: float | None = quantity("Its thickness over its chord", "", 0, 0.5)


class Powering(Model):
    resistance_curve: list[ResistancePoint] | None = Field(
        default=None,
        description="Resistance against speed at full load, from a towing tank or a program",
        min_length=2,
        max_length=200,
    )
    foils: list[Foil] | None = entries("Keels and rudders of a sailing hull; empty if none", 20)

    @field_validator("resistance_curve")
    @classmethod
    def _speeds_differ(cls, points: list[ResistancePoint] | None) -> list[ResistancePoint] | None:
        speeds = [point.speed for point in points or ()]
        if repeated := [speed for speed in speeds if speeds.count(speed) > 1]:
            raise ValueError(f"the speed {repeated[0]:g} kn is given more than once")
        return points

    @field_validator("foils")
    @classmethod
    def _names_are_distinct(cls, foils: list[Foil] | None) -> list[Foil] | None:
        require_distinct(foil.name for foil in foils or ())
        return foils
