subjects:
  passenger_condition: {of: condition, where: criteria == 'passenger_vessel'}
  passenger_opening: {of: opening, where: criteria == 'passenger_vessel'}
  standard_condition:
    of: condition
    names: [departure, mid_voyage, arrival, unladen]
    where: criteria == 'passenger_vessel'

tables:
  standard_loading:
    title: Shares of the passengers, the fuel and water, and the waste water
    clause: "15.03"
    by: [name]
    columns: {passengers: "", supplies: "%", waste: "%"}
    evidence: corroborated
    rows:
      - {name: departure, passengers: 1, supplies: 98, waste: 10}
      - {name: mid_voyage, passengers: 1, supplies: 50, waste: 50}
      - {name: arrival, passengers: 1, supplies: 10, waste: 98}
      - {name: unladen, passengers: 0, supplies: 10, waste: 0}

values:
  phi_crowding_turn:
    title: Heel under crowding and turning
    clause: "15.03"
    for_each: condition
    when: criteria == 'passenger_vessel'
    formula: equilibrium(levers, add_arms(crowding_arm, other_arm))
    unit: deg
    evidence: mathematics
  phi_mom:
    title: The greater heel of crowding with wind and with turning
    clause: "15.03"
    for_each: condition
    formula: max(phi_crowding_wind, phi_crowding_turn)
    unit: deg
    evidence: corroborated
  phi_max:
    title: Heel at the greatest righting lever
    clause: "15.03"
    for_each: condition
    when: criteria == 'passenger_vessel'
    formula: peak_angle(levers, 30)
    unit: deg
    evidence: mathematics
  GZ_usable:
    title: Righting lever at its peak, or at downflooding if that is sooner
    clause: "15.03"
    for_each: condition
    when: criteria == 'passenger_vessel'
    formula: >-
      lever_at(levers, min(phi_max, phi_D)) if known(min(phi_max, phi_D)) else peak(levers, 0, phi_D)
    unit: m
    evidence: corroborated
  phi_e:
    title: Heel up to which the area is taken
    clause: "15.03"
    for_each: condition
    formula: min(phi_max, phi_D, 30)
    unit: deg
    evidence: corroborated
  A_e:
    title: Area under the righting levers
    clause: "15.03"
    for_each: condition
    formula: area(levers, 0, phi_e) * pi / 180
    unit: m·rad
    evidence: mathematics
  A_e_least:
    title: Least area
    clause: "15.03"
    for_each: condition
    unit: m·rad
    evidence: corroborated
    cases:
      - {when: phi_e <= 15, formula: 0.05}
      - {formula: 0.035 + 0.001 * (30 - phi_e)}
  has_standard_fills:
    title: The tanks are filled as the standard condition has them
    clause: "15.03"
    for_each: standard_condition
    formula: >-
      all(fill_in_condition(t, condition.name, condition.fills) == standard_loading(condition.name).supplies
      for t in each(tank) if t.kind in ('fuel', 'drinking_water'))
      and all(fill_in_condition(t, condition.name, condition.fills) == standard_loading(condition.name).waste
      for t in each(tank) if t.kind in ('black_water', 'grey_water'))
    evidence: corroborated
    report: when_used

checks:
  passenger_conditions:
    title: The standard condition is given, with its share of the persons, crowded, and of the listed tanks
    clause: "15.03"
    for_each: standard_condition
    require: >-
      condition.persons == standard_loading(condition.name).passengers * crew_limit
      and not crowd_stays_put and (not given(weights, tanks, condition.fills) or has_standard_fills)
    evidence: corroborated
  passenger_crowding_wind:
    title: Heel under crowding and wind
    clause: "15.03"
    for_each: passenger_condition
    require: phi_crowding_wind <= 12
    evidence: corroborated
  passenger_crowding_turn:
    title: Heel under crowding and turning
    clause: "15.03"
    for_each: passenger_condition
    require: phi_crowding_turn <= 12
    evidence: corroborated
  passenger_peak_angle:
    title: Heel at the greatest righting lever
    clause: "15.03"
    for_each: passenger_condition
    require: phi_max >= phi_mom + 3
    evidence: corroborated
  passenger_downflooding:
    title: Downflooding angle
    clause: "15.03"
    for_each: passenger_condition
    require: phi_D >= phi_mom + 3
    evidence: corroborated
  passenger_lever:
    title: Righting lever
    clause: "15.03"
    for_each: passenger_condition
    require: GZ_usable >= 0.20
    evidence: corroborated
  passenger_gm:
    title: Metacentric height, corrected for free surface
    clause: "15.03"
    for_each: passenger_condition
    require: GM >= 0.15
    evidence: corroborated
  passenger_area:
    title: Area under the righting levers
    clause: "15.03"
    for_each: passenger_condition
    require: A_e >= A_e_least
    evidence: corroborated
  passenger_freeboard:
    title: Freeboard under crowding, wind and turning
    clause: "15.03"
    for_each: passenger_condition
    require: F_residual >= 0.20
    evidence: corroborated
  passenger_clearance:
    title: Clearance to the opening under crowding, wind and turning
    clause: "15.03"
    for_each: passenger_opening
    require: h_residual >= 0.10
    evidence: corroborated
