# Heeling moments, their arms, and the heel under them.
inputs:
  wind_shape:
    description: Floating equipment; whether what stands in the wind is a lattice or solid
    choices: [lattice, solid]
  sides:
    description: Floating equipment; the hull's sides, to take the righting moment from GM alone
    choices: [vertical, sloping]
  steered_by_drives:
    description: >-
      The vessel is steered by rudder-propellers, water jets or like drives, so each condition needs its
      turning_moment. Unless this is given, that is so if propulsion.type is waterjet
    flag: true

tables:
  shape_factor:
    title: Wind shape factor
    clause: "17.07"
    by: [wind_shape]
    evidence: corroborated
    rows:
      - {wind_shape: lattice, value: 1.2}
      - {wind_shape: solid, value: 1.6}
  gm_method_reach:
    title: Heel up to which the righting moment may be taken from GM
    clause: "17.07"
    by: [sides]
    unit: deg
    evidence: corroborated
    rows:
      - {sides: vertical, value: 10}
      - {sides: sloping, value: 5}

values:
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
        evidence: corroborated
      - {formula: p_w * A_LV * h_wind, evidence: corroborated}
  M_dr_formula:
    title: Heeling moment in a turn, by the formula
    clause: "15.03"
    for_each: condition
    note: A block coefficient that is not known is taken as 1.
    formula: >-
      0.45 * (C_B if known(C_B) else 1) * (propulsion.speed * 1852 / 3600) ** 2 * m / 1000
      * abs(KG - z_WL + T_M / 2) / L_WL
    unit: kN·m
    evidence: corroborated
    report: when_used
  has_steering_drives:
    title: The formula does not hold for these drives
    clause: "15.03"
    formula: claimed(steered_by_drives) or claimed(propulsion.type == 'waterjet') and not given(steered_by_drives)
    evidence: corroborated
    report: never
  is_self_propelled:
    title: The vessel has engines of its own
    formula: >-
      propulsion.speed > 0 if given(propulsion.speed)
      else claimed(propulsion.type not in ('none', 'oars')) or claimed(propulsion.power_each > 0) or claimed(propulsion.engines > 0)
    evidence: mathematics
    report: never
  M_dr:
    title: Heeling moment in a turn
    clause: "15.03"
    for_each: condition
    when: carries_passengers or criteria == 'floating_equipment' and is_self_propelled
    unit: kN·m
    evidence: corroborated
    cases:
      - when: has_steering_drives or not carries_passengers and given(condition.turning_moment)
        note: From trials, model tests or matching calculations; 0 for equipment that is not under way.
        formula: condition.turning_moment
      - formula: greatest_given(M_dr_formula, condition.turning_moment)
  wind_arm:
    title: Heeling arm of the wind, constant with heel
    clause: "15.03"
    for_each: condition
    unit: m
    cases:
      - {when: by_design_report, clause: Omnimont 2017, formula: 1000 * M_w / (g * m), evidence: unconfirmed}
      - {formula: 1000 * M_w / (g * m), evidence: corroborated}
  other_arm:
    title: Heeling arm of turning or of the work done, constant with heel
    clause: "15.03, 17.07"
    for_each: condition
    unit: m
    evidence: mathematics
    cases:
      - {when: criteria == 'passenger_vessel', formula: 1000 * M_dr / (g * m)}
      - {when: criteria == 'floating_equipment', formula: 1000 * (condition.working_moment + (M_dr if is_self_propelled else 0)) / (g * m)}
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
        evidence: corroborated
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
  F_0: {title: Freeboard with no moment, for_each: condition, formula: "lever_at(F_deck, abs(phi_0))", unit: m, evidence: mathematics}
  F_residual:
    title: Freeboard left under all moments
    for_each: condition
    formula: lever_at(F_deck, abs(phi_all))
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
          height_above_water(floating[c], opening.x, opening.y, opening.z, -phi_all[c]))
          for c in each(condition) if is_heeled[c])
      - note: The opening is taken to be on the low side, at the deeper end.
        formula: >-
          min(lever_at(wall_sided(opening.z - z_WL[c] - T_trim[c], abs(opening.y)), abs(phi_all[c]))
          for c in each(condition) if is_heeled[c])

checks:
  turning_moment_too_small:
    kind: doubt
    title: Heeling moment in a turn
    for_each: condition
    when: carries_passengers or condition.turning_moment > 0
    require: condition.turning_moment >= M_dr_formula / 5
    about: condition.turning_moment
    suppose: {M_dr: M_dr_formula}
    message: "{condition.turning_moment} is far under the {M_dr_formula} of the formula; with that, {newly_failing} would fail"
  may_be_steered_by_drives:
    kind: doubt
    title: How the vessel is steered, against its drives
    when: propulsion.type == 'waterjet' or propulsion.type in ('outboard', 'sterndrive') and not given(steered_by_drives)
    require: has_steering_drives
    about: [steered_by_drives, propulsion.type]
    suppose: {has_steering_drives: true}
    message: >-
      The turning moment is taken by the formula, which does not hold if the {propulsion.type} steers the vessel.
      Then each condition needs its `turning_moment`, and {newly_failing} would not pass. Is it `steered_by_drives`?
  floods_under_the_moments:
    kind: doubt
    title: Downflooding angle against the heel under all moments
    for_each: condition
    # A passenger vessel has a requirement on this angle.
    when: not carries_passengers
    require: phi_D > abs(phi_all)
    about: [condition.downflooding_angle, openings]
    message: "The vessel floods at {phi_D}, but the moments heel it to {phi_all}. Does water enter there?"

warnings:
  turning_formula_may_not_hold:
    when: carries_passengers and propulsion.type in ('outboard', 'sterndrive') and not given(steered_by_drives)
    message: >-
      The turning moment is taken by the formula, which does not hold for rudder-propellers and like
      drives. Say whether the vessel is `steered_by_drives`.

plots:
  heeling:
    title: Heel under the moments
    for_each: condition
    when: is_heeled
    curves: {GZ: levers, Crowding: crowding_arm, Wind: wind_arm, All moments: total_arm}
    angles: {φ all: phi_all, φD: phi_D}
