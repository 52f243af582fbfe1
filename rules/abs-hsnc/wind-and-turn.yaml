report: when_used

subjects:
  assessed_condition: {of: condition, where: scope != 'structure'}

inputs:
  wind_speed: {description: Design wind speed for the craft's service, unit: kn, range: [1, 200], limit: true}
  turning_radius: {description: Radius of the tightest turn at speed, unit: m, range: [2, 5000]}
  turning_speed: {description: Speed in that turn; the top speed if not given, unit: kn, range: [1, 150]}

values:
  GZ_max:
    title: Greatest righting lever
    for_each: assessed_condition
    formula: peak(GZ_heeled, 0, 180)
    unit: m
    evidence: mathematics
  A_total:
    title: Whole positive area under the curve
    for_each: assessed_condition
    formula: area_above(GZ_heeled, 0, 180)
    unit: m·deg
    evidence: mathematics

  HA_wind:
    title: Wind heeling arm, upright; it falls as cos² of the heel
    clause: Beam wind
    for_each: assessed_condition
    formula: 0.0195 * wind_speed ** 2 * A_LV * h_W / m
    unit: m
    evidence: reproduced
  theta_wind:
    title: Heel in the wind
    clause: Beam wind
    for_each: assessed_condition
    formula: equilibrium(GZ_heeled, arm(HA_wind, 2))
    unit: deg
    evidence: reproduced
  GZ_wind:
    title: Righting lever at that heel
    clause: Beam wind
    for_each: assessed_condition
    formula: lever_at(GZ_heeled, theta_wind)
    unit: m
    evidence: reproduced
  A_1_wind:
    title: Reserve of righting energy in the wind
    clause: Beam wind
    for_each: assessed_condition
    formula: area_above(GZ_heeled, arm(HA_wind, 2), 180)
    unit: m·deg
    evidence: corroborated
  A_2_wind:
    title: Heeling energy over a roll of 25° to windward
    clause: Beam wind
    for_each: assessed_condition
    formula: -area_between(GZ_heeled, arm(HA_wind, 2), theta_wind - 25, theta_wind)
    unit: m·deg
    evidence: corroborated

  v_turn: {title: Speed in the turn, declared: turning_speed, formula: V, unit: kn, evidence: mathematics}
  v_displacement: {title: A speed at which no craft of this length planes, formula: 1.0 * sqrt(L_H), unit: kn, evidence: mathematics, report: never}
  HA_turn:
    title: Heeling arm in the turn, upright; it falls as the cosine of the heel
    clause: High-speed turn
    for_each: assessed_condition
    formula: (v_turn * 1852 / 3600) ** 2 * abs(KG - T_M / 2) / (9.81 * turning_radius)
    unit: m
    evidence: reproduced
  theta_turn:
    title: Heel in the turn
    clause: High-speed turn
    for_each: assessed_condition
    formula: equilibrium(GZ_heeled, arm(HA_turn, 1))
    unit: deg
    evidence: reproduced
  GZ_turn:
    title: Righting lever at that heel
    clause: High-speed turn
    for_each: assessed_condition
    formula: lever_at(GZ_heeled, theta_turn)
    unit: m
    evidence: reproduced
  A_1_turn:
    title: Reserve of righting energy in the turn
    clause: High-speed turn
    for_each: assessed_condition
    formula: area_above(GZ_heeled, arm(HA_turn, 1), 180)
    unit: m·deg
    evidence: corroborated
  A_2_turn:
    title: Heeling energy over a roll of 25° into the turn; no check uses it
    clause: High-speed turn
    for_each: assessed_condition
    formula: -area_between(GZ_heeled, arm(HA_turn, 1), theta_turn - 25, theta_turn)
    unit: m·deg
    evidence: single-source
    report: always

checks:
  scope_conditions:
    title: At least one loading condition is listed
    clause: Beam wind
    kind: scope
    when: scope != 'structure'
    require: any(true for c in each(condition))
    evidence: mathematics
  wind_heel:
    title: Heel in a beam wind
    clause: Beam wind
    for_each: assessed_condition
    require: theta_wind <= 10
    evidence: single-source
  wind_lever:
    title: Righting lever used by a beam wind
    clause: Beam wind
    for_each: assessed_condition
    require: GZ_wind <= 0.6 * GZ_max
    evidence: corroborated
  wind_energy:
    title: Righting energy against wind and rolling
    clause: Beam wind
    for_each: assessed_condition
    require: A_1_wind >= 1.4 * A_2_wind
    evidence: corroborated
  turn_heel:
    title: Heel in a high-speed turn
    clause: High-speed turn
    for_each: assessed_condition
    require: theta_turn <= 10
    evidence: single-source
  turn_lever:
    title: Righting lever used by a high-speed turn
    clause: High-speed turn
    for_each: assessed_condition
    require: GZ_turn <= 0.6 * GZ_max
    evidence: corroborated
  turn_energy:
    title: Righting energy left in a high-speed turn
    clause: High-speed turn
    for_each: assessed_condition
    require: A_1_turn >= 0.4 * A_total
    evidence: corroborated
  design_wind_too_light:
    kind: doubt
    title: Design wind speed
    when: scope != 'structure'
    require: wind_speed >= 20
    message: "{wind_speed} is no more than a fresh breeze"
  turning_radius_at_odds_with_length:
    kind: doubt
    title: Radius of the tightest turn
    when: scope != 'structure'
    require: 0.3 * L_H <= turning_radius <= 60 * L_H
    about: turning_radius
    message: "A tightest turn of radius {turning_radius} for a craft {L_H} long"
  turning_speed_too_low:
    kind: doubt
    title: Speed in the turn
    when: scope != 'structure'
    require: turning_speed >= max(0.3 * first_given(propulsion.speed, 0), v_displacement)
    about: turning_speed
    message: "{turning_speed} is no high-speed turn for this craft"
  energy_needs_a_flooded_craft:
    kind: doubt
    title: Righting energy past the downflooding angle
    for_each: assessed_condition
    require: phi_D >= second_crossing(GZ_heeled, arm(HA_wind, 2))
    about: condition.downflooding_angle
    suppose: {A_1_wind: "area_above(GZ_heeled, arm(HA_wind, 2), phi_D)"}
    message: "The craft floods at {phi_D}; with the curve ended there, {newly_failing} would fail"

warnings:
  floods_within_range:
    for_each: assessed_condition
    when: phi_D < second_crossing(GZ_heeled, arm(HA_wind, 2))
    message: >-
      In {condition.name} the craft floods at {phi_D}, but these criteria count righting energy
      beyond that. Stopping there would leave {area_above(GZ_heeled, arm(HA_wind, 2), phi_D)}
      against the wind.

plots:
  beam_wind:
    title: Beam wind and rolling
    for_each: assessed_condition
    curves: {GZ: GZ_heeled, Wind arm: "arm(HA_wind, 2)"}
    areas:
      A1:
        curve: GZ_heeled
        arm: arm(HA_wind, 2)
        from: theta_wind
        to: min(second_crossing(GZ_heeled, arm(HA_wind, 2)), last_angle(GZ_heeled))
      A2: {curve: GZ_heeled, arm: "arm(HA_wind, 2)", from: theta_wind - 25, to: theta_wind}
    angles: {θC − 25°: theta_wind - 25, θC: theta_wind}
  high_speed_turn:
    title: High-speed turn
    for_each: assessed_condition
    curves: {GZ: GZ_heeled, Turning arm: "arm(HA_turn, 1)"}
    areas:
      A1:
        curve: GZ_heeled
        arm: arm(HA_turn, 1)
        from: theta_turn
        to: min(second_crossing(GZ_heeled, arm(HA_turn, 1)), last_angle(GZ_heeled))
    angles: {θC: theta_turn}
