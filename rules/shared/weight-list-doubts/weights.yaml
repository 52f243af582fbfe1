report: never

values:
  weight_list_total: {title: Mass of all the items, formula: "sum(w.mass for w in each(weight))", unit: kg, evidence: mathematics}
  weight_is_built_in:
    title: The item is part of the light craft, or has no kind and is always aboard
    for_each: weight
    formula: >-
      weight.kind in ('empty_craft', 'standard_equipment', 'permanent_water_ballast') if given(weight.kind)
      else claimed(is_aboard(weight, ''))
    evidence: mathematics
  weight_may_be_bottom_or_keel:
    title: The item may be a ballast keel, or is light enough to be the bottom's own plating
    for_each: weight
    formula: >-
      weight_is_built_in and (vessel_may_have_a_ballast_keel or weight.z != 0
      and weight.mass <= weight_list_total / 2 and weight.mass / (L_H * vessel_breadth_at_most) / weight_of_bottom_plating <= 1)
    evidence: mathematics
  weight_may_be_a_shallow_liquid:
    title: The item is a liquid, and no lower than if it covered the whole bottom
    for_each: weight
    formula: >-
      claimed(weight.kind in ('fuel', 'oils', 'drinking_water', 'black_water', 'grey_water', 'other_fluids', 'water_ballast'))
      and weight.z - vessel_bottom_height >= vessel_depth_at_most * weight.mass / mass_that_sinks_the_box / 2
    evidence: mathematics
  weight_of_bottom_plating: {title: Mass of a heavy bottom, formula: 150, unit: kg/m², evidence: mathematics}
  built_in_weights_mass:
    title: Mass of the items that are built in
    formula: sum(w.mass for w in each(weight) if weight_is_built_in[w])
    unit: kg
    evidence: mathematics
  built_in_weights_height:
    title: Height of their centre
    formula: sum(w.mass * w.z for w in each(weight) if weight_is_built_in[w]) / built_in_weights_mass
    unit: m
    evidence: mathematics
  mass_that_sinks_the_box:
    title: Mass of sea water in the box that holds the hull
    formula: 1025 * vessel_box_volume
    unit: kg
    evidence: mathematics

checks:
  weight_sinks_the_vessel:
    kind: doubt
    title: Mass of the item
    for_each: weight
    require: weight.mass <= mass_that_sinks_the_box
    message: "{weight.mass} is more than a hull {L_H} long and of this size can float"
  weight_list_too_light:
    kind: doubt
    title: Mass of the light craft in the weight list
    when: >-
      given(weights) and not given(masses.empty_craft)
      and any(weight_is_built_in[w] and not claimed(w.kind != 'empty_craft') for w in each(weight))
    require: built_in_weights_mass >= vessel_mass_at_least
    about: weights
    message: "The items that are always aboard weigh {built_in_weights_mass}, too little for a hull {L_H} long; are they in tonnes?"
  weight_on_the_bottom:
    kind: doubt
    title: Height of the item
    for_each: weight
    when: >-
      vessel_bottom_is_placed and weight.mass > 0.01 * weight_list_total
      and not weight_may_be_bottom_or_keel and not weight_may_be_a_shallow_liquid
    require: weight.z >= vessel_bottom_height + (0.15 if claimed(weight.kind == 'crew') else 0.04) * vessel_depth_at_least
    about: weight.z
    message: "z is {weight.z}, which puts the centre of {weight.mass} on or under the hull's bottom"
  main_weight_at_an_end:
    kind: doubt
    title: Position of a main part of the light craft, fore and aft
    for_each: weight
    # Only engines are hung on an end.
    when: >-
      has_hull and weight_is_built_in and weight.mass >= 0.15 * weight_list_total
      and not has_word(weight.name, 'outboard outboards engine engines motor motors drive drives')
    require: mesh.aft + 0.08 * L_H <= weight.x <= mesh.forward - 0.08 * L_H
    about: weight.x
    message: "x is {weight.x}, which puts the centre of {weight.mass} at the very end of a hull {L_H} long"
  upper_works_near_the_bottom:
    kind: doubt
    title: Height of a deck or deckhouse
    for_each: weight
    when: >-
      vessel_bottom_is_placed and weight_is_built_in and weight.mass > 0.01 * weight_list_total
      and has_word(weight.name, 'deck decks deckhouse wheelhouse superstructure coachroof flybridge')
      and not has_word(weight.name, 'hull bottom keel ballast under below lower tank tanks')
    require: weight.z >= vessel_bottom_height + 0.25 * vessel_depth_at_least
    about: weight.z
    message: "z is {weight.z}, which puts it near the bottom of a hull at least {vessel_depth_at_least} deep"
  light_craft_centre_too_low:
    kind: doubt
    title: Height of the light craft's centre in the weight list
    when: given(weights) and vessel_bottom_is_placed and not vessel_may_have_a_ballast_keel and built_in_weights_mass > 0
    require: built_in_weights_height >= vessel_bottom_height + 0.2 * vessel_depth_at_least
    about: weights
    message: >-
      The items that are always aboard have their centre at z = {built_in_weights_height}, lower than the
      hull's own shell can bring it; the bottom is at {vessel_bottom_height}
  weight_heights_not_filled_in:
    kind: doubt
    title: Heights in the weight list
    when: count(true for w in each(weight)) > 1
    require: any(w.z != 0 for w in each(weight))
    about: weights
    message: Every item is at z = 0; was the column of heights filled in?
