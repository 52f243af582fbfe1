# The vessel's figures and its members', against each other. The bounds are of geometry and physics.
report: never

values:
  L_craft: {title: Length, formula: L, unit: m, evidence: mathematics}
  m_craft: {title: Loaded mass, formula: masses.loaded_displacement, unit: kg, evidence: mathematics}
  B_girder: {title: Breadth, formula: B, unit: m, evidence: mathematics}
  structure_assessed: {title: The structure is assessed, formula: true, evidence: mathematics}
  weight_per_metre:
    title: Loaded weight of each metre of the length
    formula: 9.81 * m_craft / 1000 / L
    unit: kN/m
    empirical: true
    evidence: mathematics
  least_deck_load:
    title: Load of two people on a square metre
    formula: 1.5
    unit: kN/m²
    evidence: mathematics
  least_corrosion:
    title: Addition under which none is meant, or inches are
    formula: 0.2
    unit: mm
    evidence: mathematics

checks:
  craft_fullness_unlikely:
    kind: doubt
    title: Mass, against the length, breadth and draught
    require: C_B >= 0.25
    about: [masses.loaded_displacement, hull.draught]
    message: "{m_craft} on {L} by {B} by {T} is a block coefficient of only {C_B}"
  craft_draught_unlikely:
    kind: doubt
    title: Draught
    require: hull.draught <= hull.depth
    about: [hull.draught, hull.depth]
    message: "A draught of {T} in a hull {D} deep"
  craft_waves_unlikely:
    kind: doubt
    title: Wave height
    require: not 0 < wave_height < 0.2
    message: "No range of navigation has waves of {wave_height}; still water is 0"
  craft_corrosion_unlikely:
    kind: doubt
    title: Corrosion addition
    require: not 0 < corrosion_addition < least_corrosion
    message: "An addition of {corrosion_addition} is next to none"
  craft_deck_load_unlikely:
    kind: doubt
    title: Load on the deck
    require: deck_load >= least_deck_load
    message: "{deck_load} is less than two people on a square metre; is it in t/m²?"
  craft_side_pressure_unlikely:
    kind: doubt
    title: Least pressure on the side, and that of the cargo
    require: least_side_pressure >= 1 and not 0 < cargo_pressure < 1
    about: [least_side_pressure, cargo_pressure]
    message: A pressure is under that of 0.1 m of water; is it in another unit than kN/m²?
  craft_hold_unlikely:
    kind: doubt
    title: Height of the hold's bottom
    require: hold_bottom <= 0.6 * D
    message: "A hold that starts {hold_bottom} above the baseline, in a hull {D} deep"
  craft_cargo_unlikely:
    kind: doubt
    title: Share of the cargo that is carried
    require: not 0 < cargo_fraction < 0.02
    message: "A share of {cargo_fraction} is next to none, the full cargo being 1"
  craft_moment_unlikely:
    kind: doubt
    title: Correction for uneven loading
    require: abs(uneven_loading_moment) <= weight_per_metre * L ** 2 / 8
    message: "{uneven_loading_moment} is more than the whole weight could cause"
  craft_suspended_load_unlikely:
    kind: doubt
    title: Weight per metre when hung
    require: suspended_load >= 0.1 * weight_per_metre
    message: "{suspended_load}, where the loaded vessel weighs {weight_per_metre}"
  girder_modulus_unlikely:
    kind: doubt
    title: Section modulus of the hull girder
    when: not given(structure.hull_girder.inertia)
    require: structure.hull_girder.section_modulus <= 1e6 * girder_stiffest / (D / 2)
    message: "{structure.hull_girder.section_modulus} is more than a hull of this section and plating can have"
  girder_modulus_contradicted:
    kind: doubt
    title: Section modulus of the hull girder, against its inertia
    require: structure.hull_girder.section_modulus >= 0.95 * W_girder
    suppose: {W: structure.hull_girder.section_modulus}
    message: >-
      It is stated as {structure.hull_girder.section_modulus}, but the inertia gives {W_girder}. With
      the lesser, {newly_failing} would fail

  member_height_unlikely:
    kind: doubt
    title: Height of the member
    for_each: member
    require: member.z <= 1.5 * D
    message: "{member.z} above the baseline, in a hull {D} deep"
  member_only_dry:
    kind: doubt
    title: Plating under water
    for_each: panel
    when: panel.zone in ('bottom', 'side')
    require: z < T or neighbours.lowest_panel < T or panel.zone == 'bottom' and neighbours.panels > 1
    suppose: {z: 0}
    about: panel.z
    message: >-
      No panel of the {panel.zone} reaches under the waterline at {T}. At the baseline,
      {newly_failing} would fail
  member_figure_unlikely:
    kind: doubt
    title: The member's own corrosion addition or deck load
    for_each: member
    when: given(member.corrosion_addition, member.deck_load)
    require: not 0 < member.corrosion_addition < least_corrosion and not 0 < member.deck_load < least_deck_load
    about: [member.corrosion_addition, member.deck_load]
    message: It replaces the vessel's, and is next to none; is it in another unit?
  stiffener_slenderness_unlikely:
    kind: doubt
    title: Depth of the web, against its thickness
    for_each: stiffener
    when: stiffener.profile.shape != 'tube'
    require: stiffener.profile.web_height <= (45 if stiffener.profile.shape in ('flat', 'bulb') else 160) * stiffener.profile.thickness
    message: >-
      A web of {stiffener.profile.web_height} by {stiffener.profile.thickness} would buckle, which is
      not assessed, long before it carried its load
  stiffener_on_unlisted_plating:
    kind: doubt
    title: Material of the stiffener's plating
    for_each: stiffener
    when: t_p > 0 and neighbours.panels > 0
    require: k_member >= k[zone_plating.material]
    suppose: {k_member: "k[zone_plating.material]"}
    about: stiffener.plate_material
    message: >-
      The panels of its zone are of the weaker {zone_plating.material}. On that, {newly_failing} would
      fail. Which panel is it fixed to?
  stiffener_modulus_contradicted:
    kind: doubt
    title: Stated section modulus
    for_each: stiffener
    when: given(stiffener.profile.section_modulus)
    require: stiffener.profile.section_modulus >= 0.95 * gross_modulus
    suppose: {w_actual: w_actual * stiffener.profile.section_modulus / gross_modulus}
    message: >-
      It is stated as {stiffener.profile.section_modulus}, but the dimensions give {gross_modulus}.
      With the lesser, {newly_failing} would fail
  bracket_size_unlikely:
    kind: doubt
    title: Size of the bracket
    for_each: bracket
    require: >-
      bracket.arm_length <= 0.4 * span[bracket.stiffener]
      and bracket.thickness <= thickest_stock[member[bracket.stiffener].material]
      and not 0 < bracket.corrosion_addition < least_corrosion
    about: [bracket.arm_length, bracket.thickness]
    message: "An arm of {bracket.arm_length}, {bracket.thickness} thick, on a span of {span[bracket.stiffener]}"
  pillar_size_unlikely:
    kind: doubt
    title: Size of the pillar
    for_each: pillar
    require: lambda_p >= 10 and pillar.thickness <= thickest_stock[pillar.material] and i_s <= 2.2 * sqrt(A_pillar)
    about: [pillar.length, pillar.diameter, pillar.thickness, pillar.area, pillar.inertia]
    message: >-
      {pillar.length} long, with {A_pillar} of steel at a radius of gyration of {i_s}, is not the
      shape of a pillar
  pillar_load_unlikely:
    kind: doubt
    title: Load on the pillar
    for_each: pillar
    require: >-
      not 0 < pillar.supported_area < 0.5 and not 0 < pillar.deck_load < least_deck_load
      and not 0 < pillar.corrosion_addition < least_corrosion
    about: [pillar.supported_area, pillar.deck_load, pillar.corrosion_addition]
    message: The deck that it carries, the load on that or its corrosion addition is next to none
