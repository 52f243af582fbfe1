source: >-
  Expected values are independent calculations from the clauses' formulas. The yacht is invented, with a
  triangular curve whose area is half its base times its height.

vessels:
  yacht:
    vessel: open-keelboat
    set:
      design_category: A
      assess.iso-12217.option: 1
      hull: {type: monohull, length: 12, beam: 3.8, decking: fully_enclosed}
      sails: {area: 70, profile_area: 72, lever: 8}
      masses.empty_craft: 7745
      conditions:
        loaded_arrival:
          length_waterline: 10.5
          beam_waterline: 3.2
          sail_centre_height: 7
          downflooding_angle: 110
          gz: [[0, 0], [60, 0.8], [130, 0], [180, -0.2]]
        minimum_operating:
          length_waterline: 10.5
          beam_waterline: 3.2
          sail_centre_height: 7
          downflooding_angle: 110
          gz: [[0, 0], [60, 0.8], [130, 0], [180, -0.2]]
      declarations.all_openings_closable: true
  direct:
    vessel: yacht
    set: {assess: {iso-12217-2: {option: 1}}}
  buoyant:
    vessel: yacht
    set:
      design_category: B
      masses.empty_craft: 11745
      conditions.loaded_arrival.gz: [[0, 0], [50, 0.9], [89, 0]]
      conditions.minimum_operating.gz: [[0, 0], [50, 0.9], [89, 0]]
      buoyancy.volume: 15
      declarations.hatches_watertight: true
      declarations.flotation_elements_comply: true
      declarations.stability_information: true
      declarations.safety_signs: true

cases:
  - name: an 8,000 kg yacht in category A
    vessel: yacht
    expect:
      verdict: pass
      values:
        m_MO: [8000, 0.01]
        E_GZ: [416000, 0.1]
        phi_V_least@minimum_operating: [114, 1e-06]
        FDS@minimum_operating: [0.9495, 0.0001]
        FIR@minimum_operating: [1.0833, 0.0001]
        FKR@minimum_operating: [1.1859, 0.0001]
        FDL@minimum_operating: [0.9839, 0.0001]
        FBD@minimum_operating: [1.0259, 0.0001]
        FWM@minimum_operating: [1, 0]
        FDF@minimum_operating: [1.2222, 0.0001]
        STIX@minimum_operating: [38.9481, 0.0001]
      checks:
        downflooding_angle@minimum_operating: pass
        vanishing_angle@minimum_operating: pass
        stix@minimum_operating: pass
        righting_energy: pass
        scope_length: pass
        scope_type: pass
        hull_type: pass
        decking: pass
      no_warnings: [initial_list, fds_exponent]
  - name: a tender yacht
    vessel: yacht
    set:
      conditions.minimum_operating.gz: [[0, 0], [50, 0.4], [100, 0]]
      conditions.minimum_operating.downflooding_angle: 39
    expect:
      checks:
        downflooding_angle@minimum_operating: fail
        vanishing_angle@minimum_operating: fail
        stix@minimum_operating: fail
        righting_energy: fail
  - name: no minimum operating condition
    vessel: yacht
    remove: [conditions.minimum_operating]
    expect:
      checks:
        downflooding_angle@minimum_operating: missing
        vanishing_angle@minimum_operating: missing
        stix@minimum_operating: missing
        righting_energy: missing
  - name: a curve to 100° cannot show 114°
    vessel: yacht
    set: {conditions.minimum_operating.gz: [[0, 0], [60, 0.8], [100, 0.34]]}
    expect:
      checks: {vanishing_angle@minimum_operating: missing, righting_energy: pass}
  - name: a beamy hull
    vessel: yacht
    set: {hull.beam: 4.5}
    expect:
      values: {FBD@minimum_operating: [0.8329, 0.0001]}
  - name: a narrow hull
    vessel: yacht
    set: {hull.beam: 2.6, conditions.minimum_operating.beam_waterline: 2.4}
    expect:
      values: {FBD@minimum_operating: [1.0228, 0.0001]}
  - name: over 40 t
    vessel: yacht
    set: {masses.empty_craft: 45000, sails.area: 150}
    expect:
      values: {FIR@minimum_operating: [1.3, 1e-06], phi_V_least@minimum_operating: [100, 0]}
  - name: three downflooding angles
    vessel: yacht
    remove: [conditions.minimum_operating.downflooding_angle]
    set:
      conditions.minimum_operating.downflooding_angle_cockpit: 180
      conditions.minimum_operating.downflooding_angle_hatch: 100
      conditions.minimum_operating.downflooding_angle_openings: 81
    expect:
      values:
        FWM@minimum_operating: [1, 0]
        FDF@minimum_operating: [0.9, 1e-06]
        phi_D@minimum_operating: [81, 0]
  - name: reserve buoyancy raises FDF by a fifth
    vessel: yacht
    set:
      buoyancy.volume: 10
      conditions.minimum_operating.flooded_lever_at_90: 0.1
      conditions.minimum_operating.downflooding_angle: 90
    expect:
      values: {FDF@minimum_operating: [1.2, 1e-06]}
  - name: a category that rests on the reading of FDS
    vessel: yacht
    set:
      conditions.minimum_operating.gz: [[0, 0], [60, 1.3], [130, 0]]
      conditions.loaded_arrival.gz: [[0, 0], [60, 1.3], [130, 0]]
      conditions.minimum_operating.downflooding_angle: 50
      conditions.loaded_arrival.downflooding_angle: 50
    expect:
      best_category: A
      warnings: [fds_exponent]
  - name: every declaration made
    vessel: yacht
    expect:
      checks:
        openings_identified: pass
        internal_openings_identified: pass
        closing_appliances_comply: pass
        hatches_above_minimum_height: pass
        seacocks_comply: pass
        all_openings_closable: pass
        water_removal: pass
        water_detection: pass
  - name: every declaration denied
    vessel: yacht
    set:
      declarations:
        openings_identified: false
        internal_openings_identified: false
        closing_appliances_comply: false
        hatches_above_minimum_height: false
        seacocks_comply: false
        all_openings_closable: false
        water_removal: false
        water_detection: false
    expect:
      verdict: fail
      checks:
        openings_identified: fail
        internal_openings_identified: fail
        closing_appliances_comply: fail
        hatches_above_minimum_height: fail
        seacocks_comply: fail
        all_openings_closable: fail
        water_removal: fail
        water_detection: fail
  - name: no declaration made
    vessel: yacht
    remove: [declarations]
    expect:
      verdict: incomplete
      checks:
        openings_identified: missing
        internal_openings_identified: missing
        closing_appliances_comply: missing
        hatches_above_minimum_height: missing
        seacocks_comply: missing
        all_openings_closable: missing
        water_removal: missing
        water_detection: missing
  - name: out of scope and ineligible
    vessel: direct
    set:
      hull: {type: catamaran, length: 25, beam: 9, beam_between_centres: 7, decking: open}
      sails.area: 5
    expect:
      checks: {scope_length: fail, scope_type: fail, hull_type: fail, decking: fail}
  - name: nothing is known of the hull
    vessel: direct
    remove: [hull]
    expect:
      checks: {scope_length: missing, hull_type: missing, decking: missing}
  - name: no sail area
    vessel: direct
    remove: [sails.area]
    expect:
      checks: {scope_type: missing}
  - name: a multihull over five times as long as its hulls are apart counts as a monohull
    vessel: yacht
    set: {hull.type: catamaran, hull.beam_between_centres: 2.3}
    expect:
      checks: {hull_type: pass}
  - name: 12 / 17 is 0.706 m
    vessel: yacht
    set: {openings.0.height: 0.7}
    expect:
      checks: {downflooding_height@cockpit coaming: fail}
      evidence: {downflooding_height@cockpit coaming: unconfirmed}
  - name: a small opening aft
    vessel: yacht
    set: {openings.0.height: 0.53, openings.0.area: 0.007, openings.0.x: 1}
    expect:
      checks: {downflooding_height@cockpit coaming: pass}
  - name: annex A at the gunwale
    vessel: yacht
    set:
      openings: [{name: port, height: 0.7, area: 1, distance_from_end: 5, distance_from_side: 0, recess: none}]
    expect:
      values: {h_DR_annex_a@port: [0.6221, 0.0001]}
      checks: {downflooding_height@port: pass}
  - name: no height
    vessel: open-keelboat
    remove: [openings.0.height]
    expect:
      checks: {downflooding_height@cockpit coaming: missing, gunwale_listed: pass}
  - name: an open boat with no opening
    vessel: open-keelboat
    set: {openings: []}
    expect:
      checks: {gunwale_listed: fail}
  - name: an open boat with no list
    vessel: open-keelboat
    remove: [openings]
    expect:
      checks: {gunwale_listed: missing}
  - name: category B with reserve buoyancy needs 75°, and limits recesses
    vessel: buoyant
    expect:
      checks: {vanishing_angle@minimum_operating: pass, recess_size: missing}
      required: {vanishing_angle@minimum_operating: [75, 0]}
  - name: without the signs it needs 95°
    vessel: buoyant
    set: {declarations.safety_signs: false}
    expect:
      checks: {vanishing_angle@minimum_operating: fail}
  - name: a small cockpit
    vessel: buoyant
    set:
      recesses: [{name: cockpit, length: 3, breadth: 2, freeboard_aft: 1, freeboard_side: 1, freeboard_forward: 1}]
    expect:
      checks: {recess_size@cockpit: pass}
      required: {recess_size@cockpit: [45.833, 0.001]}
  - name: a wide cockpit
    vessel: buoyant
    set:
      recesses: [{name: cockpit, length: 3, breadth: 3.4, freeboard_aft: 1, freeboard_side: 1, freeboard_forward: 1}]
    expect:
      checks: {recess_size@cockpit: fail}
