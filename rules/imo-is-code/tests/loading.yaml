source: Independent calculation from the formulas.

cases:
  - name: ISO 12217's conditions take their mass from the stated masses
    set:
      hull.length: 10
      crew_limit: 4
      masses:
        empty_craft: 3000
        standard_equipment: 200
        load: {fuel: 300, provisions: 100, life_raft: 40}
        used_by_arrival: 350
        minimum_operating_stores: 60
      conditions:
        maximum_load: {windage_area: 10, windage_lever: 1}
        loaded_arrival: {windage_area: 10, windage_lever: 1}
        minimum_operating: {windage_area: 10, windage_lever: 1}
    expect:
      values:
        m@maximum_load: [3940, 1.0e-09]
        m@loaded_arrival: [3590, 1.0e-09]
        m@minimum_operating: [3450, 1.0e-09]
        l_w1@loaded_arrival: [0.143109, 1.0e-06]
  - name: figures that agree raise no doubt
    vessel: ship
    set: {openings: [{name: vent, y: 1, z: 6}]}
    expect:
      no_warnings: [gm_contradicts_curve, opening_floods_sooner, liquid_without_free_surface]
  - name: a GM of 2.5 m with a curve that starts at 1 m
    vessel: ship
    set: {conditions.departure.gm: 2.5}
    expect:
      warnings: [gm_contradicts_curve]
  - name: a vent that goes under at atan(0.8 / 4), with 55° declared
    vessel: ship
    set: {openings: [{name: vent, y: -4, z: 3.8}]}
    expect:
      warnings: [opening_floods_sooner]
  - name: fuel listed as a weight
    vessel: ship
    set: {tanks: [], weights: [{name: diesel, kind: fuel, mass: 20000, conditions: all}]}
    expect:
      warnings: [liquid_without_free_surface]
  - name: fills with no tanks leave the free surface unknown
    vessel: ship
    set: {conditions.departure.fills: {fuel: 50}}
    expect:
      verdict: incomplete
      missing: {area_to_30@departure: [/tanks]}
