source: >-
  Figures from the sources that each case names. The sailing pressures come from the one program
  that the rules were read from, so they test the copying, not the standard.

vessels:
  sail_10m:
    set:
      design_category: A
      assess.iso-12215-5: {edition: "2019"}
      hull: {type: monohull, length: 12, length_waterline: 10.5, draught: 0.6}
      sails.area: 77
      masses.loaded_displacement: 8500
      structure: {panels: [], stiffeners: [], bulkheads: []}
  sail_7m:
    set:
      design_category: C
      assess.iso-12215-5: {edition: "2019"}
      hull: {type: monohull, length: 8, length_waterline: 7, draught: 0.35}
      sails.area: 34
      masses.loaded_displacement: 2400
      structure: {panels: [], stiffeners: [], bulkheads: []}
  sail_14m:
    set:
      design_category: B
      assess.iso-12215-5: {edition: "2019"}
      hull: {type: monohull, length: 16, length_waterline: 14, draught: 1.9}
      sails.area: 137
      masses.loaded_displacement: 21000
      structure: {panels: [], stiffeners: [], bulkheads: []}

cases:
  - name: motor 24m a
    source: Tivari 2022, tables 16 to 19, as quoted in a program
    vessel: sail_10m
    set:
      assess.iso-12215-5.chine_beam: 6.83
      hull: {type: monohull, length: 24, length_waterline: 22.06, deadrise: 20.1}
      propulsion.speed: 25
      masses.loaded_displacement: 95400
      sails.area: 0
    expect: {values: {kDYN: [1.19, 0.005], PBMP_BASE: [138.7, 0.05]}}
  - name: sail 10m bottom panel forward
    source: Papadopolous/GDP_ISO12215 (e31a241)
    vessel: sail_10m
    set:
      structure.panels: [{name: it, zone: bottom, material: "E24", position: 7.5, width: 450, length: 900, thickness: 5}]
    expect: {values: {kL@it: [1, 0.0001], kAR@it: [0.695519, 0.00007], P@it: [40.0646, 0.004]}}
  - name: sail 10m bottom frame
    source: Papadopolous/GDP_ISO12215 (e31a241)
    vessel: sail_10m
    set: {structure.stiffeners: [{name: it, zone: bottom, material: "E24", position: 5.5, spacing: 800, span: 1200}]}
    expect: {values: {kL@it: [0.923333, 0.000092], kAR@it: [0.298913, 0.00003], P@it: [15.8985, 0.0016]}}
  - name: sail 10m side panel
    source: Papadopolous/GDP_ISO12215 (e31a241)
    vessel: sail_10m
    set:
      structure.panels:
        - {name: it, zone: side, material: "E24", position: 8, height_above_water: 0.45, width: 550, length: 1100,
           thickness: 5}
    expect: {values: {kL@it: [1, 0.0001], kAR@it: [0.60307, 0.00006], P@it: [26.2768, 0.0026], ZSDT@it: [1.14497, 0.00011]}}
  - name: sail 10m deck panel
    source: Papadopolous/GDP_ISO12215 (e31a241)
    vessel: sail_10m
    set:
      structure.panels:
        - {name: it, zone: deck, material: "E24", position: 8, height_above_water: 1.3, walked_on: true, width: 600,
           length: 1200, thickness: 5}
    expect:
      values: {kL@it: [1, 0.0001], kAR@it: [0.565962, 0.000057], P@it: [12.3951, 0.0012], ZSDT@it: [1.14497, 0.00011]}
  - name: sail 10m cockpit sole
    source: Papadopolous/GDP_ISO12215 (e31a241)
    vessel: sail_10m
    set:
      structure.panels:
        - {name: it, zone: deck, material: "E24", position: 2, height_above_water: 0.35, walked_on: true, width: 500,
           length: 1000, thickness: 5}
    expect:
      values:
        {kL@it: [0.589667, 0.000059], kAR@it: [0.645737, 0.000065], P@it: [16.6916, 0.0017], ZSDT@it: [0.907655, 0.000091]}
  - name: sail 7m side panel minimum
    source: Papadopolous/GDP_ISO12215 (e31a241)
    vessel: sail_7m
    set:
      structure.panels:
        - {name: it, zone: side, material: "E24", position: 1, height_above_water: 0.25, width: 600, length: 1400,
           thickness: 5}
    expect:
      values:
        {kL@it: [0.542, 0.000054], kAR@it: [0.447015, 0.000045], P@it: [6.25786, 0.00063], ZSDT@it: [0.673729, 0.000067]}
  - name: sail 7m deck beam not walked on
    source: Papadopolous/GDP_ISO12215 (e31a241)
    vessel: sail_7m
    set:
      structure.stiffeners:
        - {name: it, zone: deck, material: "E24", position: 3, height_above_water: 0.9, walked_on: false, spacing: 600,
           span: 1300}
    expect:
      values: {kL@it: [0.828, 0.000083], kAR@it: [0.256233, 0.000026], P@it: [3.5, 0.00035], ZSDT@it: [0.763786, 0.000076]}
  - name: sail 14m bottom frame minimum
    source: Papadopolous/GDP_ISO12215 (e31a241)
    vessel: sail_14m
    set: {structure.stiffeners: [{name: it, zone: bottom, material: "E24", position: 3, spacing: 900, span: 2000}]}
    expect: {values: {kL@it: [0.6135, 0.000061], kAR@it: [0.223822, 0.000022], P@it: [16.15, 0.0016]}}
