"""What to measure for each input, the words of the trade, and the ways to supply a figure.

The texts are in the YAML files here. They name inputs by pattern: a JSON Pointer in which `*`
stands for any name or entry, and `a|b` for either name.
"""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import product
from pathlib import Path
from typing import Any, NamedTuple

import yaml

_FOLDER = Path(__file__).parent


@dataclass(frozen=True)
class Guidance:
    how: str = ""  # what to measure, or where the figure comes from
    label: str = ""
    diagram: str = ""
    choices: Mapping[Any, Sequence[str]] = field(default_factory=dict)  # a name, then any meaning


class Term(NamedTuple):
    name: str
    pattern: str  # finds it in a text; Python and JavaScript read it alike
    meaning: str


def _read(path: Path) -> Any:
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    return yaml.load(path.read_text(encoding="utf-8"), loader)


def _parts(pattern: str) -> list[list[str]]:
    return [part.split("|") for part in pattern.split("/")[1:]]


def is_within(steps: Sequence[str], patterns: Iterable[str]) -> bool:
    """Whether one of the patterns names this input, or something that holds it."""
    return any(
        len(parts) <= len(steps)
        and all(names == ["*"] or step in names for names, step in zip(parts, steps, strict=False))
        for parts in map(_parts, patterns)
    )


@cache
def all_guidance() -> dict[str, Guidance]:
    """By pattern. An entry that is only text is the `how`."""
    files = map(_read, sorted((_FOLDER / "inputs").glob("*.yaml")))
    return {
        pattern: Guidance(entry) if isinstance(entry, str) else Guidance(**entry)
        for entries in files
        for pattern, entry in entries.items()
    }


@cache
def _by_last_name() -> dict[tuple[int, str], list[str]]:
    index: dict[tuple[int, str], list[str]] = {}
    for pattern in sorted(all_guidance(), key=lambda each: each.count("*")):
        parts = _parts(pattern)
        for name in parts[-1]:
            index.setdefault((len(parts), name), []).append(pattern)
    return index


def guidance_at(steps: Sequence[str]) -> Guidance:
    """Empty for an input that has none, such as one of a user's own pack."""
    patterns = _by_last_name().get((len(steps), steps[-1]), ()) if steps else ()
    return next((all_guidance()[each] for each in patterns if is_within(steps, [each])), Guidance())


def with_guidance(schema: dict[str, Any]) -> dict[str, Any]:
    """Adds `x-how` to each property of the vessel's JSON Schema that has guidance."""

    def visit(node: dict[str, Any], steps: tuple[str, ...]) -> None:
        if "$ref" in node:
            visit(schema["$defs"][node["$ref"].rpartition("/")[2]], steps)
        for way in node.get("anyOf", ()):
            visit(way, steps)
        for entry in (node.get("items"), node.get("additionalProperties")):
            if isinstance(entry, dict):
                visit(entry, (*steps, "*"))
        for name, part in node.get("properties", {}).items():
            if how := guidance_at((*steps, name)).how:
                part.setdefault("x-how", how)
            visit(part, (*steps, name))

    visit(schema, ())
    return schema


def named_by(patterns: Iterable[str]) -> list[tuple[str, ...]]:
    """Each path that the patterns spell out, with `*` left as it is."""
    return [steps for pattern in patterns for steps in product(*_parts(pattern))]


@cache
def entry_fields() -> dict[str, list[str]]:
    """The `usual` and the `occasional` fields of lists' entries."""
    found: dict[str, list[str]] = _read(_FOLDER / "entries.yaml")
    return found


@cache
def glossary() -> list[Term]:
    return [
        Term(name, rf"\b(?:{entry.get('finds', name)})s?\b", entry["means"])
        for name, entry in _read(_FOLDER / "glossary.yaml").items()
    ]


def terms_in(text: str) -> list[Term]:
    return [term for term in glossary() if re.search(term.pattern, text, re.IGNORECASE)]


@cache
def alternatives() -> dict[str, Any]:
    """The figures that can be supplied in more than one way, as `alternatives.yaml` sets out."""
    found: dict[str, Any] = _read(_FOLDER / "alternatives.yaml")
    return found
