# What floods.
report: when_used

tables:
  least_permeability:
    title: Least permeability that a calculation may show
    clause: "15.03(9)"
    by: [use]
    unit: "%"
    evidence: corroborated
    rows:
      - {use: [accommodation, tank, void, foam], value: 95}
      - {use: machinery, value: 85}
      - {use: [stores, light_stores], value: 75}

values:
  mu:
    title: Permeability
    clause: "15.03(9)"
    for_each: space
    unit: "%"
    report: always
    cases:
      - when: not is_full_method and space.use == 'foam'
        formula: first_given(space.permeability, 0)
        evidence: mathematics
      - when: given(space.permeability) and (is_full_method or space.use != 'foam')
        formula: max(space.permeability, least_permeability(space.use))
        evidence: mathematics
      - when: floods_throughout and space.use != 'foam' and not given(space.permeability)
        note: Only buoyancy that has been shown can keep a swamped vessel afloat.
        formula: 100
        evidence: mathematics
      - {formula: 95, evidence: corroborated}
  needs_two_compartments:
    title: The two-compartment status is needed
    clause: "15.15"
    formula: crew_limit > 250 or max(L_H, mesh.length) > 45
    evidence: single-source
  l_one:
    title: Length of damage, one-compartment status
    clause: "15.03(9)"
    formula: max(0.10 * L_wl, 4.00)
    unit: m
    evidence: corroborated
    report: always
  l_two:
    title: Length of damage, two-compartment status
    clause: "15.03(9)"
    formula: max(0.05 * L_wl, 2.25)
    unit: m
    evidence: corroborated
    report: always
  b_one: {title: "Depth of side damage, one-compartment status", clause: "15.03(9)", formula: B_greatest / 5, unit: m, evidence: corroborated}
  b_two: {title: "Depth of side damage, two-compartment status", clause: "15.03(9)", formula: 0.59, unit: m, evidence: corroborated}
  b_bottom: {title: Breadth of bottom damage, clause: "15.03(9)", formula: B_greatest / 5, unit: m, evidence: corroborated}
  h_bottom: {title: Height of bottom damage, clause: "15.03(9)", formula: 0.59, unit: m, evidence: corroborated}
  b_wall:
    title: Distance from the shell from which a longitudinal bulkhead counts, one-compartment status
    clause: "15.03(9)"
    formula: B_greatest / 3
    unit: m
    evidence: corroborated
  damages_one:
    title: Damages of the one-compartment status, and all smaller ones
    clause: "15.03(9)"
    note: Both bulkheads of a compartment that is no longer than the damage can be breached.
    formula: >-
      through_side_walls(layout, all_damages(listed(side_damages(layout, l_one, b_one, true),
      bottom_damages(layout, l_one, b_bottom, h_bottom, true))), b_wall)
    evidence: corroborated
  damages_two:
    title: Damages of the two-compartment status, and all smaller ones
    clause: "15.03(9)"
    formula: >-
      all_damages(listed(side_damages(layout, l_two, b_two, false),
      bottom_damages(layout, l_two, b_bottom, h_bottom, false)))
    evidence: corroborated
  damages:
    title: The damages to survive
    clause: "15.03(9), 15.15"
    evidence: mathematics
    cases:
      - when: is_full_method
        formula: >-
          cross_flooded(layout, all_damages(listed(damages_one, damages_two)) if needs_two_compartments else damages_one)
      - {when: floods_throughout, formula: whole_hull_damage(layout)}
      - {formula: "full_breadth_damages(layout, l_one)"}

checks:
  permeability_least:
    title: Stated permeability
    clause: "15.03(9)"
    for_each: space
    when: given(space.permeability) and (is_full_method or space.use != 'foam')
    require: space.permeability >= least_permeability(space.use)
    evidence: mathematics
  permeabilities_calculated:
    title: A calculation shows each permeability under the rule's own
    clause: "15.03(9)"
    kind: declaration
    when: >-
      any(s.permeability < (100 if floods_throughout else least_permeability('void'))
      for s in each(space) if given(s.permeability))
    require: subdivision.permeabilities_calculated
    evidence: corroborated
