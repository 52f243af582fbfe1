# Every figure here is part 1's. That this part has the same ones is unconfirmed.
tables:
  wind_speed:
    title: Wind speed
    clause: "6.6"
    by: [category]
    unit: m/s
    evidence: unconfirmed
    rows:
      - {category: C, value: 17}
      - {category: D, value: 13}

values:
  windage_ratio:
    title: Windage area over length times beam, in minimum operating condition
    clause: "6.6"
    formula: A_LV['minimum_operating'] / (L_H * B_H)
    evidence: unconfirmed
  M_W1:
    title: Wind heeling moment, from the windage lever
    clause: "6.6"
    for_each: assessed_condition
    formula: 0.53 * A_LV * h_W * wind_speed(category) ** 2
    unit: N·m
    evidence: unconfirmed
    report: when_used
  M_W2:
    title: Wind heeling moment, from waterline length and draught
    clause: "6.6"
    for_each: assessed_condition
    formula: 0.30 * A_LV * (A_LV / L_WL + T_M) * wind_speed(category) ** 2
    unit: N·m
    evidence: unconfirmed
    report: when_used
  M_W:
    title: Wind heeling moment
    clause: "6.6"
    for_each: assessed_condition
    note: Either formula may be used, so the lesser of those that have their data is.
    formula: M_W1 if known(M_W1) and not claimed(M_W2 < M_W1) else M_W2
    unit: N·m
    evidence: unconfirmed
  wind_arm:
    title: Wind heeling arm, constant with heel
    clause: "6.6"
    for_each: assessed_condition
    formula: M_W / (m * g)
    unit: m
    evidence: unconfirmed
  phi_W:
    title: Heel due to wind
    clause: "6.6"
    for_each: assessed_condition
    formula: equilibrium(GZ_heeled, wind_arm)
    unit: deg
    evidence: unconfirmed

checks:
  wind_heel:
    title: Heel due to wind
    clause: "6.6"
    for_each: assessed_condition
    when: needs_freeboard and windage_ratio >= 0.5
    require: abs(phi_W) < 0.7 * min(phi_OR, phi_D)
    evidence: unconfirmed

plots:
  wind_heel:
    title: Heel due to wind
    for_each: assessed_condition
    when: needs_freeboard
    curves: {GZ: GZ_heeled, Wind arm: wind_arm}
    angles: {φW: phi_W, φD: phi_D}
