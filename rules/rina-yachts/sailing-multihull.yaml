subjects:
  sail_plan: {from: sail_plans}

inputs:
  restricted_navigation:
    description: The yacht is classed for restricted navigation. Unless this says so, it is taken not to be
    flag: true

values:
  is_sailing_multihull:
    title: The yacht is a sailing multihull
    formula: is_sailing and not is_monohull
    evidence: mathematics
    report: never
  LM_R:
    title: Greatest righting moment in roll
    clause: Sailing multihulls
    for_each: condition
    when: is_sailing_multihull
    formula: m * g * max(GZ_max, 0)
    unit: N·m
    evidence: single-source
  GZ_pitch:
    title: Righting lever curve in pitch
    for_each: condition
    formula: move_centre(condition.pitch_gz, vcg_rise, 0)
    unit: m
    evidence: mathematics
    report: never
  phi_P:
    title: Limiting pitch angle; the least of the peak, foredeck immersion and 10°
    clause: Sailing multihulls
    for_each: condition
    when: is_sailing_multihull
    formula: min(peak_angle(GZ_pitch, 10), condition.foredeck_immersion_angle, 10)
    unit: deg
    evidence: single-source
  LM_P:
    title: Righting moment in pitch at that angle
    clause: Sailing multihulls
    for_each: condition
    formula: m * g * max(lever_at(GZ_pitch, phi_P), 0)
    unit: N·m
    evidence: single-source
  v_roll:
    title: Apparent wind that the sail plan bears in roll, in the worst condition
    clause: Sailing multihulls
    for_each: sail_plan
    formula: >-
      1.5 * sqrt(min(LM_R[c] / (sail_plan.area * sail_plan.centre_height * cos(phi_GZmax[c])
      + deck_plan.area * deck_plan.lever) for c in each(condition)))
    unit: kn
    evidence: single-source
  v_pitch:
    title: Apparent wind that the sail plan bears in pitch, in the worst condition
    clause: Sailing multihulls
    for_each: sail_plan
    formula: >-
      1.5 * sqrt(min(LM_P[c] / (sail_plan.area * sail_plan.centre_height * cos(phi_P[c])
      + deck_plan.area * deck_plan.lever) for c in each(condition)))
    unit: kn
    evidence: single-source
  v_advised:
    title: Greatest advised apparent wind; in a following wind, subtract the boat's speed
    clause: Sailing multihulls
    for_each: sail_plan
    formula: min(v_roll, v_pitch)
    unit: kn
    evidence: single-source
  can_invert:
    title: The advised wind under full fore-and-aft sail is under 27 kn
    clause: Sailing multihulls
    when: is_sailing_multihull
    formula: v_advised['full'] < 27
    evidence: single-source
    report: when_used
  m_full_load:
    title: Displacement at full load
    formula: max(m_stated_loaded if has_stated_masses else m_departure, (m[c] for c in each(condition)))
    unit: kg
    evidence: mathematics
    report: when_used
  V_B_inverted:
    title: Buoyant volume to exceed when inverted or flooded, without trapped air
    clause: Sailing multihulls
    formula: 1.2 * m_full_load / 1000
    unit: m³
    evidence: single-source
    report: when_used

checks:
  bare_poles_wind:
    title: Advised wind under bare poles
    clause: Sailing multihulls
    when: is_sailing_multihull
    require: v_advised['bare_poles'] > 36
    evidence: single-source
  inverted_buoyancy:
    title: Buoyancy when inverted or flooded
    clause: Sailing multihulls
    when: is_sailing_multihull and can_invert
    require: buoyancy.volume > V_B_inverted
    evidence: single-source
  escape_hatches:
    title: Each main inhabited watertight compartment has an escape hatch
    clause: Sailing multihulls
    kind: declaration
    when: is_sailing_multihull and can_invert
    require: declarations.escape_hatches
    evidence: single-source
  float_volume:
    title: Volume of each side hull of a trimaran for unrestricted navigation
    clause: Sailing multihulls
    when: is_sailing and hull.type == 'trimaran' and not claimed(restricted_navigation)
    require: hull.float_volume >= 1.5 * m_full_load / rho
    evidence: single-source

plots:
  roll:
    title: Righting levers in roll
    for_each: condition
    when: is_sailing_multihull
    curves: {GZ: GZ_heeled}
    angles: {φR: phi_GZmax}

limits:
  sail_area:
    title: Area of the sail plan
    for_each: sail_plan
    when: is_sailing_multihull and sail_plan.name in ('full', 'bare_poles')
    vary: sail_plan.area
    direction: at_most
    range: ["max(0.1 * sail_plan.area, 0.1)", "min(10 * sail_plan.area, 10000)"]
    resolution: 0.01
