"""The figures of the University of British Columbia's 2005 catamaran, through the pack.

The report takes F_D = 0.83 throughout. The pack finds it from the spacing, and 300 mm gives that.
Where the report feeds a pressure straight into a formula, the member states it, on a craft so mild
that the rule's own pressure is lower.
"""

import math

import pytest
from scantling_values import Inputs, Values, assert_reproduced, each_published_case, example

import compliance
from compliance.vessel.quantities.units import convert

FOOT = 0.3048
LENGTH = 51.168 * FOOT
POSITIONS = {"K_v": {1: 0.5 * LENGTH, 2: LENGTH}, "F_I": {0.4: 0.5 * LENGTH, 1: 0.9 * LENGTH}}
MILD = {"wave_height": 0.05, "running_trim": 0.5}


def craft(*, settings=(), hull=(), mass=None, speed=45, **structure):
    vessel = example("aluminium-catamaran")
    vessel["assess"]["abs-hsnc"] |= dict(settings)
    vessel["hull"] |= dict(hull)
    vessel["propulsion"]["speed"] = speed
    vessel["masses"]["loaded_displacement"] = mass or vessel["masses"]["loaded_displacement"]
    vessel["structure"] |= {"panels": [], "stiffeners": []} | structure
    return vessel


def mild_craft(**structure):
    return craft(settings=MILD, speed=1, hull={"beam_waterline": 30}, **structure)


def panel(zone, width=300, length=900, **fields):
    sides = {"width": width, "length": length, "thickness": 5}
    return [{"name": "it", "zone": zone, "material": "5083-H116"} | sides | fields]


def reader(vessel, **names):
    values = Values(vessel)
    return lambda name, unit: values.get(values.find(names.get(name, name), "it"), unit)


def hull_girder(given):
    vessel = craft()
    vessel["structure"]["hull_girder"]["to_deck"] = 0.5
    names = {"SM": "SM_girder", "I": "I_girder", "I_provided": "I_girder_actual"}
    return reader(vessel, **names, SM_provided_keel="SM_girder_actual")


def cross_deck(given):
    settings = MILD | {"scantling_length": given.L, "acceleration": given.n_cg}
    return reader(craft(settings=settings, mass=given.text("Delta"), speed=1))


def slamming(given):
    place = {"position": POSITIONS["K_v"][given.K_v], "z": given.text("y")}
    breadth = {"beam_waterline": given.N_h * given.B_w * FOOT}

    def on(zone, width=300, **fields):
        plate = panel(zone, width, **place | fields)
        return reader(craft(hull=breadth, mass=given.text("Delta"), panels=plate))

    readers = {
        "A_D": on("bottom", given.text("s"), length=given.text("l")),
        "p_bxx_short": on("bottom", position=12),  # where F_V is 1
        "p_sxx": on("side", deadrise=given.beta_sx),
    }
    bottom = on("bottom", deadrise=given.beta_bx)
    return lambda name, unit: readers.get(name, bottom)(name, unit)


def wet_deck_plate(given):
    place = {"position": POSITIONS["F_I"][given.F_I], "height_above_water": given.text("h_a")}
    loads = reader(craft(panels=panel("wet_deck", **place)))
    stated = {"design_pressure": loads("p_wd", "kN/m2")}
    plate = panel("wet_deck", given.text("s"), given.text("l"), **place, **stated)
    sizes = reader(mild_craft(panels=plate), t_lateral="t_slamming")
    return lambda name, unit: (sizes if name.startswith("t_") else loads)(name, unit)


def plate(given):
    zone = {"strength_deck": "deck", "bulkhead": "watertight_bulkhead"}
    place = {"position": 0.5 * LENGTH, "deadrise": 20, "z": "0.4 ft", "head": 0}
    sides = zone.get(given.location, given.location), given.text("s"), given.text("l")
    stated = {"design_pressure": given.text("p")}
    if given.location == "strength_deck" and given.p < 1.2:
        stated = {}  # it is the rule's own
    lateral = "t_slamming" if given.sigma_a == 21600 else "t_steady"
    found = reader(mild_craft(panels=panel(*sides, **place, **stated)), t_lateral=lateral)
    # The floor is the least thickness here, as the craft is short.
    return lambda name, unit: found("t_min" if name == "t_floor" else name, unit)


def tank_plate(given):
    heads = {"head": given.text("h_2"), "overflow_height": (given.h - given.h_2) * FOOT}
    tank = panel("tank", given.text("s"), given.text("l"), position=LENGTH, **heads)
    vessel = craft(settings=MILD | {"acceleration": given.n_cg}, speed=1, panels=tank)
    return reader(vessel, t_lateral="t_steady")


def stiffener(given, case):
    zone = next(zone for start, zone in ZONES.items() if case.startswith(start))
    slams = zone == "wet_deck" or given.sigma_a in (13000, 19200)
    slams = slams or (case == "side-longitudinal" and given.sigma_a == 12000)
    # The report's longitudinals are extrusions, and so was its stress for the side transverse.
    extruded = given.sigma_a in (10000, 12000, 13000, 15000)
    bar = {
        "name": "it",
        "zone": zone,
        "role": "longitudinal" if "longitudinal" in case else "web_frame",
        "material": "6061-T6" if extruded else "5083-H116",
        "position": 0.5 * LENGTH,
        "deadrise": 30,
        "z": "0.4 ft",
        "height_above_water": 2,
        "face": "aft",
        "fixed_ends": True,
        "widely_spaced": True,
    }
    if "h" in given:
        bar["head"] = given.text("h")
    if "d_w" in given:
        bar["profile"] = {"shape": "flat", "web_height": given.d_w, "thickness": given.t_w}

    def loaded(suffix, **fields):
        sizes = {"spacing": given.text(f"s{suffix}"), "span": given.text(f"l{suffix}")}
        bars = [bar | sizes | fields | {"design_pressure": given.text(f"p{suffix}")}]
        return reader(mild_craft(stiffeners=bars), SM="SM_slamming" if slams else "SM_steady")

    def found(name, unit):
        if name.startswith("t_w_slender"):
            zone = "bottom" if name.endswith("slamming") else "deck"
            return loaded("", zone=zone)("t_w_least", unit)
        return loaded("_web" if name == "t_w_shear" else "")(name, unit)

    return found


def stability(given, kind):
    condition = {"gz": [list(point) for point in zip(given.theta, given.GZ, strict=True)]}
    if kind == "wind":
        settings = {"wind_speed": given.V_w}
        condition |= {"mass": given.text("Delta"), "windage_area": given.A}
        condition |= {"windage_lever": given.z}
    else:
        settings = {"turning_speed": given.text("v"), "turning_radius": given.R}
        condition |= {"vcg": given.a + 0.35, "draught": 0.7}
    values = Values(craft(settings=settings) | {"conditions": {"it": condition}})
    own = {name: values[f"{name}_{kind}@it"] for name in ("HA", "theta", "GZ", "A_1", "A_2")}
    power = 2 if kind == "wind" else 1
    figures = own | {
        "HA": [own["HA"] * math.cos(math.radians(angle)) ** power for angle in given.theta],
        "theta_C": own["theta"],
        "GZ_C": own["GZ"],
        "GZ_C_over_GZ_max": own["GZ"] / values["GZ_max@it"],
        "A_1_over_A_2": own["A_1"] / own["A_2"],
        "A_1_over_A_total": own["A_1"] / values["A_total@it"],
    }
    return lambda name, unit: figures[name]


def weights(given):
    rows = [
        {"name": f"item {number}", "mass": mass, "x": x, "z": z, "y": y, "conditions": "all"}
        for number, (mass, x, z, y) in enumerate(given["items"][0])
    ]

    def totals(factor):
        scaled = [row | {"mass": row["mass"] * factor} for row in rows]
        vessel = craft() | {"weights": scaled, "tanks": []}
        vessel["conditions"]["it"] = {"gz": vessel["conditions"]["loaded"]["gz"]}
        return reader(vessel, subtotal="m", total="m", VCG="KG")

    bare, whole = totals(1), totals(1 + given.margin / 100)
    return lambda name, unit: (bare if name == "subtotal" else whole)(name, unit)


ZONES = {
    "wet-deck": "wet_deck",
    "bottom": "bottom",
    "side": "side",
    "deckhouse": "superstructure",
    "deck": "deck",
    "watertight": "watertight_bulkhead",
}
RECIPES = {
    "hull-girder": hull_girder,
    "cross-deck-loads": cross_deck,
    "acceleration-and-slamming": slamming,
    "wet-deck-plate-midship": wet_deck_plate,
    "wet-deck-plate-forward": wet_deck_plate,
    "tank-bulkhead-plate": tank_plate,
    "weight-summary": weights,
}


def recipe_for(name, given):
    if name in RECIPES:
        return RECIPES[name](given)
    if name.startswith(("wind", "turn")):
        return stability(given, name[:4])
    return plate(given) if name.endswith("plate") else stiffener(given, name)


@each_published_case("abs-hsnc")
def test_reference_value(case):
    assert_reproduced(case, recipe_for(case["id"], Inputs(case["inputs"])))


def test_the_published_catamaran_fails_where_the_corrected_calculation_does():
    result = compliance.check(example("aluminium-catamaran"))
    rows = {(row["id"], row["subject"]): row for row in result["assessments"][0]["checks"]}
    assert result["verdict"] == "fail"
    bottom = rows["plating_slamming", "bottom"]
    assert (bottom["actual"], round(bottom["required"], 1)) == (6.35, 8.1)
    assert {
        ("plating_slamming", "bottom"),
        ("plating_slamming", "side"),
        ("plating_spacing", "deck"),
        ("stiffener_slamming", "bottom longitudinal"),
        ("stiffener_slamming", "bottom transverse"),
        ("stiffener_slamming", "side longitudinal"),
        ("stiffener_slamming", "side transverse"),
        ("stiffener_slamming", "wet-deck longitudinal, forward"),
        ("stiffener_pressure", "deck longitudinal"),
        ("stiffener_pressure", "bulkhead stiffener"),
    } == {
        key
        for key, row in rows.items()
        if row["status"] == "fail" and not key[0].startswith(("web_", "stiffener_stiffness"))
    }
    own_factor = rows["stiffener_slamming", "wet-deck transverse, midship"]["required"]
    assert convert(own_factor, "cm3", "in3") == pytest.approx(22.681, abs=0.11)
