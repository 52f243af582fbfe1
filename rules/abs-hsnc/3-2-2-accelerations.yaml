report: when_used

inputs:
  service:
    description: The service restriction, which gives the wave heights; a stated height can only be greater
    choices: [unrestricted, coastal, riverine]
  wave_height: {description: Significant wave height in operation, unit: m, range: [0.05, 15], limit: true}
  survival_wave_height: {description: Significant wave height for survival, unit: m, range: [0.05, 25], limit: true}
  running_trim: {description: Running trim at the design speed, unit: deg, range: [0.5, 15]}
  deadrise_at_lcg: {description: Deadrise at the centre of gravity, unit: deg, range: [0, 90]}
  search_and_rescue: {description: The craft is for search and rescue, flag: true}
  acceleration:
    description: A vertical acceleration to design for, in g; it counts only above the rule's
    range: [0, 15]

tables:
  waves:
    title: Wave heights of each service
    clause: 3-2-2
    by: [service]
    columns: {operating: ft, survival: ft}
    evidence: corroborated
    rows:
      - {service: unrestricted, operating: 13, survival: 20, evidence: {survival: unconfirmed}}
      - {service: coastal, operating: 8.5, survival: 13, evidence: {survival: unconfirmed}}
      - {service: riverine, operating: 1.75, survival: 4, evidence: {survival: unconfirmed}}
  acceleration_distribution:
    title: Acceleration factor K_v, by x/L from aft
    clause: 3-2-2
    points: [[0.4, 0.8], [1, 2]]
    outside: hold
    evidence: single-source
  area_chart:
    title: Design area factor, by A_D/A_R
    clause: 3-2-2
    points: [[0.001, 1], [0.005, 0.86], [0.01, 0.76], [0.05, 0.47], [0.1, 0.37], [0.5, 0.235], [1, 0.2]]
    outside: hold
    evidence: single-source
  least_area_factor:
    title: Least design area factor of craft up to 24 m, by spacing
    clause: 3-2-2
    argument_unit: mm
    points: [[250, 0.85], [500, 0.75], [750, 0.60], [1000, 0.50], [1250, 0.40]]
    outside: hold
    evidence: single-source

values:
  h_13:
    title: Significant wave height
    clause: 3-2-2
    formula: >-
      max(wave_height / foot if given(wave_height) or not given(service) else 0,
      waves(service).operating if given(service) else 0)
    unit: ft
    evidence: mathematics
  beta_cg:
    title: Deadrise at the centre of gravity
    clause: 3-2-2
    formula: clamp(deadrise_at_lcg, 10, 30)
    unit: deg
    evidence: corroborated
  n_cg_formula:
    title: Acceleration at the centre of gravity before its limits, in g
    clause: 3-2-2
    formula: 0.0016 * (12 * h_13 / B_w + 1) * running_trim * (50 - beta_cg) * V ** 2 * B_w ** 2 / Delta
    evidence: reproduced
  V_limit:
    title: Speed above which the greatest acceleration is fixed
    clause: 3-2-2
    formula: 9.94 * sqrt(L)
    unit: kn
    evidence: corroborated
  n_cg_most:
    title: Greatest acceleration that need be taken, in g
    clause: 3-2-2
    cases:
      - {when: V > V_limit, formula: 7 if search_and_rescue else 6, evidence: corroborated}
      - {formula: 1.39 + 0.463 * V / sqrt(L), evidence: reproduced}
  n_cg:
    title: Acceleration at the centre of gravity, in g
    clause: 3-2-2
    formula: >-
      max(min(n_cg_formula, n_cg_most), 1 if L < 79 else 0, first_given(acceleration, 0))
    evidence: corroborated
  A_R: {title: Reference area, clause: 3-2-2, formula: 1.61 * Delta / d, unit: in², evidence: reproduced}

  x_L:
    title: Position from aft, as a share of the length
    for_each: member
    formula: member.position / scantling_length
    evidence: mathematics
  n_xx:
    title: Acceleration at the member, in g
    clause: 3-2-2
    for_each: member
    formula: acceleration_distribution(x_L) * n_cg
    evidence: reproduced
  l:
    title: Long side
    for_each: panel
    formula: long_side
    unit: mm
    evidence: mathematics
  A_D:
    title: Design area
    clause: 3-2-2
    for_each: member
    unit: in²
    cases:
      - {when: member.list == 'panels', formula: "min(b * l, 2.5 * b ** 2) / 25.4 ** 2", evidence: reproduced}
      - formula: max(spacing * span, 0.33 * span ** 2) / 25.4 ** 2
        evidence: single-source
  F_D:
    title: Design area factor
    clause: 3-2-2
    for_each: member
    formula: >-
      max(area_chart(A_D / A_R),
      least_area_factor(b if member.list == 'panels' else spacing) if scantling_length <= 24 else 0.4)
    evidence: corroborated
