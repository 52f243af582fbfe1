report: when_used

inputs:
  block_coefficient: {description: Block coefficient C_b at the design draught, range: [0.15, 1]}
  inertia_factor:
    description: Factor K of the hull girder's least inertia, from the rule's table
    range: [1, 60]
    limit: true
  cross_deck_bending_stress:
    description: Greatest stress in a catamaran's cross-deck under the transverse bending moment
    unit: N/mm²
    range: [0.1, 2000]
  cross_deck_combined_stress:
    description: Greatest torsional or combined stress in the cross-deck
    unit: N/mm²
    range: [0.1, 2000]
  cross_deck_shear_stress:
    description: Greatest shear stress in the cross-deck
    unit: N/mm²
    range: [0.1, 2000]

tables:
  least_block_coefficient:
    title: Least block coefficient, by length
    clause: 3-2-1/1
    argument_unit: ft
    points: [[115, 0.45], [200, 0.60]]
    outside: hold
    evidence: single-source
  inertia_factors:
    title: Factor K for aluminium, by length
    clause: 3-2-1/1
    argument_unit: m
    points: [[10, 3.63], [30, 5.50], [50, 7.37], [70, 9.13], [90, 11.00]]
    outside: missing
    evidence: unconfirmed
  least_load_factor:
    title: Least value of 1 + n_cg for the cross-deck, by displacement
    clause: 3-2-1/3
    argument_unit: t
    points: [[180, 3], [400, 2], [1200, 1]]
    outside: hold
    evidence: single-source

values:
  C_1: {title: Length coefficient, clause: 3-2-1/1, formula: 0.0134 * L + 3.75, evidence: reproduced}
  B:
    title: Breadth; of a catamaran, the waterline breadths together
    clause: 3-2-1/1
    formula: hull.beam / foot if hull.type == 'monohull' else B_w
    unit: ft
    evidence: mathematics
  C_b:
    title: Block coefficient
    clause: 3-2-1/1
    formula: clamp(block_coefficient, least_block_coefficient(L), 1)
    evidence: mathematics
  K_3:
    title: Speed coefficient
    clause: 3-2-1/1
    formula: clamp(0.70 + 0.30 * V / (1.30 * sqrt(L)), 1, 1.3)
    evidence: single-source
  q_5:
    title: Yield term of the material factor
    clause: 3-2-1/1
    formula: 17000 / sigma_y[structure.hull_girder.material]
    evidence: single-source
  Q_0:
    title: Least material factor
    clause: 3-2-1/1
    formula: 92000 / (sigma_y[structure.hull_girder.material] + sigma_u[structure.hull_girder.material])
    evidence: reproduced
  Q: {title: Material factor, clause: 3-2-1/1, formula: "max(0.9 + q_5, Q_0)", evidence: single-source}
  K:
    title: Inertia factor
    clause: 3-2-1/1
    declared: inertia_factor
    formula: inertia_factors(scantling_length)
    agree: {relative: 0.1, doubt: inertia_factor_contradicted}
    evidence: mathematics
  SM_girder:
    title: Section modulus that the hull girder needs
    clause: 3-2-1/1
    formula: C_1 * 1.44e-4 * L ** 2 * B * (C_b + 0.7) * K_3 * 0.9 * Q
    unit: in²·ft
    evidence: corroborated
  I_girder:
    title: Inertia that the hull girder needs
    clause: 3-2-1/1
    formula: L * SM_girder / (Q * 0.9 * K)
    unit: in²·ft²
    evidence: reproduced
  I_girder_actual:
    title: Inertia of the hull girder
    formula: 144 * structure.hull_girder.inertia / foot ** 4
    unit: in²·ft²
    evidence: mathematics
  SM_girder_actual:
    title: Least section modulus of the hull girder
    formula: I_girder_actual * foot / max(structure.hull_girder.to_deck, structure.hull_girder.to_keel)
    unit: in²·ft
    evidence: mathematics

  has_cross_deck:
    title: A cross-deck is to be assessed
    formula: scope != 'stability' and hull.type == 'catamaran'
    evidence: mathematics
    report: never
  Delta_t: {title: Displacement, formula: masses.loaded_displacement / 1000, unit: t, evidence: mathematics}
  load_factor:
    title: Load factor on the cross-deck, 1 + n_cg
    clause: 3-2-1/3
    formula: clamp(1 + n_cg, least_load_factor(Delta_t), 100)
    evidence: reproduced
  M_tb:
    title: Transverse bending moment on the cross-deck
    clause: 3-2-1/3
    when: has_cross_deck
    formula: 2.5 * Delta_t * hull.beam_between_centres * load_factor
    unit: kN·m
    evidence: reproduced
    report: always
  M_tt:
    title: Torsional moment on the cross-deck
    clause: 3-2-1/3
    when: has_cross_deck
    formula: 1.25 * Delta_t * scantling_length * load_factor
    unit: kN·m
    evidence: reproduced
    report: always
  Q_t:
    title: Shear force on the cross-deck
    clause: 3-2-1/3
    when: has_cross_deck
    formula: 2.5 * Delta_t * load_factor
    unit: kN
    evidence: reproduced
    report: always
  cross_deck_yield:
    title: Unwelded yield strength of the hull girder's alloy
    formula: sigma_ya[structure.hull_girder.material] * psi
    unit: N/mm²
    evidence: mathematics

checks:
  hull_girder_modulus:
    title: Section modulus of the hull girder
    clause: 3-2-1/1
    when: scope != 'stability'
    require: SM_girder_actual >= SM_girder
    evidence: mathematics
  hull_girder_inertia:
    title: Inertia of the hull girder
    clause: 3-2-1/1
    when: scope != 'stability'
    require: I_girder_actual >= I_girder
    evidence: mathematics
  # A stated stress means nothing unless the load that it answers is known.
  cross_deck_bending:
    title: Stress in the cross-deck from transverse bending
    clause: 3-2-1/3
    when: has_cross_deck and M_tb > 0
    require: cross_deck_bending_stress <= 0.66 * cross_deck_yield
    evidence: single-source
  cross_deck_combined:
    title: Torsional or combined stress in the cross-deck
    clause: 3-2-1/3
    when: has_cross_deck and M_tt > 0
    require: cross_deck_combined_stress <= 0.75 * cross_deck_yield
    evidence: single-source
  cross_deck_shear:
    title: Shear stress in the cross-deck
    clause: 3-2-1/3
    when: has_cross_deck and Q_t > 0
    require: cross_deck_shear_stress <= 0.38 * cross_deck_yield
    evidence: single-source
