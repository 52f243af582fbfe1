# Loading conditions for packs that take each condition as the vessel states it.
library: ship-conditions
title: Stated loading conditions
include: [loading-conditions]
report: when_used

values:
  g: {title: Gravity, formula: 9.81, unit: m/s², evidence: mathematics}
  rho: {title: Density of the water, declared: water_density, unit: kg/m³}
  D_H: {title: Depth, declared: hull.depth, unit: m}
  drawn: {title: The condition drawn, formula: first_name(conditions), evidence: mathematics, report: never}
  fill_brimming:
    title: Fill from which a tank has no free surface
    unit: "%"
    cases:
      - {when: claimed(count(true for t in each(tank)) > 0), clause: IS Code B 3.1.2, formula: 98, evidence: corroborated}
      - {formula: 100, evidence: mathematics}
  free_surface_later_on_the_voyage:
    title: Free-surface moment of the tanks that are full or empty now, but go slack on the voyage
    clause: IS Code B 3.1
    for_each: condition
    note: Of each kind of consumable, the worst tank or transverse pair; cargo tanks; and tanks whose level changes.
    unit: kg·m
    cases:
      - when: claimed(count(true for t in each(tank)) > 0)
        formula: >-
          slack_on_voyage(stock, condition.name, conditions, fill_brimming,
          'fuel oils drinking_water black_water grey_water')
        evidence: corroborated
      - {formula: 0, evidence: mathematics}
  load:
    title: Mass and centre of the weights and tanks aboard
    for_each: condition
    formula: >-
      with_more_free_surface(load_in(stock, condition.name, condition.fills, fill_brimming),
      free_surface_later_on_the_voyage)
    evidence: reproduced
  m:
    title: Displacement mass
    for_each: condition
    declared: condition.mass
    unit: kg
    agree: {relative: 0.005, doubt: declared_displacement_contradicted}
    cases:
      - {when: given(weights), formula: load.mass, evidence: mathematics}
      - {when: has_stated_masses and condition.name == 'maximum_load', formula: m_stated_loaded, evidence: mathematics}
      - when: has_stated_masses and condition.name == 'loaded_arrival'
        formula: m_stated_arrival
        evidence: mathematics
      - when: has_stated_masses and condition.name == 'minimum_operating'
        formula: m_stated_least
        evidence: mathematics
  GZ_heeled:
    title: Righting lever curve, towards the list
    for_each: condition
    note: A declared curve that shows less of a list than the centre of gravity gives is corrected.
    formula: worse_side(two_sided(move_centre(GZ, 0, list_left_out)))
    unit: m
    evidence: mathematics
    report: never
  list_left_out:
    title: Offset of the centre of gravity that a declared curve leaves out
    for_each: condition
    formula: >-
      max(0, abs(TCG) - abs(lever_at(GZ, 0))) * (-1 if lever_at(GZ, 0) > 0 else 1)
      if given(condition.gz, condition.righting_moment) and given(condition.tcg, weights) else 0
    unit: m
    evidence: mathematics
    report: never
  phi_list: {title: Heel at rest, for_each: condition, formula: "equilibrium(GZ_heeled, 0)", unit: deg, evidence: mathematics}
  phi_trim: {title: Angle of trim, for_each: condition, formula: 0 if trim == 0 else atan(abs(trim) / L_WL), unit: deg, evidence: mathematics}
  C_B:
    title: Block coefficient
    for_each: condition
    declared: condition.block_coefficient
    agree: {absolute: 0.03, doubt: declared_block_coefficient_contradicted}
    cases:
      - when: has_hull or known(rho * L_WL * B_WL * T_M)
        formula: m / rho / (L_WL * B_WL * T_M)
        evidence: mathematics
  F_deck:
    title: Least freeboard to the deck edge, against heel
    for_each: condition
    declared: condition.freeboard
    unit: m
    agree: {absolute: 0.05, doubt: declared_freeboard_curve_contradicted}
    cases:
      - {when: has_hull, formula: deck_edge_heights(floating), evidence: mathematics}
      - when: given(hydrostatics, condition.trim) and not has_hull
        note: A level deck of the full beam, at the deeper end.
        formula: wall_sided(D_H - z_WL - T_trim, B_H / 2)
        evidence: reproduced
  phi_deck:
    title: Heel at which the deck edge goes under
    for_each: condition
    declared: condition.deck_edge_angle
    unit: deg
    agree: {absolute: 2, doubt: declared_deck_edge_angle_contradicted}
    evidence: mathematics
    cases:
      - {when: has_hull and not given(condition.freeboard), formula: deck_edge_angle(floating)}
      - when: given(condition.freeboard) or given(hydrostatics, condition.trim) and not has_hull
        formula: immersion(F_deck)
  F_M:
    title: Freeboard amidships
    declared: hull.freeboard_midships
    unit: m
    agree: {absolute: 0.02, relative: 0.02}
    evidence: mathematics
    cases:
      - {when: has_hull, formula: "min(freeboards(floating[c]).midships for c in each(condition))"}
      - {when: has_tables, formula: "D_H - max(z_WL[c] for c in each(condition))"}
  floods: {title: Water can enter there, for_each: opening, formula: not claimed(opening.weathertight), evidence: mathematics, report: never}
  h_D:
    title: Height of the opening above water
    for_each: opening
    declared: opening.height
    unit: m
    agree: {absolute: 0.02}
    evidence: mathematics
    cases:
      - when: has_hull
        formula: >-
          min(height_above_water(floating[c], opening.x, opening.y, opening.z, resting_heel(floating[c]))
          for c in each(condition))
      - when: has_tables
        formula: min(lever_at(wall_sided(opening.z - z_WL[c] - T_trim[c], abs(opening.y)), phi_list[c]) for c in each(condition))

errors:
  unknown_condition:
    for_each: weight
    when: stray_condition(weight.conditions, conditions) != ''
    message: "{weight.name}: `conditions` has no {stray_condition(weight.conditions, conditions)}"
  unknown_tank:
    for_each: condition
    when: stray_tank(condition.fills, tanks) != ''
    message: "fills: no tank has the name or kind {stray_tank(condition.fills, tanks)}"
