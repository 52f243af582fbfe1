report: when_used

inputs:
  build_quality:
    description: >-
      The builder's quality level for laminates. What earns each is not known, so a higher one
      must be confirmed with its reason
    choices: [low, high, tested]
    default: low

tables:
  building_factor:
    title: Boatbuilding quality factor, laid by hand, and infused or prepreg
    clause: Tables 15 to 17
    by: [level]
    columns: {by_hand: "", infused: ""}
    evidence: single-source
    rows:
      - {level: tested, by_hand: 1, infused: 1}
      - {level: high, by_hand: 0.95, infused: 1}
      - {level: low, by_hand: 0.75, infused: 0.8}

values:
  kBB:
    title: Boatbuilding quality factor
    clause: Tables 15 to 17
    for_each: laminate
    formula: >-
      building_factor(build_quality).infused if claimed(material.moulding in ('infused', 'prepreg'))
      else building_factor(build_quality).by_hand
    evidence: single-source
  kAM:
    title: Assessment method factor of laminates and wood, by the simplified method
    clause: Tables 15 to 17
    formula: 0.9
    evidence: single-source
  sigma_d:
    title: Design stress of plating
    clause: Table 17
    for_each: material
    unit: N/mm²
    cases:
      - {when: family == 'laminate', formula: 0.5 * sigma_uf * kBB * kAM, evidence: single-source}
      - {when: "family in ('steel', 'aluminium')", formula: "min(0.6 * sigma_uw, 0.9 * sigma_yw)", evidence: reproduced}
  tau_d_plate:
    title: Design shear stress of metal plating
    clause: Table 17
    for_each: alloy
    formula: 0.58 * sigma_d
    unit: N/mm²
    evidence: reproduced
    report: always
  sigma_dc:
    title: Design stress of a stiffener in compression
    clause: Table 17
    for_each: material
    unit: N/mm²
    evidence: reproduced
    cases:
      - when: family == 'laminate'
        note: The source gives only the side in tension; the compressed side is checked as in 2008.
        formula: 0.5 * sigma_uc * kBB * kAM
        evidence: unconfirmed
      - when: family == 'aluminium'
        note: One source allows more if it is not welded; the lesser of the two is taken.
        formula: min(0.7 * sigma_yw, 0.6 * sigma_u) if claimed(not material.welded) else 0.7 * sigma_yw
      - {when: family == 'steel', formula: 0.8 * sigma_yw}
      - {when: family == 'plywood', formula: wood_factor * sigma_u_across, evidence: mathematics}
      - {when: "family in ('softwood', 'hardwood')", formula: wood_factor * sigma_uf_parallel, evidence: mathematics}
  sigma_dt:
    title: Design stress of a stiffener in tension
    clause: Table 17
    for_each: material
    unit: N/mm²
    evidence: mathematics
    cases:
      - {when: family == 'laminate', formula: 0.5 * sigma_ut * kBB * kAM, evidence: single-source}
      - {when: family == 'sandwich', formula: sigma_dto}
      - {formula: sigma_dc}
  tau_d:
    title: Design shear stress of a stiffener
    clause: Table 17
    for_each: material
    unit: N/mm²
    cases:
      - {when: family == 'laminate', formula: 0.5 * tau_u * kBB * kAM, evidence: single-source}
      - {when: "family in ('steel', 'aluminium')", formula: 0.58 * sigma_dc, evidence: reproduced}
      - {formula: wood_factor * tau_u_wood, evidence: mathematics}
  wood_factor:
    title: Design stress of a wooden stiffener over its strength
    clause: Table 17
    for_each: wood
    formula: wood_stress_ratio * kAM
    evidence: single-source
  sigma_dto:
    title: Design stress of the outer skin, as that of a stiffener in tension
    clause: Table 17
    for_each: sandwich
    formula: 0.5 * sigma_ut[material.outer_skin] * kBB[material.outer_skin] * kAM
    unit: N/mm²
    evidence: unconfirmed
  sigma_dci:
    title: Design stress of the inner skin, as that of a stiffener in compression
    clause: Table 17
    for_each: sandwich
    formula: min(sigma_dc[material.inner_skin], sigma_wrinkling)
    unit: N/mm²
    evidence: unconfirmed

checks:
  build_quality_claimed:
    kind: doubt
    title: Quality level of the builder
    require: build_quality == 'low'
    about: build_quality
    message: "The level {build_quality} raises every laminate's design stress. What earns it?"
