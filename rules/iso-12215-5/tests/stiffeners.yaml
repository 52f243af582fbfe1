source: >-
  Expected values are independent calculations from the formulas. The stiffener takes 35 kN/m² over
  300 × 1000 mm, so its moment is 874.97 N·m.

vessels:
  tee:
    vessel: boat
    set:
      structure.stiffeners:
        - name: bar
          zone: watertight_bulkhead
          role: transverse
          head: 5
          material: 6082 T6
          spacing: 300
          span: 1000
          plate_thickness: 4
          profile: {shape: tee, web_height: 60, thickness: 4, flange_width: 40, flange_thickness: 5}
  hat:
    vessel: tee
    remove: [structure.stiffeners.0.plate_thickness]
    set:
      structure.stiffeners.0.material: outer
      structure.stiffeners.0.plate_material: inner
      structure.stiffeners.0.profile: {shape: top_hat, web_height: 70, flange_width: 50, base_width: 60}
  bulkheads:
    vessel: boat
    set:
      structure.bulkheads: [{name: solid, material: plywood, depth: 2, thickness: 14}, {name: cored, material: foam, depth: 2}]

cases:
  - name: an aluminium tee needs 874.97 / 80.5 cm³ and 52.5 / 46 cm², on 60 × 4 mm of plating
    vessel: tee
    expect:
      verdict: pass
      values: {be@bar: [240, 0], SM_actual@bar: [16.233, 0.001]}
      required: {stiffener_modulus@bar: [10.869, 0.001], stiffener_shear@bar: [1.1413, 0.0001]}
      checks:
        {stiffener_modulus@bar: pass, stiffener_modulus_at_plating@bar: pass, stiffener_shear@bar: pass,
         web_slenderness@bar: pass, flange_slenderness@bar: pass}
  - name: a stated modulus is only compared
    vessel: tee
    set: {structure.stiffeners.0.profile.section_modulus: 30, structure.stiffeners.0.span: 1400}
    expect: {checks: {stiffener_modulus@bar: fail}, warnings: [modulus_disagrees]}
  - name: one that agrees gives no warning
    vessel: tee
    set: {structure.stiffeners.0.profile.section_modulus: 16.5}
    expect: {no_warnings: [modulus_disagrees]}
  - name: beside an opening the plating is halved
    vessel: tee
    set: {structure.stiffeners.0.beside_opening: true}
    expect: {values: {be@bar: [120, 0]}}
  - name: a stated width cannot exceed the rule's
    vessel: tee
    set: {structure.stiffeners.0.plate_width: 1000}
    expect: {values: {be@bar: [240, 0]}}
  - name: a floating bar has 4 × 60² / 6 mm³ and needs half as much web again
    vessel: tee
    remove: [structure.stiffeners.0.plate_thickness]
    set: {structure.stiffeners.0.floating: true, structure.stiffeners.0.profile: {shape: flat, web_height: 60, thickness: 4}}
    expect:
      values: {SM_actual@bar: [2.4, 0.0001]}
      required: {stiffener_shear@bar: [1.712, 0.001], web_slenderness@bar: [5, 0.0001]}
  - name: plating that is not given is unknown
    vessel: tee
    remove: [structure.stiffeners.0.plate_thickness]
    expect: {missing: {stiffener_modulus@bar: [/structure/stiffeners/0/plate_thickness]}}
  - name: a lightly stressed web may be 40 × √(2.4 / 1.1413) thicknesses high
    vessel: tee
    expect: {values: {web_limit@bar: [58.005, 0.001]}}
  - name: a wash plate's stiffener needs half; 0.5 × 874.97 / 80.5 under the same pressure
    vessel: tee
    set: {structure.stiffeners.0.zone: wash_plate, structure.stiffeners.0.head: 1.5, structure.stiffeners.0.overflow_height: 2}
    expect: {required: {stiffener_modulus@bar: [5.4346, 0.001]}}
  - name: a tube's web is half its area, π × 56 × 4 / 2 mm²
    vessel: tee
    set: {structure.stiffeners.0.profile: {shape: tube, diameter: 60, thickness: 4}}
    expect: {values: {AW_actual@bar: [3.5186, 0.0001]}}
  - name: a GRP top hat needs 26 × 35 × 300 / (0.05 × 14000) × 0.01 cm⁴
    vessel: hat
    expect:
      checks: {stiffener_stiffness@bar: pass}
      required: {stiffener_stiffness@bar: [3.9, 0.0001], stiffener_modulus@bar: [11.904, 0.001]}
  - name: a thin one fails everything
    vessel: hat
    set: {structure.laminates.1.fibre_mass: 0.4, structure.laminates.2.fibre_mass: 0.4, structure.stiffeners.0.span: 2000}
    expect:
      checks:
        {stiffener_modulus@bar: fail, stiffener_modulus_at_plating@bar: fail, stiffener_shear@bar: fail,
         stiffener_stiffness@bar: fail, web_slenderness@bar: fail, flange_slenderness@bar: fail}
  - name: no profile
    vessel: hat
    remove: [structure.stiffeners.0.profile]
    expect:
      values: {SM@bar: [11.904, 0.001]}
      checks:
        {stiffener_modulus@bar: missing, stiffener_modulus_at_plating@bar: missing, stiffener_shear@bar: missing,
         stiffener_stiffness@bar: missing, web_slenderness@bar: missing, flange_slenderness@bar: missing}
  - name: on a sandwich the plating is 20 × 4.896 + 60 mm wide
    vessel: hat
    set: {structure.stiffeners.0.plate_material: foam}
    expect: {values: {be@bar: [157.92, 0.01]}}
  - name: a stiffer crown is held to its own stress; (22500 / 14000) × 874.97 / 157.5
    vessel: hat
    set:
      structure.stiffeners.0.profile.flange_material: mat
      structure.laminates.0.reinforcement: unidirectional
      structure.laminates.0.fibre_content: 0.5
    expect: {values: {SM_flange@bar: [8.9282, 0.001]}}
  - name: a frame across strip planking floats; 874.97 / (0.4 × 54.8)
    vessel: tee
    set:
      structure.materials.0: {name: strips, type: softwood, density: 400, construction: strip_sheathed}
      structure.stiffeners.0.material: spruce
      structure.stiffeners.0.plate_material: strips
      structure.stiffeners.0.profile: {shape: flat, web_height: 60, thickness: 40}
    expect:
      values: {kSA@bar: [7.5, 0], SM_actual@bar: [24, 0.0001]}
      required: {stiffener_modulus@bar: [39.916, 0.001]}
  - name: plywood on edge; 874.97 / (0.45 × 0.0075 × 17.5 × 0.61429 × 500)
    vessel: tee
    set:
      structure.stiffeners.0.material: plywood
      structure.stiffeners.0.plate_material: plywood
      structure.stiffeners.0.grain_along_span: true
      structure.stiffeners.0.profile: {shape: flat, web_height: 100, thickness: 18}
    expect: {required: {stiffener_modulus@bar: [48.232, 0.001]}}

  - name: bulkheads 2 m deep; the core needs 14² / 6 × (25 / 73.5) / 2.4479 mm for strength
    vessel: bulkheads
    expect:
      verdict: pass
      required: {bulkhead_strength@cored: [4.539, 0.001], bulkhead_stiffness@cored: [7.306, 0.001]}
      checks:
        {bulkhead_thickness@solid: pass, bulkhead_strength@cored: pass, bulkhead_stiffness@cored: pass,
         bulkhead_core_thickness@cored: pass, bulkhead_core_grade@cored: pass}
  - name: plywood skins of 4 mm need 14² / 6 / 4
    vessel: bulkheads
    set: {structure.sandwiches.0.outer_skin: plywood, structure.sandwiches.0.inner_skin: plywood, structure.sandwiches.0.skin_thickness: 4}
    expect: {verdict: pass, required: {bulkhead_strength@cored: [8.1667, 0.001]}}
  - name: thin bulkheads
    vessel: bulkheads
    set: {structure.bulkheads.0.thickness: 13.9, structure.sandwiches.0.core_thickness: 4, structure.sandwiches.0.core_density: 40}
    expect:
      checks:
        {bulkhead_thickness@solid: fail, bulkhead_strength@cored: fail, bulkhead_stiffness@cored: fail,
         bulkhead_core_thickness@cored: fail, bulkhead_core_grade@cored: fail}
  - name: no depth and no core
    vessel: bulkheads
    remove: [structure.bulkheads.0.depth, structure.sandwiches.0.core_thickness, structure.sandwiches.0.core]
    expect:
      checks:
        {bulkhead_thickness@solid: missing, bulkhead_strength@cored: missing, bulkhead_stiffness@cored: missing,
         bulkhead_core_thickness@cored: missing, bulkhead_core_grade@cored: missing}
  - name: a metal bulkhead is given as panels
    vessel: bulkheads
    set: {structure.bulkheads.0.material: E24}
    expect: {error: "solid: only plywood and sandwich bulkheads"}
  - name: a bulkhead's core is five times its thicker skin, of 4 × 3.76 / 3.072 mm
    vessel: bulkheads
    set: {structure.laminates.1.fibre_mass: 4}
    expect: {required: {bulkhead_core_thickness@cored: [24.479, 0.001]}}
