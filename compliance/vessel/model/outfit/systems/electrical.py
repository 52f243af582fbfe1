"""A yacht's sources and consumers of electrical power, and its fittings in exposed places."""

from typing import Any, Literal

from pydantic import Field

from compliance.vessel.model.fields import Model, flag, name, optional, quantity, text
from compliance.vessel.model.outfit.systems.cables import Current


def _ip_code(description: str) -> Any:
    return Field(default=None, description=description, pattern=r"^[Ii][Pp][ -]?[0-6][0-9]$")


class Supply(Model):
    name: str = name("What the system is called, such as '24 V'")
    voltage: float | None = quantity("Voltage of the system", "V", 1, 15000)
    system: Current | None = optional("Direct or alternating current")
    power: float | None = quantity("Continuous output of its sources together", "kW", 1e-3, 1e5)
    current: float | None = quantity("That output as a direct current", "A", 0.1, 1e4)


class Consumer(Model):
    name: str = name("The consumer")
    supply: str | None = text("The name of the system that feeds it")
    power: float | None = quantity("Electrical power that one draws", "kW", 1e-6, 1e4)
    current: float | None = quantity("Current that one draws", "A", 1e-4, 1e4)
    count: float | None = quantity("How many there are", "", 1, 1000, step=1)
    diversity: float | None = quantity("Share of it that is drawn at the busiest time", "", 0, 1)


class Generator(Model):
    name: str = name("What the set is called")
    apparent_power: float | None = quantity("Rated output", "kVA", 0.1, 1e5)
    engine_power: float | None = quantity("Power of its engine", "kW", 0.1, 1e5)
    in_parallel: bool | None = flag("It can run in parallel with another source")
    protection: Literal["multipole_breaker", "fuses", "other"] | None = optional("What protects it")


class HullLight(Model):
    name: str = name("The light, or a group of like ones")
    height: float | None = quantity("Its lower edge above the summer load line", "m", -30, 30)
    ip_outside: str | None = _ip_code("Its protection outside the hull, such as IP68")
    ip_inside: str | None = _ip_code("Its protection inside the hull")
    type_approved: bool | None = flag("It is type approved")


class ZoneEquipment(Model):
    name: str = name("The equipment")
    place: Literal["zone_0", "exhaust_duct", "fuel_space"] | None = optional("Where it is")
    height: float | None = quantity("Its lowest point above the deck of a fuel space", "m", 0, 30)
    protection: (
        Literal["ia", "ib", "d", "p", "e", "m", "q", "s", "n", "spark_free", "ip55", "none"] | None
    ) = optional("Its kind of explosion protection")


class Electrical(Model):
    schedule_complete: bool | None = flag(
        "Every cable is listed, and each that starts at a lesser board names its feeder"
    )
    loads_complete: bool | None = flag("Every consumer is listed among the loads")
    copper_conductors: bool | None = flag("All conductors are of copper")
    meets_standards: bool | None = flag("The installation meets the ISO or IEC standards named")
    short_circuit_calculated: bool | None = flag("Short-circuit currents have been calculated")
    motors_protected: bool | None = flag("Motors have the protection that their power requires")
    has_radio: bool | None = flag("A radio installation is fitted")
    radio_has_two_supplies: bool | None = flag("The radio is fed by the board and its own battery")
    has_navigation_lights: bool | None = flag("Electric navigation lights are fitted")
    navigation_lights_protected: bool | None = flag("Each has its own fuse or breaker")
    emergency_stops: bool | None = flag("Machinery fans and oil pumps stop from outside the space")
    flame_retardant: bool | None = flag("All cables are flame retardant")
    impervious_sheaths: bool | None = flag("Cables in wet places have impervious sheaths")
    has_lithium_batteries: bool | None = flag("Lithium batteries are fitted")
    lithium_batteries_comply: bool | None = flag("They meet RINA's separate rules")
    has_emergency_source: bool | None = flag("There is an emergency source of electrical power")
    automation_notation: bool | None = flag("An AUT notation is sought")
    automation_fails_safe: bool | None = flag("Automation fails safe and raises an alarm")
    automation_tolerates_supply: bool | None = flag("Automation stands the variations of supply")
