# The righting curve as the parts of ISO 12217 read it, and what a curve can give away.
report: when_used

values:
  to_other_side:
    title: Heel is taken to the other side from the one that the curves are given for
    formula: false
    evidence: mathematics
    report: never
  GZ_heeled:
    title: Righting lever curve, to leeward and to windward
    for_each: condition
    formula: other_side(GZ) if to_other_side else two_sided(GZ)
    unit: m
    evidence: mathematics
    report: never
  phi_V:
    title: Angle of vanishing stability
    for_each: assessed_condition
    formula: vanishing_angle(GZ_heeled)
    unit: deg
    evidence: mathematics
    report: always
  phi_GZmax:
    title: Heel at the greatest righting lever
    for_each: assessed_condition
    note: A peak counts as the greatest once the curve reaches downflooding or 50°.
    formula: peak_angle(GZ_heeled, min(phi_D, 50) if known(phi_D) else 50)
    unit: deg
    evidence: mathematics
    report: always
  GZ_max:
    title: Greatest righting lever
    for_each: assessed_condition
    formula: lever_at(GZ_heeled, phi_GZmax) if known(phi_GZmax) else peak(GZ_heeled, 0, 180)
    unit: m
    evidence: mathematics
    report: always
  phi_rest:
    title: Heel at which the boat comes to rest
    for_each: assessed_condition
    formula: abs(equilibrium(GZ_heeled, 0))
    unit: deg
    evidence: mathematics

checks:
  floats_upright:
    title: A boat that its curve shows lolling or listing over 10° does not flood at rest
    clause: "1"
    note: >-
      Not a criterion of the standard, which takes it for granted. Some options read no curve, and
      would pass a boat that its own curve shows capsizing.
    for_each: assessed_condition
    when: claimed(phi_rest > 10)
    require: phi_rest < min(phi_D, 90)
    evidence: unconfirmed

warnings:
  initial_list:
    for_each: condition
    when: abs(lever_at(GZ, 0)) > 0.002
    suppose: {to_other_side: true}
    message: >-
      In {condition.name}, GZ at 0° is {lever_at(GZ, 0)}: the boat lists, and the curve is for its
      {'favourable' if lever_at(GZ, 0) > 0 else 'unfavourable'} side.
      Checks that the other side would fail: {newly_failing}.
  declaration_beyond_curve:
    when: >-
      declarations.vanishing_angle_over_90 and known(GZ['loaded_arrival'])
      and not known(phi_V['loaded_arrival'] > 90)
    message: >-
      A vanishing angle over 90° is declared, but the loaded arrival curve stops at
      {last_angle(GZ['loaded_arrival'])} and cannot show it.
  declaration_without_curve:
    code: declaration_beyond_curve
    when: declarations.vanishing_angle_over_90 and not known(GZ['loaded_arrival'])
    message: A vanishing angle over 90° is declared, but there is no loaded arrival curve to show it.
  declaration_contradicts_curve:
    when: declarations.vanishing_angle_over_90 and phi_V['loaded_arrival'] <= 90
    message: >-
      A vanishing angle over 90° is declared, but the loaded arrival curve vanishes at
      {phi_V['loaded_arrival']}. The declaration is disregarded.
