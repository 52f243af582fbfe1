inputs:
  wind_pressure:
    description: >-
      `by_height` takes lower pressures, by the height of the windage centre. It is for a fishing vessel
      of 24 to 45 m, or needs `reduced_wind_approved`
    choices: [standard, by_height]
    default: standard
  reduced_wind_approved:
    description: The Administration has approved the lower pressures, for a ship in restricted service
    flag: true

tables:
  pressure_by_height:
    title: Wind pressure by height of the windage centre
    clause: Division 211
    argument_unit: m
    unit: Pa
    points: [[1, 316], [2, 386], [3, 429], [4, 460], [5, 485], [6, 504]]
    outside: hold
    evidence: corroborated
  breadth_factor:
    title: Factor X1 by breadth over draught
    clause: IS Code A 2.3
    points: [[2.4, 1.00], [2.5, 0.98], [2.6, 0.96], [2.7, 0.95], [2.8, 0.93], [2.9, 0.91], [3.0, 0.90],
             [3.1, 0.88], [3.2, 0.86], [3.4, 0.82], [3.5, 0.80]]
    outside: hold
    evidence: corroborated
  block_factor:
    title: Factor X2 by block coefficient
    clause: IS Code A 2.3
    points: [[0.45, 0.75], [0.50, 0.82], [0.55, 0.89], [0.60, 0.95], [0.65, 0.97], [0.70, 1.00]]
    outside: hold
    evidence: corroborated
  keel_factor:
    title: Factor k by keel area, in per cent of length times breadth
    clause: IS Code A 2.3
    points: [[0, 1.00], [1.0, 0.98], [1.5, 0.95], [2.0, 0.88], [2.5, 0.79], [3.0, 0.74], [3.5, 0.72], [4.0, 0.70]]
    outside: hold
    evidence: corroborated
  steepness:
    title: Factor s by roll period
    clause: IS Code A 2.3
    argument_unit: s
    points: [[6, 0.100], [7, 0.098], [8, 0.093], [12, 0.065], [14, 0.053], [16, 0.044], [18, 0.038], [20, 0.035]]
    outside: hold
    evidence: corroborated

values:
  may_reduce_wind:
    title: The lower wind pressures are open to this ship
    clause: IS Code A 2.3
    report: when_used
    cases:
      - {when: claimed(reduced_wind_approved), formula: true, evidence: corroborated}
      - {formula: ship_type == 'fishing' and 24 <= L_H <= 45, evidence: single-source}
  P_wind:
    title: Wind pressure
    clause: IS Code A 2.3
    for_each: condition
    unit: Pa
    cases:
      - when: wind_pressure == 'by_height' and not claimed(not may_reduce_wind)
        formula: pressure_by_height(h_C)
        evidence: corroborated
      - {formula: 504, evidence: corroborated}
  Z:
    title: Height of the windage centre above that of the underwater profile
    clause: IS Code A 2.3
    for_each: condition
    formula: h_W if known(h_W) else h_C + T_M / 2
    unit: m
    evidence: corroborated
  l_w1:
    title: Steady wind lever
    clause: IS Code A 2.3
    for_each: condition
    formula: P_wind * A_LV * Z / (g * m)
    unit: m
    evidence: corroborated
  l_w2:
    title: Gust lever
    clause: IS Code A 2.3
    for_each: condition
    formula: 1.5 * l_w1
    unit: m
    evidence: corroborated
  phi_0:
    title: Heel under the steady wind
    clause: IS Code A 2.3
    for_each: condition
    formula: equilibrium(GZ_heeled, l_w1)
    unit: deg
    evidence: reproduced
  X_1:
    title: Roll factor for breadth over draught
    clause: IS Code A 2.3
    for_each: condition
    formula: breadth_factor(B_H / T_M)
    evidence: corroborated
  X_2:
    title: Roll factor for the block coefficient
    clause: IS Code A 2.3
    for_each: condition
    formula: block_factor(C_B)
    evidence: corroborated
  k:
    title: Roll factor for bilges and keels
    clause: IS Code A 2.3
    for_each: condition
    formula: 0.7 if bilges.shape == 'sharp' else keel_factor(100 * bilges.keel_area / (L_WL * B_H))
    evidence: corroborated
  rise_ratio:
    title: Height of the centre of gravity above the waterline, over the draught
    clause: IS Code A 2.3
    for_each: condition
    note: KG is corrected for free surface where that is known, which gives the greater roll.
    formula: ((KG_f if known(KG_f) else KG) - z_WL) / T_M
    evidence: mathematics
    report: when_used
  r:
    title: Roll factor for the height of the centre of gravity
    clause: IS Code A 2.3
    for_each: condition
    formula: 0.73 + 0.6 * rise_ratio
    evidence: corroborated
  T_roll:
    title: Roll period
    clause: IS Code A 2.3
    for_each: condition
    formula: 2 * (0.373 + 0.023 * B_H / T_M - 0.043 * L_WL / 100) * B_H / sqrt(GM)
    unit: s
    evidence: reproduced
  s:
    title: Roll factor for the period
    clause: IS Code A 2.3
    for_each: condition
    formula: steepness(T_roll)
    evidence: corroborated
  phi_1:
    title: Roll to windward
    clause: IS Code A 2.3
    for_each: condition
    formula: 109 * k * X_1 * X_2 * sqrt(r * s)
    unit: deg
    evidence: reproduced
  phi_gust:
    title: Heel at which GZ first equals the gust lever
    clause: IS Code A 2.3
    for_each: condition
    formula: equilibrium(GZ_heeled, l_w2)
    unit: deg
    evidence: mathematics
  phi_2:
    title: Upper angle of area b; the least of downflooding, 50° and the second crossing
    clause: IS Code A 2.3
    for_each: condition
    formula: min(phi_D, 50, second_crossing(GZ_heeled, l_w2))
    unit: deg
    evidence: corroborated
  area_a:
    title: Area a, between the gust lever and GZ from the windward roll
    clause: IS Code A 2.3
    for_each: condition
    formula: -area_between(GZ_heeled, l_w2, phi_0 - phi_1, phi_gust) * pi / 180
    unit: m·rad
    evidence: reproduced
  area_b:
    title: Area b, between GZ and the gust lever to leeward
    clause: IS Code A 2.3
    for_each: condition
    formula: area_above(GZ_heeled, l_w2, min(phi_D, 50)) * pi / 180
    unit: m·rad
    evidence: reproduced

checks:
  steady_wind_heel:
    title: Heel under the steady wind
    clause: IS Code A 2.3
    for_each: condition
    evidence: corroborated
    cases:
      - {title: With timber on deck, clause: IS Code A 3.3, when: carries_timber, require: phi_0 <= 16, evidence: single-source}
      - {when: not carries_timber and claimed(phi_0 > 16) and not known(phi_deck), require: phi_0 <= 16}
      - {require: "phi_0 <= min(16, 0.8 * phi_deck)"}
  weather_criterion:
    title: Righting energy against a gust after a roll to windward
    clause: IS Code A 2.3
    for_each: condition
    evidence: corroborated
    cases:
      - {title: GZ does not get above the gust lever in time, when: claimed(area_b <= 0), require: area_b > 0}
      - {require: area_b >= area_a}
  reduced_wind_unsupported:
    kind: doubt
    title: The lower wind pressure
    for_each: condition
    when: wind_pressure == 'by_height'
    require: known(may_reduce_wind)
    about: [ship_type, reduced_wind_approved]
    suppose: {P_wind: 504}
    message: >-
      The lower pressure is only for a fishing vessel of 24 to 45 m, or with the Administration's approval;
      at the full pressure, {newly_failing} would fail
  keel_area_too_great:
    kind: doubt
    title: Area of the bilge keels and bar keel
    require: bilges.keel_area <= (0.25 if vessel_may_have_a_ballast_keel else 0.12) * L_H * B_H
    message: "{bilges.keel_area} of keels on a hull of {L_H} by {B_H}"

warnings:
  wind_pressure_not_reduced:
    when: wind_pressure == 'by_height' and not may_reduce_wind
    message: >-
      The full wind pressure is used. The lower ones are only for a fishing vessel of 24 to 45 m, or for
      restricted service with `reduced_wind_approved`.
  reduced_wind_pressure:
    when: wind_pressure == 'by_height' and not claimed(not may_reduce_wind) and not claimed(ship_type == 'fishing' and 24 <= L_H <= 45)
    message: A lower wind pressure is used than the Code's own. It holds only in the restricted service for which it is approved.
  roll_formula_out_of_range:
    for_each: condition
    when: B_H / T_M >= 3.5 or rise_ratio < -0.3 or rise_ratio > 0.5 or T_roll >= 20
    message: >-
      In {condition.name} the roll angle is outside the range that its formula was drawn from.
      Breadth over draught is {B_H / T_M} (under 3.5), KG over draught less 1 is {rise_ratio}
      (−0.3 to 0.5), and the roll period is {T_roll} (under 20 s).

plots:
  weather:
    title: Severe wind and rolling
    for_each: condition
    when: known(l_w1)
    curves: {GZ: GZ_heeled, Steady wind: l_w1, Gust: l_w2}
    areas:
      a: {curve: GZ_heeled, arm: l_w2, from: phi_0 - phi_1, to: phi_gust}
      b: {curve: GZ_heeled, arm: l_w2, from: phi_gust, to: phi_2}
    angles: {φ0 − φ1: phi_0 - phi_1, φ0: phi_0, φ2: phi_2}

limits:
  windage_area:
    title: Windage area
    for_each: condition
    together: true
    vary: A_LV
    direction: at_most
    range: [0.1 * A_LV, 10 * A_LV]
    resolution: 0.01
