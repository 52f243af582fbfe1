report: never

values:
  sail_side:
    title: Side of a square of the sails' area
    when: given(sails)
    formula: sqrt(first_given(sails.profile_area, sails.area))
    unit: m
    evidence: mathematics
  h_sail_most:
    title: Height that the sails' centre does not exceed
    formula: 2 * sail_side + 0.5 * L_H
    unit: m
    evidence: mathematics
  largest_rig:
    title: Sail area that no boat of this length carries
    formula: 2.5 * L_H ** 2
    unit: m²
    evidence: mathematics

checks:
  sail_area_too_large:
    title: Sail area
    kind: doubt
    when: given(sails)
    require: greatest_given(sails.area, sails.profile_area, 0) <= largest_rig
    about: [sails.area, sails.profile_area]
    message: A boat {L_H} long carries {greatest_given(sails.area, sails.profile_area, 0)} of sail
  sail_area_too_small:
    # Less than any steadying sail.
    title: Sail area
    kind: doubt
    when: given(sails) and (sails.area > 0 or speaks_of_rig)
    require: sails.area >= 0.008 * L_H ** 2
    message: A boat {L_H} long carries only {sails.area} of sail, and so is assessed as a motor boat
  sail_areas_disagree:
    title: The two sail areas
    kind: doubt
    require: 0.6 * sails.area <= sails.profile_area <= 2 * sails.area
    about: [sails.profile_area, sails.area]
    message: The standard sail plan has {sails.profile_area}, but the reference area is {sails.area}
  sail_lever_unlikely:
    # The lowest rigs, those of long gaff schooners, have about 0.6 of that side.
    title: Lever of the sails
    kind: doubt
    require: 0.45 * sail_side <= sails.lever <= h_sail_most
    about: [sails.lever, sails.area]
    message: The lever is {sails.lever} for {first_given(sails.profile_area, sails.area)} of sail
  sail_centre_unlikely:
    title: Height of the sails' centre
    kind: doubt
    for_each: assessed_condition
    when: given(condition.sail_centre_height, sails.centre_z)
    require: 0.4 * sail_side <= h_CE <= h_sail_most
    about: [condition.sail_centre_height, sails.centre_z]
    message: The centre of {first_given(sails.profile_area, sails.area)} of sail is {h_CE} above water
  sail_lever_contradicted:
    title: Lever of the sails against the height of their centre
    kind: doubt
    for_each: assessed_condition
    when: given(sails.lever)
    require: h_CE <= sails.lever <= h_CE + 0.25 * L_H
    about: [sails.lever, condition.sail_centre_height]
    message: >-
      The lever is {sails.lever}, from under the water, but the centre of the sails is {h_CE} above
      water. Which is right?
  reefed_area_too_large:
    title: Area of the reefed sail plan
    kind: doubt
    require: sails.reefed_area <= sails.profile_area
    message: The reefed plan has {sails.reefed_area}, more than the full plan with {sails.profile_area}
  reefed_lever_unlikely:
    title: Lever of the reefed sail plan
    kind: doubt
    when: given(sails.reefed_lever)
    require: >-
      sails.reefed_lever >= 0.45 * sqrt(sails.reefed_area) and 0.7 * sqrt(sails.reefed_area /
      sails.profile_area) <= sails.reefed_lever / h_sail['light_with_one_person'] <= 1.1
    about: sails.reefed_lever
    message: >-
      A lever of {sails.reefed_lever} does not fit {sails.reefed_area} of sail, or the lever of the full
      plan
