source: >-
  Omnimont 2017, design report of a 60 m river pontoon. A variant is recomputed under another
  assumption. The report's wrong loads are reached by stating them.

vessels:
  reported:
    vessel: river-pontoon-structure
    set: {assess.bv-inland.deck_load: 0.1, masses.loaded_displacement: 328800, structure.brackets: []}

cases:
  - name: basic parameters, as printed
    vessel: reported
    set: {masses.loaded_displacement: 329 t}
    expect: {values: {C_B: [0.685, 0.0021], n: [0.51, 0.006], C: [7.2, 0.06], h_1: [0.306, 0.00092]}}
  - name: hull girder moments, as printed
    vessel: reported
    expect:
      values:
        {R: [0.748, 0.0022], l_1: [14.556, 0.044], l_2: [15.367, 0.046], L_1: [9.344, 0.028], L_2: [5.633, 0.017],
         R_11: [0.324, 0.00097], R_12: [0.642, 0.0019], R_21: [0.342, 0.001], R_22: [0.367, 0.0011], M_H0: [11336.4, 34],
         M_0S: [1169.09, 3.5], M_S0: [1169.09, 3.5], M_W: [3075.84, 9.2], M_TH: [14412.2, 43], M_TS: [4244.94, 13]}
  - name: hull girder moments, with its slips put right
    vessel: reported
    expect: {values: {L_3: [19.228, 0.096], M_CS: [-9882.1, 49]}}
  - name: hull girder stress, as printed
    vessel: reported
    expect:
      values: {sigma_S: [5.45418, 0.016], sigma_H: [52.8876, 0.16], sigma_TS: [19.804, 0.059], sigma_TH: [67.237, 0.2]}
  - name: suspended hull, as printed
    vessel: reported
    expect: {values: {M_suspended: [18000, 54], sigma_suspended: [83.975, 0.25], deflection: [43.61, 0.13]}}
  - name: bottom pressure, as printed
    vessel: reported
    set:
      assess.bv-inland.relative_motion: 2.76
      structure.panels: [{name: it, material: S235, zone: bottom, thickness: 7}]
    expect: {values: {p_SE@it: [9.81, 0.029], p_WE@it: [20.848, 0.063], p_E@it: [30.658, 0.092]}}
  - name: bottom pressure, with its slips put right
    vessel: reported
    set:
      assess.bv-inland.relative_motion: 0.306
      structure.panels: [{name: it, material: S235, zone: bottom, thickness: 7}]
    expect: {values: {p_WE@it: [2.3114, 0.012], p_E@it: [12.121, 0.061]}}
  - name: panel coefficients, as printed
    vessel: reported
    set:
      structure.panels: [{name: it, material: S235, zone: bottom, width: 0.42 m, length: 0.42 m, thickness: 7}]
      structure.stiffeners: [{name: bar, material: S235, zone: bottom, role: longitudinal, spacing: 0.42 m, span: 0.42 m}]
      structure.hull_girder: {material: S235, section_modulus: 75063.53}
    expect: {values: {lambda_T: [0.27, 0.006], eta@bar: [0.5, 0.06]}}
  - name: panel coefficients, with its slips put right
    vessel: reported
    set:
      structure.panels: [{name: it, material: S235, zone: bottom, width: 0.42 m, length: 3 m, thickness: 7}]
      structure.stiffeners: [{name: bar, material: S235, zone: bottom, role: longitudinal, spacing: 0.42 m, span: 3 m}]
      structure.hull_girder: {material: S235, section_modulus: 214349.2}
    expect:
      values:
        {C_a_uncapped@it: [1.1173, 0.0056], C_a@it: [1, 0.005], C_r@it: [1, 0.005], lambda_T: [0.7445, 0.0037],
         eta@bar: [0.93, 0.0047]}
