# `lightweight` against the hull, and against the conditions that should follow from it.
report: never

values:
  light_ship_listed:
    title: The light ship in the weight list
    formula: load_of(stock, 'empty_craft standard_equipment permanent_water_ballast', 100, 1)
    evidence: mathematics
  m_light_listed:
    title: Its mass
    formula: light_ship_listed.mass if known(light_ship_listed.mass) else built_in_weights_mass
    unit: kg
    evidence: mathematics
  z_light_listed:
    title: Height of its centre
    formula: light_ship_listed.z if known(light_ship_listed.z) else built_in_weights_height
    unit: m
    evidence: mathematics
  m_light_left_out:
    title: How much more the light ship weighs than the weight list has it
    formula: first_given(lightweight.mass, m_light_listed) - m_light_listed
    unit: kg
    evidence: mathematics
  KG_understated:
    title: How much higher the centre of gravity is with the light ship as it was found
    for_each: condition
    unit: m
    evidence: mathematics
    cases:
      - when: given(weights) and m_light_listed > 0
        formula: >-
          (m_light_listed * (first_given(lightweight.vcg, z_light_listed) - z_light_listed)
          + m_light_left_out * (first_given(lightweight.vcg, z_light_listed) - load.z)) / (load.mass + m_light_left_out)
      - note: All that is added to the light ship is taken to lie on the bottom.
        formula: max(0, lightweight.mass * lightweight.vcg / m - (KG - vcg_rise))

checks:
  light_ship_mass_at_odds:
    kind: doubt
    title: Light displacement against the conditions
    require: vessel_mass_at_least <= lightweight.mass <= 1.005 * min(m[c] for c in each(condition))
    about: lightweight.mass
    message: >-
      The light ship weighs {lightweight.mass}, on a hull {L_H} long whose lightest condition weighs
      {min(m[c] for c in each(condition))}
  light_ship_centre_out_of_place:
    kind: doubt
    title: Height of the light ship's centre
    require: vessel_centre_height_at_least <= lightweight.vcg <= vessel_centre_height_at_least + L_H
    about: lightweight.vcg
    message: "A KG of {lightweight.vcg} on a hull {L_H} long and at least {vessel_depth_at_least} deep"
  light_ship_lcg_out_of_place:
    kind: doubt
    title: Position of the light ship's centre
    require: 0.2 * L_H <= lightweight.lcg <= 0.8 * L_H
    about: lightweight.lcg
    message: "An LCG of {lightweight.lcg} on a hull {L_H} long"
  conditions_below_the_light_ship:
    kind: doubt
    title: Height of the centre of gravity against the light ship's
    for_each: condition
    when: given(lightweight.vcg, lightweight.mass)
    require: KG_understated <= 0.005
    about: [lightweight.vcg, weights, condition.vcg]
    suppose: {KG: KG + KG_understated, GM: GM - KG_understated, GZ: "move_centre(GZ, KG_understated, 0)"}
    message: >-
      The light ship under `lightweight` puts the centre of gravity {KG_understated} higher than this
      condition has it; with that, {newly_failing} would fail
  light_ship_mass_not_as_listed:
    kind: doubt
    title: Light displacement against the weight list
    for_each: condition
    when: given(weights) and m_light_listed > 0
    require: abs(lightweight.mass - m_light_listed) <= 0.005 * lightweight.mass
    about: [lightweight.mass, weights]
    suppose: {m: m + m_light_left_out}
    message: >-
      The light ship weighs {lightweight.mass}, but {m_light_listed} in the weight list; with the first,
      {newly_failing} would fail
