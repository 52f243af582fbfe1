"""Bulkheads, and the watertight spaces between them."""

from typing import Literal, Self

from pydantic import model_validator

from compliance.errors import nearest_hint
from compliance.vessel.model.fields import (
    Model,
    entries,
    flag,
    name,
    optional,
    quantity,
    require_distinct,
    text,
)
from compliance.vessel.model.stability.weights import Name

Use = Literal["accommodation", "machinery", "stores", "light_stores", "tank", "void", "foam"]


class Bulkhead(Model):
    """A flat watertight wall across the hull, or across part of it."""

    name: str = name("What the bulkhead is called, such as 'collision' or 'frame 12'")
    x: float | None = quantity("Position forward of the aft end", "m", -100, 600)
    top: float | None = quantity(
        "Height z of its top, only if that is under the bulkhead deck", "m", -30, 150
    )


class Space(Model):
    """A box, cut by the hull's shape. Where a limit is left out, the space runs to the hull."""

    name: str = name("What the space is, such as 'engine room'")
    use: Use | None = optional("What it holds, which sets its permeability")
    aft: str | None = text("Name of the bulkhead at its aft end")
    forward: str | None = text("Name of the bulkhead at its forward end")
    y_min: float | None = quantity("Position y of a watertight wall to port", "m", -100, 100)
    y_max: float | None = quantity("Position y of a watertight wall to starboard", "m", -100, 100)
    z_min: float | None = quantity("Height z of a watertight floor", "m", -30, 150)
    z_max: float | None = quantity("Height z of a watertight top", "m", -30, 150)
    permeability: float | None = quantity(
        "Share of it that water can fill, if not the rule's figure for its use", "%", 0, 100
    )
    openings: list[Name] | None = entries("Names of the openings that lead into it", 500)
    cross_floods_to: str | None = text("Name of a space to which a cross-flooding duct leads")
    cross_flooding_time: float | None = quantity("Time that the duct needs", "min", 0, 1e4)

    @model_validator(mode="after")
    def _limits_are_in_order(self) -> Self:
        for axis, low, high in (("y", self.y_min, self.y_max), ("z", self.z_min, self.z_max)):
            if low is not None and high is not None and low >= high:
                raise ValueError(f"{self.name!r}: {axis}_min must be less than {axis}_max")
        if self.cross_flooding_time is not None and self.cross_floods_to is None:
            raise ValueError(f"{self.name!r} has a cross_flooding_time, but no cross_floods_to")
        return self


class Subdivision(Model):
    bulkheads: list[Bulkhead] | None = entries("Transverse watertight bulkheads", 60)
    spaces: list[Space] | None = entries(
        "Spaces that together fill the hull. If none names a bulkhead, they run from aft", 200
    )
    bulkhead_deck: float | None = quantity(
        "Height z of a level bulkhead deck, if it is under the deck edge", "m", -30, 150
    )
    watertight: bool | None = flag(
        "Every boundary of the spaces is watertight, up to the bulkhead deck or a bulkhead's top"
    )
    collision_bulkhead_unpierced: bool | None = flag("The collision bulkhead has no opening")
    permeabilities_calculated: bool | None = flag("A calculation shows each stated permeability")
    cross_flooding_automatic: bool | None = flag("Cross-flooding is automatic and has no valves")
    foam_fixed: bool | None = flag("The foam is fixed to the hull and takes up no water")

    @model_validator(mode="after")
    def _names_agree(self) -> Self:
        bulkheads, spaces = ([e.name for e in each or ()] for each in (self.bulkheads, self.spaces))
        require_distinct(bulkheads)
        require_distinct(spaces)
        for space in self.spaces or ():
            others = [each for each in spaces if each != space.name]
            named = [(space.cross_floods_to, "other space", others)]
            if self.bulkheads is not None:
                named += [(end, "bulkhead", bulkheads) for end in (space.aft, space.forward)]
            for wanted, kind, known in named:
                if wanted is not None and wanted not in known:
                    hint = nearest_hint(wanted, known)
                    raise ValueError(f"{space.name!r}: no {kind} is named {wanted!r}{hint}")
        return self
