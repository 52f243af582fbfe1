report: when_used

tables:
  least_plating:
    title: Least thickness, as a constant and a share of the length
    clause: Plating
    note: Every deck takes the stringer's figures, and the ends take the side's.
    by: [zone]
    columns: {constant: mm, per_metre: mm/m}
    evidence: reproduced
    rows:
      - {zone: bottom, constant: 1.85, per_metre: 0.03}
      - {zone: [side, transom, fore_peak], constant: 1.68, per_metre: 0.025}
      - {zone: [deck, enclosed_deck, internal_deck], constant: 2, per_metre: 0.02}
      - {zone: watertight_bulkhead, constant: 0, per_metre: 0.026}
      - {zone: collision_bulkhead, constant: 0, per_metre: 0.026, evidence: unconfirmed}

values:
  s:
    title: Spacing
    for_each: member
    formula: (b if member.list == 'panels' else spacing) / 1000
    unit: m
    evidence: mathematics
  l:
    title: Span, or long side
    for_each: member
    formula: (long_side if member.list == 'panels' else span) / 1000
    unit: m
    evidence: mathematics
  C_a_uncapped:
    title: Aspect coefficient, before its limit
    clause: Plating
    for_each: panel
    formula: 1.21 * sqrt(1 + 0.33 * (s / l) ** 2) - 0.69 * s / l
    evidence: corroborated
  C_a: {title: Aspect coefficient, clause: Plating, for_each: panel, formula: "min(1, C_a_uncapped)", evidence: corroborated}
  C_r:
    title: Curvature coefficient; 1 unless a crown is given
    clause: Plating
    for_each: panel
    cases:
      - when: given(panel.crown) and panel.crown > 0
        note: The radius is that of the arc with this crown.
        formula: max(0.75, 1 - 0.5 * b / (b ** 2 / (8 * panel.crown) + panel.crown / 2))
        evidence: single-source
      - {formula: 1, evidence: mathematics}
  lambda_T:
    title: Coefficient for the hull girder stress
    clause: Plating
    when: 0.0038 * sigma_x1 < 1
    formula: 1 - 0.0038 * sigma_x1
    evidence: reproduced
  t_1:
    title: Least net thickness
    clause: Plating
    for_each: panel
    formula: >-
      least_plating(panel.zone).constant + least_plating(panel.zone).per_metre * L * sqrt(k[panel.material])
      + 3.6 * s
    unit: mm
    evidence: reproduced
  t_2:
    title: Net thickness for the pressure
    clause: Plating
    for_each: panel
    unit: mm
    evidence: reproduced
    cases:
      - {when: is_bulkhead, formula: "C_a * C_r * s * sqrt(k[panel.material] * p)"}
      - {when: panel.zone == 'transom', formula: "1.1 * s * sqrt(k[panel.material] * p)"}
      - {when: panel.zone == 'fore_peak', formula: "1.1 * C_a * C_r * s * sqrt(k[panel.material] * p)"}
      - {formula: "1.24 * C_a * C_r * s * sqrt(k[panel.material] * p / lambda_T)"}
  t_net:
    title: Net thickness, as fitted
    for_each: panel
    note: Without a corrosion addition it is still known to be at most the gross thickness.
    formula: panel.thickness - bounded(t_c, 0, panel.thickness)
    unit: mm
    evidence: mathematics
  t_net_required:
    title: Net thickness
    clause: Plating
    for_each: panel
    note: It is not rounded.
    formula: max(t_1, t_2)
    unit: mm
    evidence: reproduced
  t_required:
    title: Thickness with corrosion addition
    for_each: panel
    formula: t_net_required + t_c
    unit: mm
    evidence: mathematics

checks:
  plating_minimum:
    title: Least net plate thickness
    clause: Plating
    for_each: panel
    require: t_net >= t_1
    evidence: mathematics
  plating_strength:
    title: Net plate thickness for the pressure
    clause: Plating
    for_each: panel
    require: t_net >= t_2
    evidence: mathematics

members:
  panel: {pressure: p, least: [t_required]}
