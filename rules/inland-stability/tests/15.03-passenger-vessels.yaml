source: >-
  Independent calculation from the formulas, for a box of 40 by 8 by 2.5 m at 1 m draught whose GZ
  rises by 0.05 m a degree
vessels:
  ferry:
    set:
      assess: {inland-stability: {criteria: passenger_vessel}}
      hull: {length: 40, beam: 8, depth: 2.5}
      propulsion.speed: 10
      crew_limit: 200
      water_density: 1000
      openings: [{name: vent, x: 20, y: 3, z: 2}]
      conditions.departure: {persons: 200, crowding_offset: 3,
          mass: 320000, vcg: 2.5, gm: 2.9, draught: 1, trim: 0, length_waterline: 40, beam_waterline: 8,
          windage_area: 100, windage_centre_height: 1.5, downflooding_angle: 35,
          gz: [[0, 0], [20, 1], [40, 0.5], [60, -0.5]]}
      conditions.mid_voyage: {persons: 200, crowding_offset: 3,
          mass: 320000, vcg: 2.5, gm: 2.9, draught: 1, trim: 0, length_waterline: 40, beam_waterline: 8,
          windage_area: 100, windage_centre_height: 1.5, downflooding_angle: 35,
          gz: [[0, 0], [20, 1], [40, 0.5], [60, -0.5]]}
      conditions.arrival: {persons: 200, crowding_offset: 3,
          mass: 320000, vcg: 2.5, gm: 2.9, draught: 1, trim: 0, length_waterline: 40, beam_waterline: 8,
          windage_area: 100, windage_centre_height: 1.5, downflooding_angle: 35,
          gz: [[0, 0], [20, 1], [40, 0.5], [60, -0.5]]}
      conditions.unladen: {persons: 0,
          mass: 320000, vcg: 2.5, gm: 2.9, draught: 1, trim: 0, length_waterline: 40, beam_waterline: 8,
          windage_area: 100, windage_centre_height: 1.5, downflooding_angle: 35,
          gz: [[0, 0], [20, 1], [40, 0.5], [60, -0.5]]}
  ferry_with_tanks:
    vessel: ferry
    set:
      tanks:
        - {name: diesel, kind: fuel, capacity: 2, density: 850, length: 2, breadth: 1}
        - {name: sewage, kind: black_water, capacity: 2, density: 1000, length: 2, breadth: 1}
      conditions.departure.fills: {fuel: 98, sewage: 10}
      conditions.arrival.fills: {fuel: 98, sewage: 98}
cases:
  - name: crowding, wind and turning
    vessel: ferry
    expect:
      verdict: pass
      values:
        M_p@departure: [441.45, 0.000001]
        M_w@departure: [50, 0.000001]
        M_dr@departure: [190.5502, 0.0001]
        phi_crowding_wind@departure: [3.1311, 0.0002]
        phi_crowding_turn@departure: [4.0265, 0.0002]
        phi_all@departure: [4.3451, 0.0002]
        F_residual@departure: [1.1926, 0.0002]
        h_residual@vent: [0.7698, 0.0002]
        A_e@departure: [0.174533, 0.000001]
      required: {passenger_area@departure: [0.045, 0.000001], passenger_peak_angle@departure: [7.0265, 0.0002]}
      checks:
        passenger_conditions@departure: pass
        passenger_conditions@unladen: pass
        passenger_crowding_wind@departure: pass
        passenger_crowding_turn@departure: pass
        passenger_peak_angle@departure: pass
        passenger_downflooding@departure: pass
        passenger_lever@departure: pass
        passenger_gm@departure: pass
        passenger_area@departure: pass
        passenger_freeboard@departure: pass
        passenger_clearance@vent: pass
  - name: a tender vessel
    vessel: ferry
    set:
      conditions.departure.gz: [[0, 0], [18, 0.195], [40, 0]]
      conditions.departure.gm: 0.14
      conditions.departure.downflooding_angle: 20
    expect:
      checks:
        passenger_crowding_wind@departure: fail
        passenger_crowding_turn@departure: fail
        passenger_peak_angle@departure: fail
        passenger_downflooding@departure: fail
        passenger_lever@departure: fail
        passenger_gm@departure: fail
        passenger_area@departure: fail
  - name: early downflooding cuts the lever and the area short
    vessel: ferry
    set: {conditions.departure.downflooding_angle: 10}
    expect:
      values: {GZ_usable@departure: [0.5, 0.000001], A_e@departure: [0.043633, 0.000001]}
      required: {passenger_area@departure: [0.05, 0.000001]}
      checks: {passenger_area@departure: fail}
  - name: a low deck and a low vent
    vessel: ferry
    set: {hull.depth: 1.5, openings.0.z: 1.32}
    expect: {checks: {passenger_freeboard@departure: fail, passenger_clearance@vent: fail}}
  - name: no curve and no GM
    vessel: ferry
    remove: [conditions.departure.gz, conditions.departure.gm]
    expect:
      verdict: incomplete
      checks:
        passenger_crowding_wind@departure: missing
        passenger_crowding_turn@departure: missing
        passenger_peak_angle@departure: missing
        passenger_downflooding@departure: missing
        passenger_lever@departure: missing
        passenger_gm@departure: missing
        passenger_area@departure: missing
        passenger_freeboard@departure: missing
        passenger_clearance@vent: missing
  - name: a standard condition is absent, and another carries too few
    vessel: ferry
    remove: [conditions.mid_voyage]
    set: {conditions.arrival.persons: 150}
    expect: {checks: {passenger_conditions@mid_voyage: missing, passenger_conditions@arrival: fail}}
  - name: the tanks must be at the standard fills
    vessel: ferry_with_tanks
    expect:
      checks:
        passenger_conditions@departure: pass
        passenger_conditions@arrival: fail
        passenger_conditions@unladen: missing
  - name: the short method for a cabin vessel
    vessel: ferry
    remove: [conditions.departure.crowding_offset]
    set: {assess.inland-stability.short_method: cabin}
    expect:
      values: {P@departure: [22500, 0.000001], y_P@departure: [4.0, 0.000001], P@arrival: [15000, 0.000001]}
  - name: free deck fills from the side, 3.75 persons to the m²
    vessel: ferry
    remove: [conditions.departure.crowding_offset]
    set: {deck_areas: [{name: deck, length: 20, breadth: 8, y: 0, fixed_seats: false}]}
    expect:
      values: {y_P@departure: [2.666667, 0.000001]}
  - name: seats to port hold 80 persons at 3.5 m, and the other 120 stand at 2.2 m
    vessel: ferry
    remove: [conditions.departure.crowding_offset]
    set:
      deck_areas:
        - {name: seats, length: 30, breadth: 1, y: -3.5, fixed_seats: true}
        - {name: deck, length: 20, breadth: 6, y: 0, fixed_seats: false}
    expect:
      values: {y_P@departure: [2.72, 0.000001]}
  - name: a deck too small for the crowd
    vessel: ferry
    remove: [conditions.departure.crowding_offset]
    set: {deck_areas: [{name: deck, length: 5, breadth: 8, y: 0, fixed_seats: false}]}
    expect:
      checks: {passenger_crowding_wind@departure: missing}
      missing: {passenger_crowding_wind@departure: [/deck_areas]}
  - name: persons count 1 m above their deck
    vessel: ferry
    set:
      deck_areas: [{name: deck, length: 20, breadth: 8, y: 0, z: 2.5, fixed_seats: false}]
      weights: [{name: passengers, kind: crew, mass: 15000, z: 2.5, conditions: all}]
    expect: {warnings: [crowd_too_low]}
  - name: passengers who stay on the centreline are no crowding test
    vessel: ferry
    set: {conditions.arrival.crowding_offset: 0}
    expect: {checks: {passenger_conditions@arrival: fail}}
  - name: a windage lever serves for the centre's height, 0.25 × 100 × 3
    vessel: ferry
    remove: [conditions.departure.windage_centre_height]
    set: {conditions.departure.windage_lever: 3}
    expect: {verdict: pass, values: {M_w@departure: [75, 0.000001]}}
  - name: no criteria chosen
    vessel: ferry
    set: {assess.inland-stability: {}}
    expect:
      verdict: incomplete
      checks: {passenger_gm@departure: missing, pontoon_gm@departure: missing, equipment_clearance@vent: missing}
