"""Weights, tanks and the tables of a stability booklet, for formulas."""

from collections.abc import Mapping, Sequence
from typing import Any

from compliance.functions import heights, weights
from compliance.language.formulas.functions import Functions
from compliance.language.unknown import Unknown, gaps_of
from compliance.naval import booklet
from compliance.naval.crowding import Strip, centre_of_crowd
from compliance.naval.curves import Curve

FUNCTIONS = Functions(weights.FUNCTIONS | heights.FUNCTIONS)
_COLUMNS = dict.fromkeys(
    ("draught", "km", "kb", "bm", "lcb", "lcf", "length_waterline", "beam_waterline"), "m"
) | {"mct": "kg·m/cm"}

Table = Sequence[Mapping[str, Any]]


def _rows_about(table: Table, mass: float, pointer: str) -> list[tuple[int, float]] | Unknown:
    """The rows between which a displacement lies, by their place in the table as it is given."""
    order = sorted(range(len(table)), key=lambda index: table[index]["displacement"])
    masses = [table[index]["displacement"] for index in order]
    if rows := booklet.bracket(masses, mass):
        return [(order[position], share) for position, share in rows]
    cause = f"{mass:.0f} kg is outside the table, which runs from {masses[0]:.0f} to "
    return Unknown([pointer, f"{cause}{masses[-1]:.0f} kg"])


@FUNCTIONS.add("object", "kg", returns=_COLUMNS)
def hydrostatic_row(table: Table, mass: float) -> Any:
    """The hydrostatic table at a displacement, by straight lines and never beyond its ends."""
    rows = _rows_about(table, mass, "/hydrostatics")
    if isinstance(rows, Unknown):
        return rows

    def cell(index: int, column: str) -> Any:
        row = table[index]
        if column == "km" and "km" not in row and "kb" in row and "bm" in row:
            return row["kb"] + row["bm"]
        return row.get(column, Unknown([f"/hydrostatics/{index}/{column}"]))

    return {column: sum(cell(i, column) * share for i, share in rows) for column in _COLUMNS}


@FUNCTIONS.add("object", "kg", returns="curve:m")
def cross_curve(table: Table, mass: float) -> Any:
    """KN at the tabulated heels for a displacement, never beyond the table's ends."""
    rows = _rows_about(table, mass, "/cross_curves")
    if isinstance(rows, Unknown):
        return rows
    return booklet.blend([(table[i]["kn"], share) for i, share in rows], "/cross_curves")


def _about_trim(trimmed: Table, trim: Any) -> list[list[tuple[float, float]]]:
    """The tabulated trims, with their shares, for each trim that the vessel may have.

    Programs differ on the sign of a trim, so both are taken. 0 is the level table.
    """
    trims = sorted({0.0, *(row["trim"] for row in trimmed)})
    if isinstance(trim, Unknown):
        return [[(each, 1.0)] for each in trims]
    within = (min(max(sign * trim, trims[0]), trims[-1]) for sign in (1, -1))
    spans = (booklet.bracket([t - trims[0] for t in trims], each - trims[0]) for each in within)
    return [[(trims[index], share) for index, share in span or ()] for span in spans]


def _at_trim(level: Table, trimmed: Table, trim: float, read: Any, mass: float, name: str) -> Any:
    found = read([row for row in trimmed if row["trim"] == trim] if trim else level, mass)
    found = found["km"] if isinstance(found, dict) else found
    if trim and isinstance(found, Unknown):
        return Unknown(
            [f"/trimmed_{name}", f"the table for a trim of {trim:g} m lacks {mass:.0f} kg"]
        )
    return found


@FUNCTIONS.add("any", "any", "kg", "m", returns=_COLUMNS, takes_unknowns=True)
def hydrostatic_row_at_trim(level: Any, trimmed: Any, mass: Any, trim: Any) -> Any:
    """The level table's row, with the lesser KM of this trim by the head and by the stern.

    With the trim unknown, KM is the least of all the tables.
    """
    if Unknown in (type(level), type(trimmed), type(mass)):
        return Unknown(gaps_of((level, trimmed, mass)))
    row, heights = hydrostatic_row(level, mass), []
    for span in _about_trim(trimmed, trim):
        tables = (
            (_at_trim(level, trimmed, t, hydrostatic_row, mass, "hydrostatics"), s) for t, s in span
        )
        heights.append(sum(km * share for km, share in tables))
    lacking = [each for each in heights if isinstance(each, Unknown)]
    return (
        row if isinstance(row, Unknown) else row | {"km": lacking[0] if lacking else min(heights)}
    )


@FUNCTIONS.add("any", "any", "kg", "m", returns="curve:m", takes_unknowns=True)
def cross_curve_at_trim(level: Any, trimmed: Any, mass: Any, trim: Any) -> Any:
    """At each heel, the lesser KN of this trim by the head and by the stern.

    With the trim unknown, it is the least of all the tables.
    """
    if Unknown in (type(level), type(trimmed), type(mass)):
        return Unknown(gaps_of((level, trimmed, mass)))
    curves = []
    for span in _about_trim(trimmed, trim):
        tables = [
            (_at_trim(level, trimmed, t, cross_curve, mass, "cross_curves"), s) for t, s in span
        ]
        if lacking := [curve for curve, _ in tables if isinstance(curve, Unknown)]:
            return lacking[0]
        curves.append(booklet.blend([(list(c.points()), s) for c, s in tables], "/cross_curves"))
    return booklet.lowest(curves)


@FUNCTIONS.add("object", returns="m")
def greatest_trim(trimmed: Table) -> float:
    """The greatest trim, either way, for which a table has rows."""
    return max((abs(row["trim"]) for row in trimmed), default=0.0)


@FUNCTIONS.add("object", "kg", returns="flag")
def is_extrapolated(table: Table, mass: float) -> bool:
    """Whether the cross curve for a displacement rests on a row that is marked as extrapolated."""
    rows = _rows_about(table, mass, "/cross_curves")
    return isinstance(rows, list) and any(table[i].get("extrapolated") for i, _ in rows)


@FUNCTIONS.add("curve", "m", "m", returns="curve")
def move_centre(curve: Curve, up: float, across: float) -> Curve:
    """Levers with G moved: less up · sin(heel), and less across · cos(heel)."""
    return booklet.with_centre_moved(curve, up, across)


@FUNCTIONS.add("curve", returns="curve")
def spline(curve: Curve) -> Curve:
    """A righting curve filled in at each degree by a cubic spline through both of its sides."""
    return booklet.splined(curve)


@FUNCTIONS.add("curve", returns="curve")
def worse_side(curve: Curve) -> Curve:
    """At each heel, the lesser lever of a curve's two sides. A one-sided curve stays as it is."""
    return booklet.lower_of_both_sides(curve)


@FUNCTIONS.add("m", "m", "deg", returns="curve:m")
def initial_levers(gm: float, offset: float, reach: float) -> Curve:
    """The levers gm · sin(heel) − offset · cos(heel), from upright to `reach`."""
    heels = tuple(reach * step / 40 for step in range(41))
    flat = Curve(heels, (0.0,) * len(heels), "only a righting curve can give larger heels")
    return booklet.with_centre_moved(flat, -gm, offset)


@FUNCTIONS.add("object", "persons", "1/m²", "1/m²", returns="m")
def crowd_offset(areas: Table, persons: float, standing: float, seated: float) -> Any:
    """How far from the centreline a crowd can press its centre, at so many persons to the m²."""
    strips = []
    for index, area in enumerate(areas):
        if absent := [key for key in ("length", "breadth", "y", "fixed_seats") if key not in area]:
            return Unknown(f"/deck_areas/{index}/{key}" for key in absent)
        half, density = area["breadth"] / 2, seated if area["fixed_seats"] else standing
        strips.append(Strip(area["y"] - half, area["y"] + half, density * area["length"]))
    to_starboard = centre_of_crowd(strips, persons)
    to_port = centre_of_crowd([strip.mirrored() for strip in strips], persons)
    if to_starboard is None or to_port is None:
        return Unknown(["/deck_areas", f"the deck areas have no room for {persons:g} persons"])
    return max(to_starboard, to_port)


@FUNCTIONS.add("object", returns="text")
def first_name(entries: Mapping[str, Any]) -> Any:
    """The name of a mapping's first entry."""
    return next(iter(entries), Unknown(["there is no entry to name"]))
