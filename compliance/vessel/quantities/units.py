"""Units by name. The table is closed, so that no spelling is ever guessed at."""

import math
import re
from dataclasses import dataclass
from functools import lru_cache

from compliance.errors import nearest_hint

STANDARD_GRAVITY = 9.80665


class UnitError(ValueError):
    pass


@dataclass(frozen=True)
class Unit:
    """A scale on SI, and the powers of length, mass, time, angle, current, voltage and °C.

    Volts stand apart from watts, so that kVA is never taken for kW.
    """

    scale: float = 1.0
    powers: tuple[float, ...] = (0,) * 7

    def __mul__(self, other: "Unit | float") -> "Unit":
        if not isinstance(other, Unit):
            return Unit(self.scale * other, self.powers)
        powers = tuple(round(a + b, 6) for a, b in zip(self.powers, other.powers, strict=True))
        return Unit(self.scale * other.scale, powers)

    def __pow__(self, exponent: float) -> "Unit":
        return Unit(self.scale**exponent, tuple(round(p * exponent, 6) for p in self.powers))

    def __truediv__(self, other: "Unit") -> "Unit":
        return self * other**-1

    def same_as(self, other: "Unit") -> bool:
        return self.powers == other.powers and math.isclose(self.scale, other.scale, rel_tol=1e-9)


ONE = Unit()
_METRE, _KG, _SECOND, _DEGREE, _AMPERE, _VOLT, _CELSIUS = (
    Unit(1, tuple(int(each == base) for each in range(7))) for base in range(7)
)
_NEWTON = _KG * _METRE / _SECOND**2
_PASCAL = _NEWTON / _METRE**2
_WATT = _NEWTON * _METRE / _SECOND
_POUND, _INCH = _KG * 0.45359237, _METRE * 0.0254
_GRAVITY = _METRE / _SECOND**2 * STANDARD_GRAVITY

_SPELLINGS = {
    "m metre metres meter meters": _METRE,
    "cm centimetre centimetres centimeter centimeters": _METRE * 0.01,
    "mm millimetre millimetres millimeter millimeters": _METRE * 0.001,
    "km": _METRE * 1000,
    "nmi NM": _METRE * 1852,
    "ft foot feet ' ′": _METRE * 0.3048,
    "in inch inches \" '' ″": _INCH,
    "sqm": _METRE**2,
    "sqft": (_METRE * 0.3048) ** 2,
    "sqin": _INCH**2,
    "cum cbm": _METRE**3,
    "cuft": (_METRE * 0.3048) ** 3,
    "l L ltr litre litres liter liters": _METRE**3 * 0.001,
    "USgal": _INCH**3 * 231,
    "UKgal": _METRE**3 * 0.00454609,
    "kg kgs kilogram kilograms": _KG,
    "g gram grams": _KG * 0.001,
    "t MT tonne tonnes": _KG * 1000,
    "lb lbs pound pounds": _POUND,
    "gsm": _KG * 0.001 / _METRE**2,
    "oz": _POUND * (1 / 16),
    "yd": _METRE * 0.9144,
    "LT longton longtons": _POUND * 2240,
    "shortton shorttons": _POUND * 2000,
    "s sec second seconds": _SECOND,
    "min minute minutes": _SECOND * 60,
    "h hour hours": _SECOND * 3600,
    "deg degs degr grad degree degrees ° º ˚": _DEGREE,
    "rad radian radians": _DEGREE * (180 / math.pi),
    "kn kt kts knot knots": _METRE / _SECOND * (1852 / 3600),
    "mph": _METRE / _SECOND * 0.44704,
    "N": _NEWTON,
    "daN": _NEWTON * 10,
    "kN": _NEWTON * 1e3,
    "MN": _NEWTON * 1e6,
    "kgf": _KG * _GRAVITY,
    "tf": _KG * _GRAVITY * 1000,
    "lbf": _POUND * _GRAVITY,
    "Nm": _NEWTON * _METRE,
    "kNm": _NEWTON * _METRE * 1e3,
    "kgm": _KG * _METRE,
    "ftlb ftlbs lbft": _POUND * _METRE * 0.3048,
    "tm": _KG * _METRE * 1e3,
    "Pa": _PASCAL,
    "kPa": _PASCAL * 1e3,
    "MPa": _PASCAL * 1e6,
    "GPa": _PASCAL * 1e9,
    "bar": _PASCAL * 1e5,
    "psi": _POUND * _GRAVITY / _INCH**2,
    "ksi": _POUND * _GRAVITY / _INCH**2 * 1000,
    "W watt watts": _WATT,
    "kW": _WATT * 1e3,
    "hp bhp": _WATT * 745.69987158227,
    "PS CV": _WATT * 735.49875,
    "A amp amps ampere amperes": _AMPERE,
    "mA": _AMPERE * 0.001,
    "V volt volts": _VOLT,
    "kV": _VOLT * 1e3,
    "VA": _VOLT * _AMPERE,
    "kVA": _VOLT * _AMPERE * 1e3,
    "°C ºC degC ℃ C": _CELSIUS,
    "% percent": ONE * 0.01,
    "- persons person": ONE,
}
_UNITS = {name: unit for names, unit in _SPELLINGS.items() for name in names.split()}
# Letter case matters only where it tells two units apart (kn and kN) or could (nm and Nm).
_ANY_CASE = {
    name.lower(): unit for name, unit in _UNITS.items() if name.lower() not in ("kn", "nm")
}
_AMBIGUOUS = {
    "ton": "t, long ton or short ton",
    "tons": "t, long tons or short tons",
    "gal": "US gal or UK gal",
    "gallons": "US gal or UK gal",
    "kn": "kN for a force or kn for a speed",
}
_TWO_WORDS = re.compile(r"\b(long|short|sq|cu|US|UK)[ ._]+(?=tons?\b|ft\b|in\b|m\b|gal\b)", re.I)
# No power of 1, and a 1 only alone: "1m1" and "5 m 1" are not lengths of 1 m and 5 m.
_FACTOR = re.compile(r"([^\d^]+?)(?:\^?(-[1-9]|[2-9]))?")
_LONGEST = 40
_SUPERSCRIPTS = str.maketrans("⁻¹²³⁴", "-1234")


@lru_cache(maxsize=512)
def _parse(text: str) -> Unit | str:
    """The unit, or the first name in it that is not one."""
    plain = _TWO_WORDS.sub(r"\1", text.translate(_SUPERSCRIPTS).replace("**", "^"))
    unit = ONE
    for position, group in enumerate(plain.split("/")):
        if position == 0 and group.strip() == "1":
            continue
        for factor in filter(None, re.split(r"[\s·⋅*.×()]+|(?<=[a-zA-Z])-(?=[a-zA-Z])", group)):
            match = _FACTOR.fullmatch(factor)
            if not match:
                return text
            named = _UNITS.get(match[1]) or _ANY_CASE.get(match[1].lower())
            if named is None:
                return match[1]
            unit = unit * named ** (int(match[2] or 1) * (-1 if position else 1))
    return unit


def parse_unit(text: str) -> Unit:
    """Reads `m`, `kN/m²`, `kg·m`, `in^2 ft` and the like. All that follows a `/` divides."""
    if len(text) > _LONGEST:
        raise UnitError("the unit is too long")
    parsed = _parse(text)
    if isinstance(parsed, Unit):
        return parsed
    if parsed.lower() in _AMBIGUOUS:
        raise UnitError(f"the unit {parsed!r} is ambiguous: write {_AMBIGUOUS[parsed.lower()]}")
    raise UnitError(f"unknown unit {parsed!r}{nearest_hint(parsed, _UNITS)}")


def is_electrical(text: str) -> bool:
    """Whether it is one of the units, °C among them, that only electrical tables use."""
    unit = _UNITS.get(text) or _ANY_CASE.get(text.lower())
    return unit is not None and any(unit.powers[4:])


def is_unit(text: str) -> bool:
    """An ambiguous unit counts: it must be asked about, never passed over.

    An electrical one does not, since A, C and V more often name a panel or a curve.
    """
    if len(text) > _LONGEST or not text.strip(" .*/()"):
        return False
    parsed = _parse(text)
    return not any(parsed.powers[4:]) if isinstance(parsed, Unit) else parsed.lower() in _AMBIGUOUS


def converts(source: str, target: str) -> bool:
    try:
        _factors(source, target)
    except UnitError:
        return False
    return True


@lru_cache(maxsize=512)
def _factors(source: str, target: str) -> tuple[float, float]:
    given, wanted = parse_unit(source), parse_unit(target)
    if given.powers != wanted.powers:
        given = _by_weight(
            given, wanted, f"{source!r} cannot be converted to {target or 'a ratio'}"
        )
    return given.scale, wanted.scale


def convert(value: float, source: str, target: str) -> float:
    given, wanted = _factors(source, target)
    # Fifteen digits drop the noise of the conversion: 1560 mm is exactly 1.56 m.
    return value if given == wanted else float(f"{value * given / wanted:.15g}")


def _by_weight(given: Unit, wanted: Unit, refusal: str) -> Unit:
    """The trade writes moments, pressures and pulls by mass as well as by force."""
    for candidate in (given * _GRAVITY, given / _GRAVITY):
        if candidate.powers == wanted.powers and wanted.powers[1] == 1:
            return candidate
    raise UnitError(refusal)
