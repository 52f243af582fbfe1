source: >-
  Figures that ISO 12215-5:2008 prints. A member with no zone of its own is a bulkhead under the
  head that gives the pressure stated.

cases:
  - name: aspect 1
    source: ISO 12215-5:2008, Tables 5 and 12
    vessel: any_craft
    set:
      structure.materials: [{name: stuff, type: plywood}]
      structure.panels:
        - {name: it, material: stuff, zone: watertight_bulkhead, head: 1, width: 400, length: 400, thickness: 5}
    expect: {values: {k2@it: [0.308, 0.002], k3@it: [0.014, 0.0007], kSHC@it: [0.339, 0.002]}}
  - name: aspect 1.5
    source: ISO 12215-5:2008, Tables 5 and 12
    vessel: any_craft
    set:
      structure.materials: [{name: stuff, type: plywood}]
      structure.panels:
        - {name: it, material: stuff, zone: watertight_bulkhead, head: 1, width: 400, length: 600, thickness: 5}
    expect: {values: {k2@it: [0.454, 0.002], k3@it: [0.024, 0.0007], kSHC@it: [0.424, 0.002]}}
  - name: aspect 2
    source: ISO 12215-5:2008, Tables 5 and 12
    vessel: any_craft
    set:
      structure.materials: [{name: stuff, type: plywood}]
      structure.panels:
        - {name: it, material: stuff, zone: watertight_bulkhead, head: 1, width: 400, length: 800, thickness: 5}
    expect: {values: {k2@it: [0.497, 0.002], k3@it: [0.028, 0.0007], kSHC@it: [0.463, 0.002]}}
  - name: glass 0.3
    source: ISO 12215-5:2008, Tables C.3 and C.4 b)
    vessel: any_craft
    set:
      structure.laminates:
        - {name: stuff, fibre: glass, reinforcement: roving_and_mat, fibre_content: 0.3, content_measured: true,
           fibre_mass: 2.141264}
      structure.panels:
        - {name: it, material: stuff, zone: watertight_bulkhead, head: 1, width: 400, length: 1600, thickness: 5}
    expect:
      values:
        {sigma_ut@stuff: [85, 0.5], sigma_uc@stuff: [117, 0.5], sigma_uf@stuff: [152, 0.5], tau_u@stuff: [62, 0.5],
         E@stuff: [6400, 0.5], G@stuff: [2750, 0.5], t_over_w@stuff: [2.34, 0.005]}
  - name: glass 0.5
    source: ISO 12215-5:2008, Tables C.3 and C.4 b)
    vessel: any_craft
    set:
      structure.laminates:
        - {name: stuff, fibre: glass, reinforcement: roving_and_mat, fibre_content: 0.5, content_measured: true,
           fibre_mass: 4.085106}
      structure.panels:
        - {name: it, material: stuff, zone: watertight_bulkhead, head: 1, width: 400, length: 1600, thickness: 5}
    expect:
      values:
        {sigma_ut@stuff: [197, 0.5], sigma_uc@stuff: [147, 0.5], sigma_uf@stuff: [233, 0.5], tau_u@stuff: [78, 0.5],
         E@stuff: [14000, 0.5], G@stuff: [3090, 0.5], t_over_w@stuff: [1.22, 0.005]}
  - name: core balsa 150
    source: ISO 12215-5:2008, Table D.2
    vessel: any_craft
    set:
      structure.laminates:
        - {name: outer, fibre: glass, reinforcement: roving_and_mat, fibre_content: 0.5, content_measured: false,
           fibre_mass: 1.634043}
        - {name: inner, fibre: glass, reinforcement: roving_and_mat, fibre_content: 0.5, content_measured: false,
           fibre_mass: 1.634043}
      structure.sandwiches:
        - {name: stuff, outer_skin: outer, inner_skin: inner, core_density: 150, core: balsa, core_thickness: 20}
      structure.panels:
        - {name: it, material: stuff, zone: watertight_bulkhead, head: 1, width: 400, length: 1600, thickness: 5}
    expect:
      values:
        {tau_u_core@stuff: [2.33, 0.005], Gc@stuff: [129, 0.5], sigma_uc_core@stuff: [10.3, 0.05], Eco@stuff: [3255, 0.5]}
  - name: core pvc_I 100
    source: ISO 12215-5:2008, Table D.2
    vessel: any_craft
    set:
      structure.laminates:
        - {name: outer, fibre: glass, reinforcement: roving_and_mat, fibre_content: 0.5, content_measured: false,
           fibre_mass: 1.634043}
        - {name: inner, fibre: glass, reinforcement: roving_and_mat, fibre_content: 0.5, content_measured: false,
           fibre_mass: 1.634043}
      structure.sandwiches:
        - {name: stuff, outer_skin: outer, inner_skin: inner, core_density: 100, core: pvc_1, core_thickness: 20}
      structure.panels:
        - {name: it, material: stuff, zone: watertight_bulkhead, head: 1, width: 400, length: 1600, thickness: 5}
    expect:
      values:
        {tau_u_core@stuff: [1.12, 0.005], Gc@stuff: [31, 0.5], sigma_uc_core@stuff: [1.32, 0.005], Eco@stuff: [90, 0.5]}
  - name: core pvc_II 90
    source: ISO 12215-5:2008, Table D.2
    vessel: any_craft
    set:
      structure.laminates:
        - {name: outer, fibre: glass, reinforcement: roving_and_mat, fibre_content: 0.5, content_measured: false,
           fibre_mass: 1.634043}
        - {name: inner, fibre: glass, reinforcement: roving_and_mat, fibre_content: 0.5, content_measured: false,
           fibre_mass: 1.634043}
      structure.sandwiches:
        - {name: stuff, outer_skin: outer, inner_skin: inner, core_density: 90, core: pvc_2, core_thickness: 20}
      structure.panels:
        - {name: it, material: stuff, zone: watertight_bulkhead, head: 1, width: 400, length: 1600, thickness: 5}
    expect:
      values:
        {tau_u_core@stuff: [1.24, 0.005], Gc@stuff: [29, 0.5], sigma_uc_core@stuff: [1.56, 0.005], Eco@stuff: [90, 0.5]}
  - name: core san 100
    source: ISO 12215-5:2008, Table D.2
    vessel: any_craft
    set:
      structure.laminates:
        - {name: outer, fibre: glass, reinforcement: roving_and_mat, fibre_content: 0.5, content_measured: false,
           fibre_mass: 1.634043}
        - {name: inner, fibre: glass, reinforcement: roving_and_mat, fibre_content: 0.5, content_measured: false,
           fibre_mass: 1.634043}
      structure.sandwiches:
        - {name: stuff, outer_skin: outer, inner_skin: inner, core_density: 100, core: san, core_thickness: 20}
      structure.panels:
        - {name: it, material: stuff, zone: watertight_bulkhead, head: 1, width: 400, length: 1600, thickness: 5}
    expect:
      values:
        {tau_u_core@stuff: [0.89, 0.005], Gc@stuff: [26, 0.5], sigma_uc_core@stuff: [1.01, 0.005], Eco@stuff: [76, 0.5]}
  - name: plywood 600 7
    source: ISO 12215-5:2008, Table E.4
    vessel: any_craft
    set:
      structure.materials: [{name: stuff, type: plywood, density: 600, veneers: 7}]
      structure.panels:
        - {name: it, material: stuff, zone: watertight_bulkhead, head: 1, width: 400, length: 1600, thickness: 5}
    expect:
      values:
        {sigma_uf_parallel@stuff: [43, 0.5], sigma_uf_perpendicular@stuff: [33, 0.5], Ef_parallel@stuff: [5538, 0.5],
         Ef_perpendicular@stuff: [3644, 0.5]}
  - name: plywood thickness
    source: ISO 12215-5:2008, E.3 example 1
    vessel: any_craft
    set:
      structure.materials: [{name: stuff, type: plywood, flexural_strength: 33}]
      structure.panels:
        - {name: it, material: stuff, zone: watertight_bulkhead, head: 8.571429, width: 450, length: 1800, thickness: 5}
    expect: {values: {t@it: [19.2, 0.05]}}
  - name: strip plank thickness
    source: ISO 12215-5:2008, E.3 example 3
    vessel: any_craft
    set:
      structure.materials: [{name: stuff, type: plywood, flexural_strength: 36}]
      structure.panels:
        - {name: it, material: stuff, zone: watertight_bulkhead, head: 8.571429, width: 800, length: 3200, thickness: 5}
    expect: {values: {t@it: [33, 0.5]}}
  - name: laminate stack
    source: ISO 12215-5:2008, C.3.2
    vessel: any_craft
    set:
      structure.laminates:
        - {name: stuff,
           plies: [{fibre_mass: 0.45, fibre_content: 0.3}, {fibre_mass: 2.4, fibre_content: 0.39}, {fibre_mass: 0.5, fibre_content: 0.48}]}
    expect: {values: {w_actual@stuff: [3.35, 0.005], psi@stuff: [0.39, 0.006]}}
  - name: strip loads
    source: ISO 12215-5:2008, Table H.2
    vessel: any_craft
    set:
      structure.laminates:
        - {name: stuff, fibre: glass, reinforcement: roving_and_mat, fibre_content: 0.384, content_measured: true,
           fibre_mass: 2.894472}
      structure.panels:
        - {name: it, material: stuff, zone: watertight_bulkhead, head: 3.714286, width: 400, length: 1600, thickness: 5}
    expect: {values: {Fd_panel@it: [5.2, 0.05], Md_panel@it: [347, 0.5], sigma_d@stuff: [90.5, 0.05], t@it: [4.79, 0.005]}}
  - name: spruce stringer
    source: ISO 12215-5:2008, G.5.5
    vessel: any_craft
    set:
      structure.materials:
        - {name: stuff, type: softwood, construction: solid, modulus: 10000, flexural_strength: 53}
        - {name: plating, type: plywood, modulus: 2400}
      structure.stiffeners:
        - {name: it, material: stuff, zone: watertight_bulkhead, head: 4, spacing: 280, span: 800, plate_material: plating,
           plate_thickness: 15, profile: {shape: flat, web_height: 50, thickness: 50}}
    expect:
      values:
        {be@it: [275, 0.83], section.inertia@it: [128.8, 0.39], section.modulus_top@it: [37.7, 0.11],
         section.modulus_plate@it: [41.9, 0.13], Md_stiffener@it: [418, 1.3], Fd_stiffener@it: [3136, 9.4],
         SM@it: [19.7, 0.059]}
  - name: flat bar 60x5
    source: ISO 12215-5:2008, Table G.6
    vessel: any_craft
    set:
      structure.materials: [{name: stuff, grade: "E24"}]
      structure.stiffeners:
        - {name: it, material: stuff, zone: watertight_bulkhead, head: 1, spacing: 300, span: 1000, plate_material: stuff,
           plate_thickness: 4, profile: {shape: flat, web_height: 60, thickness: 5}}
    expect: {values: {section.modulus_top@it: [6.1, 0.05]}}
  - name: flat bar 100x9
    source: ISO 12215-5:2008, Table G.6
    vessel: any_craft
    set:
      structure.materials: [{name: stuff, grade: "E24"}]
      structure.stiffeners:
        - {name: it, material: stuff, zone: watertight_bulkhead, head: 1, spacing: 300, span: 1000, plate_material: stuff,
           plate_thickness: 6, profile: {shape: flat, web_height: 100, thickness: 9}}
    expect: {values: {section.modulus_top@it: [28.6, 0.05]}}
  - name: top hat 100
    source: ISO 12215-5:2008, Table G.2
    vessel: any_craft
    set:
      structure.laminates:
        - {name: stuff, fibre: glass, reinforcement: roving_and_mat, fibre_content: 0.3, content_measured: false,
           fibre_mass: 1.8}
        - {name: plating, fibre: glass, reinforcement: roving_and_mat, fibre_content: 0.3, content_measured: false,
           fibre_mass: 4.282528}
      structure.stiffeners:
        - {name: it, material: stuff, zone: watertight_bulkhead, head: 1, spacing: 600, span: 1000, plate_material: plating,
           plate_thickness: 10, profile: {shape: top_hat, web_height: 100, flange_width: 85, base_width: 100}}
    expect:
      values:
        {be@it: [300, 1.5], AW_actual@it: [8.4, 0.042], section.modulus_top@it: [63.7, 0.32],
         section.inertia@it: [567, 2.8]}
