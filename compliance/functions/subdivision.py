"""Watertight spaces, the damages that can open them, and floodable length, for formulas."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from compliance import progress
from compliance.engine.result import DrawingLine
from compliance.language.formulas.functions import Functions
from compliance.language.unknown import Unknown

if TYPE_CHECKING:
    from compliance.functions.hull_model import Afloat
    from compliance.functions.subdivision_model import Damage, Layout
    from compliance.naval.flooding.damages import Breach
    from compliance.naval.flooding.drawing import Line

FUNCTIONS = Functions()
_SHELL = 1e-3  # metres: a space that comes this far past the waterline's edge is on the shell
_DIAGRAM_STEPS, _MULTIHULL_STEPS = 60, 8  # along the hull; a multihull's are each found by trial


def tidy(number: Any) -> float:
    """To a thousandth of a millimetre, past which the digits are the solver's noise."""
    return round(float(number), 6) + 0.0


def drawn(lines: Iterable["Line"]) -> list[DrawingLine]:
    return [
        {"role": line.role, "label": line.label, "points": (line.points.round(3) + 0).tolist()}
        for line in lines
    ]


@FUNCTIONS.add("object", "object", returns="object")
def subdivide_hull(subdivision: Mapping[str, Any], loadings: Sequence["Afloat"]) -> Any:
    """The hull cut into its spaces. `loadings` lists it afloat; the deepest sets the waterline."""
    from compliance.functions.subdivision_model import layout_of

    if not loadings:
        return Unknown(["/conditions"])
    return layout_of(subdivision, max(loadings, key=lambda each: each.floating.volume).upright)


@FUNCTIONS.add("object", returns={"length": "m", "forward": "m", "hulls": ""})
def subdivision_waterline(layout: "Layout") -> dict[str, float]:
    """The deepest waterline's length, the x of its forward end, and the number of hulls."""
    length = layout.deepest.hydrostatics["length_waterline"]
    figures = {"length": length, "forward": layout.deepest.forward, "hulls": len(layout.hulls)}
    return {name: tidy(figure) for name, figure in figures.items()}


@FUNCTIONS.add("object", "m", returns={"is_main": "flag", "deck": "m"})
def bulkhead_at(layout: "Layout", x: float) -> dict[str, Any]:
    """Whether every space under the bulkhead deck ends at x, and that deck's height there."""
    return {"is_main": x in layout.main_bulkheads, "deck": tidy(layout.deck_height(x))}


@FUNCTIONS.add(
    "object",
    "text",
    returns={"volume": "m³", "is_double_bottom": "flag", "is_wing": "flag"}
    | dict.fromkeys(("least_depth", "least_breadth", "aft", "forward"), "m"),
)
def space_particulars(layout: "Layout", name: str) -> dict[str, Any]:
    """The named space as the hull cuts it. A wing lies in the outer quarter of a hull's beam."""
    from compliance.naval.flooding.cutting import X, Y, Z

    parts = layout.parts(name)
    along, across, up = layout.stated[parts[0].index].box
    hull = layout.hull
    is_wing = any(
        (across[0] <= low < across[1] < (3 * low + high) / 4)
        or ((low + 3 * high) / 4 < across[0] < high <= across[1])
        for low, high in layout.breadths
    )
    return {
        "volume": tidy(sum(layout.piece(part).volume for part in parts)),
        "is_double_bottom": bool(up[0] <= hull.low[Z] and up[1] < layout.deck_over(along)),
        "is_wing": is_wing and bool(up[0] < layout.deck_over(along)),
        "least_depth": tidy(min(layout.thickness(part, Z) for part in parts)),
        "least_breadth": tidy(min(layout.thickness(part, Y) for part in parts)),
        "aft": tidy(max(along[0], hull.low[X])),
        "forward": tidy(min(along[1], hull.high[X])),
    }


def _damages(breaches: Iterable["Breach"]) -> list["Damage"]:
    from compliance.functions.subdivision_model import damages_of

    return damages_of(breaches)


@FUNCTIONS.add("object", "m", "m", "flag", returns="object")
def side_damages(layout: "Layout", length: float, inwards: float, spares: bool) -> Any:
    """All that a damage up to this size can open, from either side and at any height.

    If it `spares` them, main bulkheads stay whole unless another is within its length.
    """
    from compliance.naval.flooding.damages import from_side, stretches

    along = stretches(layout, length, spares_bulkheads=spares)
    return _damages(each for stretch in along for each in from_side(layout, stretch, inwards))


@FUNCTIONS.add("object", "m", "m", "m", "flag", returns="object")
def bottom_damages(
    layout: "Layout", length: float, across: float, upwards: float, spares: bool
) -> Any:
    """The same for a damage anywhere in the bottom."""
    from compliance.naval.flooding.damages import from_below, stretches

    heights = {space: layout.over_bottom(space) for space in layout.spaces}
    floors = {space: height for space, height in heights.items() if tidy(height) <= upwards}
    along = stretches(layout, length, spares_bulkheads=spares)
    return _damages(each for x in along for each in from_below(layout, x, across, floors))


@FUNCTIONS.add("object", returns="object")
def single_space_damages(layout: "Layout") -> Any:
    """Each space alone, and those one above another that a hole in the side opens together."""
    from compliance.naval.flooding.damages import from_side, strips

    stacked = (each for strip in strips(layout) for each in from_side(layout, strip, -_SHELL))
    return _damages([*(frozenset([space]) for space in layout.spaces), *stacked])


@FUNCTIONS.add("object", "m", returns="object")
def full_breadth_damages(layout: "Layout", length: float) -> Any:
    """Whole compartments, from side to side, for a damage that spares main bulkheads."""
    from compliance.naval.flooding.damages import right_across, stretches

    along = stretches(layout, length, spares_bulkheads=True)
    return _damages(right_across(layout, stretch) for stretch in along)


@FUNCTIONS.add("object", returns="object")
def whole_hull_damage(layout: "Layout") -> Any:
    """Every space flooded at once."""
    return _damages([frozenset(layout.spaces)])


@FUNCTIONS.add("object", "object", "m", returns="object")
def through_side_walls(layout: "Layout", damages: list["Damage"], least: float) -> Any:
    """The damages, and each again without the longitudinal bulkheads this near the shell."""
    from compliance.naval.flooding.damages import spread, thin_sides

    passages, breaches = list(thin_sides(layout, least)), [each.breached for each in damages]
    return _damages(breaches + [spread(breach, passages) for breach in breaches])


@FUNCTIONS.add("object", "object", returns="object")
def cross_flooded(layout: "Layout", damages: list["Damage"]) -> Any:
    """The damages, with the spaces that their cross-flooding ducts fill."""
    from compliance.functions.subdivision_model import Damage
    from compliance.naval.flooding.damages import spread

    ducts = layout.ducts()
    return [Damage(each.breached, spread(each.flooded, ducts)) for each in damages]


@FUNCTIONS.add("object", returns="object")
def all_damages(lists: Sequence[Sequence["Damage"]]) -> Any:
    """Listed sets of damages as one, with none twice."""
    return list(dict.fromkeys(damage for damages in lists for damage in damages))


@FUNCTIONS.add("object", returns="object")
def main_compartments(layout: "Layout") -> list[dict[str, Any]]:
    """A list of the lengths between main bulkheads, with `name`, `length` and `centre`."""
    return [
        {
            "name": f"{layout.bulkhead_name(aft)} to {layout.bulkhead_name(forward)}",
            "length": tidy(forward - aft),
            "centre": tidy((aft + forward) / 2),
        }
        for aft, forward in layout.compartments
    ]


@FUNCTIONS.add("object", "object", "m", returns="%")
def compartment_permeability(layout: "Layout", permeabilities: Sequence[float], x: float) -> float:
    """The mean, by volume, over the spaces of the main compartment at x."""
    from compliance.naval.flooding.cutting import ANYWHERE, common
    from compliance.naval.flooding.subdivision import cut

    along = next((each for each in layout.compartments if x <= each[1]), layout.compartments[-1])
    volumes = [
        (cut(layout.hull, box).volume, permeabilities[space.index])
        for space in layout.spaces
        if (box := common(space.box, (along, ANYWHERE, ANYWHERE)))
    ]
    return tidy(sum(v * share for v, share in volumes) / sum(v for v, _ in volumes))


@FUNCTIONS.add("object", "object", "m", returns="object")
def margin_line_points(layout: "Layout", openings: Any, depth: float) -> Any:
    """The points this far under the bulkhead deck at side, and under each opening."""
    import numpy as np

    listed = layout.openings(openings)
    if isinstance(listed, Unknown):
        return listed
    points = np.reshape([each.point for each in listed], (-1, 3))
    return np.concatenate([layout.deck_line, points]) - [0, 0, depth]


@FUNCTIONS.add("object", "object", "object", "m", "%", returns="m")
def floodable_length_at(
    layout: "Layout", loadings: Sequence["Afloat"], margin_line: Any, x: float, permeability: float
) -> float:
    """The longest space about x that leaves the margin line dry in every listed loading.

    Near an end it is the longest that begins there. Of a multihull, one hull floods and it heels.
    """
    from compliance.naval.flooding.floodable import floodable_length

    afloat = [each.floating for each in loadings]
    return tidy(floodable_length(afloat, layout.hulls, margin_line, x, permeability / 100))


@FUNCTIONS.add("object", "object", "object", "object", "m", "", returns="object")
def floodable_length_lines(
    layout: "Layout",
    loadings: Sequence["Afloat"],
    margin_line: Any,
    permeabilities: Sequence[float],
    depth: float,
    factor: float,
) -> Any:
    """A drawing's lines: floodable length times a factor, over the compartments' triangles."""
    import numpy as np

    from compliance.naval.flooding.drawing import floodable_diagram

    label = "Floodable length" + (f" × {factor:g}" if factor != 1 else "")
    steps = _DIAGRAM_STEPS if len(layout.hulls) == 1 else _MULTIHULL_STEPS
    curves, step = [], float(layout.hull.high[0] - layout.hull.low[0]) / steps
    for number, (aft, forward) in enumerate(layout.compartments, 1):
        progress.report("Floodable length", number, len(layout.compartments))
        share = compartment_permeability(layout, permeabilities, (aft + forward) / 2)
        along = np.linspace(aft, forward, 2 * math.ceil((forward - aft) / step / 2) + 1)
        lengths = [
            floodable_length_at(layout, loadings, margin_line, tidy(x), share) for x in along
        ]
        curves.append((label, np.column_stack([along, factor * np.array(lengths)])))
    return drawn(floodable_diagram(layout, curves, depth))
