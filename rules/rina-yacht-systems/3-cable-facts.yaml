# What each cable is and carries. A relaxation that the schedule does not state is not granted.
report: when_used

values:
  insulation:
    title: Insulation
    for_each: cable
    formula: first_given(cable.insulation, systems.usual_cable.insulation)
    evidence: mathematics
  cores:
    title: Cores
    for_each: cable
    formula: first_given(cable.cores, systems.usual_cable.cores)
    evidence: mathematics
  armour:
    title: Metal sheath or armour
    for_each: cable
    formula: first_given(cable.armour, systems.usual_cable.armour)
    evidence: mathematics
  T_air:
    title: Hottest air along the run
    for_each: cable
    formula: first_given(cable.ambient_temperature, systems.usual_cable.ambient_temperature)
    unit: °C
    evidence: mathematics
  T_insulation:
    title: Conductor temperature that the insulation allows
    note: The usual cable's temperature does not count for a cable that names its own insulation.
    clause: Pt C, Ch 2
    for_each: cable
    cases:
      - when: given(cable.conductor_temperature) or (given(systems.usual_cable.conductor_temperature) and not given(cable.insulation))
        formula: min(first_given(cable.conductor_temperature, systems.usual_cable.conductor_temperature), insulations(insulation).most)
      - formula: insulations(insulation).usual
    unit: °C
    evidence: single-source
  T_c:
    title: Conductor temperature, rounded down to one that is tabulated
    clause: Pt C, Ch 2
    for_each: cable
    formula: >-
      95 if T_insulation >= 95 else 85 if T_insulation >= 85 else 80 if T_insulation >= 80
      else 75 if T_insulation >= 75 else 60
    unit: °C
    evidence: single-source
  runs:
    title: Cables in parallel
    for_each: cable
    formula: first_given(cable.parallel, 1)
    evidence: mathematics
  l:
    title: Length, one way
    for_each: cable
    cases:
      - {when: given(cable.loop_length), formula: "greatest_given(cable.length, cable.loop_length / 2)"}
      - {formula: cable.length}
    unit: m
    evidence: mathematics
  k_phases:
    title: Volt-amperes for each volt and ampere of the line
    for_each: cable
    formula: sqrt(3) if cable.system == 'three_phase' else 1
    evidence: mathematics
  I_unity:
    title: Current of the load, at a power factor of one
    for_each: cable
    formula: 1000 * cable.power / (k_phases * cable.voltage)
    unit: A
    evidence: mathematics
  I:
    title: Highest continuous current
    for_each: cable
    cases:
      - {when: not given(cable.power), formula: cable.current}
      - {when: given(cable.power) and cable.system == 'dc', formula: "greatest_given(cable.current, I_unity)"}
      - when: given(cable.power) and cable.system != 'dc' and given(cable.current)
        formula: max(cable.current, I_unity / first_given(cable.power_factor, 1))
      - formula: I_unity / first_given(cable.power_factor, systems.usual_cable.power_factor)
    unit: A
    evidence: mathematics
    report: always
  k_ambient:
    title: Factor for the temperature of the air
    clause: Pt C, Ch 2
    for_each: cable
    when: T_air <= T_c - 10
    formula: sqrt((T_c - max(T_air, 35)) / (T_c - 45))
    evidence: reproduced
  k_bunch:
    title: Factor for a bunch of more than six cables
    clause: Pt C, Ch 2
    for_each: cable
    formula: 1 if claimed(not first_given(cable.bunched, systems.usual_cable.bunched)) else 0.85
    evidence: single-source
  k_sheath:
    title: Factor for a mineral-insulated cable that can be touched
    clause: Pt C, Ch 2
    for_each: cable
    formula: 0.70 if insulation == 'mineral' and not claimed(first_given(cable.out_of_reach, systems.usual_cable.out_of_reach)) else 1
    evidence: single-source
  k_cores:
    title: Factor for the cores in one cable
    clause: Pt C, Ch 2
    for_each: cable
    cases:
      - {when: cores == 1, formula: "1", evidence: single-source}
      - {when: cores == 2, formula: "0.85"}
      - {when: "cores in (3, 4)", formula: "0.70"}
      - {formula: many_core_factor}
    evidence: unconfirmed
  k_laying:
    title: The factors that do not depend on the section, for all the cables in parallel
    for_each: cable
    formula: runs * k_ambient * k_bunch * k_sheath * k_cores
    evidence: mathematics
  duty:
    title: Service
    for_each: cable
    formula: first_given(cable.duty, 'continuous')
    evidence: mathematics
  is_armoured:
    title: It has a metal sheath or armour
    for_each: cable
    formula: claimed(armour != 'none')
    evidence: mathematics
  S_use:
    title: Least section for its use
    clause: Pt C, Ch 2
    for_each: cable
    formula: least_by_use(first_given(cable.use, 'power'))
    unit: mm²
    evidence: single-source
