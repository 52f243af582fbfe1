# The persons aboard an inland vessel, and the standard conditions of a passenger vessel. A pack that
# includes this defines the flags `carries_passengers` and `by_design_report`.
library: inland-crowd
title: Persons aboard inland vessels
include: [ship-doubts]

inputs:
  short_method:
    description: >-
      Passenger vessels; the service, to take the crowd at half the beam by the short method where
      neither its offset nor the deck areas are given
    choices: [day_trip, cabin]

tables:
  crowd_factor:
    title: Allowance on the persons' mass in the short method
    clause: "15.03"
    by: [short_method]
    evidence: corroborated
    rows:
      - {short_method: day_trip, value: 1.1}
      - {short_method: cabin, value: 1.5}

values:
  m_person:
    title: Mass of a person
    clause: "15.03"
    unit: kg
    cases:
      - {when: by_design_report, formula: 85, evidence: single-source, clause: Omnimont 2017}
      - {formula: 75, evidence: corroborated}
  by_short_method:
    title: The crowd is taken by the short method
    clause: "15.03"
    for_each: condition
    formula: >-
      given(short_method) and carries_passengers
      and not given(condition.crowding_offset, deck_areas)
    evidence: mathematics
    report: never
  P:
    title: Mass of the crowd
    clause: "15.03"
    for_each: condition
    unit: kg
    cases:
      - {when: by_short_method, formula: crowd_factor(short_method) * m_person * condition.persons, evidence: corroborated}
      - {formula: m_person * condition.persons, evidence: mathematics}
  y_P:
    title: Distance of the crowd's centre from the centreline
    clause: "15.03"
    for_each: condition
    declared: condition.crowding_offset
    unit: m
    agree: {absolute: 0.05, doubt: declared_crowding_offset_contradicted}
    evidence: corroborated
    cases:
      - {when: by_short_method, formula: B_H / 2}
      - when: given(deck_areas)
        note: The deck fills from one side, at 3.75 persons to the m², or one to a seat of 0.75 by 0.50 m.
        formula: crowd_offset(deck_areas, condition.persons, 3.75, 1 / (0.75 * 0.5))
  M_p:
    title: Heeling moment of the crowd
    clause: "15.03"
    for_each: condition
    formula: g * P * y_P / 1000 if P > 0 else 0
    unit: kN·m
    evidence: corroborated
  crowd_stays_put:
    title: Persons are aboard, but neither a moment nor a list shows them at the side
    for_each: condition
    formula: claimed(P > 0 and y_P == 0 and (phi_0 == 0 or list_is_not_the_crowd))
    evidence: mathematics
    report: never
  crowding_arm:
    title: Heeling arm of the crowd
    clause: "15.03"
    for_each: condition
    unit: m
    cases:
      - when: M_p > 0 and by_design_report
        clause: Omnimont 2017
        note: It falls with the cosine of the heel.
        formula: arm(1000 * M_p / (g * m), 1)
        evidence: unconfirmed
      - when: M_p > 0 and not by_design_report
        note: The article gives no fall with heel, so the arm is constant.
        formula: arm(1000 * M_p / (g * m), 0)
        evidence: corroborated
      - {formula: "arm(0, 0)", evidence: mathematics}
  KG_crowd_left_out:
    title: Rise of the centre of gravity if the persons stand 1 m above the lowest deck area
    clause: "15.03"
    for_each: condition
    formula: >-
      sum(w.mass * max(0, min(a.z for a in each(deck_area)) + 1 - w.z)
      for w in each(weight) if claimed(w.kind == 'crew') and is_aboard(w, condition.name)) / m
    unit: m
    evidence: corroborated
    report: never

checks:
  persons_weighed:
    title: The weight list carries the persons aboard, as items of kind crew
    clause: Loading conditions
    for_each: condition
    when: given(weights) and condition.persons > 0
    require: m_persons_listed >= m_person * condition.persons
    evidence: mathematics
  crowd_below_its_deck:
    kind: doubt
    title: Height of the persons in the weight list
    for_each: condition
    when: given(weights) and given(deck_areas)
    require: KG_crowd_left_out <= 0
    about: weights
    suppose: {KG: KG + KG_crowd_left_out, GM: GM - KG_crowd_left_out, GZ: "move_centre(GZ, KG_crowd_left_out, 0)"}
    message: "Persons count 1 m above their deck, but the weight list has them lower; raised, {newly_failing} would fail"

warnings:
  crowd_too_low:
    for_each: weight
    when: given(deck_areas) and weight.kind == 'crew' and weight.z < min(a.z for a in each(deck_area)) + 1
    message: "{weight.name}: persons count 1 m above their deck, but this item is at {weight.z}."
