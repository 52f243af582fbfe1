report: when_used

inputs:
  bulkhead_deck:
    description: Passenger vessels; the watertight bulkheads reach up to a deck. An open hull has none
    flag: true

values:
  has_bulkhead_deck:
    title: The vessel has a bulkhead deck
    formula: false if claimed(hull.decking == 'open') and not given(bulkhead_deck) else bulkhead_deck
    evidence: mathematics
    report: never
  F_upright:
    title: Freeboard, upright
    for_each: condition
    formula: lever_at(F_deck, 0)
    unit: m
    evidence: mathematics
  h_upright:
    title: Height of the opening above water, upright, in the deepest condition
    for_each: opening
    unit: m
    evidence: mathematics
    cases:
      - when: has_hull
        formula: min(height_above_water(floating[c], opening.x, opening.y, opening.z, 0) for c in each(condition) if is_heeled[c])
      - note: The opening is taken to be at the deeper end.
        formula: min(opening.z - z_WL[c] - T_trim[c] for c in each(condition) if is_heeled[c])
  h_overstated:
    title: How far the opening's position puts it above its declared height
    for_each: opening
    formula: max(0, h_upright - opening.height)
    unit: m
    evidence: mathematics
    report: never
  h_least_without_deck:
    title: Least clearance with no bulkhead deck
    clause: "15.04"
    formula: 0.50
    unit: m
    evidence: corroborated
  T_deepest:
    title: Greatest draught in any condition, at the deeper end
    formula: max(T_greatest[c] for c in each(condition) if is_heeled[c])
    unit: m
    evidence: mathematics
    report: never
  T_greatest:
    title: Draught of the lowest point
    for_each: condition
    formula: >-
      upright.draught_max if has_hull else z_WL + (T_trim if known(T_trim) else 0) if known(z_WL)
      else D_H - F_upright
    unit: m
    evidence: mathematics
    report: never
  T_not_tried:
    title: How much deeper the hull is stated to float than any condition has it
    formula: greatest_given(hull.draught_max, hull.draught_min, hull.draught) - T_deepest
    unit: m
    evidence: mathematics
    report: never

checks:
  passenger_upright_freeboard:
    title: Freeboard, upright
    clause: "15.04"
    for_each: passenger_condition
    evidence: corroborated
    cases:
      - title: An open hull, whose gunwale is an opening
        when: claimed(hull.decking == 'open' and not has_bulkhead_deck)
        require: F_upright >= h_least_without_deck
      - require: F_upright >= 0.30
  passenger_upright_clearance:
    title: Clearance to the opening, upright, with no bulkhead deck
    clause: "15.04"
    for_each: passenger_opening
    # An opening that is high enough for any vessel does not ask for the deck.
    when: not has_bulkhead_deck if given(bulkhead_deck) or not claimed(h_upright >= h_least_without_deck) else true
    require: h_upright >= h_least_without_deck
    evidence: corroborated
  opening_lower_than_placed:
    kind: doubt
    title: Height of the opening against its position
    for_each: opening
    when: criteria != 'pontoon'
    require: h_overstated <= 0.02
    about: [opening.height, opening.z]
    suppose: {h_upright: h_upright - h_overstated, h_residual: h_residual - h_overstated}
    message: >-
      The opening is stated to be {opening.height} above water, but its z puts it at {h_upright}; with the first,
      {newly_failing} would fail
  deepest_draught_not_tried:
    kind: doubt
    title: Greatest draught against the conditions
    when: given(hull.draught_max, hull.draught_min, hull.draught)
    require: T_not_tried <= 0.01
    about: [hull.draught_max, hull.draught_min, hull.draught]
    suppose:
      F_upright: F_upright - T_not_tried
      F_residual: F_residual - T_not_tried
      h_upright: h_upright - T_not_tried
      h_residual: h_residual - T_not_tried
      phi_D: max(0, phi_D - atan(2 * T_not_tried / vessel_breadth_at_most))
    message: >-
      The hull is stated to draw {T_deepest + T_not_tried}, but its deepest condition only {T_deepest}. That much deeper,
      {newly_failing} would fail. Is a condition left out, or is the draught that of a skeg or a propeller?
