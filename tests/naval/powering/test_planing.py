"""Savitsky's equations hold at what the solver returns, and it says so where it finds nothing."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from compliance.naval.powering.friction import Water
from compliance.naval.powering.planing import Bottom, Lines, balance
from compliance.naval.powering.roots import NoRootError, falling_root

SEA = Water(1025, 1.19e-6, 9.81)


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.floats(2000, 8000), st.floats(2.5, 4.5), st.floats(0, 28), st.floats(10, 30))
def test_the_short_method_lifts_the_weight_at_its_centre(mass, lcg, deadrise, speed):
    found = balance(Bottom(2.6, deadrise, 0, SEA), mass, lcg, Lines(), speed)
    ratio, froude = found.length_ratio, speed**2 / (9.81 * 2.6)
    flat = found.trim**1.1 * (0.012 * ratio**0.5 + 0.0055 * ratio**2.5 / froude)
    lift = (flat - 0.0065 * deadrise * flat**0.6) * 0.5 * 1025 * speed**2 * 2.6**2
    assert lift == pytest.approx(mass * 9.81)
    assert ratio * 2.6 * (0.75 - 1 / (5.21 * froude / ratio**2 + 2.39)) == pytest.approx(lcg)


def test_a_lower_thrust_line_raises_the_bow():
    bottom = Bottom(2.6, 18, 0, SEA)
    high, low = (balance(bottom, 5000, 3.5, Lines(0, below, 0.7), 20) for below in (0.3, 1.0))
    assert low.trim > high.trim


@pytest.mark.parametrize(("lcg", "speed"), [(0.2, 3), (3.5, 0), (-1, 20)])
def test_no_balance_is_an_error(lcg, speed):
    with pytest.raises(ValueError, match=r"no running trim|needs speed"):
        balance(Bottom(2.6, 18, 0, SEA), 5000, lcg, Lines(), speed)


@pytest.mark.parametrize("guess", [0.01, 1.5, 3])
def test_a_root_is_found_from_either_side(guess):
    assert falling_root(math.cos, guess) == pytest.approx(math.pi / 2, rel=1e-10)


def test_no_root_is_an_error():
    with pytest.raises(NoRootError):
        falling_root(lambda x: 1 + x, 1)
