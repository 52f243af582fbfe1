"""Reads a rule file into plain data that remembers its line numbers."""

import re
from typing import Any

import yaml

from compliance.language.files.sections import MAX_FILE_BYTES, Place, Section

MAX_DEPTH = 20

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_INTEGER = re.compile(r"[-+]?(0|[1-9]\d{0,14})")
_DECIMAL = re.compile(r"[-+]?(\d{1,30}\.?\d{0,30}|\.\d{1,30})([eE][-+]?\d{1,2})?")
_WORDS = {"true": True, "false": False, "null": None, "~": None, "": None}
_ALWAYS_TEXT = ("clause", "edition", "extends")  # clause 6.10 is not clause 6.1


def read_document(file: str, text: str) -> Section:
    if len(text) > MAX_FILE_BYTES:
        raise Place(file, 1).error(f"the file is over {MAX_FILE_BYTES} bytes")
    try:
        documents = _build(file, text)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise Place(file, line).error(f"not valid YAML: {error.problem}") from None
    except (yaml.YAMLError, ValueError) as error:
        raise Place(file, 1).error(f"not valid YAML: {str(error).splitlines()[0]}") from None
    if len(documents) != 1 or not isinstance(documents[0], Section):
        raise Place(file, 1).error("expected one YAML mapping")
    return documents[0]


def _build(file: str, text: str) -> list[Any]:
    """Built from events, so that depth is limited before anything recurses."""
    documents: list[Any] = []
    open_collections: list[Any] = [documents]
    key: str | None = None
    for event in yaml.parse(text, Loader=_LOADER):
        if isinstance(event, yaml.CollectionEndEvent):
            open_collections.pop()
        if not isinstance(event, yaml.NodeEvent):
            continue
        line = event.start_mark.line + 1 if event.start_mark else 1
        parent = open_collections[-1]
        if key is None and type(parent) is Section:
            if not isinstance(event, yaml.ScalarEvent):
                raise Place(file, line).error("a key must be plain text")
            key = event.value
            if key in parent:
                first = parent.lines[key]
                raise Place(file, line).error(f"{key!r} is already defined on line {first}")
            parent.lines[key] = line
            continue
        node: Any
        if isinstance(event, yaml.ScalarEvent):
            node = event.value if event.style or key in _ALWAYS_TEXT else _typed(event.value)
        elif isinstance(event, yaml.AliasEvent):
            raise Place(file, line).error("YAML aliases are not allowed: define a value instead")
        elif len(open_collections) > MAX_DEPTH:
            raise Place(file, line).error(f"nested more than {MAX_DEPTH} deep")
        else:
            node = Section(Place(file, line)) if isinstance(event, yaml.MappingStartEvent) else []
            open_collections.append(node)
        if key is None:
            parent.append(node)
        else:
            parent[key], key = node, None
    return documents


def _typed(text: str) -> Any:
    if text in _WORDS:
        return _WORDS[text]
    if _INTEGER.fullmatch(text):
        return int(text)
    return float(text) if _DECIMAL.fullmatch(text) else text
