# What a material is said to be, against what any of its kind can be.
report: never

subjects:
  stated_solid: {of: material, where: structure_assessed and material.list == 'materials'}

tables:
  best_of_kind:
    title: Properties that no boatbuilding material of the kind exceeds, and its least modulus
    by: [family]
    columns: {strength: N/mm², yld: N/mm², yw: N/mm², stiffest: N/mm², softest: N/mm²}
    evidence: mathematics
    rows:
      - {family: steel, strength: 1000, yld: 750, yw: 750, stiffest: 230000, softest: 170000}
      - {family: aluminium, strength: 600, yld: 520, yw: 210, stiffest: 82000, softest: 60000}
      - {family: [plywood, softwood, hardwood], strength: 220, stiffest: 28000, softest: 1000}

values:
  greatest_strength:
    title: Greatest strength that is stated
    for_each: material
    formula: >-
      greatest_given(material.tensile_strength, material.welded_tensile_strength,
      material.compressive_strength, material.flexural_strength, material.shear_strength)
    unit: N/mm²
    evidence: mathematics

checks:
  material_strength_unlikely:
    kind: doubt
    title: Strength of the material
    for_each: stated_solid
    require: greatest_strength <= best_of_kind(family).strength
    about:
      [material.tensile_strength, material.welded_tensile_strength, material.compressive_strength,
       material.flexural_strength, material.shear_strength]
    message: "{greatest_strength} is more than any {family} has"
  material_yield_unlikely:
    kind: doubt
    title: Yield strength of the metal
    for_each: stated_solid
    require: material.yield_strength <= best_of_kind(family).yld
    message: "{material.yield_strength} is more than any {family} for hulls has"
  material_welded_yield_unlikely:
    kind: doubt
    title: Welded yield strength of the metal
    for_each: stated_solid
    when: not claimed(not material.welded)
    require: material.welded_yield_strength <= best_of_kind(family).yw
    message: "No {family} for hulls keeps {material.welded_yield_strength} once welded; is that the unwelded figure?"
  material_modulus_unlikely:
    kind: doubt
    title: Modulus of the material
    for_each: stated_solid
    require: best_of_kind(family).softest <= material.modulus <= best_of_kind(family).stiffest
    about: material.modulus
    message: "No {family} has a modulus of {material.modulus}"
