source: >-
  Omnimont 2017, design report of a 60 m river pontoon. A variant is recomputed under another
  assumption. The report's wrong loads are reached by stating them. Where its η does not belong to
  the spacing and span, A_sh is scaled to the one that does.

cases:
  - name: bottom longitudinal, as printed
    vessel: reported
    set:
      structure.stiffeners:
        - {name: it, material: S235, zone: bottom, design_pressure: 30.658, role: longitudinal, spacing: 420, span: 420}
      structure.hull_girder: {material: S235, section_modulus: 75063.53}
    expect: {values: {w@it: [8.351, 0.025], A_sh@it: [0.12, 0.006]}}
  - name: bottom longitudinal, with its slips put right
    vessel: reported
    set:
      structure.stiffeners:
        - {name: it, material: S235, zone: bottom, design_pressure: 12.121, role: longitudinal, spacing: 420, span: 3000}
      structure.hull_girder: {material: S235, section_modulus: 214349.2}
    expect: {values: {w@it: [36.075, 0.18], A_sh@it: [0.62849, 0.0031]}}
  - name: bottom longitudinal, variant 1
    vessel: reported
    set:
      structure.stiffeners:
        - {name: it, material: S235, zone: bottom, design_pressure: 30.658, role: longitudinal, spacing: 420, span: 3000}
      structure.hull_girder: {material: S235, section_modulus: 75063.53}
    expect: {values: {w@it: [426.06, 2.1], A_sh@it: [1.5896, 0.0079]}}
  - name: bottom longitudinal, variant 2
    vessel: reported
    set:
      structure.stiffeners:
        - {name: it, material: S235, zone: bottom, design_pressure: 12.121, role: longitudinal, spacing: 420, span: 3000}
      structure.hull_girder: {material: S235, section_modulus: 75063.53}
    expect: {values: {w@it: [168.45, 0.84], A_sh@it: [0.62849, 0.0031]}}
  - name: deck longitudinal, as printed (w)
    vessel: reported
    set:
      structure.stiffeners:
        - {name: it, material: S235, zone: deck, design_pressure: 38.658, role: longitudinal, spacing: 420, span: 420}
      structure.hull_girder: {material: S235, section_modulus: 75063.53}
    expect: {values: {w@it: [10.53, 0.032]}}
  - name: deck longitudinal, as printed (A_sh)
    vessel: reported
    set:
      structure.stiffeners:
        - {name: it, material: S235, zone: deck, design_pressure: 20.848, role: longitudinal, spacing: 420, span: 420}
      structure.hull_girder: {material: S235, section_modulus: 75063.53}
    expect: {values: {A_sh@it: [0.081, 0.0006]}}
  - name: deck longitudinal, with its slips put right
    vessel: reported
    set:
      structure.stiffeners:
        - {name: it, material: S235, zone: deck, design_pressure: 9.81, role: longitudinal, spacing: 420, span: 3000}
      structure.hull_girder: {material: S235, section_modulus: 214349.2}
    expect: {values: {w@it: [29.196, 0.15], A_sh@it: [0.50864, 0.0025]}}
  - name: deck longitudinal, variant 1
    vessel: reported
    set:
      structure.stiffeners:
        - {name: it, material: S235, zone: deck, design_pressure: 38.658, role: longitudinal, spacing: 420, span: 3000}
      structure.hull_girder: {material: S235, section_modulus: 75063.53}
    expect: {values: {w@it: [537.23, 2.7], A_sh@it: [2.0044, 0.01]}}
  - name: side longitudinal, as printed
    vessel: reported
    set:
      structure.stiffeners:
        - {name: it, material: S235, zone: side, z: 0, design_pressure: 38.658, role: longitudinal, spacing: 420, span: 420}
    expect: {values: {w@it: [1.584, 0.0048], A_sh@it: [0.151, 0.0006]}}
  - name: side longitudinal, with its slips put right
    vessel: reported
    set:
      structure.stiffeners:
        - {name: it, material: S235, zone: side, z: 0, design_pressure: 12.121, role: longitudinal, spacing: 420,
           span: 3000}
    expect: {values: {w@it: [25.342, 0.13], A_sh@it: [0.62849, 0.0031]}}
  - name: side longitudinal, variant 1
    vessel: reported
    set:
      structure.stiffeners:
        - {name: it, material: S235, zone: side, z: 0, design_pressure: 38.658, role: longitudinal, spacing: 420,
           span: 3000}
    expect: {values: {w@it: [80.823, 0.4], A_sh@it: [2.0044, 0.01]}}
  - name: floor, as printed
    vessel: reported
    set:
      structure.stiffeners:
        - {name: it, material: S235, zone: bottom, design_pressure: 38.658, role: web_frame, spacing: 420, span: 3000}
    expect: {values: {w@it: [126.847, 0.38], A_sh@it: [3.38333, 0.01]}}
  - name: floor, with its slips put right
    vessel: reported
    set:
      structure.stiffeners:
        - {name: it, material: S235, zone: bottom, design_pressure: 12.121, role: web_frame, spacing: 3000, span: 3000}
    expect: {values: {w@it: [284.1, 1.4], A_sh@it: [7.5759, 0.038]}}
  - name: floor, variant 1
    vessel: reported
    set:
      structure.stiffeners:
        - {name: it, material: S235, zone: bottom, design_pressure: 12.121, role: web_frame, spacing: 3000, span: 2667}
    expect: {values: {w@it: [224.53, 1.1], A_sh@it: [6.735, 0.034]}}
  - name: floor, variant 2
    vessel: reported
    set:
      structure.stiffeners:
        - {name: it, material: S235, zone: bottom, design_pressure: 38.658, role: web_frame, spacing: 3000, span: 3000}
    expect: {values: {w@it: [906.05, 4.5], A_sh@it: [24.161, 0.12]}}
  - name: side web frame, as printed
    vessel: reported
    set:
      assess.bv-inland.least_side_pressure: 8.080667
      structure.stiffeners:
        - {name: it, material: S235, zone: side, z: 0, design_pressure: 38.658, role: web_frame, spacing: 420, span: 3000}
    expect: {values: {w@it: [131.92, 0.4], A_sh@it: [3.653, 0.011]}}
  - name: side web frame, with its slips put right
    vessel: reported
    set:
      assess.bv-inland.least_side_pressure: 8.080667
      structure.stiffeners:
        - {name: it, material: S235, zone: side, z: 0, design_pressure: 12.121, role: web_frame, spacing: 3000, span: 3940}
    expect: {values: {w@it: [509.62, 2.5], A_sh@it: [10.746, 0.054]}}
  - name: deck beam, as printed
    vessel: reported
    set:
      structure.stiffeners:
        - {name: it, material: S235, zone: deck, design_pressure: 38.658, role: web_frame, spacing: 420, span: 3000}
    expect: {values: {w@it: [80.823, 0.24], A_sh@it: [2.156, 0.0064]}}
  - name: deck beam, with its slips put right
    vessel: reported
    set:
      structure.stiffeners:
        - {name: it, material: S235, zone: deck, design_pressure: 9.81, role: web_frame, spacing: 3000, span: 3000}
    expect: {values: {w@it: [146.5, 0.73], A_sh@it: [3.9066, 0.02]}}
  - name: deck beam, variant 1
    vessel: reported
    set:
      structure.stiffeners:
        - {name: it, material: S235, zone: deck, design_pressure: 38.658, role: web_frame, spacing: 3000, span: 3000}
    expect: {values: {w@it: [577.3, 2.9], A_sh@it: [15.395, 0.077]}}
  - name: side frame, as printed
    vessel: reported
    set:
      assess.bv-inland.least_side_pressure: 8.080667
      structure.stiffeners:
        - {name: it, material: S235, zone: side, z: 0, role: transverse, spacing: 420, span: 3000, loaded_height: 3}
    expect: {values: {w@it: [46.223, 0.14], A_sh@it: [1.397, 0.0042]}}
  - name: transom stiffener, as printed
    vessel: reported
    set:
      assess.bv-inland.least_side_pressure: 8.080667
      structure.stiffeners:
        - {name: it, material: S235, zone: transom, z: 0, role: transverse, spacing: 420, span: 420, loaded_height: 3}
    expect: {values: {w@it: [7.26, 0.022], A_sh@it: [0.11, 0.006]}}
  - name: transom stiffener, with its slips put right
    vessel: reported
    set:
      assess.bv-inland.least_side_pressure: 8.080667
      structure.stiffeners:
        - {name: it, material: S235, zone: transom, z: 0, role: transverse, spacing: 420, span: 3000, loaded_height: 3}
    expect: {values: {w@it: [51.86, 0.26], A_sh@it: [1.4576, 0.0073]}}
  - name: bulkhead stiffener, variant 1
    vessel: reported
    set:
      assess.bv-inland.bulkhead_stress: 226
      structure.stiffeners:
        - {name: it, material: S235, zone: watertight_bulkhead, head: 1.88, design_pressure: 18.44, role: transverse,
           spacing: 420, span: 3760}
    expect: {values: {w@it: [72.672, 0.36], A_sh@it: [1.70317, 0.0085]}}
  - name: bracket, as printed
    vessel: reported
    set:
      structure.stiffeners:
        - {name: bar, material: S235, zone: deck, role: transverse, spacing: 420, span: 3000, deck_load: 3.994341}
      structure.brackets: [{name: it, stiffener: bar, thickness: 8, arm_length: 190}]
    expect: {values: {d@it: [109.475, 0.33]}}
  - name: bracket, with its slips put right
    vessel: reported
    set:
      structure.stiffeners:
        - {name: bar, material: S235, zone: deck, role: transverse, spacing: 420, span: 3000, deck_load: 17.25492}
      structure.brackets: [{name: it, stiffener: bar, thickness: 8, arm_length: 190}]
    expect: {values: {d@it: [143.7, 0.72]}}
  - name: bracket, variant 1
    vessel: reported
    set:
      structure.stiffeners:
        - {name: bar, material: S235, zone: deck, role: transverse, spacing: 420, span: 3000, deck_load: 105.1797}
      structure.brackets: [{name: it, stiffener: bar, thickness: 8, arm_length: 190}]
    expect: {values: {d@it: [279.47, 1.4]}}
  - name: pillar, as printed
    vessel: reported
    set:
      structure.pillars:
        - {name: it, material: S235, diameter: 139.7, thickness: 6.3, deck_load: 20.848, supported_area: 1,
           load_from_above: 1, length: 340 cm}
    expect:
      values:
        {P_s@it: [21.848, 0.066], i_s@it: [4.721, 0.014], lambda_p@it: [72.019, 0.22], sigma_p@it: [87.954, 0.26],
         A_s@it: [2.484, 0.0075]}
  - name: pillar, with its slips put right
    vessel: reported
    set:
      structure.pillars:
        - {name: it, material: S235, diameter: 139.7, thickness: 6.3, deck_load: 9.81, supported_area: 12,
           load_from_above: 1, length: 340 cm}
    expect: {values: {P_s@it: [118.72, 0.59], A_s@it: [13.497, 0.067]}}
