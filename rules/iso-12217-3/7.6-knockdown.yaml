tables:
  knockdown_time:
    title: Time for which the boat is held down
    clause: "7.6"
    by: [category]
    unit: s
    evidence: unconfirmed
    rows:
      - {category: C, value: 60}
      - {category: D, value: 10}

values:
  GZ_recovery:
    title: Lever left at the knockdown; no more than the flooded lever if the boat floods sooner
    clause: "7.6"
    for_each: assessed_condition
    formula: >-
      GZ_knockdown if phi_D > phi_knockdown else min(GZ_knockdown, condition.flooded_lever_at_90)
    unit: m
    evidence: single-source
    report: when_used

checks:
  knockdown_recovery:
    title: Recovery from a knockdown
    clause: "7.6"
    when: option in (8, 10)
    evidence: single-source
    alternatives:
      - title: By test
        attempted: given(tests.knockdown.position, tests.knockdown.held_for, tests.knockdown.recovered)
        require: >-
          tests.knockdown.held_for >= knockdown_time(category) and tests.knockdown.recovered
          and (tests.knockdown.position == 'masthead_in_water'
          or category == 'D' and tests.knockdown.position == 'mast_horizontal')
      - title: By calculation, in both conditions
        attempted: given(tests.knockdown.masthead_immersion_angle, tests.knockdown.mast_horizontal_angle)
        require: min(GZ_recovery[c] for c in each(assessed_condition)) > 0

warnings:
  knockdown_test_failed:
    when: option in (8, 10) and not tests.knockdown.recovered
    message: The boat did not recover in the knockdown test as recorded.
