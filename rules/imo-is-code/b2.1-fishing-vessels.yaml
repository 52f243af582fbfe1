report: when_used

subjects:
  fishing_condition: {of: condition, where: claimed(ship_type == 'fishing')}

inputs:
  complete_superstructure:
    description: Fishing vessels; a superstructure runs the whole length. Unless this says so, the vessel has a single deck
    flag: true

values:
  GM_fishing_least:
    title: Least metacentric height of a fishing vessel
    clause: IS Code B 2.1
    unit: m
    cases:
      - {when: claimed(complete_superstructure) or claimed(L_H > 70), formula: 0.15, evidence: single-source}
      - {formula: 0.35, evidence: corroborated}

checks:
  fishing_gm:
    title: Metacentric height of a fishing vessel
    clause: IS Code B 2.1
    for_each: fishing_condition
    require: GM >= GM_fishing_least
    evidence: corroborated
