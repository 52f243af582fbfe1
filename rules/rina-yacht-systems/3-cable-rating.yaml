values:
  I_table:
    title: Rating of a single core at 45 °C, at the nearest section that the table covers
    clause: Pt C, Ch 2
    for_each: cable
    cases:
      - {when: T_c == 60, formula: rating_60(cable.section)}
      - {when: T_c == 75, formula: rating_75(cable.section)}
      - {when: T_c == 80, formula: rating_80(cable.section)}
      - {when: T_c == 85, formula: rating_85(cable.section)}
      - {formula: rating_95(cable.section)}
    unit: A
    evidence: single-source
    report: when_used
  I_45:
    title: Rating of a single core at 45 °C
    note: Beyond the table, the rule's power of the section is continued from the table's end, since its own coefficient reads high there.
    clause: Pt C, Ch 2
    for_each: cable
    cases:
      - {when: cable.section < 1, formula: I_table * (cable.section / 1) ** 0.625, evidence: single-source}
      - {when: cable.section > 50, formula: I_table * (cable.section / 50) ** 0.625, evidence: unconfirmed}
      - {formula: I_table, evidence: single-source}
    unit: A
    report: when_used
  k_duty:
    title: Factor for short or intermittent service
    clause: Pt C, Ch 2
    for_each: cable
    cases:
      - {when: duty == 'half_hour', formula: half_hour_factor(cable.section)}
      - {when: duty == 'one_hour', formula: one_hour_factor(cable.section)}
      - {when: duty == 'intermittent' and is_armoured, formula: armoured_factor(cores * cable.section)}
      - {when: duty == 'intermittent' and not is_armoured, formula: intermittent_factor(cores * cable.section)}
      - {formula: "1"}
    evidence: single-source
    report: when_used
  I_rated:
    title: Rating as laid
    clause: Pt C, Ch 2
    for_each: cable
    formula: I_45 * k_duty * k_laying
    unit: A
    evidence: single-source
  S_rating:
    title: Least standard section whose rating carries the current
    note: It is I_rated again, for each standard section in turn.
    for_each: cable
    formula: >-
      min(s.size for s in each(standard) if I <= k_laying
      * (rating_60(s.size) if T_c == 60 else rating_75(s.size) if T_c == 75 else rating_80(s.size) if T_c == 80
      else rating_85(s.size) if T_c == 85 else rating_95(s.size))
      * (s.size / clamp(s.size, 1, 50)) ** 0.625
      * (1 if duty == 'continuous' else half_hour_factor(s.size) if duty == 'half_hour'
      else one_hour_factor(s.size) if duty == 'one_hour'
      else armoured_factor(cores * s.size) if is_armoured else intermittent_factor(cores * s.size)))
    unit: mm²
    evidence: mathematics
    report: never
  S_needed:
    title: Section that the rating, the drop and the use require
    for_each: cable
    formula: max(S_rating, S_drop, S_use, 10 if runs > 1 else 0)
    unit: mm²
    evidence: single-source
    report: never
  S_least:
    title: Least standard section that would pass
    for_each: cable
    formula: min(s.size for s in each(standard) if s.size >= S_needed)
    unit: mm²
    evidence: mathematics

checks:
  schedule_complete:
    title: Every cable is listed, with its feeder unless it starts at the main switchboard, and all are of copper
    clause: Pt C, Ch 2
    kind: declaration
    require: >-
      systems.electrical.schedule_complete and systems.electrical.copper_conductors
      and supplied(count(True for c in each(cable)) > 0, '/systems/cables', 'the schedule is empty')
      and (not systems.electrical.has_navigation_lights or supplied(
      any(not claimed(c.use != 'navigation_light') for c in each(cable)), '/systems/cables', 'none has the use navigation_light'))
    evidence: mathematics
  cable_rating:
    title: Current against rating
    clause: Pt C, Ch 2
    for_each: cable
    require: I <= I_rated
    evidence: single-source
    message: "the least standard section that would pass is {S_least}"
  # The next three are met exactly by many a sound cable. As `not …` they have no margin, so they do not head the table.
  cable_section:
    title: Least section
    clause: Pt C, Ch 2
    for_each: cable
    evidence: single-source
    cases:
      - {title: In parallel, when: runs > 1, require: not cable.section < 10, message: cables in parallel need 10 mm² each}
      - {title: For its use, require: not cable.section < S_use, message: "its use needs {S_use}"}
  insulation_temperature:
    title: Insulation against the air's temperature
    clause: Pt C, Ch 2
    for_each: cable
    require: not T_c < T_air + 10
    message: "air at {T_air} needs insulation for {T_air + 10}, and this counts for {T_c}"
    evidence: single-source
  neutral:
    title: Section of the neutral
    clause: Pt C, Ch 2
    for_each: cable
    when: >-
      cable.system == 'three_phase' and (cores != 3 or given(cable.neutral_section))
      and (cable.neutral_section > 0 or cores >= 4)
    require: not cable.neutral_section < (cable.section if cable.section <= 16 else cable.section / 2)
    message: it must equal a phase of up to 16 mm², and be half of a larger one
    evidence: single-source
  insulation_voltage:
    title: Rated voltage
    clause: Pt C, Ch 2
    for_each: cable
    require: first_given(cable.rated_voltage, systems.usual_cable.rated_voltage) >= cable.voltage
    evidence: single-source
  no_pvc_exposed:
    title: No PVC on a weather deck or in a cold room
    clause: Pt C, Ch 2
    for_each: cable
    when: insulation in ('pvc', 'heat_resistant_pvc')
    require: not first_given(cable.exposed, systems.usual_cable.exposed)
    evidence: single-source
  no_magnetic_armour:
    title: No magnetic armour on an a.c. single core over 20 A
    clause: Pt C, Ch 2
    for_each: cable
    when: cable.system != 'dc' and cores == 1 and I > 20
    require: armour != 'magnetic'
    evidence: single-source

warnings:
  rating_extrapolated:
    for_each: cable
    when: cable.section > 50
    message: "The table of ratings ends at 50 mm², so that of {cable.section} is extrapolated"
