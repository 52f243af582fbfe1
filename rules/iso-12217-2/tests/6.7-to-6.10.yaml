source: >-
  Expected values are independent calculations from the clauses' formulas.

vessels:
  floats:
    vessel: open-keelboat
    set:
      design_category: D
      assess.iso-12217.option: 6
      buoyancy:
        parts: [{name: hull, mass: 600, material: grp}, {name: keel, mass: 312, material: ballast}, {name: foam, mass: 40, density: 40}]
        sealed_volume: 0.35
      declarations.flotation_elements_comply: true

cases:
  - name: knocked down for a minute
    vessel: open-keelboat
    set:
      design_category: C
      assess.iso-12217.option: 3
      tests.knockdown: {position: masthead_in_water, held_for: 60, recovered: true}
    expect:
      verdict: pass
      checks: {knockdown_recovery: pass}
  - name: the knockdown option is found
    vessel: open-keelboat
    remove: [assess.iso-12217.option]
    set:
      design_category: C
      tests.knockdown: {position: masthead_in_water, held_for: 60, recovered: true}
    expect:
      verdict: pass
      option: 3
  - name: a horizontal mast is not enough for category C
    vessel: open-keelboat
    set:
      design_category: C
      assess.iso-12217.option: 3
      tests.knockdown: {position: mast_horizontal, held_for: 60, recovered: true}
    expect:
      checks: {knockdown_recovery: fail}
  - name: but it is for D
    vessel: open-keelboat
    set:
      design_category: D
      assess.iso-12217.option: 3
      tests.knockdown: {position: mast_horizontal, held_for: 10, recovered: true}
    expect:
      checks: {knockdown_recovery: pass}
  - name: GZ is positive at 96°, and when flooded
    vessel: open-keelboat
    set:
      design_category: C
      assess.iso-12217.option: 3
      tests.knockdown.masthead_immersion_angle: 96
      conditions.loaded_arrival.flooded_lever_at_90: 0.02
      conditions.minimum_operating.flooded_lever_at_90: 0.02
    expect:
      checks: {knockdown_recovery: pass}
  - name: but not at 99° in minimum operating condition
    vessel: open-keelboat
    set:
      design_category: C
      assess.iso-12217.option: 3
      tests.knockdown.masthead_immersion_angle: 99
      conditions.loaded_arrival.downflooding_angle: 120
      conditions.minimum_operating.downflooding_angle: 120
    expect:
      checks: {knockdown_recovery: fail}
  - name: no knockdown data
    vessel: open-keelboat
    set: {design_category: C, assess.iso-12217.option: 3}
    expect:
      checks: {knockdown_recovery: missing}
  - name: no wind stiffness data
    vessel: open-keelboat
    remove: [conditions.light_with_one_person]
    expect:
      checks: {wind_stiffness: missing}
      missing: {wind_stiffness: [/conditions/light_with_one_person/gz]}
  - name: a curve that stops before it meets the wind
    vessel: open-keelboat
    set: {conditions.light_with_one_person.gz: [[0, 0], [30, 0.234]]}
    expect:
      checks: {wind_stiffness: missing}
  - name: flooding before the wind's heel
    vessel: open-keelboat
    set: {conditions.loaded_arrival.downflooding_angle: 37}
    expect:
      checks: {wind_stiffness: fail}
  - name: a cockpit that floods first in the light condition
    vessel: open-keelboat
    set: {conditions.light_with_one_person.downflooding_angle_cockpit: 20}
    expect:
      checks: {wind_stiffness: fail}
  - name: a curve with no equilibrium on it
    vessel: open-keelboat
    set: {conditions.light_with_one_person.gz: [[0, 0.4], [5, 0.41]]}
    expect:
      checks: {wind_stiffness: missing}
  - name: a small rig does not pass a boat with no righting lever
    vessel: open-keelboat
    set: {sails.lever: 0.5, conditions.light_with_one_person.gz: [[0, 0], [30, -0.1], [60, -0.3]]}
    expect:
      checks: {wind_stiffness: fail}
  - name: option 6 has less wind
    vessel: open-keelboat
    set: {design_category: C, assess.iso-12217.option: 6}
    expect:
      values: {M_W0: [7949.7, 0.1]}
  - name: by test, short of 8 m/s
    vessel: open-keelboat
    remove: [conditions.light_with_one_person]
    set: {tests.wind_stiffness: {tension: 60, lever: 4, heel: 30}}
    expect:
      values: {v_test: [7.3409, 0.0001]}
      checks: {wind_stiffness: fail}
  - name: by test, reefed
    vessel: open-keelboat
    remove: [conditions.light_with_one_person]
    set:
      tests.wind_stiffness: {tension: 60, lever: 4, heel: 30}
      sails.reefed_area: 15
      sails.reefed_lever: 3.5
      declarations.reefing_signs: true
    expect:
      values: {v_test_reefed: [9.4825, 0.0001]}
      checks: {wind_stiffness: pass}
  - name: reefed below two thirds
    vessel: open-keelboat
    remove: [conditions.light_with_one_person]
    set:
      tests.wind_stiffness: {tension: 60, lever: 4, heel: 30}
      sails.reefed_area: 14.5
      sails.reefed_lever: 3.5
      declarations.reefing_signs: true
    expect:
      checks: {wind_stiffness: fail}
  - name: heeled past 45° in the test
    vessel: open-keelboat
    remove: [conditions.light_with_one_person]
    set: {tests.wind_stiffness: {tension: 60, lever: 4, heel: 60}}
    expect:
      checks: {wind_stiffness: fail}
  - name: by calculation, reefed
    vessel: open-keelboat
    set:
      design_category: C
      assess.iso-12217.option: 6
      sails.reefed_area: 15
      sails.reefed_lever: 3.4
      declarations.reefing_signs: true
    expect:
      checks: {wind_stiffness: pass}
  - name: 0.4 + 0.04 + 1 + 0.35 m³ floats 1517.6 kg
    vessel: floats
    expect:
      verdict: pass
      values: {V_B: [1.79, 1e-06]}
      checks: {flotation: pass, flotation_elements_comply: pass}
  - name: 1.78 m³ does not
    vessel: floats
    set: {buoyancy.sealed_volume: 0.34, declarations.flotation_elements_comply: false}
    expect:
      checks: {flotation: fail, flotation_elements_comply: fail}
  - name: no buoyancy data
    vessel: open-keelboat
    set: {design_category: D, assess.iso-12217.option: 6}
    expect:
      checks: {flotation: missing, flotation_elements_comply: missing}
  - name: a material whose density is unconfirmed
    vessel: floats
    set: {buoyancy.parts.0.material: teak}
    expect:
      values: {V_part@hull: [0.9375, 1e-06]}
      evidence: {flotation: unconfirmed}
  - name: parts that outweigh the boat
    vessel: floats
    set: {buoyancy.parts.0.mass: 6000}
    expect:
      error: more than the whole
  - name: recovered from a capsize
    vessel: open-keelboat
    set:
      design_category: C
      assess.iso-12217.option: 7
      tests.capsize_recovery:
        floated_capsized: 6
        righting_time: 2
        attempts: 3
        can_be_bailed: true
        floats_level: true
        periphery_dry: 67
        floated_with_crew: 5
    expect:
      verdict: pass
      checks:
        capsized_flotation: pass
        righting_time: pass
        righting_attempts: pass
        bailing_after_capsize: pass
        level_after_capsize: pass
        periphery_after_capsize: pass
        time_after_capsize: pass
  - name: not recovered
    vessel: open-keelboat
    set:
      design_category: C
      assess.iso-12217.option: 7
      tests.capsize_recovery:
        floated_capsized: 5
        righting_time: 5
        attempts: 4
        can_be_bailed: false
        floats_level: false
        periphery_dry: 66
        floated_with_crew: 4
    expect:
      checks:
        capsized_flotation: fail
        righting_time: fail
        righting_attempts: fail
        bailing_after_capsize: fail
        level_after_capsize: fail
        periphery_after_capsize: fail
        time_after_capsize: fail
  - name: not tested
    vessel: open-keelboat
    set: {design_category: C, assess.iso-12217.option: 7}
    expect:
      checks:
        capsized_flotation: missing
        righting_time: missing
        righting_attempts: missing
        bailing_after_capsize: missing
        level_after_capsize: missing
        periphery_after_capsize: missing
        time_after_capsize: missing
