source: >-
  Article 3 of Directive 2013/53/EU. The bounds of the doubts are worked out for a beam of 1.8 m, and tried 0.3 %
  to either side.

vessels:
  small_hull:
    set: {hull: {length: 5, beam: 1.8}}

cases:
  - name: a personal watercraft of 3.99 m with a water jet
    set: {market.product: personal_watercraft, hull.length: 3.99, propulsion.type: waterjet}
    expect:
      checks: {scope_watercraft_length: pass, scope_watercraft_drive: pass}
      required: {scope_watercraft_length: [4, 0.0004]}
  - name: a 13 m outboard boat is none, and does not get its modules
    set:
      design_category: A
      assess: {rcd: {}}
      hull: {type: monohull, length: 13, beam: 4, freeboard_midships: 0.45, decking: open, habitable: false}
      propulsion: {type: outboard, engines: 1, power_each: 14.7, outboard_mass: 65}
      crew_limit: 4
      masses:
        empty_craft: 250
        standard_equipment: 90
        load: {provisions: 32, portable_tanks: 18, stores: 10}
        used_by_arrival: 20
        minimum_operating_stores: 5
        plate_load: 360
      market: {product: personal_watercraft, exclusion: none, module: A, stability_standards_met: true}
      identification:
        number: NL-XMP00042C626
        country: NL
        serial_is_unique: true
        on_transom: true
        in_hidden_place: true
        character_height: 6
      builders_plate:
        shows_manufacturer: true
        shows_contact: true
        shows_ce_marking: true
        category: A
        persons: 4
        shows_outboard_mass: true
        permanent: true
        separate: true
        visible: true
        character_height: 5
    expect: {verdict: fail, checks: {scope_watercraft_length: fail, scope_watercraft_drive: fail}}
  - name: nor is one of 4 m
    set: {market.product: personal_watercraft, hull.length: 4}
    expect: {checks: {scope_watercraft_length: fail}}
  - name: neither length nor drive
    set: {market.product: personal_watercraft}
    expect: {checks: {scope_watercraft_length: missing, scope_watercraft_drive: missing}}
  - name: the number's characters, great
    vessel: small_hull
    set: {identification.character_height: 119.6}
    expect: {no_doubts: true}
  - name: the number's characters, too great
    vessel: small_hull
    set: {identification.character_height: 120.4}
    expect: {doubts: [number_characters_too_high]}
  - name: with no beam, half the length is taken
    set: {hull.length: 6}
    expect: {values: {character_height_at_most: [200, 0.02]}}
  - name: the plate's characters, great
    vessel: small_hull
    set: {builders_plate.character_height: 39.88}
    expect: {no_doubts: true}
  - name: the plate's characters, too great
    vessel: small_hull
    set: {builders_plate.character_height: 40.12}
    expect: {doubts: [plate_characters_too_high]}
  - name: the plate's load, too small
    vessel: small_hull
    set: {builders_plate.persons: 4, masses.plate_load: 159.5}
    expect: {doubts: [plate_load_under_its_persons]}
  - name: the plate's load, small
    vessel: small_hull
    set: {builders_plate.persons: 4, masses.plate_load: 160.5}
    expect: {no_doubts: true}
  - name: the least heights
    vessel: craft
    expect: {required: {number_character_height: [6, 0.0006], plate_character_height: [5, 0.0005]}}
  - name: a hull of 2.5 m
    set: {hull.length: 2.5, market.product: recreational_craft}
    expect: {checks: {scope_length: pass}}
  - name: a hull of 24 m
    set: {hull.length: 24, market.product: recreational_craft}
    expect: {checks: {scope_length: pass}}
  - name: month A
    set: {identification.number: BE-CBBPM481A414}
    expect: {values: {month: [1, 0.0001]}}
  - name: month B
    set: {identification.number: BE-CBBPM481B414}
    expect: {values: {month: [2, 0.0002]}}
  - name: month C
    set: {identification.number: BE-CBBPM481C414}
    expect: {values: {month: [3, 0.0003]}}
  - name: month D
    set: {identification.number: BE-CBBPM481D414}
    expect: {values: {month: [4, 0.0004]}}
  - name: month E
    set: {identification.number: BE-CBBPM481E414}
    expect: {values: {month: [5, 0.0005]}}
  - name: month F
    set: {identification.number: BE-CBBPM481F414}
    expect: {values: {month: [6, 0.0006]}}
  - name: month G
    set: {identification.number: BE-CBBPM481G414}
    expect: {values: {month: [7, 0.0007]}}
  - name: month H
    set: {identification.number: BE-CBBPM481H414}
    expect: {values: {month: [8, 0.0008]}}
  - name: month I
    set: {identification.number: BE-CBBPM481I414}
    expect: {values: {month: [9, 0.0009]}}
  - name: month J
    set: {identification.number: BE-CBBPM481J414}
    expect: {values: {month: [10, 0.001]}}
  - name: month K
    set: {identification.number: BE-CBBPM481K414}
    expect: {values: {month: [11, 0.001]}}
  - name: month L
    set: {identification.number: BE-CBBPM481L414}
    expect: {values: {month: [12, 0.001]}}
