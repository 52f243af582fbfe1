"""Heights above water as curves against heel, for formulas."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from compliance.engine.functions import hull
from compliance.language.functions import Functions
from compliance.language.unknown import Unknown, gaps_of, within
from compliance.naval import booklet
from compliance.naval.curves import NO_ARM, Curve

FUNCTIONS = Functions()
# Each heel costs a flotation to both sides. Heights bend so little that chords serve.
_HEELS = (0.0, 2.5, 5.0, 7.5, 10.0, 12.5, 15.0, 20.0, 25.0, 30.0, 35.0, 40.0, 45.0)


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


def _least(heights: Sequence[Callable[[float], Any]]) -> Any:
    """The least of the heights to either side, as far as the hull can be floated."""
    points: list[tuple[float, float]] = []
    for heel in _HEELS:
        found = [height(side) for side in {heel, -heel} for height in heights]
        if Unknown in map(type, found):
            gaps = gaps_of(found)
            return Curve.through(points, min(gaps)) if len(points) > 1 else Unknown(gaps)
        points.append((heel, min(found)))
    return Curve.through(points)


@FUNCTIONS.add("object", returns="curve:m")
def deck_edge_heights(floating: Any) -> Any:
    """The least height of the deck edge above water, heeled to either side, up to 45°."""
    return _least([partial(hull.deck_edge_freeboard, floating)])


@FUNCTIONS.add("object", "object", "object", "flag", returns="curve:m")
def flooding_heights(floating: Any, model: Any, openings: Any, over_deck: bool) -> Any:
    """The same for the openings and any open edge; for the deck edge if asked, or if none."""
    heights: list[Callable[[float], Any]] = []
    for index, opening in enumerate(openings):
        if absent := [axis for axis in "xyz" if axis not in opening]:
            return Unknown(f"/openings/{index}/{axis}" for axis in absent)
        heights.append(partial(hull.height_above_water, floating, *(opening[a] for a in "xyz")))
    if hull.hull_particulars(model)["open"]:
        heights.append(partial(hull.open_edge_height, floating))
    if over_deck or not heights:
        heights.append(partial(hull.deck_edge_freeboard, floating))
    return _least(heights)
