report: when_used

values:
  KG:
    title: Height of the centre of gravity
    for_each: condition
    declared: condition.vcg + vcg_rise
    unit: m
    agree: {absolute: 0.01, doubt: declared_vcg_contradicted}
    cases: [{when: given(weights), formula: load.z + vcg_rise, evidence: mathematics}]
  LCG:
    title: Centre of gravity, forward of the aft end
    for_each: condition
    declared: condition.lcg
    unit: m
    agree: {absolute: 0.02, relative: 0.005, doubt: declared_lcg_contradicted}
    cases: [{when: given(weights), formula: load.x, evidence: mathematics}]
  TCG:
    title: Centre of gravity, to starboard
    for_each: condition
    declared: condition.tcg
    unit: m
    agree: {absolute: 0.005, doubt: declared_tcg_contradicted}
    cases: [{when: given(weights), formula: load.y, evidence: mathematics}]
  FSM:
    title: Free-surface moment
    for_each: condition
    declared: condition.free_surface_moment
    unit: kg·m
    agree: {relative: 0.02, doubt: declared_free_surface_contradicted}
    cases: [{when: "given(weights, tanks, condition.fills)", formula: load.free_surface, evidence: mathematics}]
  KG_f:
    title: Height of the centre of gravity, corrected for free surface
    for_each: condition
    formula: KG + FSM / m
    unit: m
    evidence: mathematics
  weight_list_has_a_free_surface:
    title: An item of the weight list has a free-surface moment
    formula: claimed(any(w.free_surface_moment > 0 for w in each(weight)))
    evidence: mathematics
    report: never
  curve_rise:
    title: Rise of the centre of gravity that a declared curve leaves out
    for_each: condition
    formula: >-
      vcg_rise + FSM / m
      if (given(tanks, condition.fills, condition.free_surface_moment) or weight_list_has_a_free_surface)
      and not claimed(condition.free_surface_included) else vcg_rise
    unit: m
    evidence: mathematics
    report: never
