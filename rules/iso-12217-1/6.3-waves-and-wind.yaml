inputs:
  wind_formula:
    description: >-
      The formula for the wind moment. By default MW1 where the windage lever is known, else MW2
    choices: [automatic, MW1, MW2]
    default: automatic

tables:
  wind_speed:
    title: Wind speed
    clause: "6.3"
    by: [category]
    unit: m/s
    rows:
      - {category: A, value: 28, evidence: corroborated}
      - {category: B, value: 21, evidence: reproduced}
      - {category: C, value: 17, evidence: reproduced}
      - {category: D, value: 13, evidence: corroborated}
  wave_figures:
    title: Roll angle and least righting moments
    clause: "6.3"
    by: [category]
    columns: {roll: deg, moment: kN·m, early_peak: kN·m·deg}
    evidence: single-source
    rows:
      - {category: A, roll: 25, moment: 25, early_peak: 750, evidence: {roll: corroborated}}
      - {category: B, roll: 20, moment: 7, early_peak: 210, evidence: {roll: reproduced, moment: reproduced}}

values:
  A_wind:
    title: Windage area used
    clause: "6.3"
    for_each: assessed_condition
    formula: max(A_LV, 0.5 * L_H * B_H) if category in ('A', 'B') else A_LV
    unit: m²
    evidence: reproduced
  M_W:
    title: Wind heeling moment
    clause: "6.3"
    for_each: assessed_condition
    unit: N·m
    evidence: reproduced
    cases:
      - title: MW1
        when: wind_formula == 'MW1' or wind_formula == 'automatic' and known(h_W)
        formula: 0.53 * A_wind * h_W * wind_speed(category) ** 2
      - title: MW2
        formula: 0.30 * A_wind * (A_wind / L_WL + T_M) * wind_speed(category) ** 2
  wind_arm:
    title: Wind heeling arm, constant with heel
    clause: "6.3"
    for_each: assessed_condition
    formula: M_W / (m * g)
    unit: m
    evidence: reproduced
  phi_W:
    title: Heel due to wind
    clause: "6.3"
    for_each: assessed_condition
    formula: equilibrium(GZ_heeled, wind_arm)
    unit: deg
    evidence: reproduced
  phi_R:
    title: Roll angle
    clause: "6.3.2"
    for_each: assessed_condition
    when: category in ('A', 'B')
    formula: wave_figures(category).roll + 20 / (m / rho)
    unit: deg
    evidence: reproduced
  A_1:
    title: Area between the wind arm and GZ, over the roll to windward
    clause: "6.3.2"
    for_each: assessed_condition
    formula: -area_between(GZ_heeled, wind_arm, phi_W - phi_R, phi_W)
    unit: m·deg
    evidence: reproduced
  A_2:
    title: Area between GZ and the wind arm, to leeward
    clause: "6.3.2"
    for_each: assessed_condition
    when: category in ('A', 'B')
    formula: area_above(GZ_heeled, wind_arm, min(phi_D, 50))
    unit: m·deg
    evidence: reproduced
  area_ratio:
    title: Righting energy over heeling energy
    clause: "6.3.2"
    for_each: assessed_condition
    formula: 0 if claimed(A_2 <= 0) else A_2 / A_1
    evidence: reproduced
  GZ_30:
    title: Righting lever at 30°
    clause: "6.3.3"
    for_each: assessed_condition
    formula: lever_at(GZ_heeled, 30)
    unit: m
    evidence: reproduced
  RM_30:
    title: Righting moment at 30°
    clause: "6.3.3"
    for_each: assessed_condition
    formula: m * g * GZ_30 / 1000
    unit: kN·m
    evidence: reproduced
  RM_max:
    title: Greatest righting moment
    clause: "6.3.3"
    for_each: assessed_condition
    formula: m * g * GZ_max / 1000
    unit: kN·m
    evidence: single-source
    report: when_used
  GZ_max_least:
    title: Least peak lever of a curve that peaks before 30°
    clause: "6.3.3"
    for_each: assessed_condition
    formula: 6 / max(phi_GZmax, 0.001)
    note: The floor on the angle keeps a curve that never rises from dividing by zero.
    unit: m
    evidence: single-source
    report: when_used

checks:
  rolling_in_waves:
    title: Rolling in beam waves and wind
    clause: "6.3.2"
    for_each: assessed_condition
    when: option in (1, 3)
    require: area_ratio >= 1
    evidence: reproduced
  righting_moment:
    title: Righting moment against waves
    clause: "6.3.3"
    for_each: assessed_condition
    when: option in (1, 3)
    cases:
      - title: GZ peaks at 30° or more
        when: phi_GZmax >= 30
        require: RM_30 >= wave_figures(category).moment
        evidence: reproduced
      - title: GZ peaks before 30°
        require: RM_max >= wave_figures(category).early_peak / max(phi_GZmax, 0.001)
        evidence: single-source
  righting_lever:
    title: Righting lever against waves
    clause: "6.3.3"
    for_each: assessed_condition
    when: option in (1, 3)
    cases:
      - {title: GZ peaks at 30° or more, when: phi_GZmax >= 30, require: GZ_30 >= 0.2, evidence: reproduced}
      - {title: GZ peaks before 30°, require: GZ_max >= GZ_max_least, evidence: single-source}

plots:
  waves_and_wind:
    title: Rolling in beam waves and wind
    for_each: assessed_condition
    when: option in (1, 3)
    curves: {GZ: GZ_heeled, Wind arm: wind_arm}
    areas:
      A1: {curve: GZ_heeled, arm: wind_arm, from: phi_W - phi_R, to: phi_W}
      A2:
        curve: GZ_heeled
        arm: wind_arm
        from: phi_W
        to: min(phi_D, 50, second_crossing(GZ_heeled, wind_arm))
    angles: {φW − φR: phi_W - phi_R, φW: phi_W, φD: phi_D}
