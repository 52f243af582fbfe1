"""Reading one quantity: a bare number, or text such as `34.4 ft`, `1,56 m` or `5' 11"`."""

import math
import re
from typing import Literal

from compliance.vessel.quantities.numerals import (
    MAX_LENGTH,
    Mark,
    plain,
    read_numeral,
    split_quantity,
)
from compliance.vessel.quantities.units import convert
from compliance.vessel.spelling import quoted

_FEET_AND_INCHES = re.compile(
    r"""(?P<sign>[+-]?)
        (?:(?P<feet>\d+)\s*(?:'|ft\.?|feet|foot)[\s-]*)?
        (?:(?P<inches>\d+(?:[.,]\d+)?)(?![\d/])[\s-]*)?
        (?:(?P<numerator>\d{1,2})/(?P<denominator>2|4|8|16|32|64)\s*)?
        (?:"|''|in\.?|inch|inches)""",
    re.VERBOSE | re.IGNORECASE,
)
_GAUGE = r"(?:[1-4]/0|0{1,4}|[1-3]?\d)"
_WIRE_GAUGE = re.compile(rf"#?\s*({_GAUGE})\s*AWG|(?:AWG|#)\s*({_GAUGE})", re.I | re.ASCII)


def read_quantity(
    given: object, unit: str, mark: Mark | Literal["unsettled"] | None = None, bare_unit: str = ""
) -> float:
    """The quantity as a finite number in `unit`. Raises ValueError with the cause.

    `mark` is the decimal mark that the rest of the file shows. A number without a unit is taken
    to be in `bare_unit`, such as that of its column, or else in `unit`.
    """
    if type(given) is float and not bare_unit:
        value = given
    elif isinstance(given, bool) or not isinstance(given, int | float | str):
        instead = f", not {str(given).lower()}" if isinstance(given, bool) else ""
        raise ValueError(f"expected a number{f' in {unit}' if unit else ''}{instead}")
    else:
        try:
            value, own = _read_text(given, mark) if isinstance(given, str) else (float(given), "")
            if own or bare_unit:
                value = convert(value, own or bare_unit, unit)
        except OverflowError:
            value = math.inf
    if not math.isfinite(value):
        raise ValueError("expected a finite number")
    return value


def _read_text(text: str, mark: Mark | Literal["unsettled"] | None) -> tuple[float, str]:
    match = _FEET_AND_INCHES.fullmatch(plain(text)) if len(text) <= MAX_LENGTH else None
    if match and (match["numerator"] or (match["feet"] and match["inches"])):
        return _inches(match), "in"
    if len(text) <= MAX_LENGTH and (gauge := _WIRE_GAUGE.fullmatch(plain(text))):
        return _section_of_gauge(gauge[1] or gauge[2]), "mm²"
    parts = split_quantity(text)
    if parts is None:
        raise ValueError(f"{quoted(text)} is not a number")
    return read_numeral(parts[0], mark), parts[1]


def _section_of_gauge(gauge: str) -> float:
    """American Wire Gauge 36 is 0.127 mm across, and 39 gauges thicker is 92 times that."""
    noughts = int(gauge[0]) if "/" in gauge else 0 if gauge.strip("0") else len(gauge)
    diameter = 0.127 * math.pow(92, (36 - (1 - noughts if noughts else int(gauge))) / 39)
    return float(f"{math.pi / 4 * diameter**2:.4g}")


def _inches(match: re.Match[str]) -> float:
    inches = float((match["inches"] or "0").replace(",", "."))
    fraction = int(match["numerator"] or 0) / int(match["denominator"] or 1)
    # 11/2 may be a mistyped 1 1/2.
    if fraction >= 1 or (match["feet"] and inches >= 12):
        raise ValueError(f"{match[0]!r} is not a length in feet and inches")
    total = 12 * int(match["feet"] or 0) + inches + fraction
    return -total if match["sign"] == "-" else total
