source: >-
  Expected values are independent calculations from the clauses' formulas. No filled-in worksheet is
  published.

vessels:
  ballasted:
    vessel: decked_sailer
    set:
      tests.knockdown: {masthead_immersion_angle: 97}
      conditions:
        minimum_operating:
          gz: [[0, 0.0], [10, 0.0927], [20, 0.1763], [30, 0.2427], [40, 0.2853], [50, 0.3],
            [60, 0.2853], [70, 0.2427], [80, 0.1763], [90, 0.0927], [100, 0.0], [110, -0.0927]]
          downflooding_angle: 120
        loaded_arrival:
          gz: [[0, 0.0], [10, 0.0927], [20, 0.1763], [30, 0.2427], [40, 0.2853], [50, 0.3],
            [60, 0.2853], [70, 0.2427], [80, 0.1763], [90, 0.0927], [100, 0.0], [110, -0.0927]]
          downflooding_angle: 120
  stiff:
    vessel: decked_sailer
    set:
      assess: {iso-12217-3: {option: 11}}
      tests: {wind_stiffness: {tension: 20, lever: 4, heel: 30}}
  stiff_by_curve:
    vessel: stiff
    remove: [tests.wind_stiffness]
    set:
      conditions.light_with_one_person:
        gz: [[0, 0.0], [3, 0.0314], [6, 0.0627], [9, 0.0939], [12, 0.1247], [15, 0.1553],
          [18, 0.1854], [21, 0.215], [24, 0.244], [27, 0.2724], [30, 0.3], [33, 0.3268],
          [36, 0.3527], [39, 0.3776], [42, 0.4015], [45, 0.4243], [48, 0.4459], [51, 0.4663],
          [54, 0.4854], [57, 0.5032], [60, 0.5196]]
        downflooding_angle: 50

cases:
  - name: knocked down for a minute
    vessel: decked_sailer
    expect:
      checks: {knockdown_recovery: pass}
      evidence: {knockdown_recovery: unconfirmed}
  - name: a horizontal mast for 10 s gives only D
    vessel: decked_sailer
    set: {tests.knockdown: {position: mast_horizontal, held_for: 10, recovered: true}}
    expect:
      checks: {knockdown_recovery: fail}
      best_category: D
  - name: no knockdown test
    vessel: decked_sailer
    remove: [tests.knockdown]
    expect:
      checks: {knockdown_recovery: missing}
  - name: by calculation, on a curve that vanishes at 100°
    vessel: ballasted
    expect:
      checks: {knockdown_recovery: pass}
      evidence: {knockdown_recovery: single-source}
  - name: a masthead that touches at 101°
    vessel: ballasted
    set: {tests.knockdown.masthead_immersion_angle: 101}
    expect:
      checks: {knockdown_recovery: fail}
  - name: the intact curve proves nothing once the boat has flooded
    vessel: ballasted
    set: {conditions.loaded_arrival.downflooding_angle: 60}
    expect:
      checks: {knockdown_recovery: missing}
      missing: {knockdown_recovery: [/conditions/loaded_arrival/flooded_lever_at_90]}
  - name: option 8 needs level flotation for C, and basic for D
    vessel: sailer
    set:
      assess: {iso-12217-3: {option: 8}}
      tests.knockdown: {position: masthead_in_water, held_for: 60, recovered: true}
      buoyancy.volume: 0.6
    expect:
      verdict: incomplete
      best_category: C
      checks: {swamped_level: missing, flotation: not_applicable}
  - name: there the volume is taken at 850 kg/m³
    vessel: sailer
    set:
      assess: {iso-12217-3: {option: 8}}
      tests.knockdown: {position: masthead_in_water, held_for: 60, recovered: true}
      buoyancy.volume: 0.6
      design_category: D
    expect:
      verdict: pass
      required: {flotation: [0.51824, 0.0001]}
  - name: 8.10 m/s by test fails C and passes D
    vessel: stiff
    expect:
      values: {v_test: [8.1, 0.005], v_W: [11, 1.0e-09]}
      checks: {wind_stiffness: fail}
      best_category: D
  - name: option 9
    vessel: stiff
    set:
      assess: {iso-12217-3: {option: 9}}
      design_category: D
      hull.decking: open
      buoyancy.volume: 0.6
    expect:
      verdict: pass
      values: {v_W: [6, 1.0e-09]}
      checks: {wind_stiffness: pass, downflooding_height@gunwale: not_applicable}
  - name: a sailing catamaran must float inverted
    vessel: stiff
    set: {hull.type: catamaran}
    expect:
      checks: {inverted_buoyancy: missing}
  - name: no data on stiffness
    vessel: stiff
    remove: [tests.wind_stiffness]
    expect:
      checks: {wind_stiffness: missing}
  - name: by calculation on GZ = 0.6 sin φ
    vessel: stiff_by_curve
    expect:
      verdict: pass
      values: {M_W0: [2904, 0.01], phi_wind: [41.197, 0.03]}
      checks: {wind_stiffness: pass}
      evidence: {wind_stiffness: single-source}
  - name: water enters sooner
    vessel: stiff_by_curve
    set: {conditions.light_with_one_person.downflooding_angle: 30}
    expect:
      checks: {wind_stiffness: fail}
  - name: but not when reefed
    vessel: stiff_by_curve
    set:
      conditions.light_with_one_person.downflooding_angle: 30
      sails.reefed_area: 6.7
      sails.reefed_lever: 2.8
      declarations.reefing_signs: true
    expect:
      values: {phi_wind_reefed: [24.734, 0.03]}
      checks: {wind_stiffness: pass}
  - name: a reef of more than a third does not count
    vessel: stiff_by_curve
    set:
      conditions.light_with_one_person.downflooding_angle: 30
      sails.reefed_area: 6.6
      sails.reefed_lever: 2.8
      declarations.reefing_signs: true
    expect:
      checks: {wind_stiffness: fail}
  - name: a small rig that one person outweighs leaves the boat upright
    vessel: stiff_by_curve
    set: {design_category: D, sails.profile_area: 6, sails.lever: 2.5}
    expect:
      values: {phi_unhiked: [0, 1.0e-09]}
      checks: {wind_stiffness: pass}
  - name: but does not pass a boat that has no righting lever
    vessel: stiff_by_curve
    set:
      design_category: D
      sails.profile_area: 6
      sails.lever: 2.5
      conditions.light_with_one_person.gz: [[0, 0], [30, -0.1], [60, -0.3]]
    expect:
      checks: {wind_stiffness: fail}
  - name: a test that went past the downflooding angle
    vessel: stiff
    set: {conditions.light_with_one_person.downflooding_angle: 25}
    expect:
      warnings: [stiffness_test_past_flooding]
