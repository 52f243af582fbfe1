report: when_used

inputs:
  fore_length: {description: Length L_AV from the fore end to the cargo area, unit: m, range: [0, 100]}
  aft_length: {description: Length L_AR from the aft end to the cargo area, unit: m, range: [0, 100]}
  cargo_fraction: {description: Cargo carried over the full cargo, range: [0, 1]}
  uneven_loading_moment:
    description: Correction to the sagging moment for uneven loading; 0 if the load is even
    unit: kN·m
    range: [-1.0e+6, 1.0e+6]
  suspended_load:
    description: For the designer's extra check of a hull hung at mid-length, its weight per metre
    unit: kN/m
    range: [0.01, 5000]

values:
  C:
    title: Wave parameter
    clause: Hull girder
    formula: max(7.2, (118 - 0.36 * L) * L / 1000)
    evidence: single-source
  L_c: {title: Length of the cargo area, clause: Hull girder, formula: L - fore_length - aft_length, unit: m, evidence: reproduced}
  R: {title: Cargo area over length, clause: Hull girder, formula: L_c / L, evidence: reproduced, report: always}
  l_1: {title: "Loaded length forward, sagging", clause: Hull girder, formula: 1.213 * L / 5, unit: m, evidence: reproduced}
  l_2: {title: "Loaded length aft, sagging", clause: Hull girder, formula: 1.213 * L / 4.736, unit: m, evidence: reproduced}
  L_1: {title: Length L_1, clause: Hull girder, formula: 0.5 * L - l_1 - fore_length, unit: m, evidence: reproduced}
  L_2: {title: Length L_2, clause: Hull girder, formula: 0.5 * L - l_2 - aft_length, unit: m, evidence: reproduced}
  L_3:
    title: Length L_3; no check uses it
    clause: Hull girder
    formula: 0.5 * L - 0.5 * L_1 - fore_length
    unit: m
    evidence: single-source
    report: always
  R_11: {title: Ratio R_11, clause: Hull girder, formula: (0.5 * L - fore_length - L_1) / L_c, evidence: reproduced}
  R_12: {title: Ratio R_12, clause: Hull girder, formula: L_1 / (0.5 * L - fore_length - L_1), evidence: reproduced}
  R_21: {title: Ratio R_21, clause: Hull girder, formula: (0.5 * L - aft_length - L_2) / L_c, evidence: reproduced}
  R_22: {title: Ratio R_22, clause: Hull girder, formula: L_2 / (0.5 * L - aft_length - L_2), evidence: reproduced}
  M_H0:
    title: Still-water hogging moment
    clause: Hull girder
    formula: 1.515 * L ** 2 * B ** 0.78 * D ** 0.2 * (1 - C_B)
    unit: kN·m
    evidence: reproduced
  M_0S:
    title: Still-water sagging moment at full cargo
    clause: Hull girder
    formula: >-
      1.4 * L ** 0.88 * B ** 1.17 * T ** 2 * C_B
      * (R_11 * (0.52 * L - 1.84 * l_1) * (1 - R_12) + R_21 * (0.5 * L - 1.23 * l_2) * (1 - R_22))
    unit: kN·m
    evidence: reproduced
  M_S0:
    title: Still-water sagging moment at the cargo carried
    clause: Hull girder
    formula: cargo_fraction * (M_H0 + M_0S) - M_H0
    unit: kN·m
    evidence: reproduced
  M_S:
    title: Still-water sagging moment
    clause: Hull girder
    formula: M_S0 + uneven_loading_moment
    unit: kN·m
    evidence: single-source
  M_CS:
    title: Moment M_CS; its formula is doubtful and no check uses it
    clause: Hull girder
    formula: >-
      0.4 * L ** 1.86 * B ** 0.8 * T ** 0.48 * (C_B - 0.47)
      * (3.1 + R_11 * (10.68 * L - 53.22 * l_1) * (1 - R_12) + R_21 * (0.17 * L - 0.15 * l_2) * (1 - R_22))
    unit: kN·m
    evidence: single-source
    report: always
  M_W:
    title: Wave bending moment
    clause: Hull girder
    formula: 0.021 * n * C * L ** 2 * B * (C_B + 0.7)
    unit: kN·m
    evidence: reproduced
  M_TH: {title: Total hogging moment, clause: Hull girder, formula: M_H0 + M_W, unit: kN·m, evidence: reproduced}
  M_TS: {title: Total sagging moment, clause: Hull girder, formula: M_S + M_W, unit: kN·m, evidence: reproduced}

  W:
    title: Least net section modulus amidships
    formula: W_girder if given(structure.hull_girder.inertia) else structure.hull_girder.section_modulus
    unit: cm³
    evidence: mathematics
  sigma_H: {title: Still-water hogging stress, clause: Hull girder, formula: 1e3 * M_H0 / W, unit: N/mm², evidence: reproduced, report: always}
  sigma_S: {title: Still-water sagging stress, clause: Hull girder, formula: 1e3 * M_S / W, unit: N/mm², evidence: reproduced, report: always}
  sigma_TH: {title: Total hogging stress, clause: Hull girder, formula: 1e3 * M_TH / W, unit: N/mm², evidence: reproduced}
  sigma_TS: {title: Total sagging stress, clause: Hull girder, formula: 1e3 * M_TS / W, unit: N/mm², evidence: reproduced}
  sigma_x1:
    title: Greatest hull girder stress, which every member is taken to carry
    clause: Hull girder
    note: A sagging moment that comes out negative is a hogging one, and the wave adds to it.
    formula: max(sigma_TH, sigma_TS, 1e3 * (M_W - M_S) / W)
    unit: N/mm²
    evidence: reproduced
  sigma_allowed:
    title: Permissible hull girder stress
    clause: Hull girder
    formula: 192 / k[structure.hull_girder.material]
    unit: N/mm²
    evidence: single-source

  M_suspended:
    title: Bending moment when hung at mid-length
    clause: Hull girder
    formula: suspended_load * (L / 2) ** 2 / 2
    unit: kN·m
    evidence: reproduced
  sigma_suspended:
    title: Stress when hung at mid-length
    clause: Hull girder
    formula: 1e3 * M_suspended / W
    unit: N/mm²
    evidence: reproduced
  deflection:
    title: Deflection of the ends when hung at mid-length
    clause: Hull girder
    formula: suspended_load * (1000 * L / 2) ** 4 / (8 * 210000 * structure.hull_girder.inertia * 1e12)
    unit: mm
    evidence: reproduced
  deflection_allowed:
    title: Permissible deflection, 5 mm for each metre of the overhang
    clause: Hull girder
    formula: 5 * L / 2
    unit: mm
    evidence: single-source

checks:
  hull_girder_stress:
    title: Bending stress of the hull girder
    clause: Hull girder
    require: sigma_x1 <= sigma_allowed
    evidence: mathematics
  suspended_stress:
    title: Stress when hung at mid-length
    clause: Hull girder
    when: given(suspended_load)
    require: sigma_suspended <= sigma_allowed
    evidence: mathematics
  suspended_deflection:
    title: Deflection when hung at mid-length
    clause: Hull girder
    when: given(suspended_load)
    require: deflection <= deflection_allowed
    evidence: mathematics

errors:
  fuller_than_a_box:
    when: C_B > 1.025
    message: The displacement is more than the length, breadth and draught can hold (C_B = {C_B})
  no_cargo_area:
    when: L_c <= 0
    message: fore_length and aft_length leave no cargo area
