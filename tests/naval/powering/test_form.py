"""Sections of prisms and of Wigley's hull, whose measures are known in closed form."""

import math

import pytest
from hull_shapes import afloat, box, prism, wigley

from compliance.functions.powering import chine_section, greatest_section_area, waterline_ends
from compliance.language.unknown import Unknown

RISE = math.tan(math.radians(20))


def with_half_section(half):
    return prism([*half, *((-y, z) for y, z in reversed(half) if y)])


@pytest.mark.parametrize(
    "half",
    [
        [(0, 0), (1.2, 1.2 * RISE), (1.5, 1.6)],
        [(0.05, -0.4), (0.05, 0.05 * RISE), (1.2, 1.2 * RISE), (1.5, 1.6)],
        [(0, 0), (1.1, 1.1 * RISE), (1.2, 1.1 * RISE - 0.01), (1.5, 1.6)],
    ],
    ids=["plain", "skeg", "chine flat"],
)
def test_a_vee_is_measured_clear_of_its_fittings(half):
    found = chine_section(afloat(with_half_section(half), 8, (5, 0, 0.5)), 4)
    assert found == pytest.approx({"beam": 2.4, "deadrise": 20, "keel": 0}, abs=1e-5)


def test_a_flat_bottom_has_no_deadrise():
    state = afloat(box(x=-1), 15, (4, 0, 0.5))
    assert chine_section(state, 4) == pytest.approx({"beam": 3, "deadrise": 0, "keel": 0})
    assert waterline_ends(state) == pytest.approx({"aft": -1, "forward": 9})
    assert type(chine_section(state, 12)) is Unknown


def test_a_round_bilge_has_no_chine():
    arc = [math.radians(angle) for angle in range(0, 91, 5)]
    half = [(1.5 * math.sin(a), 1 - math.cos(a)) for a in arc] + [(1.5, 1.8)]
    assert type(chine_section(afloat(with_half_section(half), 10, (5, 0, 0.5)), 5)) is Unknown


def test_the_greatest_section_leaves_out_what_is_deeper():
    hull = wigley()
    state = afloat(hull, 4 / 9 * 10 * 2 * 0.625, (hull[:, :, 0].mean(), 0, 0.3))
    assert greatest_section_area(state, 1) == pytest.approx(2 / 3 * 2 * 0.625, rel=0.005)
    assert greatest_section_area(state, 0.3125) == pytest.approx(2 * 0.3125 * 11 / 12, rel=0.005)
