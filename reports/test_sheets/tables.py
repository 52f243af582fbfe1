"""The tables of a test sheet, for figures that depend on how the test turns out to be done."""

from typing import NamedTuple

from compliance.reports.test_sheets import Sheet, in_words, procedures
from compliance.reports.test_sheets.figures import Figure
from compliance.vessel.validation import shape_at

_HEELS = (10, 15, 20, 25, 30, 35, 40, 45)
_TRIAL_PULL = 100.0  # kg


class Table(NamedTuple):
    caption: str
    headings: list[str]
    rows: list[list[str]]


def _by_metal(sheet: Sheet) -> Table | None:
    """Left out once the vessel says which metal is used, as the steps then have the loads."""
    if sheet.figures.given("/tests/flotation/weights"):
        return None
    metals = shape_at(["tests", "flotation", "weights"]).choices
    parts = procedures()[sheet.id]["parts"]
    loads = {pointer: name for part in parts for pointer, name in part.get("loads", {}).items()}
    each = [sheet.figures.with_readings("flotation", weights=metal) for metal in metals]
    rows = [
        [reading.label, *(in_words(figures.value(loads[reading.pointer])) for figures in each)]
        for part in sheet.parts
        for reading in part.readings
        if reading.pointer in loads
    ]
    caption = "The loads depend on the metal of the weights. Copy yours into the steps."
    return Table(caption, ["Weighed dry", *(metal.replace("_", " ") for metal in metals)], rows)


def _by_heel(sheet: Sheet) -> Table | None:
    """The square of the wind that a test shows rises in proportion to the pull."""
    wanted, moments = sheet.figures.value("v_W").value, {}
    for heel in _HEELS:
        slack, pulled = (
            sheet.figures.with_readings("wind_stiffness", heel=float(heel), lever=1.0, tension=pull)
            for pull in (0.0, _TRIAL_PULL)
        )
        low, high = slack.value("v_test").value, pulled.value("v_test").value
        sheet.figures.lacking |= pulled.lacking
        if wanted and low is not None and high and high > low:
            # A hair more, as one part asks that the wind be exceeded.
            moment = _TRIAL_PULL * (wanted**2 - low**2) / (high**2 - low**2) * (1 + 1e-6)
            moments[f"{heel}°"] = in_words(Figure(max(moment, 0), "kg·m")).removesuffix(" kg·m")
    caption = "The least pull times height that passes. Between two heels, take the larger figure."
    return Table(caption, ["Heel", *moments], [["kg·m", *moments.values()]]) if moments else None


def table_of(sheet: Sheet) -> Table | None:
    name = procedures()[sheet.id].get("table")
    return {"by_metal": _by_metal, "by_heel": _by_heel}[name](sheet) if name else None
