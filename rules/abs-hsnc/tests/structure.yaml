source: >-
  Expected values are independent calculations from the formulas, on the catamaran of the
  University of British Columbia's 2005 report: L = 51.168 ft, n_cg = 4.3027, p_0 = 6.9303 psi.

vessels:
  stout:
    vessel: aluminium-catamaran
    set:
      assess.abs-hsnc.cross_deck_bending_stress: 18400 psi
      assess.abs-hsnc.cross_deck_combined_stress: 20900 psi
      assess.abs-hsnc.cross_deck_shear_stress: 10600 psi
      structure.panels:
        - {name: it, zone: bottom, material: 5083 h116, position: 7.8, deadrise: 20, width: 300, length: 900, thickness: 9}
        - {name: topsides, zone: side, material: 5083 h116, position: 7.8, deadrise: 55, z: 0.6, width: 300, length: 900, thickness: 9}
        - {name: tunnel, zone: wet_deck, material: 5083 h116, position: 7.8, height_above_water: 0.7, width: 300, length: 900, thickness: 9}
        - {name: foredeck, zone: deck, material: 5083 h116, position: 13, width: 300, length: 900, thickness: 6}
      structure.stiffeners:
        - name: bar
          zone: bottom
          role: web_frame
          material: 5083-H321
          position: 7.8
          deadrise: 20
          spacing: 900
          span: 1000
          plate_thickness: 9
          notch_depth: 80
          profile: {shape: tee, web_height: 200, thickness: 10, flange_width: 60, flange_thickness: 8}

cases:
  - name: a stout catamaran passes
    vessel: stout
    expect:
      verdict: pass
      no_warnings: [partial_scope]
      values: {w_p@bar: [330, 0.001]}
      checks:
        {scope_craft: pass, scope_material: pass, scope_plating: pass, hull_girder_modulus: pass, hull_girder_inertia: pass,
         cross_deck_bending: pass, cross_deck_combined: pass, cross_deck_shear: pass, plating_slamming@it: pass,
         plating_pressure@it: pass, plating_spacing@it: pass, plating_minimum@it: pass, stiffener_slamming@bar: pass,
         stiffener_pressure@bar: pass, stiffener_stiffness@bar: pass, web_shear@bar: pass, web_slenderness@bar: pass,
         web_depth@bar: pass}
  - name: a flimsy one fails; the cross-deck may take 18480, 21000 and 10640 psi
    vessel: stout
    set:
      assess.abs-hsnc.cross_deck_bending_stress: 18500 psi
      assess.abs-hsnc.cross_deck_combined_stress: 21100 psi
      assess.abs-hsnc.cross_deck_shear_stress: 10700 psi
      structure.hull_girder.inertia: 0.008
      structure.panels.0.thickness: 3.5
      structure.stiffeners.0.profile: {shape: flat, web_height: 50, thickness: 2}
    expect:
      checks:
        {hull_girder_modulus: fail, hull_girder_inertia: fail, cross_deck_bending: fail, cross_deck_combined: fail,
         cross_deck_shear: fail, plating_slamming@it: fail, plating_pressure@it: fail, plating_spacing@it: fail,
         plating_minimum@it: fail, stiffener_slamming@bar: fail, stiffener_pressure@bar: fail, stiffener_stiffness@bar: fail,
         web_shear@bar: fail, web_slenderness@bar: fail, web_depth@bar: fail}
  - name: no structure is not a pass, however good the stability
    vessel: aluminium-catamaran
    remove: [structure, hull.type]
    expect:
      verdict: incomplete
      checks:
        {scope_craft: missing, scope_material: missing, scope_plating: missing, hull_girder_modulus: missing,
         hull_girder_inertia: missing, cross_deck_bending: missing, cross_deck_combined: missing, cross_deck_shear: missing,
         plating_slamming: missing, plating_pressure: missing, plating_spacing: missing, plating_minimum: missing,
         stiffener_slamming: missing, stiffener_pressure: missing, stiffener_stiffness: missing, web_shear: missing,
         web_slenderness: missing, web_depth: missing}
  - name: stability alone must be asked for, and is then flagged
    vessel: aluminium-catamaran
    set: {assess.abs-hsnc.scope: stability}
    expect: {verdict: pass, warnings: [partial_scope], checks: {hull_girder_modulus: not_applicable}}
  - name: a structure with no members cannot pass
    vessel: stout
    set: {structure.panels: [], structure.stiffeners: [], assess.abs-hsnc.scope: structure}
    expect: {verdict: fail, checks: {scope_plating: fail}}
  - name: a steel trimaran is out of scope
    vessel: stout
    set: {hull.type: trimaran, structure.materials: [{name: 5083 H116, type: steel, yield_strength: 235}]}
    expect: {checks: {scope_craft: fail, scope_material: fail, plating_slamming@it: missing}}
  - name: so is a laminate
    vessel: stout
    set: {structure.laminates: [{name: grp}], structure.panels.0.material: grp}
    expect: {checks: {scope_material: fail}}
  - name: a monohull has no cross-deck, and its girder takes the whole beam
    vessel: stout
    set: {hull.type: monohull, hull.beam: 15 ft}
    expect: {checks: {cross_deck_bending: not_applicable}, values: {B: [15, 0.0001]}}
  - name: without K the recalled table is used, and marked
    vessel: stout
    remove: [assess.abs-hsnc.inertia_factor]
    expect: {values: {K: [4.153, 0.001]}, evidence: {hull_girder_inertia: unconfirmed}}
  - name: a stated yield is held to 0.7 × 30000 psi
    vessel: stout
    set:
      structure.materials: [{name: own, type: aluminium, welded_yield_strength: 25 ksi, welded_tensile_strength: 30 ksi}]
      structure.panels.0.material: own
    expect:
      values: {sigma_y@own: [21000, 0.01]}
      missing: {plating_minimum@it: [/structure/materials/0/yield_strength]}

  - name: a slow craft is still held to 1 g, and its cross-deck to a factor of 3
    vessel: stout
    set: {propulsion.speed: 5}
    expect: {values: {n_cg: [1, 0], load_factor: [3, 0]}}
  - name: past 9.94 √L a rescue craft is held to 7 g
    vessel: stout
    set: {propulsion.speed: 75, assess.abs-hsnc.search_and_rescue: true}
    expect: {values: {n_cg: [7, 0]}}
  - name: at that speed the craft must say whether it is one
    vessel: stout
    set: {propulsion.speed: 75}
    expect: {missing: {plating_slamming@it: [/assess/abs-hsnc/search_and_rescue]}}
  - name: the service gives the wave heights
    vessel: stout
    remove: [assess.abs-hsnc.wave_height, assess.abs-hsnc.survival_wave_height]
    set: {assess.abs-hsnc.service: unrestricted}
    expect: {values: {h_13: [13, 0], H: [20, 0]}, evidence: {plating_pressure@it: unconfirmed}}
  - name: aft, 6.9303 × (1 + 0.8 × 4.3027) × 0.83 psi works against the whole yield
    vessel: stout
    set: {structure.panels.0.position: 2}
    expect: {values: {p@it: [25.552, 0.005]}, required: {plating_slamming@it: [6.922, 0.002]}}
  - name: the simpler method takes a quarter of 30.502 psi at the stern
    vessel: stout
    set: {structure.panels.0.position: 0, assess.abs-hsnc.bottom_slamming: simplified}
    expect: {values: {p_slamming@it: [7.6255, 0.002]}}
  - name: a square panel has k = 0.308
    vessel: stout
    set: {structure.panels.0.length: 300}
    expect: {values: {k@it: [0.308, 0]}}
  - name: high on the side the least pressure is 0.033 × 0.44 L
    vessel: stout
    set: {structure.panels.0.zone: side, structure.panels.0.z: 10 ft}
    expect: {values: {p_s@it: [0.74296, 0.0001]}}
  - name: a deck load of 1 psi amidships takes 1 + 0.5 × 4.3027
    vessel: stout
    set: {structure.panels.0.zone: internal_deck, structure.panels.0.deck_load: 1 psi, structure.panels.0.position: 7.798}
    expect: {values: {p@it: [3.1513, 0.001]}}
  - name: a house front takes 3.5 + 2 × 11.168 / 60
    vessel: stout
    set: {structure.panels.0.zone: superstructure, structure.panels.0.face: front}
    expect: {values: {p@it: [3.8723, 0.0001]}}
  - name: a bulkhead stiffener with free ends needs 1.5 × 144 × 4.4 × 1 × 9 / 20400 in³
    vessel: stout
    set:
      {structure.stiffeners.0.zone: watertight_bulkhead, structure.stiffeners.0.head: 10 ft,
       structure.stiffeners.0.spacing: 1 ft, structure.stiffeners.0.span: 3 ft}
    expect: {required: {stiffener_pressure@bar: [6.871, 0.001]}}
  - name: a zone that the pack lacks is never passed
    vessel: stout
    set: {structure.stiffeners.0.zone: bulwark}
    expect: {verdict: incomplete, warnings: [zone_not_covered]}
  - name: a soft plate is no stronger welded than it is stated to be unwelded; 18000 / √3 in shear
    vessel: stout
    set: {structure.materials: [{name: 5083-H321, yield_strength: 18000 psi}]}
    expect: {values: {sigma_y@5083-H321: [18000, 0.01], tau_yw@5083-H321: [10392.3, 0.1]}}
  - name: nor than 0.7 of its stated ultimate strength
    vessel: stout
    set: {structure.materials: [{name: 5083-H321, tensile_strength: 30000 psi}]}
    expect: {values: {sigma_y@5083-H321: [21000, 0.01]}}
  - name: a welded yield over the grade's unwelded 28000 psi is refused
    vessel: stout
    set: {structure.materials: [{name: 5083-H321, welded_yield_strength: 31000 psi}]}
    expect: {error: over the grade's unwelded one}
  - name: a stated survival wave cannot lower the service's
    vessel: stout
    set: {assess.abs-hsnc.service: unrestricted, assess.abs-hsnc.survival_wave_height: 14 ft}
    expect: {values: {H: [20, 0.0001]}}
  - name: a scantling length typed in feet would lower the acceleration, and is refused
    vessel: stout
    set: {assess.abs-hsnc.scantling_length: 51.168}
    expect: {error: cannot belong to a waterline length}
  - name: no source covers the transom, or says where a house top's forward part ends
    vessel: stout
    set:
      {structure.panels.0.zone: transom, structure.panels.0.z: 0.5, structure.stiffeners.0.zone: superstructure,
       structure.stiffeners.0.face: top}
    expect: {evidence: {plating_pressure@it: unconfirmed, stiffener_pressure@bar: unconfirmed}}
  - name: a cross-deck's stress does not pass while its load is unknown
    vessel: stout
    remove: [hull.beam_between_centres]
    expect: {verdict: incomplete, missing: {cross_deck_bending: [/hull/beam_between_centres]}}
  - name: a speed of nothing is refused
    vessel: stout
    set: {propulsion.speed: 0}
    expect: {error: give the design speed}
  - name: so is a draught of nothing
    vessel: stout
    set: {hull.draught: 0}
    expect: {error: give the loaded draught}
