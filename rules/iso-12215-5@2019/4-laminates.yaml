# Properties follow from the fibre's share of the volume, φ. A laminate that holds both mat and cloth
# is taken as two layers, each at its own φ.
report: when_used

tables:
  constituent:
    title: Properties of the fibres and of the resin
    clause: Annex C
    by: [name]
    columns: {density: t/m³, along: N/mm², across: N/mm², shear: N/mm², poisson: ""}
    evidence: corroborated
    rows:
      - {name: glass, density: 2.56, along: 73000, across: 73000, shear: 30000, poisson: 0.22}
      - {name: carbon, density: 1.78, along: 235000, across: 20000, shear: 50000, poisson: 0.27}
      - {name: aramid, density: 1.44, along: 124000, across: 6900, shear: 2800, poisson: 0.36, evidence: single-source}
      - {name: resin, density: 1.2, along: 3300, across: 3300, shear: 1222, poisson: 0.32}
  nominal_volume:
    title: Nominal share of fibre in the volume
    clause: Annex C
    note: For infusion the source gives only ranges, so the content must be stated.
    by: [reinforcement, moulding]
    evidence: corroborated
    rows:
      - {reinforcement: [chopped_mat, sprayed_mat], moulding: open_simple, value: 0.167}
      - {reinforcement: [chopped_mat, sprayed_mat], moulding: open_complex, value: 0.134}
      - {reinforcement: woven_roving, moulding: open_simple, value: 0.300}
      - {reinforcement: woven_roving, moulding: open_complex, value: 0.240}
      - {reinforcement: roving_and_mat, moulding: open_simple, value: 0.246}
      - {reinforcement: roving_and_mat, moulding: open_complex, value: 0.197}
      - {reinforcement: [biaxial, double_bias, quadraxial], moulding: open_simple, value: 0.319}
      - {reinforcement: [biaxial, double_bias, quadraxial], moulding: open_complex, value: 0.255}
      - {reinforcement: unidirectional, moulding: open_simple, value: 0.364}
      - {reinforcement: unidirectional, moulding: open_complex, value: 0.291}
      - reinforcement: [chopped_mat, woven_roving, roving_and_mat, biaxial, double_bias, quadraxial, unidirectional]
        moulding: light_rtm
        value: 0.135
      - {reinforcement: [biaxial, double_bias, quadraxial, unidirectional], moulding: prepreg, value: 0.53, evidence: single-source}
  breaking_strain:
    title: Breaking strains of E-glass
    clause: Annex C
    by: [weave]
    columns: {tension: "%", compression: "%", flexure: "%", shear: "%"}
    evidence: single-source
    rows:
      - {weave: mat, tension: 1.35, compression: 1.70, flexure: 1.88, shear: 2.00, evidence: reproduced}
      - {weave: mixed, tension: 1.55, compression: 1.40, flexure: 1.84, shear: 1.70}
      - {weave: double_bias, tension: 1.06, compression: 1.02, flexure: 1.30, shear: 1.80}
      - {weave: unidirectional, tension: 1.90, compression: 1.40, flexure: 2.02, shear: 1.70}

values:
  density_ratio:
    title: Density of the resin over that of the fibre
    clause: Annex C
    for_each: laminate
    formula: constituent('resin').density / constituent(material.fibre).density
    evidence: mathematics
  psi_ply:
    title: Fibre content of the ply
    clause: Annex C
    for_each: ply
    when: not claimed(material.content_measured)
    declared: ply.fibre_content
    formula: 1 / (1 + density_ratio * (1 / nominal_volume(ply.reinforcement, material.moulding) - 1))
    evidence: mathematics
  psi:
    title: Fibre content by mass
    clause: Annex C
    for_each: laminate
    declared: material.fibre_content
    evidence: mathematics
    cases:
      - when: given(material.plies)
        formula: w_actual / sum(p.fibre_mass * p.count / psi_ply[p] for p in each(ply))
      - when: not given(material.plies) and not claimed(material.content_measured)
        formula: 1 / (1 + density_ratio * (1 / nominal_volume(material.reinforcement, material.moulding) - 1))
  phi:
    title: Fibre content by volume
    clause: Annex C
    for_each: laminate
    formula: 1 / (1 + (1 / psi - 1) / density_ratio)
    evidence: mathematics
  rho_laminate:
    title: Density of the laminate
    clause: Annex C
    for_each: laminate
    formula: phi * constituent(material.fibre).density + (1 - phi) * constituent('resin').density
    unit: t/m³
    evidence: reproduced
    report: always
  t_over_w:
    title: Thickness for each kg/m² of fibre
    clause: Annex C
    for_each: laminate
    formula: 1 / (phi * constituent(material.fibre).density)
    unit: mm·m²/kg
    evidence: reproduced

  mat_by_mass:
    title: Share of mat in the fibre's mass
    for_each: laminate
    evidence: mathematics
    cases:
      - when: given(material.plies)
        formula: >-
          sum(p.fibre_mass * p.count * (p.mat_share if p.reinforcement == 'roving_and_mat' else 1)
          for p in each(ply) if form(p.reinforcement).mat) / w_actual
      - formula: material.mat_share if material.reinforcement == 'roving_and_mat' else 1 if has_mat else 0
  mat_looseness:
    title: Volume content of cloth over that of mat, laid up together
    clause: Annex C
    formula: nominal_volume('woven_roving', 'open_simple') / nominal_volume('chopped_mat', 'open_simple')
    evidence: mathematics
  phi_cloth:
    title: Fibre content of the cloth, by volume
    for_each: laminate
    formula: phi * (mat_by_mass * mat_looseness + 1 - mat_by_mass)
    evidence: mathematics
  phi_mat: {title: "Fibre content of the mat, by volume", for_each: laminate, formula: phi_cloth / mat_looseness, evidence: mathematics}
  mat_by_thickness:
    title: Share of mat in the thickness
    for_each: laminate
    formula: mat_by_mass * phi / phi_mat
    evidence: mathematics

  eta_E:
    title: Stiffening across the fibres
    clause: Annex C
    for_each: laminate
    formula: >-
      (constituent(material.fibre).across - constituent('resin').across)
      / (constituent(material.fibre).across + constituent('resin').across)
    evidence: reproduced
  eta_G:
    title: Stiffening in shear
    clause: Annex C
    for_each: laminate
    formula: >-
      (constituent(material.fibre).shear - constituent('resin').shear)
      / (constituent(material.fibre).shear + constituent('resin').shear)
    evidence: single-source
  E1_mat:
    title: Modulus along the fibres, at the mat's content
    clause: Annex C
    for_each: laminate
    formula: 0.975 * (phi_mat * constituent(material.fibre).along + (1 - phi_mat) * constituent('resin').along)
    unit: N/mm²
    evidence: reproduced
  E2_mat:
    title: Modulus across the fibres, at the mat's content
    clause: Annex C
    for_each: laminate
    formula: constituent('resin').across * (1 + eta_E * phi_mat) / (1 - eta_E * phi_mat)
    unit: N/mm²
    evidence: reproduced
  E1:
    title: Modulus along the fibres, at the cloth's content
    clause: Annex C
    for_each: laminate
    formula: 0.975 * (phi_cloth * constituent(material.fibre).along + (1 - phi_cloth) * constituent('resin').along)
    unit: N/mm²
    evidence: reproduced
  E2:
    title: Modulus across the fibres, at the cloth's content
    clause: Annex C
    for_each: laminate
    formula: constituent('resin').across * (1 + eta_E * phi_cloth) / (1 - eta_E * phi_cloth)
    unit: N/mm²
    evidence: reproduced
  G12:
    title: Shear modulus along the fibres, at the cloth's content
    clause: Annex C
    for_each: laminate
    formula: constituent('resin').shear * (1 + eta_G * phi_cloth) / (1 - eta_G * phi_cloth)
    unit: N/mm²
    evidence: single-source
  E90: {title: Modulus of 0/90 cloth, clause: Annex C, for_each: laminate, formula: (E1 + E2) / 2, unit: N/mm², evidence: reproduced}
  nu90:
    title: Poisson's ratio of 0/90 cloth
    clause: Annex C
    for_each: laminate
    formula: (phi_cloth * constituent(material.fibre).poisson + (1 - phi_cloth) * constituent('resin').poisson) * E2 / E90
    evidence: single-source
  E_default:
    title: Default modulus in plane
    clause: Annex C
    for_each: laminate
    unit: N/mm²
    cases:
      - when: layup == 'mixed'
        formula: mat_by_thickness * (3 / 8 * E1_mat + 5 / 8 * E2_mat) + (1 - mat_by_thickness) * E90
        evidence: reproduced
      - {when: layup == 'double_bias', formula: 4 * E90 / (E90 / G12 + 2 * (1 - nu90)), evidence: corroborated}
      - {when: layup == 'unidirectional', formula: E1, evidence: reproduced}
  G:
    title: Shear modulus in plane
    clause: Annex C
    for_each: laminate
    unit: N/mm²
    evidence: single-source
    report: always
    cases:
      - {when: layup == 'mixed', formula: mat_by_thickness * (E1_mat / 8 + E2_mat / 4) + (1 - mat_by_thickness) * G12}
      - {when: layup == 'double_bias', formula: E90 / (2 * (1 + nu90))}
      - {when: layup == 'unidirectional', formula: G12}
