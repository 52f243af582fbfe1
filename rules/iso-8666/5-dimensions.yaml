checks:
  length_within_maximum:
    title: Hull length is within the maximum length
    clause: "5.2"
    require: L_H <= hull.length_overall
    only_if_given: true
    evidence: single-source
  waterline_within_length:
    title: Waterline length is within the hull length
    clause: "5.2"
    require: hull.length_waterline <= L_H
    only_if_given: true
    evidence: mathematics
  condition_waterline_length:
    title: The condition's waterline length is within the hull length
    clause: "5.2"
    for_each: condition
    require: condition.length_waterline <= L_H
    only_if_given: true
    evidence: mathematics
  condition_waterline_beam:
    title: The condition's waterline beam is within the hull beam
    clause: "5.3"
    for_each: condition
    require: condition.beam_waterline <= B_H
    only_if_given: true
    evidence: mathematics
  waterline_beam_within_beam:
    title: Waterline beam is within the hull beam
    clause: "5.3"
    require: hull.beam_waterline <= B_H
    only_if_given: true
    evidence: mathematics
  waterline_beam_within_greatest:
    title: Waterline beam is within its greatest value
    clause: "5.3"
    require: hull.beam_waterline <= hull.beam_waterline_max
    only_if_given: true
    evidence: mathematics
  greatest_waterline_beam:
    title: The greatest waterline beam is within the hull beam
    clause: "5.3"
    require: hull.beam_waterline_max <= B_H
    only_if_given: true
    evidence: mathematics
  beam_within_maximum:
    title: Hull beam is within the maximum beam
    clause: "5.3"
    require: B_H <= hull.beam_overall
    only_if_given: true
    evidence: mathematics
  transom_within_beam:
    title: Transom beam is within the hull beam
    clause: "5.3"
    require: hull.beam_transom <= B_H
    only_if_given: true
    evidence: mathematics
  centres_within_beam:
    title: The hulls' centres of buoyancy are within the beam
    clause: "5.3"
    require: hull.beam_between_centres < first_given(hull.beam_overall, B_H)
    only_if_given: true
    evidence: mathematics
  draught_positive:
    title: The canoe body has draught
    clause: "5.4"
    require: hull.draught > 0
    only_if_given: true
    evidence: mathematics
  canoe_draught_within_least:
    title: Canoe-body draught is within the least draught
    clause: "5.4"
    require: hull.draught <= first_given(hull.draught_min, hull.draught_max)
    only_if_given: true
    evidence: mathematics
  least_draught_within_greatest:
    title: The least draught is within the greatest
    clause: "5.4"
    require: hull.draught_min <= hull.draught_max
    only_if_given: true
    evidence: mathematics
  depth_within_greatest:
    title: Depth at mid-length is within the greatest depth
    clause: "5.4"
    require: hull.depth <= hull.depth_max
    only_if_given: true
    evidence: mathematics
  freeboards_positive:
    title: Every freeboard is positive
    clause: "5.4"
    require: hull.freeboard_aft > 0 and hull.freeboard_midships > 0 and hull.freeboard_forward > 0
    only_if_given: true
    evidence: mathematics
  air_draught_over_freeboards:
    title: Air draught is at least every freeboard
    clause: "5.4"
    require: >-
      hull.air_draught >= hull.freeboard_aft and hull.air_draught >= hull.freeboard_midships
      and hull.air_draught >= hull.freeboard_forward
    only_if_given: true
    evidence: mathematics
  deadrise_in_range:
    title: Deadrise is under 90°
    clause: "5.5"
    require: hull.deadrise < 90
    only_if_given: true
    evidence: mathematics
  volume_matches_mass:
    title: Displaced volume agrees with the loaded mass, within 1 % for rounding
    clause: "3.7"
    require: abs(hull.displacement_volume - V_D) <= 0.01 * V_D
    only_if_given: true
    evidence: single-source
  volume_within_box:
    title: A monohull displaces less than its waterline's box
    clause: "3.7"
    when: hull.type == 'monohull'
    require: V_D < hull.length_waterline * hull.beam_waterline_max * hull.draught_max
    only_if_given: true
    evidence: mathematics
  sailing_as_described:
    title: The sail area agrees with the description as sailing or not
    clause: "5.5"
    require: declarations.sailing_boat == is_sailing
    only_if_given: true
    evidence: corroborated

warnings:
  depth_disagrees:
    when: hull.fixed_keel and abs(hull.freeboard_midships + hull.draught_max - hull.depth_max) > 0.02 * hull.depth_max
    message: >-
      The greatest depth is {hull.depth_max}, but freeboard and draught add up to
      {hull.freeboard_midships + hull.draught_max}.
