inputs:
  recess_margin_factor:
    description: >-
      The standard's residual moment for the direct method, in N·m for each kg of loaded arrival
      mass. It is needed for categories A and B, for which no figure is known
    unit: N·m/kg
    range: [0.1, 100]
    limit: true

values:
  is_recess_limited:
    title: The size of recesses is limited
    clause: Table 2
    formula: >-
      option == 1 and category == 'B' and is_buoyant_route
      and any(phi_V[c] < 90 for c in each(assessed_condition))
      or option in (5, 6) and category == 'C' and hull.decking == 'fully_enclosed'
      or option == 8 and category != 'D'
    evidence: single-source
    report: when_used
  M_residual_least:
    title: Least righting moment to be left with the recess swamped
    clause: "6.3"
    unit: N·m
    report: when_used
    cases:
      - {when: category == 'C', formula: 2.1 * m_LA, evidence: reproduced}
      - {formula: recess_margin_factor * m_LA, evidence: unconfirmed}

checks:
  recess_size:
    title: Size of the recess
    clause: "6.3"
    for_each: recess
    when: is_recess_limited and not is_exempt_recess
    evidence: single-source
    alternatives:
      - title: By its length and breadth
        attempted: given(recess.length)
        require: gm_loss_by_dimensions <= gm_loss_allowed
      - title: By the waterplane's second moment
        attempted: given(recess.surface_inertia) and known(I_WP['loaded_arrival'])
        require: gm_loss_by_waterplane <= gm_loss_allowed
      - title: By GM
        attempted: given(recess.surface_inertia) and known(GM['loaded_arrival'])
        require: gm_loss_by_gm <= gm_loss_allowed
      - title: Direct method
        attempted: given(recess.swamped_righting_moment)
        require: M_residual >= M_residual_least
      - title: Exempt by its vanishing angle
        attempted: may_vanish_past_90
        require: phi_V['loaded_arrival'] > 90
  recess_margin_too_lenient:
    title: The residual moment given as the standard's
    kind: doubt
    require: recess_margin_factor >= 2.1
    message: "{recess_margin_factor} is given for categories A and B, but even category C needs 2.1"
