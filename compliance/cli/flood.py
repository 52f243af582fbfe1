"""`keelcheck gz --flood`: boxes open to the sea, and how the hull floats with them."""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import TYPE_CHECKING, Any

from compliance.vessel.model.fields import Quantity

if TYPE_CHECKING:
    from compliance.naval.flooding.cutting import Box, Piece
    from compliance.naval.hull.floating import Floating
    from compliance.naval.hull.shape import Hull

FORM = "X0,X1,Y0,Y1,Z0,Z1,PERMEABILITY"
MAX_BOXES = 50
_POSITION, _SHARE = Quantity("m", -1e4, 1e4), Quantity("", -1e9, 1e9)
_FIRST_REACH = 25.0  # degrees; a hull that heels further is followed further
_AT_REST = (
    ("heel", "Heel, to starboard", "deg"),
    ("trim", "Trim, bow up", "deg"),
    ("draught_aft", "Draught, aft end", "m"),
    ("draught_forward", "Draught, forward end", "m"),
    ("least_freeboard", "Least freeboard", "m"),
    ("gm", "GM", "m"),
    ("flood_volume", "Flood water", "m³"),
)

Flood = tuple["Box", float]


def read_floods(given: Sequence[str]) -> list[Flood]:
    if len(given) > MAX_BOXES:
        raise ValueError(f"at most {MAX_BOXES} boxes can be flooded")
    return list(map(_read_flood, given))


def _read_flood(given: str) -> Flood:
    parts = given.split(";" if ";" in given else ",")
    if len(parts) != 7:
        raise ValueError(f"give {FORM}, such as 4,6,-2,2,0,3,0.95, not {given[:60]!r}")
    ends, share = [_POSITION.read(part) for part in parts[:6]], _SHARE.read(parts[6])
    if not 0 <= share <= 1:
        hint = f"; for {share:g} %, write {share / 100:g}" if 1 < share <= 100 else ""
        raise ValueError(f"the permeability is a share from 0 to 1, not {share:g}{hint}")
    x, y, z = zip(ends[::2], ends[1::2], strict=True)
    for axis, (low, high) in zip("XYZ", (x, y, z), strict=True):
        if low >= high:
            raise ValueError(f"{axis}0 must be less than {axis}1, in {given[:60]!r}")
    return (x, y, z), share


def _pieces(
    hull: "Hull", floods: list[Flood], warnings: list[dict[str, str]]
) -> list[tuple["Piece", float]]:
    from compliance.naval.flooding.cutting import common, separated
    from compliance.naval.flooding.subdivision import cut, holds_any, place

    for number, (box, _) in enumerate(floods, 1):
        if not holds_any(hull, box):
            raise ValueError(f"--flood box {number} lies outside the hull, {place(hull, None)}")
    for (i, one), (j, other) in combinations(enumerate(floods, 1), 2):
        if holds_any(hull, both := common(one[0], other[0])):
            cause = f"--flood boxes {i} and {j} overlap {place(hull, both)}"
            if one[1] != other[1]:
                raise ValueError(f"{cause}, and differ in permeability")
            warnings.append({"code": "flood_overlap", "message": f"{cause}; that part counts once"})
    apart = separated([box for box, _ in floods])
    return [(cut(hull, box), floods[index][1]) for index, box in apart]


def damaged(
    intact: "Floating", floods: list[Flood], heels: Sequence[int], warnings: list[dict[str, str]]
) -> dict[str, Any]:
    """The fields of the command's report that flooding changes or adds."""
    import numpy as np

    from compliance.naval.flooding.buoyancy import OpenToSea, room_for_water
    from compliance.naval.flooding.residual import residual
    from compliance.naval.hull.errors import FloatingError

    hull = intact.hull
    room = room_for_water(hull.solid, _pieces(hull, floods, warnings))
    body = OpenToSea(hull.solid, room) if room else hull.solid
    report: dict[str, Any] = {
        "flooded": [
            dict(zip("xyz", box, strict=True), permeability=share) for box, share in floods
        ],
        "fate": None,
        "at_rest": None,
        "open_edge_angle": None,
        "converged": True,
        **{name: [] for name in ("gz", "gz_to_port", "kn", "trim")},
    }
    try:
        weight = intact.volume, intact.gravity
        found = residual(body, *weight, _FIRST_REACH, is_fine=False, near=intact.upright)
    except FloatingError as error:
        warnings.append({"code": "not_converged", "message": str(error)})
        return report | {"converged": False}
    if isinstance(found, str):
        report["fate"] = found
    elif found.least_height(hull.open_edge, [found.rest]) < 0:
        report["fate"] = "sinks"
    else:
        rest, deck = found.at(found.rest), hull.deck_edge.points
        ends = [np.array([[x, 0.0, 0.0]]) for x in (hull.low[0], hull.high[0])]
        aft, forward = (-found.least_height(end, [found.rest]) for end in ends)
        report["fate"], report["at_rest"] = (
            "floats",
            {
                "heel": found.rest,
                "trim": math.degrees(rest.trims[0]),
                "draught_aft": aft,
                "draught_forward": forward,
                "least_freeboard": found.least_height(deck, [found.rest]) if len(deck) else None,
                "gm": found.gm(found.rest),
                "flood_volume": hull.solid.immerse(rest.axes, rest.levels).volume[0]
                - intact.volume,
            },
        )
    if report["fate"] in ("floats", "capsizes"):
        _add_levers(report, intact.holed(body), heels, warnings)
    return report


def _add_levers(
    report: dict[str, Any], holed: "Floating", heels: Sequence[int], warnings: list[dict[str, str]]
) -> None:
    import numpy as np

    for sign, name in ((1, "gz"), (-1, "gz_to_port")):
        try:
            sweep = holed.sweep(sign * np.array(heels, float) + 0.0)
        except ValueError as error:  # an open edge that is dry at rest, but not when upright
            warnings.append({"code": "hull_open", "message": str(error)})
            return
        found = sweep.positions.select(np.isin(np.abs(sweep.positions.heels), heels))
        columns = {name: sign * found.levers}
        if sign > 0:
            columns |= {"kn": holed.kn(found), "trim": np.degrees(found.trims)}
            report["open_edge_angle"] = sweep.edge_angle
        report |= {key: list(zip(heels, each, strict=False)) for key, each in columns.items()}
        if sweep.stopped_by:
            code = "goes_on_end" if sweep.is_upended else "not_converged"
            code = "hull_open" if sweep.edge_angle else code
            cause = f"the hull goes on end past {sweep.reach:g}°" * sweep.is_upended
            message = f"to {'starboard' if sign > 0 else 'port'}, {cause or sweep.stopped_by}"
            warnings.append({"code": code, "message": f"{message}; no levers past it"})
            report["converged"] &= code != "not_converged"


def at_rest_lines(report: dict[str, Any]) -> Iterator[str]:
    yield "\nFlooded"
    for box in report["flooded"]:
        ranges = ", ".join(f"{axis} {box[axis][0]:g} to {box[axis][1]:g}" for axis in "xyz")
        yield f"  {ranges} m, permeability {box['permeability']:g}"
    if report["at_rest"]:
        yield "\nAt rest, damaged"
        for key, title, unit in _AT_REST:
            if (figure := report["at_rest"][key]) is not None:
                yield f"  {title:<22}{round(figure, 3) + 0:>10.3f} {unit}"
    elif report["fate"]:
        fate = {"plunges": "sinks by one end"}.get(report["fate"], report["fate"])
        yield f"\nFAIL: the vessel {fate}."
