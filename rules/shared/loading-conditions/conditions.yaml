# Each is taken as declared, or else derived from the hull's shape, or else from the tables.
report: when_used

values:
  GZ:
    title: Righting lever curve
    for_each: condition
    declared: move_centre(condition.gz, curve_rise, 0)
    unit: m
    agree: {absolute: 0.02, relative: 0.05, doubt: declared_curve_contradicted}
    evidence: mathematics
    cases:
      - when: given(condition.righting_moment)
        formula: move_centre(scale(condition.righting_moment, 1 / (m * g)), curve_rise, 0)
      - {when: has_hull and not given(condition.righting_moment), formula: worse_side(righting_curve(floating))}
      - when: given(cross_curves) and not given(hull.geometry, condition.righting_moment)
        formula: spline(move_centre(KN, KG_f, abs(TCG))) if by_spline else move_centre(KN, KG_f, abs(TCG))
        evidence: reproduced
  GM:
    title: Metacentric height
    for_each: condition
    declared: condition.gm - vcg_rise
    unit: m
    agree: {absolute: 0.02, relative: 0.02, doubt: declared_gm_contradicted}
    cases:
      - {when: has_hull, formula: upright.gm, evidence: mathematics}
      - {when: has_tables, formula: table_row.km - KG_f, evidence: reproduced}
  L_WL:
    title: Waterline length
    for_each: condition
    declared: condition.length_waterline
    unit: m
    agree: {relative: 0.02, doubt: declared_waterline_length_contradicted}
    evidence: mathematics
    cases:
      - {when: has_hull, formula: upright.length_waterline}
      - {when: has_tables, formula: table_row.length_waterline}
  B_WL:
    title: Waterline beam
    for_each: condition
    declared: condition.beam_waterline
    unit: m
    agree: {relative: 0.02, doubt: declared_waterline_beam_contradicted}
    evidence: mathematics
    cases:
      - {when: has_hull, formula: upright.beam_waterline}
      - {when: has_tables, formula: table_row.beam_waterline}
  T_M:
    title: Draught at mid-length
    for_each: condition
    declared: condition.draught
    unit: m
    agree: {absolute: 0.01, relative: 0.02, doubt: declared_draught_contradicted}
    cases:
      - {when: has_hull, formula: canoe_draught_midships(floating), evidence: mathematics}
      - {when: has_tables, formula: table_row.draught, evidence: reproduced}
  z_WL:
    title: Height of the waterline above the baseline
    for_each: condition
    unit: m
    evidence: mathematics
    cases:
      - {when: has_hull, formula: upright.draught_midships}
      - {formula: T_M}
  trim:
    title: Trim by the stern
    for_each: condition
    declared: condition.trim
    unit: m
    agree: {absolute: 0.02, relative: 0.1, doubt: declared_trim_contradicted}
    cases:
      - {when: has_hull, formula: upright.draught_aft - upright.draught_forward, evidence: mathematics}
      - {when: has_tables, formula: m_table * (table_row.lcb - LCG) / (100 * table_row.mct), evidence: reproduced}
  I_WP:
    title: Second moment of the waterplane
    for_each: condition
    declared: condition.waterplane_inertia
    unit: m⁴
    agree: {relative: 0.05, doubt: declared_waterplane_inertia_contradicted}
    evidence: mathematics
    cases:
      - {when: has_hull, formula: upright.waterplane_inertia}
      - {when: has_tables, formula: table_row.bm * m / rho}
  A_LV:
    title: Windage area
    for_each: condition
    declared: condition.windage_area
    unit: m²
    agree: {relative: 0.05, doubt: declared_windage_area_contradicted}
    cases:
      - {when: has_hull, formula: profile.area + sum(p.area for p in each(windage_part)), evidence: mathematics}
  h_C:
    title: Height of the windage centre above water
    for_each: condition
    declared: condition.windage_centre_height
    unit: m
    agree: {relative: 0.05, doubt: declared_windage_centre_contradicted}
    evidence: mathematics
    cases:
      - when: has_hull
        formula: >-
          (profile.area * profile.centre_height + sum(p.area * (p.z - z_WL) for p in each(windage_part)))
          / (profile.area + sum(p.area for p in each(windage_part)))
  h_W:
    title: Windage lever
    for_each: condition
    declared: condition.windage_lever
    unit: m
    agree: {relative: 0.05, doubt: declared_windage_lever_contradicted}
    cases:
      - {when: has_hull, formula: h_C + profile.underwater_depth, evidence: mathematics}
  h_CE:
    title: Height of the sails' centre above water
    for_each: condition
    declared: condition.sail_centre_height
    unit: m
    agree: {relative: 0.02, doubt: declared_sail_centre_contradicted}
    cases: [{when: given(sails.centre_z) and (has_hull or has_tables), formula: sails.centre_z - z_WL, evidence: mathematics}]
  h_sail:
    title: Height of the sails' centre above that of the underwater profile
    for_each: condition
    declared: sails.lever
    unit: m
    agree: {relative: 0.05, doubt: declared_sail_lever_contradicted}
    cases:
      - {when: has_hull, formula: h_CE + profile.underwater_depth, evidence: mathematics}
  phi_flood:
    title: Heel at which the first opening floods
    for_each: condition
    declared: condition.downflooding_angle
    unit: deg
    agree: {absolute: 2, doubt: declared_downflooding_angle_contradicted}
    evidence: mathematics
    cases:
      - when: has_flooding_angles
        formula: >-
          min(condition.downflooding_angle_cockpit, condition.downflooding_angle_hatch,
          condition.downflooding_angle_openings)
      - when: has_hull and not has_flooding_angles
        formula: >-
          min(open_edge_angle(floating), deck_edge_angle(floating) if floods_over_deck else 180,
          (immersion_angle(floating, o.x, o.y, o.z) for o in each(opening) if floods[o]))
  has_flooding_angles:
    title: The three downflooding angles are declared
    for_each: condition
    formula: >-
      given(condition.downflooding_angle_cockpit) and given(condition.downflooding_angle_hatch)
      and given(condition.downflooding_angle_openings)
    evidence: mathematics
    report: never
  phi_D:
    title: Downflooding angle
    for_each: condition
    formula: >-
      least_given(phi_flood, condition.downflooding_angle_cockpit,
      condition.downflooding_angle_hatch, condition.downflooding_angle_openings)
    unit: deg
    evidence: mathematics
