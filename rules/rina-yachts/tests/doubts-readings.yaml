source: >-
  Arithmetic apart from the pack. The motor yacht's crowd heels it 5.7°. The sloop is 30 m long, and its
  90 t allow 0.06 m² of openings.

vessels:
  # With the wind arm taken at 41° it heels 14.0°, and at 60° over 15°.
  stiff_sloop:
    vessel: sloop
    set:
      conditions.departure.gz: [[0, 0], [10, 0.42], [20, 0.62], [30, 0.7], [41, 0.72], [60, 0.8], [90, 0.5], [125, 0], [150, -0.3]]
      conditions.departure.downflooding_angle: 41
      conditions.departure.critical_flooding_angle: 90

cases:
  - name: a slight list is not the crowd
    vessel: yacht
    set: {conditions.departure.crowding_moment: 0, conditions.departure.tcg: 0.001}
    expect: {checks: {persons_aboard: fail}}
  - name: nor is it with no beam
    vessel: yacht
    remove: [hull.beam]
    set: {conditions.departure.crowding_moment: 0, conditions.departure.tcg: 0.001}
    expect: {checks: {persons_aboard: fail}}
  - name: a test that heels the yacht far more than its curve
    vessel: yacht
    set: {tests.offset_load.heel: 11}
    expect: {doubts: [crowding_test_heels_further@departure]}
  - name: a test within the limit
    vessel: yacht
    set: {tests.offset_load.heel: 9.9}
    expect: {no_doubts: true}
  - name: no sail plans are no rig
    vessel: yacht
    set: {sail_plans: {}}
    expect: {checks: {crowding_heel@departure: pass}}
  - name: a steadying sail does not make a sailing yacht
    vessel: sloop
    set: {sails.area: 44.8}
    expect: {doubts: [rig_too_small_to_sail]}
  - name: a small rig
    vessel: sloop
    set: {sails.area: 45.2}
    expect: {no_doubts: true}
  - name: a critical angle long after a door has gone under
    vessel: stiff_sloop
    set: {openings: [{name: door, area: 0.061}]}
    expect: {doubts: [critical_angle_past_a_large_opening@departure]}
  - name: a small vent may go under first
    vessel: stiff_sloop
    set: {openings: [{name: door, area: 1}, {name: vent, area: 0.059}]}
    expect: {no_doubts: true}
  - name: a draught to the foot of the keel, which is up to 6 m more than the depth
    vessel: sloop
    set: {hull.depth: 3.2, conditions.departure.draught: 9.1, conditions.arrival.draught: 9.3}
    expect: {doubts: [draught_over_depth@arrival]}
