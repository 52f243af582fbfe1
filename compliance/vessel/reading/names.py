"""Names in their one spelling. A condition's is the user's own, unless the packs look for it."""

import re
from collections.abc import Container
from difflib import get_close_matches
from functools import lru_cache
from typing import Any

from compliance.vessel.model.stability.conditions import NAMED_CONDITIONS
from compliance.vessel.model.stability.weights import EVERY_CONDITION
from compliance.vessel.spelling import by_spelling, fold

Path = tuple[str | int, ...]
NOT_TEXT = re.compile("[\0\ud800-\udfff]")
_SPELLINGS: dict[int, tuple[object, dict[str, str]]] = {}
_NAMED = by_spelling(NAMED_CONDITIONS)
_SLIP_OF_THE_PEN = 0.9  # `minimum_load` is not this close to `maximum_load`


def spelled(given: object, names: Any) -> str:
    """`names` are a shape's fields or choices, which last as long as the process."""
    if type(given) is str and given in names:
        return given
    if id(names) not in _SPELLINGS:
        _SPELLINGS[id(names)] = names, by_spelling(map(str, names))
    text = str(given) if isinstance(given, str) else ""
    return text if text in names else _SPELLINGS[id(names)][1].get(fold(text), text)


def mapping_key(key: str, path: Path) -> str:
    if path == ("conditions",):
        return standard_spelling(key)
    if path == ("assess",):
        return "-".join(key.lower().split())
    is_setting = len(path) == 2 and path[0] == "assess" and fold(key) in ("option", "edition")
    return fold(key) if is_setting else key


def standard_spelling(name: str) -> str:
    """`Loaded arrival` is `loaded_arrival`; any other name keeps its spelling."""
    return _NAMED.get(fold(name), name)


def in_standard_spelling(names: str) -> str:
    """For text that lists conditions, such as `Loaded arrival, Departure`."""
    return re.sub(r"[^,;\s][^,;]*", lambda match: standard_spelling(match[0]), names)


def spell_every_condition(vessel: Any) -> None:
    """`ALL` among a weight's conditions is `all`, unless a condition has that very name."""
    weights, own = vessel.get("weights"), vessel.get("conditions")
    for item in weights if isinstance(weights, list) else ():
        given = item.get("conditions") if isinstance(item, dict) else None
        name = given[0] if isinstance(given, list) and len(given) == 1 else given
        is_all = isinstance(name, str) and fold(name) == EVERY_CONDITION != name
        if is_all and not (isinstance(own, dict) and name in own):
            item["conditions"] = [EVERY_CONDITION]


@lru_cache(maxsize=1024)
def _named_like(folded: str) -> list[str]:
    return get_close_matches(folded, _NAMED, cutoff=_SLIP_OF_THE_PEN)


def misspelling_of(name: str, given: Container[str]) -> str | None:
    """The absent named condition that this was surely meant to be."""
    folded = fold(name)
    for near in _named_like(folded):
        is_variant = near in folded and folded != near + "s"  # loaded_arrival_2
        is_sibling = re.sub(r"\d", "", near) == re.sub(r"\d", "", folded)  # offset_load_lc3
        if not is_variant and not is_sibling and _NAMED[near] not in given:
            return _NAMED[near]
    return None
