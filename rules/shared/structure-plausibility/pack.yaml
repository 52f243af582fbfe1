# Whether the members listed can stand for the hull, and whether their figures can be true.
# The bounds are those of geometry and physics; no standard owns them.
# A pack that includes this defines `L_craft` and `m_craft`, the length and the loaded mass, and the
# flag `structure_assessed`. It reads a member's size through the values below, which doubts suppose.
library: structure-plausibility
title: Completeness and plausibility of a structure
include: [structural-members]
report: never

subjects:
  # Few members give any of these, so the rest are spared the rules on them.
  qualified_member:
    of: member
    where: given(member.bottom_fraction, member.crown, member.design_pressure, member.deck_load) and structure_assessed

values:
  zones: {title: The members by zone, formula: members_by_zone(structure), evidence: mathematics}
  neighbours:
    title: What is listed in the member's zone
    for_each: member
    formula: in_zone(zones, member.zone)
    evidence: mathematics
  long_side:
    title: Long side
    for_each: member
    formula: max(member.width, member.length)
    unit: mm
    evidence: mathematics
  spacing: {title: Spacing, for_each: member, formula: member.spacing, unit: mm, evidence: mathematics}
  span: {title: Span, for_each: member, formula: member.span, unit: mm, evidence: mathematics}
  t_plating:
    title: Thickness of the plating that the stiffener is fixed to
    for_each: member
    formula: member[member.panel].thickness if given(member.panel) else member.plate_thickness
    unit: mm
    evidence: mathematics

checks:
  members_complete:
    title: The members listed stand for the bottom, the sides and any deck
    clause: Scope
    kind: scope
    when: structure_assessed
    require: >-
      supplied(in_zone(zones, 'bottom').panels > 0, '/structure/panels', 'no panel of the bottom is listed')
      and supplied(in_zone(zones, 'side').panels > 0, '/structure/panels', 'no panel of the side is listed')
      and (supplied(in_zone(zones, 'deck').panels > 0, '/structure/panels', 'no panel of the deck is listed, which only an open boat can do without')
      or hull.decking == 'open')
      and first_given(structure.worst_members_listed, true)
    evidence: mathematics

warnings:
  worst_members_not_declared:
    when: structure_assessed and given(structure) and not given(structure.worst_members_listed)
    message: >-
      Only the members listed are assessed. Once they include the worst of each zone, the transom
      and the stiffeners among them, state structure.worst_members_listed.

errors:
  bottom_out_of_water:
    for_each: qualified_member
    when: member.bottom_fraction == 0 and member.zone == 'bottom'
    message: >-
      {member.name}: a bottom_fraction of 0 puts none of it in the bottom. Leave that out, or give
      the zone side
  dry_zone_under_water:
    for_each: qualified_member
    when: member.bottom_fraction > 0 and member.zone not in ('bottom', 'side', 'transom', 'fore_peak')
    message: >-
      {member.name}: the zone {member.zone} has no share under water. Leave out bottom_fraction, or
      give the zone bottom, side or transom
