"""The fields from which each condition's mass, centre of gravity and levers are derived."""

from typing import Annotated, Literal

from pydantic import Field, ValidationInfo, field_validator

from compliance.vessel.model.fields import (
    Quantity,
    curve,
    entries,
    flag,
    optional,
    quantity,
    require_distinct,
)
from compliance.vessel.model.stability.booklet import (
    CrossCurveRow,
    HydrostaticRow,
    TrimmedCrossCurveRow,
    TrimmedHydrostaticRow,
    by_trim,
    require_distinct_displacements,
    require_rising_with_draught,
    with_displacements,
)
from compliance.vessel.model.stability.inland import InlandCondition, InlandParticulars
from compliance.vessel.model.stability.weights import Name, Placed, Tank, Weight, WindagePart

Fill = Annotated[float | None, Quantity("%", 0, 100)]


class ConditionLoading(InlandCondition):
    mass: float | None = quantity("Displacement mass", "kg", 1, 5e8)
    vcg: float | None = quantity("Height KG of the centre of gravity", "m", -10, 60)
    lcg: float | None = quantity("Position x of the centre of gravity", "m", -100, 600)
    tcg: float | None = quantity("Position y of the centre of gravity", "m", -50, 50)
    free_surface_moment: float | None = quantity(
        "Free-surface moment of all slack tanks", "kg·m", 0, 1e10
    )
    free_surface_included: bool | None = flag(
        "The declared curve already allows for slack tanks; otherwise it is corrected for them"
    )
    fills: dict[Name, Fill] | None = entries("How full the tanks are, by name or by kind", 200)
    trim: float | None = quantity(
        "Draught aft less draught forward, at the waterline's ends", "m", -30, 30
    )
    block_coefficient: float | None = quantity("Block coefficient CB", "", 0.02, 1)
    freeboard: list[tuple[float, float]] | None = curve(
        "Least height of the deck edge above water: [heel, freeboard] pairs", "m", 100
    )
    deck_edge_angle: float | None = quantity(
        "Heel at which the deck edge goes under", "deg", 0, 180
    )


class OpeningPosition(Placed):
    """An opening is placed by the lowest point of its edge."""

    weathertight: bool | None = flag("It can be closed against spray and weather")


class VesselLoading(InlandParticulars):
    weights: list[Weight] | None = entries("The weight list, without the tanks' contents", 5000)
    tanks: list[Tank] | None = entries("Fixed tanks; an empty list if there are none", 200)
    windage: list[WindagePart] | None = entries(
        "Parts of the side profile that hull.geometry leaves out; an empty list if none", 200
    )
    hydrostatics: list[HydrostaticRow] | None = Field(
        default=None, description="Hydrostatic table, for level trim", min_length=1, max_length=2000
    )
    trimmed_hydrostatics: list[TrimmedHydrostaticRow] | None = entries(
        "Hydrostatic tables for other trims; filled in from a file that holds several", 20_000
    )
    cross_curves: list[CrossCurveRow] | None = Field(
        default=None, description="KN at each displacement", min_length=1, max_length=500
    )
    trimmed_cross_curves: list[TrimmedCrossCurveRow] | None = entries(
        "Cross curves for other trims; filled in from a file that holds several", 5000
    )
    kn_interpolation: Literal["cubic_spline", "straight_lines"] | None = optional(
        "How KN is taken between the tabulated heels; by cubic spline unless this says otherwise"
    )
    table_density: float | None = quantity(
        "Density of the water for which the two tables were drawn up", "kg/m³", 950, 1300
    )
    water_density: float | None = quantity(
        "Density of the water in which the vessel floats. The ISO packs take sea water",
        "kg/m³",
        950,
        1300,
    )
    vcg_rise: float | None = quantity(
        "A rise of the centre of gravity in every condition; none if not listed",
        "m",
        -20,
        20,
        default=0.0,
    )
    added_load: float | None = quantity(
        "Load added at the centre of the ISO maximum load; none if not listed",
        "kg",
        -1e6,
        1e6,
        default=0.0,
    )

    @field_validator("tanks")
    @classmethod
    def _tank_names_are_distinct(cls, tanks: list[Tank] | None) -> list[Tank] | None:
        require_distinct(tank.name for tank in tanks or ())
        return tanks

    @field_validator("hydrostatics", "trimmed_hydrostatics")
    @classmethod
    def _rises(cls, rows: list[HydrostaticRow] | None) -> list[HydrostaticRow] | None:
        for table in by_trim(rows).values():
            require_rising_with_draught(table)
        return rows

    @field_validator("cross_curves", "trimmed_cross_curves")
    @classmethod
    def _has_one_row_each(
        cls, rows: list[CrossCurveRow] | None, info: ValidationInfo
    ) -> list[CrossCurveRow] | None:
        source = str(info.field_name).replace("cross_curves", "hydrostatics")
        if not rows or source not in info.data:  # a faulty table is reported on its own
            return rows
        rows = with_displacements(rows, info.data[source] or [])
        for table in by_trim(rows).values():
            require_distinct_displacements(table)
        return rows
