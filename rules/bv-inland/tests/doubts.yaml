source: Each bound is worked out by hand from its rule, and tried one per cent inside it and one per cent past it.

vessels:
  bare:
    set:
      assess.bv-inland: {}
      hull: {length: 60, beam: 8, depth: 4}
      structure: {panels: [], stiffeners: [], pillars: [], brackets: []}

cases:
  - name: a member's own corrosion addition is the applicant's figure too
    vessel: bare
    set: {structure.panels: [{name: plate, corrosion_addition: 1}]}
    expect: {warnings: [applicant_limit]}
  - name: a block coefficient of 0.25, just inside
    vessel: bare
    set: {hull.draught: 1, masses.loaded_displacement: 121200}
    expect: {no_doubts: true}
  - name: a block coefficient of 0.25, just past
    vessel: bare
    set: {hull.draught: 1, masses.loaded_displacement: 118800}
    expect: {doubts: [craft_fullness_unlikely]}
  - name: a draught as great as the depth, just inside
    vessel: bare
    set: {hull.draught: 3.96}
    expect: {no_doubts: true}
  - name: a draught as great as the depth, just past
    vessel: bare
    set: {hull.draught: 4.04}
    expect: {doubts: [craft_draught_unlikely]}
  - name: waves of 0.2 m, just inside
    vessel: bare
    set: {assess.bv-inland.wave_height: 0.202}
    expect: {no_doubts: true}
  - name: waves of 0.2 m, just past
    vessel: bare
    set: {assess.bv-inland.wave_height: 0.198}
    expect: {doubts: [craft_waves_unlikely]}
  - name: an addition of 0.2 mm, just inside
    vessel: bare
    set: {assess.bv-inland.corrosion_addition: 0.202}
    expect: {no_doubts: true}
  - name: an addition of 0.2 mm, just past
    vessel: bare
    set: {assess.bv-inland.corrosion_addition: 0.198}
    expect: {doubts: [craft_corrosion_unlikely]}
  - name: a deck load of 1.5 kN/m², just inside
    vessel: bare
    set: {assess.bv-inland.deck_load: 1.515}
    expect: {no_doubts: true}
  - name: a deck load of 1.5 kN/m², just past
    vessel: bare
    set: {assess.bv-inland.deck_load: 1.485}
    expect: {doubts: [craft_deck_load_unlikely]}
  - name: a least pressure of 1 kN/m², just inside
    vessel: bare
    set: {assess.bv-inland.least_side_pressure: 1.01}
    expect: {no_doubts: true}
  - name: a least pressure of 1 kN/m², just past
    vessel: bare
    set: {assess.bv-inland.least_side_pressure: 0.99}
    expect: {doubts: [craft_side_pressure_unlikely]}
  - name: a cargo pressure of 1 kN/m², just inside
    vessel: bare
    set: {assess.bv-inland.cargo_pressure: 1.01}
    expect: {no_doubts: true}
  - name: a cargo pressure of 1 kN/m², just past
    vessel: bare
    set: {assess.bv-inland.cargo_pressure: 0.99}
    expect: {doubts: [craft_side_pressure_unlikely]}
  - name: a hold from 0.6 of the depth, just inside
    vessel: bare
    set: {assess.bv-inland.hold_bottom: 2.376}
    expect: {no_doubts: true}
  - name: a hold from 0.6 of the depth, just past
    vessel: bare
    set: {assess.bv-inland.hold_bottom: 2.424}
    expect: {doubts: [craft_hold_unlikely]}
  - name: a fiftieth of the cargo, just inside
    vessel: bare
    set: {assess.bv-inland.cargo_fraction: 0.0202}
    expect: {no_doubts: true}
  - name: a fiftieth of the cargo, just past
    vessel: bare
    set: {assess.bv-inland.cargo_fraction: 0.0198}
    expect: {doubts: [craft_cargo_unlikely]}
  - name: a moment of 49.05 × 60² / 8, just inside
    vessel: bare
    set: {masses.loaded_displacement: 300000, assess.bv-inland.uneven_loading_moment: -21850}
    expect: {no_doubts: true}
  - name: a moment of 49.05 × 60² / 8, just past
    vessel: bare
    set: {masses.loaded_displacement: 300000, assess.bv-inland.uneven_loading_moment: -22290}
    expect: {doubts: [craft_moment_unlikely]}
  - name: hung with a tenth of 49.05 kN/m, just inside
    vessel: bare
    set: {masses.loaded_displacement: 300000, assess.bv-inland.suspended_load: 4.954}
    expect: {no_doubts: true}
  - name: hung with a tenth of 49.05 kN/m, just past
    vessel: bare
    set: {masses.loaded_displacement: 300000, assess.bv-inland.suspended_load: 4.856}
    expect: {doubts: [craft_suspended_load_unlikely]}
  - name: a modulus of 3 × 24 × 0.007 × 2 m³, just inside
    vessel: bare
    set: {structure.panels: [{name: plate, thickness: 7}], structure.hull_girder.section_modulus: 997900}
    expect: {no_doubts: true}
  - name: a modulus of 3 × 24 × 0.007 × 2 m³, just past
    vessel: bare
    set: {structure.panels: [{name: plate, thickness: 7}], structure.hull_girder.section_modulus: 1018000}
    expect: {doubts: [girder_modulus_unlikely]}
  - name: a vessel that is fuller than a box of sea water is refused
    vessel: bare
    set: {hull.draught: 1, masses.loaded_displacement: 495000}
    expect: {error: more than the length}
  - name: one that is not quite is accepted
    vessel: bare
    set: {hull.draught: 1, masses.loaded_displacement: 489000}
    expect: {no_doubts: true}
  - name: members of a hull 4 m deep, just inside each bound
    vessel: bare
    set:
      structure.panels:
        - {name: high, z: 5.94}
        - {name: corroded, corrosion_addition: 0.202}
        - {name: loaded, deck_load: 1.515}
      structure.stiffeners:
        - {name: bulb, material: S235, span: 3000, profile: {shape: bulb, thickness: 6, web_height: 267.3}}
        - {name: tee, profile: {shape: tee, thickness: 6, web_height: 950.4}}
      structure.brackets:
        - {name: long knee, stiffener: bulb, arm_length: 1188}
        - {name: thick knee, stiffener: bulb, thickness: 29.7}
      structure.pillars:
        - {name: stubby, area: 40, inertia: 1000, length: 505}
        - {name: hollow, area: 25, inertia: 2995}
        - {name: idle, supported_area: 0.505}
    expect: {no_doubts: true}
  - name: members of a hull 4 m deep, just past each bound
    vessel: bare
    set:
      structure.panels:
        - {name: high, z: 6.06}
        - {name: corroded, corrosion_addition: 0.198}
        - {name: loaded, deck_load: 1.485}
      structure.stiffeners:
        - {name: bulb, material: S235, span: 3000, profile: {shape: bulb, thickness: 6, web_height: 272.7}}
        - {name: tee, profile: {shape: tee, thickness: 6, web_height: 969.6}}
      structure.brackets:
        - {name: long knee, stiffener: bulb, arm_length: 1212}
        - {name: thick knee, stiffener: bulb, thickness: 30.3}
      structure.pillars:
        - {name: stubby, area: 40, inertia: 1000, length: 495}
        - {name: hollow, area: 25, inertia: 3055}
        - {name: idle, supported_area: 0.495}
    expect:
      doubts:
        [member_height_unlikely@high, member_figure_unlikely@corroded, member_figure_unlikely@loaded,
         stiffener_slenderness_unlikely@bulb, stiffener_slenderness_unlikely@tee, bracket_size_unlikely@long knee,
         bracket_size_unlikely@thick knee, pillar_size_unlikely@stubby, pillar_size_unlikely@hollow,
         pillar_load_unlikely@idle]
