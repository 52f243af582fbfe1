tables:
  stiffness_wind:
    title: Wind speed for the stiffness test
    clause: "6.8"
    by: [category, option]
    unit: m/s
    evidence: corroborated
    rows:
      - {category: C, option: 5, value: 13, evidence: reproduced}
      - {category: D, option: 5, value: 8}
      - {category: C, option: 6, value: 11}
      - {category: D, option: 6, value: 6}

values:
  v_W:
    title: Wind speed to withstand
    clause: "6.8"
    formula: stiffness_wind(category, option)
    unit: m/s
    evidence: mathematics

checks:
  wind_stiffness:
    title: Wind stiffness
    clause: "6.8"
    when: option in (5, 6)
    evidence: single-source
    alternatives:
      - title: By calculation
        attempted: is_stiffness_calculated and not failed_stiffness_test
        require: phi_wind < phi_wind_most
        evidence: reproduced
      - title: By test
        attempted: given(tests.wind_stiffness)
        require: v_test >= v_W
      - title: By calculation, reefed
        attempted: is_stiffness_calculated and given(sails.reefed_area) and not failed_stiffness_test_reefed
        require: phi_wind_reefed < phi_wind_most
      - title: By test, reefed
        attempted: given(tests.wind_stiffness) and given(sails.reefed_area)
        require: v_test_reefed >= v_W

plots:
  wind_stiffness:
    title: Wind stiffness, light with one person
    when: option in (5, 6)
    curves:
      GZ: GZ_heeled['light_with_one_person']
      Wind arm less hiking: sail_arm
      The same when reefed: reefed_arm
    angles: {φ wind: phi_wind, φ reefed: phi_wind_reefed, Limit: phi_wind_most}
