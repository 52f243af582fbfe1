# What is measured at the maximum load waterline.
report: when_used

values:
  drawn: {title: The condition drawn, formula: "'maximum_load'", evidence: mathematics, report: never}
  floods: {title: Water can enter there, for_each: opening, formula: true, evidence: mathematics, report: never}
  F_M:
    title: Freeboard amidships
    declared: hull.freeboard_midships
    unit: m
    agree: {absolute: 0.02, relative: 0.02, doubt: freeboard_amidships_contradicted}
    evidence: mathematics
    cases:
      - {when: has_hull, formula: "freeboards(floating[drawn]).midships"}
      - {when: has_tables, formula: "hull.depth - z_WL['maximum_load']"}
  B_WL_loaded:
    title: Waterline beam at maximum load
    declared: hull.beam_waterline
    unit: m
    agree: {relative: 0.02, doubt: loaded_waterline_beam_contradicted}
    cases: [{when: has_hull or has_tables, formula: "B_WL['maximum_load']", evidence: mathematics}]
  h_D:
    title: Height of the opening above water
    for_each: opening
    declared: opening.height
    unit: m
    agree: {absolute: 0.02, doubt: opening_height_contradicts_position}
    evidence: mathematics
    cases:
      - {when: has_hull and not is_edge_unlisted, formula: h_placed}
      - when: has_tables
        formula: >-
          lever_at(wall_sided(opening.z - z_WL['maximum_load'] - T_trim['maximum_load'], abs(opening.y)),
          abs(equilibrium(GZ['maximum_load'], 0)))
  h_placed:
    title: Height of the opening's position above water, upright or listing
    for_each: opening
    formula: >-
      min(height_above_water(floating[drawn], opening.x, opening.y, opening.z, 0),
      height_above_water(floating[drawn], opening.x, opening.y, opening.z, resting_heel(floating[drawn])))
    unit: m
    evidence: mathematics
  h_edge:
    title: Least height above water of an open boat's edge
    when: has_hull and hull.decking != 'fully_enclosed'
    unit: m
    evidence: mathematics
    cases:
      - {when: mesh.open, formula: "open_edge_height(floating[drawn], 0)"}
      - {when: not mesh.open and hull.decking == 'open', formula: "freeboards(floating[drawn]).least"}
  is_edge_unlisted:
    title: The edge is lower than every opening listed
    formula: >-
      has_hull and hull.decking != 'fully_enclosed' and (mesh.open or hull.decking == 'open')
      and h_edge < min(first_given(o.height, h_placed[o]) for o in each(opening)) - 0.01
    evidence: mathematics
    report: never
  is_at_bow:
    title: The opening is in the forward third of the hull
    for_each: opening
    note: A position in the forward third decides, whatever the location is called.
    formula: >-
      claimed(opening.location == 'bow') or claimed(opening.x > 2 / 3 * L_H) or claimed(opening.distance_from_bow < L_H / 3)
      if given(opening.x, opening.distance_from_bow) else opening.location == 'bow'
    evidence: mathematics
    report: never

warnings:
  edge_unlisted:
    when: is_edge_unlisted
    message: >-
      The hull's edge comes within {h_edge} of the water, lower than any opening listed. List its
      lowest point; until then no opening's height is derived.
  mesh_draught_disagrees:
    code: mesh_disagrees_with_mass
    when: has_hull and abs(hull.draught_max - upright['maximum_load'].draught_max) > 0.02 + 0.02 * hull.draught_max
    message: >-
      At the loaded mass, {m_LDC}, the hull's shape draws {upright['maximum_load'].draught_max}, but
      the draught is declared as {hull.draught_max}.
