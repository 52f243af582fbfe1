# Loading conditions for packs that take each condition as the vessel states it.
library: ship-loading
title: Stated loading conditions
include: [loading]
report: when_used

values:
  g: {title: Gravity, formula: 9.81, unit: m/s², evidence: mathematics}
  m: {title: Displacement mass, for_each: condition, declared: condition.mass, unit: kg}
