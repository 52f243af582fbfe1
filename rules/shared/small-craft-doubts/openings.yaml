report: never

values:
  is_gunwale:
    title: The opening is the hull's own edge
    for_each: opening
    formula: >-
      claimed(opening.location == 'outboard_mounting') or claimed(hull.decking == 'open') and
      (claimed(opening.distance_from_side == 0) and not is_named_aloft or not claimed(any(h_D[o] < h_D for o in
      each(opening))))
    evidence: mathematics
  is_named_aloft:
    title: The opening's name puts it on top of a house
    for_each: opening
    formula: has_word(opening.name, 'roof rooftop chimney flue funnel skylight')
    evidence: mathematics
  h_low_boat_most:
    title: Height of any opening on a boat of this length that has no tall house
    formula: 0.4 * L_H + 0.3
    unit: m
    evidence: mathematics
  h_house_most:
    title: Height of a house that shows all the windage over half the length, up to twice the beam
    formula: min(2 * max(0, (A_LV[c] for c in each(condition) if known(A_LV[c]))) / L_H, 2 * B_H)
    unit: m
    evidence: mathematics
  h_D_most:
    title: Height that this opening cannot exceed
    for_each: opening
    formula: >-
      min(1.6 * F_ceiling + 0.1, 1.2 * F_most) if is_gunwale else least_given(hull.air_draught,
      h_house_most if claimed(h_D > h_low_boat_most and h_house_most > h_low_boat_most) else h_low_boat_most)
    unit: m
    evidence: mathematics
  h_lowest_listed:
    title: Height of the lowest opening
    formula: min(min(h_D[o], h_D_most[o]) for o in each(opening) if known(h_D[o]))
    unit: m
    evidence: mathematics
  h_lowest:
    title: Height of the lowest opening, or the most that it can be
    formula: h_lowest_listed if known(h_lowest_listed) else 1.5 * F_ceiling
    unit: m
    evidence: mathematics
  y_opening:
    title: Distance of the opening from the centreline
    for_each: opening
    when: given(opening.y) or given(opening.distance_from_side) and not claimed(is_at_bow)
    formula: abs(opening.y) if given(opening.y) else B_H / 2 - opening.distance_from_side
    unit: m
    evidence: mathematics
  may_be_immersed:
    title: The openings up to this one are small enough to be under water
    for_each: opening
    formula: claimed(A_openings <= A_immersed_most)
    evidence: mathematics
  A_immersed_most:
    title: Combined area of the openings that may be under water at the downflooding angle
    formula: 1.2 * L_H * B_H * F_M / 10000
    unit: m²
    clause: Downflooding height
    evidence: single-source
  phi_wall_sided:
    title: Heel at which the first opening goes under, if the sides are upright
    for_each: condition
    when: is_surely_monohull and not has_hull
    formula: >-
      min(atan((h_D[o] + max(0, m_LDC - m) / sinkage_mass) / y_opening[o]) for o in each(opening) if
      claimed(y_opening[o] > 0) and known(h_D[o]) and not may_be_immersed[o])
    unit: deg
    evidence: mathematics
  floods_as_declared:
    # A shallow hull rises as it heels, and so floods later than upright sides would.
    title: The downflooding angle is one that the openings allow
    for_each: condition
    formula: phi_D <= 1.25 * phi_wall_sided + 3
    evidence: mathematics

checks:
  opening_too_high:
    title: Height of the opening
    kind: doubt
    for_each: opening
    require: h_D <= h_D_most
    about: [opening.height, opening.z]
    message: The opening is {h_D} above water on a boat {L_H} long
  high_opening_may_be_low:
    title: Height of an opening in a tall house
    kind: doubt
    for_each: opening
    when: opening.height > h_low_boat_most and opening.height <= h_D_most
    require: is_named_aloft
    about: opening.height
    suppose: {h_D: h_D / 10}
    message: >-
      {opening.height} above water is the top of a house on a boat {L_H} long. At a tenth of that,
      {newly_failing} would not pass. Is it that high?
  opening_area_unlikely:
    # The least is a hole of 10 mm, or a cut-out that an engine fits.
    title: Area of the opening
    kind: doubt
    for_each: opening
    require: >-
      (0.01 if claimed(opening.location == 'outboard_mounting') else 0.00007) <= opening.area <= 1.2 *
      L_H * B_H
    about: opening.area
    message: The opening measures {opening.area} on a boat of {L_H} by {B_H}
  opening_beyond_the_ends:
    title: Position of the opening along the hull
    kind: doubt
    for_each: opening
    require: abs(opening.x - (mesh.aft if has_hull else 0) - L_H / 2) <= 0.65 * L_H
    about: opening.x
    message: The opening is at x = {opening.x} on a boat {L_H} long
  opening_beyond_the_sides:
    title: Position of the opening across the hull
    kind: doubt
    for_each: opening
    require: abs(opening.y) <= 0.55 * B_H
    message: The opening is at y = {opening.y} on a boat {B_H} wide
  opening_distances_disagree:
    title: Distances that place the opening
    kind: doubt
    for_each: opening
    when: uses_annex_a or given(opening.distance_from_bow)
    require: >-
      abs(opening.distance_from_end - min(opening.distance_from_bow, L_H - opening.distance_from_bow))
      <= 0.1 * L_H and abs(opening.x + opening.distance_from_bow - L_H) <= 0.1 * L_H and
      opening.distance_from_end <= min(opening.x, L_H - opening.x) + 0.1 * L_H and
      opening.distance_from_side + abs(opening.y) <= 0.6 * B_H
    about: [opening.distance_from_end, opening.distance_from_bow, opening.distance_from_side]
    message: >-
      The distances and the position given for the opening do not meet at one point of a hull of {L_H}
      by {B_H}
  opening_recess_unlikely:
    title: Volume of the recess that the opening leads into
    kind: doubt
    for_each: opening
    when: opening.recess == 'not_quick_draining'
    require: 0.005 <= opening.recess_volume <= L_H * B_H * F_most
    message: The recess holds {opening.recess_volume} on a boat of {L_H} by {B_H}
  downflooding_angle_contradicted:
    title: Downflooding angle against the openings
    kind: doubt
    for_each: condition
    require: floods_as_declared
    about: [condition.downflooding_angle, condition.downflooding_angle_openings]
    suppose: {phi_D: phi_wall_sided}
    message: >-
      The downflooding angle is {phi_D}, but by its height and place an opening goes under at about
      {phi_wall_sided}. At that angle, {newly_failing} would not pass. Which is right?

warnings:
  opening_floods_sooner:
    for_each: condition
    when: not floods_as_declared
    message: >-
      In {condition.name} the downflooding angle is {phi_D}, but by its height and place an opening
      goes under at about {phi_wall_sided}.
