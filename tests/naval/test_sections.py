"""Section properties, against closed forms."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from compliance.functions.sections import built_up_section, section_on_sandwich, tube_section

sizes = st.floats(1, 500)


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
