source: Rounded figures of the standard's tables, as the sources that each case names have them.

cases:
  - name: content glass hand simple csm
    source: Papadopolous/GDP_ISO12215 (e31a241)
    vessel: sail_10m
    set: {structure.laminates: [{name: it, fibre: glass, moulding: open_simple, reinforcement: chopped_mat}]}
    expect:
      values: {psi@it: [0.3, 0.0015], t_over_w@it: [2.34, 0.011], rho_laminate@it: [1.43, 0.006], phi@it: [0.167, 0.000001]}
  - name: content carbon hand simple woven roving
    source: Papadopolous/GDP_ISO12215 (e31a241)
    vessel: sail_10m
    set: {structure.laminates: [{name: it, fibre: carbon, moulding: open_simple, reinforcement: woven_roving}]}
    expect:
      values: {psi@it: [0.389, 0.0015], t_over_w@it: [1.87, 0.011], rho_laminate@it: [1.37, 0.006], phi@it: [0.3, 0.000001]}
  - name: content glass hand simple rovimat
    source: Papadopolous/GDP_ISO12215 (e31a241)
    vessel: sail_10m
    set: {structure.laminates: [{name: it, fibre: glass, moulding: open_simple, reinforcement: roving_and_mat}]}
    expect:
      values:
        {psi@it: [0.41, 0.0015], t_over_w@it: [1.588, 0.011], rho_laminate@it: [1.53, 0.006], phi@it: [0.246, 0.000001]}
  - name: content carbon hand simple multidirectional
    source: Papadopolous/GDP_ISO12215 (e31a241)
    vessel: sail_10m
    set: {structure.laminates: [{name: it, fibre: carbon, moulding: open_simple, reinforcement: biaxial}]}
    expect:
      values:
        {psi@it: [0.41, 0.0015], t_over_w@it: [1.76, 0.011], rho_laminate@it: [1.39, 0.006], phi@it: [0.319, 0.000001]}
  - name: content glass hand simple unidirectional
    source: Papadopolous/GDP_ISO12215 (e31a241)
    vessel: sail_10m
    set: {structure.laminates: [{name: it, fibre: glass, moulding: open_simple, reinforcement: unidirectional}]}
    expect:
      values:
        {psi@it: [0.55, 0.0015], t_over_w@it: [1.073, 0.011], rho_laminate@it: [1.7, 0.006], phi@it: [0.364, 0.000001]}
  - name: content glass hand complex csm
    source: Papadopolous/GDP_ISO12215 (e31a241)
    vessel: sail_10m
    set: {structure.laminates: [{name: it, fibre: glass, moulding: open_complex, reinforcement: chopped_mat}]}
    expect:
      values:
        {psi@it: [0.248, 0.0015], t_over_w@it: [2.924, 0.011], rho_laminate@it: [1.38, 0.006], phi@it: [0.134, 0.000001]}
  - name: content glass hand complex woven roving
    source: Papadopolous/GDP_ISO12215 (e31a241)
    vessel: sail_10m
    set: {structure.laminates: [{name: it, fibre: glass, moulding: open_complex, reinforcement: woven_roving}]}
    expect:
      values:
        {psi@it: [0.403, 0.0015], t_over_w@it: [1.628, 0.011], rho_laminate@it: [1.53, 0.006], phi@it: [0.24, 0.000001]}
  - name: content glass hand complex rovimat
    source: Papadopolous/GDP_ISO12215 (e31a241)
    vessel: sail_10m
    set: {structure.laminates: [{name: it, fibre: glass, moulding: open_complex, reinforcement: roving_and_mat}]}
    expect:
      values:
        {psi@it: [0.343, 0.0015], t_over_w@it: [1.985, 0.011], rho_laminate@it: [1.47, 0.006], phi@it: [0.197, 0.000001]}
  - name: content carbon hand complex rovimat
    source: Papadopolous/GDP_ISO12215 (e31a241)
    vessel: sail_10m
    set: {structure.laminates: [{name: it, fibre: carbon, moulding: open_complex, reinforcement: roving_and_mat}]}
    expect:
      values:
        {psi@it: [0.267, 0.0015], t_over_w@it: [2.85, 0.011], rho_laminate@it: [1.31, 0.006], phi@it: [0.197, 0.000001]}
  - name: content carbon hand complex multidirectional
    source: Papadopolous/GDP_ISO12215 (e31a241)
    vessel: sail_10m
    set: {structure.laminates: [{name: it, fibre: carbon, moulding: open_complex, reinforcement: biaxial}]}
    expect:
      values:
        {psi@it: [0.337, 0.0015], t_over_w@it: [2.2, 0.011], rho_laminate@it: [1.35, 0.006], phi@it: [0.255, 0.000001]}
  - name: content glass hand complex unidirectional
    source: Papadopolous/GDP_ISO12215 (e31a241)
    vessel: sail_10m
    set: {structure.laminates: [{name: it, fibre: glass, moulding: open_complex, reinforcement: unidirectional}]}
    expect:
      values:
        {psi@it: [0.467, 0.0015], t_over_w@it: [1.341, 0.011], rho_laminate@it: [1.6, 0.006], phi@it: [0.291, 0.000001]}
  - name: content glass rtm eco any material
    source: Papadopolous/GDP_ISO12215 (e31a241)
    vessel: sail_10m
    set: {structure.laminates: [{name: it, fibre: glass, moulding: light_rtm, reinforcement: woven_roving}]}
    expect:
      values:
        {psi@it: [0.25, 0.0015], t_over_w@it: [2.894, 0.011], rho_laminate@it: [1.38, 0.006], phi@it: [0.135, 0.000001]}
  - name: content carbon rtm eco any material
    source: Papadopolous/GDP_ISO12215 (e31a241)
    vessel: sail_10m
    set: {structure.laminates: [{name: it, fibre: carbon, moulding: light_rtm, reinforcement: woven_roving}]}
    expect:
      values:
        {psi@it: [0.188, 0.0015], t_over_w@it: [4.16, 0.011], rho_laminate@it: [1.28, 0.006], phi@it: [0.135, 0.000001]}
  - name: content carbon prepreg ud multidirectional
    source: Papadopolous/GDP_ISO12215 (e31a241)
    vessel: sail_10m
    set: {structure.laminates: [{name: it, fibre: carbon, moulding: prepreg, reinforcement: biaxial}]}
    expect:
      values:
        {psi@it: [0.626, 0.0015], t_over_w@it: [1.06, 0.011], rho_laminate@it: [1.51, 0.006], phi@it: [0.53, 0.000001]}
  - name: ply glass mat
    source: unmatsutake377-rgb/ship-ai-design-project (6bfd6ab)
    vessel: sail_10m
    set:
      structure.laminates:
        - {name: it, fibre: glass, moulding: open_simple, plies: [{reinforcement: chopped_mat, fibre_mass: 0.45}]}
    expect:
      values:
        {E@it: [8267, 1], G@it: [2943, 1], sigma_ut@it: [112, 1], sigma_uc@it: [141, 1], sigma_uf@it: [155, 1],
         tau_u@it: [59, 1]}
  - name: ply glass roving with mat
    source: unmatsutake377-rgb/ship-ai-design-project (6bfd6ab)
    vessel: sail_10m
    set:
      structure.laminates:
        - {name: it, fibre: glass, moulding: open_simple,
           plies: [{reinforcement: woven_roving, fibre_mass: 0.8}, {reinforcement: chopped_mat, fibre_mass: 0.3}]}
    expect: {values: {E@it: [12109, 1]}}
