"""Curves against closed forms."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from compliance.functions import curves
from compliance.language.unknown import Unknown, bounds_of
from compliance.naval.curves import Arm, Curve

TRIANGLE = Curve.through([(0.0, 0.0), (40.0, 0.8), (120.0, 0.0), (180.0, -0.3)])
SINE = Curve.through([(a / 10, math.sin(math.radians(a / 5))) for a in range(1801)])


def test_a_triangle_is_exact():
    assert curves.vanishing_angle(TRIANGLE) == 120
    assert curves.area(TRIANGLE, 10, 30) == pytest.approx(8)
    assert curves.area_above(TRIANGLE, 0.0, 180) == pytest.approx(48)
    assert curves.area_above(TRIANGLE, 0.4, 180) == pytest.approx(12)
    assert curves.equilibrium(TRIANGLE, 0.4) == pytest.approx(20)
    assert curves.second_crossing(TRIANGLE, 0.4) == pytest.approx(80)
    assert (curves.peak_angle(TRIANGLE, 50), curves.peak(TRIANGLE, 60, 180)) == (
        40,
        pytest.approx(0.6),
    )


def test_a_sine_against_a_cosine_arm():
    # sin 2φ = cos φ at 30°, and the area between them up to 90° is a quarter of a radian.
    arm = curves.arm(1.0, 1.0)
    assert curves.equilibrium(SINE, arm) == pytest.approx(30, abs=1e-4)
    assert curves.area_above(SINE, arm, 90) == pytest.approx(math.degrees(0.25), abs=1e-4)


def test_the_area_of_a_squared_cosine():
    assert Arm(((2.0, 2.0),)).area(0, 90) == pytest.approx(90)


def test_two_crossings_within_one_long_segment_are_found():
    chord = Curve.through([(0.0, 0.9), (90.0, 0.1)])
    assert chord.first_crossing(Arm(((1.0, 2.0),)), 0, rising=True) == pytest.approx(45)
    assert chord.first_crossing(Arm(((1.0, 2.0),)), 0, rising=False) is None
    steep = Curve.through([(0.0, 1.05), (90.0, 0.2)])
    falls, rises = (steep.first_crossing(Arm(((1.0, 1.0),)), 0, rising=x) for x in (False, True))
    assert 0 < falls < rises < 90


def test_a_list_to_the_favourable_side_gives_a_negative_equilibrium():
    listed = Curve.through([(0.0, 0.1), (10.0, 0.1 * math.cos(math.radians(10)) + 0.2)])
    assert curves.equilibrium(listed, 0.0).bounds == (-180, 0)
    assert curves.equilibrium(curves.two_sided(listed), 0.0) == pytest.approx(-4.96, abs=0.01)
    assert curves.other_side(listed).at(10) == pytest.approx(0.2 - 0.1 * math.cos(math.radians(10)))


def test_nothing_is_extrapolated():
    short = Curve.through([(5.0, 0.1), (30.0, 0.5)], "/gz")
    for unknown in (
        curves.lever_at(short, 30.01),
        curves.area(short, 0, 30),
        curves.equilibrium(short, 0.2),
        curves.vanishing_angle(short),
    ):
        assert isinstance(unknown, Unknown)
        assert unknown.bounds is None
        assert "/gz" in unknown.gaps


levers = st.lists(st.integers(-50, 200).map(lambda n: n / 100), min_size=18, max_size=18)


@given(
    levers, st.integers(2, 18), st.integers(0, 100), st.integers(5, 180), st.sampled_from([0, 1])
)
def test_a_bound_from_part_of_a_curve_holds_for_the_whole(values, kept, lever, end, power):
    points = [(0.0, 0.0)] + [(10.0 * (i + 1), value) for i, value in enumerate(values)]
    whole, part = Curve.through(points), Curve.through(points[:kept])
    arm = curves.arm(lever / 100, power)
    for measure in (
        lambda curve: curves.equilibrium(curve, arm),
        lambda curve: curves.second_crossing(curve, arm),
        lambda curve: curves.area_above(curve, arm, float(end)),
        lambda curve: curves.peak(curve, 0.0, float(end)),
        lambda curve: curves.peak_angle(curve, 180.0),
        curves.vanishing_angle,
    ):
        claimed, true = bounds_of(measure(part)), bounds_of(measure(whole))
        if claimed and true:
            assert claimed[0] - 1e-9 <= true[0]
            assert true[1] <= claimed[1] + 1e-9
