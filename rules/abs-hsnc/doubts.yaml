# The craft's figures and its members', against each other. The bounds are of geometry and physics.
report: never

values:
  L_craft: {title: Length, formula: "first_given(hull.length, scantling_length)", unit: m, evidence: mathematics}
  m_craft: {title: Loaded mass, formula: masses.loaded_displacement, unit: kg, evidence: mathematics}
  structure_assessed: {title: The structure is assessed, formula: scope != 'stability', evidence: mathematics}
  is_motor_craft: {title: The craft is driven by its engines, formula: true, evidence: mathematics}
  B_girder:
    title: Breadth across the whole craft
    formula: hull.beam if hull.type == 'monohull' else hull.beam_between_centres + hull.beam_waterline / 2
    unit: m
    evidence: mathematics
  C_b_afloat:
    title: Block coefficient that the mass and the dimensions give
    formula: m_craft / (1025 * hull.length_waterline * hull.beam_waterline * hull.draught)
    empirical: true
    evidence: mathematics
  is_over_grade:
    title: A stated yield strength is well over that of the grade
    for_each: material
    formula: sigma_y > 1.15 * metal(grade).yw or sigma_ya > 1.3 * metal(grade).yld
    evidence: mathematics

checks:
  craft_fullness_unlikely:
    kind: doubt
    title: Mass, against the waterline's length and breadth and the draught
    when: structure_assessed
    require: 0.25 <= C_b_afloat <= 1.05
    about: [masses.loaded_displacement, hull.beam_waterline, hull.draught]
    message: >-
      {m_craft} on {hull.length_waterline} by {hull.beam_waterline} by {hull.draught} is a block
      coefficient of {C_b_afloat}. A catamaran's breadth is that of both hulls together, without the gap
  craft_waterline_unlikely:
    kind: doubt
    title: Waterline length
    when: structure_assessed
    require: 0.45 * hull.length <= hull.length_waterline <= 1.1 * hull.length
    about: [hull.length_waterline, hull.length]
    message: "A waterline of {hull.length_waterline} on a hull {hull.length} long"
  craft_waterline_beam_unlikely:
    kind: doubt
    title: Waterline breadth
    when: structure_assessed
    require: hull.beam_waterline <= 1.1 * hull.beam
    about: [hull.beam_waterline, hull.beam]
    message: "A waterline breadth of {hull.beam_waterline}, in a beam of {hull.beam}"
  craft_hull_spacing_unlikely:
    kind: doubt
    title: Distance between the hulls
    when: has_cross_deck
    require: hull.beam_waterline / 2 <= hull.beam_between_centres <= L_craft
    about: hull.beam_between_centres
    message: >-
      {hull.beam_between_centres} between the centres of hulls {L_craft} long, and together
      {hull.beam_waterline} wide
  craft_draught_unlikely:
    kind: doubt
    title: Draught
    when: structure_assessed
    require: hull.draught <= hull.depth
    about: [hull.draught, hull.depth]
    message: "A draught of {hull.draught} in a hull {hull.depth} deep"
  craft_block_coefficient_contradicted:
    kind: doubt
    title: Block coefficient
    when: structure_assessed
    require: block_coefficient >= 0.9 * C_b_afloat
    suppose: {C_b: "clamp(C_b_afloat, C_b, 1)"}
    message: >-
      It is stated as {block_coefficient}, but the mass and the dimensions give {C_b_afloat}. With
      that, {newly_failing} would fail
  craft_deadrise_contradicted:
    kind: doubt
    title: Deadrise at the centre of gravity
    when: structure_assessed
    require: abs(deadrise_at_lcg - hull.deadrise) <= 8 and deadrise_at_lcg <= 55
    about: deadrise_at_lcg
    message: "{deadrise_at_lcg} is steeper than a bottom, or far from the deadrise stated for the hull"
  member_deadrise_contradicted:
    kind: doubt
    title: Deadrise of the bottom at the member
    for_each: assessed_member
    # A bottom steepens towards the bow, and at the turn of a round bilge.
    when: member.zone == 'bottom' and member.position <= 0.5 * hull.length_waterline
    require: member.deadrise <= deadrise_at_lcg + 10
    about: member.deadrise
    suppose: {p_bxx: p_0 * (1 + n_xx) * F_D}
    message: >-
      {member.deadrise} in the aft half, where the bottom has {deadrise_at_lcg} at the centre of gravity. With that,
      {newly_failing} would fail. Is it measured from the horizontal?
  craft_trim_unlikely:
    kind: doubt
    title: Running trim
    when: structure_assessed
    require: running_trim >= 1
    message: "At {running_trim} a hull at speed would meet the waves with next to no angle"
  craft_waves_unlikely:
    kind: doubt
    title: Wave heights
    when: structure_assessed and not given(service)
    require: wave_height >= 0.5 and survival_wave_height >= wave_height
    about: [wave_height, survival_wave_height]
    message: >-
      Waves of {wave_height} in operation are under those of a river, or over those for survival
  cross_deck_stress_unlikely:
    kind: doubt
    title: Stresses in the cross-deck
    when: has_cross_deck
    require: cross_deck_bending_stress >= 3 and cross_deck_combined_stress >= 3 and cross_deck_shear_stress >= 1.5
    about: [cross_deck_bending_stress, cross_deck_combined_stress, cross_deck_shear_stress]
    message: A stress is next to none under the rule's greatest loads; is it in another unit than N/mm²?
  wet_deck_not_listed:
    kind: doubt
    title: Plating between the hulls
    when: has_cross_deck
    require: in_zone(zones, 'wet_deck').panels > 0
    about: structure.panels
    message: No panel of the wet deck is listed. Only hulls that are joined by beams alone have none

  member_height_unlikely:
    kind: doubt
    title: Height of the member
    for_each: assessed_member
    when: slams
    require: member.z <= 1.5 * hull.depth and member.height_above_water <= hull.depth
    about: [member.z, member.height_above_water]
    message: "It would lie above a hull {hull.depth} deep"
  member_only_aft:
    kind: doubt
    title: Members forward
    for_each: assessed_member
    when: member.zone in ('bottom', 'side', 'wet_deck')
    require: (neighbours.foremost_panel if member.list == 'panels' else neighbours.foremost_stiffener) >= scantling_length / 3
    suppose: {x_L: 0.75}
    about: member.position
    message: >-
      All the {member.list} of the {member.zone} lie in the aft third, where slamming is least.
      Forward, {newly_failing} would fail. Are those forward left out?
  stiffener_notch_unlikely:
    kind: doubt
    title: Depth of the stiffeners that pass through
    for_each: primary_member
    require: not 0 < stiffener.notch_depth < 15
    message: "No stiffener is only {stiffener.notch_depth} deep"
  stiffener_on_unlisted_plating:
    kind: doubt
    title: Material of the stiffener's plating
    for_each: stiffener
    when: t_p > 0 and neighbours.panels > 0
    require: sigma_y_member <= sigma_y[zone_plating.material]
    suppose: {sigma_y_member: "sigma_y[zone_plating.material]"}
    about: stiffener.plate_material
    message: >-
      The panels of its zone are of the weaker {zone_plating.material}. On that, {newly_failing} would
      fail. Which panel is it fixed to?
  stiffener_modulus_contradicted:
    kind: doubt
    title: Stated section modulus
    for_each: stiffener
    when: given(stiffener.profile.section_modulus) and section.modulus >= SM
    require: stiffener.profile.section_modulus >= min(0.95 * section.modulus, SM)
    message: >-
      It is stated as {stiffener.profile.section_modulus}, which is under the {SM} needed, but the
      dimensions give {section.modulus}
  material_yield_contradicted:
    kind: doubt
    title: Stated yield strength, against the grade
    for_each: material
    when: structure_assessed
    require: not is_over_grade
    suppose:
      sigma_y: min(sigma_y, metal(grade).yw)
      sigma_ya: min(sigma_ya, metal(grade).yld) if known(metal(grade).yld) else sigma_ya
    about: [material.welded_yield_strength, material.yield_strength]
    message: "It is well over that of the grade {grade}. With the grade's, {newly_failing} would fail"
  material_shear_unlikely:
    kind: doubt
    title: Stated yield strengths in shear
    for_each: material
    when: structure_assessed and given(material.shear_yield_strength, material.welded_shear_yield_strength)
    require: tau_yw <= 0.75 * sigma_y and tau_y >= 0.45 * sigma_ya
    about: [material.welded_shear_yield_strength, material.shear_yield_strength]
    message: A metal yields in shear at about 0.58 of its yield strength, and a stated figure is far from that

warnings:
  strength_over_grade:
    code: declared_disagrees
    for_each: material
    when: structure_assessed and is_over_grade
    message: >-
      A yield strength of {material.name} is declared well over that of the grade {grade}. The
      declared figure is used.
