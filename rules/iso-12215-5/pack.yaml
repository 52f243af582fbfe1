pack: iso-12215-5
edition: "2008"
title: ISO 12215-5, scantlings of monohulls
summary: >-
  Design pressures, plating, stiffeners and bulkheads of monohulls of 2.5 to 24 m, in
  fibre-reinforced plastic, aluminium, steel or wood.
withdrawn: true
default_edition: true
covers: [structure]
include: [small-craft-masses, structural-members, structure-plausibility, design-speed]
sources:
  - The text of the 2008 first edition, without Amendment 1:2014
  - >-
    The public programs MarcusNaslund91/SCHDprog, ayoubais065-afk/etrave,
    Cotecmar-ILS/ABSHSC_ISO_scantlings and Papadopolous/GDP_ISO12215, for comparison
notices:
  - >-
    ISO 12215-5:2008 is withdrawn. It has given no presumption of conformity in the EU since
    1 July 2021, when the 2019 edition replaced it. This is not an assessment to the 2019 edition.
  - >-
    The numbers of the equations, of Tables 2 to 4, 15, 18, 20, 21 and D.1, of Annexes C, E, F and G
    and of clause 11.5 were taken from the text. Other clause and table numbers are unconfirmed.
not_assessed:
  - Any member that the vessel does not list
  - Amendment 1:2014, and the methods of Annexes A, B and H
  - Global strength, pillars and brackets
  - Structural details, rudders, keels, rig attachment, windows and hatches
  - Slenderness of tubes and of solid or laminated timber

categories: [A, B, C, D]

subjects:
  panel: {of: member, where: member.list == 'panels'}
  stiffener: {of: member, where: member.list == 'stiffeners'}
  support: {from: [structure.pillars, structure.brackets]}

inputs:
  chine_beam:
    description: Chine beam BC of a motor craft, at 0.4 LWL from the aft end
    unit: m
    range: [0.2, 15]

values:
  LWL: {title: Waterline length, declared: hull.length_waterline, unit: m}
  mLDC:
    title: Loaded displacement mass
    clause: Table 1
    unit: kg
    evidence: mathematics
    cases:
      - when: known(m_LDC) and given(masses.loaded_displacement)
        formula: max(m_LDC, masses.loaded_displacement)
      - {when: known(m_LDC) and not given(masses.loaded_displacement), formula: m_LDC}
      - {formula: masses.loaded_displacement}
  M:
    title: Mass factor
    clause: Eq. 9
    formula: mLDC ** 0.33
    empirical: true
    evidence: corroborated
  under_sail:
    title: The craft counts as a sailing craft
    clause: "3"
    cases:
      - when: given(sails)
        formula: sails.area / mLDC ** (2 / 3) > 0.07
        evidence: single-source
      - {formula: false, evidence: mathematics}
  sail_only:
    title: Only the pressures of a sailing craft apply
    clause: "3"
    note: One that has a planing speed under power is a motor craft too, and takes the greater pressure.
    formula: >-
      under_sail and not (given(propulsion.speed) and propulsion.speed / sqrt(LWL) >= 5
      and not claimed(propulsion.type in ('none', 'oars')))
    evidence: mathematics
  V:
    title: Design speed
    clause: Table 1
    formula: 2.36 * sqrt(LWL) if sail_only else max(propulsion.speed, 2.36 * sqrt(LWL))
    unit: kn
    evidence: corroborated
  planing:
    title: The craft is a planing craft
    clause: "3"
    formula: V / sqrt(LWL) >= 5
    evidence: corroborated

checks:
  scope_hull:
    title: The craft is a monohull of 2.5 to 24 m, and no longer than that on the waterline
    clause: "1"
    kind: scope
    require: hull.type == 'monohull' and 2.5 <= L_H <= 24 and LWL <= L_H
    evidence: corroborated
  scope_speed:
    title: Top speed
    clause: "1"
    kind: scope
    require: greatest_given(V, propulsion.speed) <= 50
    evidence: corroborated
  scope_plating:
    title: At least one panel is listed
    clause: "1"
    kind: scope
    require: any(true for p in each(panel))
    evidence: mathematics

warnings:
  members_not_assessed:
    when: given(structure.hull_girder) or claimed(any(true for p in each(support)))
    message: ISO 12215-5 has no rule for pillars, brackets or the hull girder; they are not assessed.
  displacement_disagrees:
    when: abs(masses.loaded_displacement - m_LDC) > 0.01 * m_LDC
    message: >-
      The loaded mass is stated as {masses.loaded_displacement}, but the masses add up to {m_LDC}.
      The scantlings use the greater.

errors:
  chine_outside_hull:
    when: chine_beam > hull.beam
    message: The chine beam, {chine_beam}, is over the hull's beam, {hull.beam}
  chine_over_length:
    when: chine_beam > L_H and not given(hull.beam)
    message: The chine beam, {chine_beam}, is over the hull's length, {L_H}. A bare beam is in metres
