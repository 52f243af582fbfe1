report: when_used

subjects:
  standard_condition:
    of: condition
    names: [full_load_departure, full_load_arrival, ballast_departure, ballast_arrival, no_cargo_departure, no_cargo_arrival]
    where: is_standard

inputs:
  carries_cargo:
    description: Passenger ships; false if it carries no cargo or vehicles, and so needs no conditions without them
    flag: true

values:
  is_cargo_ship: {title: The ship is a cargo ship, formula: claimed(ship_type == 'cargo'), evidence: mathematics, report: never}
  is_standard:
    title: This kind of ship needs this condition
    for_each: condition
    report: never
    evidence: mathematics
    cases:
      - when: condition.name in ('ballast_departure', 'ballast_arrival')
        formula: is_cargo_ship and claimed(not is_passenger_ship)
      - when: condition.name in ('no_cargo_departure', 'no_cargo_arrival')
        formula: claimed(is_passenger_ship) and not claimed(not carries_cargo)
      - formula: claimed(is_passenger_ship) or is_cargo_ship
  stores_share:
    title: Fuel and fresh water aboard, as a share of what the tanks hold
    for_each: condition
    formula: >-
      sum(t.capacity * fill_in_condition(t, condition.name, condition.fills) for t in each(tank) if t.kind in ('fuel', 'drinking_water'))
      / sum(t.capacity for t in each(tank) if t.kind in ('fuel', 'drinking_water'))
    unit: "%"
    evidence: mathematics
  has_stores_tanks:
    title: Tanks of fuel or fresh water are listed
    formula: given(tanks) and any(t.kind in ('fuel', 'drinking_water') for t in each(tank))
    evidence: mathematics
    report: never

checks:
  standard_condition_listed:
    title: The standard condition is listed
    clause: IS Code B 3.4.1
    for_each: standard_condition
    require: (m if given(condition) else condition.mass) > 0
    evidence: corroborated
  standard_passengers:
    title: The standard condition carries all the passengers, crowded to one side
    clause: IS Code B 3.4.1
    for_each: standard_condition
    when: is_passenger_ship and given(condition)
    require: >-
      (0 if claimed(M_crowding == 0 and (phi_list == 0 or list_is_not_the_crowd)) else condition.persons)
      >= first_given(passengers, crew_limit)
    evidence: corroborated
  standard_arrival_stores:
    title: Fuel and fresh water left on arrival
    clause: IS Code B 3.4.1
    for_each: standard_condition
    when: condition.name in ('full_load_arrival', 'ballast_arrival', 'no_cargo_arrival') and given(condition) and has_stores_tanks
    require: floor(stores_share) <= 10
    evidence: corroborated
  departure_stores_not_full:
    kind: doubt
    title: Fuel and fresh water at departure
    for_each: standard_condition
    when: condition.name in ('full_load_departure', 'ballast_departure', 'no_cargo_departure') and has_stores_tanks
    require: stores_share >= 90
    about: condition.fills
    message: "A ship departs with full stores and fuel, but these tanks are {stores_share} full"
  may_be_a_cargo_ship:
    kind: doubt
    title: The kind of ship, against the names of its conditions
    when: >-
      given(condition['full_load_departure'], condition['full_load_arrival'], condition['ballast_departure'],
      condition['ballast_arrival'])
    require: is_kind_stated or is_passenger_ship
    about: ship_type
    suppose: {is_cargo_ship: true}
    message: >-
      The kind of ship is not stated, but its conditions are named as a cargo ship's. As one, {newly_failing} would
      not pass. What is its `ship_type`?
