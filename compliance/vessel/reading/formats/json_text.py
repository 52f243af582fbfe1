"""JSON to plain data, keeping the evidence of a repeated key."""

import json
import re
from collections import Counter
from typing import Any

from compliance.vessel.reading.limits import MAX_VALUES, Unreadable, too_deep, too_many

_OPENING = re.compile(r'\s*(\{\s*(["“}]|/[/*]|$)|/[/*]|\[)')


class WithRepeatedKeys(dict[str, Any]):
    """A mapping in which the file gave some keys more than once."""

    repeated: list[str]


def mapping_of(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    mapping = dict(pairs)
    if len(mapping) < len(pairs):
        mapping = WithRepeatedKeys(mapping)
        mapping.repeated = [key for key, n in Counter(key for key, _ in pairs).items() if n > 1]
    return mapping


def is_meant_as_json(text: str) -> bool:
    """Broken JSON is never tried as YAML, which would read `"length": 10,5` as something else."""
    return _OPENING.match(text) is not None


def parse_json(text: str) -> Any:
    if text.count(",") + text.count("[") + text.count("{") > MAX_VALUES:
        raise too_many("values in the file", MAX_VALUES)
    try:
        return json.loads(text, object_pairs_hook=mapping_of, strict=False)
    except RecursionError:
        raise too_deep() from None
    except json.JSONDecodeError as error:
        place = f"line {error.lineno}, column {error.colno}"
        raise Unreadable(f"{place}: not valid JSON: {_cause(error)}") from None
    except ValueError:
        raise Unreadable("a number has thousands of digits") from None


def _cause(error: json.JSONDecodeError) -> str:
    before = error.doc[max(0, error.pos - 200) : error.pos].rstrip()
    after = error.doc[error.pos : error.pos + 200].lstrip()
    if not after:
        return "the file ends too soon"
    if after.startswith(("//", "/*", "#")):
        return "JSON has no comments; remove this one, or write the vessel as YAML"
    if re.match(r",?\s*[}\]]", after) and "," in (before[-1:], after[0]):
        return "remove the trailing comma"
    if re.search(r"\d,$", before) and after[0].isdigit():
        return 'a number with a decimal comma needs quotes, as in "10,5"'
    if after[0] in "“”'":
        return 'JSON needs straight double quotes (")'
    if error.msg == "Extra data":
        return "more follows the vessel; a file of one vessel to a line is named .jsonl"
    return error.msg[0].lower() + error.msg[1:].removesuffix(" at")
