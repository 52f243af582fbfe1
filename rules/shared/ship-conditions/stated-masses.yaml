# A condition with one of ISO 12217's names weighs what that standard makes of `masses`.
report: when_used

values:
  has_stated_masses:
    title: The masses are stated, with no weight list
    formula: given(masses.empty_craft) and not given(weights)
    evidence: mathematics
    report: never
  m_stated_light:
    title: Light craft mass
    clause: ISO 12217
    formula: masses.empty_craft + masses.standard_equipment + masses.load.permanent_water_ballast
    unit: kg
    evidence: reproduced
  m_stated_loaded:
    title: Mass in the maximum load condition
    clause: ISO 12217
    formula: >-
      m_stated_light + 75 * crew_limit + added_load + masses.load.provisions + masses.load.stores
      + masses.load.drinking_water + masses.load.fuel + masses.load.oils + masses.load.black_water
      + masses.load.grey_water + masses.load.water_ballast + masses.load.other_fluids
      + masses.load.portable_tanks + masses.load.life_raft + masses.load.tender
      + masses.load.optional_equipment
    unit: kg
    evidence: reproduced
  m_stated_arrival:
    title: Mass in the loaded arrival condition
    clause: ISO 12217
    when: masses.used_by_arrival < m_stated_loaded
    formula: m_stated_loaded - masses.used_by_arrival
    unit: kg
    evidence: reproduced
  m_stated_least:
    title: Mass in the minimum operating condition
    clause: ISO 12217
    formula: >-
      m_stated_light + (75 if L_H <= 8 else 150 if L_H <= 16 else 225)
      + masses.minimum_operating_stores + masses.load.life_raft
    unit: kg
    evidence: single-source
