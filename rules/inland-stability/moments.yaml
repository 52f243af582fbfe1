# Heeling moments, their arms, and the heel under them.
subjects:
  deck_area: {from: deck_areas}

inputs:
  wind_shape:
    description: Floating equipment; whether what stands in the wind is a lattice or solid
    choices: [lattice, solid]
  short_method:
    description: >-
      Passenger vessels; the service, to take the crowd at half the beam by the short method where
      neither its offset nor the deck areas are given
    choices: [day_trip, cabin]
  sides:
    description: Floating equipment; the hull's sides, to take the righting moment from GM alone
    choices: [vertical, sloping]

tables:
  shape_factor:
    title: Wind shape factor
    clause: "17.07"
    by: [wind_shape]
    evidence: corroborated
    rows:
      - {wind_shape: lattice, value: 1.2}
      - {wind_shape: solid, value: 1.6}
  crowd_factor:
    title: Allowance on the persons' mass in the short method
    clause: "15.03"
    by: [short_method]
    evidence: corroborated
    rows:
      - {short_method: day_trip, value: 1.1}
      - {short_method: cabin, value: 1.5}
  gm_method_reach:
    title: Heel up to which the righting moment may be taken from GM
    clause: "17.07"
    by: [sides]
    unit: deg
    evidence: single-source
    rows:
      - {sides: vertical, value: 10}
      - {sides: sloping, value: 5}

values:
  m_person:
    title: Mass of a person
    clause: "15.03"
    unit: kg
    cases:
      - {when: criteria == 'pontoon', formula: 85, evidence: single-source, clause: "17.07 as applied"}
      - {formula: 75, evidence: corroborated}
  m_persons_listed:
    title: Mass of the persons in the weight list
    for_each: condition
    formula: sum(w.mass for w in each(weight) if claimed(w.kind == 'crew') and is_aboard(w, condition.name))
    unit: kg
    evidence: mathematics
    report: when_used
  by_short_method:
    title: The crowd is taken by the short method
    clause: "15.03"
    for_each: condition
    formula: >-
      given(short_method) and criteria == 'passenger_vessel'
      and not given(condition.crowding_offset, deck_areas)
    evidence: mathematics
    report: never
  P:
    title: Mass of the crowd
    clause: "15.03"
    for_each: condition
    unit: kg
    cases:
      - {when: by_short_method, formula: crowd_factor(short_method) * m_person * condition.persons, evidence: corroborated}
      - {formula: m_person * condition.persons, evidence: mathematics}
  y_P:
    title: Distance of the crowd's centre from the centreline
    clause: "15.03"
    for_each: condition
    declared: condition.crowding_offset
    unit: m
    agree: {absolute: 0.05}
    evidence: corroborated
    cases:
      - {when: by_short_method, formula: B_H / 2}
      - when: given(deck_areas)
        note: The deck fills from one side, at 3.75 persons to the m², or one to a seat of 0.75 by 0.50 m.
        formula: crowd_offset(deck_areas, condition.persons, 3.75, 1 / (0.75 * 0.5))
  M_p:
    title: Heeling moment of the crowd
    clause: "15.03"
    for_each: condition
    formula: g * P * y_P / 1000 if P > 0 else 0
    unit: kN·m
    evidence: single-source
  crowd_stays_put:
    title: Persons are aboard, but neither a moment nor a list shows them at the side
    for_each: condition
    formula: claimed(P > 0 and y_P == 0 and phi_0 == 0)
    evidence: mathematics
    report: never
  h_wind:
    title: Height of the windage centre above half the draught
    clause: "15.03"
    for_each: condition
    note: A declared windage lever serves where the centre's height above water is not given.
    formula: h_W if given(condition.windage_lever) and not known(h_C) else h_C + T_M / 2
    unit: m
    evidence: corroborated
  p_w: {title: Wind pressure, clause: "15.03", formula: 0.25, unit: kN/m², evidence: corroborated}
  M_w:
    title: Heeling moment of the wind
    clause: "15.03"
    for_each: condition
    unit: kN·m
    cases:
      - when: criteria == 'floating_equipment'
        clause: "17.07"
        formula: shape_factor(wind_shape) * p_w * A_LV * h_wind
        evidence: single-source
      - {formula: p_w * A_LV * h_wind, evidence: corroborated}
  M_dr:
    title: Heeling moment in a turn
    clause: "15.03"
    for_each: condition
    when: criteria == 'passenger_vessel'
    note: A block coefficient that is not known is taken as 1.
    formula: >-
      0.45 * (C_B if known(C_B) else 1) * (propulsion.speed * 1852 / 3600) ** 2 * m / 1000
      * abs(KG - z_WL + T_M / 2) / L_WL
    unit: kN·m
    evidence: corroborated
  crowding_arm:
    title: Heeling arm of the crowd
    clause: "15.03"
    for_each: condition
    unit: m
    cases:
      - {when: M_p > 0, formula: "arm(1000 * M_p / (g * m), 1)", evidence: unconfirmed, note: It falls with the cosine of the heel.}
      - {formula: "arm(0, 0)", evidence: mathematics}
  wind_arm:
    title: Heeling arm of the wind, constant with heel
    clause: "15.03"
    for_each: condition
    formula: 1000 * M_w / (g * m)
    unit: m
    evidence: unconfirmed
  other_arm:
    title: Heeling arm of turning or of the work done, constant with heel
    clause: "15.03, 17.07"
    for_each: condition
    unit: m
    evidence: mathematics
    cases:
      - {when: criteria == 'passenger_vessel', formula: 1000 * M_dr / (g * m)}
      - {when: criteria == 'floating_equipment', formula: 1000 * condition.working_moment / (g * m)}
      - {formula: 0}
  total_arm:
    title: Heeling arm of all moments together
    for_each: condition
    formula: add_arms(crowding_arm, wind_arm + other_arm)
    unit: m
    evidence: mathematics
  levers:
    title: Righting levers used
    for_each: condition
    unit: m
    report: never
    cases:
      - when: >-
          given(sides) and criteria == 'floating_equipment'
          and not given(condition.gz, condition.righting_moment, cross_curves, hull.geometry)
        clause: "17.07"
        formula: initial_levers(10 / g * GM, abs(TCG), gm_method_reach(sides))
        evidence: single-source
      - {formula: GZ_heeled, evidence: mathematics}
  phi_0: {title: Heel with no moment, for_each: condition, formula: "equilibrium(levers, 0)", unit: deg, evidence: mathematics}
  phi_crowding:
    title: Heel under crowding
    for_each: condition
    formula: equilibrium(levers, crowding_arm)
    unit: deg
    evidence: reproduced
  phi_wind:
    title: Heel under wind
    for_each: condition
    formula: equilibrium(levers, wind_arm)
    unit: deg
    evidence: reproduced
  phi_crowding_wind:
    title: Heel under crowding and wind
    for_each: condition
    formula: equilibrium(levers, add_arms(crowding_arm, wind_arm))
    unit: deg
    evidence: reproduced
  phi_all:
    title: Heel under all moments together
    for_each: condition
    formula: equilibrium(levers, total_arm)
    unit: deg
    evidence: reproduced
  F_0: {title: Freeboard with no moment, for_each: condition, formula: "lever_at(F_deck, phi_0)", unit: m, evidence: mathematics}
  F_residual:
    title: Freeboard left under all moments
    for_each: condition
    formula: lever_at(F_deck, phi_all)
    unit: m
    evidence: mathematics
  h_residual:
    title: Height left under the opening with all moments acting, in the worst condition
    for_each: opening
    when: criteria != 'pontoon'
    unit: m
    evidence: mathematics
    cases:
      - when: has_hull
        formula: >-
          min(min(height_above_water(floating[c], opening.x, opening.y, opening.z, phi_all[c]),
          height_above_water(floating[c], opening.x, opening.y, opening.z, -phi_all[c])) for c in each(condition))
      - note: The opening is taken to be on the low side, at the deeper end.
        formula: >-
          min(lever_at(wall_sided(opening.z - z_WL[c] - T_trim[c], abs(opening.y)), phi_all[c])
          for c in each(condition))

warnings:
  crowd_too_low:
    for_each: weight
    when: given(deck_areas) and weight.kind == 'crew' and weight.z < min(a.z for a in each(deck_area)) + 1
    message: "{weight.name}: persons count 1 m above their deck, but this item is at {weight.z}."

plots:
  heeling:
    title: Heel under the moments
    for_each: condition
    curves: {GZ: levers, Crowding: crowding_arm, Wind: wind_arm, All moments: total_arm}
    angles: {φ all: phi_all, φD: phi_D}
