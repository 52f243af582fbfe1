# These replace the general criteria in a condition with timber on deck.
report: when_used

subjects:
  timber_condition: {of: condition, where: carries_timber}

values:
  carries_timber:
    title: The criteria for timber on deck apply
    for_each: condition
    formula: claimed(condition.timber_on_deck) and not claimed(is_passenger_ship or is_fishing)
    evidence: mathematics
    report: never

checks:
  timber_area:
    title: Area under GZ up to 40° or downflooding, with timber on deck
    clause: IS Code A 3.3
    for_each: timber_condition
    require: A_40 >= 0.08
    evidence: single-source
  timber_lever:
    title: Greatest righting lever, with timber on deck
    clause: IS Code A 3.3
    for_each: timber_condition
    require: GZ_max >= 0.25
    evidence: single-source
  timber_gm:
    title: Metacentric height, with timber on deck
    clause: IS Code A 3.3
    for_each: timber_condition
    require: GM >= 0.10
    evidence: single-source
  timber_lever_needs_a_flooded_ship:
    kind: doubt
    title: Righting lever past the downflooding angle, with timber on deck
    for_each: timber_condition
    require: phi_D >= phi_GZmax
    about: condition.downflooding_angle
    suppose: {GZ_max: "peak(GZ_heeled, 0, phi_D)"}
    message: "The ship floods at {phi_D}, before its curve peaks; with the curve ended there, {newly_failing} would fail"

plots:
  timber_levers:
    title: Righting levers with timber on deck
    for_each: condition
    when: carries_timber
    curves: {GZ: GZ_heeled}
    areas:
      To 40°: {curve: GZ_heeled, from: 0, to: phi_u}
    angles: {φmax: phi_GZmax, φD: phi_D}
