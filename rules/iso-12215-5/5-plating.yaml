report: when_used

subjects:
  solid_panel: {of: panel, where: "made_of not in ('laminate', 'sandwich')"}
  laminate_panel: {of: panel, where: made_of == 'laminate'}
  solid_shell: {of: solid_panel, where: "member.zone in ('bottom', 'side', 'transom', 'deck')"}
  laminate_shell: {of: laminate_panel, where: "member.zone in ('bottom', 'side', 'transom', 'deck')"}
  wash_plate: {of: panel, where: member.zone == 'wash_plate'}

tables:
  long_panel_shear:
    title: Shear factor of long panels, by aspect ratio
    clause: Table 12
    points: [[2, 0.463], [3, 0.493], [4, 0.5]]
    outside: hold
    evidence: corroborated
  least:
    title: Figures for the least thickness or fibre mass
    clause: Tables 14 and 15
    note: Other wood is held to the figures for plywood.
    by: [family]
    columns: {A: "", k7: 1/kn, k8: "", deck: mm, deck_per_metre: mm/m}
    evidence: corroborated
    rows:
      - {family: laminate, A: 1.5, k7: 0.03, k8: 0.15, deck: 1.45, deck_per_metre: 0.14}
      - {family: aluminium, A: 1.0, k7: 0.02, k8: 0.1, deck: 1.35, deck_per_metre: 0.06}
      - {family: steel, A: 1.0, k7: 0.015, k8: 0.08, deck: 1.5, deck_per_metre: 0.07}
      - {family: plywood, A: 3.0, k7: 0.05, k8: 0.3, deck: 3.8, deck_per_metre: 0.17}
      - {family: [softwood, hardwood], A: 3.0, k7: 0.05, k8: 0.3, deck: 3.8, deck_per_metre: 0.17, evidence: unconfirmed}

values:
  aspect: {title: Aspect ratio, for_each: panel, formula: l / b, evidence: mathematics}
  k2:
    title: Aspect factor for strength
    clause: Table 5
    for_each: panel
    evidence: corroborated
    cases:
      - {when: aspect > 2, formula: 0.5}
      - formula: >-
          clamp((0.271 * aspect ** 2 + 0.910 * aspect - 0.554) / (aspect ** 2 - 0.313 * aspect + 1.351),
          0.308, 0.5)
  k3:
    title: Aspect factor for stiffness
    clause: Table 5
    for_each: panel
    evidence: corroborated
    cases:
      - {when: aspect > 2, formula: 0.028}
      - formula: >-
          clamp((0.027 * aspect ** 2 - 0.029 * aspect + 0.011) / (aspect ** 2 - 1.463 * aspect + 1.108),
          0.014, 0.028)
  kSHC:
    title: Aspect factor for shear
    clause: Table 12
    for_each: panel
    evidence: corroborated
    cases:
      - {when: aspect < 2, formula: 0.035 + 0.394 * aspect - 0.09 * aspect ** 2}
      - {formula: long_panel_shear(aspect)}
  kC:
    title: Curvature factor; 1 unless a crown is given
    clause: Table 6
    for_each: panel
    evidence: corroborated
    cases:
      - when: given(panel.crown) and claimed(panel.crown / b > 0.03)
        formula: 0.5 if panel.crown / b > 0.18 else min(1, 1.1 - 3.33 * panel.crown / b)
      - {formula: 1}
  Fd_panel:
    title: Shear force in a unit width
    clause: Eq. 33
    for_each: panel
    formula: sqrt(kC) * kSHC * P * b * 1e-3
    unit: N/mm
    evidence: corroborated
    report: always
  Md_panel:
    title: Bending moment in a unit width
    clause: Eq. 34
    for_each: panel
    formula: 83.33 * kC ** 2 * 2 * k2 * P * b ** 2 * 1e-6
    unit: N·mm/mm
    evidence: corroborated
    report: always

  sigma_d:
    title: Design stress of plating
    for_each: material
    unit: N/mm²
    evidence: corroborated
    cases:
      - {when: family == 'laminate', clause: Table 7, formula: 0.5 * sigma_uf}
      - {when: "family in ('steel', 'aluminium')", clause: Table 8, formula: "min(0.6 * sigma_uw, 0.9 * sigma_yw)"}
  sigma_uf_span:
    title: Flexural strength of the wood along the short side
    clause: Table 9
    for_each: solid_panel
    note: Unless the grain is said to run along the short side, the weaker direction is taken.
    formula: >-
      sigma_uf_parallel[panel.material] if claimed(panel.grain_along_span)
      else min(sigma_uf_parallel[panel.material], sigma_uf_perpendicular[panel.material])
      if known(sigma_uf_perpendicular[panel.material]) or made_of == 'plywood' or not panel.grain_along_span
      else sigma_uf_parallel[panel.material]
    unit: N/mm²
    evidence: mathematics
  sigma_d_wood:
    title: Design stress of wood plating
    clause: Table 9
    for_each: solid_panel
    formula: 0.5 * sigma_uf_span
    unit: N/mm²
    evidence: corroborated
  t:
    title: Thickness for strength
    for_each: panel
    unit: mm
    evidence: corroborated
    cases:
      - when: made_of in ('plywood', 'softwood', 'hardwood')
        clause: Eq. 37
        formula: b * sqrt(P * 0.5 / (1000 * sigma_d_wood))
      - {clause: "Eq. 35, 36", formula: "b * kC * sqrt(P * k2 / (1000 * sigma_d[panel.material]))"}
  w:
    title: Dry fibre mass for strength
    clause: Eq. 35
    for_each: laminate_panel
    formula: t / t_over_w[panel.material]
    unit: kg/m²
    evidence: single-source
  w_effective:
    title: Dry fibre mass of the solid laminate that is as strong
    clause: "10.2"
    for_each: laminate
    note: >-
      A bulker of one third of the whole needs 1.15 times the solid thickness, and one of a half
      1.30 times. Bulker past a half is not counted.
    unit: kg/m²
    cases:
      - when: claimed(material.bulker_thickness > 0 and material.bulker_shear_strength > 3)
        formula: >-
          max(w_actual, (t_laminate + min(material.bulker_thickness, t_laminate)) / t_over_w
          / clamp(0.85 + 0.9 * material.bulker_thickness / (material.bulker_thickness + t_laminate), 1.15, 1.3))
        evidence: single-source
      - {formula: w_actual, evidence: mathematics}

  least_side:
    title: Least side scantling, before the material's factor
    clause: Eq. 46, 47
    for_each: material
    formula: least(family).A + least(family).k8 * M
    evidence: corroborated
  least_bottom:
    title: Least bottom scantling, before the material's factor
    clause: Eq. 46, 47
    for_each: material
    formula: least_side + least(family).k7 * V
    evidence: corroborated
  least_deck:
    title: Least deck thickness, before any fibre factor
    clause: Table 15
    for_each: material
    formula: least(family).deck + least(family).deck_per_metre * LWL
    unit: mm
    evidence: corroborated
  k5_metal:
    title: Material factor
    clause: Table 14
    for_each: alloy
    formula: sqrt((240 if family == 'steel' else 125) / sigma_y)
    evidence: corroborated
  is_bottom_plating:
    title: At least half of the panel is bottom, other than the transom
    for_each: panel
    formula: panel.zone == 'bottom' or panel.zone == 'side' and given(panel.bottom_fraction) and panel.bottom_fraction >= 0.5
    evidence: mathematics
    report: never
  tMIN:
    title: Least thickness
    clause: Eq. 46
    for_each: solid_shell
    unit: mm
    empirical: true
    evidence: corroborated
    cases:
      - {when: panel.zone == 'deck', clause: Table 15, formula: "least_deck[panel.material]"}
      - formula: >-
          (k5_metal[panel.material] if made_of in ('steel', 'aluminium') else sqrt(30 / sigma_uf_span))
          * (least_bottom[panel.material] if is_bottom_plating else least_side[panel.material])
  wMIN:
    title: Least dry fibre mass
    clause: Eq. 47
    for_each: laminate_shell
    unit: kg/m²
    evidence: corroborated
    cases:
      - when: panel.zone == 'deck'
        clause: Table 15
        note: The least thickness is turned into mass at the laminate's own fibre content.
        formula: k5[panel.material] * least_deck[panel.material] / t_over_w[panel.material]
      - formula: >-
          0.43 * k5[panel.material]
          * (least_bottom[panel.material] if is_bottom_plating else least_side[panel.material])
  t_required:
    title: Thickness
    clause: "10.6"
    for_each: solid_panel
    formula: max(t, tMIN) if panel.zone in ('bottom', 'side', 'transom', 'deck') else t
    unit: mm
    evidence: mathematics
  w_required:
    title: Dry fibre mass
    clause: "10.6"
    for_each: laminate_panel
    formula: max(w, wMIN) if panel.zone in ('bottom', 'side', 'transom', 'deck') else w
    unit: kg/m²
    evidence: mathematics
  is_directional:
    title: The laminate's properties depend on the direction
    for_each: laminate
    formula: claimed(material.directional) or layup == 'unidirectional'
    evidence: mathematics
    report: never

checks:
  plating_strength:
    title: Plate thickness for strength
    clause: Eq. 36, 37
    for_each: solid_panel
    require: panel.thickness >= t
    evidence: mathematics
  plating_minimum:
    title: Least plate thickness
    clause: Eq. 46
    for_each: solid_shell
    require: panel.thickness >= tMIN
    evidence: mathematics
  laminate_strength:
    title: Fibre mass for strength
    clause: Eq. 35
    for_each: laminate_panel
    require: w_effective[panel.material] >= w
    evidence: mathematics
  laminate_minimum:
    title: Least fibre mass
    clause: Eq. 47
    for_each: laminate_shell
    require: w_actual[panel.material] >= wMIN
    evidence: mathematics
  laminate_balanced:
    title: As plating, the laminate is alike enough in both directions not to need Annex H
    clause: "10.2"
    kind: scope
    for_each: laminate
    require: not is_directional or not any(p.material == material.name for p in each(laminate_panel))
    evidence: single-source
  wash_plate_openings:
    title: Open area of a wash plate
    clause: "8.3"
    for_each: wash_plate
    require: panel.open_area >= 0.5
    evidence: single-source

warnings:
  thickness_disagrees:
    for_each: laminate_panel
    when: given(panel.thickness) and abs(panel.thickness / t_laminate[panel.material] - 1) > 0.15
    message: >-
      {panel.name} is stated to be {panel.thickness} thick, but the fibre of {panel.material} gives
      {t_laminate[panel.material]}. The fibre is what is assessed.

members:
  panel:
    pressure: P
    least: [t_required, w_required, tc_required, SMo_required, SMi_required, I_required, wos, wis, tau_d_least]
