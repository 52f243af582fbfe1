source: Independent calculations from the formulas and tables.

cases:
  - name: the strengths of steels
    vessel: bare
    set: {structure.materials: [{name: "E24"}, {name: "E32"}, {name: "E36"}]}
    expect:
      values:
        {sigma_u@E24: [400, 0], sigma_uw@E24: [400, 0], sigma_y@E24: [235, 0], sigma_yw@E24: [235, 0],
         sigma_u@E32: [470, 0], sigma_uw@E32: [470, 0], sigma_y@E32: [315, 0], sigma_yw@E32: [315, 0],
         sigma_u@E36: [490, 0], sigma_uw@E36: [490, 0], sigma_y@E36: [355, 0], sigma_yw@E36: [355, 0]}
  - name: the strengths of the 5000 series
    vessel: bare
    set:
      structure.materials:
        - {name: 5052 H32}
        - {name: 5052 H34}
        - {name: 5754 O}
        - {name: 5754 H24}
        - {name: 5154A O}
        - {name: 5154A H24}
        - {name: 5086 O}
        - {name: 5086 H34}
        - {name: 5083 O}
        - {name: 5083 H32}
        - {name: 5059 O}
        - {name: 5059 H34}
        - {name: 5383 O}
        - {name: 5383 H34}
    expect:
      values:
        {sigma_u@5052 H32: [210, 0], sigma_uw@5052 H32: [170, 0], sigma_y@5052 H32: [160, 0], sigma_yw@5052 H32: [65, 0],
         sigma_u@5052 H34: [235, 0], sigma_uw@5052 H34: [170, 0], sigma_y@5052 H34: [180, 0], sigma_yw@5052 H34: [65, 0],
         sigma_u@5754 O: [225, 0], sigma_uw@5754 O: [190, 0], sigma_y@5754 O: [80, 0], sigma_yw@5754 O: [80, 0],
         sigma_u@5754 H24: [240, 0], sigma_uw@5754 H24: [190, 0], sigma_y@5754 H24: [190, 0], sigma_yw@5754 H24: [80, 0],
         sigma_u@5154A O: [215, 0], sigma_uw@5154A O: [215, 0], sigma_y@5154A O: [85, 0], sigma_yw@5154A O: [85, 0],
         sigma_u@5154A H24: [240, 0], sigma_uw@5154A H24: [215, 0], sigma_y@5154A H24: [200, 0],
         sigma_yw@5154A H24: [85, 0], sigma_u@5086 O: [240, 0], sigma_uw@5086 O: [240, 0], sigma_y@5086 O: [100, 0],
         sigma_yw@5086 O: [100, 0], sigma_u@5086 H34: [275, 0], sigma_uw@5086 H34: [240, 0], sigma_y@5086 H34: [185, 0],
         sigma_yw@5086 H34: [100, 0], sigma_u@5083 O: [275, 0], sigma_uw@5083 O: [270, 0], sigma_y@5083 O: [125, 0],
         sigma_yw@5083 O: [125, 0], sigma_u@5083 H32: [305, 0], sigma_uw@5083 H32: [270, 0], sigma_y@5083 H32: [215, 0],
         sigma_yw@5083 H32: [125, 0], sigma_u@5059 O: [330, 0], sigma_uw@5059 O: [300, 0], sigma_y@5059 O: [160, 0],
         sigma_yw@5059 O: [160, 0], sigma_u@5059 H34: [370, 0], sigma_uw@5059 H34: [300, 0], sigma_y@5059 H34: [270, 0],
         sigma_yw@5059 H34: [160, 0], sigma_u@5383 O: [290, 0], sigma_uw@5383 O: [290, 0], sigma_y@5383 O: [145, 0],
         sigma_yw@5383 O: [145, 0], sigma_u@5383 H34: [305, 0], sigma_uw@5383 H34: [290, 0], sigma_y@5383 H34: [220, 0],
         sigma_yw@5383 H34: [145, 0]}
  - name: the strengths of the 6000 series
    vessel: bare
    set: {structure.materials: [{name: 6060 T5}, {name: 6061 T5}, {name: 6063 T6}, {name: 6005A T5}, {name: 6082 T5}]}
    expect:
      values:
        {sigma_u@6060 T5: [190, 0], sigma_uw@6060 T5: [95, 0], sigma_y@6060 T5: [150, 0], sigma_yw@6060 T5: [65, 0],
         sigma_u@6061 T5: [260, 0], sigma_uw@6061 T5: [165, 0], sigma_y@6061 T5: [240, 0], sigma_yw@6061 T5: [115, 0],
         sigma_u@6063 T6: [205, 0], sigma_uw@6063 T6: [100, 0], sigma_y@6063 T6: [170, 0], sigma_yw@6063 T6: [65, 0],
         sigma_u@6005A T5: [260, 0], sigma_uw@6005A T5: [165, 0], sigma_y@6005A T5: [215, 0], sigma_yw@6005A T5: [115, 0],
         sigma_u@6082 T5: [310, 0], sigma_uw@6082 T5: [170, 0], sigma_y@6082 T5: [260, 0], sigma_yw@6082 T5: [115, 0]}
  - name: the moduli of metals
    vessel: bare
    set: {structure.materials: [{name: "E24"}, {name: 5083 O}]}
    expect: {values: {Etc@E24: [210000, 0], Etc@5083 O: [70000, 0]}}
  - name: woods
    vessel: bare
    set:
      structure.materials:
        - {name: ply, type: plywood, density: 600, veneers: 7}
        - {name: fir, type: softwood, density: 500, construction: solid}
        - {name: oak, type: hardwood, density: 500, construction: laminated}
        - {name: veneers, type: hardwood, density: 500, construction: cold_moulded}
        - {name: light strip, type: softwood, density: 500, construction: strip_light}
        - {name: veneered strip, type: softwood, density: 500, construction: strip_veneered}
    expect:
      values:
        {E_along@ply: [5375, 0.5], E_across@ply: [4250, 0.4], sigma_u_along@ply: [40.3125, 0.004],
         sigma_u_across@ply: [31.875, 0.003], tau_u_wood@ply: [12, 0.001], sigma_uf_parallel@ply: [42.9669, 0.004],
         E_along@fir: [9750, 1], E_along@oak: [8750, 0.9], E_along@veneers: [1750, 0.2], sigma_uf_parallel@oak: [65, 0.007],
         tau_u_wood@oak: [9, 0.0009], sigma_dc@oak: [29.25, 0.003], tau_d@fir: [3.6, 0.0004],
         sigma_uf_parallel@light strip: [28.9974, 0.003], sigma_uf_parallel@veneered strip: [49.0146, 0.005]}
  - name: plywood has defaults from 5 to 15 plies
    vessel: bare
    set:
      structure.materials:
        - {name: 5 plies, type: plywood, density: 600, veneers: 5}
        - {name: 15 plies, type: plywood, density: 600, veneers: 15}
    expect: {values: {plywood_plies@5 plies: [5, 0], plywood_plies@15 plies: [15, 0]}}
  - name: nominal fibre contents
    vessel: bare
    set:
      structure.laminates:
        - {name: chopped mat open simple, fibre: glass, reinforcement: chopped_mat, moulding: open_simple}
        - {name: chopped mat open complex, fibre: glass, reinforcement: chopped_mat, moulding: open_complex}
        - {name: chopped mat vacuum, fibre: glass, reinforcement: chopped_mat, moulding: vacuum}
        - {name: woven roving open simple, fibre: glass, reinforcement: woven_roving, moulding: open_simple}
        - {name: woven roving open complex, fibre: glass, reinforcement: woven_roving, moulding: open_complex}
        - {name: woven roving vacuum, fibre: glass, reinforcement: woven_roving, moulding: vacuum}
        - {name: roving and mat open simple, fibre: glass, reinforcement: roving_and_mat, moulding: open_simple,
           mat_share: 0.5}
        - {name: roving and mat open complex, fibre: glass, reinforcement: roving_and_mat, moulding: open_complex,
           mat_share: 0.5}
        - {name: roving and mat vacuum, fibre: glass, reinforcement: roving_and_mat, moulding: vacuum, mat_share: 0.5}
        - {name: biaxial open simple, fibre: glass, reinforcement: biaxial, moulding: open_simple}
        - {name: biaxial open complex, fibre: glass, reinforcement: biaxial, moulding: open_complex}
        - {name: biaxial vacuum, fibre: glass, reinforcement: biaxial, moulding: vacuum}
        - {name: unidirectional open simple, fibre: glass, reinforcement: unidirectional, moulding: open_simple}
        - {name: unidirectional open complex, fibre: glass, reinforcement: unidirectional, moulding: open_complex}
        - {name: unidirectional vacuum, fibre: glass, reinforcement: unidirectional, moulding: vacuum}
        - {name: aramid, fibre: aramid, reinforcement: biaxial, moulding: vacuum}
    expect:
      values:
        {psi@chopped mat open simple: [0.3, 0.00003], psi@chopped mat open complex: [0.25, 0.00003],
         psi@chopped mat vacuum: [0.36, 0.00004], psi@woven roving open simple: [0.48, 0.00005],
         psi@woven roving open complex: [0.36, 0.00004], psi@woven roving vacuum: [0.58, 0.00006],
         psi@roving and mat open simple: [0.37, 0.00004], psi@roving and mat open complex: [0.295, 0.00003],
         psi@roving and mat vacuum: [0.45, 0.00005], psi@biaxial open simple: [0.5, 0.00005],
         psi@biaxial open complex: [0.38, 0.00004], psi@biaxial vacuum: [0.6, 0.00006],
         psi@unidirectional open simple: [0.55, 0.00006], psi@unidirectional open complex: [0.41, 0.00004],
         psi@unidirectional vacuum: [0.66, 0.00007], psi@aramid: [0.46, 0.00005]}
  - name: sprayed mat, ψ = 0.3
    vessel: bare
    set:
      structure.laminates:
        - {name: it, fibre: glass, reinforcement: sprayed_mat, fibre_content: 0.3, content_measured: true}
    expect: {values: {sigma_ut@it: [70, 0.007], sigma_uf@it: [134, 0.01], tau_u_interlaminar@it: [17.25, 0.002]}}
  - name: unidirectional glass, ψ = 0.55
    vessel: bare
    set:
      structure.laminates:
        - {name: it, fibre: glass, reinforcement: unidirectional, fibre_content: 0.55, content_measured: true}
    expect:
      values:
        {sigma_ut@it: [483.2, 0.05], sigma_uc@it: [327.5, 0.03], tau_u@it: [50, 0.005], E@it: [25306.5, 3],
         G@it: [2381.95, 0.2]}
  - name: glass at ±45°, at the least content with defaults, ψ = 0.5
    vessel: bare
    set:
      structure.laminates:
        - {name: it, fibre: glass, reinforcement: double_bias, fibre_content: 0.5, content_measured: true}
    expect: {values: {sigma_ut@it: [95, 0.009], sigma_uc@it: [95, 0.009], tau_u@it: [140.4, 0.01], E@it: [6300, 0.6]}}
  - name: glass at ±45°, at the greatest, ψ = 0.6
    vessel: bare
    set:
      structure.laminates:
        - {name: it, fibre: glass, reinforcement: double_bias, fibre_content: 0.6, content_measured: true}
    expect: {values: {sigma_ut@it: [95, 0.009]}}
  - name: quadraxial glass, ψ = 0.55
    vessel: bare
    set:
      structure.laminates:
        - {name: it, fibre: glass, reinforcement: quadraxial, fibre_content: 0.55, content_measured: true}
    expect: {values: {sigma_ut@it: [176.25, 0.02], sigma_uc@it: [154.5, 0.02], tau_u@it: [90.2, 0.009], E@it: [11925, 1]}}
  - name: carbon, ψ = 0.5
    vessel: bare
    set:
      structure.laminates: [{name: it, fibre: carbon, reinforcement: biaxial, fibre_content: 0.5, content_measured: true}]
    expect: {values: {sigma_ut@it: [405, 0.04], sigma_uc@it: [250, 0.03], tau_u@it: [51, 0.005], E@it: [41000, 4]}}
  - name: aramid, ψ = 0.5
    vessel: bare
    set:
      structure.laminates: [{name: it, fibre: aramid, reinforcement: biaxial, fibre_content: 0.5, content_measured: true}]
    expect: {values: {sigma_ut@it: [350, 0.04], sigma_uc@it: [125, 0.01], tau_u@it: [45, 0.005], E@it: [25750, 3]}}
  - name: glass at ±45° has no defaults outside those contents
    vessel: bare
    set:
      structure.laminates:
        - {name: lean, fibre: glass, reinforcement: double_bias, fibre_content: 0.49}
        - {name: rich, fibre: glass, reinforcement: double_bias, fibre_content: 0.61}
    expect: {values: {recipe@lean: other, recipe@rich: other}}
  - name: even tests give 0.9 of their mean
    vessel: bare
    set:
      structure.laminates: [{name: it, tests: [{property: shear_strength, mean: 80, standard_deviation: 2, samples: 5}]}]
    expect: {values: {tau_u@it: [72, 0.007]}}
  - name: a bulker needs 1.15 times the thickness up to a third, and more up to a half; it must be over 3 N/mm²
    vessel: bare
    set:
      structure.laminates:
        - {name: 2 mm at 3_1, fibre: glass, reinforcement: chopped_mat, fibre_content: 0.3, fibre_mass: 3,
           bulker_thickness: 2, bulker_shear_strength: 3.1}
        - {name: 5 mm at 4, fibre: glass, reinforcement: chopped_mat, fibre_content: 0.3, fibre_mass: 3,
           bulker_thickness: 5, bulker_shear_strength: 4}
        - {name: 5 mm at 2_9, fibre: glass, reinforcement: chopped_mat, fibre_content: 0.3, fibre_mass: 3,
           bulker_thickness: 5, bulker_shear_strength: 2.9}
    expect:
      values:
        {w_effective@2 mm at 3_1: [3.35348, 0.0003], w_effective@5 mm at 4: [4.19751, 0.0004],
         w_effective@5 mm at 2_9: [3, 0]}
  - name: balsa has defaults from 90 to 220 kg/m³
    vessel: bare
    set:
      structure.sandwiches:
        - {name: lightest, core: balsa, core_density: 90}
        - {name: heaviest, core: balsa, core_density: 220}
        - {name: under, core: balsa, core_density: 89}
        - {name: over, core: balsa, core_density: 222}
      structure.panels: [{name: under, zone: bottom, material: under}, {name: over, zone: bottom, material: over}]
    expect:
      values:
        {tau_u_core@lightest: [1.262, 0.0001], Gc@lightest: [76.69, 0.008], sigma_uc_core@lightest: [4.18, 0.0004],
         Eco@lightest: [1413, 0.1], tau_d_core@heaviest: [1.788, 0.0002]}
      missing:
        core_grade@under: [/structure/sandwiches/2/core_shear_strength]
        core_grade@over: [/structure/sandwiches/3/core_shear_strength]
  - name: sealed balsa has defaults from 90 to 220 kg/m³
    vessel: bare
    set:
      structure.sandwiches:
        - {name: lightest, core: sealed_balsa, core_density: 90}
        - {name: heaviest, core: sealed_balsa, core_density: 220}
        - {name: under, core: sealed_balsa, core_density: 89}
        - {name: over, core: sealed_balsa, core_density: 222}
      structure.panels: [{name: under, zone: bottom, material: under}, {name: over, zone: bottom, material: over}]
    expect:
      values:
        {tau_u_core@lightest: [1.262, 0.0001], Gc@lightest: [76.69, 0.008], sigma_uc_core@lightest: [4.18, 0.0004],
         Eco@lightest: [1413, 0.1], tau_d_core@heaviest: [1.9668, 0.0002]}
      missing:
        core_grade@under: [/structure/sandwiches/2/core_shear_strength]
        core_grade@over: [/structure/sandwiches/3/core_shear_strength]
  - name: pvc 1 has defaults from 36 to 250 kg/m³
    vessel: bare
    set:
      structure.sandwiches:
        - {name: lightest, core: pvc_1, core_density: 36}
        - {name: heaviest, core: pvc_1, core_density: 250}
        - {name: under, core: pvc_1, core_density: 35}
        - {name: over, core: pvc_1, core_density: 252}
      structure.panels: [{name: under, zone: bottom, material: under}, {name: over, zone: bottom, material: over}]
    expect:
      values:
        {tau_u_core@lightest: [0.285969, 0.00003], Gc@lightest: [9.57075, 0.001],
         sigma_uc_core@lightest: [0.288636, 0.00003], Eco@lightest: [20.475, 0.002], tau_d_core@heaviest: [2.08654, 0.0002]}
      missing:
        core_grade@under: [/structure/sandwiches/2/core_shear_strength]
        core_grade@over: [/structure/sandwiches/3/core_shear_strength]
  - name: pvc 2 has defaults from 33 to 250 kg/m³
    vessel: bare
    set:
      structure.sandwiches:
        - {name: lightest, core: pvc_2, core_density: 33}
        - {name: heaviest, core: pvc_2, core_density: 250}
        - {name: under, core: pvc_2, core_density: 32}
        - {name: over, core: pvc_2, core_density: 252}
      structure.panels: [{name: under, zone: bottom, material: under}, {name: over, zone: bottom, material: over}]
    expect:
      values:
        {tau_u_core@lightest: [0.271, 0.00003], Gc@lightest: [9.89, 0.001], sigma_uc_core@lightest: [0.135, 0.00001],
         Eco@lightest: [21.6, 0.002], tau_d_core@heaviest: [2.178, 0.0002]}
      missing:
        core_grade@under: [/structure/sandwiches/2/core_shear_strength]
        core_grade@over: [/structure/sandwiches/3/core_shear_strength]
  - name: linear pvc has defaults from 50 to 140 kg/m³
    vessel: bare
    set:
      structure.sandwiches:
        - {name: lightest, core: linear_pvc, core_density: 50}
        - {name: heaviest, core: linear_pvc, core_density: 140}
        - {name: under, core: linear_pvc, core_density: 49}
        - {name: over, core: linear_pvc, core_density: 142}
      structure.panels: [{name: under, zone: bottom, material: under}, {name: over, zone: bottom, material: over}]
    expect:
      values:
        {tau_u_core@lightest: [0.37, 0.00004], Gc@lightest: [9.2, 0.0009], sigma_uc_core@lightest: [0.36, 0.00004],
         Eco@lightest: [23, 0.002], tau_d_core@heaviest: [1.0595, 0.0001]}
      missing:
        core_grade@under: [/structure/sandwiches/2/core_shear_strength]
        core_grade@over: [/structure/sandwiches/3/core_shear_strength]
  - name: san has defaults from 60 to 210 kg/m³
    vessel: bare
    set:
      structure.sandwiches:
        - {name: lightest, core: san, core_density: 60}
        - {name: heaviest, core: san, core_density: 210}
        - {name: under, core: san, core_density: 59}
        - {name: over, core: san, core_density: 212}
      structure.panels: [{name: under, zone: bottom, material: under}, {name: over, zone: bottom, material: over}]
    expect:
      values:
        {tau_u_core@lightest: [0.335, 0.00003], Gc@lightest: [7.6, 0.0008], sigma_uc_core@lightest: [0.450127, 0.00005],
         Eco@lightest: [31.0439, 0.003], tau_d_core@heaviest: [1.34875, 0.0001]}
      missing:
        core_grade@under: [/structure/sandwiches/2/core_shear_strength]
        core_grade@over: [/structure/sandwiches/3/core_shear_strength]
