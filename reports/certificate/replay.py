"""Assesses a stored vessel again, with the packs that were stored beside it."""

import json
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from compliance.engine.assess import assess
from compliance.engine.library import PackLibrary
from compliance.engine.result import Result, row_key
from compliance.vessel.reading import read_document

# A result must replay on another processor, whose sines and powers may differ in the last place.
_NOISE = 1e-9


def replay_differences(documents: Mapping[str, bytes]) -> list[str]:
    """Every verdict, check and value that does not come out as stored; empty if all do."""
    loaded = read_document(json.loads(documents["vessel"]))
    stored = _findings(json.loads(documents["result"]))
    again = _findings(assess(loaded, _library(documents["packs"])))
    return [
        f"{name}: stored {stored.get(name)}, now {again.get(name)}"
        for name in stored | again
        if not _agree(stored.get(name), again.get(name))
    ]


@lru_cache(maxsize=8)
def _library(snapshot: bytes) -> PackLibrary:
    return PackLibrary.from_snapshot(json.loads(snapshot))


def _findings(result: Result) -> dict[str, Any]:
    """Without wording and layout, which a later release may improve."""
    found: dict[str, Any] = {"verdict": result["verdict"]}
    for each in result["assessments"]:
        pack = each["pack"]
        found[pack] = [each["digest"], each["verdict"], each["category"], each["option"]]
        for check in each["checks"]:
            figures = [check["status"], check["actual"], check["required"]]
            found[f"{pack} check {row_key(check)}"] = figures
        found |= {f"{pack} value {row_key(row)}": row["value"] for row in each["values"]}
    return found


def _agree(first: Any, second: Any) -> bool:
    if isinstance(first, float) and isinstance(second, float):
        return abs(first - second) <= _NOISE * max(1, abs(first))
    if isinstance(first, list | tuple) and isinstance(second, list | tuple):
        return len(first) == len(second) and all(map(_agree, first, second))
    if isinstance(first, dict) and isinstance(second, dict):
        return first.keys() == second.keys() and all(_agree(first[k], second[k]) for k in first)
    return bool(first == second)
