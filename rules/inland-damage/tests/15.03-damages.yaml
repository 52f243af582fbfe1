source: Arithmetic on the articles' figures, and cases counted from the layout
vessels:
  long_barge:
    vessel: dry_run
    set: {hull.geometry.offsets.2.x: 60, hull.geometry.offsets.3.x: 60, conditions.departure.lcg: 30}
cases:
  - name: extents of a 60 m vessel, which needs both statuses
    vessel: long_barge
    set: {crew_limit: 200, subdivision.bulkheads.1.x: 56}
    expect:
      values:
        {l_one: [6, 0.000001], l_two: [3, 0.000001], b_one: [1.6, 0.000001], b_two: [0.59, 0], b_wall: [2.66667, 0.00001],
        b_bottom: [1.6, 0.000001], h_bottom: [0.59, 0], needs_two_compartments: true, d_collision: [4, 0.000001], n_cases: [5, 0]}
      required: {collision_bulkhead_not_too_far_forward: [2.4, 0.000001], collision_bulkhead_not_too_far_aft: [4.4, 0.000001]}
      checks: {collision_bulkhead_not_too_far_forward: pass, collision_bulkhead_not_too_far_aft: pass}
  - name: extents of a 16.4 m vessel, which needs one
    vessel: dry_run
    set:
      hull.geometry.offsets: [{x: 0, y: 3.375, z: 0}, {x: 0, y: 3.375, z: 2}, {x: 16.4, y: 3.375, z: 0}, {x: 16.4, y: 3.375, z: 2}]
      crew_limit: 40
      conditions.departure: {mass: 80000, lcg: 8.2, tcg: 0, vcg: 1.5, free_surface_moment: 0}
      subdivision.bulkheads: [{name: a, x: 6}, {name: b, x: 13}]
    expect:
      values: {l_one: [4, 0], l_two: [2.25, 0], b_one: [1.35, 0.000001], b_wall: [2.25, 0.000001], needs_two_compartments: false, n_cases: [3, 0]}
      required: {collision_bulkhead_not_too_far_forward: [0.656, 0.000001], collision_bulkhead_not_too_far_aft: [2.656, 0.000001]}
      checks: {collision_bulkhead_not_too_far_aft: fail}
  - {name: 250 persons need one status, vessel: dry_run, set: {crew_limit: 250}, expect: {values: {needs_two_compartments: false}}}
  - {name: 251 need two, vessel: dry_run, set: {crew_limit: 251}, expect: {values: {needs_two_compartments: true}}}
  - name: 45 m needs one
    vessel: dry_run
    set: {hull.geometry.offsets.2.x: 45, hull.geometry.offsets.3.x: 45}
    expect: {values: {needs_two_compartments: false}}
  - name: 46 m needs two, whatever length is declared
    vessel: dry_run
    set: {hull.geometry.offsets.2.x: 46, hull.geometry.offsets.3.x: 46, hull.length: 44}
    expect: {values: {needs_two_compartments: true}}
  - name: with no number of persons, the status is not known
    vessel: barge
    remove: [crew_limit]
    expect: {missing: {stays_afloat: [/crew_limit]}}
  - name: the only bulkhead is too near the bow
    vessel: dry_run
    set: {subdivision.bulkheads: [{name: a, x: 39}], subdivision.spaces: [{name: hull, use: void}, {name: peak, use: void}]}
    expect: {checks: {collision_bulkhead_not_too_far_forward: fail}}
  - name: a bulkhead that a space runs past is no collision bulkhead
    vessel: dry_run
    set:
      subdivision.bulkheads: [{name: a, x: 37}]
      subdivision.spaces:
        - {name: bottom, use: void, z_max: 0.6}
        - {name: hull, use: void, forward: a, z_min: 0.6}
        - {name: peak, use: void, aft: a, z_min: 0.6}
    expect:
      values: {d_collision: [0, 0]}
      required: {double_bottom_depth@bottom: [0.6, 0]}
      checks: {collision_bulkhead_not_too_far_forward: fail, double_bottom_depth@bottom: pass}
  - name: a shallow double bottom, a narrow wing and a low bulkhead
    vessel: dry_run
    set:
      subdivision.bulkheads: [{name: a, x: 16, top: 2.5}, {name: b, x: 24, top: 3}]
      subdivision.spaces:
        - {name: bottom, use: void, forward: a, z_max: 0.5}
        - {name: stern, use: void, forward: a, z_min: 0.5}
        - {name: narrow, use: void, aft: a, forward: b, y_min: 3.5}
        - {name: hold, use: void, aft: a, forward: b, y_min: -3.4, y_max: 3.5}
        - {name: wide, use: void, aft: a, forward: b, y_max: -3.4}
        - {name: bow, use: void, aft: b}
    expect:
      values: {margin_depth: [0.10, 0]}
      required: {wing_space_breadth@wide: [0.6, 0], bulkhead_height@a: [3, 0]}
      checks:
        {double_bottom_depth@bottom: fail, wing_space_breadth@narrow: fail, wing_space_breadth@wide: pass,
        bulkhead_height@a: fail, bulkhead_height@b: pass}
  - name: with no deck, the water stays 0.20 m under the lowest bulkhead's top
    vessel: barge
    set: {hull.geometry.decked: false, hull.decking: open, subdivision.bulkheads.0.top: 2.9}
    expect:
      required: {"final_freeboard@departure: hold": [0.30, 0.000001]}
      checks: {bulkhead_height@a: not_applicable}
  - name: a bulkhead with no position
    vessel: dry_run
    set: {subdivision.bulkheads.0: {name: a, top: 3}}
    expect:
      missing: {collision_bulkhead_not_too_far_aft: [/subdivision/bulkheads/0/x]}
      checks:
        {collision_bulkhead_not_too_far_forward: missing, collision_bulkhead_not_too_far_aft: missing,
        bulkhead_height@a: missing, double_bottom_depth@hold: missing, wing_space_breadth@hold: missing}
  - name: permeabilities shown by calculation, down to the least for each use
    vessel: dry_run
    set:
      subdivision.permeabilities_calculated: true
      subdivision.spaces:
        [{name: stern, use: machinery, permeability: 85}, {name: hold, use: stores, permeability: 75}, {name: bow, use: void, permeability: 90}]
    expect:
      values: {mu@stern: [85, 0], mu@hold: [75, 0], mu@bow: [95, 0]}
      required: {permeability_least@stern: [85, 0], permeability_least@hold: [75, 0], permeability_least@bow: [95, 0]}
      checks: {permeability_least@stern: pass, permeability_least@bow: fail, permeabilities_calculated: pass}
  - name: a permeability typed as a share is doubted, fails, and is not used
    vessel: dry_run
    set: {subdivision.spaces.1.permeability: 0.95, subdivision.permeabilities_calculated: false}
    expect:
      values: {mu@hold: [75, 0]}
      doubts: [permeability_too_low@hold]
      checks: {permeability_least@hold: fail, permeabilities_calculated: fail}
  - name: a permeability with no use and no calculation
    vessel: dry_run
    set: {subdivision.spaces.1: {name: hold, permeability: 94}}
    expect: {checks: {permeability_least@hold: missing, permeabilities_calculated: missing}}
  - name: cross-flooding rights the barge, but it must bear the list until then
    vessel: barge
    set:
      subdivision.cross_flooding_automatic: true
      subdivision.bulkheads: [{name: a, x: 14}, {name: b, x: 26}]
      subdivision.spaces:
        - {name: stern, use: void, forward: a}
        - {name: right, use: void, aft: a, forward: b, y_min: 2, permeability: 100, cross_floods_to: left, cross_flooding_time: 0.52}
        - {name: hold, use: void, aft: a, forward: b, y_min: -2, y_max: 2}
        - {name: left, use: void, aft: a, forward: b, y_max: -2, permeability: 100}
        - {name: bow, use: void, aft: b}
    expect:
      no_doubts: true
      values: {"final.list@departure: left, cross-flooded": [0, 0], "stage_last.heel@departure: left, cross-flooded": [7.339, 0.002]}
      required: {cross_flooding_time@right: [15, 0]}
      checks: {cross_flooding_time@right: pass, cross_flooding_automatic: pass}
  - name: slow cross-flooding through a valve
    vessel: dry_run
    set: {subdivision.cross_flooding_automatic: false, subdivision.spaces.0.cross_floods_to: bow, subdivision.spaces.0.cross_flooding_time: 20}
    expect: {checks: {cross_flooding_time@stern: fail, cross_flooding_automatic: fail}}
  - name: a time of cross-flooding in hours
    vessel: dry_run
    set: {subdivision.spaces.0.cross_floods_to: bow, subdivision.spaces.0.cross_flooding_time: 0.48}
    expect: {doubts: [cross_flooding_too_quick@stern]}
  - name: a duct of which nothing more is said
    vessel: dry_run
    set: {subdivision.spaces.0.cross_floods_to: bow}
    expect: {checks: {cross_flooding_time@stern: missing, cross_flooding_automatic: missing}}
  - name: floodable length to a margin line 0.10 m down, 40 (1 − 1.5 / 2.9) / 0.95 m amidships
    vessel: barge
    set: {assess.inland-damage.factor_of_subdivision: 1, openings: []}
    expect:
      required: {floodable_length@a to b: [20.3267, 0.002]}
      checks: {floodable_length@a to b: pass, floodable_length@aft end to a: fail}
  - name: floodable length with no list of openings
    vessel: dry_run
    set: {assess.inland-damage.factor_of_subdivision: 1}
    expect: {checks: {floodable_length@a to b: missing}}
