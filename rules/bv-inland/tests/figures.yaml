source: Independent calculations from the formulas and tables.

cases:
  - name: the grades, and the material factor at each step
    vessel: bare
    set:
      structure.materials:
        - {name: S235}
        - {name: S275}
        - {name: AH32}
        - {name: S355}
        - {name: yield 310, type: steel, yield_strength: 310}
        - {name: yield 350, type: steel, yield_strength: 350}
    expect:
      values:
        {R_eH@S235: [235, 0], k@S235: [1, 0], R_eH@S275: [275, 0], k@S275: [1, 0], R_eH@AH32: [315, 0], k@AH32: [0.78, 0],
         R_eH@S355: [355, 0], k@S355: [0.72, 0], k@yield 310: [1, 0], k@yield 350: [0.78, 0]}
  - name: a steel under 235 N/mm² has no factor
    vessel: sound
    set: {structure.materials: [{name: S235, yield_strength: 230}]}
    expect: {checks: {plating_minimum@it: missing}}
  - name: waves just under 1.2 m are in scope
    vessel: sound
    set: {assess.bv-inland.wave_height: 1.19}
    expect: {values: {h_1: [0.6069, 0.00006]}, checks: {scope_vessel: pass}}
  - name: the wave parameter of a hull of 110 m
    vessel: bare
    set: {hull.length: 110}
    expect: {values: {C: [8.624, 0.0009]}}
  - name: a hull hung at mid-length may deflect 5 × 30 mm
    vessel: sound
    expect: {values: {deflection_allowed: [150, 0], sigma_allowed: [192, 0]}}
  - name: a sagging moment that is negative adds to the wave
    vessel: sound
    set: {assess.bv-inland.cargo_fraction: 0, assess.bv-inland.uneven_loading_moment: -5000}
    expect: {values: {sigma_x1: [90.4983, 0.009]}}
  - name: coefficients of a square and of a curved plate, and a collision bulkhead
    vessel: sound
    set:
      structure.panels:
        - {name: square, zone: bottom, material: S235, width: 420, length: 420, thickness: 7}
        - {name: curved, zone: bottom, material: S235, width: 420, length: 3000, thickness: 7, crown: 20}
        - {name: bilge, zone: bottom, material: S235, width: 420, length: 3000, thickness: 7, crown: 100}
        - {name: collision, zone: collision_bulkhead, material: S235, width: 420, length: 3000, thickness: 7, head: 2}
    expect:
      values:
        {C_a@square: [0.70544, 0.00007], C_r@curved: [0.811236, 0.00008], C_r@bilge: [0.75, 0],
         t_1@collision: [3.072, 0.0003], p@collision: [19.62, 0.002]}
  - name: pressures at the ends of upright members, under and over the water
    vessel: sound
    set:
      assess.bv-inland.least_side_pressure: 1
      structure.brackets: []
      structure.stiffeners:
        - {name: wet, zone: side, role: web_frame, material: S235, spacing: 420, span: 600, z: 0.5}
        - {name: awash, zone: side, role: web_frame, material: S235, spacing: 420, span: 600, z: 0.8}
        - {name: dry, zone: side, role: web_frame, material: S235, spacing: 420, span: 600, z: 1.35}
        - {name: post, zone: watertight_bulkhead, role: web_frame, material: S235, spacing: 420, span: 600, head: 2}
      structure.panels.1.z: 1.1
    expect:
      values:
        {p_d@wet: [10.2975, 0.001], p_u@wet: [4.82577, 0.0005], p_u@awash: [2.02086, 0.0002], p_d@dry: [2.51136, 0.0003],
         p_d@post: [22.563, 0.002], p_u@post: [16.677, 0.002], p@side: [2.02086, 0.0002]}
  - name: cargo presses no more under its hold than at the bottom of it
    vessel: sound
    set: {structure.panels.1.z: 0, assess.bv-inland.cargo_pressure: 40, assess.bv-inland.hold_bottom: 0.5}
    expect: {values: {p_c@side: [40, 0]}}
  - name: a side frame under a stated pressure, in shear
    vessel: framed
    set: {structure.stiffeners.0.design_pressure: 60}
    expect: {values: {A_sh@bar: [4.17408, 0.0004]}}
  - name: a small stated pressure leaves the loaded height to govern
    vessel: framed
    set: {structure.stiffeners.0.design_pressure: 1, structure.stiffeners.0.loaded_height: 3}
    expect: {values: {w@bar: [46.2228, 0.005], A_sh@bar: [1.39696, 0.0001]}}
  - name: a hat has two webs, a tube half its area, and an opening halves the plating
    vessel: sound
    set:
      structure.brackets: []
      structure.stiffeners:
        - {name: hat, zone: bottom, role: web_frame, material: S235, spacing: 420, span: 600, beside_opening: true,
           profile: {shape: top_hat, thickness: 6}}
        - {name: tube, zone: bottom, role: web_frame, material: S235, spacing: 420, span: 600,
           profile: {shape: tube, diameter: 101, thickness: 6}}
    expect: {values: {t_w@hat: [10, 0], w_p@hat: [210, 0], A_sh_actual@tube: [7.46128, 0.0007]}}
  - name: a bulb flat of 100 × 6 mm as an angle
    vessel: sound
    set: {structure.stiffeners.0.profile: {shape: bulb, web_height: 100, thickness: 6}}
    expect: {values: {t_f@bar: [8.86957, 0.0009], b_f@bar: [23.3413, 0.002]}}
  - name: one of 125 × 6 mm
    vessel: sound
    set: {structure.stiffeners.0.profile: {shape: bulb, web_height: 125, thickness: 6}}
    expect: {values: {b_f@bar: [22.6567, 0.002]}}
  - name: a flanged bracket takes 45
    vessel: sound
    set: {structure.brackets.0.flanged: true}
    expect: {values: {phi@knee: [45, 0]}}
  - name: pillars on each side of a slenderness of 100
    vessel: sound
    set:
      structure.pillars:
        - {name: 97 long, material: S235, length: 4850, area: 40, inertia: 1000, in_accommodation: false}
        - {name: 103 long, material: S235, length: 5150, area: 40, inertia: 1000, in_accommodation: false}
        - {name: 97 inside long, material: S235, length: 4850, area: 40, inertia: 1000, in_accommodation: true}
        - {name: 103 inside long, material: S235, length: 5150, area: 40, inertia: 1000, in_accommodation: true}
    expect:
      values:
        {sigma_p@97 long: [64.3096, 0.006], sigma_p@103 long: [57.4984, 0.006], sigma_p@97 inside long: [76.9597, 0.008],
         sigma_p@103 inside long: [68.8095, 0.007]}
  - name: a rule length of 1.24 times the hull
    vessel: bare
    set: {assess.bv-inland.rule_length: 74.4}
    expect: {no_doubts: true}
  - name: a rule length of 1.26 times the hull
    vessel: bare
    set: {assess.bv-inland.rule_length: 75.6}
    expect: {error: cannot belong}
  - name: a girder modulus stated at 1.048 times the computed one
    vessel: sound
    set: {structure.hull_girder.section_modulus: 224637}
    expect: {no_warnings: [modulus_disagrees]}
  - name: a girder modulus stated at 1.052 times the computed one
    vessel: sound
    set: {structure.hull_girder.section_modulus: 225494}
    expect: {warnings: [modulus_disagrees]}
  - name: at a draught of 1.5 m, with a plate of 4 to 5
    vessel: sound
    set: {hull.draught: 1.5, masses.loaded_displacement: 500000, structure.panels.0.length: 525}
    expect: {values: {M_0S: [2670.28, 0.3], C_a@it: [0.77966, 0.00008]}}
