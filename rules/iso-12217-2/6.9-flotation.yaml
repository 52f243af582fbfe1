values:
  swamped_density:
    title: Loaded mass over buoyant volume
    clause: "6.9"
    formula: m_LDC / max(V_B, 0.000001)
    note: The floor on the volume makes a boat with no buoyancy fail, not divide by zero.
    unit: kg/m³
    evidence: single-source

checks:
  flotation:
    title: The swamped boat floats
    clause: "6.9"
    when: option in (4, 6)
    require: swamped_density < 850
    evidence: single-source
  floated_in_test:
    title: The boat floated when it was swamped in a test
    clause: "6.9"
    when: option in (4, 6)
    require: tests.basic_flotation.floats
    only_if_given: true
    evidence: mathematics
  flotation_elements_comply:
    title: Flotation elements comply
    clause: "6.9"
    kind: declaration
    when: option in (4, 6) or option in (7, 8) and given(declarations.flotation_elements_comply)
    require: declarations.flotation_elements_comply
    evidence: unconfirmed
