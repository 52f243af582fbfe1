source: >-
  Each bound is worked out from the geometry of the box, apart from the rules, and is tried 0.3 % to either side.

cases:
  - name: beam, too small
    vessel: only_a_length
    set: {hull.beam: 0.4985}
    expect: {doubts: [beam_at_odds_with_length]}
  - name: beam, small
    vessel: only_a_length
    set: {hull.beam: 0.5015}
    expect: {no_doubts: true}
  - name: beam, great
    vessel: only_a_length
    set: {hull.beam: 79.76}
    expect: {no_doubts: true}
  - name: beam, too great
    vessel: only_a_length
    set: {hull.beam: 80.24}
    expect: {doubts: [beam_at_odds_with_length]}
  - name: depth against beam, too small
    vessel: box
    set: {hull.depth: 0.319}
    expect: {doubts: [depth_at_odds_with_size]}
  - name: depth against beam, small
    vessel: box
    set: {hull.depth: 0.321}
    expect: {no_doubts: true}
  - name: depth against beam, great
    vessel: box
    set: {hull.depth: 15.95}
    expect: {no_doubts: true}
  - name: depth against beam, too great
    vessel: box
    set: {hull.depth: 16.05}
    expect: {doubts: [depth_at_odds_with_size]}
  - name: depth of a square pontoon, too small
    set: {hull: {length: 30, beam: 30}, hull.depth: 0.3988}
    expect: {doubts: [depth_at_odds_with_size]}
  - name: depth of a square pontoon, small
    set: {hull: {length: 30, beam: 30}, hull.depth: 0.4012}
    expect: {no_doubts: true}
  - name: depth against length, too small
    vessel: only_a_length
    set: {hull.depth: 0.4985}
    expect: {doubts: [depth_at_odds_with_size]}
  - name: depth against length, small
    vessel: only_a_length
    set: {hull.depth: 0.5015}
    expect: {no_doubts: true}
  - name: depth against length, great
    vessel: only_a_length
    set: {hull.depth: 23.93}
    expect: {no_doubts: true}
  - name: depth against length, too great
    vessel: only_a_length
    set: {hull.depth: 24.07}
    expect: {doubts: [depth_at_odds_with_size]}
  - name: waterline length
    vessel: box
    set:
      conditions:
        too_small: {length_waterline: 15.95}
        small: {length_waterline: 16.05}
        great: {length_waterline: 43.87}
        too_great: {length_waterline: 44.13}
    expect: {doubts: [waterline_length_at_odds_with_hull@too_small, waterline_length_at_odds_with_hull@too_great]}
  - name: waterline beam
    vessel: box
    set:
      conditions:
        too_small: {beam_waterline: 2.792}
        small: {beam_waterline: 2.808}
        great: {beam_waterline: 8.774}
        too_great: {beam_waterline: 8.826}
    expect: {doubts: [waterline_beam_at_odds_with_hull@too_small, waterline_beam_at_odds_with_hull@too_great]}
  - name: a multihull's waterline beam
    vessel: box
    set: {hull.type: trimaran, conditions: {too_small: {beam_waterline: 0.1595}, small: {beam_waterline: 0.1605}}}
    expect: {doubts: [waterline_beam_at_odds_with_hull@too_small]}
  - name: draught
    vessel: box
    set: {conditions: {great: {draught: 3.988}, too_great: {draught: 4.012}}}
    expect: {doubts: [draught_over_depth@too_great]}
  - name: speed, too small
    vessel: box
    set: {propulsion.speed: 1.576}
    expect: {doubts: [speed_too_low]}
  - name: speed, small
    vessel: box
    set: {propulsion.speed: 1.586}
    expect: {no_doubts: true}
  - name: displacement at a draught of 2 m
    vessel: box
    set:
      conditions:
        too_small: {draught: 2, mass: 65400}
        small: {draught: 2, mass: 65800}
        great: {draught: 2, mass: 719400}
        too_great: {draught: 2, mass: 723800}
    expect: {doubts: [mass_at_odds_with_size@too_small, mass_at_odds_with_size@too_great]}
  - name: a multihull's displacement
    vessel: box
    set: {hull.type: catamaran, conditions: {too_small: {draught: 2, mass: 13080}, small: {draught: 2, mass: 13160}}}
    expect: {doubts: [mass_at_odds_with_size@too_small]}
  - name: weights that add up to too much for the draught, great
    vessel: box
    set: {tanks: [], conditions.it.draught: 2, weights: [{name: all, kind: empty_craft, mass: 719400}]}
    expect: {no_doubts: true}
  - name: weights that add up to too much for the draught, too great
    vessel: box
    set: {tanks: [], conditions.it.draught: 2, weights: [{name: all, kind: empty_craft, mass: 723800}]}
    expect: {doubts: [summed_mass_at_odds_with_size@it]}
  - name: block coefficient
    vessel: box
    set:
      conditions:
        too_small: {mass: 328000, draught: 2, block_coefficient: 0.4486}
        small: {mass: 328000, draught: 2, block_coefficient: 0.4514}
    expect: {doubts: [block_coefficient_too_small@too_small]}
  - name: one condition against another, too small
    vessel: box
    set: {conditions.laden.mass: 600000, conditions.light.mass: 19940}
    expect: {doubts: [mass_far_under_another@light]}
  - name: one condition against another, small
    vessel: box
    set: {conditions.laden.mass: 600000, conditions.light.mass: 20060}
    expect: {no_doubts: true}
  - name: persons
    vessel: box
    set: {conditions: {great: {mass: 100000, persons: 2492}, too_great: {mass: 100000, persons: 2508}}}
    expect: {doubts: [persons_outweigh_the_vessel@too_great]}
  - name: persons against the limit
    vessel: box
    set: {crew_limit: 100, conditions: {great: {persons: 199.4}, too_great: {persons: 200.6}}}
    expect: {doubts: [persons_over_the_limit@too_great]}
  - name: persons against the weight list
    vessel: box
    set:
      weights: [{name: passengers, kind: crew, mass: 8000, conditions: all}]
      conditions: {too_small: {persons: 19.94}, small: {persons: 20.06}}
    expect: {doubts: [persons_fewer_than_weighed@too_small]}
  - name: what a box of 40 by 8 by 4 m can give at 2 m
    vessel: box
    set: {conditions.it: {mass: 656000, draught: 2, vcg: 3, gm: 0.6, gz: [[0, 0], [20, 0.2], [40, 0.3]]}}
    expect:
      values:
        GZ_at_most: [7.2111, 0.0007]
        GM_at_most@it: [1.66667, 0.0002]
        slope_at_most@it: [7.72678, 0.0008]
        GM_chord_excess@it: [0.596908, 6.0e-05]
        phi_deck_of_a_box@it: [26.5651, 0.003]
      no_doubts: true
  - name: and at 1 m, when its bilge comes out first
    vessel: box
    set: {conditions.it: {draught: 1, vcg: 3, gm: 1, gz: [[0, 0], [60, 0.3]]}}
    expect: {values: {phi_deck_of_a_box@it: [45, 0.005], GM_chord_excess@it: [4.18, 0.0004]}}
  - name: GM
    vessel: box
    set:
      conditions:
        great: {mass: 656000, draught: 2, vcg: 3, gm: 2.476}
        too_great: {mass: 656000, draught: 2, vcg: 3, gm: 2.491}
    expect: {doubts: [gm_too_great@too_great, metacentre_too_high@great]}
  - name: the size of the levers
    vessel: box
    set: {conditions: {great: {gz: [[0, 0], [40, 7.189]]}, too_great: {gz: [[0, 0], [40, 7.233]]}}}
    expect: {doubts: [lever_longer_than_the_hull@too_great]}
  - name: the start of the curve
    vessel: box
    set:
      conditions:
        great: {mass: 656000, draught: 2, vcg: 3, gz: [[0, 0], [10, 0.4321]]}
        too_great: {mass: 656000, draught: 2, vcg: 3, gz: [[0, 0], [10, 0.4347]]}
    expect: {doubts: [curve_too_steep@too_great, metacentre_too_high@great]}
  - name: one lever that stands out
    vessel: box
    set:
      conditions:
        great: {mass: 656000, draught: 2, vcg: 3, gz: [[0, 0], [30, 0], [35, 0.8403]]}
        too_great: {mass: 656000, draught: 2, vcg: 3, gz: [[0, 0], [30, 0], [35, 0.8454]]}
    expect: {doubts: [curve_too_steep@too_great]}
  - name: freeboards
    vessel: box
    set: {conditions: {great: {freeboard: [[0, 5.982], [20, 0]]}, too_great: {freeboard: [[0, 6.018], [20, 0]]}}}
    expect: {doubts: [freeboard_higher_than_the_hull@too_great]}
  - name: an opening's z
    vessel: box
    set: {openings: [{name: great, z: 11.96}, {name: too_great, z: 12.04}]}
    expect: {doubts: [opening_far_above_the_deck@too_great]}
  - name: an opening's height
    vessel: box
    set: {openings: [{name: great, height: 11.96}, {name: too_great, height: 12.04}]}
    expect: {doubts: [opening_far_above_the_water@too_great]}
  - name: an opening's z on a long hull
    set: {hull: {length: 100, beam: 8, depth: 4}, openings: [{name: great, z: 18.94}, {name: too_great, z: 19.06}]}
    expect: {doubts: [opening_far_above_the_deck@too_great]}
  - name: an opening's height on a long hull
    set: {hull: {length: 100, beam: 8, depth: 4}, openings: [{name: great, height: 18.94}, {name: too_great, height: 19.06}]}
    expect: {doubts: [opening_far_above_the_water@too_great]}
  - name: an opening's z on a small hull
    set: {hull: {length: 8, beam: 2, depth: 1}, openings: [{name: great, z: 3.988}, {name: too_great, z: 4.012}]}
    expect: {doubts: [opening_far_above_the_deck@too_great]}
  - name: an opening's height on a small hull
    set: {hull: {length: 8, beam: 2, depth: 1}, openings: [{name: great, height: 3.988}, {name: too_great, height: 4.012}]}
    expect: {doubts: [opening_far_above_the_water@too_great]}
  - name: an opening past the bow
    vessel: box
    set: {openings: [{name: great, x: 43.87}, {name: too_great, x: 44.13}]}
    expect: {doubts: [opening_outside_the_hull@too_great]}
  - name: an opening past the side
    vessel: box
    set: {openings: [{name: great, y: 4.786}, {name: too_great, y: 4.814}]}
    expect: {doubts: [opening_outside_the_hull@too_great]}
  - name: windage against the hull's side
    vessel: box
    set:
      conditions:
        too_small: {draught: 2, windage_area: 39.88}
        small: {draught: 2, windage_area: 40.12}
        great: {draught: 2, windage_area: 3190}
        too_great: {draught: 2, windage_area: 3210}
    expect: {doubts: [windage_area_at_odds_with_size@too_small, windage_area_at_odds_with_size@too_great]}
  - name: windage against the length
    vessel: only_a_length
    set: {conditions: {too_small: {windage_area: 7.976}, small: {windage_area: 8.024}}}
    expect: {doubts: [windage_area_at_odds_with_size@too_small]}
  - name: windage of a long hull
    set: {hull.length: 120, conditions: {too_small: {windage_area: 47.86}, small: {windage_area: 48.14}}}
    expect: {doubts: [windage_area_at_odds_with_size@too_small]}
  - name: the windage centre
    vessel: box
    set:
      conditions:
        too_small: {windage_area: 160, windage_centre_height: 0.997}
        small: {windage_area: 160, windage_centre_height: 1.003}
        great: {windage_area: 160, windage_centre_height: 59.82}
        too_great: {windage_area: 160, windage_centre_height: 60.18}
    expect: {doubts: [windage_centre_out_of_place@too_small, windage_centre_out_of_place@too_great]}
  - name: the windage lever
    vessel: box
    set:
      conditions:
        too_small: {windage_area: 160, draught: 2, windage_lever: 1.496}
        small: {windage_area: 160, draught: 2, windage_lever: 1.504}
        great: {windage_area: 160, draught: 2, windage_lever: 59.82}
        too_great: {windage_area: 160, draught: 2, windage_lever: 60.18}
    expect: {doubts: [windage_lever_out_of_place@too_small, windage_lever_out_of_place@too_great]}
  - name: the crowd's offset
    vessel: box
    set:
      conditions:
        too_small: {crowding_offset: 0.4387}
        small: {crowding_offset: 0.4413}
        great: {crowding_offset: 4.786}
        too_great: {crowding_offset: 4.814}
    expect: {doubts: [crowd_offset_out_of_place@too_small, crowd_offset_out_of_place@too_great]}
  - name: the crowd's moment
    vessel: box
    set: {conditions: {too_small: {persons: 100, crowding_moment: 1755}, small: {persons: 100, crowding_moment: 1765}}}
    expect: {doubts: [crowd_moment_too_small@too_small]}
  - name: with neither persons nor beam
    vessel: only_a_length
    set: {conditions: {too_small: {crowding_moment: 7.976}, small: {crowding_moment: 8.024}}}
    expect: {doubts: [crowd_moment_too_small@too_small]}
  - name: a deck area's length
    vessel: box
    set: {deck_areas: [{name: great, length: 43.87}, {name: too_great, length: 44.13}]}
    expect: {doubts: [deck_area_outside_the_hull@too_great]}
  - name: a deck area's place
    vessel: box
    set: {deck_areas: [{name: great, breadth: 4, y: 3.988}, {name: too_great, breadth: 4, y: 4.012}]}
    expect: {doubts: [deck_area_outside_the_hull@too_great]}
  - name: a deck area's height
    vessel: box
    set:
      deck_areas:
        - {name: too_small, z: 0.1595}
        - {name: small, z: 0.1605}
        - {name: great, z: 39.88}
        - {name: too_great, z: 40.12}
    expect: {doubts: [deck_area_out_of_height@too_small, deck_area_out_of_height@too_great]}
  - name: the light ship's mass, too small
    vessel: box
    set: {conditions.it.mass: 400000, lightweight.mass: 1914}
    expect: {doubts: [light_ship_mass_at_odds]}
  - name: the light ship's mass, small
    vessel: box
    set: {conditions.it.mass: 400000, lightweight.mass: 1926}
    expect: {no_doubts: true}
  - name: the light ship's mass, great
    vessel: box
    set: {conditions.it.mass: 400000, lightweight.mass: 400800}
    expect: {no_doubts: true}
  - name: the light ship's mass, too great
    vessel: box
    set: {conditions.it.mass: 400000, lightweight.mass: 403200}
    expect: {doubts: [light_ship_mass_at_odds]}
  - name: the light ship's KG, too small
    vessel: box
    set: {lightweight.vcg: 0.5982}
    expect: {doubts: [light_ship_centre_out_of_place]}
  - name: the light ship's KG, small
    vessel: box
    set: {lightweight.vcg: 0.6018}
    expect: {no_doubts: true}
  - name: the light ship's LCG, too small
    vessel: box
    set: {lightweight.lcg: 7.976}
    expect: {doubts: [light_ship_lcg_out_of_place]}
  - name: the light ship's LCG, small
    vessel: box
    set: {lightweight.lcg: 8.024}
    expect: {no_doubts: true}
  - name: the light ship's LCG, great
    vessel: box
    set: {lightweight.lcg: 31.9}
    expect: {no_doubts: true}
  - name: the light ship's LCG, too great
    vessel: box
    set: {lightweight.lcg: 32.1}
    expect: {doubts: [light_ship_lcg_out_of_place]}
  - name: keels, great
    vessel: box
    set: {bilges.keel_area: 38.28}
    expect: {no_doubts: true}
  - name: keels, too great
    vessel: box
    set: {bilges.keel_area: 38.52}
    expect: {doubts: [keel_area_too_great]}
  - name: a sailing ship's keel, great
    vessel: box
    set: {sails.area: 600, bilges.keel_area: 79.76}
    expect: {no_doubts: true}
  - name: a sailing ship's keel, too great
    vessel: box
    set: {sails.area: 600, bilges.keel_area: 80.24}
    expect: {doubts: [keel_area_too_great]}
  - name: length between perpendiculars, too small
    vessel: box
    set: {assess.imo-is-code.length_between_perpendiculars: 19.94}
    expect: {doubts: [perpendiculars_at_odds_with_hull]}
  - name: length between perpendiculars, small
    vessel: box
    set: {assess.imo-is-code.length_between_perpendiculars: 20.06}
    expect: {no_doubts: true}
  - name: length between perpendiculars, great
    vessel: box
    set: {assess.imo-is-code.length_between_perpendiculars: 41.87}
    expect: {no_doubts: true}
  - name: length between perpendiculars, too great
    vessel: box
    set: {assess.imo-is-code.length_between_perpendiculars: 42.13}
    expect: {doubts: [perpendiculars_at_odds_with_hull]}
  - name: service speed, too small
    vessel: box
    set: {propulsion.speed: 20, assess.imo-is-code.service_speed: 7.976}
    expect: {doubts: [service_speed_too_low]}
  - name: service speed, small
    vessel: box
    set: {propulsion.speed: 20, assess.imo-is-code.service_speed: 8.024}
    expect: {no_doubts: true}
  - name: open deck area, too small
    vessel: box
    set: {assess.imo-is-code.open_deck_area: 63.81}
    expect: {doubts: [open_deck_area_at_odds_with_size]}
  - name: open deck area, small
    vessel: box
    set: {assess.imo-is-code.open_deck_area: 64.19}
    expect: {no_doubts: true}
  - name: open deck area, great
    vessel: box
    set: {assess.imo-is-code.open_deck_area: 957.1}
    expect: {no_doubts: true}
  - name: open deck area, too great
    vessel: box
    set: {assess.imo-is-code.open_deck_area: 962.9}
    expect: {doubts: [open_deck_area_at_odds_with_size]}
  - name: open deck height, too small
    vessel: box
    set: {assess.imo-is-code.open_deck_z: 2.792}
    expect: {doubts: [open_deck_out_of_height]}
  - name: open deck height, small
    vessel: box
    set: {assess.imo-is-code.open_deck_z: 2.808}
    expect: {no_doubts: true}
  - name: ice against the displacement
    vessel: box
    set: {conditions: {great: {mass: 400000, ice_mass: 199400}, too_great: {mass: 400000, ice_mass: 200600}}}
    expect: {doubts: [ice_not_in_the_condition@too_great]}
  - name: ice against KG
    vessel: box
    set:
      conditions:
        great: {mass: 400000, vcg: 3, ice_mass: 20000, ice_z: 35.89}
        too_great: {mass: 400000, vcg: 3, ice_mass: 20000, ice_z: 36.11}
    expect: {doubts: [ice_not_in_the_condition@too_great]}
