# Where a member is, and what it is said to carry.
report: never

subjects:
  shell_side: {of: member, where: "structure_assessed and member.zone in ('side', 'transom')"}
  bulkhead_member:
    of: member
    where: structure_assessed and member.zone in ('watertight_bulkhead', 'collision_bulkhead')
  tank_member: {of: member, where: "structure_assessed and member.zone in ('tank', 'wash_plate')"}

values:
  narrowest:
    title: Least extent of the plating that the member covers or carries
    for_each: member
    formula: (b if member.list == 'panels' else min(member.spacing, member.span)) / 1000
    unit: m
    evidence: mathematics
  highest_place:
    title: Height that no part of the hull is believed to reach above the water
    formula: 0.6 + 0.25 * L_craft
    unit: m
    evidence: mathematics

checks:
  member_outside_hull:
    kind: doubt
    title: Position along the hull
    for_each: member
    when: structure_assessed
    require: -0.3 * L_craft <= member.position <= 1.1 * L_craft
    about: member.position
    message: "{member.position} from the aft end of the waterline, on a hull {L_craft} long"
  member_load_unlikely:
    kind: doubt
    title: Stated pressure or deck load
    for_each: qualified_member
    require: not 0 < member.design_pressure < 1 and not 0 < member.deck_load < 0.25
    about: [member.design_pressure, member.deck_load]
    message: "A load of {least_given(member.design_pressure, member.deck_load)} is next to none; is it in another unit?"
  member_head_unlikely:
    kind: doubt
    title: Head of water on the bulkhead
    for_each: bulkhead_member
    when: not given(member.design_pressure)
    require: 0.4 * narrowest <= member.head <= 2 * highest_place
    about: member.head
    message: "A head of {member.head} on a member at least {narrowest} across, in a hull {L_craft} long"
  member_tank_head_unlikely:
    kind: doubt
    title: Head of liquid in the tank
    for_each: tank_member
    require: >-
      not 0 < member.head < 0.05 and not 0 < member.overflow_height < 0.05
      and member.head + member.overflow_height <= 3 * highest_place
    about: [member.head, member.overflow_height]
    message: >-
      A head of {member.head} with an overflow of {member.overflow_height}, in a hull {L_craft} long.
      At the very top of a tank the head is 0
  member_crown_unlikely:
    kind: doubt
    title: Crown
    for_each: qualified_member
    require: member.crown <= 0.3 * (b if member.list == 'panels' else member.span)
    about: member.crown
    message: "A crown of {member.crown} is far more than that of a quarter circle"
