report: when_used

inputs:
  factor_of_subdivision:
    description: >-
      Give it to have floodable length checked and drawn: the share of that length that a
      compartment may take up, which is 1 for a vessel that must survive one flooded compartment
    range: [0.3, 1]

subjects:
  compartment:
    formula: main_compartments(layout)
    fields: {length: m, centre: m}

values:
  margin_line:
    title: The margin line
    formula: margin_line_points(layout, openings, margin_depth)
    evidence: mathematics
  mu_compartment:
    title: Mean permeability of the compartment
    for_each: compartment
    formula: compartment_permeability(layout, permeabilities, compartment.centre)
    unit: "%"
    evidence: mathematics
  L_floodable:
    title: Floodable length at the middle of the compartment, in the worst condition
    clause: Floodable length
    for_each: compartment
    formula: floodable_length_at(layout, loadings, margin_line, compartment.centre, mu_compartment)
    unit: m
    evidence: mathematics

checks:
  floodable_length:
    title: Length of the compartment against floodable length
    clause: Floodable length
    for_each: compartment
    when: given(factor_of_subdivision)
    require: compartment.length <= factor_of_subdivision * L_floodable
    evidence: single-source

drawings:
  floodable_length:
    title: Floodable length
    when: given(factor_of_subdivision)
    formula: >-
      floodable_length_lines(layout, loadings, margin_line, permeabilities, margin_depth, factor_of_subdivision)
