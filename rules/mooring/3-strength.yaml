tables:
  safety:
    title: Least factor of safety, and the share of the breaking load that counts
    clause: Table 3-7
    by: [type]
    columns: {factor: "", share: ""}
    evidence: single-source
    rows:
      - {type: [wire, synthetic, chain], factor: 3.0, share: 1}
      - {type: nylon, factor: 3.0, share: 0.85}
      - {type: chain_round_bend, factor: 4.0, share: 1}
      - {type: stockless_anchor, factor: 1.5, share: 1}
      - {type: drag_anchor, factor: 2.0, share: 1}

values:
  R:
    title: Breaking load, wet
    for_each: holding
    formula: safety(holding.type).share * holding.breaking_load
    unit: kN
    evidence: mathematics
  T:
    title: Greatest tension
    for_each: holding
    unit: kN
    evidence: mathematics
    note: With wind off the bank a stay may carry more than the statics give, so its tension is declared too.
    cases:
      - {when: has_booms and not claimed(not holding.is_stay), formula: "max(holding.tension, T_along)"}
      - {formula: holding.tension}
  T_lost:
    title: Greatest tension with one member lost
    for_each: holding
    formula: max(holding.tension_with_one_lost, T)
    unit: kN
    evidence: mathematics
  is_line:
    title: It is a line or a chain
    for_each: holding
    formula: holding.type not in ('stockless_anchor', 'drag_anchor')
    evidence: mathematics
    report: never

checks:
  factor_of_safety:
    title: Factor of safety
    clause: 3-2.7
    for_each: holding
    require: R / T >= safety(holding.type).factor
    evidence: single-source
  factor_with_one_lost:
    title: Factor of safety with any one member lost
    clause: 3-2.7
    for_each: holding
    require: R / T_lost >= 0.75 * safety(holding.type).factor
    evidence: single-source
  loads_are_carried:
    title: The lines listed can carry the loads
    clause: Loads
    evidence: mathematics
    cases:
      - when: has_booms
        require: supplied(any(claimed(h.is_stay) for h in each(holding)), '/mooring/holdings', 'none is marked as a stay')
      - require: sum(T[h] for h in each(holding) if is_line[h]) >= max(F_x, sqrt(F_y ** 2 + F_current ** 2))
        message: the tensions add up to less than the load; list every line, each with its tension under these loads
  loads_are_carried_with_one_lost:
    title: The other lines can carry the loads when one is lost
    clause: Loads
    when: not has_booms
    require: >-
      sum(T_lost[h] for h in each(holding) if is_line[h]) - max(0, (T_lost[h] for h in each(holding) if is_line[h]))
      >= max(F_x, sqrt(F_y ** 2 + F_current ** 2))
    message: with one line lost, the others' tensions add up to less than the load; give each line's greatest tension with another lost
    evidence: mathematics
  bollards:
    title: Load that the bitts and bollards take
    clause: 3-2.7
    when: mooring.has_bollards or given(mooring.bollard_load)
    require: mooring.bollard_load >= 3.0 * 1.3 * max(h.breaking_load for h in each(holding) if is_line[h])
    evidence: single-source
