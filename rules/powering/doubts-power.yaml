# Bounds of physics on speeds, resistance, efficiencies and fuel.
report: never

values:
  V_at_most:
    title: Speed that neither a racing catamaran nor a slender hull reaches with this power
    formula: max(1.2 * crouch_factor('racing_catamaran') * crouch_speed, 2 * Fn_by_power * V_wave)
    unit: kn
    evidence: mathematics
  P_at_most: {title: Power that no boat of this mass carries, formula: 0.7 * m_full, unit: kW, evidence: mathematics}
  R_at_least:
    title: Friction of the least surface that holds the volume, or the drag of a good hydrofoil
    for_each: point
    formula: min(0.002 * rho_w * volume ** (2 / 3) * (point.speed * knot) ** 2, 0.03 * m_full * g_n)
    unit: N
    evidence: mathematics
  planing_point:
    title: Savitsky's balance at the speed of a declared resistance
    for_each: point
    when: is_curve and has_planing_bottom and not is_multihull and point.speed >= V_planing_first
    formula: planing_balance(bottom, m_full, l_G, epsilon, f_T, a_F, point.speed)
    evidence: mathematics
  V_at_least:
    title: Well under the speed of a heavy cruiser with this power
    when: Fn_by_power > Fn_most
    formula: 0.65 * crouch_factor('heavy_cruiser') * crouch_speed
    unit: kn
    evidence: mathematics
  eta_ideal: {title: Efficiency of an ideal disc at this thrust, formula: 2 / (1 + sqrt(1 + 8 * thrust_loading / pi)), evidence: mathematics}
  V_cruise: {title: "The cruising speed, or else a very slow one", formula: "first_given(cruising_speed, 0.2 * V_wave)", unit: kn, evidence: mathematics}
  fuel_rate_cruising: {title: Fuel burnt at that speed, formula: V_cruise / economy, unit: l/h, evidence: mathematics}
  P_cruise_at_least:
    title: Effective power at the cruising speed, or else a fifth of the rule of thumb
    formula: >-
      at_speed(P_E_curve, V_cruise) if known(at_speed(P_E_curve, V_cruise)) and not is_thumb
      else 0.2 * P_at_unit_froude * min(V_cruise / V_wave, Fn_most) ** 3
    unit: kW
    evidence: mathematics
  fuel_rate_at_least: {title: Fuel for that power if a litre gave 4 kWh at the hull, formula: P_cruise_at_least / 4, unit: l/h, evidence: mathematics}
  fuel_rate_at_most: {title: Fuel that a thirsty two-stroke of this power burns, formula: 1 + 0.8 * P_installed, unit: l/h, evidence: mathematics}
  fuel_at_most: {title: Fuel that weighs half as much as the boat, formula: 0.7 * m_full, unit: l, evidence: mathematics}

checks:
  engine_power_unlikely:
    kind: doubt
    title: Engine power against mass
    require: P_installed <= P_at_most
    about: [propulsion.power_each, loaded_mass]
    message: A boat of {m_full} has engines of {P_installed}
  measured_speed_too_high:
    kind: doubt
    title: Measured speed
    require: measured_speed <= V_at_most
    message: Engines of {P_installed} do not drive {m_full} at {measured_speed}
  measured_speed_too_low:
    kind: doubt
    title: Measured speed
    require: measured_speed >= (0.4 if is_thumb else 0.65) * V_poor and measured_speed >= V_at_least
    message: Only {measured_speed} was measured, far under what engines of {P_installed} should give
  hump_decides:
    kind: doubt
    title: Resistance near the hump
    when: is_near_hump
    require: false
    suppose: {R_hull: hump_factor * R_hull}
    about: propulsion.speed
    message: >-
      Near the hump the resistance may be 19 % more than the method gives, and then {newly_failing}
      would fail. Can the speed be measured?

  resistance_unlikely:
    kind: doubt
    title: Declared resistance
    for_each: point
    require: R_at_least <= R_point <= (0.05 + 0.6 * min(1, point.speed / V_wave)) * m_full * g_n
    about: [point.resistance, point.effective_power, point.speed]
    message: A boat of {m_full} has a resistance of {R_point} at {point.speed}
  resistance_contradicts_the_bottom:
    kind: doubt
    title: Declared resistance, against Savitsky's method
    for_each: point
    when: savitsky_range('trim').least <= planing_point.trim / one_degree <= savitsky_range('trim').most
    require: 0.7 * planing_point.resistance <= R_point <= 1.5 * planing_point.resistance
    about: [point.resistance, point.effective_power]
    message: The resistance at {point.speed} is {R_point}, and this bottom should have about {planing_point.resistance}
  resistance_curve_too_coarse:
    kind: doubt
    title: Spacing of the declared resistances
    when: is_curve and known(R_hull)
    require: any(abs(p.speed - V) <= 0.15 * V for p in each(point))
    about: powering.resistance_curve
    message: No point of the curve is near {V}, and a straight line stands for it. Can one be added?

  power_reserve_unlikely:
    kind: doubt
    title: Reserve of power
    when: power_reserve > 0
    require: power_reserve >= 1
    message: The reserve is only {power_reserve}. Is it a fraction, where a percentage is meant?
  efficiency_unlikely:
    kind: doubt
    title: Propulsive efficiency
    require: 0.25 <= eta_P <= 0.8
    about: [efficiency, propeller_efficiency, jet_efficiency]
    message: The drive turns {eta_P} of the engines' power into effective power. Is that right?
  propeller_efficiency_unlikely:
    kind: doubt
    title: Efficiency of the propeller
    require: propeller_efficiency <= 0.8 and not claimed(propeller_efficiency > eta_ideal)
    message: No propeller of this size and load has an efficiency of {propeller_efficiency}. Is it the right figure?
  jet_efficiency_unlikely:
    kind: doubt
    title: Efficiency of the waterjet
    require: jet_efficiency <= 0.78
    message: No waterjet has an efficiency of {jet_efficiency}. Is it that of the pump alone?
  shaft_efficiency_unlikely:
    kind: doubt
    title: Efficiency of the gears and shaft
    require: shaft_efficiency >= 0.8
    message: Gears and shaft pass on only {shaft_efficiency} of the power. Is the propeller counted in it?
  hull_efficiency_unlikely:
    kind: doubt
    title: Wake, thrust deduction and rotative efficiency
    require: 0.7 <= eta_H * eta_R <= (1.12 if Fn > Fn_most else 1.45)
    about: [wake_fraction, thrust_deduction, rotative_efficiency]
    message: Together they multiply the efficiency by {eta_H * eta_R}. Are they right?
  propeller_diameter_unlikely:
    kind: doubt
    title: Diameter of the propeller
    require: 0.012 * L_H <= propeller_diameter <= 0.2 * L_H
    about: propeller_diameter
    message: A hull of {L_H} has a propeller of {propeller_diameter}
  propeller_pitch_unlikely:
    kind: doubt
    title: Pitch of the propeller
    require: 0.3 * propeller_diameter <= propeller_pitch <= 2.8 * propeller_diameter
    about: propeller_pitch
    message: A propeller of {propeller_diameter} has a pitch of {propeller_pitch}
  propeller_blades_unlikely:
    kind: doubt
    title: Blades of the propeller
    require: propeller_blades == floor(propeller_blades) and not claimed(propeller_area_ratio > 0.35 * propeller_blades)
    about: [propeller_blades, propeller_area_ratio]
    message: The propeller has {propeller_blades} blades, which is no whole number or too few for their area. Is it right?

  cruising_speed_unlikely:
    kind: doubt
    title: Cruising speed
    require: cruising_speed <= V
    message: The boat cruises at {cruising_speed}, and its top speed is {V}
  fuel_use_too_little:
    kind: doubt
    title: Fuel burnt
    require: fuel_rate_cruising >= fuel_rate_at_least
    about: [fuel_rate, fuel_economy]
    message: At {V_cruise} the boat burns {fuel_rate_cruising}, which does not hold the energy that it needs
  fuel_use_too_great:
    kind: doubt
    title: Fuel burnt
    require: fuel_rate_cruising <= fuel_rate_at_most
    about: [fuel_rate, fuel_economy]
    message: At {V_cruise} engines of {P_installed} burn {fuel_rate_cruising}
  fuel_reserve_unlikely:
    kind: doubt
    title: Reserve of fuel
    when: fuel_reserve > 0
    require: fuel_reserve >= 1
    message: The reserve is only {fuel_reserve}. Is it a fraction, where a percentage is meant?
  usable_fuel_unlikely:
    kind: doubt
    title: Usable fuel
    require: fuel_usable <= fuel_at_most
    about: usable_fuel
    message: A boat of {m_full} carries {fuel_usable}
  range_unlikely:
    kind: doubt
    title: Range against the fuel
    require: range >= range_reached / 25
    about: [range, usable_fuel]
    message: A range of {range} is claimed, and the fuel would give {range_reached}
