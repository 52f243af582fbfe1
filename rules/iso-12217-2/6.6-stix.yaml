tables:
  least_stix:
    title: Stability index to exceed
    clause: "6.6"
    by: [category]
    evidence: corroborated
    rows:
      - {category: A, value: 32}
      - {category: B, value: 23}
      - {category: C, value: 14}
      - {category: D, value: 5}

values:
  L_BS:
    title: Base length
    clause: "6.6"
    for_each: assessed_condition
    formula: (2 * L_WL + L_H) / 3
    unit: m
    evidence: reproduced
  FDS_exponent:
    title: Exponent of the dynamic stability factor
    clause: "6.6"
    note: The worksheet has none. Anania 2020 has 1/3 and one public program 0.3.
    formula: 1
    evidence: reproduced
  FDS:
    title: Dynamic stability factor
    clause: "6.6"
    for_each: assessed_condition
    formula: clamp((A_GZ / (15.81 * sqrt(L_H))) ** FDS_exponent, 0.5, 1.5)
    evidence: reproduced
  FIR:
    title: Inversion recovery factor
    clause: "6.6"
    for_each: assessed_condition
    cases:
      - {when: m < 40000, formula: "clamp(phi_V / (125 - m / 1600), 0.4, 1.5)", evidence: reproduced}
      - {formula: "clamp(phi_V / 100, 0.4, 1.5)", evidence: corroborated}
  FR:
    title: Righting moment at 90° against the moment of water in the sails
    clause: "6.6"
    for_each: assessed_condition
    formula: lever_at(GZ_heeled, 90) * m / (2 * sails.area * h_CE)
    evidence: reproduced
  FKR:
    title: Knockdown recovery factor
    clause: "6.6"
    for_each: assessed_condition
    evidence: corroborated
    cases:
      - {when: phi_V < 90, formula: 0.5}
      - {when: phi_V >= 90 and FR >= 1.5, formula: "clamp(0.875 + 0.0833 * FR, 0.5, 1.5)"}
      - {formula: "clamp(0.5 + 0.333 * FR, 0.5, 1.5)", evidence: reproduced}
  FDL:
    title: Displacement-length factor
    clause: "6.6"
    for_each: assessed_condition
    formula: >-
      clamp(sqrt(0.6 + 15 * m * (L_BS / 11) ** 0.2 / (L_BS ** 3 * (333 - 8 * L_BS))), 0.75, 1.25)
    evidence: reproduced
  FB:
    title: Beam against displacement
    clause: "6.6"
    for_each: assessed_condition
    formula: 3.3 * B_H / (0.03 * m) ** (1 / 3)
    evidence: reproduced
  FBD:
    title: Beam-displacement factor
    clause: "6.6"
    for_each: assessed_condition
    evidence: corroborated
    cases:
      - {when: FB > 2.2, formula: "clamp(sqrt(13.31 * B_WL / (B_H * FB ** 3)), 0.75, 1.25)", evidence: reproduced}
      - {when: FB < 1.45, formula: "clamp(sqrt(B_WL * FB ** 2 / (1.682 * B_H)), 0.75, 1.25)"}
      - {formula: "clamp(1.118 * sqrt(B_WL / B_H), 0.75, 1.25)", evidence: reproduced}
  phi_DW:
    title: Lesser downflooding angle of the cockpit and the main hatch
    clause: "6.6"
    for_each: assessed_condition
    formula: >-
      min(condition.downflooding_angle_cockpit, condition.downflooding_angle_hatch)
      if given(condition.downflooding_angle_cockpit) and given(condition.downflooding_angle_hatch)
      else phi_D
    unit: deg
    evidence: reproduced
  v_AW:
    title: Wind speed that heels the boat to that angle
    clause: "6.6"
    for_each: assessed_condition
    when: phi_DW < 90
    formula: >-
      0 if claimed(phi_V <= phi_DW) else
      sqrt(13 * m * max(0, lever_at(GZ_heeled, phi_DW)) / (sails.area * h_sail * cos(phi_DW) ** 1.3))
    unit: m/s
    evidence: reproduced
  FWM:
    title: Wind moment factor
    clause: "6.6"
    for_each: assessed_condition
    cases:
      - {when: phi_DW >= 90, formula: 1, evidence: reproduced}
      - {formula: "clamp(v_AW / 17, 0.5, 1)", evidence: reproduced}
  phi_DF:
    title: Least of the downflooding angles and the vanishing angle
    clause: "6.6"
    for_each: assessed_condition
    formula: >-
      min(phi_DW, phi_V, condition.downflooding_angle_openings
      if given(condition.downflooding_angle_openings) else phi_D)
    unit: deg
    evidence: reproduced
  FDF:
    title: Downflooding factor
    clause: "6.6"
    for_each: assessed_condition
    cases:
      - when: >-
          claimed(condition.flooded_lever_at_90 > 0) and claimed(V_B > V_B_inverted)
          and not claimed(not declarations.flotation_elements_comply)
        formula: 1.2 * clamp(phi_DF / 90, 0.5, 1.25)
        evidence: corroborated
      - {formula: "clamp(phi_DF / 90, 0.5, 1.25)", evidence: reproduced}
  STIX:
    title: Stability index
    clause: "6.6"
    for_each: assessed_condition
    formula: (7 + 2.25 * L_BS) * sqrt(FDS * FIR * FKR * FDL * FBD * FWM * FDF)
    evidence: reproduced

checks:
  stix:
    title: Stability index
    clause: "6.6"
    for_each: assessed_condition
    when: option in (1, 2)
    require: STIX > least_stix(category)
    evidence: corroborated

warnings:
  fds_exponent:
    when: hull.decking == 'fully_enclosed'
    suppose: {FDS_exponent: 0.3}
    only_if: category_drops
    message: >-
      Sources disagree on the dynamic stability factor FDS. With the exponent of 0.3 that one of
      them has, the best category would be {supposed_category}.
