source: >-
  Independent calculation from the formulas, for a box of 40 by 8 by 2.5 m.

vessels:
  dredger:
    set:
      assess.inland-stability: {criteria: floating_equipment, wind_shape: solid, bottom_edge_height: 0}
      hull: {decking: fully_enclosed, geometry: {offsets: [{x: 0, y: 0, z: 0}, {x: 0, y: 4, z: 0}, {x: 0, y: 4, z: 2.5},
        {x: 40, y: 0, z: 0}, {x: 40, y: 4, z: 0}, {x: 40, y: 4, z: 2.5}], decked: true}}
      water_density: 1000
      openings: []
      windage: []
      tanks: []
      weights: [{name: all, kind: empty_craft, mass: 320000, x: 20, y: 0, z: 2.5}]
      conditions.it: {persons: 0, working_moment: 1300}

cases:
  - name: self-propelled equipment also turns
    vessel: crane
    set: {propulsion.speed: 10}
    expect:
      values: {M_dr@lifting: [190.55, 0.02], phi_all@lifting: [2.41704, 0.0002]}
      required: {equipment_heel_and_trim@lifting: [10, 0.001]}
  - name: but not while it works at anchor
    vessel: crane
    set: {propulsion.speed: 10, conditions.lifting.turning_moment: 0}
    expect: {values: {phi_all@lifting: [1.20304, 0.0001]}}
  - name: engines and no speed
    vessel: crane
    set: {propulsion.type: inboard}
    expect: {verdict: incomplete, missing: {equipment_heel_and_trim@lifting: [/propulsion/speed]}}
  - name: the bottom's edge, great
    vessel: crane
    set: {assess.inland-stability.bottom_edge_height: 2.493}
    expect: {no_doubts: true}
  - name: the bottom's edge, too great
    vessel: crane
    set: {assess.inland-stability.bottom_edge_height: 2.507}
    expect: {doubts: [bottom_edge_above_the_deck]}
  - name: GM alone with vertical sides, at 9.8°
    vessel: crane_by_gm
    set: {assess.inland-stability.sides: vertical, conditions.lifting.working_moment: 1490.72}
    expect: {values: {phi_all@lifting: [9.8, 0.005]}}
  - name: GM alone with vertical sides, at 10.2°
    vessel: crane_by_gm
    set: {assess.inland-stability.sides: vertical, conditions.lifting.working_moment: 1554.52}
    expect: {checks: {equipment_freeboard@lifting: missing}}
  - name: GM alone with sloping sides, at 4.9°
    vessel: crane_by_gm
    set: {assess.inland-stability.sides: sloping, conditions.lifting.working_moment: 703.84}
    expect: {values: {phi_all@lifting: [4.9, 0.005]}}
  - name: GM alone with sloping sides, at 5.1°
    vessel: crane_by_gm
    set: {assess.inland-stability.sides: sloping, conditions.lifting.working_moment: 736.11}
    expect: {checks: {equipment_freeboard@lifting: missing}}
  - name: a dredger from its shape
    vessel: dredger
    expect: {verdict: pass, no_doubts: true}
  - name: an empty tank that would fail it when slack
    vessel: dredger
    set:
      tanks:
        - {name: ballast, kind: water_ballast, capacity: 30, density: 1000, length: 10, breadth: 8, x: 20, y: 0, z: 0.6, fill: 0}
    expect: {doubts: [slack_tanks_not_tried@it]}
  - name: tanks that would sink it when full
    vessel: dredger
    set:
      tanks:
        - {name: ballast, kind: water_ballast, capacity: 400, density: 1000, length: 40, breadth: 5, x: 20, y: 0, z: 1.2, fill: 0}
      conditions.it.working_moment: 300
    expect: {checks: {full_tanks_not_tried@it: missing}}
  - name: ballast without which it fails, at no less than 10.5 %
    vessel: dredger
    set:
      weights.0.z: 4.6
      conditions.it.working_moment: 720
      tanks:
        - {name: ballast, kind: water_ballast, capacity: 100, density: 1000, length: 40, breadth: 2, x: 20, y: 0, z: 0.6, fill: 100}
      conditions.light: {persons: 0, working_moment: 0, fills: {ballast: 10.5}}
    expect: {doubts: [empty_tanks_not_tried@it]}
  - name: ballast without which it fails, at no less than 10 %
    vessel: dredger
    set:
      weights.0.z: 4.6
      conditions.it.working_moment: 720
      tanks:
        - {name: ballast, kind: water_ballast, capacity: 100, density: 1000, length: 40, breadth: 2, x: 20, y: 0, z: 0.6, fill: 100}
      conditions.light: {persons: 0, working_moment: 0, fills: {ballast: 10}}
    expect: {no_doubts: true}
  - name: a trim that the weights do not give
    vessel: dredger
    set: {weights.0.x: 18, conditions.it.working_moment: 1730, conditions.it.trim: 0}
    expect: {checks: {declared_trim_contradicted@it: missing}}
  - name: freeboards that the shape does not give
    vessel: dredger
    set:
      weights.0.mass: 640000
      weights.0.z: 1.5
      conditions.it.working_moment: 1650
      conditions.it.freeboard: [[0, 1.5], [20, 0]]
    expect: {checks: {declared_freeboard_curve_contradicted@it: missing}}
  - name: a block coefficient that lessens the turn
    vessel: dredger
    set: {propulsion.speed: 20, conditions.it.working_moment: 1100, conditions.it.block_coefficient: 0.92}
    expect: {checks: {declared_block_coefficient_contradicted@it: missing}}
  - name: a waterline beam that does
    vessel: dredger
    set: {propulsion.speed: 20, conditions.it.working_moment: 1100, conditions.it.beam_waterline: 8.7}
    expect: {checks: {declared_waterline_beam_contradicted@it: missing}}
  - name: a waterline length that does
    vessel: dredger
    set: {propulsion.speed: 20, conditions.it.working_moment: 1100, conditions.it.length_waterline: 43.5}
    expect: {checks: {declared_waterline_length_contradicted@it: missing}}
  - name: a draught that does
    vessel: dredger
    set: {propulsion.speed: 20, conditions.it.working_moment: 1100, conditions.it.draught: 1.3}
    expect: {checks: {declared_draught_contradicted@it: missing}}
