source: Figures computed by the public programs that each case names.

vessels:
  sail_12m:
    set:
      design_category: A
      hull: {type: monohull, length: 12, length_waterline: 10.6}
      sails: {area: 79}
      masses: {loaded_displacement: 8200}
      assess.iso-12215-5: {righting_lever_60: 0.6010431}
  light_sail_9m:
    set:
      design_category: B
      hull: {type: monohull, length: 9.5, length_waterline: 9}
      sails: {area: 50}
      masses: {loaded_displacement: 3000}
      assess.iso-12215-5: {righting_lever_60: 0.791071}
  ply_sail_6m:
    set:
      design_category: C
      hull: {type: monohull, length: 6.5, length_waterline: 5.8}
      sails: {area: 23}
      masses: {loaded_displacement: 950}
      assess.iso-12215-5: {righting_lever_60: 0.398965}
  ksls_light:
    set:
      design_category: A
      hull: {type: monohull, length: 12.98, length_waterline: 11.8}
      sails: {area: 93}
      masses: {loaded_displacement: 5200}
      assess.iso-12215-5: {righting_lever_60: 1.35}
  ksls_heavy:
    set:
      design_category: A
      hull: {type: monohull, length: 9.9, length_waterline: 9}
      sails: {area: 54}
      masses: {loaded_displacement: 7000}
      assess.iso-12215-5: {righting_lever_60: 0.8}
  any_craft:
    set:
      design_category: A
      hull: {type: monohull, length: 13.2, length_waterline: 12}
      sails: {area: 96}
      masses: {loaded_displacement: 9000}
      assess.iso-12215-5: {}

cases:
  - name: sail 12m bottom panel
    source: ayoubais065-afk/etrave, js/scantling/iso12215-5.js (a99524f)
    vessel: sail_12m
    set:
      structure.laminates:
        - {name: stuff, fibre: glass, reinforcement: roving_and_mat, fibre_content: 0.42, content_measured: true,
           fibre_mass: 3.243765}
      structure.panels:
        - {name: it, material: stuff, zone: bottom, position: 4.5, crown: 40, width: 550, length: 900, thickness: 5}
    expect:
      values:
        {kDC: [1, 0.0001], kL@it: [0.854066, 0.000085], AD@it: [0.495, 0.00005], kAR_MIN@it: [0.25, 0.000025],
         kAR_disp@it: [0.637047, 0.000064], PBS_BASE: [57.1371, 0.0057], PBS_MIN: [21.689, 0.0022], P@it: [31.0872, 0.0031],
         k2@it: [0.472271, 0.000047], kC@it: [0.857818, 0.000086], sigma_uf@stuff: [195.553, 0.02],
         sigma_d@stuff: [97.7764, 0.0098], t@it: [5.78132, 0.00058], w@it: [3.75065, 0.00038], wMIN@it: [2.00629, 0.0002]}
  - name: sail 12m bottom sandwich
    source: ayoubais065-afk/etrave, js/scantling/iso12215-5.js (a99524f)
    vessel: sail_12m
    set:
      structure.laminates:
        - {name: outer, fibre: glass, reinforcement: woven_roving, fibre_content: 0.5, content_measured: true,
           fibre_mass: 2.614468}
        - {name: inner, fibre: glass, reinforcement: woven_roving, fibre_content: 0.5, content_measured: true,
           fibre_mass: 2.124255}
      structure.sandwiches:
        - {name: stuff, outer_skin: outer, inner_skin: inner, core_density: 130, core: pvc_1, core_thickness: 30}
      structure.panels: [{name: it, material: stuff, zone: bottom, position: 5.5, width: 1500, length: 3000, thickness: 5}]
    expect:
      values:
        {kDC: [1, 0.0001], kL@it: [0.932525, 0.000093], AD@it: [4.5, 0.00045], kAR_MIN@it: [0.459434, 0.000046],
         kAR_disp@it: [0.459434, 0.000046], PBS_BASE: [57.1371, 0.0057], PBS_MIN: [21.689, 0.0022], P@it: [24.4795, 0.0024],
         k2@it: [0.497354, 0.00005], k3@it: [0.027956, 0.0000028], kC@it: [1, 0.0001], kSHC@it: [0.463, 0.000046],
         sigma_dto@stuff: [98.5, 0.0099], sigma_wrinkling@stuff: [126.976, 0.013], sigma_dci@stuff: [73.5, 0.0074],
         tau_d_core@stuff: [0.872116, 0.000087], tau_d_MIN: [0.31, 0.000031], SMo_required@it: [0.463514, 0.000046],
         SMi_required@it: [0.621172, 0.000062], I_required@it: [0.808709, 0.000081], ts_required@it: [19.4939, 0.0019],
         SMo_actual@stuff: [0.952329, 0.000095], SMi_actual@stuff: [0.800389, 0.00008], I_actual@stuff: [1.55689, 0.00016],
         ts_actual@stuff: [32.9, 0.0033], wos@it: [1.089, 0.00011], wis@it: [0.7623, 0.000076]}
  - name: sail 12m side sandwich
    source: ayoubais065-afk/etrave, js/scantling/iso12215-5.js (a99524f)
    vessel: sail_12m
    set:
      structure.laminates:
        - {name: outer, fibre: glass, reinforcement: woven_roving, fibre_content: 0.5, content_measured: true,
           fibre_mass: 1.797447}
        - {name: inner, fibre: glass, reinforcement: woven_roving, fibre_content: 0.5, content_measured: true,
           fibre_mass: 1.388936}
      structure.sandwiches:
        - {name: stuff, outer_skin: outer, inner_skin: inner, core_density: 80, core: pvc_1, core_thickness: 20}
      structure.panels:
        - {name: it, material: stuff, zone: side, position: 8, freeboard: 1.3, height_above_water: 0.6, width: 1100,
           length: 1900, thickness: 5}
    expect:
      values:
        {kDC: [1, 0.0001], kL@it: [1, 0.0001], AD@it: [2.09, 0.00021], kAR_MIN@it: [0.5, 0.00005],
         kZ@it: [0.538462, 0.000054], kAR_disp@it: [0.5, 0.00005], PBS_BASE: [57.1371, 0.0057], PDS_BASE: [21.7843, 0.0022],
         PSS_MIN: [14.84, 0.0015], P@it: [20.4102, 0.002], k2@it: [0.481397, 0.000048], k3@it: [0.0265028, 0.0000027],
         kC@it: [1, 0.0001], kSHC@it: [0.447033, 0.000045], sigma_dto@stuff: [98.5, 0.0099],
         sigma_wrinkling@stuff: [83.5672, 0.0084], sigma_dci@stuff: [73.5, 0.0074], tau_d_core@stuff: [0.456348, 0.000046],
         SMo_required@it: [0.201163, 0.00002], SMi_required@it: [0.269586, 0.000027], I_required@it: [0.252092, 0.000025],
         ts_required@it: [21.993, 0.0022], SMo_actual@stuff: [0.434322, 0.000043], SMi_actual@stuff: [0.35016, 0.000035],
         I_actual@stuff: [0.463333, 0.000046], ts_actual@stuff: [21.95, 0.0022], wos@it: [0.9801, 0.000098],
         wis@it: [0.68607, 0.000069]}
  - name: sail 12m deck sandwich
    source: ayoubais065-afk/etrave, js/scantling/iso12215-5.js (a99524f)
    vessel: sail_12m
    set:
      structure.laminates:
        - {name: outer, fibre: glass, reinforcement: roving_and_mat, fibre_content: 0.45, content_measured: false,
           fibre_mass: 1.419302}
        - {name: inner, fibre: glass, reinforcement: roving_and_mat, fibre_content: 0.45, content_measured: false,
           fibre_mass: 1.135441}
      structure.sandwiches:
        - {name: stuff, outer_skin: outer, inner_skin: inner, core_density: 150, core: balsa, core_thickness: 18}
      structure.panels: [{name: it, material: stuff, zone: deck, position: 3, width: 900, length: 2400, thickness: 5}]
    expect:
      values:
        {kDC: [1, 0.0001], kL@it: [0.736377, 0.000074], AD@it: [2.025, 0.0002], kAR_MIN@it: [0.25, 0.000025],
         kAR_disp@it: [0.384636, 0.000038], PDS_BASE: [21.7843, 0.0022], P@it: [6.17011, 0.00062], k2@it: [0.5, 0.00005],
         k3@it: [0.028, 0.0000028], kC@it: [1, 0.0001], kSHC@it: [0.483, 0.000048], sigma_dto@stuff: [65.2, 0.0065],
         sigma_wrinkling@stuff: [478.485, 0.048], sigma_dci@stuff: [55.8, 0.0056], tau_d_core@stuff: [1.165, 0.00012],
         SMo_required@it: [0.0638777, 0.0000064], SMi_required@it: [0.0746385, 0.0000075],
         I_required@it: [0.0637783, 0.0000064], ts_required@it: [2.30227, 0.00023], SMo_actual@stuff: [0.35662, 0.000036],
         SMi_actual@stuff: [0.296176, 0.00003], I_actual@stuff: [0.349488, 0.000035], ts_actual@stuff: [19.8, 0.002],
         wos@it: [0.847, 0.000085], wis@it: [0.5929, 0.000059]}
  - name: sail 12m coachroof top
    source: ayoubais065-afk/etrave, js/scantling/iso12215-5.js (a99524f)
    vessel: sail_12m
    set:
      structure.laminates:
        - {name: stuff, fibre: glass, reinforcement: roving_and_mat, fibre_content: 0.42, content_measured: true,
           fibre_mass: 3.243765}
      structure.panels:
        - {name: it, material: stuff, zone: superstructure, face: top, walked_on: true, width: 800, length: 1500,
           thickness: 5}
    expect:
      values:
        {kDC: [1, 0.0001], AD@it: [1.2, 0.00012], kAR_MIN@it: [0.25, 0.000025], kSUP@it: [0.5, 0.00005],
         kAR_disp@it: [0.460987, 0.000046], PDS_BASE: [21.7843, 0.0022], P@it: [5.02113, 0.0005],
         k2@it: [0.491848, 0.000049], kC@it: [1, 0.0001], sigma_uf@stuff: [195.553, 0.02], sigma_d@stuff: [97.7764, 0.0098],
         t@it: [4.02058, 0.0004], w@it: [2.60836, 0.00026]}
  - name: sail 12m side frame
    source: ayoubais065-afk/etrave, js/scantling/iso12215-5.js (a99524f)
    vessel: sail_12m
    set:
      structure.laminates:
        - {name: stuff, fibre: glass, reinforcement: roving_and_mat, fibre_content: 0.42, content_measured: true,
           fibre_mass: 3.243765}
      structure.stiffeners:
        - {name: it, material: stuff, zone: side, position: 7, freeboard: 1.3, height_above_water: 0.5, crown: 90,
           spacing: 800, span: 1500, plate_material: stuff}
    expect:
      values:
        {kDC: [1, 0.0001], kL@it: [1, 0.0001], AD@it: [1.2, 0.00012], kAR_MIN@it: [0.25, 0.000025],
         kZ@it: [0.615385, 0.000062], kAR_disp@it: [0.256104, 0.000026], PBS_BASE: [57.1371, 0.0057],
         PDS_BASE: [21.7843, 0.0022], PSS_MIN: [14.84, 0.0015], P@it: [14.84, 0.0015], kCS@it: [0.9002, 0.00009],
         kSA@it: [5, 0.0005], sigma_dt@stuff: [72.26, 0.0072], sigma_dc@stuff: [67.5, 0.0067], tau_d@stuff: [35.8, 0.0036],
         AW@it: [2.48715, 0.00025], SM@it: [29.6854, 0.003], SM_plating@it: [27.7299, 0.0028],
         I_stiffener@it: [16.2367, 0.0016], Md_stiffener@it: [2003.77, 0.2]}
  - name: sail 12m panel across waterline
    source: ayoubais065-afk/etrave, js/scantling/iso12215-5.js (a99524f)
    vessel: sail_12m
    set:
      structure.laminates:
        - {name: stuff, fibre: glass, reinforcement: roving_and_mat, fibre_content: 0.42, content_measured: true,
           fibre_mass: 3.243765}
      structure.panels:
        - {name: it, material: stuff, zone: side, position: 6, freeboard: 1.2, height_above_water: 0.25,
           bottom_fraction: 0.3, width: 700, length: 1200, thickness: 5}
    expect:
      values:
        {kDC: [1, 0.0001], kL@it: [0.971755, 0.000097], AD@it: [0.84, 0.000084], kAR_MIN@it: [0.25, 0.000025],
         kZ@it: [0.791667, 0.000079], kAR_disp@it: [0.525264, 0.000053], PBS_BASE: [57.1371, 0.0057],
         PDS_BASE: [21.7843, 0.0022], PSS_MIN: [14.84, 0.0015], P@it: [26.5328, 0.0027], k2@it: [0.480232, 0.000048],
         kC@it: [1, 0.0001], sigma_uf@stuff: [195.553, 0.02], sigma_d@stuff: [97.7764, 0.0098], t@it: [7.99094, 0.0008],
         w@it: [5.18415, 0.00052], wMIN@it: [1.90717, 0.00019]}
  - name: light sail 9m curved sandwich
    source: ayoubais065-afk/etrave, js/scantling/iso12215-5.js (a99524f)
    vessel: light_sail_9m
    set:
      structure.laminates:
        - {name: outer, fibre: glass, reinforcement: woven_roving, fibre_content: 0.55, content_measured: true,
           fibre_mass: 1.678411}
        - {name: inner, fibre: glass, reinforcement: woven_roving, fibre_content: 0.55, content_measured: true,
           fibre_mass: 1.30543}
      structure.sandwiches:
        - {name: stuff, outer_skin: outer, inner_skin: inner, core_density: 100, core: san, core_thickness: 25}
      structure.panels:
        - {name: it, material: stuff, zone: bottom, position: 6.5, crown: 150, width: 1800, length: 2600, thickness: 5}
    expect:
      values:
        {kDC: [0.8, 0.00008], kL@it: [1, 0.0001], AD@it: [4.68, 0.00047], PBS_BASE: [59.911, 0.006],
         PBS_MIN: [14.9949, 0.0015], k2@it: [0.44413, 0.000044], k3@it: [0.0235336, 0.0000024], kC@it: [0.8225, 0.000082],
         kSHC@it: [0.416333, 0.000042], sigma_dto@stuff: [117.5, 0.012], sigma_wrinkling@stuff: [94.6198, 0.0095],
         sigma_dci@stuff: [77.25, 0.0077], tau_d_core@stuff: [0.57655, 0.000058], tau_d_MIN: [0.25, 0.000025],
         SMo_actual@stuff: [0.445, 0.000045], SMi_actual@stuff: [0.356213, 0.000036], I_actual@stuff: [0.557918, 0.000056],
         ts_actual@stuff: [26.6, 0.0027]}
  - name: light sail 9m bottom panel
    source: ayoubais065-afk/etrave, js/scantling/iso12215-5.js (a99524f)
    vessel: light_sail_9m
    set:
      structure.laminates:
        - {name: stuff, fibre: glass, reinforcement: woven_roving, fibre_content: 0.5, content_measured: true,
           fibre_mass: 4.085106}
      structure.panels: [{name: it, material: stuff, zone: bottom, position: 6.5, width: 450, length: 800, thickness: 5}]
    expect:
      values:
        {kDC: [0.8, 0.00008], kL@it: [1, 0.0001], AD@it: [0.36, 0.000036], kAR_MIN@it: [0.25, 0.000025],
         kAR_disp@it: [0.616325, 0.000062], PBS_BASE: [59.911, 0.006], PBS_MIN: [14.9949, 0.0015], P@it: [29.5397, 0.003],
         k2@it: [0.485524, 0.000049], kC@it: [1, 0.0001], sigma_uf@stuff: [232.5, 0.023], sigma_d@stuff: [116.25, 0.012],
         t@it: [4.99833, 0.0005], w@it: [4.08374, 0.00041], wMIN@it: [1.47788, 0.00015]}
  - name: ply sail 6m bottom
    source: ayoubais065-afk/etrave, js/scantling/iso12215-5.js (a99524f)
    vessel: ply_sail_6m
    set:
      structure.materials: [{name: stuff, type: plywood, flexural_strength: 39}]
      structure.panels: [{name: it, material: stuff, zone: bottom, position: 3, width: 380, length: 900, thickness: 5}]
    expect:
      values:
        {kDC: [0.6, 0.00006], kL@it: [0.931172, 0.000093], AD@it: [0.342, 0.000034], kAR_MIN@it: [0.25, 0.000025],
         kAR_disp@it: [0.534828, 0.000053], PBS_BASE: [37.2167, 0.0037], PBS_MIN: [8.23492, 0.00082],
         P@it: [11.1207, 0.0011], sigma_d_wood@it: [19.5, 0.002], t@it: [6.41679, 0.00064], tMIN@it: [5.40854, 0.00054]}
  - name: ply sail 6m side
    source: ayoubais065-afk/etrave, js/scantling/iso12215-5.js (a99524f)
    vessel: ply_sail_6m
    set:
      structure.materials: [{name: stuff, type: plywood, flexural_strength: 30}]
      structure.panels:
        - {name: it, material: stuff, zone: side, position: 1, freeboard: 0.7, height_above_water: 0.4, width: 450,
           length: 1100, thickness: 5}
    expect:
      values:
        {kDC: [0.6, 0.00006], kL@it: [0.644391, 0.000064], AD@it: [0.495, 0.00005], kAR_MIN@it: [0.25, 0.000025],
         kZ@it: [0.428571, 0.000043], kAR_disp@it: [0.471422, 0.000047], PBS_BASE: [37.2167, 0.0037],
         PDS_BASE: [16.8042, 0.0017], PSS_MIN: [5, 0.0005], P@it: [5, 0.0005], sigma_d_wood@it: [15, 0.0015],
         t@it: [5.80948, 0.00058], tMIN@it: [5.8825, 0.00059]}
  - name: ply sail 6m deck
    source: ayoubais065-afk/etrave, js/scantling/iso12215-5.js (a99524f)
    vessel: ply_sail_6m
    set:
      structure.materials: [{name: stuff, type: plywood, flexural_strength: 39}]
      structure.panels: [{name: it, material: stuff, zone: deck, position: 2, width: 400, length: 900, thickness: 5}]
    expect:
      values:
        {kDC: [0.6, 0.00006], kL@it: [0.787782, 0.000079], AD@it: [0.36, 0.000036], kAR_MIN@it: [0.25, 0.000025],
         kAR_disp@it: [0.524381, 0.000052], PDS_BASE: [16.8042, 0.0017], P@it: [5, 0.0005], sigma_d_wood@it: [19.5, 0.002],
         t@it: [4.52911, 0.00045], tMIN@it: [4.786, 0.00048]}
  - name: kSLS light
    source: Papadopolous/GDP_ISO12215, ISO12215.py (e31a241)
    vessel: ksls_light
    set:
      structure.materials: [{name: stuff, type: plywood}]
      structure.panels:
        - {name: it, material: stuff, zone: watertight_bulkhead, head: 1, width: 400, length: 1600, thickness: 5}
    expect: {values: {kSLS: [1.65957, 0.00017]}}
  - name: kSLS heavy
    source: Papadopolous/GDP_ISO12215, ISO12215.py (e31a241)
    vessel: ksls_heavy
    set:
      structure.materials: [{name: stuff, type: plywood}]
      structure.panels:
        - {name: it, material: stuff, zone: watertight_bulkhead, head: 1, width: 400, length: 1600, thickness: 5}
    expect: {values: {kSLS: [1, 0.0001]}}
  - name: core shear curved
    source: Cotecmar-ILS/ABSHSC_ISO_scantlings, ISO_12215-5/General.py (5b25553)
    vessel: any_craft
    set:
      structure.laminates:
        - {name: outer, fibre: glass, reinforcement: roving_and_mat, fibre_content: 0.5, content_measured: false,
           fibre_mass: 1.634043}
        - {name: inner, fibre: glass, reinforcement: roving_and_mat, fibre_content: 0.5, content_measured: false,
           fibre_mass: 1.634043}
      structure.sandwiches:
        - {name: stuff, outer_skin: outer, inner_skin: inner, core_shear_strength: 1.12, core: pvc_1, core_thickness: 20}
      structure.panels:
        - {name: it, material: stuff, zone: watertight_bulkhead, head: 5, crown: 80, width: 900, length: 1400, thickness: 5}
    expect: {values: {ts_required@it: [19.7214, 0.002]}}
