"""The anchors, cables and lines that a vessel carries."""

from typing import Any, Literal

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


class Anchor(Model):
    name: str = name("What it is called, such as 'port bower'")
    position: Literal["bow", "stern"] | None = optional("Where it is carried")
    mass: float | None = quantity("Mass of the anchor", "kg", 0.1, 1e5)
    cast_iron: bool | None = flag("It is of cast iron")
    marked: bool | None = flag("Its mass is marked on it")
    windlass: bool | None = flag("It has a windlass")
    cable: Literal["chain", "wire"] | None = optional("What it lies to")
    cable_length: float | None = quantity("Length of that cable", "m", 0.1, 1e4)
    cable_breaking_load: float | None = quantity("Breaking load of that cable", "kN", 0.01, 1e5)
    connection_breaking_load: float | None = quantity(
        "Breaking load of its weakest shackle or swivel", "kN", 0.01, 1e5
    )


class Line(Model):
    name: str = name("What it is called, such as 'head line'")
    use: Literal["mooring", "towing"] | None = optional("What it is carried for")
    length: float | None = quantity("Length of the line", "m", 0.1, 1e4)
    breaking_load: float | None = quantity("Breaking load of the line", "kN", 0.01, 1e5)


class GroundTackle(Model):
    anchors: list[Anchor] | None = entries("Anchors that are ready for use; leave out a spare", 20)
    lines: list[Line] | None = entries("Mooring lines and tow lines", 50)

    @field_validator("anchors", "lines")
    @classmethod
    def _names_are_distinct(cls, listed: list[Any] | None) -> list[Any] | None:
        require_distinct(entry.name for entry in listed or ())
        return listed
