pack: abs-hsnc
edition: "2003"
title: ABS High-Speed Naval Craft, aluminium craft under 61 m
summary: >-
  Hull girder, cross-deck loads, accelerations, pressures, plating and stiffeners, and stability in
  a beam wind and in a high-speed turn. The formulas are those for US units.
covers: {stability: scope != 'structure', structure: scope != 'stability'}
include: [ship-doubts, either-side, structural-members, structure-plausibility, hull-girder-plausibility, design-speed]
sources:
  - University of British Columbia 2005, design report of a 17 m aluminium catamaran
  - Two unrelated open-source programs for the sister rules, ABS High-Speed Craft
  - Creative Systems' note on the US Navy stability criteria
notices:
  - >-
    Charts and minimum values come partly from the sister rules for high-speed craft, and may
    differ from the 2003 Guide.
not_assessed:
  - Any member or loading condition that the vessel does not list
  - Buckling of plating, flanges, flat bars and pillars; brackets and welds
  - The stress analysis of a cross-deck, whose results are inputs
  - Downflooding, damage stability and every other stability criterion

subjects:
  assessed_member: {of: member, where: scope != 'stability'}
  panel: {of: member, where: scope != 'stability' and member.list == 'panels'}
  stiffener: {of: member, where: scope != 'stability' and member.list == 'stiffeners'}
  other_member: {from: [structure.bulkheads, structure.pillars, structure.brackets]}

inputs:
  scope:
    description: What to assess. Whatever is left out is named in a warning
    choices: [structure_and_stability, structure, stability]
    default: structure_and_stability
  scantling_length: {description: Scantling length L, unit: m, range: [2, 200]}

tables:
  metal:
    title: Grades of metal; define any other in structure.materials, with its type and strengths
    note: >-
      The unwelded shear yield of 5083 is as published. It looks high, which only makes webs
      thicker.
    by: [grade]
    columns: {family: "", yw: psi, yld: psi, u: psi, tau_yw: psi, tau_y: psi}
    unknown_key: error
    evidence: single-source
    rows:
      - {grade: [5083H116, 5083H321, 5083H116H321], family: aluminium, yw: 24000, yld: 28000, u: 46000, tau_yw: 14000, tau_y: 26285}
      - {grade: 6061T6, family: aluminium, yw: 20000}

report: when_used
values:
  foot: {title: One foot, formula: 0.3048, unit: m/ft, evidence: mathematics, report: never}
  psi: {title: One psi, formula: 0.006894757293168, unit: MPa/psi, evidence: mathematics, report: never}
  L: {title: Scantling length, formula: scantling_length / foot, unit: ft, evidence: mathematics}
  L_w: {title: Waterline length, formula: hull.length_waterline / foot, unit: ft, evidence: mathematics}
  B_w:
    title: Waterline breadth of all hulls together, N_h B_w
    formula: hull.beam_waterline / foot
    unit: ft
    evidence: mathematics
  d:
    title: Draught
    clause: 3-2-2
    formula: max(hull.draught / foot, 0.04 * L)
    unit: ft
    evidence: single-source
  Delta: {title: Displacement, formula: masses.loaded_displacement / 0.45359237, unit: lb, evidence: mathematics}
  V: {title: Design speed, declared: propulsion.speed, unit: kn}

  is_aluminium:
    title: The material is an aluminium alloy
    for_each: material
    formula: family == 'aluminium'
    evidence: mathematics
    report: never
  sigma_u:
    title: Ultimate strength, welded
    for_each: material
    formula: >-
      material.welded_tensile_strength / psi if given(material.welded_tensile_strength) or not known(grade)
      else min(metal(grade).u, material.tensile_strength / psi) if given(material.tensile_strength) and known(metal(grade).u)
      else metal(grade).u
    unit: psi
    evidence: mathematics
  sigma_y:
    title: Yield strength, welded
    clause: 3-2-3
    for_each: material
    when: is_aluminium
    unit: psi
    cases:
      - when: given(material.welded_yield_strength) or not known(grade)
        formula: min(material.welded_yield_strength / psi, 0.7 * sigma_u)
        evidence: corroborated
      - note: The table's figure is held to what the vessel states of the unwelded metal.
        formula: >-
          min(metal(grade).yw, 0.7 * sigma_u if known(sigma_u) else metal(grade).yw,
          material.yield_strength / psi if given(material.yield_strength) else metal(grade).yw,
          0.7 * material.tensile_strength / psi if given(material.tensile_strength) else metal(grade).yw)
        evidence: corroborated
  sigma_ya:
    title: Yield strength, unwelded
    for_each: material
    formula: >-
      material.yield_strength / psi
      if given(material.yield_strength) or not known(grade) or not known(metal(grade).yld)
      else metal(grade).yld
    unit: psi
    evidence: mathematics
  tau_yw:
    title: Shear yield strength, welded
    for_each: material
    unit: psi
    evidence: mathematics
    cases:
      - {when: given(material.welded_shear_yield_strength), formula: material.welded_shear_yield_strength / psi}
      - when: >-
          not given(material.welded_shear_yield_strength, material.welded_yield_strength)
          and known(grade) and known(metal(grade).tau_yw) and sigma_y >= metal(grade).yw
        formula: metal(grade).tau_yw
      - {note: By von Mises., formula: sigma_y / sqrt(3), evidence: unconfirmed}
  tau_y:
    title: Shear yield strength, unwelded
    for_each: material
    unit: psi
    evidence: mathematics
    cases:
      - {when: given(material.shear_yield_strength), formula: material.shear_yield_strength / psi}
      - when: not given(material.shear_yield_strength) and known(grade) and known(metal(grade).tau_y)
        formula: metal(grade).tau_y
      - {note: By von Mises., formula: sigma_ya / sqrt(3), evidence: unconfirmed}
  E: {title: Modulus of aluminium, formula: 1.0e+7, unit: psi, evidence: reproduced}

checks:
  scope_craft:
    title: The craft is a monohull or a catamaran under 61 m
    clause: 3-2-1
    kind: scope
    require: >-
      hull.type in ('monohull', 'catamaran')
      and first_given(scantling_length, L_H) < 61
    evidence: single-source
  scope_material:
    title: The structure is of aluminium
    clause: 3-2-1
    kind: scope
    when: scope != 'stability'
    require: >-
      all(made_of[each_one] == 'aluminium' for each_one in each(assessed_member))
      and is_aluminium[structure.hull_girder.material]
    evidence: single-source
  scope_plating:
    title: At least one panel is listed
    clause: 3-2-3
    kind: scope
    when: scope != 'stability'
    require: any(true for p in each(panel))
    evidence: mathematics

warnings:
  partial_scope:
    when: scope != 'structure_and_stability'
    message: >-
      Only the {scope} is assessed to ABS High-Speed Naval Craft. The verdict says nothing of the
      {'stability' if scope == 'structure' else 'structure'}.
  members_not_assessed:
    when: scope != 'stability' and claimed(any(true for each_one in each(other_member)))
    message: This pack has no rule for pillars, brackets or non-metal bulkheads; they are not assessed.
  zone_not_covered:
    for_each: assessed_member
    when: member.zone in ('fore_peak', 'bulwark', 'wash_plate')
    message: "{member.name} cannot be assessed, as this pack has no pressure for the zone {member.zone}."

errors:
  no_speed:
    when: propulsion.speed == 0
    message: A speed of 0 gives no slamming and no heel in a turn; give the design speed
  no_draught:
    when: hull.draught == 0
    message: A draught of 0 understates the sea's pressure; give the loaded draught
  length_far_from_waterline:
    when: abs(scantling_length / hull.length_waterline - 1) > 0.25
    message: >-
      The scantling length, {scantling_length}, cannot belong to a waterline length of
      {hull.length_waterline}
  strengths_out_of_order:
    for_each: material
    when: given(material.welded_yield_strength) and sigma_y > sigma_ya
    message: "{material.name}: the welded yield strength is over the grade's unwelded one; state that too"
