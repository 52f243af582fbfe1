values:
  economy:
    title: Distance run on a litre
    declared: fuel_economy
    formula: cruising_speed / fuel_rate
    unit: nmi/l
    agree: {relative: 0.02, doubt: fuel_economy_contradicted}
    evidence: mathematics
  fuel_burnt: {title: Fuel burnt over the range, formula: range / economy, unit: l, evidence: reproduced}
  fuel_needed:
    title: Fuel needed, with its reserve
    unit: l
    evidence: reproduced
    cases:
      - when: claimed(rule_of_thirds)
        formula: fuel_burnt * max(3 / 2, 1 + first_given(fuel_reserve, 0) / 100)
      - formula: fuel_burnt * (1 + fuel_reserve / 100)
  fuel_mass_needed: {title: Its mass, formula: fuel_needed * fuel_density / 1000, unit: kg, evidence: reproduced}
  has_fuel_tanks:
    title: A fuel tank is listed
    formula: claimed(any(k.kind == 'fuel' for k in each(tank)))
    evidence: mathematics
    report: never
  fuel_aboard:
    title: Fuel aboard at full load; listed tanks are 95 % full
    unit: l
    report: when_used
    cases:
      - {when: has_fuel_tanks, formula: "950 * sum(k.capacity for k in each(tank) if k.kind == 'fuel')", evidence: corroborated}
      - when: not has_fuel_tanks and masses.load.fuel + masses.load.portable_tanks > 0
        formula: 1000 * (masses.load.fuel + masses.load.portable_tanks) / fuel_density
        evidence: mathematics
  fuel_usable:
    title: Usable fuel
    declared: usable_fuel
    unit: l
    agree: {relative: 0.06, doubt: usable_fuel_contradicted}
    cases: [{when: has_fuel_tanks or masses.load.fuel + masses.load.portable_tanks > 0, formula: fuel_aboard, evidence: mathematics}]
    report: when_used
  range_reached: {title: Range that the fuel gives with its reserve kept, formula: range * fuel_usable / fuel_needed, unit: nmi, evidence: mathematics}

checks:
  fuel_covers_range:
    title: The fuel covers the range
    clause: Range
    when: given(range, fuel_rate, fuel_economy, fuel_reserve, usable_fuel, cruising_speed) or claimed(rule_of_thirds)
    require: fuel_usable >= fuel_needed
    message: Claim a range that the usable fuel covers with its reserve kept.
    evidence: unconfirmed
