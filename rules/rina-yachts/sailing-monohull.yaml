subjects:
  sailing_condition: {of: condition, where: is_sailing_monohull}

inputs:
  accepted_range:
    description: >-
      For a sailing yacht over 45 m: the lesser range of stability that RINA has accepted, with
      operating limits
    unit: deg
    range: [40, 90]
    limit: true

values:
  is_sailing_monohull:
    title: The yacht is a sailing monohull
    formula: is_sailing and is_monohull
    evidence: mathematics
    report: never
  phi_V:
    title: Angle of vanishing stability
    for_each: condition
    formula: vanishing_angle(GZ_heeled)
    unit: deg
    evidence: mathematics
  phi_range:
    title: Range of positive righting levers, from the heel at rest
    clause: Sailing monohulls
    for_each: condition
    when: is_sailing_monohull
    note: It ends at the lesser vanishing angle of the two sides.
    formula: max(0, phi_V - phi_list)
    unit: deg
    evidence: mathematics
  phi_range_least:
    title: Least range of stability
    clause: Sailing monohulls
    formula: accepted_range if known(accepted_range) and claimed(L_H > 45) else 90
    unit: deg
    evidence: corroborated
    report: when_used
  A_flooding:
    title: Total area of immersed openings that sets the critical flooding angle
    clause: Sailing monohulls
    for_each: condition
    when: is_sailing_monohull
    note: Count access and ventilation openings in regular use, but not tank air pipes.
    formula: m / 1000 / 1500
    unit: m²
    evidence: corroborated
  phi_f:
    title: Critical flooding angle
    clause: Sailing monohulls
    for_each: condition
    when: is_sailing_monohull
    note: Where it is not given, the first opening to flood stands for it.
    formula: first_given(condition.critical_flooding_angle, phi_D)
    unit: deg
    evidence: corroborated
  WLO:
    title: Upright wind lever that would heel the yacht to that angle, or to 60° if less
    clause: Sailing monohulls
    for_each: condition
    unit: m
    evidence: corroborated
    cases:
      - when: given(condition.critical_flooding_angle)
        formula: lever_at(GZ_heeled, min(phi_f, 60)) / cos(min(phi_f, 60)) ** 1.3
      - note: The critical angle lies from the first opening's on, so the lesser lever of the two ends is taken.
        formula: >-
          min(lever_at(GZ_heeled, min(phi_f, 60)) / cos(min(phi_f, 60)) ** 1.3,
          lever_at(GZ_heeled, 60) / cos(60) ** 1.3)
  derived_wind_arm:
    title: Derived wind heeling arm, which leaves room for a gust of 1.4 times the wind speed
    clause: Sailing monohulls
    for_each: condition
    when: is_sailing_monohull
    formula: arm(0.5 * WLO, 1.3)
    unit: m
    evidence: corroborated
  phi_steady:
    title: Steady heel under that arm
    clause: Sailing monohulls
    for_each: condition
    note: A list adds to the heel on one tack, which here would help; the lesser tack is taken.
    formula: >-
      min(equilibrium(GZ_heeled, derived_wind_arm), equilibrium(other_side(GZ_heeled), derived_wind_arm))
    unit: deg
    evidence: corroborated

checks:
  stable_upright:
    title: The righting curve rises from upright
    clause: Sailing monohulls
    for_each: sailing_condition
    note: A yacht that lolls would otherwise meet the steady heel with no wind at all.
    require: GM_curve > 0
    evidence: mathematics
  stability_range:
    title: Range of positive righting levers
    clause: Sailing monohulls
    for_each: sailing_condition
    require: phi_range >= phi_range_least
    evidence: corroborated
  downflooding_angle:
    title: Heel at which an opening that can lead to progressive flooding goes under
    clause: Sailing monohulls
    for_each: sailing_condition
    require: min(phi_D, phi_f) >= 40
    evidence: corroborated
  steady_heel:
    title: Steady heel that leaves room for a gust
    clause: Sailing monohulls
    for_each: sailing_condition
    require: phi_steady > 15
    evidence: corroborated

warnings:
  reduced_range:
    when: is_sailing_monohull and phi_range_least < 90
    message: >-
      The range of stability is checked against {phi_range_least}, as stated to be accepted. The
      operating limits that go with it must be aboard.

plots:
  steady_heel:
    title: Derived wind heeling arm
    for_each: condition
    when: is_sailing_monohull
    curves: {GZ: GZ_heeled, Derived wind arm: derived_wind_arm}
    angles: {Steady heel: phi_steady, φf: phi_f, φV: phi_V}
