# The centre of gravity and the trim that a condition declares.
report: never

values:
  vessel_centre_height_at_least:
    title: Lowest that the centre of gravity can be
    formula: vessel_bottom_height + (-0.15 * L_H if vessel_may_have_a_ballast_keel else 0.15 * vessel_depth_at_least)
    unit: m
    evidence: mathematics

checks:
  declared_centre_height_out_of_place:
    kind: doubt
    title: Height of the centre of gravity
    for_each: condition
    require: vessel_centre_height_at_least <= condition.vcg <= vessel_centre_height_at_least + L_H
    about: condition.vcg
    message: "A KG of {condition.vcg} on a hull {L_H} long and at least {vessel_depth_at_least} deep"
  declared_centre_lowered_too_far:
    kind: doubt
    title: Rise of the centre of gravity
    require: vcg_rise >= -0.25 * vessel_depth_at_least
    message: "A rise of {vcg_rise} lowers the centre of gravity by much of the hull's depth"
  declared_centre_outside_the_hull:
    kind: doubt
    title: Position of the centre of gravity
    for_each: condition
    require: abs(condition.lcg - (mesh.aft if has_hull else 0)) <= L_H and abs(condition.tcg) <= vessel_breadth_at_most / 2
    about: [condition.lcg, condition.tcg]
    message: "The centre of gravity lies outside a hull {L_H} long and at most {vessel_breadth_at_most} wide"
  declared_trim_too_great:
    kind: doubt
    title: Trim
    for_each: condition
    require: abs(condition.trim) <= 0.25 * L_H
    message: "A trim of {condition.trim} on a hull {L_H} long"
