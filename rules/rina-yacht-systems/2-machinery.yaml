checks:
  machinery_static_heel:
    title: Steady heel at which main and auxiliary machinery works
    clause: Pt C, Ch 1
    require: systems.machinery.static_heel >= 15
    evidence: single-source
  machinery_dynamic_heel:
    title: Roll at which main and auxiliary machinery works
    clause: Pt C, Ch 1
    require: systems.machinery.dynamic_heel >= 22.5
    evidence: single-source
  machinery_static_trim:
    title: Steady trim at which main and auxiliary machinery works
    clause: Pt C, Ch 1
    require: systems.machinery.static_trim >= 5
    evidence: single-source
  machinery_dynamic_trim:
    title: Pitch at which main and auxiliary machinery works
    clause: Pt C, Ch 1
    require: systems.machinery.dynamic_trim >= 7.5
    evidence: single-source
  fuel_flash_point:
    title: Flash point of the engines' fuel
    clause: Pt C, Ch 1
    when: P_propulsion > 0 or count(True for g in each(generator)) > 0
    cases:
      - title: Petrol, to ISO 10088, ISO 11105 and ISO 8846
        when: not is_large and systems.machinery.flash_point < 0
        require: systems.machinery.petrol_installation_complies
      - require: systems.machinery.flash_point >= 60
    evidence: single-source
  emergency_flash_point:
    title: Flash point of the emergency generator's fuel
    clause: Pt C, Ch 1
    when: has_emergency_generator
    require: systems.machinery.emergency_flash_point >= 43
    evidence: single-source
  volatile_tank_clearance:
    title: Distance of a tank of volatile fuel from shell, bottom, decks and bulkheads
    clause: Pt C, Ch 1
    for_each: tank
    require: tank.clearance >= 760
    evidence: single-source
  volatile_tank_ventilation:
    title: Changes of air an hour around a tank of volatile fuel
    clause: Pt C, Ch 1
    for_each: tank
    require: tank.air_changes >= 6
    evidence: single-source
  volatile_tank_place:
    title: A tank of volatile fuel is outside the machinery spaces, with vapour detection
    clause: Pt C, Ch 1
    kind: declaration
    for_each: tank
    require: tank.outside_machinery_spaces and tank.vapour_detection
    evidence: single-source
  suits_ambient_range:
    title: Machinery suits air of 0 to 45 °C inside, −25 to 45 °C on deck and 55 °C for electronics, and sea to 32 °C
    clause: Pt C, Ch 1
    kind: declaration
    require: systems.machinery.suits_ambient_range
    evidence: single-source
  emergency_gear_works_inclined:
    title: Emergency, switching and control gear works at 22.5° of heel and 10° of trim, and switches nothing up to 45°
    clause: Pt C, Ch 1
    kind: declaration
    require: systems.machinery.emergency_gear_works_inclined
    evidence: single-source
  hot_surfaces_protected:
    title: Surfaces over 60 °C are guarded where crew can touch them; those over 220 °C have non-combustible insulation
    clause: Pt C, Ch 1
    kind: declaration
    require: systems.machinery.hot_surfaces_protected
    evidence: single-source
  welds_comply:
    title: >-
      In welded machinery, a step over 3 mm is tapered over 4 times the step (3 if RINA agrees), and fillets in
      tension have throats of 0.7 times the thinner plate on both sides
    clause: Pt C, Ch 1
    kind: declaration
    require: systems.machinery.welds_comply
    evidence: single-source
  no_asbestos:
    title: No asbestos is newly installed
    clause: Pt C, Ch 1
    kind: declaration
    require: systems.machinery.no_asbestos
    evidence: single-source
  astern_power:
    title: A trial has shown enough astern power
    clause: Pt C, Ch 1
    kind: declaration
    require: systems.machinery.astern_power
    evidence: single-source
  safety_devices:
    title: Overspeed, overpressure and automatic shut-off devices are fitted
    clause: Pt C, Ch 1
    kind: declaration
    require: systems.machinery.safety_devices
    evidence: single-source
  moving_parts_guarded:
    title: Moving parts are guarded
    clause: Pt C, Ch 1
    kind: declaration
    require: systems.machinery.moving_parts_guarded
    evidence: single-source
  ventilated_for_full_power:
    title: Machinery spaces are ventilated for full power in heavy weather
    clause: Pt C, Ch 1
    kind: declaration
    require: systems.machinery.ventilated_for_full_power
    evidence: single-source
  voice_link:
    title: A fixed voice link joins the wheelhouse and the engine control position
    clause: Pt C, Ch 1
    kind: declaration
    require: systems.machinery.voice_link
    evidence: single-source

values:
  has_emergency_generator:
    title: An emergency generator is fitted
    formula: systems.machinery.has_emergency_generator or given(systems.machinery.emergency_flash_point)
    evidence: mathematics
    report: never

warnings:
  petrol_propulsion:
    when: not is_large and systems.machinery.flash_point < 0
    message: RINA may accept petrol for propulsion on a yacht of this length, but need not
