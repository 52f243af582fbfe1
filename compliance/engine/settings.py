"""Reads one entry of a vessel's `assess`: the option, and the inputs that the pack declares."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from compliance.errors import Fault, InputError, json_pointer, nearest_hint
from compliance.language.documents import Section
from compliance.language.pack import Pack
from compliance.language.runtime import Leaf
from compliance.language.unknown import Unknown
from compliance.vessel.fields import Quantity

_YES_OR_NO = {"true": True, "yes": True, "false": False, "no": False}


@dataclass(frozen=True)
class Settings:
    pointer: str
    option: int | None
    given: dict[str, Any]

    def leaves(self, pack: Pack) -> dict[str, Leaf]:
        leaves = {}
        for name, source in pack.inputs.items():
            pointer = self.pointer + json_pointer(name)
            value = self.given.get(name, source.get("default"))
            known = Unknown([pointer]) if value is None else value
            leaves[name] = Leaf(name, known, source.get("unit", ""), pointer)
        return leaves


def read_settings(key: str, entry: Mapping[str, Any], packs: Sequence[Pack]) -> Settings:
    """`packs` are all those that the entry may turn out to address."""
    declared = {name: source for pack in packs for name, source in pack.inputs.items()}
    option, given, faults = None, {}, []
    for name, value in entry.items():
        try:
            if name not in (known := ["option", "edition", *declared]):
                raise ValueError(f"unknown field{nearest_hint(name, known)}")
            if value is None or name == "edition":
                continue
            if name == "option":
                option = int(Quantity("", 1, 99, step=1).read(value))
            else:
                given[name] = _read_input(declared[name], value)
        except ValueError as error:
            faults.append(Fault(json_pointer("assess", key, name), str(error)))
    if faults:
        raise InputError(faults)
    return Settings(json_pointer("assess", key), option, given)


def _read_input(source: Section, value: Any) -> Any:
    if "range" in source:
        return Quantity(source.get("unit", ""), *source["range"]).read(value)
    spelled = str(value).strip().lower().replace(" ", "_")
    choices = {choice.lower(): choice for choice in source.get("choices", ())} or _YES_OR_NO
    if spelled not in choices:
        raise ValueError(f"expected one of {', '.join(source.get('choices', ('true', 'false')))}")
    return choices[spelled]
