inputs:
  recess_loss_factor:
    description: >-
      The standard's permitted loss of GM in category C, as a multiple of the recess's mean
      freeboard over the hull length. No figure is known for this part
    unit: "%"
    range: [1, 5000]
    limit: true

values:
  gm_loss_most:
    title: Permitted loss of GM
    clause: "6.4, 7.3"
    for_each: recess
    formula: recess_loss_factor * F_R / L_H
    unit: "%"
    evidence: unconfirmed
    report: when_used
  recesses_pass:
    title: Every recess is small enough
    formula: >-
      all(gm_loss_by_dimensions[r] <= gm_loss_most[r] or gm_loss_by_waterplane[r] <= gm_loss_most[r]
      or gm_loss_by_gm[r] <= gm_loss_most[r] for r in each(recess))
    evidence: unconfirmed
    report: never

checks:
  recess_size:
    title: Size of the recess
    clause: "6.4, 7.3"
    for_each: recess
    note: >-
      The loss of GM is estimated as in parts 1 and 2. This part's exemptions are not known, so none
      is granted; a fully enclosed boat may use one of those parts instead.
    when: category == 'C' and (option in (10, 11) or route == 2)
    evidence: unconfirmed
    alternatives:
      - title: By its length and breadth
        attempted: given(recess.length)
        require: gm_loss_by_dimensions <= gm_loss_most
      - title: By the waterplane's second moment
        attempted: given(recess.surface_inertia) and known(I_WP['loaded_arrival'])
        require: gm_loss_by_waterplane <= gm_loss_most
      - title: By GM
        attempted: given(recess.surface_inertia) and known(GM['loaded_arrival'])
        require: gm_loss_by_gm <= gm_loss_most
  recess_loss_too_lenient:
    title: The permitted loss of GM given as the standard's
    kind: doubt
    require: recess_loss_factor <= gm_loss_factor('C')
    message: "{recess_loss_factor} is more than the {gm_loss_factor('C')} that parts 1 and 2 allow larger boats"
