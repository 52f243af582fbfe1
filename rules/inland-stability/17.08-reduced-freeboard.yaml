# Floating equipment with enough reserve of stability may keep less freeboard. Its clearances
# are checked in any case, under 17.07.
report: when_used

values:
  phi_n:
    title: Range of stability, up to 30°
    clause: "17.08"
    for_each: condition
    formula: min(vanishing_angle(levers), 30)
    unit: deg
    evidence: mathematics
  phi_n_radians:
    title: The same in radians, and at most 0.52
    clause: "17.08"
    for_each: condition
    formula: min(phi_n * pi / 180, 0.52)
    evidence: corroborated
  GZ_within_30:
    title: Greatest righting lever up to 30°
    for_each: condition
    formula: peak(levers, 0, 30)
    unit: m
    evidence: mathematics
  GZ_within_30_least:
    title: Least righting lever for a reduced freeboard
    clause: "17.08"
    for_each: condition
    formula: 0.30 - 0.28 * phi_n_radians
    unit: m
    evidence: corroborated
  GZ_reserve:
    title: Greatest excess of the righting lever over the heeling arm, up to 30° or downflooding
    clause: "17.08"
    for_each: condition
    formula: peak(levers, 0, min(phi_D, 30)) - arm_at(total_arm, 0)
    unit: m
    evidence: corroborated
  GZ_reserve_least:
    title: Least excess for a reduced freeboard
    clause: "17.08"
    for_each: condition
    formula: 0.20 - 0.23 * phi_n_radians
    unit: m
    evidence: corroborated
  may_reduce_freeboard:
    title: The stability allows a reduced freeboard
    clause: "17.08"
    for_each: condition
    formula: >-
      GM >= 0.15 and phi_n >= 20 and GZ_within_30 >= GZ_within_30_least and GZ_reserve >= GZ_reserve_least
      and phi_all + phi_trim <= 10
    evidence: corroborated

warnings:
  reduced_freeboard_could_help:
    for_each: equipment_condition
    when: 0.05 <= F_residual < 0.30 and not known(may_reduce_freeboard)
    message: >-
      In {condition.name} a freeboard of {F_residual} is left. Article 17.08 may allow that: give a righting
      curve up to 30°, GM and the downflooding angle.
