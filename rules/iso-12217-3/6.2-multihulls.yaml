inputs:
  inverted_density:
    description: >-
      The standard's greatest loaded mass for each m³ of buoyant volume in an inverted multihull.
      No figure is known for this part
    unit: kg/m³
    range: [500, 1025]
    limit: true

values:
  is_habitable_multihull:
    title: The boat is a habitable multihull
    clause: "6.2"
    formula: hull.type != 'monohull' and hull.habitable
    evidence: mathematics
    report: never
  needs_inverted_buoyancy:
    title: The boat must float when inverted
    formula: is_habitable_multihull or option in (9, 11) and hull.type != 'monohull'
    evidence: mathematics
    report: never

checks:
  inverted_buoyancy:
    title: Buoyancy when inverted
    clause: "6.2, 7.8"
    note: It is asked of every multihull that is habitable, or that sails with no capsize test.
    when: needs_inverted_buoyancy
    require: V_B > m_LDC / inverted_density
    evidence: unconfirmed
  escape_hatches:
    title: There is a means of escape when inverted
    clause: "6.2"
    kind: declaration
    when: is_habitable_multihull
    require: declarations.escape_hatches
    evidence: unconfirmed
  inverted_density_too_lenient:
    title: The density given as the standard's
    kind: doubt
    require: inverted_density <= 1000
    message: With {inverted_density} the boat would sink in fresh water. Parts 1 and 2 have 850 kg/m³.
