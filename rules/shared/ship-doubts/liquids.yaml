report: never

values:
  fill_greatest:
    title: The greatest fill of any tank in any condition
    formula: max(0, (max(0, (fill_in_condition(t, c.name, c.fills) for t in each(tank))) for c in each(condition)))
    unit: "%"
    evidence: mathematics
  FSM_unclear:
    title: Free-surface moment of the full tanks that may hold consumables or cargo
    for_each: condition
    formula: >-
      sum(moment_when_slack(t) for t in each(tank) if fill_in_condition(t, condition.name, condition.fills) >= fill_brimming
      and not claimed(t.cargo or t.level_changes) and (not given(t.kind) or t.kind == 'other_fluids' and not given(t.cargo)))
    unit: kg·m
    evidence: mathematics
  is_loose_liquid:
    title: The item is a liquid with no free surface
    for_each: weight
    formula: >-
      claimed(weight.kind in ('fuel', 'oils', 'drinking_water', 'black_water', 'grey_water', 'other_fluids'))
      and not given(weight.free_surface_moment)
    evidence: mathematics
  has_loose_liquids: {title: Some item is, formula: "claimed(any(is_loose_liquid[w] for w in each(weight)))", evidence: mathematics}
  m_loose_liquids:
    title: Mass of the liquids that are listed as weights, with no free surface
    for_each: condition
    formula: sum(w.mass for w in each(weight) if is_loose_liquid[w] and is_aboard(w, condition.name))
    unit: kg
    evidence: mathematics
  FSM_loose_liquids:
    title: Their moment in a tank of the full beam and a third of the depth
    for_each: condition
    formula: m_loose_liquids * vessel_breadth_at_most ** 2 / (4 * vessel_depth_at_least)
    unit: kg·m
    evidence: mathematics

checks:
  fills_are_shares:
    kind: doubt
    title: Fills of the tanks
    when: given(tanks) and fill_greatest > 0
    require: fill_greatest > 1
    about: tanks
    message: "No tank is ever more than {fill_greatest} full; fills are in per cent"
  full_tank_may_go_slack:
    kind: doubt
    title: Free surface of full tanks whose use is not stated
    for_each: condition
    when: given(tanks)
    require: FSM_unclear == 0
    about: tanks
    suppose: {FSM: FSM + FSM_unclear}
    message: >-
      A full tank has no `kind`, or holds other fluids and does not say whether it is `cargo`. Consumables and
      cargo count as slack, and then {newly_failing} would fail
  liquid_may_have_a_free_surface:
    kind: doubt
    title: Free surface of liquids that are listed as weights
    for_each: condition
    when: has_loose_liquids and not given(condition.free_surface_moment)
    require: m_loose_liquids == 0
    about: weights
    suppose: {FSM: FSM + FSM_loose_liquids}
    message: >-
      {m_loose_liquids} of liquids have no free surface. List them under `tanks`, or give each its
      `free_surface_moment`: in a wide tank, {newly_failing} would fail
