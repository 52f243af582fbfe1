# How the boat floats, and what the wind sees of it.
report: never

values:
  F_floor:
    title: Freeboard amidships, or the least that it can be
    formula: >-
      F_ceiling if known(F_M) else max(0.03 * L_H, h_lowest) if claimed(hull.decking == 'open') and
      claimed(h_lowest_listed < F_most) else 0.03 * L_H
    unit: m
    evidence: mathematics
  h_C_least:
    title: Height of the centre of the windage, if all of it lay as low as it can
    for_each: condition
    formula: max(0.45 * F_floor, 0.4 * first_given(condition.windage_area, 0) / L_H)
    unit: m
    evidence: mathematics

checks:
  waterline_length_unlikely:
    title: Waterline length
    kind: doubt
    for_each: condition
    require: 0.4 * L_H <= condition.length_waterline <= 1.02 * L_H
    about: condition.length_waterline
    message: The waterline is {condition.length_waterline} long on a hull of {L_H}
  waterline_beam_unlikely:
    title: Waterline beam
    kind: doubt
    for_each: condition
    require: (0.1 if is_surely_monohull else 0.04) * B_H <= condition.beam_waterline <= 1.02 * B_H
    about: condition.beam_waterline
    message: The waterline is {condition.beam_waterline} wide on a beam of {B_H}
  draught_unlikely:
    title: Draught of the canoe body
    kind: doubt
    for_each: condition
    when: given(condition.draught)
    require: 0.8 * m / (rho * L_H * B_H) <= condition.draught <= (0.2 if given(sails) else 0.15) * L_H + 0.2
    about: condition.draught
    message: A boat of {m}, {L_H} by {B_H}, draws {condition.draught}
  waterplane_too_large:
    title: Second moment of the waterplane
    kind: doubt
    for_each: condition
    require: condition.waterplane_inertia <= I_box
    message: "{condition.waterplane_inertia} is more than a rectangle of {L_H} by {B_H} has"
  windage_too_small:
    title: Windage area
    kind: doubt
    for_each: condition
    require: condition.windage_area >= 0.7 * L_H * F_floor
    message: "{condition.windage_area} is less than the hull's own side, {L_H} long and some {F_floor} high"
  windage_too_large:
    title: Windage area
    kind: doubt
    for_each: condition
    require: condition.windage_area <= 0.7 * L_H ** 2
    message: "{condition.windage_area} stands above water on a boat {L_H} long"
  windage_areas_disagree:
    title: Windage areas of the two conditions
    kind: doubt
    require: >-
      0.6 <= condition['minimum_operating'].windage_area / condition['loaded_arrival'].windage_area <=
      2.5
    about: ["condition['minimum_operating'].windage_area", "condition['loaded_arrival'].windage_area"]
    message: >-
      The windage is {condition['minimum_operating'].windage_area} in minimum operating condition, but
      {condition['loaded_arrival'].windage_area} on loaded arrival
  windage_lever_unlikely:
    title: Windage lever
    kind: doubt
    for_each: condition
    when: given(condition.windage_lever)
    require: >-
      h_C_least <= condition.windage_lever <= 0.6 * L_H and condition.windage_lever >=
      condition.windage_centre_height
    about: condition.windage_lever
    message: >-
      The lever is {condition.windage_lever} on a boat {L_H} long, whose windage has its centre at least
      {greatest_given(condition.windage_centre_height, h_C_least)} above water
  windage_centre_unlikely:
    title: Height of the centre of the windage
    kind: doubt
    for_each: condition
    when: given(condition.windage_centre_height)
    require: h_C_least <= condition.windage_centre_height <= 0.6 * L_H
    about: condition.windage_centre_height
    message: >-
      The centre is {condition.windage_centre_height} above water on a boat {L_H} long, where the least
      is {h_C_least}
