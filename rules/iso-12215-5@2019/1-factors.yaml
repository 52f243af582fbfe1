report: when_used

tables:
  category_factor:
    title: Design category factor
    clause: Table 6
    by: [category]
    evidence: corroborated
    rows:
      - {category: A, value: 1.0}
      - {category: B, value: 0.8}
      - {category: C, value: 0.6}
      - {category: D, value: 0.4}

values:
  kDC: {title: Design category factor, clause: Table 6, formula: category_factor(category), evidence: corroborated}
  nCG_eq1:
    title: Dynamic load factor from the hull's form
    clause: Table 7
    formula: >-
      0.32 * (LWL / (10 * chine_beam) + 0.084) * (50 - clamp(hull.deadrise, 10, 30))
      * V ** 2 * chine_beam ** 2 / mLDC
    evidence: reproduced
  nCG_eq2:
    title: Dynamic load factor from speed and mass
    clause: Table 7
    formula: clamp(0.5 * V / mLDC ** 0.17, 3, 6)
    evidence: single-source
  kDYN: {title: "Dynamic load factor, in g", clause: Table 7, formula: "min(nCG_eq1, nCG_eq2)", evidence: corroborated}
  kDYN_along:
    title: Dynamic load factor that spreads the pressure along the hull
    clause: Table 8
    cases:
      - {when: sail_only, formula: 3, evidence: corroborated}
      - {when: not sail_only and not planing, formula: 3, evidence: single-source}
      - note: No source has a planing craft under 3 g here; the greater figure gives the greater pressure.
        formula: max(3, kDYN)
        evidence: corroborated
  kSLS:
    title: Factor for light and stable sailing craft
    clause: Table 11
    evidence: single-source
    cases:
      - {when: mLDC / LWL ** 3 > 5, formula: 1}
      - {formula: "max(1, sqrt(10 * GZMAX_60 * sqrt(LWL) / M))"}
  xi:
    title: Position from the aft end, as a share of the waterline
    for_each: member
    formula: clamp(member.position / LWL, 0, 1)
    evidence: mathematics
  kL:
    title: Longitudinal factor
    clause: Table 8
    for_each: member
    cases:
      - when: under_sail and kSLS > 1
        note: For a light sailing craft it depends on speed, in a way that is not known; the greatest is taken.
        formula: 1
        evidence: mathematics
      - formula: min(1, (1.667 - 0.222 * kDYN_along) * xi + 0.133 * kDYN_along)
        evidence: corroborated
  AD:
    title: Design area
    clause: Table 9
    for_each: member
    unit: m²
    evidence: single-source
    cases:
      - when: member.list == 'panels'
        note: The source has no limit of 2.5 b²; that of 2008 is kept, as it gives the greater pressure.
        formula: min(l * b, 2.5 * b ** 2) * 1e-6
      - {formula: "max(lu * spacing, 0.33 * lu ** 2) * 1e-6"}
  kR:
    title: Structural factor of a sailing craft's member
    clause: Table 9
    for_each: member
    cases:
      - {when: member.list == 'panels', formula: 1.5 - 3e-4 * b, evidence: single-source}
      - {formula: 1 - 2e-4 * lu, evidence: corroborated}
  kAR:
    title: Area factor of a sailing craft's member
    clause: Table 9
    for_each: member
    formula: min(1, kR * 0.1 * mLDC ** 0.15 / AD ** 0.3)
    evidence: single-source
  ZSDT:
    title: Theoretical height of the deck edge above the waterline
    clause: Table 3
    for_each: member
    formula: (0.0286 * LWL + 0.115) * xi + 0.0571 * LWL + 0.229
    unit: m
    evidence: single-source
  q:
    title: Height of the member, as a share of that of the deck edge
    clause: Table 13
    for_each: member
    formula: min(1, member.height_above_water / ZSDT)
    evidence: single-source
