tables:
  height_figures:
    title: Downflooding height by hull length
    clause: "6.2.2"
    by: [category]
    columns: {divisor: "", least: m, most: m}
    evidence: unconfirmed
    rows:
      - {category: A, divisor: 17, least: 0.5, most: 1.41}
      - {category: B, divisor: 17, least: 0.4, most: 1.41}
      - {category: C, divisor: 17, least: 0.3, most: 0.75, evidence: {divisor: reproduced, least: reproduced}}
      - {category: D, divisor: 20, least: 0.2, most: 0.4}
  least_downflooding_angle:
    title: Least downflooding angle
    clause: "6.2.3"
    by: [category]
    unit: deg
    evidence: corroborated
    rows:
      - {category: [A, B], value: 40}
      - {category: C, value: 35}
      - {category: D, value: 30}

values:
  h_basic:
    title: Basic downflooding height
    clause: "6.2.2"
    formula: >-
      clamp(L_H / height_figures(category).divisor, height_figures(category).least,
      height_figures(category).most)
    unit: m
    evidence: reproduced
  h_DR:
    title: Required downflooding height by the figures
    clause: "6.2.2"
    for_each: opening
    unit: m
    cases:
      - {when: is_small_and_aft, formula: 0.75 * h_basic, evidence: single-source}
      - {formula: h_basic, evidence: reproduced}
  has_annex_a:
    title: The factors of annex A hold
    formula: true
    evidence: mathematics
    report: never
  F5:
    title: Flotation factor
    clause: Annex A
    formula: 0.8 if option in (4, 6) else 1
    evidence: single-source
    report: when_used
  h_DR_annex_a:
    title: Required downflooding height by annex A
    clause: Annex A
    for_each: opening
    when: uses_annex_a
    formula: >-
      clamp(F1 * F2 * F3 * F4 * F5 * L_H / 15, height_figures(category).least,
      height_figures(category).most)
    unit: m
    evidence: single-source

checks:
  openings_identified:
    title: Downflooding openings are identified
    clause: "6.2.1"
    kind: declaration
    require: declarations.openings_identified
    evidence: single-source
  internal_openings_identified:
    title: Internal openings are identified
    clause: "6.2.1"
    kind: declaration
    require: declarations.internal_openings_identified
    evidence: single-source
  closing_appliances_comply:
    title: Closing appliances meet ISO 12216
    clause: "6.2.1"
    kind: declaration
    require: declarations.closing_appliances_comply
    evidence: single-source
  hatches_above_minimum_height:
    title: No opening hatch is below the least height
    clause: "6.2.1"
    kind: declaration
    require: declarations.hatches_above_minimum_height
    evidence: single-source
  seacocks_comply:
    title: Seacocks comply
    clause: "6.2.1"
    kind: declaration
    require: declarations.seacocks_comply
    evidence: single-source
  all_openings_closable:
    title: Every opening but ventilation and engine air can be closed
    clause: "6.2.1"
    kind: declaration
    when: category in ('A', 'B')
    require: declarations.all_openings_closable
    evidence: single-source
  gunwale_listed:
    title: A boat that is not fully enclosed lists the openings where it floods
    clause: "6.2.1"
    when: option in (3, 5, 8) and hull.decking != 'fully_enclosed'
    require: count(true for o in each(opening)) >= 1
    evidence: single-source
  downflooding_height:
    title: Height of the opening above the loaded waterline
    clause: "6.2.2"
    for_each: opening
    when: option in (1, 2, 3, 5, 8)
    evidence: reproduced
    alternatives:
      - {title: Figures, require: h_D >= h_DR * k_unplaced}
      - {title: Annex A, attempted: uses_annex_a, require: h_D >= h_DR_annex_a}
  downflooding_angle:
    title: Downflooding angle
    clause: "6.2.3"
    for_each: assessed_condition
    when: option in (1, 2)
    require: phi_D >= least_downflooding_angle(category)
    evidence: corroborated
