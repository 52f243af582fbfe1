# An iced condition is listed like any other, with its ice. These rules see that there is one, and
# that its ice is heavy and high enough.
report: when_used

subjects:
  iced_condition: {of: condition, where: is_iced}

inputs:
  icing:
    description: The ship sails where ice can form on it, and so needs a condition that carries ice
    flag: true
  open_deck_area:
    description: For icing; the area of the open decks and gangways
    unit: m²
    range: [0.1, 50000]
  open_deck_z:
    description: For icing; the height z of that area's centre
    unit: m
    range: [0.1, 100]

values:
  lists_ice: {title: The weight list has ice, formula: "claimed(any(w.ice for w in each(weight)))", evidence: mathematics, report: never}
  is_iced:
    title: The condition carries ice
    for_each: condition
    formula: given(condition.ice_mass) or lists_ice and claimed(any(w.ice and is_aboard(w, condition.name) for w in each(weight)))
    evidence: mathematics
    report: never
  m_ice:
    title: Mass of the ice carried
    for_each: condition
    note: With a weight list, only its items marked as ice count.
    formula: >-
      sum(w.mass for w in each(weight) if claimed(w.ice) and is_aboard(w, condition.name)) if given(weights)
      else condition.ice_mass
    unit: kg
    evidence: mathematics
  M_ice:
    title: Moment of that ice about the baseline
    for_each: condition
    formula: >-
      sum(w.mass * w.z for w in each(weight) if claimed(w.ice) and is_aboard(w, condition.name)) if given(weights)
      else condition.ice_mass * condition.ice_z
    unit: kg·m
    evidence: mathematics
  m_ice_decks: {title: Ice on open decks and gangways, clause: IS Code B 6.3, formula: 30 * open_deck_area, unit: kg, evidence: corroborated}
  m_ice_sides:
    title: Ice on the profile of both sides
    clause: IS Code B 6.3
    for_each: condition
    formula: 2 * 7.5 * A_LV
    unit: kg
    evidence: corroborated
  m_ice_least:
    title: Least mass of ice, with 5 % more profile for rails, booms and rigging
    clause: IS Code B 6.3
    for_each: condition
    formula: m_ice_decks + 1.05 * m_ice_sides
    unit: kg
    evidence: single-source
  M_ice_least:
    title: Least moment of ice about the baseline, with 10 % more moment of the profile
    clause: IS Code B 6.3
    for_each: condition
    formula: m_ice_decks * open_deck_z + 1.10 * m_ice_sides * (z_WL + (h_C if known(h_C) else h_W - T_M / 2))
    unit: kg·m
    evidence: single-source

checks:
  iced_condition_listed:
    title: A condition carries ice
    clause: IS Code B 6.3
    when: claimed(icing)
    require: any(is_iced[c] for c in each(condition))
    evidence: mathematics
  ice_mass:
    title: Mass of the ice
    clause: IS Code B 6.3
    for_each: iced_condition
    require: m_ice >= m_ice_least
    evidence: corroborated
  ice_moment:
    title: Moment of the ice about the baseline
    clause: IS Code B 6.3
    for_each: iced_condition
    require: M_ice >= M_ice_least
    evidence: corroborated
  open_deck_area_at_odds_with_size:
    kind: doubt
    title: Area of the open decks
    require: 0.2 * L_H * B_H <= open_deck_area <= 3 * L_H * B_H
    about: open_deck_area
    message: "{open_deck_area} of open deck on a hull of {L_H} by {B_H}"
  open_deck_out_of_height:
    kind: doubt
    title: Height of the open decks
    require: vessel_bottom_height + 0.7 * vessel_depth_at_least <= open_deck_z <= vessel_bottom_height + L_H
    about: open_deck_z
    message: "Open decks at z = {open_deck_z} on a hull {L_H} long and at least {vessel_depth_at_least} deep"
  ice_not_in_the_condition:
    kind: doubt
    title: The ice against the condition's mass and centre
    for_each: iced_condition
    require: m_ice <= 0.5 * m and M_ice <= 0.6 * m * KG
    about: [condition.ice_mass, condition.ice_z]
    message: "Ice of {m_ice}, with a moment of {M_ice}, cannot be part of {m} at a KG of {KG}"
