source: >-
  A box of 40 by 8 by 3 m at 1.5 m draught with KG 2 m, by the closed forms for a wall-sided box and
  by exact clipping of boxes, apart from this program
vessels:
  barge:
    set:
      assess: {yacht-damage: {}}
      hull: {decking: fully_enclosed, geometry: {decked: true, offsets: [
        {x: 0, y: 4, z: 0}, {x: 0, y: 4, z: 3}, {x: 40, y: 4, z: 0}, {x: 40, y: 4, z: 3}]}}
      water_density: 1000
      tanks: []
      openings: [{name: vent, x: 10, y: 3, z: 3.3}]
      conditions.full: {mass: 480000, lcg: 20, tcg: 0, vcg: 2, free_surface_moment: 0}
      subdivision:
        watertight: true
        bulkheads: [{name: a, x: 16}, {name: b, x: 24}]
        spaces: [{name: stern, use: machinery}, {name: cabins, use: accommodation}, {name: bow, use: stores}]
  # With no list of openings nothing is floated, which keeps a case quick.
  dry_run: {vessel: barge, remove: [openings]}
  winged:
    vessel: barge
    set:
      openings.0: {name: vent, x: 10, y: 2.5, z: 3.4}
      subdivision.bulkheads: [{name: a, x: 14}, {name: b, x: 26}]
      subdivision.spaces:
        - {name: stern, use: stores, forward: a}
        - {name: wing, use: void, aft: a, forward: b, y_min: 2, permeability: 100}
        - {name: hold, use: stores, aft: a, forward: b, y_max: 2}
        - {name: bow, use: stores, aft: b}
cases:
  - name: the example passes
    vessel: motor-yacht-damage
    expect: {verdict: pass, no_doubts: true, warnings: [applicant_limit], checks: {openings_all_identified: pass}}
  - name: flooded amidships it meets every limit, but flooded aft it is lost
    vessel: barge
    set: {assess.yacht-damage.factor_of_subdivision: 1}
    expect:
      verdict: fail
      no_doubts: true
      values:
        {n_cases: [3, 0], mu@stern: [85, 0], mu@cabins: [95, 0], mu@bow: [60, 0], margin_depth: [0.076, 0],
        "final.freeboard@full: cabins": [1.1481, 0.0001], "final.range@full: cabins": [24.54, 0.02],
        "final.vanishing_angle@full: cabins": [69.93, 0.02], "final.lever@full: cabins": [0.7182, 0.001], "final.area@full: cabins": [0.1679, 0.0002]}
      required:
        {"damaged_freeboard@full: cabins": [0.075, 0], "damaged_heel@full: cabins": [7, 0], "damaged_range@full: cabins": [15, 0],
        "damaged_lever@full: cabins": [0.10, 0], "damaged_area@full: cabins": [0.015, 0], "damaged_openings@full: cabins": [0, 0],
        yacht_length: [85, 0], floodable_length@a to b: [20.505, 0.002]}
      evidence: {"damaged_heel@full: cabins": single-source}
      checks:
        {yacht_length: pass, openings_all_identified: not_applicable, boundaries_watertight: pass,
        "stays_afloat@full: cabins": pass, "stays_afloat@full: stern": fail,
        "damaged_freeboard@full: cabins": pass, "damaged_heel@full: cabins": pass, "damaged_range@full: cabins": pass,
        "damaged_lever@full: cabins": pass, "damaged_area@full: cabins": pass, "damaged_openings@full: cabins": pass,
        floodable_length@a to b: pass, floodable_length@aft end to a: fail}
  - name: a wing lists it by more than 7°
    vessel: winged
    expect:
      values:
        {"final.heel@full: wing": [7.339, 0.002], "final.range@full: wing": [24.16, 0.02],
        "final.lever@full: wing": [0.6493, 0.001], "final.area@full: wing": [0.1697, 0.0002]}
      checks: {"damaged_heel@full: wing": fail, "damaged_range@full: wing": pass}
  - name: a tender vessel heels until the bulkhead deck and a weathertight port are under
    vessel: winged
    set:
      conditions.full.vcg: 3.5
      hull.geometry.offsets.1.z: 5
      hull.geometry.offsets.3.z: 5
      subdivision.bulkhead_deck: 3
      declarations.openings_identified: false
      subdivision.watertight: false
      openings: [{name: port, x: 10, y: 4, z: 2.2, weathertight: true}]
    expect:
      checks:
        {boundaries_watertight: fail, openings_all_identified: fail, "damaged_freeboard@full: wing": fail, "damaged_range@full: wing": fail,
        "damaged_lever@full: wing": fail, "damaged_area@full: wing": fail, "damaged_openings@full: wing": fail}
  - name: a low opening to port cuts the range short, but not if it leads into the flood
    vessel: barge
    set:
      openings: [{name: vent, x: 34, y: -4, z: 2.8}]
      subdivision.bulkheads: [{name: a, x: 32}, {name: b, x: 36}]
      subdivision.spaces.1.openings: [vent]
      subdivision.spaces.2.use: light_stores
    expect:
      no_doubts: true
      values: {"final.range@full: bow": [9.65, 0.02], "final.trim@full: bow": [-1.6654, 0.001], "final.flooding_angle@full: cabins": [180, 0]}
      checks: {"damaged_range@full: bow": fail, "damaged_range@full: cabins": pass}
  - name: under 24 m the same limits are unconfirmed
    vessel: barge
    set:
      {hull.geometry.offsets.2.x: 23, hull.geometry.offsets.3.x: 23, conditions.full.lcg: 11.5, conditions.full.mass: 276000,
      subdivision.bulkheads: [{name: a, x: 10}, {name: b, x: 13}]}
    expect:
      values: {is_large: false}
      evidence: {"damaged_heel@full: cabins": unconfirmed}
      required:
        {"damaged_freeboard@full: cabins": [0.075, 0], "damaged_heel@full: cabins": [7, 0], "damaged_range@full: cabins": [15, 0],
        "damaged_lever@full: cabins": [0.10, 0], "damaged_area@full: cabins": [0.015, 0]}
  - name: 24 m is large
    vessel: dry_run
    remove: [hull.geometry]
    set: {hull.length: 24}
    expect: {values: {is_large: true}}
  - name: 85 m is beyond these rules
    vessel: dry_run
    remove: [hull.geometry]
    set: {hull.length: 85}
    expect: {checks: {yacht_length: fail}}
  - name: the rules give no permeability for a void
    vessel: barge
    set: {subdivision.spaces.1.use: void, assess.yacht-damage.factor_of_subdivision: 1}
    expect:
      verdict: incomplete
      missing: {"damaged_heel@full: bow": [/subdivision/spaces/1/permeability]}
      checks:
        {"stays_afloat@full: bow": missing, "damaged_freeboard@full: bow": missing, "damaged_heel@full: bow": missing,
        "damaged_range@full: bow": missing, "damaged_lever@full: bow": missing, "damaged_area@full: bow": missing,
        "damaged_openings@full: bow": missing, floodable_length@a to b: missing}
  - name: a stated permeability counts only if it is over the rules' own; and a low bulkhead
    vessel: dry_run
    set:
      {subdivision.spaces.0.permeability: 90, subdivision.spaces.1.permeability: 90,
      subdivision.bulkheads.0.top: 3, subdivision.bulkheads.1.top: 2.9}
    expect:
      no_doubts: true
      values: {mu@stern: [90, 0], mu@cabins: [95, 0]}
      checks: {permeability_least@stern: pass, permeability_least@cabins: fail, bulkhead_height@a: pass, bulkhead_height@b: fail}
  - name: no shape, and a space with no use
    vessel: barge
    remove: [hull.geometry, subdivision.watertight]
    set: {subdivision.spaces.0: {name: stern, permeability: 90}, subdivision.bulkheads.0.top: 3}
    expect:
      checks:
        {yacht_length: missing, boundaries_watertight: missing,
        permeability_least@stern: missing, bulkhead_height@a: missing}
  - {name: fixed foam, vessel: dry_run, set: {subdivision.spaces.0.use: foam, subdivision.foam_fixed: true}, expect: {checks: {foam_fixed: pass}}}
  - {name: loose foam, vessel: dry_run, set: {subdivision.spaces.0.use: foam, subdivision.foam_fixed: false}, expect: {checks: {foam_fixed: fail}}}
  - {name: no word on the foam, vessel: dry_run, set: {subdivision.spaces.0.use: foam}, expect: {checks: {foam_fixed: missing}}}
