# How the vessel floats in each loading condition. No standard owns any of this.
# A pack that includes it defines `g`, `rho`, `F_M` and `drawn` (a condition's name); `m` and
# `load` for each condition; and `h_D` and `floods` for each opening.
library: loading
title: Loading conditions
report: when_used

subjects:
  condition: {from: conditions}
  opening: {from: openings}
  weight: {from: weights}
  tank: {from: tanks}
  windage_part: {from: windage}

values:
  has_hull: {title: The hull's shape is given, formula: given(hull.geometry), evidence: mathematics, report: never}
  has_tables:
    title: A hydrostatic table stands for the hull's shape
    formula: given(hydrostatics) and not has_hull
    evidence: mathematics
    report: never
  L_H:
    title: Hull length
    declared: hull.length
    unit: m
    agree: {relative: 0.01}
    cases:
      - {when: has_hull, formula: mesh.length, evidence: mathematics}
  B_H:
    title: Hull beam
    declared: hull.beam
    unit: m
    agree: {relative: 0.01}
    cases:
      - {when: has_hull, formula: mesh.beam, evidence: mathematics}
