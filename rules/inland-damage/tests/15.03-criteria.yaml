source: >-
  A box of 40 by 8 by 3 m at 1.5 m draught with KG 2 m. Heel, freeboard, flood water and GM are from
  the closed forms for a wall-sided box; angles of downflooding, levers and areas from exact
  clipping of boxes, apart from this program.
vessels:
  barge:
    set:
      assess: {inland-damage: {}}
      hull: {decking: fully_enclosed, geometry: {decked: true, offsets: [
        {x: 0, y: 4, z: 0}, {x: 0, y: 4, z: 3}, {x: 40, y: 4, z: 0}, {x: 40, y: 4, z: 3}]}}
      crew_limit: 100
      water_density: 1000
      tanks: []
      openings: [{name: vent, x: 10, y: 3, z: 3.3}]
      conditions.departure: {mass: 480000, lcg: 20, tcg: 0, vcg: 2, free_surface_moment: 0, persons: 100, crowding_offset: 3}
      subdivision:
        watertight: true
        collision_bulkhead_unpierced: true
        bulkheads: [{name: a, x: 16}, {name: b, x: 24}]
        spaces: [{name: stern, use: void}, {name: hold, use: stores}, {name: bow, use: void}]
  # With no list of openings nothing is floated, which keeps a case quick.
  dry_run: {vessel: barge, remove: [openings]}
  winged:
    vessel: barge
    set:
      subdivision.bulkheads: [{name: a, x: 14}, {name: b, x: 26}]
      subdivision.spaces:
        - {name: stern, use: void, forward: a}
        - {name: wing, use: void, aft: a, forward: b, y_min: 2, permeability: 100}
        - {name: hold, use: void, aft: a, forward: b, y_max: 2}
        - {name: bow, use: void, aft: b}
cases:
  - name: a barge of seven compartments passes in the four standard conditions
    vessel: barge
    set:
      conditions.mid_voyage: {mass: 480000, lcg: 20, tcg: 0, vcg: 2, free_surface_moment: 0, persons: 100, crowding_offset: 3}
      conditions.arrival: {mass: 480000, lcg: 20, tcg: 0, vcg: 2, free_surface_moment: 0, persons: 100, crowding_offset: 3}
      conditions.unladen: {mass: 480000, lcg: 20, tcg: 0, vcg: 2, free_surface_moment: 0, persons: 0}
      subdivision.bulkheads: [{name: a, x: 4}, {name: b, x: 9}, {name: c, x: 16}, {name: d, x: 24}, {name: e, x: 31}, {name: f, x: 36.5}]
      subdivision.spaces: [{name: "1", use: void}, {name: "2", use: void}, {name: "3", use: void}, {name: hold, use: stores},
        {name: "5", use: void}, {name: "6", use: void}, {name: "7", use: void}]
    expect:
      verdict: pass
      no_doubts: true
      values:
        n_cases: [28, 0]
        mu@hold: [95, 0]
        "final.heel@departure: hold": [1.48655, 0.001]
        "final.heel@unladen: hold": [0, 0]
        "final.freeboard@departure: hold": [1.04399, 0.0001]
        "final.water@departure: hold": [112.593, 0.001]
        "final.flooding_angle@departure: hold": [24.54, 0.02]
        "final.lever@departure: hold": [0.6713, 0.001]
        "final.lever@unladen: hold": [0.7182, 0.001]
        "final.area@unladen: hold": [0.1679, 0.0002]
        "stage_25.gm@departure: hold": [1.67141, 0.0005]
        "stage_50.gm@departure: hold": [1.72639, 0.0005]
        "stage_75.gm@departure: hold": [1.75938, 0.0005]
        "stage_25.water@departure: hold": [28.148, 0.001]
        "stage_50.water@departure: hold": [56.296, 0.001]
        "stage_75.water@departure: hold": [84.444, 0.001]
        phi_reach: [25, 0]
      required:
        "intermediate_heel@departure: hold": [15, 0]
        "intermediate_lever@departure: hold": [0.02, 0]
        "intermediate_openings@departure: hold": [0, 0]
        "final_heel@departure: hold": [10, 0]
        "final_lever@departure: hold": [0.02, 0]
        "final_area@departure: hold": [0.0025, 0]
        "final_openings@departure: hold": [0.10, 0]
        "final_freeboard@departure: hold": [0, 0]
      checks:
        openings_all_identified: not_applicable
        boundaries_watertight: pass
        passenger_conditions@unladen: pass
        collision_bulkhead_unpierced: pass
        "stays_afloat@departure: hold": pass
        "intermediate_heel@departure: hold": pass
        "intermediate_lever@departure: hold": pass
        "intermediate_openings@departure: hold": pass
        "final_heel@departure: hold": pass
        "final_lever@departure: hold": pass
        "final_area@departure: hold": pass
        "final_openings@departure: hold": pass
        "final_freeboard@departure: hold": pass
  - name: 16 m flooded at one end sinks the barge, and a standard condition is left out
    vessel: barge
    set: {subdivision.watertight: false, subdivision.collision_bulkhead_unpierced: false, declarations.openings_identified: false}
    expect:
      verdict: fail
      notes: {"stays_afloat@departure: bow": plunges}
      checks:
        "stays_afloat@departure: bow": fail
        boundaries_watertight: fail
        openings_all_identified: fail
        collision_bulkhead_unpierced: fail
        passenger_conditions@arrival: missing
  - name: a wing lists the barge by 7.3°, and a large crowd takes it past 10°
    vessel: winged
    set: {crew_limit: 250, conditions.departure.persons: 250, conditions.departure.crowding_offset: 3.52}
    expect:
      values: {"final.list@departure: wing": [7.339, 0.002], "stage_25.heel@departure: wing": [1.886, 0.002], "stage_75.heel@departure: wing": [5.538, 0.002]}
      checks: {"final_heel@departure: wing": fail}
  - name: a tender barge heels far while the wing fills, and a low opening goes under
    vessel: winged
    set:
      {conditions.departure.vcg: 3.5, conditions.departure.persons: 0, openings.0: {name: vent, x: 10, y: 4, z: 2.2},
      hull.geometry.offsets.1.z: 5, hull.geometry.offsets.3.z: 5, subdivision.bulkhead_deck: 3, declarations.openings_identified: true}
    expect:
      checks:
        openings_all_identified: pass
        passenger_conditions@departure: fail
        "intermediate_heel@departure: wing": fail
        "intermediate_lever@departure: wing": fail
        "intermediate_openings@departure: wing": fail
        "final_lever@departure: wing": fail
        "final_area@departure: wing": fail
        "final_openings@departure: wing": fail
        "final_freeboard@departure: wing": fail
  - name: a crowd that stays on the centreline is no crowd, even on a listing vessel
    vessel: dry_run
    set: {conditions.departure.crowding_offset: 0, conditions.departure.tcg: 0.01}
    expect: {checks: {passenger_conditions@departure: fail}}
  - name: an opening with no height
    vessel: barge
    remove: [openings.0.z, subdivision.watertight, subdivision.collision_bulkhead_unpierced]
    expect:
      verdict: fail
      missing: {"final_area@departure: hold": [/openings/0/z]}
      checks:
        boundaries_watertight: missing
        collision_bulkhead_unpierced: missing
        "stays_afloat@departure: hold": missing
        "intermediate_heel@departure: hold": missing
        "intermediate_lever@departure: hold": missing
        "intermediate_openings@departure: hold": missing
        "final_heel@departure: hold": missing
        "final_lever@departure: hold": missing
        "final_area@departure: hold": missing
        "final_openings@departure: hold": missing
        "final_freeboard@departure: hold": missing
  - name: no subdivision
    vessel: barge
    remove: [subdivision]
    expect:
      verdict: incomplete
      missing: {stays_afloat: [/subdivision], final_heel: [/subdivision]}
  - name: no shape
    vessel: barge
    remove: [hull.geometry]
    expect: {verdict: incomplete, missing: {stays_afloat: [/hull/geometry]}}
  - name: no loading condition
    vessel: barge
    set: {conditions: {}}
    expect: {verdict: incomplete, missing: {stays_afloat: [/conditions]}}
  - name: the persons are in the weight list
    vessel: dry_run
    set:
      weights:
        - {name: hull, kind: empty_craft, mass: 472500, x: 20, y: 0, z: 1.97}
        - {name: persons, kind: crew, mass: 7500, x: 20, y: 0, z: 4, conditions: [departure]}
      conditions.arrival: {persons: 100}
      conditions.mid_voyage: {}
    expect: {checks: {persons_weighed@departure: pass, persons_weighed@arrival: fail, persons_weighed@mid_voyage: missing}}
