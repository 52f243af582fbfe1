# Strength is modulus times breaking strain. Only the strains of glass are known. A laminate of mat and
# cloth is taken to break with the first of the two.
report: when_used

values:
  k_EL:
    title: Factor on default properties; this edition has the factors kBB and kAM on the design stress instead
    for_each: laminate
    formula: 1
    evidence: mathematics
  weave:
    title: Row of the table of strains, for the cloth or else for the mat
    for_each: laminate
    when: material.fibre == 'glass' and layup in ('mixed', 'double_bias', 'unidirectional')
    formula: "'mat' if mat_by_mass == 1 else layup"
    evidence: mathematics
    report: never
  other_weave:
    title: Row of the table of strains, for the mat or else for the cloth
    for_each: laminate
    formula: "'mat' if mat_by_mass > 0 else weave"
    evidence: mathematics
    report: never
  sigma_ut_default:
    title: Default tensile strength
    clause: Annex C
    for_each: laminate
    formula: E_default * min(breaking_strain(weave).tension, breaking_strain(other_weave).tension) / 100
    unit: N/mm²
    empirical: true
    evidence: reproduced
  sigma_uc_default:
    title: Default compressive strength
    clause: Annex C
    for_each: laminate
    formula: E_default * min(breaking_strain(weave).compression, breaking_strain(other_weave).compression) / 100
    unit: N/mm²
    empirical: true
    evidence: reproduced
  sigma_uf_default:
    title: Default flexural strength
    clause: Annex C
    for_each: laminate
    formula: E_default * min(breaking_strain(weave).flexure, breaking_strain(other_weave).flexure) / 100
    unit: N/mm²
    empirical: true
    evidence: reproduced
  tau_u_default:
    title: Default shear strength
    clause: Annex C
    for_each: laminate
    formula: G * min(breaking_strain(weave).shear, breaking_strain(other_weave).shear) / 100
    unit: N/mm²
    empirical: true
    evidence: reproduced
