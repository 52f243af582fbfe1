# What each damage must leave.
report: when_used

subjects:
  afloat_damage: {of: damage, where: is_full_method and survives}

values:
  phi_reach: {title: Heel beyond which levers do not count, clause: "15.03(10), (11)", formula: 25, unit: deg, evidence: corroborated}
  GZ_K:
    title: Heeling arm of the crowd
    clause: "15.03(11)"
    for_each: damage
    formula: crowding_arm[damage.condition] if is_full_method else arm(0, 0)
    unit: m
    evidence: mathematics
  final:
    title: At the end of flooding
    clause: "15.03(11)"
    for_each: damage
    formula: residual_stability(holed, GZ_K, phi_reach)
    evidence: mathematics
  stage_25:
    title: With a quarter of the flood water
    clause: "15.03(8)"
    for_each: damage
    formula: stability_while_flooding(holed, 0.25 * final.water, phi_reach)
    evidence: corroborated
  stage_50:
    title: With half of the flood water
    clause: "15.03(8)"
    for_each: damage
    formula: stability_while_flooding(holed, 0.50 * final.water, phi_reach)
    evidence: corroborated
  stage_75:
    title: With three quarters of the flood water
    clause: "15.03(8)"
    for_each: damage
    formula: stability_while_flooding(holed, 0.75 * final.water, phi_reach)
    evidence: corroborated
  stage_last:
    title: With the breached spaces flooded, before any cross-flooding
    clause: "15.03(13)"
    for_each: damage
    formula: residual_stability(before_cross_flooding(holed), 0, phi_reach) if damage.cross_floods else stage_75
    evidence: mathematics
    report: never
  survives:
    title: The vessel neither sinks nor capsizes
    for_each: damage
    formula: >-
      final.floats and (not is_full_method or stage_25.floats and stage_50.floats and stage_75.floats and stage_last.floats)
    evidence: mathematics
    report: never

checks:
  stays_afloat:
    title: The vessel stays afloat and upright
    clause: "15.03(7)"
    for_each: damage
    require: survives
    message: "Outcome of the flooding: {final.fate if not final.floats else 'capsizes on the way'}"
    evidence: corroborated
  intermediate_heel:
    title: Heel while flooding
    clause: "15.03(10)"
    for_each: afloat_damage
    require: max(stage_25.heel, stage_50.heel, stage_75.heel, stage_last.heel) <= 15
    evidence: corroborated
  intermediate_lever:
    title: Righting lever while flooding
    clause: "15.03(10)"
    for_each: afloat_damage
    require: min(stage_25.lever, stage_50.lever, stage_75.lever, stage_last.lever) >= 0.02
    evidence: corroborated
  intermediate_openings:
    title: Height of the openings while flooding
    clause: "15.03(10)"
    for_each: afloat_damage
    when: final.has_openings or stage_last.has_openings
    require: >-
      (min(stage_25.least_clearance, stage_50.least_clearance, stage_75.least_clearance,
      stage_last.least_clearance) if final.has_openings else stage_last.least_clearance) > 0
    evidence: corroborated
  final_heel:
    title: Final heel, persons crowded
    clause: "15.03(11)"
    for_each: afloat_damage
    require: final.heel <= 10
    evidence: corroborated
  final_lever:
    title: Final lever above the crowding arm
    clause: "15.03(11)"
    for_each: afloat_damage
    require: final.lever >= 0.02
    evidence: corroborated
  final_area:
    title: Final area above the crowding arm
    clause: "15.03(11)"
    for_each: afloat_damage
    require: final.area >= 0.0025
    evidence: corroborated
  final_openings:
    title: Final height of the openings
    clause: "15.03(9)"
    for_each: afloat_damage
    when: final.has_openings
    require: final.clearance >= 0.10
    evidence: corroborated
  final_freeboard:
    title: Final freeboard to the bulkhead deck
    clause: "15.03(9)"
    for_each: afloat_damage
    require: final.freeboard >= (0 if has_bulkhead_deck else margin_depth)
    evidence: corroborated

plots:
  residual_levers:
    title: Righting levers after damage
    for_each: damage
    curves: {GZ: final.levers, Crowding: GZ_K}
    areas: {Residual area: {curve: final.levers, arm: GZ_K, from: final.start, to: final.end}}
    angles: {φE: final.start, φm: final.end}
