"""Fits a starter's inputs to the way in which the righting levers are to be supplied."""

from compliance.cli.starter.needs import Steps
from compliance.vessel.guidance import alternatives, is_within, named_by

ROUTES = ("curves", "hull", "tables")

_WITH_A_HULL: dict[str, Steps] = {"windage_area": ("windage",), "lever": ("sails", "centre_z")}


def has_levers(needed: list[Steps]) -> bool:
    return any(is_within(steps, alternatives()["levers"]["lacking"]) for steps in needed)


def asked_by(route: str) -> list[Steps]:
    return named_by(alternatives()["levers"]["ways"][route].get("asks", ()))


def by_route(needed: list[Steps], route: str) -> list[Steps]:
    """`needed` is what the checks lack when everything is stated, as it is with curves."""
    way = alternatives()["levers"]["ways"][route]
    spared = [steps for steps in needed if is_within(steps, way["spares"])]
    lists = {steps[0] for steps in needed}
    added = [steps for steps in named_by(way.get("brings", ())) if steps[0] in lists]
    if route == "hull":
        added += [_WITH_A_HULL[steps[-1]] for steps in spared if steps[-1] in _WITH_A_HULL]
    # A ship's conditions are named by its designer, and stay though their figures are derived.
    if not any(steps[0] == "masses" for steps in needed):
        added += [(*steps[:2], "fills") for steps in spared if steps[0] == "conditions"]
    return [*(steps for steps in needed if steps not in spared), *asked_by(route), *added]
