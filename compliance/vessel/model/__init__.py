"""The vessel as a whole."""

from typing import TYPE_CHECKING, Annotated, Any, Literal

from pydantic import Field, StringConstraints, field_validator

from compliance.vessel.model.confirmation import Confirmation
from compliance.vessel.model.fields import (
    MAX_NAME_LENGTH,
    Model,
    entries,
    optional,
    quantity,
    require_distinct,
    text,
)
from compliance.vessel.model.particulars.declarations import Declarations
from compliance.vessel.model.particulars.hull import Hull, Propulsion, Sails
from compliance.vessel.model.particulars.market import MarketDetails
from compliance.vessel.model.particulars.masses import Masses, Published
from compliance.vessel.model.particulars.openings import Opening, Recess
from compliance.vessel.model.stability.buoyancy import Buoyancy, Multihull
from compliance.vessel.model.stability.conditions import NAMED_CONDITIONS, Condition
from compliance.vessel.model.stability.loading import VesselLoading
from compliance.vessel.model.stability.ships import ShipParticulars
from compliance.vessel.model.stability.subdivision import Subdivision
from compliance.vessel.model.stability.trials import CrewArea, Tests

if TYPE_CHECKING:
    from compliance.vessel.model.outfit.ground_tackle import GroundTackle
    from compliance.vessel.model.outfit.mooring import Mooring
    from compliance.vessel.model.outfit.powering import Powering
    from compliance.vessel.model.outfit.systems import Systems
    from compliance.vessel.model.structure import Structure
else:
    GroundTackle = Mooring = Powering = Structure = Systems = Model  # each field gives its path

Category = Literal["A", "B", "C", "D"]
Key = Annotated[str, StringConstraints(min_length=1, max_length=MAX_NAME_LENGTH)]


class Vessel(MarketDetails, ShipParticulars, VesselLoading):
    """A vessel, and the rule packs to assess it against."""

    format: Literal[1] = Field(default=1, description="Version of this file format")
    name: str | None = text("Name of the vessel or model")
    builder: str | None = text("Name of the builder")
    description: str | None = text("Notes, such as where the figures come from", 2000)
    design_category: Category | None = optional("The design category sought")
    assess: dict[Key, dict[Key, Any] | None] = Field(
        description="The packs to apply, each with its option, edition and own inputs",
        min_length=1,
        max_length=30,
    )
    hull: Hull | None = optional("Principal dimensions")
    propulsion: Propulsion | None = optional("Engines")
    powering: Powering | None = optional(
        "A resistance curve, or keels and rudders, for powering", "outfit.powering.Powering"
    )
    sails: Sails | None = optional("The rig. A vessel without this has no sails")
    crew_limit: float | None = quantity(
        "Greatest number of persons aboard; a child counts as half", "persons", 0.5, 1e4, step=0.5
    )
    crew_area: CrewArea | None = optional("Where the crew can be")
    masses: Masses = Field(default_factory=Masses, description="Stated masses")
    conditions: dict[Key, Condition] | None = entries(
        f"Loading conditions by name. ISO 12217 uses {', '.join(NAMED_CONDITIONS)}", 100
    )
    openings: list[Opening] | None = entries("Downflooding openings, the gunwale included", 500)
    recesses: list[Recess] | None = entries("Cockpits and wells that can hold water", 100)
    subdivision: Subdivision | None = optional("Bulkheads and spaces, for damage stability")
    buoyancy: Buoyancy | None = optional("Buoyancy when swamped or inverted")
    multihull: Multihull | None = optional("Stability of a sailing multihull")
    tests: Tests | None = optional("Physical tests")
    declarations: Declarations | None = optional("Statements that cannot be calculated")
    published: Published | None = optional("Published data, to compare with the measured data")
    mooring: Mooring | None = optional(
        "A berth, its weather and what holds it", "outfit.mooring.Mooring"
    )
    ground_tackle: GroundTackle | None = optional(
        "Anchors, cables and lines that are carried", "outfit.ground_tackle.GroundTackle"
    )
    systems: Systems | None = optional(
        "A yacht's electrical plant, machinery and fire protection", "outfit.systems.Systems"
    )
    confirmed: list[Confirmation] | None = entries("Doubted figures that are right", 5000)
    structure: Structure | None = optional(
        "Materials and structural members", "structure.Structure"
    )

    @field_validator("openings", "recesses")
    @classmethod
    def _names_are_distinct(cls, listed: list[Any] | None) -> list[Any] | None:
        require_distinct(entry.name for entry in listed or ())
        return listed
