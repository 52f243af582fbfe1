"""Section properties of structural members, for formulas."""

from compliance.language.formulas.functions import Functions
from compliance.naval.sections import Section, rectangle, stacked, tube
from compliance.vessel.model.structure import references

FUNCTIONS = Functions()

_PROPERTIES = {
    "depth": "mm",
    "area": "cm²",
    "neutral_axis": "mm",
    "inertia": "cm⁴",
    "modulus_top": "cm³",
    "modulus_plate": "cm³",
    "modulus": "cm³",
    "radius": "cm",
}


def _properties(section: Section) -> dict[str, float]:
    top, plate = section.modulus_above / 1e3, section.modulus_below / 1e3
    return {
        "depth": section.depth,
        "area": section.area / 1e2,
        "neutral_axis": section.neutral_axis,
        "inertia": section.inertia / 1e4,
        "modulus_top": top,
        "modulus_plate": plate,
        "modulus": min(top, plate),
        "radius": section.radius_of_gyration / 10,
    }


@FUNCTIONS.add(*["mm"] * 6, returns=_PROPERTIES)
def built_up_section(
    web_height: float,
    web_thickness: float,
    flange_width: float,
    flange_thickness: float,
    plate_width: float,
    plate_thickness: float,
) -> dict[str, float]:
    """A web and a flange on a plate. The neutral axis is measured from the plate's outer face.

    `modulus` is the lesser of those at the top and at the plate; `radius` is that of gyration.
    """
    web, flange = rectangle(web_thickness, web_height), rectangle(flange_width, flange_thickness)
    return _properties(stacked(rectangle(plate_width, plate_thickness), web, flange))


@FUNCTIONS.add(*["mm"] * 9, returns=_PROPERTIES)
def section_on_sandwich(
    web_height: float,
    web_thickness: float,
    flange_width: float,
    flange_thickness: float,
    inner_width: float,
    inner_thickness: float,
    core_thickness: float,
    outer_width: float,
    outer_thickness: float,
) -> dict[str, float]:
    """As `built_up_section`, on two skins whose core only holds them apart."""
    section = stacked(
        rectangle(outer_width, outer_thickness),
        rectangle(0, core_thickness),
        rectangle(inner_width, inner_thickness),
        rectangle(web_thickness, web_height),
        rectangle(flange_width, flange_thickness),
    )
    return _properties(section)


@FUNCTIONS.add(*["mm"] * 4, returns=_PROPERTIES)
def tube_section(
    diameter: float, wall: float, plate_width: float, plate_thickness: float
) -> dict[str, float]:
    """As `built_up_section`, for a round tube. A plate of no size gives the tube alone."""
    return _properties(stacked(rectangle(plate_width, plate_thickness), tube(diameter, wall)))


@FUNCTIONS.add("text", returns="text")
def plain_name(name: str) -> str:
    """The name in capitals, without spaces, hyphens or slashes: 5083-h32 gives 5083H32."""
    return references.plain_name(name)
