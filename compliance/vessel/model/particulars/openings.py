"""Where water can come in: downflooding openings and recesses."""

from typing import Literal

from compliance.vessel.model.fields import Model, flag, name, optional, quantity
from compliance.vessel.model.stability.loading import OpeningPosition


class Opening(OpeningPosition):
    name: str = name("What the opening is, such as 'gunwale' or 'engine air intake'")
    height: float | None = quantity("Height above the waterline at maximum load", "m", -10, 40)
    location: Literal["bow", "outboard_mounting", "elsewhere"] | None = optional(
        "Where it is; 'bow' is the forward third of the hull"
    )
    area: float | None = quantity("Area of this opening alone", "m²", 1e-6, 1e4)
    distance_from_end: float | None = quantity("Distance xD to the nearer end", "m", 0, 250)
    distance_from_bow: float | None = quantity("Distance x′D to the bow", "m", 0, 500)
    distance_from_side: float | None = quantity("Distance yD to the gunwale", "m", 0, 50)
    recess: Literal["none", "quick_draining", "not_quick_draining"] | None = optional(
        "The kind of recess that the opening leads into"
    )
    recess_volume: float | None = quantity("Volume VR of that recess", "m³", 0, 1e3)


class Recess(Model):
    name: str = name("What the recess is, such as 'cockpit'")
    length: float | None = quantity("Greatest length at the retention level", "m", 0.01, 100)
    breadth: float | None = quantity("Greatest breadth at the retention level", "m", 0.01, 50)
    volume: float | None = quantity("Volume up to the retention level", "m³", 1e-4, 1e3)
    surface_inertia: float | None = quantity(
        "Second moment of its free surface about its fore-and-aft axis", "m⁴", 1e-6, 1e5
    )
    freeboard_aft: float | None = quantity("Freeboard FA to its aft edge", "m", 0, 40)
    freeboard_side: float | None = quantity("Freeboard FS to its sides", "m", 0, 40)
    freeboard_forward: float | None = quantity("Freeboard FF to its forward edge", "m", 0, 40)
    quick_draining: bool | None = flag("It is quick-draining")
    in_forward_half: bool | None = flag("It lies wholly in the forward half of the hull")
    shallow_edge_depth: float | None = quantity(
        "Depth that is not exceeded along the shallowest 35 % of its edge", "m", 0, 10
    )
    bulwark_height: float | None = quantity("Height of the bulwark that forms it", "m", 0, 10)
    bulwark_open_share: float | None = quantity(
        "Share of the bulwark's area that is open within its lowest quarter", "%", 0, 100
    )
    drain_area: float | None = quantity("Area of the drains on each side", "m²", 0, 100)
    drain_position: Literal["lowest_quarter", "lowest_half", "full_depth"] | None = optional(
        "The part of its depth within which the drains lie"
    )
    drains_at_sole: bool | None = flag(
        "The drains are within 10 mm of the sole over 70 % of their width, "
        "and any open transom reaches both sides of the sole"
    )
    swamped_fill: float | None = quantity(
        "Direct method: how full the recess was taken to be", "%", 0, 100
    )
    swamped_righting_moment: float | None = quantity(
        "Direct method: greatest righting moment, so filled, up to the least of downflooding, "
        "vanishing stability and 50°",
        "N·m",
        -1e9,
        1e9,
    )
    swamped_heeling_moment: float | None = quantity(
        "Direct method: the heeling moments of crew and wind at that angle", "N·m", 0, 1e9
    )
