# Knockdown and wind stiffness. A part that includes it defines v_W, and makes the checks.
library: sailing-tests
title: ISO 12217 knockdown and wind stiffness
include: [small-craft-flooding]

values:
  phi_knockdown:
    title: Heel of the knockdown
    clause: Knockdown
    unit: deg
    evidence: single-source
    report: when_used
    cases:
      - when: category == 'D' and given(tests.knockdown.mast_horizontal_angle)
        formula: tests.knockdown.mast_horizontal_angle
      - formula: tests.knockdown.masthead_immersion_angle
  GZ_knockdown:
    title: Righting lever at the knockdown; nil once stability has vanished
    clause: Knockdown
    for_each: assessed_condition
    formula: 0 if claimed(phi_V <= phi_knockdown) else lever_at(GZ_heeled, phi_knockdown)
    unit: m
    evidence: single-source
    report: when_used

  is_stiffness_calculated:
    title: The vessel gives data for the calculation
    formula: given(condition['light_with_one_person']) or known(GZ['light_with_one_person'])
    evidence: mathematics
    report: never
  W_light:
    title: Weight of the light boat with one person
    clause: Wind stiffness
    formula: m['light_with_one_person'] * g
    unit: N
    evidence: reproduced
    report: when_used
  hiking_arm:
    title: Righting arm of one person to windward
    clause: Wind stiffness
    formula: arm(-294 * B_H / W_light, 1)
    unit: m
    evidence: reproduced
  sail_moment:
    title: Area times lever of the standard sail plan
    clause: Wind stiffness
    formula: sails.profile_area * h_sail['light_with_one_person']
    unit: m³
    evidence: reproduced
    report: when_used
  M_W0:
    title: Wind heeling moment when upright
    clause: Wind stiffness
    formula: 0.75 * v_W ** 2 * sail_moment
    unit: N·m
    evidence: reproduced
  sail_arm:
    title: Heeling arm of the wind, less that of the person to windward
    clause: Wind stiffness
    formula: add_arms(arm(M_W0 / W_light, 1.3), hiking_arm)
    unit: m
    evidence: reproduced
  phi_unhiked:
    title: Heel at rest, which counts where one person to windward outweighs the wind
    clause: Wind stiffness
    formula: abs(equilibrium(GZ_heeled['light_with_one_person'], 0))
    unit: deg
    evidence: mathematics
    report: when_used
  phi_wind:
    title: Heel under the wind
    clause: Wind stiffness
    formula: >-
      equilibrium(GZ_heeled['light_with_one_person'], sail_arm)
      if arm_at(sail_arm, 0) >= lever_at(GZ_heeled['light_with_one_person'], 0) else phi_unhiked
    unit: deg
    evidence: reproduced
  phi_D_stated:
    title: Least of the flooding angles given for single openings
    for_each: condition
    formula: >-
      least_given(condition.downflooding_angle_cockpit, condition.downflooding_angle_hatch,
      condition.downflooding_angle_openings, 180)
    unit: deg
    evidence: mathematics
    report: when_used
  phi_wind_most:
    title: Largest permitted heel under the wind
    clause: Wind stiffness
    formula: >-
      min(45, phi_D['light_with_one_person'] if known(phi_D['light_with_one_person'])
      else min(phi_D[c] for c in each(assessed_condition)), phi_D_stated['light_with_one_person'])
    unit: deg
    evidence: reproduced
  stiffness_test_went_past_downflooding:
    title: The test is recorded at a heel at which water would have entered
    clause: Wind stiffness
    formula: >-
      claimed(tests.wind_stiffness.heel > phi_D_stated['light_with_one_person'])
      or (tests.wind_stiffness.heel > phi_D['light_with_one_person'] if known(phi_D['light_with_one_person'])
      else any(claimed(tests.wind_stiffness.heel > phi_D[c]) or claimed(tests.wind_stiffness.heel > phi_D_stated[c])
      for c in each(assessed_condition)))
    evidence: corroborated
    report: when_used
  M_test:
    title: Moment that the test shows, over 0.75; nil if the boat was heeled past 45° or past downflooding
    clause: Wind stiffness
    formula: >-
      (13 * tests.wind_stiffness.lever * tests.wind_stiffness.tension + 390 * B_H)
      / cos(tests.wind_stiffness.heel) ** 1.3
      if tests.wind_stiffness.heel <= 45 and not stiffness_test_went_past_downflooding else 0
    unit: N·m
    evidence: single-source
  v_test:
    title: Wind speed that the test shows
    clause: Wind stiffness
    formula: sqrt(M_test / sail_moment)
    unit: m/s
    empirical: true
    evidence: single-source

  may_reef:
    title: The reefed plan has two thirds of the area, and its signs are aboard
    clause: Wind stiffness
    formula: sails.reefed_area >= 2 / 3 * sails.profile_area and declarations.reefing_signs
    evidence: single-source
    report: when_used
  sail_moment_reefed:
    title: Area times lever of the reefed plan; of the full plan if that may not be used
    clause: Wind stiffness
    when: given(sails.reefed_area)
    formula: sails.reefed_area * sails.reefed_lever if may_reef else sail_moment
    unit: m³
    evidence: single-source
  reefed_arm:
    title: Heeling arm of the wind when reefed, less that of the person to windward
    clause: Wind stiffness
    formula: add_arms(arm(0.75 * v_W ** 2 * sail_moment_reefed / W_light, 1.3), hiking_arm)
    unit: m
    evidence: single-source
  phi_wind_reefed:
    title: Heel under the wind when reefed
    clause: Wind stiffness
    formula: >-
      equilibrium(GZ_heeled['light_with_one_person'], reefed_arm)
      if arm_at(reefed_arm, 0) >= lever_at(GZ_heeled['light_with_one_person'], 0) else phi_unhiked
    unit: deg
    evidence: single-source
  v_test_reefed:
    title: Wind speed that the test shows when reefed
    clause: Wind stiffness
    formula: sqrt(M_test / sail_moment_reefed)
    unit: m/s
    empirical: true
    evidence: single-source

warnings:
  stiffness_test_recorded_past_downflooding:
    code: stiffness_test_past_flooding
    when: given(tests.wind_stiffness) and stiffness_test_went_past_downflooding
    message: >-
      The wind stiffness test went to {tests.wind_stiffness.heel}, past the downflooding angle. It must
      stop where water enters, so it shows nothing.
