pack: rina-yachts
edition: "2018"
title: RINA pleasure yachts, intact stability
summary: >-
  Motor and sailing yachts, monohull and multihull, in every loading condition that the vessel
  lists, with the limits for sister ships and refits. A yacht with `sails` or `sail_plans` is a
  sailing yacht. A yacht that lists is heeled to either side.
covers: [stability]
include: [general-intact-criteria, ship-doubts, either-side]
sources:
  - Anania 2020, which reprints the stability section of the 2018 rules without worked numbers
  - UK Large Commercial Yacht Code LY2, and the code for small sailing vessels
notices:
  - A yacht under 24 m may be assessed by ISO 12217 instead. Passing these checks is not classification.
not_assessed:
  - That the curves count only enclosed superstructures, and none whose openings are ignored
  - That the conditions listed are all those in which the yacht will sail
  - The conduct of the inclining test or lightweight survey
  - Cases that RINA decides one by one, such as a multihull's curve that peaks before 20°
  - Damage stability, which the pack yacht-damage assesses

values:
  is_sailing:
    title: The yacht is a sailing yacht
    formula: given(sails) or given(sail_plans) and any(true for p in each(sail_plan))
    evidence: mathematics
    report: never
  is_monohull: {title: The yacht is a monohull, formula: hull.type == 'monohull', evidence: mathematics, report: never}
  # A weight list gives a mass for any name, but only a condition that is listed has its curve judged.
  m_departure:
    title: Displacement at departure, with full consumables
    note: The condition is named departure, or else maximum_load.
    formula: >-
      m['departure'] if given(condition['departure'])
      else m['maximum_load'] if given(condition['maximum_load']) else condition['departure'].mass
    unit: kg
    evidence: mathematics
    report: when_used
  m_arrival:
    title: Displacement on arrival, with 10 % of consumables
    note: The condition is named arrival, or else loaded_arrival.
    formula: >-
      m['arrival'] if given(condition['arrival'])
      else m['loaded_arrival'] if given(condition['loaded_arrival']) else condition['arrival'].mass
    unit: kg
    evidence: mathematics
    report: when_used

checks:
  departure_and_arrival:
    title: A sailing yacht lists the conditions that the rules name
    clause: Sailing yachts
    when: is_sailing
    cases:
      - title: Departure, and an arrival that is no heavier
        when: is_monohull
        require: m_arrival <= m_departure
        evidence: corroborated
      - {title: Arrival, require: m_arrival > 0, evidence: single-source}
