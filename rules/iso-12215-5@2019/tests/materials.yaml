source: Independent calculations from the formulas.

cases:
  - name: glass chopped mat at φ = 0.167
    vessel: sail_10m
    set: {structure.laminates: [{name: it, fibre: glass, moulding: open_simple, reinforcement: chopped_mat}]}
    expect:
      values:
        {E@it: [8267.47, 0.8], G@it: [2942.83, 0.3], sigma_ut@it: [111.611, 0.01], sigma_uc@it: [140.547, 0.01],
         sigma_uf@it: [155.428, 0.02], tau_u@it: [58.8566, 0.006], t_over_w@it: [2.33907, 0.0002]}
  - name: glass woven roving at φ = 0.3
    vessel: sail_10m
    set: {structure.laminates: [{name: it, fibre: glass, moulding: open_simple, reinforcement: woven_roving}]}
    expect:
      values:
        {E@it: [14698.1, 1], G@it: [2156.1, 0.2], sigma_ut@it: [227.821, 0.02], sigma_uc@it: [205.774, 0.02],
         sigma_uf@it: [270.446, 0.03], tau_u@it: [36.6537, 0.004], t_over_w@it: [1.30208, 0.0001]}
  - name: glass double bias at φ = 0.319
    vessel: sail_10m
    set: {structure.laminates: [{name: it, fibre: glass, moulding: open_simple, reinforcement: double_bias}]}
    expect:
      values:
        {E@it: [7125.71, 0.7], G@it: [6948.53, 0.7], sigma_ut@it: [75.5325, 0.008], sigma_uc@it: [72.6822, 0.007],
         sigma_uf@it: [92.6342, 0.009], tau_u@it: [125.074, 0.01], t_over_w@it: [1.22453, 0.0001]}
  - name: glass unidirectional at φ = 0.364
    vessel: sail_10m
    set: {structure.laminates: [{name: it, fibre: glass, moulding: open_simple, reinforcement: unidirectional}]}
    expect:
      values:
        {E@it: [27954, 3], G@it: [2455.99, 0.2], sigma_ut@it: [531.127, 0.05], sigma_uc@it: [391.356, 0.04],
         sigma_uf@it: [564.671, 0.06], tau_u@it: [41.7518, 0.004], t_over_w@it: [1.07315, 0.0001]}
  - name: carbon double bias at φ = 0.319
    vessel: sail_10m
    set: {structure.laminates: [{name: it, fibre: carbon, moulding: open_simple, reinforcement: double_bias}]}
    expect: {values: {E@it: [8252.78, 0.8], G@it: [19366, 2], t_over_w@it: [1.76112, 0.0002]}}
  - name: aramid double bias at φ = 0.319
    vessel: sail_10m
    set: {structure.laminates: [{name: it, fibre: aramid, moulding: open_simple, reinforcement: double_bias}]}
    expect: {values: {E@it: [5556.27, 0.6], G@it: [10575.3, 1], t_over_w@it: [2.17694, 0.0002]}}
  - name: mat with roving breaks with the first of the two
    vessel: sail_10m
    set:
      structure.laminates:
        - {name: it, fibre: glass, moulding: open_simple,
           plies: [{reinforcement: chopped_mat, fibre_mass: 0.3, count: 4}, {reinforcement: woven_roving, fibre_mass: 0.8, count: 4}]}
    expect:
      values:
        {E@it: [12109.8, 1], G@it: [2472.76, 0.2], sigma_ut@it: [163.482, 0.02], sigma_uc@it: [169.537, 0.02],
         sigma_uf@it: [222.82, 0.02], tau_u@it: [42.037, 0.004]}
  - name: the same, given as a whole with its fibre content
    vessel: sail_10m
    set:
      structure.laminates:
        - {name: it, fibre: glass, reinforcement: roving_and_mat, mat_share: 0.272727, fibre_content: 0.410994}
    expect: {values: {E@it: [12109.8, 1]}}
  - name: carbon has no default strength, and infusion no default content
    vessel: sail_10m
    set:
      structure.laminates: [{name: it, fibre: carbon, moulding: infused, reinforcement: biaxial, fibre_mass: 4}]
      structure.panels: [{name: plate, zone: bottom, material: it, position: 7.5, width: 450, length: 900}]
    expect:
      missing: {laminate_strength@plate: [/structure/laminates/0/fibre_content, /structure/laminates/0/flexural_strength]}
  - name: open simple at the low level takes 0.5 × 0.75 × 0.9 of each strength
    vessel: sail_10m
    set:
      assess.iso-12215-5.build_quality: low
      structure.laminates:
        - {name: it, fibre: glass, reinforcement: biaxial, fibre_content: 0.5, fibre_mass: 4, tensile_strength: 200,
           compressive_strength: 180, flexural_strength: 240, shear_strength: 40, moulding: open_simple}
      structure.sandwiches: [{name: foam, outer_skin: it, inner_skin: it, core: balsa, core_density: 150}]
    expect:
      values:
        {sigma_d@it: [81, 0.008], sigma_dt@it: [67.5, 0.007], sigma_dc@it: [60.75, 0.006], tau_d@it: [13.5, 0.001],
         sigma_dto@foam: [67.5, 0.007], sigma_dci@foam: [60.75, 0.006]}
  - name: infused at the low level takes 0.5 × 0.8 × 0.9 of each strength
    vessel: sail_10m
    set:
      assess.iso-12215-5.build_quality: low
      structure.laminates:
        - {name: it, fibre: glass, reinforcement: biaxial, fibre_content: 0.5, fibre_mass: 4, tensile_strength: 200,
           compressive_strength: 180, flexural_strength: 240, shear_strength: 40, moulding: infused}
      structure.sandwiches: [{name: foam, outer_skin: it, inner_skin: it, core: balsa, core_density: 150}]
    expect:
      values:
        {sigma_d@it: [86.4, 0.009], sigma_dt@it: [72, 0.007], sigma_dc@it: [64.8, 0.006], tau_d@it: [14.4, 0.001],
         sigma_dto@foam: [72, 0.007], sigma_dci@foam: [64.8, 0.006]}
  - name: vacuum at the high level takes 0.5 × 0.95 × 0.9 of each strength
    vessel: sail_10m
    set:
      assess.iso-12215-5.build_quality: high
      structure.laminates:
        - {name: it, fibre: glass, reinforcement: biaxial, fibre_content: 0.5, fibre_mass: 4, tensile_strength: 200,
           compressive_strength: 180, flexural_strength: 240, shear_strength: 40, moulding: vacuum}
      structure.sandwiches: [{name: foam, outer_skin: it, inner_skin: it, core: balsa, core_density: 150}]
    expect:
      values:
        {sigma_d@it: [102.6, 0.01], sigma_dt@it: [85.5, 0.009], sigma_dc@it: [76.95, 0.008], tau_d@it: [17.1, 0.002],
         sigma_dto@foam: [85.5, 0.009], sigma_dci@foam: [76.95, 0.008]}
  - name: prepreg at the high level takes 0.5 × 1 × 0.9 of each strength
    vessel: sail_10m
    set:
      assess.iso-12215-5.build_quality: high
      structure.laminates:
        - {name: it, fibre: glass, reinforcement: biaxial, fibre_content: 0.5, fibre_mass: 4, tensile_strength: 200,
           compressive_strength: 180, flexural_strength: 240, shear_strength: 40, moulding: prepreg}
      structure.sandwiches: [{name: foam, outer_skin: it, inner_skin: it, core: balsa, core_density: 150}]
    expect:
      values:
        {sigma_d@it: [108, 0.01], sigma_dt@it: [90, 0.009], sigma_dc@it: [81, 0.008], tau_d@it: [18, 0.002],
         sigma_dto@foam: [90, 0.009], sigma_dci@foam: [81, 0.008]}
  - name: open simple at the tested level takes 0.5 × 1 × 0.9 of each strength
    vessel: sail_10m
    set:
      assess.iso-12215-5.build_quality: tested
      structure.laminates:
        - {name: it, fibre: glass, reinforcement: biaxial, fibre_content: 0.5, fibre_mass: 4, tensile_strength: 200,
           compressive_strength: 180, flexural_strength: 240, shear_strength: 40, moulding: open_simple}
      structure.sandwiches: [{name: foam, outer_skin: it, inner_skin: it, core: balsa, core_density: 150}]
    expect:
      values:
        {sigma_d@it: [108, 0.01], sigma_dt@it: [90, 0.009], sigma_dc@it: [81, 0.008], tau_d@it: [18, 0.002],
         sigma_dto@foam: [90, 0.009], sigma_dci@foam: [81, 0.008]}
  - name: infused at the tested level takes 0.5 × 1 × 0.9 of each strength
    vessel: sail_10m
    set:
      assess.iso-12215-5.build_quality: tested
      structure.laminates:
        - {name: it, fibre: glass, reinforcement: biaxial, fibre_content: 0.5, fibre_mass: 4, tensile_strength: 200,
           compressive_strength: 180, flexural_strength: 240, shear_strength: 40, moulding: infused}
      structure.sandwiches: [{name: foam, outer_skin: it, inner_skin: it, core: balsa, core_density: 150}]
    expect:
      values:
        {sigma_d@it: [108, 0.01], sigma_dt@it: [90, 0.009], sigma_dc@it: [81, 0.008], tau_d@it: [18, 0.002],
         sigma_dto@foam: [90, 0.009], sigma_dci@foam: [81, 0.008]}
  - name: riveted 5083 H32 takes 0.7 × 215, and 6061 T6 takes 0.6 × 260
    vessel: sail_10m
    set: {structure.materials: [{name: 5083 H32, welded: false}, {name: 6061 T6, welded: false}]}
    expect: {values: {sigma_dc@5083 H32: [150.5, 0.02], sigma_dc@6061 T6: [156, 0.02]}}
