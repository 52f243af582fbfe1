inputs:
  recess_margin_factor:
    description: >-
      The standard's residual moment for the direct method, in N·m for each kg of loaded arrival
      mass. It can only raise the figure for category A, which has one source
    unit: N·m/kg
    range: [0.1, 100]
    limit: true

values:
  M_residual_least:
    title: Least righting moment to be left with the recess swamped
    clause: "6.5"
    unit: N·m
    report: when_used
    cases:
      - {when: category == 'B', formula: 1.0 * m_LA, evidence: reproduced}
      - {when: category == 'C', formula: 0.5 * m_LA, evidence: reproduced}
      - {when: category == 'A' and claimed(recess_margin_factor > 2.0), formula: recess_margin_factor * m_LA, evidence: unconfirmed}
      - {formula: 2.0 * m_LA, evidence: single-source}

checks:
  recess_size:
    title: Size of the recess
    clause: "6.5"
    for_each: recess
    when: (option == 1 or option == 2 and category == 'C') and not is_exempt_recess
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
  forward_recess:
    title: A large recess in the forward half is quick-draining
    clause: "6.5.4"
    for_each: recess
    when: option == 6 and category == 'C' and not is_exempt_recess
    require: >-
      recess.quick_draining or not recess.in_forward_half or recess.volume <= L_H * B_H * F_M / 40
    evidence: single-source
