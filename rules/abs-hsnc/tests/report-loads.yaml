source: >-
  University of British Columbia 2005, design report of a 17 m aluminium catamaran. Figures are
  turned into the units of the pack. A variant is recomputed under another assumption. The report
  takes F_D = 0.83, which a spacing of 300 mm gives. Where it feeds a pressure straight into a
  formula, the member states it, on a craft so mild that the rule's own is lower.

vessels:
  reported: {vessel: aluminium-catamaran, set: {structure.panels: [], structure.stiffeners: []}}
  mild:
    vessel: reported
    set:
      {assess.abs-hsnc.wave_height: 0.05, assess.abs-hsnc.running_trim: 0.5, hull.beam_waterline: 30, propulsion.speed: 1}

cases:
  - name: hull girder, as printed
    vessel: reported
    set: {structure.hull_girder: {material: 5083-H116, inertia: 0.065, to_keel: 1.04, to_deck: 0.5}}
    expect: {values: {C_1: [4.44, 0.013], K_3: [1.3, 0.06], Q_0: [1.31429, 0.0039], I_girder_actual: [1085, 3.3]}}
  - name: hull girder, with its slips put right
    vessel: reported
    set: {structure.hull_girder: {material: 5083-H116, inertia: 0.065, to_keel: 1.04, to_deck: 0.5}}
    expect:
      values: {Q: [1.6083, 0.008], SM_girder: [42.935, 0.21], I_girder: [366.6, 1.8], SM_girder_actual: [317.84, 1.6]}
  - name: cross deck loads, as printed
    vessel: mild
    set:
      {assess.abs-hsnc.scantling_length: 16.75, assess.abs-hsnc.acceleration: 3, hull.beam_waterline: 11.864 ft,
       masses.loaded_displacement: 29 t}
    expect: {values: {M_tb: [1378, 4.1], M_tt: [2429, 7.3], Q_t: [290, 0.87]}}
  - name: cross deck loads, with its slips put right
    vessel: mild
    set:
      {assess.abs-hsnc.scantling_length: 16.75, assess.abs-hsnc.acceleration: 4.3027, hull.beam_waterline: 11.864 ft,
       masses.loaded_displacement: 29 t}
    expect: {values: {M_tb: [1826.1, 9.1], M_tt: [3219.7, 16], Q_t: [384.45, 1.9]}}
  - name: acceleration and slamming, as printed (n_cg, n_xx, p_d, H_s, p_s)
    vessel: reported
    set:
      hull.beam_waterline: 15.9959
      masses.loaded_displacement: 18.69 long ton
      structure.panels:
        - {name: it, zone: bottom, material: 5083-H116, width: 300, length: 900, thickness: 5, position: 15.596, z: 0.4 ft,
           deadrise: 20}
    expect:
      values: {n_cg: [4.3, 0.013], n_xx@it: [8.61, 0.026], p_d: [4.73, 0.014], H_s: [10.75, 0.032], p_s@it: [4.554, 0.014]}
  - name: acceleration and slamming, as printed (A_D)
    vessel: reported
    set:
      hull.beam_waterline: 15.9959
      masses.loaded_displacement: 18.69 long ton
      structure.panels:
        - {name: it, zone: bottom, material: 5083-H116, width: 12 in, length: 36 in, thickness: 5, position: 15.596,
           z: 0.4 ft}
    expect: {values: {A_D@it: [360, 1.1]}}
  - name: acceleration and slamming, with its slips put right (n_cg_formula, n_cg, A_R, p_bcg, p_bxx, V_limit)
    vessel: reported
    set:
      hull.beam_waterline: 3.616147
      structure.panels:
        - {name: it, zone: bottom, material: 5083-H116, width: 300, length: 900, thickness: 5, position: 15.596, z: 0.4 ft,
           deadrise: 20}
    expect:
      values:
        {n_cg_formula: [6.2022, 0.031], n_cg: [4.3027, 0.022], A_R: [42081, 210], p_bcg@it: [30.502, 0.15],
         p_bxx@it: [55.252, 0.28], V_limit: [71.103, 0.36]}
  - name: acceleration and slamming, with its slips put right (p_bxx_short)
    vessel: reported
    set:
      hull.beam_waterline: 3.616147
      structure.panels:
        - {name: it, zone: bottom, material: 5083-H116, width: 300, length: 900, thickness: 5, position: 12, z: 0.4 ft}
    expect: {values: {p_bxx_short@it: [30.502, 0.15]}}
  - name: acceleration and slamming, with its slips put right (p_sxx)
    vessel: reported
    set:
      hull.beam_waterline: 3.616147
      structure.panels:
        - {name: it, zone: side, material: 5083-H116, width: 300, length: 900, thickness: 5, position: 15.596, z: 0.4 ft,
           deadrise: 20}
    expect: {values: {p_sxx@it: [55.252, 0.28]}}
  - name: acceleration and slamming, variant 1 (n_cg_formula, p_bcg, p_bxx)
    vessel: reported
    set:
      hull.beam_waterline: 15.9959
      masses.loaded_displacement: 41865.6 lb
      structure.panels:
        - {name: it, zone: bottom, material: 5083-H116, width: 300, length: 900, thickness: 5, position: 15.596, z: 0.4 ft,
           deadrise: 20}
    expect: {values: {n_cg_formula: [56.467, 0.28], p_bcg@it: [4.5453, 0.023], p_bxx@it: [8.2334, 0.041]}}
  - name: acceleration and slamming, variant 1 (p_sxx)
    vessel: reported
    set:
      hull.beam_waterline: 15.9959
      masses.loaded_displacement: 41865.6 lb
      structure.panels:
        - {name: it, zone: side, material: 5083-H116, width: 300, length: 900, thickness: 5, position: 15.596, z: 0.4 ft,
           deadrise: 20}
    expect: {values: {p_sxx@it: [8.2334, 0.041]}}
  - name: acceleration and slamming, variant 2
    vessel: reported
    set:
      hull.beam_waterline: 3.616147
      structure.panels:
        - {name: it, zone: side, material: 5083-H116, width: 300, length: 900, thickness: 5, position: 7.798, z: 0.4 ft,
           deadrise: 55}
    expect: {values: {p_sxx@it: [9.1506, 0.046]}}
