# Part A does not judge the light ship, so a sister ship outside these limits warns and does not fail.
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
