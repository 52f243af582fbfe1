# A sailing hull by the Delft series of 1998. The residuary parts are worked out at the tabulated
# Froude numbers, and taken between them by straight lines.
report: when_used

subjects:
  froude_step: {formula: "evenly_spaced(0.1, 0.6, 11)", fields: {at: ""}}
  foil: {from: powering.foils}

values:
  B_w:
    title: Waterline beam at full load
    declared: hull.beam_waterline
    unit: m
    agree: {relative: 0.02, doubt: waterline_beam_contradicted}
    cases: [{when: has_hull, formula: form.beam_waterline, evidence: mathematics}]
  T_c:
    title: Draught of the canoe body
    declared: hull.draught
    unit: m
    agree: {absolute: 0.01, relative: 0.03, doubt: canoe_draught_contradicted}
    cases: [{when: has_hull, formula: canoe_draught(at_rest), evidence: mathematics}]
  T_keel:
    title: Draught with the keel
    declared: hull.draught_max
    unit: m
    cases: [{when: has_hull, formula: form.draught_max, evidence: mathematics}]
  A_w:
    title: Area of the waterplane
    declared: waterplane_area
    unit: m²
    agree: {relative: 0.03, doubt: waterplane_area_contradicted}
    cases: [{when: has_hull, formula: form.waterplane_area, evidence: mathematics}]
  x_B:
    title: Centre of buoyancy, aft of the forward end of the waterline
    declared: lcb_from_bow
    unit: m
    agree: {relative: 0.01, doubt: lcb_contradicted}
    cases: [{when: has_hull, formula: waterline_ends(at_rest).forward - form.lcb, evidence: mathematics}]
  x_F:
    title: Centre of the waterplane, aft of the forward end of the waterline
    declared: lcf_from_bow
    unit: m
    agree: {relative: 0.01, doubt: lcf_contradicted}
    cases: [{when: has_hull, formula: waterline_ends(at_rest).forward - form.lcf, evidence: mathematics}]
  volume_c: {title: Volume of the canoe body, formula: volume - keel_volume, unit: m³, evidence: mathematics}
  C_p:
    title: Prismatic coefficient
    declared: prismatic_coefficient
    agree: {relative: 0.03, doubt: prismatic_contradicted}
    cases: [{when: has_hull, formula: "volume_c / (L_w * greatest_section_area(at_rest, T_c))", evidence: mathematics}]
  C_m:
    title: Midship coefficient
    declared: midship_coefficient
    agree: {relative: 0.03, doubt: midship_contradicted}
    formula: volume_c / (C_p * L_w * B_w * T_c)
    evidence: mathematics
  S_c_estimate:
    title: Wetted area of the canoe body, by the series
    formula: (1.97 + 0.171 * B_w / T_c) * (0.65 / C_m) ** (1 / 3) * sqrt(volume_c * L_w)
    unit: m²
    evidence: reproduced
  S_c: {title: Wetted area of the canoe body, formula: "first_given(wetted_area, S_c_estimate)", unit: m², evidence: mathematics}
  slenderness: {title: Length over the cube root of the volume, formula: L_w / volume_c ** (1 / 3), empirical: true, evidence: mathematics}
  waterplane_ratio: {title: Waterplane area over volume to the power ⅔, formula: A_w / volume_c ** (2 / 3), empirical: true, evidence: mathematics}
  lcb_aft: {title: "Centre of buoyancy aft of amidships, in hundredths of the length", formula: 100 * (x_B / L_w - 0.5), evidence: mathematics}
  lcf_aft: {title: "Centre of the waterplane aft of amidships, in hundredths of the length", formula: 100 * (x_F / L_w - 0.5), evidence: mathematics}
  delft_holds:
    title: The hull is within the range of the series
    formula: >-
      provided(hull.type == 'monohull', 'the Delft series holds only for monohulls; give a resistance curve or a measured speed')
      and in_range(L_w / B_w, delft_range('length_to_beam').least, delft_range('length_to_beam').most, 'waterline length over beam')
      and in_range(B_w / T_c, delft_range('beam_to_draught').least, delft_range('beam_to_draught').most, 'waterline beam over draught')
      and in_range(slenderness, delft_range('slenderness').least, delft_range('slenderness').most, 'length over the cube root of the volume')
      and in_range(lcb_aft, delft_range('lcb').least, delft_range('lcb').most, 'the centre of buoyancy, in % of the length aft of amidships,')
      and in_range(lcf_aft, delft_range('lcf').least, delft_range('lcf').most, 'the centre of the waterplane, in % of the length aft of amidships,')
      and in_range(C_p, delft_range('prismatic').least, delft_range('prismatic').most, 'the prismatic coefficient')
      and in_range(C_m, delft_range('midship').least, delft_range('midship').most, 'the midship coefficient')
      and in_range(waterplane_ratio, delft_range('waterplane').least, delft_range('waterplane').most, 'waterplane area over volume to the power 2/3')
    evidence: single-source

  R_r_step:
    title: Residuary resistance of the canoe body
    for_each: froude_step
    formula: >-
      rho_w * g_n * volume_c * max(0, delft_hull(froude_step.at).a0 + (delft_hull(froude_step.at).a1 * x_B / L_w
      + delft_hull(froude_step.at).a2 * C_p + delft_hull(froude_step.at).a3 / waterplane_ratio
      + delft_hull(froude_step.at).a4 * B_w / L_w + delft_hull(froude_step.at).a5 * A_w / waterplane_ratio / S_c
      + delft_hull(froude_step.at).a6 * x_B / x_F + delft_hull(froude_step.at).a7 * (x_B / L_w) ** 2
      + delft_hull(froude_step.at).a8 * C_p ** 2) / slenderness)
    unit: N
    evidence: corroborated
    report: never
  R_k_step:
    title: Residuary resistance of the keel; none below the table's first speed
    for_each: froude_step
    formula: >-
      0 if keel_volume == 0 or froude_step.at < 0.2 else rho_w * g_n * keel_volume * (delft_keel(froude_step.at).A0
      + delft_keel(froude_step.at).A1 * T_keel / B_w + delft_keel(froude_step.at).A2 * keel_depth_ratio
      + delft_keel(froude_step.at).A3 * volume_c / keel_volume)
    unit: N
    evidence: reproduced
    report: never
  keel_depth_ratio:
    title: Depth of the keel's centre over the cube root of its volume
    formula: (T_c + keel_centre) / keel_volume ** (1 / 3)
    empirical: true
    evidence: reproduced
  R_r_curve:
    title: Residuary resistance of the canoe body against speed
    formula: forces_by_speed(listed(s.at * V_wave for s in each(froude_step)), listed(R_r_step[s] for s in each(froude_step)))
    unit: N
    evidence: mathematics
    report: never
  R_k_curve:
    title: Residuary resistance of the keel against speed
    formula: forces_by_speed(listed(s.at * V_wave for s in each(froude_step)), listed(R_k_step[s] for s in each(froude_step)))
    unit: N
    evidence: mathematics
    report: never
  form_factor:
    title: Form factor
    for_each: foil
    formula: 1 + 2 * foil.thickness_ratio + 60 * foil.thickness_ratio ** 4
    evidence: reproduced
  L_friction: {title: Length for the Reynolds number, formula: 0.7 * L_w, unit: m, evidence: corroborated}
  friction_run:
    title: Friction of the canoe body
    for_each: run
    formula: skin_friction(water, V_run, L_friction, S_c)
    unit: N
    evidence: corroborated
    report: never
  foil_drag_run:
    title: Viscous resistance of keels and rudders
    for_each: run
    formula: sum(form_factor[f] * skin_friction(water, V_run, f.chord, f.wetted_area) for f in each(foil))
    unit: N
    evidence: unconfirmed
    report: never

  R_f: {title: Friction of the canoe body, formula: "skin_friction(water, V, L_friction, S_c)", unit: N, evidence: corroborated}
  R_r: {title: Residuary resistance of the canoe body, formula: "at_speed(R_r_curve, V)", unit: N, evidence: corroborated}
  R_v: {title: Viscous resistance of keels and rudders, formula: "foil_drag_run['full load 0']", unit: N, evidence: unconfirmed}
  R_k: {title: Residuary resistance of the keel, formula: "at_speed(R_k_curve, V)", unit: N, evidence: reproduced}
