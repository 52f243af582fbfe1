"""Validates rule files and their test files against the JSON Schemas beside this module."""

import json
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any, Literal

from jsonschema import Draft202012Validator, ValidationError

from compliance.errors import RuleFault, nearest_hint
from compliance.language.files.sections import Place, Section

SchemaName = Literal["rule-file", "test-file", "amendment"]


@cache
def file_schema(name: SchemaName) -> dict[str, Any]:
    path = Path(__file__).with_name(f"{name}.schema.json")
    schema: dict[str, Any] = json.loads(path.read_text(encoding="utf-8"))
    return schema


def schema_faults(document: Section, name: SchemaName = "rule-file") -> list[RuleFault]:
    errors = Draft202012Validator(file_schema(name)).iter_errors(document)
    faults = [fault for error in errors for fault in _explained(document, error)]
    return sorted(faults, key=lambda fault: fault.line)


def definition_faults(section: str, name: str, source: Section) -> list[RuleFault]:
    """Of one rule, as if it stood alone in a file."""
    listed = Section(source.place).but({name: source})
    return schema_faults(Section(source.place).but({section: listed}))


def _explained(document: Section, error: ValidationError) -> Iterator[RuleFault]:
    where = ".".join(map(str, error.absolute_path)) or "the file"
    schema: Any = error.schema
    if error.validator == "additionalProperties" and isinstance(error.instance, Section):
        for key in error.instance.keys() - schema["properties"].keys():
            hint = nearest_hint(key, schema["properties"])
            yield error.instance.place_of(key).fault(f"{where}: unknown key {key!r}{hint}")
        return
    cause = error.message[:300]
    if error.validator in ("oneOf", "anyOf", "pattern") and "description" in schema:
        cause = f"expected {schema['description']}"
    yield _place_of(document, error).fault(f"{where}: {cause}")


def _place_of(document: Section, error: ValidationError) -> Place:
    node: Any = document
    place = document.place
    for step in error.absolute_path:
        if isinstance(node, Section):
            place = node.place_of(str(step))
        elif isinstance(node[step], Section):
            place = node[step].place
        node = node[step]
    return place
