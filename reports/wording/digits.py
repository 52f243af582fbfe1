"""Numbers as reports print them. Rounding never hides a shortfall or favours the vessel."""

import math
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_EVEN, Decimal
from typing import Literal

_SIGNIFICANT = 4
_MOST_DECIMALS = 15
_NOISE = 1e-9  # the relative difference that a comparison forgives
_ROUNDINGS = {"nearest": ROUND_HALF_EVEN, "up": ROUND_CEILING, "down": ROUND_FLOOR}

Rounding = Literal["nearest", "up", "down"]


def number(value: float, rounding: Rounding = "nearest", significant: int = _SIGNIFICANT) -> str:
    """Every digit before the point is kept, however many are `significant`."""
    return _fixed(value, _decimals(value, significant), rounding)


def told_apart(actual: float, required: float, margin: float | None) -> tuple[str, str, str]:
    """The three, with as many decimals as it takes to show that they differ."""
    decimals = _decimals(max(abs(actual), abs(required)))
    if math.isclose(actual, required, rel_tol=_NOISE):
        return number(required), number(required), "" if margin is None else "0"
    while decimals < _MOST_DECIMALS and (
        abs(actual - required) < 10**-decimals
        or _fixed(actual, decimals) == _fixed(required, decimals)
    ):
        decimals += 1
    first, second = (_fixed(x, max(decimals, _decimals(x))) for x in (actual, required))
    if margin is None:
        return first, second, ""
    return first, second, ("+" if margin > 0 else "") + _fixed(margin, decimals)


def percentage(fraction: float) -> str:
    """Rounded up, so that only what is within its limit reads 100 % or less."""
    decimals = 1 if 1 < fraction < 1.01 else 0
    return f"{_fixed(100 * fraction, decimals, 'up')} %"


def with_unit(digits: str, unit: str) -> str:
    if not digits or not unit:
        return digits
    return f"{digits}°" if unit == "deg" else f"{digits} {unit}"


def _decimals(value: float, significant: int = _SIGNIFICANT) -> int:
    if value == 0 or not math.isfinite(value):
        return 0
    return min(_MOST_DECIMALS, max(0, significant - 1 - math.floor(math.log10(abs(value)))))


def _fixed(value: float, decimals: int, rounding: Rounding = "nearest") -> str:
    if not abs(value) < 1e12:
        return f"{value:.12g}"
    if 0 < abs(value) < 1e-9:
        return f"{value:.2g}"
    # Twelve digits first, so that float noise is not rounded up or down as if it were real.
    scaled = Decimal(f"{value:.12g}").scaleb(decimals).to_integral_value(_ROUNDINGS[rounding])
    digits = f"{scaled.scaleb(-decimals):f}" if scaled else "0"
    return digits.rstrip("0").rstrip(".") if "." in digits else digits
