source: >-
  Expected values are independent calculations from the clauses' formulas. No filled-in worksheet is
  published.

vessels:
  cockpit:
    vessel: launch
    set:
      assess: {iso-12217-3: {option: 2}}
      hull.decking: fully_enclosed
      recesses: [{name: cockpit, length: 1.5, breadth: 1.2, freeboard_aft: 0.5, freeboard_side: 0.5, freeboard_forward: 0.5}]

cases:
  - name: a habitable multihull needs the figure that is not known
    vessel: dinghy
    set: {hull.type: catamaran, hull.habitable: true, hull.beam_waterline: 1.0}
    expect:
      verdict: incomplete
      checks: {inverted_buoyancy: missing, escape_hatches: missing}
      missing: {inverted_buoyancy: [/assess/iso-12217-3/inverted_density]}
  - name: with it
    vessel: dinghy
    set:
      hull.type: catamaran
      hull.habitable: true
      hull.beam_waterline: 1.0
      assess.iso-12217-3.inverted_density: 800
      buoyancy.volume: 0.9
      declarations.escape_hatches: true
    expect:
      checks: {inverted_buoyancy: pass, escape_hatches: pass}
      required: {inverted_buoyancy: [0.875, 1.0e-06]}
  - name: too little buoyancy and no way out
    vessel: dinghy
    set:
      hull.type: catamaran
      hull.habitable: true
      hull.beam_waterline: 1.0
      assess.iso-12217-3.inverted_density: 800
      buoyancy.volume: 0.87
      declarations.escape_hatches: false
    expect:
      checks: {inverted_buoyancy: fail, escape_hatches: fail}
  - name: at the gunwale the lower limit governs
    vessel: dinghy
    expect:
      values:
        F4: [0.7766, 0.001]
        h_unlimited@gunwale: [0.233, 0.001]
        F5: [0.8, 1.0e-09]
        h_DR@gunwale: [0.3, 1.0e-09]
        h_sill: [0.2, 1.0e-09]
      checks:
        downflooding_height@gunwale: pass
        gunwale_listed: pass
        outboard_starting: pass
        openings_identified: pass
        closing_appliances_comply: pass
        hatches_above_minimum_height: pass
        seacocks_comply: pass
        water_removal: pass
        water_detection: pass
      evidence:
        downflooding_height@gunwale: unconfirmed
        outboard_starting: single-source
        hatches_above_minimum_height: single-source
  - name: category D
    vessel: dinghy
    set: {design_category: D}
    expect:
      values: {h_DR@gunwale: [0.2, 1.0e-09], h_sill: [0.1, 1.0e-09]}
  - name: too low
    vessel: dinghy
    set: {openings.0.height: 0.29, tests.outboard_starting.height: 0.1}
    expect:
      checks: {downflooding_height@gunwale: fail, outboard_starting: fail}
      best_category: null
  - name: no heights
    vessel: dinghy
    remove: [openings.0.height, tests.outboard_starting]
    expect:
      checks: {downflooding_height@gunwale: missing, outboard_starting: missing}
  - name: a height alone settles it where the factors cannot matter
    vessel: dinghy
    set: {openings: [{name: gunwale, height: 0.3}]}
    expect:
      values: {h_DR@gunwale: [0.3, 1.0e-09]}
      checks: {downflooding_height@gunwale: pass}
  - name: 'in D they can: the height needed is 0.200 to 0.224 m'
    vessel: dinghy
    set:
      design_category: D
      openings: [{name: gunwale, height: 0.21}, {name: coaming, height: 0.225}, {name: drain, height: 0.19}]
    expect:
      checks:
        downflooding_height@gunwale: missing
        downflooding_height@coaming: pass
        downflooding_height@drain: fail
      missing: {downflooding_height@gunwale: [/openings/0/recess]}
  - name: every factor at work
    vessel: launch
    set:
      assess: {iso-12217-3: {option: 4}}
      masses.empty_craft: 1250
      openings: [{name: vent, height: 0.5, area: 0.01, distance_from_end: 1, distance_from_bow: 4.2, distance_from_side: 0.4, recess: not_quick_draining, recess_volume: 0.8}]
      design_category: D
    expect:
      values: {h_DR@vent: [0.27968, 0.0005]}
  - name: option 5 asks 0.4 m
    vessel: launch
    set: {assess: {iso-12217-3: {option: 5}}, design_category: D, openings.0.height: 0.39}
    expect:
      required: {downflooding_height@gunwale: [0.4, 1.0e-09]}
      checks: {downflooding_height@gunwale: fail}
  - name: a height read from the graph, with its modifiers
    vessel: dinghy
    set:
      design_category: D
      openings: [{name: bow, height: 0.19, location: bow}, {name: transom, height: 0.161, location: outboard_mounting}, {name: drain, height: 0.151, location: elsewhere, area: 0.00005, distance_from_bow: 4}]
      assess: {iso-12217-3: {option: 1, graph_option: 1, graph_height_d: 0.2}}
    expect:
      values:
        h_DR_graph@bow: [0.23, 1.0e-09]
        h_DR_graph@transom: [0.16, 1.0e-09]
        h_DR_graph@drain: [0.15, 1.0e-09]
      checks:
        downflooding_height@bow: fail
        downflooding_height@transom: pass
        downflooding_height@drain: pass
  - name: another option's line does not count
    vessel: dinghy
    set:
      design_category: D
      openings: [{name: bow, height: 0.19, location: bow}, {name: transom, height: 0.161, location: outboard_mounting}, {name: drain, height: 0.151, location: elsewhere, area: 0.001, distance_from_bow: 4}]
      assess: {iso-12217-3: {option: 1, graph_option: 2, graph_height_d: 0.2}}
    expect:
      checks: {downflooding_height@transom: fail}
  - name: an open boat with no openings
    vessel: dinghy
    set: {openings: []}
    expect:
      checks: {gunwale_listed: fail}
  - name: nothing listed or declared
    vessel: dinghy
    remove: [openings, declarations]
    expect:
      checks:
        gunwale_listed: missing
        openings_identified: missing
        closing_appliances_comply: missing
        hatches_above_minimum_height: missing
        seacocks_comply: missing
        water_removal: missing
        water_detection: missing
  - name: declarations denied
    vessel: dinghy
    set:
      declarations:
        openings_identified: false
        closing_appliances_comply: false
        hatches_above_minimum_height: false
        seacocks_comply: false
        water_removal: false
        water_detection: false
    expect:
      checks:
        openings_identified: fail
        closing_appliances_comply: fail
        hatches_above_minimum_height: fail
        seacocks_comply: fail
        water_removal: fail
        water_detection: fail
  - name: the permitted loss of GM is not known
    vessel: cockpit
    expect:
      verdict: incomplete
      checks: {recess_size@cockpit: missing}
      missing: {recess_size@cockpit: [/assess/iso-12217-3/recess_loss_factor]}
  - name: with a figure for it
    vessel: cockpit
    set: {assess.iso-12217-3.recess_loss_factor: 520}
    expect:
      values: {gm_loss_by_dimensions@cockpit: [48.265, 0.01]}
      required: {recess_size@cockpit: [50, 1.0e-06]}
      checks: {recess_size@cockpit: pass}
      evidence: {recess_size@cockpit: unconfirmed}
  - name: with a lower one
    vessel: cockpit
    set: {assess.iso-12217-3.recess_loss_factor: 480}
    expect:
      checks: {recess_size@cockpit: fail}
