checks:
  light_craft_adds_up:
    title: The stated light craft mass agrees with its parts, within 0.5 % for rounding
    clause: "6.3"
    require: abs(masses.light_craft - m_LC) <= 0.005 * m_LC
    only_if_given: true
    evidence: corroborated
  loaded_mass_adds_up:
    title: The stated loaded mass is light craft plus load, within 0.5 % for rounding
    clause: "7.8"
    require: abs(masses.loaded_displacement - m_LDC) <= 0.005 * m_LDC
    only_if_given: true
    evidence: corroborated
  stated_masses_add_up:
    title: The three stated masses agree, within 0.5 % for rounding
    clause: "7.8"
    require: >-
      abs(masses.light_craft + masses.maximum_load + m_OPT - masses.loaded_displacement)
      <= 0.005 * masses.loaded_displacement
    only_if_given: true
    evidence: corroborated
  maximum_load_covers_contents:
    title: The stated maximum load covers the crew and the tanks
    clause: "6.6"
    require: masses.maximum_load >= 75 * crew_limit + m_tanks + m_portable
    only_if_given: true
    evidence: corroborated
  maximum_load_is_listed:
    title: The stated maximum load is within the load listed, and so assessed, to 0.5 %
    clause: "7.8"
    require: masses.maximum_load <= 1.005 * m_ML
    only_if_given: true
    evidence: corroborated
  minimum_operating_within_loaded:
    title: The minimum operating mass is within the loaded mass
    clause: "7.6"
    require: m_MO <= m_LDC
    only_if_given: true
    evidence: mathematics
  arrival_over_light:
    title: The loaded arrival mass is over the light craft mass
    clause: "7.7"
    require: m_LDC - m_used > m_LC
    only_if_given: true
    evidence: mathematics
  net_within_gross:
    title: The net shipping mass is within the gross
    clause: "6.1"
    require: masses.net_shipping <= masses.gross_shipping
    only_if_given: true
    evidence: mathematics
  crew_has_places:
    title: The crew limit is within the places provided
    clause: "ISO 14946"
    require: crew_limit <= crew_area.places
    only_if_given: true
    evidence: corroborated
  plate_load:
    title: The plate's load leaves out optional equipment and fixed tanks
    clause: "ISO 14945"
    require: masses.plate_load <= m_MBP_most
    only_if_given: true
    evidence: corroborated

warnings:
  arrival_lighter_than_minimum:
    when: m_LA < m_MO
    message: The loaded arrival mass, {m_LA}, is under the minimum operating mass, {m_MO}.
  performance_mass_out_of_range:
    when: masses.performance_test < m_LC or masses.performance_test > m_LDC
    message: The performance test mass, {masses.performance_test}, is not between {m_LC} and {m_LDC}.
  plate_load_under_crew:
    when: masses.plate_load < 75 * crew_limit
    message: The plate's load, {masses.plate_load}, is less than the crew limit weighs at 75 kg each.
