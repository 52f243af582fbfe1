# What all three parts of ISO 12217 ask alike.
library: small-craft-common
title: ISO 12217 requirements common to its parts
include: [small-craft-flooding]
report: when_used

subjects:
  judged_condition:
    of: condition
    names: [loaded_arrival, minimum_operating, light_with_one_person, offset_load_lc1, offset_load_lc2]

values:
  m_person: {title: Mass of one person, clause: "3", formula: 75, unit: kg, evidence: reproduced}
  m_test_person:
    title: Mass of one person in the offset-load test
    clause: Offset load
    formula: 85
    unit: kg
    evidence: corroborated
  is_enclosed_and_draining:
    title: The boat is fully enclosed, and its recesses are quick-draining to ISO 11812
    clause: "1"
    formula: >-
      hull.decking == 'fully_enclosed' and all(r.quick_draining for r in each(recess))
      and not claimed(any(o.recess == 'not_quick_draining' for o in each(opening)))
    evidence: corroborated
  is_outboard_mounting:
    title: The opening is where an outboard engine is mounted
    for_each: opening
    formula: >-
      claimed(opening.location == 'outboard_mounting')
      and not claimed(propulsion.type != 'outboard') and not claimed(is_at_bow)
    evidence: mathematics
    report: never
  is_aft:
    title: The opening is in the aft quarter of the hull
    clause: Downflooding height
    for_each: opening
    note: Every figure that places the opening must agree.
    formula: >-
      not (claimed(is_at_bow) or claimed(opening.x > 0.25 * L_H) or claimed(opening.distance_from_end > 0.25 * L_H))
      and (opening.distance_from_bow >= 0.75 * L_H or given(opening.x) and not given(opening.distance_from_bow)
      or is_outboard_mounting and not given(opening.distance_from_bow))
    evidence: unconfirmed
  is_small_and_aft:
    title: The opening is one of the small openings aft, which may be lower
    clause: Downflooding height
    for_each: opening
    formula: is_small_opening and claimed(is_aft)
    evidence: mathematics
    report: never
  k_unplaced:
    title: Reduction that a small opening may have, until it is said where it is
    for_each: opening
    formula: bounded(0.75 if is_aft else 1, 0.75, 1) if is_small_opening and not known(is_aft) else 1
    evidence: mathematics
    report: never

worst_of:
  other_side:
    title: heeled to the other side
    # A hull is not floated in further conditions just to ask: its curve is the lesser side's already.
    when: >-
      any(claimed(gap_between_sides(GZ[c]) > 0.0001) for c in each(judged_condition)
      if not has_hull or given(c.gz, c.righting_moment) or c.name in ('loaded_arrival', 'minimum_operating'))
    suppose: {to_other_side: true}

checks:
  safety_signs:
    title: The safety signs required are displayed
    clause: Safety signs
    kind: declaration
    require: declarations.safety_signs
    only_if_given: true
    evidence: corroborated
  stability_information:
    title: The manual gives the stability information required
    clause: Safety signs
    kind: declaration
    require: declarations.stability_information
    only_if_given: true
    evidence: single-source

warnings:
  no_engine_air:
    when: >-
      propulsion.type in ('inboard', 'sterndrive', 'waterjet') and count(true for o in each(opening)) == 0
    message: >-
      No opening is listed, so no height was checked, but an inboard engine needs air. List its air
      intake and the ventilators under `openings`.
  mounting_without_outboard:
    for_each: opening
    when: opening.location == 'outboard_mounting' and not is_outboard_mounting
    message: >-
      {opening.name} is called an outboard mounting, but the boat has no outboard engine there, so
      its height is not reduced.
