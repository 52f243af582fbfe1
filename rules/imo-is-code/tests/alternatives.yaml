source: >-
  Closed forms on sine-shaped curves, and independent calculation from the formulas.

vessels:
  windy:
    vessel: ship
    set: {assess.imo-is-code.wind_pressure: by_height, conditions.departure.deck_edge_angle: 3.4}
  peaks_at_18:
    set:
      hull: {type: monohull, length: 40, beam: 9, depth: 3.6}
      water_density: 1025
      bilges: {shape: sharp, keel_area: 4.2}
      conditions: {departure: {mass: 640000, vcg: 2.7, gm: 2.3, draught: 2.7, length_waterline: 38, beam_waterline: 9,
        windage_area: 120, windage_centre_height: 2.25, downflooding_angle: 52, deck_edge_angle: 11, gz: [[0, 0], [5, 0.2],
        [10, 0.36], [15, 0.45], [18, 0.47], [20, 0.46], [25, 0.43], [30, 0.39], [35, 0.34], [40, 0.28], [50, 0.15],
        [60, 0]]}}

cases:
  - name: a 52 m ship gets the full wind pressure, and fails at it
    set:
      assess: {imo-is-code: {wind_pressure: by_height}}
      hull: {type: monohull, length: 52, beam: 9, depth: 4.6}
      water_density: 1025
      bilges: {shape: round, keel_area: 8}
      conditions:
        departure: {mass: 720000, vcg: 3.6, gm: 1.1, draught: 3, length_waterline: 50, beam_waterline: 9, windage_area: 700,
          windage_centre_height: 2.6, downflooding_angle: 52, deck_edge_angle: 25, gz: [[0, 0], [5, 0.096], [10, 0.19],
          [15, 0.281], [20, 0.364], [25, 0.432], [30, 0.478], [35, 0.501], [40, 0.503], [45, 0.486], [50, 0.452],
          [55, 0.404], [60, 0.344], [65, 0.274], [70, 0.197], [75, 0.114], [80, 0.027], [85, -0.062]]}
    expect:
      verdict: fail
      warnings: [wind_pressure_not_reduced]
      values: {P_wind@departure: [504, 0.05], area_a@departure: [0.122, 0.001], area_b@departure: [0.086, 0.001]}
  - name: a fishing vessel of 23.9 m
    set:
      assess.imo-is-code.wind_pressure: by_height
      assess.imo-is-code.ship_type: fishing
      hull.length: 23.9
      conditions.it.windage_centre_height: 2.5
    expect: {values: {P_wind@it: [504, 0.05]}, no_warnings: [reduced_wind_pressure], warnings: [shorter_than_code]}
  - name: a fishing vessel of 24 m
    set:
      assess.imo-is-code.wind_pressure: by_height
      assess.imo-is-code.ship_type: fishing
      hull.length: 24
      conditions.it.windage_centre_height: 2.5
    expect: {values: {P_wind@it: [407.5, 0.04]}, no_warnings: [reduced_wind_pressure]}
  - name: a fishing vessel of 45 m
    set:
      assess.imo-is-code.wind_pressure: by_height
      assess.imo-is-code.ship_type: fishing
      hull.length: 45
      conditions.it.windage_centre_height: 2.5
    expect: {values: {P_wind@it: [407.5, 0.04]}, no_warnings: [reduced_wind_pressure]}
  - name: a fishing vessel of 45.1 m
    set:
      assess.imo-is-code.wind_pressure: by_height
      assess.imo-is-code.ship_type: fishing
      hull.length: 45.1
      conditions.it.windage_centre_height: 2.5
    expect: {values: {P_wind@it: [504, 0.05]}, no_warnings: [reduced_wind_pressure]}
  - name: a hull of 24 m is within the Code
    set: {hull.length: 24}
    expect: {no_warnings: [shorter_than_code]}
  - name: a ship of no stated kind that passes only at the lower pressure
    vessel: windy
    expect: {verdict: incomplete, doubts: [reduced_wind_unsupported@departure]}
  - name: with approval for restricted service
    vessel: windy
    set: {assess.imo-is-code.reduced_wind_approved: true}
    expect: {verdict: pass, warnings: [reduced_wind_pressure]}
  - name: a yacht without it
    vessel: windy
    set: {assess.imo-is-code.ship_type: other}
    expect: {verdict: fail}
  - name: a wide hull needs the Administration to agree
    vessel: peaks_at_18
    expect: {verdict: incomplete, checks: {wide_hull_alternative: missing}, no_doubts: true}
  - name: it has agreed
    vessel: peaks_at_18
    set: {assess.imo-is-code.wide_hull_agreed: true}
    expect: {verdict: pass, checks: {wide_hull_alternative: pass}}
  - name: it has not
    vessel: peaks_at_18
    set: {assess.imo-is-code.wide_hull_agreed: false}
    expect: {verdict: fail, checks: {wide_hull_alternative: fail}}
  - name: a hull 2.49 times as wide as deep is not wide
    vessel: peaks_at_18
    set: {hull.depth: 3.615}
    expect: {checks: {peak_angle@departure: fail}}
  - name: with no depth, a peak at 14.9°
    vessel: ship
    remove: [hull.depth]
    set: {conditions.departure.gz: [[0, 0], [14.9, 0.26], [60, 0]]}
    expect: {no_warnings: [depth_could_help]}
  - name: with no depth, a peak at 15°
    vessel: ship
    remove: [hull.depth]
    set: {conditions.departure.gz: [[0, 0], [15, 0.26], [60, 0]]}
    expect: {warnings: [depth_could_help]}
  - name: a curve that peaks at 26° upright peaks at 24° away from a list
    vessel: ship
    set:
      conditions.departure.gm: 2.1
      conditions.departure.gz: [[0, 0], [10, 0.35], [20, 0.555], [24, 0.598], [26, 0.6], [30, 0.59], [40, 0.45], [60, 0]]
      conditions.departure.tcg: 0.15
    expect: {verdict: fail, values: {phi_GZmax@departure: [26, 0.003]}, checks: {peak_angle@departure: fail}}
  - name: and passes with no list
    vessel: ship
    set:
      conditions.departure.gm: 2.1
      conditions.departure.gz: [[0, 0], [10, 0.35], [20, 0.555], [24, 0.598], [26, 0.6], [30, 0.59], [40, 0.45], [60, 0]]
      conditions.departure.tcg: 0
    expect: {verdict: pass}
  - name: each side of a lopsided hull is judged alone
    vessel: ship
    set:
      conditions.departure.gm: 1.2
      conditions.departure.gz: [[-70, 0], [-40, -0.7], [-22, -0.42], [0, 0], [22, 0.5], [30, 0.48], [40, 0.44], [70, 0]]
    expect: {values: {phi_GZmax@departure: [30, 0.003]}, checks: {peak_angle@departure: fail}}
  - name: a list of 0.49°
    vessel: ship
    set: {conditions.departure.gz: [[0, -0.0098], [20, 0.3902], [45, 0.5], [90, 0]]}
    expect: {no_warnings: [vessel_lists]}
  - name: a list of 0.51°
    vessel: ship
    set: {conditions.departure.gz: [[0, -0.0102], [20, 0.3898], [45, 0.5], [90, 0]]}
    expect: {warnings: [vessel_lists]}
  - name: a curve that stops falling at 50° has shown its peak
    vessel: ship
    set: {conditions.departure.gz: [[0, 0], [20, 0.35], [50, 0.3]]}
    expect: {checks: {peak_angle@departure: fail}}
  - name: one that stops at 49° has not
    vessel: ship
    set: {conditions.departure.gz: [[0, 0], [20, 0.35], [49, 0.3]]}
    expect: {checks: {peak_angle@departure: missing}}
  - name: a peak at 45° is counted up to 30°; a lever at 29° is not one beyond 30°
    vessel: ship
    set: {conditions.early: {gz: [[0, 0], [28, 0.56], [38, 0.36], [60, 0]], downflooding_angle: 31}}
    expect:
      values: {phi_m@departure: [30, 0.003], GZ_beyond_30@early: [0.52, 5.0e-05], A_30_40@early: [0.00890118, 1.0e-06]}
  - name: a declared deck edge that the shape does not bear out
    vessel: hulled
    set:
      weights.0.mass: 1845000
      weights.0.z: 3
      windage: [{name: stack, area: 450, z: 16}]
      conditions.it.deck_edge_angle: 30
    expect: {checks: {declared_deck_edge_angle_contradicted@it: missing}}
  - name: with no deck edge, a steady heel of 16.2° fails
    vessel: ship
    remove: [conditions.departure.deck_edge_angle, hull.depth]
    set: {conditions.departure.windage_area: 782.214}
    expect: {checks: {steady_wind_heel@departure: fail}, required: {steady_wind_heel@departure: [16, 0.002]}}
  - name: one of 15.8° needs it
    vessel: ship
    remove: [conditions.departure.deck_edge_angle, hull.depth]
    set: {conditions.departure.windage_area: 764.928}
    expect: {checks: {steady_wind_heel@departure: missing}}
  - name: the minimum crew of a 8 m boat
    set: {hull.length: 8, masses: {empty_craft: 3000, standard_equipment: 0, minimum_operating_stores: 0}}
    expect: {values: {m_stated_least: [3075, 0.3]}}
  - name: the minimum crew of a 8.1 m boat
    set: {hull.length: 8.1, masses: {empty_craft: 3000, standard_equipment: 0, minimum_operating_stores: 0}}
    expect: {values: {m_stated_least: [3150, 0.3]}}
  - name: the minimum crew of a 16 m boat
    set: {hull.length: 16, masses: {empty_craft: 3000, standard_equipment: 0, minimum_operating_stores: 0}}
    expect: {values: {m_stated_least: [3150, 0.3]}}
  - name: the minimum crew of a 16.1 m boat
    set: {hull.length: 16.1, masses: {empty_craft: 3000, standard_equipment: 0, minimum_operating_stores: 0}}
    expect: {values: {m_stated_least: [3225, 0.3]}}
  - name: a curve of moments gives levers
    vessel: ship
    remove: [conditions.departure.gz]
    set: {conditions.departure.righting_moment: [[0, 0], [30, 2648700], [90, 0]]}
    expect: {values: {GZ_max@departure: [0.45, 5.0e-05]}}
  - name: trim from the tables, taken whole at one end
    vessel: ship
    remove: [conditions.departure.draught]
    set:
      water_density: 1025
      table_density: 1025
      conditions.departure.lcg: 19
      hydrostatics: [{draught: 3, displacement: 600000, lcb: 20, mct: 10000}]
    expect: {values: {trim@departure: [0.6, 6.0e-05], T_trim@departure: [0.6, 6.0e-05]}, warnings: [trim_beyond_tables]}
  - name: a sister ship within its limits
    vessel: sister
    expect: {verdict: pass, checks: {sister_ship_declared: not_applicable}}
  - name: a sister ship that is 3 % heavier needs its own inclining test
    vessel: sister
    set: {lightweight.mass: 515000}
    expect: {verdict: incomplete, doubts: [sister_ship_needs_inclining]}
  - name: a declared sister ship
    vessel: sister
    set: {lightweight.same_yard: true, lightweight.same_drawings: true, lightweight.declared_sister: true}
    expect: {checks: {sister_ship_declared: pass}}
  - name: one from other drawings
    vessel: sister
    set: {lightweight.same_drawings: false}
    expect: {verdict: fail, checks: {sister_ship_declared: fail}}
