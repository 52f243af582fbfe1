# What the parts share of the recess size rule. Each part says when it applies.
report: when_used

subjects:
  recess: {from: recesses}

tables:
  drain_ratio:
    title: Drain area a side over recess volume that exempts a recess
    clause: Recess size
    by: [position]
    unit: 1/m
    evidence: unconfirmed
    rows:
      - {position: lowest_quarter, value: 0.09}
      - {position: lowest_half, value: 0.16}
      - {position: full_depth, value: 0.30}
  gm_loss_factor:
    title: Permitted loss of GM, over mean freeboard / hull length
    clause: Recess size
    by: [category]
    unit: "%"
    evidence: single-source
    rows:
      - {category: A, value: 250}
      - {category: B, value: 550}
      - {category: C, value: 1200}

values:
  vanishes_past_90:
    title: The angle of vanishing stability is over 90°
    clause: Recess size
    note: A declaration counts unless the loaded arrival curve contradicts it.
    formula: >-
      claimed(phi_V['loaded_arrival'] > 90) or (claimed(declarations.vanishing_angle_over_90)
      and not claimed(phi_V['loaded_arrival'] <= 90))
    evidence: single-source
  may_vanish_past_90:
    title: The loaded arrival curve stops too soon to tell, and nothing is declared
    formula: >-
      known(GZ['loaded_arrival']) and not known(phi_V['loaded_arrival'] > 90)
      and not given(declarations.vanishing_angle_over_90)
    evidence: mathematics
    report: never
  is_exempt_recess:
    title: The recess is exempt from the size limit
    clause: Recess size
    for_each: recess
    formula: >-
      vanishes_past_90
      or claimed(recess.shallow_edge_depth < 0.03 * recess.breadth)
      or claimed(recess.drains_at_sole) and (
      claimed(recess.bulwark_height < 0.125 * recess.breadth and recess.bulwark_open_share >= 5)
      or claimed(recess.drain_area / recess.volume > drain_ratio(recess.drain_position)))
    evidence: single-source
  F_R:
    title: Mean freeboard to the recess's edge
    clause: Recess size
    for_each: recess
    formula: (recess.freeboard_aft + 2 * recess.freeboard_side + recess.freeboard_forward) / 4
    unit: m
    evidence: single-source
  gm_loss_allowed:
    title: Permitted loss of GM
    clause: Recess size
    for_each: recess
    formula: gm_loss_factor(category) * F_R / L_H
    unit: "%"
    evidence: single-source
  gm_loss_by_dimensions:
    title: Loss of GM, from the recess's length and breadth
    clause: Recess size
    for_each: recess
    formula: 270 * (recess.length * recess.breadth ** 3 / (L_H * B_H ** 3)) ** 0.7
    unit: "%"
    evidence: single-source
  gm_loss_by_waterplane:
    title: Loss of GM, from the second moments of recess and waterplane
    clause: Recess size
    for_each: recess
    formula: 245 * recess.surface_inertia / I_WP['loaded_arrival']
    unit: "%"
    evidence: single-source
  gm_loss_by_gm:
    title: Loss of GM, from the recess's second moment and GM
    clause: Recess size
    for_each: recess
    when: GM['loaded_arrival'] > 0
    formula: 102500 * recess.surface_inertia / (m_LA * GM['loaded_arrival'])
    unit: "%"
    evidence: single-source
  recess_fill:
    title: How full the direct method takes the recess to be
    clause: Recess size
    for_each: recess
    note: Taken at the least of the three freeboards, which gives the most water.
    formula: 60 - 240 * min(recess.freeboard_aft, recess.freeboard_side, recess.freeboard_forward) / L_H
    unit: "%"
    evidence: single-source
  M_residual:
    title: Righting moment left with the recess swamped; nil if it was not filled enough
    clause: Recess size
    for_each: recess
    formula: >-
      recess.swamped_righting_moment - recess.swamped_heeling_moment
      if recess.swamped_fill >= recess_fill else 0
    unit: N·m
    evidence: single-source
