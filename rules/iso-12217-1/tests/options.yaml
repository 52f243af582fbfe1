source: >-
  Expected values are independent calculations from the clauses' formulas.

vessels:
  direct:
    vessel: cruiser
    set: {assess: {iso-12217-1: {}}}

cases:
  - name: the option is found
    vessel: cruiser
    remove: [assess.iso-12217.option]
    expect:
      verdict: pass
      option: 1
      checks: {scope_length: pass, scope_type: pass, decking: pass}
  - name: an open boat gets category C under option 6
    vessel: direct
    set: {hull.decking: open, design_category: C, tests.offset_load.freeboard_margin: 0.4}
    expect:
      verdict: pass
      option: 6
      best_category: C
  - name: option 3 has no data, so an open boat fails category A and is incomplete for B
    vessel: direct
    set: {hull.decking: open}
    expect:
      verdict: incomplete
      option: 3
  - name: an open boat may not use option 1
    vessel: cruiser
    set: {hull.decking: open}
    expect:
      verdict: fail
      checks: {decking: fail}
  - name: a partly protected boat may use option 5
    vessel: cruiser
    set: {design_category: C, assess.iso-12217.option: 5, hull.decking: partially_protected}
    expect:
      checks: {decking: pass}
  - name: option 1 does not give category C
    vessel: cruiser
    set: {design_category: C, assess.iso-12217.option: 1}
    expect:
      verdict: fail
      checks: {category_available: fail, offset_load_heel: not_applicable}
  - name: a stated mass that was not assessed
    vessel: direct
    set: {masses.loaded_displacement: 7000}
    expect:
      warnings: [mass_disagrees]
  - name: option 3 has no data, so it does not soften a fail
    vessel: direct
    set: {tests.offset_load.heel: 17}
    expect:
      verdict: fail
      best_category: null
  - name: there is no option 9
    vessel: cruiser
    set: {design_category: B, assess.iso-12217.option: 9}
    expect:
      error: no option 9
  - name: no category sought
    vessel: cruiser
    remove: [design_category]
    expect:
      verdict: incomplete
      best_category: B
  - name: over 24 m
    vessel: cruiser
    set: {hull.length: 24.01}
    expect:
      verdict: fail
      checks: {scope_length: fail}
  - name: under 6 m and open
    vessel: direct
    set: {hull.length: 5.9, hull.decking: open}
    expect:
      checks: {scope_length: fail}
  - name: a sailing boat
    vessel: direct
    set: {sails.area: 60}
    expect:
      verdict: fail
      checks: {scope_type: fail}
  - name: no length, decking or sail area
    vessel: direct
    remove: [hull.length, hull.decking]
    set: {sails.lever: 4}
    expect:
      checks: {scope_length: missing, scope_type: missing, decking: missing}
  - name: three persons are the least crew over 16 m
    vessel: cruiser
    set: {hull.length: 16.5}
    expect:
      values: {m_MO: [4870, 0.01]}
      evidence: {m_MO: single-source}
  - name: the mass used by arrival is never assumed
    vessel: cruiser
    remove: [masses.used_by_arrival]
    expect:
      verdict: incomplete
      missing: {rolling_in_waves@loaded_arrival: [/masses/used_by_arrival]}
  - name: "the usual shares, on request: 351.5 × 0.85 / 0.95 + 0.9 × 250"
    vessel: cruiser
    remove: [masses.used_by_arrival]
    set: {masses.standard_arrival: true}
    expect:
      values: {m_LA: [5616, 0.01]}
      evidence: {m_LA: unconfirmed}
  - name: every declaration made
    vessel: cruiser
    expect:
      checks:
        openings_identified: pass
        internal_openings_identified: pass
        closing_appliances_comply: pass
        hatches_above_minimum_height: pass
        seacocks_comply: pass
        all_openings_closable: pass
        water_removal: pass
        water_detection: pass
  - name: every declaration denied
    vessel: cruiser
    set:
      declarations:
        openings_identified: false
        internal_openings_identified: false
        closing_appliances_comply: false
        hatches_above_minimum_height: false
        seacocks_comply: false
        all_openings_closable: false
        water_removal: false
        water_detection: false
    expect:
      verdict: fail
      checks:
        openings_identified: fail
        internal_openings_identified: fail
        closing_appliances_comply: fail
        hatches_above_minimum_height: fail
        seacocks_comply: fail
        all_openings_closable: fail
        water_removal: fail
        water_detection: fail
  - name: no declaration made
    vessel: cruiser
    remove: [declarations]
    expect:
      verdict: incomplete
      checks:
        openings_identified: missing
        internal_openings_identified: missing
        closing_appliances_comply: missing
        hatches_above_minimum_height: missing
        seacocks_comply: missing
        all_openings_closable: missing
        water_removal: missing
        water_detection: missing
