"""A yacht's machinery and its fuel."""

from compliance.vessel.model.fields import Model, flag, name, quantity


class VolatileTank(Model):
    name: str = name("The tank")
    clearance: float | None = quantity(
        "Least distance from the shell, bottom, decks and bulkheads", "mm", 0, 1e5
    )
    air_changes: float | None = quantity("Changes of air an hour around it", "", 0, 1e4)
    outside_machinery_spaces: bool | None = flag("It stands outside the machinery spaces")
    vapour_detection: bool | None = flag("Vapour around it is detected")


class Machinery(Model):
    static_heel: float | None = quantity("Steady heel at which all machinery works", "deg", 0, 180)
    dynamic_heel: float | None = quantity("Roll at which all machinery works", "deg", 0, 180)
    static_trim: float | None = quantity("Steady trim at which all machinery works", "deg", 0, 90)
    dynamic_trim: float | None = quantity("Pitch at which all machinery works", "deg", 0, 90)
    flash_point: float | None = quantity("Flash point of the engines' fuel", "°C", -60, 300)
    petrol_installation_complies: bool | None = flag(
        "Petrol propulsion meets ISO 10088, ISO 11105 and ISO 8846"
    )
    has_emergency_generator: bool | None = flag("An emergency generator is fitted")
    emergency_flash_point: float | None = quantity("Flash point of its fuel", "°C", -60, 300)
    suits_ambient_range: bool | None = flag("Machinery is designed for the air and sea required")
    emergency_gear_works_inclined: bool | None = flag(
        "Emergency, switching and control gear works at the inclinations required"
    )
    hot_surfaces_protected: bool | None = flag("Hot surfaces are guarded and insulated")
    welds_comply: bool | None = flag("Welded machinery has the tapers and throats required")
    no_asbestos: bool | None = flag("No asbestos is newly installed")
    astern_power: bool | None = flag("A trial has shown enough astern power")
    safety_devices: bool | None = flag("Overspeed, overpressure and shut-off devices are fitted")
    moving_parts_guarded: bool | None = flag("Moving parts are guarded")
    ventilated_for_full_power: bool | None = flag("Air suffices for full power in heavy weather")
    voice_link: bool | None = flag("A fixed voice link joins wheelhouse and engine controls")
