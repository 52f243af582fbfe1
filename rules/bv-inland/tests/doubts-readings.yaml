source: Independent calculations on the sound pontoon.

cases:
  - name: the sound pontoon lists enough, and raises no doubt
    vessel: sound
    expect: {checks: {members_complete: pass}, no_doubts: true}
  - name: one deck plate is not a pontoon
    vessel: sound
    remove: [structure.panels.0, structure.panels.0]
    set: {structure.stiffeners: [], structure.brackets: []}
    expect: {verdict: incomplete, checks: {members_complete: missing}}
  - name: it fails if it denies that the worst members are listed
    vessel: sound
    set: {structure.worst_members_listed: false}
    expect: {checks: {members_complete: fail}}
  - name: a mass in tonnes is refused
    vessel: sound
    set: {masses.loaded_displacement: 329}
    expect: {error: A bare mass is in kilograms}
  - name: a bottom with no share under water is refused
    vessel: sound
    set: {structure.panels.0.bottom_fraction: 0}
    expect: {error: puts none of it in the bottom}
  - name: a panel in centimetres, of 5.5 mm where 420 mm needs 6.16
    vessel: sound
    set:
      {structure.panels.0.width: 42, structure.panels.0.length: 300, structure.panels.0.thickness: 5.5,
       structure.stiffeners.0.plate_thickness: 5.5}
    expect: {doubts: [panel_size_unlikely@it, panel_smaller_than_bay@it]}
  - name: a bar of 116 × 9 mm that passes only on 20 mm of plating
    vessel: sound
    set: {structure.stiffeners.0.profile.web_height: 116, structure.stiffeners.0.plate_thickness: 20}
    expect: {doubts: [stiffener_plating_contradicted@bar]}
  - name: a stiffener takes the plating of the panel that it names
    vessel: sound
    remove: [structure.stiffeners.0.plate_thickness]
    set: {structure.stiffeners.0.panel: it}
    expect: {values: {w_actual@bar: [49.519, 0.001]}}
  - name: S235 said to yield at 355 N/mm², in a bottom of 6 mm where 6.16 is needed
    vessel: sound
    set:
      {structure.materials: [{name: S235, yield_strength: 355}], structure.panels.0.thickness: 6,
       structure.stiffeners.0.plate_thickness: 6}
    expect: {doubts: [yield_contradicted@S235]}
  - name: a side of 2.4 m bays that is listed only above the water
    vessel: sound
    set:
      {assess.bv-inland.least_side_pressure: 2, structure.panels.1.z: 2, structure.panels.1.width: 2400,
       structure.panels.1.length: 12000, structure.panels.1.thickness: 12.9}
    expect: {doubts: [member_only_dry@side]}
  - name: a bar of S355 that passes only if the S235 plating of its zone is left out of account
    vessel: sound
    set: {structure.stiffeners.0.material: S355, structure.stiffeners.0.profile.web_height: 110}
    expect: {doubts: [stiffener_on_unlisted_plating@bar]}
  - name: a stated girder modulus of 70000 cm³, at which the stress is over 192 N/mm²
    vessel: sound
    set: {structure.hull_girder.section_modulus: 70000}
    expect: {doubts: [girder_modulus_contradicted]}
  - name: a bar that needs 36.1 cm³, and is stated to have 35
    vessel: sound
    set: {structure.stiffeners.0.profile.section_modulus: 35}
    expect: {doubts: [stiffener_modulus_contradicted@bar]}
