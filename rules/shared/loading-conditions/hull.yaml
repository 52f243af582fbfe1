# From the hull's shape.
report: when_used

values:
  floating:
    title: The hull afloat
    for_each: condition
    formula: afloat(shape, m, LCG, TCG, KG_f, rho)
    evidence: mathematics
  upright: {title: Hydrostatics when upright, for_each: condition, formula: hydrostatics(floating), evidence: mathematics}
  profile: {title: Side profile of the hull's shape, for_each: condition, formula: windage(floating), evidence: mathematics}
  floods_over_deck:
    title: The shape is closed, but the vessel is not, so water is taken to enter at the deck edge
    formula: not mesh.open and hull.decking != 'fully_enclosed'
    evidence: mathematics
  F_flood:
    title: Least height above water at which the vessel floods, heeled to either side
    for_each: condition
    formula: flooding_heights(floating, shape, openings, floods_over_deck)
    unit: m
    evidence: mathematics

warnings:
  hull_file_not_read:
    when: has_hull and hull_not_read(shape) != ''
    message: "In the hull's file, not read: {hull_not_read(shape)}."
  mesh_cannot_float:
    code: mesh_disagrees_with_mass
    when: has_hull and m[drawn] > rho * mesh.volume
    message: >-
      The hull's shape holds {mesh.volume}, too little to float {m[drawn]}. Check its units and the
      masses.

drawings:
  profile:
    title: Profile
    when: has_hull
    formula: mark_openings(profile_lines(floating[drawn] if known(floating[drawn]) else shape), openings, 'profile')
  body_plan:
    title: Body plan
    when: has_hull
    formula: mark_openings(body_plan_lines(floating[drawn] if known(floating[drawn]) else shape), openings, 'body_plan')
