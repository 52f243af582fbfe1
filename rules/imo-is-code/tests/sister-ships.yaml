source: Independent calculation from the percentages.

vessels:
  sister:
    vessel: ship
    set:
      assess: {imo-is-code: {length_between_perpendiculars: 40}}
      lightweight: {basis: sister_ship, mass: 510000, lcg: 19.2, reference: {mass: 500000, lcg: 19}}

cases:
  - name: 2 % and 0.5 % of 40 m, both just met
    vessel: sister
    expect:
      values: {mass_change: [2, 1.0e-09], mass_change_most: [2, 1.0e-09], lcg_shift_most: [0.2, 1.0e-09]}
      no_warnings: [sister_ship_differs, sister_ship_not_compared]
  - name: half way from 50 to 160 m, 1.5 % is allowed
    vessel: sister
    set: {hull.length: 105}
    expect:
      values: {mass_change_most: [1.5, 1.0e-09]}
      warnings: [sister_ship_differs]
  - name: an LCG 0.21 m aft
    vessel: sister
    set: {lightweight.lcg: 18.79}
    expect:
      warnings: [sister_ship_differs]
  - name: no LCG to compare
    vessel: sister
    remove: [lightweight.reference.lcg]
    expect:
      warnings: [sister_ship_not_compared]
