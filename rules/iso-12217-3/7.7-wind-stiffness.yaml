values:
  v_W:
    title: Wind speed to withstand under sail
    clause: "7.7"
    when: option > 6
    unit: m/s
    cases:
      - {when: category == 'C', formula: 11, evidence: corroborated}
      - {when: category == 'D', formula: 6, evidence: corroborated}
  has_stiffness_data:
    title: The vessel gives data on wind stiffness
    formula: is_stiffness_calculated or given(tests.wind_stiffness)
    evidence: mathematics
    report: never

checks:
  wind_stiffness:
    title: Wind stiffness
    clause: "7.7"
    note: For a multihull, the heel at which a hull goes under counts as the downflooding angle.
    when: option in (9, 11)
    evidence: single-source
    alternatives:
      - title: By calculation
        attempted: is_stiffness_calculated and not failed_stiffness_test
        require: phi_wind < phi_wind_most
      - title: By test
        attempted: given(tests.wind_stiffness)
        require: v_test > v_W
        evidence: unconfirmed
        note: What the lever h is measured between is unconfirmed.
      - title: By calculation, reefed
        attempted: is_stiffness_calculated and given(sails.reefed_area) and not failed_stiffness_test_reefed
        require: phi_wind_reefed < phi_wind_most
      - title: By test, reefed
        attempted: given(tests.wind_stiffness) and given(sails.reefed_area)
        require: v_test_reefed > v_W
        evidence: unconfirmed

plots:
  wind_stiffness:
    title: Wind stiffness, light with one person
    when: option in (9, 11)
    curves:
      GZ: GZ_heeled['light_with_one_person']
      Wind arm less hiking: sail_arm
      The same when reefed: reefed_arm
    angles: {φ wind: phi_wind, φ reefed: phi_wind_reefed, Limit: phi_wind_most}
