subjects:
  equipment_condition: {of: condition, where: criteria == 'floating_equipment'}
  equipment_opening: {of: opening, where: criteria == 'floating_equipment'}

inputs:
  bottom_edge_height:
    description: Floating equipment; height of the bottom's outer edge above the baseline, 0 if flat
    unit: m
    range: [0, 10]

values:
  T_bottom:
    title: Depth of water left over the bottom's edge, on the high side at the shallower end
    clause: "17.07"
    for_each: condition
    when: criteria == 'floating_equipment'
    formula: lever_at(wall_sided(z_WL - T_trim - bottom_edge_height, B_H / 2), abs(phi_all))
    unit: m
    evidence: mathematics
  FSM_all_slack:
    title: Free-surface moment with every tank slack but those of permanent ballast
    formula: sum(moment_when_slack(t) for t in each(tank) if not claimed(t.kind == 'permanent_water_ballast'))
    unit: kg·m
    evidence: mathematics
    report: never

checks:
  equipment_heel_and_trim:
    title: Heel and trim together, under all moments
    clause: "17.07"
    for_each: equipment_condition
    require: phi_all + phi_trim <= 10
    evidence: corroborated
  equipment_bottom:
    title: The bottom stays under water
    clause: "17.07"
    for_each: equipment_condition
    require: T_bottom >= 0
    evidence: corroborated
  equipment_freeboard:
    title: Residual freeboard
    clause: "17.07"
    for_each: equipment_condition
    evidence: corroborated
    cases:
      - {title: Reduced, clause: "17.08", when: F_residual < 0.30 and claimed(may_reduce_freeboard), require: F_residual >= 0.05}
      - {require: F_residual >= 0.30}
  equipment_clearance:
    title: Residual clearance to the opening
    clause: "17.07"
    for_each: equipment_opening
    require: h_residual >= (0.40 if floods else 0.30)
    evidence: corroborated
  bottom_edge_above_the_deck:
    kind: doubt
    title: Height of the bottom's edge
    require: bottom_edge_height <= vessel_bottom_height + vessel_depth_at_most
    message: "{bottom_edge_height} on a hull at most {vessel_depth_at_most} deep"
  working_moment_too_small:
    kind: doubt
    title: Heeling moment of the work done
    for_each: equipment_condition
    when: condition.working_moment > 0
    note: It is the moment of a five-thousandth of the vessel's weight, moved across the beam.
    require: 1000 * condition.working_moment >= 0.0002 * m * g * vessel_breadth_at_most
    about: condition.working_moment
    suppose: {other_arm: other_arm + 999000 * condition.working_moment / (g * m)}
    message: "{condition.working_moment} is next to nothing at {m}. If it is in MN·m, {newly_failing} would fail"
  crowd_not_tried:
    kind: doubt
    title: Persons permitted against those in the conditions
    when: criteria == 'floating_equipment'
    require: max(0 if crowd_stays_put[c] else c.persons for c in each(condition)) >= crew_limit
    about: crew_limit
    suppose: {crowding_arm: "arm(m_person * crew_limit * B_H / 2 / m, 0)"}
    message: >-
      The vessel is for {crew_limit}, but no condition has them all at one side. With them at the deck edge,
      {newly_failing} would fail
  turn_not_tried:
    kind: doubt
    title: Turning of equipment that has engines
    when: criteria == 'floating_equipment' and is_self_propelled
    require: not all(c.turning_moment == 0 for c in each(condition))
    about: propulsion.speed
    suppose: {M_dr: M_dr_formula}
    message: "The vessel makes {propulsion.speed}, but is under way in no condition. In a turn, {newly_failing} would fail"
  slack_tanks_not_tried:
    kind: doubt
    title: Ballast and stores at their worst fill, when slack
    clause: "17.07"
    for_each: equipment_condition
    when: given(tanks)
    require: FSM >= FSM_all_slack
    about: condition.fills
    suppose: {FSM: "max(FSM, FSM_all_slack)"}
    message: "Tanks count at their worst fill. With all of them slack, {newly_failing} would fail"
  full_tanks_not_tried:
    kind: doubt
    title: Ballast and stores at their worst fill, when full
    clause: "17.07"
    for_each: equipment_condition
    when: given(weights)
    require: all(any(fill_in_condition(t, c.name, c.fills) >= fill_brimming for c in each(condition)) for t in each(tank))
    about: condition.fills
    suppose: {load: "refilled(load, stock, condition.name, condition.fills, 100)"}
    message: "Tanks count at their worst fill, and some are full in no condition. With all full, {newly_failing} would fail"
  empty_tanks_not_tried:
    kind: doubt
    title: Ballast and stores at their worst fill, when empty
    clause: "17.07"
    for_each: equipment_condition
    when: given(weights)
    require: >-
      all(any(fill_in_condition(t, c.name, c.fills) <= 10 for c in each(condition))
      for t in each(tank) if not claimed(t.kind == 'permanent_water_ballast'))
    about: condition.fills
    suppose: {load: "refilled(load, stock, condition.name, condition.fills, 0)"}
    message: "Tanks count at their worst fill, and some are low in no condition. With all empty, {newly_failing} would fail"
