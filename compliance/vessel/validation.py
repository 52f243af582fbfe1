"""Turns a plain document into a Vessel, or into every fault that it has."""

from collections.abc import Sequence
from typing import Any

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from compliance.errors import Fault, InputError, json_pointer, nearest_hint
from compliance.vessel.model import Vessel
from compliance.vessel.shape import Shape, vessel_shape


def validate_vessel(document: Any) -> Vessel:
    try:
        return Vessel.model_validate(document)
    except ValidationError as error:
        details = error.errors(include_url=False)
        raise InputError(Fault(json_pointer(*d["loc"]), _cause(d)) for d in details) from None


def _cause(detail: ErrorDetails) -> str:
    place = detail["loc"]
    match detail["type"]:
        case "extra_forbidden":
            return f"unknown field{nearest_hint(str(place[-1]), _shape_at(place[:-1]).fields)}"
        case "value_error":
            return str(detail["ctx"]["error"])
        case "missing" if place == ("assess",):
            return 'name the packs to apply, such as {"iso-12217": {}}'
        case "model_type" | "dict_type":
            return "expected an object"
    return detail["msg"][0].lower() + detail["msg"][1:]


def _shape_at(place: Sequence[str | int]) -> Shape:
    shape = vessel_shape()
    for step in place:
        shape = shape.item or shape.fields.get(str(step), Shape("object"))
    return shape
