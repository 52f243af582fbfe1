source: >-
  Each figure of the clauses at work, on invented boats. Expected values are independent calculations
  from the clauses' formulas.

cases:
  - name: the height of category A at 6.8 m
    vessel: rigged
    set: {design_category: A, hull.length: 6.8}
    expect: {values: {h_basic: [0.5, 0.0001]}}
  - name: the height of category A at 16.2 m
    vessel: rigged
    set: {design_category: A, hull.length: 16.2}
    expect: {values: {h_basic: [0.952941, 0.0002]}}
  - name: the height of category A at 26 m
    vessel: rigged
    set: {design_category: A, hull.length: 26}
    expect: {values: {h_basic: [1.41, 0.0003]}}
  - name: the height of category B at 5.4 m
    vessel: rigged
    set: {design_category: B, hull.length: 5.4}
    expect: {values: {h_basic: [0.4, 8.0e-05]}}
  - name: the height of category B at 15.4 m
    vessel: rigged
    set: {design_category: B, hull.length: 15.4}
    expect: {values: {h_basic: [0.905882, 0.0002]}}
  - name: the height of category B at 26 m
    vessel: rigged
    set: {design_category: B, hull.length: 26}
    expect: {values: {h_basic: [1.41, 0.0003]}}
  - name: the height of category C at 4.1 m
    vessel: rigged
    set: {design_category: C, hull.length: 4.1}
    expect: {values: {h_basic: [0.3, 6.0e-05]}}
  - name: the height of category C at 8.9 m
    vessel: rigged
    set: {design_category: C, hull.length: 8.9}
    expect: {values: {h_basic: [0.523529, 0.0001]}}
  - name: the height of category C at 26 m
    vessel: rigged
    set: {design_category: C, hull.length: 26}
    expect: {values: {h_basic: [0.75, 0.0002]}}
  - name: the height of category D at 3.2 m
    vessel: rigged
    set: {design_category: D, hull.length: 3.2}
    expect: {values: {h_basic: [0.2, 4.0e-05]}}
  - name: the height of category D at 6.0 m
    vessel: rigged
    set: {design_category: D, hull.length: 6.0}
    expect: {values: {h_basic: [0.3, 6.0e-05]}}
  - name: the height of category D at 26 m
    vessel: rigged
    set: {design_category: D, hull.length: 26}
    expect: {values: {h_basic: [0.4, 8.0e-05]}}
  - name: the limits of category A
    vessel: yacht
    set: {design_category: A, assess.iso-12217.option: 1}
    expect:
      required:
        downflooding_angle@minimum_operating: [40, 0.008]
        vanishing_angle@minimum_operating: [114, 0.02]
        stix@minimum_operating: [32, 0.006]
        righting_energy: [172000, 30.0]
      values: {F5: [1, 0.0002]}
  - name: the limits of category B
    vessel: yacht
    set: {design_category: B, assess.iso-12217.option: 1}
    expect:
      required:
        downflooding_angle@minimum_operating: [40, 0.008]
        vanishing_angle@minimum_operating: [95, 0.02]
        stix@minimum_operating: [23, 0.005]
        righting_energy: [57000, 10.0]
      values: {F5: [1, 0.0002]}
  - name: the limits of category C
    vessel: yacht
    set: {design_category: C, assess.iso-12217.option: 2}
    expect:
      required:
        downflooding_angle@minimum_operating: [35, 0.007]
        vanishing_angle@minimum_operating: [90, 0.02]
        stix@minimum_operating: [14, 0.003]
      values: {F5: [1, 0.0002]}
  - name: the limits of category D
    vessel: yacht
    set: {design_category: D, assess.iso-12217.option: 2}
    expect:
      required:
        downflooding_angle@minimum_operating: [30, 0.006]
        vanishing_angle@minimum_operating: [75, 0.02]
        stix@minimum_operating: [5, 0.001]
      values: {F5: [1, 0.0002]}
  - name: a light boat of category B needs more than 95°
    vessel: rigged
    set: {design_category: B}
    expect: {values: {phi_V_least@minimum_operating: [113, 0.02]}}
  - name: and with reserve buoyancy more than 75°
    vessel: buoyant
    set: {masses.empty_craft: 8745}
    expect: {values: {phi_V_least_buoyant@minimum_operating: [85, 0.02]}}
  - name: "recesses are limited under 90°: 89.5°"
    vessel: buoyant
    set:
      conditions.loaded_arrival.gz: [[0, 0], [50, 0.9], [89.5, 0]]
      conditions.minimum_operating.gz: [[0, 0], [50, 0.9], [89.5, 0]]
    expect: {values: {is_recess_limited: true}}
  - name: "recesses are limited under 90°: 90.5°"
    vessel: buoyant
    set:
      conditions.loaded_arrival.gz: [[0, 0], [50, 0.9], [90.5, 0]]
      conditions.minimum_operating.gz: [[0, 0], [50, 0.9], [90.5, 0]]
    expect: {values: {is_recess_limited: false}}
  - name: category C, option 4, fully enclosed
    vessel: rigged
    set: {design_category: C, assess: {iso-12217-2: {option: 4}}, hull.decking: fully_enclosed}
    expect: {values: {is_recess_limited: false, F5: [0.8, 0.0002]}}
  - name: category C, option 5, fully enclosed
    vessel: rigged
    set: {design_category: C, assess: {iso-12217-2: {option: 5}}, hull.decking: fully_enclosed}
    expect: {values: {is_recess_limited: true, F5: [1, 0.0002], v_W: [13, 0.003], M_residual_least: [7665, 2.0]}}
  - name: category C, option 6, fully enclosed
    vessel: rigged
    set: {design_category: C, assess: {iso-12217-2: {option: 6}}, hull.decking: fully_enclosed}
    expect: {values: {is_recess_limited: true, F5: [0.8, 0.0002], v_W: [11, 0.002]}}
  - name: category D, option 5, fully enclosed
    vessel: rigged
    set: {design_category: D, assess: {iso-12217-2: {option: 5}}, hull.decking: fully_enclosed}
    expect: {values: {is_recess_limited: false, F5: [1, 0.0002], v_W: [8, 0.002]}}
  - name: category D, option 6, fully enclosed
    vessel: rigged
    set: {design_category: D, assess: {iso-12217-2: {option: 6}}, hull.decking: fully_enclosed}
    expect: {values: {is_recess_limited: false, F5: [0.8, 0.0002], v_W: [6, 0.001]}}
  - name: category C, option 8, fully enclosed
    vessel: rigged
    set: {design_category: C, assess: {iso-12217-2: {option: 8}}, hull.decking: fully_enclosed}
    expect: {values: {is_recess_limited: true, F5: [1, 0.0002]}}
  - name: a small opening aft takes three quarters
    vessel: rigged
    set: {openings: [{name: vent, height: 0.5, area: 0.004, x: 1}]}
    expect: {values: {h_DR@vent: [0.441176, 9.0e-05]}}
  - name: STIX with its factors at their upper limits
    vessel: rigged
    set:
      hull.length: 10
      hull.beam: 3
      masses.empty_craft: 29600
      sails: {area: 70, lever: 6}
      conditions.minimum_operating:
        length_waterline: 8
        beam_waterline: 3
        sail_centre_height: 5
        downflooding_angle: 130
        gz: [[0, 0], [50, 1.2], [178, 0]]
    expect:
      values:
        FDS@minimum_operating: [1.5, 0.0003]
        FIR@minimum_operating: [1.5, 0.0003]
        FKR@minimum_operating: [1.5, 0.0003]
        FDL@minimum_operating: [1.25, 0.0003]
        FBD@minimum_operating: [0.790633, 0.0002]
        FWM@minimum_operating: [1, 0.0002]
        FDF@minimum_operating: [1.25, 0.0003]
        STIX@minimum_operating: [54.1103, 0.01]
  - name: STIX with its factors at their lower limits
    vessel: rigged
    set:
      hull.length: 15
      hull.beam: 4.5
      masses.empty_craft: 1100
      sails: {area: 100, lever: 9}
      conditions.minimum_operating:
        length_waterline: 15
        beam_waterline: 2
        sail_centre_height: 8
        downflooding_angle: 30
        gz: [[0, 0], [50, 0.1], [51, 0], [100, -4.9]]
    expect:
      values:
        FDS@minimum_operating: [0.5, 0.0001]
        FIR@minimum_operating: [0.411083, 8.0e-05]
        FKR@minimum_operating: [0.5, 0.0001]
        FDL@minimum_operating: [0.795803, 0.0002]
        FBD@minimum_operating: [0.75, 0.0002]
        FWM@minimum_operating: [0.5, 0.0001]
        FDF@minimum_operating: [0.5, 0.0001]
        STIX@minimum_operating: [5.04622, 0.001]
  - name: STIX of a light boat that vanishes early
    vessel: rigged
    set:
      hull.length: 6
      hull.beam: 2
      masses.empty_craft: 575
      sails: {area: 20, lever: 4}
      conditions.minimum_operating:
        length_waterline: 5.5
        beam_waterline: 0.8
        sail_centre_height: 3.6
        downflooding_angle: 20
        gz: [[0, 0], [50, 0.2], [50.5, 0], [100, -19.8]]
    expect:
      values:
        FDS@minimum_operating: [0.5, 0.0001]
        FIR@minimum_operating: [0.405826, 8.0e-05]
        FKR@minimum_operating: [0.5, 0.0001]
        FDL@minimum_operating: [0.908771, 0.0002]
        FBD@minimum_operating: [0.75, 0.0002]
        FWM@minimum_operating: [0.5, 0.0001]
        FDF@minimum_operating: [0.5, 0.0001]
        STIX@minimum_operating: [2.59678, 0.0005]
  - name: STIX just under 40 t, with FR just under 1.5 and FB just over 1.45
    vessel: rigged
    set:
      hull.length: 20
      hull.beam: 4.8
      masses.empty_craft: 38525
      sails: {area: 400, lever: 14}
      conditions.minimum_operating:
        length_waterline: 17
        beam_waterline: 4.2
        sail_centre_height: 13
        downflooding_angle: 88
        gz: [[0, 0], [50, 0.9], [120, 0]]
    expect:
      values:
        FDS@minimum_operating: [0.763742, 0.0002]
        FIR@minimum_operating: [1.19255, 0.0002]
        FKR@minimum_operating: [0.981661, 0.0002]
        FDL@minimum_operating: [1.08888, 0.0002]
        FBD@minimum_operating: [1.04579, 0.0002]
        FWM@minimum_operating: [1, 0.0002]
        FDF@minimum_operating: [0.977778, 0.0002]
        STIX@minimum_operating: [47.3936, 0.009]
  - name: STIX just over 40 t, with FR just over 1.5 and FB just under 1.45
    vessel: rigged
    set:
      hull.length: 20
      hull.beam: 4.5
      masses.empty_craft: 41025
      sails: {area: 380, lever: 14}
      conditions.minimum_operating:
        length_waterline: 17
        beam_waterline: 4.2
        sail_centre_height: 13
        downflooding_angle: 91
        gz: [[0, 0], [50, 0.9], [120, 0]]
    expect:
      values:
        FDS@minimum_operating: [0.763742, 0.0002]
        FIR@minimum_operating: [1.2, 0.0002]
        FKR@minimum_operating: [1.00996, 0.0002]
        FDL@minimum_operating: [1.10599, 0.0002]
        FBD@minimum_operating: [1.02827, 0.0002]
        FWM@minimum_operating: [1, 0.0002]
        FDF@minimum_operating: [1.01111, 0.0002]
        STIX@minimum_operating: [49.0048, 0.01]
  - name: STIX with FB just over 2.2, vanishing just past 90°
    vessel: rigged
    set:
      hull.length: 12
      hull.beam: 4.2
      masses.empty_craft: 7600
      sails: {area: 70, lever: 8}
      conditions.minimum_operating:
        length_waterline: 10.5
        beam_waterline: 3.3
        sail_centre_height: 7
        downflooding_angle: 60
        gz: [[0, 0], [50, 0.8], [93, 0], [100, -0.130233]]
    expect:
      values:
        FDS@minimum_operating: [0.679236, 0.0001]
        FIR@minimum_operating: [0.775, 0.0002]
        FKR@minimum_operating: [0.651723, 0.0001]
        FDL@minimum_operating: [0.983865, 0.0002]
        FBD@minimum_operating: [0.970917, 0.0002]
        FWM@minimum_operating: [0.985623, 0.0002]
        FDF@minimum_operating: [0.666667, 0.0001]
        STIX@minimum_operating: [14.7335, 0.003]
  - name: STIX with FB just under 2.2, vanishing just under 90°
    vessel: rigged
    set:
      hull.length: 12
      hull.beam: 4.05
      masses.empty_craft: 7600
      sails: {area: 70, lever: 8}
      conditions.minimum_operating:
        length_waterline: 10.5
        beam_waterline: 3.3
        sail_centre_height: 7
        downflooding_angle: 70
        gz: [[0, 0], [50, 0.8], [88, 0], [100, -0.252632]]
    expect:
      values:
        FDS@minimum_operating: [0.642718, 0.0001]
        FIR@minimum_operating: [0.733333, 0.0001]
        FKR@minimum_operating: [0.5, 0.0001]
        FDL@minimum_operating: [0.983865, 0.0002]
        FBD@minimum_operating: [1.00919, 0.0002]
        FWM@minimum_operating: [0.991128, 0.0002]
        FDF@minimum_operating: [0.777778, 0.0002]
        STIX@minimum_operating: [13.4845, 0.003]
  - name: STIX of a heavy boat that recovers from almost any heel
    vessel: rigged
    set:
      hull.length: 22
      hull.beam: 5.5
      masses.empty_craft: 59525
      sails: {area: 200, lever: 12}
      conditions.minimum_operating:
        length_waterline: 19
        beam_waterline: 2
        sail_centre_height: 11
        downflooding_angle: 100
        gz: [[0, 0], [50, 1], [160, 0]]
    expect:
      values:
        FDS@minimum_operating: [1.07881, 0.0002]
        FIR@minimum_operating: [1.5, 0.0003]
        FKR@minimum_operating: [1.5, 0.0003]
        FDL@minimum_operating: [1.1545, 0.0002]
        FBD@minimum_operating: [0.75, 0.0002]
        FWM@minimum_operating: [1, 0.0002]
        FDF@minimum_operating: [1.11111, 0.0002]
        STIX@minimum_operating: [79.4649, 0.02]
  - name: STIX of a middling hull with a narrow waterline
    vessel: rigged
    set:
      hull.length: 12
      hull.beam: 3.8
      masses.empty_craft: 7600
      sails: {area: 30, lever: 8}
      conditions.minimum_operating:
        length_waterline: 10.5
        beam_waterline: 1.2
        sail_centre_height: 7
        downflooding_angle: 85
        gz: [[0, 0], [50, 0.8], [130, 0]]
    expect:
      values:
        FDS@minimum_operating: [0.949469, 0.0002]
        FIR@minimum_operating: [1.08333, 0.0002]
        FKR@minimum_operating: [1.5, 0.0003]
        FDL@minimum_operating: [0.983865, 0.0002]
        FBD@minimum_operating: [0.75, 0.0002]
        FWM@minimum_operating: [1, 0.0002]
        FDF@minimum_operating: [0.944444, 0.0002]
        STIX@minimum_operating: [32.9229, 0.007]
  - name: "the bonus on FDF comes after its limits: 30°"
    vessel: yacht
    set:
      buoyancy.volume: 10
      conditions.minimum_operating.flooded_lever_at_90: 0.1
      conditions.minimum_operating.downflooding_angle: 30
    expect: {values: {FDF@minimum_operating: [0.6, 0.0001]}}
  - name: "the bonus on FDF comes after its limits: 125°"
    vessel: yacht
    set:
      buoyancy.volume: 10
      conditions.minimum_operating.flooded_lever_at_90: 0.1
      conditions.minimum_operating.downflooding_angle: 125
    expect: {values: {FDF@minimum_operating: [1.5, 0.0003]}}
  - name: "seconds held down in category C: 60"
    vessel: knocked_down
    set: {tests.knockdown.held_for: 60}
    expect: {checks: {knockdown_recovery: pass}}
  - name: "seconds held down in category C: 59"
    vessel: knocked_down
    set: {tests.knockdown.held_for: 59}
    expect: {checks: {knockdown_recovery: fail}}
  - name: "seconds held down in category D: 10"
    vessel: knocked_down
    set: {design_category: D, tests.knockdown.held_for: 10}
    expect: {checks: {knockdown_recovery: pass}}
  - name: "seconds held down in category D: 9.9"
    vessel: knocked_down
    set: {design_category: D, tests.knockdown.held_for: 9.9}
    expect: {checks: {knockdown_recovery: fail}}
  - name: the reefed plan by calculation, at the same wind
    vessel: open-keelboat
    set:
      sails.reefed_area: 15
      sails.reefed_lever: 3.4
      declarations.reefing_signs: true
      design_category: C
      conditions.light_with_one_person.gz: [[0, 0], [60, 0.6]]
    expect: {values: {phi_wind_most: [45, 0.009], phi_wind_reefed: [40.0713, 0.008]}}
  - name: a reefed plan of 14.7 m² against two thirds of 21.9
    vessel: open-keelboat
    set: {sails.reefed_area: 14.7, declarations.reefing_signs: true}
    expect: {values: {may_reef: true}}
  - name: a reefed plan of 14.5 m² against two thirds of 21.9
    vessel: open-keelboat
    set: {sails.reefed_area: 14.5, declarations.reefing_signs: true}
    expect: {values: {may_reef: false}}
  - name: just past each limit of the capsize test
    vessel: recovers
    set:
      tests.capsize_recovery.floated_capsized: 4.9
      tests.capsize_recovery.righting_time: 5.1
      tests.capsize_recovery.periphery_dry: 66.6
      tests.capsize_recovery.floated_with_crew: 4.9
    expect:
      checks:
        capsized_flotation: fail
        righting_time: fail
        periphery_after_capsize: fail
        time_after_capsize: fail
      required: {righting_attempts: [3, 0.0006]}
  - name: a catamaran of category A
    vessel: cruising-catamaran
    set: {design_category: A}
    expect:
      values:
        GZ_max_least: [1.9009, 0.0004]
        pitch_area_least: [20.5503, 0.004]
        inversion_reserve: [1.35, 0.0003]
        trimmed_moment_least: [9531.5, 2.0]
  - name: a trimaran of category A
    vessel: cruising-catamaran
    set: {design_category: A, hull.type: trimaran}
    expect: {values: {GZ_max_least: [2.9798, 0.0006], inversion_reserve: [1.8, 0.0004]}}
  - name: "category A can invert if it must reef under 25 knots: 92.58 m²"
    vessel: cruising-catamaran
    set:
      conditions.loaded_arrival.gz: [[0, 0], [12, 3], [70, 0]]
      conditions.minimum_operating.gz: [[0, 0], [12, 3], [70, 0]]
      design_category: A
      sails.profile_area: 92.58
    expect: {values: {can_invert: false}}
  - name: "category A can invert if it must reef under 25 knots: 94.46 m²"
    vessel: cruising-catamaran
    set:
      conditions.loaded_arrival.gz: [[0, 0], [12, 3], [70, 0]]
      conditions.minimum_operating.gz: [[0, 0], [12, 3], [70, 0]]
      design_category: A
      sails.profile_area: 94.46
    expect: {values: {can_invert: true}}
  - name: a catamaran of category B
    vessel: cruising-catamaran
    set: {design_category: B}
    expect:
      values:
        GZ_max_least: [1.33577, 0.0003]
        pitch_area_least: [7.19261, 0.001]
        inversion_reserve: [1.35, 0.0003]
        trimmed_moment_least: [9531.5, 2.0]
  - name: a trimaran of category B
    vessel: cruising-catamaran
    set: {design_category: B, hull.type: trimaran}
    expect: {values: {GZ_max_least: [2.26053, 0.0005], inversion_reserve: [1.8, 0.0004]}}
  - name: "category B can invert if it must reef under 22 knots: 124.2 m²"
    vessel: cruising-catamaran
    set: {design_category: B, sails.profile_area: 124.2}
    expect: {values: {can_invert: false}}
  - name: "category B can invert if it must reef under 22 knots: 126.7 m²"
    vessel: cruising-catamaran
    set: {design_category: B, sails.profile_area: 126.7}
    expect: {values: {can_invert: true}}
  - name: a catamaran of category C
    vessel: cruising-catamaran
    set: {design_category: C}
    expect:
      values:
        GZ_max_least: [0.719261, 0.0001]
        pitch_area_least: [2.05503, 0.0004]
        inversion_reserve: [1.35, 0.0003]
  - name: a trimaran of category C
    vessel: cruising-catamaran
    set: {design_category: C, hull.type: trimaran}
    expect: {values: {GZ_max_least: [1.54127, 0.0003], inversion_reserve: [1.8, 0.0004]}}
  - name: "category C can invert if it must reef under 19 knots: 171.9 m²"
    vessel: cruising-catamaran
    set: {design_category: C, sails.profile_area: 171.9}
    expect: {values: {can_invert: false}}
  - name: "category C can invert if it must reef under 19 knots: 175.3 m²"
    vessel: cruising-catamaran
    set: {design_category: C, sails.profile_area: 175.3}
    expect: {values: {can_invert: true}}
  - name: "category D can invert if it must reef under 16 knots: 248.9 m²"
    vessel: cruising-catamaran
    set: {design_category: D, sails.profile_area: 248.9}
    expect: {values: {can_invert: false}}
  - name: "category D can invert if it must reef under 16 knots: 253.9 m²"
    vessel: cruising-catamaran
    set: {design_category: D, sails.profile_area: 253.9}
    expect: {values: {can_invert: true}}
  - name: a light multihull of category A needs 5000 N·m when trimmed
    vessel: outline_cat
    set: {design_category: A, masses.empty_craft: 900}
    expect: {values: {trimmed_moment_least: [5000, 1.0]}}
  - name: a light multihull of category B needs 1500 N·m when trimmed
    vessel: outline_cat
    set: {design_category: B, masses.empty_craft: 900}
    expect: {values: {trimmed_moment_least: [1500, 0.3]}}
  - name: pitch can govern both wind speeds, and a strong boat has no more than the full factor
    vessel: cruising-catamaran
    set:
      multihull.limiting_moment_pitch: 195000
      multihull.bare_windage_pitch: 160
      multihull.bare_windage_roll: 100
    expect: {values: {v_BP: [72.2078, 0.01], v_reef: [25.4487, 0.005], BPF: [1, 0.0002]}}
  - name: floats of 1.29 displacements, 13.9 m apart, in category A
    vessel: cruising-catamaran
    set: {design_category: A, hull.type: trimaran, hull.beam_between_centres: 13.9, hull.float_volume: 13.215}
    expect: {values: {has_small_floats: true}}
  - name: floats of 1.29 displacements, 14.1 m apart, in category A
    vessel: cruising-catamaran
    set: {design_category: A, hull.type: trimaran, hull.beam_between_centres: 14.1, hull.float_volume: 13.215}
    expect: {values: {has_small_floats: false}}
  - name: floats of 1.29 displacements, 7.9 m apart, in category B
    vessel: cruising-catamaran
    set: {design_category: B, hull.type: trimaran, hull.beam_between_centres: 7.9, hull.float_volume: 13.215}
    expect: {values: {has_small_floats: true}}
  - name: floats of 1.29 displacements, 8.1 m apart, in category B
    vessel: cruising-catamaran
    set: {design_category: B, hull.type: trimaran, hull.beam_between_centres: 8.1, hull.float_volume: 13.215}
    expect: {values: {has_small_floats: false}}
  - name: floats of 1.31 displacements, 7.9 m apart, in category B
    vessel: cruising-catamaran
    set: {design_category: B, hull.type: trimaran, hull.beam_between_centres: 7.9, hull.float_volume: 13.42}
    expect: {values: {has_small_floats: false}}
  - name: "heel when inverted: 9.9"
    vessel: cruising-catamaran
    set: {buoyancy.inverted_heel: 9.9}
    expect: {checks: {inverted_heel: pass}}
  - name: "heel when inverted: 10.1"
    vessel: cruising-catamaran
    set: {buoyancy.inverted_heel: 10.1}
    expect: {checks: {inverted_heel: fail}}
  - name: hulls 1.98 m apart on 10 m
    vessel: outline_cat
    set: {hull.beam_between_centres: 1.98}
    expect: {values: {counts_as_monohull: true}}
  - name: hulls 2.02 m apart on 10 m
    vessel: outline_cat
    set: {hull.beam_between_centres: 2.02}
    expect: {values: {counts_as_monohull: false}}
  - name: "the length within scope: 2.5"
    vessel: rigged
    set: {hull.decking: fully_enclosed, recesses: [], hull.length: 2.5}
    expect: {checks: {scope_length: pass}}
  - name: "the length within scope: 2.49"
    vessel: rigged
    set: {hull.decking: fully_enclosed, recesses: [], hull.length: 2.49}
    expect: {checks: {scope_length: fail}}
  - name: "the length within scope: 24"
    vessel: rigged
    set: {hull.decking: fully_enclosed, recesses: [], hull.length: 24}
    expect: {checks: {scope_length: pass}}
  - name: "the length within scope: 24.1"
    vessel: rigged
    set: {hull.decking: fully_enclosed, recesses: [], hull.length: 24.1}
    expect: {checks: {scope_length: fail}}
  - name: "the length within scope: 6"
    vessel: rigged
    set: {hull.decking: open, recesses: [], hull.length: 6}
    expect: {checks: {scope_length: pass}}
  - name: "the length within scope: 5.99"
    vessel: rigged
    set: {hull.decking: open, recesses: [], hull.length: 5.99}
    expect: {checks: {scope_length: fail}}
