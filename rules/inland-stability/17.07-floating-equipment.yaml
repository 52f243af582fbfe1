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
    formula: lever_at(wall_sided(z_WL - T_trim - bottom_edge_height, B_H / 2), phi_all)
    unit: m
    evidence: mathematics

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
    require: F_residual >= 0.30
    evidence: corroborated
  equipment_clearance:
    title: Residual clearance to the opening
    clause: "17.07"
    for_each: equipment_opening
    require: h_residual >= (0.40 if floods else 0.30)
    evidence: single-source
