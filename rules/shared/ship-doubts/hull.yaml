report: never

values:
  D_by_freeboard:
    title: Depth that the freeboard amidships and the deepest draught give
    formula: F_M + max(z_WL[c] for c in each(condition)) - vessel_bottom_height
    unit: m
    evidence: mathematics
  v_steerage: {title: Less than any vessel of this length makes under power, formula: 0.25 * sqrt(L_H), unit: kn, evidence: mathematics}

checks:
  beam_at_odds_with_length:
    kind: doubt
    title: Beam against length
    require: L_H / 80 <= hull.beam <= 2 * L_H
    about: [hull.beam, hull.length]
    message: "A beam of {hull.beam} on a hull {L_H} long"
  depth_at_odds_with_size:
    kind: doubt
    title: Depth of the hull
    require: >-
      (min(B_H, L_H / 3) / 25 if known(B_H) else L_H / 80) <= hull.depth <= min(2 * vessel_breadth_at_most, 0.6 * L_H)
    about: hull.depth
    message: "A depth of {hull.depth} on a hull {L_H} long and at most {vessel_breadth_at_most} wide"
  depth_at_odds_with_freeboard:
    kind: doubt
    title: Depth against freeboard and draught
    when: given(hull.depth) and (has_hull or given(hull.freeboard_midships))
    require: abs(hull.depth - D_by_freeboard) <= 0.02 * hull.depth
    about: [hull.depth, hull.freeboard_midships]
    suppose: {D_H: D_by_freeboard}
    message: "The depth is {hull.depth}, but freeboard and draught add up to {D_by_freeboard}; with that, {newly_failing} would fail"
  waterline_length_at_odds_with_hull:
    kind: doubt
    title: Waterline length
    for_each: condition
    require: 0.4 * L_H <= condition.length_waterline <= 1.1 * L_H
    about: [condition.length_waterline, hull.length]
    message: "A waterline of {condition.length_waterline} on a hull {L_H} long"
  waterline_beam_at_odds_with_hull:
    kind: doubt
    title: Waterline beam
    for_each: condition
    require: (0.35 if claimed(hull.type == 'monohull') else 0.02) * B_H <= condition.beam_waterline <= 1.1 * B_H
    about: [condition.beam_waterline, hull.beam]
    message: "A waterline beam of {condition.beam_waterline} on a hull {B_H} wide"
  draught_over_depth:
    kind: doubt
    title: Draught against depth
    for_each: condition
    # A sailing yacht's draught is often given to the foot of its keel.
    require: condition.draught <= first_given(hull.depth, vessel_depth_at_most) + (0.2 * L_H if vessel_may_have_a_ballast_keel else 0)
    about: [condition.draught, hull.depth]
    message: "A draught of {condition.draught} on a hull at most {first_given(hull.depth, vessel_depth_at_most)} deep"
  speed_too_low:
    kind: doubt
    title: Speed
    when: propulsion.speed > 0 or propulsion.power_each > 0
    require: propulsion.speed >= v_steerage
    message: "At {propulsion.speed}, a vessel {L_H} long hardly has steerage way"
