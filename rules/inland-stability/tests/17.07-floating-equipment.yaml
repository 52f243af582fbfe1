source: >-
  Independent calculation from the formulas, for a box of 40 by 8 by 2.5 m at 1 m draught whose GZ
  rises by 0.05 m a degree
vessels:
  crane:
    set:
      assess: {inland-stability: {criteria: floating_equipment, wind_shape: solid, bottom_edge_height: 0}}
      hull: {length: 40, beam: 8, depth: 2.5}
      water_density: 1000
      openings: [{name: door, x: 20, y: -3, z: 2}]
      conditions.lifting: {persons: 4, crowding_offset: 3, working_moment: 100,
          mass: 320000, vcg: 2.5, gm: 2.9, draught: 1, trim: 0, length_waterline: 40, beam_waterline: 8,
          windage_area: 100, windage_centre_height: 1.5, downflooding_angle: 35,
          gz: [[0, 0], [20, 1], [40, 0.5], [60, -0.5]]}
  crane_by_gm:
    vessel: crane
    remove: [conditions.lifting.gz]
    set: {assess.inland-stability.sides: vertical, conditions.lifting.tcg: 0}
cases:
  - name: all moments together
    vessel: crane
    expect:
      verdict: pass
      values:
        M_w@lifting: [80, 0.000001]
        phi_all@lifting: [1.2030, 0.0002]
        F_residual@lifting: [1.4157, 0.0002]
        T_bottom@lifting: [0.9158, 0.0002]
        h_residual@door: [0.9368, 0.0002]
      required: {equipment_clearance@door: [0.4, 0.000001]}
      checks:
        equipment_heel_and_trim@lifting: pass
        equipment_bottom@lifting: pass
        equipment_freeboard@lifting: pass
        equipment_clearance@door: pass
  - name: a lattice, and a weathertight door
    vessel: crane
    set: {assess.inland-stability.wind_shape: lattice, openings.0.weathertight: true}
    expect:
      values: {M_w@lifting: [60, 0.000001]}
      required: {equipment_clearance@door: [0.3, 0.000001]}
  - name: a lift that heels it 15°
    vessel: crane
    set: {conditions.lifting.working_moment: 2266, hull.depth: 2.3}
    expect:
      checks:
        equipment_heel_and_trim@lifting: fail
        equipment_bottom@lifting: fail
        equipment_freeboard@lifting: fail
        equipment_clearance@door: fail
  - name: trim counts with the heel, and lowers one end
    vessel: crane
    set: {conditions.lifting.working_moment: 1400, conditions.lifting.trim: -0.7}
    expect:
      values: {phi_trim@lifting: [1.0026, 0.0001], T_trim@lifting: [0.35, 0.000001]}
      checks: {equipment_heel_and_trim@lifting: fail}
  - name: an arm that GZ never reaches fails
    vessel: crane
    set: {conditions.lifting.working_moment: 5000}
    expect: {verdict: fail, checks: {equipment_heel_and_trim@lifting: fail}}
  - name: the working moment is not given
    vessel: crane
    remove: [conditions.lifting.working_moment]
    expect:
      missing: {equipment_heel_and_trim@lifting: [/conditions/lifting/working_moment]}
      checks:
        equipment_heel_and_trim@lifting: missing
        equipment_bottom@lifting: missing
        equipment_freeboard@lifting: missing
        equipment_clearance@door: missing
  - name: the righting moment from GM alone
    vessel: crane_by_gm
    expect:
      verdict: pass
      values: {phi_all@lifting: [1.1659, 0.0002]}
  - name: with sloping sides GM serves only to 5°
    vessel: crane_by_gm
    set: {assess.inland-stability.sides: sloping, conditions.lifting.working_moment: 900}
    expect: {verdict: incomplete, checks: {equipment_heel_and_trim@lifting: missing}}
