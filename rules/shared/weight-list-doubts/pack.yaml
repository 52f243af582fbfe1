# Doubts on the weight list and the tanks, against the room that the hull has. No standard owns any
# of this. The ids are long because they join every pack that includes loading-conditions.
library: weight-list-doubts
title: Doubts on weights and tanks
include: [principal-particulars]
report: never

subjects:
  weight_or_tank: {from: [weights, tanks]}

values:
  vessel_breadth_at_most:
    title: The beam, or the most that it can be
    formula: B_H if known(B_H) else first_given(hull.beam_overall, L_H / 2 if claimed(hull.type == 'monohull') else L_H)
    unit: m
    evidence: mathematics
  vessel_depth_at_most:
    title: The height of the hull, or the most that it can be
    formula: mesh.top - mesh.bottom if has_hull else first_given(hull.depth, vessel_breadth_at_most)
    unit: m
    evidence: mathematics
  vessel_depth_at_least:
    title: The height of the hull without keel or deckhouse, or the least that it can be
    formula: >-
      min(vessel_depth_at_most, vessel_breadth_at_most / 2) if has_hull or given(hull.depth)
      else B_H / 8 if known(B_H) else L_H / 40
    unit: m
    evidence: mathematics
  vessel_box_volume:
    title: Volume of the box that holds the hull
    formula: L_H * vessel_breadth_at_most * vessel_depth_at_most
    unit: m³
    evidence: mathematics
  vessel_mass_at_least:
    title: Less than any hull of this length weighs
    formula: min(max(0.3 * L_H ** 2, 0.03 * L_H ** 3), 30 * L_H * vessel_breadth_at_most)
    unit: kg
    evidence: mathematics
  vessel_bottom_height: {title: Height of the hull's bottom, formula: mesh.bottom if has_hull else 0, unit: m, evidence: mathematics}
  vessel_bottom_is_placed:
    title: A shape or tables say where the bottom is
    formula: has_hull or given(hydrostatics, cross_curves)
    evidence: mathematics
  vessel_may_have_a_ballast_keel:
    title: Weight may hang below the baseline, or below the shape
    formula: given(sails, sail_plans)
    evidence: mathematics
  vessel_working_reach:
    title: How far beyond the hull a crane may hold a load
    formula: L_H if claimed(any(given(c.working_moment) for c in each(condition))) else 0
    unit: m
    evidence: mathematics

checks:
  item_beyond_the_ends:
    kind: doubt
    title: Position of the item, fore and aft
    for_each: weight_or_tank
    # With no shape, a booklet's positions may be from amidships.
    require: >-
      (mesh.aft - 0.25 * L_H if has_hull else -0.55 * L_H) - vessel_working_reach <= weight_or_tank.x
      <= (mesh.forward if has_hull else L_H) + 0.25 * L_H + vessel_working_reach
    about: weight_or_tank.x
    message: "x is {weight_or_tank.x}, well beyond the ends of a hull {L_H} long"
  item_beyond_the_sides:
    kind: doubt
    title: Position of the item, off the centreline
    for_each: weight_or_tank
    # A crew on a trapeze is 2 m out; a light item may hang from a boom or be a gangway.
    require: >-
      abs(weight_or_tank.y) <= vessel_breadth_at_most / 2 + 2 + vessel_working_reach
      + (0.4 * L_H if claimed(weight_or_tank.mass <= 0.03 * weight_list_total) else 0)
    about: weight_or_tank.y
    message: "y is {weight_or_tank.y}, well outside a hull at most {vessel_breadth_at_most} wide"
  item_above_or_below_the_vessel:
    kind: doubt
    title: Height of the item
    for_each: weight_or_tank
    require: >-
      vessel_bottom_height - (0.35 if vessel_may_have_a_ballast_keel else 0.1) * L_H <= weight_or_tank.z
      <= vessel_bottom_height + 2.5 * L_H
    about: weight_or_tank.z
    message: "z is {weight_or_tank.z}, where a vessel {L_H} long has nothing to hold it"
