source: >-
  Independent calculation for boxes.

vessels:
  low_ferry:
    set:
      assess: {inland-stability: {criteria: passenger_vessel}}
      hull: {length: 30, beam: 10, depth: 1.07}
      propulsion: {speed: 5}
      crew_limit: 40
      water_density: 1000
      openings: []
      conditions.departure: {persons: 40, mass: 240000, vcg: 0.8, gm: 10.02, draught: 0.8, trim: 0, length_waterline: 30,
        beam_waterline: 10, windage_area: 30, windage_centre_height: 0.8, downflooding_angle: 30, gz: [[0, 0], [1, 0.175],
        [2, 0.35], [3, 0.525], [4, 0.671], [6, 0.839], [8, 0.932], [10, 0.99], [12, 1.028], [15, 1.052], [20, 1.038],
        [25, 0.993], [30, 0.933], [40, 0.779]], crowding_offset: 3}
      conditions.mid_voyage: {persons: 40, mass: 240000, vcg: 0.8, gm: 10.02, draught: 0.8, trim: 0, length_waterline: 30,
        beam_waterline: 10, windage_area: 30, windage_centre_height: 0.8, downflooding_angle: 30, gz: [[0, 0], [1, 0.175],
        [2, 0.35], [3, 0.525], [4, 0.671], [6, 0.839], [8, 0.932], [10, 0.99], [12, 1.028], [15, 1.052], [20, 1.038],
        [25, 0.993], [30, 0.933], [40, 0.779]], crowding_offset: 3}
      conditions.arrival: {persons: 40, mass: 240000, vcg: 0.8, gm: 10.02, draught: 0.8, trim: 0, length_waterline: 30,
        beam_waterline: 10, windage_area: 30, windage_centre_height: 0.8, downflooding_angle: 30, gz: [[0, 0], [1, 0.175],
        [2, 0.35], [3, 0.525], [4, 0.671], [6, 0.839], [8, 0.932], [10, 0.99], [12, 1.028], [15, 1.052], [20, 1.038],
        [25, 0.993], [30, 0.933], [40, 0.779]], crowding_offset: 3}
      conditions.unladen: {persons: 0, mass: 240000, vcg: 0.8, gm: 10.02, draught: 0.8, trim: 0, length_waterline: 30,
        beam_waterline: 10, windage_area: 30, windage_centre_height: 0.8, downflooding_angle: 30, gz: [[0, 0], [1, 0.175],
        [2, 0.35], [3, 0.525], [4, 0.671], [6, 0.839], [8, 0.932], [10, 0.99], [12, 1.028], [15, 1.052], [20, 1.038],
        [25, 0.993], [30, 0.933], [40, 0.779]]}

cases:
  - name: 0.27 m of freeboard
    vessel: low_ferry
    expect:
      verdict: fail
      values: {F_upright@departure: [0.27, 3.0e-05]}
      required: {passenger_upright_freeboard@departure: [0.3, 3.0e-05]}
      checks: {passenger_upright_freeboard@departure: fail, passenger_freeboard@departure: pass}
      no_doubts: true
  - name: 0.30 m
    vessel: low_ferry
    set: {hull.depth: 1.1}
    expect: {verdict: pass, checks: {passenger_upright_freeboard@departure: pass}}
  - name: an open hull needs 0.50 m
    vessel: low_ferry
    set: {hull.depth: 1.25, hull.decking: open}
    expect:
      required: {passenger_upright_freeboard@departure: [0.5, 5.0e-05]}
      checks: {passenger_upright_freeboard@departure: fail}
  - name: no depth
    vessel: low_ferry
    remove: [hull.depth]
    expect: {checks: {passenger_upright_freeboard@departure: missing}}
  - name: an opening 1 m up does not ask for the bulkhead deck
    vessel: ferry
    expect: {checks: {passenger_upright_clearance@vent: pass}, required: {passenger_upright_clearance@vent: [0.5, 5.0e-05]}}
  - name: one 0.45 m up does
    vessel: ferry
    set: {openings.0.z: 1.45, openings.0.y: 1}
    expect:
      verdict: incomplete
      checks: {passenger_upright_clearance@vent: missing}
      missing: {passenger_upright_clearance@vent: [/assess/inland-stability/bulkhead_deck]}
  - name: with a bulkhead deck
    vessel: ferry
    set: {openings.0.z: 1.45, openings.0.y: 1, assess.inland-stability.bulkhead_deck: true}
    expect: {verdict: pass, checks: {passenger_upright_clearance@vent: not_applicable}}
  - name: without one
    vessel: ferry
    set: {openings.0.z: 1.45, openings.0.y: 1, assess.inland-stability.bulkhead_deck: false}
    expect: {verdict: fail, checks: {passenger_upright_clearance@vent: fail}}
  - name: an opening that is stated lower than its z, too small
    vessel: ferry
    set: {openings.0.z: 1.51, openings.0.y: 1, assess.inland-stability.bulkhead_deck: false, openings.0.height: 0.4885}
    expect: {doubts: [opening_lower_than_placed@vent]}
  - name: an opening that is stated lower than its z, small
    vessel: ferry
    set: {openings.0.z: 1.51, openings.0.y: 1, assess.inland-stability.bulkhead_deck: false, openings.0.height: 0.4915}
    expect: {no_doubts: true}
