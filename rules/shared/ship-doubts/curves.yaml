report: never

values:
  GZ_at_most:
    title: Distance from the centreline's keel or deck to the far corner of the hull's section
    # Half as deep again, for a deckhouse that floats; a ballast keel lengthens the lever too.
    formula: >-
      sqrt((vessel_breadth_at_most / 2) ** 2 + (1.5 * vessel_depth_at_most) ** 2) if known(vessel_depth_at_most) and (has_hull or given(hull.depth))
      else 0.75 * vessel_breadth_at_most
    unit: m
    evidence: mathematics
  GM_at_most:
    title: Metacentric height if the waterplane were the whole rectangle around the hull
    for_each: condition
    formula: >-
      rho_or_sea * L_H * vessel_breadth_at_most ** 3 / (12 * m)
      + (z_WL if known(z_WL) else vessel_depth_at_most) - (KG if known(KG) else vessel_centre_height_at_least)
    unit: m
    evidence: mathematics
  slope_at_most:
    title: The same at any heel, when the waterplane can be as wide as the section's diagonal
    for_each: condition
    formula: >-
      rho_or_sea * L_H * (vessel_breadth_at_most ** 2 + vessel_depth_at_most ** 2) ** 1.5 / (12 * m) + vessel_depth_at_most
    unit: m
    evidence: mathematics
  GM_chord_excess:
    title: How much steeper than GM the first step of a curve can be, as flared sides add to the levers
    for_each: condition
    formula: >-
      0.03 + 0.15 * abs(GM) + (GM + (KG if known(KG) else vessel_depth_at_least if known(vessel_depth_at_least) else GM))
      * tan(min(first_step(GZ), 45)) ** 2
    unit: m
    evidence: mathematics
  is_curve_oversized:
    title: The curve is in doubt for its size, which says all that its slope would
    for_each: condition
    formula: has_own_curve and claimed(largest_lever(GZ) > GZ_at_most)
    evidence: mathematics
  KM_at_most:
    title: Height of the metacentre if the waterplane were a rectangle, with all the buoyancy right under it
    for_each: condition
    formula: >-
      z_WL - m / (2 * rho_or_sea * L_H * vessel_breadth_at_most)
      + rho_or_sea / m * least_given(condition.waterplane_inertia, first_given(condition.length_waterline, L_H)
      * (first_given(condition.beam_waterline, vessel_breadth_at_most) if claimed(hull.type == 'monohull')
      else vessel_breadth_at_most) ** 3 / 12)
    unit: m
    evidence: mathematics
  KM_stated:
    title: Height of the metacentre by KG and GM, or else by the curve less what its first step adds
    for_each: condition
    formula: KG + GM if given(condition.gm) else (KG + GM_curve) / (1 + tan(min(first_step(GZ), 45)) ** 2)
    unit: m
    evidence: mathematics
  phi_on_its_side:
    title: The greatest heel of the curve, up to 90°
    for_each: condition
    formula: min(last_angle(GZ), 90)
    unit: deg
    evidence: mathematics
  KN_on_its_side:
    title: Lever of the buoyancy about the keel at that heel, by the curve and KG
    for_each: condition
    formula: >-
      lever_at(GZ, phi_on_its_side) - lever_at(GZ, 0) * cos(phi_on_its_side)
      + (KG_f if known(KG_f) else KG) * sin(phi_on_its_side)
    unit: m
    evidence: mathematics
  is_gm_oversized:
    title: GM or the curve is in doubt against the hull's size alone
    for_each: condition
    formula: >-
      is_curve_oversized
      or claimed((condition.gm if given(condition.gm) else GM_curve) > 1.25 * GM_at_most + 0.1 * vessel_depth_at_least)
    evidence: mathematics

checks:
  lever_longer_than_the_hull:
    kind: doubt
    title: Size of the righting levers
    for_each: condition
    when: has_own_curve
    require: largest_lever(GZ) <= GZ_at_most
    about: [condition.gz, condition.righting_moment]
    message: "The curve reaches {largest_lever(GZ)}, but no lever of this hull can pass {GZ_at_most}"
  curve_too_steep:
    kind: doubt
    title: Slope of the righting curve
    for_each: condition
    when: has_own_curve and not is_curve_oversized
    require: steepest_rise(GZ) <= 1.25 * slope_at_most and GM_curve <= 1.25 * GM_at_most + 0.1 * vessel_depth_at_least
    about: [condition.gz, condition.righting_moment]
    message: >-
      The curve starts as if GM were {GM_curve}, and rises by up to {steepest_rise(GZ)} to the radian. No
      waterplane of this hull gives that at {m}; is a lever mistyped?
  gm_too_great:
    kind: doubt
    title: Metacentric height against the hull's size
    for_each: condition
    require: condition.gm <= 1.25 * GM_at_most + 0.1 * vessel_depth_at_least
    about: condition.gm
    message: "GM is {condition.gm}, but a box of this hull's size and mass has only {GM_at_most}"
  gm_above_its_curve:
    kind: doubt
    title: Metacentric height against the start of the curve
    for_each: condition
    when: given(condition.gm) or has_own_curve
    # A coarse curve starts too flat.
    require: GM_curve >= 0.8 * GM - 0.02
    about: [condition.gm, condition.gz]
    suppose: {GM: GM_curve}
    message: "GM is {GM}, but the start of the curve shows {GM_curve}; with that, {newly_failing} would fail"
  curve_above_its_gm:
    kind: doubt
    title: Start of the curve against the metacentric height
    for_each: condition
    when: (given(condition.gm) or has_own_curve) and not is_curve_oversized
    require: GM_curve <= GM + GM_chord_excess
    about: [condition.gz, condition.gm]
    suppose: {GZ: "move_centre(GZ, max(0, GM_curve - GM), 0)"}
    message: >-
      The start of the curve shows a GM of {GM_curve}, but GM is {GM}; with the curve lowered to that,
      {newly_failing} would fail
  metacentre_too_high:
    kind: doubt
    title: Metacentric height against KG and the waterplane
    for_each: condition
    # A box reaches the bound, so a little is left for its shell and for rounding, and a tenth of GM
    # for a rough figure. Under a ballast keel the baseline may be anywhere.
    when: given(condition.gm, condition.gz, condition.righting_moment) and not has_hull and not has_tables
    require: >-
      KM_stated - 0.1 * (KM_stated - KG) <= 1.03 * KM_at_most + 0.02
      + (0.2 * L_H if vessel_may_have_a_ballast_keel else 0) or is_gm_oversized
    about: [condition.gm, condition.gz, condition.vcg]
    message: >-
      With a KG of {KG}, the metacentre would be {KM_stated} above the baseline. No hull of this waterline, draught
      and mass has it over {KM_at_most}. Are GM and the levers in feet?
  curve_falls_too_far:
    kind: doubt
    title: End of the righting curve against KG
    for_each: condition
    # On its side, a hull that is no wider at the bottom than at the deck has its buoyancy at half its depth or higher.
    when: >-
      given(condition.gz, condition.righting_moment) and given(hull.depth) and not has_hull
      and not vessel_may_have_a_ballast_keel and not claimed(hull.type != 'monohull') and phi_on_its_side >= 60
    require: KN_on_its_side >= 0.35 * vessel_depth_at_least * sin(phi_on_its_side) or is_gm_oversized
    about: [condition.gz, condition.righting_moment, condition.vcg]
    message: >-
      With a KG of {KG}, a lever of {lever_at(GZ, phi_on_its_side)} at {phi_on_its_side} puts the buoyancy near or
      under the bottom of a hull {hull.depth} deep. Are the levers in feet?
