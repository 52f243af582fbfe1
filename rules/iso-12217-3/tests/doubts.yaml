source: >-
  Invented boats. Each bound is worked out apart from the pack, and has a case on either side of it.

vessels:
  skiff:
    set:
      design_category: C
      hull: {type: monohull, length: 5.2, beam: 2.05, decking: open}
      crew_limit: 5
      propulsion: {type: outboard, engines: 1, power_each: 60 hp, outboard_mass: 160}
      masses:
        empty_craft: 420
        standard_equipment: 190
        load: {portable_tanks: 20, provisions: 30}
        used_by_arrival: 18
        minimum_operating_stores: 15
      tests:
        flotation:
          weights: steel
          gunwale_load: 60
          swamped_heel: 20
          buoyancy_load: 200
          floats_level: true
          periphery_dry: 80
        offset_overload: {mass_each: 98, stayed_upright: true}
        gunwale_load: {load: 85, stayed_upright: true}
        outboard_starting: {height: 0.3}
        offset_load: {heel: 14, freeboard_margin: 0.15}
      conditions: {minimum_operating: {length_waterline: 4.3, draught: 0.22, windage_area: 3.9}}
      openings: [{name: transom cut-out, height: 0.32}]
      declarations:
        openings_identified: true
        closing_appliances_comply: true
        hatches_above_minimum_height: true
        seacocks_comply: true
        water_removal: true
        water_detection: true
        flotation_elements_comply: true

cases:
  - name: a skiff that passes
    vessel: skiff
    expect: {verdict: pass, no_doubts: true, warnings: [declaration_not_made]}
  - name: its heights in centimetres
    vessel: skiff
    set: {openings.0.height: 22, tests.offset_load.freeboard_margin: 5, tests.outboard_starting.height: 8}
    expect:
      verdict: incomplete
      doubts: [opening_too_high@transom cut-out, offset_margin_too_great, starting_height_too_great]
      notes: {opening_too_high@transom cut-out: '22 cm?'}
  - name: a lighter engine is told the way round
    vessel: skiff
    set: {propulsion.outboard_mass: 113}
    expect: {verdict: incomplete, notes: {outboard_mass: count 157 kg of engine}}
  - name: the builder's own limit of 1 kg
    vessel: skiff
    set: {propulsion.outboard_mass: 113, assess: {iso-12217-3: {least_outboard_mass: 1}}}
    expect: {verdict: incomplete, doubts: [outboard_limit_too_lenient], warnings: [applicant_limit]}
  - name: a believable limit is a warning
    vessel: skiff
    set: {propulsion.outboard_mass: 113, assess: {iso-12217-3: {least_outboard_mass: 110}}}
    expect: {verdict: pass, warnings: [applicant_limit]}
  - name: a least outboard mass of 94.388 is within the least, 94.2
    vessel: skiff
    set: {assess: {iso-12217-3: {least_outboard_mass: 94.388}}}
    expect: {no_doubts: true}
  - name: a least outboard mass of 94.012 is under the least, 94.2
    vessel: skiff
    set: {assess: {iso-12217-3: {least_outboard_mass: 94.012}}}
    expect: {doubts: [outboard_limit_too_lenient]}
  - name: an inverted density of 998 is within the most, 1000
    vessel: skiff
    set: {assess: {iso-12217-3: {inverted_density: 998}}}
    expect: {no_doubts: true}
  - name: an inverted density of 1002 is over the most, 1000
    vessel: skiff
    set: {assess: {iso-12217-3: {inverted_density: 1002}}}
    expect: {doubts: [inverted_density_too_lenient]}
  - name: a loss factor of 1197.6 is within the most, 1200
    vessel: skiff
    set: {assess: {iso-12217-3: {recess_loss_factor: 1197.6}}}
    expect: {no_doubts: true}
  - name: a loss factor of 1202.4 is over the most, 1200
    vessel: skiff
    set: {assess: {iso-12217-3: {recess_loss_factor: 1202.4}}}
    expect: {doubts: [recess_loss_too_lenient]}
  - name: a height from the graph of 0.3006 is within the least, 0.3
    vessel: skiff
    set: {assess: {iso-12217-3: {graph_height_c: 0.3006}}}
    expect: {no_doubts: true}
  - name: a height from the graph of 0.2994 is under the least, 0.3
    vessel: skiff
    set: {assess: {iso-12217-3: {graph_height_c: 0.2994}}}
    expect: {doubts: [graph_height_too_lenient]}
  - name: height 0.4469 is within the most, 0.44779
    vessel: skiff
    set: {tests.outboard_starting.height: 0.4469}
    expect: {no_doubts: true}
  - name: height 0.44869 is over the most, 0.44779
    vessel: skiff
    set: {tests.outboard_starting.height: 0.44869}
    expect: {doubts: [starting_height_too_great]}
  - name: a multihull's height 0.75744 is within the most, 0.75896
    vessel: skiff
    set: {hull.type: catamaran, tests.outboard_starting.height: 0.75744}
    expect: {no_doubts: true}
  - name: a multihull's height 0.76048 is over the most, 0.75896
    vessel: skiff
    set: {hull.type: catamaran, tests.outboard_starting.height: 0.76048}
    expect: {doubts: [starting_height_too_great]}
  - name: an engine that the light craft leaves out
    vessel: dinghy
    set: {masses.standard_equipment: 0}
    expect: {verdict: incomplete, doubts: [outboard_not_counted]}
