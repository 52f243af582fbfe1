source: >-
  Each figure of the clauses at work, on invented boats. Expected values are independent calculations
  from the clauses' formulas.

vessels:
  outboard_only:
    set: {design_category: C, propulsion: {type: outboard, engines: 1}}
  just_recovers:
    vessel: sailer
    set:
      tests.capsize_recovery:
        floated_capsized: 5
        righting_time: 5
        attempts: 3
        can_be_bailed: true
        periphery_dry: 66.7
        floated_with_crew: 5
  motor_sailer:
    vessel: sailer
    set: {hull.length: 4.8, propulsion: {type: inboard, engines: 1, power_each: 5}}

cases:
  - name: an outboard of 1.9 kW
    vessel: outboard_only
    set: {propulsion.power_each: 1.9}
    expect: {values: {m_outboard_2002: [13, 0.003]}}
  - name: an outboard of 2.0 kW
    vessel: outboard_only
    set: {propulsion.power_each: 2.0}
    expect: {values: {m_outboard_2002: [23, 0.005]}}
  - name: an outboard of 3.6 kW
    vessel: outboard_only
    set: {propulsion.power_each: 3.6}
    expect: {values: {m_outboard_2002: [23, 0.005]}}
  - name: an outboard of 3.7 kW
    vessel: outboard_only
    set: {propulsion.power_each: 3.7}
    expect: {values: {m_outboard_2002: [32, 0.006]}}
  - name: an outboard of 5.8 kW
    vessel: outboard_only
    set: {propulsion.power_each: 5.8}
    expect: {values: {m_outboard_2002: [32, 0.006]}}
  - name: an outboard of 5.9 kW
    vessel: outboard_only
    set: {propulsion.power_each: 5.9}
    expect: {values: {m_outboard_2002: [42, 0.008]}}
  - name: an outboard of 6.9 kW
    vessel: outboard_only
    set: {propulsion.power_each: 6.9}
    expect: {values: {m_outboard_2002: [42, 0.008], m_battery_swamped: [0, 1.0e-06]}}
  - name: an outboard of 7.0 kW
    vessel: outboard_only
    set: {propulsion.power_each: 7.0}
    expect: {values: {m_outboard_2002: [54, 0.01], m_battery_swamped: [11.3, 0.002]}}
  - name: an outboard of 13.9 kW
    vessel: outboard_only
    set: {propulsion.power_each: 13.9}
    expect: {values: {m_outboard_2002: [54, 0.01]}}
  - name: an outboard of 14.0 kW
    vessel: outboard_only
    set: {propulsion.power_each: 14.0}
    expect: {values: {m_outboard_2002: [63, 0.01]}}
  - name: an outboard of 17.9 kW
    vessel: outboard_only
    set: {propulsion.power_each: 17.9}
    expect: {values: {m_outboard_2002: [63, 0.01]}}
  - name: an outboard of 18.0 kW
    vessel: outboard_only
    set: {propulsion.power_each: 18.0}
    expect: {values: {m_outboard_2002: [82, 0.02]}}
  - name: an outboard of 28.9 kW
    vessel: outboard_only
    set: {propulsion.power_each: 28.9}
    expect: {values: {m_outboard_2002: [82, 0.02]}}
  - name: an outboard of 29.0 kW
    vessel: outboard_only
    set: {propulsion.power_each: 29.0}
    expect: {values: {m_outboard_2002: [121, 0.02]}}
  - name: an outboard of 43.9 kW
    vessel: outboard_only
    set: {propulsion.power_each: 43.9}
    expect: {values: {m_outboard_2002: [121, 0.02]}}
  - name: an outboard of 44.0 kW
    vessel: outboard_only
    set: {propulsion.power_each: 44.0}
    expect: {values: {m_outboard_2002: [157, 0.03]}}
  - name: an outboard of 54.9 kW
    vessel: outboard_only
    set: {propulsion.power_each: 54.9}
    expect: {values: {m_outboard_2002: [157, 0.03]}}
  - name: an outboard of 55.0 kW
    vessel: outboard_only
    set: {propulsion.power_each: 55.0}
    expect: {values: {m_outboard_2002: [187, 0.04]}}
  - name: an outboard of 83.9 kW
    vessel: outboard_only
    set: {propulsion.power_each: 83.9}
    expect: {values: {m_outboard_2002: [187, 0.04]}}
  - name: an outboard of 84.0 kW
    vessel: outboard_only
    set: {propulsion.power_each: 84.0}
    expect: {values: {m_outboard_2002: [235, 0.05]}}
  - name: an outboard of 186 kW
    vessel: outboard_only
    set: {propulsion.power_each: 186}
    expect: {values: {m_outboard_2002: [235, 0.05]}}
  - name: an outboard of 186.1 kW
    vessel: outboard_only
    set: {propulsion.power_each: 186.1}
    expect: {values: {m_outboard_2002: [257, 0.05]}}
  - name: "the outboard table applies over 3 kW: 3.1"
    vessel: dinghy
    set: {propulsion.power_each: 3.1}
    expect: {checks: {outboard_mass: pass}}
  - name: "the outboard table applies over 3 kW: 3"
    vessel: dinghy
    set: {propulsion.power_each: 3}
    expect: {checks: {outboard_mass: not_applicable}}
  - name: "power under option 3: 3"
    vessel: tender
    set: {propulsion: {type: outboard, engines: 1}, propulsion.power_each: 3}
    expect: {checks: {engine_power: pass}}
  - name: "power under option 3: 3.1"
    vessel: tender
    set: {propulsion: {type: outboard, engines: 1}, propulsion.power_each: 3.1}
    expect: {checks: {engine_power: fail}}
  - name: "length under option 4: 4.8"
    vessel: launch
    set: {assess: {iso-12217-3: {option: 4}}, hull.length: 4.8}
    expect: {checks: {option_length: pass}}
  - name: "length under option 4: 4.79"
    vessel: launch
    set: {assess: {iso-12217-3: {option: 4}}, hull.length: 4.79}
    expect: {checks: {option_length: fail}}
  - name: "length within scope: 5.99"
    vessel: dinghy
    set: {hull.length: 5.99}
    expect: {checks: {scope_length: pass}}
  - name: "length within scope: 6"
    vessel: dinghy
    set: {hull.length: 6}
    expect: {checks: {scope_length: fail}}
  - name: "height when starting the outboard: 0.101"
    vessel: dinghy
    set: {tests.outboard_starting.height: 0.101}
    expect: {checks: {outboard_starting: pass}}
  - name: "height when starting the outboard: 0.099"
    vessel: dinghy
    set: {tests.outboard_starting.height: 0.099}
    expect: {checks: {outboard_starting: fail}}
  - name: "the gunwale test applies under 800 kg: 709"
    vessel: dinghy
    set: {masses.empty_craft: 709}
    expect: {checks: {gunwale_load: pass}}
  - name: "the gunwale test applies under 800 kg: 710"
    vessel: dinghy
    set: {masses.empty_craft: 710}
    expect: {checks: {gunwale_load: not_applicable}}
  - name: "the bailing test applies under 4.8 m: 4.79"
    vessel: dinghy
    set: {hull.length: 4.79}
    expect: {checks: {swamped_bailing: pass}}
  - name: "the bailing test applies under 4.8 m: 4.8"
    vessel: dinghy
    set: {hull.length: 4.8}
    expect: {checks: {swamped_bailing: not_applicable}}
  - name: "heel when swamped: 45"
    vessel: dinghy
    set: {tests.flotation.swamped_heel: 45}
    expect: {checks: {swamped_stability: pass}}
  - name: "heel when swamped: 45.1"
    vessel: dinghy
    set: {tests.flotation.swamped_heel: 45.1}
    expect: {checks: {swamped_stability: fail}}
  - name: "periphery above water: 66.7"
    vessel: dinghy
    set: {tests.flotation.periphery_dry: 66.7}
    expect: {checks: {swamped_periphery: pass}}
  - name: "periphery above water: 66.6"
    vessel: dinghy
    set: {tests.flotation.periphery_dry: 66.6}
    expect: {checks: {swamped_periphery: fail}}
  - name: "wind heel applies from a windage of 4.05 m²: 4.06"
    vessel: canopy
    set: {conditions.minimum_operating.windage_area: 4.06}
    expect: {checks: {wind_heel@minimum_operating: pass}}
  - name: "wind heel applies from a windage of 4.05 m²: 4.04"
    vessel: canopy
    set: {conditions.minimum_operating.windage_area: 4.04}
    expect: {checks: {wind_heel@minimum_operating: not_applicable}}
  - name: beam 1.1022 is within the least, 1.1
    vessel: dinghy
    set: {openings: [], hull.beam: 1.1022}
    expect: {no_warnings: [narrow_beam]}
  - name: beam 1.0978 is under the least, 1.1
    vessel: dinghy
    set: {openings: [], hull.beam: 1.0978}
    expect: {warnings: [narrow_beam]}
  - name: length 4.008 is within the least, 4
    vessel: calculated
    set: {openings: [], hull.length: 4.008}
    expect: {no_warnings: [crowded_for_simplified_method]}
  - name: length 3.992 is under the least, 4
    vessel: calculated
    set: {openings: [], hull.length: 3.992}
    expect: {warnings: [crowded_for_simplified_method]}
  - name: category D's wind
    vessel: canopy
    set: {design_category: D, conditions.minimum_operating.windage_lever: 0.6}
    expect:
      values: {M_W1@minimum_operating: [217.655, 0.04], m_overload_person: [98, 0.02], phi_O_most: [90, 0.02]}
  - name: the margin of category C, option 2
    vessel: launch
    set: {design_category: C, assess: {iso-12217-3: {option: 2}}}
    expect: {values: {h_FR: [0.1, 2.0e-05], F5: [1, 0.0002]}}
  - name: the margin of category C, option 6
    vessel: launch
    set: {design_category: C, assess: {iso-12217-3: {option: 6}}}
    expect: {values: {h_FR: [0.1, 2.0e-05], F5: [1, 0.0002]}}
  - name: the margin of category D, option 1
    vessel: launch
    set: {design_category: D, assess: {iso-12217-3: {option: 1}}}
    expect: {values: {h_FR: [0.01, 2.0e-06], F5: [0.8, 0.0002]}}
  - name: the margin of category D, option 4
    vessel: launch
    set: {design_category: D, assess: {iso-12217-3: {option: 4}}}
    expect: {values: {h_FR: [0.01, 2.0e-06], F5: [1, 0.0002]}}
  - name: aluminium weights
    vessel: dinghy
    set: {tests.flotation.weights: aluminium}
    expect: {values: {m_gunwale_test: [38.688, 0.008]}}
  - name: brass weights
    vessel: dinghy
    set: {tests.flotation.weights: brass}
    expect: {values: {m_gunwale_test: [27.312, 0.005]}}
  - name: steel weights
    vessel: dinghy
    set: {tests.flotation.weights: steel}
    expect: {values: {m_gunwale_test: [27.624, 0.006]}}
  - name: the upper limit of the height in category C
    vessel: launch
    set:
      design_category: C
      assess: {iso-12217-3: {option: 4}}
      masses.empty_craft: 9000
      openings: [{name: vent, height: 0.5, area: 1, distance_from_end: 0, distance_from_side: 0, recess: not_quick_draining, recess_volume: 3}]
      hull.length: 5.9
      hull.beam: 1.5
    expect: {values: {h_DR@vent: [0.75, 0.0002]}}
  - name: the upper limit of the height in category D
    vessel: launch
    set:
      design_category: D
      assess: {iso-12217-3: {option: 4}}
      masses.empty_craft: 9000
      openings: [{name: vent, height: 0.5, area: 1, distance_from_end: 0, distance_from_side: 0, recess: not_quick_draining, recess_volume: 3}]
      hull.length: 5.9
      hull.beam: 1.5
    expect: {values: {h_DR@vent: [0.4, 8.0e-05]}}
  - name: "an opening with no factors may need up to 0.3079 m: 0.311"
    vessel: launch
    set: {design_category: D, assess: {iso-12217-3: {option: 4}}, openings.0.height: 0.311}
    expect: {checks: {downflooding_height@gunwale: pass}}
  - name: "an opening with no factors may need up to 0.3079 m: 0.305"
    vessel: launch
    set: {design_category: D, assess: {iso-12217-3: {option: 4}}, openings.0.height: 0.305}
    expect: {checks: {downflooding_height@gunwale: missing}}
  - name: "and needs at least 0.2065 m: 0.209"
    vessel: launch
    set:
      design_category: D
      assess: {iso-12217-3: {option: 4}}
      masses.empty_craft: 9000
      hull.length: 5.9
      hull.beam: 1
      openings.0.height: 0.209
    expect: {checks: {downflooding_height@gunwale: missing}}
  - name: "and needs at least 0.2065 m: 0.204"
    vessel: launch
    set:
      design_category: D
      assess: {iso-12217-3: {option: 4}}
      masses.empty_craft: 9000
      hull.length: 5.9
      hull.beam: 1
      openings.0.height: 0.204
    expect: {checks: {downflooding_height@gunwale: fail}}
  - name: at each limit of the capsize test
    vessel: just_recovers
    expect: {verdict: pass, values: {recovers_from_capsize: true}, required: {righting_attempts: [3, 0.0006]}}
  - name: floated capsized of 4.9
    vessel: just_recovers
    set: {tests.capsize_recovery.floated_capsized: 4.9}
    expect: {checks: {capsized_flotation: fail}, values: {recovers_from_capsize: false}}
  - name: righting time of 5.1
    vessel: just_recovers
    set: {tests.capsize_recovery.righting_time: 5.1}
    expect: {checks: {righting_time: fail}, values: {recovers_from_capsize: false}}
  - name: attempts of 4
    vessel: just_recovers
    set: {tests.capsize_recovery.attempts: 4}
    expect: {checks: {righting_attempts: fail}, values: {recovers_from_capsize: false}}
  - name: periphery dry of 66.6
    vessel: just_recovers
    set: {tests.capsize_recovery.periphery_dry: 66.6}
    expect: {checks: {periphery_after_capsize: fail}, values: {recovers_from_capsize: false}}
  - name: floated with crew of 4.9
    vessel: just_recovers
    set: {tests.capsize_recovery.floated_with_crew: 4.9}
    expect: {checks: {time_after_capsize: fail}, values: {recovers_from_capsize: false}}
  - name: at each limit of level flotation
    vessel: dinghy
    remove: [tests.swamped_bailing]
    set: {tests.flotation.swamped_heel: 45, tests.flotation.periphery_dry: 66.7, hull.length: 4.8}
    expect: {values: {floats_level: true}}
  - name: level flotation is lost at 45.1
    vessel: dinghy
    set: {tests.flotation.swamped_heel: 45.1}
    expect: {values: {floats_level: false}}
  - name: level flotation is lost at 66.6
    vessel: dinghy
    set: {tests.flotation.periphery_dry: 66.6}
    expect: {values: {floats_level: false}}
  - name: and under 4.8 m without the bailing test
    vessel: dinghy
    remove: [tests.swamped_bailing]
    set: {hull.length: 4.79}
    expect: {values: {floats_level: null}}
  - name: "seconds held down in category C: 60"
    vessel: decked_sailer
    set: {tests.knockdown.held_for: 60}
    expect: {checks: {knockdown_recovery: pass}}
  - name: "seconds held down in category C: 59"
    vessel: decked_sailer
    set: {tests.knockdown.held_for: 59}
    expect: {checks: {knockdown_recovery: fail}}
  - name: "seconds held down in category D: 10"
    vessel: decked_sailer
    set: {design_category: D, tests.knockdown.held_for: 10}
    expect: {checks: {knockdown_recovery: pass}}
  - name: "seconds held down in category D: 9.9"
    vessel: decked_sailer
    set: {design_category: D, tests.knockdown.held_for: 9.9}
    expect: {checks: {knockdown_recovery: fail}}
  - name: the non-sailing option of a sailing boat with a full deck
    vessel: motor_sailer
    set: {hull.decking: fully_enclosed, recesses: []}
    expect: {values: {route: [2, 0.0004]}}
  - name: the non-sailing option of a sailing boat with an inboard engine and buoyancy
    vessel: motor_sailer
    set: {buoyancy.volume: 0.7}
    expect: {values: {route: [6, 0.001]}}
  - name: the non-sailing option of a sailing boat with a part deck
    vessel: motor_sailer
    set: {hull.decking: partially_protected}
    expect: {values: {route: [4, 0.0008]}}
  - name: the non-sailing option of a sailing boat with no deck, in category D
    vessel: motor_sailer
    set: {design_category: D}
    expect: {values: {route: [5, 0.001]}}
  - name: the non-sailing option of a sailing boat with none of these
    vessel: motor_sailer
    expect: {values: {route: [1, 0.0002]}}
  - name: the non-sailing option of a sailing boat with all of them, under 4.8 m
    vessel: motor_sailer
    set: {hull.length: 4.79, buoyancy.volume: 0.7, hull.decking: partially_protected, design_category: D}
    expect: {values: {route: [1, 0.0002]}}
  - name: the non-sailing option of a sailing boat with a full deck and unlisted recesses, under 4.8 m
    vessel: motor_sailer
    set: {hull.length: 4.79, hull.decking: fully_enclosed}
    expect: {values: {route: [2, 0.0004]}}
  - name: the non-sailing option of a sailing boat with 3 kW in category D
    vessel: motor_sailer
    set: {design_category: D, propulsion.power_each: 3}
    expect: {values: {route: [3, 0.0006]}}
  - name: the non-sailing option of a sailing boat with 3.1 kW
    vessel: motor_sailer
    set: {design_category: D, propulsion.power_each: 3.1, hull.length: 4.5}
    expect: {values: {route: [1, 0.0002]}}
  - name: the non-sailing option of a sailing boat with 3 kW and an unfinished capsize test
    vessel: motor_sailer
    set: {design_category: D, propulsion.power_each: 3, hull.length: 4.5, declarations.capsize_sign: false}
    expect: {values: {route: [3, 0.0006]}}
