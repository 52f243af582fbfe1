source: Each bound is worked out by hand from its rule, and tried one per cent inside it and one per cent past it.

vessels:
  bare:
    set: {assess.abs-hsnc: {scope: structure}, hull: {type: monohull, length: 20}, structure: {panels: [], stiffeners: []}}

cases:
  - name: a block coefficient of 0.25, just inside
    vessel: bare
    set: {hull.length_waterline: 18, hull.beam_waterline: 4, hull.draught: 1, masses.loaded_displacement: 18630}
    expect: {no_doubts: true}
  - name: a block coefficient of 0.25, just past
    vessel: bare
    set: {hull.length_waterline: 18, hull.beam_waterline: 4, hull.draught: 1, masses.loaded_displacement: 18270}
    expect: {doubts: [craft_fullness_unlikely]}
  - name: one of 1.05, just inside
    vessel: bare
    set: {hull.length_waterline: 18, hull.beam_waterline: 4, hull.draught: 1, masses.loaded_displacement: 76720}
    expect: {no_doubts: true}
  - name: one of 1.05, just past
    vessel: bare
    set: {hull.length_waterline: 18, hull.beam_waterline: 4, hull.draught: 1, masses.loaded_displacement: 78260}
    expect: {doubts: [craft_fullness_unlikely]}
  - name: a waterline of 0.45 of the length, just inside
    vessel: bare
    set: {hull.length_waterline: 9.09}
    expect: {no_doubts: true}
  - name: a waterline of 0.45 of the length, just past
    vessel: bare
    set: {hull.length_waterline: 8.91}
    expect: {doubts: [craft_waterline_unlikely]}
  - name: one of 1.1, just inside
    vessel: bare
    set: {hull.length_waterline: 21.78}
    expect: {no_doubts: true}
  - name: one of 1.1, just past
    vessel: bare
    set: {hull.length_waterline: 22.22}
    expect: {doubts: [craft_waterline_unlikely]}
  - name: a waterline breadth of 1.1 of the beam, just inside
    vessel: bare
    set: {hull.beam: 5, hull.beam_waterline: 5.445}
    expect: {no_doubts: true}
  - name: a waterline breadth of 1.1 of the beam, just past
    vessel: bare
    set: {hull.beam: 5, hull.beam_waterline: 5.555}
    expect: {doubts: [craft_waterline_beam_unlikely]}
  - name: hulls that touch, just inside
    vessel: bare
    set:
      {hull.type: catamaran, structure.panels: [{name: tunnel, zone: wet_deck}], hull.beam_waterline: 4,
       hull.beam_between_centres: 2.02}
    expect: {no_doubts: true}
  - name: hulls that touch, just past
    vessel: bare
    set:
      {hull.type: catamaran, structure.panels: [{name: tunnel, zone: wet_deck}], hull.beam_waterline: 4,
       hull.beam_between_centres: 1.98}
    expect: {doubts: [craft_hull_spacing_unlikely]}
  - name: a draught as great as the depth, just inside
    vessel: bare
    set: {hull.depth: 2, hull.draught: 1.98}
    expect: {no_doubts: true}
  - name: a draught as great as the depth, just past
    vessel: bare
    set: {hull.depth: 2, hull.draught: 2.02}
    expect: {doubts: [craft_draught_unlikely]}
  - name: a deadrise 8° from the hull's, just inside
    vessel: bare
    set: {hull.deadrise: 12, assess.abs-hsnc.deadrise_at_lcg: 19.8}
    expect: {no_doubts: true}
  - name: a deadrise 8° from the hull's, just past
    vessel: bare
    set: {hull.deadrise: 12, assess.abs-hsnc.deadrise_at_lcg: 20.2}
    expect: {doubts: [craft_deadrise_contradicted]}
  - name: a deadrise of 55°, just inside
    vessel: bare
    set: {assess.abs-hsnc.deadrise_at_lcg: 54.45}
    expect: {no_doubts: true}
  - name: a deadrise of 55°, just past
    vessel: bare
    set: {assess.abs-hsnc.deadrise_at_lcg: 55.55}
    expect: {doubts: [craft_deadrise_contradicted]}
  - name: a running trim of 1°, just inside
    vessel: bare
    set: {assess.abs-hsnc.running_trim: 1.01}
    expect: {no_doubts: true}
  - name: a running trim of 1°, just past
    vessel: bare
    set: {assess.abs-hsnc.running_trim: 0.99}
    expect: {doubts: [craft_trim_unlikely]}
  - name: waves of 0.5 m, just inside
    vessel: bare
    set: {assess.abs-hsnc.wave_height: 0.505}
    expect: {no_doubts: true}
  - name: waves of 0.5 m, just past
    vessel: bare
    set: {assess.abs-hsnc.wave_height: 0.495}
    expect: {doubts: [craft_waves_unlikely]}
  - name: a survival wave as low as that in operation, just inside
    vessel: bare
    set: {assess.abs-hsnc.wave_height: 2.5, assess.abs-hsnc.survival_wave_height: 2.525}
    expect: {no_doubts: true}
  - name: a survival wave as low as that in operation, just past
    vessel: bare
    set: {assess.abs-hsnc.wave_height: 2.5, assess.abs-hsnc.survival_wave_height: 2.475}
    expect: {doubts: [craft_waves_unlikely]}
  - name: a bending stress of 3 N/mm², just inside
    vessel: bare
    set:
      {hull.type: catamaran, structure.panels: [{name: tunnel, zone: wet_deck}],
       assess.abs-hsnc.cross_deck_bending_stress: 3.03}
    expect: {no_doubts: true}
  - name: a bending stress of 3 N/mm², just past
    vessel: bare
    set:
      {hull.type: catamaran, structure.panels: [{name: tunnel, zone: wet_deck}],
       assess.abs-hsnc.cross_deck_bending_stress: 2.97}
    expect: {doubts: [cross_deck_stress_unlikely]}
  - name: a combined one of 3, just inside
    vessel: bare
    set:
      {hull.type: catamaran, structure.panels: [{name: tunnel, zone: wet_deck}],
       assess.abs-hsnc.cross_deck_combined_stress: 3.03}
    expect: {no_doubts: true}
  - name: a combined one of 3, just past
    vessel: bare
    set:
      {hull.type: catamaran, structure.panels: [{name: tunnel, zone: wet_deck}],
       assess.abs-hsnc.cross_deck_combined_stress: 2.97}
    expect: {doubts: [cross_deck_stress_unlikely]}
  - name: a shear stress of 1.5, just inside
    vessel: bare
    set:
      {hull.type: catamaran, structure.panels: [{name: tunnel, zone: wet_deck}],
       assess.abs-hsnc.cross_deck_shear_stress: 1.515}
    expect: {no_doubts: true}
  - name: a shear stress of 1.5, just past
    vessel: bare
    set:
      {hull.type: catamaran, structure.panels: [{name: tunnel, zone: wet_deck}],
       assess.abs-hsnc.cross_deck_shear_stress: 1.485}
    expect: {doubts: [cross_deck_stress_unlikely]}
  - name: a section of 0.8 of the depth, just inside
    vessel: bare
    set: {hull.depth: 3, structure.hull_girder.to_keel: 1, structure.hull_girder.to_deck: 1.414}
    expect: {no_doubts: true}
  - name: a section of 0.8 of the depth, just past
    vessel: bare
    set: {hull.depth: 3, structure.hull_girder.to_keel: 1, structure.hull_girder.to_deck: 1.386}
    expect: {doubts: [girder_depth_unlikely]}
  - name: one of 2.5 times the depth, just inside
    vessel: bare
    set: {hull.depth: 3, structure.hull_girder.to_keel: 1, structure.hull_girder.to_deck: 6.435}
    expect: {no_doubts: true}
  - name: one of 2.5 times the depth, just past
    vessel: bare
    set: {hull.depth: 3, structure.hull_girder.to_keel: 1, structure.hull_girder.to_deck: 6.565}
    expect: {doubts: [girder_depth_unlikely]}
  - name: an inertia of 3 × 16 × 0.008 × 1.5² m⁴, just inside
    vessel: bare
    set:
      {hull.beam: 5, hull.depth: 3, structure.panels: [{name: plate, thickness: 8}], structure.hull_girder.to_keel: 1.4,
       structure.hull_girder.to_deck: 1.5, structure.hull_girder.inertia: 0.8554}
    expect: {no_doubts: true}
  - name: an inertia of 3 × 16 × 0.008 × 1.5² m⁴, just past
    vessel: bare
    set:
      {hull.beam: 5, hull.depth: 3, structure.panels: [{name: plate, thickness: 8}], structure.hull_girder.to_keel: 1.4,
       structure.hull_girder.to_deck: 1.5, structure.hull_girder.inertia: 0.8726}
    expect: {doubts: [girder_inertia_unlikely]}
  - name: four times that, in a section twice as deep, just inside
    vessel: bare
    set:
      {hull.beam: 5, hull.depth: 3, structure.panels: [{name: plate, thickness: 8}], structure.hull_girder.to_keel: 3,
       structure.hull_girder.to_deck: 3, structure.hull_girder.inertia: 3.421}
    expect: {no_doubts: true}
  - name: four times that, in a section twice as deep, just past
    vessel: bare
    set:
      {hull.beam: 5, hull.depth: 3, structure.panels: [{name: plate, thickness: 8}], structure.hull_girder.to_keel: 3,
       structure.hull_girder.to_deck: 3, structure.hull_girder.inertia: 3.491}
    expect: {doubts: [girder_inertia_unlikely]}
  - name: a catamaran is as broad as its hulls and their spacing
    vessel: bare
    set:
      {hull.type: catamaran, structure.panels: [{name: tunnel, zone: wet_deck}], hull.beam_waterline: 4,
       hull.beam_between_centres: 5}
    expect: {values: {B_girder: [7, 0]}}
  - name: a catamaran with no wet deck listed
    vessel: bare
    set: {hull.type: catamaran}
    expect: {doubts: [wet_deck_not_listed]}
  - name: members of a hull 2 m deep, just inside each bound
    vessel: bare
    set:
      hull.depth: 2
      structure.panels:
        - {name: high side, zone: side, z: 2.97}
        - {name: high tunnel, zone: wet_deck, height_above_water: 1.98}
      structure.stiffeners: [{name: web, role: web_frame, notch_depth: 15.15}]
      structure.materials:
        - {name: 5083 H116, welded_shear_yield_strength: 122.9}
        - {name: 5083 H321, shear_yield_strength: 87.74}
    expect: {no_doubts: true}
  - name: members of a hull 2 m deep, just past each bound
    vessel: bare
    set:
      hull.depth: 2
      structure.panels:
        - {name: high side, zone: side, z: 3.03}
        - {name: high tunnel, zone: wet_deck, height_above_water: 2.02}
      structure.stiffeners: [{name: web, role: web_frame, notch_depth: 14.85}]
      structure.materials:
        - {name: 5083 H116, welded_shear_yield_strength: 125.3}
        - {name: 5083 H321, shear_yield_strength: 86.01}
    expect:
      doubts:
        [member_height_unlikely@high side, member_height_unlikely@high tunnel, stiffener_notch_unlikely@web,
         material_shear_unlikely@5083 H116, material_shear_unlikely@5083 H321]
