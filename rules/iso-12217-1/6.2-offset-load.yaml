values:
  phi_OR:
    title: Largest permitted heel with the crew on one side
    clause: "6.2.3"
    formula: 11.5 + (24 - L_H) ** 3 / 520
    unit: deg
    evidence: reproduced
  needs_freeboard:
    title: A heeled freeboard margin is required
    clause: "6.2.3"
    report: when_used
    cases:
      - {when: option == 1 and category == 'B', formula: false, evidence: reproduced}
      - {when: option == 3 or option == 1 and category != 'B', formula: false, evidence: unconfirmed}
      - {formula: true, evidence: mathematics}
  h_FR:
    title: Required heeled freeboard margin
    clause: "6.2.3"
    unit: m
    evidence: unconfirmed
    cases:
      - when: option == 2 and category == 'C' and 0.014 * L_H >= 0.1
        formula: 0.014 * L_H
        evidence: reproduced
      - {when: option == 2 and category == 'C' and 0.014 * L_H < 0.1, formula: 0.1}
      - {when: option == 4 and category == 'C', formula: 0.046 * B_H}
      - {when: "option in (2, 4) and category == 'D'", formula: 0.010}
      - {when: "option in (5, 6) and category == 'C'", formula: 0.110 * sqrt(L_H)}
      - {when: "option in (5, 6) and category == 'D'", formula: 0.070 * sqrt(L_H)}

  # The simplified method
  is_offset_calculated:
    title: The vessel gives data for the simplified method
    formula: >-
      given(crew_area.breadth, condition['offset_load_lc1'], condition['offset_load_lc2'])
    evidence: mathematics
    report: never
  M_C:
    title: Crew heeling moment when upright
    clause: "6.2"
    unit: N·m
    evidence: single-source
    cases:
      - {when: crew_area.narrow_side_decks, formula: 480 * crew_limit * crew_area.breadth}
      - formula: 961 * crew_limit * (crew_area.breadth / 2 - 0.2)
  crew_arm:
    title: Crew heeling arm
    clause: "6.2"
    for_each: offset_condition
    formula: arm(M_C / (m * g), 1)
    unit: m
    evidence: single-source
    report: never
  phi_O_calculated:
    title: Calculated heel with the crew on one side
    clause: "6.2"
    for_each: offset_condition
    formula: equilibrium(GZ_heeled, crew_arm)
    unit: deg
    evidence: single-source
    report: when_used
  RM_offset:
    title: Greatest righting moment up to downflooding
    clause: "6.2"
    for_each: offset_condition
    formula: m * g * peak(GZ_heeled, 0, phi_D)
    unit: N·m
    evidence: single-source
    report: when_used
  M_C_heeled:
    title: Crew heeling moment at that heel
    clause: "6.2"
    for_each: offset_condition
    formula: M_C * cos(phi_O_calculated)
    unit: N·m
    evidence: single-source
    report: when_used
  h_F_calculated:
    title: Calculated heeled freeboard margin
    clause: "6.2"
    for_each: offset_condition
    declared: condition.freeboard_margin
    unit: m
    report: when_used

  # One method must pass as a whole: a heel from one is never joined to a margin from the other.
  phi_O_most:
    title: Largest offset-load heel that the downflooding angles leave room for
    formula: >-
      min(phi_D[c] for c in each(assessed_condition)) - angle_figures(category).beyond
      if option in (1, 3) else 90
    unit: deg
    evidence: mathematics
    report: never
  offset_test_passes:
    title: The full method passes
    formula: >-
      tests.offset_load.heel < phi_OR and tests.offset_load.heel <= phi_O_most
      and (not needs_freeboard or tests.offset_load.freeboard_margin >= h_FR)
    evidence: mathematics
    report: never
  offset_calculation_passes:
    title: The simplified method passes
    formula: >-
      all(phi_O_calculated[c] < phi_OR and phi_O_calculated[c] <= phi_O_most
      and RM_offset[c] > M_C_heeled[c] and (not needs_freeboard or h_F_calculated[c] >= h_FR)
      for c in each(offset_condition))
    evidence: mathematics
    report: never
  by_calculation:
    title: The offset load is assessed by the simplified method
    clause: "6.2"
    note: Of the methods with data, one that passes is used; failing that, one that still could.
    formula: >-
      is_offset_calculated and (not given(tests.offset_load) or not claimed(offset_test_passes)
      and (claimed(offset_calculation_passes)
      or known(offset_test_passes) and not known(offset_calculation_passes)))
    evidence: mathematics
  phi_O:
    title: Heel with the crew on one side
    clause: "6.2"
    unit: deg
    evidence: mathematics
    cases:
      - when: by_calculation
        formula: max(abs(phi_O_calculated[c]) if known(phi_O_calculated[c]) else phi_O_calculated[c]
          for c in each(offset_condition))
      - formula: tests.offset_load.heel
  h_F:
    title: Heeled freeboard margin
    clause: "6.2"
    unit: m
    evidence: mathematics
    cases:
      - when: by_calculation
        formula: min(h_F_calculated[c] for c in each(offset_condition))
      - formula: tests.offset_load.freeboard_margin
  phi_O_from_curve:
    title: Heel that the test's crew moment gives on the boat's own curve
    clause: "6.2"
    for_each: assessed_condition
    formula: equilibrium(GZ_heeled, arm(tests.offset_load.crew_moment / m, 1))
    unit: deg
    evidence: mathematics

checks:
  offset_load_heel:
    title: Heel with the crew on one side
    clause: "6.2.3"
    require: phi_O < phi_OR
    evidence: reproduced
  offset_load_freeboard:
    title: Freeboard left with the crew on one side
    clause: "6.2.3"
    when: needs_freeboard
    require: h_F >= h_FR
    evidence: reproduced
  offset_load_moment:
    title: Righting moment in reserve with the crew on one side
    clause: "6.2"
    for_each: offset_condition
    when: by_calculation
    require: RM_offset > M_C_heeled
    evidence: single-source

warnings:
  test_contradicts_curve:
    # The test is at another mass than the curves, so only a clear difference is reported.
    when: tests.offset_load.heel < 0.75 * min(phi_O_from_curve[c] for c in each(assessed_condition)) - 0.5
    message: >-
      The offset-load heel is declared as {tests.offset_load.heel}, but the recorded crew moment of
      {tests.offset_load.crew_moment} gives {phi_O_from_curve['loaded_arrival']} on the loaded
      arrival curve and {phi_O_from_curve['minimum_operating']} on the minimum operating curve.
  test_contradicts_calculation:
    when: by_calculation and not offset_test_passes
    message: The offset-load test as recorded fails; the verdict rests on the calculation alone.

plots:
  offset_load:
    title: Offset load
    for_each: offset_condition
    when: by_calculation
    curves: {GZ: GZ_heeled, Crew arm: crew_arm}
    angles: {φO: phi_O_calculated, φD: phi_D}
