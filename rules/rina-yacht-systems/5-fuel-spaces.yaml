# Closed spaces that hold volatile fuel, or tenders and vehicles with petrol in their tanks.
values:
  is_volatile:
    title: It holds fuel that flashes at 55 °C or less
    clause: Pt C, Ch 4
    for_each: space
    formula: space.use == 'fuel' and space.flash_point <= 55
    evidence: single-source
    report: when_used
  V_co2:
    title: Free carbon dioxide required
    clause: Pt C, Ch 4
    for_each: fuel_space
    when: is_volatile
    formula: 0.40 * space.volume
    evidence: single-source
    unit: m³
  V_gas:
    title: Free gas from the carbon dioxide provided
    for_each: fuel_space
    formula: 0.56 * space.co2
    unit: m³
    evidence: unconfirmed
    report: when_used
  m_powder:
    title: Powder required
    clause: Pt C, Ch 4
    for_each: fuel_space
    when: is_volatile
    formula: 0.5 * space.volume
    evidence: single-source
    unit: kg
  Q_spray:
    title: Water spray required
    clause: Pt C, Ch 4
    for_each: fuel_space
    when: is_volatile
    formula: 3.5 * space.deck_area
    evidence: single-source
    unit: l/min
  Q_air:
    title: Ventilation required
    clause: Pt C, Ch 4
    for_each: fuel_space
    when: is_volatile
    formula: 6 * space.volume
    evidence: single-source
    unit: m³/h
  portable_allowed:
    title: A portable extinguisher or hoses may replace the fixed system
    clause: Pt C, Ch 4
    for_each: fuel_space
    when: is_volatile
    formula: space.deck_area < 4 or not over_300_GT
    evidence: single-source
  is_natural:
    title: It relies on natural ventilation, and may
    clause: Pt C, Ch 4
    for_each: fuel_space
    when: is_volatile
    formula: claimed(space.ventilation == 'natural') and not over_300_GT
    evidence: single-source
    report: when_used

checks:
  extinguishing_means:
    title: A fire can be put out from outside, by a means that is allowed
    clause: Pt C, Ch 4
    for_each: fuel_space
    when: is_volatile
    require: space.extinguishing == 'fixed' or (space.extinguishing in ('portable', 'hoses') and portable_allowed)
    evidence: single-source
  extinguishing_capacity:
    title: Capacity of the extinguishing system
    clause: Pt C, Ch 4
    for_each: fuel_space
    when: is_volatile and space.extinguishing != 'hoses'
    alternatives:
      - {title: Carbon dioxide, require: V_gas >= V_co2, attempted: given(space.co2)}
      - {title: Powder, require: space.powder >= m_powder, attempted: given(space.powder)}
      - {title: Water spray, require: space.spray >= Q_spray, attempted: given(space.spray)}
    evidence: single-source
  fuel_space_ventilation:
    title: Ventilation of a fuel space
    clause: Pt C, Ch 4
    for_each: fuel_space
    when: is_volatile
    cases:
      - {title: Natural, when: is_natural, require: space.vent_area >= 1.2 * space.iso_vent_area}
      - {title: Forced, require: space.air_flow >= Q_air}
    evidence: single-source
  fuel_space_fans:
    title: Fans of a fuel space
    clause: Pt C, Ch 4
    for_each: fuel_space
    when: is_volatile
    require: space.fans >= (1 if is_natural or claimed(space.other_ventilation) else 2)
    evidence: single-source
  fuel_space_vents:
    title: Arrangement of the ventilation
    clause: Pt C, Ch 4
    kind: declaration
    for_each: fuel_space
    when: is_volatile
    cases:
      - {title: Openings high and low, when: is_natural, require: space.vents_high_and_low}
      - {title: An alarm if it falls, require: space.ventilation_alarm}
    evidence: single-source
  gas_detectors:
    title: Gas detectors
    clause: Pt C, Ch 4
    for_each: fuel_space
    when: is_volatile
    require: space.gas_detectors >= 2
    evidence: single-source
  detector_supplies:
    title: The gas detectors have two power supplies
    clause: Pt C, Ch 4
    kind: declaration
    for_each: fuel_space
    when: is_volatile and (systems.electrical.has_emergency_source or has_emergency_generator)
    require: space.detectors_have_two_supplies
    evidence: single-source

warnings:
  hoses_for_fixed_system:
    for_each: fuel_space
    when: is_volatile and space.extinguishing == 'hoses'
    message: RINA may accept hoses that reach every part in place of a fixed system, but need not
  vent_area_from_applicant:
    code: applicant_limit
    for_each: fuel_space
    when: is_natural and given(space.iso_vent_area)
    message: "The area of openings that ISO 11105 requires, {space.iso_vent_area}, is the applicant's figure"
