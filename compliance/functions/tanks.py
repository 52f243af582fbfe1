"""Tanks at other levels than a condition states, for formulas."""

from collections.abc import Iterator, Mapping
from typing import Any

from compliance.functions.weights import (
    LOAD,
    Entry,
    Load,
    contents,
    fill_in_condition,
    slack_moment,
    together,
    total_of,
)
from compliance.language.formulas.functions import Functions
from compliance.language.unknown import Unknown, extreme, gaps_of, less

FUNCTIONS = Functions()


def _lacking(stock: Any, *others: Any) -> Unknown | None:
    needed = (stock if type(stock) is Unknown else stock.tanks, *others)
    return Unknown(gaps_of(needed)) if Unknown in map(type, needed) else None


def _are_a_pair(first: Entry, second: Entry) -> bool:
    """Whether two tanks lie abreast, on either side. Without positions, their sizes tell."""
    if not all(axis in tank for tank in (first, second) for axis in "xy"):
        return first.get("capacity") == second.get("capacity")
    reach = max(tank.get("length", 1.0) for tank in (first, second)) / 2
    return bool(first["y"] * second["y"] < 0 and abs(first["x"] - second["x"]) <= reach)


def _drawn_together(tanks: list[Entry]) -> Iterator[list[Entry]]:
    """Each tank alone, and each transverse pair."""
    for index, tank in enumerate(tanks):
        yield [tank]
        yield from ([tank, other] for other in tanks[:index] if _are_a_pair(tank, other))


def _worst_group(tanks: list[Entry], counted: set[str]) -> Any:
    """What the tank or pair with the greatest moment adds to the tanks already counted."""
    moments = {tank["name"]: slack_moment(tank) for tank in tanks}
    if Unknown in map(type, moments.values()):
        return total_of(moments.values())
    groups = [[tank["name"] for tank in group] for group in _drawn_together(tanks)]
    added = [sum(moments[name] for name in group if name not in counted) for group in groups]
    wholes = [sum(moments[name] for name in group) for group in groups]
    # Of equal groups, one that is slack already is the one in use.
    greatest = extreme(max, wholes)
    return min(more for more, whole in zip(added, wholes, strict=True) if not less(whole, greatest))


def _is_ever_used(tank: Entry, conditions: Mapping[str, Any]) -> bool:
    fills = (fill_in_condition(tank, name, c.get("fills", {})) for name, c in conditions.items())
    return any(type(fill) is Unknown or fill > 0 for fill in fills)


@FUNCTIONS.add("object", "text", "any", "%", "text", returns="kg·m", takes_unknowns=True)
def slack_on_voyage(stock: Any, condition: Any, conditions: Any, brimming: Any, kinds: Any) -> Any:
    """The free-surface moment of tanks that are full or empty in a condition, but go slack.

    Of each of `kinds` aboard (separated by spaces), that is the tank or transverse pair with the
    greatest moment. It is also each tank whose `level_changes`, and each that holds `cargo`.
    """
    if (lacking := _lacking(stock, condition, conditions, brimming, kinds)) is not None:
        return lacking
    stated = conditions.get(condition, {}).get("fills", {})
    fills = {tank["name"]: fill_in_condition(tank, condition, stated) for tank in stock.tanks}
    if Unknown in map(type, fills.values()):
        return total_of(fills.values())
    slack = {name for name, fill in fills.items() if fill > 0 and less(fill, brimming)}
    marked = [
        tank
        for tank in stock.tanks
        if tank["name"] not in slack
        and (tank.get("level_changes") or (tank.get("cargo") and fills[tank["name"]] > 0))
    ]
    moments = [slack_moment(tank) for tank in marked]
    counted = slack | {tank["name"] for tank in marked}
    for kind in kinds.split():
        tanks = [tank for tank in stock.tanks if tank.get("kind") == kind]
        if any(fills[tank["name"]] > 0 for tank in tanks):
            used = [tank for tank in tanks if _is_ever_used(tank, conditions)]
            moments.append(_worst_group(used, counted) if used else 0.0)
    return total_of(moments)


@FUNCTIONS.add("any", "kg·m", returns=LOAD, takes_unknowns=True)
def with_more_free_surface(load: Any, moment: Any) -> Any:
    """A load with a further free-surface moment. If that is unknown, mass and centre stay known."""
    if type(load) is Unknown:
        return load
    return load | {"free_surface": load["free_surface"] + moment}


@FUNCTIONS.add("any", returns="kg·m")
def moment_when_slack(tank: Mapping[str, Any]) -> Any:
    """A tank's free-surface moment when it is neither empty nor full."""
    return slack_moment(Entry(tank, "/tanks"))


@FUNCTIONS.add("any", "object", "text", "any", "%", returns=LOAD, takes_unknowns=True)
def refilled(load: Any, stock: Any, condition: Any, fills: Any, fill: Any) -> Any:
    """A condition's load with every tank taken from its own fill to `fill`.

    The free surface is that of the tanks alone, which are slack unless empty or brim-full.
    """
    if (lacking := _lacking(stock, load, condition, fill)) is not None:
        return lacking
    parts: list[Load] = [load | {"free_surface": 0.0}]
    for tank in stock.tanks:
        before = contents(tank, fill_in_condition(tank, condition, fills), 0.0)
        parts.append(before | {"mass": -before["mass"]})
        parts.append(contents(tank, fill, 100.0))
    return together(parts, f"in {condition}")
