"""The kinds of field that the vessel's models are built from.

An absent or null field is None, which the engine reads as unknown.
"""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from importlib import import_module
from typing import Any, cast, get_args

from pydantic import BaseModel, ConfigDict, Field
from pydantic_core import CoreSchema, core_schema

from compliance.vessel.quantities import read_quantity

MAX_CURVE_POINTS = 2000
MAX_NAME_LENGTH = 200
_NUMBERS = (float, int)


class Model(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    @classmethod
    def model_json_schema(cls, *arguments: Any, **options: Any) -> dict[str, Any]:
        """A whole vessel's schema also says what to measure for each field."""
        from compliance.vessel.guidance import with_guidance

        schema = super().model_json_schema(*arguments, **options)
        return with_guidance(schema) if "assess" in cls.model_fields else schema


@dataclass(frozen=True)
class Quantity:
    """A number in `unit`, within the range that is plausible for any vessel."""

    unit: str
    least: float
    most: float
    step: float | None = None

    def read(self, given: Any) -> float:
        if type(given) in _NUMBERS and self.least <= given <= self.most and not self.step:
            return float(given)
        value = read_quantity(given, self.unit)
        if not self.least <= value <= self.most:
            unit = f" {self.unit}" if self.unit else ""
            raise ValueError(
                f"{value:.10g}{unit} is outside the plausible range, "
                f"{self.least:g} to {self.most:g}{unit}"
            )
        if self.step and value % self.step:
            raise ValueError(f"{value:.10g} is not a multiple of {self.step:g}")
        return value

    def json_schema(self) -> dict[str, Any]:
        schema = {"type": ["number", "string"], "minimum": self.least, "maximum": self.most}
        return schema | {"unit": self.unit} | ({"multipleOf": self.step} if self.step else {})

    def __get_pydantic_core_schema__(self, _source: Any, _handler: Any) -> CoreSchema:
        return core_schema.nullable_schema(core_schema.no_info_plain_validator_function(self.read))

    def __get_pydantic_json_schema__(self, _schema: Any, _handler: Any) -> dict[str, Any]:
        return self.json_schema() | {"type": ["number", "string", "null"]}


@dataclass(frozen=True)
class CurvePoints:
    """Pairs of a heel angle and an ordinate, in any order and at any spacing."""

    ordinate: Quantity
    angle: Quantity = Quantity("deg", -180, 180)

    def __get_pydantic_core_schema__(self, _source: Any, _handler: Any) -> CoreSchema:
        pair = core_schema.tuple_schema(
            [
                core_schema.no_info_plain_validator_function(q.read)
                for q in (self.angle, self.ordinate)
            ]
        )
        points = core_schema.list_schema(pair, min_length=2, max_length=MAX_CURVE_POINTS)
        return core_schema.nullable_schema(
            core_schema.no_info_after_validator_function(_in_order_of_angle, points)
        )

    def __get_pydantic_json_schema__(self, _schema: Any, _handler: Any) -> dict[str, Any]:
        pair = [self.angle.json_schema(), self.ordinate.json_schema()]
        return {
            "type": ["array", "null"],
            "items": {"type": "array", "prefixItems": pair, "minItems": 2, "maxItems": 2},
            "minItems": 2,
            "maxItems": MAX_CURVE_POINTS,
            "unit": self.ordinate.unit,
            "x-curve": True,
        }


def _in_order_of_angle(points: list[tuple[float, float]]) -> list[tuple[float, float]]:
    ordered = sorted(points)
    for (angle, _), (next_angle, _) in zip(ordered, ordered[1:], strict=False):  # noqa: RUF007
        if next_angle - angle < 1e-9:
            raise ValueError(f"the angle {angle:g}° is given more than once")
    return ordered


class BuiltWhenGiven:
    """Puts off building a nested model's validator until a vessel has that group.

    A vessel uses few of the groups, and building them all is a tenth of a command's start-up.
    Importing the largest is another tenth, so such a group may be known only by its `path`.
    """

    def __init__(self, path: str = "") -> None:
        self.path = path
        self._given: type[Model] | None = None

    def model(self) -> type[Model]:
        if self._given is None:
            module, _, name = self.path.rpartition(".")
            self._given = getattr(import_module(f"{__package__}.{module}"), name)
        return cast(type[Model], self._given)

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> CoreSchema:
        given = get_args(source)[0]
        if not (isinstance(given, type) and issubclass(given, Model)):
            return cast(CoreSchema, handler(source))
        if not self.path:
            self._given = given
        validator = core_schema.no_info_plain_validator_function(self._validate)
        return core_schema.nullable_schema(validator)

    def _validate(self, given: Any) -> Model:
        return self.model().model_validate(given)

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> Any:
        if self.path or self._given:
            self.model().model_rebuild()
            schema = core_schema.nullable_schema(self.model().__pydantic_core_schema__)
        return handler(schema)


def _annotated(description: str, annotation: object, default: object = None) -> Any:
    field: Any = Field(default=default, description=description)
    field.metadata.append(annotation)
    return field


def quantity(
    description: str,
    unit: str,
    least: float,
    most: float,
    *,
    step: float | None = None,
    default: float | None = None,
) -> Any:
    return _annotated(description, Quantity(unit, least, most, step), default)


def curve(description: str, unit: str, largest: float) -> Any:
    return _annotated(description, CurvePoints(Quantity(unit, -largest, largest)))


def flag(description: str) -> Any:
    return Field(default=None, description=description, strict=True)


def text(description: str, max_length: int = MAX_NAME_LENGTH) -> Any:
    return Field(default=None, description=description, max_length=max_length)


def name(description: str) -> Any:
    """The required name of a list's entry, by which results refer to it."""
    return Field(description=description, min_length=1, max_length=MAX_NAME_LENGTH)


def optional(description: str, path: str = "") -> Any:
    """A choice or a nested model. One with a `path` in this package is imported when needed."""
    return _annotated(description, BuiltWhenGiven(path))


def entries(description: str, most: int) -> Any:
    """A list. Absent means unknown; empty says that there are none."""
    return Field(default=None, description=description, max_length=most)


def require_distinct(names: Iterable[str]) -> None:
    repeated = [given for given, count in Counter(names).items() if count > 1]
    if repeated:
        raise ValueError(f"the name {repeated[0]!r} is used more than once")
