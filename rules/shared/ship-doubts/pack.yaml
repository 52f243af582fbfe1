# Doubts on the particulars and stated conditions of ships, yachts and inland vessels. Each bound
# comes from geometry or physics; no standard owns any of this.
library: ship-doubts
title: Doubts on stated loading conditions
include: [ship-conditions, weight-list-doubts, keelboat-weight-doubts]
report: never

values:
  rho_or_sea: {title: "Density of the water, or else of sea water", formula: "first_given(water_density, 1025)", unit: kg/m³, evidence: mathematics}
  has_own_curve:
    title: The condition states its curve
    for_each: condition
    formula: given(condition.gz, condition.righting_moment)
    evidence: mathematics
  F_side:
    title: Depth less draught
    for_each: condition
    formula: D_H - z_WL
    unit: m
    evidence: mathematics

checks:
  openings_all_identified:
    title: Every downflooding opening has been identified, if the vessel says
    clause: Loading conditions
    kind: declaration
    only_if_given: true
    require: declarations.openings_identified
    evidence: mathematics
