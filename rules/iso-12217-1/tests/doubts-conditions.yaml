source: >-
  Invented boats. Each bound is worked out apart from the pack, and has a case on either side of it.

cases:
  - name: length waterline 4.008 is within the least, 4
    vessel: bare
    set: {conditions.loaded_arrival.length_waterline: 4.008}
    expect: {no_doubts: true}
  - name: length waterline 3.992 is under the least, 4
    vessel: bare
    set: {conditions.loaded_arrival.length_waterline: 3.992}
    expect: {doubts: [waterline_length_unlikely@loaded_arrival]}
  - name: length waterline 10.18 is within the most, 10.2
    vessel: bare
    set: {conditions.loaded_arrival.length_waterline: 10.18}
    expect: {no_doubts: true}
  - name: length waterline 10.22 is over the most, 10.2
    vessel: bare
    set: {conditions.loaded_arrival.length_waterline: 10.22}
    expect: {doubts: [waterline_length_unlikely@loaded_arrival]}
  - name: beam waterline 0.3006 is within the least, 0.3
    vessel: bare
    set: {conditions.loaded_arrival.beam_waterline: 0.3006}
    expect: {no_doubts: true}
  - name: beam waterline 0.2994 is under the least, 0.3
    vessel: bare
    set: {conditions.loaded_arrival.beam_waterline: 0.2994}
    expect: {doubts: [waterline_beam_unlikely@loaded_arrival]}
  - name: beam waterline 3.0539 is within the most, 3.06
    vessel: bare
    set: {conditions.loaded_arrival.beam_waterline: 3.0539}
    expect: {no_doubts: true}
  - name: beam waterline 3.0661 is over the most, 3.06
    vessel: bare
    set: {conditions.loaded_arrival.beam_waterline: 3.0661}
    expect: {doubts: [waterline_beam_unlikely@loaded_arrival]}
  - name: a multihull's waterline beam 0.12024 is within the least, 0.12
    vessel: bare
    set: {hull.type: catamaran, conditions.loaded_arrival.beam_waterline: 0.12024}
    expect: {no_doubts: true}
  - name: a multihull's waterline beam 0.11976 is under the least, 0.12
    vessel: bare
    set: {hull.type: catamaran, conditions.loaded_arrival.beam_waterline: 0.11976}
    expect: {doubts: [waterline_beam_unlikely@loaded_arrival]}
  - name: draught 0.095149 is within the least, 0.094959
    vessel: bare
    set: {conditions.loaded_arrival.draught: 0.095149}
    expect: {no_doubts: true}
  - name: draught 0.094769 is under the least, 0.094959
    vessel: bare
    set: {conditions.loaded_arrival.draught: 0.094769}
    expect: {doubts: [draught_unlikely@loaded_arrival]}
  - name: draught 1.6966 is within the most, 1.7
    vessel: bare
    set: {conditions.loaded_arrival.draught: 1.6966}
    expect: {no_doubts: true}
  - name: draught 1.7034 is over the most, 1.7
    vessel: bare
    set: {conditions.loaded_arrival.draught: 1.7034}
    expect: {doubts: [draught_unlikely@loaded_arrival]}
  - name: waterplane inertia 22.455 is within the most, 22.5
    vessel: bare
    set: {conditions.loaded_arrival.waterplane_inertia: 22.455}
    expect: {no_doubts: true}
  - name: waterplane inertia 22.545 is over the most, 22.5
    vessel: bare
    set: {conditions.loaded_arrival.waterplane_inertia: 22.545}
    expect: {doubts: [waterplane_too_large@loaded_arrival]}
  - name: windage area 2.1042 is within the least, 2.1
    vessel: bare
    set: {conditions.loaded_arrival.windage_area: 2.1042}
    expect: {no_doubts: true}
  - name: windage area 2.0958 is under the least, 2.1
    vessel: bare
    set: {conditions.loaded_arrival.windage_area: 2.0958}
    expect: {doubts: [windage_too_small@loaded_arrival]}
  - name: over 1 m of freeboard, windage area 7.014 is within the least, 7
    vessel: bare
    set: {hull.freeboard_midships: 1, conditions.loaded_arrival.windage_area: 7.014}
    expect: {no_doubts: true}
  - name: over 1 m of freeboard, windage area 6.986 is under the least, 7
    vessel: bare
    set: {hull.freeboard_midships: 1, conditions.loaded_arrival.windage_area: 6.986}
    expect: {doubts: [windage_too_small@loaded_arrival]}
  - name: under a gunwale of 0.7 m, windage area 4.9098 is within the least, 4.9
    vessel: open_hull
    set: {openings.0.height: 0.7, conditions.loaded_arrival.windage_area: 4.9098}
    expect: {no_doubts: true}
  - name: under a gunwale of 0.7 m, windage area 4.8902 is under the least, 4.9
    vessel: open_hull
    set: {openings.0.height: 0.7, conditions.loaded_arrival.windage_area: 4.8902}
    expect: {doubts: [windage_too_small@loaded_arrival]}
  - name: windage area 69.86 is within the most, 70
    vessel: bare
    set: {conditions.loaded_arrival.windage_area: 69.86}
    expect: {no_doubts: true}
  - name: windage area 70.14 is over the most, 70
    vessel: bare
    set: {conditions.loaded_arrival.windage_area: 70.14}
    expect: {doubts: [windage_too_large@loaded_arrival]}
  - name: windage lever 0.4509 is within the least, 0.45
    vessel: bare
    set: {hull.freeboard_midships: 1, conditions.loaded_arrival.windage_lever: 0.4509}
    expect: {no_doubts: true}
  - name: windage lever 0.4491 is under the least, 0.45
    vessel: bare
    set: {hull.freeboard_midships: 1, conditions.loaded_arrival.windage_lever: 0.4491}
    expect: {doubts: [windage_lever_unlikely@loaded_arrival]}
  - name: windage lever 5.988 is within the most, 6
    vessel: bare
    set: {hull.freeboard_midships: 1, conditions.loaded_arrival.windage_lever: 5.988}
    expect: {no_doubts: true}
  - name: windage lever 6.012 is over the most, 6
    vessel: bare
    set: {hull.freeboard_midships: 1, conditions.loaded_arrival.windage_lever: 6.012}
    expect: {doubts: [windage_lever_unlikely@loaded_arrival]}
  - name: windage centre height 0.8016 is within the least, 0.8
    vessel: bare
    set: {conditions.loaded_arrival.windage_area: 20, conditions.loaded_arrival.windage_centre_height: 0.8016}
    expect: {no_doubts: true}
  - name: windage centre height 0.7984 is under the least, 0.8
    vessel: bare
    set: {conditions.loaded_arrival.windage_area: 20, conditions.loaded_arrival.windage_centre_height: 0.7984}
    expect: {doubts: [windage_centre_unlikely@loaded_arrival]}
  - name: windage centre height 5.988 is within the most, 6
    vessel: bare
    set: {conditions.loaded_arrival.windage_area: 20, conditions.loaded_arrival.windage_centre_height: 5.988}
    expect: {no_doubts: true}
  - name: windage centre height 6.012 is over the most, 6
    vessel: bare
    set: {conditions.loaded_arrival.windage_area: 20, conditions.loaded_arrival.windage_centre_height: 6.012}
    expect: {doubts: [windage_centre_unlikely@loaded_arrival]}
  - name: windage area 6.012 is within the least, 6
    vessel: bare
    set: {conditions.loaded_arrival.windage_area: 10, conditions.minimum_operating.windage_area: 6.012}
    expect: {no_doubts: true}
  - name: windage area 5.988 is under the least, 6
    vessel: bare
    set: {conditions.loaded_arrival.windage_area: 10, conditions.minimum_operating.windage_area: 5.988}
    expect: {doubts: [windage_areas_disagree]}
  - name: windage area 24.95 is within the most, 25
    vessel: bare
    set: {conditions.loaded_arrival.windage_area: 10, conditions.minimum_operating.windage_area: 24.95}
    expect: {no_doubts: true}
  - name: windage area 25.05 is over the most, 25
    vessel: bare
    set: {conditions.loaded_arrival.windage_area: 10, conditions.minimum_operating.windage_area: 25.05}
    expect: {doubts: [windage_areas_disagree]}
  - name: a greatest lever of 1.497 is within the most, 1.5
    vessel: bare
    set: {conditions.loaded_arrival.gz: [[0, 0], [40, 1.497], [80, 0]]}
    expect: {no_doubts: true}
  - name: a greatest lever of 1.503 is over the most, 1.5
    vessel: bare
    set: {conditions.loaded_arrival.gz: [[0, 0], [40, 1.503], [80, 0]]}
    expect: {doubts: [curve_too_large@loaded_arrival]}
  - name: a greatest lever of 0.009018 is within the least, 0.009
    vessel: bare
    set: {conditions.loaded_arrival.gz: [[0, 0], [40, 0.009018], [80, 0]]}
    expect: {no_doubts: true}
  - name: a greatest lever of 0.008982 is under the least, 0.009
    vessel: bare
    set: {conditions.loaded_arrival.gz: [[0, 0], [40, 0.008982], [80, 0]]}
    expect: {doubts: [curve_too_small@loaded_arrival]}
  - name: a curve in centimetres
    vessel: bare
    set: {conditions.loaded_arrival.gz: [[0, 0], [30, 21], [60, 45]]}
    expect: {doubts: [curve_too_large@loaded_arrival], notes: {curve_too_large@loaded_arrival: cm}}
  - name: righting moments in kN·m
    vessel: bare
    set: {conditions.loaded_arrival.righting_moment: [[0, 0], [30, 11], [60, 16]]}
    expect: {doubts: [curve_too_small@loaded_arrival]}
  - name: a last angle of 3.2064 is within the least, 3.2
    vessel: bare
    set: {conditions.loaded_arrival.gz: [[0, 0], [3.2064, 0.05]]}
    expect: {no_doubts: true}
  - name: a last angle of 3.1936 is under the least, 3.2
    vessel: bare
    set: {conditions.loaded_arrival.gz: [[0, 0], [3.1936, 0.05]]}
    expect: {doubts: [curve_in_radians@loaded_arrival]}
  - name: at 5°, a lever of 0.81157 is within the most, 0.81319
    vessel: bare
    set: {conditions.loaded_arrival.gz: [[0, 0], [5, 0.81157], [40, 1]]}
    expect: {no_doubts: true}
  - name: at 5°, a lever of 0.81482 is over the most, 0.81319
    vessel: bare
    set: {conditions.loaded_arrival.gz: [[0, 0], [5, 0.81482], [40, 1]]}
    expect: {doubts: [curve_too_steep@loaded_arrival]}
  - name: gm 9.2999 is within the most, 9.3185
    vessel: bare
    set: {conditions.loaded_arrival.gm: 9.2999}
    expect: {no_doubts: true}
  - name: gm 9.3371 is over the most, 9.3185
    vessel: bare
    set: {conditions.loaded_arrival.gm: 9.3371}
    expect: {doubts: [gm_too_great@loaded_arrival]}
  - name: flooded lever at 90 1.497 is within the most, 1.5
    vessel: bare
    set: {conditions.loaded_arrival.flooded_lever_at_90: 1.497}
    expect: {no_doubts: true}
  - name: flooded lever at 90 1.503 is over the most, 1.5
    vessel: bare
    set: {conditions.loaded_arrival.flooded_lever_at_90: 1.503}
    expect: {doubts: [flooded_lever_too_large@loaded_arrival]}
  - name: against a GM of 0.5 m, a lever at 60° of 0.92315 is within the most, 0.925
    vessel: bare
    set: {conditions.loaded_arrival.gm: 0.5, conditions.loaded_arrival.gz: [[0, 0], [60, 0.92315]]}
    expect: {no_warnings: [gm_contradicts_curve]}
  - name: against a GM of 0.5 m, a lever at 60° of 0.92685 is over the most, 0.925
    vessel: bare
    set: {conditions.loaded_arrival.gm: 0.5, conditions.loaded_arrival.gz: [[0, 0], [60, 0.92685]]}
    expect: {warnings: [gm_contradicts_curve]}
  - name: gm 0.7712 is within the most, 0.77274
    vessel: bare
    set: {conditions.loaded_arrival.gz: [[0, 0], [15, 0.1], [40, 0.2]], conditions.loaded_arrival.gm: 0.7712}
    expect: {no_warnings: [gm_contradicts_curve]}
  - name: gm 0.77429 is over the most, 0.77274
    vessel: bare
    set: {conditions.loaded_arrival.gz: [[0, 0], [15, 0.1], [40, 0.2]], conditions.loaded_arrival.gm: 0.77429}
    expect: {warnings: [gm_contradicts_curve]}
  - name: a coarser curve says too little of GM
    vessel: bare
    set: {conditions.loaded_arrival.gz: [[0, 0], [16, 0.1], [40, 0.2]], conditions.loaded_arrival.gm: 2}
    expect: {no_warnings: [gm_contradicts_curve]}
  - name: a curve twice as steep as GM, which would fail if halved
    vessel: steady
    set: {conditions.loaded_arrival.gm: 0.35}
    expect: {verdict: incomplete, doubts: [curve_steeper_than_gm@loaded_arrival]}
  - name: gm 0.91199 is within the most, 0.91382
    vessel: wide
    set:
      recesses.0.surface_inertia: 2.8
      recesses.0.breadth: 2.8
      tests.offset_load.heel: 8
      conditions.loaded_arrival.gm: 0.91199
    expect: {no_doubts: true}
  - name: gm 0.91564 is over the most, 0.91382
    vessel: wide
    set:
      recesses.0.surface_inertia: 2.8
      recesses.0.breadth: 2.8
      tests.offset_load.heel: 8
      conditions.loaded_arrival.gm: 0.91564
    expect: {doubts: [gm_above_curve@loaded_arrival]}
  - name: a centre of gravity off the centreline that the curve leaves out
    vessel: steady
    set: {conditions.loaded_arrival.tcg: -0.04}
    expect: {verdict: incomplete, doubts: [list_not_in_curve@loaded_arrival], warnings: [curve_omits_list]}
  - name: tcg 0.00499 is within the most, 0.005
    vessel: steady
    set:
      conditions.loaded_arrival.gz: [[0, 0], [10, 0.12], [30, 0.201], [50, 0.363], [70, 0.436]]
      conditions.loaded_arrival.tcg: 0.00499
    expect: {no_doubts: true}
  - name: tcg 0.00501 is over the most, 0.005
    vessel: steady
    set:
      conditions.loaded_arrival.gz: [[0, 0], [10, 0.12], [30, 0.201], [50, 0.363], [70, 0.436]]
      conditions.loaded_arrival.tcg: 0.00501
    expect: {doubts: [list_not_in_curve@loaded_arrival]}
  - name: tcg 0.00499 is within the most, 0.005
    vessel: steady
    set: {conditions.loaded_arrival.tcg: 0.00499}
    expect: {no_warnings: [curve_omits_list]}
  - name: tcg 0.00501 is over the most, 0.005
    vessel: steady
    set: {conditions.loaded_arrival.tcg: 0.00501}
    expect: {warnings: [curve_omits_list]}
  - name: upright, a lever of 0.001996 is within the most, 0.002
    vessel: bare
    set: {conditions.loaded_arrival.gz: [[0, 0.001996], [40, 0.3]]}
    expect: {no_warnings: [initial_list]}
  - name: upright, a lever of 0.002004 is over the most, 0.002
    vessel: bare
    set: {conditions.loaded_arrival.gz: [[0, 0.002004], [40, 0.3]]}
    expect: {warnings: [initial_list]}
