"""The third truth value, and the arithmetic of bounds.

An absent input is an *open* unknown: whatever is computed from it is unknown too. A curve that
stops short gives a *bounded* unknown, which can still settle a comparison.
"""

import math
from collections.abc import Callable, Iterable, Sequence
from typing import Any

Bounds = tuple[float, float]
UNBOUNDED: Bounds = (-math.inf, math.inf)
RELATIVE_NOISE = 1e-9
ABSOLUTE_NOISE = 1e-12
_NO_GAPS: frozenset[str] = frozenset()


class Unknown:
    """`gaps` holds the JSON Pointers of what to supply, and sentences that give other causes."""

    __slots__ = ("bounds", "gaps")

    def __init__(self, gaps: Iterable[str], bounds: Bounds | None = None) -> None:
        self.gaps = frozenset(gaps)
        self.bounds = bounds

    def __bool__(self) -> bool:
        raise TypeError("an unknown is neither true nor false")

    def __repr__(self) -> str:
        return f"Unknown({sorted(self.gaps)}, {self.bounds})"

    def __neg__(self) -> Any:
        return _arithmetic(_subtract, 0.0, self)

    def __add__(self, other: Any) -> Any:
        return _arithmetic(_add, self, other)

    def __sub__(self, other: Any) -> Any:
        return _arithmetic(_subtract, self, other)

    def __rsub__(self, other: Any) -> Any:
        return _arithmetic(_subtract, other, self)

    def __mul__(self, other: Any) -> Any:
        return _arithmetic(_multiply, self, other)

    def __truediv__(self, other: Any) -> Any:
        return _arithmetic(_divide, self, other)

    def __rtruediv__(self, other: Any) -> Any:
        return _arithmetic(_divide, other, self)

    __radd__ = __add__
    __rmul__ = __mul__


def opened(unknown: Unknown) -> Unknown:
    """What follows from an unknown by a step that keeps no bounds."""
    return unknown if unknown.bounds is None else Unknown(unknown.gaps)


def gaps_of(values: Iterable[Any]) -> frozenset[str]:
    gaps = _NO_GAPS
    for value in values:
        if type(value) is Unknown:
            gaps = gaps | value.gaps if gaps else value.gaps
    return gaps


def bounds_of(value: Any) -> Bounds | None:
    return value.bounds if type(value) is Unknown else (value, value)


def within(bounds: Bounds, gaps: Iterable[str]) -> Any:
    """A bounded unknown, or the number itself once the bounds have met."""
    low, high = bounds
    if math.isnan(low) or math.isnan(high):
        return Unknown(gaps, UNBOUNDED)
    return low if low == high and math.isfinite(low) else Unknown(gaps, bounds)


def _arithmetic(operation: Callable[..., Bounds], a: Any, b: Any) -> Any:
    """At least one operand is unknown. Most often it is open, and the other a number."""
    if type(b) is not Unknown:
        if a.bounds is None:
            return a
    elif type(a) is not Unknown and b.bounds is None:
        return b
    return _combine(operation, a, b)


def _combine(operation: Callable[..., Bounds], *operands: Any) -> Any:
    if (unknown := _if_open(operands)) is not None:
        return unknown
    return within(operation(*map(bounds_of, operands)), gaps_of(operands))


def _if_open(operands: Sequence[Any]) -> Unknown | None:
    """The unknown that follows if any operand is open. Most often that is the operand itself."""
    found = None
    for operand in operands:
        if type(operand) is Unknown and operand.bounds is None:
            found = operand
            break
    if found is None or (gaps := gaps_of(operands)) is found.gaps:
        return found
    return Unknown(gaps)


def _add(a: Bounds, b: Bounds) -> Bounds:
    return a[0] + b[0], a[1] + b[1]


def _subtract(a: Bounds, b: Bounds) -> Bounds:
    return a[0] - b[1], a[1] - b[0]


def _multiply(a: Bounds, b: Bounds) -> Bounds:
    products = [x * y if x and y else 0.0 for x in a for y in b]
    return min(products), max(products)


def _divide(a: Bounds, b: Bounds) -> Bounds:
    if b[0] <= 0 <= b[1]:
        # Open, not merely unbounded: a clamp must not turn a division by zero into a number.
        raise ZeroDivisionError
    return _multiply(a, (1 / b[1], 1 / b[0]))


def power(base: Any, exponent: Any) -> Any:
    if type(exponent) is Unknown:
        return Unknown(gaps_of((base, exponent)))
    if type(base) is not Unknown:
        return math.pow(base, exponent)
    if base.bounds is None or base.bounds[0] < 0 or (exponent < 0 and base.bounds[0] == 0):
        return Unknown(base.gaps)
    low, high = sorted(math.pow(end, exponent) for end in base.bounds)
    return within((low, high), base.gaps)


def extreme(pick: Callable[..., float], values: list[Any]) -> Any:
    """The `min` or `max` of numbers that may be unknown."""
    for value in values:
        if type(value) is Unknown:
            return _combine(lambda *b: (pick(x[0] for x in b), pick(x[1] for x in b)), *values)
        if not math.isfinite(value):
            raise OverflowError
    if not values:
        return Unknown([f"there is nothing to take the {pick.__name__}imum of"])
    return pick(values)


def least(a: Any, b: Any) -> Any:
    if type(a) is float is type(b) and a - a == b - b:  # both are finite
        return b if b < a else a
    return extreme(min, [a, b])


def greatest(a: Any, b: Any) -> Any:
    if type(a) is float is type(b) and a - a == b - b:
        return b if b > a else a
    return extreme(max, [a, b])


def one_of(doubt: Unknown, candidates: list[Any]) -> Any:
    """What is known of a value when `doubt` leaves open which of the candidates it is."""
    gaps = doubt.gaps | gaps_of(candidates)
    if all(type(c) is not Unknown and c == candidates[0] for c in candidates):
        return candidates[0]
    if all(type(c) is bool for c in candidates):
        return Unknown(gaps, UNBOUNDED)
    if not all(type(c) is float or (type(c) is Unknown and c.bounds) for c in candidates):
        return Unknown(gaps)
    ends = [end for candidate in candidates for end in bounds_of(candidate) or ()]
    return within((min(ends), max(ends)), gaps)


def undecided(operands: Sequence[Any]) -> Unknown:
    """An unknown truth value. It stays bounded only if no absent input lies behind it."""
    unknown = _if_open(operands)
    return Unknown(gaps_of(operands), UNBOUNDED) if unknown is None else unknown


def less(a: Any, b: Any) -> Any:
    """Whether a < b by more than float noise. Every ordering is built on this one."""
    if type(a) is not Unknown and type(b) is not Unknown:
        noise = RELATIVE_NOISE * (abs(a) + abs(b)) + ABSOLUTE_NOISE
        if noise < math.inf:
            return b - a > noise
        raise OverflowError
    if type(b) is not Unknown:
        if a.bounds is None:
            return a
    elif type(a) is not Unknown and b.bounds is None:
        return b
    if (unknown := _if_open((a, b))) is not None:
        return unknown
    first, second = bounds_of(a), bounds_of(b)
    if first and second:
        if math.isfinite(first[1] + second[0]) and less(first[1], second[0]):
            return True
        if math.isfinite(first[0] + second[1]) and not less(first[0], second[1]):
            return False
    return Unknown(gaps_of((a, b)), UNBOUNDED)


def equal(a: Any, b: Any) -> Any:
    if type(a) is Unknown or type(b) is Unknown:
        return Unknown(gaps_of((a, b)))
    if type(a) is float and type(b) is float and a != b:
        return not (less(a, b) if a < b else less(b, a))
    return a == b


ORDERINGS = ("<", ">", "<=", ">=")
