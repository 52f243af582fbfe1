# The masses that ISO 8666 and the parts of ISO 12217 share.
library: small-craft-masses
title: ISO masses
include: [principal-particulars]

values:
  rho: {title: Density of sea water, formula: 1025, unit: kg/m³, evidence: reproduced, report: when_used}
  m_LC:
    title: Light craft mass
    clause: "3"
    unit: kg
    evidence: reproduced
    cases:
      - {when: given(weights), formula: load_light.mass}
      - formula: masses.empty_craft + masses.standard_equipment + masses.load.permanent_water_ballast
  m_tanks:
    title: Contents of fixed tanks
    clause: "3"
    unit: kg
    evidence: reproduced
    cases:
      - {when: given(weights), formula: load_liquids.mass + load_other_tanks.mass}
      - when: given(tanks) and not given(weights)
        note: Listed tanks count even where the stated load leaves them out.
        formula: >-
          max(m_tanks_stated, sum((1 if claimed(t.kind == 'water_ballast') else 0.95)
          * t.capacity * t.density for t in each(tank) if not claimed(t.kind == 'permanent_water_ballast')))
        evidence: corroborated
      - formula: m_tanks_stated
  m_tanks_stated:
    title: Stated contents of fixed tanks
    clause: "3"
    formula: >-
      masses.load.drinking_water + masses.load.fuel + masses.load.oils + masses.load.black_water
      + masses.load.grey_water + masses.load.water_ballast + masses.load.other_fluids
    unit: kg
    evidence: reproduced
    report: when_used
  m_dry_stores:
    title: Provisions and stores
    clause: "3"
    unit: kg
    evidence: reproduced
    cases:
      - {when: given(weights), formula: "load_of(stock, 'provisions stores', 0, 1).mass + added_load"}
      - formula: masses.load.provisions + masses.load.stores + added_load
  m_OPT:
    title: Allowance for optional equipment
    clause: "3"
    unit: kg
    evidence: reproduced
    cases:
      - {when: given(weights), formula: "load_of(stock, 'optional_equipment', 0, 1).mass"}
      - formula: masses.load.optional_equipment
  m_portable:
    title: Contents of portable tanks
    clause: "3"
    formula: load_of(stock, 'portable_tanks', 0, 1).mass if given(weights) else masses.load.portable_tanks
    unit: kg
    evidence: reproduced
    report: when_used
  m_boats:
    title: Life rafts and tender
    clause: "3"
    formula: >-
      load_of(stock, 'life_raft tender', 0, 1).mass if given(weights)
      else masses.load.life_raft + masses.load.tender
    unit: kg
    evidence: reproduced
    report: when_used
  m_L:
    title: Maximum load, with optional equipment
    clause: "3"
    formula: 75 * crew_limit + m_tanks + m_dry_stores + m_portable + m_boats + m_OPT
    unit: kg
    evidence: reproduced
  m_LDC:
    title: Mass in the maximum load condition
    clause: "3"
    formula: m_LC + m_L
    unit: kg
    evidence: reproduced
  m_used:
    title: Mass used by arrival
    clause: "3"
    declared: masses.used_by_arrival
    unit: kg
    cases:
      - {when: claimed(masses.standard_arrival) or given(weights), formula: m_used_usually, evidence: mathematics}
  m_used_usually:
    title: Mass that is usually taken as used by arrival
    clause: "3"
    note: 85 % of the capacity of tanks that are listed 95 % full, and 90 % of the provisions.
    unit: kg
    evidence: unconfirmed
    report: when_used
    cases:
      - {when: given(weights), formula: 0.85 / 0.95 * load_liquids.mass + 0.9 * load_provisions.mass}
      - formula: >-
          0.85 / 0.95 * (masses.load.fuel + masses.load.oils + masses.load.drinking_water)
          + 0.9 * masses.load.provisions
  m_LA:
    title: Mass in the loaded arrival condition
    clause: "3"
    when: m_used < m_LDC
    formula: m_LDC - m_used
    unit: kg
    evidence: reproduced
  m_least_crew:
    title: Mass of the minimum crew
    clause: "3"
    unit: kg
    cases:
      - {when: L_H <= 8, formula: 75, evidence: reproduced}
      - {when: 8 < L_H <= 16, formula: 150, evidence: reproduced}
      - {when: L_H > 16, formula: 225, evidence: single-source}
  m_MO:
    title: Mass in the minimum operating condition
    clause: "3"
    unit: kg
    evidence: reproduced
    cases:
      - {when: given(weights), formula: m_LC + m_least_crew + load_least_stores.mass}
      - formula: m_LC + m_least_crew + masses.minimum_operating_stores + masses.load.life_raft
  m_MBP_most:
    title: Greatest load that the builder's plate may show
    clause: "3"
    formula: m_L - m_OPT - m_tanks
    unit: kg
    evidence: single-source
    report: when_used
  m_MBP:
    title: Maximum load on the builder's plate
    clause: "3"
    formula: least_given(masses.plate_load, m_MBP_most)
    unit: kg
    evidence: single-source
  V_D:
    title: Displaced volume at maximum load
    clause: "3"
    formula: m_LDC / rho
    unit: m³
    evidence: reproduced
  sail_ratio:
    title: Sail area against displacement
    clause: "3"
    formula: sails.area / m_LDC ** (2 / 3) if given(sails) else 0
    evidence: reproduced
  is_sailing:
    title: The boat counts as a sailing boat
    clause: "3"
    formula: sail_ratio >= 0.07
    evidence: reproduced

warnings:
  implausible_mass:
    # Far under any real hull. A thousands separator read as a decimal mark is the usual cause.
    when: masses.empty_craft / L_H ** 2 < 0.3
    message: The empty craft weighs only {masses.empty_craft} at {L_H} long. Check the figure and its unit.
  arrival_exceeds_consumables:
    when: m_used > m_tanks + m_dry_stores + m_portable
    message: The mass used by arrival, {m_used}, is more than all the tanks and stores hold.

errors:
  load_below_nothing:
    when: added_load < 0 and m_dry_stores < 0
    message: added_load takes away more than the provisions and stores weigh
