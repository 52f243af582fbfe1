"""The figures of Omnimont's 2017 river pontoon, through the pack.

The report's wrong loads are reached by stating them. Its C_a of 0.56, and a value of η that does
not belong to the spacing and span, cannot be: there the pack's figure is scaled by their ratio.
"""

import pytest
from scantling_values import Inputs, Values, assert_reproduced, each_published_case, example

import compliance

TOTAL_HOGGING_MOMENT = 14412.198  # kN·m, with the report's block coefficient of 0.685
STIFFENERS = {
    "bottom-longitudinal": ("bottom", "longitudinal"),
    "deck-longitudinal": ("deck", "longitudinal"),
    "side-longitudinal": ("side", "longitudinal"),
    "floor": ("bottom", "web_frame"),
    "side-web-frame": ("side", "web_frame"),
    "deck-beam": ("deck", "web_frame"),
    "side-frame": ("side", "transverse"),
    "transom-stiffener": ("transom", "transverse"),
    "bulkhead-stiffener": ("watertight_bulkhead", "transverse"),
}


def pontoon(given, settings=(), **structure):
    vessel = example("river-pontoon-structure")
    vessel["assess"]["bv-inland"] |= {"deck_load": 0.1} | dict(settings)
    if "Delta" not in given:
        vessel["masses"]["loaded_displacement"] = 0.685 * 60 * 8 * 1000
    stress = given.sigma_x1 if "sigma_x1" in given else None
    stress = (1 - given.lambda_T) / 0.0038 if "lambda_T" in given else stress
    if stress:
        modulus = 1e3 * TOTAL_HOGGING_MOMENT / stress
        structure["hull_girder"] = {"material": "S235", "section_modulus": modulus}
    vessel["structure"] |= {"brackets": []} | structure
    return Values(vessel)


def reader(values, **names):
    return lambda name, unit: values[values.find(names.get(name, name), "it")]


def member(zone, **fields):
    return [{"name": "it", "material": "S235", "zone": zone, "z": 0, "head": 0} | fields]


def suspended_hull(given):
    values = pontoon(given)
    figures = {
        "R": 8 * values["M_suspended"] / given.L,
        "M": values["M_suspended"],
        "sigma": values["sigma_suspended"],
        "deflection": values["deflection"],
        "safety_factor": values["sigma_allowed"] / values["sigma_suspended"],
    }
    return lambda name, unit: figures[name]


def bottom_pressure(given):
    plate = member("bottom", thickness=7)
    return reader(pontoon(given, {"relative_motion": given.h_1}, panels=plate))


def coefficients(given):
    spacing, span = given.text("s"), given.text("l")
    bar = member("bottom", role="longitudinal", spacing=spacing, span=span, name="bar")
    plate = member("bottom", width=spacing, length=span, thickness=7)
    return reader(pontoon(given, panels=plate, stiffeners=bar), eta="eta@bar")


def plate(given, case):
    zone = case.removesuffix("-plate").replace("-", "_").replace("bulk", "watertight_bulk")
    crown = 100 if given.get("C_r", [1])[0] == 0.75 else None
    sizes = {"width": given.text("s"), "length": 3000, "thickness": given.t_fitted, "crown": crown}
    values = pontoon(given, panels=member(zone, design_pressure=given.p, **sizes))
    scale = given.get("C_a", [1])[0] / values["C_a@it"]
    return lambda name, unit: values[f"{name}@it"] * (scale if name == "t_2" else 1)


def stiffener(given, case):
    zone, role = STIFFENERS[case]
    # For the side frame only the product of spacing and span is known.
    spacing, span = sorted((given.s, given.l)) if case == "side-frame" else (given.s, given.l)
    fields = {"role": role, "spacing": 1000 * spacing, "span": 1000 * span}
    fields |= {"loaded_height": given.get("l_0", [None])[0], "widely_spaced": True}
    # Two thirds of the pressure at the foot gives the web frame the report's λ_b of 1.04.
    settings = {"least_side_pressure": 12.121 * 2 / 3, "bulkhead_stress": 226}
    if case == "bulkhead-stiffener":
        fields["head"] = span / 2

    def found(name, unit):
        pressure = given.get("p_shear" if name == "A_sh" else "p") or given.get("p", [None])
        bar = member(zone, design_pressure=pressure[0], **fields)
        values = pontoon(given, settings, stiffeners=bar)
        scale = given.eta / values["eta@it"] if name == "A_sh" and "eta" in given else 1
        if case not in ("floor", "deck-beam") or given.s == 3:
            assert scale == pytest.approx(1, abs=0.001)
        return values[f"{name}@it"] * scale

    return found


def bracket(given):
    pressure = given.w * 8 * 226 / (0.42 * 3**2 * 1e3)  # on a deck beam that then needs w
    bar = member("deck", name="bar", role="transverse", spacing=420, span=3000, deck_load=pressure)
    end = {"name": "it", "stiffener": "bar", "thickness": given.t, "arm_length": given.d_fitted}
    return reader(pontoon(given, stiffeners=bar, brackets=[end]))


def pillar(given):
    tube = {"name": "it", "material": "S235", "diameter": 139.7, "thickness": 6.3}
    loads = {"deck_load": given.p, "supported_area": given.A, "load_from_above": given.P_i}
    return reader(pontoon(given, pillars=[tube | loads | {"length": given.text("l_s")}]))


RECIPES = {
    "suspended-hull": suspended_hull,
    "bottom-pressure": bottom_pressure,
    "panel-coefficients": coefficients,
    "bracket": bracket,
    "pillar": pillar,
}


def recipe_for(name, given):
    if name in RECIPES:
        return RECIPES[name](given)
    if name in STIFFENERS:
        return stiffener(given, name)
    return plate(given, name) if name.endswith("plate") else reader(pontoon(given))


@each_published_case("bv-inland")
def test_reference_value(case):
    assert_reproduced(case, recipe_for(case["id"], Inputs(case["inputs"])))


def test_the_published_pontoon_fails_where_the_corrected_calculation_does():
    result = compliance.check(example("river-pontoon-structure"))
    members = {member["name"]: member for member in result["assessments"][0]["members"]}
    assert result["verdict"] == "fail"
    assert {name: m["status"] for name, m in members.items() if m["status"] != "pass"} == {
        "bulkhead": "fail",
        "floor": "fail",
        "side web frame": "missing",
        "bulkhead stiffener": "missing",
    }
    bulkhead = members["bulkhead"]
    assert (bulkhead["actual"], bulkhead["required"]) == (3, pytest.approx(3.072))
