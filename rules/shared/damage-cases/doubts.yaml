# A position that leaves a gap, an overlap or a space outside the hull is an error, and needs no doubt.
checks:
  permeability_too_low:
    kind: doubt
    title: Permeability of the space
    for_each: space
    when: space.use != 'foam'
    require: space.permeability >= 50
    about: space.permeability
    message: "At {space.permeability}, most of the space would be solid; permeability is in per cent, and a space that is filled has the use foam"
  bulkhead_deck_out_of_place:
    kind: doubt
    title: Height of the bulkhead deck
    require: max(z_WL[c] for c in each(condition)) < subdivision.bulkhead_deck <= mesh.top + 0.01
    about: subdivision.bulkhead_deck
    message: "A bulkhead deck at z = {subdivision.bulkhead_deck} is not between the deepest waterline and the hull's top, at {mesh.top}"
  bulkhead_top_out_of_place:
    kind: doubt
    title: Height of the bulkhead's top
    for_each: bulkhead
    require: mesh.bottom < bulkhead.top <= mesh.top + 0.01
    about: bulkhead.top
    message: "A top at z = {bulkhead.top} is not within the hull, which reaches {mesh.top}"
  cross_flooding_too_quick:
    kind: doubt
    title: Time that cross-flooding takes
    for_each: space
    # No duct is as wide as the space, and water falls through it at some metres a second.
    require: space.cross_flooding_time >= 0.5
    about: space.cross_flooding_time
    message: "No duct fills a space in {space.cross_flooding_time}; the time is in minutes"
  opening_far_from_its_space:
    kind: doubt
    title: Openings said to lead into the space
    for_each: space
    when: given(space.openings)
    require: opening_distance_from(layout, space.name, leaks) <= mesh.beam / 2
    about: space.openings
    message: >-
      One of them lies {opening_distance_from(layout, space.name, leaks)} beyond the ends of the
      space. An opening is disregarded once its space is flooded, so is this the right space?
  gm_under_that_of_the_shape:
    kind: doubt
    title: Declared metacentric height against the hull's shape
    for_each: condition
    when: has_hull and given(condition.gm)
    require: GM >= upright.gm - 0.02
    about: [condition.gm, condition.vcg]
    suppose: {KG: KG + upright.gm - GM}
    message: "GM is declared as {GM}, but the shape and the weights give {upright.gm}; with the centre of gravity that much higher, {newly_failing} would fail"
  hulls_not_apart:
    kind: doubt
    title: Number of hulls in the water
    when: hull.type != 'monohull'
    require: deepest.hulls >= (2 if hull.type == 'catamaran' else 3)
    about: [hull.type, hull.geometry]
    message: >-
      The deepest waterline of this {hull.type} does not go round each hull apart, so a space that spans them
      floods them together. Is each hull given its own spaces, with y_min and y_max?
  deck_edge_above_the_hull:
    kind: doubt
    title: Deck edge of the hull's shape
    when: has_hull and not given(subdivision.bulkhead_deck)
    require: min(freeboards(floating[c]).midships for c in each(condition)) < hull.depth
    about: [hull.geometry, hull.depth]
    message: >-
      The shape's deck edge is further above water than the hull is deep, {hull.depth}. Does the shape include a
      deckhouse, so that `bulkhead_deck` is needed?
