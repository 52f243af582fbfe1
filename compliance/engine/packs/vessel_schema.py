"""The vessel's JSON Schema, with what each pack accepts under `assess`."""

from typing import Any

from compliance.engine.library import PackLibrary
from compliance.language.pack import Pack, PackInput
from compliance.vessel.model import Vessel
from compliance.vessel.model.fields import Quantity


def vessel_schema(library: PackLibrary) -> dict[str, Any]:
    schema = Vessel.model_json_schema()
    editions: dict[str, list[Pack]] = {}
    for pack in library.packs():
        editions.setdefault(pack.id, []).append(pack)
    schema["properties"]["assess"]["properties"] = {
        pack_id: _entry(packs, library) for pack_id, packs in editions.items()
    }
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema}


def _entry(editions: list[Pack], library: PackLibrary) -> dict[str, Any]:
    parts = [library.pack(choice.pack) for pack in editions for choice in pack.selections]
    properties: dict[str, Any] = {
        "edition": {
            "description": "Edition of the pack, where there are several",
            "enum": [*(pack.edition for pack in editions), None],
        }
    }
    if options := sorted({number for pack in editions + parts for number in pack.options}):
        description = "The standard's option; without it, every eligible one is tried"
        properties["option"] = {"description": description, "enum": [*options, None]}
    for pack in editions + parts:
        properties |= {name: _input(source) for name, source in pack.inputs.items()}
    return {
        "description": editions[0].title,
        "type": ["object", "null"],
        "properties": properties,
        "additionalProperties": False,
    }


def _input(source: PackInput) -> dict[str, Any]:
    schema: dict[str, Any] = {"description": source.description}
    if source.range:
        quantity = Quantity(source.unit, *source.range)
        return schema | quantity.json_schema() | {"type": ["number", "string", "null"]}
    if source.choices:
        return schema | {"enum": [*source.choices, None], "default": source.default}
    return schema | {"type": ["boolean", "null"]}
