values:
  rho:
    title: Resistance of a metre of copper of 1 mm² at the conductor's temperature, in ohms
    for_each: cable
    formula: 0.0172 * (1 + 0.00393 * (T_c - 20))
    empirical: true
    evidence: unconfirmed
    report: when_used
  drop_own:
    title: Voltage drop in the cable itself
    clause: Pt C, Ch 2
    for_each: cable
    formula: 100 * (sqrt(3) if cable.system == 'three_phase' else 2) * l * I * rho / (runs * cable.section * cable.voltage)
    unit: "%"
    evidence: unconfirmed
    report: when_used
  # A rule cannot call itself, so a chain of cables is spelled out, to four in series.
  drop_1:
    title: Voltage drop of a cable that starts at the main switchboard
    for_each: cable
    formula: drop_own if supplied(not given(cable.fed_by), '/systems/cables', 'over four cables are in series, or they form a ring') else 0
    unit: "%"
    evidence: mathematics
    report: never
  drop_2:
    title: Voltage drop over two cables at most
    for_each: cable
    formula: drop_own + (drop_1[cable.fed_by] if given(cable.fed_by) else 0)
    unit: "%"
    evidence: mathematics
    report: never
  drop_3:
    title: Voltage drop over three cables at most
    for_each: cable
    formula: drop_own + (drop_2[cable.fed_by] if given(cable.fed_by) else 0)
    unit: "%"
    evidence: mathematics
    report: never
  drop_feeders:
    title: Voltage drop in the cables that feed it
    for_each: cable
    formula: drop_3[cable.fed_by] if given(cable.fed_by) else 0
    unit: "%"
    evidence: mathematics
    report: when_used
  drop:
    title: Voltage drop from the main switchboard
    for_each: cable
    formula: drop_feeders + drop_own
    unit: "%"
    evidence: mathematics
  drop_limit:
    title: Greatest voltage drop
    note: A cable of no stated use may feed a navigation light.
    clause: Pt C, Ch 2
    for_each: cable
    formula: >-
      5 if not claimed(cable.use != 'navigation_light')
      else 10 if claimed(cable.system == 'dc' and cable.voltage < 50 and first_given(cable.on_battery, systems.usual_cable.on_battery))
      else 6
    unit: "%"
    evidence: single-source
  S_drop:
    title: Section at which the drop reaches its limit
    for_each: cable
    when: drop_feeders < drop_limit
    formula: cable.section * drop_own / (drop_limit - drop_feeders)
    unit: mm²
    evidence: mathematics
    report: never

checks:
  voltage_drop:
    title: Voltage drop
    evidence: single-source
    clause: Pt C, Ch 2
    for_each: cable
    cases:
      - when: not given(cable.use)
        require: drop <= drop_limit
        message: "with no use stated, it is held to a navigation light's limit; state its use, or lay {S_least}"
      - when: given(cable.use) and claimed(drop_feeders >= drop_limit)
        require: drop <= drop_limit
        message: "its feeders alone drop {drop_feeders}; enlarge them"
      - require: drop <= drop_limit
        message: "the least standard section that would pass is {S_least}"
