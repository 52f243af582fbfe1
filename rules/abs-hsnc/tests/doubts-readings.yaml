source: Independent calculations on the stout catamaran.

cases:
  - name: the stout catamaran lists enough, and raises no doubt
    vessel: stout
    expect: {checks: {members_complete: pass}, no_doubts: true}
  - name: without its deck it is incomplete
    vessel: stout
    remove: [structure.panels.3]
    expect: {verdict: incomplete, checks: {members_complete: missing}}
  - name: it fails if it denies that the worst members are listed
    vessel: stout
    set: {structure.worst_members_listed: false}
    expect: {checks: {members_complete: fail}}
  - name: a mass in tonnes is refused
    vessel: stout
    set: {masses.loaded_displacement: 28.8}
    expect: {error: A bare mass is in kilograms}
  - name: a share under water in a dry zone is refused
    vessel: stout
    set: {structure.panels.3.bottom_fraction: 0.5}
    expect: {error: has no share under water}
  - name: 15 kn is doubted beside 2 × 1000 kW
    vessel: stout
    set: {propulsion: {speed: 15, engines: 2, power_each: 1000}}
    expect: {doubts: [speed_under_power]}
  - name: a panel in centimetres is doubted
    vessel: stout
    set: {structure.panels.0.width: 30, structure.panels.0.length: 90, structure.panels.0.thickness: 5}
    expect: {checks: {panel_size_unlikely@it: missing}}
  - name: an inertia of 0.0252 m⁴ that passes only under a block coefficient of 0.9 × 0.6473, just inside
    vessel: stout
    set: {structure.hull_girder.inertia: 0.0252, assess.abs-hsnc.block_coefficient: 0.5872}
    expect: {no_doubts: true}
  - name: an inertia of 0.0252 m⁴ that passes only under a block coefficient of 0.9 × 0.6473, just past
    vessel: stout
    set: {structure.hull_girder.inertia: 0.0252, assess.abs-hsnc.block_coefficient: 0.5755}
    expect: {doubts: [craft_block_coefficient_contradicted]}
  - name: a factor K of 8, where the table's 4.15 needs 0.022 m⁴
    vessel: stout
    set: {structure.hull_girder.inertia: 0.02, assess.abs-hsnc.inertia_factor: 8}
    expect: {doubts: [inertia_factor_contradicted]}
  - name: the only bottom panel, of 8.2 mm, a third of the way forward, just inside
    vessel: stout
    set:
      {structure.panels.0.thickness: 8.2, structure.stiffeners.0.plate_thickness: 8.2, structure.panels.0.position: 5.251}
    expect: {no_doubts: true}
  - name: the only bottom panel, of 8.2 mm, a third of the way forward, just past
    vessel: stout
    set:
      {structure.panels.0.thickness: 8.2, structure.stiffeners.0.plate_thickness: 8.2, structure.panels.0.position: 5.147}
    expect: {doubts: [member_only_aft@it]}
  - name: a web of 5083 that passes only if the 6061 plating of its zone is left out of account
    vessel: stout
    set:
      {structure.materials: [{name: 6061-T6, yield_strength: 240}], structure.panels.0.material: 6061-T6,
       structure.stiffeners.0.span: 1520}
    expect: {doubts: [stiffener_on_unlisted_plating@bar]}
  - name: a stated modulus under what the member needs
    vessel: stout
    set: {structure.stiffeners.0.profile.section_modulus: 60}
    expect: {doubts: [stiffener_modulus_contradicted@bar]}
  - name: 7.7 mm of bottom on a welded yield 15 % over the grade's, just inside
    vessel: stout
    set:
      {structure.panels.0.thickness: 7.7, structure.stiffeners.0.plate_thickness: 7.7,
       structure.materials: [{name: 5083 h116}], structure.materials.0.welded_yield_strength: 188.4}
    expect: {no_doubts: true}
  - name: 7.7 mm of bottom on a welded yield 15 % over the grade's, just past
    vessel: stout
    set:
      {structure.panels.0.thickness: 7.7, structure.stiffeners.0.plate_thickness: 7.7,
       structure.materials: [{name: 5083 h116}], structure.materials.0.welded_yield_strength: 192.2}
    expect: {doubts: [material_yield_contradicted@5083 h116]}
  - name: an unwelded yield 30 % over the grade's, just inside
    vessel: stout
    set: {structure.materials: [{name: 5083 h116}], structure.materials.0.yield_strength: 248.5}
    expect: {no_warnings: [declared_disagrees], no_doubts: true}
  - name: an unwelded yield 30 % over the grade's, just past, where it passes either way
    vessel: stout
    set: {structure.materials: [{name: 5083 h116}], structure.materials.0.yield_strength: 253.5}
    expect: {warnings: [declared_disagrees], no_doubts: true}
