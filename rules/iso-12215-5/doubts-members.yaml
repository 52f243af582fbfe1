# A member's place and size, where only this standard reads them.
report: never

values:
  wet_share:
    title: Share under water of a member that is centred at this height
    for_each: shell_side
    formula: 0.5 - member.height_above_water / narrowest
    evidence: mathematics
  dips_unstated:
    title: The member is too low to be all dry, even on a side that flares by 45°
    for_each: shell_side
    formula: member.height_above_water < 0.35 * narrowest and first_given(member.bottom_fraction, 0) == 0
    evidence: mathematics

checks:
  member_across_waterline:
    kind: doubt
    title: Share under water
    for_each: shell_side
    require: not dips_unstated
    suppose: {P: "max(P, wet_share * P_bottom + (1 - wet_share) * P_side)"}
    about: [member.height_above_water, member.bottom_fraction]
    message: >-
      It is {narrowest} across and centred {member.height_above_water} above the water, so its
      bottom_fraction is about {wet_share}. With that, {newly_failing} would fail. Is it left out?
  member_share_unlikely:
    kind: doubt
    title: Share under water
    for_each: qualified_member
    require: not 0 < member.bottom_fraction < 0.02
    message: "A share of {member.bottom_fraction} is next to none, the whole being 1"
  member_freeboard_unlikely:
    kind: doubt
    title: Freeboard at the member
    for_each: shell_side
    require: >-
      0.01 * L_H <= member.freeboard <= highest_place
      and hull.freeboard_midships / 4 <= member.freeboard <= 2.5 * hull.depth
    about: member.freeboard
    message: "A freeboard of {member.freeboard} does not suit the depth of a hull {L_H} long"
  member_above_deck_edge:
    kind: doubt
    title: Height of the member
    for_each: shell_side
    when: member.list == 'panels' and not given(member.bottom_fraction)
    require: member.height_above_water + narrowest / 4 <= member.freeboard
    suppose: {kZ: "min(1, narrowest / 2 / member.freeboard)"}
    about: [member.height_above_water, member.freeboard]
    message: >-
      It is {narrowest} across and centred {member.height_above_water} above the water, so it would
      reach past the deck edge at {member.freeboard}. Lower down, {newly_failing} would fail
  member_only_aft:
    kind: doubt
    title: Members forward
    for_each: member
    when: member.zone in ('bottom', 'side') or member.zone == 'deck' and hull.decking != 'open'
    require: (neighbours.foremost_panel if member.list == 'panels' else neighbours.foremost_stiffener) >= LWL / 3
    suppose: {kL: 1}
    about: member.position
    message: >-
      All the {member.list} of the {member.zone} lie in the aft third, where the pressure is least.
      Forward, {newly_failing} would fail. Are those forward left out?
  panel_thinner_than_fibre:
    kind: doubt
    title: Thickness of the laminate, against its fibre
    for_each: laminate_panel
    require: 1.15 * panel.thickness >= t_laminate[panel.material]
    suppose: {w: "w * t_laminate[panel.material] / panel.thickness"}
    message: >-
      It is stated to be {panel.thickness} thick, but the fibre of {panel.material} gives
      {t_laminate[panel.material]}. With fibre for the lesser, {newly_failing} would fail
  stiffener_thinner_than_fibre:
    kind: doubt
    title: Thickness of the web, against its fibre
    for_each: stiffener
    require: 1.15 * stiffener.profile.thickness >= t_w
    suppose: {t_w: stiffener.profile.thickness}
    message: >-
      The web is stated to be {stiffener.profile.thickness} thick, but the fibre of
      {stiffener.material} gives {t_w}. With the lesser, {newly_failing} would fail
  stiffener_modulus_contradicted:
    kind: doubt
    title: Stated section modulus
    for_each: stiffener
    when: given(stiffener.profile.section_modulus)
    require: stiffener.profile.section_modulus >= 0.95 * section.modulus
    suppose: {SM_actual: stiffener.profile.section_modulus}
    message: >-
      It is stated as {stiffener.profile.section_modulus}, but the dimensions give
      {section.modulus}. With the lesser, {newly_failing} would fail
  stiffener_on_unlisted_plating:
    kind: doubt
    title: Material of the stiffener's plating
    for_each: stiffener
    when: not is_floating and neighbours.panels > 0
    require: >-
      zone_plating.material == plating
      or not given(stiffener.plate_material) and sigma_dt[zone_plating.material] >= sigma_dt[plating]
    suppose: {plating: zone_plating.material}
    about: stiffener.plate_material
    message: >-
      No panel of its zone is of {plating}. On {zone_plating.material},
      {newly_failing} would fail
  wash_plate_all_holes:
    kind: doubt
    title: Open area of a wash plate
    for_each: wash_plate
    note: Round holes that touch each other leave 0.91 open.
    require: panel.open_area <= 0.9
    message: "With {panel.open_area} of it open, next to no plate is left. Is that an area, and not a share?"
  bulkhead_depth_unlikely:
    kind: doubt
    title: Depth of the bulkhead
    for_each: bulkhead
    require: 0.04 * L_H <= bulkhead.depth <= 2 * highest_place and bulkhead.depth >= 0.3 * hull.depth
    about: bulkhead.depth
    message: "{bulkhead.depth} from the bottom to the deck edge does not suit a hull {L_H} long"
  bulkhead_thickness_unlikely:
    kind: doubt
    title: Thickness of the bulkhead
    for_each: plywood_bulkhead
    require: bulkhead.thickness <= thickest_stock[bulkhead.material]
    message: "{bulkhead.thickness} of plywood in a hull {L_H} long"

warnings:
  across_waterline:
    for_each: shell_side
    when: dips_unstated
    message: >-
      {member.name} is {narrowest} across and centred {member.height_above_water} above the water,
      yet all of it is taken as dry. Give its bottom_fraction.
