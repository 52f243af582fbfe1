source: Each bound is worked out by hand from its rule, and tried one per cent inside it and one per cent past it.

vessels:
  bare:
    set:
      design_category: A
      assess.iso-12215-5: {}
      hull: {type: monohull, length: 8}
      structure: {panels: [], stiffeners: [], bulkheads: []}
  light_sailer:
    vessel: boat
    set:
      {sails.area: 50, masses.loaded_displacement: 3000,
       conditions.maximum_load.gz: [[0, 0], [55, 0.8], [60, 1], [70, 1.4]], structure.panels.0.thickness: 4.39}
    remove: [propulsion]

cases:
  - name: a beam of 8 / 35, just inside
    vessel: bare
    set: {hull.beam: 0.2309}
    expect: {no_doubts: true}
  - name: a beam of 8 / 35, just past
    vessel: bare
    set: {hull.beam: 0.2263}
    expect: {doubts: [craft_beam_unlikely]}
  - name: a beam of 1.5 × 8, just inside
    vessel: bare
    set: {hull.beam: 11.88}
    expect: {no_doubts: true}
  - name: a beam of 1.5 × 8, just past
    vessel: bare
    set: {hull.beam: 12.12}
    expect: {doubts: [craft_beam_unlikely]}
  - name: a depth of 8 / 70, just inside
    vessel: bare
    set: {hull.depth: 0.1154}
    expect: {no_doubts: true}
  - name: a depth of 8 / 70, just past
    vessel: bare
    set: {hull.depth: 0.1131}
    expect: {doubts: [craft_depth_unlikely]}
  - name: a depth of 0.7 × 8, just inside
    vessel: bare
    set: {hull.depth: 5.544}
    expect: {no_doubts: true}
  - name: a depth of 0.7 × 8, just past
    vessel: bare
    set: {hull.depth: 5.656}
    expect: {doubts: [craft_depth_unlikely]}
  - name: a depth of a fifteenth of the beam, just inside
    vessel: bare
    set: {hull.beam: 3, hull.depth: 0.202}
    expect: {no_doubts: true}
  - name: a depth of a fifteenth of the beam, just past
    vessel: bare
    set: {hull.beam: 3, hull.depth: 0.198}
    expect: {doubts: [craft_depth_unlikely]}
  - name: a waterline of 0.45 × 8, just inside
    vessel: bare
    set: {hull.length_waterline: 3.636}
    expect: {no_doubts: true}
  - name: a waterline of 0.45 × 8, just past
    vessel: bare
    set: {hull.length_waterline: 3.564}
    expect: {doubts: [craft_waterline_unlikely]}
  - name: a mass of 3.5 × 7² × 2, just inside
    vessel: bare
    set: {hull.length_waterline: 7, assess.iso-12215-5.chine_beam: 2, masses.loaded_displacement: 346.4}
    expect: {no_doubts: true}
  - name: a mass of 3.5 × 7² × 2, just past
    vessel: bare
    set: {hull.length_waterline: 7, assess.iso-12215-5.chine_beam: 2, masses.loaded_displacement: 339.6}
    expect: {doubts: [craft_mass_unlikely]}
  - name: with no beam, a mass of 3.5 × 7³ / 30, just inside
    vessel: bare
    set: {hull.length_waterline: 7, masses.loaded_displacement: 40.42}
    expect: {no_doubts: true}
  - name: with no beam, a mass of 3.5 × 7³ / 30, just past
    vessel: bare
    set: {hull.length_waterline: 7, masses.loaded_displacement: 39.62}
    expect: {doubts: [craft_mass_unlikely]}
  - name: a mass of 1025 × 8 × (1.5 + 0.4 × 8) × 0.4 × 8, just inside
    vessel: bare
    set: {hull.length_waterline: 7, masses.loaded_displacement: 122100}
    expect: {no_doubts: true}
  - name: a mass of 1025 × 8 × (1.5 + 0.4 × 8) × 0.4 × 8, just past
    vessel: bare
    set: {hull.length_waterline: 7, masses.loaded_displacement: 124600}
    expect: {doubts: [craft_mass_unlikely]}
  - name: an empty craft of a quarter of 3.5 × 7² × 2, just inside
    vessel: bare
    set: {hull.length_waterline: 7, assess.iso-12215-5.chine_beam: 2, masses.empty_craft: 86.61}
    expect: {no_doubts: true}
  - name: an empty craft of a quarter of 3.5 × 7² × 2, just past
    vessel: bare
    set: {hull.length_waterline: 7, assess.iso-12215-5.chine_beam: 2, masses.empty_craft: 84.89}
    expect: {doubts: [craft_empty_mass_unlikely]}
  - name: fuel of a five-thousandth of the light craft, just inside
    vessel: bare
    set: {masses.empty_craft: 1900, masses.standard_equipment: 100, masses.load.fuel: 0.404}
    expect: {no_doubts: true}
  - name: fuel of a five-thousandth of the light craft, just past
    vessel: bare
    set: {masses.empty_craft: 1900, masses.standard_equipment: 100, masses.load.fuel: 0.396}
    expect: {doubts: [craft_load_unlikely]}
  - name: a chine beam of 8 / 35, just inside
    vessel: bare
    set: {assess.iso-12215-5.chine_beam: 0.2309}
    expect: {no_doubts: true}
  - name: a chine beam of 8 / 35, just past
    vessel: bare
    set: {assess.iso-12215-5.chine_beam: 0.2263}
    expect: {doubts: [craft_chine_beam_unlikely]}
  - name: a chine beam of 1.5 + 0.4 × 8, just inside
    vessel: bare
    set: {assess.iso-12215-5.chine_beam: 4.653}
    expect: {no_doubts: true}
  - name: a chine beam of 1.5 + 0.4 × 8, just past
    vessel: bare
    set: {assess.iso-12215-5.chine_beam: 4.747}
    expect: {doubts: [craft_chine_beam_unlikely]}
  - name: a chine beam of 0.3 of the beam, just inside
    vessel: bare
    set: {hull.beam: 3, assess.iso-12215-5.chine_beam: 0.909}
    expect: {no_doubts: true}
  - name: a chine beam of 0.3 of the beam, just past
    vessel: bare
    set: {hull.beam: 3, assess.iso-12215-5.chine_beam: 0.891}
    expect: {doubts: [craft_chine_beam_unlikely]}
  - name: a waterline beam of 8 / 40, just inside
    vessel: bare
    set: {hull.beam_waterline: 0.202}
    expect: {no_doubts: true}
  - name: a waterline beam of 8 / 40, just past
    vessel: bare
    set: {hull.beam_waterline: 0.198}
    expect: {doubts: [craft_waterline_beam_unlikely]}
  - name: a waterline beam of a quarter of the beam, just inside
    vessel: bare
    set: {hull.beam: 3, hull.beam_waterline: 0.7575}
    expect: {no_doubts: true}
  - name: a waterline beam of a quarter of the beam, just past
    vessel: bare
    set: {hull.beam: 3, hull.beam_waterline: 0.7425}
    expect: {doubts: [craft_waterline_beam_unlikely]}
  - name: a deadrise of 55°, just inside
    vessel: bare
    set: {hull.deadrise: 54.45}
    expect: {no_doubts: true}
  - name: a deadrise of 55°, just past
    vessel: bare
    set: {hull.deadrise: 55.55}
    expect: {doubts: [craft_deadrise_unlikely]}
  - name: a chine as high as the deck, just inside
    vessel: bare
    set: {assess.iso-12215-5.chine_beam: 2, hull.depth: 1, hull.deadrise: 44.55}
    expect: {no_doubts: true}
  - name: a chine as high as the deck, just past
    vessel: bare
    set: {assess.iso-12215-5.chine_beam: 2, hull.depth: 1, hull.deadrise: 45.45}
    expect: {doubts: [craft_deadrise_unlikely]}
  - name: a sail area of 0.007 × 8², just inside
    vessel: bare
    set: {sails.area: 0.4525}
    expect: {no_doubts: true}
  - name: a sail area of 0.007 × 8², just past
    vessel: bare
    set: {sails.area: 0.4435}
    expect: {doubts: [craft_sail_area_unlikely]}
  - name: a sail area of 2 × 8², just inside
    vessel: bare
    set: {sails.area: 126.7}
    expect: {no_doubts: true}
  - name: a sail area of 2 × 8², just past
    vessel: bare
    set: {sails.area: 129.3}
    expect: {doubts: [craft_sail_area_unlikely]}
  - name: a righting lever of 0.015 × 8, just inside
    vessel: bare
    set: {assess.iso-12215-5.righting_lever_60: 0.1212}
    expect: {no_doubts: true}
  - name: a righting lever of 0.015 × 8, just past
    vessel: bare
    set: {assess.iso-12215-5.righting_lever_60: 0.1188}
    expect: {doubts: [craft_righting_lever_unlikely]}
  - name: a righting lever of 0.5 × 8, just inside
    vessel: bare
    set: {assess.iso-12215-5.righting_lever_60: 3.96}
    expect: {no_doubts: true}
  - name: a righting lever of 0.5 × 8, just past
    vessel: bare
    set: {assess.iso-12215-5.righting_lever_60: 4.04}
    expect: {doubts: [craft_righting_lever_unlikely]}
  - name: a speed of 2 kn, just inside
    vessel: bare
    set: {propulsion.speed: 2.02}
    expect: {no_doubts: true}
  - name: a speed of 2 kn, just past
    vessel: bare
    set: {propulsion.speed: 1.98}
    expect: {doubts: [speed_unlikely]}
  - name: a speed of 0.7 of the published one, just inside
    vessel: bare
    set: {published.speed: 30, propulsion.speed: 21.21}
    expect: {no_doubts: true}
  - name: a speed of 0.7 of the published one, just past
    vessel: bare
    set: {published.speed: 30, propulsion.speed: 20.79}
    expect: {doubts: [speed_unlikely]}
  - name: a speed of 0.65 × 0.78 × 150 × √(200 / 2050), by Crouch, just inside
    vessel: bare
    set:
      {hull.length_waterline: 7, masses.loaded_displacement: 2050, propulsion.engines: 2, propulsion.power_each: 100,
       propulsion.speed: 23.99}
    expect: {no_doubts: true}
  - name: a speed of 0.65 × 0.78 × 150 × √(200 / 2050), by Crouch, just past
    vessel: bare
    set:
      {hull.length_waterline: 7, masses.loaded_displacement: 2050, propulsion.engines: 2, propulsion.power_each: 100,
       propulsion.speed: 23.52}
    expect: {doubts: [speed_under_power]}
  - name: a speed of 0.4 of a Froude number of 0.75, at 27 kW/m³, just inside
    vessel: bare
    set: {hull.length_waterline: 7, masses.loaded_displacement: 2050, propulsion.power_each: 54, propulsion.speed: 4.881}
    expect: {no_doubts: true}
  - name: a speed of 0.4 of a Froude number of 0.75, at 27 kW/m³, just past
    vessel: bare
    set: {hull.length_waterline: 7, masses.loaded_displacement: 2050, propulsion.power_each: 54, propulsion.speed: 4.784}
    expect: {doubts: [speed_under_power]}
  - name: at 3 kn, the power of a true displacement hull ends at 64 × 0.6³ kW/m³, just inside
    vessel: bare
    set: {hull.length_waterline: 7, masses.loaded_displacement: 2050, propulsion.speed: 3, propulsion.power_each: 27.37}
    expect: {no_doubts: true}
  - name: at 3 kn, the power of a true displacement hull ends at 64 × 0.6³ kW/m³, just past
    vessel: bare
    set: {hull.length_waterline: 7, masses.loaded_displacement: 2050, propulsion.speed: 3, propulsion.power_each: 27.92}
    expect: {doubts: [speed_under_power]}
  - name: at 10 kn, the power to plane starts at 64 × 0.8³ kW/m³, just inside
    vessel: bare
    set: {hull.length_waterline: 7, masses.loaded_displacement: 2050, propulsion.speed: 10, propulsion.power_each: 64.88}
    expect: {no_doubts: true}
  - name: at 10 kn, the power to plane starts at 64 × 0.8³ kW/m³, just past
    vessel: bare
    set: {hull.length_waterline: 7, masses.loaded_displacement: 2050, propulsion.speed: 10, propulsion.power_each: 66.19}
    expect: {doubts: [speed_under_power]}
  - name: a sailing boat that states no speed, with the power to plane, just inside
    vessel: bare
    set: {hull.length_waterline: 7, masses.loaded_displacement: 2050, sails.area: 30, propulsion.power_each: 64.88}
    expect: {no_doubts: true}
  - name: a sailing boat that states no speed, with the power to plane, just past
    vessel: bare
    set: {hull.length_waterline: 7, masses.loaded_displacement: 2050, sails.area: 30, propulsion.power_each: 66.19}
    expect: {doubts: [speed_under_power]}
  - name: a harbour tug of 30 t makes 9.5 kn on 600 kW
    vessel: bare
    set:
      hull.length: 12
      hull.length_waterline: 11
      masses.loaded_displacement: 30000
      propulsion: {power_each: 600, speed: 9.5}
    expect: {no_doubts: true}
  - name: a racing eight is light and narrow, and has no speed under power
    vessel: bare
    set:
      hull: {length: 17.6, length_waterline: 17.2, beam: 0.58, beam_waterline: 0.56, depth: 0.35}
      masses.loaded_displacement: 900
      propulsion: {type: oars, speed: 0}
    expect: {no_doubts: true}
  - name: an engine that gives no speed
    vessel: bare
    set: {propulsion: {type: outboard, speed: 0}}
    expect: {doubts: [speed_unlikely]}
  - name: no hull of 8 m weighs under 0.5 × 8² kg
    vessel: bare
    set: {masses.loaded_displacement: 31.7}
    expect: {error: No hull 8 m long weighs only}
  - name: a little more is accepted
    vessel: bare
    set: {masses.loaded_displacement: 32.3}
    expect: {values: {mLDC: [32.3, 0]}}
  - name: a righting lever of 0.9 of the curve's, where the curve's fails the bottom, just inside
    vessel: light_sailer
    set: {assess.iso-12215-5.righting_lever_60: 0.909}
    expect: {no_doubts: true}
  - name: a righting lever of 0.9 of the curve's, where the curve's fails the bottom, just past
    vessel: light_sailer
    set: {assess.iso-12215-5.righting_lever_60: 0.891}
    expect: {doubts: [craft_righting_lever_contradicted]}
