report: when_used

inputs:
  acceleration:
    description: >-
      Where Equation 1 gives over 3 g, whether to take the lower of Equations 1 and 2 or to keep
      Equation 1
    choices: [lower, equation_1]
    default: lower
  righting_lever_60:
    description: >-
      Greatest righting lever up to 60° of a light sailing craft, fully loaded, with movable
      ballast at its best and the crew hiking
    unit: m
    range: [0, 10]

tables:
  category_factor:
    title: Design category factor
    clause: Table 2
    by: [category]
    evidence: corroborated
    rows:
      - {category: A, value: 1.0}
      - {category: B, value: 0.8}
      - {category: C, value: 0.6}
      - {category: D, value: 0.4}
  forward_area_factor:
    title: Least area factor of category A sandwich hull panels, by x/LWL
    clause: Table 3
    points: [[0.4, 0.4], [0.6, 0.5]]
    outside: hold
    evidence: corroborated
  superstructure_factor:
    title: Superstructure factor
    clause: Table 4
    by: [face, walked_on]
    evidence: corroborated
    rows:
      - {face: front, walked_on: [true, false], value: 1}
      - {face: side, walked_on: true, value: 0.67}
      - {face: side, walked_on: false, value: 0.5}
      - {face: [aft, top], walked_on: [true, false], value: 0.5}
      - {face: upper_top, walked_on: true, value: 0.35}

values:
  kDC:
    title: Design category factor
    clause: Table 2
    formula: category_factor(category)
    evidence: corroborated
  nCG_eq1:
    title: Acceleration from the hull's form
    clause: Eq. 1
    formula: >-
      0.32 * (LWL / (10 * chine_beam) + 0.084) * (50 - clamp(hull.deadrise, 10, 30))
      * V ** 2 * chine_beam ** 2 / mLDC
    evidence: corroborated
  nCG_eq2:
    title: Acceleration from speed and mass
    clause: Eq. 2
    formula: 0.5 * V / mLDC ** 0.17
    evidence: corroborated
  nCG:
    title: Dynamic load factor, in g
    clause: Eq. 1, 2
    evidence: corroborated
    cases:
      - {when: sail_only, formula: 3}
      - when: not sail_only and acceleration == 'lower' and nCG_eq1 > 3
        formula: min(nCG_eq1, nCG_eq2, 7)
      - {formula: "min(nCG_eq1, 7)"}
  kL_aft:
    title: Longitudinal factor at the aft end
    clause: Eq. 3
    formula: 0.167 * clamp(nCG, 3, 6)
    evidence: corroborated
  GZMAX_60: {title: Greatest righting lever up to 60°, declared: righting_lever_60, unit: m}
  kSLS:
    title: Factor for light and stable sailing craft
    clause: Eq. 6
    evidence: corroborated
    cases:
      - {when: "category in ('C', 'D')", formula: 1, evidence: single-source}
      - {when: "category in ('A', 'B') and mLDC / LWL ** 3 > 5", formula: 1}
      - {formula: "max(1, sqrt(10 * GZMAX_60 * sqrt(LWL) / M))"}
  longest:
    title: Greatest length that a panel or a span need be given
    clause: "9"
    formula: 330 * L_H
    unit: mm
    evidence: single-source

  l:
    title: Long side
    clause: "9"
    for_each: panel
    formula: max(b, clamp(long_side, 0, longest))
    unit: mm
    evidence: mathematics
  lu:
    title: Span
    clause: "9"
    for_each: stiffener
    formula: clamp(span, 0, longest)
    unit: mm
    evidence: mathematics
  kL:
    title: Longitudinal factor
    clause: Eq. 3
    for_each: member
    formula: min(1, (1 - kL_aft) / 0.6 * clamp(member.position / LWL, 0, 0.6) + kL_aft)
    evidence: corroborated
  AD:
    title: Design area
    clause: Eq. 4
    for_each: member
    unit: m²
    evidence: corroborated
    cases:
      - {when: member.list == 'panels', formula: "min(l * b, 2.5 * b ** 2) * 1e-6"}
      - {formula: "max(lu * spacing, 0.33 * lu ** 2) * 1e-6"}
  kAR_least:
    title: Least area factor of all but sandwich hull panels
    clause: Table 3
    formula: 0.25
    evidence: corroborated
  kAR_MIN:
    title: Least area factor
    clause: Table 3
    for_each: member
    evidence: corroborated
    cases:
      - when: made_of == 'sandwich' and member.zone in ('bottom', 'side', 'transom')
        formula: >-
          forward_area_factor(member.position / LWL)
          if category == 'A' and (under_sail or member.zone == 'bottom' or claimed(member.bottom_fraction > 0))
          else 0.4
      - {formula: kAR_least}
  kAR_plan:
    title: Area factor, planing mode
    clause: Eq. 4
    for_each: member
    formula: clamp(0.1 * mLDC ** 0.15 / AD ** 0.3, kAR_MIN if made_of == 'sandwich' else kAR_least, 1)
    evidence: corroborated
  kAR_disp:
    title: Area factor, displacement mode
    clause: Eq. 4
    for_each: member
    evidence: corroborated
    cases:
      - when: member.list == 'panels'
        formula: >-
          clamp((1.5 - 3e-4 * b) * 0.1 * mLDC ** 0.15 / AD ** 0.3,
          kAR_MIN if made_of == 'sandwich' else kAR_least, 1)
      - formula: clamp((1 - 2e-4 * lu) * 0.1 * mLDC ** 0.15 / AD ** 0.3, kAR_least, 1)
  kAR_deck:
    title: Area factor of a deck or superstructure
    clause: Eq. 4
    for_each: member
    note: The text names no mode here, so a planing craft takes the greater of the two.
    formula: max(kAR_disp, kAR_plan) if planing else kAR_disp
    evidence: corroborated
  kZ:
    title: Height factor
    clause: Eq. 5
    for_each: member
    formula: clamp((member.freeboard - member.height_above_water) / member.freeboard, 0, 1)
    evidence: corroborated
  walked_on:
    title: Taken as walked on, unless it is stated not to be
    for_each: member
    formula: not claimed(not member.walked_on)
    evidence: mathematics
  kSUP:
    title: Superstructure factor
    clause: Table 4
    for_each: member
    formula: superstructure_factor(member.face, walked_on)
    evidence: corroborated
