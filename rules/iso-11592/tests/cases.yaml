source: >-
  P_initial, d and v_tmax are those of Cotecmar's program (potencia_maxima, 5b25553) where a case says so.
  The rest is worked from the clauses' formulas, apart from the pack.
vessels:
  runabout:
    set:
      hull: {length: 5.2, beam: 2.2, beam_transom: 2.1, deadrise: 16}
      propulsion: {type: outboard, engines: 1, power_each: 85}
      assess:
        iso-11592:
          {top_speed: 34, wheel_steering: true, power_label: true, trial_speed: 34, trial_distance: 39.2,
           trial_turns_each_way: 3, trial_in_control: true, trial_wind: 4.9, trial_wave_height: 0.19,
           trial_helmsman_mass: 89, trial_loading_complies: true, every_version_tried: true}
  slowed:
    vessel: runabout
    set:
      assess.iso-11592.trial_speed: 28.9
      assess.iso-11592.trial_distance: 31.2
      assess.iso-11592.trial_helmsman_mass: 71
      assess.iso-11592.steady_at_top_speed: true
      assess.iso-11592.speed_sign: true
      assess.iso-11592.speedometer: true
  cruiser:
    vessel: runabout
    set:
      hull: {length: 12, beam: 3.6, length_waterline: 10.4}
      assess.iso-11592.top_speed: 42
      assess.iso-11592.trial_speed: 42
      assess.iso-11592.quick_turn_made: true
      assess.iso-11592.trial_wave_height: 0.2
cases:
  - name: a wheel-steered boat of 5.2 m passes at its top speed
    source: Cotecmar
    vessel: runabout
    expect:
      verdict: pass
      values: {P_initial: [107.72, 0.02], d: [39.2, 0.005], d_tried: [39.2, 0.005], v_free: [15.962, 0.001], trial_needed: true}
      required: {calm_wind: [5, 0], calm_water: [0.2, 0], turns_made: [3, 0], scope_length: [24, 0], turning_speed: [28.9, 0.001]}
      checks:
        {scope_length: pass, scope_craft: pass, power_is_labelled: pass, helmsman_mass: pass, versions_tried: pass,
         turning_speed: pass, turning_distance: pass, turns_made: pass, in_control: pass, calm_wind: pass,
         calm_water: pass, trial_loading: pass, turning_speed_shown: not_applicable}
  - name: under 30 kn the course is six lengths
    source: Cotecmar
    vessel: runabout
    set: {hull: {length: 4.6, beam_transom: 1.9, deadrise: 12}, assess.iso-11592.top_speed: 27}
    expect: {values: {P_initial: [72.84, 0.015], d: [27.6, 0.005]}}
  - name: a tiller on a vee bottom
    source: Cotecmar
    vessel: runabout
    set: {hull: {length: 4.3, beam_transom: 1.7, deadrise: 10}, assess.iso-11592: {top_speed: 22, wheel_steering: false}}
    expect: {values: {P_initial: [27.784, 0.005], d: [25.8, 0.005]}}
  - name: a small vee bottom
    source: Cotecmar
    vessel: runabout
    set: {hull: {length: 3.2, beam_transom: 1.4, deadrise: 8}, assess.iso-11592: {top_speed: 17, wheel_steering: false}}
    expect: {values: {P_initial: [11.6044, 0.002], d: [19.2, 0.004]}}
  - name: a small flat bottom
    source: Cotecmar
    vessel: runabout
    set: {hull: {length: 3.4, beam_transom: 1.3, deadrise: 2}, assess.iso-11592: {top_speed: 15, wheel_steering: false}}
    expect: {values: {P_initial: [8.42, 0.002], d: [20.4, 0.004]}}
  - name: a tiller on a flat bottom, just past the graph
    vessel: runabout
    set: {hull: {length: 4, beam_transom: 1.3, deadrise: 4.8}, assess.iso-11592: {top_speed: 15, wheel_steering: false}}
    expect: {values: {P_initial: [10.84, 0.001]}}
  - name: a tiller at 5° of deadrise, just past the graph
    vessel: runabout
    set: {hull: {length: 4, beam_transom: 1.3, deadrise: 5}, assess.iso-11592: {top_speed: 15, wheel_steering: false}}
    expect: {values: {P_initial: [14.28, 0.001]}}
  - name: a wheel, just past the graph
    vessel: runabout
    set: {hull: {length: 4, beam_transom: 1.3, deadrise: 5}}
    expect: {values: {P_initial: [16.2, 0.001]}}
  - name: the end of the graph, at 5° of deadrise
    vessel: runabout
    set: {hull: {length: 4, beam_transom: 1.25, deadrise: 5}}
    expect: {values: {P_initial: [14.452, 0.001]}}
  - name: the end of the graph, under 5° of deadrise
    vessel: runabout
    set: {hull: {length: 4, beam_transom: 1.25, deadrise: 4.8}}
    expect: {values: {P_initial: [11.9, 0.001]}}
  - name: a slow boat needs only its label
    vessel: runabout
    set: {hull: {length: 7.9}, propulsion.power_each: 10, assess.iso-11592: {top_speed: 19.6, power_label: true}}
    expect: {verdict: pass, values: {trial_needed: false, part: [1, 0]}}
  - name: 85 % of the top speed passes with a sign and a speedometer
    vessel: slowed
    expect:
      verdict: pass
      values: {d_tried: [31.2, 0.001]}
      checks: {steady_straight_course: pass, turning_speed_shown: pass}
  - name: a course laid out for the top speed is too long for a slower trial
    vessel: slowed
    set: {assess.iso-11592.trial_distance: 39.2}
    expect: {verdict: fail, checks: {turning_distance: fail}}
  - name: 85 % is not enough below the speed that needs no trial
    vessel: slowed
    set: {assess.iso-11592.top_speed: 17, assess.iso-11592.trial_speed: 15.5}
    expect: {checks: {turning_speed: fail}, required: {turning_speed: [15.962, 0.001]}}
  - name: a record that fails in every way
    vessel: runabout
    set:
      hull.inflatable: true
      assess.iso-11592:
        {top_speed: 29, power_label: false, trial_speed: 24, trial_distance: 31, trial_turns_each_way: 2,
         trial_in_control: false, trial_wind: 5, trial_wave_height: 0.2, trial_helmsman_mass: 91,
         trial_loading_complies: false, every_version_tried: false, steady_at_top_speed: false,
         speed_sign: true, speedometer: false}
    expect:
      verdict: fail
      checks:
        {scope_craft: fail, power_is_labelled: fail, helmsman_mass: fail, versions_tried: fail, turning_speed: fail,
         turns_made: fail, in_control: fail, calm_wind: fail, calm_water: fail, trial_loading: fail,
         steady_straight_course: fail, turning_speed_shown: fail}
  - name: a fast rigid inflatable with too light a helmsman
    vessel: runabout
    set: {hull.inflatable: true, assess.iso-11592.top_speed: 30, assess.iso-11592.trial_helmsman_mass: 69}
    expect: {checks: {scope_craft: pass, helmsman_mass: fail}}
  - name: no record
    vessel: runabout
    set: {assess.iso-11592: {top_speed: 34}}
    expect:
      verdict: incomplete
      checks:
        {power_is_labelled: missing, helmsman_mass: missing, versions_tried: missing, turning_speed: missing,
         turning_distance: missing, turns_made: missing, in_control: missing, calm_wind: missing, calm_water: missing,
         trial_loading: missing, steady_straight_course: missing, turning_speed_shown: missing}
  - name: no length
    vessel: runabout
    set: {hull: {inflatable: true}}
    expect: {verdict: incomplete, checks: {scope_length: missing, scope_craft: missing}}
  - name: a cruiser of 12 m makes the quick turn
    source: Cotecmar; its Froude number leaves the speed in knots, so that one is worked apart
    vessel: cruiser
    expect:
      verdict: pass
      values: {v_tmax: [60, 0.005], d: [100.8, 0.01], Fn: [2.14022, 0.0001]}
      required: {calm_wind: [5.1444, 0.0001], calm_water: [0.2, 0], turning_speed: [35.7, 0.001]}
      checks: {quick_turn: pass, turning_distance: not_applicable}
  - name: a cruiser of 9 m under 30 kn
    source: Cotecmar
    vessel: cruiser
    set: {hull: {length: 9, length_waterline: 7.8}, assess.iso-11592: {top_speed: 28, wheel_steering: true}}
    expect: {values: {v_tmax: [51, 0.005], d: [54.0, 0.005]}, checks: {quick_turn: missing}}
  - name: no trial is run faster than 70 kn
    source: Cotecmar
    vessel: cruiser
    set:
      hull: {length: 18, length_waterline: 15}
      assess.iso-11592.top_speed: 75
      assess.iso-11592.trial_speed: 70
      assess.iso-11592.wheel_steering: false
    expect:
      values: {v_tmax: [70, 0.005], d: [228.0, 0.02], d_tried: [228.0, 0.02]}
      required: {calm_water: [0.24, 0.0001]}
      checks: {turning_speed: pass, turning_speed_shown: missing}
  - name: a failed quick turn on a boat that is too long
    vessel: cruiser
    set: {hull: {length: 24.1, length_waterline: 21}, assess.iso-11592.quick_turn_made: false}
    expect: {checks: {quick_turn: fail, scope_length: fail}}
  - name: just fast enough for part 2
    vessel: cruiser
    set: {hull: {length: 8, length_waterline: 7.5}, assess.iso-11592: {top_speed: 18.4}}
    expect: {values: {trial_needed: true, part: [2, 0]}}
  - name: a slower craft has nothing to be judged on
    vessel: cruiser
    set: {hull: {length: 8, length_waterline: 7.5}, assess.iso-11592: {top_speed: 18.2}}
    expect: {verdict: incomplete, values: {trial_needed: false}, warnings: [no_trial_under_part_2]}
  - name: a top speed that escapes the trial, though the loaded boat is faster
    vessel: runabout
    set: {propulsion.speed: 30, assess.iso-11592: {top_speed: 15, power_label: true}}
    expect: {verdict: incomplete, doubts: [top_speed_under_loaded_speed, top_speed_too_low_for_drive]}
  - name: figures just past what can be believed
    vessel: runabout
    set:
      hull: {length: 5.2, beam: 0.255, length_waterline: 5.8}
      masses.loaded_displacement: 1000
      assess.iso-11592: {top_speed: 11, trial_speed: 12.25, trial_distance: 5}
    expect:
      doubts:
        [top_speed_too_low_for_power, trial_faster_than_top_speed, turn_begun_at_the_line,
         waterline_longer_than_hull, length_unlike_beam, top_speed_too_low_for_drive]
  - name: figures just within it
    vessel: runabout
    set:
      hull: {length: 5.2, beam: 0.265, length_waterline: 5.7}
      masses.loaded_displacement: 1000
      propulsion.type: inboard
      assess.iso-11592: {top_speed: 11.4, trial_speed: 12.6, trial_distance: 5.2}
    expect: {no_doubts: true}
  - name: a decimal point slipped in the top speed
    vessel: runabout
    set: {propulsion.power_each: 8.2, assess.iso-11592: {top_speed: 4.05, power_label: true}}
    expect: {verdict: incomplete, doubts: [top_speed_under_hull_speed]}
  - name: a small engine may give little speed
    vessel: runabout
    set: {propulsion.power_each: 8, assess.iso-11592: {top_speed: 4.05, power_label: true}}
    expect: {verdict: pass}
  - name: three quarters of hull speed is believed
    vessel: runabout
    set: {propulsion.power_each: 8.2, assess.iso-11592: {top_speed: 4.15, power_label: true}}
    expect: {verdict: pass}
  - name: a large outboard that is said to give a displacement boat's speed
    vessel: runabout
    set: {propulsion.power_each: 68, assess.iso-11592: {top_speed: 14, power_label: true}}
    expect: {verdict: incomplete, doubts: [top_speed_too_low_for_drive]}
  - name: a smaller one may
    vessel: runabout
    set: {propulsion.power_each: 67, assess.iso-11592: {top_speed: 14, power_label: true}}
    expect: {verdict: pass}
  - name: a top speed under the measured one, which the trial did not reach
    vessel: runabout
    set: {tests.speed: 45}
    expect: {verdict: incomplete, doubts: [top_speed_under_measured_speed]}
  - name: a measured speed under the top speed
    vessel: runabout
    set: {tests.speed: 32}
    expect: {verdict: pass, no_doubts: true}
