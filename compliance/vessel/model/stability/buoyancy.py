"""What keeps a swamped or inverted boat afloat, and what keeps a multihull upright."""

from typing import Literal

from compliance.vessel.model.fields import Model, entries, name, optional, quantity

BuoyantMaterial = Literal[
    "grp",
    "foam_core",
    "flotation_foam",
    "balsa",
    "plywood",
    "timber",
    "oak",
    "teak",
    "mahogany",
    "ballast",
    "lead",
    "steel",
    "cast_iron",
    "aluminium",
    "metalwork",
    "diesel_engine",
    "petrol_engine",
    "outboard",
    "windows",
    "glass",
    "spars",
    "sails_and_ropes",
    "equipment",
]


class BuoyantPart(Model):
    name: str = name("What the part is")
    mass: float | None = quantity("Its mass", "kg", 0, 1e7)
    material: BuoyantMaterial | None = optional("Its material, which gives its density")
    density: float | None = quantity("Its density, in place of a material", "kg/m³", 10, 23000)


class Buoyancy(Model):
    volume: float | None = quantity(
        "Total buoyant volume VB, in place of the parts and tanks; no trapped air", "m³", 0, 1e5
    )
    parts: list[BuoyantPart] | None = entries("The boat's own parts", 500)
    sealed_volume: float | None = quantity("Volume of fixed tanks and air containers", "m³", 0, 1e5)
    inverted_heel: float | None = quantity("Heel when floating inverted and flooded", "deg", 0, 180)


class Multihull(Model):
    """Results of a multihull's stability calculation, in minimum operating condition."""

    limiting_moment_roll: float | None = quantity("Limiting transverse moment LM", "N·m", 1, 1e10)
    limiting_moment_pitch: float | None = quantity("Limiting pitching moment LM", "N·m", 1, 1e10)
    bare_windage_roll: float | None = quantity(
        "Sum of area times lever of hull and rig, seen from the side", "m³", 0.01, 1e6
    )
    bare_windage_pitch: float | None = quantity(
        "Sum of area times lever of hull and rig, seen from ahead", "m³", 0.01, 1e6
    )
    wing_mast_windage: float | None = quantity(
        "Area times lever of wing masts; 0 if there are none", "m³", 0, 1e6
    )
    longitudinal_righting_area: float | None = quantity(
        "Area under the pitch righting moment, to 20° or bow immersion", "kN·m·rad", 0, 1e6
    )
    trimmed_moment_bow: float | None = quantity(
        "Transverse righting moment at 1° of heel, trimmed that far by the bow", "N·m", -1e9, 1e9
    )
    trimmed_moment_stern: float | None = quantity(
        "Transverse righting moment at 1° of heel, trimmed that far by the stern", "N·m", -1e9, 1e9
    )
