source: >-
  Expected values are independent calculations from the clauses' formulas.

vessels:
  catamaran:
    vessel: cruiser
    set:
      design_category: C
      assess.iso-12217.option: 2
      hull.type: catamaran
      hull.habitable: true
      conditions.minimum_operating.windage_centre_height: 1.2
  motor_sailer:
    vessel: cruiser
    set: {sails: {area: 10, profile_area: 10, lever: 4}}
  floats:
    vessel: cruiser
    set:
      design_category: C
      assess.iso-12217.option: 4
      declarations.flotation_elements_comply: true
      tests.flotation:
        weights: lead
        gunwale_load: 66
        swamped_heel: 30
        buoyancy_load: 231
        floats_level: true
        periphery_dry: 70

cases:
  - name: "a catamaran that can invert: 1.2 / 3.2 is over 0.22 × 4.678^(1/3)"
    vessel: catamaran
    set: {buoyancy: {volume: 7.25, inverted_heel: 5}, declarations.escape_hatches: true}
    expect:
      values: {inversion_limit: [0.3679, 0.0001]}
      checks: {inverted_buoyancy: pass, inverted_heel: pass, escape_hatches: pass}
  - name: "it would sink: 6155.5 / 850 is 7.242 m³"
    vessel: catamaran
    set: {buoyancy: {volume: 7.24, inverted_heel: 10}, declarations.escape_hatches: false}
    expect:
      checks: {inverted_buoyancy: fail, inverted_heel: fail, escape_hatches: fail}
  - name: nothing is known of it inverted
    vessel: catamaran
    expect:
      checks: {inverted_buoyancy: missing, inverted_heel: missing, escape_hatches: missing}
  - name: a lower one cannot invert
    vessel: catamaran
    set: {conditions.minimum_operating.windage_centre_height: 1.17}
    expect:
      checks:
        inverted_buoyancy: not_applicable
        inverted_heel: not_applicable
        escape_hatches: not_applicable
  - name: "a steadying sail: 0.53 × (14.26 × 1.03 + 40) × 14²"
    vessel: motor_sailer
    expect:
      values: {M_W_sails: [5681, 0.1]}
      required: {motor_sailer: [10055.4, 0.1]}
      checks: {motor_sailer: pass}
  - name: a larger rig
    vessel: motor_sailer
    set: {sails: {area: 22, profile_area: 22, lever: 4}}
    expect:
      checks: {motor_sailer: fail}
  - name: a rig with no lever
    vessel: motor_sailer
    remove: [sails.lever]
    expect:
      checks: {motor_sailer: missing}
  - name: "lead weights: 1.099 × 60 and 1.099 × 210"
    vessel: floats
    expect:
      verdict: pass
      values: {m_gunwale_test: [65.94, 0.001], m_buoyancy_test: [230.79, 0.001]}
      checks:
        swamped_stability_load: pass
        swamped_stability: pass
        swamped_buoyancy_load: pass
        swamped_level: pass
        swamped_periphery: pass
        flotation_elements_comply: pass
  - name: a flotation test that fails throughout
    vessel: floats
    set:
      declarations.flotation_elements_comply: false
      tests.flotation:
        weights: lead
        gunwale_load: 60
        swamped_heel: 45
        buoyancy_load: 210
        floats_level: false
        periphery_dry: 66
    expect:
      checks:
        swamped_stability_load: fail
        swamped_stability: fail
        swamped_buoyancy_load: fail
        swamped_level: fail
        swamped_periphery: fail
        flotation_elements_comply: fail
  - name: no flotation test
    vessel: cruiser
    set: {design_category: B, assess.iso-12217.option: 3}
    expect:
      checks:
        swamped_stability_load: missing
        swamped_stability: missing
        swamped_buoyancy_load: missing
        swamped_level: missing
        swamped_periphery: missing
        flotation_elements_comply: missing
        buoyant_volume: missing
  - name: category B needs 8.187 m³
    vessel: floats
    set: {design_category: B, assess.iso-12217.option: 3, buoyancy.volume: 8.19}
    expect:
      checks: {buoyant_volume: pass}
  - name: too little for category B
    vessel: floats
    set:
      design_category: B
      assess.iso-12217.option: 3
      buoyancy.volume: 8.18
    expect:
      checks: {buoyant_volume: fail}
