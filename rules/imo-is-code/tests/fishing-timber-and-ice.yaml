source: >-
  Closed forms on GZ = a sin 2φ, and independent calculation from the figures of the Russian Register's part IV and
  46 CFR 28.570.

vessels:
  trawler:
    vessel: ship
    set: {assess.imo-is-code.ship_type: fishing}
  timber:
    vessel: ship
    set: {conditions.departure.timber_on_deck: true}
  arctic:
    vessel: ship
    set: {assess.imo-is-code: {icing: true, open_deck_area: 300, open_deck_z: 5}}

cases:
  - name: a fishing vessel
    vessel: trawler
    expect: {verdict: pass, checks: {fishing_gm@departure: pass}, required: {fishing_gm@departure: [0.35, 3.0e-05]}}
  - name: with a GM of 0.30 m
    vessel: trawler
    set: {conditions.departure.gm: 0.3}
    expect: {checks: {fishing_gm@departure: fail, metacentric_height@departure: pass}}
  - name: with a full superstructure
    vessel: trawler
    set: {assess.imo-is-code.complete_superstructure: true}
    expect: {required: {fishing_gm@departure: [0.15, 2.0e-05]}}
  - name: at 70 m
    vessel: trawler
    set: {hull.length: 70}
    expect: {required: {fishing_gm@departure: [0.35, 3.0e-05]}}
  - name: over 70 m
    vessel: trawler
    set: {hull.length: 70.1}
    expect: {required: {fishing_gm@departure: [0.15, 2.0e-05]}}
  - name: with no GM
    vessel: trawler
    remove: [conditions.departure.gm]
    expect: {checks: {fishing_gm@departure: missing}}
  - name: 'timber on deck: its own limits, and none at the deck edge'
    vessel: timber
    set: {conditions.departure.deck_edge_angle: 3, assess.imo-is-code.ship_type: other}
    expect:
      verdict: pass
      checks: {timber_area@departure: pass, timber_lever@departure: pass, timber_gm@departure: pass}
      required:
        timber_area@departure: [0.08, 8.0e-06]
        timber_lever@departure: [0.25, 3.0e-05]
        timber_gm@departure: [0.1, 1.0e-05]
        steady_wind_heel@departure: [16, 0.002]
  - name: GZ = 0.18 sin 2φ, and a GM of 0.09 m
    vessel: timber
    set:
      conditions.departure.gz: [[0, 0], [15, 0.09], [30, 0.1559], [45, 0.18], [60, 0.1559], [75, 0.09], [90, 0]]
      conditions.departure.gm: 0.09
    expect: {checks: {timber_area@departure: fail, timber_lever@departure: fail, timber_gm@departure: fail}}
  - name: no curve and no GM
    vessel: timber
    remove: [conditions.departure.gz, conditions.departure.gm]
    expect: {checks: {timber_area@departure: missing, timber_lever@departure: missing, timber_gm@departure: missing}}
  - name: a lever of 0.25 m only when flooded
    vessel: timber
    set:
      conditions.departure.gz: [[0, 0], [15, 0.2], [40, 0.24], [60, 0.3], [90, 0]]
      conditions.departure.gm: 0.8
      conditions.departure.downflooding_angle: 40
    expect: {checks: {timber_lever_needs_a_flooded_ship@departure: missing}}
  - name: a fishing vessel keeps the general criteria
    vessel: timber
    set: {assess.imo-is-code.ship_type: fishing}
    expect: {checks: {area_to_30@departure: pass}}
  - name: icing with no iced condition
    vessel: arctic
    expect: {verdict: fail, checks: {iced_condition_listed: fail}}
  - name: or no condition at all
    vessel: arctic
    remove: [conditions]
    expect: {checks: {iced_condition_listed: missing}}
  - name: 300 m² of deck at 5 m, and 150 m² of profile at 5.5 m
    vessel: arctic
    set: {conditions.departure.ice_mass: 11400, conditions.departure.ice_z: 5.2}
    expect:
      verdict: pass
      required: {ice_mass@departure: [11362.5, 1], ice_moment@departure: [58612.5, 6]}
      checks: {iced_condition_listed: pass, ice_mass@departure: pass, ice_moment@departure: pass}
  - name: the same from a windage lever
    vessel: arctic
    remove: [conditions.departure.windage_centre_height]
    set: {conditions.departure.ice_mass: 11400, conditions.departure.ice_z: 5.2, conditions.departure.windage_lever: 4}
    expect: {required: {ice_moment@departure: [58612.5, 6]}}
  - name: ice on the decks alone
    vessel: arctic
    set: {conditions.departure.ice_mass: 9000, conditions.departure.ice_z: 5}
    expect: {checks: {ice_mass@departure: fail, ice_moment@departure: fail}}
  - name: with no deck area
    vessel: ship
    set: {conditions.departure.ice_mass: 9000}
    expect: {checks: {ice_mass@departure: missing, ice_moment@departure: missing}}
  - name: ice as an item of the weight list
    vessel: arctic
    set:
      tanks: []
      weights:
        - {name: ship, kind: empty_craft, mass: 588000, x: 20, y: 0, z: 3.25}
        - {name: ice, ice: true, mass: 12000, x: 20, y: 0, z: 5.2, conditions: departure}
    expect: {verdict: pass, values: {m_ice@departure: [12000, 1], M_ice@departure: [62400, 6]}}
