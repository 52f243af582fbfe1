"""Damage cases, and the stability that is left in each, for formulas."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

from compliance import progress
from compliance.functions.curves import as_arm
from compliance.functions.subdivision import drawn, tidy
from compliance.functions.weights import Inventory, load_in
from compliance.language.formulas.functions import Functions
from compliance.language.unknown import Unknown, gaps_of
from compliance.naval.curves import Arm, Curve

if TYPE_CHECKING:
    from compliance.functions.hull_model import Afloat
    from compliance.functions.subdivision_model import Damage, Layout
    from compliance.naval.flooding.holed import Holed, Opening
    from compliance.naval.flooding.residual import Loss, Residual

FUNCTIONS = Functions()
_NEVER = 180.0
RESIDUAL = (
    {"fate": "text", "floats": "flag", "has_openings": "flag", "area": "m·rad", "water": "m³"}
    | dict.fromkeys(("heel", "list", "trim", "range", "flooding_angle", "vanishing_angle"), "deg")
    | dict.fromkeys(("lever", "gm", "gm_upright", "freeboard", "clearance", "least_clearance"), "m")
    | {"levers": "curve:m", "start": "deg", "end": "deg", "drawn": "object"}
)

Contents = Mapping[str, float]  # a tank's mass, centre and free-surface moment


@dataclass(frozen=True)
class Case:
    damage: "Damage"
    lost: Sequence[Contents]
    number: int
    of: int


@FUNCTIONS.add("object", "text", "any", "%", returns="object", takes_unknowns=True)
def tank_contents_in(stock: Any, condition: Any, fills: Any, brimming: Any) -> Any:
    """What each tank that is not empty holds in a condition, for `damage_cases`."""
    tanks: Any = stock if type(stock) is Unknown else stock.tanks
    if Unknown in map(type, (tanks, condition, brimming)):
        return Unknown(gaps_of((tanks, condition, brimming)))
    loads = [load_in(Inventory([], [tank], {}), condition, fills, brimming) for tank in tanks]
    held = [load for load in loads if type(load["mass"]) is Unknown or load["mass"] > 0]
    gaps = gaps_of(figure for load in held for figure in load.values())
    return Unknown(gaps) if gaps else (condition, held)


@FUNCTIONS.add("object", "object", "object", returns="object")
def damage_cases(
    layout: "Layout", damages: Sequence["Damage"], conditions: Sequence[tuple[str, list[Contents]]]
) -> Any:
    """Each damage in each listed condition, with `name`, `condition`, `cross_floods` and `case`.

    Tanks whose centres lie in the flooded spaces lose their contents. Where any do, the damage is
    listed again with them whole, and with the spaces that they fill left dry.
    """
    from compliance.functions.subdivision_model import Damage, refuse_too_many

    refuse_too_many(len(damages) * len(conditions))
    found: dict[tuple[str, Damage, bool], tuple[str, list[Contents]]] = {}
    for damage in damages:
        for condition, tanks in conditions:
            inside = [[s for s in damage.flooded if s.holds([t[a] for a in "xyz"])] for t in tanks]
            lost = [tank for tank, spaces in zip(tanks, inside, strict=True) if spaces]
            found[condition, damage, bool(lost)] = ", tanks breached" if lost else "", lost
            full = {s for held in inside for s in held if layout.use_of(s) == "tank"}
            if lost and damage.flooded - full:
                whole = Damage(damage.breached - full, damage.flooded - full)
                found.setdefault((condition, whole, False), ("", []))
    refuse_too_many(len(found))
    cases, named = [], Counter[str]()
    for number, ((condition, damage, _), (remark, lost)) in enumerate(found.items(), 1):
        name = f"{condition}: {layout.words_for(damage.breached or damage.flooded)}"
        cross_floods = damage.flooded != damage.breached
        named[name := name + ", cross-flooded" * cross_floods + remark] += 1
        cases.append(
            {
                "name": name if named[name] == 1 else f"{name} [{named[name]}]",
                "condition": condition,
                "cross_floods": cross_floods,
                "case": Case(damage, lost, number, len(found)),
            }
        )
    return cases or Unknown(["/conditions", "there is no damage case to judge"])


@FUNCTIONS.add("object", "object", returns="object")
def openings_into_spaces(layout: "Layout", openings: Any) -> Any:
    """The openings, each with the spaces that it leads into, for `holed_hull`."""
    return layout.openings(openings)


@FUNCTIONS.add(
    "object", "object", "object", "object", "kg", "kg·m", "object", "flag", returns="object"
)
def holed_hull(
    layout: "Layout",
    permeabilities: Sequence[float],
    case: Case,
    intact: "Afloat",
    mass: float,
    free_surface: float,
    openings: Any,
    floods_over_deck: bool,
) -> "Holed":
    """A damage case, given the hull afloat in its condition with that mass and free surface."""
    from compliance.naval.flooding.holed import Holed, Weight

    progress.report("Damage case", case.number, case.of)
    floating, left = intact.floating, mass - sum(tank["mass"] for tank in case.lost)
    if left <= 0:
        raise ValueError("the breached tanks hold more than the vessel's whole mass")
    x, y, z = (
        (mass * float(centre) - sum(tank["mass"] * tank[axis] for tank in case.lost)) / left
        for axis, centre in zip("xyz", floating.gravity, strict=True)
    )
    z -= min(free_surface, sum(tank["free_surface"] for tank in case.lost)) / left
    weight = Weight(floating.volume * left / mass, (x, y, z))
    shares, damage = [share / 100 for share in permeabilities], case.damage
    spaces = damage.breached, damage.flooded
    return Holed(layout, shares, floating, weight, *spaces, openings, floods_over_deck)


@FUNCTIONS.add("object", returns="object")
def before_cross_flooding(holed: "Holed") -> "Holed":
    """The case with only the breached spaces flooded."""
    return replace(holed, flooded=holed.breached)


@FUNCTIONS.add("object", "arm", "deg", returns=RESIDUAL)
def residual_stability(holed: "Holed", heeling: Arm | float, reach: float) -> dict[str, Any]:
    """At the end of flooding, with the arm acting to each side in turn; each figure is the worse.

    `lever` and `area` are above the arm, from equilibrium to downflooding, vanishing stability or
    `reach`. `clearance` is of the openings at equilibrium, and `least_clearance` on the way from
    upright too. The spaces behind an opening that goes under on that way are flooded as well.
    """
    arm, spreading = as_arm(heeling), holed
    found = first = holed.at_end(arm, reach)
    while not isinstance(found, str):
        if (further := spreading.behind_immersed_openings(found)) is spreading:
            break
        spreading, found = further, further.at_end(arm, reach)
    record = _record(holed, found, spreading)
    if not isinstance(first, str):
        record["water"] = tidy(holed.water(first))
    return record


@FUNCTIONS.add("object", "m³", "deg", returns=RESIDUAL)
def stability_while_flooding(holed: "Holed", water: float, reach: float) -> dict[str, Any]:
    """The same with a fixed volume of flood water, whose free surface is that of the gross area."""
    return _record(holed, holed.holding(water, reach), holed) | {"water": water}


def _record(holed: "Holed", found: "Residual | Loss", spread: "Holed") -> dict[str, Any]:
    points = holed.not_watertight
    always = {"floats": not isinstance(found, str), "has_openings": len(points) > 0}
    if isinstance(found, str):
        lost = Unknown([f"the vessel {found}"])
        return dict.fromkeys(RESIDUAL, lost) | always | {"fate": found, "drawn": (spread, None)}
    sides, heels, share = found.sides, found.equilibria, holed.mass_share
    weaker = min(sides, key=lambda side: tidy(side.area))
    figures = {
        "heel": max(map(abs, heels)),
        "list": found.rest,
        "trim": math.degrees(found.at(found.rest).trims[0]),
        "range": min(side.end - side.heel for side in sides),
        "flooding_angle": min(_NEVER, *(side.flooding for side in sides)),
        "vanishing_angle": min(side.vanishing for side in sides),
        "lever": share * min(side.lever for side in sides),
        "area": share * weaker.area,
        "gm": share * found.gm(found.rest),
        "gm_upright": share * found.gm(0.0),
        "freeboard": found.least_height(holed.layout.deck_line, heels),
        "start": weaker.heel,
        "end": weaker.end,
    }
    if len(points):
        figures["clearance"] = found.least_height(points, heels)
        figures["least_clearance"] = found.least_height(points, [0.0, *heels])
    levers = Curve.through((tidy(a), tidy(share * y)) for a, y in weaker.levers.points())
    return (
        dict.fromkeys(RESIDUAL, Unknown(["no opening leads anywhere but into the flooded spaces"]))
        | {name: tidy(figure) for name, figure in figures.items()}
        | always
        | {"fate": "floats", "levers": levers, "drawn": (spread, found.at(max(heels, key=abs)))}
    )


@FUNCTIONS.add("object", "text", returns="object")
def damaged_lines(state: Any, view: str) -> Any:
    """A drawing's lines: the 'profile' or a 'section', from the `drawn` of a residual stability."""
    from compliance.naval.flooding import drawing

    if view not in ("profile", "section"):
        raise ValueError("the view is 'profile' or 'section'")
    holed, afloat = state
    return drawn(getattr(drawing, view)(holed.layout, holed.spaces, afloat))


@FUNCTIONS.add("object", "text", "object", returns="m")
def opening_distance_from(layout: "Layout", space: str, openings: Sequence["Opening"]) -> float:
    """How far beyond the ends of the named space the furthest of its openings lies."""
    parts = layout.parts(space)
    aft, forward = parts[0].box[0]
    along = [each.point[0] for each in openings if parts[0] in each.leads_into]
    return max([0.0, *(aft - x for x in along), *(x - forward for x in along)])
