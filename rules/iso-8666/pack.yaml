pack: iso-8666
edition: "2020"
title: ISO 8666, principal data
summary: >-
  Loading conditions, the relations that must hold between principal data, tolerances on published
  data, and the load on the builder's plate. The relations are not clauses of the standard: they
  follow from its definitions, and apply only where their quantities are given.
covers: [principal data]
include: [small-craft-mass-doubts]
sources:
  - Public extracts of ISO 8666:2020 and ISO 14946:2021, and the French Division 240
  - The public notes hookprobe/naval-ai and hardtomakeanadress/boat-engineering

values:
  m_ML:
    title: Maximum load, without optional equipment
    clause: "6.6"
    formula: m_L - m_OPT
    unit: kg
    evidence: corroborated
  m_ready:
    title: Mass ready for use, with nobody aboard
    clause: "7.2"
    formula: m_LC + m_tanks + m_portable
    unit: kg
    evidence: unconfirmed
  m_safety_equipment:
    title: Least safety equipment to count in the minimum operating condition
    clause: "7.6"
    formula: (L_H - 2.5) ** 2
    unit: kg
    evidence: unconfirmed
  m_MBP_with_outboard:
    title: Maximum load on the builder's plate, with the outboard engines
    clause: ISO 14945
    when: propulsion.type == 'outboard'
    formula: m_MBP + propulsion.outboard_mass
    unit: kg
    evidence: unconfirmed

checks:
  scope_length:
    title: The hull is at most 24 m long
    clause: "1"
    kind: scope
    require: L_H <= 24
    evidence: corroborated
