source: >-
  Independent calculation from the formulas, on a curve that rises by 0.02 m a degree. No worked example is
  published.

vessels:
  steamer:
    set:
      hull: {type: monohull, length: 42, beam: 8.4, depth: 4.4}
      bilges.shape: sharp
      propulsion.speed: 14
      crew_limit: 200
      assess.imo-is-code: {ship_type: passenger, carries_cargo: false}
      conditions.full_load_departure: {mass: 600000, vcg: 3.3, gm: 1.15, draught: 3, length_waterline: 40,
        block_coefficient: 0.6, windage_area: 150, windage_centre_height: 2.5, downflooding_angle: 55, deck_edge_angle: 18,
        gz: [[0, 0], [30, 0.6], [60, 0.3], [90, -0.3]], persons: 200, crowding_offset: 3}
      conditions.full_load_arrival: {mass: 600000, vcg: 3.3, gm: 1.15, draught: 3, length_waterline: 40,
        block_coefficient: 0.6, windage_area: 150, windage_centre_height: 2.5, downflooding_angle: 55, deck_edge_angle: 18,
        gz: [[0, 0], [30, 0.6], [60, 0.3], [90, -0.3]], persons: 200, crowding_offset: 3}
  crowded:
    set:
      hull: {type: monohull, length: 28, beam: 6.6, depth: 3.6}
      water_density: 1025
      bilges: {shape: round, keel_area: 4.2}
      conditions: {departure: {mass: 165000, vcg: 2.6, gm: 1.1, draught: 2.05, length_waterline: 25.6, beam_waterline: 6.3,
        windage_area: 102, windage_centre_height: 2.25, downflooding_angle: 52, deck_edge_angle: 25, gz: [[0, 0], [5, 0.096],
        [10, 0.19], [15, 0.281], [20, 0.364], [25, 0.432], [30, 0.478], [35, 0.501], [40, 0.503], [45, 0.486], [50, 0.452],
        [55, 0.404], [60, 0.344], [65, 0.274], [70, 0.197], [75, 0.114], [80, 0.027], [85, -0.062]], persons: 250,
        crowding_moment: 45000}}
      crew_limit: 250

cases:
  - name: 200 passengers, and a turn at 14 kn
    vessel: steamer
    expect:
      verdict: pass
      values:
        M_crowding@full_load_departure: [45000, 4]
        phi_crowding@full_load_departure: [3.74201, 0.0004]
        M_R@full_load_departure: [280.109, 0.03]
        phi_turn@full_load_departure: [2.37945, 0.0002]
      required: {crowding_heel@full_load_departure: [10, 0.001], turning_heel@full_load_departure: [10, 0.001]}
      checks:
        crowding_heel@full_load_departure: pass
        turning_heel@full_load_departure: pass
        standard_condition_listed@full_load_departure: pass
        standard_passengers@full_load_departure: pass
      no_doubts: true
  - name: a crowd that heels it 10.3°
    vessel: steamer
    remove: [conditions.full_load_departure.crowding_offset]
    set: {conditions.full_load_departure.crowding_moment: 125600}
    expect: {checks: {crowding_heel@full_load_departure: fail}}
  - name: a turn at 30 kn
    vessel: steamer
    set: {propulsion.speed: 30}
    expect: {checks: {turning_heel@full_load_departure: fail}}
  - name: the service speed is taken before the top speed
    vessel: steamer
    set: {propulsion.speed: 30, assess.imo-is-code.service_speed: 20}
    expect: {values: {M_R@full_load_departure: [571.651, 0.06]}, verdict: pass}
  - name: no speed, no crowd and no number of persons
    vessel: steamer
    remove: [propulsion, conditions.full_load_departure.crowding_offset, conditions.full_load_arrival.persons]
    expect:
      checks:
        crowding_heel@full_load_departure: missing
        turning_heel@full_load_departure: missing
        standard_passengers@full_load_arrival: missing
  - name: 'the deck fills at 4 to the m²: 50 m² of it, 2 m wide'
    vessel: steamer
    remove: [conditions.full_load_departure.crowding_offset]
    set: {deck_areas: [{name: deck, length: 25, breadth: 8, y: 0, z: 4.4, fixed_seats: false}]}
    expect: {values: {y_crowd@full_load_departure: [3, 0.0003]}}
  - name: and so do seats
    vessel: steamer
    remove: [conditions.full_load_departure.crowding_offset]
    set: {deck_areas: [{name: deck, length: 25, breadth: 8, y: 0, z: 4.4, fixed_seats: true}]}
    expect: {values: {y_crowd@full_load_departure: [3, 0.0003]}}
  - name: a crowding moment under that of the persons listed
    vessel: steamer
    set:
      crew_limit: 600
      conditions.full_load_arrival.persons: 600
      conditions.full_load_arrival.crowding_offset: 1
      conditions.full_load_departure.persons: 600
      conditions.full_load_departure.crowding_moment: 45000
    expect: {doubts: [declared_crowding_moment_contradicted@full_load_departure]}
  - name: an offset under that of the deck areas
    vessel: steamer
    set:
      deck_areas: [{name: deck, length: 42, breadth: 8, y: 0, z: 4.4, fixed_seats: false}]
      conditions.full_load_departure.gz: [[0, 0], [12, 0.075], [30, 0.6], [60, 0.3], [90, -0.3]]
      conditions.full_load_departure.crowding_offset: 1
      conditions.full_load_departure.gm: 0.36
    expect: {checks: {declared_crowding_offset_contradicted@full_load_departure: missing}}
  - name: the weight list carries the passengers
    vessel: steamer
    set:
      tanks: []
      weights:
        - {name: ship, kind: empty_craft, mass: 585000, x: 20, y: 0, z: 3.2}
        - {name: passengers, kind: crew, mass: 15000, x: 20, y: 0, z: 5.4, conditions: all}
    expect: {checks: {persons_weighed@full_load_departure: pass}}
  - name: or not all of them
    vessel: steamer
    set:
      tanks: []
      weights:
        - {name: ship, kind: empty_craft, mass: 585100, x: 20, y: 0, z: 3.2}
        - {name: passengers, kind: crew, mass: 14900, x: 20, y: 0, z: 5.4, conditions: all}
    expect: {checks: {persons_weighed@full_load_departure: fail}}
  - name: or an unknown share of them
    vessel: steamer
    remove: [conditions.full_load_departure.persons]
    set:
      tanks: []
      weights:
        - {name: ship, kind: empty_craft, mass: 585000, x: 20, y: 0, z: 3.2}
        - {name: passengers, kind: crew, mass: 15000, x: 20, y: 0, z: 5.4, conditions: all}
    expect: {checks: {persons_weighed@full_load_departure: missing}}
  - name: passengers listed at the deck, with no heel to spare
    vessel: steamer
    set:
      tanks: []
      weights:
        - {name: ship, kind: empty_craft, mass: 585000, x: 20, y: 0, z: 3.2}
        - {name: passengers, kind: crew, mass: 15000, x: 20, y: 0, z: 4.4, conditions: all}
      deck_areas: [{name: deck, length: 25, breadth: 8, y: 0, z: 4.4, fixed_seats: false}]
      propulsion.speed: 28.6
    expect:
      values: {KG_crowd_left_out@full_load_departure: [0.025, 3.0e-06]}
      checks: {crowd_below_its_deck@full_load_departure: missing}
  - name: seated, they count 0.30 m up
    vessel: steamer
    set:
      tanks: []
      weights:
        - {name: ship, kind: empty_craft, mass: 585000, x: 20, y: 0, z: 3.2}
        - {name: passengers, kind: crew, mass: 15000, x: 20, y: 0, z: 4.4, conditions: all}
      deck_areas: [{name: deck, length: 25, breadth: 8, y: 0, z: 4.4, fixed_seats: true}]
    expect: {values: {KG_crowd_left_out@full_load_departure: [0.0075, 1.0e-06]}}
  - name: 250 persons, on a ship of no stated kind
    vessel: crowded
    expect:
      verdict: incomplete
      values: {phi_crowding@departure: [14.1, 0.05]}
      missing: {crowding_heel@departure: [/assess/imo-is-code/ship_type]}
  - name: as a passenger ship it fails
    vessel: crowded
    set: {assess.imo-is-code.ship_type: passenger}
    expect: {verdict: fail, checks: {crowding_heel@departure: fail}}
  - name: 13 passengers make one, whatever it is called
    vessel: crowded
    set: {assess.imo-is-code.ship_type: other, assess.imo-is-code.passengers: 13}
    expect: {checks: {crowding_heel@departure: fail}}
  - name: 12 do not
    vessel: crowded
    set: {assess.imo-is-code.passengers: 12, crew_limit: 40, conditions.departure.persons: 40}
    expect: {verdict: pass}
  - name: another kind of ship, with no number of passengers
    vessel: crowded
    set: {assess.imo-is-code.ship_type: other}
    expect: {doubts: [crowd_on_another_kind_of_ship@departure]}
  - name: a pleasure yacht has stated its kind
    vessel: motor-yacht
    set: {assess.imo-is-code: {}}
    expect: {verdict: pass, no_warnings: [ship_type_not_stated]}
  - name: but its crowd is doubted like any other
    vessel: crowded
    set: {assess: {imo-is-code: {}, rina-yachts: {}}}
    expect: {doubts: [crowd_on_another_kind_of_ship@departure]}
  - name: a crowding moment alone shows the persons
    vessel: crowded
    remove: [crew_limit, conditions.departure.persons]
    expect: {verdict: incomplete, values: {persons_most: [181.818, 0.02]}}
  - name: 12 persons, on a ship of no stated kind
    vessel: crowded
    set: {crew_limit: 12, conditions.departure.persons: 12}
    expect: {verdict: pass}
  - name: 12 persons, on another kind
    vessel: crowded
    set: {crew_limit: 12, conditions.departure.persons: 12, assess.imo-is-code.ship_type: other}
    expect: {verdict: pass}
  - name: 12.5 persons, on a ship of no stated kind
    vessel: crowded
    set: {crew_limit: 12.5, conditions.departure.persons: 12}
    expect: {verdict: incomplete}
  - name: 12.5 persons, on another kind
    vessel: crowded
    set: {crew_limit: 12.5, conditions.departure.persons: 12, assess.imo-is-code.ship_type: other}
    expect: {verdict: incomplete}
