"""Principal dimensions, propulsion and rig."""

from typing import Literal

from compliance.vessel.model.fields import Model, flag, optional, quantity
from compliance.vessel.model.particulars.geometry import HullGeometry


class Hull(Model):
    """Dimensions are at rest in the maximum load condition, unless they say otherwise."""

    type: Literal["monohull", "catamaran", "trimaran"] | None = optional("Number of hulls")
    length: float | None = quantity("Hull length LH, without removable parts", "m", 0.5, 500)
    beam: float | None = quantity("Hull beam BH; across all hulls of a multihull", "m", 0.2, 100)
    decking: Literal["fully_enclosed", "partially_protected", "open"] | None = optional(
        "How much of the plan area is watertight deck, superstructure or quick-draining recess"
    )
    habitable: bool | None = flag("The boat has an enclosed cabin to sleep in")
    inflatable: bool | None = flag("The boat is an inflatable or a rigid inflatable")
    length_overall: float | None = quantity("Maximum length LMAX, with fixed parts", "m", 0.5, 500)
    length_waterline: float | None = quantity("Waterline length LWL", "m", 0.3, 500)
    beam_overall: float | None = quantity("Maximum beam BMAX, with attachments", "m", 0.2, 100)
    beam_each_hull: float | None = quantity("Beam of one hull of a multihull", "m", 0.1, 100)
    beam_waterline: float | None = quantity(
        "Waterline beam BWL; the sum over the hulls of a multihull", "m", 0.1, 100
    )
    beam_waterline_max: float | None = quantity("Greatest waterline beam BWLmax", "m", 0.1, 100)
    beam_between_centres: float | None = quantity(
        "Distance BCB between the centres of buoyancy of the outer hulls", "m", 0.1, 100
    )
    beam_transom: float | None = quantity("Transom beam BT", "m", 0, 100)
    depth: float | None = quantity("Depth from sheerline to keel at mid-length", "m", 0.05, 60)
    depth_max: float | None = quantity("Depth DMAX, to the keel's lowest point", "m", 0.05, 60)
    freeboard_aft: float | None = quantity("Freeboard FA at the aft end", "m", 0, 40)
    freeboard_midships: float | None = quantity("Freeboard FM amidships", "m", 0, 40)
    freeboard_forward: float | None = quantity("Freeboard FF at the forward end", "m", 0, 40)
    draught: float | None = quantity("Draught TC of the canoe body", "m", 0, 30)
    draught_min: float | None = quantity("Draught TMIN with everything raised", "m", 0, 30)
    draught_max: float | None = quantity("Draught TMAX with boards down", "m", 0, 30)
    air_draught: float | None = quantity("Air draught HA in light craft condition", "m", 0, 120)
    deadrise: float | None = quantity("Deadrise, at 0.4 LWL from the aft end", "deg", 0, 90)
    displacement_volume: float | None = quantity("Volume VD of water displaced", "m³", 0.005, 5e5)
    float_volume: float | None = quantity("Volume of one float of a trimaran", "m³", 0.005, 5e3)
    fixed_keel: bool | None = flag("The keel is fixed and is the lowest point")
    geometry: HullGeometry | None = optional("The hull's shape, from which inputs are derived")


class Propulsion(Model):
    type: Literal["none", "oars", "outboard", "inboard", "sterndrive", "waterjet"] | None = (
        optional("Kind of engine and drive")
    )
    engines: float | None = quantity("Number of engines", "", 0, 12, step=1)
    power_each: float | None = quantity("Power of each engine", "kW", 0, 1e5)
    outboard_mass: float | None = quantity(
        "Mass of all outboard engines, which standard equipment already includes", "kg", 0, 1e4
    )
    speed: float | None = quantity("Top speed in calm water, fully loaded", "kn", 0, 150)


class Sails(Model):
    area: float | None = quantity("Reference sail area AS", "m²", 0, 1e4)
    profile_area: float | None = quantity(
        "Actual area A′S of the standard sail plan", "m²", 0.1, 1e4
    )
    lever: float | None = quantity(
        "Height hCE + hLP of the sails' centre above that of the underwater profile", "m", 0.1, 100
    )
    centre_z: float | None = quantity("Height z of the sails' centre", "m", 0.1, 120)
    reefed_area: float | None = quantity("Actual area of the reefed sail plan", "m²", 0.1, 1e4)
    reefed_lever: float | None = quantity("Height hCE + hLP of the reefed plan", "m", 0.1, 100)
