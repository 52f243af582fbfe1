source: >-
  Expected values are independent calculations from the clauses' formulas. No filled-in worksheet is
  published.

vessels:
  calculated:
    vessel: dinghy
    remove: [tests.offset_load, tests.offset_overload]
    set:
      crew_area: {breadth: 1.0, narrow_side_decks: false}
      conditions.offset_load_lc1:
        gz: [[0, 0.0], [2, 0.0174], [4, 0.0349], [6, 0.0523], [8, 0.0696], [10, 0.0868], [12, 0.104],
          [14, 0.121], [16, 0.1378], [18, 0.1545], [20, 0.171], [22, 0.1873], [24, 0.2034],
          [26, 0.2192], [28, 0.2347], [30, 0.25], [32, 0.265], [34, 0.2796], [36, 0.2939],
          [38, 0.3078], [40, 0.3214]]
        downflooding_angle: 35
        freeboard_margin: 0.11
      conditions.offset_load_lc2:
        gz: [[0, 0.0], [2, 0.0174], [4, 0.0349], [6, 0.0523], [8, 0.0696], [10, 0.0868], [12, 0.104],
          [14, 0.121], [16, 0.1378], [18, 0.1545], [20, 0.171], [22, 0.1873], [24, 0.2034],
          [26, 0.2192], [28, 0.2347], [30, 0.25], [32, 0.265], [34, 0.2796], [36, 0.2939],
          [38, 0.3078], [40, 0.3214]]
        downflooding_angle: 35
        freeboard_margin: 0.11
  canopy:
    vessel: dinghy
    set:
      conditions:
        minimum_operating:
          gz: [[0, 0.0], [2, 0.0174], [4, 0.0349], [6, 0.0523], [8, 0.0696], [10, 0.0868], [12, 0.104],
            [14, 0.121], [16, 0.1378], [18, 0.1545], [20, 0.171], [22, 0.1873], [24, 0.2034],
            [26, 0.2192], [28, 0.2347], [30, 0.25], [32, 0.265], [34, 0.2796], [36, 0.2939],
            [38, 0.3078], [40, 0.3214]]
          downflooding_angle: 35
          windage_area: 4.05
          length_waterline: 4.2
          draught: 0.2
        loaded_arrival:
          gz: [[0, 0.0], [2, 0.0174], [4, 0.0349], [6, 0.0523], [8, 0.0696], [10, 0.0868], [12, 0.104],
            [14, 0.121], [16, 0.1378], [18, 0.1545], [20, 0.171], [22, 0.1873], [24, 0.2034],
            [26, 0.2192], [28, 0.2347], [30, 0.25], [32, 0.265], [34, 0.2796], [36, 0.2939],
            [38, 0.3078], [40, 0.3214]]
          downflooding_angle: 35
          windage_area: 4.05
          length_waterline: 4.2
          draught: 0.2

cases:
  - name: the full method
    vessel: dinghy
    expect:
      values: {phi_OR: [25.76, 0.005], h_FR: [0.1, 1.0e-09]}
      checks:
        offset_load_heel: pass
        offset_load_freeboard: pass
        offset_overload: pass
        gunwale_load: pass
      evidence:
        offset_load_heel: single-source
        offset_load_freeboard: unconfirmed
        gunwale_load: unconfirmed
  - name: the limit at 2.5 m
    vessel: dinghy
    set: {hull.length: 2.5, openings: []}
    expect:
      values: {phi_OR: [30.6, 0.05]}
  - name: too much heel, too little freeboard
    vessel: dinghy
    set: {tests.offset_load: {heel: 25.8, freeboard_margin: 0.09}}
    expect:
      checks: {offset_load_heel: fail, offset_load_freeboard: fail}
  - name: 0.09 m is enough for D
    vessel: dinghy
    set: {tests.offset_load.freeboard_margin: 0.09}
    expect:
      verdict: fail
      best_category: D
  - name: the margin of option 4
    vessel: launch
    set: {assess: {iso-12217-3: {option: 4}}}
    expect:
      values: {h_FR: [0.15, 1.0e-09]}
  - name: the margin of option 5
    vessel: launch
    set: {assess: {iso-12217-3: {option: 5}}, design_category: D}
    expect:
      values: {h_FR: [0.17, 1.0e-09]}
  - name: no tests
    vessel: dinghy
    remove: [tests.offset_load, tests.offset_overload, tests.gunwale_load]
    expect:
      checks:
        offset_load_heel: missing
        offset_load_freeboard: missing
        offset_overload: missing
        gunwale_load: missing
  - name: test masses too light
    vessel: dinghy
    set: {tests.offset_overload.mass_each: 85, tests.gunwale_load.load: 75}
    expect:
      checks: {offset_overload: fail, gunwale_load: fail}
  - name: a boat that swamps under the gunwale load is limited to D
    vessel: dinghy
    set: {tests.gunwale_load.stayed_upright: false, declarations.gunwale_load_sign: true}
    expect:
      checks: {gunwale_load: fail}
      best_category: D
  - name: and needs its sign
    vessel: dinghy
    set: {tests.gunwale_load.stayed_upright: false}
    expect:
      best_category: null
  - name: from 800 kg there is no gunwale test
    vessel: dinghy
    set: {masses.empty_craft: 710}
    expect:
      checks: {gunwale_load: not_applicable}
  - name: the simplified method on GZ = 0.5 sin φ, where tan φ = MC / (0.5 m g)
    vessel: calculated
    expect:
      verdict: pass
      values: {M_C: [1153.2, 0.01], phi_O: [17.632, 0.02]}
      checks: {offset_load_moment@offset_load_lc1: pass, offset_overload: not_applicable}
      evidence: {offset_load_heel: unconfirmed}
  - name: narrow side decks
    vessel: calculated
    set: {crew_area.narrow_side_decks: true}
    expect:
      values: {M_C: [1920, 0.01]}
      checks: {offset_load_heel: fail}
  - name: it floods before it balances
    vessel: calculated
    set: {conditions.offset_load_lc2.downflooding_angle: 15}
    expect:
      checks: {offset_load_moment@offset_load_lc2: fail}
  - name: one loading only
    vessel: calculated
    remove: [conditions.offset_load_lc2]
    expect:
      verdict: incomplete
      checks: {offset_load_moment@offset_load_lc2: missing}
  - name: low windage needs no wind test
    vessel: dinghy
    expect:
      values: {windage_ratio: [0.3333, 0.001]}
      checks: {wind_heel@minimum_operating: not_applicable}
  - name: half of length times beam does; sin φ = MW / (0.5 m g)
    vessel: canopy
    expect:
      values: {M_W@minimum_operating: [408.821, 0.01], phi_W@minimum_operating: [11.451, 0.02]}
      required: {wind_heel@minimum_operating: [18.0316, 0.001]}
      checks: {wind_heel@minimum_operating: pass}
      evidence: {wind_heel@minimum_operating: unconfirmed}
  - name: the formula with the lever
    vessel: canopy
    set: {conditions.minimum_operating.windage_lever: 0.6}
    expect:
      values: {M_W@minimum_operating: [372.203, 0.01]}
  - name: early downflooding governs
    vessel: canopy
    set: {conditions.minimum_operating.downflooding_angle: 16}
    expect:
      checks: {wind_heel@minimum_operating: fail}
      best_category: D
  - name: no windage
    vessel: dinghy
    remove: [conditions]
    expect:
      checks: {wind_heel@minimum_operating: missing}
