# Bounds here are those of geometry and physics, wide enough for any real boat of up to 24 m. Each
# is tightest on the side where a slip would help the boat.
library: small-craft-doubts
title: Doubts on the inputs of ISO 12217
include: [small-craft-common, small-craft-buoyancy, small-craft-mass-doubts, keelboat-weight-doubts]
report: never

values:
  F_most:
    title: Freeboard amidships that no hull of this size exceeds
    formula: min(0.2 * L_H + 0.4, B_H + 0.4)
    unit: m
    evidence: mathematics
  F_ceiling:
    title: Freeboard amidships, or the most that it can be
    formula: min(F_M, F_most) if known(F_M) else F_most
    unit: m
    evidence: mathematics
  sinkage_mass:
    title: Least mass that sinks the boat by a metre
    formula: rho * L_H * B_H * (0.5 if is_surely_monohull else 0.1)
    unit: kg/m
    evidence: mathematics
  I_box:
    title: Second moment of a waterplane that fills length and beam
    formula: L_H * B_H ** 3 / 12
    unit: m⁴
    evidence: mathematics
  least_crew_moment:
    # A crowd cannot all stand at the edge, and a decked boat's crew area may be narrow.
    title: Least moment of the crew on one side
    formula: >-
      m_test_person * crew_limit * (0.3 * (crew_area.breadth / 2 - 0.2) if given(crew_area.breadth) else
      (0.15 if claimed(hull.decking == 'open') else 0.07) * B_H)
    unit: kg·m
    evidence: mathematics
  speaks_of_rig:
    title: Something other than `sails` shows that the boat has a rig
    formula: >-
      given(sail_plans, multihull, tests.knockdown, tests.wind_stiffness, published.sail_area) or
      claimed(declarations.sailing_boat) or claimed(declarations.reefing_signs) or
      claimed(any(given(c.sail_centre_height) for c in each(condition))) or claimed(any(has_word(w.name,
      'sails mainsail genoa spinnaker') for w in each(weight)))
    evidence: mathematics

checks:
  freeboard_unlikely:
    title: Freeboard amidships
    kind: doubt
    require: 0.01 * L_H <= hull.freeboard_midships <= F_most
    about: hull.freeboard_midships
    message: A hull of {L_H} by {B_H} has {hull.freeboard_midships} of freeboard
  depth_unlikely:
    title: Depth of the hull
    kind: doubt
    require: 0.02 * L_H <= hull.depth <= 1.5 * F_most
    about: hull.depth
    message: A hull of {L_H} by {B_H} is {hull.depth} deep
  loaded_waterline_beam_unlikely:
    title: Waterline beam at maximum load
    kind: doubt
    require: (0.1 if is_surely_monohull else 0.04) * B_H <= hull.beam_waterline <= 1.02 * B_H
    about: hull.beam_waterline
    message: The waterline is {hull.beam_waterline} wide on a beam of {B_H}
  hull_spacing_unlikely:
    title: Distance between the hulls
    kind: doubt
    when: is_multihull_declared
    require: 0.4 * B_H <= hull.beam_between_centres <= first_given(hull.beam_overall, B_H)
    about: hull.beam_between_centres
    message: The hulls are {hull.beam_between_centres} apart on a beam of {B_H}
  rig_without_sails:
    title: The sails of a boat that seems to have a rig
    kind: doubt
    require: given(sails) or not speaks_of_rig
    about: sails
    message: >-
      No `sails` are given, so the boat is assessed as a motor boat, but other inputs speak of a rig.
      Give its sails.
