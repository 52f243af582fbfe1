"""Reading one quantity: a bare number, or text such as `34.4 ft` or `1,56 m`."""

import math
import re

from compliance.vessel.units import convert

_QUANTITY = re.compile(r"([+-]?(?:\d+[.,]?\d*|[.,]\d+)(?:[eE][+-]?\d{1,3})?)\s*(.*)", re.S)
_THOUSANDS_OR_DECIMAL = re.compile(r"[+-]?[1-9]\d{0,2},\d{3}")


def read_quantity(given: object, unit: str) -> float:
    """The quantity as a finite number in `unit`. Raises ValueError with the cause."""
    if isinstance(given, bool) or not isinstance(given, int | float | str):
        raise ValueError(f"expected a number{f' in {unit}' if unit else ''}")
    try:
        value = _read_text(given, unit) if isinstance(given, str) else float(given)
    except OverflowError:
        value = math.inf
    if not math.isfinite(value):
        raise ValueError("expected a finite number")
    return value


def _read_text(text: str, unit: str) -> float:
    match = _QUANTITY.fullmatch(text.strip()[:80])
    if not match:
        raise ValueError(f"{text[:40]!r} is not a number")
    digits, given_unit = match.groups()
    if _THOUSANDS_OR_DECIMAL.fullmatch(digits):
        raise ValueError(
            f"{digits!r} could be {digits.replace(',', '')} or {digits.replace(',', '.')}: "
            "write one of those"
        )
    value = float(digits.replace(",", "."))
    return convert(value, given_unit, unit) if given_unit else value
