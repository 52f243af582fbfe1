source: >-
  Expected values are independent calculations from the clauses' formulas.

vessels:
  open:
    vessel: cruiser
    set: {design_category: C, assess.iso-12217.option: 6, hull.decking: open}
  annex_a:
    vessel: cruiser
    set:
      openings: [{name: vent, height: 0.41, area: 0.04, distance_from_end: 3, distance_from_bow: 7.5, distance_from_side: 0.8, recess: none}]

cases:
  - name: 10.5 / 17 is 0.6176 m, so 0.617 m fails
    vessel: cruiser
    set: {openings.0.height: 0.617}
    expect:
      verdict: fail
      checks: {downflooding_height@gunwale: fail}
  - name: no height
    vessel: cruiser
    remove: [openings.0.height]
    expect:
      checks: {downflooding_height@gunwale: missing}
      missing: {downflooding_height@gunwale: [/openings/0/height]}
  - name: no list of openings
    vessel: cruiser
    remove: [openings]
    expect:
      verdict: incomplete
      checks: {downflooding_height: missing}
  - name: small openings aft take three quarters
    vessel: cruiser
    set: {openings.0.height: 0.47, openings.0.area: 0.0055, openings.0.distance_from_bow: 7.9}
    expect:
      values: {h_DR@gunwale: [0.4632, 0.0001]}
      checks: {downflooding_height@gunwale: pass}
  - name: 50 × 10.5² is 5512 mm², so 5600 is not small
    vessel: cruiser
    set: {openings.0.height: 0.47, openings.0.area: 0.0056, openings.0.distance_from_bow: 7.9}
    expect:
      checks: {downflooding_height@gunwale: fail}
  - name: the figure for category A, option 1
    vessel: cruiser
    set: {design_category: A, assess.iso-12217.option: 1}
    expect:
      values: {h_DR@gunwale: [0.6176, 0.0001]}
  - name: the figure for category B, option 3
    vessel: cruiser
    set: {design_category: B, assess.iso-12217.option: 3}
    expect:
      values: {h_DR@gunwale: [0.6176, 0.0001]}
  - name: the figure for category C, option 4
    vessel: cruiser
    set: {design_category: C, assess.iso-12217.option: 4}
    expect:
      values: {h_DR@gunwale: [0.525, 0.0001]}
  - name: the figure for category C, option 5
    vessel: cruiser
    set: {design_category: C, assess.iso-12217.option: 5}
    expect:
      values: {h_DR@gunwale: [0.75, 0.0001]}
  - name: the figure for category C, option 6
    vessel: cruiser
    set: {design_category: C, assess.iso-12217.option: 6}
    expect:
      values: {h_DR@gunwale: [0.75, 0.0001]}
  - name: the figure for category D, option 2
    vessel: cruiser
    set: {design_category: D, assess.iso-12217.option: 2}
    expect:
      values: {h_DR@gunwale: [0.4, 0.0001]}
  - name: the figure for category D, option 4
    vessel: cruiser
    set: {design_category: D, assess.iso-12217.option: 4}
    expect:
      values: {h_DR@gunwale: [0.4, 0.0001]}
  - name: the figure for category D, option 5
    vessel: cruiser
    set: {design_category: D, assess.iso-12217.option: 5}
    expect:
      values: {h_DR@gunwale: [0.4, 0.0001]}
  - name: the figure for category D, option 6
    vessel: cruiser
    set: {design_category: D, assess.iso-12217.option: 6}
    expect:
      values: {h_DR@gunwale: [0.75, 0.0001]}
  - name: the bow needs 15 % more
    vessel: open
    set: {openings.0.height: 0.8, openings.0.location: bow}
    expect:
      checks: {downflooding_height@gunwale: fail}
      values: {h_DR@gunwale: [0.8625, 0.0001]}
  - name: an opening that might be at the bow
    vessel: open
    set: {openings.0.height: 0.8}
    expect:
      checks: {downflooding_height@gunwale: missing}
      missing: {downflooding_height@gunwale: [/openings/0/location]}
  - name: an outboard mounting needs 20 % less
    vessel: open
    set: {openings.0.height: 0.61, openings.0.location: outboard_mounting, propulsion.type: outboard}
    expect:
      checks: {downflooding_height@gunwale: pass, gunwale_listed: pass}
      required: {downflooding_height@gunwale: [0.6, 0.0001]}
  - name: an open boat with no opening
    vessel: open
    set: {openings: []}
    expect:
      verdict: fail
      checks: {gunwale_listed: fail}
  - name: an open boat with no list
    vessel: open
    remove: [openings]
    expect:
      checks: {gunwale_listed: missing}
  - name: annex A gives 0.75 × 0.8957 × 0.8235 × 0.7, raised to the least
    vessel: annex_a
    expect:
      values: {F1@vent: [0.75, 1e-06], F2@vent: [0.8957, 0.0001], h_DR_annex_a@vent: [0.4, 1e-06]}
      checks: {downflooding_height@vent: pass}
  - name: annex A in a recess that is not quick-draining
    vessel: annex_a
    set: {openings.0.recess: not_quick_draining, openings.0.recess_volume: 8}
    expect:
      values: {F3@vent: [1.1011, 0.0001], h_DR_annex_a@vent: [0.4264, 0.0002]}
      checks: {downflooding_height@vent: fail}
  - name: two small openings that together are not
    vessel: cruiser
    set:
      openings: [{name: port, height: 0.47, area: 0.003}, {name: starboard, height: 0.47, area: 0.003}]
    expect:
      checks: {downflooding_height@port: fail, downflooding_height@starboard: fail}
  - name: annex A begun but not finished
    vessel: annex_a
    remove: [openings.0.recess]
    expect:
      checks: {downflooding_height@vent: missing}
  - name: a distance outside the hull
    vessel: annex_a
    set: {openings.0.distance_from_side: 2}
    expect:
      error: outside the hull
  - name: option 4 waives the height for a boat that carries 750 + 25 kg more
    vessel: cruiser
    set:
      design_category: C
      assess.iso-12217.option: 4
      openings.0.height: 0.1
      tests.flotation.extra_load_carried: 775
    expect:
      checks: {downflooding_height@gunwale: not_applicable}
  - name: but not for one that carries less
    vessel: cruiser
    set:
      design_category: C
      assess.iso-12217.option: 4
      openings.0.height: 0.1
      tests.flotation.extra_load_carried: 774
    expect:
      checks: {downflooding_height@gunwale: fail}
  - name: category B needs 15° beyond the offset-load heel
    vessel: cruiser
    set: {tests.offset_load.heel: 14, conditions.loaded_arrival.downflooding_angle: 28.9}
    expect:
      checks: {downflooding_angle@loaded_arrival: fail}
      required: {downflooding_angle@loaded_arrival: [29, 1e-06]}
  - name: category A needs 30° at least
    vessel: cruiser
    set: {design_category: A, assess.iso-12217.option: 1}
    expect:
      required: {downflooding_angle@loaded_arrival: [30, 1e-06]}
  - name: a hatch that floods sooner governs
    vessel: cruiser
    set: {conditions.loaded_arrival.downflooding_angle_hatch: 20}
    expect:
      checks: {downflooding_angle@loaded_arrival: fail}
  - name: no downflooding angle
    vessel: cruiser
    remove: [conditions.loaded_arrival.downflooding_angle]
    expect:
      checks: {downflooding_angle@loaded_arrival: missing, rolling_in_waves@loaded_arrival: missing}
