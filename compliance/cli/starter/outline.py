"""A starter vessel as a tree of fields, in the order of the vessel format."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from compliance.cli.starter.needs import Steps
from compliance.engine.library import PackLibrary
from compliance.vessel.guidance import Guidance, entry_fields, guidance_at, named_by
from compliance.vessel.shape import Shape, vessel_shape

ENTRY = "*"  # stands for every entry of a list

_FIRST = ("format", "name", "builder", "design_category", "assess", "hull")
_LAST = ("weights", "tanks", "windage", "hydrostatics", "cross_curves", "table_density")


@dataclass
class Field:
    steps: Steps
    shape: Shape
    value: Any = None  # what the kind of boat already settles
    children: dict[str, "Field"] = field(default_factory=dict)

    @property
    def name(self) -> str:
        return self.steps[-1]

    @property
    def guidance(self) -> Guidance:
        return guidance_at(self.steps)

    def explanation(self) -> str:
        """What it is and what to measure, as the page says it."""
        label, how = self.guidance.label, self.guidance.how
        if not how:
            return " ".join(self.shape.description.split())
        return f"{label}: {how}" if label else how

    def meanings(self) -> list[str]:
        """A line for each choice that needs explaining."""
        explained = {value: words for value, words in self.guidance.choices.items() if words[1:]}
        return [
            f"{value}: {name.removeprefix(f'{value}: ')}. {meaning}"
            for value, (name, meaning) in explained.items()
            if self.value in (None, value)
        ]

    def child(self, name: str) -> "Field":
        if self.shape.kind == "list":
            name = ENTRY
        if name not in self.children:
            shape = self.shape.item or self.shape.fields.get(name, Shape("object"))
            self.children[name] = Field((*self.steps, name), shape)
        return self.children[name]

    def ordered(self) -> list["Field"]:
        first = ("name", "kind", "mass") if self.steps else _FIRST
        order = [*(name for name in first if name in self.shape.fields), *self.shape.fields]
        if not order:
            return list(self.children.values())
        names = sorted(dict.fromkeys(order), key=lambda name: not self.steps and name in _LAST)
        return [self.children[name] for name in names if name in self.children]

    def form(self) -> str:
        """What a value may be, other than a number."""
        if self.shape.kind == "flag":
            return "yes or no"
        choices = self.shape.choices
        return f"one of {', '.join(map(str, choices))}" if len(choices) > 1 else ""


def outline(stated: Mapping[str, Any], needed: Iterable[Steps], library: PackLibrary) -> Field:
    root = Field((), vessel_shape())
    _state(root, stated)
    for pack_id, node in root.child("assess").children.items():
        node.shape = _settings_shape(pack_id, library)
        for name, setting in node.children.items():
            setting.shape = node.shape.fields.get(name, setting.shape)
    for steps in [("name",), ("builder",), *needed]:
        node = root
        for step in steps:
            node = node.child(step)
    for steps in named_by(pattern for each in entry_fields().values() for pattern in each):
        _add_if_listed(root, steps)
    _name_entries(root)
    return root


def _state(node: Field, stated: Mapping[str, Any]) -> None:
    for name, value in stated.items():
        if isinstance(value, Mapping):
            _state(node.child(name), value)
        else:
            node.child(name).value = value


def _add_if_listed(node: Field, steps: Steps) -> None:
    """Adds a field to the entries of a list, if the starter has that list."""
    is_listed = False
    for step in steps:
        is_listed = is_listed or step == ENTRY
        if not is_listed and step not in node.children:
            return
        node = node.child(step)


def _name_entries(node: Field) -> None:
    item = node.shape.item
    if node.shape.kind == "list" and item and item.kind == "record":
        entry = node.child(ENTRY)
        wanted = ["name"] if entry.children else list(item.fields)
        for name in wanted:
            if name in item.fields:
                entry.child(name)
    for child in node.children.values():
        _name_entries(child)


def _settings_shape(pack_id: str, library: PackLibrary) -> Shape:
    pack = library.pack(pack_id)
    parts = [library.pack(choice.pack) for choice in pack.selections]
    fields = {}
    for name, source in (pair for each in (pack, *parts) for pair in each.inputs.items()):
        shape = Shape("flag", description=source.description)
        if source.range:
            shape = replace(shape, kind="number", unit=source.unit)
        elif source.choices:
            shape = replace(shape, kind="text", choices=tuple(source.choices))
        fields[name] = shape
    return Shape("record", description=pack.title, fields=fields)
