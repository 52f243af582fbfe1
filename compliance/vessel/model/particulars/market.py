"""How the craft is identified and placed on the market."""

from typing import Literal

from compliance.vessel.model.fields import Model, flag, optional, quantity, text

Exclusion = Literal[
    "none",
    "racing_only",
    "canoe_or_kayak",
    "gondola_or_pedalo",
    "surfboard",
    "historical",
    "experimental",
    "own_use",
    "commercial_passenger",
    "submersible",
    "hovercraft",
    "hydrofoil",
    "steam",
    "amphibious",
]
Module = Literal["A", "A1", "B+C", "B+D", "B+E", "B+F", "G", "H", "post_construction"]


class Market(Model):
    product: Literal["recreational_craft", "personal_watercraft"] | None = optional(
        "What the craft is placed on the market as"
    )
    exclusion: Exclusion | None = optional(
        "The kind of craft, if it is one that the Recreational Craft Directive leaves out"
    )
    module: Module | None = optional("The conformity assessment of design and construction")
    notified_body: str | None = text("Name and number of the notified body")
    stability_standards_met: bool | None = flag(
        "The harmonised standards for stability, freeboard and buoyancy are met"
    )


class Identification(Model):
    number: str | None = text("Watercraft identification number, such as BE-CBBPM481A414", 40)
    country: str | None = text(
        "ISO 3166-1 code of the country where the manufacturer is established; "
        "after post-construction assessment, that of the notified body",
        2,
    )
    serial_is_unique: bool | None = flag("The manufacturer has used the serial number only once")
    on_transom: bool | None = flag("It is marked on the starboard side of the transom")
    in_hidden_place: bool | None = flag("It is marked again in a hidden place")
    character_height: float | None = quantity("Height of its characters", "mm", 0.5, 500)


class BuildersPlate(Model):
    """What the plate shows. Its load is masses.plate_load, without any outboard engines."""

    shows_manufacturer: bool | None = flag("It shows the manufacturer's name")
    shows_contact: bool | None = flag("It shows the manufacturer's contact details")
    shows_ce_marking: bool | None = flag("It shows the CE marking")
    category: Literal["A", "B", "C", "D"] | None = optional("The design category that it shows")
    persons: float | None = quantity("Number of persons shown", "persons", 0.5, 1e4, step=0.5)
    shows_outboard_mass: bool | None = flag(
        "The load shown has the outboard engines added, with an engine symbol"
    )
    shows_post_construction: bool | None = flag(
        "It names the notified body, and says that the assessment was after construction"
    )
    permanent: bool | None = flag("It can be removed only with tools")
    separate: bool | None = flag("It is separate from the identification number")
    visible: bool | None = flag("It is easy to see, such as in the cockpit or by the helm")
    character_height: float | None = quantity("Height of the required characters", "mm", 0.5, 500)


class MarketDetails(Model):
    market: Market | None = optional("How the craft is placed on the EU market")
    identification: Identification | None = optional("The watercraft identification number")
    builders_plate: BuildersPlate | None = optional("The builder's plate")
