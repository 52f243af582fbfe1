"""What changed from one submission to its revision."""

from collections.abc import Iterator
from itertools import islice
from typing import Any

from typing_extensions import TypedDict

from compliance.api.register.blobs import Blob
from compliance.errors import json_pointer
from compliance.reports.diff import Diff

MOST_CHANGES = 1000
_LONGEST_TEXT = 2000


class InputChange(TypedDict):
    """Null is an input that was not given. An embedded file is shown by a digest."""

    pointer: str
    before: Any
    after: Any


class Changes(TypedDict):
    """The inputs that differ from the submission that was revised, and what that did."""

    inputs: list[InputChange]
    result: Diff


def input_changes(before: Any, after: Any) -> list[InputChange]:
    return list(islice(_differences(before, after, ""), MOST_CHANGES))


def _differences(before: Any, after: Any, pointer: str) -> Iterator[InputChange]:
    if before == after:
        return
    if isinstance(before, dict) and isinstance(after, dict):
        for key in before | after:
            yield from _differences(before.get(key), after.get(key), pointer + json_pointer(key))
    elif isinstance(before, list) and isinstance(after, list) and len(before) == len(after):
        for index, pair in enumerate(zip(before, after, strict=True)):
            yield from _differences(*pair, pointer + json_pointer(index))
    else:
        yield {"pointer": pointer, "before": _brief(before), "after": _brief(after)}


def _brief(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _brief(part) for key, part in value.items()}
    if isinstance(value, str) and len(value) > _LONGEST_TEXT:
        return Blob(value.encode()).digest
    return value
