values:
  S_together:
    title: Output of the generators that can run together
    clause: Scope
    formula: max(sum(g.apparent_power for g in each(generator) if not claimed(not g.in_parallel)), S_largest)
    evidence: single-source
    unit: kVA
  S_largest:
    title: Output of the largest generator
    formula: max(g.apparent_power for g in each(generator)) if count(True for g in each(generator)) > 0 else 0
    unit: kVA
    evidence: mathematics
    report: never
  is_low_light:
    title: Its lower edge is less than 500 mm above the summer load line
    clause: Pt C, Ch 2
    for_each: light
    formula: light.height < 0.5
    evidence: single-source
  zone:
    title: Hazardous zone
    clause: Pt C, Ch 2
    for_each: equipment
    formula: 0 if equipment.place == 'zone_0' else 1 if equipment.place == 'exhaust_duct' or equipment.height < 0.45 else 2
    evidence: single-source

tables:
  worst_zone:
    title: The most hazardous zone in which each kind of protection may be used; 3 is none
    clause: Pt C, Ch 2
    by: [protection]
    evidence: single-source
    rows:
      - {protection: ia, value: 0}
      - {protection: [ib, d, p, e, m, q, s], value: 1}
      - {protection: ["n", spark_free, ip55], value: 2}
      - {protection: none, value: 3}

checks:
  short_circuit_calculation:
    title: Short-circuit currents have been calculated
    clause: Scope
    kind: declaration
    when: S_together > 500
    require: systems.electrical.short_circuit_calculated
    evidence: single-source
  generator_protection:
    title: A generator has a multipole breaker, or fuses if it is under 50 kVA and never in parallel
    clause: Pt C, Ch 2
    for_each: generator
    require: >-
      generator.protection == 'multipole_breaker' or (generator.protection == 'fuses' and generator.apparent_power <
      50 and not generator.in_parallel)
    evidence: single-source
  hull_light_protection:
    title: Protection of a light through the hull
    clause: Pt C, Ch 2
    for_each: light
    cases:
      - title: IP68 outside and IP67 inside
        when: is_low_light
        require: plain_name(light.ip_outside) == 'IP68' and plain_name(light.ip_inside) in ('IP67', 'IP68')
      - title: IP56
        require: plain_name(light.ip_outside) in ('IP56', 'IP57', 'IP58', 'IP66', 'IP67', 'IP68')
    evidence: single-source
  hull_light_approved:
    title: An underwater light is type approved
    clause: Pt C, Ch 2
    kind: declaration
    for_each: light
    when: is_low_light
    require: light.type_approved
    evidence: single-source
  equipment_suits_zone:
    title: Equipment is protected for its hazardous zone
    clause: Pt C, Ch 2
    for_each: equipment
    require: equipment.protection == 'ia' or not (worst_zone(equipment.protection) > zone)
    message: "{equipment.protection} is not allowed in zone {zone}"
    evidence: single-source
  motors_protected:
    title: >-
      Motors from 1 kW have overload and short-circuit protection, and those over it undervoltage protection, but
      for such as steering gear
    clause: Pt C, Ch 2
    kind: declaration
    require: systems.electrical.motors_protected
    evidence: single-source
  radio_supplies:
    title: The radio is fed from the main switchboard and from a battery of its own
    clause: Pt C, Ch 2
    kind: declaration
    when: systems.electrical.has_radio or given(systems.electrical.radio_has_two_supplies)
    require: systems.electrical.radio_has_two_supplies
    evidence: single-source
  navigation_lights_protected:
    title: Each navigation light has its own fuse or breaker
    clause: Pt C, Ch 2
    kind: declaration
    when: systems.electrical.has_navigation_lights or any(claimed(c.use == 'navigation_light') for c in each(cable))
    require: systems.electrical.navigation_lights_protected
    evidence: single-source
  emergency_stops:
    title: Machinery fans and oil pumps have emergency stops outside the space
    clause: Pt C, Ch 2
    kind: declaration
    require: systems.electrical.emergency_stops
    evidence: single-source
  flame_retardant:
    title: Cables are flame retardant
    clause: Pt C, Ch 2
    kind: declaration
    require: systems.electrical.flame_retardant
    evidence: single-source
  impervious_sheaths:
    title: Cables in wet places have impervious sheaths
    clause: Pt C, Ch 2
    kind: declaration
    require: systems.electrical.impervious_sheaths
    evidence: single-source
  lithium_batteries:
    title: Lithium batteries meet RINA's separate rules
    clause: Pt C, Ch 2
    kind: declaration
    when: systems.electrical.has_lithium_batteries or given(systems.electrical.lithium_batteries_comply)
    require: systems.electrical.lithium_batteries_comply
    evidence: single-source
  automation_fails_safe:
    title: Automation fails safe and raises an alarm
    clause: Pt C, Ch 3
    kind: declaration
    when: has_automation_rules
    require: systems.electrical.automation_fails_safe
    evidence: single-source
  automation_tolerates_supply:
    title: >-
      Automation stands a.c. of +6/−10 % and ±5 % in frequency (±20 % for 1.5 s and ±10 % for 5 s); d.c. of ±10 %, 5
      % cyclic and 10 % ripple; a battery from −25 % to +30 % on charge and +20 % otherwise; and air and oil
      pressures of ±20 %
    clause: Pt C, Ch 3
    kind: declaration
    when: has_automation_rules
    require: systems.electrical.automation_tolerates_supply
    evidence: single-source
