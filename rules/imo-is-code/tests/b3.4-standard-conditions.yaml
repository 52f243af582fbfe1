source: >-
  IS Code, part B, 3.4.1.

cases:
  - name: a passenger ship that carries cargo needs its conditions without it
    vessel: steamer
    remove: [assess.imo-is-code.carries_cargo]
    expect:
      verdict: incomplete
      checks: {standard_condition_listed@no_cargo_departure: missing, standard_condition_listed@no_cargo_arrival: missing}
  - name: a standard condition with too few passengers
    vessel: steamer
    set: {conditions.full_load_arrival.persons: 150}
    expect: {checks: {standard_passengers@full_load_arrival: fail}}
  - name: or with passengers who do not crowd
    vessel: steamer
    set: {conditions.full_load_arrival.crowding_offset: 0}
    expect: {checks: {standard_passengers@full_load_arrival: fail}}
  - name: one condition is not enough for a cargo ship
    vessel: ship
    set: {assess.imo-is-code.ship_type: cargo}
    expect:
      verdict: incomplete
      checks:
        standard_condition_listed@full_load_departure: missing
        standard_condition_listed@full_load_arrival: missing
        standard_condition_listed@ballast_departure: missing
        standard_condition_listed@ballast_arrival: missing
      no_warnings: [ship_type_not_stated]
  - name: its four are
    vessel: steamer
    set:
      assess.imo-is-code: {ship_type: cargo, passengers: 0}
      conditions.ballast_departure:
        mass: 600000
        vcg: 3.3
        gm: 1.15
        draught: 3
        length_waterline: 40
        block_coefficient: 0.6
        windage_area: 150
        windage_centre_height: 2.5
        downflooding_angle: 55
        deck_edge_angle: 18
        gz: [[0, 0], [30, 0.6], [60, 0.3], [90, -0.3]]
      conditions.ballast_arrival:
        mass: 600000
        vcg: 3.3
        gm: 1.15
        draught: 3
        length_waterline: 40
        block_coefficient: 0.6
        windage_area: 150
        windage_centre_height: 2.5
        downflooding_angle: 55
        deck_edge_angle: 18
        gz: [[0, 0], [30, 0.6], [60, 0.3], [90, -0.3]]
    expect: {verdict: pass}
  - name: a standard condition with nothing aboard
    vessel: steamer
    remove: [conditions.full_load_departure.mass]
    set: {tanks: [], weights: []}
    expect: {checks: {standard_condition_listed@full_load_departure: fail}}
  - name: 90 % of the stores at departure, and 10 % on arrival
    vessel: steamer
    set:
      tanks:
        - {name: diesel, kind: fuel, capacity: 6, density: 1000, length: 3, breadth: 2}
        - {name: water, kind: drinking_water, capacity: 2, density: 1000, length: 1, breadth: 2}
      conditions.full_load_departure.fills: {fuel: 90, drinking_water: 90}
      conditions.full_load_arrival.fills: {fuel: 12, drinking_water: 4}
    expect:
      verdict: pass
      checks: {standard_arrival_stores@full_load_arrival: pass}
      required: {standard_arrival_stores@full_load_arrival: [10, 0.001]}
  - name: 89 % and 11 %
    vessel: steamer
    set:
      tanks:
        - {name: diesel, kind: fuel, capacity: 6, density: 1000, length: 3, breadth: 2}
        - {name: water, kind: drinking_water, capacity: 2, density: 1000, length: 1, breadth: 2}
      conditions.full_load_departure.fills: {fuel: 89, drinking_water: 89}
      conditions.full_load_arrival.fills: {fuel: 11, drinking_water: 11}
    expect:
      doubts: [departure_stores_not_full@full_load_departure]
      checks: {standard_arrival_stores@full_load_arrival: fail}
  - name: no fills
    vessel: steamer
    set:
      tanks:
        - {name: diesel, kind: fuel, capacity: 6, density: 1000, length: 3, breadth: 2}
        - {name: water, kind: drinking_water, capacity: 2, density: 1000, length: 1, breadth: 2}
    expect: {checks: {standard_arrival_stores@full_load_arrival: missing}}
