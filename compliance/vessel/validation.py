"""Turns a plain document into a Vessel, or into every fault that it has."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from compliance.errors import Fault, InputError, json_pointer, nearest_hint
from compliance.vessel.model import Vessel
from compliance.vessel.shape import Shape, vessel_shape
from compliance.vessel.spelling import fold, quoted

MAX_FAULTS = 100
_MOST_TO_DESCRIBE = 20_000  # pydantic describes all of its faults or none

_EXPECTED = {
    "model_type": "an object",
    "dict_type": "an object",
    "list_type": "a list",
    "string_type": "text",
    "bool_type": "yes or no",
}

Places = Mapping[str, Sequence[str]]


def validate_vessel(
    document: Any, found: Sequence[Fault] = (), places: Places | None = None
) -> Vessel:
    """`found` are the faults known already. `places` says, by the pointer of each list that came
    from a table, where its entries are in their file."""
    faults = list(found)
    try:
        vessel = Vessel.model_validate(document)
    except ValidationError as error:
        faults += _further_faults(error, document, found, places or {})
    if faults:
        raise InputError(faults)
    return vessel


def _further_faults(
    error: ValidationError, document: Any, found: Sequence[Fault], places: Places
) -> Iterator[Fault]:
    count = error.error_count()
    if count > _MOST_TO_DESCRIBE:
        try:
            Vessel.model_validate(_shortened(document))
        except ValidationError as fewer:
            error = fewer
    explained = {fault.pointer for fault in found}
    for detail in error.errors(include_url=False)[:MAX_FAULTS]:
        place = [step for step in detail["loc"] if step != "[key]"]
        pointer = json_pointer(*place)
        if pointer not in explained:
            yield Fault(pointer, _in_context(_cause(detail, place), document, place, places))
    if count > MAX_FAULTS:
        yield Fault("", f"there are {count - MAX_FAULTS:,} more faults")


def _shortened(node: Any) -> Any:
    if isinstance(node, dict):
        return {key: _shortened(value) for key, value in node.items()}
    return list(map(_shortened, node[:MAX_FAULTS])) if isinstance(node, list) else node


def _cause(detail: ErrorDetails, place: Sequence[str | int]) -> str:
    kind, given, context = detail["type"], detail["input"], detail.get("ctx", {})
    match kind:
        case "extra_forbidden":
            return unknown_field(str(place[-1]), shape_at(place[:-1]))
        case "value_error":
            return str(context["error"])
        case _ if list(place) == ["assess"] and (kind == "missing" or not given):
            return 'name the packs to apply, such as {"iso-12217": {}}'
        case "missing":
            return "this is required"
        case "literal_error" if choices := list(map(str, shape_at(place).choices)):
            expected = choices[0] if len(choices) == 1 else f"one of {', '.join(choices)}"
            if isinstance(given, str):
                return f"expected {expected}, not {quoted(given)}{nearest_hint(given, choices)}"
            return f"expected {expected}"
        case "too_long" | "string_too_long":
            things = "characters" if kind == "string_too_long" else "entries"
            return f"at most {context['max_length']:,} {things} are allowed"
        case "too_short":
            return f"at least {context['min_length']} needed, and {context['actual_length']} given"
        case "string_too_short":
            return "this may not be empty"
        case _ if kind in _EXPECTED:
            instead = f", not {quoted(given)}" if isinstance(given, str) else ""
            return f"expected {_EXPECTED[kind]}{', not nothing' if given is None else instead}"
    return detail["msg"][0].lower() + detail["msg"][1:]


def unknown_field(name: str, record: Shape) -> str:
    if name.partition(" ")[0].isdecimal():
        return 'unknown field; inside {} a number with a decimal comma needs quotes, as in "1,56"'
    if hint := nearest_hint(name, record.fields):
        return f"unknown field{hint}"
    homes = [pointer for pointer, field in _fields(vessel_shape(), "") if fold(field) == fold(name)]
    return f"unknown field; it belongs at {homes[0]}" if len(homes) == 1 else "unknown field"


def _fields(shape: Shape, pointer: str) -> Iterator[tuple[str, str]]:
    if shape.item:
        yield from _fields(shape.item, f"{pointer}/…")
    for name, field in shape.fields.items():
        yield f"{pointer}/{name}", name
        yield from _fields(field, f"{pointer}/{name}")


def _in_context(cause: str, document: Any, place: Sequence[str | int], places: Places) -> str:
    """Names the entry that a fault lies in, and its row if it came from a table."""
    node, name, row = document, None, None
    for depth, step in enumerate(place):
        try:
            node = node[step]
        except (LookupError, TypeError):
            break
        if isinstance(step, int):
            name = node.get("name", name) if isinstance(node, dict) else name
            rows = places.get(json_pointer(*place[:depth]), ())
            row = rows[step] if step < len(rows) else row
    if isinstance(name, str) and name and not cause.startswith(name):
        cause = f"{name[:60]}: {cause}"
    return f"{cause} ({row})" if row else cause


def shape_at(place: Sequence[str | int]) -> Shape:
    shape = vessel_shape()
    for step in place:
        shape = shape.item or shape.fields.get(str(step), Shape("object"))
    return shape
