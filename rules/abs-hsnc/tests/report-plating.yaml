source: >-
  University of British Columbia 2005, design report of a 17 m aluminium catamaran. Figures are
  turned into the units of the pack. A variant is recomputed under another assumption.

cases:
  - name: wet deck plate midship, as printed (V_1, p_wd)
    vessel: reported
    set:
      structure.panels:
        - {name: it, zone: wet_deck, material: 5083-H116, width: 300, length: 900, thickness: 5, position: 7.798,
           height_above_water: 2.3 ft}
    expect: {values: {V_1: [11.88, 0.036], p_wd@it: [18.13, 0.054]}}
  - name: wet deck plate midship, as printed (t_slamming, t_spacing, t_min_formula)
    vessel: mild
    set:
      structure.panels:
        - {name: it, zone: wet_deck, material: 5083-H116, width: 12 in, length: 36 in, thickness: 5, position: 7.798,
           height_above_water: 2.3 ft, design_pressure: 124.9787}
    expect: {values: {t_slamming@it: [6.24, 0.019], t_spacing@it: [3.66, 0.011], t_min_formula@it: [3.14, 0.0094]}}
  - name: wet deck plate forward, as printed (p_wd)
    vessel: reported
    set:
      structure.panels:
        - {name: it, zone: wet_deck, material: 5083-H116, width: 300, length: 900, thickness: 5, position: 14.0364,
           height_above_water: 2.3 ft}
    expect: {values: {p_wd@it: [45.32, 0.14]}}
  - name: wet deck plate forward, as printed (t_slamming)
    vessel: mild
    set:
      structure.panels:
        - {name: it, zone: wet_deck, material: 5083-H116, width: 8 in, length: 36 in, thickness: 5, position: 14.0364,
           height_above_water: 2.3 ft, design_pressure: 312.4467}
    expect: {values: {t_slamming@it: [6.58, 0.02]}}
  - name: bottom plate, as printed
    vessel: mild
    set:
      structure.panels:
        - {name: it, zone: bottom, material: 5083-H116, width: 12 in, length: 36 in, thickness: 5, position: 7.798,
           deadrise: 20, z: 0.4 ft, design_pressure: 4.73 psi}
    expect:
      values:
        {t_steady@it: [4.08, 0.012], t_spacing@it: [3.66, 0.011], t_min_formula@it: [3.14, 0.0094], t_min@it: [4.06, 0.012]}
  - name: bottom plate, with its slips put right
    vessel: mild
    set:
      structure.panels:
        - {name: it, zone: bottom, material: 5083-H116, width: 12 in, length: 36 in, thickness: 5, position: 7.798,
           deadrise: 20, z: 0.4 ft, design_pressure: 30.502 psi}
    expect: {values: {t_slamming@it: [8.0991, 0.04]}}
  - name: bottom plate, variant 1
    vessel: mild
    set:
      structure.panels:
        - {name: it, zone: bottom, material: 5083-H116, width: 12 in, length: 36 in, thickness: 5, position: 7.798,
           deadrise: 20, z: 0.4 ft, design_pressure: 8.2334 psi}
    expect: {values: {t_slamming@it: [4.2079, 0.021]}}
  - name: side plate, as printed
    vessel: mild
    set:
      structure.panels:
        - {name: it, zone: side, material: 5083-H116, width: 12 in, length: 32 in, thickness: 5, position: 7.798,
           deadrise: 20, z: 0.4 ft, design_pressure: 4.554 psi}
    expect:
      values:
        {t_steady@it: [4, 0.012], t_spacing@it: [3.66, 0.011], t_min_formula@it: [2.86, 0.0086], t_min@it: [3.56, 0.011]}
  - name: side plate, with its slips put right
    vessel: mild
    set:
      structure.panels:
        - {name: it, zone: side, material: 5083-H116, width: 12 in, length: 32 in, thickness: 5, position: 7.798,
           deadrise: 20, z: 0.4 ft, design_pressure: 55.252 psi}
    expect: {values: {t_slamming@it: [10.9, 0.055]}}
  - name: side plate, variant 1
    vessel: mild
    set:
      structure.panels:
        - {name: it, zone: side, material: 5083-H116, width: 12 in, length: 32 in, thickness: 5, position: 7.798,
           deadrise: 20, z: 0.4 ft, design_pressure: 9.1506 psi}
    expect: {values: {t_slamming@it: [4.4361, 0.022]}}
  - name: deck plate, as printed
    vessel: mild
    set:
      structure.panels:
        - {name: it, zone: deck, material: 5083-H116, width: 18 in, length: 36 in, thickness: 5, position: 7.798}
    expect: {values: {p@it: [1.11, 0.006], t_steady@it: [2.8448, 0.015], t_min_formula@it: [2.85644, 0.0086]}}
  - name: deck plate, with its slips put right
    vessel: mild
    set:
      structure.panels:
        - {name: it, zone: deck, material: 5083-H116, width: 18 in, length: 36 in, thickness: 5, position: 7.798}
    expect: {values: {t_required@it: [5.4864, 0.027]}}
  - name: deck plate, variant 1
    vessel: mild
    set:
      structure.panels:
        - {name: it, zone: deck, material: 5083-H116, width: 12 in, length: 36 in, thickness: 5, position: 7.798,
           design_pressure: 1.5503 psi}
    expect: {values: {t_steady@it: [2.2363, 0.011], t_required@it: [3.6576, 0.018]}}
  - name: tank bulkhead plate, as printed
    vessel: mild
    set:
      assess.abs-hsnc.acceleration: 4.02
      hull.beam_waterline: 11.864 ft
      structure.panels:
        - {name: it, zone: tank, material: 5083-H116, width: 6 in, length: 68 in, thickness: 5, position: 15.596,
           head: 6.562 ft, overflow_height: 0.6572098}
    expect:
      values:
        {p_t1@it: [3.83601, 0.012], p_t2@it: [14.49, 0.043], t_steady@it: [3.42, 0.01], t_min_formula@it: [2.57, 0.0077],
         t_required@it: [3.56, 0.011]}
  - name: tank bulkhead plate, with its slips put right
    vessel: mild
    set:
      assess.abs-hsnc.acceleration: 4.3027
      hull.beam_waterline: 11.864 ft
      structure.panels:
        - {name: it, zone: tank, material: 5083-H116, width: 6 in, length: 68 in, thickness: 5, position: 15.596,
           head: 6.562 ft, overflow_height: 0.6572098}
    expect: {values: {p_t2@it: [15.31, 0.077], t_steady@it: [3.5138, 0.018], t_required@it: [3.556, 0.018]}}
  - name: watertight bulkhead plate, as printed
    vessel: mild
    set:
      structure.panels:
        - {name: it, zone: watertight_bulkhead, material: 5083-H116, width: 12 in, length: 68.56 in, thickness: 5,
           position: 7.798, head: 0, design_pressure: 3.84 psi}
    expect: {values: {t_steady@it: [2.8, 0.0084], t_spacing@it: [3.66, 0.011], t_min_formula@it: [2.57, 0.0077]}}
  - name: watertight bulkhead plate, with its slips put right
    vessel: mild
    set:
      structure.panels:
        - {name: it, zone: watertight_bulkhead, material: 5083-H116, width: 12 in, length: 68.56 in, thickness: 5,
           position: 7.798, head: 0, design_pressure: 3.84 psi}
    expect: {values: {t_required@it: [3.6576, 0.018]}}
