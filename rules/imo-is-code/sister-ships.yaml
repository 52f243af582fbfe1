# Part A does not judge the light ship, so a sister ship outside these limits is in doubt and does not fail.
report: when_used

inputs:
  length_between_perpendiculars:
    description: For comparing a sister ship's LCG with the prototype's
    unit: m
    range: [2, 500]

tables:
  sister_tolerance:
    title: How far a sister ship's light displacement may be from the prototype's, by length
    clause: Sister ships
    argument_unit: m
    unit: "%"
    points: [[50, 2], [160, 1]]
    outside: hold
    evidence: single-source

values:
  mass_change:
    title: Change of light displacement from the prototype
    when: lightweight.basis == 'sister_ship'
    formula: 100 * abs(lightweight.mass - lightweight.reference.mass) / lightweight.reference.mass
    unit: "%"
    evidence: mathematics
    report: always
  mass_change_most:
    title: Greatest change of light displacement for a survey to replace the inclining test
    clause: Sister ships
    note: The hull length is taken, which gives the lesser tolerance.
    when: lightweight.basis == 'sister_ship'
    formula: sister_tolerance(L_H)
    unit: "%"
    evidence: single-source
    report: always
  lcg_shift:
    title: Shift of the light ship's LCG from the prototype's
    when: lightweight.basis == 'sister_ship'
    formula: abs(lightweight.lcg - lightweight.reference.lcg)
    unit: m
    evidence: mathematics
    report: always
  lcg_shift_most:
    title: Greatest shift of LCG for a survey to replace the inclining test
    clause: Sister ships
    when: lightweight.basis == 'sister_ship'
    formula: 0.005 * length_between_perpendiculars
    unit: m
    evidence: single-source
    report: always

checks:
  sister_ship_declared:
    title: Nothing denies that the sister ship is one, from the same yard and drawings
    clause: Sister ships
    kind: declaration
    when: lightweight.basis == 'sister_ship'
    only_if_given: true
    require: lightweight.same_yard and lightweight.same_drawings and lightweight.declared_sister
    evidence: single-source
  sister_ship_needs_inclining:
    kind: doubt
    title: The sister ship's centre of gravity
    when: lightweight.basis == 'sister_ship'
    require: mass_change <= mass_change_most and lcg_shift <= lcg_shift_most
    about: [lightweight.mass, lightweight.lcg]
    message: The light ship is too far from the prototype's for the prototype's inclining test to give its KG
  perpendiculars_at_odds_with_hull:
    kind: doubt
    title: Length between perpendiculars
    require: 0.5 * L_H <= length_between_perpendiculars <= 1.05 * L_H
    about: length_between_perpendiculars
    message: "{length_between_perpendiculars} between perpendiculars on a hull {L_H} long"

warnings:
  sister_ship_displacement:
    code: sister_ship_differs
    when: mass_change > mass_change_most
    message: >-
      The light displacement is {mass_change} from the prototype's. Past {mass_change_most}, a
      sister ship needs an inclining test of its own.
  sister_ship_lcg:
    code: sister_ship_differs
    when: lcg_shift > lcg_shift_most
    message: >-
      The light ship's LCG is {lcg_shift} from the prototype's. Past {lcg_shift_most}, a sister ship
      needs an inclining test of its own.
  sister_ship_not_compared:
    when: >-
      lightweight.basis == 'sister_ship'
      and not (known(mass_change > mass_change_most) and known(lcg_shift > lcg_shift_most))
    message: >-
      The sister ship is not fully compared with its prototype. That takes `mass` and `lcg` under both
      lightweight and its reference, hull.length, and this pack's length_between_perpendiculars.
