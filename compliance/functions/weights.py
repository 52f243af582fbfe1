"""Sums of the weight list and the tanks, for formulas.

A *load* is a record of a mass, its centre and its free-surface moment. Each is unknown on its own:
an item with no position leaves the mass known.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from compliance.errors import json_pointer, nearest_hint
from compliance.language.formulas.functions import Functions
from compliance.language.unknown import Unknown, gaps_of, less
from compliance.vessel.model.stability.weights import ALWAYS_ABOARD, EVERY_CONDITION

FUNCTIONS = Functions()
LOAD = {"mass": "kg", "x": "m", "y": "m", "z": "m", "free_surface": "kg·m", "misstated": "kg"}
_AXES = ("x", "y", "z")
_PART_OF = {"minimum_operating_stores": "stores"}
_MOST_ITEMS_NAMED = 20  # in what a sum lacks; a long list with one column left out has thousands

Load = dict[str, Any]


class Entry(dict[str, Any]):
    """A row of a list. A field that it lacks reads as unknown."""

    def __init__(self, fields: Mapping[str, Any], pointer: str) -> None:
        super().__init__(fields)
        self.pointer = pointer

    def __missing__(self, field: str) -> Unknown:
        return Unknown([f"{self.pointer}/{field}"])


@dataclass(frozen=True)
class Inventory:
    weights: list[Entry] | Unknown
    tanks: list[Entry] | Unknown
    stated: Mapping[str, float]  # by kind


def _entries(listed: Any, field: str) -> list[Entry] | Unknown:
    if type(listed) is Unknown:
        return listed
    return [Entry(row, f"/{field}/{index}") for index, row in enumerate(listed)]


def total_of(terms: Iterable[Any]) -> Any:
    listed = list(terms)
    unknown = [term for term in listed if type(term) is Unknown]
    return Unknown(gaps_of(unknown[:_MOST_ITEMS_NAMED])) if unknown else float(sum(listed))


def _load(mass: Any, place: Mapping[str, Any], free_surface: Any = 0.0) -> Load:
    centre = {axis: place[axis] for axis in _AXES}
    return {"mass": mass, **centre, "free_surface": free_surface, "misstated": 0.0}


def _nowhere(mass: Any, doubt: Unknown, free_surface: Any = 0.0) -> Load:
    return _load(mass, dict.fromkeys(_AXES, doubt), free_surface)


def together(parts: Iterable[Load], what: str = "of this load") -> Load:
    listed = list(parts)
    summed = ("mass", "free_surface", "misstated")
    total = {field: total_of(part[field] for part in listed) for field in summed}
    mass = total["mass"]
    if type(mass) is not Unknown and mass <= 0:
        cause = f"the weight list has no item {what}, so its position is unknown"
        return _nowhere(mass, Unknown(["/weights", cause])) | total
    weighty = [part for part in listed if part["mass"] != 0]
    return total | {a: total_of(part["mass"] * part[a] for part in weighty) / mass for a in _AXES}


def slack_moment(tank: Entry) -> Any:
    """The tank's free-surface moment when it is slack."""
    if "surface_inertia" in tank:
        return tank["density"] * tank["surface_inertia"]
    breadth = tank["breadth"]
    return tank["density"] * tank["length"] * breadth * breadth * breadth / 12


def contents(tank: Entry, fill: Any, brimming: float) -> Load:
    if type(fill) is Unknown:
        return _nowhere(fill, fill, fill)
    if fill == 0:
        return _load(0.0, tank)
    free_surface = slack_moment(tank) if less(fill, brimming) else 0.0
    load = _load(tank["capacity"] * tank["density"] * fill / 100, tank, free_surface)
    return load | {"z": tank["z"] - tank.get("height", 0.0) * (1 - fill / 100) / 2}


def _solids(stock: Inventory, share_of: Callable[[Entry], Any]) -> Iterator[Load]:
    if isinstance(stock.weights, Unknown):
        yield _nowhere(stock.weights, stock.weights)
        return
    for item in stock.weights:
        share = share_of(item)
        if type(share) is Unknown:
            yield _nowhere(share, share)
        elif share:
            yield _load(item["mass"] * share, item, item.get("free_surface_moment", 0.0))


def _liquids(stock: Inventory, fill_of: Callable[[Entry], Any], brimming: float) -> Iterator[Load]:
    if isinstance(stock.tanks, Unknown):
        yield _nowhere(stock.tanks, stock.tanks, stock.tanks)
        return
    for tank in stock.tanks:
        yield contents(tank, fill_of(tank), brimming)


@FUNCTIONS.add("any", "any", "any", returns="object", takes_unknowns=True)
def inventory(weights: Any, tanks: Any, masses: Any) -> Inventory:
    """The weights, tanks and stated masses, from which loads are drawn."""
    given = {} if type(masses) is Unknown else masses
    # A load item that is not listed reads as 0, so only a figure above that is a statement.
    stated = given | {kind: mass for kind, mass in given.get("load", {}).items() if mass}
    return Inventory(_entries(weights, "weights"), _entries(tanks, "tanks"), stated)


@FUNCTIONS.add("any", "text", returns="flag")
def is_aboard(item: Mapping[str, Any], condition: str) -> Any:
    """Whether an item of the weight list belongs to the named condition."""
    if item.get("kind") in ALWAYS_ABOARD:
        return True
    if "conditions" not in item:
        return Unknown([f"the item {item['name']!r} does not say in which conditions it is aboard"])
    return condition in item["conditions"] or EVERY_CONDITION in item["conditions"]


@FUNCTIONS.add("any", "text", "any", returns="%", takes_unknowns=True)
def fill_in_condition(tank: Any, condition: Any, fills: Any) -> Any:
    """A tank's fill: by its name in the condition's `fills`, else by its kind, else its own."""
    if Unknown in (type(tank), type(condition)):
        return Unknown(gaps_of((tank, condition)))
    given = {} if type(fills) is Unknown else fills
    for fill in (given.get(tank["name"]), given.get(tank.get("kind")), tank.get("fill")):
        if fill is not None:
            return fill
    return Unknown([json_pointer("conditions", condition, "fills", tank["name"])])


@FUNCTIONS.add("object", "text", "any", "%", returns=LOAD, takes_unknowns=True)
def load_in(stock: Any, condition: Any, fills: Any, brimming: Any) -> Any:
    """The load of the items that belong to a condition, and of the tanks at its `fills`.

    A tank that is filled to `brimming` or more has no free surface.
    """
    if Unknown in (type(stock), type(condition), type(brimming)):
        return Unknown(gaps_of((stock, condition, brimming)))

    def share_of(item: Entry) -> Any:
        aboard = is_aboard(item, condition)
        return item["conditions"] if type(aboard) is Unknown else float(aboard)

    liquids = _liquids(stock, lambda tank: fill_in_condition(tank, condition, fills), brimming)
    return together([*_solids(stock, share_of), *liquids], f"in {condition}")


def _of_kind(stock: Inventory, kind: str, fill: float, share: float) -> Load:
    def wanted(amount: float) -> Any:
        def amount_of(entry: Entry) -> Any:
            if "kind" not in entry:
                return entry["kind"]
            return amount if kind in (entry["kind"], _PART_OF.get(entry["kind"])) else 0.0

        return amount_of

    parts = [*_solids(stock, wanted(share)), *_liquids(stock, wanted(fill * share), 100.0)]
    listed = together(parts, f"of kind {kind}")
    if kind in stock.stated:
        mass = stock.stated[kind] * share
        has_items = type(listed["mass"]) is float and listed["mass"] > 0
        return listed | {
            "mass": mass,
            "misstated": abs(mass - listed["mass"]) if has_items else 0.0,
        }
    if kind == "empty_craft" and listed["mass"] == 0:
        return listed | {"mass": Unknown(["/weights", "no item is of kind empty_craft"])}
    return listed


@FUNCTIONS.add("object", "text", "%", "", returns=LOAD)
def load_of(stock: Inventory, kinds: str, fill: float, share: float) -> Load:
    """`share` of the items of these kinds (separated by spaces), their tanks being at `fill`.

    A stated mass replaces the sum of its kind, at the same centre; `misstated` is by how much.
    """
    parts = [_of_kind(stock, kind, fill, share) for kind in kinds.split()]
    return together(parts, f"of kind {' or '.join(kinds.split())}")


@FUNCTIONS.add("any", "any", returns=LOAD)
def add_loads(first: Load, second: Load) -> Load:
    """Two loads together."""
    return together([first, second])


@FUNCTIONS.add("any", "kg", returns=LOAD)
def with_mass(load: Load, mass: float) -> Load:
    """A load at the same centre and with the same free surface, but of another mass."""
    return load | {"mass": mass}


@FUNCTIONS.add("kg", "m", "m", "m", returns=LOAD, takes_unknowns=True)
def load_at(mass: Any, x: Any, y: Any, z: Any) -> Load:
    """A mass at a point."""
    return _load(mass, {"x": x, "y": y, "z": z})


@FUNCTIONS.add("any", "any", returns="text", takes_unknowns=True)
def stray_condition(named: Any, conditions: Any) -> Any:
    """The first name that is not one of the conditions, with the nearest that is; else ''."""
    if Unknown in (type(named), type(conditions)):
        return ""
    return _stray(named, [*conditions, EVERY_CONDITION])


@FUNCTIONS.add("any", "any", returns="text", takes_unknowns=True)
def stray_tank(fills: Any, tanks: Any) -> Any:
    """The first key of `fills` that is no tank's name or kind, with the nearest; else ''."""
    if Unknown in (type(fills), type(tanks)):
        return ""
    return _stray(fills, [tank[key] for tank in tanks for key in ("name", "kind") if key in tank])


def _stray(names: Iterable[str], known: list[str]) -> str:
    return next((f"{n!r}{nearest_hint(n, known)}" for n in names if n not in known), "")
