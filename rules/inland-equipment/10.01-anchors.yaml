tables:
  anchor_factor:
    title: Factor c, up to each deadweight or displacement
    clause: "10.01"
    points: [[400, 45], [650, 55], [1000, 65], [1000000, 70]]
    steps: true
    outside: hold
    evidence: corroborated

values:
  k:
    title: Factor of the anchors' mass
    clause: "10.01"
    cases:
      - {when: service == 'pushed_lighter', formula: anchor_factor(size), evidence: corroborated}
      - formula: anchor_factor(size) * sqrt(L / (8 * B))
        note: The root was read in the text; what it spans is from memory.
        evidence: unconfirmed
  P:
    title: Mass of the bow anchors, before any reduction
    clause: "10.01"
    unit: kg
    empirical: true
    cases:
      - {when: service == 'passenger' and below_emmerich, formula: k * B * T + 4 * frontal_windage, evidence: single-source}
      - {formula: k * B * T, evidence: corroborated}
  bow_anchors: {title: Number of bow anchors, formula: count(a.position == 'bow' for a in each(anchor)), evidence: mathematics}
  P_bow:
    title: Least total mass of the bow anchors
    clause: "10.01"
    unit: kg
    note: The two reductions are not taken together.
    evidence: corroborated
    cases:
      - {when: has_short_routes, formula: 2 / 3 * P}
      - {when: not has_short_routes and claimed(hawse_on_centreline) and bow_anchors == 1, formula: 0.85 * P}
      - {formula: P}
  has_short_routes:
    title: Lighter anchors are allowed for short set routes
    clause: "10.01"
    formula: claimed(short_routes_allowed and service == 'cargo' and deadweight <= 400)
    evidence: corroborated
    report: never
  convoy_size: {title: Deadweight of the convoy in tonnes, formula: convoy_deadweight, empirical: true, evidence: mathematics, report: never}
  P_convoy:
    title: Mass of the bow anchors of the largest convoy
    clause: "10.01"
    when: service == 'pusher'
    formula: anchor_factor(convoy_size) * sqrt(convoy_length / (8 * convoy_beam)) * convoy_beam * convoy_draught
    unit: kg
    evidence: unconfirmed
  P_stern_share:
    title: Mass of the stern anchors, before small ones are waived
    clause: "10.01"
    unit: kg
    evidence: corroborated
    report: when_used
    cases:
      - {when: service == 'pushed_lighter', formula: 0}
      - {when: service == 'pusher', formula: "(0.25 if convoy_length <= 86 else 0.5) * P_convoy"}
      - {when: "service not in ('pushed_lighter', 'pusher') and L > 86", formula: 0.5 * P}
      - {when: service == 'cargo' and L <= 86, formula: 0.25 * P}
      - {formula: 0}
  P_stern:
    title: Least total mass of the stern anchors
    clause: "10.01"
    formula: P_stern_share if P_stern_share >= 150 else 0
    unit: kg
    evidence: corroborated
  m_together:
    title: Mass of the anchors at this end
    for_each: anchor
    formula: sum(a.mass for a in each(anchor) if a.position == anchor.position)
    unit: kg
    evidence: mathematics
    report: when_used
  P_each:
    title: Mass for which the cable is sized
    clause: "10.01"
    for_each: anchor
    formula: max(anchor.mass, (P_bow if anchor.position == 'bow' else P_stern) * anchor.mass / m_together)
    unit: kg
    evidence: corroborated
  l_chain:
    title: Least length of a chain
    clause: "10.01"
    for_each: anchor
    unit: m
    evidence: corroborated
    cases:
      - {when: anchor.position == 'bow', formula: "clamp(L + 10, 40, 60)"}
      - {formula: 60 if stops_heading_downstream else 40}
  R_chain:
    title: Least breaking load of a chain
    clause: "10.01"
    for_each: anchor
    unit: kN
    cases:
      - {when: P_each <= 500, formula: 0.35 * P_each, evidence: corroborated}
      - when: 500 < P_each <= 2000
        formula: (0.35 - (P_each - 500) / 15000) * P_each
        note: The brackets are restored so that the three ranges join.
        evidence: single-source
      - {formula: 0.25 * P_each, evidence: corroborated}

checks:
  bow_anchor_mass:
    title: Total mass of the bow anchors
    clause: "10.01"
    require: sum(a.mass for a in each(anchor) if a.position == 'bow') >= P_bow
    evidence: corroborated
  stern_anchor_mass:
    title: Total mass of the stern anchors
    clause: "10.01"
    when: P_stern > 0
    require: sum(a.mass for a in each(anchor) if a.position == 'stern') >= P_stern
    evidence: corroborated
  anchors_alike:
    title: Mass of the anchor, as one of a pair
    clause: "10.01"
    for_each: anchor
    when: m_together > anchor.mass
    require: anchor.mass >= 0.45 * m_together
    message: one or two anchors count at each end; leave a spare out of the list
    evidence: corroborated
  anchor_make:
    title: The anchor is not of cast iron, and is marked with its mass
    clause: "10.01"
    kind: declaration
    for_each: anchor
    require: not anchor.cast_iron and anchor.marked
    evidence: corroborated
  anchor_windlass:
    title: The anchor has a windlass
    clause: "10.01"
    kind: declaration
    for_each: anchor
    when: anchor.mass > 50
    require: anchor.windlass
    evidence: corroborated
  cable_length:
    title: Length of the anchor's cable
    clause: "10.01"
    for_each: anchor
    require: anchor.cable_length >= (1.2 * l_chain if anchor.cable == 'wire' else l_chain)
    evidence: corroborated
  cable_strength:
    title: Breaking load of the anchor's cable
    clause: "10.01"
    for_each: anchor
    require: anchor.cable_breaking_load >= R_chain
    evidence: corroborated
  connection_strength:
    title: Breaking load of the shackles and swivel
    clause: "10.01"
    for_each: anchor
    require: anchor.connection_breaking_load >= 1.2 * anchor.cable_breaking_load
    evidence: corroborated
