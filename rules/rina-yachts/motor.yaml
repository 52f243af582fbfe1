subjects:
  crowded_condition: {of: condition, where: needs_crowding}

inputs:
  person_mass:
    description: >-
      The rules' mass for one passenger, for which no figure is known. It is needed for a condition
      that has persons aboard and states no crowding_moment
    unit: kg
    range: [60, 150]
    limit: true

values:
  judges_curve:
    title: The criteria for motor yachts apply
    report: never
    cases:
      - {when: not is_sailing and claimed(not is_monohull), formula: true, evidence: single-source}
      - {formula: not is_sailing, evidence: mathematics}
  meets_general:
    title: The condition meets the six general criteria
    for_each: condition
    formula: >-
      A_30 >= A_30_least and A_40 >= A_40_least and A_30_40 >= A_30_40_least
      and GZ_beyond_30 >= GZ_least and phi_GZmax >= phi_GZmax_general and GM >= GM_least
    evidence: corroborated
    report: never
  by_peak_area:
    title: The criteria for motor multihulls are used
    clause: Motor yachts
    note: A wide monohull that cannot meet the general criteria may use them, in all its conditions.
    report: when_used
    cases:
      - {when: not is_monohull, formula: true, evidence: single-source}
      - formula: claimed(not all(meets_general[c] for c in each(condition))) and is_wide
        evidence: mathematics
  needs_peak_area:
    title: The area up to the peak is checked
    for_each: condition
    formula: judges_curve and by_peak_area
    evidence: mathematics
    report: never
  phi_GZmax_least:
    title: Least heel at the greatest lever, for this hull
    clause: Motor yachts
    for_each: condition
    unit: deg
    report: when_used
    cases:
      - {when: by_peak_area, formula: 20, evidence: single-source}
      - {formula: phi_GZmax_general, evidence: corroborated}
  A_peak_least:
    title: Least area up to the peak
    clause: Motor multihulls
    for_each: condition
    formula: 0.055 + 0.002 * (30 - phi_m)
    unit: m·rad
    evidence: single-source
    report: when_used

  needs_crowding:
    title: The crowding criteria apply
    formula: not is_sailing and is_monohull
    evidence: mathematics
    report: never
  M_crowding:
    title: Heeling moment of the persons crowded to one side
    clause: Motor monohulls
    for_each: condition
    declared: condition.crowding_moment
    agree: {relative: 0.02, doubt: declared_crowding_moment_contradicted}
    unit: kg·m
    evidence: mathematics
    report: when_used
    cases:
      - {when: condition.persons == 0, formula: 0}
      - formula: condition.persons * person_mass * condition.crowding_offset
  crowding_arm:
    title: Heeling arm of the crowd, which falls with the cosine of the heel
    clause: Motor monohulls
    for_each: condition
    formula: arm(M_crowding / m, 1)
    unit: m
    evidence: unconfirmed
    report: when_used
  phi_crowding:
    title: Heel with the persons crowded to one side
    clause: Motor monohulls
    for_each: condition
    when: needs_crowding
    formula: equilibrium(GZ_heeled, crowding_arm)
    unit: deg
    evidence: mathematics

checks:
  persons_aboard:
    title: One condition has all the persons permitted aboard, and crowded to one side
    clause: Motor monohulls
    when: needs_crowding
    require: >-
      max(0 if claimed(M_crowding[c] == 0 and (phi_list[c] == 0 or list_is_not_the_crowd[c])) else c.persons
      for c in each(condition)) >= crew_limit
    evidence: single-source
  crowding_heel:
    title: Heel with the persons crowded to one side
    clause: Motor monohulls
    for_each: crowded_condition
    note: Under 20 m the 12° is read as replacing the 10°; the source does not say.
    require: phi_crowding <= (12 if L_H < 20 else 10)
    evidence: single-source
  crowding_freeboard:
    title: Freeboard left with the persons crowded to one side, under 20 m
    clause: Motor monohulls
    for_each: crowded_condition
    when: L_H < 20
    require: lever_at(F_deck, abs(phi_crowding)) >= 0.1
    evidence: single-source
  crowding_deck_dry:
    title: The freeboard deck stays dry with the persons crowded to one side
    clause: Motor monohulls
    for_each: crowded_condition
    when: L_H >= 20
    require: phi_crowding < phi_deck
    evidence: single-source

warnings:
  peak_before_30:
    for_each: condition
    when: judges_curve and not by_peak_area and phi_GZmax_general <= phi_GZmax <= 30
    message: In {condition.name} the curve peaks at {phi_GZmax}. That is enough, but over 30° is preferred.

plots:
  crowding:
    title: Persons crowded to one side
    for_each: condition
    when: needs_crowding and M_crowding > 0
    curves: {GZ: GZ_heeled, Crowding arm: crowding_arm}
    angles: {φ crowding: phi_crowding, Deck edge: phi_deck}
