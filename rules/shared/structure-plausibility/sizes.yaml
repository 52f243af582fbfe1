# The size of a member, against the hull and against its neighbours.
report: never

values:
  longest_member: {title: Length that no member exceeds, formula: 1100 * L_craft, unit: mm, evidence: mathematics}
  shortest_member:
    title: Length that every panel and span worth listing has
    formula: min(20 * L_craft, 200)
    unit: mm
    evidence: mathematics
  thickest_stock:
    title: Thickness that a hull of this length has no use for, in this material
    for_each: material
    formula: min(12 + L_craft / 2, 30) if family in ('steel', 'aluminium') else 25 + 3 * L_craft
    unit: mm
    evidence: mathematics
  zone_plating:
    title: The plating in the stiffener's zone that is most like its own
    for_each: stiffener
    formula: plating_in_zone(zones, stiffener.zone, first_given(stiffener.plate_material, stiffener.material))
    evidence: mathematics
  is_on_thicker_plating:
    title: The stiffener's plating is thicker than every panel beside it
    for_each: stiffener
    formula: t_plating > 1.02 * zone_plating.thickest
    evidence: mathematics
  is_far_under_bay:
    title: The panel is far smaller than the space between the stiffeners of its zone
    for_each: panel
    formula: 8 * b * long_side < neighbours.bay_short * neighbours.bay_long
    evidence: mathematics

checks:
  panel_size_unlikely:
    kind: doubt
    title: Size of the panel
    for_each: panel
    require: shortest_member <= long_side <= longest_member and shortest_member / 3 <= b <= 0.6 * longest_member
    about: [panel.width, panel.length]
    message: "{panel.width} by {panel.length} on a hull {L_craft} long"
  panel_smaller_than_bay:
    kind: doubt
    title: Size of the panel, against the stiffeners of its zone
    for_each: panel
    require: not is_far_under_bay
    suppose:
      b: clamp(neighbours.bay_short, b, 10 * b)
      long_side: clamp(neighbours.bay_long, long_side, 10 * long_side)
    about: [panel.width, panel.length]
    message: >-
      {panel.width} by {panel.length}, among stiffeners that leave {neighbours.bay_short} by
      {neighbours.bay_long}. At that size, {newly_failing} would fail. Is it in centimetres?
  panel_thickness_unlikely:
    kind: doubt
    title: Thickness of the panel
    for_each: panel
    require: panel.thickness <= max(b / 20, thickest_stock[panel.material])
    about: panel.thickness
    message: "{panel.thickness} of {made_of} over a width of {b}, on a hull {L_craft} long"

  stiffener_size_unlikely:
    kind: doubt
    title: Span and spacing of the stiffener
    for_each: stiffener
    require: >-
      shortest_member <= span <= longest_member
      and shortest_member / 3 <= spacing <= min(0.6 * longest_member, 3.5 * span)
    about: [stiffener.span, stiffener.spacing]
    message: "A span of {span} at a spacing of {spacing}, on a hull {L_craft} long"
  stiffener_smaller_than_panels:
    kind: doubt
    title: Span and spacing, against the panels of the zone
    for_each: stiffener
    require: 5 * spacing * span >= neighbours.panel_short * neighbours.panel_long
    suppose:
      spacing: clamp(neighbours.panel_short, spacing, 10 * spacing)
      span: clamp(neighbours.panel_long, span, 10 * span)
    about: [stiffener.spacing, stiffener.span]
    message: >-
      It carries {spacing} by {span}, but the smallest panel of its zone is {neighbours.panel_short}
      by {neighbours.panel_long}. Carrying that, {newly_failing} would fail. Is it in centimetres?
  stiffener_spacing_over_span:
    kind: doubt
    title: Spacing over the span
    for_each: stiffener
    require: spacing <= span or claimed(stiffener.widely_spaced)
    suppose: {spacing: stiffener.span, span: stiffener.spacing}
    about: [stiffener.spacing, stiffener.span]
    message: >-
      The spacing, {spacing}, is over the span, {span}. The other way round, {newly_failing} would
      fail. Are they swapped, or is it widely_spaced?
  stiffener_depth_unlikely:
    kind: doubt
    title: Depth of the stiffener
    for_each: stiffener
    require: d_w <= min(span, 0.15 * longest_member)
    about: [stiffener.profile.web_height, stiffener.profile.diameter]
    message: "{d_w} deep over a span of {span}, on a hull {L_craft} long"
  stiffener_flange_unlikely:
    kind: doubt
    title: Width of the flange or the base
    for_each: stiffener
    when: given(stiffener.profile.flange_width, stiffener.profile.base_width)
    require: greatest_given(stiffener.profile.flange_width, stiffener.profile.base_width) <= min(spacing, 6 * d_w)
    about: [stiffener.profile.flange_width, stiffener.profile.base_width]
    message: >-
      {greatest_given(stiffener.profile.flange_width, stiffener.profile.base_width)} wide, on a web
      {d_w} deep at a spacing of {spacing}
  stiffener_thickness_unlikely:
    kind: doubt
    title: Thickness of the web or the flange
    for_each: stiffener
    require: >-
      greatest_given(stiffener.profile.thickness, stiffener.profile.flange_thickness)
      <= (max(d_w / 8, thickest_stock[stiffener.material]) if made_of in ('steel', 'aluminium') else spacing / 2)
    about: [stiffener.profile.thickness, stiffener.profile.flange_thickness]
    message: >-
      {greatest_given(stiffener.profile.thickness, stiffener.profile.flange_thickness)} of {made_of}
      in a profile {d_w} deep, on a hull {L_craft} long
  stiffener_plating_unlikely:
    kind: doubt
    title: Thickness of the stiffener's plating
    for_each: stiffener
    require: >-
      stiffener.plate_thickness
      <= max(spacing / 20, thickest_stock[first_given(stiffener.plate_material, stiffener.material)])
    message: "{stiffener.plate_thickness} of plating at a spacing of {spacing}, on a hull {L_craft} long"
  stiffener_plating_contradicted:
    kind: doubt
    title: Thickness of the stiffener's plating
    for_each: stiffener
    require: not is_on_thicker_plating
    suppose: {t_plating: zone_plating.thickest}
    about: stiffener.plate_thickness
    message: >-
      Its plating is {t_plating} thick, but no panel beside it is over {zone_plating.thickest}. On
      that, {newly_failing} would fail. Which panel is it fixed to?

warnings:
  panel_under_spacing:
    for_each: panel
    when: is_far_under_bay
    message: >-
      {panel.name} is only {panel.width} by {panel.length}, where the stiffeners of its zone leave
      {neighbours.bay_short} by {neighbours.bay_long}.
  plating_thicker_than_panels:
    for_each: stiffener
    when: is_on_thicker_plating
    message: >-
      {stiffener.name} counts {t_plating} of plating, but no panel beside it is over
      {zone_plating.thickest}. List that plating as a panel, and name it as the stiffener's panel.
