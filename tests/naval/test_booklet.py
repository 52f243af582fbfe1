import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from compliance.naval.booklet import blend, bracket, lower_of_both_sides, splined
from compliance.naval.crowding import Strip, centre_of_crowd
from compliance.naval.curves import Curve


def lever(heel):
    return math.sin(math.radians(2 * heel))


@pytest.mark.parametrize("heels", [range(0, 91, 10), (0, 5, 12, 20, 30, 45, 60, 75, 90)])
def test_the_spline_follows_a_sine_through_its_points(heels):
    curve = splined(Curve.through((heel, lever(heel)) for heel in heels))
    assert [curve.at(heel) for heel in heels] == approx([lever(heel) for heel in heels])
    assert [curve.at(h) for h in range(91)] == approx([lever(h) for h in range(91)], abs=3e-4)
    assert (curve.start, curve.end) == (0, 90)


def test_rows_are_found_only_within_the_table():
    assert bracket([10, 20, 40], 25) == [(1, 0.75), (2, 0.25)]
    assert bracket([10, 20, 40], 40 * (1 + 1e-12)) == [(2, 1)]
    assert bracket([10], 10) == [(0, 1)]
    assert bracket([10, 20], 9.99) is bracket([10, 20], 20.01) is None


def test_rows_are_blended_at_the_heels_that_they_share():
    rows = [([(10, 1), (20, 2), (30, 3)], 0.5), ([(0, 0), (10, 3), (15, 9), (20, 4)], 0.5)]
    assert blend(rows, "").points() == [(0, 0), (10, 2), (20, 3)]
    with pytest.raises(ValueError, match="no heel in common"):
        blend([([(10, 1)], 0.5), ([(20, 1)], 0.5)], "")


def test_the_lower_side_of_a_lopsided_curve():
    curve = Curve.through([(-20, -0.1), (-10, -0.3), (0, 0), (10, 0.2), (20, 0.4), (30, 0.5)])
    assert lower_of_both_sides(curve).between(0, 20) == [(0, 0), (10, 0.2), (20, 0.1)]
    assert lower_of_both_sides(curve).end == 20


@given(st.floats(1, 80), st.floats(-3.9, 3.9))
def test_a_crowds_centre_does_not_depend_on_how_the_deck_is_divided(persons, cut):
    strips = [Strip(-4, cut, 10), Strip(cut, 4, 4), Strip(cut, 4, 6)]
    assert centre_of_crowd(strips, persons) == approx(4 - persons / 20, abs=1e-9)


def test_a_crowd_skips_a_gap_in_the_deck():
    assert centre_of_crowd([Strip(3, 4, 10), Strip(-4, -3, 10)], 20) == 0
    assert centre_of_crowd([Strip(3, 4, 10)], 11) is None
