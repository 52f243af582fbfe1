# Two statements of one mass that differ.
report: never

values:
  m_LC_stated:
    title: The greater of the stated light craft mass and its items
    formula: greatest_given(masses.light_craft, m_LC)
    unit: kg
    evidence: mathematics
  m_LDC_stated:
    title: The greatest loaded mass that the stated totals or the items give
    formula: >-
      greatest_given(masses.loaded_displacement, m_LC_stated + max(m_LDC - m_LC,
      first_given(masses.maximum_load, 0) + m_OPT))
    unit: kg
    evidence: mathematics

checks:
  arrival_mass_contradicted:
    title: Mass used by arrival
    kind: doubt
    require: >-
      0.4 * (masses.load.fuel + masses.load.drinking_water) <= masses.used_by_arrival <= m_tanks +
      m_dry_stores + m_portable
    about: masses.used_by_arrival
    suppose: {m_used: m_used_usually}
    message: >-
      {masses.used_by_arrival} is used by arrival, but the tanks and provisions suggest
      {m_used_usually}. With that, {newly_failing} would not pass. Which is right?
  stated_mass_contradicted:
    title: A stated total against its items
    kind: doubt
    when: given(masses.light_craft, masses.maximum_load, masses.loaded_displacement)
    require: m_LC_stated <= 1.005 * m_LC and m_LDC_stated <= 1.005 * m_LDC
    about: [masses.light_craft, masses.maximum_load, masses.loaded_displacement]
    suppose: {m_LC: m_LC_stated, m_LDC: m_LDC_stated}
    message: >-
      The stated totals, {m_LC_stated} light and {m_LDC_stated} loaded, are more than the items, {m_LC}
      and {m_LDC}. With them, {newly_failing} would not pass. Which is right?
  stated_mass_contradicts_weights:
    title: Stated masses against the weight list
    kind: doubt
    when: given(weights)
    require: load_light.misstated <= 0.005 * m_LC and load_most.misstated <= 0.005 * (m_LDC - m_LC)
    about: [masses.empty_craft, masses.standard_equipment, masses.load]
    suppose: {stock: "items_first(stock)"}
    message: >-
      The stated masses differ from the items of the weight list by {load_light.misstated +
      load_most.misstated}. With the items alone, {newly_failing} would not pass. Which is right?
  condition_mass_contradicted:
    title: Mass of the condition
    kind: doubt
    for_each: condition
    require: abs(condition.mass - m) <= 0.01 * m
    about: condition.mass
    suppose: {m: condition.mass}
    message: >-
      The condition is stated to weigh {condition.mass}, but the masses give {m}. At the stated mass,
      {newly_failing} would not pass. Which is right?
