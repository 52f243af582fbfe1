report: when_used

subjects:
  alloy: {of: material, where: "family in ('steel', 'aluminium')"}
  wood: {of: material, where: "family in ('plywood', 'softwood', 'hardwood')"}

tables:
  metal:
    title: Grades of metal; define any other in structure.materials, with its type and strengths
    clause: Annex F
    note: >-
      Ultimate and yield strengths, unwelded and welded. The 6000 series are open profiles. The
      marine tempers H116 and H321 are not in the standard's table; they take the annealed strengths
      of their alloy, which no temper is under.
    by: [grade]
    columns: {family: "", u: N/mm², uw: N/mm², yld: N/mm², yw: N/mm²}
    unknown_key: error
    evidence: corroborated
    rows:
      - {grade: [E24, A], family: steel, u: 400, uw: 400, yld: 235, yw: 235}
      - {grade: [E32, AH32], family: steel, u: 470, uw: 470, yld: 315, yw: 315}
      - {grade: [E36, AH36], family: steel, u: 490, uw: 490, yld: 355, yw: 355}
      - {grade: 5052H32, family: aluminium, u: 210, uw: 170, yld: 160, yw: 65}
      - {grade: 5052H34, family: aluminium, u: 235, uw: 170, yld: 180, yw: 65}
      - {grade: [5754O, 5754H111, 5754OH111], family: aluminium, u: 225, uw: 190, yld: 80, yw: 80, evidence: single-source}
      - {grade: 5754H24, family: aluminium, u: 240, uw: 190, yld: 190, yw: 80}
      - {grade: [5154AO, 5154AH111, 5154AOH111], family: aluminium, u: 215, uw: 215, yld: 85, yw: 85}
      - {grade: 5154AH24, family: aluminium, u: 240, uw: 215, yld: 200, yw: 85}
      - {grade: [5086O, 5086H111, 5086OH111, 5086H116, 5086H321], family: aluminium, u: 240, uw: 240, yld: 100, yw: 100}
      - {grade: 5086H34, family: aluminium, u: 275, uw: 240, yld: 185, yw: 100}
      - {grade: [5083O, 5083H111, 5083OH111, 5083H116, 5083H321], family: aluminium, u: 275, uw: 270, yld: 125, yw: 125}
      - {grade: 5083H32, family: aluminium, u: 305, uw: 270, yld: 215, yw: 125}
      - {grade: [5059O, 5059H111, 5059OH111, 5059H116, 5059H321], family: aluminium, u: 330, uw: 300, yld: 160, yw: 160, evidence: single-source}
      - {grade: 5059H34, family: aluminium, u: 370, uw: 300, yld: 270, yw: 160, evidence: single-source}
      - {grade: [5383O, 5383H111, 5383OH111, 5383H116, 5383H321], family: aluminium, u: 290, uw: 290, yld: 145, yw: 145, evidence: single-source}
      - {grade: 5383H34, family: aluminium, u: 305, uw: 290, yld: 220, yw: 145}
      - {grade: [6060T5, 6060T6], family: aluminium, u: 190, uw: 95, yld: 150, yw: 65, evidence: single-source}
      - {grade: [6061T5, 6061T6], family: aluminium, u: 260, uw: 165, yld: 240, yw: 115}
      - {grade: 6063T6, family: aluminium, u: 205, uw: 100, yld: 170, yw: 65, evidence: single-source}
      - {grade: [6005AT5, 6005AT6], family: aluminium, u: 260, uw: 165, yld: 215, yw: 115, evidence: single-source}
      - {grade: [6082T5, 6082T6], family: aluminium, u: 310, uw: 170, yld: 260, yw: 115}
  metal_modulus:
    title: Modulus of a metal, as the 2019 edition has it
    by: [family]
    unit: N/mm²
    evidence: corroborated
    rows:
      - {family: steel, value: 210000}
      - {family: aluminium, value: 70000}
  timber:
    title: Properties of solid wood along the grain, for each kg/m³ of density
    clause: Annex E
    by: [family]
    columns: {flexural: "", modulus: ""}
    evidence: single-source
    rows:
      - {family: softwood, flexural: 0.137, modulus: 19.5}
      - {family: hardwood, flexural: 0.130, modulus: 17.5}
  strip_ratio:
    title: Strength across strip planking over that along it
    clause: Annex E
    by: [construction]
    evidence: single-source
    rows:
      - {construction: strip_light, value: 0.07}
      - {construction: strip_sheathed, value: 0.14}
      - {construction: strip_veneered, value: 0.20}

values:
  sigma_u:
    title: Ultimate strength, unwelded
    clause: Annex F
    for_each: alloy
    declared: material.tensile_strength
    agree: {relative: 0.15, doubt: strength_contradicted}
    formula: metal(grade).u
    unit: N/mm²
    evidence: mathematics
  sigma_y:
    title: Yield strength, unwelded
    clause: Annex F
    for_each: alloy
    declared: material.yield_strength
    agree: {relative: 0.15, doubt: yield_contradicted}
    formula: metal(grade).yld
    unit: N/mm²
    evidence: mathematics
  sigma_uw:
    title: Ultimate strength as built
    clause: Annex F
    for_each: alloy
    declared: material.welded_tensile_strength
    agree: {relative: 0.15, doubt: welded_strength_contradicted}
    formula: sigma_u if family == 'steel' or claimed(not material.welded) else min(metal(grade).uw, sigma_u)
    unit: N/mm²
    evidence: mathematics
  sigma_yw:
    title: Yield strength as built
    clause: Annex F
    for_each: alloy
    declared: material.welded_yield_strength
    agree: {relative: 0.15, doubt: welded_yield_contradicted}
    formula: sigma_y if family == 'steel' or claimed(not material.welded) else min(metal(grade).yw, sigma_y)
    unit: N/mm²
    evidence: mathematics

  plywood_plies:
    title: Number of plies, where the formulas hold for it
    clause: Annex E
    for_each: wood
    when: material.veneers >= 5 and floor(material.veneers / 2) < material.veneers / 2 and material.veneers <= 15
    formula: material.veneers
    evidence: single-source
  sigma_uf_parallel:
    title: Flexural strength with the grain along the span
    clause: Annex E
    for_each: wood
    declared: material.flexural_strength
    agree: {relative: 0.3, doubt: wood_flexure_along_contradicted}
    empirical: true
    unit: N/mm²
    evidence: single-source
    cases:
      - when: family == 'plywood'
        formula: sqrt(material.density / 1000) * (68 - 2 * plywood_plies + 0.03 * plywood_plies ** 2)
      - when: family != 'plywood' and material.construction in ('solid', 'laminated')
        formula: timber(family).flexural * material.density
      - when: family != 'plywood' and material.construction == 'cold_moulded'
        formula: 0.3 * timber(family).flexural * material.density
      - formula: 1.6 * sqrt(strip_ratio(material.construction)) * timber(family).flexural * material.density
  sigma_uf_perpendicular:
    title: Flexural strength with the grain across the span
    clause: Annex E
    for_each: wood
    declared: material.flexural_strength
    agree: {relative: 0.3, doubt: wood_flexure_across_contradicted}
    empirical: true
    unit: N/mm²
    evidence: single-source
    cases:
      - when: family == 'plywood'
        formula: sqrt(material.density / 1000) * (11 + 6.5 * plywood_plies - 0.28 * plywood_plies ** 2)
      - {when: family != 'plywood' and material.construction == 'cold_moulded', formula: sigma_uf_parallel}
  Ef_parallel:
    title: Flexural modulus of plywood with the face grain along the span
    clause: Annex E
    for_each: wood
    when: family == 'plywood'
    formula: (material.density / 1000) ** 0.75 * (11400 - 580 * plywood_plies + 16 * plywood_plies ** 2)
    unit: N/mm²
    evidence: single-source
    report: always
  Ef_perpendicular:
    title: Flexural modulus of plywood with the face grain across the span
    clause: Annex E
    for_each: wood
    when: family == 'plywood'
    formula: (material.density / 1000) ** 0.75 * (1320 * plywood_plies - 55 * plywood_plies ** 2 - 1200)
    unit: N/mm²
    evidence: single-source
    report: always
  kN:
    title: Share of the plies that lie along the face grain
    clause: Annex E
    for_each: wood
    formula: 0.5 * (1 + 1 / material.veneers)
    evidence: single-source
  E_along:
    title: Modulus in plane, along the grain
    clause: Annex E
    for_each: wood
    declared: material.modulus
    agree: {relative: 0.3, doubt: wood_modulus_along_contradicted}
    unit: N/mm²
    evidence: single-source
    cases:
      - {when: family == 'plywood', formula: 17.5 * (0.1 + 0.9 * kN) * (material.density - 100)}
      - formula: (0.2 if material.construction == 'cold_moulded' else 1) * timber(family).modulus * material.density
  E_across:
    title: Modulus of plywood in plane, across the face grain
    clause: Annex E
    for_each: wood
    declared: material.modulus
    agree: {relative: 0.3, doubt: wood_modulus_across_contradicted}
    formula: 17.5 * (1 - 0.9 * kN) * (material.density - 100)
    unit: N/mm²
    evidence: single-source
  sigma_u_along:
    title: Strength of plywood in plane, along the face grain
    clause: Annex E
    for_each: wood
    declared: material.tensile_strength
    agree: {relative: 0.3, doubt: wood_strength_along_contradicted}
    formula: 0.0075 * E_along
    unit: N/mm²
    evidence: single-source
  sigma_u_across:
    title: Strength of plywood in plane, across the face grain
    clause: Annex E
    for_each: wood
    declared: material.tensile_strength
    agree: {relative: 0.3, doubt: wood_strength_across_contradicted}
    formula: 0.0075 * E_across
    unit: N/mm²
    evidence: single-source
  tau_u_wood:
    title: Shear strength
    clause: Annex E
    for_each: wood
    declared: material.shear_strength
    agree: {relative: 0.3, doubt: wood_shear_contradicted}
    formula: (0.02 if family == 'plywood' else 0.018) * material.density
    unit: N/mm²
    evidence: single-source

errors:
  strengths_out_of_order:
    for_each: alloy
    when: sigma_yw > sigma_y or sigma_y > sigma_u or sigma_yw > sigma_uw
    message: >-
      {material.name}: a stated yield strength is over the unwelded or ultimate strength that goes
      with it; state that too
