# Rules of thumb. That for displacement hulls is a method of its own; the others are only shown.
tables:
  levi_factor:
    title: Factor of Barnaby and Levi's formula
    by: [drive]
    evidence: single-source
    rows:
      - {drive: shafts, value: 2.35}
      - {drive: shaft, value: 2.43}
      # None is published for outboards, which drive a boat as a sterndrive does.
      - {drive: [sterndrive, outboard], value: 2.51}
      - {drive: surface, value: 2.83}
  crouch_factor:
    title: Factor of Crouch's formula
    by: [boat]
    evidence: single-source
    rows:
      - {boat: heavy_cruiser, value: 150}
      - {boat: average, value: 175}
      - {boat: light_and_fast, value: 190}
      - {boat: racer, value: 210}
      - {boat: hydroplane, value: 220}
      - {boat: racing_catamaran, value: 230}

inputs:
  kind_of_boat:
    description: The kind of fast boat, for Crouch's estimate of its speed
    choices: [heavy_cruiser, average, light_and_fast, racer, hydroplane, racing_catamaran]

values:
  Fn_most: {title: Froude number up to which a hull is taken not to plane, formula: 0.8, evidence: single-source, report: when_used}
  P_at_unit_froude: {title: Power over the cube of the Froude number, formula: 64 * volume, unit: kW, evidence: single-source, report: when_used}
  Fn_by_power:
    title: Froude number that the power gives, by the rule of thumb
    formula: (P_installed / P_at_unit_froude) ** (1 / 3)
    evidence: single-source
    report: when_used
  P_thumb:
    title: Engine power for the declared speed, by the rule of thumb for displacement hulls
    when: in_range(Fn, 0, Fn_most, 'the Froude number')
    formula: P_at_unit_froude * Fn ** 3
    unit: kW
    evidence: single-source
  eta_thumb:
    title: Efficiency that the rule of thumb is taken to assume
    note: It sets only how far the speed falls with a poor efficiency.
    formula: 0.6
    evidence: unconfirmed
    report: when_used
  levi_drive:
    title: Kind of drive, for Barnaby and Levi's formula
    formula: >-
      propulsion.type if propulsion.type != 'inboard' else 'surface' if claimed(drive == 'surface')
      else 'shaft' if propulsion.engines == 1 else 'shafts'
    evidence: mathematics
    report: never
  V_levi:
    title: Top speed by Barnaby and Levi
    when: Fn_by_power > Fn_most
    formula: levi_factor(levi_drive) * L_H ** 0.25 * sqrt(P_installed / volume)
    unit: kn
    evidence: single-source
  crouch_speed: {title: Crouch's speed for a factor of 1, formula: 0.78 * sqrt(P_installed / m_full), unit: kn, evidence: single-source, report: when_used}
  V_crouch:
    title: Top speed by Crouch, for an average boat unless its kind is given
    when: Fn_by_power > Fn_most
    formula: crouch_factor(first_given(kind_of_boat, 'average')) * crouch_speed
    unit: kn
    evidence: single-source
