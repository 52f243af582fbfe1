tables:
  stiffness_wind:
    title: Wind speed for the stiffness test
    clause: "6.8"
    by: [category, option]
    unit: m/s
    evidence: single-source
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
  is_stiffness_calculated:
    title: The vessel gives data for the calculation
    formula: given(condition['light_with_one_person']) or known(GZ['light_with_one_person'])
    evidence: mathematics
    report: never
  W_light:
    title: Weight of the light boat with one person
    clause: "6.8"
    formula: m['light_with_one_person'] * g
    unit: N
    evidence: reproduced
    report: when_used
  hiking_arm:
    title: Righting arm of one person to windward
    clause: "6.8"
    formula: arm(-294 * B_H / W_light, 1)
    unit: m
    evidence: reproduced
  M_W0:
    title: Wind heeling moment when upright
    clause: "6.8"
    formula: 0.75 * v_W ** 2 * sails.profile_area * sails.lever
    unit: N·m
    evidence: reproduced
  sail_arm:
    title: Heeling arm of the wind, less that of the person to windward
    clause: "6.8"
    formula: add_arms(arm(M_W0 / W_light, 1.3), hiking_arm)
    unit: m
    evidence: reproduced
  phi_wind:
    title: Heel under the wind
    clause: "6.8"
    formula: equilibrium(GZ_heeled['light_with_one_person'], sail_arm)
    unit: deg
    evidence: reproduced
  phi_wind_most:
    title: Largest permitted heel under the wind
    clause: "6.8"
    formula: >-
      min(45, phi_D['light_with_one_person'] if known(phi_D['light_with_one_person'])
      else min(phi_D[c] for c in each(assessed_condition)))
    unit: deg
    evidence: reproduced
  M_test:
    title: Moment that the test shows, over 0.75; nil if the boat was heeled past 45°
    clause: "6.8"
    formula: >-
      (13 * tests.wind_stiffness.lever * tests.wind_stiffness.tension + 390 * B_H)
      / cos(tests.wind_stiffness.heel) ** 1.3 if tests.wind_stiffness.heel <= 45 else 0
    unit: N·m
    evidence: single-source
  v_test:
    title: Wind speed that the test shows
    clause: "6.8"
    formula: sqrt(M_test / (sails.profile_area * sails.lever))
    unit: m/s
    empirical: true
    evidence: single-source

  may_reef:
    title: The reefed plan has two thirds of the area, and its signs are aboard
    clause: "6.8"
    formula: sails.reefed_area >= 2 / 3 * sails.profile_area and declarations.reefing_signs
    evidence: single-source
    report: when_used
  sail_moment_reefed:
    title: Area times lever of the reefed plan; of the full plan if that may not be used
    clause: "6.8"
    when: given(sails.reefed_area)
    formula: sails.reefed_area * sails.reefed_lever if may_reef else sails.profile_area * sails.lever
    unit: m³
    evidence: single-source
  reefed_arm:
    title: Heeling arm of the wind when reefed, less that of the person to windward
    clause: "6.8"
    formula: add_arms(arm(0.75 * v_W ** 2 * sail_moment_reefed / W_light, 1.3), hiking_arm)
    unit: m
    evidence: single-source
  phi_wind_reefed:
    title: Heel under the wind when reefed
    clause: "6.8"
    formula: equilibrium(GZ_heeled['light_with_one_person'], reefed_arm)
    unit: deg
    evidence: single-source
  v_test_reefed:
    title: Wind speed that the test shows when reefed
    clause: "6.8"
    formula: sqrt(M_test / sail_moment_reefed)
    unit: m/s
    empirical: true
    evidence: single-source

checks:
  wind_stiffness:
    title: Wind stiffness
    clause: "6.8"
    when: option in (5, 6)
    evidence: single-source
    alternatives:
      - title: By calculation
        attempted: is_stiffness_calculated
        require: phi_wind < phi_wind_most
        evidence: reproduced
      - title: By test
        attempted: given(tests.wind_stiffness)
        require: v_test >= v_W
      - title: By calculation, reefed
        attempted: is_stiffness_calculated and given(sails.reefed_area)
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
