source: Figures just inside and just outside each bound, on the box of the other cases
cases:
  - name: figures that are unusual but possible
    vessel: barge
    set:
      {subdivision.bulkhead_deck: 3.0095, subdivision.bulkheads.0.top: 3.0095,
      subdivision.spaces.0: {name: stern, use: void, permeability: 51}, subdivision.spaces.1.openings: [vent], openings.0.x: 12.2}
    expect: {no_doubts: true}
  - name: a void that is mostly solid
    vessel: dry_run
    set: {subdivision.spaces.0: {name: stern, use: void, permeability: 49}}
    expect: {doubts: [permeability_too_low@stern]}
  - name: a bulkhead deck and a top above the hull
    vessel: dry_run
    set: {subdivision.bulkhead_deck: 3.0105, subdivision.bulkheads.0.top: 3.0105}
    expect: {doubts: [bulkhead_deck_out_of_place, bulkhead_top_out_of_place@a]}
  - name: a bulkhead deck under water
    vessel: dry_run
    set: {subdivision.bulkhead_deck: 1.4}
    expect: {doubts: [bulkhead_deck_out_of_place]}
  - name: an opening given to a space that is far from it
    vessel: barge
    set: {subdivision.spaces.1.openings: [vent], openings.0.x: 11.8}
    expect: {doubts: [opening_far_from_its_space@cabins]}
  - name: a declared GM that shows the centre of gravity to be 1.85 m higher
    vessel: barge
    set: {conditions.full.gm: 0.456}
    expect: {checks: {gm_under_that_of_the_shape@full: missing}}
  - name: tanks, and only one condition; and a tank space with no tank in it
    vessel: dry_run
    set:
      tanks: [{name: fuel, kind: fuel, capacity: 2, density: 850, fill: 0, x: 5, y: 0, z: 1, length: 2, breadth: 1}]
      subdivision.spaces.1: {name: cabins, use: tank, permeability: 95}
    expect: {doubts: [one_loading_condition], warnings: [tank_space_without_tank]}
  - {name: a catamaran with one hull in the water, vessel: dry_run, set: {hull.type: catamaran}, expect: {doubts: [hulls_not_apart]}}
  - name: a shape that takes in the deckhouse
    vessel: dry_run
    set: {hull.depth: 2.4, hull.geometry.offsets.1.z: 4, hull.geometry.offsets.3.z: 4}
    expect: {checks: {deck_edge_above_the_hull: missing}}
