"""The vessel's fields as a plain tree, for code that should not need to know pydantic."""

import types
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel

from compliance.vessel.model import Vessel
from compliance.vessel.model.fields import BuiltWhenGiven, CurvePoints, Quantity

Kind = Literal["number", "text", "flag", "curve", "record", "list", "mapping", "object"]


@dataclass(frozen=True)
class Shape:
    kind: Kind
    unit: str = ""
    description: str = ""
    choices: tuple[Any, ...] = ()
    fields: Mapping[str, "Shape"] = field(default_factory=dict)  # of a record
    item: "Shape | None" = None  # of a list or a mapping


class _FieldsWhenAsked(Mapping[str, Shape]):
    """Those of a group whose models have not been imported yet."""

    def __init__(self, group: BuiltWhenGiven) -> None:
        self._group = group

    def __getitem__(self, name: str) -> Shape:
        return _record(self._group.model()).fields[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._group.model().model_fields)

    def __len__(self) -> int:
        return len(self._group.model().model_fields)


@cache
def vessel_shape() -> Shape:
    return _record(Vessel)


@cache
def _record(model: type[BaseModel]) -> Shape:
    fields = {
        name: replace(_shape(info.annotation, info.metadata), description=info.description or "")
        for name, info in model.model_fields.items()
    }
    return Shape("record", fields=fields)


def _shape(annotation: Any, metadata: Sequence[Any] = ()) -> Shape:
    for marker in metadata:
        if isinstance(marker, Quantity):
            return Shape("number", marker.unit)
        if isinstance(marker, CurvePoints):
            return Shape("curve", marker.ordinate.unit)
        if isinstance(marker, BuiltWhenGiven) and marker.path:
            return Shape("record", fields=_FieldsWhenAsked(marker))
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        return _shape(arguments[0], arguments[1:])
    if origin in (Union, types.UnionType):
        present = [argument for argument in arguments if argument is not type(None)]
        return _shape(present[0]) if len(present) == 1 else Shape("object")
    if origin is Literal:
        return Shape("text" if isinstance(arguments[0], str) else "number", choices=arguments)
    if origin is list:
        return Shape("list", item=_shape(arguments[0]))
    if origin is dict:
        return Shape("mapping", item=_shape(arguments[1]))
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return _record(annotation)
    plain: dict[Any, Kind] = {bool: "flag", str: "text", float: "number", int: "number"}
    return Shape(plain.get(annotation, "object"))
