library: offset-load-test-doubts
title: Doubts on the offset load
include: [offset-load-test, small-craft-doubts]
report: never

values:
  phi_O_least:
    title: Heel of a box of this length and beam under the crew
    formula: >-
      atan(first_given(tests.offset_load.crew_moment, least_crew_moment) / (rho * I_box + m_LDC *
      GZ_most))
    unit: deg
    evidence: mathematics
  crew_half_breadth:
    title: Half the breadth of the crew area, or of the boat
    formula: first_given(crew_area.breadth, B_H) / 2
    unit: m
    evidence: mathematics
  has_usable_curve:
    title: The heel under a moment can be found
    for_each: assessed_condition
    formula: known(GZ) and known(m)
    evidence: mathematics
  phi_O_modest:
    title: Heel on the curve with the crew a third of the way out
    for_each: assessed_condition
    formula: equilibrium(GZ_heeled, arm(m_test_person * crew_limit * crew_half_breadth / 3 / m, 1))
    unit: deg
    evidence: mathematics
  phi_O_at_edge:
    title: Heel on the curve with the crew at the edge
    for_each: assessed_condition
    formula: equilibrium(GZ_heeled, arm(m_test_person * crew_limit * (crew_half_breadth - 0.2) / m, 1))
    unit: deg
    evidence: mathematics
  phi_O_curves:
    title: Greatest heel that the recorded moment gives on the curves
    formula: max(phi_O_from_curve[c] for c in each(assessed_condition) if has_usable_curve[c])
    unit: deg
    evidence: mathematics
  h_F_expected:
    title: Freeboard margin that the hull, or upright sides, leave at the heel of the test
    formula: >-
      lever_at(F_flood['maximum_load'], tests.offset_load.heel) if has_hull else
      min(lever_at(wall_sided(h_D[o], y_opening[o]), tests.offset_load.heel) for o in each(opening) if
      known(y_opening[o]) and known(h_D[o]))
    unit: m
    evidence: mathematics
  crew_floor:
    title: Floor on which the crew can just stand
    formula: 0.2 * crew_limit
    unit: m²
    evidence: mathematics
  deepest_floor:
    title: Depth under the waterline at which a floor can lie
    formula: 1.5 * m_LDC / (rho * L_H * B_H)
    unit: m
    evidence: mathematics

checks:
  offset_heel_too_small:
    # A smaller heel than half a degree may fairly be recorded as none.
    title: Heel in the offset-load test
    kind: doubt
    when: given(tests.offset_load.heel) and phi_O_least >= 0.5
    require: tests.offset_load.heel >= phi_O_least
    message: >-
      With {crew_limit} on one side the boat heels only {tests.offset_load.heel}, less than a box of
      {L_H} by {B_H} would
  crew_moment_unlikely:
    title: Moment of the test weights
    kind: doubt
    require: least_crew_moment <= tests.offset_load.crew_moment <= m_test_person * crew_limit * B_H
    about: tests.offset_load.crew_moment
    message: "{tests.offset_load.crew_moment} is recorded for {crew_limit} on one side of a boat {B_H} wide"
  offset_margin_too_great:
    title: Freeboard margin in the offset-load test
    kind: doubt
    require: tests.offset_load.freeboard_margin <= 1.1 * h_lowest + 0.05
    message: >-
      {tests.offset_load.freeboard_margin} is left when heeled, but upright the lowest opening has
      {h_lowest} at most
  calculated_margin_too_great:
    title: Calculated freeboard margin
    kind: doubt
    for_each: offset_condition
    require: condition.freeboard_margin <= 1.1 * h_lowest + 0.05
    message: >-
      {condition.freeboard_margin} is left when heeled, but upright the lowest opening has {h_lowest} at
      most
  offset_test_contradicted:
    # The test is at another mass than the curves, so it is held to the lesser of their heels.
    title: The offset-load test against the righting curves
    kind: doubt
    when: given(tests.offset_load.crew_moment)
    require: >-
      tests.offset_load.heel >= 0.85 * min(phi_O_from_curve[c] for c in each(assessed_condition) if
      has_usable_curve[c]) - 0.5
    about: [tests.offset_load.heel, tests.offset_load.crew_moment]
    suppose: {phi_O: phi_O_curves}
    message: >-
      The test records {tests.offset_load.heel}, but on the boat's own curves its moment of
      {tests.offset_load.crew_moment} gives up to {phi_O_curves}. With that heel, {newly_failing} would
      not pass. Which is right?
  offset_test_unsupported:
    title: The offset-load test against the righting curves
    kind: doubt
    when: given(tests.offset_load.heel) and not given(tests.offset_load.crew_moment)
    require: >-
      tests.offset_load.heel >= 0.85 * min(phi_O_modest[c] for c in each(assessed_condition) if
      has_usable_curve[c]) - 0.5
    about: [tests.offset_load.heel, tests.offset_load.crew_moment]
    suppose: {phi_O: "max(phi_O_at_edge[c] for c in each(assessed_condition) if has_usable_curve[c])"}
    message: >-
      The test records {tests.offset_load.heel}, far less than the boat's own curves give for
      {crew_limit} on one side. With the crew at the edge, {newly_failing} would not pass. What was the test's
      `crew_moment`?
  offset_margin_contradicted:
    # A shallow hull rises as it heels.
    title: The freeboard margin against the openings
    kind: doubt
    when: given(tests.offset_load.freeboard_margin) and (has_hull or is_surely_monohull)
    require: >-
      tests.offset_load.freeboard_margin <= h_F_expected + 0.05 + (0 if has_hull else 0.15 * B_H *
      sin(tests.offset_load.heel))
    suppose: {h_F: h_F_expected}
    message: >-
      The test records a margin of {tests.offset_load.freeboard_margin}, but at {tests.offset_load.heel}
      the openings leave about {h_F_expected}. With that, {newly_failing} would not pass. Which is right?
  test_person_too_heavy:
    title: Test masses that stand for one person
    kind: doubt
    require: greatest_given(tests.offset_overload.mass_each, tests.gunwale_load.load, 0) <= 2 * m_person
    about: [tests.offset_overload.mass_each, tests.gunwale_load.load]
    message: >-
      {greatest_given(tests.offset_overload.mass_each, tests.gunwale_load.load, 0)} stands for one
      person
  crew_area_breadth_unlikely:
    title: Breadth of the crew area
    kind: doubt
    require: >-
      (0.25 if is_surely_monohull else 0.1) * B_H <= crew_area.breadth <= 1.05 *
      first_given(hull.beam_overall, B_H)
    about: crew_area.breadth
    message: The crew area is {crew_area.breadth} wide on a beam of {B_H}
  crew_area_too_small:
    title: Size of the crew area
    kind: doubt
    require: crew_area.length * crew_area.breadth >= crew_floor
    about: [crew_area.length, crew_area.breadth]
    message: "{crew_limit} cannot stand on {crew_area.length} by {crew_area.breadth}"
  crew_area_beyond_the_ends:
    title: Place of the crew area
    kind: doubt
    require: crew_area.aft_end >= -0.2 * L_H and crew_area.aft_end + crew_area.length <= 1.1 * L_H
    about: [crew_area.length, crew_area.aft_end]
    message: The crew area, from x = {crew_area.aft_end}, runs beyond the ends of a boat {L_H} long
  crew_seats_unlikely:
    title: Height of the crew's seats
    kind: doubt
    when: given(crew_area.seat_height)
    require: >-
      -deepest_floor <= crew_area.seat_height - z_WL['maximum_load'] <= 0.4 *
      L_H + 0.3
    about: crew_area.seat_height
    message: >-
      The seats are at z = {crew_area.seat_height}, and the waterline at {z_WL['maximum_load']}, on a
      boat {L_H} long

warnings:
  crew_moment_not_given:
    when: >-
      given(tests.offset_load.heel) and not given(tests.offset_load.crew_moment)
      and any(has_usable_curve[c] for c in each(assessed_condition))
    message: >-
      The offset-load test gives no `crew_moment`, so its heel could be compared only roughly with the
      boat's righting curves. Give the moment of the test weights.
