values:
  l_1: {title: Least length of the first mooring line, clause: "10.02", formula: "min(L + 20, 100)", unit: m, evidence: corroborated}
  l_2: {title: Least length of the second, clause: "10.02", formula: 2 / 3 * l_1, unit: m, evidence: corroborated}
  l_3: {title: Least length of the third, clause: "10.02", when: L >= 20, formula: l_1 / 3, unit: m, evidence: corroborated}
  LBT: {title: "Length, times breadth, times draught", formula: L * B * T, unit: m³, evidence: mathematics}
  R_line:
    title: Least breaking load of a mooring line
    clause: "10.02"
    unit: kN
    evidence: single-source
    cases:
      - {when: LBT <= 1000, formula: 60 + LBT / 10}
      - {formula: 150 + LBT / 100}
  tows: {title: The vessel may tow, formula: service == 'tug' or (service != 'pushed_lighter' and may_tow), evidence: mathematics, report: never}
  R_tow:
    title: Least breaking load of the tow line
    clause: "10.02"
    when: tows
    formula: propulsion.engines * propulsion.power_each / (3 if service == 'tug' else 4)
    unit: kN
    evidence: corroborated

checks:
  mooring_line_lengths:
    title: There are mooring lines of each length
    clause: "10.02"
    require: >-
      count(m.length >= l_1 for m in each(mooring_line)) >= 1
      and count(m.length >= l_2 for m in each(mooring_line)) >= 2
      and (L < 20 or count(m.length >= l_3 for m in each(mooring_line)) >= 3)
    message: "carry lines of {l_1} and {l_2}, and on a hull of 20 m or more a third line of {l_1 / 3}"
    evidence: corroborated
  mooring_line_strength:
    title: Breaking load of the mooring line
    clause: "10.02"
    for_each: mooring_line
    require: line.breaking_load >= R_line
    evidence: corroborated
  tow_line:
    title: There is a tow line of 100 m that is strong enough
    clause: "10.02"
    when: tows
    require: any(t.length >= 100 and t.breaking_load >= R_tow for t in each(line) if t.use == 'towing')
    message: "it needs a breaking load of {R_tow}"
    evidence: corroborated
