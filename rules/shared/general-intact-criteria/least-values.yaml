report: when_used

values:
  A_30_least:
    title: Least area up to 30°
    clause: IS Code A 2.2
    formula: 0.055
    unit: m·rad
    evidence: corroborated
  A_40_least:
    title: Least area up to the upper angle
    clause: IS Code A 2.2
    formula: 0.09
    unit: m·rad
    evidence: corroborated
  A_30_40_least:
    title: Least area from 30° on
    clause: IS Code A 2.2
    formula: 0.03
    unit: m·rad
    evidence: corroborated
  GZ_least:
    title: Righting lever to reach
    clause: IS Code A 2.2
    formula: 0.2
    unit: m
    evidence: corroborated
  phi_GZmax_general:
    title: Least heel at the greatest lever
    clause: IS Code A 2.2
    formula: 25
    unit: deg
    evidence: corroborated
  GM_least:
    title: Least metacentric height
    clause: IS Code A 2.2
    formula: 0.15
    unit: m
    evidence: corroborated
