values:
  L:
    title: The lesser of load line length and hull length
    clause: Scope
    formula: min(hull.length, first_given(systems.load_line_length, hull.length))
    unit: m
    evidence: single-source
  is_large: {title: The yacht is over 24 m, clause: Scope, formula: L > 24, evidence: single-source}
  over_300_GT:
    title: The rules for structural fire protection apply
    clause: Pt C, Ch 4
    formula: systems.gross_tonnage > 300
    evidence: single-source
  has_automation_rules:
    title: The automation chapter applies
    clause: Scope
    formula: systems.gross_tonnage >= 300 or systems.electrical.automation_notation
    evidence: single-source
  P_propulsion:
    title: Power of the propulsion engines
    formula: 0 if claimed(propulsion.engines == 0) else propulsion.engines * propulsion.power_each
    unit: kW
    evidence: mathematics
  needs_detection:
    title: Fixed fire detection is required
    clause: Pt C, Ch 4
    formula: P_propulsion > 735 or P_propulsion + sum(g.engine_power for g in each(generator)) > 735
    evidence: single-source

checks:
  tonnage_in_scope:
    title: Gross tonnage
    clause: Scope
    kind: scope
    require: systems.gross_tonnage < 500
    message: from 500 GT, RINA's rules for ships apply
    evidence: single-source
  length_in_scope:
    title: Length overall
    clause: Scope
    kind: scope
    when: is_large
    require: hull.length_overall <= 50
    message: over 50 m, RINA's rules for ships apply
    evidence: single-source
  voltages_in_scope:
    title: No circuit is over 50 V d.c., 250 V single-phase or 500 V three-phase
    clause: Scope
    kind: scope
    require: >-
      all(c.voltage <= highest_voltage(c.system) for c in each(cable))
      and all(s.voltage <= highest_voltage(s.system) for s in each(supply))
    message: RINA decides higher voltages case by case, or by its rules for ships
    evidence: single-source
  electrical_standards:
    title: The electrical installation meets its standards
    clause: Scope
    kind: declaration
    evidence: single-source
    cases:
      - {title: IEC 60092-507, when: is_large, require: systems.electrical.meets_standards}
      - title: ISO 10133 for d.c., ISO 13297 for single-phase and IEC 60092-507 for three-phase
        require: systems.electrical.meets_standards
  small_craft_fire_standard:
    title: Structural fire protection and escape meet ISO 9094-2
    clause: Scope
    kind: declaration
    when: not is_large
    require: systems.fire.meets_iso_9094
    evidence: single-source
  small_craft_gas_standard:
    title: The gas system meets ISO 10239
    clause: Scope
    kind: declaration
    when: not is_large and has_gas
    require: systems.fire.gas_meets_iso_10239
    evidence: single-source

tables:
  highest_voltage:
    title: Highest voltage that these rules cover
    clause: Scope
    by: [system]
    unit: V
    evidence: single-source
    rows:
      - {system: dc, value: 50}
      - {system: single_phase, value: 250}
      - {system: three_phase, value: 500}
