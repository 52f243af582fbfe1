tables:
  least_energy:
    title: Least righting energy
    clause: "6.4"
    by: [category]
    unit: kg·m·deg
    evidence: corroborated
    rows:
      - {category: A, value: 172000}
      - {category: B, value: 57000}

values:
  A_GZ:
    title: Positive area under GZ, up to vanishing stability
    clause: "6.4"
    for_each: assessed_condition
    formula: 0 if claimed(phi_V <= 0) else area_above(GZ_heeled, 0, 180)
    unit: m·deg
    evidence: reproduced
  E_GZ:
    title: Righting energy in minimum operating condition
    clause: "6.4"
    formula: m_MO * A_GZ['minimum_operating']
    unit: kg·m·deg
    evidence: reproduced

checks:
  righting_energy:
    title: Righting energy
    clause: "6.4"
    when: option == 1
    require: E_GZ >= least_energy(category)
    evidence: corroborated

plots:
  righting_levers:
    title: Righting levers
    for_each: assessed_condition
    curves: {GZ: GZ_heeled}
    areas:
      AGZ: {curve: GZ_heeled, from: "max(0, equilibrium(GZ_heeled, 0))", to: phi_V}
    angles: {φD: phi_D, φV: phi_V}
