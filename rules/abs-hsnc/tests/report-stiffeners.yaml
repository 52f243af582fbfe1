source: >-
  University of British Columbia 2005, design report of a 17 m aluminium catamaran. Figures are
  turned into the units of the pack. A variant is recomputed under another assumption.

cases:
  - name: wet deck longitudinal midship, as printed
    vessel: mild
    set:
      structure.stiffeners:
        - {name: it, zone: wet_deck, role: longitudinal, material: 6061-T6, position: 7.798, height_above_water: 2,
           spacing: 1 ft, span: 3 ft, design_pressure: 18.127 psi}
    expect: {values: {SM_slamming@it: [25.6621, 0.077]}}
  - name: wet deck longitudinal forward, as printed
    vessel: mild
    set:
      structure.stiffeners:
        - {name: it, zone: wet_deck, role: longitudinal, material: 6061-T6, position: 7.798, height_above_water: 2,
           spacing: 0.66 ft, span: 3 ft, design_pressure: 45.317 psi}
    expect: {values: {SM_slamming@it: [42.2786, 0.13]}}
  - name: wet deck longitudinal forward, with its slips put right
    vessel: mild
    set:
      structure.stiffeners:
        - {name: it, zone: wet_deck, role: longitudinal, material: 6061-T6, position: 7.798, height_above_water: 2,
           spacing: 0.6667 ft, span: 3 ft, design_pressure: 45.317 psi}
    expect: {values: {SM_slamming@it: [42.7768, 0.21]}}
  - name: wet deck transverse forward, as printed (SM_slamming, I)
    vessel: mild
    set:
      structure.stiffeners:
        - {name: it, zone: wet_deck, role: web_frame, material: 5083-H116, position: 7.798, height_above_water: 2,
           profile: {shape: flat, web_height: 250, thickness: 14.3}, spacing: 1.31 ft, span: 9 ft,
           design_pressure: 45.317 psi}
    expect: {values: {SM_slamming@it: [630.378, 2], I@it: [4631.95, 14]}}
  - name: wet deck transverse forward, as printed (t_w_shear)
    vessel: mild
    set:
      structure.stiffeners:
        - {name: it, zone: wet_deck, role: web_frame, material: 5083-H116, position: 7.798, height_above_water: 2,
           profile: {shape: flat, web_height: 250, thickness: 14.3}, spacing: 1.31 ft, span: 9 ft, design_pressure: 45 psi}
    expect: {values: {t_w_shear@it: [14.08, 0.042]}}
  - name: wet deck transverse forward, as printed (t_w_least)
    vessel: mild
    set:
      structure.stiffeners:
        - {name: it, zone: bottom, role: web_frame, material: 5083-H116, position: 7.798, deadrise: 30, z: 0.4 ft,
           profile: {shape: flat, web_height: 250, thickness: 14.3}, spacing: 1.31 ft, span: 9 ft,
           design_pressure: 45.317 psi}
    expect: {values: {t_w_least@it: [11.15, 0.033]}}
  - name: wet deck transverse forward, as printed (t_w_least)
    vessel: mild
    set:
      structure.stiffeners:
        - {name: it, zone: deck, role: web_frame, material: 5083-H116, position: 7.798,
           profile: {shape: flat, web_height: 250, thickness: 14.3}, spacing: 1.31 ft, span: 9 ft,
           design_pressure: 45.317 psi}
    expect: {values: {t_w_least@it: [8.32, 0.025]}}
  - name: wet deck transverse forward, variant 1
    vessel: mild
    set:
      structure.stiffeners:
        - {name: it, zone: wet_deck, role: web_frame, material: 5083-H116, position: 7.798, height_above_water: 2,
           profile: {shape: flat, web_height: 250, thickness: 14.3}, spacing: 1.31 ft, span: 9 ft,
           design_pressure: 45.317 psi}
    expect: {values: {SM_slamming@it: [630.378, 3.1]}}
  - name: wet deck transverse forward, variant 2
    vessel: mild
    set:
      structure.stiffeners:
        - {name: it, zone: wet_deck, role: web_frame, material: 5083-H116, position: 7.798, height_above_water: 2,
           profile: {shape: flat, web_height: 250, thickness: 14.3}, spacing: 1.415 ft, span: 9 ft,
           design_pressure: 42.45 psi}
    expect: {values: {SM_slamming@it: [637.834, 3.1]}}
  - name: wet deck transverse midship, with its slips put right
    vessel: mild
    set:
      structure.stiffeners:
        - {name: it, zone: wet_deck, role: web_frame, material: 5083-H116, position: 7.798, height_above_water: 2,
           spacing: 3 ft, span: 9 ft, design_pressure: 18.127 psi}
    expect: {values: {SM_slamming@it: [577.447, 2.9]}}
  - name: wet deck transverse midship, variant 1
    vessel: mild
    set:
      structure.stiffeners:
        - {name: it, zone: wet_deck, role: web_frame, material: 5083-H116, position: 7.798, height_above_water: 2,
           spacing: 3 ft, span: 9 ft, design_pressure: 11.667 psi}
    expect: {values: {SM_slamming@it: [371.675, 1.8]}}
  - name: bottom longitudinal, as printed
    vessel: mild
    set:
      structure.stiffeners:
        - {name: it, zone: bottom, role: longitudinal, material: 6061-T6, position: 7.798, deadrise: 30, z: 0.4 ft,
           spacing: 1 ft, span: 3 ft, design_pressure: 4.73 psi}
    expect: {values: {SM_steady@it: [10.0453, 0.029]}}
  - name: bottom longitudinal, with its slips put right
    vessel: mild
    set:
      structure.stiffeners:
        - {name: it, zone: bottom, role: longitudinal, material: 6061-T6, position: 7.798, deadrise: 30, z: 0.4 ft,
           spacing: 1 ft, span: 3 ft, design_pressure: 30.502 psi}
    expect: {values: {SM_slamming@it: [49.8298, 0.25]}}
  - name: bottom longitudinal, variant 1
    vessel: mild
    set:
      structure.stiffeners:
        - {name: it, zone: bottom, role: longitudinal, material: 6061-T6, position: 7.798, deadrise: 30, z: 0.4 ft,
           spacing: 1 ft, span: 3 ft, design_pressure: 8.2334 psi}
    expect: {values: {SM_slamming@it: [13.4505, 0.067]}}
  - name: bottom transverse, as printed (SM_steady, I)
    vessel: mild
    set:
      structure.stiffeners:
        - {name: it, zone: bottom, role: web_frame, material: 5083-H116, position: 7.798, deadrise: 30, z: 0.4 ft,
           profile: {shape: flat, web_height: 150, thickness: 6.35}, spacing: 3 ft, span: 2.46 ft,
           design_pressure: 4.73 psi}
    expect: {values: {SM_steady@it: [14.0765, 0.043], I@it: [22.6014, 0.067]}}
  - name: bottom transverse, as printed (t_w_shear)
    vessel: mild
    set:
      structure.stiffeners:
        - {name: it, zone: bottom, role: web_frame, material: 5083-H116, position: 7.798, deadrise: 30, z: 0.4 ft,
           profile: {shape: flat, web_height: 150, thickness: 6.35}, spacing: 1.5 ft, span: 8.6 ft,
           design_pressure: 4.73 psi}
    expect: {values: {t_w_shear@it: [2.7, 0.0081]}}
  - name: bottom transverse, as printed (t_w_least)
    vessel: mild
    set:
      structure.stiffeners:
        - {name: it, zone: deck, role: web_frame, material: 5083-H116, position: 7.798,
           profile: {shape: flat, web_height: 150, thickness: 6.35}, spacing: 3 ft, span: 2.46 ft,
           design_pressure: 4.73 psi}
    expect: {values: {t_w_least@it: [4.99, 0.015]}}
  - name: bottom transverse, with its slips put right
    vessel: mild
    set:
      structure.stiffeners:
        - {name: it, zone: bottom, role: web_frame, material: 5083-H116, position: 7.798, deadrise: 30, z: 0.4 ft,
           profile: {shape: flat, web_height: 150, thickness: 6.35}, spacing: 3 ft, span: 2.46 ft,
           design_pressure: 30.502 psi}
    expect: {values: {SM_slamming@it: [68.0588, 0.34]}}
  - name: bottom transverse, variant 1
    vessel: mild
    set:
      structure.stiffeners:
        - {name: it, zone: bottom, role: web_frame, material: 5083-H116, position: 7.798, deadrise: 30, z: 0.4 ft,
           profile: {shape: flat, web_height: 150, thickness: 6.35}, spacing: 3 ft, span: 2.46 ft,
           design_pressure: 23.865 psi}
    expect: {values: {SM_slamming@it: [53.2498, 0.26]}}
  - name: side longitudinal, as printed
    vessel: mild
    set:
      structure.stiffeners:
        - {name: it, zone: side, role: longitudinal, material: 6061-T6, position: 7.798, deadrise: 30, z: 0.4 ft,
           spacing: 1 ft, span: 3 ft, design_pressure: 4.554 psi}
    expect: {values: {SM_steady@it: [9.66837, 0.029]}}
  - name: side longitudinal, with its slips put right
    vessel: mild
    set:
      structure.stiffeners:
        - {name: it, zone: side, role: longitudinal, material: 6061-T6, position: 7.798, deadrise: 30, z: 0.4 ft,
           spacing: 1 ft, span: 3 ft, design_pressure: 55.252 psi}
    expect: {values: {SM_slamming@it: [97.7849, 0.49]}}
  - name: side longitudinal, variant 1
    vessel: mild
    set:
      structure.stiffeners:
        - {name: it, zone: side, role: longitudinal, material: 6061-T6, position: 7.798, deadrise: 30, z: 0.4 ft,
           spacing: 1 ft, span: 3 ft, design_pressure: 9.1506 psi}
    expect: {values: {SM_slamming@it: [16.1947, 0.08]}}
  - name: side longitudinal, variant 2
    vessel: mild
    set:
      structure.stiffeners:
        - {name: it, zone: side, role: longitudinal, material: 6061-T6, position: 7.798, deadrise: 30, z: 0.4 ft,
           spacing: 1 ft, span: 3 ft, design_pressure: 8.2334 psi}
    expect: {values: {SM_slamming@it: [14.5714, 0.072]}}
  - name: side transverse, as printed
    vessel: mild
    set:
      structure.stiffeners:
        - {name: it, zone: side, role: web_frame, material: 6061-T6, position: 7.798, deadrise: 30, z: 0.4 ft,
           spacing: 3 ft, span: 5 ft, design_pressure: 4.554 psi}
    expect: {values: {SM_steady@it: [67.1706, 0.2], I@it: [182.767, 0.54]}}
  - name: side transverse, with its slips put right
    vessel: mild
    set:
      structure.stiffeners:
        - {name: it, zone: side, role: web_frame, material: 5083-H116, position: 7.798, deadrise: 30, z: 0.4 ft,
           spacing: 3 ft, span: 5 ft, design_pressure: 55.252 psi}
    expect: {values: {SM_slamming@it: [509.294, 2.6]}}
  - name: side transverse, variant 1
    vessel: mild
    set:
      structure.stiffeners:
        - {name: it, zone: side, role: web_frame, material: 5083-H116, position: 7.798, deadrise: 30, z: 0.4 ft,
           spacing: 3 ft, span: 5 ft, design_pressure: 4.554 psi}
    expect: {values: {SM_steady@it: [55.97, 0.28]}}
  - name: side transverse, variant 2
    vessel: mild
    set:
      structure.stiffeners:
        - {name: it, zone: side, role: web_frame, material: 5083-H116, position: 7.798, deadrise: 30, z: 0.4 ft,
           spacing: 3 ft, span: 5 ft, design_pressure: 5.8899 psi}
    expect: {values: {SM_slamming@it: [54.292, 0.28]}}
  - name: deck longitudinal, as printed
    vessel: mild
    set:
      structure.stiffeners:
        - {name: it, zone: deck, role: longitudinal, material: 5083-H116, position: 7.798, spacing: 1.5 ft, span: 3 ft,
           design_pressure: 1.1051 psi}
    expect: {values: {SM_steady@it: [4.44089, 0.013], I@it: [5.5775, 0.025]}}
  - name: deck longitudinal, with its slips put right
    vessel: mild
    set:
      structure.stiffeners:
        - {name: it, zone: deck, role: longitudinal, material: 5083-H116, position: 7.798, spacing: 1.5 ft, span: 3 ft,
           design_pressure: 1.5503 psi}
    expect: {values: {SM_steady@it: [6.23561, 0.031]}}
  - name: deck longitudinal, variant 1
    vessel: mild
    set:
      structure.stiffeners:
        - {name: it, zone: deck, role: longitudinal, material: 5083-H116, position: 7.798, spacing: 1 ft, span: 3 ft,
           design_pressure: 1.5503 psi}
    expect: {values: {SM_steady@it: [4.15707, 0.021]}}
  - name: watertight bulkhead stiffener, as printed
    vessel: mild
    set:
      structure.stiffeners:
        - {name: it, zone: watertight_bulkhead, role: web_frame, material: 5083-H116, position: 7.798, fixed_ends: true,
           head: 6.562 ft, spacing: 1 ft, span: 6.562 ft, design_pressure: 2.8873 psi}
    expect: {values: {p_w@it: [2.89, 0.0087], SM_steady@it: [14.4206, 0.098]}}
  - name: watertight bulkhead stiffener, with its slips put right
    vessel: mild
    set:
      structure.stiffeners:
        - {name: it, zone: watertight_bulkhead, role: web_frame, material: 5083-H116, position: 7.798, fixed_ends: true,
           head: 6.562 ft, spacing: 1 ft, span: 6.562 ft, design_pressure: 2.8873 psi}
    expect: {values: {SM_steady@it: [14.3811, 0.072]}}
  - name: deckhouse aft stiffener, as printed
    vessel: mild
    set:
      structure.stiffeners:
        - {name: it, zone: superstructure, role: web_frame, material: 6061-T6, position: 7.798, face: aft, spacing: 1 ft,
           span: 7.21 ft, design_pressure: 1.5 psi}
    expect: {values: {SM_steady@it: [15.3383, 0.046]}}
