subjects:
  passenger_condition: {of: condition, where: carries_passengers and is_heeled}
  passenger_opening: {of: opening, where: criteria == 'passenger_vessel'}

values:
  phi_crowding_turn:
    title: Heel under crowding and turning
    clause: "15.03"
    for_each: condition
    when: carries_passengers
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
    when: carries_passengers
    formula: peak_angle(levers, 30)
    unit: deg
    evidence: mathematics
  GZ_usable:
    title: Righting lever at its peak, or at downflooding if that is sooner
    clause: "15.03"
    for_each: condition
    when: carries_passengers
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

checks:
  passenger_light_ship:
    title: The light ship comes from an inclining test, if the vessel says how it was found
    clause: "15.03"
    when: carries_passengers
    only_if_given: true
    require: lightweight.basis in ('inclining_test', 'sister_ship', 'refit')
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

warnings:
  light_ship_not_inclined:
    when: carries_passengers and (not given(lightweight.basis) or lightweight.basis in ('sister_ship', 'refit'))
    message: >-
      The light ship of a passenger vessel must come from an inclining test, and `lightweight.basis` does not
      say that this vessel had one.
