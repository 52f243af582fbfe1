report: when_used

inputs:
  relative_motion:
    description: A relative motion h_1 to design for; it counts only above the rule's
    unit: m
    range: [0, 5]
  deck_load: {description: "Load on the deck, unless a member states its own", unit: kN/m², range: [0.1, 500], limit: true}
  least_side_pressure:
    description: The rule's least pressure on the side above the waterline
    unit: kN/m²
    range: [0.1, 100]
    limit: true
  cargo_pressure: {description: Pressure of any cargo on the side at the hold's bottom, unit: kN/m², range: [0, 500]}
  hold_bottom: {description: Height of the hold's bottom above the baseline, unit: m, range: [0, 20]}

values:
  C_B:
    title: Block coefficient
    clause: Loads
    formula: masses.loaded_displacement / 1000 / (L * B * T)
    evidence: reproduced
  h_1:
    title: Relative motion
    clause: Loads
    when: n < 1.02
    note: The wave's load factor is 1 in these ranges of navigation.
    formula: greatest_given(0.6 * n, relative_motion)
    unit: m
    evidence: reproduced

  z:
    title: Height of the load point; the baseline for a bottom member that states none
    for_each: member
    declared: member.z
    when: member.zone == 'bottom'
    formula: 0
    unit: m
    evidence: mathematics
  p_SE:
    title: Still-water pressure
    clause: Loads
    for_each: member
    formula: 9.81 * (T - z)
    unit: kN/m²
    evidence: reproduced
  p_WE:
    title: Wave pressure
    clause: Loads
    for_each: member
    formula: 9.81 * h_1 * (1 + 0.23 * (z - T) / T)
    unit: kN/m²
    evidence: reproduced
  p_E:
    title: River pressure
    clause: Loads
    for_each: member
    unit: kN/m²
    cases:
      - {when: z <= T, formula: p_SE + p_WE, evidence: reproduced}
      - {formula: "max(9.81 * (T + h_1 - z), least_side_pressure)", evidence: unconfirmed}
  p_c:
    title: Cargo pressure on the side
    clause: Loads
    for_each: member
    formula: cargo_pressure * clamp((D - z) / (D - hold_bottom), 0, 1)
    unit: kN/m²
    evidence: single-source

  is_bulkhead:
    title: The member is part of a bulkhead
    for_each: member
    formula: member.zone in ('watertight_bulkhead', 'collision_bulkhead')
    evidence: mathematics
    report: never
  is_deck:
    title: The member is part of a deck
    for_each: member
    formula: member.zone in ('deck', 'enclosed_deck', 'internal_deck')
    evidence: mathematics
    report: never
  is_upright:
    title: The member is an upright stiffener of the side, an end or a bulkhead
    for_each: member
    formula: >-
      member.list == 'stiffeners' and not is_deck and member.zone != 'bottom'
      and member.role in ('transverse', 'web_frame')
    evidence: mathematics
    report: never
  z_d: {title: Height of the lower end, for_each: stiffener, formula: "max(0, z - l / 2)", unit: m, evidence: mathematics}
  z_u: {title: Height of the upper end, for_each: stiffener, formula: z_d + l, unit: m, evidence: mathematics}
  p_d:
    title: Pressure at the lower end
    clause: Loads
    for_each: stiffener
    unit: kN/m²
    evidence: unconfirmed
    cases:
      - {when: is_bulkhead, formula: 9.81 * (stiffener.head + l / 2)}
      - when: not is_bulkhead and z_d <= T
        formula: 9.81 * (T - z_d) + 9.81 * h_1 * (1 + 0.23 * (z_d - T) / T)
        evidence: reproduced
      - {formula: "max(9.81 * (T + h_1 - z_d), least_side_pressure)"}
  p_u:
    title: Pressure at the upper end
    clause: Loads
    for_each: stiffener
    unit: kN/m²
    evidence: unconfirmed
    cases:
      - {when: is_bulkhead, formula: "9.81 * max(0, stiffener.head - l / 2)"}
      - when: not is_bulkhead and z_u <= T
        formula: 9.81 * (T - z_u) + 9.81 * h_1 * (1 + 0.23 * (z_u - T) / T)
        evidence: reproduced
      - {formula: "max(9.81 * (T + h_1 - z_u), least_side_pressure)"}
  p_zone:
    title: Pressure in the member's zone
    clause: Loads
    for_each: member
    unit: kN/m²
    evidence: mathematics
    cases:
      - {when: is_deck, formula: member.deck_load if claimed(member.deck_load > 0) else deck_load}
      - {when: is_bulkhead, formula: 9.81 * member.head, evidence: unconfirmed}
      - {when: "member.zone == 'side' and given(cargo_pressure, hold_bottom)", formula: "max(p_E, p_c)"}
      - when: >-
          member.zone in ('bottom', 'transom', 'fore_peak')
          or member.zone == 'side' and not given(cargo_pressure, hold_bottom)
        formula: p_E
  p:
    title: Design pressure
    clause: Loads
    for_each: member
    note: >-
      An upright member takes at least the mean of the pressures at its ends, as its middle may be
      dry. A pressure that the vessel states can only raise the rule's.
    formula: >-
      max(p_zone, (p_d + p_u) / 2 if is_upright else 0,
      first_given(member.design_pressure, 0))
    unit: kN/m²
    evidence: mathematics
