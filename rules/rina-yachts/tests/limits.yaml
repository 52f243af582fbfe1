source: >-
  The limits as Anania 2020 reprints them, and independent calculation.

cases:
  - name: a sailing monohull
    vessel: sloop
    expect:
      required:
        stability_range@departure: [90, 0.009]
        downflooding_angle@departure: [40, 0.004]
        steady_heel@departure: [15, 0.002]
  - name: a critical angle past 60° counts as 60°
    vessel: sloop
    set: {conditions.departure.critical_flooding_angle: 80}
    expect: {values: {WLO@departure: [1.96983, 0.0002]}, no_warnings: [reduced_range]}
  - name: a curve that falls before 60°, with no critical angle
    vessel: sloop
    set: {conditions.departure.downflooding_angle: 40, conditions.departure.gz: [[0, 0], [40, 0.8], [70, 0.2], [90, 0]]}
    expect: {values: {WLO@departure: [0.984916, 0.0001]}}
  - name: an accepted range is the applicant's figure
    vessel: sloop
    set: {hull.length: 46, assess.rina-yachts.accepted_range: 89}
    expect: {warnings: [applicant_limit, reduced_range]}
  - name: a sailing multihull
    vessel: cat
    expect: {required: {bare_poles_wind: [36, 0.004]}, values: {v_roll@full: [23.1994, 0.002]}}
  - name: an advised wind of 26.9 kn under full sail
    vessel: cat
    set: {sail_plans.full.area: 222.098}
    expect: {checks: {inverted_buoyancy: pass}}
  - name: an advised wind of 27.1 kn under full sail
    vessel: cat
    set: {sail_plans.full.area: 217.918}
    expect: {checks: {inverted_buoyancy: not_applicable}}
  - name: a short motor yacht
    vessel: short
    set: {conditions.departure.freeboard: [[0, 0.7], [20, -0.3]]}
    expect: {required: {crowding_freeboard@departure: [0.1, 1.0e-05]}}
  - name: a refit
    vessel: refit
    expect: {required: {refit_displacement: [2, 0.0002], refit_lcg: [1, 0.0001], refit_vcg: [0.25, 3.0e-05]}}
  - name: a sister ship
    vessel: sister
    expect: {required: {sister_ship_displacement: [2, 0.0002]}}
  - name: a peak at 30°
    vessel: yacht
    set: {conditions.departure.gz: [[0, 0], [30, 0.52], [70, 0]]}
    expect: {warnings: [peak_before_30]}
  - name: a peak at 31°
    vessel: yacht
    set: {conditions.departure.gz: [[0, 0], [31, 0.52], [70, 0]]}
    expect: {no_warnings: [peak_before_30]}
  - name: a light ship found at 2.4 m and listed at 2.391 m
    vessel: yacht
    set:
      lightweight.vcg: 2.4
      tanks: []
      weights: [{name: light ship, kind: empty_craft, mass: 100000, x: 12, y: 0, z: 2.391}]
    expect: {no_warnings: [weights_below_lightweight]}
  - name: a light ship found at 2.4 m and listed at 2.3895 m
    vessel: yacht
    set:
      lightweight.vcg: 2.4
      tanks: []
      weights: [{name: light ship, kind: empty_craft, mass: 100000, x: 12, y: 0, z: 2.3895}]
    expect: {warnings: [weights_below_lightweight]}
  - name: an inclining test against the weight list
    vessel: yacht
    set:
      lightweight.vcg: 2.9
      tanks: []
      weights: [{name: light ship, kind: empty_craft, mass: 100000, x: 12, y: 0, z: 2.1}]
    expect: {verdict: incomplete, doubts: [conditions_below_the_light_ship@departure]}
  - name: a list that the crowd does not overcome on the other side
    vessel: short
    set:
      conditions.departure.freeboard: [[0, 0.7], [20, -0.3]]
      conditions.departure.crowding_moment: 2000
      conditions.departure.tcg: 0.05
    expect: {verdict: pass}
  - name: the declaration on the openings, made
    vessel: yacht
    set: {declarations.openings_identified: true}
    expect: {checks: {openings_all_identified: pass}}
  - name: the declaration on the openings, denied
    vessel: yacht
    set: {declarations.openings_identified: false}
    expect: {checks: {openings_all_identified: fail}}
  - name: the declaration on the openings, not asked for
    vessel: yacht
    set: {declarations.openings_identified: null}
    expect: {checks: {openings_all_identified: not_applicable}}
  - name: a crowding moment under that of the persons
    vessel: yacht
    set:
      crew_limit: 120
      conditions.departure.persons: 120
      conditions.departure.crowding_offset: 2.5
      assess.rina-yachts.person_mass: 75
    expect: {doubts: [declared_crowding_moment_contradicted@departure]}
  - name: freeboard or a dry deck, at 19.9 m
    vessel: yacht
    set: {hull.length: 19.9, conditions.departure.freeboard: [[0, 0.9], [18, 0]]}
    expect: {checks: {crowding_freeboard@departure: pass, crowding_deck_dry@departure: not_applicable}}
  - name: freeboard or a dry deck, at 20 m
    vessel: yacht
    set: {hull.length: 20, conditions.departure.freeboard: [[0, 0.9], [18, 0]]}
    expect: {checks: {crowding_freeboard@departure: not_applicable, crowding_deck_dry@departure: pass}}
