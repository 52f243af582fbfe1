"""A loading condition: how the vessel floats in it, and its righting curve."""

from typing import Self

from pydantic import model_validator

from compliance.vessel.model.fields import curve, quantity
from compliance.vessel.model.stability.loading import ConditionLoading
from compliance.vessel.model.stability.ships import ShipCondition

# Any other name is allowed too; these are the ones that the small-craft packs look for.
NAMED_CONDITIONS = (
    "loaded_arrival",
    "minimum_operating",
    "maximum_load",
    "light_with_one_person",
    "offset_load_lc1",
    "offset_load_lc2",
)


class Condition(ShipCondition, ConditionLoading):
    gz: list[tuple[float, float]] | None = curve("Righting levers: [heel, GZ] pairs", "m", 50)
    righting_moment: list[tuple[float, float]] | None = curve(
        "Righting moments, in place of gz: [heel, moment] pairs", "N·m", 1e11
    )
    length_waterline: float | None = quantity("Waterline length LWL", "m", 0.3, 500)
    beam_waterline: float | None = quantity(
        "Waterline beam BWL; the sum over the hulls of a multihull", "m", 0.1, 100
    )
    draught: float | None = quantity("Draught TM of the canoe body at mid-length", "m", 0.005, 30)
    gm: float | None = quantity("Metacentric height GM, free surfaces allowed for", "m", -20, 200)
    waterplane_inertia: float | None = quantity(
        "Second moment of the waterplane about its fore-and-aft axis", "m⁴", 1e-4, 1e8
    )
    windage_area: float | None = quantity("Side profile ALV above water", "m²", 0.01, 2e4)
    windage_lever: float | None = quantity(
        "Height of the centre of the windage area above that of the underwater profile",
        "m",
        0.01,
        100,
    )
    windage_centre_height: float | None = quantity(
        "Height of the centre of the windage area above water", "m", 0.01, 100
    )
    sail_centre_height: float | None = quantity(
        "Height hCE of the sails' centre above water", "m", 0.1, 100
    )
    downflooding_angle: float | None = quantity(
        "Least heel at which water floods in; it stands for the three angles below", "deg", 0, 180
    )
    downflooding_angle_cockpit: float | None = quantity(
        "Heel at which a cockpit that is not quick-draining floods; 180 if none", "deg", 0, 180
    )
    downflooding_angle_hatch: float | None = quantity(
        "Heel at which the main hatch floods", "deg", 0, 180
    )
    downflooding_angle_openings: float | None = quantity(
        "Heel that immerses openings of the total area that the standard permits", "deg", 0, 180
    )
    flooded_lever_at_90: float | None = quantity("GZ at 90° of heel when flooded", "m", -50, 50)
    freeboard_margin: float | None = quantity(
        "Calculated freeboard left at the offset-load heel", "m", -10, 40
    )

    @model_validator(mode="after")
    def _one_curve(self) -> Self:
        if self.gz and self.righting_moment:
            raise ValueError("give gz or righting_moment, not both")
        return self
