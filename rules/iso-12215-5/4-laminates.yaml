report: when_used

subjects:
  laminate: {of: material, where: material.list == 'laminates'}
  ply: {from: laminate.plies}
  coupon: {from: laminate.tests}

tables:
  nominal_content:
    title: Nominal glass content, and its fall with the share of mat
    clause: Annex C
    by: [reinforcement, moulding]
    columns: {psi: "", fall: ""}
    evidence: corroborated
    rows:
      - {reinforcement: [chopped_mat, sprayed_mat], moulding: open_simple, psi: 0.30, fall: 0}
      - {reinforcement: [chopped_mat, sprayed_mat], moulding: open_complex, psi: 0.25, fall: 0}
      - {reinforcement: [chopped_mat, sprayed_mat], moulding: [vacuum, infused, prepreg], psi: 0.36, fall: 0}
      - {reinforcement: woven_roving, moulding: open_simple, psi: 0.48, fall: 0}
      - {reinforcement: woven_roving, moulding: open_complex, psi: 0.36, fall: 0}
      - {reinforcement: woven_roving, moulding: [vacuum, infused, prepreg], psi: 0.58, fall: 0}
      - {reinforcement: roving_and_mat, moulding: open_simple, psi: 0.46, fall: 0.18}
      - {reinforcement: roving_and_mat, moulding: open_complex, psi: 0.35, fall: 0.11}
      - {reinforcement: roving_and_mat, moulding: [vacuum, infused, prepreg], psi: 0.56, fall: 0.22}
      - {reinforcement: [biaxial, double_bias, quadraxial], moulding: open_simple, psi: 0.50, fall: 0}
      - {reinforcement: [biaxial, double_bias, quadraxial], moulding: open_complex, psi: 0.38, fall: 0}
      - {reinforcement: [biaxial, double_bias, quadraxial], moulding: [vacuum, infused, prepreg], psi: 0.60, fall: 0}
      - {reinforcement: unidirectional, moulding: open_simple, psi: 0.55, fall: 0}
      - {reinforcement: unidirectional, moulding: open_complex, psi: 0.41, fall: 0}
      - {reinforcement: unidirectional, moulding: [vacuum, infused, prepreg], psi: 0.66, fall: 0}
  fibre_figures:
    title: Nominal content of each fibre, from that of glass
    clause: Annex C
    by: [fibre]
    columns: {times: "", less: ""}
    evidence: single-source
    rows:
      - {fibre: glass, times: 1, less: 0, evidence: mathematics}
      - {fibre: carbon, times: 0.99, less: 0.08}
      - {fibre: aramid, times: 0.95, less: 0.11}
  form:
    title: The set of default properties for each reinforcement, and whether it holds mat
    clause: Annex C
    by: [reinforcement]
    columns: {layup: "", mat: ""}
    evidence: mathematics
    rows:
      - {reinforcement: [chopped_mat, roving_and_mat], layup: mixed, mat: true}
      - {reinforcement: [woven_roving, biaxial], layup: mixed, mat: false}
      - {reinforcement: sprayed_mat, layup: sprayed, mat: true}
      - {reinforcement: double_bias, layup: double_bias, mat: false}
      - {reinforcement: quadraxial, layup: quadraxial, mat: false}
      - {reinforcement: unidirectional, layup: unidirectional, mat: false}

values:
  psi_ply:
    title: Fibre content of the ply
    clause: Annex C
    for_each: ply
    when: not claimed(material.content_measured)
    declared: ply.fibre_content
    formula: >-
      fibre_figures(material.fibre).times * (nominal_content(ply.reinforcement, material.moulding).psi
      - nominal_content(ply.reinforcement, material.moulding).fall
      * (ply.mat_share if ply.reinforcement == 'roving_and_mat' else 0))
      - fibre_figures(material.fibre).less
    evidence: corroborated
  w_actual:
    title: Dry fibre mass
    clause: Annex C
    for_each: laminate
    declared: material.fibre_mass
    when: given(material.plies)
    formula: sum(p.fibre_mass * p.count for p in each(ply))
    unit: kg/m²
    evidence: mathematics
  psi:
    title: Fibre content by mass
    clause: Annex C
    for_each: laminate
    declared: material.fibre_content
    evidence: corroborated
    cases:
      - when: given(material.plies)
        formula: w_actual / sum(p.fibre_mass * p.count / psi_ply[p] for p in each(ply))
      - when: not given(material.plies) and not claimed(material.content_measured)
        formula: >-
          fibre_figures(material.fibre).times
          * (nominal_content(material.reinforcement, material.moulding).psi
          - nominal_content(material.reinforcement, material.moulding).fall
          * (material.mat_share if material.reinforcement == 'roving_and_mat' else 0))
          - fibre_figures(material.fibre).less
  t_over_w:
    title: Thickness for each kg/m² of fibre
    clause: Annex C
    for_each: laminate
    unit: mm·m²/kg
    evidence: corroborated
    cases:
      - {when: material.fibre == 'glass', formula: (2.56 / psi - 1.36) / 3.072}
      - {when: material.fibre == 'carbon', formula: (1.8 / psi - 0.6) / 2.16}
      - {when: material.fibre == 'aramid', formula: (1.45 / psi - 0.25) / 1.74}
  t_laminate:
    title: Thickness that the fibre gives
    clause: Annex C
    for_each: laminate
    formula: w_actual * t_over_w
    unit: mm
    evidence: mathematics
  has_mat:
    title: The laminate holds mat
    for_each: laminate
    formula: >-
      any(form(p.reinforcement).mat for p in each(ply)) if given(material.plies)
      else form(material.reinforcement).mat
    evidence: mathematics
    report: never
  layup:
    title: Set of default properties that applies
    clause: Annex C
    for_each: laminate
    note: >-
      Sprayed mat among hand-laid plies gives the whole the lower properties of sprayed mat. Other
      mixtures have no defaults, and need tested values.
    evidence: mathematics
    cases:
      - {when: not given(material.plies), formula: form(material.reinforcement).layup}
      - when: given(material.plies) and all(form(p.reinforcement).layup in ('mixed', 'sprayed') for p in each(ply))
        formula: "'sprayed' if any(p.reinforcement == 'sprayed_mat' for p in each(ply)) else 'mixed'"
      - formula: >-
          'double_bias' if all(p.reinforcement == 'double_bias' for p in each(ply))
          else 'quadraxial' if all(p.reinforcement == 'quadraxial' for p in each(ply))
          else 'unidirectional' if all(p.reinforcement == 'unidirectional' for p in each(ply))
          else 'other'
  recipe:
    title: Formulas for the default properties
    for_each: laminate
    evidence: mathematics
    report: never
    cases:
      - when: material.fibre == 'glass'
        formula: "'other' if layup == 'double_bias' and not 0.5 <= psi <= 0.6 else layup"
      - {formula: "material.fibre if layup == 'mixed' and not has_mat else 'other'"}
  k_EL:
    title: Factor on default properties, for the evaluation level
    clause: Annex C
    for_each: laminate
    cases:
      - {title: EL-b, when: claimed(material.content_measured), formula: 1, evidence: single-source}
      - {title: EL-c, formula: 0.8, evidence: corroborated}
  k5:
    title: Fibre factor
    clause: Eq. 47
    for_each: laminate
    formula: 1 if has_mat else 0.9 if material.fibre == 'glass' else 0.7
    evidence: corroborated
  tested:
    title: Value that the tests support (EL-a)
    clause: Annex C
    for_each: coupon
    when: coupon.samples >= 5
    formula: >-
      coupon.mean if coupon.property == 'modulus'
      else max(0, min(0.9 * coupon.mean, coupon.mean - 2 * coupon.standard_deviation))
    unit: N/mm²
    evidence: single-source

  sigma_ut_default:
    title: Default tensile strength
    clause: Annex C
    for_each: laminate
    unit: N/mm²
    evidence: corroborated
    cases:
      - {when: recipe == 'mixed', formula: 800 * psi ** 2 - 80 * psi + 37}
      - {when: recipe == 'sprayed', formula: 150 * psi + 25}
      - {when: recipe == 'unidirectional', formula: 880 * psi ** 2 + 140 * psi + 140}
      - {when: recipe == 'double_bias', formula: 95, evidence: single-source}
      - {when: recipe == 'quadraxial', formula: 0.75 * (800 * psi ** 2 - 80 * psi + 37), evidence: single-source}
      - {when: recipe == 'carbon', formula: 990 * psi - 90, evidence: single-source}
      - {when: recipe == 'aramid', formula: 720 * psi - 10, evidence: single-source}
  sigma_ut:
    title: Tensile strength
    clause: Annex C
    for_each: laminate
    declared: material.tensile_strength
    agree: {relative: 0.3, doubt: laminate_tension_contradicted}
    unit: N/mm²
    evidence: mathematics
    cases:
      - when: given(material.tests) and any(c.property == 'tensile_strength' for c in each(coupon))
        formula: min(tested[c] for c in each(coupon) if c.property == 'tensile_strength')
      - {formula: k_EL * sigma_ut_default}
  sigma_uc_default:
    title: Default compressive strength
    clause: Annex C
    for_each: laminate
    unit: N/mm²
    evidence: corroborated
    cases:
      - {when: "recipe in ('mixed', 'sprayed')", formula: 150 * psi + 72}
      - {when: recipe == 'unidirectional', formula: 250 * psi + 190}
      - {when: recipe == 'double_bias', formula: 95, evidence: single-source}
      - {when: recipe == 'quadraxial', formula: 150 * psi + 72, evidence: single-source}
      - {when: recipe == 'carbon', formula: 610 * psi - 55, evidence: single-source}
      - {when: recipe == 'aramid', formula: 250 * psi, evidence: single-source}
  sigma_uc:
    title: Compressive strength
    clause: Annex C
    for_each: laminate
    declared: material.compressive_strength
    agree: {relative: 0.3, doubt: laminate_compression_contradicted}
    unit: N/mm²
    evidence: mathematics
    cases:
      - when: given(material.tests) and any(c.property == 'compressive_strength' for c in each(coupon))
        formula: min(tested[c] for c in each(coupon) if c.property == 'compressive_strength')
      - {formula: k_EL * sigma_uc_default}
  sigma_uf_default:
    title: Default flexural strength
    clause: Annex C
    for_each: laminate
    unit: N/mm²
    evidence: corroborated
    cases:
      - {when: recipe == 'mixed', formula: 502 * psi ** 2 + 107}
      - {when: recipe == 'sprayed', formula: 300 * psi ** 2 + 107}
      - {when: "recipe in ('carbon', 'aramid')", formula: 2.5 * sigma_ut_default / (1 + sigma_ut_default / sigma_uc_default), evidence: single-source}
  sigma_uf:
    title: Flexural strength
    clause: Annex C
    for_each: laminate
    declared: material.flexural_strength
    agree: {relative: 0.3, doubt: laminate_flexure_contradicted}
    unit: N/mm²
    evidence: mathematics
    cases:
      - when: given(material.tests) and any(c.property == 'flexural_strength' for c in each(coupon))
        formula: min(tested[c] for c in each(coupon) if c.property == 'flexural_strength')
      - {formula: k_EL * sigma_uf_default}
  tau_u_default:
    title: Default shear strength in plane
    clause: Annex C
    for_each: laminate
    unit: N/mm²
    evidence: corroborated
    cases:
      - {when: "recipe in ('mixed', 'sprayed')", formula: 80 * psi + 38}
      - {when: recipe == 'unidirectional', formula: 50}
      - {when: recipe == 'double_bias', formula: 1.8 * (80 * psi + 38), evidence: single-source}
      - {when: recipe == 'quadraxial', formula: 1.1 * (80 * psi + 38), evidence: single-source}
      - {when: recipe == 'carbon', formula: 40 * psi + 31, evidence: single-source}
      - {when: recipe == 'aramid', formula: 45, evidence: single-source}
  tau_u:
    title: Shear strength in plane
    clause: Annex C
    for_each: laminate
    declared: material.shear_strength
    agree: {relative: 0.3, doubt: laminate_shear_contradicted}
    unit: N/mm²
    evidence: mathematics
    cases:
      - when: given(material.tests) and any(c.property == 'shear_strength' for c in each(coupon))
        formula: min(tested[c] for c in each(coupon) if c.property == 'shear_strength')
      - {formula: k_EL * tau_u_default}
  E_default:
    title: Default modulus in plane
    clause: Annex C
    for_each: laminate
    unit: N/mm²
    evidence: corroborated
    cases:
      - {when: "recipe in ('mixed', 'sprayed')", formula: 38000 * psi - 5000}
      - {when: recipe == 'unidirectional', formula: 46600 * psi ** 2 + 7200 * psi + 7250}
      - {when: recipe == 'double_bias', formula: 0.45 * (38000 * psi - 5000), evidence: single-source}
      - {when: recipe == 'quadraxial', formula: 0.75 * (38000 * psi - 5000), evidence: single-source}
      - {when: recipe == 'carbon', formula: 100000 * psi - 9000, evidence: single-source}
      - {when: recipe == 'aramid', formula: 50000 * psi + 750, evidence: single-source}
  E:
    title: Modulus in plane
    clause: Annex C
    for_each: laminate
    declared: material.modulus
    agree: {relative: 0.3, doubt: laminate_modulus_contradicted}
    unit: N/mm²
    evidence: mathematics
    cases:
      - when: given(material.tests) and any(c.property == 'modulus' for c in each(coupon))
        formula: min(tested[c] for c in each(coupon) if c.property == 'modulus')
      - {formula: k_EL * E_default}
  G:
    title: Shear modulus in plane
    clause: Annex C
    for_each: laminate
    unit: N/mm²
    evidence: corroborated
    report: always
    cases:
      - {when: "recipe in ('mixed', 'sprayed')", formula: k_EL * (1700 * psi + 2240)}
      - {when: recipe == 'unidirectional', formula: k_EL * (14380 * psi ** 2 - 10560 * psi + 3840)}
  tau_u_interlaminar:
    title: Interlaminar shear strength
    clause: Annex C
    for_each: laminate
    when: recipe in ('mixed', 'sprayed', 'unidirectional')
    formula: k_EL * (22.5 - 17.5 * psi)
    unit: N/mm²
    evidence: corroborated
    report: always
