report: when_used

values:
  phi:
    title: Coefficient of the bracket's arm
    clause: Brackets
    for_each: bracket
    cases:
      - {when: claimed(bracket.flanged), formula: 45, evidence: unconfirmed}
      - {formula: 50, evidence: reproduced}
  t_bracket:
    title: Net thickness of the bracket
    for_each: bracket
    formula: bracket.thickness - first_given(bracket.corrosion_addition, corrosion_addition)
    unit: mm
    evidence: mathematics
  d:
    title: Arm length
    clause: Brackets
    for_each: bracket
    note: The modulus is the one that the stiffener needs.
    formula: phi * sqrt((w[bracket.stiffener] + 30) / t_bracket)
    unit: mm
    evidence: reproduced

  t_c_pillar:
    title: Corrosion addition
    for_each: pillar
    declared: pillar.corrosion_addition
    formula: corrosion_addition
    unit: mm
    evidence: mathematics
  pillar_tube:
    title: Net section of the tube (mm, cm², cm⁴, cm³; radius in cm)
    clause: Pillars
    for_each: pillar
    formula: tube_section(pillar.diameter - t_c_pillar, pillar.thickness - t_c_pillar, 0, 0)
    evidence: mathematics
  A_pillar:
    title: Net area, as fitted
    for_each: pillar
    formula: pillar.area if given(pillar.area, pillar.inertia) else pillar_tube.area
    unit: cm²
    evidence: mathematics
  i_s:
    title: Least radius of gyration
    clause: Pillars
    for_each: pillar
    formula: sqrt(pillar.inertia / pillar.area) if given(pillar.area, pillar.inertia) else pillar_tube.radius
    unit: cm
    evidence: reproduced
  p_pillar:
    title: Load on the deck above
    for_each: pillar
    formula: pillar.deck_load if claimed(pillar.deck_load > 0) else deck_load
    unit: kN/m²
    evidence: mathematics
  P_s:
    title: Load on the pillar
    clause: Pillars
    for_each: pillar
    formula: p_pillar * pillar.supported_area + pillar.load_from_above
    unit: kN
    evidence: reproduced
  lambda_p: {title: Slenderness, clause: Pillars, for_each: pillar, formula: pillar.length / 10 / i_s, evidence: reproduced}
  sigma_p:
    title: Permissible compressive stress
    clause: Pillars
    for_each: pillar
    unit: N/mm²
    evidence: unconfirmed
    cases:
      - when: claimed(pillar.in_accommodation)
        formula: 140 - 0.0067 * lambda_p ** 2 if lambda_p <= 100 else 7.3e5 / lambda_p ** 2
      - when: not claimed(pillar.in_accommodation) and lambda_p <= 100
        formula: 117 - 0.0056 * lambda_p ** 2
        evidence: reproduced
      - {formula: 6.1e5 / lambda_p ** 2}
  A_s: {title: Net area, clause: Pillars, for_each: pillar, formula: 10 * P_s / sigma_p, unit: cm², evidence: reproduced}

checks:
  bracket_arm:
    title: Arm length of the bracket
    clause: Brackets
    for_each: bracket
    require: bracket.arm_length >= d
    evidence: mathematics
  pillar_area:
    title: Net area of the pillar
    clause: Pillars
    for_each: pillar
    require: A_pillar >= A_s
    evidence: mathematics

errors:
  pillar_material:
    for_each: pillar
    when: is_bare_grade[pillar.material] and metal(plain_name(pillar.material)).family != 'steel'
    message: "{pillar.name}: the pillar is not of steel"
  pillar_corroded_away:
    for_each: pillar
    when: pillar.thickness <= t_c_pillar
    message: "{pillar.name}: the corrosion addition leaves no thickness"
  bracket_corroded_away:
    for_each: bracket
    when: t_bracket <= 0
    message: "{bracket.name}: the corrosion addition leaves no thickness"

members:
  bracket: {least: [d]}
  pillar: {pressure: p_pillar, least: [A_s]}
