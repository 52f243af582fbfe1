# A part that includes it defines needs_knockdown.
library: sailing-tests-doubts
title: The sailing tests against the righting curves
include: [sailing-tests, small-craft-doubts]
report: never

values:
  GZ_recovery:
    title: Lever left at the knockdown; no more than the flooded lever if the boat floods sooner
    clause: Knockdown
    for_each: assessed_condition
    formula: >-
      GZ_knockdown if phi_D > phi_knockdown else min(GZ_knockdown, condition.flooded_lever_at_90)
    unit: m
    evidence: single-source
    report: when_used
  is_knockdown_calculated:
    title: The knockdown is calculated, and no test failed
    formula: >-
      given(tests.knockdown.masthead_immersion_angle, tests.knockdown.mast_horizontal_angle) and not
      claimed(not tests.knockdown.recovered)
    evidence: mathematics
  is_stiffness_test_complete:
    title: The stiffness test went as far as it may, so it shows all that the boat has
    formula: claimed(phi_wind_most - 2 <= tests.wind_stiffness.heel <= phi_wind_most)
    evidence: mathematics
  failed_stiffness_test:
    title: The boat failed the stiffness test
    formula: is_stiffness_test_complete and claimed(v_test < v_W)
    evidence: mathematics
  failed_stiffness_test_reefed:
    title: The boat failed the stiffness test for its reefed plan
    formula: is_stiffness_test_complete and claimed(v_test_reefed < v_W)
    evidence: mathematics
  GZ_tested:
    title: Righting lever that the stiffness test shows
    formula: tests.wind_stiffness.lever * tests.wind_stiffness.tension / m['light_with_one_person']
    unit: m
    evidence: mathematics
  GZ_at_test:
    title: Righting lever at the heel of the test, on the light curve or the nearest to it
    formula: >-
      lever_at(GZ_heeled['light_with_one_person'] if known(GZ['light_with_one_person']) else
      GZ_heeled['minimum_operating'], tests.wind_stiffness.heel)
    unit: m
    evidence: mathematics
  M_test_by_curve:
    title: Moment that the test would show if it agreed with the curve
    formula: >-
      max(0, W_light * GZ_at_test + 294 * B_H * cos(tests.wind_stiffness.heel)) / (0.75 *
      cos(tests.wind_stiffness.heel) ** 1.3)
    unit: N·m
    evidence: mathematics

checks:
  stiffness_lever_too_long:
    title: Lever of the stiffness test
    kind: doubt
    require: tests.wind_stiffness.lever <= 2 * L_H
    message: The lines are {tests.wind_stiffness.lever} apart on a boat {L_H} long
  stiffness_test_unlikely:
    title: Tension and lever of the stiffness test
    kind: doubt
    when: given(tests.wind_stiffness)
    require: GZ_tested <= min(GZ_most, GM_most['light_with_one_person'] * sin(tests.wind_stiffness.heel))
    about: [tests.wind_stiffness.tension, tests.wind_stiffness.lever, tests.wind_stiffness.heel]
    message: >-
      {tests.wind_stiffness.tension} at {tests.wind_stiffness.lever} would heel a boat of
      {m['light_with_one_person']}, {B_H} wide, further than {tests.wind_stiffness.heel}
  stiffness_test_contradicted:
    title: The stiffness test against the righting curve
    kind: doubt
    when: given(tests.wind_stiffness)
    require: GZ_tested <= 1.15 * GZ_at_test
    about: [tests.wind_stiffness.tension, tests.wind_stiffness.lever]
    suppose: {M_test: "min(M_test, M_test_by_curve)"}
    message: >-
      The test shows a righting lever of {GZ_tested} at {tests.wind_stiffness.heel}, but the curve has
      {GZ_at_test}. With the curve's, {newly_failing} would not pass. Which is right?
  curve_stiffer_than_test:
    title: The righting curve against the stiffness test
    kind: doubt
    when: given(tests.wind_stiffness)
    require: GZ_tested >= 0.85 * GZ_at_test
    about: [tests.wind_stiffness.tension, tests.wind_stiffness.lever]
    suppose: {GZ_heeled: "scale(GZ_heeled, GZ_tested / GZ_at_test)"}
    message: >-
      The curve has a righting lever of {GZ_at_test} at {tests.wind_stiffness.heel}, but the test shows
      {GZ_tested}. With the curves brought down to the test, {newly_failing} would not pass. Which is right?
  knockdown_test_contradicted:
    title: The knockdown test against the righting curve
    kind: doubt
    for_each: assessed_condition
    when: needs_knockdown and claimed(tests.knockdown.recovered)
    require: phi_V >= 85 and not claimed(condition.flooded_lever_at_90 < 0 and phi_D < 85)
    about: [tests.knockdown.recovered, condition.gz]
    message: >-
      The boat is said to have recovered from a knockdown, but by its own figures it has no righting
      lever there: stability vanishes at {phi_V}, and it floods at {phi_D}.
  knockdown_held_too_long:
    title: Time for which the boat was held down
    kind: doubt
    require: tests.knockdown.held_for <= 300
    message: The boat was held down for {tests.knockdown.held_for}
  knockdown_angles_disagree:
    title: Angles of the knockdown
    kind: doubt
    require: tests.knockdown.mast_horizontal_angle <= tests.knockdown.masthead_immersion_angle
    message: >-
      The masthead touches the water at {tests.knockdown.masthead_immersion_angle}, before the mast is
      horizontal at {tests.knockdown.mast_horizontal_angle}. Were the two exchanged?

warnings:
  knockdown_test_failed:
    when: needs_knockdown and not tests.knockdown.recovered
    message: The boat did not recover in the knockdown test as recorded.
  stiffness_test_contradicts_curve:
    code: test_contradicts_curve
    when: given(tests.wind_stiffness) and not 0.85 * GZ_at_test <= GZ_tested <= 1.15 * GZ_at_test
    message: >-
      The wind stiffness test shows a righting lever of {GZ_tested} at {tests.wind_stiffness.heel}, but
      the boat's curve has {GZ_at_test}.
