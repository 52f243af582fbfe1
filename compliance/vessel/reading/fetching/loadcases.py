"""Weight lists that come one to a loading condition, as stability programs export them."""

from collections.abc import Collection
from dataclasses import replace
from typing import Any

from compliance.vessel.model.stability.weights import ALWAYS_ABOARD, EVERY_CONDITION
from compliance.vessel.reading.limits import Unreadable
from compliance.vessel.reading.names import standard_spelling
from compliance.vessel.reading.tables.table_read import TableRead
from compliance.vessel.reading.tables.vocabulary import key_of
from compliance.vessel.spelling import fold, quoted

_ALWAYS = frozenset(map(fold, ALWAYS_ABOARD))
_WORDS_BEFORE = ("", "loadcase", "condition", "lc", "weights")


def condition_named(sheet: str, conditions: Collection[str]) -> str | None:
    """The condition whose name a sheet bears."""
    key = key_of(sheet)
    named = [c for c in conditions if any(key == word + key_of(c) for word in _WORDS_BEFORE)]
    return named[0] if len(named) == 1 else None


def says_when_aboard(read: TableRead) -> bool:
    return any("conditions" in item or "kind" in item for item in read.value)


def for_conditions(read: TableRead, conditions: list[str]) -> TableRead:
    """Every item is aboard in these conditions."""
    names = [standard_spelling(name) for name in conditions]
    allowed = {fold(", ".join(names)), EVERY_CONDITION}
    items = []
    for item, place in zip(read.value, read.places, strict=True):
        if not isinstance(item, dict):
            raise Unreadable("expected a list of items, or a file")
        if fold(str(item.get("conditions") or EVERY_CONDITION)) not in allowed:
            raise Unreadable(
                f"{place or 'an item'} names its own conditions, but the list is given for "
                f"{quoted(names[0])}: keep one or the other"
            )
        items.append(item if _is_always_aboard(item) else item | {"conditions": names})
    # Two loadcases in one file would be added together, and each begins with the same item.
    if read.starts_again:
        raise Unreadable(
            f"{read.starts_again}: the list starts again after its total, so it seems to hold "
            "several loading conditions: keep one in each file or sheet"
        )
    return replace(read, value=items, read_as=f"{read.read_as}, for {', '.join(names)}")


def _is_always_aboard(item: dict[str, Any]) -> bool:
    return fold(str(item.get("kind"))) in _ALWAYS


def with_light_craft_once(loadcases: list[TableRead]) -> list[TableRead]:
    """Items that are always aboard count in every condition, so only one list may keep them."""
    first: list[dict[str, Any]] = []
    kept = []
    for read in loadcases:
        light = [item for item in read.value if _is_always_aboard(item)]
        if first and light:
            if light != first:
                raise Unreadable(
                    f"{read.places[0] or 'one list'}: the items of the light craft differ from "
                    "those in another condition's list: give them once, in a list of their own"
                )
            pairs = list(zip(read.value, read.places, strict=True))
            pairs = [(item, place) for item, place in pairs if not _is_always_aboard(item)]
            read = replace(read, value=[i for i, _ in pairs], places=tuple(p for _, p in pairs))
        first = first or light
        kept.append(read)
    return kept
