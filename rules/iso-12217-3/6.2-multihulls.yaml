inputs:
  inverted_density:
    description: >-
      The standard's greatest loaded mass for each m³ of buoyant volume in an inverted multihull.
      No figure is known for this part
    unit: kg/m³
    range: [500, 1025]

values:
  is_habitable_multihull:
    title: The boat is a habitable multihull
    clause: "6.2"
    formula: hull.type != 'monohull' and hull.habitable
    evidence: mathematics
    report: never

checks:
  inverted_buoyancy:
    title: Buoyancy when inverted
    clause: "6.2, 7.8"
    note: It is asked of every multihull that is habitable, or that sails with no capsize test.
    when: is_habitable_multihull or option in (9, 11) and hull.type != 'monohull'
    require: V_B > m_LDC / inverted_density
    evidence: unconfirmed
  escape_hatches:
    title: There is a means of escape when inverted
    clause: "6.2"
    kind: declaration
    when: is_habitable_multihull
    require: declarations.escape_hatches
    evidence: unconfirmed
