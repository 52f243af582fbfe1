"""Published section properties, through a pack, and the mathematics against closed forms."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from scantling_values import Inputs, Values, assert_reproduced, each_published_case, example

from compliance.functions.sections import built_up_section, section_on_sandwich, tube_section
from compliance.vessel.quantities.units import convert

FIELDS = {
    "A": ("area", "cm2"),
    "y_NA": ("neutral_axis", "mm"),
    "I": ("inertia", "cm4"),
    "SM_plate": ("modulus_plate", "cm3"),
    "SM_flange": ("modulus_top", "cm3"),
    "r": ("radius", "cm"),
}
sizes = st.floats(1, 500)


def profile_of(inputs):
    if "D_o" in inputs:
        return {"shape": "tube", "diameter": inputs.D_o, "thickness": inputs.t}
    if "h" in inputs:
        return {"shape": "bulb", "web_height": inputs.h, "thickness": inputs.t}
    web = {"web_height": inputs.text("d_w"), "thickness": inputs.text("t_w")}
    flange = {"flange_width": inputs.text("w_f"), "flange_thickness": inputs.text("t_f")}
    return {"shape": "tee"} | web | flange if inputs.w_f else {"shape": "flat"} | web


@each_published_case("section-properties")
def test_reference_value(case):
    """The inland pack is the one that takes any width of plating as it is stated."""
    inputs, vessel = Inputs(case["inputs"]), example("river-pontoon-structure")
    bar = {"name": "it", "material": "S235", "spacing": 3000, "profile": profile_of(inputs)}
    if "w_p" in inputs:
        bar |= {"plate_width": inputs.text("w_p"), "plate_thickness": inputs.text("t_p")}
    vessel["structure"] = {"stiffeners": [bar | {"floating": "w_p" not in inputs}]}
    values = Values(vessel)

    def found(name, unit):
        if name == "A_shear":
            return values.get("A_sh_actual@it", unit)
        field, own = FIELDS[name]
        return convert(values["section@it"][field], own, unit)

    assert_reproduced(case, found)


@given(sizes, sizes)
def test_a_bare_bar_is_a_rectangle(height, thickness):
    section = built_up_section(height, thickness, 0, 0, 0, 0)
    assert section["inertia"] * 1e4 == pytest.approx(thickness * height**3 / 12)
    assert section["modulus"] * 1e3 == pytest.approx(thickness * height**2 / 6)


@given(sizes, sizes, sizes, sizes)
def test_an_i_beam_is_a_rectangle_less_two_others(height, web, outstand, flange):
    width = web + 2 * outstand
    section = built_up_section(height, web, width, flange, width, flange)
    exact = (width * (height + 2 * flange) ** 3 - 2 * outstand * height**3) / 12
    assert section["inertia"] * 1e4 == pytest.approx(exact)
    assert section["modulus_top"] == pytest.approx(section["modulus_plate"])


@given(sizes, sizes, sizes)
def test_a_core_only_holds_the_skins_apart(width, skin, core):
    section = section_on_sandwich(0, 0, 0, 0, width, skin, core, width, skin)
    exact = width * ((core + 2 * skin) ** 3 - core**3) / 12
    assert section["inertia"] * 1e4 == pytest.approx(exact)


def test_a_tube_on_a_plate_follows_the_parallel_axis_theorem():
    ring, plate = math.pi * (50**2 - 45**2), 200 * 10
    own = math.pi * (50**4 - 45**4) / 4 + 200 * 10**3 / 12
    exact = own + ring * plate / (ring + plate) * 55**2
    assert tube_section(100, 5, 200, 10)["inertia"] * 1e4 == pytest.approx(exact)


@pytest.mark.parametrize("dimensions", [(0, 0, 0, 0, 0, 0), (50, -1, 0, 0, 300, 5)])
def test_an_impossible_section_has_no_properties(dimensions):
    with pytest.raises(ValueError, match="section"):
        built_up_section(*dimensions)
