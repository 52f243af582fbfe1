source: Each bound is worked out by hand from its rule, and tried one per cent inside it and one per cent past it.

cases:
  - name: metals and woods, just inside each bound
    vessel: bare
    set:
      structure.materials:
        - {name: strong steel, type: steel, tensile_strength: 990}
        - {name: yielding steel, type: steel, yield_strength: 742.5}
        - {name: welded steel, type: steel, welded_yield_strength: 742.5}
        - {name: stiff steel, type: steel, modulus: 227700}
        - {name: soft steel, type: steel, modulus: 171700}
        - {name: strong aluminium, type: aluminium, tensile_strength: 594}
        - {name: yielding aluminium, type: aluminium, yield_strength: 514.8}
        - {name: welded aluminium, type: aluminium, welded_yield_strength: 207.9}
        - {name: stiff aluminium, type: aluminium, modulus: 81180}
        - {name: soft aluminium, type: aluminium, modulus: 60600}
        - {name: strong softwood, type: softwood, tensile_strength: 217.8}
        - {name: stiff softwood, type: softwood, modulus: 27720}
        - {name: soft softwood, type: softwood, modulus: 1010}
        - {name: heavy plywood, type: plywood, density: 940.5}
    expect: {no_doubts: true}
  - name: metals and woods, just past each bound
    vessel: bare
    set:
      structure.materials:
        - {name: strong steel, type: steel, tensile_strength: 1010}
        - {name: yielding steel, type: steel, yield_strength: 757.5}
        - {name: welded steel, type: steel, welded_yield_strength: 757.5}
        - {name: stiff steel, type: steel, modulus: 232300}
        - {name: soft steel, type: steel, modulus: 168300}
        - {name: strong aluminium, type: aluminium, tensile_strength: 606}
        - {name: yielding aluminium, type: aluminium, yield_strength: 525.2}
        - {name: welded aluminium, type: aluminium, welded_yield_strength: 212.1}
        - {name: stiff aluminium, type: aluminium, modulus: 82820}
        - {name: soft aluminium, type: aluminium, modulus: 59400}
        - {name: strong softwood, type: softwood, tensile_strength: 222.2}
        - {name: stiff softwood, type: softwood, modulus: 28280}
        - {name: soft softwood, type: softwood, modulus: 990}
        - {name: heavy plywood, type: plywood, density: 959.5}
    expect:
      doubts:
        [material_strength_unlikely@strong steel, material_yield_unlikely@yielding steel,
         material_welded_yield_unlikely@welded steel, material_modulus_unlikely@stiff steel,
         material_modulus_unlikely@soft steel, material_strength_unlikely@strong aluminium,
         material_yield_unlikely@yielding aluminium, material_welded_yield_unlikely@welded aluminium,
         material_modulus_unlikely@stiff aluminium, material_modulus_unlikely@soft aluminium,
         material_strength_unlikely@strong softwood, material_modulus_unlikely@stiff softwood,
         material_modulus_unlikely@soft softwood, wood_density_unlikely@heavy plywood]
  - name: laminates and cores of an 8 m hull, just inside each bound
    vessel: bare
    set:
      structure.laminates:
        - {name: strong glass, fibre: glass, tensile_strength: 1386}
        - {name: stiff glass, fibre: glass, modulus: 59400}
        - {name: strong aramid, fibre: aramid, tensile_strength: 1584}
        - {name: stiff aramid, fibre: aramid, modulus: 89100}
        - {name: strong carbon, fibre: carbon, tensile_strength: 2772}
        - {name: stiff carbon, fibre: carbon, modulus: 316800}
        - {name: thick, fibre: glass, reinforcement: chopped_mat, fibre_content: 0.3, fibre_mass: 14.84}
        - {name: heavy mat, plies: [{reinforcement: chopped_mat, fibre_mass: 2.475}]}
        - {name: heavy cloth, plies: [{reinforcement: biaxial, fibre_mass: 3.96}]}
        - {name: packed, reinforcement: chopped_mat, fibre_content: 0.5445}
        - {name: tested, fibre: glass, reinforcement: chopped_mat, fibre_content: 0.3,
           tests: [{property: tensile_strength, mean: 252.4}]}
        - {name: even, tests: [{property: tensile_strength, mean: 200, standard_deviation: 0.606}]}
        - {name: bulky, fibre: glass, reinforcement: chopped_mat, fibre_content: 0.3, fibre_mass: 1,
           bulker_thickness: 6.935}
        - {name: strong bulker, bulker_shear_strength: 19.8}
      structure.sandwiches:
        - {name: thick core, core_thickness: 77.22}
        - {name: strong core, core_density: 80, core_shear_strength: 3.96}
        - {name: strong core of no density, core_shear_strength: 9.9}
    expect: {no_doubts: true}
  - name: laminates and cores of an 8 m hull, just past each bound
    vessel: bare
    set:
      structure.laminates:
        - {name: strong glass, fibre: glass, tensile_strength: 1414}
        - {name: stiff glass, fibre: glass, modulus: 60600}
        - {name: strong aramid, fibre: aramid, tensile_strength: 1616}
        - {name: stiff aramid, fibre: aramid, modulus: 90900}
        - {name: strong carbon, fibre: carbon, tensile_strength: 2828}
        - {name: stiff carbon, fibre: carbon, modulus: 323200}
        - {name: thick, fibre: glass, reinforcement: chopped_mat, fibre_content: 0.3, fibre_mass: 15.14}
        - {name: heavy mat, plies: [{reinforcement: chopped_mat, fibre_mass: 2.525}]}
        - {name: heavy cloth, plies: [{reinforcement: biaxial, fibre_mass: 4.04}]}
        - {name: packed, reinforcement: chopped_mat, fibre_content: 0.5555}
        - {name: tested, fibre: glass, reinforcement: chopped_mat, fibre_content: 0.3,
           tests: [{property: tensile_strength, mean: 257.6}]}
        - {name: even, tests: [{property: tensile_strength, mean: 200, standard_deviation: 0.594}]}
        - {name: bulky, fibre: glass, reinforcement: chopped_mat, fibre_content: 0.3, fibre_mass: 1,
           bulker_thickness: 7.075}
        - {name: strong bulker, bulker_shear_strength: 20.2}
      structure.sandwiches:
        - {name: thick core, core_thickness: 78.78}
        - {name: strong core, core_density: 80, core_shear_strength: 4.04}
        - {name: strong core of no density, core_shear_strength: 10.1}
    expect:
      doubts:
        [laminate_property_unlikely@strong glass, laminate_property_unlikely@stiff glass,
         laminate_property_unlikely@strong aramid, laminate_property_unlikely@stiff aramid,
         laminate_property_unlikely@strong carbon, laminate_property_unlikely@stiff carbon,
         laminate_thickness_unlikely@thick, ply_mass_unlikely@heavy mat / 1, ply_mass_unlikely@heavy cloth / 1,
         laminate_content_unlikely@packed, laminate_test_unlikely@tested / 1, laminate_scatter_unlikely@even / 1,
         laminate_bulker_unlikely@bulky, laminate_bulker_unlikely@strong bulker, core_thickness_unlikely@thick core,
         core_strength_unlikely@strong core, core_strength_unlikely@strong core of no density]
  - name: a stated strength that is well over the table's is only warned of while the table's would pass too
    vessel: wall
    set: {structure.materials: [{name: 5083 H32, welded_yield_strength: 160}]}
    expect: {no_doubts: true, warnings: [declared_disagrees]}
  - name: one within 15 % of it is not
    vessel: wall
    set: {structure.materials: [{name: 5083 H32, welded_yield_strength: 140}]}
    expect: {no_warnings: [declared_disagrees]}
  - name: riveted, 2.9 mm bears 35 kN/m² only on more than the ultimate strength of 305 N/mm²
    vessel: wall
    set: {structure.materials: [{name: 5083 H32, welded: false, tensile_strength: 380}], structure.panels.0.thickness: 2.9}
    expect: {doubts: [strength_contradicted@5083 H32]}
  - name: steel of 2.6 mm bears it only on more than a yield of 235 N/mm²
    vessel: wall
    set:
      {structure.materials: [{name: "E24", yield_strength: 355}], structure.panels.0.material: "E24",
       structure.panels.0.thickness: 2.6}
    expect: {doubts: [yield_contradicted@E24]}
  - name: 6060 of 5.2 mm bears it only on more than a welded strength of 95 N/mm²
    vessel: wall
    set:
      structure.materials: [{name: 6060 T6, welded_tensile_strength: 150}]
      structure.panels.0.material: 6060 T6
      structure.panels.0.thickness: 5.22
    expect: {doubts: [welded_strength_contradicted@6060 T6]}
  - name: plywood of 7 mm, said to be twice as strong as its density gives
    vessel: wall
    set:
      {structure.materials.0.flexural_strength: 90, structure.panels.0.material: plywood, structure.panels.0.thickness: 7}
    expect:
      doubts: [wood_flexure_along_contradicted@plywood, wood_flexure_across_contradicted@plywood]
      warnings: [declared_disagrees]
  - name: mat said to have a flexural strength of 400 N/mm², with no tests
    vessel: grp_wall
    set: {structure.laminates.0.flexural_strength: 400, structure.laminates.0.fibre_mass: 1.5}
    expect: {doubts: [laminate_flexure_contradicted@mat], warnings: [declared_disagrees]}
  - name: a plywood web of 70 × 18 mm, said to be far stronger in plane than its density gives
    vessel: tee
    set:
      structure.stiffeners.0.material: plywood
      structure.stiffeners.0.plate_material: plywood
      structure.stiffeners.0.profile: {shape: flat, web_height: 70, thickness: 18}
      structure.materials.0.tensile_strength: 120
      structure.stiffeners.0.grain_along_span: true
    expect: {checks: {wood_strength_along_contradicted@plywood: missing}}
  - name: the same with its face grain upright
    vessel: tee
    set:
      structure.stiffeners.0.material: plywood
      structure.stiffeners.0.plate_material: plywood
      structure.stiffeners.0.profile: {shape: flat, web_height: 70, thickness: 18}
      structure.materials.0.tensile_strength: 120
    expect: {doubts: [wood_strength_across_contradicted@plywood]}
  - name: said to be far stiffer, from which its strength follows
    vessel: tee
    set:
      structure.stiffeners.0.material: plywood
      structure.stiffeners.0.plate_material: plywood
      structure.stiffeners.0.profile: {shape: flat, web_height: 70, thickness: 18}
      structure.materials.0.modulus: 16000
      structure.stiffeners.0.grain_along_span: true
    expect: {checks: {wood_modulus_along_contradicted@plywood: missing}}
  - name: the same with its face grain upright, and stiffer
    vessel: tee
    set:
      structure.stiffeners.0.material: plywood
      structure.stiffeners.0.plate_material: plywood
      structure.stiffeners.0.profile: {shape: flat, web_height: 70, thickness: 18}
      structure.materials.0.modulus: 16000
    expect: {doubts: [wood_modulus_across_contradicted@plywood]}
  - name: a plywood web of 9 cm², where 12 N/mm² in shear needs 9.7
    vessel: tee
    set:
      structure.stiffeners.0.material: plywood
      structure.stiffeners.0.plate_material: plywood
      structure.stiffeners.0.profile: {shape: flat, web_height: 90, thickness: 10}
      structure.materials.0.shear_strength: 30
    expect: {doubts: [wood_shear_contradicted@plywood]}
  - name: a top hat whose crown bears its load only at a stated 300 N/mm²
    vessel: hat
    set: {structure.laminates.1.compressive_strength: 300, structure.stiffeners.0.span: 1250}
    expect: {doubts: [laminate_compression_contradicted@outer]}
  - name: its plating, only at a stated 400 N/mm²
    vessel: hat
    set:
      {structure.laminates.1.tensile_strength: 400, structure.laminates.2.tensile_strength: 400,
       structure.laminates.2.fibre_mass: 0.5, structure.stiffeners.0.span: 1250}
    expect: {doubts: [laminate_tension_contradicted@outer, laminate_tension_contradicted@inner]}
  - name: its webs of 3.4 cm², only at a stated 150 N/mm²
    vessel: hat
    set:
      {structure.laminates.1.shear_strength: 150, structure.stiffeners.0.design_pressure: 120,
       structure.stiffeners.0.spacing: 480, structure.stiffeners.0.span: 480}
    expect: {doubts: [laminate_shear_contradicted@outer]}
  - name: a sandwich that is stiff enough only at a stated 28000 N/mm²
    vessel: cored
    set:
      {structure.laminates.1.modulus: 28000, structure.laminates.2.modulus: 28000,
       structure.sandwiches.0.core_thickness: 10, structure.panels.0.zone: watertight_bulkhead, structure.panels.0.head: 2,
       structure.panels.0.width: 1200, structure.panels.0.length: 2500}
    expect: {doubts: [laminate_modulus_contradicted@outer, laminate_modulus_contradicted@inner]}
  - name: a light core that has the bottom's grade only at a stated 1.5 N/mm²
    vessel: cored
    set: {structure.sandwiches.0.core_density: 45, structure.sandwiches.0.core_shear_strength: 1.5}
    expect: {doubts: [core_strength_contradicted@foam]}
  - name: a light core that keeps the inner skin from wrinkling only at its stated moduli
    vessel: cored
    set:
      {structure.sandwiches.0.core_density: 40, structure.sandwiches.0.core_shear_modulus: 60,
       structure.sandwiches.0.core_compressive_modulus: 150, structure.laminates.2.fibre_mass: 0.5,
       structure.panels.0.zone: watertight_bulkhead, structure.panels.0.head: 2.8, structure.panels.0.width: 800,
       structure.panels.0.length: 2000}
    expect: {doubts: [core_shear_modulus_contradicted@foam, core_modulus_contradicted@foam]}
