"""What the builder or surveyor states to be so."""

from compliance.vessel.model.fields import flag
from compliance.vessel.model.stability.small_craft import SmallCraftDeclarations


class Declarations(SmallCraftDeclarations):
    openings_identified: bool | None = flag("Every downflooding opening has been identified")
    internal_openings_identified: bool | None = flag(
        "Openings inside the boat through which it could flood have been identified"
    )
    closing_appliances_comply: bool | None = flag("Windows, hatches and doors meet ISO 12216")
    hatches_above_minimum_height: bool | None = flag("No opening hatch is below the least height")
    seacocks_comply: bool | None = flag("Seacocks and through-hull fittings meet their standard")
    all_openings_closable: bool | None = flag(
        "Every opening but ventilation and engine air can be closed"
    )
    vanishing_angle_over_90: bool | None = flag("The angle of vanishing stability is over 90°")
    water_removal: bool | None = flag(
        "Water drains to where it can be removed, and there is a means to remove it (ISO 15083)"
    )
    water_detection: bool | None = flag("Water in the bilge can be detected from the helm")
    flotation_elements_comply: bool | None = flag("Flotation elements meet the standard's annex")
    hatches_watertight: bool | None = flag("Hatches into buoyant compartments are watertight")
    stability_information: bool | None = flag("The manual gives the stability information required")
    safety_signs: bool | None = flag("The safety signs required are displayed")
    reefing_signs: bool | None = flag("Signs and the manual give the wind at which to reef")
    escape_hatches: bool | None = flag("Each habitable hull has a means of escape when inverted")
    sailing_boat: bool | None = flag("The boat is described as a sailing boat")
