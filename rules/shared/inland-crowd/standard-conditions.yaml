subjects:
  standard_condition:
    of: condition
    names: [departure, mid_voyage, arrival, unladen]
    where: carries_passengers

tables:
  standard_loading:
    title: Shares of the passengers, the fuel and water, and the waste water
    clause: "15.03"
    by: [name]
    columns: {passengers: "", supplies: "%", waste: "%"}
    evidence: corroborated
    rows:
      - {name: departure, passengers: 1, supplies: 98, waste: 10}
      - {name: mid_voyage, passengers: 1, supplies: 50, waste: 50}
      - {name: arrival, passengers: 1, supplies: 10, waste: 98}
      - {name: unladen, passengers: 0, supplies: 10, waste: 0}

values:
  has_standard_fills:
    title: The tanks are filled as the standard condition has them
    clause: "15.03"
    for_each: standard_condition
    note: A ballast tank is empty or full.
    formula: >-
      all(fill_in_condition(t, condition.name, condition.fills) == standard_loading(condition.name).supplies
      for t in each(tank) if t.kind in ('fuel', 'drinking_water'))
      and all(fill_in_condition(t, condition.name, condition.fills) == standard_loading(condition.name).waste
      for t in each(tank) if t.kind in ('black_water', 'grey_water'))
      and all(not 0 < fill_in_condition(t, condition.name, condition.fills) < fill_brimming
      for t in each(tank) if t.kind == 'water_ballast')
    evidence: corroborated
    report: when_used

checks:
  passenger_conditions:
    title: The standard condition is given, with its share of the persons, crowded, and of the listed tanks
    clause: "15.03"
    for_each: standard_condition
    require: >-
      condition.persons == standard_loading(condition.name).passengers * crew_limit
      and not crowd_stays_put and (not given(weights, tanks, condition.fills) or has_standard_fills)
    evidence: corroborated
