"""Inputs of the criteria for inland vessels."""

from compliance.vessel.fields import Model, quantity


class InlandCondition(Model):
    persons: float | None = quantity("Number of persons aboard", "persons", 0, 1e4)
    crowding_offset: float | None = quantity(
        "Distance from the centreline of the persons' centre, when they crowd to one side",
        "m",
        0,
        50,
    )
    working_moment: float | None = quantity(
        "Heeling moments of the work done: lifting, mooring, current, turning", "kN·m", 0, 1e7
    )
