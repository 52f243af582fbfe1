# The results of a multihull's own stability calculation, against its size, mass and curve.
report: never

values:
  phi_hull_lifts:
    title: Heel at which a catamaran's windward hull leaves the water
    formula: atan(m_MO / hull_lifting_mass)
    unit: deg
    evidence: mathematics
  hull_lifting_mass:
    title: Mass at which that heel would be 45°
    formula: 254 * L_WL['minimum_operating'] * B_WL['minimum_operating'] * hull.beam_between_centres
    unit: kg
    clause: Annex G
    evidence: single-source
  VCG_canoe:
    title: Height of the centre of gravity above the canoe bodies' bottom
    formula: >-
      KG['minimum_operating'] - (z_WL['minimum_operating'] - T_M['minimum_operating'] if has_hull else
      0)
    unit: m
    evidence: mathematics
  LM_estimate:
    title: >-
      A catamaran's limiting transverse moment, estimated; without the height of G, the most that it can
      be
    when: hull.type == 'catamaran'
    formula: >-
      9.4 * m_MO * (0.5 * hull.beam_between_centres * cos(phi_hull_lifts) - VCG_canoe *
      sin(phi_hull_lifts) if known(phi_hull_lifts) and known(VCG_canoe) else 0.5 *
      hull.beam_between_centres)
    unit: N·m
    clause: Annex G
    evidence: single-source
    report: always
  LM_of_curve:
    title: Greatest righting moment on the minimum operating curve
    formula: m_MO * g * GZ_max['minimum_operating']
    unit: N·m
    evidence: mathematics
  LM_other:
    title: The lesser of those two that is known
    formula: >-
      min(LM_estimate if known(LM_estimate) else LM_of_curve, LM_of_curve if known(LM_of_curve) else
      LM_estimate)
    unit: N·m
    evidence: mathematics
  pitch_area_most:
    title: Longitudinal righting area with the greatest lever all the way to 20°
    formula: m_MO * g * 0.4 * L_H * 0.349 / 1000
    unit: kN·m·rad
    evidence: mathematics

checks:
  roll_moment_too_great:
    title: Limiting transverse moment
    kind: doubt
    require: multihull.limiting_moment_roll <= m_MO * g * B_H / 2
    message: "{multihull.limiting_moment_roll} is more than a boat of {m_MO}, {B_H} wide, can have"
  pitch_moment_too_great:
    title: Limiting pitching moment
    kind: doubt
    require: multihull.limiting_moment_pitch <= m_MO * g * L_H / 2
    message: "{multihull.limiting_moment_pitch} is more than a boat of {m_MO}, {L_H} long, can have"
  limiting_moment_contradicted:
    title: The limiting transverse moment against the curve and the estimate
    kind: doubt
    when: given(multihull)
    require: multihull.limiting_moment_roll <= 1.1 * LM_other
    suppose: {LM_roll: LM_other}
    message: >-
      The limiting moment is {multihull.limiting_moment_roll}, but the boat's other figures give
      {LM_other}. With that, {newly_failing} would not pass. Which is right?
  roll_windage_unlikely:
    title: Windage of hull and rig from the side
    kind: doubt
    require: 0.005 * L_H ** 3 <= multihull.bare_windage_roll <= L_H ** 3
    about: multihull.bare_windage_roll
    message: Area times lever is {multihull.bare_windage_roll} on a boat {L_H} long
  pitch_windage_unlikely:
    title: Windage of hull and rig from ahead
    kind: doubt
    require: 0.003 * L_H ** 3 <= multihull.bare_windage_pitch <= L_H ** 3
    about: multihull.bare_windage_pitch
    message: Area times lever is {multihull.bare_windage_pitch} on a boat {L_H} long
  rig_windage_too_small:
    title: Windage of hull and rig against that of the sails
    kind: doubt
    when: given(multihull)
    require: >-
      min(multihull.bare_windage_roll, multihull.bare_windage_pitch) + multihull.wing_mast_windage
      >= 0.02 * sail_windage
    about: [multihull.bare_windage_pitch, multihull.bare_windage_roll]
    message: >-
      Area times lever is only {min(multihull.bare_windage_roll, multihull.bare_windage_pitch)} for a hull
      and rig whose sails have {sail_windage}
  wing_mast_unlikely:
    title: Windage of the wing masts
    kind: doubt
    require: >-
      multihull.wing_mast_windage == 0 or 0.01 * sail_windage <= multihull.wing_mast_windage <=
      sail_windage
    message: >-
      Area times lever is {multihull.wing_mast_windage} for the wing masts and {sail_windage} for the
      sails
  pitch_area_too_great:
    title: Longitudinal righting area
    kind: doubt
    require: multihull.longitudinal_righting_area <= pitch_area_most
    message: "{multihull.longitudinal_righting_area} is more than a boat of {m_MO}, {L_H} long, can have"
  trimmed_moment_too_great:
    title: Transverse moments at 1° when trimmed
    kind: doubt
    require: >-
      greatest_given(multihull.trimmed_moment_bow, multihull.trimmed_moment_stern, 0) <= rho * g * I_box
      * sin(1)
    about: [multihull.trimmed_moment_bow, multihull.trimmed_moment_stern]
    message: >-
      {greatest_given(multihull.trimmed_moment_bow, multihull.trimmed_moment_stern, 0)} is more than a
      box of {L_H} by {B_H} has at 1°
  float_too_large:
    title: Volume of a float
    kind: doubt
    require: hull.float_volume <= L_H ** 3 / 80
    message: One float holds {hull.float_volume} on a boat {L_H} long

warnings:
  limiting_moment_disagrees:
    when: multihull.limiting_moment_roll > 1.1 * LM_other
    message: The limiting transverse moment is declared as {multihull.limiting_moment_roll}, but the boat's other figures give {LM_other}.
