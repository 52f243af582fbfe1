report: never

values:
  m_box:
    title: Mass of the water in the box around the hull, up to the waterline or else the deck
    for_each: condition
    formula: >-
      rho_or_sea * (first_given(condition.length_waterline, L_H) * first_given(condition.beam_waterline, vessel_breadth_at_most)
      if claimed(hull.type == 'monohull') else L_H * vessel_breadth_at_most)
      * first_given(condition.draught, vessel_depth_at_most)
    unit: kg
    evidence: mathematics
  m_least_afloat:
    title: Less than a hull of this length weighs, or displaces at the stated draught
    for_each: condition
    formula: >-
      max(vessel_mass_at_least, (0.1 if claimed(hull.type == 'monohull') and not vessel_may_have_a_ballast_keel else 0.02)
      * m_box if given(condition.draught) and known(B_H) else 0)
    unit: kg
    evidence: mathematics
  m_heaviest_stated:
    title: The greatest displacement that a condition states
    formula: max(0, (c.mass for c in each(condition) if given(c.mass)))
    unit: kg
    evidence: mathematics
  m_child: {title: Less than the persons of any crowd weigh, formula: 40, unit: kg/persons, evidence: mathematics}
  KG_left_out:
    title: How far the weight list puts the centre of gravity above the declared one
    for_each: condition
    formula: max(0, load.z - condition.vcg)
    unit: m
    evidence: mathematics
  KM_at_least:
    title: Height of the metacentre over the narrowest waterplane that floats this mass at this draught
    for_each: condition
    formula: T_M / 2 + (m / rho_or_sea / L_H) ** 2 / (12 * T_M ** 3)
    unit: m
    evidence: mathematics

checks:
  mass_at_odds_with_size:
    kind: doubt
    title: Displacement against the hull's size
    for_each: condition
    require: m_least_afloat <= condition.mass <= 1.1 * m_box
    about: [condition.mass, condition.draught]
    message: "{condition.mass} on a hull {L_H} long, where a box of its size displaces {m_box}"
  mass_far_under_another:
    kind: doubt
    title: Displacement against that of the heaviest condition
    for_each: condition
    when: not claimed(condition.mass < m_least_afloat) and not claimed(m_heaviest_stated > mass_that_sinks_the_box)
    require: condition.mass >= m_heaviest_stated / 30
    message: "{condition.mass}, where another condition weighs {m_heaviest_stated}; no hull carries so many times its own mass"
  summed_mass_at_odds_with_size:
    kind: doubt
    title: Sum of the masses against the hull's size
    for_each: condition
    when: not given(condition.mass)
    require: m_least_afloat <= m <= 1.1 * m_box
    about: [weights, condition.draught]
    message: "The masses add up to {m} on a hull {L_H} long, where a box of its size displaces {m_box}"
  block_coefficient_too_small:
    kind: doubt
    title: Block coefficient
    for_each: condition
    when: hull.type == 'monohull' or not given(hull.type)
    require: condition.block_coefficient * T_M >= 0.9 * m / (rho_or_sea * L_H * B_H)
    message: "A block coefficient of {condition.block_coefficient} cannot float {m} at a draught of {T_M}"
  summed_centre_too_low:
    kind: doubt
    title: Height of the centre of gravity that the weights give
    for_each: condition
    when: not given(condition.vcg)
    require: load.z >= vessel_centre_height_at_least
    about: weights
    message: "The weights have their centre at z = {load.z}, on or near the hull's bottom"
  weights_above_declared_centre:
    kind: doubt
    title: Height of the centre of gravity behind the declared curve and GM
    for_each: condition
    when: given(weights) and (has_own_curve or given(condition.gm))
    require: KG_left_out <= 0.01
    about: [condition.vcg, weights]
    suppose: {KG: KG + KG_left_out, GM: GM - KG_left_out, GZ: "move_centre(GZ, KG_left_out, 0)"}
    message: "KG is declared as {condition.vcg}, but the weights give {load.z}; with that, {newly_failing} would fail"
  centre_lower_than_gm_allows:
    kind: doubt
    title: Height of the centre of gravity against GM
    for_each: condition
    # A fifth is left for free surfaces and tumblehome. Under a ballast keel the baseline may be anywhere.
    when: given(condition.vcg) and given(condition.gm) and not has_hull and not vessel_may_have_a_ballast_keel
    require: (KG_f if known(KG_f) else KG) + GM >= 0.8 * KM_at_least
    about: [condition.vcg, condition.gm]
    suppose: {KG: "max(KG, KM_at_least - GM)"}
    message: >-
      A KG of {KG} and a GM of {GM} fall short of the metacentre, which is at least {KM_at_least} above the
      baseline. With KG raised to fit, {newly_failing} would fail. Was it measured from the waterline?
  heaviest_condition_not_listed:
    kind: doubt
    title: Loaded displacement against the conditions
    require: masses.loaded_displacement <= 1.25 * max(m[c] for c in each(condition))
    message: >-
      The vessel weighs {masses.loaded_displacement} loaded, but its heaviest condition only
      {max(m[c] for c in each(condition))}. Is a condition left out?
  persons_outweigh_the_vessel:
    kind: doubt
    title: Number of persons aboard
    for_each: condition
    require: condition.persons <= m / m_child
    message: "{condition.persons} weigh more than the whole {m}"

warnings:
  weight_never_aboard:
    for_each: weight
    when: weight.mass > 0 and not any(is_aboard(weight, c.name) for c in each(condition))
    message: "{weight.name}, of {weight.mass}, is aboard in no condition, so it is not counted."
