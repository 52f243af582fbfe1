"""The rows of a cable schedule."""

from typing import Literal

from compliance.vessel.model.fields import Model, flag, name, optional, quantity, text

Current = Literal["dc", "single_phase", "three_phase"]
Insulation = Literal["pvc", "heat_resistant_pvc", "butyl", "epr", "xlpe", "silicone", "mineral"]
Use = Literal[
    "power", "heating", "lighting", "navigation_light", "plant_control", "control", "signal", "data"
]


class _Run(Model):
    name: str = name("The cable's number, or what it feeds")
    section: float | None = quantity("Section of one conductor", "mm²", 0.01, 1000)
    length: float | None = quantity("Length of the run, one way", "m", 0.01, 1000)
    loop_length: float | None = quantity("Length there and back", "m", 0.02, 2000)
    current: float | None = quantity("Highest continuous current", "A", 1e-4, 1e4)
    power: float | None = quantity("Electrical power drawn at full load", "kW", 1e-6, 1e4)
    voltage: float | None = quantity("Voltage of the circuit", "V", 1, 15000)
    system: Current | None = optional("Direct or alternating current")
    use: Use | None = optional("What the circuit is for")
    duty: Literal["continuous", "one_hour", "half_hour", "intermittent"] | None = optional(
        "How long the current flows"
    )
    fed_by: str | None = text("The cable that feeds it, unless it starts at the main switchboard")
    parallel: float | None = quantity("Number of such cables in parallel", "", 1, 20, step=1)
    neutral_section: float | None = quantity("Section of a three-phase neutral", "mm²", 0, 1000)


class UsualCable(Model):
    cores: float | None = quantity("Cores in one cable, without the earth", "", 1, 100, step=1)
    insulation: Insulation | None = optional("Material of the insulation")
    conductor_temperature: float | None = quantity("Rated conductor temperature", "°C", 60, 250)
    rated_voltage: float | None = quantity("Rated voltage of the cable", "V", 1, 50000)
    armour: Literal["none", "non_magnetic", "magnetic"] | None = optional("Metal sheath or armour")
    ambient_temperature: float | None = quantity("Hottest air along the run", "°C", -30, 150)
    bunched: bool | None = flag("It lies in a bunch of more than six cables at full load")
    exposed: bool | None = flag("It runs on a weather deck or in a cold room")
    out_of_reach: bool | None = flag("The sheath of a mineral-insulated cable cannot be touched")
    on_battery: bool | None = flag("A direct-current circuit is fed from a battery")
    power_factor: float | None = quantity("Power factor of an alternating-current load", "", 0.1, 1)


class Cable(UsualCable, _Run):
    pass
