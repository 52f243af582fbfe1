source: >-
  Independent calculation from the formulas, for boxes. The fifth condition of the 30 m ferry weighs 195.65 t, with
  KM 3.306 m, KG 2.138 m and 1.289 m of free-surface correction.

vessels:
  ballasted:
    set:
      assess: {inland-stability: {criteria: passenger_vessel}}
      hull: {length: 30, beam: 6, depth: 2.4}
      propulsion: {speed: 7}
      crew_limit: 80
      water_density: 1000
      table_density: 1000
      openings: []
      weights:
        - {name: lightship, kind: empty_craft, mass: 172000, x: 15, y: 0, z: 2.3}
        - {name: persons, kind: crew, mass: 6000, x: 15, y: 0, z: 3.4, conditions: [departure, mid_voyage, arrival]}
      tanks:
        - {name: fuel, kind: fuel, capacity: 2, density: 850, x: 15, y: 0, z: 0.8, length: 2, breadth: 1}
        - {name: ballast, kind: water_ballast, capacity: 33.6, density: 1000, x: 15, y: 0, z: 0.2, height: 0.4, length: 14, breadth: 6}
      hydrostatics:
        - {draught: 0.9, displacement: 162000, km: 3.783}
        - {draught: 1, displacement: 180000, km: 3.5}
        - {draught: 1.1, displacement: 198000, km: 3.277}
        - {draught: 1.2, displacement: 216000, km: 3.1}
      cross_curves:
        - {displacement: 162000, kn: [[5, 0.331], [10, 0.666], [15, 1.01], [20, 1.339], [25, 1.581], [30, 1.762], [35, 1.871], [40, 1.928], [45, 1.948], [50, 1.939]]}
        - {displacement: 180000, kn: [[5, 0.306], [10, 0.616], [15, 0.934], [20, 1.259], [25, 1.52], [30, 1.7], [35, 1.804], [40, 1.86], [45, 1.882], [50, 1.877]]}
        - {displacement: 198000, kn: [[5, 0.287], [10, 0.576], [15, 0.874], [20, 1.183], [25, 1.458], [30, 1.629], [35, 1.731], [40, 1.788], [45, 1.812], [50, 1.812]]}
        - {displacement: 216000, kn: [[5, 0.271], [10, 0.545], [15, 0.826], [20, 1.117], [25, 1.388], [30, 1.553], [35, 1.652], [40, 1.711], [45, 1.739], [50, 1.744]]}
      conditions.departure: {persons: 80, trim: 0, length_waterline: 30, beam_waterline: 6, windage_area: 66,
        windage_centre_height: 1.3, downflooding_angle: 35, fills: {fuel: 98, water_ballast: 0}, crowding_offset: 2}
      conditions.mid_voyage: {persons: 80, trim: 0, length_waterline: 30, beam_waterline: 6, windage_area: 66,
        windage_centre_height: 1.3, downflooding_angle: 35, fills: {fuel: 50, water_ballast: 0}, crowding_offset: 2}
      conditions.arrival: {persons: 80, trim: 0, length_waterline: 30, beam_waterline: 6, windage_area: 66,
        windage_centre_height: 1.3, downflooding_angle: 35, fills: {fuel: 10, water_ballast: 0}, crowding_offset: 2}
      conditions.unladen: {persons: 0, trim: 0, length_waterline: 30, beam_waterline: 6, windage_area: 66,
        windage_centre_height: 1.3, downflooding_angle: 35, fills: {fuel: 10, water_ballast: 0}}

cases:
  - name: a wide ballast tank, half full in the fifth condition
    vessel: ballasted
    expect:
      verdict: fail
      values: {GM_half_tanks: [-0.120933, 1.0e-05]}
      required: {passenger_gm_half_tanks: [0.15, 2.0e-05]}
      checks: {passenger_gm_half_tanks: fail, passenger_conditions@departure: pass}
      no_doubts: true
  - name: the same tank divided on the centreline
    vessel: ballasted
    set: {tanks.1.surface_inertia: 63}
    expect:
      verdict: pass
      values: {GM_half_tanks: [0.845078, 8.0e-05]}
      checks: {passenger_gm_half_tanks: pass}
      no_warnings: [fifth_condition_assumed]
  - name: ballast is empty or full in the four standard conditions
    vessel: ballasted
    set: {conditions.departure.fills.water_ballast: 40, conditions.arrival.fills.water_ballast: 100}
    expect: {checks: {passenger_conditions@departure: fail, passenger_conditions@arrival: pass}}
  - name: a listed fifth condition is judged on GM alone
    vessel: ballasted
    set:
      tanks.1.surface_inertia: 63
      weights.1.conditions: [departure, mid_voyage, arrival, half_tanks]
      conditions.half_tanks: {persons: 80, fills: {fuel: 50, water_ballast: 50}}
    expect: {verdict: pass, values: {GM_half_tanks: [0.845078, 8.0e-05]}, checks: {passenger_fifth_condition: pass}}
  - name: its ballast is half full too
    vessel: ballasted
    set: {conditions.half_tanks: {persons: 80, fills: {fuel: 50, water_ballast: 0}}}
    expect: {checks: {passenger_fifth_condition: fail}}
  - name: and it says who is aboard
    vessel: ferry
    set: {conditions.half_tanks: {gm: 1}}
    expect: {checks: {passenger_fifth_condition: missing}}
  - name: with no tanks listed, mid-voyage stands for it
    vessel: ferry
    expect:
      verdict: pass
      warnings: [fifth_condition_assumed, light_ship_not_inclined]
      values: {GM_half_tanks: [2.9, 0.0003]}
      checks: {passenger_light_ship: not_applicable}
  - name: with a ballast tank and no tables, it must be listed
    vessel: ferry
    set: {tanks: [{name: ballast, kind: water_ballast, capacity: 12, density: 1000, length: 4, breadth: 3, fill: 0}]}
    expect:
      verdict: incomplete
      checks: {passenger_gm_half_tanks: missing}
      missing: {passenger_gm_half_tanks: [/conditions/half_tanks/gm]}
  - name: from the shape of the hull
    vessel: ballasted
    remove: [hydrostatics, cross_curves]
    set:
      hull.geometry:
        offsets:
          - {x: 0, y: 0, z: 0}
          - {x: 0, y: 3, z: 0}
          - {x: 0, y: 3, z: 2.4}
          - {x: 30, y: 0, z: 0}
          - {x: 30, y: 3, z: 0}
          - {x: 30, y: 3, z: 2.4}
        decked: true
    expect: {values: {KM_half_tanks: [3.3035, 0.001]}}
  - name: the four standard fills
    vessel: ferry_with_tanks
    set:
      conditions.departure.fills: {fuel: 98, sewage: 10}
      conditions.mid_voyage.fills: {fuel: 50, sewage: 50}
      conditions.arrival.fills: {fuel: 10, sewage: 98}
      conditions.unladen.fills: {fuel: 10, sewage: 0}
    expect:
      checks:
        passenger_conditions@departure: pass
        passenger_conditions@mid_voyage: pass
        passenger_conditions@arrival: pass
        passenger_conditions@unladen: pass
  - name: the declaration on the openings, made
    vessel: ferry
    set: {declarations.openings_identified: true}
    expect: {checks: {openings_all_identified: pass}}
  - name: the declaration on the openings, denied
    vessel: ferry
    set: {declarations.openings_identified: false}
    expect: {checks: {openings_all_identified: fail}}
  - name: the declaration on the openings, not asked for
    vessel: ferry
    set: {declarations.openings_identified: null}
    expect: {checks: {openings_all_identified: not_applicable}}
  - name: ballast that is listed as a weight cannot be half filled
    vessel: ballasted
    set: {weights.1: {name: ballast, kind: water_ballast, mass: 6000, x: 15, y: 0, z: 0.2, conditions: all}}
    expect: {checks: {passenger_gm_half_tanks: missing}}
  - name: an offset under that of the deck areas
    vessel: ferry
    set:
      deck_areas: [{name: deck, length: 40, breadth: 8, y: 0, fixed_seats: false}]
      conditions.departure.crowding_offset: 1
      hull.depth: 1.45
    expect: {checks: {declared_crowding_offset_contradicted@departure: missing}}
  - name: an inclined light ship
    vessel: ferry
    set: {lightweight.basis: inclining_test}
    expect: {checks: {passenger_light_ship: pass}, no_warnings: [light_ship_not_inclined]}
  - name: a calculated one
    vessel: ferry
    set: {lightweight.basis: weight_calculation}
    expect: {verdict: fail, checks: {passenger_light_ship: fail}}
  - name: the limits of article 15.03
    vessel: ferry
    expect:
      required:
        passenger_crowding_wind@departure: [12, 0.001]
        passenger_crowding_turn@departure: [12, 0.001]
        passenger_lever@departure: [0.2, 2.0e-05]
        passenger_gm@departure: [0.15, 2.0e-05]
        passenger_freeboard@departure: [0.2, 2.0e-05]
        passenger_downflooding@departure: [7.0265, 0.0007]
        passenger_clearance@vent: [0.1, 1.0e-05]
      values: {phi_crowding@departure: [2.8125, 0.0003]}
  - name: the area is taken to 30° at most, and is 0.05 m·rad up to 15°
    vessel: ferry
    set:
      conditions.departure.gz: [[0, 0], [40, 2], [60, 0]]
      conditions.arrival.downflooding_angle: 14.5
      conditions.mid_voyage.downflooding_angle: 15.5
    expect:
      values: {phi_e@departure: [30, 0.003]}
      required: {passenger_area@arrival: [0.05, 5.0e-06], passenger_area@mid_voyage: [0.0495, 5.0e-06]}
  - name: the short method for day trips
    vessel: ferry
    remove: [conditions.departure.crowding_offset]
    set: {assess.inland-stability.short_method: day_trip}
    expect: {values: {P@departure: [16500, 2]}}
  - name: with no block coefficient, it is 1
    vessel: ferry
    remove: [conditions.departure.beam_waterline]
    expect: {values: {M_dr@departure: [190.55, 0.02]}}
  - name: water jets need the turning moment from trials
    vessel: ferry
    set: {propulsion.type: waterjet}
    expect: {verdict: incomplete, missing: {passenger_crowding_turn@departure: [/conditions/departure/turning_moment]}}
  - name: which is then used
    vessel: ferry
    set:
      assess.inland-stability.steered_by_drives: true
      conditions.departure.turning_moment: 300
      conditions.mid_voyage.turning_moment: 300
      conditions.arrival.turning_moment: 300
      conditions.unladen.turning_moment: 300
    expect: {verdict: pass, values: {M_dr@departure: [300, 0.03]}}
  - name: with a rudder, a smaller one from trials is not
    vessel: ferry
    set: {conditions.departure.turning_moment: 100}
    expect: {values: {M_dr@departure: [190.55, 0.02]}}
  - name: outboards may steer like rudder-propellers
    vessel: ferry
    set: {propulsion.type: outboard}
    expect: {verdict: incomplete, doubts: [may_be_steered_by_drives], warnings: [turning_formula_may_not_hold]}
  - name: a turning moment against the formula at 30 kn, too small
    vessel: ferry
    set:
      assess.inland-stability.steered_by_drives: true
      propulsion.speed: 30
      conditions.mid_voyage.turning_moment: 400
      conditions.arrival.turning_moment: 400
      conditions.unladen.turning_moment: 400
      conditions.departure.turning_moment: 342
    expect: {doubts: [turning_moment_too_small@departure]}
  - name: a turning moment against the formula at 30 kn, small
    vessel: ferry
    set:
      assess.inland-stability.steered_by_drives: true
      propulsion.speed: 30
      conditions.mid_voyage.turning_moment: 400
      conditions.arrival.turning_moment: 400
      conditions.unladen.turning_moment: 400
      conditions.departure.turning_moment: 344
    expect: {no_doubts: true}
  - name: persons listed at their deck, with no heel to spare
    vessel: ballasted
    set:
      tanks.1.surface_inertia: 63
      deck_areas: [{name: sun deck, length: 20, breadth: 6, y: 0, z: 28, fixed_seats: false}]
    expect: {values: {KG_crowd_left_out@arrival: [0.862098, 9.0e-05]}, checks: {crowd_below_its_deck@arrival: missing}}
