source: >-
  Independent calculations. Each member passes as it is given; the doubt stands only where the other
  reading fails it.

vessels:
  walled:
    vessel: tee
    set:
      structure.panels:
        - {name: it, zone: bottom, material: 5083 H32, position: 6, width: 300, length: 900, thickness: 6}
        - {name: topsides, zone: side, material: 5083 H32, position: 6, freeboard: 1.2, height_above_water: 0.6, width: 300,
           length: 900, thickness: 6}
        - {name: foredeck, zone: deck, material: 5083 H32, position: 6, width: 300, length: 900, thickness: 6}
        - {name: wall, zone: watertight_bulkhead, head: 5, material: 6082 T6, width: 300, length: 1000, thickness: 4}

cases:
  - name: a panel of an eighth of the 300 × 1000 mm bay, just inside
    vessel: walled
    set: {structure.panels.3.width: 150, structure.panels.3.length: 252.5}
    expect: {no_warnings: [panel_under_spacing], no_doubts: true}
  - name: a panel of an eighth of the 300 × 1000 mm bay, just past, where it passes either way
    vessel: walled
    set: {structure.panels.3.width: 150, structure.panels.3.length: 247.5}
    expect: {warnings: [panel_under_spacing], no_doubts: true}
  - name: a panel of 70 × 500 mm and 3.8 mm thick, where the bay needs 300 × √(17.5 / 102000) = 3.93 mm
    vessel: walled
    set:
      {structure.panels.3.width: 70, structure.panels.3.length: 500, structure.panels.3.thickness: 3.8,
       structure.stiffeners.0.plate_thickness: 3.8}
    expect: {doubts: [panel_smaller_than_bay@wall]}
  - name: a 40 × 4 mm bar that carries a fifth of the smallest panel, just inside
    vessel: walled
    set:
      structure.stiffeners.0.profile: {shape: flat, web_height: 40, thickness: 4}
      structure.stiffeners.0.spacing: 200
      structure.stiffeners.0.span: 303
    expect: {no_doubts: true}
  - name: a 40 × 4 mm bar that carries a fifth of the smallest panel, just past
    vessel: walled
    set:
      structure.stiffeners.0.profile: {shape: flat, web_height: 40, thickness: 4}
      structure.stiffeners.0.spacing: 200
      structure.stiffeners.0.span: 297
    expect: {doubts: [stiffener_smaller_than_panels@bar]}
  - name: plating 2 % thicker than the panel of 4 mm, just inside
    vessel: walled
    set: {structure.stiffeners.0.plate_thickness: 4.039}
    expect: {no_warnings: [plating_thicker_than_panels], no_doubts: true}
  - name: plating 2 % thicker than the panel of 4 mm, just past, where it passes either way
    vessel: walled
    set: {structure.stiffeners.0.plate_thickness: 4.121}
    expect: {warnings: [plating_thicker_than_panels], no_doubts: true}
  - name: a stiffener takes the plating of the panel that it names
    vessel: walled
    remove: [structure.stiffeners.0.plate_thickness]
    set: {structure.stiffeners.0.panel: wall}
    expect: {verdict: pass, values: {t_p@bar: [4, 0], SM_actual@bar: [16.233, 0.001]}}
  - name: a frame of 16.2 cm³ needs 14.2 at 800 × 700 mm, and 16.2 or more with the two swapped
    vessel: walled
    set: {structure.stiffeners.0.spacing: 810, structure.stiffeners.0.span: 700}
    expect: {doubts: [stiffener_spacing_over_span@bar]}
  - name: one that says it is widely spaced is believed
    vessel: walled
    set: {structure.stiffeners.0.spacing: 810, structure.stiffeners.0.span: 700, structure.stiffeners.0.widely_spaced: true}
    expect: {verdict: pass}
  - name: a longitudinal is not; it would be a girder
    vessel: walled
    set: {structure.stiffeners.0.spacing: 810, structure.stiffeners.0.span: 700, structure.stiffeners.0.role: longitudinal}
    expect: {error: has the role girder}
  - name: a side panel centred 0.35 of its width above the water, just inside
    vessel: boat
    set: {structure.panels.1.height_above_water: 0.106}
    expect: {no_warnings: [across_waterline], no_doubts: true}
  - name: a side panel centred 0.35 of its width above the water, just past, where it passes either way
    vessel: boat
    set: {structure.panels.1.height_above_water: 0.104}
    expect: {warnings: [across_waterline], no_doubts: true}
  - name: one centred a fifth of its width above it has 0.3 under water
    vessel: boat
    set: {structure.panels.1.height_above_water: 0.06}
    expect: {values: {wet_share@topsides: [0.3, 0.000001]}}
  - name: a side panel of 2.7 mm that reaches past a deck edge 0.6 m high by a quarter of its width, just inside
    vessel: boat
    set:
      {structure.panels.1.freeboard: 0.6, structure.panels.1.thickness: 2.7, structure.panels.1.height_above_water: 0.5198}
    expect: {no_doubts: true}
  - name: a side panel of 2.7 mm that reaches past a deck edge 0.6 m high by a quarter of its width, just past
    vessel: boat
    set:
      {structure.panels.1.freeboard: 0.6, structure.panels.1.thickness: 2.7, structure.panels.1.height_above_water: 0.5302}
    expect: {doubts: [member_above_deck_edge@topsides]}
  - name: the only bottom panel, of 4.1 mm, a third of the way forward, just inside
    vessel: boat
    set: {structure.panels.0.thickness: 4.1, structure.panels.0.position: 3.03}
    expect: {no_doubts: true}
  - name: the only bottom panel, of 4.1 mm, a third of the way forward, just past
    vessel: boat
    set: {structure.panels.0.thickness: 4.1, structure.panels.0.position: 2.97}
    expect: {doubts: [member_only_aft@it]}
  - name: 2.9 kg/m² of mat, where 2.75 is needed, stated 15 % thinner than it makes, just inside
    vessel: grp_wall
    set:
      {structure.laminates.0.fibre_mass: 2.9, structure.panels.0.width: 423, structure.panels.0.length: 1300,
       structure.panels.0.thickness: 5.947}
    expect: {no_doubts: true}
  - name: 2.9 kg/m² of mat, where 2.75 is needed, stated 15 % thinner than it makes, just past
    vessel: grp_wall
    set:
      {structure.laminates.0.fibre_mass: 2.9, structure.panels.0.width: 423, structure.panels.0.length: 1300,
       structure.panels.0.thickness: 5.83}
    expect: {doubts: [panel_thinner_than_fibre@it]}
  - name: a top hat that is stated 15 % thinner than its fibre makes it, just inside
    vessel: hat
    set: {structure.stiffeners.0.span: 1130, structure.stiffeners.0.profile.thickness: 2.15}
    expect: {no_doubts: true}
  - name: a top hat that is stated 15 % thinner than its fibre makes it, just past
    vessel: hat
    set: {structure.stiffeners.0.span: 1130, structure.stiffeners.0.profile.thickness: 2.107}
    expect: {doubts: [stiffener_thinner_than_fibre@bar]}
  - name: a tee of 16.233 cm³ that needs 15.65, and is stated 5 % under, just inside
    vessel: tee
    set: {structure.stiffeners.0.span: 1200, structure.stiffeners.0.profile.section_modulus: 15.58}
    expect: {no_doubts: true}
  - name: a tee of 16.233 cm³ that needs 15.65, and is stated 5 % under, just past
    vessel: tee
    set: {structure.stiffeners.0.span: 1200, structure.stiffeners.0.profile.section_modulus: 15.27}
    expect: {doubts: [stiffener_modulus_contradicted@bar]}
  - name: a top hat said to stand on a thick laminate that no panel of its zone has
    vessel: hat
    remove: [structure.panels.0.thickness]
    set:
      {structure.panels.0.zone: watertight_bulkhead, structure.panels.0.head: 1, structure.panels.0.material: inner,
       structure.laminates.2.fibre_mass: 1, structure.stiffeners.0.plate_material: mat, structure.stiffeners.0.span: 1150}
    expect: {doubts: [stiffener_on_unlisted_plating@bar]}
