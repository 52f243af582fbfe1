"""The vessel's particulars and its builder's plate."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from compliance.engine.result import Result, Value
from compliance.reports.wording import in_words, is_number
from compliance.reports.wording.digits import number, with_unit
from compliance.vessel.shape import Shape, vessel_shape

# Where the start of a field's description would make a poor label.
_LABELS = {
    "design_category": "Category sought",
    "crew_limit": "Crew limit",
    "hull.type": "Hull type",
    "hull.decking": "Decking",
    "hull.habitable": "Habitable",
    "hull.inflatable": "Inflatable",
    "hull.fixed_keel": "Fixed keel",
    "hull.depth": "Depth",
    "hull.beam_between_centres": "Beam between centres BCB",
    "propulsion.type": "Propulsion",
    "sails.lever": "Lever of the sails",
}
_IN_THE_HEADING = ("name", "builder", "description")


class Plate(NamedTuple):
    category: str | None  # None unless it was passed
    passed_under: str
    load: str
    load_with_outboard: str
    persons: str
    unconfirmed: bool


def particulars(result: Result) -> list[tuple[str, str]]:
    fields = {key: value for key, value in result["vessel"].items() if key not in _IN_THE_HEADING}
    return list(_rows(fields, vessel_shape(), ""))


def _rows(fields: dict[str, Any], record: Shape, prefix: str) -> Iterator[tuple[str, str]]:
    for name, value in fields.items():
        shape = record.fields.get(name, Shape("object"))
        label = _LABELS.get(prefix + name) or re.split("[,;]", shape.description)[0] or name
        if isinstance(value, dict):
            yield from _rows(value, shape, f"{prefix}{name}.")
        elif is_number(value):
            yield label, with_unit(number(value, significant=5), shape.unit)
        elif value is not None:
            yield label, in_words(value).replace("_", " ")


def plate(result: Result) -> Plate | None:
    """None if no pack works out a load for the plate."""
    loads: dict[str, Value] = {}
    awarding = None
    for assessment in result["assessments"]:
        own = {
            row["id"]: row
            for row in assessment["values"]
            if row["id"] in ("m_MBP", "m_MBP_with_outboard") and is_number(row["value"])
        }
        loads = own | loads
        # Stability packs award a category, under an option. A scantling pack only assumes one.
        if "m_MBP" in own and assessment["option"] is not None and awarding is None:
            awarding = assessment
    if "m_MBP" not in loads:
        return None
    if result["verdict"] != "pass":
        awarding = None
    sizes = {key: with_unit(number(x["value"], "down"), x["unit"]) for key, x in loads.items()}
    return Plate(
        category=awarding["category"] if awarding else None,
        passed_under=awarding["pack"] if awarding else "",
        load=sizes["m_MBP"],
        load_with_outboard=sizes.get("m_MBP_with_outboard", ""),
        persons=in_words(result["vessel"].get("crew_limit")),
        unconfirmed=any(row["evidence"] == "unconfirmed" for row in loads.values()),
    )
