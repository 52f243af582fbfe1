values:
  load_can_vary:
    title: Nothing that the load would change is declared or measured
    formula: >-
      follows_load and not given(tests.offset_load, tests.flotation, tests.capsize_recovery)
      and not claimed(any(given(o.height) for o in each(opening)))
      and not claimed(any(given(c.downflooding_angle, c.freeboard_margin) for c in each(condition)))
    evidence: mathematics
    report: never

limits:
  centre_of_gravity:
    title: Height of the centre of gravity, loaded arrival
    when: known(KG['loaded_arrival'])
    vary: vcg_rise
    shown: KG['loaded_arrival']
    direction: at_most
    range: [-0.5 * B_H, B_H]
    resolution: 0.001
  centre_of_gravity_rise:
    title: Rise of the centre of gravity in every condition
    when: not known(KG['loaded_arrival']) and any(known(GZ[c]) for c in each(assessed_condition))
    vary: vcg_rise
    direction: at_most
    range: [-0.5 * B_H, B_H]
    resolution: 0.001
  crew:
    title: Crew limit
    when: load_can_vary
    vary: crew_limit
    direction: at_most
    range: [1, "max(4 * L_H, 2 * crew_limit)"]
    resolution: 1
    each_category: true
  load:
    title: Maximum load
    when: load_can_vary
    vary: added_load
    shown: m_L
    direction: at_most
    range: [added_load - m_dry_stores, 2 * m_LDC]
    resolution: 5
    each_category: true
  opening_height:
    title: Height of the opening
    for_each: opening
    when: not given(opening.z)
    vary: h_D
    direction: at_least
    range: [0, "max(h_D, 1.5, L_H / 10)"]
    resolution: 0.001
  opening_position:
    title: Height of the opening
    for_each: opening
    # Moved by its position, so that the downflooding angle follows.
    when: given(opening.z) and not given(opening.height)
    vary: opening.z
    shown: h_D
    direction: at_least
    range: [opening.z - h_D, "opening.z + max(1.5, L_H / 10)"]
    resolution: 0.001
  windage_area:
    title: Windage area
    for_each: assessed_condition
    when: given(condition.windage_area)
    together: true
    vary: A_LV
    direction: at_most
    range: [0.1 * A_LV, 10 * A_LV]
    resolution: 0.01
  sail_area:
    title: Sail area
    when: given(sails.profile_area)
    vary: [sails.profile_area, sails.area]
    direction: at_most
    range: [0.1 * sails.profile_area, 5 * sails.profile_area]
    resolution: 0.01
