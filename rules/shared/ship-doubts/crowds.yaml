report: never

subjects:
  deck_area: {from: deck_areas}

values:
  m_persons_listed:
    title: Mass of the persons in the weight list
    for_each: condition
    formula: sum(w.mass for w in each(weight) if claimed(w.kind == 'crew') and is_aboard(w, condition.name))
    unit: kg
    evidence: mathematics
    report: when_used
  y_P_at_least:
    title: Less than a crowd moves when it goes to one side
    formula: 0.055 * B_H
    unit: m
    evidence: mathematics
  M_crowd_at_least:
    title: Moment of a light crowd that moves that far
    for_each: condition
    formula: m_child * first_given(condition.persons, 1) * (y_P_at_least if known(B_H) else L_H / 200)
    unit: kg·m
    evidence: mathematics
  M_crowd_in_the_list:
    title: Heeling moment of the persons where the weight list puts them, or else that of the vessel's list
    for_each: condition
    formula: >-
      abs(sum(w.mass * w.y for w in each(weight) if claimed(w.kind == 'crew') and is_aboard(w, condition.name)))
      if given(weights) and not given(condition.tcg)
      else m * max(abs(first_given(condition.tcg, 0)), abs(lever_at(GZ, 0)) if known(GZ) else 0)
    unit: kg·m
    evidence: mathematics
  list_is_not_the_crowd:
    title: The vessel lists too little, or for another cause, for its persons to be at one side already
    for_each: condition
    # Leaving the beam out must not lower the bound.
    formula: claimed(M_crowd_in_the_list < max(M_crowd_at_least, m_child * condition.persons * 0.055 * vessel_breadth_at_most))
    evidence: mathematics

checks:
  persons_over_the_limit:
    kind: doubt
    title: Persons aboard against the most that are permitted
    for_each: condition
    require: crew_limit >= condition.persons / 2
    about: [crew_limit, condition.persons]
    message: "This condition carries {condition.persons}, but the vessel is for only {crew_limit}"
  persons_fewer_than_weighed:
    kind: doubt
    title: Persons aboard against the weight list
    for_each: condition
    when: given(weights) and condition.persons > 0
    require: condition.persons >= m_persons_listed / (10 * m_child)
    about: [condition.persons, weights]
    message: "The items of kind crew weigh {m_persons_listed}, far more than {condition.persons} and their luggage"
  crowd_offset_out_of_place:
    kind: doubt
    title: Distance of the crowd from the centreline
    for_each: condition
    # Listed deck areas show for themselves how far the crowd can go.
    when: condition.crowding_offset > 0
    require: (0 if given(deck_areas) else y_P_at_least) <= condition.crowding_offset <= 0.6 * B_H
    about: condition.crowding_offset
    message: "A crowd at one side of a hull {B_H} wide is not {condition.crowding_offset} from the centreline"
  crowd_moment_too_small:
    kind: doubt
    title: Heeling moment of the crowd
    for_each: condition
    when: condition.crowding_moment > 0
    require: condition.crowding_moment >= M_crowd_at_least
    message: "{condition.crowding_moment} is too little for these persons at one side of the deck"
  deck_area_outside_the_hull:
    kind: doubt
    title: Size and place of the deck area
    for_each: deck_area
    require: >-
      deck_area.length <= 1.1 * L_H and abs(deck_area.y) + deck_area.breadth / 2 <= 0.75 * vessel_breadth_at_most
    about: [deck_area.length, deck_area.breadth, deck_area.y]
    message: "The area does not fit on a hull {L_H} long and at most {vessel_breadth_at_most} wide"
  deck_area_out_of_height:
    kind: doubt
    title: Height of the deck area
    for_each: deck_area
    require: vessel_bottom_height + 0.04 * vessel_depth_at_least <= deck_area.z <= vessel_bottom_height + L_H
    about: deck_area.z
    message: "A deck at z = {deck_area.z} on a hull {L_H} long and at least {vessel_depth_at_least} deep"
