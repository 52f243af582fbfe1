source: >-
  Invented boats. Each bound is worked out apart from the pack, and has a case on either side of it.

vessels:
  rigged:
    set:
      design_category: C
      hull: {type: monohull, length: 10, beam: 3}
      crew_limit: 6
      masses:
        empty_craft: 3000
        standard_equipment: 200
        load: {}
        used_by_arrival: 0
        minimum_operating_stores: 50
      sails: {area: 49}
  knocked_down:
    vessel: open-keelboat
    set:
      design_category: C
      assess.iso-12217.option: 3
      tests.knockdown: {position: masthead_in_water, held_for: 60, recovered: true}
  outline_cat:
    vessel: rigged
    set: {hull: {type: catamaran, length: 10, beam: 6}, sails: {area: 49, profile_area: 50, lever: 6}}

cases:
  - name: area 249.5 is within the most, 250
    vessel: rigged
    set: {sails.area: 249.5}
    expect: {no_doubts: true}
  - name: area 250.5 is over the most, 250
    vessel: rigged
    set: {sails.area: 250.5}
    expect: {doubts: [sail_area_too_large]}
  - name: profile area 29.459 is within the least, 29.4
    vessel: rigged
    set: {sails.profile_area: 29.459}
    expect: {no_doubts: true}
  - name: profile area 29.341 is under the least, 29.4
    vessel: rigged
    set: {sails.profile_area: 29.341}
    expect: {doubts: [sail_areas_disagree]}
  - name: profile area 97.804 is within the most, 98
    vessel: rigged
    set: {sails.profile_area: 97.804}
    expect: {no_doubts: true}
  - name: profile area 98.196 is over the most, 98
    vessel: rigged
    set: {sails.profile_area: 98.196}
    expect: {doubts: [sail_areas_disagree]}
  - name: lever 3.1563 is within the least, 3.15
    vessel: rigged
    set: {sails.lever: 3.1563}
    expect: {no_doubts: true}
  - name: lever 3.1437 is under the least, 3.15
    vessel: rigged
    set: {sails.lever: 3.1437}
    expect: {doubts: [sail_lever_unlikely]}
  - name: lever 18.962 is within the most, 19
    vessel: rigged
    set: {sails.lever: 18.962}
    expect: {no_doubts: true}
  - name: lever 19.038 is over the most, 19
    vessel: rigged
    set: {sails.lever: 19.038}
    expect: {doubts: [sail_lever_unlikely]}
  - name: sail centre height 2.8056 is within the least, 2.8
    vessel: rigged
    set: {conditions.loaded_arrival.sail_centre_height: 2.8056}
    expect: {no_doubts: true}
  - name: sail centre height 2.7944 is under the least, 2.8
    vessel: rigged
    set: {conditions.loaded_arrival.sail_centre_height: 2.7944}
    expect: {doubts: [sail_centre_unlikely@loaded_arrival]}
  - name: sail centre height 18.962 is within the most, 19
    vessel: rigged
    set: {conditions.loaded_arrival.sail_centre_height: 18.962}
    expect: {no_doubts: true}
  - name: sail centre height 19.038 is over the most, 19
    vessel: rigged
    set: {conditions.loaded_arrival.sail_centre_height: 19.038}
    expect: {doubts: [sail_centre_unlikely@loaded_arrival]}
  - name: lever 5.01 is within the least, 5
    vessel: rigged
    set: {conditions.loaded_arrival.sail_centre_height: 5, sails.lever: 5.01}
    expect: {no_doubts: true}
  - name: lever 4.99 is under the least, 5
    vessel: rigged
    set: {conditions.loaded_arrival.sail_centre_height: 5, sails.lever: 4.99}
    expect: {doubts: [sail_lever_contradicted@loaded_arrival]}
  - name: lever 7.485 is within the most, 7.5
    vessel: rigged
    set: {conditions.loaded_arrival.sail_centre_height: 5, sails.lever: 7.485}
    expect: {no_doubts: true}
  - name: lever 7.515 is over the most, 7.5
    vessel: rigged
    set: {conditions.loaded_arrival.sail_centre_height: 5, sails.lever: 7.515}
    expect: {doubts: [sail_lever_contradicted@loaded_arrival]}
  - name: reefed lever 3.6072 is within the least, 3.6
    vessel: rigged
    set: {sails.profile_area: 49, sails.lever: 6, sails.reefed_area: 36, sails.reefed_lever: 3.6072}
    expect: {no_doubts: true}
  - name: reefed lever 3.5928 is under the least, 3.6
    vessel: rigged
    set: {sails.profile_area: 49, sails.lever: 6, sails.reefed_area: 36, sails.reefed_lever: 3.5928}
    expect: {doubts: [reefed_lever_unlikely]}
  - name: reefed lever 6.5868 is within the most, 6.6
    vessel: rigged
    set: {sails.profile_area: 49, sails.lever: 6, sails.reefed_area: 36, sails.reefed_lever: 6.5868}
    expect: {no_doubts: true}
  - name: reefed lever 6.6132 is over the most, 6.6
    vessel: rigged
    set: {sails.profile_area: 49, sails.lever: 6, sails.reefed_area: 36, sails.reefed_lever: 6.6132}
    expect: {doubts: [reefed_lever_unlikely]}
  - name: reefed lever 2.7054 is within the least, 2.7
    vessel: rigged
    set: {sails.reefed_area: 36, sails.reefed_lever: 2.7054}
    expect: {no_doubts: true}
  - name: reefed lever 2.6946 is under the least, 2.7
    vessel: rigged
    set: {sails.reefed_area: 36, sails.reefed_lever: 2.6946}
    expect: {doubts: [reefed_lever_unlikely]}
  - name: under sail, a greatest lever of 1.7964 is within the most, 1.8
    vessel: rigged
    set: {conditions.loaded_arrival.gz: [[0, 0], [40, 1.7964], [80, 0]]}
    expect: {no_doubts: true}
  - name: under sail, a greatest lever of 1.8036 is over the most, 1.8
    vessel: rigged
    set: {conditions.loaded_arrival.gz: [[0, 0], [40, 1.8036], [80, 0]]}
    expect: {doubts: [curve_too_large@loaded_arrival]}
  - name: on a narrow keelboat, a greatest lever of 1.3972 is within the most, 1.4
    vessel: rigged
    set: {hull.beam: 1.8, conditions.loaded_arrival.gz: [[0, 0], [40, 1.3972], [80, 0]]}
    expect: {no_doubts: true}
  - name: on a narrow keelboat, a greatest lever of 1.4028 is over the most, 1.4
    vessel: rigged
    set: {hull.beam: 1.8, conditions.loaded_arrival.gz: [[0, 0], [40, 1.4028], [80, 0]]}
    expect: {doubts: [curve_too_large@loaded_arrival]}
  - name: reefed area 48.902 is within the most, 49
    vessel: rigged
    set: {sails.profile_area: 49, sails.reefed_area: 48.902}
    expect: {no_doubts: true}
  - name: reefed area 49.098 is over the most, 49
    vessel: rigged
    set: {sails.profile_area: 49, sails.reefed_area: 49.098}
    expect: {doubts: [reefed_area_too_large]}
  - name: area 0.8016 is within the least, 0.8
    vessel: rigged
    set: {sails.area: 0.8016}
    expect: {no_doubts: true}
  - name: area 0.7984 is under the least, 0.8
    vessel: rigged
    set: {sails.area: 0.7984}
    expect: {doubts: [sail_area_too_small]}
  - name: knockdown angles the wrong way round
    vessel: rigged
    set: {tests.knockdown: {mast_horizontal_angle: 100, masthead_immersion_angle: 92}}
    expect: {doubts: [knockdown_angles_disagree]}
  - name: lever 19.96 is within the most, 20
    vessel: rigged
    set: {tests.wind_stiffness.lever: 19.96}
    expect: {no_doubts: true}
  - name: lever 20.04 is over the most, 20
    vessel: rigged
    set: {tests.wind_stiffness.lever: 20.04}
    expect: {doubts: [stiffness_lever_too_long]}
  - name: tension 735.4 is within the most, 736.88
    vessel: rigged
    set: {tests.wind_stiffness.lever: 8, tests.wind_stiffness.heel: 40, tests.wind_stiffness.tension: 735.4}
    expect: {no_doubts: true}
  - name: tension 738.35 is over the most, 736.88
    vessel: rigged
    set: {tests.wind_stiffness.lever: 8, tests.wind_stiffness.heel: 40, tests.wind_stiffness.tension: 738.35}
    expect: {doubts: [stiffness_test_unlikely]}
  - name: held for 299.4 is within the most, 300
    vessel: rigged
    set: {tests.knockdown.held_for: 299.4}
    expect: {no_doubts: true}
  - name: held for 300.6 is over the most, 300
    vessel: rigged
    set: {tests.knockdown.held_for: 300.6}
    expect: {doubts: [knockdown_held_too_long]}
  - name: tension 52.067 is within the least, 51.963
    vessel: open-keelboat
    set: {tests.wind_stiffness.lever: 4, tests.wind_stiffness.heel: 30, tests.wind_stiffness.tension: 52.067}
    expect: {no_warnings: [test_contradicts_curve]}
  - name: tension 51.859 is under the least, 51.963
    vessel: open-keelboat
    set: {tests.wind_stiffness.lever: 4, tests.wind_stiffness.heel: 30, tests.wind_stiffness.tension: 51.859}
    expect: {warnings: [test_contradicts_curve]}
  - name: tension 70.162 is within the most, 70.302
    vessel: open-keelboat
    set: {tests.wind_stiffness.lever: 4, tests.wind_stiffness.heel: 30, tests.wind_stiffness.tension: 70.162}
    expect: {no_warnings: [test_contradicts_curve]}
  - name: tension 70.443 is over the most, 70.302
    vessel: open-keelboat
    set: {tests.wind_stiffness.lever: 4, tests.wind_stiffness.heel: 30, tests.wind_stiffness.tension: 70.443}
    expect: {warnings: [test_contradicts_curve]}
  - name: tension 59.967 is within the most, 60.088
    vessel: open-keelboat
    set:
      tests.wind_stiffness.lever: 4
      tests.wind_stiffness.heel: 45
      conditions.light_with_one_person.gz: [[0, 0], [30, 0.2], [50, 0.2]]
      tests.wind_stiffness.tension: 59.967
    expect: {no_doubts: true}
  - name: tension 60.208 is over the most, 60.088
    vessel: open-keelboat
    set:
      tests.wind_stiffness.lever: 4
      tests.wind_stiffness.heel: 45
      conditions.light_with_one_person.gz: [[0, 0], [30, 0.2], [50, 0.2]]
      tests.wind_stiffness.tension: 60.208
    expect: {doubts: [stiffness_test_contradicted]}
  - name: tension 52.067 is within the least, 51.963
    vessel: open-keelboat
    set: {tests.wind_stiffness.lever: 4, tests.wind_stiffness.heel: 30, tests.wind_stiffness.tension: 52.067}
    expect: {no_doubts: true}
  - name: tension 51.859 is under the least, 51.963
    vessel: open-keelboat
    set: {tests.wind_stiffness.lever: 4, tests.wind_stiffness.heel: 30, tests.wind_stiffness.tension: 51.859}
    expect: {doubts: [curve_stiffer_than_test]}
  - name: a test that shows 13.1 m/s where the curve stands 8.6
    vessel: open-keelboat
    set:
      design_category: C
      tests.wind_stiffness.lever: 4
      tests.wind_stiffness.heel: 45
      tests.wind_stiffness.tension: 170
    expect: {verdict: incomplete, doubts: [stiffness_test_contradicted], values: {M_test_by_curve: [6440.15, 1.0]}}
  - name: a vanishing angle of 85.17 is within the least, 85
    vessel: knocked_down
    set: {conditions.loaded_arrival.gz: [[0, 0], [40, 0.26], [85.17, 0], [100, -0.1]]}
    expect: {no_doubts: true}
  - name: a vanishing angle of 84.83 is under the least, 85
    vessel: knocked_down
    set: {conditions.loaded_arrival.gz: [[0, 0], [40, 0.26], [84.83, 0], [100, -0.1]]}
    expect: {doubts: [knockdown_test_contradicted@loaded_arrival]}
  - name: downflooding angle 85.17 is within the least, 85
    vessel: knocked_down
    set: {conditions.loaded_arrival.flooded_lever_at_90: -0.1, conditions.loaded_arrival.downflooding_angle: 85.17}
    expect: {no_doubts: true}
  - name: downflooding angle 84.83 is under the least, 85
    vessel: knocked_down
    set: {conditions.loaded_arrival.flooded_lever_at_90: -0.1, conditions.loaded_arrival.downflooding_angle: 84.83}
    expect: {doubts: [knockdown_test_contradicted@loaded_arrival]}
  - name: a residual moment factor of 2.1042 is within the least, 2.1
    vessel: rigged
    set: {assess: {iso-12217-2: {recess_margin_factor: 2.1042}}}
    expect: {no_doubts: true}
  - name: a residual moment factor of 2.0958 is under the least, 2.1
    vessel: rigged
    set: {assess: {iso-12217-2: {recess_margin_factor: 2.0958}}}
    expect: {doubts: [recess_margin_too_lenient]}
  - name: limiting moment roll 99821 is within the most, 100020
    vessel: outline_cat
    set: {multihull.limiting_moment_roll: 99821}
    expect: {no_doubts: true}
  - name: limiting moment roll 100220 is over the most, 100020
    vessel: outline_cat
    set: {multihull.limiting_moment_roll: 100220}
    expect: {doubts: [roll_moment_too_great]}
  - name: limiting moment pitch 166370 is within the most, 166700
    vessel: outline_cat
    set: {multihull.limiting_moment_pitch: 166370}
    expect: {no_doubts: true}
  - name: limiting moment pitch 167040 is over the most, 166700
    vessel: outline_cat
    set: {multihull.limiting_moment_pitch: 167040}
    expect: {doubts: [pitch_moment_too_great]}
  - name: bare windage roll 5.01 is within the least, 5
    vessel: outline_cat
    set: {multihull.bare_windage_roll: 5.01}
    expect: {no_doubts: true}
  - name: bare windage roll 4.99 is under the least, 5
    vessel: outline_cat
    set: {multihull.bare_windage_roll: 4.99}
    expect: {doubts: [roll_windage_unlikely]}
  - name: bare windage roll 998 is within the most, 1000
    vessel: outline_cat
    set: {multihull.bare_windage_roll: 998}
    expect: {no_doubts: true}
  - name: bare windage roll 1002 is over the most, 1000
    vessel: outline_cat
    set: {multihull.bare_windage_roll: 1002}
    expect: {doubts: [roll_windage_unlikely]}
  - name: bare windage pitch 3.006 is within the least, 3
    vessel: outline_cat
    set: {multihull.bare_windage_pitch: 3.006}
    expect: {no_doubts: true}
  - name: bare windage pitch 2.994 is under the least, 3
    vessel: outline_cat
    set: {multihull.bare_windage_pitch: 2.994}
    expect: {doubts: [pitch_windage_unlikely]}
  - name: bare windage pitch 998 is within the most, 1000
    vessel: outline_cat
    set: {multihull.bare_windage_pitch: 998}
    expect: {no_doubts: true}
  - name: bare windage pitch 1002 is over the most, 1000
    vessel: outline_cat
    set: {multihull.bare_windage_pitch: 1002}
    expect: {doubts: [pitch_windage_unlikely]}
  - name: bare windage pitch 6.012 is within the least, 6
    vessel: outline_cat
    set: {multihull.bare_windage_roll: 50, multihull.wing_mast_windage: 0, multihull.bare_windage_pitch: 6.012}
    expect: {no_doubts: true}
  - name: bare windage pitch 5.988 is under the least, 6
    vessel: outline_cat
    set: {multihull.bare_windage_roll: 50, multihull.wing_mast_windage: 0, multihull.bare_windage_pitch: 5.988}
    expect: {doubts: [rig_windage_too_small]}
  - name: wing mast windage 3.006 is within the least, 3
    vessel: outline_cat
    set: {multihull.wing_mast_windage: 3.006}
    expect: {no_doubts: true}
  - name: wing mast windage 2.994 is under the least, 3
    vessel: outline_cat
    set: {multihull.wing_mast_windage: 2.994}
    expect: {doubts: [wing_mast_unlikely]}
  - name: wing mast windage 299.4 is within the most, 300
    vessel: outline_cat
    set: {multihull.wing_mast_windage: 299.4}
    expect: {no_doubts: true}
  - name: wing mast windage 300.6 is over the most, 300
    vessel: outline_cat
    set: {multihull.wing_mast_windage: 300.6}
    expect: {doubts: [wing_mast_unlikely]}
  - name: longitudinal righting area 46.459 is within the most, 46.552
    vessel: outline_cat
    set: {multihull.longitudinal_righting_area: 46.459}
    expect: {no_doubts: true}
  - name: longitudinal righting area 46.645 is over the most, 46.552
    vessel: outline_cat
    set: {multihull.longitudinal_righting_area: 46.645}
    expect: {doubts: [pitch_area_too_great]}
  - name: trimmed moment bow 31512 is within the most, 31575
    vessel: outline_cat
    set: {multihull.trimmed_moment_bow: 31512}
    expect: {no_doubts: true}
  - name: trimmed moment bow 31638 is over the most, 31575
    vessel: outline_cat
    set: {multihull.trimmed_moment_bow: 31638}
    expect: {doubts: [trimmed_moment_too_great]}
  - name: float volume 12.475 is within the most, 12.5
    vessel: outline_cat
    set: {hull.float_volume: 12.475}
    expect: {no_doubts: true}
  - name: float volume 12.525 is over the most, 12.5
    vessel: outline_cat
    set: {hull.float_volume: 12.525}
    expect: {doubts: [float_too_large]}
  - name: limiting moment roll 220140 is within the most, 220580
    vessel: cruising-catamaran
    set: {multihull.limiting_moment_roll: 220140}
    expect: {no_warnings: [limiting_moment_disagrees]}
  - name: limiting moment roll 221020 is over the most, 220580
    vessel: cruising-catamaran
    set: {multihull.limiting_moment_roll: 221020}
    expect: {warnings: [limiting_moment_disagrees]}
  - name: the estimate of a catamaran's limiting moment
    vessel: cruising-catamaran
    set: {conditions.minimum_operating.beam_waterline: 2.4, conditions.minimum_operating.vcg: 1.9}
    expect: {values: {LM_estimate: [188327, 40.0]}, no_doubts: true}
  - name: without the height of G it is the most that it can be
    vessel: cruising-catamaran
    expect: {values: {LM_estimate: [223990, 40.0]}}
  - name: limiting moment roll 220140 is within the most, 220580
    vessel: cruising-catamaran
    set:
      declarations.escape_hatches: false
      sails.profile_area: 140
      multihull.longitudinal_righting_area: 60
      conditions.minimum_operating.gz: [[0, 0], [12, 2.36], [70, 0]]
      design_category: B
      sails.lever: 9.5
      multihull.limiting_moment_roll: 220140
    expect: {no_doubts: true}
  - name: limiting moment roll 221020 is over the most, 220580
    vessel: cruising-catamaran
    set:
      declarations.escape_hatches: false
      sails.profile_area: 140
      multihull.longitudinal_righting_area: 60
      conditions.minimum_operating.gz: [[0, 0], [12, 2.36], [70, 0]]
      design_category: B
      sails.lever: 9.5
      multihull.limiting_moment_roll: 221020
    expect: {doubts: [limiting_moment_contradicted]}
