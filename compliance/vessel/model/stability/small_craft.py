"""Tests and declarations that only boats under 6 m need."""

from compliance.vessel.model.fields import Model, flag, optional, quantity


class OverloadTest(Model):
    mass_each: float | None = quantity("Test mass for each person", "kg", 0, 500)
    stayed_upright: bool | None = flag("The boat neither flooded nor capsized")


class GunwaleLoadTest(Model):
    load: float | None = quantity("Mass put on the gunwale at the widest point", "kg", 0, 1e4)
    stayed_upright: bool | None = flag("The boat neither swamped nor capsized")


class OutboardStartingTest(Model):
    height: float | None = quantity("Height of the lowest opening above water", "m", -10, 40)


class SwampedBailingTest(Model):
    load: float | None = quantity(
        "Dry mass on the inner bottom, of the flotation test's material", "kg", 0, 1e4
    )
    can_be_bailed: bool | None = flag("With that load the boat can be pumped or bailed")


class BasicFlotationTest(Model):
    floats: bool | None = flag(
        "Swamped, with the flotation test's buoyancy load, the boat floats in some attitude"
    )


class SmallCraftTests(Model):
    offset_overload: OverloadTest | None = optional(
        "Under 6 m: the offset-load test's last step, with heavier persons"
    )
    gunwale_load: GunwaleLoadTest | None = optional(
        "Under 6 m: one person on the gunwale of the light boat"
    )
    outboard_starting: OutboardStartingTest | None = optional(
        "Under 6 m: the light boat with its engine, and 75 kg placed 0.5 m forward of it"
    )
    swamped_bailing: SwampedBailingTest | None = optional(
        "Under 4.8 m: the swamped boat with one person's load"
    )
    basic_flotation: BasicFlotationTest | None = optional(
        "Under 6 m: the outcome of a flotation test in which the boat need not float level"
    )


class SmallCraftDeclarations(Model):
    gunwale_load_sign: bool | None = flag("A sign warns against sitting on the gunwale")
    capsize_sign: bool | None = flag(
        "A sign warns of capsize, and the manual gives the crew mass needed to right the boat"
    )
