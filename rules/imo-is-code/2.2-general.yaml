report: when_used

inputs:
  wide_hull_agreed:
    description: The Administration has agreed that this wide hull's curve may peak before 25°
    flag: true

values:
  judges_curve:
    title: The general criteria apply, as the condition has no timber on deck
    for_each: condition
    formula: not carries_timber
    evidence: mathematics
    report: never
  by_peak_area:
    title: The area up to the peak replaces those up to 30° and 40°
    formula: false
    evidence: mathematics
    report: never
  needs_peak_area:
    title: A wide hull whose curve peaks early is judged by the area up to the peak
    clause: IS Code A 2.2, alternative
    for_each: condition
    formula: judges_curve and phi_GZmax < phi_GZmax_general and is_wide
    evidence: mathematics
  phi_GZmax_least:
    title: Least heel at the greatest lever, for this hull
    clause: IS Code A 2.2
    for_each: condition
    unit: deg
    cases:
      - {when: needs_peak_area, formula: 15, evidence: corroborated}
      - {formula: phi_GZmax_general, evidence: corroborated}
  A_peak_least:
    title: Least area up to the peak
    clause: IS Code A 2.2, alternative
    for_each: condition
    formula: 0.055 + 0.001 * (30 - phi_m)
    unit: m·rad
    evidence: corroborated

checks:
  wide_hull_alternative:
    title: The Administration has agreed to the alternative for a wide hull
    clause: IS Code A 2.2, alternative
    kind: declaration
    when: any(needs_peak_area[c] for c in each(condition))
    require: wide_hull_agreed
    evidence: single-source

warnings:
  depth_could_help:
    for_each: condition
    when: judges_curve and 15 <= phi_GZmax < phi_GZmax_general and not known(B_H / D_H)
    message: >-
      In {condition.name} the curve peaks at {phi_GZmax}. A hull at least 2.5 times as wide as it is
      deep may do so: give hull.beam and hull.depth.
