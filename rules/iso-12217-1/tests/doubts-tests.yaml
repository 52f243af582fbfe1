source: >-
  Invented boats. Each bound is worked out apart from the pack, and has a case on either side of it.

vessels:
  tender_cruiser:
    vessel: motor-cruiser
    set:
      recesses: []
      conditions.loaded_arrival.gz: [[0, 0], [60, 0.6]]
      conditions.minimum_operating.gz: [[0, 0], [60, 0.6]]

cases:
  - name: volume 89.781 is within the most, 89.961
    vessel: bare
    set: {buoyancy.volume: 89.781}
    expect: {no_doubts: true}
  - name: volume 90.141 is over the most, 89.961
    vessel: bare
    set: {buoyancy.volume: 90.141}
    expect: {doubts: [buoyancy_too_large]}
  - name: an open boat's volume 32.296 is within the most, 32.361
    vessel: open_hull
    set: {openings.0.height: 0.7, buoyancy.volume: 32.296}
    expect: {no_doubts: true}
  - name: an open boat's volume 32.426 is over the most, 32.361
    vessel: open_hull
    set: {openings.0.height: 0.7, buoyancy.volume: 32.426}
    expect: {doubts: [buoyancy_too_large]}
  - name: GRP at 450.9 is within the least, 450
    vessel: bare
    set: {buoyancy.parts: [{name: hull, mass: 100, material: grp, density: 450.9}]}
    expect: {no_doubts: true}
  - name: GRP at 449.1 is under the least, 450
    vessel: bare
    set: {buoyancy.parts: [{name: hull, mass: 100, material: grp, density: 449.1}]}
    expect: {doubts: [part_density_contradicted@hull]}
  - name: buoyancy load 4316.4 is within the most, 4325
    vessel: bare
    set: {tests.flotation.buoyancy_load: 4316.4}
    expect: {no_doubts: true}
  - name: buoyancy load 4333.6 is over the most, 4325
    vessel: bare
    set: {tests.flotation.buoyancy_load: 4333.6}
    expect: {doubts: [swamped_load_too_heavy]}
  - name: gunwale load 1092.8 is within the most, 1095
    vessel: bare
    set: {tests.flotation.gunwale_load: 1092.8}
    expect: {no_doubts: true}
  - name: gunwale load 1097.2 is over the most, 1095
    vessel: bare
    set: {tests.flotation.gunwale_load: 1097.2}
    expect: {doubts: [swamped_gunwale_load_too_heavy]}
  - name: swamped heel 1.8663 is within the least, 1.8626
    vessel: bare
    set: {tests.flotation.gunwale_load: 500, tests.flotation.swamped_heel: 1.8663}
    expect: {no_doubts: true}
  - name: swamped heel 1.8589 is under the least, 1.8626
    vessel: bare
    set: {tests.flotation.gunwale_load: 500, tests.flotation.swamped_heel: 1.8589}
    expect: {doubts: [swamped_heel_too_small]}
  - name: with no heel, a gunwale load of 133.91 is within the most, 134.18
    vessel: bare
    set: {tests.flotation.swamped_heel: 0, tests.flotation.gunwale_load: 133.91}
    expect: {no_doubts: true}
  - name: with no heel, a gunwale load of 134.44 is over the most, 134.18
    vessel: bare
    set: {tests.flotation.swamped_heel: 0, tests.flotation.gunwale_load: 134.44}
    expect: {doubts: [swamped_heel_too_small]}
  - name: floated with crew 99.8 is within the most, 100
    vessel: bare
    set: {tests.capsize_recovery.floated_with_crew: 99.8}
    expect: {no_doubts: true}
  - name: floated with crew 100.2 is over the most, 100
    vessel: bare
    set: {tests.capsize_recovery.floated_with_crew: 100.2}
    expect: {doubts: [afloat_too_long]}
  - name: righting time 0.08016 is within the least, 0.08
    vessel: bare
    set: {tests.capsize_recovery.righting_time: 0.08016}
    expect: {no_doubts: true}
  - name: righting time 0.07984 is under the least, 0.08
    vessel: bare
    set: {tests.capsize_recovery.righting_time: 0.07984}
    expect: {doubts: [righted_too_quickly]}
  - name: heel 1.2069 is within the least, 1.2045
    vessel: bare
    set: {tests.offset_load.crew_moment: 600, tests.offset_load.heel: 1.2069}
    expect: {no_doubts: true}
  - name: heel 1.2021 is under the least, 1.2045
    vessel: bare
    set: {tests.offset_load.crew_moment: 600, tests.offset_load.heel: 1.2021}
    expect: {doubts: [offset_heel_too_small]}
  - name: with no heel, a crew moment of 248.54 is within the most, 249.04
    vessel: bare
    set: {tests.offset_load.heel: 0, tests.offset_load.crew_moment: 248.54}
    expect: {no_doubts: true}
  - name: with no heel, a crew moment of 249.54 is over the most, 249.04
    vessel: bare
    set: {tests.offset_load.heel: 0, tests.offset_load.crew_moment: 249.54}
    expect: {doubts: [offset_heel_too_small]}
  - name: crew moment 107.31 is within the least, 107.1
    vessel: bare
    set: {tests.offset_load.crew_moment: 107.31}
    expect: {no_doubts: true}
  - name: crew moment 106.89 is under the least, 107.1
    vessel: bare
    set: {tests.offset_load.crew_moment: 106.89}
    expect: {doubts: [crew_moment_unlikely]}
  - name: crew moment 1526.9 is within the most, 1530
    vessel: bare
    set: {tests.offset_load.crew_moment: 1526.9}
    expect: {no_doubts: true}
  - name: crew moment 1533.1 is over the most, 1530
    vessel: bare
    set: {tests.offset_load.crew_moment: 1533.1}
    expect: {doubts: [crew_moment_unlikely]}
  - name: an open boat's crew moment 229.96 is within the least, 229.5
    vessel: open_hull
    set: {tests.offset_load.crew_moment: 229.96}
    expect: {no_doubts: true}
  - name: an open boat's crew moment 229.04 is under the least, 229.5
    vessel: open_hull
    set: {tests.offset_load.crew_moment: 229.04}
    expect: {doubts: [crew_moment_unlikely]}
  - name: on a known crew area, crew moment 153.31 is within the least, 153
    vessel: bare
    set: {crew_area.breadth: 2.4, tests.offset_load.crew_moment: 153.31}
    expect: {no_doubts: true}
  - name: on a known crew area, crew moment 152.69 is under the least, 153
    vessel: bare
    set: {crew_area.breadth: 2.4, tests.offset_load.crew_moment: 152.69}
    expect: {doubts: [crew_moment_unlikely]}
  - name: freeboard margin 0.81836 is within the most, 0.82
    vessel: vented
    set: {openings.0.height: 0.7, tests.offset_load.freeboard_margin: 0.81836}
    expect: {no_doubts: true}
  - name: freeboard margin 0.82164 is over the most, 0.82
    vessel: vented
    set: {openings.0.height: 0.7, tests.offset_load.freeboard_margin: 0.82164}
    expect: {doubts: [offset_margin_too_great]}
  - name: with no opening listed, margin 1.6966 is within the most, 1.7
    vessel: bare
    set: {hull.freeboard_midships: 1, tests.offset_load.freeboard_margin: 1.6966}
    expect: {no_doubts: true}
  - name: with no opening listed, margin 1.7034 is over the most, 1.7
    vessel: bare
    set: {hull.freeboard_midships: 1, tests.offset_load.freeboard_margin: 1.7034}
    expect: {doubts: [offset_margin_too_great]}
  - name: freeboard margin 0.81836 is within the most, 0.82
    vessel: vented
    set: {openings.0.height: 0.7, conditions.offset_load_lc1.freeboard_margin: 0.81836}
    expect: {no_doubts: true}
  - name: freeboard margin 0.82164 is over the most, 0.82
    vessel: vented
    set: {openings.0.height: 0.7, conditions.offset_load_lc1.freeboard_margin: 0.82164}
    expect: {doubts: [calculated_margin_too_great@offset_load_lc1]}
  - name: mass each 149.7 is within the most, 150
    vessel: bare
    set: {tests.offset_overload.mass_each: 149.7}
    expect: {no_doubts: true}
  - name: mass each 150.3 is over the most, 150
    vessel: bare
    set: {tests.offset_overload.mass_each: 150.3}
    expect: {doubts: [test_person_too_heavy]}
  - name: breadth 0.7515 is within the least, 0.75
    vessel: bare
    set: {crew_area.breadth: 0.7515}
    expect: {no_doubts: true}
  - name: breadth 0.7485 is under the least, 0.75
    vessel: bare
    set: {crew_area.breadth: 0.7485}
    expect: {doubts: [crew_area_breadth_unlikely]}
  - name: breadth 3.1437 is within the most, 3.15
    vessel: bare
    set: {crew_area.breadth: 3.1437}
    expect: {no_doubts: true}
  - name: breadth 3.1563 is over the most, 3.15
    vessel: bare
    set: {crew_area.breadth: 3.1563}
    expect: {doubts: [crew_area_breadth_unlikely]}
  - name: a multihull's crew area breadth 0.6012 is within the least, 0.6
    vessel: bare
    set: {hull.type: catamaran, hull.beam: 6, crew_area.breadth: 0.6012}
    expect: {no_doubts: true}
  - name: a multihull's crew area breadth 0.5988 is under the least, 0.6
    vessel: bare
    set: {hull.type: catamaran, hull.beam: 6, crew_area.breadth: 0.5988}
    expect: {doubts: [crew_area_breadth_unlikely]}
  - name: length 0.6012 is within the least, 0.6
    vessel: bare
    set: {crew_area.breadth: 2, crew_area.length: 0.6012}
    expect: {no_doubts: true}
  - name: length 0.5988 is under the least, 0.6
    vessel: bare
    set: {crew_area.breadth: 2, crew_area.length: 0.5988}
    expect: {doubts: [crew_area_too_small]}
  - name: length 9.98 is within the most, 10
    vessel: bare
    set: {crew_area.breadth: 2, crew_area.aft_end: 1, crew_area.length: 9.98}
    expect: {no_doubts: true}
  - name: length 10.02 is over the most, 10
    vessel: bare
    set: {crew_area.breadth: 2, crew_area.aft_end: 1, crew_area.length: 10.02}
    expect: {doubts: [crew_area_beyond_the_ends]}
  - name: aft end -1.996 is within the least, -2
    vessel: bare
    set: {crew_area.aft_end: -1.996}
    expect: {no_doubts: true}
  - name: aft end -2.004 is under the least, -2
    vessel: bare
    set: {crew_area.aft_end: -2.004}
    expect: {doubts: [crew_area_beyond_the_ends]}
  - name: seat height 0.3226 is within the least, 0.32195
    vessel: bare
    set: {conditions.maximum_load.draught: 0.5, crew_area.seat_height: 0.3226}
    expect: {no_doubts: true}
  - name: seat height 0.32131 is under the least, 0.32195
    vessel: bare
    set: {conditions.maximum_load.draught: 0.5, crew_area.seat_height: 0.32131}
    expect: {doubts: [crew_seats_unlikely]}
  - name: seat height 4.7904 is within the most, 4.8
    vessel: bare
    set: {conditions.maximum_load.draught: 0.5, crew_area.seat_height: 4.7904}
    expect: {no_doubts: true}
  - name: seat height 4.8096 is over the most, 4.8
    vessel: bare
    set: {conditions.maximum_load.draught: 0.5, crew_area.seat_height: 4.8096}
    expect: {doubts: [crew_seats_unlikely]}
  - name: heel 12.582 is within the least, 12.557
    vessel: tender_cruiser
    set: {tests.offset_load.crew_moment: 900, tests.offset_load.heel: 12.582}
    expect: {no_doubts: true}
  - name: heel 12.532 is under the least, 12.557
    vessel: tender_cruiser
    set: {tests.offset_load.crew_moment: 900, tests.offset_load.heel: 12.532}
    expect: {doubts: [offset_test_contradicted]}
  - name: heel 11.043 is within the least, 11.021
    vessel: tender_cruiser
    set: {tests.offset_load.crew_moment: 900, tests.offset_load.heel: 11.043}
    expect: {no_warnings: [test_contradicts_curve]}
  - name: heel 10.999 is under the least, 11.021
    vessel: tender_cruiser
    set: {tests.offset_load.crew_moment: 900, tests.offset_load.heel: 10.999}
    expect: {warnings: [test_contradicts_curve]}
  - name: with no crew moment, heel 6.2674 is within the least, 6.2549
    vessel: tender_cruiser
    remove: [tests.offset_load.crew_moment]
    set: {tests.offset_load.heel: 6.2674}
    expect: {no_doubts: true}
  - name: with no crew moment, heel 6.2424 is under the least, 6.2549
    vessel: tender_cruiser
    remove: [tests.offset_load.crew_moment]
    set: {tests.offset_load.heel: 6.2424}
    expect: {doubts: [offset_test_unsupported]}
  - name: with no crew moment a believable heel stands, with a warning
    vessel: tender_cruiser
    remove: [tests.offset_load.crew_moment]
    set: {tests.offset_load.heel: 12}
    expect:
      verdict: pass
      warnings: [crew_moment_not_given]
      values: {phi_O_at_edge@loaded_arrival: [19.8157, 0.004]}
  - name: freeboard margin 0.16548 is within the most, 0.16581
    vessel: tender_cruiser
    set:
      design_category: D
      assess.iso-12217.option: 2
      tests.offset_load.heel: 15
      openings: [{name: vent, height: 0.42, y: 1.6}]
      tests.offset_load.freeboard_margin: 0.16548
    expect: {no_doubts: true}
  - name: freeboard margin 0.16614 is over the most, 0.16581
    vessel: tender_cruiser
    set:
      design_category: D
      assess.iso-12217.option: 2
      tests.offset_load.heel: 15
      openings: [{name: vent, height: 0.42, y: 1.6}]
      tests.offset_load.freeboard_margin: 0.16614
    expect: {doubts: [offset_margin_contradicted]}
  - name: downflooding angle 80.16 is within the least, 80
    vessel: floats
    set:
      tests.flotation.dry_at_90: true
      openings.0.height: 0.3
      conditions.minimum_operating.downflooding_angle: 80.16
    expect: {no_doubts: true}
  - name: downflooding angle 79.84 is under the least, 80
    vessel: floats
    set:
      tests.flotation.dry_at_90: true
      openings.0.height: 0.3
      conditions.minimum_operating.downflooding_angle: 79.84
    expect: {doubts: [dry_at_90_contradicted]}
