# What heel adds, by the Delft series. It is shown beside the upright resistance; no check reads it.
values:
  S_heeled:
    title: Wetted area of the canoe body, heeled
    when: is_delft
    formula: >-
      S_c * (1 + (delft_s0(heel) + delft_s1(heel) * B_w / T_c + delft_s2(heel) * (B_w / T_c) ** 2
      + delft_s3(heel) * C_m) / 100)
    unit: m²
    evidence: reproduced
  heel_radians: {title: Heel in radians, formula: heel / one_degree * pi / 180, evidence: mathematics, report: never}
  R_heel_step:
    title: Residuary resistance that heel adds to the canoe body; none below the table's first speed
    for_each: froude_step
    formula: >-
      0 if froude_step.at < 0.25 else 6 * heel_radians ** 1.7 * rho_w * g_n * volume_c * (delft_heel(froude_step.at).u0
      + delft_heel(froude_step.at).u1 * L_w / B_w + delft_heel(froude_step.at).u2 * B_w / T_c
      + delft_heel(froude_step.at).u3 * (B_w / T_c) ** 2 - delft_heel(froude_step.at).u4 * lcb_aft
      + delft_heel(froude_step.at).u5 * lcb_aft ** 2) / 1000
    unit: N
    evidence: single-source
    report: never
  R_heel_curve:
    title: The same against speed
    when: is_delft and given(heel) and delft_holds
    formula: >-
      forces_by_speed(listed(s.at * V_wave for s in each(froude_step) if known(R_heel_step[s])),
      listed(R_heel_step[s] for s in each(froude_step) if known(R_heel_step[s])))
    unit: N
    evidence: mathematics
    report: never
  C_h:
    title: Coefficient of the keel's resistance when heeled
    when: is_delft and given(heel)
    formula: -3.5837 * T_c / T_keel - 0.0518 * B_w / T_c + 0.5958 * B_w / T_keel + 0.2055 * slenderness
    evidence: reproduced
  R_keel_heel_run:
    title: Residuary resistance that heel adds to the keel
    for_each: full_run
    formula: rho_w * g_n * keel_volume * C_h * (V_run / V_wave) ** 2 * heel_radians if keel_volume > 0 else 0
    unit: N
    evidence: reproduced
    report: never
  R_heeled_run:
    title: Resistance when heeled
    for_each: full_run
    formula: at_speed(R_heel_curve, V_run) + R_keel_heel_run + R_run + friction_run * (S_heeled / S_c - 1)
    unit: N
    evidence: mathematics
    report: never
  R_heeled_curve:
    title: Resistance against speed, heeled
    when: is_delft and given(heel)
    formula: >-
      forces_by_speed(listed(V_run[r] for r in each(full_run) if known(R_heeled_run[r])),
      listed(R_heeled_run[r] for r in each(full_run) if known(R_heeled_run[r])))
    unit: N
    evidence: mathematics
    report: never
  R_heel: {title: Residuary resistance that heel adds to the canoe body, formula: "at_speed(R_heel_curve, V)", unit: N, evidence: single-source}
  R_keel_heel:
    title: Residuary resistance that heel adds to the keel
    when: is_delft and given(heel)
    formula: R_keel_heel_run['full load 0']
    unit: N
    evidence: reproduced
  R_heeled:
    title: "Resistance when heeled, without the drag of leeway"
    when: is_delft and given(heel)
    formula: R_heeled_run['full load 0']
    unit: N
    evidence: single-source
