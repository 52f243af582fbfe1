tables:
  freeboard_margin:
    title: Heeled freeboard margin
    clause: "6.5"
    by: [category, option]
    unit: m
    evidence: unconfirmed
    rows:
      - {category: C, option: [1, 2, 6], value: 0.100}
      - {category: C, option: 4, value: 0.150}
      - {category: D, option: [1, 2, 4, 6], value: 0.010}
      - {category: D, option: 5, value: 0.170}

values:
  needs_freeboard:
    title: The offset-load test applies
    clause: "6.5"
    report: never
    cases:
      - {when: route == 3, formula: false, evidence: unconfirmed}
      - {formula: route > 0, evidence: mathematics}
  phi_OR:
    title: Largest permitted heel with the crew on one side
    clause: "6.5"
    note: Open boats of category D may be exempt; the limit is applied to them all the same.
    formula: 11.5 + (24 - L_H) ** 3 / 520
    unit: deg
    evidence: single-source
  phi_O_most:
    title: Largest offset-load heel that other clauses leave room for
    formula: 90
    unit: deg
    evidence: mathematics
    report: never
  h_FR:
    title: Required heeled freeboard margin
    clause: "6.5"
    formula: freeboard_margin(category, route)
    unit: m
    evidence: unconfirmed
  M_C:
    title: Crew heeling moment when upright
    clause: "6.5"
    unit: N·m
    evidence: unconfirmed
    cases:
      - {when: crew_area.narrow_side_decks, formula: 480 * crew_limit * crew_area.breadth}
      - formula: 961 * crew_limit * (crew_area.breadth / 2 - 0.2)
  m_overload_person:
    title: Mass of one person in the offset-load test's last step
    clause: "6.5"
    formula: 98
    unit: kg
    evidence: unconfirmed
    report: when_used
  bears_overload:
    title: With 98 kg for each person the boat neither floods nor capsizes
    formula: tests.offset_overload.mass_each >= m_overload_person and tests.offset_overload.stayed_upright
    evidence: unconfirmed
    report: never
  offset_test_passes:
    title: The full method passes
    formula: >-
      tests.offset_load.heel <= phi_OR and tests.offset_load.freeboard_margin >= h_FR and bears_overload
    evidence: mathematics
    report: never
  bears_gunwale_load:
    title: The boat bears 85 kg on its gunwale
    clause: "6.5"
    formula: tests.gunwale_load.load >= m_test_person and tests.gunwale_load.stayed_upright
    evidence: unconfirmed
    report: when_used

checks:
  offset_load_heel:
    title: Heel with the crew on one side, at 85 kg each
    clause: "6.5"
    when: needs_freeboard
    require: phi_O <= phi_OR
    evidence: single-source
  offset_load_freeboard:
    title: Freeboard left with the crew on one side
    clause: "6.5"
    when: needs_freeboard
    require: h_F >= h_FR
    evidence: single-source
  offset_load_moment:
    title: Righting moment in reserve with the crew on one side
    clause: "6.5"
    for_each: offset_condition
    when: needs_freeboard and by_calculation
    require: RM_offset > M_C_heeled
    evidence: single-source
  offset_overload:
    title: With 98 kg for each person the boat neither floods nor capsizes
    clause: "6.5"
    when: needs_freeboard and (not by_calculation or claimed(not tests.offset_overload.stayed_upright))
    cases:
      - when: claimed(tests.offset_overload.stayed_upright and tests.offset_overload.mass_each < m_overload_person)
        require: tests.offset_overload.mass_each >= m_overload_person
        message: tested with {tests.offset_overload.mass_each}; repeat with {m_overload_person} for each person
      - require: bears_overload
    evidence: unconfirmed
  gunwale_load:
    title: A light boat bears a person on its gunwale, or is of category D and has a warning sign
    clause: "6.5"
    when: needs_freeboard and m_LC < 800
    evidence: unconfirmed
    alternatives:
      - {title: By test, require: bears_gunwale_load}
      - title: By a warning sign, in category D
        attempted: category == 'D' and given(declarations.gunwale_load_sign)
        require: declarations.gunwale_load_sign

warnings:
  gunwale_test_too_light:
    code: test_too_light
    when: needs_freeboard and m_LC < 800 and tests.gunwale_load.stayed_upright and not bears_gunwale_load
    message: The gunwale load was tested with {tests.gunwale_load.load}; repeat with {m_test_person}.
  crowded_for_simplified_method:
    when: needs_freeboard and by_calculation and crew_limit / L_H >= 1
    message: >-
      The simplified offset-load method suits boats with fewer than one person for each metre of
      length. The full method has smaller margins.
