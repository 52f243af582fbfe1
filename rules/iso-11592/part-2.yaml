values:
  L_WL:
    title: Waterline length
    formula: hull.length_waterline
    unit: m
    evidence: mathematics
    report: when_used
  Fn:
    title: Froude number at top speed
    clause: "2: 3.4"
    when: part == 2
    formula: v_max * (1852 / 3600) / sqrt(9.8 * L_WL)
    unit: ""
    evidence: corroborated
  v_tmax:
    title: Highest speed at which a trial is run
    clause: "2: 3.7"
    when: part == 2
    formula: min(3 * L_H + 24, 70)
    unit: kn
    evidence: reproduced

checks:
  quick_turn:
    title: The boat turns 90° both ways with the wheel put hard over
    clause: "2: 6"
    kind: declaration
    when: part == 2 and trial_needed and wheel_steering
    require: quick_turn_made
    evidence: single-source
