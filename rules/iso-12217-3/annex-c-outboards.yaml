inputs:
  least_outboard_mass:
    description: >-
      The standard's least mass for all the outboard engines, with their controls. It is needed if
      they are lighter than the 2002 edition's table, as the later tables are not known
    unit: kg
    range: [1, 5000]
    limit: true

tables:
  outboard_dry_mass:
    title: Mass of one outboard engine with its controls, by power, in the 2002 edition
    clause: Annex C
    argument_unit: kW
    unit: kg
    steps: true
    outside: hold
    evidence: unconfirmed
    points: [[1.9, 13], [3.6, 23], [5.8, 32], [6.9, 42], [13.9, 54], [17.9, 63], [28.9, 82],
             [43.9, 121], [54.9, 157], [83.9, 187], [186, 235], [187, 257]]

values:
  m_outboard_2002:
    title: Least mass of the outboard engines in the 2002 edition
    clause: Annex C
    when: propulsion.type == 'outboard'
    formula: propulsion.engines * outboard_dry_mass(propulsion.power_each)
    unit: kg
    evidence: unconfirmed
  m_outboard_swamped:
    title: Mass that stands for the outboard engines in a flotation test
    clause: Annex C
    formula: 0.86 * max(m_outboard_2002, propulsion.outboard_mass)
    unit: kg
    evidence: unconfirmed
  m_battery_swamped:
    title: Mass that stands for their batteries in a flotation test
    clause: Annex C
    when: propulsion.type == 'outboard'
    formula: 11.3 * propulsion.engines if propulsion.power_each > 6.9 else 0
    unit: kg
    evidence: unconfirmed

checks:
  outboard_mass:
    title: Outboard engine mass counted in the light craft and in the tests
    clause: Annex C
    when: propulsion.type == 'outboard' and P > 3
    require: propulsion.outboard_mass >= bounded(least_outboard_mass, 0, m_outboard_2002)
    message: >-
      to need no figure from the standard, count {m_outboard_2002} of engine in `outboard_mass` and
      `standard_equipment`, and make the tests with that mass
    evidence: unconfirmed
  outboard_limit_too_lenient:
    title: The least outboard mass given as the standard's
    kind: doubt
    require: least_outboard_mass >= 0.6 * m_outboard_2002
    message: >-
      {least_outboard_mass} is given, where the 2002 edition has {m_outboard_2002}. To need no figure
      from the standard, count and test the boat with {m_outboard_2002} of engine. Is this the standard's figure?
