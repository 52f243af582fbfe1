# A declared righting curve, against the size of the boat and the other figures of its stability.
report: never

values:
  has_declared_curve:
    title: The righting curve is declared
    for_each: condition
    formula: given(condition.gz, condition.righting_moment)
    evidence: mathematics
  GZ_most:
    # Buoyancy cannot act outside the hull; only a deep keel adds to that.
    title: Righting lever that no boat of this size reaches
    formula: max(0.6 * B_H, 0.14 * L_H) if given(sails) else 0.5 * B_H
    unit: m
    evidence: mathematics
  GM_most:
    title: Metacentric height that no boat of this size and mass reaches
    for_each: condition
    formula: rho * I_box / m + 2 * GZ_most
    unit: m
    evidence: mathematics
  phi_first:
    title: Heel at which the start of the curve is read
    for_each: condition
    formula: min(first_step(GZ), 30)
    unit: deg
    evidence: mathematics
  GM_of_curve:
    title: Metacentric height that the start of the curve shows
    for_each: condition
    when: has_declared_curve and given(condition.gm)
    formula: (lever_at(GZ, phi_first) - lever_at(GZ, 0) * cos(phi_first)) / sin(phi_first)
    unit: m
    evidence: mathematics
  is_curve_too_steep:
    # Upright sides add to the lever as the heel grows.
    title: The curve starts more steeply than GM allows
    for_each: condition
    formula: GM_of_curve > 1.25 * GM + 0.05 + 0.25 * B_H * tan(phi_first) ** 2
    evidence: mathematics
  is_gm_too_great:
    title: GM is more than the start of the curve shows
    for_each: condition
    when: known(GM_of_curve)
    formula: phi_first <= 15 and GM > 1.25 * GM_of_curve + 0.05
    evidence: mathematics

checks:
  curve_too_large:
    title: Size of the righting levers
    kind: doubt
    for_each: condition
    when: has_declared_curve
    require: largest_lever(GZ) <= GZ_most
    about: [condition.gz, condition.righting_moment]
    message: The curve has a lever of {largest_lever(GZ)} on a boat {B_H} wide
  curve_too_small:
    title: Size of the righting levers
    kind: doubt
    for_each: condition
    when: has_declared_curve
    require: largest_lever(GZ) >= 0.003 * B_H
    about: [condition.gz, condition.righting_moment]
    message: The curve has no lever over {largest_lever(GZ)} on a boat {B_H} wide
  curve_in_radians:
    title: Angles of the righting curve
    kind: doubt
    for_each: condition
    when: has_declared_curve
    require: last_angle(GZ) > 3.2
    about: [condition.gz, condition.righting_moment]
    message: The curve stops at {last_angle(GZ)}. Are its angles in radians?
  curve_too_steep:
    title: Slope of the righting curve
    kind: doubt
    for_each: condition
    when: has_declared_curve and largest_lever(GZ) <= GZ_most and last_angle(GZ) > 3.2
    require: steepest_rise(GZ) <= GM_most
    about: [condition.gz, condition.righting_moment]
    message: >-
      The curve rises as if GM were {steepest_rise(GZ)}, more than a boat of {m} and {L_H} by {B_H} can
      have
  gm_too_great:
    title: Metacentric height
    kind: doubt
    for_each: condition
    when: given(condition.gm)
    require: condition.gm <= GM_most
    message: GM is {condition.gm}, more than a boat of {m} and {L_H} by {B_H} can have
  flooded_lever_too_large:
    title: Righting lever when flooded
    kind: doubt
    for_each: condition
    require: abs(condition.flooded_lever_at_90) <= GZ_most
    message: The lever is {condition.flooded_lever_at_90} on a boat {B_H} wide
  curve_steeper_than_gm:
    title: The righting curve against GM
    kind: doubt
    for_each: condition
    when: given(condition.gm)
    require: not is_curve_too_steep
    about: [condition.gz, condition.righting_moment, condition.gm]
    suppose: {GZ_heeled: "scale(GZ_heeled, max(GM, 0) / GM_of_curve)"}
    message: >-
      GM is {GM}, but the curve starts as if it were {GM_of_curve}. With the curve brought down to GM,
      {newly_failing} would not pass. Which is right?
  gm_above_curve:
    title: GM against the righting curve
    kind: doubt
    for_each: condition
    when: given(condition.gm)
    require: not is_gm_too_great
    about: condition.gm
    suppose: {GM: GM_of_curve}
    message: >-
      GM is {GM}, but the start of the curve shows {GM_of_curve}. With the curve's figure,
      {newly_failing} would not pass. Which is right?
  list_not_in_curve:
    title: The righting curve against the centre of gravity
    kind: doubt
    for_each: condition
    when: has_declared_curve
    require: abs(TCG) <= abs(lever_at(GZ, 0)) + 0.005
    about: [condition.gz, condition.righting_moment, condition.tcg]
    suppose: {GZ_heeled: "move_centre(GZ_heeled, 0, abs(TCG) + lever_at(GZ_heeled, 0))"}
    message: >-
      The centre of gravity is {abs(TCG)} off the centreline, which the curve does not show. With that
      list, {newly_failing} would not pass. Which is right?

warnings:
  gm_contradicts_curve:
    for_each: condition
    when: given(condition.gm) and (is_curve_too_steep or is_gm_too_great and GM > 2 * GM_of_curve)
    message: In {condition.name} GM is declared as {GM}, but the start of the righting curve shows {GM_of_curve}.
