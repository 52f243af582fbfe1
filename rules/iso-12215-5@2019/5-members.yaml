report: when_used

values:
  t:
    title: Thickness for strength
    clause: Annex A
    for_each: panel
    unit: mm
    evidence: single-source
    cases:
      - when: made_of in ('plywood', 'softwood', 'hardwood')
        formula: b * sqrt(P * 0.5 / (1000 * sigma_d_wood * kAM))
        evidence: unconfirmed
      - {formula: "b * kC * sqrt(P * k2 / (1000 * sigma_d[panel.material]))"}
  t_required: {title: Thickness, clause: Annex A, for_each: solid_panel, formula: t, unit: mm, evidence: mathematics}
  w_required: {title: Dry fibre mass, clause: Annex A, for_each: laminate_panel, formula: w, unit: kg/m², evidence: mathematics}

  flat_limit:
    title: Greatest height of a metal flat bar, or outstand of a flange, over its thickness
    clause: Annex A
    for_each: alloy
    formula: 0.50 * sqrt(Etc / sigma_yw)
    evidence: reproduced
  tee_limit:
    title: Greatest height of the web of a metal tee or angle over its thickness
    clause: Annex A
    for_each: alloy
    formula: 1.29 * sqrt(Etc * sqrt(3) / sigma_yw)
    evidence: reproduced
  web_limit:
    title: Greatest height of the web over its thickness
    clause: Annex A
    for_each: webbed_stiffener
    evidence: mathematics
    cases:
      - when: made_of in ('steel', 'aluminium') and stiffener.profile.shape != 'top_hat'
        formula: flat_limit[stiffener.material] if stiffener.profile.shape == 'flat' else tee_limit[stiffener.material]
      - formula: >-
          slenderness(slenderness_kind[stiffener.material]).flat if stiffener.profile.shape == 'flat'
          else slenderness(slenderness_kind[stiffener.material]).web * web_relief
  flange_limit:
    title: Greatest width of the outstand or crown over its thickness
    clause: Annex A
    for_each: flanged_stiffener
    formula: >-
      slenderness(slenderness_kind[flange]).crown * crown_relief if stiffener.profile.shape == 'top_hat'
      else flat_limit[flange] if family[flange] in ('steel', 'aluminium')
      else slenderness(slenderness_kind[flange]).outstand
    evidence: mathematics

# The least thicknesses are only advice in this edition (Annex I), and its figures are not known.
warnings:
  under_former_thickness:
    code: under_former_minimum
    for_each: solid_shell
    when: panel.thickness < tMIN
    message: "{panel.name} is under the {tMIN} that the 2008 edition required. This one only advises a least thickness."
  under_former_fibre_mass:
    code: under_former_minimum
    for_each: laminate_shell
    when: w_actual[panel.material] < wMIN
    message: "{panel.name} has under the {wMIN} of fibre that the 2008 edition required. This one only advises a least mass."
