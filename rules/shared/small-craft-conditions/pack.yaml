# The loading conditions that the ISO packs build from the masses.
library: small-craft-conditions
title: ISO loading conditions
include: [small-craft-masses, loading-conditions]

subjects:
  assessed_condition: {of: condition, names: [loaded_arrival, minimum_operating]}
  offset_condition: {of: condition, names: [offset_load_lc1, offset_load_lc2]}

values:
  g: {title: Gravity, formula: 9.806, unit: m/s², evidence: reproduced, report: when_used}
  m:
    title: Mass in this condition
    clause: "3"
    for_each: condition
    unit: kg
    evidence: reproduced
    report: when_used
    cases:
      - {when: condition.name == 'loaded_arrival', formula: m_LA}
      - {when: condition.name == 'minimum_operating', formula: m_MO}
      - {when: condition.name == 'maximum_load', formula: m_LDC}
      - {when: condition.name == 'light_with_one_person', formula: m_LC + 75}
      - when: condition.name in ('offset_load_lc1', 'offset_load_lc2')
        formula: load.mass if given(weights) else m_LDC + (85 - 75) * crew_limit
        evidence: corroborated
      - {formula: condition.mass, evidence: mathematics}

warnings:
  mass_disagrees:
    for_each: condition
    when: abs(condition.mass - m) > 0.01 * m
    message: >-
      Condition {condition.name} is stated to weigh {condition.mass}, but the masses give {m},
      which is used. Check that its curve is for that mass.
