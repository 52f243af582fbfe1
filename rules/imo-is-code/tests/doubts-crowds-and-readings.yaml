source: >-
  Arithmetic apart from the pack, on a ship of 42 by 8.4 m and 600 t whose GZ rises by 0.02 m a degree, and on a box
  of 40 by 9 by 6 m. A light crowd of 200 at one side gives at least 40 × 200 × 0.055 × 8.4 = 3696 kg·m, or 6.16 mm of TCG.

vessels:
  # 400 at the side give an arm of 0.21 m, and a heel of 10.3°.
  packed:
    vessel: steamer
    set:
      crew_limit: 400
      conditions.full_load_departure.persons: 400
      conditions.full_load_departure.crowding_offset: 4.2
      conditions.full_load_arrival.persons: 400
      conditions.full_load_arrival.crowding_offset: 4.2

cases:
  - name: a slight list is not the crowd
    vessel: steamer
    set: {conditions.full_load_arrival.crowding_offset: 0, conditions.full_load_arrival.tcg: 0.006}
    expect: {checks: {standard_passengers@full_load_arrival: fail}}
  - name: a list that can be the crowd
    vessel: steamer
    set: {conditions.full_load_arrival.crowding_offset: 0, conditions.full_load_arrival.tcg: 0.0063}
    expect: {checks: {standard_passengers@full_load_arrival: pass}}
  - name: twelve passengers among four hundred
    vessel: packed
    set: {assess.imo-is-code: {ship_type: other, passengers: 12}}
    expect: {doubts: [crowd_on_another_kind_of_ship@full_load_departure, crowd_on_another_kind_of_ship@full_load_arrival]}
  - name: leaving the crowd's place out does not help
    vessel: packed
    remove: [conditions.full_load_departure.crowding_offset, conditions.full_load_arrival.crowding_offset]
    set: {assess.imo-is-code: {ship_type: other}}
    expect: {doubts: [crowd_on_another_kind_of_ship@full_load_departure, crowd_on_another_kind_of_ship@full_load_arrival]}
  - name: 238 passengers leave 162 others, where a crew is at most 42 + 119
    vessel: packed
    set:
      assess.imo-is-code.passengers: 238
      conditions.full_load_departure.persons: 238
      conditions.full_load_arrival.persons: 238
    expect: {doubts: [passengers_far_under_the_limit]}
  - name: 239 leave 161, where it is 161.5
    vessel: packed
    set:
      assess.imo-is-code.passengers: 239
      conditions.full_load_departure.persons: 239
      conditions.full_load_arrival.persons: 239
    expect: {no_doubts: true}
  - name: KG from the waterline hides the heel in a turn, where KM is at least 3.02 m
    vessel: steamer
    set:
      propulsion.speed: 42
      conditions.full_load_arrival.vcg: 1
      conditions.full_load_arrival.draught: 2
    remove: [conditions.full_load_arrival.block_coefficient]
    expect: {doubts: [centre_lower_than_gm_allows@full_load_arrival, curve_falls_too_far@full_load_arrival]}
  - name: a loaded displacement a little over the conditions
    vessel: steamer
    set: {masses.loaded_displacement: 748000}
    expect: {no_doubts: true}
  - name: and far over them
    vessel: steamer
    set: {masses.loaded_displacement: 752000}
    expect: {doubts: [heaviest_condition_not_listed]}
  - name: an opening under water, with no place across
    vessel: steamer
    set: {openings: [{name: port, z: 2.9}]}
    expect: {doubts: [vessel_floods_sooner@full_load_departure, vessel_floods_sooner@full_load_arrival]}
  - name: a low opening that is placed from the side
    vessel: steamer
    set: {openings: [{name: port, height: 0.5, distance_from_side: 0}]}
    expect: {doubts: [vessel_floods_sooner@full_load_departure, vessel_floods_sooner@full_load_arrival]}
  - name: a weathertight opening, with the closures denied
    vessel: steamer
    set: {openings: [{name: door, weathertight: true}], declarations.closing_appliances_comply: false}
    expect: {doubts: [weathertight_opening_denied@door]}
  - name: an item that is never aboard
    vessel: hulled
    set:
      weights:
        - {name: light ship, kind: empty_craft, mass: 1107000, x: 20, y: 0, z: 3.2}
        - {name: crane, mass: 50000, x: 20, y: 0, z: 12, conditions: []}
    expect: {warnings: [weight_never_aboard]}
  - name: main weights within 3.2 m of an end
    vessel: hulled
    set:
      weights:
        - {name: too far aft, kind: empty_craft, mass: 170000, x: 3.1, y: 0, z: 3.2}
        - {name: aft, kind: empty_craft, mass: 170000, x: 3.3, y: 0, z: 3.2}
        - {name: engines, kind: empty_craft, mass: 170000, x: 1, y: 0, z: 3.2}
        - {name: forward, kind: empty_craft, mass: 257000, x: 36.7, y: 0, z: 3.2}
        - {name: too far forward, kind: empty_craft, mass: 170000, x: 36.9, y: 0, z: 3.2}
        - {name: ramp, kind: empty_craft, mass: 160000, x: 39, y: 0, z: 3.2}
    expect: {doubts: [main_weight_at_an_end@too far aft, main_weight_at_an_end@too far forward]}
  - name: a deck in the lowest quarter of 4.5 m
    vessel: hulled
    set:
      weights:
        - {name: light ship, kind: empty_craft, mass: 1047000, x: 20, y: 0, z: 3.2}
        - {name: deck, kind: empty_craft, mass: 20000, x: 20, y: 0, z: 1.12}
        - {name: wheelhouse, kind: empty_craft, mass: 20000, x: 20, y: 0, z: 1.13}
        - {name: ballast under the deck, kind: empty_craft, mass: 20000, x: 20, y: 0, z: 0.3}
    expect: {doubts: [upper_works_near_the_bottom@deck]}
