source: Independent calculations from the formulas and tables.

cases:
  - name: a craft of 23.9 m at 3 kn
    vessel: stout
    remove: [assess.abs-hsnc.inertia_factor]
    set:
      {assess.abs-hsnc.scantling_length: 23.9, hull.length: 23.9, hull.length_waterline: 23.9, propulsion.speed: 3,
       assess.abs-hsnc.survival_wave_height: 2.6, masses.loaded_displacement: 300 t}
    expect:
      values:
        {K: [4.92965, 0.0005], C_b: [0.45, 0.00005], C_1: [4.80072, 0.0005], K_3: [1, 0], H: [13.3287, 0.001],
         H_s: [11.6668, 0.001], n_cg: [1, 0.0001], F_D@it: [0.999046, 0.0001]}
      checks: {scope_craft: pass}
  - name: a craft of 24.2 m at 3 kn
    vessel: stout
    remove: [assess.abs-hsnc.inertia_factor]
    set:
      {assess.abs-hsnc.scantling_length: 24.2, hull.length: 24.2, hull.length_waterline: 24.2, propulsion.speed: 3,
       assess.abs-hsnc.survival_wave_height: 2.6, masses.loaded_displacement: 300 t}
    expect:
      values:
        {K: [4.9577, 0.0005], C_b: [0.45, 0.00005], C_1: [4.81391, 0.0005], K_3: [1, 0], H: [13.3456, 0.001],
         H_s: [11.717, 0.001], n_cg: [0.00264708, 0.0000003], F_D@it: [0.998595, 0.0001]}
      checks: {scope_craft: pass}
  - name: a craft of 30 m at 3 kn
    vessel: stout
    remove: [assess.abs-hsnc.inertia_factor]
    set:
      {assess.abs-hsnc.scantling_length: 30, hull.length: 30, hull.length_waterline: 30, propulsion.speed: 3,
       assess.abs-hsnc.survival_wave_height: 2.6, masses.loaded_displacement: 300 t}
    expect:
      values:
        {K: [5.5, 0.0006], C_b: [0.45, 0.00005], C_1: [5.0689, 0.0005], K_3: [1, 0], H: [13.6729, 0.001],
         H_s: [12.6877, 0.001], n_cg: [0.00264708, 0.0000003], F_D@it: [0.98987, 0.0001]}
      checks: {scope_craft: pass}
  - name: a craft of 31 m at 3 kn
    vessel: stout
    remove: [assess.abs-hsnc.inertia_factor]
    set:
      {assess.abs-hsnc.scantling_length: 31, hull.length: 31, hull.length_waterline: 31, propulsion.speed: 3,
       assess.abs-hsnc.survival_wave_height: 2.6, masses.loaded_displacement: 300 t}
    expect:
      values:
        {K: [5.5935, 0.0006], C_b: [0.45, 0.00005], C_1: [5.11286, 0.0005], K_3: [1, 0], H: [13.7293, 0.001],
         H_s: [12.855, 0.001], n_cg: [0.00264708, 0.0000003], F_D@it: [0.988365, 0.0001]}
      checks: {scope_craft: pass}
  - name: a craft of 45 m at 3 kn
    vessel: stout
    remove: [assess.abs-hsnc.inertia_factor]
    set:
      {assess.abs-hsnc.scantling_length: 45, hull.length: 45, hull.length_waterline: 45, propulsion.speed: 3,
       assess.abs-hsnc.survival_wave_height: 2.6, masses.loaded_displacement: 300 t}
    expect:
      values:
        {K: [6.9025, 0.0007], C_b: [0.507596, 0.00005], C_1: [5.72835, 0.0006], K_3: [1, 0], H: [14.5194, 0.001],
         H_s: [15.1979, 0.002], n_cg: [0.00264708, 0.0000003], F_D@it: [0.967305, 0.0001]}
      checks: {scope_craft: pass}
  - name: a craft of 60.9 m at 3 kn
    vessel: stout
    remove: [assess.abs-hsnc.inertia_factor]
    set:
      {assess.abs-hsnc.scantling_length: 60.9, hull.length: 60.9, hull.length_waterline: 60.9, propulsion.speed: 3,
       assess.abs-hsnc.survival_wave_height: 2.6, masses.loaded_displacement: 300 t}
    expect:
      values:
        {K: [8.3292, 0.0008], C_b: [0.599653, 0.00006], C_1: [6.42736, 0.0006], K_3: [1, 0], H: [15.4166, 0.002],
         H_s: [17.8588, 0.002], n_cg: [0.00264708, 0.0000003], F_D@it: [0.943386, 0.00009]}
      checks: {scope_craft: pass}
  - name: 61 m is out of scope
    vessel: stout
    set: {assess.abs-hsnc.scantling_length: 61, hull.length: 61, hull.length_waterline: 61}
    expect: {checks: {scope_craft: fail}}
  - name: a deep side is pressed to 4 ft over its deck
    vessel: stout
    set: {hull.depth: 12 ft}
    expect: {values: {H_s: [16, 0.002]}}
  - name: the speed coefficient, between its limits
    vessel: stout
    set: {propulsion.speed: 14}
    expect: {values: {K_3: [1.15165, 0.0001]}}
  - name: and at its greatest
    vessel: stout
    expect: {values: {K_3: [1.3, 0]}}
  - name: the cross-deck of a slow craft of 300 t
    vessel: stout
    set:
      {assess.abs-hsnc.scantling_length: 40, hull.length: 40, hull.length_waterline: 40, propulsion.speed: 0.5,
       masses.loaded_displacement: 300 t}
    expect: {values: {load_factor: [2.45455, 0.0005]}}
  - name: the cross-deck of a slow craft of 800 t
    vessel: stout
    set:
      {assess.abs-hsnc.scantling_length: 40, hull.length: 40, hull.length_waterline: 40, propulsion.speed: 0.5,
       masses.loaded_displacement: 800 t}
    expect: {values: {load_factor: [1.5, 0.0005]}}
  - name: past 9.94 √L any other craft is held to 6 g
    vessel: stout
    set: {propulsion.speed: 75, assess.abs-hsnc.search_and_rescue: false}
    expect: {values: {n_cg: [6, 0]}}
  - name: the waves of coastal service
    vessel: stout
    remove: [assess.abs-hsnc.wave_height, assess.abs-hsnc.survival_wave_height]
    set: {assess.abs-hsnc.service: coastal}
    expect: {values: {h_13: [8.5, 0], H: [13, 0.001]}}
  - name: the waves of riverine service
    vessel: stout
    remove: [assess.abs-hsnc.wave_height, assess.abs-hsnc.survival_wave_height]
    set: {assess.abs-hsnc.service: riverine}
    expect: {values: {h_13: [1.75, 0], H: [12.8601, 0.001]}}
  - name: a deadrise of 5° counts as 10°
    vessel: stout
    set: {assess.abs-hsnc.deadrise_at_lcg: 5, structure.panels.0.deadrise: 5, structure.panels.0.position: 7.798}
    expect: {values: {beta_cg: [10, 0], p_bxx@it: [30.502, 0.003]}}
  - name: a deadrise of 40° counts as 30°
    vessel: stout
    set: {assess.abs-hsnc.deadrise_at_lcg: 40, structure.panels.0.deadrise: 40, structure.panels.0.position: 7.798}
    expect: {values: {beta_cg: [30, 0], p_bxx@it: [29.536, 0.003]}}
  - name: a side steeper than 55° counts as 55°
    vessel: stout
    set: {structure.panels.1.deadrise: 80, structure.panels.1.position: 7.798}
    expect: {values: {p_sxx@topsides: [9.15059, 0.0009]}}
  - name: the chart of area factors, on a craft of 30 m
    vessel: stout
    set:
      assess.abs-hsnc.scantling_length: 30
      hull.length: 30
      hull.length_waterline: 30
      structure.panels:
        - {name: 92 square, zone: bottom, material: 5083-H116, position: 7.8, width: 92, length: 92, thickness: 9}
        - {name: 224 square, zone: bottom, material: 5083-H116, position: 7.8, width: 224, length: 224, thickness: 9}
        - {name: 342 square, zone: bottom, material: 5083-H116, position: 7.8, width: 342, length: 342, thickness: 9}
        - {name: 709 square, zone: bottom, material: 5083-H116, position: 7.8, width: 709, length: 709, thickness: 9}
        - {name: 1083 square, zone: bottom, material: 5083-H116, position: 7.8, width: 1083, length: 1083, thickness: 9}
        - {name: 1831 square, zone: bottom, material: 5083-H116, position: 7.8, width: 1831, length: 1831, thickness: 9}
    expect:
      values:
        {F_D@92 square: [1, 0.0001], F_D@224 square: [0.930197, 0.00009], F_D@342 square: [0.820398, 0.00008],
         F_D@709 square: [0.615009, 0.00006], F_D@1083 square: [0.43001, 0.00004], F_D@1831 square: [0.4, 0.00004]}
  - name: the least area factors, by spacing
    vessel: stout
    set:
      structure.stiffeners:
        - {name: at 200, material: 5083-H116, spacing: 200, span: 4000}
        - {name: at 400, material: 5083-H116, spacing: 400, span: 4000}
        - {name: at 600, material: 5083-H116, spacing: 600, span: 4000}
        - {name: at 900, material: 5083-H116, spacing: 900, span: 4000}
        - {name: at 1100, material: 5083-H116, spacing: 1100, span: 4000}
        - {name: at 1400, material: 5083-H116, spacing: 1400, span: 4000}
    expect:
      values:
        {F_D@at 200: [0.85, 0.00009], F_D@at 400: [0.79, 0.00008], F_D@at 600: [0.69, 0.00007], F_D@at 900: [0.54, 0.00005],
         F_D@at 1100: [0.46, 0.00005], F_D@at 1400: [0.4, 0.00004], A_D@at 200: [8184.02, 0.8]}
  - name: the simpler slamming, by the share of the waterline from the bow
    vessel: stout
    set:
      structure.panels:
        - {name: 5 %, zone: bottom, material: 5083-H116, position: 15.4335, width: 300, length: 900, thickness: 9}
        - {name: 30 %, zone: bottom, material: 5083-H116, position: 11.3721, width: 300, length: 900, thickness: 9}
        - {name: 47 %, zone: bottom, material: 5083-H116, position: 8.6103, width: 300, length: 900, thickness: 9}
        - {name: 55 %, zone: bottom, material: 5083-H116, position: 7.31063, width: 300, length: 900, thickness: 9}
        - {name: 65 %, zone: bottom, material: 5083-H116, position: 5.68604, width: 300, length: 900, thickness: 9}
        - {name: 75 %, zone: bottom, material: 5083-H116, position: 4.06146, width: 300, length: 900, thickness: 9}
        - {name: 85 %, zone: bottom, material: 5083-H116, position: 2.43688, width: 300, length: 900, thickness: 9}
        - {name: 95 %, zone: bottom, material: 5083-H116, position: 0.812292, width: 300, length: 900, thickness: 9}
    expect:
      values:
        {p_bxx_short@5 %: [22.8765, 0.002], p_bxx_short@30 %: [30.502, 0.003], p_bxx_short@47 %: [29.3928, 0.003],
         p_bxx_short@55 %: [26.2317, 0.003], p_bxx_short@65 %: [22.2664, 0.002], p_bxx_short@75 %: [17.9962, 0.002],
         p_bxx_short@85 %: [13.8784, 0.001], p_bxx_short@95 %: [9.76063, 0.001]}
  - name: the wet deck, by the share of the length from aft
    vessel: stout
    set:
      structure.panels:
        - {name: 19 %, zone: wet_deck, material: 5083-H116, position: 2.96324, width: 300, length: 900, thickness: 9,
           height_above_water: 2.3 ft}
        - {name: 21 %, zone: wet_deck, material: 5083-H116, position: 3.27516, width: 300, length: 900, thickness: 9,
           height_above_water: 2.3 ft}
        - {name: 69 %, zone: wet_deck, material: 5083-H116, position: 10.7612, width: 300, length: 900, thickness: 9,
           height_above_water: 2.3 ft}
        - {name: 71 %, zone: wet_deck, material: 5083-H116, position: 11.0732, width: 300, length: 900, thickness: 9,
           height_above_water: 2.3 ft}
        - {name: 80 %, zone: wet_deck, material: 5083-H116, position: 12.4768, width: 300, length: 900, thickness: 9,
           height_above_water: 11 ft}
    expect:
      values:
        {p_wd@19 %: [22.6583, 0.002], p_wd@21 %: [18.1266, 0.002], p_wd@69 %: [18.1266, 0.002], p_wd@71 %: [45.3166, 0.005],
         p_wd@80 %: [0.0235411, 0.000002]}
  - name: decks, and where amidships begins and ends
    vessel: stout
    set:
      structure.panels:
        - {name: aft deck, zone: deck, material: 5083-H116, position: 11.54, width: 300, length: 900, thickness: 9}
        - {name: foredeck, zone: deck, material: 5083-H116, position: 11.85, width: 300, length: 900, thickness: 9}
        - {name: sole, zone: internal_deck, material: 5083-H116, position: 4.523, width: 300, length: 900, thickness: 9}
        - {name: first, zone: bottom, material: 5083-H116, position: 4.835, width: 300, length: 900, thickness: 9}
        - {name: last, zone: bottom, material: 5083-H116, position: 10.76, width: 300, length: 900, thickness: 9}
        - {name: past, zone: bottom, material: 5083-H116, position: 11.07, width: 300, length: 900, thickness: 9}
    expect:
      values:
        {p@aft deck: [1.10514, 0.0001], p@foredeck: [1.55028, 0.0002], p@sole: [0.71, 0], amidships@sole: false,
         amidships@first: true, amidships@last: true, amidships@past: false}
  - name: the least pressure on the side of a 60 m craft is greater forward
    vessel: stout
    set:
      assess.abs-hsnc.scantling_length: 60
      hull.length: 60
      hull.length_waterline: 60
      hull.depth: 6
      structure.panels:
        - {name: aft, zone: side, material: 5083-H116, position: 52, width: 300, length: 900, thickness: 9, z: 18 ft}
        - {name: forward, zone: side, material: 5083-H116, position: 53, width: 300, length: 900, thickness: 9, z: 18 ft}
    expect: {values: {p_s@aft: [2.85827, 0.0003], p_s@forward: [4.33071, 0.0004]}}
  - name: and under a fifteenth of the length
    vessel: stout
    set:
      assess.abs-hsnc.scantling_length: 60
      hull.length: 60
      hull.length_waterline: 60
      hull.depth: 6
      structure.panels:
        - {name: low, zone: side, material: 5083-H116, position: 7.8, width: 300, length: 900, thickness: 9, z: 3.95}
        - {name: high, zone: side, material: 5083-H116, position: 7.8, width: 300, length: 900, thickness: 9, z: 4.05}
    expect: {values: {p_s@low: [4.33071, 0.0004], p_s@high: [2.85827, 0.0003]}}
  - name: superstructures
    vessel: stout
    set:
      structure.panels:
        - {name: side, zone: superstructure, material: 5083-H116, position: 7.8, width: 300, length: 900, thickness: 9,
           face: side}
        - {name: top aft, zone: superstructure, material: 5083-H116, position: 7.642, width: 300, length: 900, thickness: 9,
           face: top}
        - {name: top forward, zone: superstructure, material: 5083-H116, position: 7.954, width: 300, length: 900,
           thickness: 9, face: top}
      structure.stiffeners:
        - {name: front post, zone: superstructure, face: front, material: 5083-H116}
        - {name: side post, zone: superstructure, face: side, material: 5083-H116}
    expect:
      values:
        {p@side: [1.59307, 0.0002], p@top aft: [0.593067, 0.00006], p@top forward: [1.04653, 0.0001],
         p@front post: [3.5, 0.0003], p@side post: [1.5, 0.0002]}
  - name: from 100 ft they grow no more
    vessel: stout
    set:
      assess.abs-hsnc.scantling_length: 40
      hull.length: 40
      hull.length_waterline: 40
      structure.panels:
        - {name: front, zone: superstructure, material: 5083-H116, position: 7.8, width: 300, length: 900, thickness: 9,
           face: front}
    expect: {values: {p@front: [5.5, 0.0006]}}
