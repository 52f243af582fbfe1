report: when_used

subjects:
  sandwich: {of: material, where: material.list == 'sandwiches'}
  sandwich_panel: {of: panel, where: made_of == 'sandwich'}
  sandwich_shell: {of: sandwich_panel, where: "member.zone in ('bottom', 'side', 'transom', 'deck')"}
  sandwich_bottom:
    of: sandwich_panel
    where: member.zone == 'bottom' or member.zone in ('side', 'transom') and claimed(member.bottom_fraction > 0)

inputs:
  puncture_warning:
    description: >-
      The owner's manual warns that a sharp object can puncture the outer skin, and that it must
      then be repaired promptly
    flag: true

tables:
  core_stress_ratio:
    title: Design shear stress of a core over its shear strength
    clause: Table 11
    by: [core]
    evidence: corroborated
    rows:
      - {core: [balsa, honeycomb], value: 0.5}
      - {core: sealed_balsa, value: 0.55, evidence: single-source}
      - {core: [pvc_1, pvc_2], value: 0.55}
      - {core: [linear_pvc, san], value: 0.65}
  core_densities:
    title: Densities for which the default properties hold
    clause: Table D.1
    by: [core]
    columns: {lightest: kg/m³, heaviest: kg/m³}
    evidence: corroborated
    rows:
      - {core: [balsa, sealed_balsa], lightest: 90, heaviest: 220}
      - {core: pvc_1, lightest: 36, heaviest: 250}
      - {core: pvc_2, lightest: 33, heaviest: 250}
      - {core: linear_pvc, lightest: 50, heaviest: 140}
      - {core: san, lightest: 60, heaviest: 210}
  skin_location_factor:
    title: Location factor k4
    clause: Eq. 44
    by: [zone]
    evidence: corroborated
    rows:
      - {zone: bottom, value: 1}
      - {zone: [side, transom], value: 0.9}
      - {zone: deck, value: 0.7}

values:
  rho_c:
    title: Core density, where the default properties hold for it
    clause: Table D.1
    for_each: sandwich
    when: >-
      core_densities(material.core).lightest <= material.core_density
      <= core_densities(material.core).heaviest
    formula: material.core_density
    unit: kg/m³
    evidence: corroborated
  tau_u_core:
    title: Shear strength of the core
    clause: Table D.1
    for_each: sandwich
    declared: material.core_shear_strength
    agree: {relative: 0.4, doubt: core_strength_contradicted}
    unit: N/mm²
    evidence: corroborated
    cases:
      - {when: "material.core in ('balsa', 'sealed_balsa')", formula: 0.0178 * rho_c - 0.34}
      - {when: material.core == 'pvc_1', formula: 0.0024 * rho_c ** 1.334}
      - {when: material.core == 'pvc_2', formula: 0.017 * rho_c - 0.29}
      - {when: material.core == 'linear_pvc', formula: 0.014 * rho_c - 0.33}
      - {when: material.core == 'san', formula: 0.017 * rho_c - 2e-5 * rho_c ** 2 - 0.613}
  Gc:
    title: Shear modulus of the core
    clause: Table D.1
    for_each: sandwich
    declared: material.core_shear_modulus
    agree: {relative: 0.4, doubt: core_shear_modulus_contradicted}
    unit: N/mm²
    evidence: corroborated
    cases:
      - {when: "material.core in ('balsa', 'sealed_balsa')", formula: 0.868 * rho_c - 1.43}
      - {when: material.core == 'pvc_1', formula: 0.1633 * rho_c ** 1.136}
      - {when: material.core == 'pvc_2', formula: 0.33 * rho_c - 1}
      - {when: material.core == 'linear_pvc', formula: 0.29 * rho_c - 5.3}
      - {when: material.core == 'san', formula: 0.46 * rho_c - 20}
  sigma_uc_core:
    title: Compressive strength of the core
    clause: Table D.1
    for_each: sandwich
    unit: N/mm²
    evidence: corroborated
    report: always
    cases:
      - {when: "material.core in ('balsa', 'sealed_balsa')", formula: 0.102 * rho_c - 5}
      - {when: material.core == 'pvc_1', formula: 0.0014 * rho_c ** 1.487}
      - {when: material.core == 'pvc_2', formula: 0.025 * rho_c - 0.69}
      - {when: material.core == 'linear_pvc', formula: 0.012 * rho_c - 0.24}
      - {when: material.core == 'san', formula: 6.7e-4 * rho_c ** 1.59}
  Eco:
    title: Compressive modulus of the core
    clause: Table D.1
    for_each: sandwich
    declared: material.core_compressive_modulus
    agree: {relative: 0.4, doubt: core_modulus_contradicted}
    unit: N/mm²
    evidence: corroborated
    cases:
      - {when: "material.core in ('balsa', 'sealed_balsa')", formula: 30.7 * rho_c - 1350}
      - {when: material.core == 'pvc_1', formula: 0.1138 * rho_c ** 1.449}
      - {when: material.core == 'pvc_2', formula: 1.2 * rho_c - 18}
      - {when: material.core == 'linear_pvc', formula: 0.84 * rho_c - 19}
      - {when: material.core == 'san', formula: 0.024 * rho_c ** 1.75}
  tau_d_core:
    title: Design shear stress of the core
    clause: Table 11
    for_each: sandwich
    formula: core_stress_ratio(material.core) * tau_u_core
    unit: N/mm²
    evidence: corroborated
  tau_d_MIN:
    title: Least design shear stress of a bottom core
    clause: Table 13
    formula: clamp(0.25 + 0.03 * (L_H - 10), 0.25, 0.40)
    unit: N/mm²
    evidence: corroborated

  to: {title: Outer skin, for_each: sandwich, formula: "t_laminate[material.outer_skin]", unit: mm, evidence: mathematics}
  ti: {title: Inner skin, for_each: sandwich, formula: "t_laminate[material.inner_skin]", unit: mm, evidence: mathematics}
  Eo: {title: Modulus of the outer skin, for_each: sandwich, formula: "E[material.outer_skin]", unit: N/mm², evidence: mathematics}
  Ei: {title: Modulus of the inner skin, for_each: sandwich, formula: "E[material.inner_skin]", unit: N/mm², evidence: mathematics}
  sigma_dto:
    title: Design stress of the outer skin
    clause: Table 10
    for_each: sandwich
    formula: 0.5 * sigma_ut[material.outer_skin]
    unit: N/mm²
    evidence: corroborated
  sigma_wrinkling:
    title: Stress at which the inner skin may wrinkle
    clause: Eq. 41
    for_each: sandwich
    formula: 0.3 * (Ei * Eco * Gc) ** (1 / 3)
    unit: N/mm²
    evidence: corroborated
  sigma_dci:
    title: Design stress of the inner skin
    clause: Eq. 41
    for_each: sandwich
    formula: min(0.5 * sigma_uc[material.inner_skin], sigma_wrinkling)
    unit: N/mm²
    evidence: corroborated
  ts_actual:
    title: Distance between the middles of the skins
    clause: Eq. 43
    for_each: sandwich
    formula: material.core_thickness + (to + ti) / 2
    unit: mm
    evidence: corroborated
  I_actual:
    title: Second moment of a strip 1 cm wide
    clause: Annex D
    for_each: sandwich
    formula: (to * ti * ts_actual ** 2 / (to + ti) + (to ** 3 + ti ** 3) / 12) * 1e-3
    unit: cm⁴/cm
    evidence: corroborated
  EI_actual:
    title: Stiffness of a unit width
    clause: Eq. 42
    for_each: sandwich
    formula: Eo * to * Ei * ti * ts_actual ** 2 / (Eo * to + Ei * ti) + (Eo * to ** 3 + Ei * ti ** 3) / 12
    unit: N·mm²/mm
    evidence: mathematics
  SMo_actual:
    title: Section modulus of the strip at the outer skin
    clause: Annex D
    for_each: sandwich
    formula: 10 * I_actual / (ti * ts_actual / (to + ti) + to / 2)
    unit: cm³/cm
    evidence: corroborated
  SMi_actual:
    title: Section modulus of the strip at the inner skin
    clause: Annex D
    for_each: sandwich
    formula: 10 * I_actual / (to * ts_actual / (to + ti) + ti / 2)
    unit: cm³/cm
    evidence: corroborated
  directional_skin:
    title: A skin's stiffness depends on the direction
    for_each: sandwich
    formula: is_directional[material.outer_skin] or is_directional[material.inner_skin]
    evidence: mathematics
    report: never
  skin_mismatch:
    title: Greatest ratio between the two skins' properties
    clause: "10.5"
    for_each: sandwich
    when: family[material.outer_skin] != 'plywood' or family[material.inner_skin] != 'plywood'
    formula: >-
      max(Eo / Ei, Ei / Eo,
      sigma_ut[material.outer_skin] / sigma_ut[material.inner_skin],
      sigma_ut[material.inner_skin] / sigma_ut[material.outer_skin],
      sigma_uc[material.outer_skin] / sigma_uc[material.inner_skin],
      sigma_uc[material.inner_skin] / sigma_uc[material.outer_skin])
    evidence: mathematics

  b_s:
    title: Short side of a sandwich panel
    clause: "10.5"
    for_each: sandwich_panel
    formula: clamp(b, 0, longest)
    unit: mm
    evidence: corroborated
  SMo_required:
    title: Section modulus at the outer skin
    clause: Eq. 38
    for_each: sandwich_panel
    formula: b_s ** 2 * kC ** 2 * P * k2 / (6e5 * sigma_dto[panel.material])
    unit: cm³/cm
    evidence: corroborated
  SMi_required:
    title: Section modulus at the inner skin
    clause: Eq. 39
    for_each: sandwich_panel
    formula: b_s ** 2 * kC ** 2 * P * k2 / (6e5 * sigma_dci[panel.material])
    unit: cm³/cm
    evidence: corroborated
  I_required:
    title: Second moment
    clause: Eq. 40
    for_each: sandwich_panel
    formula: b_s ** 3 * kC ** 3 * P * k3 / (12e6 * 0.017 * (Eo[panel.material] + Ei[panel.material]) / 2)
    unit: cm⁴/cm
    evidence: corroborated
  EI_required:
    title: Stiffness needed
    clause: Eq. 42
    for_each: sandwich_panel
    formula: b_s ** 3 * kC ** 3 * P * k3 / (12e3 * 0.017)
    unit: N·mm²/mm
    evidence: corroborated
  ts_required:
    title: Distance needed between the middles of the skins
    clause: Eq. 43
    for_each: sandwich_panel
    unit: mm
    cases:
      - when: directional_skin[panel.material]
        formula: sqrt(kC) * max(kSHC, 0.465) * P * b_s / (1000 * tau_d_core[panel.material])
        evidence: single-source
      - formula: sqrt(kC) * kSHC * P * b_s / (1000 * tau_d_core[panel.material])
        evidence: corroborated
  tc_required:
    title: Core thickness for shear
    clause: Eq. 43
    for_each: sandwich_panel
    formula: max(0, ts_required - (to[panel.material] + ti[panel.material]) / 2)
    unit: mm
    evidence: mathematics
  tau_d_least:
    title: Design shear stress of the core
    clause: Table 13
    for_each: sandwich_bottom
    formula: tau_d_MIN
    unit: N/mm²
    evidence: mathematics
  k6:
    title: Care factor
    clause: Eq. 44
    cases:
      - {when: claimed(puncture_warning), formula: 0.9, evidence: single-source}
      - {formula: 1, evidence: mathematics}
  wos:
    title: Fibre mass of the outer skin
    clause: Eq. 44
    for_each: sandwich_shell
    note: A side or transom panel of which any is under water counts as bottom.
    formula: >-
      kDC * skin_location_factor('bottom' if panel.zone != 'deck' and claimed(panel.bottom_fraction > 0) else panel.zone)
      * k5[material[panel.material].outer_skin] * k6 * (0.1 * LWL + 0.15)
    unit: kg/m²
    evidence: corroborated
  wis:
    title: Fibre mass of the inner skin
    clause: Eq. 45
    for_each: sandwich_shell
    note: An inner skin of a lesser fibre than the outer one keeps its own fibre factor.
    formula: >-
      0.7 * wos
      * max(1, k5[material[panel.material].inner_skin] / k5[material[panel.material].outer_skin])
    unit: kg/m²
    evidence: corroborated

checks:
  skins_alike:
    title: The skins are alike enough not to need Annex H
    clause: "10.5"
    kind: scope
    for_each: sandwich
    when: family[material.outer_skin] != 'plywood' or family[material.inner_skin] != 'plywood'
    require: skin_mismatch <= 1.25
    evidence: single-source
  skins_not_unidirectional:
    title: Neither skin has all its fibres one way, which needs Annex H
    clause: "10.5"
    kind: scope
    for_each: sandwich
    when: family[material.outer_skin] != 'plywood' or family[material.inner_skin] != 'plywood'
    require: layup[material.outer_skin] != 'unidirectional' and layup[material.inner_skin] != 'unidirectional'
    evidence: single-source
  outer_skin_strength:
    title: Section modulus at the outer skin
    clause: Eq. 38
    for_each: sandwich_panel
    require: SMo_actual[panel.material] >= SMo_required
    evidence: mathematics
  inner_skin_strength:
    title: Section modulus at the inner skin
    clause: Eq. 39
    for_each: sandwich_panel
    require: SMi_actual[panel.material] >= SMi_required
    evidence: mathematics
  sandwich_stiffness:
    title: Stiffness of the sandwich
    for_each: sandwich_panel
    evidence: corroborated
    cases:
      - when: Eo[panel.material] == Ei[panel.material]
        clause: Eq. 40
        require: I_actual[panel.material] >= I_required
      - {clause: Eq. 42, require: "EI_actual[panel.material] >= EI_required"}
  core_shear:
    title: Thickness for core shear
    clause: Eq. 43
    for_each: sandwich_panel
    require: ts_actual[panel.material] >= ts_required
    evidence: mathematics
  core_grade:
    title: Shear strength of a bottom core
    clause: Table 13
    for_each: sandwich_bottom
    require: tau_d_core[panel.material] >= tau_d_least
    evidence: mathematics
  outer_skin_mass:
    title: Fibre mass of the outer skin
    clause: Eq. 44
    for_each: sandwich_shell
    require: w_actual[material[panel.material].outer_skin] >= wos
    evidence: mathematics
  inner_skin_mass:
    title: Fibre mass of the inner skin
    clause: Eq. 45
    for_each: sandwich_shell
    require: w_actual[material[panel.material].inner_skin] >= wis
    evidence: mathematics
