tables:
  height_figures:
    title: Downflooding height by hull length
    clause: "6.1.2"
    by: [category, option]
    columns: {divisor: "", least: m, most: m}
    evidence: single-source
    rows:
      - {category: A, option: 1, divisor: 17, least: 0.5, most: 1.41, evidence: {divisor: reproduced}}
      - {category: B, option: 1, divisor: 17, least: 0.4, most: 1.41, evidence: {divisor: reproduced, least: reproduced}}
      - {category: B, option: 3, divisor: 17, least: 0.4, most: 1.41, evidence: {divisor: unconfirmed, least: reproduced}}
      - {category: C, option: 2, divisor: 17, least: 0.3, most: 0.75, evidence: {divisor: reproduced}}
      - {category: C, option: 4, divisor: 20, least: 0.3, most: 0.75, evidence: {divisor: unconfirmed}}
      - {category: C, option: 5, divisor: 12, least: 0.3, most: 0.75, evidence: {divisor: unconfirmed}}
      - {category: C, option: 6, divisor: 10, least: 0.5, most: 0.75, evidence: {divisor: reproduced, least: unconfirmed, most: reproduced}}
      - {category: D, option: 2, divisor: 20, least: 0.2, most: 0.4, evidence: {divisor: unconfirmed, most: reproduced}}
      - {category: D, option: 4, divisor: 24, least: 0.2, most: 0.4, evidence: {divisor: unconfirmed, most: reproduced}}
      - {category: D, option: 5, divisor: 14, least: 0.2, most: 0.4, evidence: {divisor: unconfirmed, most: reproduced}}
      - {category: D, option: 6, divisor: 14, least: 0.4, evidence: unconfirmed}
  angle_figures:
    title: Downflooding angle beyond the offset-load heel, and its least value
    clause: "6.1.3"
    by: [category]
    columns: {beyond: deg, least: deg}
    rows:
      - {category: A, beyond: 25, least: 30, evidence: {beyond: single-source, least: corroborated}}
      - {category: B, beyond: 15, least: 25, evidence: reproduced}

values:
  h_least:
    title: Lower limit of the required height
    clause: "6.1.2"
    formula: height_figures(category, option).least
    unit: m
    evidence: mathematics
    report: when_used
  h_most:
    title: Upper limit of the required height
    clause: "6.1.2"
    unit: m
    report: when_used
    cases:
      - {when: category == 'D' and option == 6, formula: L_H, evidence: single-source, note: There is no upper limit.}
      - {formula: "height_figures(category, option).most", evidence: mathematics}
  h_basic:
    title: Basic downflooding height
    clause: "6.1.2"
    formula: clamp(L_H / height_figures(category, option).divisor, h_least, h_most)
    unit: m
    evidence: reproduced
  h_reduced:
    title: Basic height, less any reduction for this opening
    report: when_used
    clause: "6.1.2"
    for_each: opening
    note: The two reductions are not combined.
    unit: m
    evidence: reproduced
    cases:
      - {when: is_small_and_aft, formula: 0.75 * h_basic}
      - when: not is_small_and_aft and option in (3, 4, 6) and is_outboard_mounting
        formula: 0.80 * h_basic
      - formula: h_basic
  k_bow:
    title: Increase of the height at the bow
    clause: "6.1.2"
    for_each: opening
    note: An opening whose location is not given must be high enough for the bow.
    evidence: reproduced
    report: when_used
    cases:
      - when: option in (3, 4, 6)
        formula: bounded(1.15 if is_at_bow else 1, 1, 1.15)
      - formula: 1
  h_DR:
    title: Required downflooding height by the figures
    clause: "6.1.2"
    for_each: opening
    formula: h_reduced * k_bow if known(k_bow) else h_reduced
    unit: m
    evidence: reproduced
  has_annex_a:
    title: The factors of annex A hold
    formula: true
    evidence: mathematics
    report: never
  F5:
    title: Flotation factor
    clause: Annex A
    formula: 0.8 if option in (3, 4) else 1
    evidence: single-source
    report: when_used
  h_DR_annex_a:
    title: Required downflooding height by annex A
    clause: Annex A
    for_each: opening
    when: uses_annex_a
    formula: clamp(F1 * F2 * F3 * F4 * F5 * L_H / 15, h_least, h_most)
    unit: m
    evidence: reproduced
  is_height_waived:
    title: The height test is waived for a boat that floats with its crew, or stays dry at 90°
    clause: Table 2
    evidence: single-source
    report: when_used
    cases:
      - when: option == 4
        formula: >-
          claimed(tests.flotation.dry_at_90)
          or claimed(tests.flotation.extra_load_carried >= 75 * crew_limit + 0.1 * m_dry_stores)
      - {formula: false, evidence: mathematics}

checks:
  openings_identified:
    title: Downflooding openings are identified
    clause: "6.1.1"
    kind: declaration
    require: declarations.openings_identified
    evidence: single-source
  internal_openings_identified:
    title: Internal openings are identified
    clause: "6.1.1"
    kind: declaration
    require: declarations.internal_openings_identified
    evidence: single-source
  closing_appliances_comply:
    title: Closing appliances meet ISO 12216
    clause: "6.1.1"
    kind: declaration
    require: declarations.closing_appliances_comply
    evidence: single-source
  hatches_above_minimum_height:
    title: No opening hatch is below the least height
    clause: "6.1.1"
    kind: declaration
    require: declarations.hatches_above_minimum_height
    evidence: single-source
  seacocks_comply:
    title: Seacocks comply
    clause: "6.1.1"
    kind: declaration
    require: declarations.seacocks_comply
    evidence: single-source
  all_openings_closable:
    title: Every opening but ventilation and engine air can be closed
    clause: "6.1.1"
    kind: declaration
    when: category in ('A', 'B')
    require: declarations.all_openings_closable
    evidence: single-source
  gunwale_listed:
    title: A boat that is not fully enclosed lists the openings where it floods
    clause: "6.1.1"
    when: hull.decking != 'fully_enclosed' and not is_height_waived
    require: count(true for o in each(opening)) >= 1
    evidence: single-source
  downflooding_height:
    title: Height of the opening above the loaded waterline
    clause: "6.1.2"
    for_each: opening
    when: not is_height_waived
    evidence: reproduced
    alternatives:
      - {title: Figures, require: h_D >= h_reduced * k_bow * k_unplaced}
      - {title: Annex A, attempted: uses_annex_a, require: h_D >= h_DR_annex_a}
  downflooding_angle:
    title: Downflooding angle
    clause: "6.1.3"
    for_each: assessed_condition
    when: option in (1, 3)
    require: phi_D >= max(phi_O + angle_figures(category).beyond, angle_figures(category).least)
    evidence: reproduced
  dry_at_90_contradicted:
    title: The boat that ships no water at 90°
    kind: doubt
    when: claimed(tests.flotation.dry_at_90)
    require: phi_D['minimum_operating'] >= 80
    about: tests.flotation.dry_at_90
    suppose: {is_height_waived: false}
    message: >-
      The light boat is said to ship no water at 90°, but in minimum operating condition it floods
      at {phi_D['minimum_operating']}. Without the waiver, {newly_failing} would not pass. Which is right?
