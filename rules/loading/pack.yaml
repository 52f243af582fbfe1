# How the vessel floats in each loading condition. No standard owns any of this.
# A pack that includes it defines `g`, and `m` for each condition.
library: loading
title: Loading conditions
report: when_used

subjects:
  condition: {from: conditions}
  opening: {from: openings}

values:
  L_H: {title: Hull length, declared: hull.length, unit: m}
  B_H: {title: Hull beam, declared: hull.beam, unit: m}
  F_M: {title: Freeboard amidships, declared: hull.freeboard_midships, unit: m}
  h_D: {title: Height of the opening above water, for_each: opening, declared: opening.height, unit: m}
