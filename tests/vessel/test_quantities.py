"""Factors are those of NIST Special Publication 811, appendix B."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from compliance.vessel.quantities import read_quantity
from compliance.vessel.quantities.units import UnitError, convert


@pytest.mark.parametrize(
    ("source", "target", "factor"),
    [
        ("ft", "m", 0.3048),
        ("in", "mm", 25.4),
        ("MM", "m", 0.001),
        ("sq ft", "m²", 0.09290304),
        ("ft2", "m²", 0.09290304),
        ("cu ft", "m³", 0.02831685),
        ("US gal", "l", 3.785412),
        ("UK gal", "l", 4.54609),
        ("lb", "kg", 0.45359237),
        ("long ton", "kg", 1016.047),
        ("short tons", "kg", 907.1847),
        ("tonne", "kg", 1000),
        ("rad", "deg", 57.29578),
        ("knots", "m/s", 0.5144444),
        ("hp", "kW", 0.7456999),
        ("PS", "kW", 0.7354988),
        ("psi", "N/mm²", 0.006894757),
        ("lbf·ft", "N·m", 1.355818),
        ("ft-lb", "N·m", 1.355818),
        ("kg·m", "N·m", 9.80665),
        ("tonne.m", "kN·m", 9.80665),
        ("kgf-m", "kg·m", 1),
        ("t/m2", "kN/m²", 9.80665),
        ("oz/yd^2", "kg/m²", 0.03390575),
        ("lb/ft³", "kg/m³", 16.01846),
        ("in⁴", "cm⁴", 41.62314),
        ("%", "", 0.01),
    ],
)
def test_conversion_factor(source, target, factor):
    assert convert(1, source, target) == pytest.approx(factor, rel=1e-6)


@pytest.mark.parametrize(
    ("source", "target", "cause"),
    [
        ("kg", "m", "cannot be converted"),
        ("m", "m²", "cannot be converted"),
        ("kn", "N", "cannot be converted"),
        ("m·rad", "m", "cannot be converted"),
        ("tons", "kg", "ambiguous"),
        ("gal", "m³", "ambiguous"),
        ("KN", "N", "ambiguous"),
        ("nm", "N·m", "unknown unit"),
        ("metrs", "m", "did you mean"),
    ],
)
def test_unit_is_refused(source, target, cause):
    with pytest.raises(UnitError, match=cause):
        convert(1, source, target)


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("10,5", "m", 10.5),
        ("1,56 m", "m", 1.56),
        ("1560mm", "m", 1.56),
        ("0,831", "m", 0.831),
        ("1.831", "m", 1.831),
        ("1831,000", "kg", 1831),
        ("1 831", "kg", 1831),
        ("1\u202f831,5\u00a0kg", "kg", 1831.5),
        ("1’831.5", "kg", 1831.5),
        ("1,831.5", "kg", 1831.5),
        ("1.831,5", "kg", 1831.5),
        ("1.831.000", "kg", 1831000),
        ("−0.165", "m", -0.165),
        ("１０．５", "m", 10.5),
        ("1,5E+03", "kg", 1500),
        ("50°", "deg", 50),
        ("34' 5\"", "in", 413),
        ("34′-5 1/2″", "in", 413.5),
        ("-1 ft 6 in", "in", -18),
        ("3/16 in", "mm", 4.7625),
        ("1 1/2''", "mm", 38.1),
    ],
)
def test_text_is_read(text, unit, value):
    assert read_quantity(text, unit) == value


@pytest.mark.parametrize(
    "given",
    [
        *(True, None, [1], float("nan"), float("inf"), 10**400, "1e999", "NaN", "inf", ""),
        *("1,831", "1:30", "0x10", "1_000", "1.2.3", "12,34,567", "1,2.5", "18 31", "2 1"),
        *("10-", "(10)", "<10", "10²", "1m1", "5 m 1", "5 m 20", "1/2", "11/2 in", "34'5"),
        *("5' 13\"", "10 to 12", "1" + " " * 100 + "ft"),
    ],
)
def test_doubtful_length_is_refused(given):
    with pytest.raises(ValueError, match=r"\w"):
        read_quantity(given, "m")


@pytest.mark.parametrize(
    ("text", "mark", "value"),
    [("1,831", ".", 1831), ("1,831", ",", 1.831), ("1.831", ",", 1831), ("1.831", ".", 1.831)],
)
def test_the_decimal_mark_settles_three_digits(text, mark, value):
    assert read_quantity(text, "kg", mark) == value


def test_the_spellings_that_a_refusal_offers_are_not_ambiguous_themselves():
    with pytest.raises(ValueError, match=r"write 1831 or 1\.8310"):
        read_quantity("1,831", "kg")
    assert read_quantity("1.8310", "kg", "unsettled") == 1.831


def test_a_cell_keeps_its_own_unit_under_a_column_of_another():
    assert read_quantity(250.0, "m", bare_unit="mm") == 0.25
    assert read_quantity("2 ft", "m", bare_unit="mm") == 0.6096


@given(st.integers(-(10**9), 10**9), st.integers(0, 4), st.sampled_from([",.", ".,", " ,", "'."]))
def test_any_grouped_number_is_read_under_its_own_mark(digits, decimals, marks):
    value = digits / 10**decimals
    text = f"{value:,.{decimals}f}".translate(str.maketrans(",.", marks))
    assert read_quantity(text, "kg", marks[1]) == value
