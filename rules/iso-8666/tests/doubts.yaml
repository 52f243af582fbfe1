source: >-
  Invented boats. Each bound is worked out apart from the pack, and has a case on either side of it.

vessels:
  bare:
    set:
      hull: {type: monohull, length: 10, beam: 3}
      crew_limit: 6
      masses:
        empty_craft: 3000
        standard_equipment: 200
        load: {}
        used_by_arrival: 0
        minimum_operating_stores: 50

cases:
  - name: length overall 16.966 is within the most, 17
    vessel: bare
    set: {hull.length_overall: 16.966}
    expect: {no_doubts: true}
  - name: length overall 17.034 is over the most, 17
    vessel: bare
    set: {hull.length_overall: 17.034}
    expect: {doubts: [overall_length_too_great]}
  - name: beam overall 6.986 is within the most, 7
    vessel: bare
    set: {hull.beam_overall: 6.986}
    expect: {no_doubts: true}
  - name: beam overall 7.014 is over the most, 7
    vessel: bare
    set: {hull.beam_overall: 7.014}
    expect: {doubts: [overall_beam_too_great]}
  - name: length waterline 4.008 is within the least, 4
    vessel: bare
    set: {hull.length_waterline: 4.008}
    expect: {no_doubts: true}
  - name: length waterline 3.992 is under the least, 4
    vessel: bare
    set: {hull.length_waterline: 3.992}
    expect: {doubts: [waterline_too_short]}
  - name: beam waterline max 0.12024 is within the least, 0.12
    vessel: bare
    set: {hull.beam_waterline_max: 0.12024}
    expect: {no_doubts: true}
  - name: beam waterline max 0.11976 is under the least, 0.12
    vessel: bare
    set: {hull.beam_waterline_max: 0.11976}
    expect: {doubts: [waterline_too_narrow]}
  - name: draught max 5.489 is within the most, 5.5
    vessel: bare
    set: {hull.draught_max: 5.489}
    expect: {no_doubts: true}
  - name: draught max 5.511 is over the most, 5.5
    vessel: bare
    set: {hull.draught_max: 5.511}
    expect: {doubts: [draught_too_deep]}
  - name: draught 0.095149 is within the least, 0.094959
    vessel: bare
    set: {hull.draught: 0.095149}
    expect: {no_doubts: true}
  - name: draught 0.094769 is under the least, 0.094959
    vessel: bare
    set: {hull.draught: 0.094769}
    expect: {doubts: [canoe_body_too_shallow]}
  - name: freeboard forward 3.493 is within the most, 3.5
    vessel: bare
    set: {hull.freeboard_forward: 3.493}
    expect: {no_doubts: true}
  - name: freeboard forward 3.507 is over the most, 3.5
    vessel: bare
    set: {hull.freeboard_forward: 3.507}
    expect: {doubts: [end_freeboard_too_high]}
  - name: air draught 24.95 is within the most, 25
    vessel: bare
    set: {hull.air_draught: 24.95}
    expect: {no_doubts: true}
  - name: air draught 25.05 is over the most, 25
    vessel: bare
    set: {hull.air_draught: 25.05}
    expect: {doubts: [air_draught_too_high]}
  - name: net shipping 961.92 is within the least, 960
    vessel: bare
    set: {masses.net_shipping: 961.92}
    expect: {no_doubts: true}
  - name: net shipping 958.08 is under the least, 960
    vessel: bare
    set: {masses.net_shipping: 958.08}
    expect: {doubts: [shipping_mass_too_small]}
  - name: gross shipping 9695.1 is within the most, 9700
    vessel: bare
    set: {masses.gross_shipping: 9695.1}
    expect: {no_doubts: true}
  - name: gross shipping 9704.9 is over the most, 9700
    vessel: bare
    set: {masses.gross_shipping: 9704.9}
    expect: {doubts: [shipping_mass_too_great]}
  - name: plate load 225.45 is within the least, 225
    vessel: bare
    set: {masses.plate_load: 225.45}
    expect: {no_doubts: true}
  - name: plate load 224.55 is under the least, 225
    vessel: bare
    set: {masses.plate_load: 224.55}
    expect: {doubts: [plate_load_too_small]}
  - name: plate load 450.9 is within the least, 450
    vessel: bare
    set: {masses.plate_load: 450.9}
    expect: {no_warnings: [plate_load_under_crew]}
  - name: plate load 449.1 is under the least, 450
    vessel: bare
    set: {masses.plate_load: 449.1}
    expect: {warnings: [plate_load_under_crew]}
  - name: draught max 1.0379 is within the most, 1.04
    vessel: bare
    set: {hull.fixed_keel: true, hull.freeboard_midships: 1, hull.depth_max: 2, hull.draught_max: 1.0379}
    expect: {no_warnings: [depth_disagrees]}
  - name: draught max 1.0421 is over the most, 1.04
    vessel: bare
    set: {hull.fixed_keel: true, hull.freeboard_midships: 1, hull.depth_max: 2, hull.draught_max: 1.0421}
    expect: {warnings: [depth_disagrees]}
  - name: a transom of 3.5 m typed in hundredths is under 0.015 × 3
    vessel: bare
    set: {hull.beam_transom: 0.035}
    expect: {doubts: [transom_too_narrow]}
  - name: a narrow transom
    vessel: bare
    set: {hull.beam_transom: 0.046}
    expect: {no_doubts: true}
  - name: a pointed stern
    vessel: bare
    set: {hull.beam_transom: 0}
    expect: {no_doubts: true}
  - name: a measured speed of 38 kn is within 215.28 × √(100 / 3200) = 38.06
    vessel: bare
    set: {propulsion: {type: inboard, power_each: 100}, tests.speed: 38}
    expect: {no_doubts: true}
  - name: 22 kn typed in km/h is over it
    vessel: bare
    set: {propulsion: {type: inboard, power_each: 100}, tests.speed: 40.7}
    expect: {doubts: [test_speed_too_high]}
  - name: a slender launch makes more than Crouch's formula gives
    vessel: bare
    set: {propulsion: {type: inboard, power_each: 3}, tests.speed: 7}
    expect: {no_doubts: true}
