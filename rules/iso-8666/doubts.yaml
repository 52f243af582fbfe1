# Figures that the relations bound from one side only, so that a slip the other way would meet them.

values:
  fastest_under_power:
    title: Speed that no boat of this power, mass and length makes
    formula: max(1.2 * 230 * 0.78 * sqrt(installed_power / max(m_LC, 1)), 2 * 2.43 * sqrt(L_H))
    unit: kn
    evidence: mathematics
    report: never

checks:
  overall_length_too_great:
    title: Maximum length
    kind: doubt
    require: hull.length_overall <= 1.6 * L_H + 1
    message: A hull {L_H} long measures {hull.length_overall} overall
  overall_beam_too_great:
    title: Maximum beam
    kind: doubt
    require: hull.beam_overall <= 2 * B_H + 1
    message: A hull {B_H} wide measures {hull.beam_overall} overall
  waterline_too_short:
    title: Waterline length
    kind: doubt
    require: hull.length_waterline >= 0.4 * L_H
    message: The waterline is {hull.length_waterline} long on a hull of {L_H}
  waterline_too_narrow:
    title: Greatest waterline beam
    kind: doubt
    require: hull.beam_waterline_max >= 0.04 * B_H
    message: The waterline is {hull.beam_waterline_max} wide on a beam of {B_H}
  transom_too_narrow:
    title: Transom beam
    kind: doubt
    require: hull.beam_transom == 0 or hull.beam_transom >= 0.015 * B_H
    about: hull.beam_transom
    message: The transom is {hull.beam_transom} wide on a beam of {B_H}; give 0 for a pointed stern
  draught_too_deep:
    title: Draughts and greatest depth
    kind: doubt
    require: >-
      greatest_given(hull.draught, hull.draught_min, hull.draught_max, hull.depth_max, 0) <= 0.5 * L_H +
      0.5
    about: [hull.draught_max, hull.depth_max, hull.draught_min, hull.draught]
    message: >-
      A hull {L_H} long goes {greatest_given(hull.draught, hull.draught_min, hull.draught_max,
      hull.depth_max, 0)} deep
  canoe_body_too_shallow:
    title: Draught of the canoe body
    kind: doubt
    when: given(hull.draught)
    require: hull.draught >= 0.8 * V_D / (L_H * B_H)
    message: A boat of {m_LDC}, {L_H} by {B_H}, draws only {hull.draught}
  end_freeboard_too_high:
    title: Freeboards at the ends
    kind: doubt
    require: greatest_given(hull.freeboard_aft, hull.freeboard_forward, 0) <= 0.3 * L_H + 0.5
    about: [hull.freeboard_aft, hull.freeboard_forward]
    message: >-
      A hull {L_H} long has {greatest_given(hull.freeboard_aft, hull.freeboard_forward, 0)} of freeboard
      at one end
  air_draught_too_high:
    title: Air draught
    kind: doubt
    require: hull.air_draught <= 2.5 * L_H
    message: A boat {L_H} long stands {hull.air_draught} above water
  shipping_mass_too_small:
    title: Net shipping mass
    kind: doubt
    require: masses.net_shipping >= 0.3 * m_LC
    message: A light craft of {m_LC} is shipped at {masses.net_shipping} net
  shipping_mass_too_great:
    title: Gross shipping mass
    kind: doubt
    require: masses.gross_shipping <= 3 * m_LC + 100
    message: A light craft of {m_LC} is shipped at {masses.gross_shipping} gross
  plate_load_too_small:
    title: Load on the builder's plate
    kind: doubt
    require: masses.plate_load >= 0.5 * 75 * crew_limit
    message: The plate shows {masses.plate_load} for {crew_limit}
  test_speed_too_high:
    title: Measured speed
    kind: doubt
    note: >-
      The bound is a fifth over Crouch's speed for a racing catamaran with nothing aboard, or else twice
      the speed of a wave as long as the hull.
    when: not given(sails)
    require: tests.speed <= fastest_under_power
    about: [tests.speed, propulsion.power_each]
    message: Engines of {installed_power} do not drive a light craft of {m_LC} at {tests.speed}
