# Savitsky's method, at the declared speed. The general method is used once a thrust line is given.
tables:
  savitsky_range:
    title: Range of Savitsky's equations
    by: [figure]
    columns: {least: "", most: ""}
    evidence: corroborated
    rows:
      # The lift equation holds from 0.6, but that for the speed along the bottom only from 1.
      - {figure: speed_coefficient, least: 1, most: 13}
      - {figure: trim, least: 2, most: 15}
      - {figure: length_ratio, least: 0, most: 4}

values:
  vee: {title: The section at the centre of gravity, formula: "chine_section(at_rest, x_G)", evidence: mathematics, report: when_used}
  b:
    title: Chine beam
    declared: chine_beam
    unit: m
    agree: {relative: 0.03, doubt: chine_beam_contradicted}
    cases: [{when: has_hull, formula: vee.beam, evidence: mathematics}]
    report: when_used
  beta:
    title: Deadrise
    declared: hull.deadrise
    unit: deg
    agree: {absolute: 2, doubt: deadrise_contradicted}
    cases: [{when: has_hull, formula: vee.deadrise, evidence: mathematics}]
    report: when_used
  x_transom:
    title: Position of the transom
    formula: waterline_ends(at_rest).aft if has_hull else 0
    unit: m
    evidence: mathematics
    report: when_used
  l_G: {title: Centre of gravity forward of the transom, formula: x_G - x_transom, unit: m, evidence: mathematics, report: when_used}
  is_general:
    title: The general method is used, not the short one with all forces through the centre of gravity
    when: has_planing_bottom
    formula: given(thrust_angle, thrust_below_cg)
    evidence: mathematics
  epsilon: {title: Angle of the thrust, formula: thrust_angle if is_general else 0, unit: deg, evidence: mathematics, report: when_used}
  f_T:
    title: Thrust line below the centre of gravity
    formula: thrust_below_cg if is_general else 0
    unit: m
    evidence: mathematics
    report: when_used
  a_F:
    title: Line of friction below the centre of gravity
    unit: m
    report: when_used
    cases:
      - {when: is_general, formula: z_G - (vee.keel if has_hull else 0) - b / 4 * tan(beta), evidence: single-source}
      - {formula: 0, evidence: corroborated}
  delta_C_f: {title: Allowance for roughness, formula: "first_given(roughness, 0.0004)", evidence: corroborated, report: when_used}
  bottom: {title: The planing bottom, formula: "planing_bottom(water, b, beta, delta_C_f)", evidence: mathematics, report: when_used}
  suits_savitsky:
    title: The hull is of the kind for which Savitsky's method holds
    formula: >-
      provided(hull.type == 'monohull' and hard_chine,
      'the planing method holds only for a hard-chine monohull without steps; give a resistance curve or a measured speed')
    evidence: unconfirmed
    report: when_used
  running:
    title: Balance of forces at the declared speed
    when: has_planing_bottom
    formula: planing_balance(bottom, m_full, l_G, epsilon, f_T, a_F, V)
    evidence: corroborated
    report: when_used
  C_V: {title: Speed coefficient, formula: running.speed_coefficient, evidence: reproduced}
  C_Lbeta: {title: Lift coefficient, formula: running.lift_coefficient, evidence: reproduced}
  C_L0: {title: Lift coefficient of a flat bottom, formula: running.flat_lift_coefficient, evidence: corroborated}
  lambda_w: {title: Mean wetted length over the chine beam, formula: running.length_ratio, evidence: reproduced}
  tau: {title: Running trim, formula: running.trim, unit: deg, evidence: corroborated}
  L_K: {title: Wetted length of the keel, formula: running.keel_length, unit: m, evidence: unconfirmed}
  D_f: {title: Friction of the bottom, formula: running.friction, unit: N, evidence: corroborated}
  V_planing:
    title: Least planing speed
    when: has_planing_bottom
    formula: 7.2 * l_G / sqrt(b)
    unit: kn
    evidence: single-source
  V_beam: {title: Speed at a speed coefficient of 1, formula: sqrt(g_n * b) / knot, unit: kn, evidence: mathematics, report: never}
  V_planing_first:
    title: Lowest speed of the method's range
    formula: max(V_planing, savitsky_range('speed_coefficient').least * V_beam)
    unit: kn
    evidence: mathematics
    report: never
  V_planing_last:
    title: Highest speed of the method's range
    formula: savitsky_range('speed_coefficient').most * V_beam
    unit: kn
    evidence: mathematics
    report: never
  savitsky_holds:
    title: The declared speed is within the range of Savitsky's method
    formula: >-
      suits_savitsky and in_range(V, V_planing_first, V_planing_last, 'the declared speed in knots')
      and in_range(tau / one_degree, savitsky_range('trim').least, savitsky_range('trim').most, 'the running trim in degrees')
      and in_range(lambda_w, savitsky_range('length_ratio').least, savitsky_range('length_ratio').most, 'the wetted length over the beam')
      and in_range(L_K, 0, L_w, 'the wetted length of the keel in metres')
    evidence: corroborated
    report: when_used
  one_degree: {title: One degree, formula: 1, unit: deg, evidence: mathematics, report: never}
  V_hump:
    title: Speed under which the hull is near the hump
    note: Another program gave up to 19 % more resistance at Froude numbers by volume of 3.3 to 3.8.
    formula: 3.8 * sqrt(g_n * volume ** (1 / 3)) / knot
    unit: kn
    evidence: single-source
    report: when_used
  hump_factor: {title: Factor by which the resistance may be greater there, formula: 1.19, evidence: single-source, report: when_used}
  is_near_hump: {title: The declared speed is near the hump, formula: is_planing and V < V_hump, evidence: mathematics, report: never}
  area_loading: {title: Area between the chines over volume to the power ⅔, formula: chine_area / volume ** (2 / 3), empirical: true, evidence: reproduced}
  chine_slenderness: {title: Chine length over mean chine beam, formula: chine_length ** 2 / chine_area, evidence: reproduced}

warnings:
  near_the_hump:
    when: is_near_hump and savitsky_holds and not given(measured_speed)
    message: >-
      At {V} the boat is near the hump, where its resistance may be a fifth more than Savitsky's
      method gives.
  bottom_loading_unusual:
    when: not 5.5 <= area_loading <= 6.5
    message: >-
      The area between the chines is {area_loading} times the volume to the power ⅔. From 5.5 to
      6.5 is advised.
  bottom_slenderness_unusual:
    when: not 2.6 <= chine_slenderness <= 3.4
    message: The chine is {chine_slenderness} times as long as its mean beam. From 2.6 to 3.4 is advised.
