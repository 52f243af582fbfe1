inputs:
  graph_option:
    description: The option whose line of the standard's graph the two heights below were read from
    range: [1, 11]
  graph_height_c:
    description: The downflooding height on that line for category C. The graphs are not known
    unit: m
    range: [0.2, 2]
    limit: true
  graph_height_d:
    description: The same for category D
    unit: m
    range: [0.15, 2]
    limit: true

tables:
  height_limits:
    title: Limits of the downflooding height
    clause: Annex A
    by: [category]
    columns: {least: m, most: m, sill: m}
    evidence: single-source
    rows:
      - {category: C, least: 0.3, most: 0.75, sill: 0.2}
      - {category: D, least: 0.2, most: 0.4, sill: 0.1}

values:
  needs_height:
    title: The downflooding requirements apply
    clause: "6.3, 7.2"
    note: Whether option 3 needs them is not known, so it is taken to.
    formula: option in (10, 11) or route > 0
    evidence: mathematics
    report: never
  has_annex_a:
    title: The factors of parts 1 and 2 hold under 6 m
    clause: Annex A
    formula: true
    evidence: unconfirmed
    report: never
  F5:
    title: Flotation factor
    clause: Annex A
    formula: 0.8 if not option in (10, 11) and route == 1 else 1
    evidence: unconfirmed
    report: when_used
  h_unlimited:
    title: Annex A's height before the flotation factor and the limits
    clause: Annex A
    for_each: opening
    when: has_annex_a
    note: A factor whose inputs are absent is taken anywhere in its range.
    formula: L_H / 15 * bounded(F1, 0.5, 1) * bounded(F2, 0.6, 1) * bounded(F3, 0.7, 1.2) * F4
    unit: m
    evidence: unconfirmed
    report: when_used
  h_DR:
    title: Required downflooding height
    clause: Annex A
    for_each: opening
    when: needs_height
    unit: m
    evidence: unconfirmed
    cases:
      - {when: route == 5, formula: "max(h_unlimited * F5, 0.4)"}
      - formula: clamp(h_unlimited * F5, height_limits(category).least, height_limits(category).most)
  h_graph:
    title: Height read from the standard's graph
    clause: "6.3, 7.2"
    note: A boat that takes two options with a height test is assessed by annex A alone.
    when: >-
      graph_option == (option if option <= 6 or route == 0 else non_sailing_option)
      and not (option in (10, 11) and route > 0)
    formula: graph_height_c if category == 'C' else graph_height_d
    unit: m
    evidence: mathematics
    report: when_used
  h_DR_graph:
    title: Required downflooding height by the graph
    clause: "6.3, 7.2"
    for_each: opening
    note: >-
      The bow's increase is taken in full over the forward third, and for an opening whose location
      is not given. The two reductions are not combined.
    formula: >-
      h_graph * bounded(1.15 if hull.decking != 'fully_enclosed' and is_at_bow else 1, 1, 1.15)
      * (0.75 if is_small_and_aft else 0.8 if is_outboard_mounting else 1)
    unit: m
    evidence: unconfirmed
    report: when_used
  h_sill:
    title: Least height of the sill of an opening hatch or portlight
    clause: "6.3, 7.2"
    formula: height_limits(category).sill
    unit: m
    evidence: single-source

checks:
  openings_identified:
    title: Downflooding openings are identified
    clause: "6.3, 7.2"
    kind: declaration
    when: needs_height
    require: declarations.openings_identified
    evidence: unconfirmed
  internal_openings_identified:
    title: Internal openings are identified
    clause: "6.3, 7.2"
    kind: declaration
    when: needs_height
    require: declarations.internal_openings_identified
    only_if_given: true
    evidence: unconfirmed
  closing_appliances_comply:
    title: Closing appliances meet ISO 12216
    clause: "6.3, 7.2"
    kind: declaration
    when: needs_height
    require: declarations.closing_appliances_comply
    evidence: unconfirmed
  hatches_above_minimum_height:
    title: No opening hatch or portlight is below the least height
    clause: "6.3, 7.2"
    kind: declaration
    when: needs_height
    require: declarations.hatches_above_minimum_height
    evidence: single-source
  seacocks_comply:
    title: Seacocks comply
    clause: "6.3, 7.2"
    kind: declaration
    when: needs_height
    require: declarations.seacocks_comply
    evidence: unconfirmed
  gunwale_listed:
    title: A boat that is not fully enclosed lists the openings where it floods
    clause: "6.3, 7.2"
    when: needs_height and hull.decking != 'fully_enclosed'
    require: count(true for o in each(opening)) >= 1
    evidence: single-source
  downflooding_height:
    title: Height of the opening above the loaded waterline
    clause: "6.3, 7.2"
    for_each: opening
    when: needs_height
    evidence: single-source
    alternatives:
      - {title: Annex A, require: h_D >= h_DR}
      - {title: The graph, attempted: known(h_graph), require: h_D >= h_DR_graph}
  outboard_starting:
    title: Height of the lowest opening with one person starting the outboard
    clause: "6.3"
    when: propulsion.type == 'outboard'
    require: tests.outboard_starting.height > 0.1
    evidence: single-source
  graph_height_too_lenient:
    title: The heights given as read from the standard's graph
    kind: doubt
    require: graph_height_c >= height_limits('C').least and graph_height_d >= height_limits('D').least
    about: [graph_height_c, graph_height_d]
    message: >-
      A height from the graph is under the least that annex A allows, which is
      {height_limits('C').least} in category C and {height_limits('D').least} in D.
  starting_height_too_great:
    title: Height of the lowest opening when starting the outboard
    kind: doubt
    require: tests.outboard_starting.height <= h_lowest + (m_LDC - m_LC) / sinkage_mass + 0.05
    message: "{tests.outboard_starting.height} is more than the light boat has, if the loaded boat has {h_lowest} at most"
