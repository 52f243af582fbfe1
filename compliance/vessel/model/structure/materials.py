"""What members are made of: metals and wood, laminates, and sandwiches."""

from typing import Any, Literal, Self

from pydantic import Field, model_validator

from compliance.vessel.model.fields import Model, entries, flag, name, optional, quantity, text

Reinforcement = Literal[
    "chopped_mat",
    "sprayed_mat",
    "woven_roving",
    "roving_and_mat",
    "biaxial",
    "double_bias",
    "quadraxial",
    "unidirectional",
]
Moulding = Literal["open_simple", "open_complex", "vacuum", "infused", "prepreg", "light_rtm"]
Core = Literal["balsa", "sealed_balsa", "pvc_1", "pvc_2", "linear_pvc", "san", "honeycomb"]


def _strength(description: str) -> Any:
    return quantity(description, "N/mm²", 0.5, 3000)


class Solid(Model):
    """A stated property is used in place of the figure in the pack's table."""

    name: str = name("The name by which members refer to it")
    tensile_strength: float | None = _strength("Ultimate tensile strength; of a metal, unwelded")
    compressive_strength: float | None = _strength("Ultimate compressive strength")
    flexural_strength: float | None = _strength("Ultimate flexural strength, along the span")
    shear_strength: float | None = _strength("Ultimate shear strength, in plane")
    modulus: float | None = quantity("Modulus of elasticity, in plane", "N/mm²", 300, 5e5)


class Material(Solid):
    """A metal or a wood. With neither `type` nor `grade`, its name is taken as the grade."""

    type: Literal["steel", "aluminium", "plywood", "softwood", "hardwood"] | None = optional(
        "Kind of material"
    )
    grade: str | None = text("A metal's grade in the pack's table, such as 5083 H32 or AH36")
    yield_strength: float | None = _strength("Yield strength, unwelded")
    welded_yield_strength: float | None = _strength("Yield strength as welded")
    welded_tensile_strength: float | None = _strength("Ultimate tensile strength as welded")
    shear_yield_strength: float | None = _strength("Yield strength in shear, unwelded")
    welded_shear_yield_strength: float | None = _strength("Yield strength in shear as welded")
    welded: bool | None = flag("False for aluminium that is only riveted or bonded")
    density: float | None = quantity("Density of wood or plywood", "kg/m³", 150, 1300)
    veneers: float | None = quantity("Number of plies in plywood", "", 3, 41, step=1)
    construction: (
        Literal[
            "solid", "laminated", "cold_moulded", "strip_light", "strip_sheathed", "strip_veneered"
        ]
        | None
    ) = optional(
        "How softwood or hardwood is built up. Cold-moulded veneers lie at ±45°. Strip planking "
        "has very light sheathing, 1 mm or more on both faces, or ±45° veneers"
    )

    @model_validator(mode="after")
    def _yields_before_it_breaks(self) -> Self:
        for lower, upper in (
            ("yield_strength", "tensile_strength"),
            ("welded_yield_strength", "welded_tensile_strength"),
            ("welded_yield_strength", "yield_strength"),
        ):
            low, high = getattr(self, lower), getattr(self, upper)
            if low and high and low > high:
                raise ValueError(f"{self.name}: {lower} is greater than {upper}")
        return self


class Fibres(Model):
    reinforcement: Reinforcement | None = optional(
        "Form of the fibres. Biaxial is 0/90 and double bias ±45°"
    )
    fibre_mass: float | None = quantity("Dry mass of fibre", "kg/m²", 0.02, 80)
    fibre_content: float | None = quantity("Share ψ of fibre in the mass, with resin", "", 0.2, 0.8)
    mat_share: float | None = quantity("Share of mat in the fibre of roving_and_mat", "", 0, 1)


class Ply(Fibres):
    count: float | None = quantity("Number of such plies", "", 1, 100, step=1, default=1.0)


class CouponTest(Model):
    property: Literal[
        "tensile_strength", "compressive_strength", "flexural_strength", "shear_strength", "modulus"
    ] = Field(description="What was tested")
    mean: float | None = quantity("Mean of the results", "N/mm²", 0.5, 5e5)
    standard_deviation: float | None = quantity("Their standard deviation", "N/mm²", 0, 5e5)
    samples: float | None = quantity("Number of samples", "", 1, 1000, step=1)


class Laminate(Fibres, Solid):
    """A single skin of fibre and resin, described as a whole or as its plies."""

    fibre: Literal["glass", "carbon", "aramid"] | None = optional("The fibre of every ply")
    moulding: Moulding | None = optional(
        "How it is laid up, and on what shape; this gives the nominal fibre content. `vacuum` is "
        "laid wet and bagged, and `light_rtm` is light resin transfer moulding"
    )
    plies: list[Ply] | None = entries("The plies, in place of the figures for the whole", 100)
    content_measured: bool | None = flag(
        "The fibre content stated was measured, and spot tests confirm the properties"
    )
    tests: list[CouponTest] | None = entries("Results of tests on samples", 20)
    directional: bool | None = flag("Its properties differ by 25 % or more between directions")
    bulker_thickness: float | None = quantity("Bulking felt or foam in the middle", "mm", 0, 50)
    bulker_shear_strength: float | None = _strength("Shear strength of the bulker")

    @model_validator(mode="after")
    def _described_one_way(self) -> Self:
        if self.plies == []:
            raise ValueError(f"{self.name}: a laminate with no plies has no thickness")
        if self.plies and (self.reinforcement or self.fibre_mass or self.mat_share):
            raise ValueError(f"{self.name}: give plies, or reinforcement and fibre_mass, not both")
        for test in self.tests or ():
            if getattr(self, test.property) is not None:
                raise ValueError(f"{self.name}: give {test.property} or its tests, not both")
        return self


class Sandwich(Model):
    name: str = name("The name by which members refer to it")
    outer_skin: str | None = text("Name of the outer skin's laminate, without gel coat")
    inner_skin: str | None = text("Name of the inner skin's laminate")
    skin_thickness: float | None = quantity("Each skin, where they are plywood", "mm", 0.5, 50)
    core: Core | None = optional("Kind of core; pvc_1 and pvc_2 are cross-linked, types I and II")
    core_thickness: float | None = quantity("Thickness of the core", "mm", 1, 300)
    core_density: float | None = quantity("True mean density of the core", "kg/m³", 15, 600)
    core_shear_strength: float | None = quantity("Tested shear strength", "N/mm²", 0.05, 20)
    core_shear_modulus: float | None = quantity("Tested shear modulus", "N/mm²", 1, 2000)
    core_compressive_modulus: float | None = quantity(
        "Tested compressive modulus, through the thickness", "N/mm²", 1, 2e4
    )
