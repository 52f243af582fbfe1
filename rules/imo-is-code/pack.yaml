pack: imo-is-code
edition: "2008"
title: IMO Intact Stability Code, part A
summary: >-
  The general criteria on the righting lever curve and the criterion for severe wind and rolling, in
  every loading condition that the vessel lists, heeled to either side. By the kind of ship, also the
  standard conditions and the criteria for passengers, fishing, timber on deck and icing.
covers: [stability]
include: [general-intact-criteria, ship-doubts, either-side]
sources:
  - IMO resolution A.749(18), the Code's predecessor
  - Part B of the Code, 3.1 and 3.4
  - Russian Maritime Register of Shipping, rules for sea-going ships, part IV, 2024
  - 46 CFR 28.570 and 28.575, for fishing vessels
  - Approved stability documentation of the cargo ship Sofia, 2020, as tabulated in a-givertzman/sss
  - French ship safety regulations, division 211
  - UK Large Commercial Yacht Code LY2, and Anania 2020
  - Three unrelated open-source stability programs, for the weather criterion's tables
  - IMO's interpretation on lightweight checks, for sister ships
notices:
  - The text of part A was not available. Its criteria are taken from its predecessor and from rules that repeat them.
not_assessed:
  - That the conditions listed are all those in which the ship will sail
  - That a standard condition carries the cargo or ballast that its name says
  - The special criteria for tankers, grain cargoes and high-speed craft, and the water that timber absorbs
  - Part B of the Code, but for free surfaces, the standard conditions, fishing vessels and icing
  - Damage stability, which the pack yacht-damage assesses for a yacht
  - The conduct of the inclining test or lightweight survey

inputs:
  ship_type:
    description: >-
      The kind of ship, which decides the standard conditions and the special criteria; `other` for a
      yacht or a work boat. It is needed once more than 12 persons are aboard, or if the ship would fail
      as a fishing vessel
    choices: [cargo, passenger, fishing, other]
  passengers:
    description: The greatest number of passengers, without the crew. More than 12 make a passenger ship
    unit: persons
    range: [0, 10000]

values:
  m_person: {title: Mass of a passenger, clause: IS Code A 3.1, formula: 75, unit: kg/persons, evidence: corroborated, report: when_used}
  persons_most:
    title: The most persons that anything in the vessel shows to be aboard
    formula: >-
      max(first_given(crew_limit, 0), (c.persons for c in each(condition) if given(c.persons)))
      if given(crew_limit) or claimed(any(given(c.persons) for c in each(condition)))
      else max(0, (persons_implied[c] for c in each(condition)))
    unit: persons
    evidence: mathematics
    report: never
  persons_implied:
    title: The fewest persons that the crowding moment or the weight list can stand for
    for_each: condition
    formula: >-
      max(condition.crowding_moment / (B_H / 2) if known(condition.crowding_moment / B_H) else 0,
      m_persons_listed if known(m_persons_listed) else 0) / m_person
    unit: persons
    evidence: mathematics
    report: never
  is_kind_stated:
    title: The kind of ship is stated, or follows from its being assessed as a pleasure yacht
    formula: given(ship_type) or names_pack(assess, 'rina-yachts')
    evidence: mathematics
    report: never
  is_passenger_ship:
    title: The ship is a passenger ship
    clause: IS Code A 3.1
    report: when_used
    cases:
      - {when: claimed(passengers > 12), formula: true, evidence: corroborated}
      - when: >-
          not claimed(passengers > 12)
          and (given(ship_type) or not given(passengers) and not is_kind_stated and claimed(persons_most > 12))
        formula: ship_type == 'passenger'
        evidence: mathematics
      - {formula: false, evidence: mathematics}

warnings:
  ship_type_not_stated:
    when: not is_kind_stated and claimed(not is_passenger_ship)
    message: >-
      The kind of ship is not stated, so the result has neither its standard conditions nor the least GM of a
      fishing vessel. Give `ship_type`.
  shorter_than_code:
    when: L_H < 24
    message: The hull is {L_H} long. The Code is written for ships of 24 m and more.
