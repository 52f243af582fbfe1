"""Stated masses, and the figures that the builder publishes."""

from typing import Any

from pydantic import (
    Field,
    SerializationInfo,
    SerializerFunctionWrapHandler,
    model_serializer,
    model_validator,
)

from compliance.vessel.model.fields import Model, flag, quantity

_HEAVIEST = 5e8
# Formulas read a load that was left out as zeros. This mark in the plain data tells it from `{}`.
LOAD_LEFT_OUT = "load left out"


def _load_item(description: str) -> Any:
    return quantity(description, "kg", 0, _HEAVIEST, default=0.0)


class Load(Model):
    """What is carried besides the crew. An item that is not listed is not carried."""

    provisions: float | None = _load_item("Provisions and personal effects")
    drinking_water: float | None = _load_item("Drinking water in fixed tanks, 95 % full")
    fuel: float | None = _load_item("Fuel in fixed tanks, 95 % full")
    oils: float | None = _load_item("Lubricating and hydraulic oils in fixed tanks")
    black_water: float | None = _load_item("Black water in fixed tanks")
    grey_water: float | None = _load_item("Grey water in fixed tanks")
    water_ballast: float | None = _load_item("Water ballast that can be emptied, full")
    other_fluids: float | None = _load_item("Other fluids in fixed tanks")
    portable_tanks: float | None = _load_item("Contents of portable tanks, 95 % full")
    stores: float | None = _load_item("Stores, spare gear and cargo")
    life_raft: float | None = _load_item("Life rafts")
    tender: float | None = _load_item("Tender, with its outboard")
    optional_equipment: float | None = _load_item("Allowance for optional equipment")
    permanent_water_ballast: float | None = _load_item(
        "Ballast water that is always carried; it counts in the light craft mass"
    )


class Masses(Model):
    empty_craft: float | None = quantity("Empty craft mass mEC", "kg", 1, _HEAVIEST)
    standard_equipment: float | None = quantity(
        "Standard equipment, outboard engines included", "kg", 0, _HEAVIEST
    )
    load: Load = Field(default_factory=Load, description="The maximum load, besides the crew")
    used_by_arrival: float | None = quantity(
        "Fuel, water and provisions used by the loaded arrival condition", "kg", 0, _HEAVIEST
    )
    standard_arrival: bool | None = flag(
        "Without used_by_arrival, take the usual shares of the tanks and provisions as used"
    )
    minimum_operating_stores: float | None = quantity(
        "Safety equipment and stores normally aboard, without the life raft", "kg", 0, _HEAVIEST
    )
    light_craft: float | None = quantity("Stated light craft mass mLC", "kg", 1, _HEAVIEST)
    maximum_load: float | None = quantity(
        "Stated maximum load mML, without optional equipment", "kg", 0, _HEAVIEST
    )
    loaded_displacement: float | None = quantity("Stated loaded mass mLDC", "kg", 1, _HEAVIEST)
    plate_load: float | None = quantity("Maximum load on the builder's plate", "kg", 0, _HEAVIEST)
    performance_test: float | None = quantity("Performance test mass mP", "kg", 1, _HEAVIEST)
    net_shipping: float | None = quantity("Net shipping mass mN", "kg", 1, _HEAVIEST)
    gross_shipping: float | None = quantity("Gross shipping mass mG", "kg", 1, _HEAVIEST)

    @model_serializer(mode="wrap")
    def _mark_load_left_out(
        self, dump: SerializerFunctionWrapHandler, info: SerializationInfo
    ) -> Any:
        shows_it = info.exclude_unset or "load" in self.model_fields_set
        return dump(self) | ({} if shows_it else {LOAD_LEFT_OUT: True})

    @model_validator(mode="before")
    @classmethod
    def _read_own_dump(cls, given: Any) -> Any:
        if not (isinstance(given, dict) and LOAD_LEFT_OUT in given):
            return given
        is_empty = given.get("load") == Load().model_dump()
        return {
            k: v for k, v in given.items() if k != LOAD_LEFT_OUT and (k != "load" or not is_empty)
        }


class Published(Model):
    """Figures from the brochure or manual, to compare with the measured ones."""

    preliminary: bool | None = flag("The figures are marked preliminary or approximate")
    length: float | None = quantity("Published hull length", "m", 0.5, 500)
    length_overall: float | None = quantity("Published maximum length", "m", 0.5, 500)
    length_waterline: float | None = quantity("Published waterline length", "m", 0.3, 500)
    beam: float | None = quantity("Published hull beam", "m", 0.2, 100)
    beam_overall: float | None = quantity("Published maximum beam", "m", 0.2, 100)
    draught_max: float | None = quantity("Published maximum draught", "m", 0.01, 30)
    air_draught: float | None = quantity("Published air draught", "m", 0.01, 120)
    sail_area: float | None = quantity("Published reference sail area", "m²", 0.1, 1e4)
    displacement_volume: float | None = quantity("Published displaced volume", "m³", 0.005, 5e5)
    light_craft: float | None = quantity("Published light craft mass", "kg", 1, _HEAVIEST)
    loaded_displacement: float | None = quantity("Published displacement", "kg", 1, _HEAVIEST)
    speed: float | None = quantity("Published speed at performance test mass", "kn", 0.1, 150)
