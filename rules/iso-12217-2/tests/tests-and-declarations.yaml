source: >-
  Expected values are independent calculations from the clauses' formulas.

vessels:
  knockdown_calculated:
    vessel: open-keelboat
    set: {design_category: C, assess.iso-12217.option: 3, tests.knockdown.masthead_immersion_angle: 95}
  stiffness_tested:
    vessel: open-keelboat
    remove: [conditions.light_with_one_person]
    set: {tests.wind_stiffness: {tension: 70, lever: 4, heel: 45}}
  recovers:
    vessel: open-keelboat
    set:
      design_category: C
      assess.iso-12217.option: 7
      tests.capsize_recovery:
        floated_capsized: 5.1
        righting_time: 4.9
        attempts: 3
        can_be_bailed: true
        floats_level: true
        periphery_dry: 67
        floated_with_crew: 5

cases:
  - name: the intact curve shows nothing past downflooding
    vessel: knockdown_calculated
    expect: {verdict: incomplete, missing: {knockdown_recovery: [/conditions/loaded_arrival/flooded_lever_at_90]}}
  - name: a flooded boat with no righting lever
    vessel: knockdown_calculated
    set:
      conditions.loaded_arrival.flooded_lever_at_90: -0.1
      conditions.minimum_operating.flooded_lever_at_90: -0.1
    expect: {checks: {knockdown_recovery: fail}}
  - name: a calculation does not undo a knockdown that the boat failed
    vessel: knockdown_calculated
    set:
      conditions.loaded_arrival.flooded_lever_at_90: 0.01
      conditions.minimum_operating.flooded_lever_at_90: 0.01
      tests.knockdown.recovered: false
    expect: {verdict: fail, checks: {knockdown_recovery: fail}, warnings: [knockdown_test_failed]}
  - name: a test to 45°
    vessel: stiffness_tested
    expect: {verdict: pass, values: {v_test: [8.91372, 0.002]}}
  - name: a test to 46° shows nothing
    vessel: stiffness_tested
    set: {tests.wind_stiffness.heel: 46}
    expect: {checks: {wind_stiffness: fail}}
  - name: nor does one past downflooding
    vessel: stiffness_tested
    set: {conditions.loaded_arrival.downflooding_angle: 25}
    expect: {checks: {wind_stiffness: fail}, warnings: [stiffness_test_past_flooding]}
  - name: even if the angle of one condition alone is known
    vessel: stiffness_tested
    remove: [conditions.minimum_operating.downflooding_angle]
    set: {conditions.loaded_arrival.downflooding_angle: 25}
    expect: {checks: {wind_stiffness: fail}}
  - name: the light boat's own angle counts before the others
    vessel: stiffness_tested
    set: {conditions.loaded_arrival.downflooding_angle: 40, conditions.light_with_one_person.downflooding_angle: 50}
    expect: {checks: {wind_stiffness: pass}}
  - name: a calculation does not undo a test that went to its limit and failed
    vessel: open-keelboat
    set: {tests.wind_stiffness: {tension: 45, lever: 4, heel: 43.1}}
    expect: {verdict: fail, checks: {wind_stiffness: fail}}
  - name: a test that stopped sooner has not failed
    vessel: open-keelboat
    set: {tests.wind_stiffness: {tension: 45, lever: 4, heel: 42.9}}
    expect: {checks: {wind_stiffness: pass}}
  - name: a boat that sank in its test fails, whatever its volume
    vessel: floats
    set: {tests.basic_flotation.floats: false}
    expect: {verdict: fail, checks: {floated_in_test: fail}}
  - name: one that floated
    vessel: floats
    set: {tests.basic_flotation.floats: true}
    expect: {checks: {floated_in_test: pass}}
  - name: declarations that are not made are a warning
    vessel: recovers
    expect:
      verdict: pass
      warnings: [declaration_not_made]
      checks:
        capsize_sign: not_applicable
        safety_signs: not_applicable
        stability_information: not_applicable
        floated_in_test: not_applicable
  - name: made
    vessel: recovers
    set:
      declarations.capsize_sign: true
      declarations.flotation_elements_comply: true
      declarations.safety_signs: true
      declarations.stability_information: true
    expect:
      verdict: pass
      no_warnings: [declaration_not_made]
      checks: {capsize_sign: pass, flotation_elements_comply: pass, safety_signs: pass, stability_information: pass}
  - name: denied
    vessel: recovers
    set:
      declarations.capsize_sign: false
      declarations.flotation_elements_comply: false
      declarations.safety_signs: false
      declarations.stability_information: false
    expect:
      verdict: fail
      checks: {capsize_sign: fail, flotation_elements_comply: fail, safety_signs: fail, stability_information: fail}
  - name: under 6 m, with a cockpit that is not quick-draining
    vessel: direct
    set: {hull.length: 5.9, recesses: [{name: cockpit, quick_draining: false}]}
    expect: {checks: {scope_length: fail}}
  - name: a small opening forward has no reduction
    vessel: yacht
    set: {openings.0.height: 0.53, openings.0.area: 0.007, openings.0.x: 9}
    expect: {checks: {downflooding_height@cockpit coaming: fail}}
  - name: a declared sail centre far under the one that its position gives
    vessel: yacht
    set:
      table_density: 1025
      hydrostatics: [{draught: 0.5, displacement: 7000}, {draught: 0.6, displacement: 9000}]
      sails.centre_z: 40
    expect:
      checks: {declared_sail_centre_contradicted@minimum_operating: missing}
  - name: a declared sail lever far under the one that the hull gives
    vessel: keelboat-from-hull
    set: {design_category: C, assess.iso-12217.option: 5, sails.centre_z: 9, sails.lever: 4}
    expect:
      checks: {declared_sail_lever_contradicted@light_with_one_person: missing}
