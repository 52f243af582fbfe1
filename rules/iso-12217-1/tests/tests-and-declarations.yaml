source: >-
  Expected values are independent calculations from the clauses' formulas.

vessels:
  inshore:
    vessel: steady
    set: {design_category: C, assess.iso-12217.option: 2}
  short:
    vessel: direct
    set: {hull.length: 5.5, conditions: {}}
  floats_offshore:
    vessel: floats
    set: {design_category: B, assess.iso-12217.option: 3}

cases:
  - name: a small opening at the bow has no reduction
    vessel: inshore
    set: {openings: [{name: vent, height: 0.5, area: 0.004, location: bow, distance_from_bow: 0.5}]}
    expect: {values: {h_DR@vent: [0.617647, 0.0001]}, checks: {downflooding_height@vent: fail}}
  - name: nor one just forward of the aft quarter
    vessel: inshore
    set: {openings: [{name: vent, height: 0.5, area: 0.004, distance_from_bow: 7.8}]}
    expect: {checks: {downflooding_height@vent: fail}}
  - name: the same by its position
    vessel: inshore
    set: {openings: [{name: vent, height: 0.5, area: 0.004, x: 2.7}]}
    expect: {checks: {downflooding_height@vent: fail}}
  - name: just within the aft quarter by its position
    vessel: inshore
    set: {openings: [{name: vent, height: 0.5, area: 0.004, x: 2.6}]}
    expect: {checks: {downflooding_height@vent: pass}, values: {h_DR@vent: [0.463235, 9.0e-05]}}
  - name: a small opening too far from either end
    vessel: inshore
    set: {openings: [{name: vent, height: 0.5, area: 0.004, distance_from_end: 2.7}]}
    expect: {values: {is_aft@vent: false}}
  - name: one near an end may be aft
    vessel: inshore
    set: {openings: [{name: vent, height: 0.5, area: 0.004, distance_from_end: 2.6}]}
    expect: {values: {is_aft@vent: null}}
  - name: a small opening that is not placed must be
    vessel: inshore
    set: {openings: [{name: vent, height: 0.465, area: 0.004}]}
    expect:
      checks: {downflooding_height@vent: missing}
      missing: {downflooding_height@vent: [/openings/0/distance_from_bow]}
  - name: unless it is too low even aft
    vessel: inshore
    set: {openings: [{name: vent, height: 0.46, area: 0.004}]}
    expect: {checks: {downflooding_height@vent: fail}}
  - name: or high enough anywhere
    vessel: inshore
    set: {openings: [{name: vent, height: 0.62, area: 0.004}]}
    expect: {checks: {downflooding_height@vent: pass}}
  - name: but not just under that
    vessel: inshore
    set: {openings: [{name: vent, height: 0.61, area: 0.004}]}
    expect: {checks: {downflooding_height@vent: missing}}
  - name: x of 7.05 is at the bow, whatever the location is called
    vessel: open
    set: {openings.0.location: elsewhere, openings.0.x: 7.05}
    expect: {values: {h_DR@gunwale: [0.8625, 0.0002]}}
  - name: x of 6.95 is not
    vessel: open
    set: {openings.0.location: elsewhere, openings.0.x: 6.95}
    expect: {values: {h_DR@gunwale: [0.75, 0.0002]}}
  - name: distance_from_bow of 3.45 is at the bow, whatever the location is called
    vessel: open
    set: {openings.0.location: elsewhere, openings.0.distance_from_bow: 3.45}
    expect: {values: {h_DR@gunwale: [0.8625, 0.0002]}}
  - name: distance_from_bow of 3.55 is not
    vessel: open
    set: {openings.0.location: elsewhere, openings.0.distance_from_bow: 3.55}
    expect: {values: {h_DR@gunwale: [0.75, 0.0002]}}
  - name: an outboard mounting on a waterjet boat has no reduction
    vessel: open
    set: {openings.0.height: 0.61, openings.0.location: outboard_mounting}
    expect: {checks: {downflooding_height@gunwale: fail}, warnings: [mounting_without_outboard]}
  - name: inboard engines and no opening
    vessel: inshore
    set: {openings: []}
    expect: {verdict: pass, warnings: [no_engine_air]}
  - name: under 6 m, with a quick-draining cockpit
    vessel: short
    set: {recesses: [{name: cockpit, quick_draining: true}]}
    expect: {checks: {scope_length: pass}}
  - name: with one that is not
    vessel: short
    set: {recesses: [{name: cockpit, quick_draining: false}]}
    expect: {checks: {scope_length: fail}}
  - name: with one of which it is not said
    vessel: short
    set: {recesses: [{name: cockpit}]}
    expect: {checks: {scope_length: missing}}
  - name: with an opening into one that is not
    vessel: short
    set: {recesses: [], openings.0.recess: not_quick_draining}
    expect: {checks: {scope_length: fail}}
  - name: a declared vanishing angle does not exempt a well that would fail
    vessel: steady
    set: {recesses: [{name: well, length: 7, breadth: 3, freeboard_aft: 1, freeboard_side: 1, freeboard_forward: 1}]}
    expect: {verdict: incomplete, doubts: [vanishing_angle_not_shown], warnings: [declaration_beyond_curve]}
  - name: nor with no curve at all
    vessel: inshore
    remove: [conditions.loaded_arrival.gz]
    set: {recesses: [{name: well, length: 7, breadth: 3, freeboard_aft: 1, freeboard_side: 1, freeboard_forward: 1}]}
    expect: {verdict: incomplete, doubts: [vanishing_angle_not_shown]}
  - name: a curve that passes 90° does
    vessel: steady
    set:
      recesses: [{name: well, length: 7, breadth: 3, freeboard_aft: 1, freeboard_side: 1, freeboard_forward: 1}]
      conditions.loaded_arrival.gz: [[0, 0], [10, 0.12], [30, 0.22], [50, 0.363], [70, 0.436], [91, 0.1]]
    expect: {verdict: pass, no_warnings: [declaration_beyond_curve]}
  - name: a well that passes anyway needs no exemption
    vessel: steady
    set: {recesses: [{name: well, length: 2, breadth: 2, freeboard_aft: 1, freeboard_side: 1, freeboard_forward: 1}]}
    expect: {verdict: pass}
  - name: an opening that goes under in the offset-load test
    vessel: steady
    set: {tests.offset_load.freeboard_margin: -0.3}
    expect: {verdict: fail, checks: {offset_load_dry: fail}}
  - name: one that stays dry
    vessel: steady
    set:
      tests.offset_overload.stayed_upright: true
      declarations.safety_signs: true
      declarations.stability_information: true
    expect:
      verdict: pass
      checks: {offset_load_dry: pass, offset_overload: pass, safety_signs: pass, stability_information: pass}
  - name: what need not be recorded is not asked for
    vessel: steady
    remove: [tests.offset_load.freeboard_margin]
    expect:
      verdict: pass
      checks:
        offset_load_dry: not_applicable
        offset_overload: not_applicable
        safety_signs: not_applicable
        stability_information: not_applicable
  - name: a capsize with the heaviest weights, and declarations denied
    vessel: calculated
    set:
      tests.offset_overload.stayed_upright: false
      declarations.safety_signs: false
      declarations.stability_information: false
    expect: {verdict: fail, checks: {offset_overload: fail, safety_signs: fail, stability_information: fail}}
  - name: a calculation stands in for a test that is unfinished
    vessel: calculated
    set: {tests.offset_load.heel: 8}
    expect: {verdict: pass, values: {by_calculation: true}}
  - name: but not for one with too little freeboard
    vessel: calculated
    set: {tests.offset_load.freeboard_margin: 0.1}
    expect: {verdict: fail}
  - name: flotation elements denied in a multihull that can invert
    vessel: catamaran
    set: {declarations.flotation_elements_comply: false}
    expect: {checks: {flotation_elements_comply: fail}}
  - name: tests with too little weight say what to repeat them with
    vessel: floats
    set: {tests.flotation.gunwale_load: 60, tests.flotation.buoyancy_load: 210}
    expect:
      notes:
        swamped_stability_load: tested with 60 kg; repeat with 66 kg
        swamped_buoyancy_load: tested with 210 kg; repeat with 231 kg
  - name: category B's test load is never under 4/3 of the maximum load
    vessel: floats_offshore
    set: {assess.iso-12217.flotation_test_load: 50, tests.flotation.buoyancy_load: 50}
    expect: {checks: {swamped_buoyancy_load: fail}, required: {swamped_buoyancy_load: [2080.67, 0.4]}}
  - name: a greater figure from the standard governs
    vessel: floats_offshore
    set: {assess.iso-12217.flotation_test_load: 2200, tests.flotation.buoyancy_load: 2200}
    expect:
      checks: {swamped_buoyancy_load: pass}
      required: {swamped_buoyancy_load: [2200, 0.4]}
      warnings: [applicant_limit]
  - name: 1.099 times that load needs no figure
    vessel: floats_offshore
    set: {tests.flotation.buoyancy_load: 2287}
    expect: {checks: {swamped_buoyancy_load: pass}}
  - name: between the two the figure is asked for
    vessel: floats_offshore
    set: {tests.flotation.buoyancy_load: 2100}
    expect: {checks: {swamped_buoyancy_load: missing}, notes: {swamped_buoyancy_load: repeat with 2287 kg}}
  - name: a residual moment factor of 0.1 for category A
    vessel: wide
    set: {design_category: A, assess.iso-12217.recess_margin_factor: 0.1}
    expect: {values: {M_residual_least: [11299.5, 2.0]}}
  - name: a residual moment factor of 2.1 for category A
    vessel: wide
    set: {design_category: A, assess.iso-12217.recess_margin_factor: 2.1}
    expect: {values: {M_residual_least: [11864.5, 2.0]}}
  - name: the figures that further sources confirm
    vessel: cruiser
    set: {design_category: C, assess.iso-12217.option: 5}
    expect: {evidence: {h_FR: reproduced}}
  - name: a declared waterplane of 17 m⁴, where the table's BM gives 11
    vessel: wide
    set:
      table_density: 1025
      hydrostatics: [{draught: 0.5, displacement: 4000, bm: 2}, {draught: 0.65, displacement: 7000, bm: 2}]
      recesses.0.surface_inertia: 4
      conditions.loaded_arrival.waterplane_inertia: 17
    expect:
      checks: {declared_waterplane_inertia_contradicted@loaded_arrival: missing}
