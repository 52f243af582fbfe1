source: Figures computed by the public programs that each case names.

vessels:
  alu_7m:
    set:
      design_category: A
      hull: {type: monohull, length: 7.54, length_waterline: 6.851, deadrise: 30}
      propulsion: {speed: 12}
      masses: {loaded_displacement: 4500}
      assess.iso-12215-5: {chine_beam: 2.008}
  alu_11m:
    set:
      design_category: B
      hull: {type: monohull, length: 12.1, length_waterline: 11, deadrise: 18}
      propulsion: {speed: 26}
      masses: {loaded_displacement: 9500}
      assess.iso-12215-5: {chine_beam: 3.2, acceleration: equation_1}
  steel_16m:
    set:
      design_category: A
      hull: {type: monohull, length: 16, length_waterline: 14.5, deadrise: 14}
      propulsion: {speed: 10}
      masses: {loaded_displacement: 38000}
      assess.iso-12215-5: {chine_beam: 4.2}
  grp_trawler_12m:
    set:
      design_category: B
      hull: {type: monohull, length: 12, length_waterline: 10.8, deadrise: 15}
      propulsion: {speed: 10}
      masses: {loaded_displacement: 26900}
      assess.iso-12215-5: {chine_beam: 3.6}
  runabout_7m:
    set:
      design_category: C
      hull: {type: monohull, length: 7.2, length_waterline: 6.2, deadrise: 20}
      propulsion: {speed: 42}
      masses: {loaded_displacement: 1900}
      assess.iso-12215-5: {chine_beam: 2.1}
  planing_12m:
    set:
      design_category: B
      hull: {type: monohull, length: 12, length_waterline: 10.4, deadrise: 17}
      propulsion: {speed: 30}
      masses: {loaded_displacement: 8800}
      assess.iso-12215-5: {chine_beam: 3.4}
  fast_6m:
    set:
      design_category: B
      hull: {type: monohull, length: 6.5, length_waterline: 5.6, deadrise: 34}
      propulsion: {speed: 50}
      masses: {loaded_displacement: 1100}
      assess.iso-12215-5: {chine_beam: 1.9}

cases:
  - name: alu 7m bottom panel
    source: MarcusNaslund91/SCHDprog, schprog/schprog.py (6729813)
    vessel: alu_7m
    set:
      structure.materials:
        - {name: stuff, type: aluminium, welded_tensile_strength: 270, yield_strength: 125, welded_yield_strength: 125}
      structure.panels: [{name: it, material: stuff, zone: bottom, position: 3.022, width: 240, length: 845, thickness: 5}]
    expect:
      values:
        {kDC: [1, 0.0001], nCG: [0.351104, 0.000035], kL@it: [0.867851, 0.000087], AD@it: [0.144, 0.000014],
         kAR_disp@it: [0.901989, 0.00009], kAR_plan@it: [0.631645, 0.000063], P@it: [45.8149, 0.0046],
         k2@it: [0.5, 0.00005], Md_panel@it: [219.903, 0.022], t@it: [3.42471, 0.00034], tMIN@it: [2.84531, 0.00028]}
  - name: alu 7m bottom panel unstiffened
    source: MarcusNaslund91/SCHDprog, schprog/schprog.py (6729813)
    vessel: alu_7m
    set:
      structure.materials:
        - {name: stuff, type: aluminium, welded_tensile_strength: 270, yield_strength: 125, welded_yield_strength: 125}
      structure.panels: [{name: it, material: stuff, zone: bottom, position: 3.022, width: 480, length: 845, thickness: 5}]
    expect:
      values:
        {kDC: [1, 0.0001], nCG: [0.351104, 0.000035], kL@it: [0.867851, 0.000087], AD@it: [0.4056, 0.000041],
         kAR_disp@it: [0.627787, 0.000063], kAR_plan@it: [0.46297, 0.000046], P@it: [31.8873, 0.0032],
         k2@it: [0.484175, 0.000048], Md_panel@it: [592.835, 0.059], t@it: [5.62309, 0.00056], tMIN@it: [2.84531, 0.00028],
         k3@it: [0.0267365, 0.0000027], Fd_panel@it: [6.88288, 0.00069]}
  - name: alu 7m side panel
    source: MarcusNaslund91/SCHDprog, schprog/schprog.py (6729813)
    vessel: alu_7m
    set:
      structure.materials:
        - {name: stuff, type: aluminium, welded_tensile_strength: 270, yield_strength: 125, welded_yield_strength: 125}
      structure.panels:
        - {name: it, material: stuff, zone: side, position: 5.673, freeboard: 1, height_above_water: 0.445, width: 335,
           length: 936, thickness: 5}
    expect:
      values:
        {kDC: [1, 0.0001], nCG: [0.351104, 0.000035], kL@it: [1, 0.0001], AD@it: [0.280563, 0.000028],
         kAR_disp@it: [0.723679, 0.000072], kAR_plan@it: [0.517098, 0.000052], kZ@it: [0.555, 0.000056],
         P@it: [28.981, 0.0029], k2@it: [0.5, 0.00005], Md_panel@it: [271.022, 0.027], t@it: [3.80199, 0.00038],
         tMIN@it: [2.60531, 0.00026]}
  - name: alu 7m bottom stiffener
    source: MarcusNaslund91/SCHDprog, schprog/schprog.py (6729813)
    vessel: alu_7m
    set:
      structure.materials:
        - {name: stuff, type: aluminium, welded_tensile_strength: 270, yield_strength: 125, welded_yield_strength: 125}
      structure.stiffeners:
        - {name: it, material: stuff, zone: bottom, position: 3.022, spacing: 240, span: 845, plate_material: stuff}
    expect:
      values:
        {kDC: [1, 0.0001], nCG: [0.351104, 0.000035], kL@it: [0.867851, 0.000087], AD@it: [0.235628, 0.000024],
         kAR_disp@it: [0.452809, 0.000045], kAR_plan@it: [0.544896, 0.000054], P@it: [22.9996, 0.0023],
         AW@it: [0.466432, 0.000047], SM@it: [3.75352, 0.00038]}
  - name: alu 7m side stiffener
    source: MarcusNaslund91/SCHDprog, schprog/schprog.py (6729813)
    vessel: alu_7m
    set:
      structure.materials:
        - {name: stuff, type: aluminium, welded_tensile_strength: 270, yield_strength: 125, welded_yield_strength: 125}
      structure.stiffeners:
        - {name: it, material: stuff, zone: side, position: 5.673, freeboard: 1, height_above_water: 0.445, spacing: 335,
           span: 936, plate_material: stuff}
    expect:
      values:
        {kDC: [1, 0.0001], nCG: [0.351104, 0.000035], kL@it: [1, 0.0001], AD@it: [0.31356, 0.000031],
         kAR_disp@it: [0.406508, 0.000041], kAR_plan@it: [0.500133, 0.00005], kZ@it: [0.555, 0.000056],
         P@it: [16.2794, 0.0016], AW@it: [0.510456, 0.000051], SM@it: [4.55017, 0.00046]}
  - name: alu 11m planing bottom panel
    source: MarcusNaslund91/SCHDprog, schprog/schprog.py (6729813)
    vessel: alu_11m
    set:
      structure.materials:
        - {name: stuff, type: aluminium, welded_tensile_strength: 270, yield_strength: 215, welded_yield_strength: 125}
      structure.panels: [{name: it, material: stuff, zone: bottom, position: 5, width: 400, length: 600, thickness: 5}]
    expect:
      values:
        {kDC: [0.8, 0.00008], nCG: [3.19163, 0.00032], kL@it: [0.886789, 0.000089], AD@it: [0.24, 0.000024],
         kAR_disp@it: [0.836516, 0.000084], kAR_plan@it: [0.606171, 0.000061], P@it: [55.9223, 0.0056],
         k2@it: [0.453696, 0.000045], Md_panel@it: [676.553, 0.068], t@it: [6.00702, 0.0006], tMIN@it: [2.72532, 0.00027],
         k3@it: [0.0242802, 0.0000024], Fd_panel@it: [9.47324, 0.00095]}
  - name: alu 11m planing side panel
    source: MarcusNaslund91/SCHDprog, schprog/schprog.py (6729813)
    vessel: alu_11m
    set:
      structure.materials:
        - {name: stuff, type: aluminium, welded_tensile_strength: 270, yield_strength: 215, welded_yield_strength: 125}
      structure.panels:
        - {name: it, material: stuff, zone: side, position: 8, freeboard: 1.4, height_above_water: 0.5, width: 450,
           length: 1200, thickness: 5}
    expect:
      values:
        {kDC: [0.8, 0.00008], nCG: [3.19163, 0.00032], kL@it: [1, 0.0001], AD@it: [0.50625, 0.000051],
         kAR_disp@it: [0.661427, 0.000066], kAR_plan@it: [0.484562, 0.000048], kZ@it: [0.642857, 0.000064],
         P@it: [27.0604, 0.0027], k2@it: [0.5, 0.00005], Md_panel@it: [456.626, 0.046], t@it: [4.93502, 0.00049],
         tMIN@it: [2.32883, 0.00023]}
  - name: alu 11m planing bottom stiffener
    source: MarcusNaslund91/SCHDprog, schprog/schprog.py (6729813)
    vessel: alu_11m
    set:
      structure.materials:
        - {name: stuff, type: aluminium, welded_tensile_strength: 170, yield_strength: 260, welded_yield_strength: 115}
      structure.stiffeners:
        - {name: it, material: stuff, zone: bottom, position: 7.5, spacing: 400, span: 1400, plate_material: stuff}
    expect:
      values:
        {kDC: [0.8, 0.00008], nCG: [3.19163, 0.00032], kL@it: [1, 0.0001], AD@it: [0.6468, 0.000065],
         kAR_disp@it: [0.32416, 0.000032], kAR_plan@it: [0.450223, 0.000045], P@it: [46.8379, 0.0047],
         AW@it: [2.851, 0.00029], SM@it: [38.0118, 0.0038]}
  - name: steel 16m bottom panel
    source: Cotecmar-ILS/ABSHSC_ISO_scantlings, ISO_12215-5/General.py (5b25553)
    vessel: steel_16m
    set:
      structure.materials: [{name: stuff, type: steel, tensile_strength: 400, yield_strength: 235}]
      structure.panels:
        - {name: it, material: stuff, zone: bottom, position: 6, crown: 35, width: 500, length: 900, thickness: 5}
    expect:
      values:
        {nCG: [0.229544, 0.000023], kL@it: [0.845138, 0.000085], kAR_disp@it: [0.834329, 0.000083], P@it: [69.0319, 0.0069],
         k2@it: [0.487149, 0.000049], kC@it: [0.8669, 0.000087], t@it: [5.46562, 0.00055], tMIN@it: [3.78633, 0.00038]}
  - name: steel 16m side panel
    source: Cotecmar-ILS/ABSHSC_ISO_scantlings, ISO_12215-5/General.py (5b25553)
    vessel: steel_16m
    set:
      structure.materials: [{name: stuff, type: steel, tensile_strength: 400, yield_strength: 235}]
      structure.panels:
        - {name: it, material: stuff, zone: side, position: 11, freeboard: 1.8, height_above_water: 0.6, width: 500,
           length: 750, thickness: 5}
    expect:
      values:
        {nCG: [0.229544, 0.000023], kL@it: [1, 0.0001], kAR_disp@it: [0.881235, 0.000088], P@it: [63.295, 0.0063],
         k2@it: [0.453696, 0.000045], kC@it: [1, 0.0001], t@it: [5.82616, 0.00058], tMIN@it: [3.63474, 0.00036]}
  - name: steel 16m deck panel
    source: Cotecmar-ILS/ABSHSC_ISO_scantlings, ISO_12215-5/General.py (5b25553)
    vessel: steel_16m
    set:
      structure.materials: [{name: stuff, type: steel, tensile_strength: 400, yield_strength: 235}]
      structure.panels: [{name: it, material: stuff, zone: deck, position: 4, width: 550, length: 1000, thickness: 5}]
    expect:
      values:
        {nCG: [0.229544, 0.000023], kL@it: [0.730425, 0.000073], kAR_disp@it: [0.776855, 0.000078], P@it: [11.1643, 0.0011],
         k2@it: [0.488396, 0.000049], kC@it: [1, 0.0001], t@it: [2.7926, 0.00028], tMIN@it: [2.515, 0.00025]}
  - name: steel 16m bottom frame
    source: Cotecmar-ILS/ABSHSC_ISO_scantlings, ISO_12215-5/General.py (5b25553)
    vessel: steel_16m
    set:
      structure.materials: [{name: stuff, type: steel, tensile_strength: 400, yield_strength: 235}]
      structure.stiffeners:
        - {name: it, material: stuff, zone: bottom, position: 9.5, crown: 110, spacing: 500, span: 1600,
           plate_material: stuff}
    expect:
      values:
        {nCG: [0.229544, 0.000023], kL@it: [1, 0.0001], kAR_disp@it: [0.347897, 0.000035], kCS@it: [0.871063, 0.000087]}
  - name: steel 16m deck beam
    source: Cotecmar-ILS/ABSHSC_ISO_scantlings, ISO_12215-5/General.py (5b25553)
    vessel: steel_16m
    set:
      structure.materials: [{name: stuff, type: steel, tensile_strength: 400, yield_strength: 235}]
      structure.stiffeners:
        - {name: it, material: stuff, zone: deck, position: 10, crown: 100, spacing: 500, span: 1500, plate_material: stuff}
    expect:
      values:
        {nCG: [0.229544, 0.000023], kL@it: [1, 0.0001], kAR_disp@it: [0.371148, 0.000037], P@it: [7.30234, 0.00073],
         kCS@it: [0.878, 0.000088], AW@it: [0.258948, 0.000026], SM@it: [3.19707, 0.00032]}
  - name: grp trawler 12m published test
    source: ayoubais065-afk/etrave, test/scantling.test.mjs (a99524f)
    vessel: grp_trawler_12m
    set:
      structure.laminates:
        - {name: stuff, fibre: glass, reinforcement: roving_and_mat, fibre_content: 0.3, content_measured: false,
           fibre_mass: 2.141264}
      structure.panels: [{name: it, material: stuff, zone: bottom, position: 4, width: 400, length: 1000, thickness: 5}]
    expect:
      values:
        {nCG: [0.207, 0.0021], kL@it: [0.809, 0.0081], kAR_disp@it: [0.839, 0.0084], PBMD_BASE: [89.5, 0.9],
         P@it: [48.6, 0.49], sigma_uf@stuff: [121.7, 1.2], sigma_d@stuff: [60.9, 0.61], t@it: [7.99, 0.08],
         w@it: [3.42, 0.034]}
  - name: grp trawler 12m side panel
    source: ayoubais065-afk/etrave, js/scantling/iso12215-5.js (a99524f)
    vessel: grp_trawler_12m
    set:
      structure.laminates:
        - {name: stuff, fibre: glass, reinforcement: roving_and_mat, fibre_content: 0.3, content_measured: false,
           fibre_mass: 2.141264}
      structure.panels:
        - {name: it, material: stuff, zone: side, position: 5, freeboard: 1.7, height_above_water: 0.6, width: 400,
           length: 1000, thickness: 5}
    expect:
      values:
        {kDC: [0.8, 0.00008], nCG_eq1: [0.207206, 0.000021], nCG_eq2: [0.882901, 0.000088], nCG: [0.207206, 0.000021],
         kL@it: [0.886031, 0.000089], AD@it: [0.4, 0.00004], kAR_MIN@it: [0.25, 0.000025], kZ@it: [0.647059, 0.000065],
         kAR_disp@it: [0.838927, 0.000084], kAR_plan@it: [0.607918, 0.000061], PBMD_BASE: [89.5072, 0.009],
         PBMP_BASE: [82.0098, 0.0082], PDM_BASE: [18.38, 0.0018], PSM_MIN: [7.776, 0.00078], PSMD@it: [38.2976, 0.0038],
         PSMP@it: [8.51186, 0.00085], P@it: [38.2976, 0.0038], k2@it: [0.5, 0.00005], kC@it: [1, 0.0001],
         sigma_uf@stuff: [121.744, 0.012], sigma_d@stuff: [60.872, 0.0061], t@it: [7.09451, 0.00071],
         w@it: [3.03824, 0.0003], wMIN@it: [2.513, 0.00025]}
  - name: grp trawler 12m deck panel
    source: ayoubais065-afk/etrave, js/scantling/iso12215-5.js (a99524f)
    vessel: grp_trawler_12m
    set:
      structure.laminates:
        - {name: stuff, fibre: glass, reinforcement: roving_and_mat, fibre_content: 0.3, content_measured: false,
           fibre_mass: 2.141264}
      structure.panels:
        - {name: it, material: stuff, zone: deck, position: 5, crown: 15, width: 450, length: 1200, thickness: 5}
    expect:
      values:
        {kDC: [0.8, 0.00008], nCG_eq1: [0.207206, 0.000021], nCG_eq2: [0.882901, 0.000088], nCG: [0.207206, 0.000021],
         kL@it: [0.886031, 0.000089], AD@it: [0.50625, 0.000051], kAR_MIN@it: [0.25, 0.000025],
         kAR_disp@it: [0.77319, 0.000077], PDM_BASE: [18.38, 0.0018], P@it: [10.0733, 0.001], k2@it: [0.5, 0.00005],
         kC@it: [0.989, 0.000099], sigma_uf@stuff: [121.744, 0.012], sigma_d@stuff: [60.872, 0.0061],
         t@it: [4.04828, 0.0004], w@it: [1.73369, 0.00017], wMIN@it: [1.26848, 0.00013]}
  - name: grp trawler 12m wheelhouse front
    source: ayoubais065-afk/etrave, js/scantling/iso12215-5.js (a99524f)
    vessel: grp_trawler_12m
    set:
      structure.laminates:
        - {name: stuff, fibre: glass, reinforcement: roving_and_mat, fibre_content: 0.3, content_measured: false,
           fibre_mass: 2.141264}
      structure.panels:
        - {name: it, material: stuff, zone: superstructure, face: front, walked_on: false, width: 500, length: 800,
           thickness: 5}
    expect:
      values:
        {kDC: [0.8, 0.00008], nCG_eq1: [0.207206, 0.000021], nCG_eq2: [0.882901, 0.000088], nCG: [0.207206, 0.000021],
         AD@it: [0.4, 0.00004], kAR_MIN@it: [0.25, 0.000025], kSUP@it: [1, 0.0001], kAR_disp@it: [0.820689, 0.000082],
         PDM_BASE: [18.38, 0.0018], P@it: [12.0674, 0.0012], k2@it: [0.467937, 0.000047], kC@it: [1, 0.0001],
         sigma_uf@stuff: [121.744, 0.012], sigma_d@stuff: [60.872, 0.0061], t@it: [4.81573, 0.00048],
         w@it: [2.06235, 0.00021]}
  - name: grp trawler 12m bottom frame
    source: ayoubais065-afk/etrave, js/scantling/iso12215-5.js (a99524f)
    vessel: grp_trawler_12m
    set:
      structure.laminates:
        - {name: stuff, fibre: glass, reinforcement: roving_and_mat, fibre_content: 0.5, content_measured: false,
           fibre_mass: 4.085106}
      structure.stiffeners:
        - {name: it, material: stuff, zone: bottom, position: 4, spacing: 400, span: 1300, plate_material: stuff}
    expect:
      values:
        {kDC: [0.8, 0.00008], nCG_eq1: [0.207206, 0.000021], nCG_eq2: [0.882901, 0.000088], nCG: [0.207206, 0.000021],
         kL@it: [0.809025, 0.000081], AD@it: [0.5577, 0.000056], kAR_MIN@it: [0.25, 0.000025],
         kAR_disp@it: [0.407169, 0.000041], kAR_plan@it: [0.550228, 0.000055], PBMD_BASE: [89.5072, 0.009],
         PBMP_BASE: [82.0098, 0.0082], PBM_MIN: [20.8086, 0.0021], PBMD@it: [23.5876, 0.0024], PBMP@it: [36.5065, 0.0037],
         P@it: [36.5065, 0.0037], kCS@it: [1, 0.0001], kSA@it: [5, 0.0005], sigma_dt@stuff: [78.8, 0.0079],
         sigma_dc@stuff: [58.8, 0.0059], tau_d@stuff: [31.2, 0.0031], AW@it: [3.04221, 0.0003], SM@it: [34.9736, 0.0035],
         SM_plating@it: [26.0971, 0.0026], I_stiffener@it: [14.8952, 0.0015], Md_stiffener@it: [2056.45, 0.21]}
  - name: grp trawler 12m tank side
    source: ayoubais065-afk/etrave, js/scantling/iso12215-5.js (a99524f)
    vessel: grp_trawler_12m
    set:
      structure.laminates:
        - {name: stuff, fibre: glass, reinforcement: roving_and_mat, fibre_content: 0.3, content_measured: false,
           fibre_mass: 2.141264}
      structure.panels:
        - {name: it, material: stuff, zone: tank, head: 0.6, overflow_height: 0.5, width: 450, length: 700, thickness: 5}
    expect:
      values:
        {P@it: [26, 0.0026], k2@it: [0.46205, 0.000046], kC@it: [1, 0.0001], sigma_uf@stuff: [121.744, 0.012],
         sigma_d@stuff: [60.872, 0.0061], t@it: [6.32171, 0.00063], w@it: [2.70729, 0.00027]}
  - name: grp trawler 12m bulkhead
    source: ayoubais065-afk/etrave, js/scantling/iso12215-5.js (a99524f)
    vessel: grp_trawler_12m
    set:
      structure.materials: [{name: stuff, type: plywood, flexural_strength: 37}]
      structure.panels:
        - {name: it, material: stuff, zone: watertight_bulkhead, head: 1.4, width: 600, length: 1500, thickness: 5}
    expect: {values: {P@it: [9.8, 0.00098], sigma_d_wood@it: [18.5, 0.0019], t@it: [9.7648, 0.00098]}}
  - name: runabout 7m bottom panel
    source: ayoubais065-afk/etrave, js/scantling/iso12215-5.js (a99524f)
    vessel: runabout_7m
    set:
      structure.laminates:
        - {name: stuff, fibre: glass, reinforcement: roving_and_mat, fibre_content: 0.38, content_measured: true,
           fibre_mass: 2.856695}
      structure.panels: [{name: it, material: stuff, zone: bottom, position: 2.5, width: 320, length: 900, thickness: 5}]
    expect:
      values:
        {kDC: [0.6, 0.00006], nCG_eq1: [14.9062, 0.0015], nCG_eq2: [5.81877, 0.00058], nCG: [5.81877, 0.00058],
         kL@it: [0.99073, 0.000099], AD@it: [0.256, 0.000026], kAR_MIN@it: [0.25, 0.000025],
         kAR_disp@it: [0.655704, 0.000066], kAR_plan@it: [0.467026, 0.000047], PBMD_BASE: [48.9868, 0.0049],
         PBMP_BASE: [80.3662, 0.008], PBM_MIN: [8.78302, 0.00088], PBMD@it: [19.0939, 0.0019], PBMP@it: [37.1852, 0.0037],
         P@it: [37.1852, 0.0037], k2@it: [0.5, 0.00005], kC@it: [1, 0.0001], sigma_uf@stuff: [179.489, 0.018],
         sigma_d@stuff: [89.7444, 0.009], t@it: [4.60592, 0.00046], w@it: [2.63154, 0.00026], wMIN@it: [1.96582, 0.0002]}
  - name: runabout 7m side panel
    source: ayoubais065-afk/etrave, js/scantling/iso12215-5.js (a99524f)
    vessel: runabout_7m
    set:
      structure.laminates:
        - {name: stuff, fibre: glass, reinforcement: roving_and_mat, fibre_content: 0.38, content_measured: true,
           fibre_mass: 2.856695}
      structure.panels:
        - {name: it, material: stuff, zone: side, position: 4.5, freeboard: 0.9, height_above_water: 0.35, crown: 25,
           width: 450, length: 800, thickness: 5}
    expect:
      values:
        {kDC: [0.6, 0.00006], nCG_eq1: [14.9062, 0.0015], nCG_eq2: [5.81877, 0.00058], nCG: [5.81877, 0.00058],
         kL@it: [1, 0.0001], AD@it: [0.36, 0.000036], kAR_MIN@it: [0.25, 0.000025], kZ@it: [0.611111, 0.000061],
         kAR_disp@it: [0.575513, 0.000058], kAR_plan@it: [0.421621, 0.000042], PBMD_BASE: [48.9868, 0.0049],
         PBMP_BASE: [80.3662, 0.008], PDM_BASE: [16.77, 0.0017], PSM_MIN: [3.348, 0.00033], PSMD@it: [12.5892, 0.0013],
         PSMP@it: [4.75584, 0.00048], P@it: [4.75584, 0.00048], k2@it: [0.485524, 0.000049], kC@it: [0.915, 0.000092],
         sigma_uf@stuff: [179.489, 0.018], sigma_d@stuff: [89.7444, 0.009], t@it: [2.08857, 0.00021],
         w@it: [1.19328, 0.00012], wMIN@it: [1.42402, 0.00014]}
  - name: runabout 7m stringer
    source: ayoubais065-afk/etrave, js/scantling/iso12215-5.js (a99524f)
    vessel: runabout_7m
    set:
      structure.laminates:
        - {name: stuff, fibre: glass, reinforcement: roving_and_mat, fibre_content: 0.38, content_measured: true,
           fibre_mass: 2.856695}
      structure.stiffeners:
        - {name: it, material: stuff, zone: bottom, position: 4, spacing: 380, span: 1100, plate_material: stuff}
    expect:
      values:
        {kDC: [0.6, 0.00006], nCG_eq1: [14.9062, 0.0015], nCG_eq2: [5.81877, 0.00058], nCG: [5.81877, 0.00058],
         kL@it: [1, 0.0001], AD@it: [0.418, 0.000042], kAR_MIN@it: [0.25, 0.000025], kAR_disp@it: [0.314452, 0.000031],
         kAR_plan@it: [0.403144, 0.00004], PBMD_BASE: [48.9868, 0.0049], PBMP_BASE: [80.3662, 0.008],
         PBM_MIN: [8.78302, 0.00088], PBMD@it: [9.2424, 0.00092], PBMP@it: [32.3991, 0.0032], P@it: [32.3991, 0.0032],
         kCS@it: [1, 0.0001], kSA@it: [5, 0.0005], sigma_dt@stuff: [61.06, 0.0061], sigma_dc@stuff: [64.5, 0.0065],
         tau_d@stuff: [34.2, 0.0034], AW@it: [1.97995, 0.0002], SM@it: [19.2462, 0.0019], SM_plating@it: [20.3305, 0.002],
         I_stiffener@it: [9.02665, 0.0009], Md_stiffener@it: [1241.38, 0.12]}
  - name: runabout 7m deck beam
    source: ayoubais065-afk/etrave, js/scantling/iso12215-5.js (a99524f)
    vessel: runabout_7m
    set:
      structure.laminates:
        - {name: stuff, fibre: glass, reinforcement: roving_and_mat, fibre_content: 0.38, content_measured: true,
           fibre_mass: 2.856695}
      structure.stiffeners:
        - {name: it, material: stuff, zone: deck, position: 5, crown: 60, spacing: 500, span: 1300, plate_material: stuff}
    expect:
      values:
        {kDC: [0.6, 0.00006], nCG_eq1: [14.9062, 0.0015], nCG_eq2: [5.81877, 0.00058], nCG: [5.81877, 0.00058],
         kL@it: [1, 0.0001], AD@it: [0.65, 0.000065], kAR_MIN@it: [0.25, 0.000025], kAR_disp@it: [0.261319, 0.000026],
         PDM_BASE: [16.77, 0.0017], P@it: [5, 0.0005], kCS@it: [0.946308, 0.000095], kSA@it: [5, 0.0005],
         sigma_dt@stuff: [61.06, 0.0061], sigma_dc@stuff: [64.5, 0.0065], tau_d@stuff: [34.2, 0.0034],
         AW@it: [0.475146, 0.000048], SM@it: [5.16536, 0.00052], SM_plating@it: [5.45637, 0.00055],
         I_stiffener@it: [2.78516, 0.00028], Md_stiffener@it: [333.166, 0.033]}
  - name: planing 12m deck beam
    source: ayoubais065-afk/etrave, js/scantling/iso12215-5.js (a99524f)
    vessel: planing_12m
    set:
      structure.laminates:
        - {name: stuff, fibre: glass, reinforcement: roving_and_mat, fibre_content: 0.38, content_measured: true,
           fibre_mass: 2.856695}
      structure.stiffeners:
        - {name: it, material: stuff, zone: deck, position: 8, spacing: 450, span: 1200, plate_material: stuff}
    expect:
      values:
        {kDC: [0.8, 0.00008], nCG_eq1: [4.8676, 0.00049], nCG_eq2: [3.2028, 0.00032], nCG: [3.2028, 0.00032],
         kL@it: [1, 0.0001], AD@it: [0.54, 0.000054], kAR_MIN@it: [0.25, 0.000025], kAR_disp@it: [0.357082, 0.000036],
         PDM_BASE: [18.24, 0.0018], kCS@it: [1, 0.0001], kSA@it: [5, 0.0005], sigma_dt@stuff: [61.06, 0.0061],
         sigma_dc@stuff: [64.5, 0.0065], tau_d@stuff: [34.2, 0.0034]}
  - name: fast 6m nCG cap
    source: ayoubais065-afk/etrave, js/scantling/iso12215-5.js (a99524f)
    vessel: fast_6m
    set:
      structure.laminates:
        - {name: stuff, fibre: glass, reinforcement: woven_roving, fibre_content: 0.48, content_measured: true,
           fibre_mass: 3.865772}
      structure.panels: [{name: it, material: stuff, zone: bottom, position: 1, width: 280, length: 700, thickness: 5}]
    expect:
      values:
        {kDC: [0.8, 0.00008], nCG_eq1: [19.8871, 0.002], nCG_eq2: [7.60157, 0.00076], nCG: [7, 0.0007], kL@it: [1, 0.0001],
         AD@it: [0.196, 0.00002], kAR_MIN@it: [0.25, 0.000025], kAR_disp@it: [0.660078, 0.000066],
         kAR_plan@it: [0.466157, 0.000047], PBMD_BASE: [44.2031, 0.0044], PBMP_BASE: [75.0666, 0.0075],
         PBM_MIN: [8.57008, 0.00086], PBMD@it: [23.342, 0.0023], PBMP@it: [34.9928, 0.0035], P@it: [34.9928, 0.0035],
         k2@it: [0.5, 0.00005], kC@it: [1, 0.0001], sigma_uf@stuff: [222.661, 0.022], sigma_d@stuff: [111.33, 0.011],
         t@it: [3.51015, 0.00035], w@it: [2.71389, 0.00027], wMIN@it: [1.74641, 0.00017]}
