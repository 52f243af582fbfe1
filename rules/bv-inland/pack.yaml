pack: bv-inland
edition: "2009"
title: Bureau Veritas NR 217, steel non-propelled inland vessels
summary: >-
  Net scantlings of plating, stiffeners, primary members, brackets and pillars, and the strength of
  the hull girder, in sheltered ranges of navigation.
covers: [structure]
include: [structural-members, structure-plausibility, hull-girder-plausibility]
sources:
  - Omnimont 2017, design report of a 60 × 8 m river landing pontoon
  - Two unrelated open-source programs for sea-going rules
notices:
  - >-
    Nearly all of these formulas come from one design report and not from the rule book. That a
    figure is reproduced shows the report's arithmetic, not that it chose the right clause.
not_assessed:
  - Any member that the vessel does not list
  - Buckling of plating, stiffeners and primary members
  - Shear strength of the hull girder, and its deflection under the rule's moments
  - The rule's own corrosion additions, deck loads and effective widths of plating, which are inputs
  - Tank boundaries, superstructures, welds and end connections other than a bracket's arm

subjects:
  panel: {of: member, where: member.list == 'panels'}
  stiffener: {of: member, where: member.list == 'stiffeners'}
  pillar: {from: structure.pillars}
  bracket: {from: structure.brackets}

inputs:
  rule_length: {description: Rule length L; the hull's length if not given, unit: m, range: [3, 200]}
  wave_height:
    description: Significant wave height of the range of navigation, such as 0.6 for IN(0.6)
    unit: m
    range: [0, 3]
  corrosion_addition:
    description: Corrosion addition to every thickness, unless a member states its own
    unit: mm
    range: [0, 10]
    limit: true

tables:
  metal:
    title: Grades of metal; define any other in structure.materials, with its type and strengths
    by: [grade]
    columns: {family: "", yld: N/mm²}
    unknown_key: error
    evidence: mathematics
    rows:
      - {grade: [S235, S235JR, A, E24], family: steel, yld: 235}
      - {grade: [S275, S275JR], family: steel, yld: 275}
      - {grade: [AH32, E32], family: steel, yld: 315}
      - {grade: [S355, S355JR, S355J2, AH36, E36], family: steel, yld: 355}

report: when_used
values:
  L: {title: Rule length, declared: rule_length, formula: hull.length, unit: m, evidence: mathematics}
  B: {title: Breadth, declared: hull.beam, unit: m}
  D: {title: Depth, declared: hull.depth, unit: m}
  T: {title: Draught, declared: hull.draught, unit: m}
  n: {title: Navigation coefficient, clause: Loads, formula: 0.85 * wave_height, evidence: reproduced}
  R_eH:
    title: Yield strength
    for_each: material
    declared: material.yield_strength
    agree: {relative: 0.1, doubt: yield_contradicted}
    formula: metal(grade).yld
    unit: N/mm²
    evidence: mathematics
  k:
    title: Material factor; a steel between two grades takes the lower
    clause: Materials
    for_each: material
    when: family == 'steel'
    cases:
      - {when: 235 <= R_eH < 315, formula: 1, evidence: single-source}
      - {when: 315 <= R_eH < 355, formula: 0.78, evidence: unconfirmed}
      - {when: R_eH >= 355, formula: 0.72, evidence: unconfirmed}
  t_c:
    title: Corrosion addition
    for_each: member
    declared: member.corrosion_addition
    formula: corrosion_addition
    unit: mm
    evidence: mathematics

checks:
  scope_vessel:
    title: The vessel has no propulsion, and keeps to waves under 1.2 m
    clause: Scope
    kind: scope
    require: propulsion.type == 'none' and n < 1.02
    evidence: single-source
  scope_material:
    title: The structure is of steel
    clause: Scope
    kind: scope
    require: >-
      all(made_of[each_one] == 'steel' for each_one in each(member))
      and all(family[each_one.material] == 'steel' for each_one in each(pillar))
      and family[structure.hull_girder.material] == 'steel'
    evidence: single-source
  scope_plating:
    title: At least one panel is listed
    clause: Scope
    kind: scope
    require: any(true for p in each(panel))
    evidence: mathematics

warnings:
  no_corrosion_addition:
    when: corrosion_addition == 0
    message: >-
      The corrosion addition is stated as nothing, so gross scantlings are compared with net
      requirements. A member that fails is too light; one that passes may still be.
  own_corrosion_additions:
    code: applicant_limit
    when: any(given(each_one.corrosion_addition) for each_one in each(member))
    message: >-
      The applicant, not the pack, supplied members' own corrosion additions, the least being
      {min(each_one.corrosion_addition for each_one in each(member) if given(each_one.corrosion_addition))}.
      Compare them with the rule.
  members_not_assessed:
    when: claimed(any(true for each_one in each(bulkhead)))
    message: This pack has no rule for plywood or sandwich bulkheads; they are not assessed.
  zone_not_covered:
    for_each: member
    when: member.zone in ('bulwark', 'wet_deck', 'superstructure', 'tank', 'wash_plate')
    message: "{member.name} cannot be assessed, as this pack has no rule for the zone {member.zone}."

errors:
  corroded_away:
    for_each: member
    when: >-
      given(member.thickness) and member.thickness <= t_c
      or given(member.profile.thickness) and member.profile.thickness <= t_c
    message: "{member.name}: the corrosion addition of {t_c} leaves no thickness"
  length_far_from_hull:
    when: abs(rule_length / hull.length - 1) > 0.25
    message: The rule length, {rule_length}, cannot belong to a hull of {hull.length}
