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
  needs_knockdown:
    title: The boat must recover from a knockdown
    formula: option in (8, 10)
    evidence: mathematics
    report: never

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
        attempted: is_knockdown_calculated
        require: min(GZ_recovery[c] for c in each(assessed_condition)) > 0
