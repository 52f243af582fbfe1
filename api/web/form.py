"""Turns the vessel's JSON Schema into the tree of fields from which the page builds its form."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from compliance.api.web.guide import describe_guide
from compliance.api.web.readers import Readers, Steps, readers_in
from compliance.engine.library import PackLibrary
from compliance.vessel.guidance import guidance_at
from compliance.vessel.model.stability.conditions import NAMED_CONDITIONS

Schema = Mapping[str, Any]
Field = dict[str, Any]

# Every vessel has these, whatever its packs.
_ALWAYS_SHOWN = ("name", "builder", "design_category", "assess")
# The reader puts these in place of the `file` that a vessel names.
_UPLOAD = {"name": "filename", "content": "content_base64"}
_YES_OR_NO = [{"value": True, "label": "Yes"}, {"value": False, "label": "No"}]
_LEADING = ("kind", "mass")  # of an entry, ahead of its position
_INITIALS = re.compile(r"\b[b-df-hj-np-tv-xz]{2,4}\d*\b")
_DEEPEST = 10  # only a schema that refers to itself goes further


def describe_form(schema: Schema, library: PackLibrary, most_bytes: int) -> dict[str, Any]:
    """`parts` gives the packs that each can hand a vessel to. `most_bytes` limits a request."""
    root = _Describer(schema.get("$defs", {}), most_bytes).field(schema, 0)
    _explain(root, (), readers_in(library))
    fields = {field["key"]: field for field in root["fields"]}
    for key in _ALWAYS_SHOWN:
        fields[key]["always"] = True
    # Single values come first, as the page's opening block; then the packs, and the sections.
    keys = list(schema["properties"])
    own = keys.index("format")  # inherited fields are listed ahead of the vessel's own
    ordered = [fields[key] for key in keys[own:] + keys[:own]]
    root["fields"] = sorted(
        ordered, key=lambda field: (_is_section(field), field["key"] != "assess")
    )
    fields["sails"]["stays"] = True  # emptied, it still says that the boat has a rig
    fields["confirmed"]["hidden"] = True  # each is made and withdrawn beside its doubt
    for key in ("trimmed_hydrostatics", "trimmed_cross_curves"):
        fields[key]["packs"] = []  # the reader fills them in, so they are offered to no one
    fields["conditions"]["known"] = [
        {"key": name, "label": guidance.label or label_of(name), "help": guidance.how}
        for name in NAMED_CONDITIONS
        for guidance in [guidance_at(("conditions", name))]
    ]
    for entry in fields["assess"]["fields"]:
        _complete_pack_entry(entry, library)
    parts = {pack.id: [choice.pack for choice in pack.selections] for pack in library.packs()}
    return {"fields": root, "parts": parts, "guide": describe_guide()}


def _explain(field: Field, steps: Steps, readers: Readers) -> None:
    """Puts what to measure in place of the format's terse description."""
    guidance = guidance_at(steps)
    own = {
        "label": guidance.label,
        "help": guidance.how.replace("`", "'"),
        "diagram": guidance.diagram,
        "packs": readers.of(steps),
    }
    field |= {name: part for name, part in own.items() if part}
    for choice in field.get("choices", ()):
        words = guidance.choices.get(choice["value"], ())
        choice |= dict(zip(("label", "meaning"), words, strict=False))
    for inner in field.get("fields", ()):
        _explain(inner, (*steps, inner["key"]), readers)
    if "item" in field:
        _explain(field["item"], (*steps, "*"), readers)


def _is_section(field: Field) -> bool:
    return field["kind"] in ("record", "list", "mapping")


def _complete_pack_entry(entry: Field, library: PackLibrary) -> None:
    """Shows the option, and names each one where its number has a single meaning."""
    entry["label"] = entry["key"]
    packs = [pack for pack in library.packs() if pack.id == entry["key"]]
    packs += [library.pack(choice.pack) for pack in packs for choice in pack.selections]
    for field in entry["fields"]:
        if field["key"] == "option":
            field["always"] = True
            for choice in field["choices"]:
                number = choice["value"]
                titles = {pack.options[number].title for pack in packs if number in pack.options}
                if len({pack.id for pack in packs}) == 1 and titles:
                    named = choice["label"] if "meaning" in choice else titles.pop()
                    choice["label"] = f"{number}: {named}"


def label_of(key: str) -> str:
    words = _INITIALS.sub(lambda match: match[0].upper(), key.replace("_", " "))
    return words[:1].upper() + words[1:] if len(key) > 1 else key


class _Describer:
    def __init__(self, definitions: Schema, most_bytes: int) -> None:
        self._definitions, self._most_bytes = definitions, most_bytes

    def field(self, schema: Schema, depth: int) -> Field:
        schema = self._resolved(schema)
        field: Field = {"help": schema.get("description", "").replace("`", "'")}
        field |= self._of_its_kind(schema, depth + 1) if depth < _DEEPEST else {"kind": "json"}
        if schema.get("default") is not None and not _is_section(field):
            field["default"] = schema["default"]
        if "const" in schema:
            field["hidden"] = "default" in field
        return field

    def _resolved(self, schema: Schema) -> Schema:
        """Without references and without null, which the form writes as absent."""
        inner: Schema = {}
        if "$ref" in schema:
            inner = self._resolved(self._definitions[schema["$ref"].rpartition("/")[2]])
        elif ways := schema.get("anyOf") or schema.get("oneOf"):
            ways = [self._resolved(way) for way in ways if way.get("type") != "null"]
            # Text beside another type is a second spelling of it, or the name of its file.
            ways = [way for way in ways if _is_more_than_text(way)] or ways[:1]
            inner = ways[0] if len(ways) == 1 else {}
        own = {key: part for key, part in schema.items() if key not in ("$ref", "anyOf", "oneOf")}
        return {**inner, **own}

    def _of_its_kind(self, schema: Schema, depth: int) -> Field:
        types = schema.get("type", ())
        types = [types] if isinstance(types, str) else types
        if "enum" in schema or "const" in schema:
            values = [
                each for each in schema.get("enum", [schema.get("const")]) if each is not None
            ]
            choices = [{"value": each, "label": _in_words(each)} for each in values]
            return {"kind": "choice", "choices": choices}
        if "boolean" in types:
            return {"kind": "choice", "choices": _YES_OR_NO}
        if "number" in types or "integer" in types:
            return {
                "kind": "number",
                "unit": schema.get("unit"),
                "minimum": schema.get("minimum", -1),
            }
        if "array" in types:
            return self._array(schema, depth)
        if "object" in types:
            return self._object(schema, depth)
        if "string" in types:
            return {"kind": "text", "max_length": schema.get("maxLength", 0)}
        return {"kind": "json"}

    def _array(self, schema: Schema, depth: int) -> Field:
        if schema.get("x-curve"):
            columns = f"heel (deg), value ({schema['unit']})"
            return {"kind": "table", "curve": True, "unit": schema["unit"], "paste": columns}
        item = self.field(schema.get("items") or schema.get("prefixItems", [{}])[0], depth)
        if item["kind"] == "number":
            return {"kind": "numbers", "unit": item["unit"]}
        if item["kind"] in ("text", "choice"):
            return {"kind": "texts"}
        if item["kind"] != "record":
            return {"kind": "json"}
        columns = ", ".join(_columns(item))
        return {"kind": "list", "item": item, "paste": columns, "filled": "minItems" in schema}

    def _object(self, schema: Schema, depth: int) -> Field:
        fields = [
            self.field(part, depth)
            | {"key": key, "label": label_of(key), "required": key in schema.get("required", ())}
            for key, part in schema.get("properties", {}).items()
        ]
        if entry := schema.get("additionalProperties"):
            if fields:
                return {"kind": "mapping", "fields": fields}
            item = self.field(entry if isinstance(entry, Mapping) else {}, depth)
            return {"kind": "mapping", "item": item}
        fields.sort(key=lambda field: (not field["required"], field["key"] not in _LEADING))
        record: Field = {"kind": "record", "fields": fields}
        if any(field["key"] == _UPLOAD["content"] for field in fields):
            record["upload"] = _UPLOAD | {"most_bytes": int(self._most_bytes * 0.74)}  # as base64
            for field in fields:
                field["hidden"] = field["key"] in (*_UPLOAD.values(), "file")
                # How the file is to be read, and the offsets that can stand in its place.
                field["always"] = not _is_section(field) or field["key"] == "offsets"
                if field["key"] in ("units", "axes", "half"):
                    field["unless"] = "offsets"
            fields.sort(key=lambda field: field["key"] != "offsets")
        elif fields and all("default" in field for field in fields):
            for field in (record, *fields):  # items, of which one left out counts as nothing
                field["is_item"] = True
        return record


def _in_words(choice: object) -> str:
    words = str(choice).replace("_", " ")
    return words[:1].upper() + words[1:]


def _is_more_than_text(schema: Schema) -> bool:
    return schema.get("type") != "string" or "enum" in schema


def _columns(record: Field, prefix: str = "") -> Iterator[str]:
    for field in record["fields"]:
        if field["kind"] == "record":
            yield from _columns(field, f"{prefix}{field['key']}.")
        else:
            yield prefix + field["key"] + (f" ({field['unit']})" if field.get("unit") else "")
