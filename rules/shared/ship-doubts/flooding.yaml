# The deck edge and the openings, and the angles at which they go under.
report: never

values:
  phi_deck_of_a_box:
    title: Heel at which the deck edge of a box of this section goes under
    for_each: condition
    # If the bilge comes out first, the immersed section is a triangle.
    formula: atan(2 * F_side / B_H if z_WL >= F_side else D_H ** 2 / (2 * B_H * z_WL))
    unit: deg
    evidence: mathematics
  F_at_most:
    title: Height of the deck at side, upright
    for_each: condition
    formula: F_side if known(F_side) else vessel_depth_at_most
    unit: m
    evidence: mathematics
  F_overstated:
    title: How far the curve of freeboards starts above that
    for_each: condition
    formula: max(0, lever_at(condition.freeboard, 0) - F_at_most)
    unit: m
    evidence: mathematics
  F_at_stated_deck_edge:
    title: Freeboard left at the heel at which the deck edge is stated to go under, taken upright
    for_each: condition
    formula: >-
      lever_at(F_deck, condition.deck_edge_angle) / cos(condition.deck_edge_angle)
      if claimed(condition.deck_edge_angle < min(immersion(F_deck) - 2, 60)) else 0
    unit: m
    evidence: mathematics
  y_of_opening:
    title: Distance of the opening from the centreline
    for_each: opening
    formula: abs(opening.y) if given(opening.y) else B_H / 2 - opening.distance_from_side
    unit: m
    evidence: mathematics
  phi_first_opening:
    title: Heel at which the first opening that has a position goes under, on upright sides
    for_each: condition
    formula: >-
      min(90, (atan(max(0, least_given(o.z - z_WL if known(o.z - z_WL) else o.height, o.height)) / y_of_opening[o])
      for o in each(opening) if floods[o] and claimed(y_of_opening[o] > 0) and (known(o.z - z_WL) or given(o.height))),
      (0 for o in each(opening) if floods[o] and (claimed(o.z <= z_WL) or claimed(o.height <= 0))))
    unit: deg
    evidence: mathematics
  phi_D_by_position:
    title: Downflooding angle that the openings' positions or an open deck give
    for_each: condition
    # Once the deck edge is under, the sides are no longer upright, and the angle is a rough one.
    formula: >-
      min(180 if not claimed(phi_first_opening < 90) else phi_first_opening if claimed(phi_first_opening < phi_deck)
      else 1.5 * phi_first_opening,
      phi_deck if claimed(hull.decking == 'open') and known(phi_deck) else 180)
    unit: deg
    evidence: mathematics
  h_house_at_most:
    title: Height of a house that shows all the windage over half the length, up to twice the beam
    formula: min(2 * max(0, (A_LV[c] for c in each(condition) if known(A_LV[c]))) / L_H, 2 * vessel_breadth_at_most)
    unit: m
    evidence: mathematics

checks:
  deck_edge_goes_under_sooner:
    kind: doubt
    title: Heel at which the deck edge goes under
    for_each: condition
    when: not has_hull
    require: condition.deck_edge_angle <= 1.3 * phi_deck_of_a_box + 2
    suppose: {phi_deck: "min(phi_deck, phi_deck_of_a_box)"}
    message: >-
      The deck edge is stated to go under at {condition.deck_edge_angle}, but depth, draught and beam give about
      {phi_deck_of_a_box}; with that, {newly_failing} would fail
  freeboard_past_the_deck_edge:
    kind: doubt
    title: Freeboard against the heel at which the deck edge goes under
    for_each: condition
    when: given(condition.deck_edge_angle)
    require: F_at_stated_deck_edge <= 0
    about: [condition.deck_edge_angle, condition.freeboard]
    suppose: {F_deck: "move_centre(F_deck, 0, F_at_stated_deck_edge)"}
    message: >-
      The deck edge is stated to go under at {condition.deck_edge_angle}, but the freeboard lasts to
      {immersion(F_deck)}; with the first, {newly_failing} would fail
  freeboard_higher_than_the_hull:
    kind: doubt
    title: Size of the freeboards
    for_each: condition
    require: lever_at(condition.freeboard, 0) <= 1.5 * vessel_depth_at_most
    message: "The curve of freeboards starts at {lever_at(condition.freeboard, 0)} on a hull at most {vessel_depth_at_most} deep"
  freeboard_above_the_deck:
    kind: doubt
    title: Freeboard against depth and draught
    for_each: condition
    when: not has_hull
    require: F_overstated <= 0.05
    about: condition.freeboard
    suppose: {F_deck: "move_centre(F_deck, 0, F_overstated)"}
    message: >-
      The curve of freeboards starts at {lever_at(condition.freeboard, 0)}, but the deck is {F_at_most} above water;
      with that, {newly_failing} would fail
  vessel_floods_sooner:
    kind: doubt
    title: Downflooding angle against the openings
    for_each: condition
    when: not has_hull
    require: phi_D <= phi_D_by_position + 2
    about: [condition.downflooding_angle, openings]
    suppose: {phi_D: "min(phi_D, phi_D_by_position)"}
    message: >-
      The downflooding angle is {phi_D}, but by the openings and the deck it is about {phi_D_by_position};
      with that, {newly_failing} would fail
  opening_far_above_the_deck:
    kind: doubt
    title: Height of the opening above the baseline
    for_each: opening
    require: >-
      opening.z <= vessel_bottom_height + vessel_depth_at_most + max(vessel_breadth_at_most, 0.15 * L_H, 3)
      or opening.z <= vessel_bottom_height + vessel_depth_at_most + h_house_at_most
    about: opening.z
    message: "z is {opening.z} on a hull {L_H} long and at most {vessel_depth_at_most} deep"
  opening_far_above_the_water:
    kind: doubt
    title: Height of the opening above water
    for_each: opening
    require: opening.height <= vessel_depth_at_most + max(vessel_breadth_at_most, 0.15 * L_H, 3) or opening.height <= h_house_at_most
    about: opening.height
    message: "{opening.height} on a hull {L_H} long and at most {vessel_depth_at_most} deep"
  opening_outside_the_hull:
    kind: doubt
    title: Position of the opening
    for_each: opening
    require: abs(opening.x - (mesh.aft if has_hull else 0)) <= 1.1 * L_H and abs(opening.y) <= 0.6 * vessel_breadth_at_most
    about: [opening.x, opening.y]
    message: "The opening lies outside a hull {L_H} long and at most {vessel_breadth_at_most} wide"
  weathertight_opening_denied:
    kind: doubt
    title: The opening's closure
    for_each: opening
    when: claimed(opening.weathertight)
    require: declarations.closing_appliances_comply
    about: [opening.weathertight, declarations.closing_appliances_comply]
    message: It is taken to keep water out, but the closing appliances are declared not to comply. Which is right?
