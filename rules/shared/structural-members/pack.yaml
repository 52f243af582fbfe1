# The members of a structure, their materials and their profiles.
# A pack that includes this defines the subjects `panel` and `stiffener`, and the table `metal`, by
# grade, with a column `family`.
library: structural-members
title: Structural members
report: when_used

subjects:
  member: {from: [structure.panels, structure.stiffeners]}
  material: {from: [structure.materials, structure.laminates, structure.sandwiches]}
  bulkhead: {from: structure.bulkheads}

values:
  spelled_grade:
    title: Grade, as the table spells it
    for_each: material
    when: material.list == 'materials' and (given(material.grade) or not given(material.type))
    formula: plain_name(first_given(material.grade, material.name))
    evidence: mathematics
    report: never
  family:
    title: Kind of material
    for_each: material
    evidence: mathematics
    report: never
    cases:
      - {when: material.list == 'laminates', formula: "'laminate'"}
      - {when: material.list == 'sandwiches', formula: "'sandwich'"}
      - {when: given(material.type), formula: material.type}
      - {formula: metal(spelled_grade).family}
  grade:
    title: Grade, where the table has it as the same kind of metal
    for_each: material
    when: metal(spelled_grade).family == family
    formula: spelled_grade
    evidence: mathematics
    report: never
  is_bare_grade:
    title: Only its name says what the material is
    for_each: material
    formula: material.list == 'materials' and not given(material.type, material.grade)
    evidence: mathematics
    report: never
  made_of:
    title: Kind of material
    for_each: member
    note: A bare grade is looked up for the member itself, so that an unknown one names the member.
    formula: >-
      metal(plain_name(member.material)).family if is_bare_grade[member.material]
      else family[member.material]
    evidence: mathematics
    report: never
  bulkhead_made_of:
    title: Kind of material
    for_each: bulkhead
    formula: >-
      metal(plain_name(bulkhead.material)).family if is_bare_grade[bulkhead.material]
      else family[bulkhead.material]
    evidence: mathematics
    report: never
  plate_made_of:
    title: Kind of material of the attached plating
    for_each: member
    when: given(member.plate_material)
    formula: >-
      metal(plain_name(member.plate_material)).family if is_bare_grade[member.plate_material]
      else family[member.plate_material]
    evidence: mathematics
    report: never
  flange_made_of:
    title: Kind of material of the flange
    for_each: member
    when: given(member.profile.flange_material)
    formula: >-
      metal(plain_name(member.profile.flange_material)).family
      if is_bare_grade[member.profile.flange_material] else family[member.profile.flange_material]
    evidence: mathematics
    report: never

  b:
    title: Short side
    for_each: member
    formula: min(member.width, member.length)
    unit: mm
    evidence: mathematics
  t_f:
    title: Flange thickness
    for_each: member
    unit: mm
    evidence: mathematics
    cases:
      - {when: member.profile.shape == 'flat', formula: 0}
      - when: member.profile.shape == 'bulb'
        note: A bulb flat is taken as the equivalent angle of the classification rules.
        formula: member.profile.web_height / 9.2 - 2
        evidence: corroborated
      - {formula: member.profile.flange_thickness}
  b_f:
    title: Flange width
    for_each: member
    unit: mm
    evidence: mathematics
    cases:
      - {when: member.profile.shape == 'flat', formula: 0}
      - when: member.profile.shape == 'bulb'
        formula: >-
          (member.profile.thickness + member.profile.web_height / 6.7 - 2)
          * (1.1 + (120 - member.profile.web_height) ** 2 / 3000
          if member.profile.web_height <= 120 else 1)
        evidence: corroborated
      - {formula: member.profile.flange_width}
  d_w:
    title: Clear depth of the web
    for_each: member
    unit: mm
    evidence: mathematics
    cases:
      - {when: member.profile.shape == 'bulb', formula: member.profile.web_height - t_f}
      - {when: member.profile.shape == 'tube', formula: member.profile.diameter}
      - {formula: member.profile.web_height}
  W_girder:
    title: Least section modulus of the hull girder
    formula: >-
      1e6 * structure.hull_girder.inertia
      / max(structure.hull_girder.to_deck, structure.hull_girder.to_keel)
    unit: cm³
    evidence: mathematics

warnings:
  girder_modulus_disagrees:
    code: modulus_disagrees
    when: >-
      given(structure.hull_girder.section_modulus)
      and abs(structure.hull_girder.section_modulus / W_girder - 1) > 0.05
    message: >-
      The hull girder is stated to have a section modulus of {structure.hull_girder.section_modulus},
      but its inertia gives {W_girder}, which is used.
  zone_not_listed:
    when: >-
      any(true for p in each(panel))
      and not (any(p.zone == 'bottom' for p in each(panel)) and any(p.zone == 'side' for p in each(panel)))
    message: The panels do not cover both the bottom and the side. Only those listed are assessed.

errors:
  sandwich_stiffener:
    # For every member and first, so that an unknown grade is met here, where it names the member.
    for_each: member
    when: >-
      made_of == 'sandwich' and member.list == 'stiffeners'
      or given(member.profile.flange_material) and flange_made_of == 'sandwich'
    message: "{member.name}: a stiffener is made of a laminate, a metal or a wood, not a sandwich"
  two_metals:
    for_each: stiffener
    when: >-
      given(member.plate_material) and plate_made_of in ('steel', 'aluminium')
      and made_of in ('steel', 'aluminium') and plate_made_of != made_of
    message: "{member.name}: {made_of} cannot be welded to {plate_made_of} plating; give it as floating"
  plated_bulkhead:
    for_each: bulkhead
    when: bulkhead_made_of not in ('plywood', 'sandwich')
    message: >-
      {bulkhead.name}: only plywood and sandwich bulkheads belong in this list; give this one as
      panels and stiffeners in the zone watertight_bulkhead
