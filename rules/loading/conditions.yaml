report: when_used

values:
  GZ:
    title: Righting lever curve
    for_each: condition
    declared: condition.gz
    unit: m
    evidence: mathematics
    cases:
      - when: given(condition.righting_moment)
        formula: scale(condition.righting_moment, 1 / (m * g))
  KG: {title: Height of the centre of gravity, for_each: condition, declared: condition.vcg, unit: m}
  GM: {title: Metacentric height, for_each: condition, declared: condition.gm, unit: m}
  L_WL: {title: Waterline length, for_each: condition, declared: condition.length_waterline, unit: m}
  B_WL: {title: Waterline beam, for_each: condition, declared: condition.beam_waterline, unit: m}
  T_M: {title: Draught at mid-length, for_each: condition, declared: condition.draught, unit: m}
  I_WP:
    title: Second moment of the waterplane
    for_each: condition
    declared: condition.waterplane_inertia
    unit: m⁴
  A_LV: {title: Windage area, for_each: condition, declared: condition.windage_area, unit: m²}
  h_W: {title: Windage lever, for_each: condition, declared: condition.windage_lever, unit: m}
  h_C:
    title: Height of the windage centre above water
    for_each: condition
    declared: condition.windage_centre_height
    unit: m
  phi_flood:
    title: Heel at which the first opening floods
    for_each: condition
    declared: condition.downflooding_angle
    unit: deg
    evidence: mathematics
    cases:
      - when: >-
          given(condition.downflooding_angle_cockpit) and given(condition.downflooding_angle_hatch)
          and given(condition.downflooding_angle_openings)
        formula: condition.downflooding_angle_openings
  phi_D:
    title: Downflooding angle
    for_each: condition
    formula: >-
      min(phi_flood,
      condition.downflooding_angle_cockpit if given(condition.downflooding_angle_cockpit) else 180,
      condition.downflooding_angle_hatch if given(condition.downflooding_angle_hatch) else 180,
      condition.downflooding_angle_openings if given(condition.downflooding_angle_openings) else 180)
    unit: deg
    evidence: mathematics
