values:
  m_box: {title: Mass of fresh water in the box around the hull, formula: 1.0 * LBT, unit: t, evidence: mathematics, report: never}
  P_tow_at_least: {title: Power that hardly moves the vessel, formula: 0.03 * LBT, unit: kW, evidence: mathematics, report: never}

checks:
  length_unlike_beam:
    kind: doubt
    title: Length and breadth of the hull
    require: 1 <= L / B <= 20
    about: [hull.length, hull.beam]
    message: "a hull {L} long and {B} wide"
  draught_too_small:
    kind: doubt
    title: Draught
    require: T >= L / 300
    about: [hull.draught_max, hull.draught]
    message: "{T} on a hull {L} long"
  draught_under_a_condition:
    kind: doubt
    title: Greatest draught against the loading conditions
    for_each: stated_condition
    require: stated_condition.draught <= 1.02 * T
    about: [hull.draught, stated_condition.draught]
    message: "The greatest draught is {T}, but this condition draws {stated_condition.draught}. Which is right?"
  displacement_unlike_size:
    kind: doubt
    title: Displacement
    require: 0.2 * LBT <= V <= 1.02 * LBT
    about: [hull.displacement_volume, masses.loaded_displacement, hull.draught_max, hull.draught]
    message: "{V} in a box of {LBT}"
  deadweight_unlike_size:
    kind: doubt
    title: Deadweight
    require: 0.15 * m_box <= deadweight <= m_box
    about: deadweight
    message: "{deadweight} in a box of {LBT}"
  frontal_windage_too_small:
    kind: doubt
    title: Frontal windage
    require: frontal_windage / B >= 0.5
    about: frontal_windage
    message: "{frontal_windage} is a strip under half a metre high"
  convoy_smaller_than_pusher:
    kind: doubt
    title: Size of the convoy
    require: >-
      convoy_length >= L and convoy_beam >= B
      and 0.15 <= convoy_deadweight / (convoy_length * convoy_beam * convoy_draught) <= 1
    about: [convoy_deadweight, convoy_length, convoy_beam, convoy_draught]
    message: the convoy is smaller than its pusher, or its deadweight does not fit its size
  tow_power_too_small:
    kind: doubt
    title: Engine power
    when: tows
    require: propulsion.engines * propulsion.power_each >= P_tow_at_least
    about: propulsion.power_each
    message: "{propulsion.power_each} would hardly move the vessel itself"
  anchor_too_heavy:
    kind: doubt
    title: Mass of the anchor
    for_each: anchor
    require: anchor.mass <= 6 * max(P, P_stern)
    message: "{anchor.mass}, where the rule asks for {P} in all"
  cable_too_long:
    kind: doubt
    title: Length of the cable
    for_each: anchor
    require: anchor.cable_length <= 300
    message: "{anchor.cable_length} on a river"
  cable_too_strong:
    kind: doubt
    title: Breaking load of the cable
    for_each: anchor
    require: anchor.cable_breaking_load <= 8 * R_chain + 100
    message: "{anchor.cable_breaking_load} for an anchor of {anchor.mass}"
  connection_too_strong:
    kind: doubt
    title: Breaking load of the shackles
    for_each: anchor
    require: anchor.connection_breaking_load <= 8 * anchor.cable_breaking_load
    message: "{anchor.connection_breaking_load} on a cable of {anchor.cable_breaking_load}"
  line_too_long:
    kind: doubt
    title: Length of the line
    for_each: line
    require: line.length <= 500
    message: "{line.length} on a river"
  line_too_strong:
    kind: doubt
    title: Breaking load of the line
    for_each: line
    require: line.breaking_load <= 8 * (R_tow if line.use == 'towing' and tows else R_line) + 100
    message: "{line.breaking_load} is many times what the rule asks for"
