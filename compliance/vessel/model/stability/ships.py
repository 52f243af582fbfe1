"""Inputs of the stability criteria for yachts and ships."""

from typing import Literal

from compliance.vessel.model.fields import Model, curve, entries, flag, optional, quantity
from compliance.vessel.model.stability.weights import Name


class ShipCondition(Model):
    crowding_moment: float | None = quantity(
        "Heeling moment of the persons crowded to one side, when upright", "kg·m", 0, 1e8
    )
    critical_flooding_angle: float | None = quantity(
        "Sailing yacht: heel at which the immersed openings pass the total area allowed",
        "deg",
        0,
        180,
    )
    pitch_gz: list[tuple[float, float]] | None = curve(
        "Sailing multihull: [bow-down angle from design trim, righting lever] pairs", "m", 200
    )
    foredeck_immersion_angle: float | None = quantity(
        "Sailing multihull: bow-down angle at which the foredeck goes under", "deg", 0, 90
    )
    timber_on_deck: bool | None = flag(
        "Timber is stowed on deck, from side to side and secured, and the curve allows for it"
    )
    ice_mass: float | None = quantity(
        "With no weight list: the ice that this condition's figures include", "kg", 0, 1e7
    )
    ice_z: float | None = quantity("Height z of that ice's centre", "m", 0, 150)


class Bilges(Model):
    shape: Literal["round", "sharp"] | None = optional("Shape of the bilge")
    keel_area: float | None = quantity(
        "Total area of bilge keels and bar keel; 0 if there are none", "m²", 0, 2e3
    )


class SailPlan(Model):
    area: float | None = quantity("Area of the sails set, with mast and boom", "m²", 0.1, 1e4)
    centre_height: float | None = quantity("Height of their centre above water", "m", 0.1, 100)


class DeckPlan(Model):
    area: float | None = quantity("Plan area of hulls and deck", "m²", 0.1, 1e4)
    lever: float | None = quantity(
        "Distance from its centre to the leeward hull's centreline", "m", 0.05, 50
    )


class LightShip(Model):
    mass: float | None = quantity("Light displacement", "kg", 1, 5e8)
    lcg: float | None = quantity("Its centre, forward of the aft perpendicular", "m", 0.1, 500)
    vcg: float | None = quantity("Its centre, above the baseline", "m", 0.01, 60)


class Lightweight(LightShip):
    """The light ship from which the loading conditions were worked out."""

    basis: (
        Literal["inclining_test", "sister_ship", "refit", "weight_calculation", "hull_and_rig"]
        | None
    ) = optional("How its centre of gravity was established; the last two for sailing multihulls")
    reference: LightShip | None = optional("The inclined prototype, or the ship before its refit")
    same_yard: bool | None = flag("Sister ship: built by the prototype's yard")
    same_drawings: bool | None = flag("Sister ship: built from the prototype's drawings")
    declared_sister: bool | None = flag("Sister ship: the yard has declared it to be one")
    calculated_vcg: float | None = quantity(
        "Height z of the centre by the weight calculation, with no margin", "m", 0.01, 60
    )
    bottom_z: float | None = quantity("Height z of the canoe body's bottom", "m", -10, 30)
    rig_mass: float | None = quantity("Mass of the rig", "kg", 0, 1e6)
    mast_foot_z: float | None = quantity("Height z of the foot of the mast", "m", -10, 60)
    mast_length: float | None = quantity("Length of the mast", "m", 0.5, 120)


class ShipParticulars(Model):
    bilges: Bilges | None = optional("What damps the roll, for the weather criterion")
    sail_plans: dict[Name, SailPlan] | None = entries(
        "A sailing multihull's sail plans by name, with full and bare_poles among them", 50
    )
    deck_plan: DeckPlan | None = optional("A sailing multihull's plan area, for wind under it")
    lightweight: Lightweight | None = optional("The light ship, and how it was established")
