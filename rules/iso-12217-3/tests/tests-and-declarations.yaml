source: >-
  Expected values are independent calculations from the clauses' formulas.

cases:
  - name: declarations that need not be made
    vessel: skiff
    expect:
      verdict: pass
      checks:
        internal_openings_identified: not_applicable
        safety_signs: not_applicable
        stability_information: not_applicable
  - name: made
    vessel: skiff
    set:
      declarations.internal_openings_identified: true
      declarations.safety_signs: true
      declarations.stability_information: true
    expect:
      verdict: pass
      no_warnings: [declaration_not_made]
      checks: {internal_openings_identified: pass, safety_signs: pass, stability_information: pass}
  - name: denied
    vessel: skiff
    set:
      declarations.internal_openings_identified: false
      declarations.safety_signs: false
      declarations.stability_information: false
    expect:
      verdict: fail
      checks: {internal_openings_identified: fail, safety_signs: fail, stability_information: fail}
  - name: tests with too little weight say what to repeat them with
    vessel: dinghy
    set:
      tests.offset_overload.mass_each: 85
      tests.gunwale_load.load: 75
      tests.flotation.gunwale_load: 25
      tests.flotation.buoyancy_load: 120
      tests.swamped_bailing.load: 75
    expect:
      warnings: [test_too_light]
      notes:
        offset_overload: tested with 85 kg; repeat with 98 kg
        swamped_stability_load: tested with 25 kg; repeat with 28 kg
        swamped_buoyancy_load: tested with 120 kg; repeat with 140 kg
        swamped_bailing: tested with 75 kg; repeat with 88 kg
  - name: a calculation does not undo a capsize in the test
    vessel: calculated
    set: {tests.offset_overload: {mass_each: 98, stayed_upright: false}}
    expect: {verdict: fail, checks: {offset_overload: fail}}
  - name: but stands in for a test that was too light
    vessel: calculated
    set:
      tests.offset_overload: {mass_each: 85, stayed_upright: true}
      tests.offset_load: {heel: 17, freeboard_margin: 0.12}
    expect: {verdict: pass}
  - name: nor a boat that sank
    vessel: launch
    set: {assess: {iso-12217-3: {option: 6}}, buoyancy.volume: 0.6, tests.basic_flotation.floats: false}
    expect: {verdict: fail, checks: {flotation: fail}}
  - name: basic flotation with too little weight
    vessel: launch
    set:
      assess: {iso-12217-3: {option: 6}}
      tests.flotation: {weights: lead, buoyancy_load: 100}
      tests.basic_flotation.floats: true
    expect: {checks: {flotation: fail}, warnings: [test_too_light]}
  - name: nor a knockdown that the boat failed
    vessel: ballasted
    set: {tests.knockdown.recovered: false}
    expect: {verdict: fail, checks: {knockdown_recovery: fail}}
  - name: a stiffness test past downflooding shows nothing
    vessel: stiff
    set: {design_category: D, conditions.loaded_arrival.downflooding_angle: 25}
    expect: {checks: {wind_stiffness: fail}}
  - name: the figures that further sources confirm
    vessel: sailer
    set: {design_category: D}
    expect: {evidence: {v_W: corroborated}}
