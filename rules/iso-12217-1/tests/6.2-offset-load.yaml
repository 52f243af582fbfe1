source: >-
  Expected values are independent calculations from the clauses' formulas. The limits for other lengths are
  those tabulated in the notes hookprobe/naval-ai.

vessels:
  calculated:
    vessel: cruiser
    remove: [tests]
    set:
      design_category: C
      assess.iso-12217.option: 2
      crew_area: {breadth: 2.4, narrow_side_decks: false}
      conditions.offset_load_lc1:
        downflooding_angle: 40
        freeboard_margin: 0.3
        gz: [[0, 0], [40, 0.8]]
      conditions.offset_load_lc2:
        downflooding_angle: 40
        freeboard_margin: 0.3
        gz: [[0, 0], [40, 0.8]]

cases:
  - name: the limit at 6 m
    vessel: cruiser
    set: {hull.length: 6}
    expect:
      values: {phi_OR: [22.7, 0.05]}
  - name: the limit at 8 m
    vessel: cruiser
    set: {hull.length: 8}
    expect:
      values: {phi_OR: [19.4, 0.05]}
  - name: the limit at 12 m
    vessel: cruiser
    set: {hull.length: 12}
    expect:
      values: {phi_OR: [14.8, 0.05]}
  - name: the limit at 15 m
    vessel: cruiser
    set: {hull.length: 15}
    expect:
      values: {phi_OR: [12.9, 0.05]}
  - name: the limit at 24 m
    vessel: cruiser
    set: {hull.length: 24}
    expect:
      values: {phi_OR: [11.5, 0.05]}
  - name: too much heel and too little freeboard
    vessel: cruiser
    set:
      design_category: C
      assess.iso-12217.option: 2
      tests.offset_load: {heel: 16.24, freeboard_margin: 0.146}
    expect:
      checks: {offset_load_heel: fail, offset_load_freeboard: fail}
  - name: no test
    vessel: cruiser
    remove: [tests]
    set: {design_category: C, assess.iso-12217.option: 2}
    expect:
      checks: {offset_load_heel: missing, offset_load_freeboard: missing}
  - name: the floor of 0.1 m is unconfirmed
    vessel: cruiser
    set: {design_category: C, assess.iso-12217.option: 2, hull.length: 7}
    expect:
      values: {h_FR: [0.1, 1e-06]}
      evidence: {offset_load_freeboard: unconfirmed}
  - name: the margin for category C, option 4
    vessel: cruiser
    set: {design_category: C, assess.iso-12217.option: 4}
    expect:
      values: {h_FR: [0.1472, 0.0001]}
  - name: the margin for category D, option 2
    vessel: cruiser
    set: {design_category: D, assess.iso-12217.option: 2}
    expect:
      values: {h_FR: [0.01, 0.0001]}
  - name: the margin for category C, option 5
    vessel: cruiser
    set: {design_category: C, assess.iso-12217.option: 5}
    expect:
      values: {h_FR: [0.3564, 0.0001]}
  - name: the margin for category D, option 6
    vessel: cruiser
    set: {design_category: D, assess.iso-12217.option: 6}
    expect:
      values: {h_FR: [0.2268, 0.0001]}
  - name: "by calculation: 0.02 φ = 9610 cos φ / (6255.5 × 9.806)"
    vessel: calculated
    expect:
      verdict: pass
      values: {M_C: [9610, 0.01], phi_O: [7.761, 0.001]}
      checks:
        offset_load_heel: pass
        offset_load_freeboard: pass
        offset_load_moment@offset_load_lc1: pass
  - name: narrow side decks
    vessel: calculated
    set: {crew_area.narrow_side_decks: true}
    expect:
      values: {M_C: [11520, 0.01]}
  - name: flooding before the crew's heel
    vessel: calculated
    set: {conditions.offset_load_lc2.downflooding_angle: 7}
    expect:
      verdict: fail
      checks: {offset_load_moment@offset_load_lc2: fail}
  - name: a curve that never meets the crew's arm
    vessel: calculated
    set: {conditions.offset_load_lc2.gz: [[0, 0], [40, 0.05]]}
    expect:
      verdict: fail
      checks: {offset_load_heel: fail}
  - name: one condition only
    vessel: calculated
    remove: [conditions.offset_load_lc2]
    expect:
      checks: {offset_load_heel: missing, offset_load_moment@offset_load_lc2: missing}
  - name: a heel by test is not joined to a margin by calculation
    vessel: calculated
    set:
      tests.offset_load: {heel: 5, freeboard_margin: 0.05}
      conditions.offset_load_lc1.gz: [[0, 0], [40, 0.3]]
    expect:
      verdict: fail
  - name: a calculation that passes does not undo a test that fails
    vessel: calculated
    set: {tests.offset_load: {heel: 20, freeboard_margin: 0.3}}
    expect:
      verdict: fail
      warnings: [test_contradicts_calculation]
  - name: a test that agrees with the curve
    vessel: cruiser
    set: {tests.offset_load.heel: 8}
    expect:
      no_warnings: [test_contradicts_curve]
