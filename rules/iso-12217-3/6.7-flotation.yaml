tables:
  weight_factor:
    title: Correction d for the buoyancy of the test weights
    clause: "6.7"
    by: [material]
    evidence: single-source
    rows:
      - {material: lead, value: 1.099}
      - {material: cast_iron, value: 1.163}
      - {material: aluminium, value: 1.612}
      - {material: brass, value: 1.138, evidence: unconfirmed}
      - {material: steel, value: 1.151}

values:
  has_flotation_data:
    title: The vessel gives data on flotation
    formula: given(tests.flotation, tests.basic_flotation, buoyancy)
    evidence: mathematics
    report: never
  needs_level_flotation:
    title: Level flotation is required
    clause: "6.7, 7.4"
    report: when_used
    cases:
      - when: option in (8, 9) and category == 'C'
        note: The one source asks only basic flotation; this is the safer reading.
        formula: true
        evidence: unconfirmed
      - {formula: route == 1, evidence: mathematics}
  needs_basic_flotation:
    title: Basic flotation is required
    clause: "6.8, 7.4"
    report: when_used
    cases:
      - {when: "option in (2, 3, 4, 5)", formula: false, evidence: unconfirmed}
      - formula: (option in (8, 9) or route == 6) and not needs_level_flotation
        evidence: mathematics
  d:
    title: Correction for the buoyancy of the test weights
    clause: "6.7"
    formula: weight_factor(tests.flotation.weights)
    evidence: mathematics
    report: when_used
  m_gunwale_test:
    title: Dry mass to hang at the gunwale
    clause: "6.7"
    note: The mass is that of part 1's test.
    formula: d * max(6 * crew_limit, 15)
    unit: kg
    evidence: unconfirmed
  m_swamped_load:
    title: Load that the swamped boat must carry
    clause: "6.7, 6.8"
    formula: 60 + 15 * crew_limit if category == 'C' else 50 + 10 * crew_limit
    unit: kg
    evidence: unconfirmed
  m_buoyancy_test:
    title: Dry mass to put on the inner bottom
    clause: "6.7, 6.8"
    formula: d * m_swamped_load
    unit: kg
    evidence: unconfirmed
  m_bailing_test:
    title: Dry mass that stands for one person bailing
    clause: "6.7"
    when: L_H < 4.8
    formula: 75 * d
    unit: kg
    evidence: unconfirmed
  m_TEST:
    title: Mass in the flotation test condition, with its load
    clause: "6.8"
    note: >-
      Stores and equipment are taken to include life rafts, tender and optional equipment. Engines
      count at their dry mass, since the buoyant volume includes theirs.
    formula: m_LC + 0.25 * (m_dry_stores + m_boats + m_OPT) + m_swamped_load
    unit: kg
    evidence: unconfirmed
  V_B_basic:
    title: Buoyant volume needed for basic flotation
    clause: "6.8, 7.4"
    unit: m³
    cases:
      - when: option in (8, 9)
        note: One sailing option divides by 850. It is not known which, so both do.
        formula: m_TEST / 850
        evidence: unconfirmed
      - {formula: m_TEST / 930, evidence: corroborated}
  sank_in_test:
    title: The swamped boat did not float in its test
    formula: claimed(not tests.basic_flotation.floats)
    evidence: mathematics
    report: never
  floats_in_test:
    title: The swamped boat floats with its load
    formula: >-
      tests.flotation.buoyancy_load >= m_buoyancy_test
      and not sank_in_test and (claimed(tests.flotation.floats_level) or tests.basic_flotation.floats)
    evidence: unconfirmed
    report: never
  floats_somehow:
    title: The boat has basic flotation
    formula: (floats_in_test or V_B > V_B_basic) and not sank_in_test and declarations.flotation_elements_comply
    evidence: unconfirmed
    report: never
  can_bail_swamped:
    title: With one person's load the swamped boat can be bailed
    formula: tests.swamped_bailing.load >= m_bailing_test and tests.swamped_bailing.can_be_bailed
    evidence: unconfirmed
    report: never
  floats_level:
    title: The boat has level flotation
    formula: >-
      tests.flotation.gunwale_load >= m_gunwale_test and tests.flotation.swamped_heel <= 45
      and tests.flotation.buoyancy_load >= m_buoyancy_test and tests.flotation.floats_level
      and tests.flotation.periphery_dry > 200 / 3 and (L_H >= 4.8 or can_bail_swamped)
      and declarations.flotation_elements_comply
    evidence: unconfirmed
    report: never

checks:
  swamped_stability_load:
    title: Load hung at the gunwale of the swamped boat
    clause: "6.7"
    when: needs_level_flotation
    cases:
      - when: claimed(tests.flotation.gunwale_load < m_gunwale_test)
        require: tests.flotation.gunwale_load >= m_gunwale_test
        message: tested with {tests.flotation.gunwale_load}; repeat with {ceil(m_gunwale_test)}
      - require: tests.flotation.gunwale_load >= m_gunwale_test
    evidence: unconfirmed
  swamped_stability:
    title: Heel of the swamped boat with that load
    clause: "6.7"
    when: needs_level_flotation
    require: tests.flotation.swamped_heel <= 45
    evidence: single-source
  swamped_buoyancy_load:
    title: Load carried by the swamped boat
    clause: "6.7"
    when: needs_level_flotation
    cases:
      - when: claimed(tests.flotation.buoyancy_load < m_buoyancy_test)
        require: tests.flotation.buoyancy_load >= m_buoyancy_test
        message: tested with {tests.flotation.buoyancy_load}; repeat with {ceil(m_buoyancy_test)}
      - require: tests.flotation.buoyancy_load >= m_buoyancy_test
    evidence: unconfirmed
  swamped_level:
    title: The swamped boat floats about level
    clause: "6.7"
    when: needs_level_flotation
    require: tests.flotation.floats_level and not sank_in_test
    evidence: single-source
  swamped_periphery:
    title: Gunwale of the swamped boat above water
    clause: "6.7"
    when: needs_level_flotation
    require: tests.flotation.periphery_dry > 200 / 3
    evidence: single-source
  swamped_bailing:
    title: With one person's load the swamped boat can be bailed
    clause: "6.7"
    when: needs_level_flotation and L_H < 4.8
    cases:
      - when: claimed(tests.swamped_bailing.can_be_bailed and tests.swamped_bailing.load < m_bailing_test)
        require: tests.swamped_bailing.load >= m_bailing_test
        message: tested with {tests.swamped_bailing.load}; repeat with {ceil(m_bailing_test)}
      - require: can_bail_swamped
    evidence: unconfirmed
  flotation:
    title: The swamped boat floats
    clause: "6.8, 7.4"
    when: needs_basic_flotation
    alternatives:
      - title: By calculation
        attempted: given(buoyancy) and not sank_in_test
        require: V_B > V_B_basic
        evidence: corroborated
      - title: By test
        attempted: given(tests.flotation, tests.basic_flotation)
        require: floats_in_test
        evidence: unconfirmed
  flotation_elements_comply:
    title: Flotation elements comply
    clause: "6.7, 6.8, 7.4"
    kind: declaration
    when: >-
      option in (7, 8, 9) or route in (1, 3, 6)
      or given(declarations.flotation_elements_comply) and claimed(needs_inverted_buoyancy)
    cases:
      - {when: "option in (7, 8, 9)", require: declarations.flotation_elements_comply, evidence: single-source}
      - {require: declarations.flotation_elements_comply, evidence: unconfirmed}

warnings:
  basic_flotation_too_light:
    code: test_too_light
    when: needs_basic_flotation and not sank_in_test and tests.flotation.buoyancy_load < m_buoyancy_test
    message: Basic flotation was tested with {tests.flotation.buoyancy_load}; repeat with {ceil(m_buoyancy_test)}.
