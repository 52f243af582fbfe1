"""What the trade's programs and people call each column.

A heading must match as a whole, so that `Area under GZ curve` and `Trim angle` match nothing.
"""

import re
import unicodedata
from functools import cache
from itertools import product

from compliance.vessel.reading.tables.electrical import words
from compliance.vessel.reading.tables.sheet import Row

HEEL = "heel"
COUNT, UNIT_MASS, TOTAL_MASS = "count", "unit_mass", "total_mass"
FSM, TRIM, ASSUMED_KG = "free_surface_moment", "trim", "assumed_kg"
SIDE = ("side", "pssb", "ps", "seite", "bord")

_MASS = "weight, wt, masse, gewicht, poids, peso, massa, masa"
_LENGTHWISE = "lcg, x, xg, long arm, longitudinal arm"
_ATHWART = "tcg, y, yg, trans arm, transverse arm"
_UPWARD = "vcg, z, zg, kg, vert arm, vertical arm, height above baseline"
_SYNONYMS = {
    HEEL: "angle, heel angle, heeling angle, angle of heel, heeling, inclination, phi, φ, ϕ, ø, "
    "theta, θ, heel to port, heel to starboard, heel to stbd, winkel, krängung, "
    "krängungswinkel, gîte, angle de gîte, escora, ángulo, angolo, sbandamento, hellingshoek",
    "gz": "righting lever, righting levers, righting arm, righting arms, lever, lever arm, ra, "
    "goz, corrected gz, fluid gz, in heel, hebelarm, bras de levier, brazo adrizante, braccio",
    "righting_moment": "rm, moment, righting moments, aufrichtendes moment, moment de redressement",
    "kn": "kn sin φ, kn sin ø",
    "name": "item name, description, item, designation, label, opening, key point, tank, member, "
    "panel, stiffener, part, id, downflooding opening, downflooding point, bezeichnung, nom, "
    "nombre, nome, naam, benennung, omschrijving, compartment, component, weight item, load, "
    "location",
    "conditions": "condition, loading condition, loading conditions, loadcase, loadcases, ladefall",
    FSM: "fsm, total fsm, fsmt, fs moment, fs mom, free surface, free surface moments, "
    "free surface mom, free surf moment, trans fsm, transverse fsm, freie oberfläche",
    TRIM: "trimm, fixed trim, initial trim",
    ASSUMED_KG: "assumed vcg, vcg, kga, pole height, kg assumed, vcg assumed",
    "height": "downflooding height, hd",
    "mass": _MASS,
    "displacement": f"disp, displ, δ, mass, {_MASS}, displt, dispsw, displsw, dispfw, displfw, "
    "displacement sw, displacement fw, verdrängung, déplacement, desplazamiento",
    "draught": "draft, t, draft amidships, draught amidships, mean draft, mean draught, tiefgang, "
    "draught moulded, draft moulded, moulded draught, moulded draft, tirant d'eau, calado",
    "x": f"{_LENGTHWISE}, long pos",
    "y": f"{_ATHWART}, offset",
    "z": _UPWARD,
    "lcg": _LENGTHWISE,
    "tcg": _ATHWART,
    "vcg": _UPWARD,
    "km": "kmt",
    "bm": "bmt",
    "kb": "vcb",
    "mct": "mtc, mct 1 cm, mctc",
    "length_waterline": "lwl, wl length, waterline length",
    "beam_waterline": "bwl, wl beam, waterline beam, beam max extents on wl",
    "breadth": "width",
    "capacity": "volume",
    COUNT: "quantity, qty, number off, no off, pcs, anzahl, menge",
    UNIT_MASS: "unit weight, mass each, weight each, mass per item, weight per item",
    TOTAL_MASS: "total weight, mass total, weight total, total",
}
# Words that may follow a name, as they only confirm the vessel's own axes and conventions.
_FROM_AFT = (
    "from ap, from aft, from aft end, from transom, +ve fwd, from zero pt, from zero pt +ve fwd"
)
_FROM_CENTRE = "from cl, from centreline, from centerline, +ve stbd, +ve starboard"
_FROM_BASE = "above baseline, above base, above bl, from baseline, +ve up"
_QUALIFIERS = {
    **dict.fromkeys(("x", "lcg", "lcb", "lcf"), _FROM_AFT),
    **dict.fromkeys(("y", "tcg"), _FROM_CENTRE),
    **dict.fromkeys(("z", "vcg", "kb"), _FROM_BASE),
    "height": "above waterline, above water, above wl",
    "gz": "corrected, corr, fluid",
    "displacement": "intact",
    TRIM: "+ve by stern, +ve by the stern, by stern, by the stern, +ve aft",
}

TOTAL = re.compile(
    r"(?:(?:sub|grand)[ -]?)?(?:totals?|sums?|summe|gesamt|totale|totaal|somme|suma|σ)\b", re.I
)
TOTAL_WORD = re.compile(rf"\b{TOTAL.pattern}|(?:zwischen|gesamt)summe|sous-total", re.I)
_BARE_TOTAL = re.compile(
    rf"{TOTAL.pattern}\W*(?:load\s?case|lightship|displacement)?\W*(?:mass|weight)?\W*", re.I
)
FREE_SURFACE = re.compile(
    r"free[\s_.-]*surf|(?<![a-z])(?:f\.?\s?s\.?\s?[mce]?t?|gg['’0o]|ixx)(?![a-z])|"
    r"\bfs\W*(?:corr|mom)|\bfsm|inertia|(?:\bm|ft)\^?[4⁴]|(?:liquid|slack\w*)\W+(?:mom|corr)|"
    r"(?:vcg|kg)\W*(?:fluid|corr|f\b)|(?:fluid|corrected|virtual)\W+(?:vcg|kg)|"
    r"freie\w*\s+oberfl|carènes?\s+liquide|vrije?\s*vloeistof|superfici\w+\s+lib",
    re.I,
)
# Beside a plain GZ, one of these leaves it open which curve is meant.
RIVAL_CURVE = re.compile(r"corr|fluid|solid|freesurface|fs|port|st(ar)?b")


def key_of(text: str) -> str:
    """Letters and digits alone, without case or accents."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", text).casefold()))


def is_bare_total(row: Row) -> bool:
    label = next(iter(row.filled()))
    return isinstance(label, str) and _BARE_TOTAL.fullmatch(label) is not None


@cache
def names_of(field: str, is_electrical: bool = False) -> dict[str, int]:
    """Each key that means this field, with its rank: 0 for the field's own name."""
    known, after = (words.SYNONYMS, words.UNITS) if is_electrical else (_SYNONYMS, _QUALIFIERS)
    synonyms = [field, *known.get(field, "").split(",")]
    keys = list(dict.fromkeys(filter(None, map(key_of, synonyms))))
    ranks = {key: rank for rank, key in enumerate(keys)}
    qualifiers = filter(None, map(key_of, after.get(field, "").split(",")))
    # A name is often followed by its symbol, as in "Righting lever GZ".
    for first, second in product(keys, [*keys, *qualifiers]):
        if first != second:
            ranks.setdefault(first + second, len(keys))
    return ranks
