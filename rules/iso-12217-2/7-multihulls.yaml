tables:
  multihull_figures:
    title: Least peak lever, least longitudinal righting area, and reefing speed
    clause: "7"
    by: [category]
    columns: {catamaran: m, trimaran: m, area: kN·m·rad, reefing: kn}
    evidence: single-source
    rows:
      - {category: A, catamaran: 1.85, trimaran: 2.9, area: 20, reefing: 25}
      - {category: B, catamaran: 1.3, trimaran: 2.2, area: 7, reefing: 22}
      - {category: C, catamaran: 0.7, trimaran: 1.5, area: 2, reefing: 19}
      - {category: D, reefing: 16}

values:
  LM_roll:
    title: Limiting transverse moment
    formula: multihull.limiting_moment_roll
    unit: N·m
    evidence: mathematics
    report: when_used
  v_BP:
    title: Wind speed that the boat withstands under bare poles
    clause: "7"
    when: given(multihull) or option == 8
    formula: >-
      1.85 * sqrt(min(
      LM_roll / (0.8 * multihull.bare_windage_roll + multihull.wing_mast_windage),
      multihull.limiting_moment_pitch / (0.8 * multihull.bare_windage_pitch + multihull.wing_mast_windage)))
    unit: kn
    evidence: single-source
  sail_windage:
    title: Area times lever of the sails
    clause: "7"
    formula: sails.profile_area * h_sail['minimum_operating']
    unit: m³
    evidence: single-source
    report: when_used
  v_reef:
    title: Wind speed at which to reef
    clause: "7"
    when: given(multihull) or option == 8
    formula: >-
      1.85 * sqrt(min(
      LM_roll / (0.8 * multihull.bare_windage_roll + sail_windage),
      multihull.limiting_moment_pitch / (0.8 * multihull.bare_windage_pitch + sail_windage)))
    unit: kn
    evidence: corroborated
  BPF:
    title: Bare poles factor
    clause: "7"
    formula: min(1, (v_BP / 70) ** 0.4)
    evidence: single-source
  GZ_max_least:
    title: Least peak righting lever
    clause: "7"
    unit: m
    evidence: single-source
    cases:
      - {when: hull.type == 'catamaran', formula: multihull_figures(category).catamaran / BPF}
      - {when: hull.type == 'trimaran', formula: multihull_figures(category).trimaran / BPF}
  pitch_area_least:
    title: Least longitudinal righting area
    clause: "7"
    formula: multihull_figures(category).area / BPF
    unit: kN·m·rad
    evidence: single-source
  trimmed_moment_least:
    title: Transverse moment at 1° to exceed when trimmed
    clause: "7"
    note: The source can be read with or without the mass term for category B; it is kept.
    unit: N·m
    evidence: single-source
    report: when_used
    cases:
      - {when: category == 'A', formula: "max(1.1 * m_MO, 5000)"}
      - {when: category == 'B', formula: "max(1.1 * m_MO, 1500)"}
  inversion_reserve:
    title: Multiple of the least lever and area that rules inversion out
    clause: "7"
    formula: 1.8 if hull.type == 'trimaran' else 1.35
    evidence: single-source
    report: when_used
  has_small_floats:
    title: The boat is a narrow trimaran with small floats
    clause: "7"
    formula: >-
      hull.type == 'trimaran' and category in ('A', 'B')
      and hull.beam_between_centres < (14 if category == 'A' else 8) and hull.float_volume < 1.3 * V_D
    evidence: single-source
    report: when_used
  can_invert:
    title: The boat can invert
    clause: "7"
    when: option == 8
    formula: >-
      v_reef < multihull_figures(category).reefing or has_small_floats or category != 'D' and (
      any(GZ_max[c] < inversion_reserve * GZ_max_least for c in each(assessed_condition))
      or multihull.longitudinal_righting_area < inversion_reserve * pitch_area_least)
    evidence: single-source

checks:
  multihull_rolling:
    title: Peak righting lever against breaking waves
    clause: "7"
    for_each: assessed_condition
    when: option == 8 and category != 'D'
    require: GZ_max >= GZ_max_least
    evidence: single-source
  pitchpoling:
    title: Longitudinal righting area
    clause: "7"
    when: option == 8 and category != 'D'
    require: multihull.longitudinal_righting_area >= pitch_area_least
    evidence: single-source
  diagonal_stability:
    title: Transverse moment at 1° when trimmed by bow and by stern
    clause: "7"
    when: option == 8 and category in ('A', 'B')
    require: min(multihull.trimmed_moment_bow, multihull.trimmed_moment_stern) > trimmed_moment_least
    evidence: single-source
  inverted_buoyancy:
    title: Buoyancy when inverted
    clause: "7.12"
    when: option == 8
    require: V_B > V_B_inverted
    evidence: single-source
  inverted_heel:
    title: Heel when floating inverted
    clause: "7.12"
    when: option == 8
    require: buoyancy.inverted_heel < 10
    evidence: single-source
  escape_hatches:
    title: There is a means of escape when inverted
    clause: "7.13"
    kind: declaration
    when: option == 8 and hull.habitable and can_invert
    require: declarations.escape_hatches
    evidence: single-source
