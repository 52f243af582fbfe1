values:
  inversion_limit:
    title: Windage height over beam past which a multihull can invert
    clause: "6.6"
    evidence: corroborated
    report: when_used
    cases:
      - {when: (m_MO / rho) ** (1 / 3) > 2.6, formula: 0.572}
      - formula: 0.22 * (m_MO / rho) ** (1 / 3)
  can_invert:
    title: The boat is a habitable multihull that can invert
    clause: "6.6"
    formula: >-
      category == 'C' and hull.type != 'monohull' and hull.habitable
      and h_C['minimum_operating'] / B_H > inversion_limit
    evidence: single-source
    report: when_used

checks:
  inverted_buoyancy:
    title: Buoyancy when inverted
    clause: "6.6"
    when: can_invert
    require: V_B > V_B_inverted
    evidence: single-source
  inverted_heel:
    title: Heel when floating inverted
    clause: "6.6"
    when: can_invert
    require: buoyancy.inverted_heel < 10
    evidence: single-source
  escape_hatches:
    title: There is a means of escape when inverted
    clause: "6.6"
    kind: declaration
    when: can_invert
    require: declarations.escape_hatches
    evidence: single-source
