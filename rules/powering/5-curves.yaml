# Resistance over the whole range of the method. A planing hull is also run in each other loading
# condition whose centre of gravity is known, for porpoising.
report: never

subjects:
  point: {from: powering.resistance_curve}
  run:
    # Step 0 is at the declared speed; steps 1 to 61 span the method's range.
    formula: >-
      for_each_loading(evenly_spaced(0, 61, 62), listed('full load',
      (c.name for c in each(assessed_condition) if claimed(is_run[c])),
      (c.name for c in each(condition) if claimed(is_run[c]))))
    fields: {at: "", loading: text}
  full_run: {of: run, where: run.loading == 'full load'}

values:
  is_run:
    title: The condition is tried for porpoising
    for_each: condition
    formula: >-
      has_planing_bottom and condition.name not in ('maximum_load', 'offset_load_lc1', 'offset_load_lc2')
      and known(m) and known(LCG)
    evidence: mathematics
  R_point:
    title: Declared resistance
    for_each: point
    formula: >-
      point.resistance if given(point.resistance)
      else 1000 * point.effective_power / (point.speed * knot) if point.speed > 0 else 0
    unit: N
    evidence: mathematics
  R_declared:
    title: Declared resistance against speed
    formula: forces_by_speed(listed(p.speed for p in each(point)), listed(R_point[p] for p in each(point)))
    unit: N
    evidence: mathematics

  V_first:
    title: Lowest speed of the curves
    unit: kn
    evidence: mathematics
    cases:
      - {when: is_planing, formula: V_planing_first}
      - {when: is_delft, formula: min(s.at for s in each(froude_step)) * V_wave}
      - {when: is_curve, formula: min(p.speed for p in each(point))}
      - {formula: 0}
  V_last:
    title: Highest speed of the curves
    unit: kn
    evidence: mathematics
    cases:
      - {when: is_planing, formula: V_planing_last}
      - {when: is_delft, formula: max(s.at for s in each(froude_step)) * V_wave}
      - {when: is_curve, formula: max(p.speed for p in each(point))}
      - {formula: Fn_most * V_wave}
  V_run:
    title: Speed
    for_each: run
    formula: V if run.at == 0 else V_first + (V_last - V_first) * (run.at - 1) / 60
    unit: kn
    evidence: mathematics

  planing_run:
    title: Balance of forces
    for_each: run
    evidence: corroborated
    cases:
      - {when: run.loading == 'full load', formula: "planing_balance(bottom, m_full, l_G, epsilon, f_T, a_F, V_run)"}
      - formula: >-
          planing_balance(bottom, m[run.loading], LCG[run.loading] - x_transom, epsilon,
          f_T + rise_run, a_F + rise_run, V_run)
  rise_run:
    title: Rise of the centre of gravity from that at full load
    for_each: run
    formula: KG[run.loading] - z_G if is_general else 0
    unit: m
    evidence: mathematics
  planing_holds:
    title: The speed is within the range of Savitsky's method
    for_each: run
    formula: >-
      suits_savitsky and V_planing_first <= V_run <= V_planing_last and planing_run.keel_length <= L_w
      and savitsky_range('trim').least <= planing_run.trim / one_degree <= savitsky_range('trim').most
      and planing_run.length_ratio <= savitsky_range('length_ratio').most
    evidence: corroborated

  R_hull_run:
    title: Resistance of the hull
    for_each: run
    unit: N
    evidence: mathematics
    cases:
      - when: is_planing and provided(planing_holds, 'the hull runs outside the range of the planing method')
        formula: planing_run.resistance
      - when: is_delft and delft_holds
        formula: friction_run + foil_drag_run + at_speed(R_r_curve, V_run) + at_speed(R_k_curve, V_run)
      - {when: is_curve, formula: "at_speed(R_declared, V_run)"}
      - when: is_thumb and V_run <= V_last
        formula: 1000 * eta_thumb * P_at_unit_froude * (V_run / V_wave) ** 2 / (V_wave * knot)
  R_run: {title: Resistance, for_each: run, formula: R_hull_run + air_factor * V_run ** 2, unit: N, evidence: mathematics}
  is_on_curve:
    title: The run is a point of the curves
    note: Where no run has a figure, all are kept, so that the curves say what they lack.
    for_each: run
    formula: known(R_run) or has_no_curve and run.at > 0
    evidence: mathematics
  has_no_curve: {title: No run has a figure, formula: "not any(known(R_run[r]) for r in each(full_run))", evidence: mathematics}
  R_curve:
    title: Resistance against speed
    formula: >-
      forces_by_speed(listed(V_run[r] for r in each(full_run) if is_on_curve[r]),
      listed(R_run[r] for r in each(full_run) if is_on_curve[r]))
    unit: N
    evidence: mathematics
  R_plotted: {title: The same in kilonewtons, formula: "scale(R_curve, 0.001)", unit: kN, evidence: mathematics}
  R_heeled_plotted: {title: The same when heeled, formula: "scale(R_heeled_curve, 0.001)", unit: kN, evidence: mathematics}
  P_E_curve: {title: Effective power against speed, formula: towing_power(R_curve), unit: kW, evidence: mathematics}
  P_B_curve: {title: Engine power against speed, formula: "scale(P_E_curve, 1 / eta_P)", unit: kW, evidence: mathematics}
  trim_curve:
    title: Running trim against speed
    when: has_planing_bottom
    formula: >-
      angles_by_speed(listed(V_run[r] for r in each(full_run) if claimed(planing_holds[r])),
      listed(planing_run[r].trim for r in each(full_run) if claimed(planing_holds[r])))
    unit: deg
    evidence: mathematics

plots:
  resistance:
    title: Resistance at full load
    when: not is_thumb
    curves: {Resistance: R_plotted, Heeled: R_heeled_plotted}
    angles: {Declared: V}
    x_title: Speed
    x_unit: kn
    y_title: Resistance
  power:
    title: Power at full load
    curves: {Effective power: P_E_curve, Engine power needed: P_B_curve, Installed: P_installed}
    angles: {Declared: V}
    x_title: Speed
    x_unit: kn
    y_title: Power
  running_trim:
    title: Running trim at full load
    curves: {Trim: trim_curve, Porpoising limit: critical_curve}
    angles: {Declared: V}
    x_title: Speed
    x_unit: kn
    y_title: Trim
