source: Independent calculations from the formulas and tables.

cases:
  - name: aspect coefficients
    vessel: stout
    set:
      structure.panels:
        - {name: 420 long, width: 400, length: 420}
        - {name: 460 long, width: 400, length: 460}
        - {name: 500 long, width: 400, length: 500}
        - {name: 540 long, width: 400, length: 540}
        - {name: 580 long, width: 400, length: 580}
        - {name: 620 long, width: 400, length: 620}
        - {name: 660 long, width: 400, length: 660}
        - {name: 700 long, width: 400, length: 700}
        - {name: 740 long, width: 400, length: 740}
        - {name: 780 long, width: 400, length: 780}
    expect:
      values:
        {k@420 long: [0.328, 0.00003], k@460 long: [0.3655, 0.00004], k@500 long: [0.3975, 0.00004],
         k@540 long: [0.424, 0.00004], k@580 long: [0.445, 0.00004], k@620 long: [0.461, 0.00005],
         k@660 long: [0.4735, 0.00005], k@700 long: [0.483, 0.00005], k@740 long: [0.49, 0.00005],
         k@780 long: [0.495, 0.00005]}
  - name: plating in each zone, under the sea or else a stated 30 psi
    vessel: stout
    set:
      structure.panels:
        - {name: bottom, zone: bottom, material: 5083-H116, position: 7.8, width: 300, length: 900, thickness: 9, z: 0,
           deadrise: 30}
        - {name: wet deck, zone: wet_deck, material: 5083-H116, position: 7.8, width: 300, length: 900, thickness: 9,
           height_above_water: 2, design_pressure: 30 psi}
        - {name: side, zone: side, material: 5083-H116, position: 7.8, width: 300, length: 900, thickness: 9, z: 0,
           deadrise: 30}
        - {name: transom, zone: transom, material: 5083-H116, position: 7.8, width: 300, length: 900, thickness: 9, z: 0,
           deadrise: 30}
        - {name: deck, zone: deck, material: 5083-H116, position: 7.8, width: 300, length: 900, thickness: 9,
           design_pressure: 30 psi}
        - {name: tank, zone: tank, material: 5083-H116, position: 7.8, width: 300, length: 900, thickness: 9, head: 1,
           overflow_height: 1, design_pressure: 30 psi}
        - {name: collision bulkhead, zone: collision_bulkhead, material: 5083-H116, position: 7.8, width: 300, length: 900,
           thickness: 9, head: 1, design_pressure: 30 psi}
        - {name: watertight bulkhead, zone: watertight_bulkhead, material: 5083-H116, position: 7.8, width: 300,
           length: 900, thickness: 9, head: 1, design_pressure: 30 psi}
        - {name: superstructure, zone: superstructure, material: 5083-H116, position: 7.8, width: 300, length: 900,
           thickness: 9, face: aft, design_pressure: 30 psi}
    expect:
      values:
        {t_steady@bottom: [4.01559, 0.0004], t_min_formula@bottom: [3.13958, 0.0003], t_min@bottom: [4.064, 0.0004],
         t_min_formula@wet deck: [3.13958, 0.0003], t_min@wet deck: [4.064, 0.0004], t_steady@side: [4.01559, 0.0004],
         t_min_formula@side: [2.85644, 0.0003], t_min@side: [3.556, 0.0004], t_steady@transom: [4.01559, 0.0004],
         t_min_formula@transom: [2.85644, 0.0003], t_min@transom: [3.556, 0.0004], t_steady@deck: [9.68246, 0.001],
         t_min_formula@deck: [2.85644, 0.0003], t_min@deck: [3.556, 0.0004], t_steady@tank: [9.68246, 0.001],
         t_min_formula@tank: [2.5733, 0.0003], t_min@tank: [3.556, 0.0004], t_steady@collision bulkhead: [9.68246, 0.001],
         t_min_formula@collision bulkhead: [2.5733, 0.0003], t_min@collision bulkhead: [3.556, 0.0004],
         t_steady@watertight bulkhead: [7.69484, 0.0008], t_min_formula@watertight bulkhead: [2.5733, 0.0003],
         t_min@watertight bulkhead: [3.556, 0.0004], t_steady@superstructure: [9.68246, 0.001]}
  - name: stiffeners in each zone, under the sea and a stated 60 psi
    vessel: stout
    set:
      structure.stiffeners:
        - {name: bottom longitudinal, zone: bottom, role: longitudinal, material: 5083-H116, position: 7.8, spacing: 1 ft,
           span: 3 ft, design_pressure: 60 psi, z: 0, deadrise: 30}
        - {name: side longitudinal, zone: side, role: longitudinal, material: 5083-H116, position: 7.8, spacing: 1 ft,
           span: 3 ft, design_pressure: 60 psi, z: 0, deadrise: 30}
        - {name: side transverse, zone: side, role: transverse, material: 5083-H116, position: 7.8, spacing: 1 ft,
           span: 3 ft, design_pressure: 60 psi, z: 0, deadrise: 30}
        - {name: transom longitudinal, zone: transom, role: longitudinal, material: 5083-H116, position: 7.8, spacing: 1 ft,
           span: 3 ft, design_pressure: 60 psi, z: 0, deadrise: 30}
        - {name: transom transverse, zone: transom, role: transverse, material: 5083-H116, position: 7.8, spacing: 1 ft,
           span: 3 ft, design_pressure: 60 psi, z: 0, deadrise: 30}
        - {name: deck longitudinal, zone: deck, role: longitudinal, material: 5083-H116, position: 7.8, spacing: 1 ft,
           span: 3 ft, design_pressure: 60 psi}
        - {name: internal deck longitudinal, zone: internal_deck, role: longitudinal, material: 5083-H116, position: 7.8,
           spacing: 1 ft, span: 3 ft, design_pressure: 60 psi}
        - {name: deck transverse, zone: deck, role: transverse, material: 5083-H116, position: 7.8, spacing: 1 ft,
           span: 3 ft, design_pressure: 60 psi}
        - {name: tank transverse, zone: tank, role: transverse, material: 5083-H116, position: 7.8, spacing: 1 ft,
           span: 3 ft, design_pressure: 60 psi, head: 1, overflow_height: 1}
        - {name: collision bulkhead transverse, zone: collision_bulkhead, role: transverse, material: 5083-H116,
           position: 7.8, spacing: 1 ft, span: 3 ft, design_pressure: 60 psi, head: 1, fixed_ends: true}
    expect:
      values:
        {SM_slamming@bottom longitudinal: [81.6832, 0.008], SM_steady@bottom longitudinal: [8.37117, 0.0008],
         SM_slamming@side longitudinal: [88.4901, 0.009], SM_steady@side longitudinal: [8.37117, 0.0008],
         SM_slamming@side transverse: [66.3676, 0.007], SM_steady@side transverse: [6.97597, 0.0007],
         SM_slamming@transom longitudinal: [88.4901, 0.009], SM_steady@transom longitudinal: [8.37117, 0.0008],
         SM_slamming@transom transverse: [66.3676, 0.007], SM_steady@transom transverse: [6.97597, 0.0007],
         SM_steady@deck longitudinal: [160.891, 0.02], SM_steady@internal deck longitudinal: [132.735, 0.01],
         SM_steady@deck transverse: [70.7921, 0.007], SM_steady@tank transverse: [88.4901, 0.009],
         SM_steady@collision bulkhead transverse: [88.4901, 0.009]}
  - name: attached plating and webs
    vessel: stout
    set:
      structure.stiffeners:
        - {name: hat, role: longitudinal, material: 5083-H116, spacing: 900, span: 3000, plate_thickness: 5,
           profile: {shape: top_hat, thickness: 4}}
        - {name: tube, role: longitudinal, material: 5083-H116, spacing: 900, span: 3000, plate_thickness: 5,
           beside_opening: true, profile: {shape: tube, diameter: 60, thickness: 4}}
        - {name: girder, role: girder, material: 5083-H116, spacing: 900, span: 3000, plate_thickness: 5, notch_depth: 80}
    expect:
      values:
        {w_p@hat: [300, 0], t_w@hat: [8, 0], w_p@tube: [150, 0], t_w@tube: [5.86431, 0.0006], w_p@girder: [762, 0],
         d_w_least@girder: [200, 0]}
  - name: the cross-deck may take 0.66, 0.75 and 0.38 of 28000 psi
    vessel: stout
    expect:
      required:
        {cross_deck_bending: [127.415, 0.01], cross_deck_combined: [144.79, 0.01], cross_deck_shear: [73.3602, 0.007]}
  - name: a soft alloy's shear yields follow by von Mises
    vessel: stout
    set: {structure.materials: [{name: 6061-T6, yield_strength: 35000 psi}]}
    expect: {values: {tau_y@6061-T6: [20207.3, 2]}}
  - name: a scantling length of 1.24 times the waterline
    vessel: stout
    set: {assess.abs-hsnc.scantling_length: 20.14}
    expect: {checks: {scope_craft: pass}}
  - name: a scantling length of 1.26 times the waterline
    vessel: stout
    set: {assess.abs-hsnc.scantling_length: 20.47}
    expect: {error: cannot belong}
