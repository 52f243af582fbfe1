"""The loading conditions and their righting levers, gathered from a result's values."""

from bisect import bisect_left
from collections.abc import Sequence

from compliance.engine.result import Point, Result, Value
from compliance.reports.wording import is_number

# The values of the shared libraries that say how a vessel is loaded and how it floats.
QUANTITIES = (
    *("m", "LCG", "TCG", "KG", "FSM", "KG_f", "GM", "T_M", "trim", "L_WL", "B_WL"),
    *("A_LV", "h_W", "phi_D", "phi_V"),
)


def condition_values(result: Result) -> dict[str, dict[str, Value]]:
    """By condition, then by id. Where packs repeat a value, the first is taken."""
    found: dict[str, dict[str, Value]] = {}
    for assessment in result["assessments"]:
        rows = [x for x in assessment["values"] if x["id"] == "GZ" or x["id"] in QUANTITIES]
        # Other subjects, such as members, may use the same symbols.
        names = {row["subject"] for row in rows if row["id"] in ("GZ", "KG", "GM")}
        names |= {x["subject"] for x in rows if x["id"] == "m" and x["unit"] == "kg"}
        for row in rows:
            if row["subject"] is not None and row["subject"] in names:
                found.setdefault(row["subject"], {}).setdefault(row["id"], row)
    return found


def righting_curves(result: Result) -> dict[str, list[Point]]:
    return {
        name: values["GZ"]["value"]
        for name, values in condition_values(result).items()
        if "GZ" in values and isinstance(values["GZ"]["value"], list)
    }


def lever_at(points: Sequence[Sequence[float]], heel: float) -> float | None:
    """On straight lines between the points, as the rules read a curve; None beyond its ends."""
    index = bisect_left([point[0] for point in points], heel)
    if index < len(points) and points[index][0] == heel:
        return points[index][1]
    if index in (0, len(points)):
        return None
    (a, low), (b, high) = points[index - 1], points[index]
    return low + (high - low) * (heel - a) / (b - a)


def principal_masses(result: Result) -> list[Value]:
    """Of the craft and its load, or for a ship of each condition."""
    wanted = ("m_LC", "m_L", "m_LDC", "m_LA", "m_MO", "m_MBP")
    found: dict[str, Value] = {}
    for assessment in result["assessments"]:
        for row in assessment["values"]:
            if row["subject"] is None and is_number(row["value"]):
                found.setdefault(row["id"], row)
    of_conditions = [each["m"] for each in condition_values(result).values() if "m" in each]
    of_scantlings = [found[key] for key in ("mLDC", "Delta_t") if key in found]
    return [found[key] for key in wanted if key in found] or of_conditions[:6] or of_scantlings
