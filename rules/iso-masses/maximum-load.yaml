# What is measured at the maximum load waterline.
report: when_used

values:
  drawn: {title: The condition drawn, formula: "'maximum_load'", evidence: mathematics, report: never}
  floods: {title: Water can enter there, for_each: opening, formula: true, evidence: mathematics, report: never}
  F_M:
    title: Freeboard amidships
    declared: hull.freeboard_midships
    unit: m
    agree: {absolute: 0.02, relative: 0.02}
    evidence: mathematics
    cases:
      - {when: has_tables, formula: "hull.depth - z_WL['maximum_load']"}
  B_WL_loaded:
    title: Waterline beam at maximum load
    declared: hull.beam_waterline
    unit: m
    agree: {relative: 0.02}
    cases: [{when: has_hull or has_tables, formula: "B_WL['maximum_load']", evidence: mathematics}]
  h_D:
    title: Height of the opening above water
    for_each: opening
    declared: opening.height
    unit: m
    agree: {absolute: 0.02}
    evidence: mathematics
    cases:
      - when: has_tables
        formula: >-
          lever_at(wall_sided(opening.z - z_WL['maximum_load'] - T_trim['maximum_load'], abs(opening.y)),
          abs(equilibrium(GZ['maximum_load'], 0)))
  is_at_bow:
    title: The opening is in the forward third of the hull
    for_each: opening
    formula: opening.x > 2 / 3 * L_H if given(opening.x) and not given(opening.location) else opening.location == 'bow'
    evidence: mathematics
    report: never
