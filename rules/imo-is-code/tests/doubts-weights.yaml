source: >-
  Each bound is worked out from the geometry of the box, apart from the rules, and is tried 0.3 % to either side.

vessels:
  box:
    set: {hull: {type: monohull, length: 40, beam: 8, depth: 4}}
  placed_box:
    vessel: box
    set: {hydrostatics: [{draught: 1, displacement: 328000}, {draught: 3, displacement: 984000}]}
  only_a_length:
    set: {hull.length: 40}

cases:
  - name: what a length alone leaves open
    vessel: only_a_length
    expect:
      values:
        vessel_breadth_at_most: [40, 0.004]
        vessel_depth_at_most: [40, 0.004]
        vessel_depth_at_least: [1, 0.0001]
        vessel_mass_at_least: [1920, 0.2]
        GZ_at_most: [30, 0.003]
      no_doubts: true
  - name: a monohull is at most half as wide as long
    set: {hull: {type: monohull, length: 8}}
    expect: {values: {vessel_breadth_at_most: [4, 0.0004], vessel_mass_at_least: [19.2, 0.002]}}
  - name: a long, narrow hull weighs at least 30 kg to the m²
    set: {hull: {length: 200, beam: 3}}
    expect: {values: {vessel_mass_at_least: [18000, 2]}}
  - name: a beam and no depth
    set: {hull: {length: 40, beam: 8}}
    expect: {values: {vessel_depth_at_least: [1, 0.0001]}}
  - name: a deep hull counts for half its beam
    vessel: box
    set: {hull.depth: 6}
    expect:
      values:
        vessel_depth_at_least: [4, 0.0004]
        mass_that_sinks_the_box: [1968000, 200]
        weight_of_bottom_plating: [150, 0.02]
  - name: items beyond the ends
    vessel: box
    set:
      weights: [{name: too_small, x: -22.07}, {name: small, x: -21.93}, {name: great, x: 49.85}, {name: too_great, x: 50.15}]
    expect: {doubts: [item_beyond_the_ends@too_small, item_beyond_the_ends@too_great]}
  - name: items beyond the sides
    vessel: box
    set:
      tanks: [{name: too_small, y: -6.018}, {name: small, y: -5.982}, {name: great, y: 5.982}, {name: too_great, y: 6.018}]
    expect: {doubts: [item_beyond_the_sides@too_small, item_beyond_the_sides@too_great]}
  - name: a light item on a boom
    vessel: box
    set: {weights: [{name: great, mass: 0, y: 21.93}, {name: too_great, mass: 0, y: 22.07}]}
    expect: {doubts: [item_beyond_the_sides@too_great]}
  - name: light is up to 3 % of the whole
    vessel: box
    set: {weights: [{name: ship, mass: 94000}, {name: net, mass: 2990, y: 10}, {name: catch, mass: 3010, y: 10}]}
    expect: {doubts: [item_beyond_the_sides@catch]}
  - name: a crane holds its load a length further out
    vessel: box
    set: {conditions.lifting.working_moment: 0, weights: [{name: great, y: 45.86}, {name: too_great, y: 46.14}]}
    expect: {doubts: [item_beyond_the_sides@too_great]}
  - name: items above or below the vessel
    vessel: box
    set:
      weights: [{name: too_small, z: -4.012}, {name: small, z: -3.988}, {name: great, z: 99.7}, {name: too_great, z: 100.3}]
    expect: {doubts: [item_above_or_below_the_vessel@too_small, item_above_or_below_the_vessel@too_great]}
  - name: a ballast keel hangs lower
    vessel: box
    set: {sails.area: 600, weights: [{name: too_small, z: -14.04}, {name: small, z: -13.96}]}
    expect: {doubts: [item_above_or_below_the_vessel@too_small]}
  - name: an item that would sink the hull
    vessel: box
    set: {weights: [{name: great, mass: 1308000}, {name: too_great, mass: 1316000}]}
    expect: {doubts: [weight_sinks_the_vessel@too_great]}
  - name: a weight list in tonnes
    vessel: box
    set: {weights: [{name: light ship, kind: empty_craft, mass: 350}]}
    expect: {doubts: [weight_list_too_light], notes: {weight_list_too_light: tonnes}}
  - name: loads on the bottom, if they are a hundredth of the whole
    vessel: placed_box
    set:
      weights:
        - {name: light ship, kind: empty_craft, mass: 350000, z: 3}
        - {name: on the bottom, mass: 20000, z: 0.159, kind: stores}
        - {name: on the floors, mass: 20000, z: 0.161, kind: stores}
        - {name: light, mass: 3950, z: 0, kind: stores}
        - {name: less light, mass: 4000, z: 0, kind: stores}
    expect: {doubts: [weight_on_the_bottom@on the bottom, weight_on_the_bottom@less light]}
  - name: persons, and a thin layer of ballast water
    vessel: placed_box
    set:
      weights:
        - {name: light ship, kind: empty_craft, mass: 350000, z: 3}
        - {name: lying down, mass: 20000, z: 0.599, kind: crew}
        - {name: seated, mass: 20000, z: 0.601, kind: crew}
        - {name: too thin, mass: 32800, z: 0.0499, kind: water_ballast}
        - {name: thin, mass: 32800, z: 0.0501, kind: water_ballast}
    expect: {doubts: [weight_on_the_bottom@lying down, weight_on_the_bottom@too thin]}
  - name: a bottom's own plating, up to 150 kg/m²
    vessel: placed_box
    set:
      weights:
        - {name: light ship, kind: empty_craft, mass: 350000, z: 3}
        - {name: plating, mass: 47900, z: 0.01, kind: empty_craft}
        - {name: too heavy, mass: 48100, z: 0.01, kind: empty_craft}
        - {name: not filled in, mass: 20000, z: 0, kind: empty_craft}
    expect: {doubts: [weight_on_the_bottom@too heavy, weight_on_the_bottom@not filled in]}
  - name: but not over half the vessel
    vessel: placed_box
    set:
      weights: [{name: top, kind: empty_craft, mass: 20000, z: 3}, {name: plating, kind: empty_craft, mass: 20100, z: 0.01}]
    expect: {doubts: [weight_on_the_bottom@plating]}
  - name: or just under half
    vessel: placed_box
    set:
      weights: [{name: top, kind: empty_craft, mass: 20000, z: 3}, {name: plating, kind: empty_craft, mass: 19900, z: 0.01}]
    expect: {no_doubts: true}
  - name: the light craft's centre, too small
    vessel: placed_box
    set: {weights: [{name: light ship, kind: empty_craft, mass: 350000, z: 0.7976}]}
    expect: {doubts: [light_craft_centre_too_low]}
  - name: the light craft's centre, small
    vessel: placed_box
    set: {weights: [{name: light ship, kind: empty_craft, mass: 350000, z: 0.8024}]}
    expect: {no_doubts: true}
  - name: a column of heights that was never filled in
    vessel: box
    set:
      tanks: []
      conditions.arrival: {}
      weights:
        - {name: light ship, mass: 175 t, z: 0, conditions: all}
        - {name: deck cargo, mass: 40 t, z: 0, conditions: all}
    expect: {doubts: [weight_heights_not_filled_in, summed_centre_too_low@arrival]}
  - name: a capacity in litres
    vessel: box
    set: {tanks: [{name: great, capacity: 1276}, {name: too_great, capacity: 1284}]}
    expect: {doubts: [tank_larger_than_the_hull@too_great]}
  - name: a tank wider than the hull
    vessel: box
    set: {tanks: [{name: great, length: 4, breadth: 7.976}, {name: too_great, length: 4, breadth: 8.024}]}
    expect: {doubts: [tank_surface_larger_than_the_hull@too_great]}
  - name: capacity against surface and height
    vessel: box
    set:
      tanks:
        - {name: too_small, length: 4, breadth: 3, height: 2, capacity: 0.2393}
        - {name: small, length: 4, breadth: 3, height: 2, capacity: 0.2407}
        - {name: great, length: 4, breadth: 3, height: 2, capacity: 29.91}
        - {name: too_great, length: 4, breadth: 3, height: 2, capacity: 30.09}
    expect: {doubts: [tank_surface_at_odds_with_capacity@too_small, tank_surface_at_odds_with_capacity@too_great]}
  - name: with no height, a tank is at most 1.5 depths or three quarters of the beam high
    vessel: box
    set: {hull.depth: 5, tanks: [{name: deep, capacity: 30, length: 4}]}
    expect: {values: {tank_depth_at_most@deep: [7.5, 0.0008], tank_inertia_at_least@deep: [0.0333333, 3.0e-06]}}
  - name: on a shallow hull
    vessel: box
    set: {hull.depth: 2, tanks: [{name: silo}]}
    expect: {values: {tank_depth_at_most@silo: [6, 0.0006]}}
  - name: a second moment far under the rectangle's
    vessel: box
    set:
      tanks:
        - {name: too_small, capacity: 6, length: 4, breadth: 3, surface_inertia: 0.1795}
        - {name: small, capacity: 6, length: 4, breadth: 3, surface_inertia: 0.1805}
    expect: {doubts: [tank_inertia_too_small@too_small]}
  - name: a tank that reaches under the bottom
    vessel: placed_box
    set: {tanks: [{name: too_small, height: 2, z: 0.5982}, {name: small, height: 2, z: 0.6018}]}
    expect: {doubts: [tank_reaches_under_the_bottom@too_small]}
  - name: the density of fuel
    vessel: box
    set:
      tanks:
        - {name: too_small, kind: fuel, density: 398.8}
        - {name: small, kind: fuel, density: 401.2}
        - {name: great, kind: fuel, density: 1097}
        - {name: too_great, kind: fuel, density: 1103}
    expect: {doubts: [tank_density_not_of_its_kind@too_small, tank_density_not_of_its_kind@too_great]}
  - name: the density of water
    vessel: box
    set:
      tanks:
        - {name: too_small, kind: water_ballast, density: 947.1}
        - {name: small, kind: water_ballast, density: 952.9}
        - {name: great, kind: water_ballast, density: 1296}
        - {name: too_great, kind: water_ballast, density: 1304}
    expect: {doubts: [tank_density_not_of_its_kind@too_small, tank_density_not_of_its_kind@too_great]}
  - name: a declared KG
    vessel: box
    set: {conditions: {too_small: {vcg: 0.5982}, small: {vcg: 0.6018}, great: {vcg: 40.48}, too_great: {vcg: 40.72}}}
    expect: {doubts: [declared_centre_height_out_of_place@too_small, declared_centre_height_out_of_place@too_great]}
  - name: a sailing yacht's KG
    vessel: box
    set: {sails.area: 600, conditions: {too_small: {vcg: -6.018}, small: {vcg: -5.982}}}
    expect: {doubts: [declared_centre_height_out_of_place@too_small]}
  - name: a fall of the centre of gravity, too small
    vessel: box
    set: {vcg_rise: -1.003}
    expect: {doubts: [declared_centre_lowered_too_far]}
  - name: a fall of the centre of gravity, small
    vessel: box
    set: {vcg_rise: -0.997}
    expect: {no_doubts: true}
  - name: a centre outside the hull
    vessel: box
    set: {conditions: {great: {tcg: 3.988}, too_great: {tcg: 4.012}}}
    expect: {doubts: [declared_centre_outside_the_hull@too_great]}
  - name: trim
    vessel: box
    set: {conditions: {great: {trim: 9.97}, too_great: {trim: 10.03}}}
    expect: {doubts: [declared_trim_too_great@too_great]}
  - name: a part in the wind
    vessel: box
    set: {windage: [{name: great, area: 3190}, {name: too_great, area: 3210}]}
    expect: {doubts: [windage_part_too_large@too_great]}
  - name: fills given as shares, too small
    vessel: box
    set: {conditions.it: {}, tanks: [{name: fuel, fill: 0.997}]}
    expect: {doubts: [fills_are_shares]}
  - name: fills given as shares, small
    vessel: box
    set: {conditions.it: {}, tanks: [{name: fuel, fill: 1.003}]}
    expect: {no_doubts: true}
