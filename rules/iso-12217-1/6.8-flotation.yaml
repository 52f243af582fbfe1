inputs:
  flotation_test_load:
    description: >-
      The standard's dry test load for swamped buoyancy in category B. It is needed if the test was
      made with less than d times 4/3 of the maximum load, and is never taken as under 4/3 of it
    unit: kg
    range: [1, 100000]
    limit: true

tables:
  weight_factor:
    title: Correction d for the buoyancy of the test weights
    clause: "6.8"
    by: [material]
    evidence: single-source
    rows:
      - {material: lead, value: 1.099}
      - {material: cast_iron, value: 1.163}
      - {material: aluminium, value: 1.612}
      - {material: brass, value: 1.138, evidence: unconfirmed}
      - {material: steel, value: 1.151}

values:
  m_gunwale_test:
    title: Dry mass to hang at the gunwale
    clause: "6.8"
    formula: weight_factor(tests.flotation.weights) * max(6 * crew_limit, 15)
    unit: kg
    evidence: single-source
  m_swamped_least:
    title: Load that the swamped boat must carry in category B
    clause: "6.8"
    note: That the dry mass is this times d is unconfirmed, so a test between the two decides nothing.
    formula: 4 / 3 * m_L
    unit: kg
    evidence: single-source
    report: when_used
  m_buoyancy_test:
    title: Dry mass to put on the inner bottom
    clause: "6.8"
    unit: kg
    evidence: unconfirmed
    cases:
      - when: category == 'C'
        formula: weight_factor(tests.flotation.weights) * (60 + 15 * crew_limit)
      - when: category == 'D'
        formula: weight_factor(tests.flotation.weights) * (50 + 10 * crew_limit)
      - formula: >-
          max(m_swamped_least, flotation_test_load if known(flotation_test_load)
          else bounded(flotation_test_load, 0, weight_factor(tests.flotation.weights) * m_swamped_least))
  m_buoyancy_advised:
    title: Dry mass that is sure to be enough
    formula: ceil(m_buoyancy_test if known(m_buoyancy_test) else weight_factor(tests.flotation.weights) * m_swamped_least)
    unit: kg
    evidence: mathematics
    report: never
  V_B_swamped:
    title: Buoyant volume needed for category B
    clause: "6.8"
    formula: 1.33 * m_LDC / 1000
    unit: m³
    evidence: single-source
    report: when_used

checks:
  swamped_stability_load:
    title: Load hung at the gunwale of the swamped boat
    clause: "6.8"
    when: option in (3, 4)
    cases:
      - when: claimed(tests.flotation.gunwale_load < m_gunwale_test)
        require: tests.flotation.gunwale_load >= m_gunwale_test
        message: tested with {tests.flotation.gunwale_load}; repeat with {ceil(m_gunwale_test)}
      - require: tests.flotation.gunwale_load >= m_gunwale_test
    evidence: single-source
  swamped_stability:
    title: Heel of the swamped boat with that load
    clause: "6.8"
    when: option in (3, 4)
    require: tests.flotation.swamped_heel < 45
    evidence: single-source
  swamped_buoyancy_load:
    title: Load carried by the swamped boat
    clause: "6.8"
    when: option in (3, 4)
    cases:
      - when: claimed(tests.flotation.buoyancy_load < m_buoyancy_advised)
        require: tests.flotation.buoyancy_load >= m_buoyancy_test
        message: tested with {tests.flotation.buoyancy_load}; repeat with {m_buoyancy_advised}
      - require: tests.flotation.buoyancy_load >= m_buoyancy_test
    evidence: single-source
  swamped_level:
    title: The swamped boat floats about level
    clause: "6.8"
    when: option in (3, 4)
    require: tests.flotation.floats_level and not claimed(not tests.basic_flotation.floats)
    evidence: single-source
  swamped_periphery:
    title: Periphery of the swamped boat above water
    clause: "6.8"
    when: option in (3, 4)
    require: tests.flotation.periphery_dry >= 200 / 3
    evidence: single-source
  buoyant_volume:
    title: Buoyant volume
    clause: "6.8"
    when: option == 3
    require: V_B > V_B_swamped
    evidence: single-source
  flotation_elements_comply:
    title: Flotation elements meet annex G
    clause: "6.8"
    kind: declaration
    when: option in (3, 4) or given(declarations.flotation_elements_comply) and claimed(can_invert)
    require: declarations.flotation_elements_comply
    evidence: single-source
