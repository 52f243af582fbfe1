source: >-
  On the triangular curve of stability.yaml. Each bound is worked out from the size of the craft, apart from the
  rules, and is tried 0.3 % to either side.

cases:
  - name: the design wind, too small
    vessel: triangle
    set: {assess.abs-hsnc.wind_speed: 19.94}
    expect: {doubts: [design_wind_too_light], warnings: [applicant_limit]}
  - name: the design wind, small
    vessel: triangle
    set: {assess.abs-hsnc.wind_speed: 20.06}
    expect: {warnings: [applicant_limit], no_doubts: true}
  - name: the turning radius, too small
    vessel: triangle
    set: {assess.abs-hsnc.turning_radius: 5.982}
    expect: {doubts: [turning_radius_at_odds_with_length]}
  - name: the turning radius, small
    vessel: triangle
    set: {assess.abs-hsnc.turning_radius: 6.018}
    expect: {no_doubts: true}
  - name: the turning radius, great
    vessel: triangle
    set: {assess.abs-hsnc.turning_radius: 1196}
    expect: {no_doubts: true}
  - name: the turning radius, too great
    vessel: triangle
    set: {assess.abs-hsnc.turning_radius: 1204}
    expect: {doubts: [turning_radius_at_odds_with_length]}
  - name: the speed in the turn, too small
    vessel: triangle
    set: {propulsion.speed: 40, assess.abs-hsnc.turning_speed: 11.96}
    expect: {doubts: [turning_speed_too_low]}
  - name: the speed in the turn, small
    vessel: triangle
    set: {propulsion.speed: 40, assess.abs-hsnc.turning_speed: 12.04}
    expect: {no_doubts: true}
  - name: with no top speed, too small
    vessel: triangle
    remove: [propulsion]
    set: {assess.abs-hsnc.turning_speed: 4.459}
    expect: {doubts: [turning_speed_too_low]}
  - name: with no top speed, small
    vessel: triangle
    remove: [propulsion]
    set: {assess.abs-hsnc.turning_speed: 4.486}
    expect: {no_doubts: true}
  - name: a craft that floods before it has the energy
    vessel: triangle
    set: {conditions.it.downflooding_angle: 25}
    expect: {verdict: incomplete, doubts: [energy_needs_a_flooded_craft@it]}
  - name: the declaration on the openings, made
    vessel: triangle
    set: {declarations.openings_identified: true}
    expect: {checks: {openings_all_identified: pass}}
  - name: the declaration on the openings, denied
    vessel: triangle
    set: {declarations.openings_identified: false}
    expect: {checks: {openings_all_identified: fail}}
  - name: the declaration on the openings, not asked for
    vessel: triangle
    set: {declarations.openings_identified: null}
    expect: {checks: {openings_all_identified: not_applicable}}
  - name: the limits, and the areas by the midpoint rule
    vessel: triangle
    expect:
      values: {A_1_wind@it: [35.7096, 0.004], A_1_turn@it: [35.5357, 0.004], A_2_turn@it: [7.7734, 0.0008]}
      required:
        wind_heel@it: [10, 0.001]
        turn_heel@it: [10, 0.001]
        wind_lever@it: [0.6, 6.0e-05]
        turn_lever@it: [0.6, 6.0e-05]
        wind_energy@it: [10.825, 0.001]
        turn_energy@it: [16, 0.002]
