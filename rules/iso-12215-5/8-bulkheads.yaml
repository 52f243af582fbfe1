report: when_used

subjects:
  plywood_bulkhead: {of: bulkhead, where: bulkhead_made_of == 'plywood'}
  sandwich_bulkhead: {of: bulkhead, where: bulkhead_made_of == 'sandwich'}

values:
  plywood_skins:
    title: The skins are plywood
    for_each: sandwich
    formula: family[material.outer_skin] == 'plywood' and family[material.inner_skin] == 'plywood'
    evidence: mathematics
    report: never
  tk:
    title: Thickness of the thinner skin
    clause: Eq. 55 to 58
    for_each: sandwich
    formula: material.skin_thickness if plywood_skins else min(to, ti)
    unit: mm
    evidence: mathematics
  f1:
    title: Strength of plywood over that of the skins
    clause: Eq. 57
    for_each: sandwich
    formula: 1 if plywood_skins else 25 / min(sigma_dto, sigma_dci)
    evidence: single-source
  f2:
    title: Modulus of plywood over that of the skins
    clause: Eq. 58
    for_each: sandwich
    formula: 1 if plywood_skins else 4000 / ((Eo + Ei) / 2)
    evidence: single-source
  tb:
    title: Thickness of solid plywood
    clause: Eq. 54
    for_each: bulkhead
    formula: 7 * bulkhead.depth
    unit: mm
    evidence: corroborated
  t_plywood: {title: Thickness, clause: Eq. 54, for_each: plywood_bulkhead, formula: tb, unit: mm, evidence: mathematics}
  tc:
    title: Core thickness
    for_each: sandwich_bulkhead
    formula: material[bulkhead.material].core_thickness
    unit: mm
    evidence: mathematics
  tc_strength:
    title: Core thickness for strength
    clause: Eq. 55, 57
    for_each: sandwich_bulkhead
    formula: tb ** 2 / 6 * f1[bulkhead.material] / tk[bulkhead.material]
    unit: mm
    evidence: single-source
  tc_stiffness:
    title: Core thickness for stiffness
    clause: Eq. 56, 58
    for_each: sandwich_bulkhead
    formula: sqrt(2 * tb ** 3 / 12 * f2[bulkhead.material] / tk[bulkhead.material])
    unit: mm
    evidence: single-source
  tc_skins:
    title: Core thickness for the skins
    clause: "11.8"
    for_each: sandwich_bulkhead
    note: Of unequal skins, the thicker counts here.
    formula: >-
      5 * (tk[bulkhead.material] if plywood_skins[bulkhead.material]
      else max(to[bulkhead.material], ti[bulkhead.material]))
    unit: mm
    evidence: single-source

checks:
  bulkhead_thickness:
    title: Thickness of a plywood bulkhead
    clause: Eq. 54
    for_each: plywood_bulkhead
    require: bulkhead.thickness >= t_plywood
    evidence: mathematics
  bulkhead_strength:
    title: Core of a sandwich bulkhead, for strength
    clause: Eq. 55, 57
    for_each: sandwich_bulkhead
    require: tc >= tc_strength
    evidence: mathematics
  bulkhead_stiffness:
    title: Core of a sandwich bulkhead, for stiffness
    clause: Eq. 56, 58
    for_each: sandwich_bulkhead
    require: tc >= tc_stiffness
    evidence: mathematics
  bulkhead_core_thickness:
    title: Core of a sandwich bulkhead, against its skins
    clause: "11.8"
    for_each: sandwich_bulkhead
    require: tc >= tc_skins
    evidence: mathematics
  bulkhead_core_grade:
    title: Shear strength of a bulkhead's core
    clause: "11.8"
    for_each: sandwich_bulkhead
    require: tau_d_core[bulkhead.material] >= tau_d_MIN
    evidence: single-source

members:
  bulkhead: {least: [t_plywood, tc_strength, tc_stiffness, tc_skins]}
