# The craft's own figures, against each other. The bounds are those of geometry and physics.
report: never

values:
  L_craft: {title: Hull length, formula: L_H, unit: m, evidence: mathematics}
  m_craft: {title: Loaded mass, formula: mLDC, unit: kg, evidence: mathematics}
  structure_assessed: {title: The structure is assessed, formula: true, evidence: mathematics}
  is_motor_craft: {title: The pressures of a motor craft apply, formula: not sail_only, evidence: mathematics}
  widest_chine:
    title: Chine beam that no monohull of this length exceeds
    formula: 1.5 + 0.4 * L_H
    unit: m
    evidence: mathematics
  m_lightest:
    title: Mass under which the hull would draw next to nothing; a foiling dinghy is a quarter over it
    formula: 3.5 * LWL ** 2 * first_given(chine_beam, hull.beam_waterline, hull.beam, LWL / 30)
    unit: kg
    evidence: mathematics
  m_heaviest:
    title: Mass that would sink a box round the hull
    formula: >-
      rho * L_H * first_given(hull.beam, widest_chine)
      * first_given(hull.depth, 0.4 * L_H)
    unit: kg
    evidence: mathematics
  GZ_of_conditions:
    title: Least of the greatest levers up to 60° that the loading conditions declare
    when: given(conditions) and any(given(c.gz) for c in each(condition))
    formula: min(peak(c.gz, 0, 60) for c in each(condition) if given(c.gz))
    unit: m
    evidence: mathematics

checks:
  craft_waterline_unlikely:
    kind: doubt
    title: Waterline length
    require: hull.length_waterline >= 0.45 * L_H
    message: "A waterline of {LWL} on a hull {L_H} long"
  craft_mass_unlikely:
    kind: doubt
    title: Loaded mass
    require: m_lightest <= mLDC <= m_heaviest
    about: masses.loaded_displacement
    message: "{mLDC}, where a hull of this size lies between {m_lightest} and {m_heaviest}"
  craft_empty_mass_unlikely:
    kind: doubt
    title: Mass of the empty craft
    when: not given(masses.loaded_displacement)
    require: first_given(masses.empty_craft, m_LC) >= m_lightest / 4
    about: masses.empty_craft
    message: "A hull of this size does not weigh only {first_given(masses.empty_craft, m_LC)}"
  craft_load_unlikely:
    kind: doubt
    title: Mass of an item of the load
    when: not given(masses.loaded_displacement)
    require: lightest_item(masses.load).mass >= 0.0002 * m_LC
    about: masses.load
    message: "The load lists only {lightest_item(masses.load).mass} of {lightest_item(masses.load).name}. Is it in tonnes?"
  craft_chine_beam_unlikely:
    kind: doubt
    title: Chine beam
    require: L_H / 35 <= chine_beam <= widest_chine and chine_beam >= 0.3 * hull.beam
    about: chine_beam
    message: "A chine beam of {chine_beam} does not suit the beam of a hull {L_H} long"
  craft_waterline_beam_unlikely:
    kind: doubt
    title: Waterline beam
    require: hull.beam_waterline >= greatest_given(chine_beam, L_H / 20) / 2 and hull.beam_waterline >= hull.beam / 4
    message: "A waterline beam of {hull.beam_waterline} is far under the other beams of a hull {L_H} long"
  craft_deadrise_unlikely:
    kind: doubt
    title: Deadrise
    when: is_motor_craft
    require: hull.deadrise <= 55 and tan(hull.deadrise) * chine_beam / 2 <= hull.depth
    message: "At {hull.deadrise} the chine would lie up the side, or above the deck"
  craft_sail_area_unlikely:
    kind: doubt
    title: Sail area
    require: sails.area == 0 or 0.007 <= sails.area / L_H ** 2 <= 2
    message: "{sails.area} of sail on a hull {L_H} long"
  craft_righting_lever_unlikely:
    kind: doubt
    title: Greatest righting lever
    require: 0.015 * L_H <= righting_lever_60 <= 0.5 * L_H
    about: righting_lever_60
    message: "A lever of {righting_lever_60} on a sailing craft {L_H} long"
  craft_righting_lever_contradicted:
    kind: doubt
    title: Greatest righting lever, against the curves
    when: given(righting_lever_60)
    require: righting_lever_60 >= 0.9 * GZ_of_conditions
    suppose: {GZMAX_60: GZ_of_conditions}
    message: >-
      It is stated as {righting_lever_60}, but every condition's curve reaches {GZ_of_conditions}.
      With that, {newly_failing} would fail

limits:
  loaded_mass:
    title: Loaded mass
    when: given(masses.loaded_displacement) and not known(m_LDC)
    vary: masses.loaded_displacement
    direction: at_most
    range: [mLDC / 2, 3 * mLDC]
    resolution: 10
  fibre_mass:
    title: Dry fibre mass
    for_each: laminate
    when: has_few_members
    vary: material.fibre_mass
    direction: at_least
    range: [w_actual / 4, 2.5 * w_actual]
    resolution: 0.01
