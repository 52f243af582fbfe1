"""What a formula gives, as far as can be told before it runs."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from compliance.vessel.quantities.units import Unit, parse_unit
from compliance.vessel.shape import Shape

PLAIN_KINDS = ("text", "flag", "object")


class FormulaError(Exception):
    """A fault in one formula. The caller knows its file and line."""


@dataclass(frozen=True)
class Type:
    kind: str  # number, curve, arm, record, or one of PLAIN_KINDS
    unit: Unit | None = None  # None for a bare number, which fits any unit
    label: str = ""  # the unit as it was written
    exact: bool = True  # False once a bare coefficient may have carried a unit of its own
    choices: tuple[Any, ...] = ()
    fields: Mapping[str, "Type"] = field(default_factory=dict)

    def describe(self) -> str:
        if self.kind in ("curve", "arm"):
            noun = "a curve" if self.kind == "curve" else "a heeling arm"
            return f"{noun} in {self.label}" if self.label else noun
        if self.kind != "number":
            return {"flag": "true or false", "text": "text"}.get(self.kind, f"a {self.kind}")
        if self.unit is None or self.label:
            return f"a number in {self.label}" if self.label else "a number"
        powers = zip(("m", "kg", "s", "deg", "A", "V", "°C"), self.unit.powers, strict=False)
        base = "·".join(name if p == 1 else f"{name}^{p:g}" for name, p in powers if p)
        scale = "" if abs(self.unit.scale - 1) < 1e-9 else f"{self.unit.scale:g} "
        return f"a number in {scale}{base}" if base or scale else "a ratio"


FLAG, TEXT, BARE_NUMBER = Type("flag"), Type("text"), Type("number")


@lru_cache(maxsize=512)
def measured(label: str, kind: str = "number") -> Type:
    return Type(kind, parse_unit(label), label)


def type_of_shape(shape: Shape) -> Type:
    if shape.kind in ("number", "curve"):
        return measured(shape.unit, shape.kind)
    return Type(shape.kind if shape.kind in PLAIN_KINDS else "object", choices=shape.choices)


def type_of_constant(constant: Any) -> Type:
    if isinstance(constant, bool):
        return FLAG
    return Type("text", choices=(constant,)) if isinstance(constant, str) else BARE_NUMBER
