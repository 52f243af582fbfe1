"""Reads one entry of a vessel's `assess`: the option, and the inputs that the pack declares."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from compliance.errors import Fault, InputError, json_pointer, nearest_hint
from compliance.language.pack import Pack, PackInput
from compliance.language.runtime import Leaf
from compliance.language.unknown import Unknown
from compliance.vessel.model.fields import Quantity
from compliance.vessel.spelling import YES_OR_NO, by_spelling, fold

_OPTION = Quantity("", 1, 99, step=1)


@dataclass(frozen=True)
class Settings:
    pointer: str
    option: int | None
    given: dict[str, Any]

    def leaves(self, pack: Pack) -> dict[str, Leaf]:
        leaves = {}
        for name, source in pack.inputs.items():
            pointer = self.pointer + json_pointer(name)
            value = self.given.get(name, source.default)
            known = Unknown([pointer]) if value is None else value
            leaves[name] = Leaf(name, known, source.unit, pointer, None, "")
        return leaves

    def descriptions(self, pack: Pack) -> dict[str, str]:
        return {
            self.pointer + json_pointer(name): f"{source.description} ({_accepts(source)})"
            for name, source in pack.inputs.items()
        }


def read_settings(key: str, entry: Mapping[str, Any], packs: Sequence[Pack]) -> Settings:
    """`packs` are all those that the entry may turn out to address."""
    declared = {
        name: source for pack in packs for name, source in (pack.inputs | pack.fixed_inputs).items()
    }
    known = ["option", "edition", *declared]
    given: dict[str, Any] = {}
    faults = []
    for written, value in entry.items():
        name = written if written in known else by_spelling(known).get(fold(written))
        try:
            if name is None:
                raise ValueError(f"unknown field{nearest_hint(written, known)}")
            if name in given:
                raise ValueError(f"{name} is given twice")
            if value is not None and name != "edition":
                given[name] = (
                    _OPTION.read(value) if name == "option" else _read(declared[name], value)
                )
        except ValueError as error:
            faults.append(Fault(json_pointer("assess", key, written), str(error)))
    if faults:
        raise InputError(faults)
    option = given.pop("option", None)
    return Settings(json_pointer("assess", key), option and int(option), given)


def _read(source: PackInput, value: Any) -> Any:
    if source.range:
        return Quantity(source.unit, *source.range).read(value)
    if value in source.choices:
        return value
    choices = by_spelling(source.choices) if source.choices else YES_OR_NO
    if (spelled := fold(str(value))) not in choices:
        raise ValueError(f"expected {_accepts(source)}")
    return choices[spelled]


def _accepts(source: PackInput) -> str:
    if source.range:
        return f"a number in {source.unit}" if source.unit else "a number"
    return f"one of {', '.join(source.choices)}" if source.choices else "yes or no"
