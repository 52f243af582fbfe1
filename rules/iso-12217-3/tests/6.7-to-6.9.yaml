source: >-
  Expected values are independent calculations from the clauses' formulas. No filled-in worksheet is
  published.

cases:
  - name: level flotation with cast iron
    vessel: dinghy
    expect:
      values:
        m_gunwale_test: [27.912, 0.001]
        m_buoyancy_test: [139.56, 0.001]
        m_bailing_test: [87.225, 0.001]
      checks:
        swamped_stability_load: pass
        swamped_stability: pass
        swamped_buoyancy_load: pass
        swamped_level: pass
        swamped_periphery: pass
        swamped_bailing: pass
        flotation_elements_comply: pass
      evidence:
        swamped_stability: single-source
        swamped_stability_load: unconfirmed
        swamped_buoyancy_load: unconfirmed
        swamped_periphery: single-source
  - name: category D, two persons, lead
    vessel: dinghy
    set: {design_category: D, crew_limit: 2, tests.flotation.weights: lead}
    expect:
      values: {m_gunwale_test: [16.485, 0.001], m_buoyancy_test: [76.93, 0.001]}
  - name: every step fails
    vessel: dinghy
    set:
      tests.flotation:
        weights: cast_iron
        gunwale_load: 27
        swamped_heel: 46
        buoyancy_load: 139
        floats_level: false
        periphery_dry: 66
      tests.swamped_bailing.load: 87
      declarations.flotation_elements_comply: false
    expect:
      checks:
        swamped_stability_load: fail
        swamped_stability: fail
        swamped_buoyancy_load: fail
        swamped_level: fail
        swamped_periphery: fail
        swamped_bailing: fail
        flotation_elements_comply: fail
  - name: no flotation test
    vessel: dinghy
    remove: [tests.flotation, tests.swamped_bailing, declarations.flotation_elements_comply]
    expect:
      checks:
        swamped_stability_load: missing
        swamped_stability: missing
        swamped_buoyancy_load: missing
        swamped_level: missing
        swamped_periphery: missing
        swamped_bailing: missing
        flotation_elements_comply: missing
  - name: from 4.8 m there is no bailing test
    vessel: dinghy
    set: {hull.length: 4.8}
    expect:
      checks: {swamped_bailing: not_applicable}
  - name: basic flotation by calculation
    vessel: launch
    set: {assess: {iso-12217-3: {option: 6}}, buoyancy.volume: 0.506}
    expect:
      values: {m_TEST: [470.5, 0.01]}
      required: {flotation: [0.50591, 0.0001]}
      checks: {flotation: pass}
      evidence: {flotation: unconfirmed}
  - name: a little short
    vessel: launch
    set: {assess: {iso-12217-3: {option: 6}}, buoyancy.volume: 0.505}
    expect:
      checks: {flotation: fail}
  - name: from the parts
    vessel: launch
    set:
      assess: {iso-12217-3: {option: 6}}
      buoyancy:
        parts: [{name: hull, mass: 240, material: grp}, {name: foam, mass: 10, density: 40}]
        sealed_volume: 0.1
    expect:
      values: {V_B: [0.51, 1.0e-06]}
      checks: {flotation: pass}
  - name: by test
    vessel: launch
    set:
      assess: {iso-12217-3: {option: 6}}
      tests.flotation: {weights: lead, buoyancy_load: 132}
      tests.basic_flotation.floats: true
    expect:
      verdict: pass
      checks: {flotation: pass}
  - name: it sinks
    vessel: launch
    set:
      assess: {iso-12217-3: {option: 6}}
      tests.flotation: {weights: lead, buoyancy_load: 132}
      tests.basic_flotation.floats: false
    expect:
      checks: {flotation: fail}
  - name: neither
    vessel: launch
    set: {assess: {iso-12217-3: {option: 6}}}
    expect:
      checks: {flotation: missing}
  - name: capsize recovery
    vessel: sailer
    expect:
      checks:
        capsized_flotation: pass
        righting_time: pass
        righting_attempts: pass
        bailing_after_capsize: pass
        periphery_after_capsize: pass
        time_after_capsize: pass
        capsize_sign: pass
      evidence:
        righting_time: unconfirmed
        bailing_after_capsize: single-source
        periphery_after_capsize: single-source
  - name: no recovery
    vessel: sailer
    set:
      tests.capsize_recovery:
        floated_capsized: 4
        righting_time: 6
        attempts: 4
        can_be_bailed: false
        periphery_dry: 66
        floated_with_crew: 4
      declarations.capsize_sign: false
    expect:
      checks:
        capsized_flotation: fail
        righting_time: fail
        righting_attempts: fail
        bailing_after_capsize: fail
        periphery_after_capsize: fail
        time_after_capsize: fail
        capsize_sign: fail
  - name: no capsize test
    vessel: sailer
    remove: [tests.capsize_recovery, declarations.capsize_sign]
    expect:
      checks:
        capsized_flotation: missing
        righting_time: missing
        righting_attempts: missing
        bailing_after_capsize: missing
        periphery_after_capsize: missing
        time_after_capsize: missing
        capsize_sign: missing
  - name: an engine of 14.7 kW counts for at least 63 kg
    vessel: dinghy
    expect:
      values:
        m_outboard_2002: [63, 1.0e-09]
        m_outboard_swamped: [55.9, 0.001]
        m_battery_swamped: [11.3, 1.0e-09]
      checks: {outboard_mass: pass}
      evidence: {outboard_mass: unconfirmed}
  - name: twins over 186 kW
    vessel: dinghy
    set: {propulsion.engines: 2, propulsion.power_each: 200}
    expect:
      values: {m_outboard_2002: [514, 1.0e-09]}
  - name: a lighter engine needs the standard's own figure
    vessel: dinghy
    set: {propulsion.outboard_mass: 50}
    expect:
      verdict: incomplete
      checks: {outboard_mass: missing}
      missing: {outboard_mass: [/assess/iso-12217-3/least_outboard_mass]}
  - name: which it may not meet
    vessel: dinghy
    set: {propulsion.outboard_mass: 50, assess.iso-12217-3.least_outboard_mass: 60}
    expect:
      checks: {outboard_mass: fail}
  - name: a quarter of a life raft and of optional equipment is aboard in the test
    vessel: launch
    set:
      assess: {iso-12217-3: {option: 6}}
      buoyancy.volume: 0.51
      masses.load.life_raft: 30
      masses.load.optional_equipment: 10
    expect:
      values: {m_TEST: [480.5, 0.01]}
      checks: {flotation: fail}
  - name: that option 3 needs no offset load and no flotation test is unconfirmed
    vessel: tender
    expect:
      checks: {offset_load_heel: not_applicable, flotation: not_applicable}
      evidence: {offset_load_heel: unconfirmed, flotation: unconfirmed}
