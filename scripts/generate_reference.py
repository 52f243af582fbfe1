"""Writes the reference pages of the vessel's fields and of the formulas' functions."""

import inspect
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from compliance import functions
from compliance.language.formulas.functions import ELEMENTARY, Function
from compliance.vessel.model import Vessel

DOCS = Path(__file__).resolve().parent.parent / "docs"
GENERATED = "<!-- Written by scripts/generate_reference.py. -->"


def _model_of(schema: dict[str, Any]) -> str | None:
    if "$ref" in schema:
        return schema["$ref"].rpartition("/")[2]
    inner = [*schema.get("anyOf", ()), schema.get("items"), schema.get("additionalProperties")]
    return next(filter(None, (_model_of(each) for each in inner if isinstance(each, dict))), None)


def _takes(schema: dict[str, Any]) -> str:
    schema = schema | next((s for s in schema.get("anyOf", ()) if s.get("type") != "null"), {})
    kind, unit = schema.get("type"), schema.get("unit", "")
    if schema.get("x-curve"):
        return f"curve, {unit}"
    if "minimum" in schema:
        return f"{schema['minimum']:g} to {schema['maximum']:g} {unit}".strip()
    if choices := schema.get("enum") or ("const" in schema and [schema["const"]]):
        return ", ".join(f"`{choice}`" for choice in choices)
    if kind == "array":
        return "list" + (f" of up to {schema['maxItems']}" if "maxItems" in schema else "")
    return {"boolean": "yes or no", "string": "text"}.get(str(kind), "object")


def _sections(
    path: str, model: dict[str, Any], schema: dict[str, Any], seen: dict[str, str]
) -> Iterator[str]:
    heading = f"`{path}`" if path else "Top level"
    yield f"\n## {heading}\n\n| Field | Takes | Meaning |\n|---|---|---|"
    nested = []
    for name, field in sorted(model["properties"].items()):
        inner, takes = _model_of(field), _takes(field)
        if inner and inner not in seen:
            seen[inner] = f"{path}.{name}".lstrip(".")
            nested.append(inner)
        elif inner:
            takes += f", as `{seen[inner]}`"
        required = " (required)" if name in model.get("required", ()) else ""
        yield f"| `{name}` | {takes} | {field.get('description', '')}{required} |"
    for inner in nested:
        yield from _sections(seen[inner], schema["$defs"][inner], schema, seen)


def fields_page() -> str:
    schema = Vessel.model_json_schema()
    head = f"# Vessel fields\n\n{GENERATED}\n\n[The vessel format](vessel-format.md) explains them."
    return "\n".join([head, *_sections("", schema, schema, {})]) + "\n"


def _function_row(name: str, function: Function) -> str:
    names = inspect.signature(function.call).parameters
    returns = function.returns
    if not isinstance(returns, str):
        returns = "record of " + ", ".join(f"`{key}`" for key in returns)
    takes = ", ".join(each or "ratio" for each in function.parameters)
    text = " ".join((function.call.__doc__ or "").split()).replace("|", "\\|")
    return f"| `{name}({', '.join(names)})` | {takes} | {returns or 'ratio'} | {text} |"


def functions_page() -> str:
    functions.all_functions()  # which imports every module of them
    lines = [
        f"# Functions\n\n{GENERATED}\n",
        "What a [pack's](writing-a-pack.md) formulas can call. `same` is the unit of the first "
        "argument. A record's fields are read as `record.field`.",
    ]
    topics = {"Elementary": ELEMENTARY} | {
        module.__doc__.splitlines()[0].partition(", for formulas")[0].rstrip("."): module.FUNCTIONS
        for _, module in sorted(vars(functions).items())
        if inspect.ismodule(module) and hasattr(module, "FUNCTIONS") and module.__doc__
    }
    for topic, listed in topics.items():
        lines.append(f"\n## {topic}\n\n| Function | Takes | Gives | Meaning |\n|---|---|---|---|")
        lines += [_function_row(name, function) for name, function in listed.items()]
    return "\n".join(lines) + "\n"


PAGES = {"vessel-fields.md": fields_page, "functions.md": functions_page}

if __name__ == "__main__":
    for file, page in PAGES.items():
        (DOCS / file).write_text(page(), encoding="utf-8")
