# The member table gives the least scantling of every member. These find how far one figure can go
# with the whole structure passing, which takes some twenty checks of it for each.
report: never

values:
  has_few_members:
    title: The structure is small enough to be checked again for each member
    formula: count(true for each_one in each(member)) <= 100
    evidence: mathematics

limits:
  panel_thickness:
    title: Thickness of the panel
    for_each: panel
    when: has_few_members and made_of not in ('laminate', 'sandwich')
    vary: panel.thickness
    direction: at_least
    range: [panel.thickness / 4, 2.5 * panel.thickness]
    resolution: 0.05
  panel_width:
    title: Width of the panel
    for_each: panel
    when: has_few_members and made_of in ('laminate', 'sandwich')
    vary: panel.width
    direction: at_most
    range: [panel.width / 2.5, 3 * panel.width]
    resolution: 5
  stiffener_span:
    title: Span of the stiffener
    for_each: stiffener
    when: has_few_members
    vary: stiffener.span
    direction: at_most
    range: ["stiffener.span / 2.5 if spacing > span else max(stiffener.span / 2.5, spacing)", 3 * stiffener.span]
    resolution: 10
