# From resistance to engine power, and the checks on the declared speed.
tables:
  hull_factors:
    # Where the source gives a range, this is the end that needs the most power.
    title: Wake, thrust deduction and rotative efficiency when planing
    by: [drive]
    columns: {wake: "", deduction: "", rotative: ""}
    evidence: single-source
    rows:
      - {drive: shaft_6_deg, wake: -0.10, deduction: 0.03, rotative: 0.97}
      - {drive: shaft_12_deg, wake: -0.05, deduction: 0.11, rotative: 0.97}
      - {drive: shallow_tunnel, wake: 0.03, deduction: 0.07, rotative: 0.88}
      - {drive: deep_tunnel, wake: 0.04, deduction: 0.10, rotative: 0.88}
      - {drive: [outboard, sterndrive], wake: 0.03, deduction: 0, rotative: 0.97}
      - {drive: surface, wake: 0, deduction: 0, rotative: 0.97}
      - {drive: waterjet, wake: 0.05, deduction: -0.02, rotative: 0.99}
      - {drive: tractor_pod, wake: 0, deduction: 0.05, rotative: 1.00}
      - {drive: pusher_pod, wake: 0.05, deduction: 0.05, rotative: 0.97}

values:
  air_factor:
    title: Air drag over the square of the speed
    formula: >-
      0.5 * 1.2 * first_given(air_drag_coefficient, 0.96) * frontal_area * knot ** 2
      if given(frontal_area, air_drag_coefficient) and not is_thumb else 0
    unit: N/kn²
    evidence: reproduced
    report: when_used
  R_air: {title: Air drag, when: "given(frontal_area) and not is_thumb", formula: air_factor * V ** 2, unit: N, evidence: reproduced}
  R_hull:
    title: Resistance of the hull at the declared speed
    unit: N
    evidence: mathematics
    cases:
      - {when: is_planing and savitsky_holds, formula: running.resistance}
      - {when: is_delft and delft_holds, formula: R_f + R_r + R_v + R_k}
      - {when: is_curve, formula: "at_speed(R_declared, V)"}
  R: {title: Resistance at the declared speed, formula: R_hull + air_factor * V ** 2, unit: N, evidence: mathematics}
  P_E: {title: Effective power, formula: R * V * knot / 1000, unit: kW, evidence: reproduced}

  drive_kind:
    title: Kind of drive
    formula: drive if propulsion.type == 'inboard' else propulsion.type
    evidence: single-source
    report: when_used
  w:
    title: Wake fraction
    declared: wake_fraction
    cases: [{when: Fn_volume > 2.5, formula: hull_factors(drive_kind).wake, evidence: single-source}]
    report: when_used
  t:
    title: Thrust deduction
    declared: thrust_deduction
    cases: [{when: Fn_volume > 2.5, formula: hull_factors(drive_kind).deduction, evidence: single-source}]
    report: when_used
  eta_R:
    title: Relative rotative efficiency
    declared: rotative_efficiency
    cases: [{when: Fn_volume > 2.5, formula: hull_factors(drive_kind).rotative, evidence: single-source}]
    report: when_used
  thrust: {title: Thrust of each drive, formula: R / (1 - t) / propulsion.engines, unit: N, evidence: reproduced}
  V_A: {title: Speed of advance, formula: V * knot * (1 - w), unit: m/s, evidence: reproduced, report: when_used}
  eta_H: {title: Hull efficiency, formula: (1 - t) / (1 - w), evidence: reproduced, report: when_used}
  eta_0:
    title: Efficiency of the propeller in open water
    declared: propeller_efficiency
    agree: {relative: 0.05, doubt: propeller_efficiency_contradicted}
    report: when_used
    cases:
      - when: >-
          given(propeller_diameter, propeller_pitch)
          and in_range(V, 0, 35, 'the B series knows no cavitation: the declared speed in knots')
        formula: eta_series
        evidence: unconfirmed
  eta_chain:
    title: Propulsive efficiency, from its parts
    declared: efficiency
    agree: {relative: 0.02, doubt: efficiency_contradicted}
    evidence: reproduced
    report: when_used
    cases:
      - {when: given(jet_efficiency) and propulsion.type == 'waterjet', formula: jet_efficiency * shaft_efficiency}
      - when: >-
          given(propeller_efficiency, propeller_diameter, propeller_pitch, shaft_efficiency)
          and propulsion.type != 'waterjet'
        formula: shaft_efficiency * eta_H * eta_R * eta_0
  eta_P: {title: Propulsive efficiency, formula: eta_thumb if is_thumb else eta_chain, evidence: mathematics}
  P_B: {title: Engine power for the declared speed, formula: P_thumb if is_thumb else P_E / eta_P, unit: kW, evidence: reproduced}
  P_needed: {title: The same with the reserve, formula: P_B * (1 + power_reserve / 100), unit: kW, evidence: reproduced}
  power_surplus: {title: Power in hand at the declared speed, formula: 100 * (P_installed / P_B - 1), unit: "%", evidence: reproduced}

  V_top:
    title: Top speed that the engines give
    note: The efficiency is held at its value for the declared speed.
    formula: speed_reached(P_E_curve, eta_P * P_installed)
    unit: kn
    evidence: mathematics
  eta_poor: {title: A poor propulsive efficiency, formula: 0.5, evidence: unconfirmed, report: when_used}
  V_poor:
    title: Top speed with a poor efficiency
    formula: speed_reached(P_E_curve, eta_poor * P_installed)
    unit: kn
    evidence: mathematics
  V_poor_past_hump:
    title: The same, where the method can be trusted
    when: >-
      provided(not is_planing or V_poor >= V_hump,
      'the top speed is near the hump, where the resistance may be a fifth more than the method gives')
    formula: V_poor
    unit: kn
    evidence: mathematics
    report: never
  V_least:
    title: Least top speed to declare; only bounded near the hump
    formula: >-
      V_poor if not is_planing or known(V_poor_past_hump)
      else bounded(V_poor_past_hump, speed_reached(P_E_curve, eta_poor * P_installed / hump_factor), V_poor)
    unit: kn
    evidence: mathematics
    report: when_used
  V_good:
    title: Top speed with a good efficiency
    formula: speed_reached(P_E_curve, 0.7 * P_installed)
    unit: kn
    evidence: unconfirmed

checks:
  speed_attainable:
    title: The declared speed is attainable
    clause: Speed
    cases:
      - when: given(measured_speed)
        require: measured_speed >= V
        message: Declare no more than the {measured_speed} that was measured.
        evidence: mathematics
      - require: P_installed >= P_needed
        message: Declare a speed that the engines give with the reserve in hand, or give a measured speed.
        evidence: unconfirmed
  speed_not_understated:
    title: The declared speed is not understated
    clause: Speed
    note: Pressures on the hull rise with speed, so a low figure buys thin plating.
    when: not (is_delft and given(sails)) or is_fast or given(measured_speed)
    cases:
      - when: given(measured_speed)
        require: V >= floor(measured_speed)
        message: Declare the {measured_speed} that was measured. It may be rounded down to a whole knot.
        evidence: mathematics
      - require: V >= V_least
        message: Declare at least the speed that the engines give with a poor efficiency, or give a measured speed.
        evidence: unconfirmed

warnings:
  speed_under_estimate:
    when: not given(measured_speed) and V_poor <= V < floor(V_top)
    message: >-
      At the stated efficiency the engines give about {V_top}, and the declared speed is {V}. The
      structure should be designed for the speed that the boat will reach.
  air_drag_left_out:
    when: is_planing and not given(frontal_area, measured_speed)
    message: The estimate leaves out the drag of the air. Give `frontal_area` to include it.
  efficiency_not_used:
    when: is_thumb and given(efficiency, propeller_efficiency, propeller_diameter, jet_efficiency, frontal_area)
    message: >-
      The rule of thumb for displacement hulls gives engine power outright, so the efficiencies,
      propeller and frontal area that are stated are not used. A resistance curve would use them.
  delft_may_be_low:
    when: is_delft and delft_holds and not given(measured_speed)
    message: >-
      The Delft series is within 10 % of nine in ten of its own towing tests, but about one in
      twenty is 30 % or more too low.

limits:
  attainable_speed:
    title: Declared top speed
    vary: propulsion.speed
    direction: at_most
    range: [0.8 * propulsion.speed, 1.3 * propulsion.speed]
    resolution: 0.1
