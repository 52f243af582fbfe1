"""Inputs of the criteria for inland vessels."""

from compliance.vessel.model.fields import Model, entries, flag, name, quantity


class InlandCondition(Model):
    persons: float | None = quantity(
        "Number of persons aboard: passengers, crew and other staff", "persons", 0, 1e4
    )
    crowding_offset: float | None = quantity(
        "Distance from the centreline of the persons' centre, when they crowd to one side",
        "m",
        0,
        50,
    )
    working_moment: float | None = quantity(
        "Heeling moments of the work done: lifting, mooring, current", "kN·m", 0, 1e7
    )
    turning_moment: float | None = quantity(
        "Heeling moment in a turn, from trials, model tests or matching calculations",
        "kN·m",
        0,
        1e7,
    )


class DeckArea(Model):
    """A rectangle of deck that persons can use."""

    name: str = name("What the area is, such as 'sun deck'")
    length: float | None = quantity("Length fore and aft", "m", 0.1, 500)
    breadth: float | None = quantity("Breadth across the vessel", "m", 0.1, 100)
    y: float | None = quantity("Position of its centre to starboard", "m", -50, 50)
    z: float | None = quantity("Height of the deck above the baseline", "m", -5, 60)
    fixed_seats: bool | None = flag("It is taken up by fixed seats, and is not free deck")


class InlandParticulars(Model):
    deck_areas: list[DeckArea] | None = entries("Where persons can crowd; no cabins", 200)
