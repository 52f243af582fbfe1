from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from compliance.reports.wording.digits import number, percentage, told_apart

sizes = st.floats(1e-4, 1e8)


@pytest.mark.parametrize(
    ("value", "printed"),
    [(0.123456, "0.1235"), (10.5, "10.5"), (123456.7, "123457"), (-0.0, "0"), (1500.0, "1500")],
)
def test_a_number_has_four_digits_and_no_separator(value, printed):
    assert number(value) == printed


def test_a_near_miss_gets_the_digits_that_show_it():
    assert told_apart(0.1999996, 0.2, -4e-7) == ("0.1999996", "0.2", "-0.0000004")


def test_float_noise_is_shown_as_a_tie():
    assert told_apart(0.1 + 0.2, 0.3, 5e-17) == ("0.3", "0.3", "0")


@given(sizes, st.floats(-8.5, 1), st.sampled_from([1, -1]))
def test_printed_figures_compare_as_the_real_ones_do(required, exponent, sign):
    actual = required * (1 + sign * 10**exponent)
    shown_actual, shown_required, margin = map(
        Decimal, told_apart(actual, required, actual - required)
    )
    assert (shown_actual - shown_required) * sign > 0
    assert margin * sign > 0


@given(sizes)
def test_directed_rounding_stays_on_its_side(value):
    assert float(number(value, "up")) >= value * (1 - 1e-11)
    assert float(number(value, "down")) <= value * (1 + 1e-11)


def test_float_noise_is_not_rounded_up():
    assert number(0.1 + 0.2, "up") == "0.3"


@pytest.mark.parametrize(
    ("fraction", "printed"),
    [(1.0, "100 %"), (1.00001, "100.1 %"), (0.57, "57 %"), (1.276, "128 %")],
)
def test_only_a_member_within_its_limit_reads_100_percent(fraction, printed):
    assert percentage(fraction) == printed
