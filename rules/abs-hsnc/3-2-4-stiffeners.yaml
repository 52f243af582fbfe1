# The rule's 144 p s l² and 54 p s l³, with s and l in feet, are p s l²/12 and p s l³/384 in any
# one unit of length. They are written so here, to keep scantlings in the units they are given in.
report: when_used

subjects:
  slammed_stiffener: {of: stiffener, where: slams}
  pressed_stiffener: {of: stiffener, where: member.zone != 'wet_deck'}
  hull_stiffener: {of: stiffener, where: "member.zone not in ('watertight_bulkhead', 'superstructure')"}
  primary_member: {of: stiffener, where: "member.role in ('girder', 'web_frame')"}

tables:
  stiffener_stress:
    title: Design stress over yield, under slamming and under a steady pressure
    clause: 3-2-4
    note: Superstructures take the 0.60 of the 2003 calculation; the sister rules allow 0.70.
    by: [zone, role]
    columns: {slamming: "", steady: ""}
    evidence: corroborated
    rows:
      - {zone: bottom, role: longitudinal, slamming: 0.65, steady: 0.50}
      - {zone: side, role: longitudinal, slamming: 0.60, steady: 0.50}
      - {zone: [bottom, side], role: [transverse, girder, web_frame], slamming: 0.80, steady: 0.60}
      - {zone: transom, role: longitudinal, slamming: 0.60, steady: 0.50, evidence: unconfirmed}
      - {zone: transom, role: [transverse, girder, web_frame], slamming: 0.80, steady: 0.60, evidence: unconfirmed}
      - {zone: [deck, enclosed_deck], role: longitudinal, steady: 0.33}
      - {zone: internal_deck, role: longitudinal, steady: 0.40}
      - {zone: [deck, enclosed_deck, internal_deck], role: [transverse, girder, web_frame], steady: 0.75}
      - {zone: wet_deck, role: [longitudinal, transverse, girder, web_frame], slamming: 0.75}
      - {zone: watertight_bulkhead, role: [longitudinal, transverse, girder, web_frame], steady: 0.85}
      - {zone: tank, role: [longitudinal, transverse, girder, web_frame], steady: 0.60}
      - {zone: collision_bulkhead, role: [longitudinal, transverse, girder, web_frame], steady: 0.60, evidence: unconfirmed}
      - {zone: superstructure, role: [longitudinal, transverse, girder, web_frame], steady: 0.60, evidence: single-source}

values:
  sigma_y_member:
    title: Welded yield strength of the weakest of web, flange and plating
    for_each: stiffener
    formula: >-
      min(sigma_y[stiffener.material],
      sigma_y[first_given(stiffener.profile.flange_material, stiffener.material)],
      sigma_y[stiffener.plate_material if given(stiffener.plate_material) and t_p > 0 else stiffener.material])
    unit: psi
    evidence: mathematics
  SM_slamming:
    title: Section modulus for slamming
    clause: 3-2-4
    for_each: slammed_stiffener
    formula: >-
      p_slamming * spacing * span ** 2
      / (12 * stiffener_stress(stiffener.zone, stiffener.role).slamming * sigma_y_member) / 1000
    unit: cm³
    evidence: reproduced
  free_ends_factor:
    title: Factor for a watertight bulkhead's stiffener whose ends are not shown to be attached
    clause: 3-2-4
    for_each: stiffener
    formula: 1 if claimed(stiffener.fixed_ends) else 1.5
    evidence: single-source
  SM_steady:
    title: Section modulus for the sea, deck or liquid pressure
    clause: 3-2-4
    for_each: pressed_stiffener
    formula: >-
      (free_ends_factor if stiffener.zone in ('watertight_bulkhead', 'collision_bulkhead') else 1)
      * p_steady * spacing * span ** 2
      / (12 * stiffener_stress(stiffener.zone, stiffener.role).steady * sigma_y_member) / 1000
    unit: cm³
    evidence: reproduced
  SM:
    title: Section modulus
    clause: 3-2-4
    for_each: stiffener
    formula: max(SM_slamming if slams else 0, 0 if stiffener.zone == 'wet_deck' else SM_steady)
    unit: cm³
    evidence: mathematics
  I:
    title: Second moment
    clause: 3-2-4
    for_each: hull_stiffener
    formula: >-
      p * spacing * span ** 3 / 1e4
      / (384 * (0.0018 if stiffener.zone in ('deck', 'enclosed_deck', 'internal_deck') else 0.0021) * E)
    unit: cm⁴
    evidence: reproduced
  t_w_shear:
    title: Web thickness for shear
    clause: 3-2-4
    for_each: stiffener
    formula: p * spacing * span / (2 * d_w * 0.5 * tau_yw[stiffener.material])
    unit: mm
    evidence: reproduced
  t_w_least:
    title: Web thickness for slenderness
    clause: 3-2-4
    for_each: stiffener
    formula: d_w / ((1.15 if slams else 1.54) * sqrt(E / tau_y[stiffener.material]))
    unit: mm
    evidence: reproduced
  d_w_least:
    title: Web depth
    clause: 3-2-4
    for_each: primary_member
    formula: 2.5 * stiffener.notch_depth
    unit: mm
    evidence: single-source

  t_w:
    title: Thickness of the webs together; of a tube, what gives half its area
    for_each: stiffener
    unit: mm
    evidence: mathematics
    cases:
      - {when: stiffener.profile.shape == 'top_hat', formula: 2 * stiffener.profile.thickness}
      - when: stiffener.profile.shape == 'tube'
        formula: pi / 2 * (1 - stiffener.profile.thickness / d_w) * stiffener.profile.thickness
      - {formula: stiffener.profile.thickness}
  t_p:
    title: Thickness of the attached plating; none if it is floating or not aluminium
    for_each: stiffener
    formula: >-
      0 if claimed(stiffener.floating) or given(stiffener.plate_material) and plate_made_of != 'aluminium'
      else t_plating
    unit: mm
    evidence: mathematics
  w_p:
    title: Width of the attached plating
    clause: 3-2-4
    for_each: stiffener
    formula: >-
      min(first_given(stiffener.plate_width, spacing),
      (0.5 if claimed(stiffener.beside_opening) else 1) * min(spacing,
      min(0.33 * span, 762) if stiffener.role in ('girder', 'web_frame') else 60 * t_p))
    unit: mm
    evidence: single-source
  section:
    title: Section with its plating (mm, cm², cm⁴, cm³; radius in cm)
    clause: 3-2-4
    for_each: stiffener
    evidence: mathematics
    cases:
      - {when: stiffener.profile.shape == 'tube', formula: "tube_section(d_w, stiffener.profile.thickness, w_p, t_p)"}
      - {formula: "built_up_section(d_w, t_w, b_f, t_f, w_p, t_p)"}

checks:
  stiffener_slamming:
    title: Section modulus under slamming
    clause: 3-2-4
    for_each: slammed_stiffener
    require: section.modulus >= SM_slamming
    evidence: mathematics
  stiffener_pressure:
    title: Section modulus under sea, deck or liquid pressure
    clause: 3-2-4
    for_each: pressed_stiffener
    require: section.modulus >= SM_steady
    evidence: mathematics
  stiffener_stiffness:
    title: Second moment of the stiffener
    clause: 3-2-4
    for_each: hull_stiffener
    require: section.inertia >= I
    evidence: mathematics
  web_shear:
    title: Web thickness for shear
    clause: 3-2-4
    for_each: stiffener
    require: t_w >= t_w_shear
    evidence: mathematics
  web_slenderness:
    title: Web thickness for slenderness
    clause: 3-2-4
    for_each: stiffener
    require: stiffener.profile.thickness >= t_w_least
    evidence: mathematics
  web_depth:
    title: Depth of a web against the stiffeners that pass through it
    clause: 3-2-4
    for_each: primary_member
    require: d_w >= d_w_least
    evidence: mathematics

warnings:
  modulus_disagrees:
    for_each: stiffener
    when: given(stiffener.profile.section_modulus) and abs(stiffener.profile.section_modulus / section.modulus - 1) > 0.05
    message: >-
      {stiffener.name} is stated to have a section modulus of {stiffener.profile.section_modulus},
      but its dimensions give {section.modulus}, which is used.

members:
  stiffener: {pressure: p, least: [SM, I, t_w_shear, t_w_least, d_w_least]}
