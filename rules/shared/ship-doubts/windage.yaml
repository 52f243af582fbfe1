report: never

values:
  A_LV_at_least:
    title: Half the hull's own side, or less than any hull of this length shows
    for_each: condition
    formula: 0.5 * L_H * F_side if known(F_side) else L_H * max(0.2, L_H / 300)
    unit: m²
    evidence: mathematics
  h_C_at_least:
    title: Half the height that the windage centre has if the area lies evenly along the whole length
    for_each: condition
    formula: A_LV / L_H / 4
    unit: m
    evidence: mathematics

checks:
  windage_area_at_odds_with_size:
    kind: doubt
    title: Windage area
    for_each: condition
    require: A_LV_at_least <= condition.windage_area <= 2 * L_H ** 2
    about: condition.windage_area
    message: "{condition.windage_area} on a hull {L_H} long, whose own side shows over {A_LV_at_least}"
  windage_centre_out_of_place:
    kind: doubt
    title: Height of the windage centre
    for_each: condition
    require: h_C_at_least <= condition.windage_centre_height <= 1.5 * L_H
    about: condition.windage_centre_height
    message: "The centre of {A_LV} cannot be {condition.windage_centre_height} above water on a hull {L_H} long"
  windage_lever_out_of_place:
    kind: doubt
    title: Windage lever
    for_each: condition
    require: h_C_at_least + (0.25 * T_M if known(T_M) else 0) <= condition.windage_lever <= 1.5 * L_H
    about: condition.windage_lever
    message: "{A_LV} cannot have a lever of {condition.windage_lever} on a hull {L_H} long"
  windage_centre_at_odds_with_lever:
    kind: doubt
    title: Height of the windage centre against its lever
    for_each: condition
    when: not has_hull
    require: abs(condition.windage_centre_height + T_M / 2 - condition.windage_lever) <= 0.05 * condition.windage_lever
    about: [condition.windage_centre_height, condition.windage_lever]
    suppose: {h_C: "max(h_C, h_W - T_M / 2)", h_W: "max(h_W, h_C + T_M / 2)"}
    message: >-
      A centre {h_C} above water and a draught of {T_M} do not give a lever of {h_W}; with the higher of
      the two, {newly_failing} would fail
