values:
  P_each:
    title: Power that one such load draws
    note: An alternating current counts at a power factor of one.
    for_each: load
    cases:
      - {when: given(load.current), formula: "greatest_given(load.power, load.current * P_per_ampere[load.supply])"}
      - {formula: load.power}
    unit: kW
    evidence: mathematics
    report: never
  P_load:
    title: Power of the load
    for_each: load
    formula: P_each * first_given(load.count, 1)
    unit: kW
    evidence: mathematics
    report: never
  P_per_ampere:
    title: Power for each ampere
    for_each: supply
    formula: (sqrt(3) if supply.system == 'three_phase' else 1) * supply.voltage / 1000
    unit: kW/A
    evidence: mathematics
    report: never
  P_installed:
    title: Sum of the loads
    clause: Power balance
    for_each: supply
    formula: sum(P_load[e] for e in each(load) if e.supply == supply.name)
    unit: kW
    evidence: reproduced
  I_installed:
    title: Current of all the loads at once
    clause: Power balance
    for_each: supply
    formula: P_installed / P_per_ampere
    unit: A
    evidence: reproduced
  P_demand:
    title: Sum of the loads, each times its diversity
    clause: Power balance
    for_each: supply
    formula: sum(P_load[e] * first_given(e.diversity, 1) for e in each(load) if e.supply == supply.name)
    unit: kW
    evidence: mathematics
  P_supply:
    title: Continuous output of the sources
    note: An alternating current does not give the power, which depends on the power factor.
    for_each: supply
    cases:
      - {when: supply.system == 'dc' and given(supply.current), formula: "least_given(supply.power, supply.current * P_per_ampere)"}
      - {formula: supply.power}
    unit: kW
    evidence: mathematics

checks:
  loads_complete:
    title: Every consumer is listed among the loads
    clause: Power balance
    kind: declaration
    require: >-
      systems.electrical.loads_complete
      and supplied(count(True for s in each(supply)) > 0, '/systems/supplies', 'no system is listed')
      and supplied(all(P_installed[s] > 0 for s in each(supply)), '/systems/loads', 'every system needs its loads')
    evidence: mathematics
  power_balance:
    title: Demand against supply
    note: RINA asks for a power balance, but the reprint sets no limit.
    clause: Power balance
    for_each: supply
    require: P_demand <= P_supply
    evidence: unconfirmed
