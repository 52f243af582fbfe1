"""Hydrostatics of a hull's shape, for formulas. Axes and signs are in docs/coordinates.md."""

import functools
import math
from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, Any, Concatenate, ParamSpec

from compliance.engine.result import DrawingLine
from compliance.language.formulas.functions import Functions
from compliance.language.unknown import Unknown, within
from compliance.naval.curves import Curve
from compliance.naval.hull.errors import FloatingError

if TYPE_CHECKING:
    from compliance.functions.hull_model import Afloat, HullModel
    from compliance.naval.hull.drawing import Line
    from compliance.naval.hull.equilibrium import Positions

FUNCTIONS = Functions()
Arguments = ParamSpec("Arguments")
_NEVER = 180.0
_ANSWERS_KEPT = 200
_POINT = ("m", "m", "m")
_VIEWS = {"profile": "xz", "body_plan": "yz"}


def _metres(names: str) -> dict[str, str]:
    return dict.fromkeys(names.split(), "m")


def _tidy(number: Any) -> float:
    """Without the last digits, which depend on the order of sums and so on the machine."""
    return round(float(number), 9) + 0.0


def _record(figures: dict[str, float]) -> dict[str, float]:
    return {name: _tidy(figure) for name, figure in figures.items()}


def _curve(positions: "Positions", ordinates: Iterable[float], stopped_by: str) -> Curve:
    if len(positions.heels) < 2:
        raise FloatingError(stopped_by)
    return Curve(tuple(map(_tidy, positions.heels)), tuple(map(_tidy, ordinates)), stopped_by)


def _remembered(
    call: Callable[Concatenate["Afloat", Arguments], Any],
) -> Callable[Concatenate["Afloat", Arguments], Any]:
    """Answers each question once for each weight. A solver that fails gives its cause."""

    @functools.wraps(call)
    def answer(state: "Afloat", /, *given: Arguments.args, **named: Arguments.kwargs) -> Any:
        key = (call, *given, *named.items())
        found = state.answers.get(key)
        if found is None:
            try:
                found = call(state, *given, **named)
            except FloatingError as error:
                found = Unknown([str(error)])
            if len(state.answers) < _ANSWERS_KEPT:
                state.answers[key] = found
        return found

    return answer


@FUNCTIONS.add("object", returns="object")
def hull_model(geometry: dict[str, Any]) -> "HullModel":
    """The hull that `hull.geometry` describes, read and repaired."""
    from compliance.functions.hull_model import model_of

    return model_of(geometry)


@FUNCTIONS.add(
    "object",
    returns=_metres("length beam aft forward bottom top")
    | {"volume": "m³", "bodies": "", "triangles": "", "repairs": "text"}
    | dict.fromkeys(("open", "symmetric", "repaired"), "flag"),
)
def hull_particulars(model: "HullModel") -> dict[str, Any]:
    """A hull's extent with all its appendages, the volume that it encloses, and its repairs."""
    hull = model.hull
    low, high = hull.low, hull.high
    extent = {"length": high[0] - low[0], "beam": high[1] - low[1], "aft": low[0]}
    extent |= {"forward": high[0], "bottom": low[2], "top": high[2], "volume": hull.solid.volume}
    return _record(extent | {"bodies": hull.bodies, "triangles": hull.triangles}) | {
        "open": hull.is_open,
        "symmetric": hull.is_symmetric,
        "repaired": bool(hull.repairs),
        "repairs": "; ".join(hull.repairs),
    }


@FUNCTIONS.add("object", "kg", *_POINT, "kg/m³", returns="object")
def afloat(model: "HullModel", mass: float, x: float, y: float, z: float, density: float) -> Any:
    """The hull floating with this mass and centre of gravity, for the functions that follow."""
    try:
        return model.afloat(mass, x, y, z, density)
    except FloatingError as error:
        return Unknown([str(error)])


@FUNCTIONS.add(
    "object",
    returns={"volume": "m³", "trim": "deg", "waterplane_area": "m²", "waterplane_inertia": "m⁴"}
    | _metres("draught_max draught_aft draught_midships draught_forward length_waterline")
    | _metres("beam_waterline beam_waterline_max lcb tcb vcb lcf km gm gm_longitudinal"),
)
@_remembered
def hydrostatics(state: "Afloat") -> Any:
    """The particulars upright, free to trim.

    `draught_max` is of the lowest point; the other draughts are of the baseline, at the ends and
    middle of the waterline. `beam_waterline` is the sum over the hulls.
    """
    return _record(state.upright.hydrostatics)


@FUNCTIONS.add("object", returns="deg")
@_remembered
def resting_heel(state: "Afloat") -> Any:
    """The heel of free equilibrium: a list, or an angle of loll."""
    return _tidy(state.floating.resting_heel())


def _canoe(bounds: tuple[float, float]) -> Any:
    cause = "the keel cannot be told from the canoe body in the hull's shape; state the draught"
    return within((_tidy(bounds[0]), _tidy(bounds[1])), [cause])


@FUNCTIONS.add("object", returns="m")
@_remembered
def canoe_draught(state: "Afloat") -> Any:
    """The greatest draught without the keel; only bounded where the two blend together."""
    return _canoe(state.upright.canoe_draught)


@FUNCTIONS.add("object", returns="m")
@_remembered
def canoe_draught_midships(state: "Afloat") -> Any:
    """The draught without the keel at the middle of the waterline; it may be only bounded."""
    return _canoe(state.upright.canoe_draught_midships)


@FUNCTIONS.add("object", returns=_metres("aft midships forward least"))
@_remembered
def freeboards(state: "Afloat") -> Any:
    """The heights of the deck edge above water, upright."""
    return _record(state.upright.freeboards)


@FUNCTIONS.add(
    "object",
    returns={"area": "m²", "underwater_area": "m²"}
    | _metres("centre_height underwater_depth lever"),
)
@_remembered
def windage(state: "Afloat") -> Any:
    """The side profile above and under water, and how far their centres are from the surface."""
    return _record(state.upright.windage)


def _heeled(state: "Afloat") -> tuple["Positions", str]:
    if not state.floating.is_symmetric:
        return state.floating.both_sides()
    sweep = state.floating.side(1)
    return sweep.positions, sweep.stopped_by


@FUNCTIONS.add("object", returns="curve:m")
@_remembered
def righting_curve(state: "Afloat") -> Any:
    """GZ with free trim, to 180° or until an open edge goes under.

    It runs to both sides unless both hull and weight are symmetric.
    """
    positions, stopped_by = _heeled(state)
    return _curve(positions, positions.levers, stopped_by)


@FUNCTIONS.add("object", returns="curve:m")
@_remembered
def kn_curve(state: "Afloat") -> Any:
    """KN with free trim, at the angles of the righting curve."""
    positions, stopped_by = _heeled(state)
    return _curve(positions, state.floating.kn(positions), stopped_by)


def _point(x: float, y: float, z: float) -> Any:
    import numpy as np

    return np.array([[x, y, z]])


def _deck_edge(state: "Afloat") -> Any:
    from compliance.naval.hull.upright import deck_edge_of

    return deck_edge_of(state.floating)


def _open_edge(state: "Afloat") -> Any:
    if not state.floating.hull.is_open:
        raise FloatingError("the hull is closed, so it has no open edge")
    return state.floating.hull.open_edge


def _height(state: "Afloat", points: Any, heel: float) -> float:
    return _tidy(state.floating.least_heights(state.floating.at(heel), points)[0])


def _heights(state: "Afloat", points: Any) -> Curve:
    positions, stopped_by = state.floating.both_sides()
    return _curve(positions, state.floating.least_heights(positions, points), stopped_by)


def _least_angle(state: "Afloat", angle_to: Callable[[int], float | None]) -> Any:
    """Over both sides. A side whose curve stops first leaves the angle only bounded."""
    angles = {sign: angle_to(sign) for sign in (1, -1)}
    most = min(_NEVER if angle is None else angle for angle in angles.values())
    dry = [state.floating.side(sign) for sign, angle in angles.items() if angle is None]
    least = min([most, *(sweep.reach for sweep in dry)])
    least = most if math.isclose(least, most, abs_tol=1e-4) else least
    return within((_tidy(least), _tidy(most)), [each.stopped_by for each in dry if each.stopped_by])


@FUNCTIONS.add("object", *_POINT, "deg", returns="m")
@_remembered
def height_above_water(state: "Afloat", x: float, y: float, z: float, heel: float) -> Any:
    """The height of a point above water at a heel."""
    return _height(state, _point(x, y, z), heel)


@FUNCTIONS.add("object", *_POINT, returns="curve:m")
@_remembered
def height_curve(state: "Afloat", x: float, y: float, z: float) -> Any:
    """The height of a point above water against heel, to both sides."""
    return _heights(state, _point(x, y, z))


@FUNCTIONS.add("object", *_POINT, returns="deg")
@_remembered
def immersion_angle(state: "Afloat", x: float, y: float, z: float) -> Any:
    """The least heel to either side that puts a point under water; 180 if none does."""
    return _least_angle(state, functools.partial(state.floating.immersion_angle, _point(x, y, z)))


@FUNCTIONS.add("object", "deg", returns="m")
@_remembered
def deck_edge_freeboard(state: "Afloat", heel: float) -> Any:
    """The least height of the deck edge above water at a heel."""
    return _height(state, _deck_edge(state), heel)


@FUNCTIONS.add("object", returns="curve:m")
@_remembered
def deck_edge_curve(state: "Afloat") -> Any:
    """The least height of the deck edge above water against heel, to both sides."""
    return _heights(state, _deck_edge(state))


@FUNCTIONS.add("object", returns="deg")
@_remembered
def deck_edge_angle(state: "Afloat") -> Any:
    """The least heel to either side that puts the deck edge under water."""
    return _least_angle(state, functools.partial(state.floating.immersion_angle, _deck_edge(state)))


@FUNCTIONS.add("object", "deg", returns="m")
@_remembered
def open_edge_height(state: "Afloat", heel: float) -> Any:
    """The least height of an open hull's edge above water at a heel."""
    return _height(state, _open_edge(state), heel)


@FUNCTIONS.add("object", returns="curve:m")
@_remembered
def open_edge_curve(state: "Afloat") -> Any:
    """The least height of an open hull's edge above water against heel, to both sides."""
    return _heights(state, _open_edge(state))


@FUNCTIONS.add("object", returns="deg")
@_remembered
def open_edge_angle(state: "Afloat") -> Any:
    """The least heel to either side that puts an open edge under water; 180 for a closed hull."""
    if not state.floating.hull.is_open:
        return _NEVER
    return _least_angle(state, lambda sign: state.floating.side(sign).edge_angle)


def _drawn(lines: list["Line"]) -> list[DrawingLine]:
    return [
        {"role": line.role, "label": line.label, "points": (line.points.round(3) + 0).tolist()}
        for line in lines
    ]


@FUNCTIONS.add("object", returns="object")
def profile_lines(subject: "Afloat | HullModel") -> Any:
    """A drawing's lines: the side view of a hull, with its waterline if it is afloat."""
    from compliance.naval.hull.drawing import profile

    return _drawn(profile(subject.hull, getattr(subject, "upright", None)))


@FUNCTIONS.add("object", returns="object")
def body_plan_lines(subject: "Afloat | HullModel") -> Any:
    """A drawing's lines: a hull's sections from astern, with its waterline if it is afloat."""
    from compliance.naval.hull.drawing import body_plan

    return _drawn(body_plan(subject.hull, getattr(subject, "upright", None)))


@FUNCTIONS.add("object", "object", "text", returns="object", takes_unknowns=True)
def mark_openings(lines: Any, openings: Any, view: Any) -> Any:
    """The lines of the 'profile' or 'body_plan', with each of `openings` that has a position."""
    if Unknown in (type(lines), type(openings)):
        return lines
    if view not in _VIEWS:
        raise ValueError("the view is 'profile' or 'body_plan'")
    return lines + [
        {"role": "opening", "label": each["name"], "points": [[each[k] for k in _VIEWS[view]]]}
        for each in openings
        if all(axis in each for axis in _VIEWS[view])
    ]
