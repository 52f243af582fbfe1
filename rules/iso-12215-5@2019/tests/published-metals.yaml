source: Rounded figures of the standard's tables, as the sources that each case names have them.

cases:
  - name: stress steel e24
    source: Papadopolous/GDP_ISO12215 (e31a241)
    vessel: sail_10m
    set: {structure.materials: [{name: it, grade: "E24"}]}
    expect: {values: {sigma_d@it: [212, 0.5], tau_d_plate@it: [123, 0.5], sigma_dc@it: [188, 0.5], tau_d@it: [109, 0.5]}}
  - name: stress steel e36
    source: Papadopolous/GDP_ISO12215 (e31a241)
    vessel: sail_10m
    set: {structure.materials: [{name: it, grade: "E36"}]}
    expect: {values: {sigma_d@it: [294, 0.5], tau_d_plate@it: [171, 0.5], sigma_dc@it: [284, 0.5], tau_d@it: [165, 0.5]}}
  - name: stress 5052 h32
    source: Papadopolous/GDP_ISO12215 (e31a241)
    vessel: sail_10m
    set: {structure.materials: [{name: it, grade: 5052 H32}]}
    expect: {values: {sigma_d@it: [59, 0.5], tau_d_plate@it: [34, 0.5], sigma_dc@it: [46, 0.5], tau_d@it: [26, 0.5]}}
  - name: stress 5754 o
    source: Papadopolous/GDP_ISO12215 (e31a241)
    vessel: sail_10m
    set: {structure.materials: [{name: it, grade: 5754 O/H111}]}
    expect: {values: {sigma_d@it: [72, 0.5], tau_d_plate@it: [42, 0.5], sigma_dc@it: [56, 0.5], tau_d@it: [32, 0.5]}}
  - name: stress 5754 h24
    source: Papadopolous/GDP_ISO12215 (e31a241)
    vessel: sail_10m
    set: {structure.materials: [{name: it, grade: 5754 H24}]}
    expect: {values: {sigma_d@it: [72, 0.5], tau_d_plate@it: [42, 0.5], sigma_dc@it: [56, 0.5], tau_d@it: [32, 0.5]}}
  - name: stress 5154a h24
    source: Papadopolous/GDP_ISO12215 (e31a241)
    vessel: sail_10m
    set: {structure.materials: [{name: it, grade: 5154A H24}]}
    expect: {values: {sigma_d@it: [77, 0.5], tau_d_plate@it: [44, 0.5], sigma_dc@it: [60, 0.500001], tau_d@it: [35, 0.5]}}
  - name: stress 5086 o
    source: Papadopolous/GDP_ISO12215 (e31a241)
    vessel: sail_10m
    set: {structure.materials: [{name: it, grade: 5086 O/H111}]}
    expect: {values: {sigma_d@it: [90, 0.5], tau_d_plate@it: [52, 0.5], sigma_dc@it: [70, 0.5], tau_d@it: [41, 0.5]}}
  - name: stress 5083 o
    source: Papadopolous/GDP_ISO12215 (e31a241)
    vessel: sail_10m
    set: {structure.materials: [{name: it, grade: 5083 O/H111}]}
    expect: {values: {sigma_d@it: [113, 0.5], tau_d_plate@it: [65, 0.5], sigma_dc@it: [88, 0.5], tau_d@it: [51, 0.5]}}
  - name: stress 5083 h32
    source: Papadopolous/GDP_ISO12215 (e31a241)
    vessel: sail_10m
    set: {structure.materials: [{name: it, grade: 5083 H32}]}
    expect: {values: {sigma_d@it: [113, 0.5], tau_d_plate@it: [65, 0.5], sigma_dc@it: [88, 0.5], tau_d@it: [51, 0.5]}}
  - name: stress 5059 h34
    source: Papadopolous/GDP_ISO12215 (e31a241)
    vessel: sail_10m
    set: {structure.materials: [{name: it, grade: 5059 H34}]}
    expect: {values: {sigma_d@it: [144, 0.5], tau_d_plate@it: [84, 0.5], sigma_dc@it: [112, 0.5], tau_d@it: [65, 0.5]}}
  - name: stress 5383 o
    source: Papadopolous/GDP_ISO12215 (e31a241)
    vessel: sail_10m
    set: {structure.materials: [{name: it, grade: 5383 O/H111}]}
    expect: {values: {sigma_d@it: [131, 0.5], tau_d_plate@it: [76, 0.5], sigma_dc@it: [102, 0.5], tau_d@it: [59, 0.5]}}
  - name: stress 6061 closed
    source: shipshape-marine/solar-proa (19fc9a3)
    vessel: sail_10m
    set:
      structure.materials:
        - {name: it, type: aluminium, tensile_strength: 245, welded_tensile_strength: 165, yield_strength: 205,
           welded_yield_strength: 115}
    expect: {values: {sigma_dc@it: [81, 0.5]}}
  - name: slenderness steel e24
    source: unmatsutake377-rgb/ship-ai-design-project (6bfd6ab)
    vessel: sail_10m
    set: {structure.materials: [{name: it, grade: "E24"}]}
    expect: {values: {flat_limit@it: [15, 0.8], tee_limit@it: [50, 0.8]}}
