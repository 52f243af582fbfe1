source: Expected values are independent calculations from the formulas.

vessels:
  grp: {vessel: boat, set: {structure.panels.0.material: mat}, remove: [structure.panels.0.thickness]}
  grp_wall: {vessel: wall, set: {structure.panels.0.material: mat}, remove: [structure.panels.0.thickness]}
  cored: {vessel: grp, set: {structure.panels.0.material: foam, structure.panels.0.width: 600}}

cases:
  - name: 6 mm of aluminium passes; the least is √(125/215) × (1 + 0.2 + 1.6621)
    vessel: boat
    expect:
      checks: {plating_strength@it: pass, plating_minimum@it: pass}
      required: {plating_minimum@it: [2.1823, 0.0005]}
  - name: 2 mm fails
    vessel: boat
    set: {structure.panels.0.thickness: 2}
    expect: {verdict: fail, checks: {plating_strength@it: fail, plating_minimum@it: fail}}
  - name: no mass
    vessel: boat
    remove: [masses]
    expect: {checks: {plating_strength@it: missing, plating_minimum@it: missing}}
  - name: 300 × √(35 × 0.5 / 112500) is 3.742 mm, so 3.74 fails
    vessel: wall
    set: {structure.panels.0.thickness: 3.74}
    expect: {checks: {plating_strength@it: fail}, required: {plating_strength@it: [3.7417, 0.0001]}}
  - name: riveted aluminium keeps its temper, min(0.6 × 305, 0.9 × 215)
    vessel: wall
    set: {structure.materials: [{name: 5083-h32, welded: false}]}
    expect: {values: {sigma_d@5083-h32: [183, 0.001]}}
  - name: a steel's grade gives aluminium no strength
    vessel: wall
    set: {structure.materials: [{name: 5083 H32, type: aluminium, grade: AH36}]}
    expect: {checks: {plating_strength@it: missing}}
  - name: plywood takes the weaker direction, √0.6 × 42.78, unless the grain is given
    vessel: wall
    set: {structure.panels.0.material: plywood}
    expect: {values: {sigma_uf_span@it: [33.137, 0.001]}}
  - name: plywood with its grain along the short side, √0.6 × 55.47
    vessel: wall
    set: {structure.panels.0.material: plywood, structure.panels.0.grain_along_span: true}
    expect: {values: {sigma_uf_span@it: [42.967, 0.001]}}
  - name: the plywood formulas do not reach three plies
    vessel: wall
    set: {structure.panels.0.material: plywood, structure.materials.0.veneers: 3}
    expect: {missing: {plating_strength@it: [/structure/materials/0/flexural_strength]}}
  - name: sheathed strip planking, 1.6 × √0.14 × 0.137 × 400
    vessel: wall
    set: {structure.panels.0.material: spruce, structure.panels.0.grain_along_span: true, structure.materials.1.construction: strip_sheathed}
    expect: {values: {sigma_uf_span@it: [32.807, 0.001]}}
  - name: planking must say which way its grain runs
    vessel: wall
    set: {structure.panels.0.material: spruce}
    expect: {missing: {plating_strength@it: [/structure/panels/0/grain_along_span]}}
  - name: cold-moulded veneers, 0.3 × 0.137 × 400
    vessel: wall
    set: {structure.panels.0.material: spruce, structure.materials.1.construction: cold_moulded}
    expect: {values: {sigma_uf_span@it: [16.44, 0.001]}}

  - name: 6 kg/m² of mat passes; the least is 0.43 × (1.5 + 0.3 + 0.15 M)
    vessel: grp
    expect:
      checks: {laminate_strength@it: pass, laminate_minimum@it: pass, laminate_balanced@mat: pass}
      required: {laminate_minimum@it: [1.8461, 0.0005]}
  - name: a thick laminate with little fibre fails
    vessel: grp
    set: {structure.laminates.0.fibre_mass: 1.5, structure.panels.0.thickness: 12}
    expect: {checks: {laminate_strength@it: fail, laminate_minimum@it: fail}, warnings: [thickness_disagrees]}
  - name: no fibre mass and no reinforcement
    vessel: grp
    remove: [structure.laminates.0.fibre_mass, structure.laminates.0.reinforcement]
    expect: {checks: {laminate_strength@it: missing, laminate_minimum@it: missing, laminate_balanced@mat: missing}}
  - name: unidirectional plating needs Annex H
    vessel: grp
    set: {structure.laminates.0.reinforcement: unidirectional}
    expect: {checks: {laminate_balanced@mat: fail}}
  - name: with nothing measured the defaults fall to 0.8 × 152.18
    vessel: grp
    remove: [structure.laminates.0.content_measured]
    expect: {values: {sigma_uf@mat: [121.744, 0.001]}}
  - name: a content said to be measured must be given
    vessel: grp
    remove: [structure.laminates.0.fibre_content]
    set: {structure.laminates.0.moulding: vacuum}
    expect: {missing: {laminate_strength@it: [/structure/laminates/0/fibre_content]}}
  - name: plies at nominal contents, 2.5 / (0.9 / 0.30 + 1.6 / 0.48)
    vessel: grp
    set:
      structure.laminates.0:
        name: mat
        fibre: glass
        moulding: open_simple
        plies: [{reinforcement: chopped_mat, fibre_mass: 450 g/m2, count: 2}, {reinforcement: woven_roving, fibre_mass: 0.8, count: 2}]
    expect: {values: {psi@mat: [0.39474, 0.00001], k5@mat: [1, 0]}}
  - name: mat with ±45° plies has no default properties
    vessel: grp
    set:
      structure.laminates.0:
        name: mat
        fibre: glass
        moulding: vacuum
        plies: [{reinforcement: chopped_mat, fibre_mass: 3}, {reinforcement: double_bias, fibre_mass: 3}]
    expect: {missing: {laminate_strength@it: [/structure/laminates/0/flexural_strength]}}
  - name: roving and mat in equal parts, 0.46 − 0.18 × 0.5
    vessel: grp
    set:
      structure.laminates.0: {name: mat, fibre: glass, moulding: open_simple, reinforcement: roving_and_mat, mat_share: 0.5, fibre_mass: 5}
    expect: {values: {psi@mat: [0.37, 0.00001]}}
  - name: bagged carbon, ψ = 0.99 × 0.6 − 0.08, σuf = 0.8 × 2.5 × 418.86 / (1 + 418.86 / 258.54)
    vessel: grp
    set:
      structure.laminates.0: {name: mat, fibre: carbon, moulding: vacuum, reinforcement: biaxial, fibre_mass: 3}
    expect:
      values: {psi@mat: [0.514, 0.00001], sigma_uf@mat: [319.73, 0.01], k5@mat: [0.7, 0], t_over_w@mat: [1.3435, 0.0001]}
      evidence: {laminate_strength@it: single-source}
  - name: aramid at ψ = 0.4, σuf = 2.5 × 278 / (1 + 278 / 100)
    vessel: grp
    set: {structure.laminates.0.fibre: aramid, structure.laminates.0.reinforcement: woven_roving, structure.laminates.0.fibre_content: 0.4}
    expect: {values: {sigma_uf@mat: [183.86, 0.01], t_over_w@mat: [1.9397, 0.0001]}}
  - name: tests give the lesser of 0.9 × 200 and 200 − 2 × 15
    vessel: grp
    set: {structure.laminates.0.tests: [{property: flexural_strength, mean: 200, standard_deviation: 15, samples: 5}]}
    expect: {values: {sigma_uf@mat: [170, 0.001]}}
  - name: four samples are too few
    vessel: grp
    set: {structure.laminates.0.tests: [{property: flexural_strength, mean: 200, standard_deviation: 1, samples: 4}]}
    expect: {checks: {laminate_strength@it: missing}}
  - name: a stated strength is used as it stands
    vessel: grp
    set: {structure.laminates.0.flexural_strength: 200}
    expect: {values: {sigma_d@mat: [100, 0.001]}}
  - name: a bulker of half the whole counts as 2 × 6 / 1.3, and no more if it is thicker
    vessel: grp_wall
    set: {structure.laminates.0.bulker_thickness: 30, structure.laminates.0.bulker_shear_strength: 4}
    expect: {values: {w_effective@mat: [9.2308, 0.0001]}}
  - name: a weak bulker counts for nothing
    vessel: grp_wall
    set: {structure.laminates.0.bulker_thickness: 7, structure.laminates.0.bulker_shear_strength: 2}
    expect: {values: {w_effective@mat: [6, 0]}}

  - name: a wash plate that is half open
    vessel: wall
    set: {structure.panels.0.zone: wash_plate, structure.panels.0.open_area: 50 %}
    expect: {checks: {wash_plate_openings@it: pass}}
  - name: one that is less open
    vessel: wall
    set: {structure.panels.0.zone: wash_plate, structure.panels.0.open_area: 0.45}
    expect: {checks: {wash_plate_openings@it: fail}}
  - name: one that does not say
    vessel: wall
    set: {structure.panels.0.zone: wash_plate}
    expect: {checks: {wash_plate_openings@it: missing}}

  - name: a stout sandwich passes; its outer skin needs 0.9 × 1.05
    vessel: cored
    expect:
      verdict: pass
      required: {outer_skin_mass@it: [0.945, 0.0001]}
      checks:
        {skins_alike@foam: pass, skins_not_unidirectional@foam: pass, outer_skin_strength@it: pass, inner_skin_strength@it: pass,
         sandwich_stiffness@it: pass, core_shear@it: pass, core_grade@it: pass, outer_skin_mass@it: pass, inner_skin_mass@it: pass}
  - name: a warning in the manual takes off a tenth
    vessel: cored
    set: {assess.iso-12215-5.puncture_warning: true}
    expect: {required: {outer_skin_mass@it: [0.8505, 0.0001]}}
  - name: a flimsy one fails
    vessel: cored
    set:
      {structure.laminates.1.fibre_mass: 0.4, structure.laminates.2.fibre_mass: 0.4,
       structure.sandwiches.0.core_thickness: 6, structure.sandwiches.0.core_density: 40}
    expect:
      checks:
        {outer_skin_strength@it: fail, inner_skin_strength@it: fail, sandwich_stiffness@it: fail, core_shear@it: fail,
         core_grade@it: fail, outer_skin_mass@it: fail, inner_skin_mass@it: fail}
  - name: no skins, and a density outside the table
    vessel: cored
    remove: [structure.sandwiches.0.outer_skin, structure.sandwiches.0.inner_skin]
    set: {structure.sandwiches.0.core_density: 300}
    expect:
      checks:
        {skins_alike@foam: missing, skins_not_unidirectional@foam: missing, outer_skin_strength@it: missing,
         inner_skin_strength@it: missing, sandwich_stiffness@it: missing, core_shear@it: missing, core_grade@it: missing,
         outer_skin_mass@it: missing, inner_skin_mass@it: missing}
  - name: a unidirectional inner skin needs Annex H
    vessel: cored
    set: {structure.laminates.2.reinforcement: unidirectional}
    expect: {checks: {skins_alike@foam: fail, skins_not_unidirectional@foam: fail}}
  - name: unequal moduli use EI; 2.4479 mm skins of 14000 and 12000 on 30 mm
    vessel: cored
    set: {structure.laminates.2.modulus: 12000}
    expect: {values: {EI_actual@foam: [16685308, 1]}, checks: {sandwich_stiffness@it: pass}}
  - name: a directional skin raises kSHC to 0.465; 0.465 × 35 × 600 / (1000 × 0.5 × 2)
    vessel: cored
    set:
      {structure.panels.0.zone: watertight_bulkhead, structure.panels.0.head: 5, structure.laminates.1.directional: true,
       structure.sandwiches.0.core: honeycomb, structure.sandwiches.0.core_shear_strength: 2}
    expect: {required: {core_shear@it: [9.765, 0.001]}}
  - name: a side panel that is mostly under water takes the bottom's least thickness
    vessel: boat
    set:
      {structure.panels.0.zone: side, structure.panels.0.bottom_fraction: 0.8, structure.panels.0.freeboard: 1,
       structure.panels.0.height_above_water: 0.05}
    expect: {required: {plating_minimum@it: [2.1823, 0.0005]}}
  - name: a wet transom's outer skin takes k4 = 1, so 0.9 × (0.9 + 0.15)
    vessel: cored
    set: {structure.panels.0.zone: transom, structure.panels.0.bottom_fraction: 1}
    expect: {required: {outer_skin_mass@it: [0.945, 0.0001]}}
  - name: a welded yield over the grade's unwelded 215 is refused
    vessel: wall
    set: {structure.materials: [{name: 5083 H32, welded_yield_strength: 250}]}
    expect: {error: a stated yield strength is over}
