"""A yacht's spaces and ducts, as far as fire and escape concern them."""

from typing import Literal

from compliance.vessel.model.fields import Model, flag, name, optional, quantity

FireClass = Literal["none", "B-0", "B-15", "B-30", "A-0", "A-15", "A-30", "A-60"]


class FireInsulation(Model):
    """Either the result of a fire test, or a build that is deemed adequate."""

    test_duration: float | None = quantity("Length of the fire test", "min", 0, 1e4)
    core_rise: float | None = quantity("Rise in temperature of an aluminium core", "°C", 0, 1500)
    core_temperature: float | None = quantity("Temperature that a laminate reached", "°C", 0, 1500)
    deflection_temperature: float | None = quantity("Its resin's deflection point", "°C", 20, 600)
    wool_layers: float | None = quantity("Layers of rock wool", "", 0, 20, step=1)
    wool_thickness: float | None = quantity("Thickness of each layer", "mm", 0, 1000)
    wool_density: float | None = quantity("Density of the rock wool", "kg/m³", 1, 5000)
    laminate_thickness: float | None = quantity("Thickness of the laminate", "mm", 0, 1000)
    face_thickness: float | None = quantity(
        "Thickness of its self-extinguishing face", "mm", 0, 200
    )


class FireSpace(Model):
    name: str = name("The space")
    use: Literal["machinery", "fuel", "cooking", "sleeping", "sauna", "steam_room"] | None = (
        optional("What it is for")
    )
    boundary_material: Literal["steel", "aluminium", "composite", "wood"] | None = optional(
        "What its boundaries are built of"
    )
    boundary_class: FireClass | None = optional("The lowest fire class among its boundaries")
    insulation: FireInsulation | None = optional("What shows that its boundaries stand a fire")
    fire_detection: bool | None = flag("It has fixed fire detection")
    access: Literal["open_deck", "corridor", "accommodation"] | None = optional(
        "Where it is entered from"
    )
    escapes: float | None = quantity("Number of means of escape", "", 0, 50, step=1)
    escape_by_hatch: bool | None = flag("One of them is an emergency hatch")
    hatch_size: float | None = quantity("The shorter side of that hatch's opening", "mm", 1, 1e4)

    has_propulsion: bool | None = flag("It holds propulsion engines")
    other_power: float | None = quantity("Power of its other engines together", "kW", 0, 1e5)
    oil_fired: bool | None = flag("It holds an oil-fired unit")
    fuel_pressure: float | None = quantity("Greatest pressure of a fuel unit in it", "MPa", 0, 300)
    exit_distance: float | None = quantity("Its furthest point from the exit", "m", 0.01, 200)
    unmanned: bool | None = flag("It is unmanned, with a ready escape to the open deck")

    flash_point: float | None = quantity("Lowest flash point of any fuel in it", "°C", -60, 300)
    volume: float | None = quantity("Gross volume", "m³", 0.001, 1e5)
    deck_area: float | None = quantity("Area of its deck", "m²", 0.001, 1e4)
    extinguishing: Literal["fixed", "portable", "hoses", "none"] | None = optional(
        "How a fire in it is put out from outside"
    )
    co2: float | None = quantity("Carbon dioxide provided", "kg", 0, 1e5)
    powder: float | None = quantity("Powder provided", "kg", 0, 1e5)
    spray: float | None = quantity("Flow of the water spray", "l/min", 0, 1e5)
    ventilation: Literal["forced", "natural"] | None = optional("How it is ventilated")
    air_flow: float | None = quantity("Flow of its fans", "m³/h", 0, 1e6)
    fans: float | None = quantity("Number of fans", "", 0, 50, step=1)
    other_ventilation: bool | None = flag("Another means ventilates it in all weathers")
    ventilation_alarm: bool | None = flag("An alarm sounds if the ventilation falls")
    vents_high_and_low: bool | None = flag("It has openings both high and low")
    vent_area: float | None = quantity("Area of those openings", "cm²", 0, 1e6)
    iso_vent_area: float | None = quantity("Area that ISO 11105 requires of them", "cm²", 0.01, 1e6)
    gas_detectors: float | None = quantity("Number of gas detectors", "", 0, 50, step=1)
    detectors_have_two_supplies: bool | None = flag("The detectors have two power supplies")

    hot_plate_power: float | None = quantity("Power of its largest hot plate", "kW", 0, 1000)
    appliance_power: float | None = quantity("Power of its largest other cooker", "kW", 0, 1000)
    hot_plate_temperature: float | None = quantity("Hottest that a plate gets", "°C", 0, 1500)
    open_flame: bool | None = flag("It has an open-flame cooker")
    clear_above: float | None = quantity("Flame to unprotected combustibles above", "mm", 0, 1e5)
    clear_beside: float | None = quantity("Flame to unprotected combustibles beside", "mm", 0, 1e5)
    clear_of_curtains: float | None = quantity("Flame to the nearest curtain", "mm", 0, 1e5)

    clear_of_heater: float | None = quantity("A sauna's hot surfaces to combustibles", "mm", 0, 1e5)
    shield_gap: float | None = quantity("Air gap behind a shield over them", "mm", 0, 1e4)
    generator_inside: bool | None = flag("A steam room's generator stands inside it")
    generator_class: FireClass | None = optional("Fire class round a generator that stands outside")


class Duct(Model):
    name: str = name("The duct")
    serves: Literal["engine_room", "galley", "petrol_space"] | None = optional("Where it is from")
    steel_thickness: float | None = quantity("Thickness of its wall, if of steel", "mm", 0, 200)
    fire_class: FireClass | None = optional("Fire class of its insulation")
    insulated_length: float | None = quantity("Length that has this class", "m", 0, 1000)
    damper: bool | None = flag("It has an automatic damper where it enters the accommodation")


class Fire(Model):
    spaces_complete: bool | None = flag("Every space of the kinds asked for is listed")
    meets_iso_9094: bool | None = flag("Structural protection and escape meet ISO 9094-2")
    has_gas: bool | None = flag("A gas system is fitted")
    gas_meets_iso_10239: bool | None = flag("It meets ISO 10239")
    gas_test_duration: float | None = quantity("Time for which it held its pressure", "min", 0, 1e5)
    detection_elsewhere: bool | None = flag(
        "Escape corridors and other service spaces with a fire risk have fixed detection"
    )
    engine_space_holds_medium: bool | None = flag("The engine space holds its extinguishing medium")
    remote_shut_off: bool | None = flag("Fans, fuel pumps and tank valves close from outside")
    fore_peak_clear: bool | None = flag("No flammable liquid is kept in the fore peak")
    fittings_resist_fire: bool | None = flag("Filter bowls resist fire, and shaft seals are metal")
    insulation_sheds_oil: bool | None = flag("Insulation takes up no oil")
    exits_open: bool | None = flag("Exits are marked, and open from both sides without a key")
    batteries_ventilated: bool | None = flag("Batteries are ventilated")
