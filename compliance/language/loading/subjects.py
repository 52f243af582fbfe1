"""Resolves a pack's `subjects` against the vessel's fields."""

from typing import Any

from compliance.errors import nearest_hint
from compliance.language.files.sections import Section
from compliance.language.pack import Subject
from compliance.vessel.quantities.units import parse_unit
from compliance.vessel.shape import Shape


def find_subject(subjects: dict[str, Subject], source: Section, key: str) -> Subject | None:
    name = source.get(key)
    if name is not None and name not in subjects:
        raise source.place_of(key).error(f"unknown subject {name!r}{nearest_hint(name, subjects)}")
    return subjects.get(name or "")


def build_subject(
    name: str, source: Section, earlier: dict[str, Subject], vessel: Shape
) -> Subject:
    if superset := find_subject(earlier, source, "of"):
        names = tuple(source.get("names", ()))
        if names and not superset.base.keyed:
            raise source.place_of("names").error(f"{superset.name} is a list: use `where`")
        return Subject(name, superset.shape, superset=superset, names=names)

    if "formula" in source:
        described = {"name": "text", **source.get("fields", {})}
        return Subject(name, Shape("record", fields={k: _field(v) for k, v in described.items()}))

    place = source.place_of("from")
    written = source["from"] if isinstance(source["from"], list) else [source["from"]]
    paths = [tuple(path.split(".")) for path in written]
    parent = earlier.get(paths[0][0])
    if parent:
        if any(path[0] != parent.name or len(path) < 2 for path in paths):
            raise place.error(f"every path must lead into {parent.name}")
        paths = [path[1:] for path in paths]
    fields: dict[str, Shape] = {}
    for path in paths:
        shape = parent.shape if parent else vessel
        for step in path:
            if step not in shape.fields:
                raise place.error(f"no field {step!r}{nearest_hint(step, shape.fields)}")
            shape = shape.fields[step]
        if shape.item is None or shape.item.kind != "record":
            raise place.error(f"{'.'.join(path)} is not a list of objects")
        for key, found in shape.item.fields.items():
            fields[key] = _merged(fields.get(key, found), found)
            if (fields[key].kind, fields[key].unit) != (found.kind, found.unit):
                raise place.error(f"the lists disagree on the kind or unit of {key!r}")
    fields["name"] = Shape("text")
    fields["list"] = Shape("text", choices=tuple(path[-1] for path in paths))
    keyed = shape.kind == "mapping" and len(paths) == 1 and parent is None
    return Subject(name, Shape("record", fields=fields), tuple(paths), parent, keyed)


def _field(description: Any) -> Shape:
    if description in ("text", "flag", "object"):
        return Shape(description)
    parse_unit(description)
    return Shape("number", description)


def _merged(first: Shape, second: Shape) -> Shape:
    """One field as two lists have it."""
    choices = (*first.choices, *second.choices) if first.choices and second.choices else ()
    fields = {**second.fields, **first.fields}
    return Shape(
        first.kind, first.unit, first.description, tuple(dict.fromkeys(choices)), fields, first.item
    )
