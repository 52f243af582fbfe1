"""What was observed in physical tests."""

from typing import Literal

from compliance.vessel.model.fields import Model, flag, optional, quantity
from compliance.vessel.model.stability.small_craft import SmallCraftTests


class OffsetLoadTest(Model):
    heel: float | None = quantity("Greatest heel with the crew on one side", "deg", 0, 90)
    freeboard_margin: float | None = quantity("Least freeboard left at that heel", "m", -10, 40)
    crew_moment: float | None = quantity("Heeling moment of the test weights", "kg·m", 0, 1e7)


class FlotationTest(Model):
    weights: Literal["lead", "brass", "steel", "cast_iron", "aluminium"] | None = optional(
        "What the test weights were made of"
    )
    gunwale_load: float | None = quantity("Dry mass hung at the gunwale, swamped", "kg", 0, 1e5)
    swamped_heel: float | None = quantity("Greatest heel after 5 min with that load", "deg", 0, 180)
    buoyancy_load: float | None = quantity("Dry mass put on the inner bottom", "kg", 0, 1e5)
    floats_level: bool | None = flag("With that load the swamped boat floats about level")
    periphery_dry: float | None = quantity("Share of the periphery then above water", "%", 0, 100)
    extra_load_carried: float | None = quantity(
        "Further load that the swamped boat carried without sinking", "kg", 0, 1e5
    )
    dry_at_90: bool | None = flag("In light craft condition it ships no water at 90° of heel")


class KnockdownTest(Model):
    position: Literal["masthead_in_water", "mast_horizontal"] | None = optional(
        "How far the boat was heeled"
    )
    held_for: float | None = quantity("How long it was held there", "s", 0, 3600)
    recovered: bool | None = flag("It came upright unaided, and could be pumped or bailed")
    masthead_immersion_angle: float | None = quantity(
        "By calculation: the heel at which the masthead touches the water", "deg", 90, 180
    )
    mast_horizontal_angle: float | None = quantity(
        "By calculation: the heel at which the mast is horizontal", "deg", 80, 120
    )


class WindStiffnessTest(Model):
    tension: float | None = quantity("Tension T in the heeling line", "kg", 0, 1e5)
    lever: float | None = quantity("Lever h between the heeling and restraining lines", "m", 0, 100)
    heel: float | None = quantity("Heel φT reached with no water coming in", "deg", 0, 89)


class CapsizeRecoveryTest(Model):
    floated_capsized: float | None = quantity("How long it floated capsized", "min", 0, 1e4)
    righting_time: float | None = quantity("Time the least crew took to right it", "min", 0, 1e3)
    attempts: float | None = quantity("Number of attempts needed", "", 1, 100, step=1)
    can_be_bailed: bool | None = flag("With one person aboard it can be pumped or bailed")
    floats_level: bool | None = flag("Unbailed, with the crew limit aboard, it floats about level")
    periphery_dry: float | None = quantity("Share of the periphery then above water", "%", 0, 100)
    floated_with_crew: float | None = quantity("How long it floated so", "min", 0, 1e4)


class Tests(SmallCraftTests):
    offset_load: OffsetLoadTest | None = optional("Offset-load test, full method")
    flotation: FlotationTest | None = optional("Swamped flotation test")
    knockdown: KnockdownTest | None = optional("Knockdown recovery, by test or by calculation")
    wind_stiffness: WindStiffnessTest | None = optional("Wind stiffness test")
    capsize_recovery: CapsizeRecoveryTest | None = optional("Capsize recovery test")
    speed: float | None = quantity("Speed measured at performance test mass", "kn", 0, 150)


class CrewArea(Model):
    """Where the crew can be, for the offset load by calculation."""

    breadth: float | None = quantity("Greatest breadth BC of the crew area", "m", 0.4, 100)
    narrow_side_decks: bool | None = flag("It includes side decks under 0.4 m wide")
    aft_end: float | None = quantity("Position x of its aft end", "m", -10, 500)
    length: float | None = quantity("Length of the crew area", "m", 0.1, 500)
    seat_height: float | None = quantity("Height z of its seats, or of its floor", "m", -5, 60)
    places: float | None = quantity("Number of seats and standing places", "persons", 0, 1e4)
