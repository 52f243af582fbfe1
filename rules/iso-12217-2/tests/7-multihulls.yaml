source: >-
  Expected values are independent calculations from the clauses' formulas.

cases:
  - name: a 13 m catamaran in category A
    vessel: cruising-catamaran
    expect:
      verdict: pass
      option: 8
      values:
        v_BP: [65.4074, 0.0001]
        BPF: [0.9732, 0.0001]
        v_reef: [24.8328, 0.0001]
        GZ_max_least: [1.9009, 0.0001]
        pitch_area_least: [20.5503, 0.0001]
        can_invert: true
      checks:
        multihull_rolling@minimum_operating: pass
        pitchpoling: pass
        diagonal_stability: pass
        inverted_buoyancy: pass
        inverted_heel: pass
        escape_hatches: pass
      evidence: {multihull_rolling@minimum_operating: single-source}
  - name: one that fails throughout
    vessel: cruising-catamaran
    set:
      conditions.minimum_operating.gz: [[0, 0], [15, 1.8], [75, 0]]
      multihull.longitudinal_righting_area: 20
      multihull.trimmed_moment_bow: 9000
      buoyancy: {volume: 11, inverted_heel: 10}
      declarations.escape_hatches: false
    expect:
      checks:
        multihull_rolling@minimum_operating: fail
        pitchpoling: fail
        diagonal_stability: fail
        inverted_buoyancy: fail
        inverted_heel: fail
        escape_hatches: fail
  - name: "a tank that the stated load leaves out: 950 kg in place of 795"
    vessel: cruising-catamaran
    set: {tanks: [{name: fuel, kind: fuel, capacity: 1, density: 1000}]}
    expect:
      values: {m_LDC: [10655, 0.01]}
  - name: no multihull data
    vessel: cruising-catamaran
    remove: [multihull, buoyancy, declarations.escape_hatches]
    expect:
      checks:
        multihull_rolling@minimum_operating: missing
        pitchpoling: missing
        diagonal_stability: missing
        inverted_buoyancy: missing
        inverted_heel: missing
        escape_hatches: missing
  - name: in category B it has 35 % in reserve and cannot invert
    vessel: cruising-catamaran
    remove: [declarations.escape_hatches]
    set: {design_category: B}
    expect:
      verdict: pass
      checks: {escape_hatches: not_applicable}
  - name: a rig that must be reefed under 22 knots
    vessel: cruising-catamaran
    set: {design_category: B, sails.profile_area: 130}
    expect:
      values: {can_invert: true}
  - name: a trimaran needs more lever
    vessel: cruising-catamaran
    set: {hull.type: trimaran}
    expect:
      values: {GZ_max_least: [2.9798, 0.0001]}
      checks: {multihull_rolling@minimum_operating: fail}
  - name: a wing mast adds windage
    vessel: cruising-catamaran
    set: {multihull.wing_mast_windage: 38}
    expect:
      values: {v_BP: [58.5021, 0.0001]}
  - name: category D has no lever or area to meet
    vessel: cruising-catamaran
    set: {design_category: D}
    expect:
      verdict: pass
      checks:
        multihull_rolling@minimum_operating: not_applicable
        pitchpoling: not_applicable
        diagonal_stability: not_applicable
  - name: an open multihull cannot reach category B
    vessel: cruising-catamaran
    set: {hull.decking: open}
    expect:
      verdict: fail
      best_category: C
