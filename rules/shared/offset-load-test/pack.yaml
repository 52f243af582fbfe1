# The offset load by test or by the simplified method. A part that includes it defines phi_OR,
# phi_O_most, needs_freeboard, h_FR, M_C and offset_test_passes, and makes the checks.
library: offset-load-test
title: ISO 12217 offset load
include: [small-craft-flooding]

values:
  is_offset_calculated:
    title: The vessel gives data for the simplified method
    formula: >-
      given(crew_area.breadth, condition['offset_load_lc1'], condition['offset_load_lc2'])
    evidence: mathematics
    report: never
  crew_arm:
    title: Crew heeling arm
    clause: Offset load
    for_each: offset_condition
    formula: arm(M_C / (m * g), 1)
    unit: m
    evidence: single-source
    report: never
  phi_O_calculated:
    title: Calculated heel with the crew on one side
    clause: Offset load
    for_each: offset_condition
    formula: equilibrium(GZ_heeled, crew_arm)
    unit: deg
    evidence: single-source
    report: when_used
  RM_offset:
    title: Greatest righting moment up to downflooding
    clause: Offset load
    for_each: offset_condition
    formula: m * g * peak(GZ_heeled, 0, phi_D)
    unit: N·m
    evidence: single-source
    report: when_used
  M_C_heeled:
    title: Crew heeling moment at that heel
    clause: Offset load
    for_each: offset_condition
    formula: M_C * cos(phi_O_calculated)
    unit: N·m
    evidence: single-source
    report: when_used
  h_F_calculated:
    title: Calculated heeled freeboard margin
    clause: Offset load
    for_each: offset_condition
    declared: condition.freeboard_margin
    agree: {absolute: 0.02, doubt: heeled_freeboard_contradicts_hull}
    cases:
      - {when: has_hull, formula: "lever_at(F_flood, abs(phi_O_calculated))", evidence: mathematics}
    unit: m
    report: when_used

  # One method must pass as a whole: a heel from one is never joined to a margin from the other.
  offset_calculation_passes:
    title: The simplified method passes
    formula: >-
      all(abs(phi_O_calculated[c]) < phi_OR and abs(phi_O_calculated[c]) <= phi_O_most
      and RM_offset[c] > M_C_heeled[c] and (not needs_freeboard or h_F_calculated[c] >= h_FR)
      for c in each(offset_condition))
    evidence: mathematics
    report: never
  recorded_offset_test_is_past_a_limit:
    title: The heel or the freeboard margin that was measured is past its limit
    formula: >-
      claimed(tests.offset_load.heel >= phi_OR) or claimed(tests.offset_load.heel > phi_O_most)
      or claimed(tests.offset_load.freeboard_margin < h_FR if needs_freeboard else tests.offset_load.freeboard_margin <= 0)
    evidence: mathematics
    report: never
  by_calculation:
    title: The offset load is assessed by the simplified method
    clause: Offset load
    note: A calculation can stand in for a test that is unfinished, but never for one that failed.
    formula: >-
      is_offset_calculated and (not given(tests.offset_load)
      or not claimed(offset_test_passes) and not recorded_offset_test_is_past_a_limit
      and (claimed(offset_calculation_passes)
      or known(offset_test_passes) and not known(offset_calculation_passes)))
    evidence: mathematics
  phi_O:
    title: Heel with the crew on one side
    clause: Offset load
    unit: deg
    evidence: mathematics
    cases:
      - when: by_calculation
        formula: max(abs(phi_O_calculated[c]) for c in each(offset_condition))
      - formula: tests.offset_load.heel
  h_F:
    title: Heeled freeboard margin
    clause: Offset load
    unit: m
    evidence: mathematics
    cases:
      - when: by_calculation
        formula: min(h_F_calculated[c] for c in each(offset_condition))
      - formula: tests.offset_load.freeboard_margin
  phi_O_from_curve:
    title: Heel that the test's crew moment gives on the boat's own curve
    clause: Offset load
    for_each: assessed_condition
    formula: equilibrium(GZ_heeled, arm(tests.offset_load.crew_moment / m, 1))
    unit: deg
    evidence: mathematics

warnings:
  test_contradicts_curve:
    # The test is at another mass than the curves, so only a clear difference is reported.
    when: tests.offset_load.heel < 0.75 * min(phi_O_from_curve[c] for c in each(assessed_condition)) - 0.5
    message: >-
      The offset-load heel is declared as {tests.offset_load.heel}, but the recorded crew moment of
      {tests.offset_load.crew_moment} gives {phi_O_from_curve['loaded_arrival']} on the loaded
      arrival curve and {phi_O_from_curve['minimum_operating']} on the minimum operating curve.
  test_contradicts_calculation:
    when: is_offset_calculated and not offset_test_passes and offset_calculation_passes
    message: >-
      The offset-load test as recorded does not pass, although the calculation does.
      {'The verdict rests on the calculation alone' if by_calculation else 'The test governs'}.

plots:
  offset_load:
    title: Offset load
    for_each: offset_condition
    when: by_calculation
    curves: {GZ: GZ_heeled, Crew arm: crew_arm}
    angles: {φO: phi_O_calculated, φD: phi_D}
