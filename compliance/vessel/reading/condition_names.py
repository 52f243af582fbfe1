"""The names of conditions are the user's own, but for those that the packs look for."""

import re
from collections.abc import Container
from difflib import get_close_matches

from compliance.vessel.model.stability.conditions import NAMED_CONDITIONS
from compliance.vessel.spelling import by_spelling, fold

_NAMED = by_spelling(NAMED_CONDITIONS)
_SLIP_OF_THE_PEN = 0.9  # `minimum_load` is not this close to `maximum_load`


def standard_spelling(name: str) -> str:
    """`Loaded arrival` is `loaded_arrival`; any other name keeps its spelling."""
    return _NAMED.get(fold(name), name)


def in_standard_spelling(names: str) -> str:
    """For text that lists conditions, such as `Loaded arrival, Departure`."""
    return re.sub(r"[^,;\s][^,;]*", lambda match: standard_spelling(match[0]), names)


def misspelling_of(name: str, given: Container[str]) -> str | None:
    """The absent named condition that this was surely meant to be."""
    spelled = fold(name)
    for near in get_close_matches(spelled, _NAMED, cutoff=_SLIP_OF_THE_PEN):
        is_variant = near in spelled and spelled != near + "s"  # loaded_arrival_2
        is_sibling = re.sub(r"\d", "", near) == re.sub(r"\d", "", spelled)  # offset_load_lc3
        if not is_variant and not is_sibling and _NAMED[near] not in given:
            return _NAMED[near]
    return None
