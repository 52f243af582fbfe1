# Annex A's factors for the downflooding height. Each part adds F5, its own limits, and
# `has_annex_a`, whose evidence is that for using these factors in that part.
library: small-craft-flooding
title: ISO 12217 downflooding, recesses and righting curves
include: [small-craft-conditions]
report: when_used

values:
  A_openings:
    title: Combined area of the openings up to the top of this one
    clause: Downflooding height
    for_each: opening
    note: The opening is taken to be as high as it is wide.
    formula: >-
      sum(o.area for o in each(opening) if h_D[o] <= h_D + sqrt(opening.area))
      if given(opening.area) else opening.area
    unit: m²
    evidence: mathematics
  is_small_opening:
    title: The openings up to this one are small
    clause: Downflooding height
    for_each: opening
    formula: claimed(A_openings <= A_small_openings)
    evidence: reproduced
  A_small_openings:
    title: Greatest combined area of small openings
    clause: Downflooding height
    formula: 50 * L_H ** 2 / 1e6
    unit: m²
    evidence: reproduced
  uses_annex_a:
    title: The opening has data for annex A
    clause: Annex A
    for_each: opening
    formula: given(opening.distance_from_end, opening.distance_from_side, opening.recess)
    evidence: mathematics
    report: never
  F1:
    title: Opening position factor
    clause: Annex A
    when: has_annex_a
    for_each: opening
    formula: max(1 - opening.distance_from_end / L_H, 1 - opening.distance_from_side / B_H)
    evidence: single-source
  F2:
    title: Opening size factor
    clause: Annex A
    when: has_annex_a
    for_each: opening
    evidence: single-source
    cases:
      - {when: A_openings * 1e6 >= (30 * L_H) ** 2, formula: 1}
      - formula: 1 + opening.distance_from_bow / L_H * (sqrt(A_openings * 1e6) / (75 * L_H) - 0.4)
  F3:
    title: Recess size factor
    clause: Annex A
    when: has_annex_a
    for_each: opening
    evidence: single-source
    cases:
      - {when: opening.recess == 'none', formula: 1}
      - {when: opening.recess == 'quick_draining', formula: 0.7}
      - formula: min(1.2, 0.7 + sqrt(opening.recess_volume / (L_H * B_H * F_M)))
  F4:
    title: Displacement factor
    clause: Annex A
    when: has_annex_a
    evidence: reproduced
    report: always
    cases:
      - when: hull.type == 'monohull'
        formula: (10 * V_D / (L_H * B_H ** 2)) ** (1 / 3)
      - formula: (10 * V_D / (L_H * B_WL_loaded ** 2)) ** (1 / 3)
        evidence: single-source

errors:
  opening_outside_hull:
    for_each: opening
    when: >-
      opening.distance_from_end > L_H / 2 or opening.distance_from_bow > L_H
      or opening.distance_from_side > B_H / 2
    message: >-
      {opening.name}: a distance puts the opening outside the hull; the distances to the nearer end
      and to the gunwale are at most half the length and half the beam

warnings:
  stated_mass_not_assessed:
    code: mass_disagrees
    when: >-
      masses.light_craft > 1.005 * m_LC or masses.maximum_load > 1.005 * (m_L - m_OPT)
      or masses.loaded_displacement > 1.005 * m_LDC
    message: >-
      A stated total under masses is more than its items add up to. The boat is assessed at the
      items' masses: {m_LC} light and {m_LDC} loaded.
