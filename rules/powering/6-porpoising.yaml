# Savitsky's chart of the trim at which a planing hull begins to porpoise, from openplaning's fit
# to it. It is read by straight lines both ways, and never beyond its edges.
report: never

tables:
  porpoising_at_0:
    title: Porpoising chart, for 0° of deadrise
    unit: deg
    points: [[0.13, 1.08], [0.15, 1.72], [0.175, 2.69], [0.20, 3.82], [0.225, 5.09], [0.25, 6.45], [0.275, 7.87], [0.30, 9.31]]
    outside: missing
    evidence: single-source
  porpoising_at_10:
    title: Porpoising chart, for 10° of deadrise
    unit: deg
    points: [[0.13, 2.69], [0.15, 3.20], [0.175, 4.00], [0.20, 4.97], [0.225, 6.06], [0.25, 7.24], [0.275, 8.49], [0.30, 9.76]]
    outside: missing
    evidence: single-source
  porpoising_at_20:
    title: Porpoising chart, for 20° of deadrise
    unit: deg
    points: [[0.13, 3.40], [0.15, 3.96], [0.175, 4.81], [0.20, 5.78], [0.225, 6.87], [0.25, 8.04], [0.275, 9.27], [0.30, 10.54]]
    outside: missing
    evidence: single-source

values:
  x_run: {title: Abscissa of the chart, for_each: run, formula: sqrt(planing_run.lift_coefficient / 2), evidence: reproduced}
  critical_run:
    title: Trim at which porpoising begins
    for_each: run
    when: planing_holds
    unit: deg
    evidence: single-source
    cases:
      - when: beta <= 10
        formula: porpoising_at_0(x_run) + (porpoising_at_10(x_run) - porpoising_at_0(x_run)) * (beta / one_degree) / 10
      - when: 10 < beta <= 20
        formula: porpoising_at_10(x_run) + (porpoising_at_20(x_run) - porpoising_at_10(x_run)) * (beta / one_degree - 10) / 10
  critical_curve:
    title: Porpoising limit against speed
    when: has_planing_bottom
    formula: >-
      angles_by_speed(listed(V_run[r] for r in each(full_run) if known(critical_run[r])),
      listed(critical_run[r] for r in each(full_run) if known(critical_run[r])))
    unit: deg
    evidence: mathematics
  is_reached:
    title: The boat is said to reach this speed, or has the power for it
    for_each: run
    formula: >-
      claimed(V_run <= greatest_given(propulsion.speed, measured_speed))
      or claimed(R_run * V_run * knot / 1000 <= eta_P * P_installed)
    evidence: mathematics
  margin_run:
    title: Trim in hand before porpoising
    for_each: run
    when: is_reached
    formula: critical_run - planing_run.trim
    unit: deg
    evidence: mathematics
  is_off_the_chart:
    title: The chart says nothing of the declared speed, or of a higher one that the boat reaches
    for_each: run
    formula: (run.at == 0 or is_reached and claimed(V_run > V)) and not known(critical_run)
    evidence: mathematics

  x_porpoising:
    title: Abscissa of the porpoising chart, at the declared speed
    formula: sqrt(C_Lbeta / 2)
    evidence: reproduced
    report: always
  tau_critical:
    title: Trim at which porpoising begins, at the declared speed
    when: has_planing_bottom
    formula: critical_run['full load 0']
    unit: deg
    evidence: single-source
    report: always
  porpoising_margin:
    title: Least trim in hand before porpoising, over the speeds and conditions that the chart covers
    when: has_planing_bottom
    formula: min(margin_run[r] for r in each(run) if known(margin_run[r]))
    unit: deg
    evidence: single-source
    report: always
  V_porpoising:
    title: Lowest speed at which the chart shows porpoising
    when: porpoising_margin <= 0
    formula: min(V_run[r] for r in each(run) if claimed(margin_run[r] <= 0))
    unit: kn
    evidence: single-source
    report: always
  porpoising:
    title: Porpoising
    note: A dynamic test finds a hull unstable that the chart passes by 0.3°, hence the margin.
    when: has_planing_bottom or is_fast
    formula: >-
      'expected' if claimed(porpoising_margin <= 0)
      else 'undetermined' if not has_planing_bottom or any(is_off_the_chart[r] for r in each(run))
      else 'marginal' if porpoising_margin < 0.5 else 'not expected'
    evidence: single-source
    report: always

warnings:
  porpoising_expected:
    when: porpoising == 'expected' and any(claimed(margin_run[r] <= 0) for r in each(full_run))
    message: >-
      The boat is likely to porpoise from about {V_porpoising}: its trim is up to
      {-porpoising_margin} over the chart's limit. Move weight forward, or fit trim tabs.
  porpoising_expected_in_a_condition:
    code: porpoising_expected
    when: porpoising == 'expected' and not any(claimed(margin_run[r] <= 0) for r in each(full_run))
    message: >-
      In a loading condition other than full load, the boat is likely to porpoise from about
      {V_porpoising}: its trim is up to {-porpoising_margin} over the chart's limit.
  porpoising_marginal:
    when: porpoising == 'marginal' or porpoising == 'undetermined' and porpoising_margin < 0.5
    message: The running trim comes within {porpoising_margin} of the porpoising limit, which is closer than the chart can tell.
  porpoising_undetermined:
    when: porpoising == 'undetermined'
    message: >-
      Porpoising is undetermined, not excluded: at its top speed the boat is outside the chart, or
      cannot be placed on it. The chart is for hard-chine monohulls of up to 20° of deadrise, with
      an abscissa of 0.13 to 0.30. Only a trial will tell.
