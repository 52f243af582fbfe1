"""Heights above water as curves against heel, for formulas."""

from typing import Any

from compliance.functions import hull
from compliance.language.formulas.functions import Functions
from compliance.language.unknown import Unknown, gaps_of, within
from compliance.naval import booklet
from compliance.naval.curves import NO_ARM, Curve

FUNCTIONS = Functions()


@FUNCTIONS.add("m", "m", returns="curve:m")
def wall_sided(height: float, offset: float) -> Curve:
    """The height above water, against heel, of a point `offset` towards the low side.

    The vessel is taken to heel about the centreline of its waterplane.
    """
    heels = [step / 2 for step in range(181)]
    return Curve.through((h, booklet.wall_sided_height(height, offset, h)) for h in heels)


@FUNCTIONS.add("curve", returns="deg")
def immersion(heights: Curve) -> Any:
    """The first heel, from upright on, at which a curve of heights above water reaches 0."""
    if not heights.covers(0):
        return Unknown([heights.source, "the curve of heights does not start from upright"])
    if heights.at(0) <= 0:
        return 0.0
    angle = heights.first_crossing(NO_ARM, 0, rising=False)
    if angle is not None:
        return angle
    cause = f"the curve of heights stops at {heights.end:.4g}°"
    return within((heights.end, 180.0), filter(None, [cause, heights.source]))


def _least(curves: list[Any]) -> Any:
    if Unknown in map(type, curves):
        return Unknown(gaps_of(curves))
    return booklet.lowest([*curves, *(Curve.through(_mirrored(c), c.source) for c in curves)])


def _mirrored(curve: Curve) -> list[tuple[float, float]]:
    return [(0.0 - heel, height) for heel, height in reversed(curve.points())]


@FUNCTIONS.add("object", returns="curve:m")
def deck_edge_heights(floating: Any) -> Any:
    """The least height of the deck edge above water, against heel to whichever side is worse."""
    return _least([hull.deck_edge_curve(floating)])


@FUNCTIONS.add("object", "object", "object", "flag", returns="curve:m")
def flooding_heights(floating: Any, model: Any, openings: Any, over_deck: bool) -> Any:
    """The same for the openings and any open edge; for the deck edge if asked, or if none."""
    curves = []
    for index, opening in enumerate(openings):
        if absent := [axis for axis in "xyz" if axis not in opening]:
            return Unknown(f"/openings/{index}/{axis}" for axis in absent)
        curves.append(hull.height_curve(floating, opening["x"], opening["y"], opening["z"]))
    if hull.hull_particulars(model)["open"]:
        curves.append(hull.open_edge_curve(floating))
    if over_deck or not curves:
        curves.append(hull.deck_edge_curve(floating))
    return _least(curves)
