# How the vessel floats in each loading condition. No standard owns any of this.
# A pack that includes it defines `g`, `rho`, `F_M` and `drawn` (a condition's name); `m` and
# `load` for each condition; and `h_D` and `floods` for each opening.
library: loading-conditions
title: Loading conditions
include: [principal-particulars, weight-list-doubts]
report: when_used

subjects:
  windage_part: {from: windage}

values:
  has_tables:
    title: A hydrostatic table stands for the hull's shape
    formula: given(hydrostatics) and not has_hull
    evidence: mathematics
    report: never
