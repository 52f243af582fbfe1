"""What a vessel's inputs give away about a slip or an omission, for formulas."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from compliance.functions.weights import Inventory
from compliance.language.formulas.functions import Functions
from compliance.language.unknown import Unknown
from compliance.naval.curves import Curve
from compliance.vessel.model.particulars.masses import LOAD_LEFT_OUT

FUNCTIONS = Functions()


@FUNCTIONS.add("curve", returns="same")
def gap_between_sides(curve: Curve) -> float:
    """The greatest difference between the righting levers of the two sides, at the same heel."""
    whole = curve.two_sided()
    levers = dict(whole.points())
    gaps = [
        abs(lever + (levers[-heel] if -heel in levers else whole.at(-heel)))
        for heel, lever in levers.items()
        if -heel in levers or whole.covers(-heel)
    ]
    return max(gaps, default=0.0)


@FUNCTIONS.add("any", returns="flag")
def lists_load(masses: Mapping[str, Any]) -> bool:
    """Whether `masses` has a `load` at all, even an empty one."""
    return LOAD_LEFT_OUT not in masses


@FUNCTIONS.add("any", returns={"name": "text", "mass": "kg"})
def lightest_item(load: Mapping[str, float]) -> Any:
    """The lightest item of `masses.load` that is carried."""
    carried = [(mass, name) for name, mass in load.items() if mass]
    if not carried:
        return Unknown(["no load item is carried"])
    mass, name = min(carried)
    return {"name": name, "mass": mass}


@FUNCTIONS.add("text", "text", returns="flag")
def has_word(text: str, words: str) -> bool:
    """Whether the text has one of these words (separated by spaces), in capitals or not."""
    return not set(re.findall(r"\w+", text.lower())).isdisjoint(words.lower().split())


@FUNCTIONS.add("object", returns="object")
def items_first(stock: Inventory) -> Inventory:
    """The inventory without the stated masses of the kinds for which items are listed."""
    lists = (entries for entries in (stock.weights, stock.tanks) if isinstance(entries, list))
    listed = {entry.get("kind") for entries in lists for entry in entries}
    return replace(stock, stated={k: m for k, m in stock.stated.items() if k not in listed})
