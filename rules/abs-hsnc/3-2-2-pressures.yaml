report: when_used

inputs:
  bottom_slamming:
    description: >-
      Bottom slamming from each section's acceleration and deadrise, or by the simpler method that
      craft under 61 m may use
    choices: [by_section, simplified]
    default: by_section

tables:
  slamming_distribution:
    title: Factor F_V, by the distance from the bow over the waterline length
    clause: 3-2-2
    points: [[0, 0.5], [0.1, 1], [0.445, 1], [0.5, 0.92], [0.6, 0.80], [0.7, 0.66], [0.8, 0.52], [0.9, 0.39], [1, 0.25]]
    outside: hold
    evidence: single-source
  wet_deck_distribution:
    title: Wet-deck factor F_I, by x/L from aft
    clause: 3-2-2
    points: [[0.2, 0.5], [0.7, 0.4], [1, 1]]
    steps: true
    outside: hold
    evidence: single-source
  house_pressure:
    title: Superstructure pressure on craft up to 40 ft, and from 100 ft
    clause: 3-2-2
    by: [face, list]
    columns: {short: psi, long: psi}
    evidence: single-source
    rows:
      - {face: front, list: panels, short: 3.5, long: 5.5}
      - {face: front, list: stiffeners, short: 3.5, long: 3.5}
      - {face: [side, aft], list: panels, short: 1.5, long: 2.0}
      - {face: [side, aft], list: stiffeners, short: 1.5, long: 1.5}
      - {face: top_forward, list: [panels, stiffeners], short: 1.0, long: 1.25}
      - {face: top_aft, list: [panels, stiffeners], short: 0.5, long: 1.0}

values:
  p_0: {title: Base slamming pressure, clause: 3-2-2, formula: 0.069 * Delta / (L_w * B_w), unit: psi, evidence: reproduced}
  H:
    title: Wave parameter
    clause: 3-2-2
    note: A stated survival height cannot be under the service's, nor under the height in operation.
    formula: >-
      max(0.0172 * L + 11.98, h_13,
      waves(service).survival if not given(survival_wave_height)
      else clamp(survival_wave_height / foot, waves(service).survival if given(service) else 0, 100))
    unit: ft
    evidence: single-source
  p_d: {title: Sea pressure on the bottom, clause: 3-2-2, formula: 0.44 * (0.64 * H + d), unit: psi, evidence: reproduced}
  H_s:
    title: Head of the sea on the side, above the baseline
    clause: 3-2-2
    unit: ft
    cases:
      - when: L < 100
        note: The sources differ for these lengths, so the greater of their heads is taken.
        formula: max(0.64 * H + d, 0.083 * L + d, hull.depth / foot + 4)
        evidence: single-source
      - {formula: 0.64 * H + d, evidence: reproduced}
  V_1: {title: Relative impact speed, clause: 3-2-2, formula: 7.24 * h_13 / sqrt(L) + 3.28, unit: ft/s, evidence: reproduced}

  p_bcg:
    title: Bottom slamming at the centre of gravity
    clause: 3-2-2
    for_each: member
    formula: p_0 * (1 + n_cg) * F_D
    unit: psi
    evidence: reproduced
  p_bxx:
    title: Bottom slamming at the section
    clause: 3-2-2
    for_each: member
    formula: p_0 * (1 + n_xx) * F_D * (70 - clamp(member.deadrise, 10, 30)) / (70 - beta_cg)
    unit: psi
    evidence: reproduced
  p_bxx_short:
    title: Bottom slamming by the simpler method
    clause: 3-2-2
    for_each: member
    formula: p_bcg * slamming_distribution(1 - member.position / hull.length_waterline)
    unit: psi
    evidence: corroborated
  p_sxx:
    title: Side slamming
    clause: 3-2-2
    for_each: member
    formula: p_0 * (1 + n_xx) * F_D * (70 - min(member.deadrise, 55)) / (70 - beta_cg)
    unit: psi
    evidence: reproduced
  p_wd:
    title: Wet-deck slamming
    clause: 3-2-2
    for_each: member
    formula: >-
      30 * 0.00442 * F_D * wet_deck_distribution(x_L) * V * V_1
      * (1 - 0.85 * min(member.height_above_water / foot / h_13, 1.176))
    unit: psi
    evidence: reproduced
  p_s:
    title: Sea pressure on the side
    clause: 3-2-2
    for_each: member
    formula: >-
      max(0.44 * (H_s - member.z / foot),
      (0.05 if member.z / foot < L / 15 or x_L >= 0.875 else 0.033) * 0.44 * L)
    unit: psi
    evidence: single-source
  p_deck:
    title: Deck pressure
    clause: 3-2-2
    for_each: member
    unit: psi
    evidence: single-source
    cases:
      - {when: member.zone == 'deck' and x_L >= 0.75, formula: 0.0088 * L + 1.10}
      - {when: member.zone == 'internal_deck', formula: 0.71}
      - when: member.zone == 'enclosed_deck' or member.zone == 'deck' and x_L < 0.75
        formula: 0.0044 * L + 0.88
        evidence: reproduced
  p_cargo:
    title: Pressure of the deck load
    clause: 3-2-2
    for_each: member
    formula: member.deck_load / 6.894757 * (1 + 0.5 * n_xx)
    unit: psi
    evidence: single-source
  house_face:
    title: Row of the superstructure table
    for_each: member
    cases:
      - when: member.face in ('top', 'upper_top')
        note: The source does not say where forward ends; amidships is taken.
        formula: "'top_forward' if x_L >= 0.5 else 'top_aft'"
        evidence: unconfirmed
      - {formula: member.face, evidence: mathematics}
    report: never
  p_house:
    title: Superstructure pressure
    clause: 3-2-2
    for_each: member
    formula: >-
      house_pressure(house_face, member.list).short + clamp((L - 40) / 60, 0, 1)
      * (house_pressure(house_face, member.list).long - house_pressure(house_face, member.list).short)
    unit: psi
    evidence: single-source
  p_t1:
    title: Tank pressure from the overflow
    clause: 3-2-2
    for_each: member
    formula: 0.44 * (member.head + member.overflow_height) / foot
    unit: psi
    evidence: reproduced
  p_t2:
    title: Tank pressure under acceleration, for a liquid no denser than sea water
    clause: 3-2-2
    for_each: member
    formula: 0.44 * (1 + 0.5 * n_xx) * member.head / foot
    unit: psi
    evidence: reproduced
  p_w:
    title: Pressure on a watertight bulkhead
    clause: 3-2-2
    for_each: member
    formula: 0.44 * member.head / foot
    unit: psi
    evidence: reproduced

  slams:
    title: The member takes slamming
    for_each: member
    formula: member.zone in ('bottom', 'side', 'transom', 'wet_deck')
    evidence: mathematics
    report: never
  amidships:
    title: The member lies within the midship 0.4 L
    for_each: member
    formula: 0.3 <= x_L <= 0.7
    evidence: mathematics
    report: never
  p_stated:
    title: Pressure that the vessel states
    for_each: member
    formula: member.design_pressure / 6.894757
    unit: psi
    evidence: mathematics
  p_slamming:
    title: Slamming pressure
    clause: 3-2-2
    for_each: member
    note: >-
      The centre of gravity is taken to lie anywhere in the midship 0.4 L. A pressure that the
      vessel states can only raise the rule's.
    formula: >-
      max(p_stated if given(member.design_pressure) else 0,
      p_wd if member.zone == 'wet_deck' else p_sxx if member.zone != 'bottom'
      else p_bxx_short if bottom_slamming == 'simplified' else max(p_bxx, p_bcg) if amidships else p_bxx)
    unit: psi
    evidence: mathematics
  p_steady:
    title: Sea, deck or liquid pressure
    clause: 3-2-2
    for_each: member
    formula: >-
      p_d if member.zone == 'bottom' else p_s if member.zone in ('side', 'transom')
      else max(p_stated if given(member.design_pressure) else 0, p_cargo if given(member.deck_load) else 0,
      p_house if member.zone == 'superstructure' else max(p_t1, p_t2) if member.zone == 'tank'
      else p_w if member.zone in ('watertight_bulkhead', 'collision_bulkhead') else p_deck)
    unit: psi
    evidence: mathematics
  p:
    title: Greatest design pressure
    clause: 3-2-2
    for_each: member
    formula: p_slamming if member.zone == 'wet_deck' else max(p_slamming, p_steady) if slams else p_steady
    unit: psi
    evidence: mathematics
