"""YAML to plain data, with no guess at types: the field decides what `NO` or `1:30` is."""

import re
from dataclasses import dataclass, field
from typing import Any

import yaml

from compliance.vessel.reading.formats.json_text import WithRepeatedKeys, mapping_of
from compliance.vessel.reading.formats.scalars import InBrackets, Unquoted
from compliance.vessel.reading.limits import (
    MAX_DEPTH,
    MAX_ROWS,
    MAX_VALUES,
    MAX_VESSEL_BYTES,
    Unreadable,
    too_deep,
    too_many,
)
from compliance.vessel.spelling import quoted

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = frozenset(("", "~", "null", "Null", "NULL"))
_LINE_START = re.compile(r"^[ \u00a0-]*+(\w++:[ \u00a0]++)?", re.MULTILINE)
_STANDARD = "tag:yaml.org,2002:"
_TAGS = {None, "!", *(_STANDARD + name for name in ("str", "int", "float", "bool", "map", "seq"))}


@dataclass
class _Collection:
    """One that is still open, and the totals at its start, which give an anchor its size."""

    event: Any
    values_before: int
    characters_before: int
    items: list[Any] = field(default_factory=list)


def parse_yaml(text: str) -> Any:
    if sum(map(text.count, ("\n", ",", "[", "{", "- "))) > MAX_VALUES:
        raise too_many("lines and values in the file", MAX_VALUES)
    if "\u00a0" in text:  # copied from a web page, where they stand for YAML's own spaces
        text = _LINE_START.sub(lambda start: start[0].replace("\u00a0", " "), text)
    try:
        documents = [document for document in _Builder().build(text) if document is not None]
    except yaml.MarkedYAMLError as error:
        raise Unreadable(_explain(error, text)) from None
    except yaml.reader.ReaderError as error:
        raise Unreadable(f"not valid YAML: {error.reason}") from None
    except UnicodeError:
        raise Unreadable("not valid YAML: an escape names no character") from None
    if len(documents) > 1:
        raise Unreadable("the file holds several YAML documents: keep one vessel in each file")
    return documents[0] if documents else None


def _explain(error: yaml.MarkedYAMLError, text: str) -> str:
    number = error.problem_mark.line if error.problem_mark else 0
    line = "".join(text.split("\n", number + 1)[number : number + 1])
    indent = line[: len(line) - len(line.lstrip())]
    cause = "indent with spaces, not tabs" if "\t" in indent else error.problem
    return f"line {number + 1}: not valid YAML: {cause}"


class _Builder:
    """Works from events, so that depth and the growth by aliases are limited as they happen."""

    def __init__(self) -> None:
        self.values = self.characters = 0
        self.anchors: dict[str, tuple[Any, int, int]] = {}

    def build(self, text: str) -> list[Any]:
        stack = [_Collection(None, 0, 0)]
        for event in yaml.parse(text, Loader=_LOADER):
            try:
                self._take(event, stack)
            except Unreadable as error:
                line = event.start_mark.line + 1 if event.start_mark else 1
                raise Unreadable(f"line {line}: {error}") from None
        return stack[0].items

    def _take(self, event: Any, stack: list[_Collection]) -> None:
        if getattr(event, "tag", None) not in _TAGS:
            raise Unreadable(f"the YAML tag {quoted(event.tag)} is not allowed")
        node: Any
        if isinstance(event, yaml.ScalarEvent):
            node = _scalar(event, stack[-1])
            if event.anchor:
                self.anchors[event.anchor] = (node, 1, len(event.value))
            self.values += 1
            self.characters += len(event.value)
        elif isinstance(event, yaml.CollectionStartEvent):
            if len(stack) > MAX_DEPTH:
                raise too_deep()
            stack.append(_Collection(event, self.values, self.characters))
            return
        elif isinstance(event, yaml.CollectionEndEvent):
            node = self._close(stack.pop())
        elif isinstance(event, yaml.AliasEvent):
            node = self._follow(str(event.anchor))
        else:
            return
        stack[-1].items.append(node)
        if len(stack[-1].items) > MAX_ROWS:
            raise too_many("entries in one list or mapping", MAX_ROWS)

    def _close(self, opened: _Collection) -> Any:
        is_mapping = isinstance(opened.event, yaml.MappingStartEvent)
        node = _mapping(opened.items) if is_mapping else opened.items
        self.values += 1
        if opened.event.anchor:
            size = (self.values - opened.values_before, self.characters - opened.characters_before)
            self.anchors[opened.event.anchor] = (node, *size)
        return node

    def _follow(self, anchor: str) -> Any:
        if anchor not in self.anchors:
            raise Unreadable(f"the alias {quoted(anchor)} names no finished anchor above it")
        node, values, characters = self.anchors[anchor]
        self.values += values
        self.characters += characters
        # Twice the limit, as keys are counted here too.
        if self.values > 2 * MAX_VALUES or self.characters > MAX_VESSEL_BYTES:
            raise Unreadable("the aliases expand to more than a vessel may hold")
        return node


def _scalar(event: yaml.ScalarEvent, parent: _Collection) -> str | None:
    if event.style or event.tag == _STANDARD + "str":
        return str(event.value)
    if event.value in _NULLS:
        return None
    in_brackets = parent.event is not None and parent.event.flow_style
    return InBrackets(event.value) if in_brackets else Unquoted(event.value)


def _mapping(items: list[Any]) -> dict[str, Any]:
    pairs, merged = [], dict[str, Any]()
    for key, value in zip(items[::2], items[1::2], strict=True):
        if not isinstance(key, str):
            raise Unreadable("a key must be text")
        if key != "<<" or not isinstance(key, Unquoted):
            pairs.append((str(key), value))
            continue
        for other in value if isinstance(value, list) else [value]:
            if not isinstance(other, dict) or isinstance(other, WithRepeatedKeys):
                raise Unreadable("<< merges only mappings whose keys are distinct")
            merged = other | merged
    mapping = mapping_of(pairs)
    for key, value in merged.items():
        mapping.setdefault(key, value)
    return mapping
