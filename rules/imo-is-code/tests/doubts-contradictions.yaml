source: >-
  Closed forms on GZ = 0.5 sin 2φ, and on a box of 40 by 9 by 6 m that floats at 3 m with a GM of 0.55 m. Two
  figures that disagree are a doubt only if the other one fails a check.

vessels:
  tender:
    vessel: ship
    set:
      assess.imo-is-code.ship_type: other
      conditions.departure.gm: 0.151
      conditions.departure.gz: [[0, 0], [5, 0.0135], [15, 0.12], [30, 0.43], [45, 0.5], [60, 0.43], [90, 0]]
      conditions.departure.windage_area: 60
  hulled:
    set:
      hull: {decking: fully_enclosed, geometry: {offsets: [{x: 0, y: 0, z: 0}, {x: 0, y: 4.5, z: 0}, {x: 0, y: 4.5, z: 6},
        {x: 40, y: 0, z: 0}, {x: 40, y: 4.5, z: 0}, {x: 40, y: 4.5, z: 6}], decked: true}}
      water_density: 1025
      bilges.shape: sharp
      weights: [{name: light ship, kind: empty_craft, mass: 1107000, x: 20, y: 0, z: 3.2}]
      tanks: []
      windage: []
      openings: []
      conditions.it: {}

cases:
  - name: a curve in centimetres
    vessel: ship
    set:
      conditions.departure.gz: [[0, 0], [5, 3.1257], [10, 6.1564], [15, 9], [20, 11.5702], [25, 13.7888], [30, 15.5885],
        [35, 16.9145], [40, 17.7265], [45, 18], [50, 17.7265], [55, 16.9145], [60, 15.5885], [65, 13.7888], [70, 11.5702],
        [75, 9], [80, 6.1564], [85, 3.1257], [90, 0]]
      conditions.departure.gm: 0.36
    expect:
      verdict: incomplete
      doubts: [lever_longer_than_the_hull@departure]
      notes: {lever_longer_than_the_hull@departure: 'cm?'}
  - name: a curve in feet
    vessel: ship
    set:
      conditions.departure.gz: [[0, 0], [5, 0.1025], [10, 0.202], [15, 0.2953], [20, 0.3796], [25, 0.4524], [30, 0.5114],
        [35, 0.5549], [40, 0.5816], [45, 0.5906], [50, 0.5816], [55, 0.5549], [60, 0.5114], [65, 0.4524], [70, 0.3796],
        [75, 0.2953], [80, 0.202], [85, 0.1025], [90, 0]]
      conditions.departure.gm: 0.36
    expect: {verdict: incomplete, doubts: [curve_above_its_gm@departure]}
  - name: GM over a curve that starts at 0.12 m, great
    vessel: ship
    set:
      conditions.departure.gz: [[0, 0], [5, 0.0105], [15, 0.12], [30, 0.43], [45, 0.5], [60, 0.43], [90, 0]]
      conditions.departure.windage_area: 60
      conditions.departure.gm: 0.1749
      assess.imo-is-code.ship_type: other
    expect: {no_doubts: true}
  - name: GM over a curve that starts at 0.12 m, too great
    vessel: ship
    set:
      conditions.departure.gz: [[0, 0], [5, 0.0105], [15, 0.12], [30, 0.43], [45, 0.5], [60, 0.43], [90, 0]]
      conditions.departure.windage_area: 60
      conditions.departure.gm: 0.1759
      assess.imo-is-code.ship_type: other
    expect: {doubts: [gm_above_its_curve@departure]}
  - name: the same is harmless where both pass
    vessel: ship
    set: {conditions.departure.gm: 2.2}
    expect: {verdict: pass, warnings: [gm_contradicts_curve], no_doubts: true}
  - name: a curve that shows just over half of GM
    vessel: ship
    set: {conditions.departure.gm: 1.98}
    expect: {no_warnings: [gm_contradicts_curve]}
  - name: just under half
    vessel: ship
    set: {conditions.departure.gm: 2.02}
    expect: {warnings: [gm_contradicts_curve]}
  - name: a negative GM and a nearly flat curve
    vessel: box
    set: {conditions.it: {gm: -0.1, gz: [[0, 0], [10, 0.0084]]}}
    expect: {no_warnings: [gm_contradicts_curve]}
  - name: and one that rises
    vessel: box
    set: {conditions.it: {gm: -0.1, gz: [[0, 0], [10, 0.009]]}}
    expect: {warnings: [gm_contradicts_curve]}
  - name: a deck edge 0.1 m above water, great
    vessel: ship
    set: {hull.depth: 3.1, conditions.departure.deck_edge_angle: 3.762}
    expect: {no_doubts: true}
  - name: a deck edge 0.1 m above water, too great
    vessel: ship
    set: {hull.depth: 3.1, conditions.departure.deck_edge_angle: 3.784}
    expect: {doubts: [deck_edge_goes_under_sooner@departure]}
  - name: freeboards that start above the deck, great
    vessel: ship
    remove: [conditions.departure.deck_edge_angle]
    set: {hull.depth: 3.27, conditions.departure.freeboard: [[0, 0.319], [4, 0], [8, -0.319]]}
    expect: {no_doubts: true}
  - name: freeboards that start above the deck, too great
    vessel: ship
    remove: [conditions.departure.deck_edge_angle]
    set: {hull.depth: 3.27, conditions.departure.freeboard: [[0, 0.321], [4, 0], [8, -0.321]]}
    expect: {doubts: [freeboard_above_the_deck@departure]}
  - name: a depth that the freeboard does not bear out, great
    vessel: wide
    set: {conditions.departure.gm: 2.4, conditions.departure.deck_edge_angle: 5, hull.freeboard_midships: 0.4259}
    expect: {no_doubts: true}
  - name: a depth that the freeboard does not bear out, too great
    vessel: wide
    set: {conditions.departure.gm: 2.4, conditions.departure.deck_edge_angle: 5, hull.freeboard_midships: 0.4285}
    expect: {doubts: [depth_at_odds_with_freeboard]}
  - name: a vent that goes under at atan(0.8 / 4)
    vessel: ship
    set: {openings: [{name: vent, y: -4, z: 3.8}]}
    expect:
      verdict: incomplete
      values: {phi_D_by_position@departure: [11.3099, 0.001]}
      doubts: [vessel_floods_sooner@departure]
  - name: one that goes under after the deck edge, where the angle is rough, great
    vessel: ship
    set: {openings: [{name: vent, y: 4, height: 1.6}], conditions.departure.downflooding_angle: 34.6}
    expect: {no_doubts: true}
  - name: one that goes under after the deck edge, where the angle is rough, too great
    vessel: ship
    set: {openings: [{name: vent, y: 4, height: 1.6}], conditions.departure.downflooding_angle: 34.81}
    expect: {doubts: [vessel_floods_sooner@departure]}
  - name: a high vent on the centreline, and a weathertight door
    vessel: ship
    set: {openings: [{name: vent, y: 0, z: 6}, {name: door, y: 4, z: 3.5, weathertight: true}]}
    expect: {verdict: pass, values: {phi_first_opening@departure: [90, 0.009], phi_D_by_position@departure: [180, 0.02]}}
  - name: an open hull floods at its deck edge
    vessel: ship
    set: {hull.decking: open}
    expect: {doubts: [vessel_floods_sooner@departure]}
  - name: a vent that goes under within 2° of the declared angle
    vessel: ship
    set: {openings: [{name: vent, y: 4, z: 3.8}], conditions.departure.downflooding_angle: 13.25}
    expect: {no_warnings: [opening_floods_sooner]}
  - name: and just beyond
    vessel: ship
    set: {openings: [{name: vent, y: 4, z: 3.8}], conditions.departure.downflooding_angle: 13.37}
    expect: {warnings: [opening_floods_sooner]}
  - name: a windage lever under the centre's own, too small
    vessel: ship
    set:
      conditions.departure.deck_edge_angle: 3.75
      conditions.departure.windage_centre_height: 2.7
      conditions.departure.windage_lever: 3.988
    expect: {doubts: [windage_centre_at_odds_with_lever@departure]}
  - name: a windage lever under the centre's own, small
    vessel: ship
    set:
      conditions.departure.deck_edge_angle: 3.75
      conditions.departure.windage_centre_height: 2.7
      conditions.departure.windage_lever: 4.012
    expect: {no_doubts: true}
  - name: a lever that is reached only when flooded
    vessel: ship
    set:
      conditions.departure.gz: [[0, 0], [10, 0.12], [30, 0.185], [42, 0.195], [60, 0.3], [90, 0]]
      conditions.departure.gm: 0.7
      conditions.departure.downflooding_angle: 42
    expect: {checks: {lever_needs_a_flooded_vessel@departure: missing}}
  - name: weights 9.5 mm above the declared KG
    vessel: tender
    set: {tanks: [], weights: [{name: light ship, kind: empty_craft, mass: 600000, x: 20, y: 0, z: 3.3095}]}
    expect: {verdict: pass}
  - name: and 10.5 mm, with 1 mm of GM to spare
    vessel: tender
    set: {tanks: [], weights: [{name: light ship, kind: empty_craft, mass: 600000, x: 20, y: 0, z: 3.3105}]}
    expect: {doubts: [weights_above_declared_centre@departure]}
  - name: a light ship inclined 4.8 mm higher than listed
    vessel: tender
    set:
      tanks: []
      weights: [{name: light ship, kind: empty_craft, mass: 600000, x: 20, y: 0, z: 3.3}]
      lightweight: {mass: 600000, vcg: 3.3048}
    expect: {verdict: pass}
  - name: and 5.2 mm
    vessel: tender
    set:
      tanks: []
      weights: [{name: light ship, kind: empty_craft, mass: 600000, x: 20, y: 0, z: 3.3}]
      lightweight: {mass: 600000, vcg: 3.3052}
    expect: {doubts: [conditions_below_the_light_ship@departure]}
  - name: a light ship that no deadweight can bring down to the KG declared
    vessel: ship
    set: {lightweight: {mass: 500000, vcg: 4.8}}
    expect: {values: {KG_understated@departure: [0.7, 7.0e-05]}, doubts: [conditions_below_the_light_ship@departure]}
  - name: a tank with no kind, 98 % full
    vessel: ship
    set: {tanks: [{name: no. 1, capacity: 200, density: 1000, length: 12, breadth: 8, fill: 98}]}
    expect: {values: {FSM_unclear@departure: [512000, 50]}, doubts: [full_tank_may_go_slack@departure]}
  - name: 100 t of fuel as a weight
    vessel: ship
    set:
      tanks: []
      weights:
        - {name: light ship, kind: empty_craft, mass: 500000, x: 20, y: 0, z: 3.76}
        - {name: fuel, kind: fuel, mass: 100000, x: 20, y: 0, z: 1, conditions: all}
    expect: {values: {FSM_loose_liquids@departure: [420000, 40]}, doubts: [liquid_may_have_a_free_surface@departure]}
  - name: a free-surface moment in t·m, too small
    vessel: ship
    set: {conditions.departure.free_surface_moment: 753.7}
    expect: {doubts: [free_surface_moment_in_tonnes@departure]}
  - name: a free-surface moment in t·m, small
    vessel: ship
    set: {conditions.departure.free_surface_moment: 758.3}
    expect: {no_doubts: true}
  - name: a denied declaration
    vessel: ship
    set: {declarations.openings_identified: false}
    expect: {verdict: fail, checks: {openings_all_identified: fail}}
  - name: one that is made
    vessel: ship
    set: {declarations.openings_identified: true}
    expect: {checks: {openings_all_identified: pass}}
  - name: one that is not asked for
    vessel: ship
    expect: {checks: {openings_all_identified: not_applicable}, no_doubts: true}
  - name: the box passes from its shape
    vessel: hulled
    expect: {verdict: pass, values: {GM@it: [0.55, 0.001]}, no_doubts: true}
  - name: items beyond the ends of a shape
    vessel: hulled
    set:
      tanks:
        - {name: too_small, fill: 0, kind: fuel, x: -10.03}
        - {name: small, fill: 0, kind: fuel, x: -9.97}
        - {name: great, fill: 0, kind: fuel, x: 49.85}
        - {name: too_great, fill: 0, kind: fuel, x: 50.15}
    expect: {doubts: [item_beyond_the_ends@too_small, item_beyond_the_ends@too_great]}
  - name: parts in the wind, over a waterline at 3 m
    vessel: hulled
    set:
      windage:
        - {name: too_small, area: 100, z: 3.988}
        - {name: small, area: 100, z: 4.012}
        - {name: great, area: 100, z: 102.7}
        - {name: too_great, area: 100, z: 103.3}
    expect: {doubts: [windage_part_out_of_place@too_small, windage_part_out_of_place@too_great]}
  - name: the crew and the rig of a sailing vessel
    vessel: hulled
    set:
      sails.area: 600
      weights:
        - {name: light ship, kind: empty_craft, mass: 1107000, x: 20, y: 0, z: 3.2}
        - {name: crew too low, kind: crew, mass: 1, x: 20, y: 0, z: 0.149, conditions: all}
        - {name: crew, kind: crew, mass: 1, x: 20, y: 0, z: 0.151, conditions: all}
        - {name: mast too low, kind: empty_craft, mass: 2240, x: 20, y: 0, z: 5.01, conditions: all}
        - {name: mast, kind: empty_craft, mass: 2240, x: 20, y: 0, z: 5.04, conditions: all}
        - {name: mast cables, kind: empty_craft, mass: 2220, x: 20, y: 0, z: 1, conditions: all}
        - {name: mast step, kind: empty_craft, mass: 2240, x: 20, y: 0, z: 0.3, conditions: all}
    expect: {doubts: [crew_under_the_canoe_body@crew too low, mast_under_the_deck@mast too low]}
  - name: GM and the curve declared as if KG were 0.5 m lower
    vessel: hulled
    set:
      weights.0.z: 3.7
      conditions.it.gm: 0.55
      conditions.it.gz: [[0, 0], [10, 0.1], [20, 0.24], [30, 0.46], [40, 0.65], [50, 0.6], [60, 0.45], [70, 0.2]]
    expect: {checks: {declared_gm_contradicted@it: missing}, verdict: incomplete, warnings: [declared_disagrees]}
  - name: the curve of a ship that does not list
    vessel: hulled
    set: {weights.0.y: 0.3, conditions.it.tcg: 0}
    expect: {checks: {declared_tcg_contradicted@it: missing}, verdict: incomplete, warnings: [declared_disagrees]}
  - name: a curve far above the hull's
    vessel: hulled
    set:
      weights.0.z: 3.58
      windage: [{name: stack, area: 250, z: 9.5}]
      conditions.it.gz: [[0, 0], [3, 0.009], [10, 0.3], [30, 0.7], [45, 0.8], [70, 0.2]]
    expect: {checks: {declared_curve_contradicted@it: missing}, verdict: incomplete, warnings: [declared_disagrees]}
  - name: a KG below the weights'
    vessel: hulled
    set: {weights.0.z: 3.7, conditions.it.vcg: 3.2}
    expect: {checks: {declared_vcg_contradicted@it: missing}, verdict: incomplete, warnings: [declared_disagrees]}
  - name: a free surface left out
    vessel: hulled
    set:
      weights.0.mass: 1097000
      tanks:
        - {name: ballast, kind: water_ballast, capacity: 20, density: 1000, length: 10, breadth: 9, x: 20, y: 0, z: 0.2, fill: 50}
      conditions.it.free_surface_moment: 0
    expect: {checks: {declared_free_surface_contradicted@it: missing}, verdict: incomplete, warnings: [declared_disagrees]}
  - name: a displacement under the weights'
    vessel: hulled
    set: {weights.0.mass: 2100000, conditions.it.mass: 1107000}
    expect: {checks: {declared_displacement_contradicted@it: missing}, verdict: incomplete, warnings: [declared_disagrees]}
  - name: an LCG amidships, with the weights far aft
    vessel: hulled
    set: {weights.0.x: 16.5, openings: [{name: vent, x: 0, y: 2, z: 5.5}], conditions.it.lcg: 20}
    expect: {checks: {declared_lcg_contradicted@it: missing}, verdict: incomplete, warnings: [declared_disagrees]}
  - name: a downflooding angle past the vent's
    vessel: hulled
    set: {openings: [{name: vent, x: 20, y: 4, z: 4}], conditions.it.downflooding_angle: 60}
    expect:
      checks: {declared_downflooding_angle_contradicted@it: missing}
      verdict: incomplete
      warnings: [declared_disagrees]
  - name: a windage area without the stack
    vessel: hulled
    set: {windage: [{name: stack, area: 700, z: 15}], conditions.it.windage_area: 120}
    expect: {checks: {declared_windage_area_contradicted@it: missing}, verdict: incomplete, warnings: [declared_disagrees]}
  - name: a windage centre without the stack
    vessel: hulled
    set: {windage: [{name: stack, area: 300, z: 25}], conditions.it.windage_centre_height: 3}
    expect: {checks: {declared_windage_centre_contradicted@it: missing}, verdict: incomplete, warnings: [declared_disagrees]}
  - name: a windage lever without the stack
    vessel: hulled
    set: {windage: [{name: stack, area: 300, z: 25}], conditions.it.windage_lever: 4.5}
    expect: {checks: {declared_windage_lever_contradicted@it: missing}, verdict: incomplete, warnings: [declared_disagrees]}
  - name: figures that differ, and pass either way, only warn
    vessel: hulled
    set: {conditions.it.gm: 0.6, conditions.it.windage_area: 130}
    expect: {verdict: pass, warnings: [declared_disagrees]}
  - name: a light ship far heavier than listed
    vessel: hulled
    set: {lightweight.mass: 2100000}
    expect: {checks: {light_ship_mass_not_as_listed@it: missing}}
  - name: a light ship that is too high for a weight list with no built-in item, 500 × 4.8 / 600 − 3.3
    vessel: ship
    set:
      tanks: []
      weights: [{name: all of it, mass: 600000, x: 20, y: 0, z: 3.3, conditions: [departure]}]
      lightweight: {mass: 500000, vcg: 4.8}
    expect: {values: {KG_understated@departure: [0.7, 7.0e-05]}, doubts: [conditions_below_the_light_ship@departure]}
