# Which items of a weight list make up each ISO condition, and where the crew stands in it.
report: when_used

values:
  load_least_crew:
    title: The minimum crew, where the weight list places it or else the crew
    clause: "3"
    formula: >-
      with_mass(load_of(stock, 'minimum_crew' if any(claimed(w.kind == 'minimum_crew') for w in each(weight))
      else 'crew', 0, 1) if given(weights) else load_crew, m_least_crew)
    evidence: reproduced
  load_kept:
    title: The light craft with its gear and any added load
    formula: add_loads(add_loads(load_light, load_gear), load_at(added_load, load_most.x, load_most.y, load_most.z))
    evidence: mathematics
  share_used:
    title: Mass used by arrival, over the usual
    formula: m_used / m_used_usually if m_used_usually > 0 else 0
    evidence: mathematics
  load_left:
    title: Fuel, oils, drinking water and provisions left on arrival
    clause: "3"
    formula: >-
      add_loads(load_of(stock, 'fuel oils drinking_water', 95, max(0, 1 - share_used * 0.85 / 0.95)),
      load_of(stock, 'provisions', 0, max(0, 1 - share_used * 0.9)))
    evidence: unconfirmed
  load_offset_tanks:
    title: Tanks for the offset load; half full if any is wider than 0.35 of the beam
    clause: Offset load
    evidence: single-source
    cases:
      - when: any(t.breadth > 0.35 * B_H for t in each(tank))
        formula: >-
          add_loads(load_of(stock, 'fuel oils drinking_water black_water grey_water other_fluids', 95, 50 / 95),
          load_of(stock, 'water_ballast', 100, 0.5))
      - formula: add_loads(load_liquids, load_other_tanks)
  offset_crew_share_of_area_length:
    title: Where the crew stands along the crew area, from its aft end
    clause: Offset load
    for_each: offset_condition
    formula: 0.75 if condition.name == 'offset_load_lc1' else 0.25
    evidence: unconfirmed
  load_offset_crew:
    title: The crew on the centreline, for the offset load
    clause: Offset load
    for_each: offset_condition
    formula: >-
      load_at(85 * crew_limit, crew_area.aft_end + crew_area.length * offset_crew_share_of_area_length,
      0, crew_area.seat_height + 0.1)
    evidence: single-source
  load:
    title: Mass and centre of all that is aboard
    clause: "3"
    for_each: condition
    evidence: reproduced
    cases:
      - when: condition.name == 'maximum_load'
        formula: add_loads(add_loads(add_loads(load_kept, load_crew), load_provisions), add_loads(load_liquids, load_other_tanks))
      - when: condition.name == 'loaded_arrival'
        formula: add_loads(add_loads(load_kept, load_crew), add_loads(load_left, load_other_tanks))
      - when: condition.name == 'minimum_operating'
        formula: add_loads(add_loads(load_light, load_least_crew), load_least_stores)
      - when: condition.name == 'light_with_one_person'
        formula: add_loads(load_light, with_mass(load_least_crew, 75))
      - when: condition.name in ('offset_load_lc1', 'offset_load_lc2')
        formula: add_loads(add_loads(load_kept, load_offset_crew), add_loads(load_provisions, load_offset_tanks))
      - {formula: "load_in(stock, condition.name, condition.fills, 100)"}
  follows_load:
    title: Every condition follows from the weight list
    formula: >-
      given(weights) and not claimed(any(given(c.gz, c.righting_moment, c.vcg, c.gm) for c in each(condition)))
    evidence: mathematics
    report: never

warnings:
  weight_names_iso_condition:
    for_each: weight
    when: >-
      given(weight.conditions) and is_aboard(weight, 'minimum_operating') and not is_aboard(weight, '')
      and weight.kind not in ('minimum_operating_stores', 'life_raft', 'minimum_crew', 'crew')
    message: >-
      {weight.name} names the minimum operating condition, but the ISO conditions go by `kind`,
      which leaves it out. Give it the kind minimum_operating_stores.
  curve_omits_list:
    for_each: condition
    when: given(weights, condition.tcg) and given(condition.gz) and abs(TCG) > abs(lever_at(GZ, 0)) + 0.005
    message: In {condition.name} the centre of gravity is {abs(TCG)} off the centreline, which the declared curve does not show.
