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
      - {when: "option in (5, 6) and category == 'C'", formula: 0.110 * sqrt(L_H), evidence: reproduced}
      - {when: "option in (5, 6) and category == 'D'", formula: 0.070 * sqrt(L_H)}
  M_C:
    title: Crew heeling moment when upright
    clause: "6.2"
    unit: N·m
    evidence: single-source
    cases:
      - {when: crew_area.narrow_side_decks, formula: 480 * crew_limit * crew_area.breadth}
      - formula: 961 * crew_limit * (crew_area.breadth / 2 - 0.2)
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
  offset_load_dry:
    title: No opening goes under with the crew on one side
    clause: "6.2.3"
    note: These options ask for no margin, but a boat that takes in water has failed the test.
    when: not needs_freeboard and known(h_F)
    require: h_F > 0
    only_if_given: true
    evidence: mathematics
  offset_overload:
    title: With the heaviest test weights the boat neither floods nor capsizes
    clause: "6.2"
    require: tests.offset_overload.stayed_upright
    only_if_given: true
    evidence: single-source
  offset_load_moment:
    title: Righting moment in reserve with the crew on one side
    clause: "6.2"
    for_each: offset_condition
    when: by_calculation
    require: RM_offset > M_C_heeled
    evidence: single-source
