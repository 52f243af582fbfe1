"""A yacht's electrical plant, machinery and fire protection."""

from typing import Any, Self

from pydantic import field_validator, model_validator

from compliance.errors import nearest_hint
from compliance.vessel.model.fields import Model, entries, optional, quantity, require_distinct
from compliance.vessel.model.outfit.systems.cables import Cable, UsualCable
from compliance.vessel.model.outfit.systems.electrical import (
    Consumer,
    Electrical,
    Generator,
    HullLight,
    Supply,
    ZoneEquipment,
)
from compliance.vessel.model.outfit.systems.fire import Duct, Fire, FireSpace
from compliance.vessel.model.outfit.systems.machinery import Machinery, VolatileTank


class Systems(Model):
    gross_tonnage: float | None = quantity("Gross tonnage GT", "", 0.1, 1e5)
    load_line_length: float | None = quantity("Load line length", "m", 0.5, 500)
    cables: list[Cable] | None = entries("The cable schedule", 2000)
    usual_cable: UsualCable | None = optional("What holds for each cable that does not say")
    supplies: list[Supply] | None = entries("Each electrical system, and what powers it", 30)
    loads: list[Consumer] | None = entries("Every consumer of electrical power", 2000)
    generators: list[Generator] | None = entries("Generating sets", 20)
    hull_lights: list[HullLight] | None = entries("Lights fitted through the hull", 200)
    zone_equipment: list[ZoneEquipment] | None = entries(
        "Electrical equipment where fuel vapour may gather", 200
    )
    electrical: Electrical | None = optional("Statements on the electrical plant")
    machinery: Machinery | None = optional("The machinery and its fuel")
    volatile_tanks: list[VolatileTank] | None = entries(
        "Fixed tanks of fuel that flashes under 43 °C, but for those of petrol propulsion", 20
    )
    spaces: list[FireSpace] | None = entries(
        "Spaces for machinery, fuel, cooking and sleeping, saunas and steam rooms", 200
    )
    ducts: list[Duct] | None = entries(
        "Ducts from engine rooms, galleys or petrol spaces that pass through accommodation", 100
    )
    fire: Fire | None = optional("Statements on fire protection")

    @field_validator("*")
    @classmethod
    def _names_are_distinct(cls, given: Any) -> Any:
        if isinstance(given, list):
            require_distinct(entry.name for entry in given)
        return given

    @model_validator(mode="after")
    def _references_are_listed(self) -> Self:
        cables = {cable.name for cable in self.cables or ()}
        supplies = {supply.name for supply in self.supplies or ()}
        references = [(c.name, c.fed_by, cables, "cables") for c in self.cables or ()]
        if self.supplies is not None:
            references += [(e.name, e.supply, supplies, "supplies") for e in self.loads or ()]
        for entry, feeder, names, listed in references:
            if feeder is not None and feeder not in names:
                raise ValueError(
                    f"{entry!r} is fed by {feeder!r}, which is not among the {listed}"
                    + nearest_hint(feeder, sorted(names))
                )
        return self
