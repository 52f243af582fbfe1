# A propeller of the Wageningen B series, one to each engine, at the declared speed. For one
# propeller, the coefficients of thrust and torque are cubics in the advance coefficient J.
report: never

subjects:
  thrust_step: {formula: "evenly_spaced(1, 39, 39)", fields: {at: ""}}
  torque_step: {formula: "evenly_spaced(1, 47, 47)", fields: {at: ""}}
  degree: {formula: "evenly_spaced(0, 3, 4)", fields: {at: ""}}

values:
  pitch_ratio: {title: Pitch over diameter, formula: propeller_pitch / propeller_diameter, evidence: mathematics, report: when_used}
  series_holds:
    title: The propeller is within the range of the B series
    formula: >-
      in_range(pitch_ratio, 0.5, 1.4, 'pitch over diameter') and in_range(propeller_blades, 2, 7, 'the number of blades')
      and in_range(propeller_area_ratio, 0.3, 1.05, 'the blade area ratio')
      and provided(not claimed(drive == 'surface'), 'the B series does not hold for a surface propeller')
    evidence: unconfirmed
    report: when_used
  k_T:
    title: Factor of this power of J in the thrust coefficient
    for_each: degree
    when: series_holds
    formula: >-
      sum(thrust_term(n.at).C * pitch_ratio ** thrust_term(n.at).t * propeller_area_ratio ** thrust_term(n.at).u
      * propeller_blades ** thrust_term(n.at).v for n in each(thrust_step) if thrust_term(n.at).s == degree.at)
    evidence: reproduced
  k_Q:
    title: Factor of this power of J in the torque coefficient
    for_each: degree
    when: series_holds
    formula: >-
      sum(torque_term(n.at).C * pitch_ratio ** torque_term(n.at).t * propeller_area_ratio ** torque_term(n.at).u
      * propeller_blades ** torque_term(n.at).v for n in each(torque_step) if torque_term(n.at).s == degree.at)
    evidence: reproduced
  thrust_loading:
    title: Thrust coefficient over the square of J
    formula: thrust / (rho_w * (V_A * propeller_diameter) ** 2)
    evidence: mathematics
    report: when_used
  J:
    title: Advance coefficient
    formula: cubic_root(k_T['0'], k_T['1'], k_T['2'] - thrust_loading, k_T['3'])
    evidence: reproduced
    report: always
  K_T: {title: Thrust coefficient, formula: thrust_loading * J ** 2, evidence: reproduced, report: always}
  K_Q: {title: Torque coefficient, formula: "sum(k_Q[d] * J ** d.at for d in each(degree))", evidence: reproduced, report: always}
  n_propeller:
    title: Revolutions of the propeller
    formula: 60 * V_A / (J * propeller_diameter)
    unit: 1/min
    evidence: reproduced
    report: always
  eta_series: {title: Efficiency of the propeller by the B series, formula: J * K_T / (2 * pi * K_Q), evidence: reproduced, report: always}
  P_D:
    title: Power that each propeller takes in open water
    formula: thrust * V_A / eta_series / 1000
    unit: kW
    evidence: reproduced
    report: always
