"""Functions that formulas can call: how one is declared, and the elementary ones."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, TypeVar

from compliance.language.unknown import Unknown, bounds_of, gaps_of, less, within

Callee = TypeVar("Callee", bound=Callable[..., Any])


@dataclass(frozen=True)
class Function:
    """A parameter or result is described by a unit (`m`, or `` for a ratio) or by one of:

    `number` (any unit), `same` (the first argument's unit), `same·deg`, `text`, `flag`, `object`,
    `any`, `curve` and `arm` (in the first argument's unit), `curve:m` (in that unit) and
    `curve:product` (in the product of the arguments' units). A mapping describes a record.
    """

    call: Callable[..., Any]
    parameters: tuple[str, ...]
    returns: str | Mapping[str, str]
    takes_unknowns: bool


class Functions(dict[str, Function]):
    def add(
        self, *parameters: str, returns: str | Mapping[str, str], takes_unknowns: bool = False
    ) -> Callable[[Callee], Callee]:
        """Registers a function under its own name; its docstring documents it for pack authors.

        Numbers are floats. It is not called with an unknown argument unless it takes them. It
        may return an Unknown, or raise ValueError with the cause, which makes its result unknown.
        """

        def register(call: Callee) -> Callee:
            self[call.__name__.rstrip("_")] = Function(call, parameters, returns, takes_unknowns)
            return call

        return register


ELEMENTARY = Functions()


@ELEMENTARY.add("number", returns="same", takes_unknowns=True)
def abs_(x: Any) -> Any:
    """The size of x."""
    if type(x) is not Unknown:
        return abs(x)
    if x.bounds is None:
        return x
    low, high = x.bounds
    return within((max(low, -high, 0.0), max(-low, high)), x.gaps)


@ELEMENTARY.add("number", returns="same")
def floor(x: float) -> float:
    """The greatest whole number not over x."""
    nearest = float(round(x))
    return nearest - 1 if less(x, nearest) else nearest


@ELEMENTARY.add("number", returns="same")
def ceil(x: float) -> float:
    """The least whole number not under x."""
    return 0.0 - floor(-x)


@ELEMENTARY.add("number", returns="")
def ln(x: float) -> float:
    """The natural logarithm."""
    return math.log(x)


@ELEMENTARY.add("number", returns="")
def exp(x: float) -> float:
    """The exponential."""
    return math.exp(x)


@ELEMENTARY.add("deg", returns="")
def sin(angle: float) -> float:
    """The sine of an angle in degrees."""
    return math.sin(math.radians(angle))


@ELEMENTARY.add("deg", returns="")
def cos(angle: float) -> float:
    """The cosine of an angle in degrees."""
    return math.sin(math.radians(90 - angle))  # exactly 0 at 90°


@ELEMENTARY.add("deg", returns="")
def tan(angle: float) -> float:
    """The tangent of an angle in degrees."""
    return sin(angle) / cos(angle)


@ELEMENTARY.add("", returns="deg")
def asin(ratio: float) -> float:
    """The angle in degrees that has this sine."""
    return math.degrees(math.asin(ratio))


@ELEMENTARY.add("", returns="deg")
def atan(ratio: float) -> float:
    """The angle in degrees that has this tangent."""
    return math.degrees(math.atan(ratio))


@ELEMENTARY.add("flag", returns="flag", takes_unknowns=True)
def claimed(statement: Any) -> bool:
    """True only if the statement is known to be true. For relaxations, never for requirements."""
    return statement is True


@ELEMENTARY.add("any", returns="flag", takes_unknowns=True)
def known(x: Any) -> bool:
    """Whether x has a definite value."""
    return type(x) is not Unknown


@ELEMENTARY.add("number", "same", "same", returns="same", takes_unknowns=True)
def bounded(x: Any, least: Any, most: Any) -> Any:
    """x if it is known; otherwise a value known only to lie from `least` to `most`."""
    if type(x) is not Unknown:
        return x
    low, high, own = bounds_of(least), bounds_of(most), x.bounds or (-math.inf, math.inf)
    if low is None or high is None:
        return Unknown(gaps_of((x, least, most)))
    return within((max(low[0], own[0]), min(high[1], own[1])), x.gaps)
