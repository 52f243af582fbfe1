source: >-
  Expected values are independent calculations from the formulas, on the pontoon of Omnimont's 2017
  report, whose bottom takes 12.121 kN/m² and whose h_1 is 0.306 m.

vessels:
  sound:
    vessel: river-pontoon-structure
    set:
      assess.bv-inland.corrosion_addition: 1
      structure.panels:
        - {name: it, zone: bottom, material: S235, width: 420, length: 3000, thickness: 7}
        - {name: side, zone: side, material: S235, z: 0, width: 420, length: 3000, thickness: 7}
        - {name: deck, zone: deck, material: S235, width: 420, length: 3000, thickness: 7}
      structure.stiffeners:
        - name: bar
          zone: bottom
          role: longitudinal
          material: s 235
          spacing: 420
          span: 3000
          plate_thickness: 7
          plate_width: 420
          profile: {shape: flat, web_height: 140, thickness: 9}
      structure.brackets: [{name: knee, stiffener: bar, arm_length: 190, thickness: 8}]
  framed:
    vessel: sound
    set:
      {assess.bv-inland.least_side_pressure: 2, structure.stiffeners.0.zone: side, structure.stiffeners.0.role: transverse,
       structure.stiffeners.0.z: 1.7}

cases:
  - name: a sound pontoon passes on net scantlings; the pillar keeps π × 133.4 × 5.3 mm²
    vessel: sound
    expect:
      verdict: pass
      no_warnings: [no_corrosion_addition]
      values: {t_net@it: [6, 0], t_required@it: [6.162, 0.0001], A_pillar@pillar: [22.212, 0.001], w_actual@bar: [49.519, 0.001]}
      checks:
        {scope_vessel: pass, scope_material: pass, scope_plating: pass, hull_girder_stress: pass, suspended_stress: pass,
         suspended_deflection: pass, plating_minimum@it: pass, plating_strength@it: pass, stiffener_modulus@bar: pass,
         stiffener_shear@bar: pass, bracket_arm@knee: pass, pillar_area@pillar: pass}
  - name: 2 mm of corrosion fails the same plate
    vessel: sound
    set: {structure.panels.0.corrosion_addition: 2}
    expect: {checks: {plating_minimum@it: fail}}
  - name: the corrosion addition is never assumed
    vessel: sound
    remove: [assess.bv-inland.corrosion_addition]
    expect:
      verdict: incomplete
      missing: {plating_minimum@it: [/assess/bv-inland/corrosion_addition], stiffener_modulus@bar: [/assess/bv-inland/corrosion_addition]}
      checks:
        {plating_minimum@it: missing, plating_strength@it: missing, stiffener_modulus@bar: missing, stiffener_shear@bar: missing,
         bracket_arm@knee: missing, pillar_area@pillar: missing}
  - name: but what fails gross fails without it
    vessel: river-pontoon-structure
    remove: [assess.bv-inland.corrosion_addition]
    expect: {verdict: fail, checks: {plating_minimum@bulkhead: fail, stiffener_modulus@floor: fail}}
  - name: an addition of nothing is flagged
    vessel: river-pontoon-structure
    expect: {warnings: [no_corrosion_addition]}
  - name: an addition that leaves nothing is refused
    vessel: sound
    set: {structure.panels.0.corrosion_addition: 7}
    expect: {error: "it: the corrosion addition of 7 mm leaves no thickness"}
  - name: the width of plating is not assumed either
    vessel: sound
    remove: [structure.stiffeners.0.plate_width]
    expect: {checks: {stiffener_modulus@bar: missing}, missing: {stiffener_modulus@bar: [/structure/stiffeners/0/plate_width]}}
  - name: light members fail
    vessel: sound
    set:
      structure.panels.0.thickness: 3
      structure.stiffeners.0.profile: {shape: flat, web_height: 30, thickness: 2}
      structure.brackets.0.arm_length: 150
      structure.pillars.0.supported_area: 30
    expect:
      checks:
        {plating_minimum@it: fail, plating_strength@it: fail, stiffener_modulus@bar: fail, stiffener_shear@bar: fail,
         bracket_arm@knee: fail, pillar_area@pillar: fail}
  - name: a weak hull girder fails, and leaves its members no stress
    vessel: sound
    set: {structure.hull_girder.inertia: 0.1}
    expect:
      checks:
        {hull_girder_stress: fail, suspended_stress: fail, suspended_deflection: fail, plating_strength@it: missing,
         stiffener_modulus@bar: missing}
  - name: no structure and no word of propulsion
    vessel: sound
    remove: [structure, propulsion]
    expect:
      verdict: incomplete
      checks:
        {scope_vessel: missing, scope_material: missing, scope_plating: missing, hull_girder_stress: missing,
         suspended_stress: missing, suspended_deflection: missing}
  - name: a structure with no members cannot pass
    vessel: sound
    set: {structure.panels: [], structure.stiffeners: [], structure.pillars: [], structure.brackets: []}
    expect: {verdict: fail, checks: {scope_plating: fail}}
  - name: an aluminium motor vessel is out of scope
    vessel: sound
    set: {propulsion.type: inboard, structure.materials: [{name: S235, type: aluminium}]}
    expect: {checks: {scope_vessel: fail, scope_material: fail}}
  - name: so are waves of 1.2 m
    vessel: sound
    set: {assess.bv-inland.wave_height: 1.2}
    expect: {checks: {scope_vessel: fail, plating_strength@it: missing}}
  - name: a mass in tonnes that the hull cannot float is refused
    vessel: sound
    set: {masses.loaded_displacement: 600 t}
    expect: {error: more than the length}
  - name: a stated hull girder modulus is compared with the inertia
    vessel: sound
    set: {structure.hull_girder.section_modulus: 400000}
    expect: {warnings: [modulus_disagrees], values: {W: [214348, 1]}}
  - name: a stated modulus is compared with the gross section
    vessel: river-pontoon-structure
    set: {structure.stiffeners.0.profile.section_modulus: 50.4, assess.bv-inland.corrosion_addition: 1}
    expect: {no_warnings: [modulus_disagrees]}
  - name: and warned of if it differs
    vessel: river-pontoon-structure
    set: {structure.stiffeners.0.profile.section_modulus: 60}
    expect: {warnings: [modulus_disagrees]}
  - name: S355 takes the recalled k; 1.85 + 1.8 × √0.72 + 1.512
    vessel: sound
    set: {structure.panels.0.material: S355}
    expect: {required: {plating_minimum@it: [4.8894, 0.0001]}, evidence: {plating_minimum@it: unconfirmed}}
  - name: above the water the least pressure must be given
    vessel: sound
    set: {structure.panels.0.zone: side, structure.panels.0.z: 2}
    expect: {missing: {plating_strength@it: [/assess/bv-inland/least_side_pressure]}}
  - name: cargo presses on the side with 40 × 2.76 / 3.26
    vessel: sound
    set: {structure.panels.0.zone: side, structure.panels.0.z: 1, assess.bv-inland.cargo_pressure: 40, assess.bv-inland.hold_bottom: 0.5}
    expect: {values: {p@it: [33.865, 0.001]}}
  - name: a web frame whose middle is dry takes (12.121 + 2) / 2
    vessel: river-pontoon-structure
    set: {assess.bv-inland.least_side_pressure: 2}
    expect: {values: {p@side web frame: [7.0607, 0.001], lambda_b@side web frame: [1.14335, 0.0001]}}
  - name: the rule's stress for a girder must be given
    vessel: sound
    set: {structure.stiffeners.0.role: girder}
    expect: {missing: {stiffener_modulus@bar: [/assess/bv-inland/girder_stress]}}
  - name: fixed ends take the recalled 12
    vessel: sound
    set: {structure.stiffeners.0.fixed_ends: true}
    expect: {required: {stiffener_modulus@bar: [24.04, 0.01]}, evidence: {stiffener_modulus@bar: unconfirmed}}
  - name: a zone that the pack lacks is never passed
    vessel: sound
    set: {structure.stiffeners.0.zone: tank}
    expect: {verdict: incomplete, warnings: [zone_not_covered]}
  - name: a slender pillar, λ = 600 / 5, takes 6.1e5 / λ²
    vessel: sound
    set: {structure.pillars: [{name: pillar, material: S235, length: 6000, area: 40, inertia: 1000, supported_area: 1, load_from_above: 0}]}
    expect: {values: {sigma_p@pillar: [42.361, 0.001]}, evidence: {pillar_area@pillar: unconfirmed}}
  - name: a side frame needs 7.5 × 3 × 0.42 × 1.306² × 1000 / 1840
    vessel: framed
    expect: {required: {stiffener_modulus@bar: [8.760, 0.001]}}
  - name: a stated loaded height cannot be under the 1.306 − 0.2 m that is wet
    vessel: framed
    set: {structure.stiffeners.0.loaded_height: 0.1}
    expect: {values: {l_0@bar: [1.106, 0.0001]}}
  - name: a side frame bears a stated pressure too; 1.1351 × 60 × 0.42 × 9 × 1000 / 1840
    vessel: framed
    set: {structure.stiffeners.0.design_pressure: 60}
    expect: {required: {stiffener_modulus@bar: [139.92, 0.05]}, checks: {stiffener_modulus@bar: fail}}
  - name: and the cargo's
    vessel: framed
    set: {assess.bv-inland.cargo_pressure: 80, assess.bv-inland.hold_bottom: 0.5}
    expect: {checks: {stiffener_modulus@bar: fail}}
  - name: a level transom stiffener bears its pressure, 12.121 × 0.42 × 9 × 1000 / 1312
    vessel: sound
    set: {structure.stiffeners.0.zone: transom, structure.stiffeners.0.z: 0}
    expect: {required: {stiffener_modulus@bar: [34.923, 0.002]}}
  - name: a deck load of nothing does not replace the vessel's 1 t/m²
    vessel: sound
    set: {structure.stiffeners.0.zone: deck, structure.stiffeners.0.deck_load: 0, structure.pillars.0.deck_load: 0}
    expect: {values: {p@bar: [9.80665, 0.0001], p_pillar@pillar: [9.80665, 0.0001]}}
  - name: a rule length that is not this hull's is refused
    vessel: sound
    set: {assess.bv-inland.rule_length: 43}
    expect: {error: cannot belong to a hull}
