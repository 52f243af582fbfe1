report: when_used

values:
  PBMD_BASE: {title: "Base bottom pressure, displacement mode", clause: Eq. 9, formula: 2.4 * M + 20, unit: kN/m², evidence: corroborated}
  PBMP_BASE:
    title: Base bottom pressure, planing mode
    clause: Eq. 11
    formula: 0.1 * mLDC / (LWL * chine_beam) * (1 + sqrt(kDC) * nCG)
    unit: kN/m²
    evidence: corroborated
  PDM_BASE: {title: "Base deck pressure, motor", clause: Eq. 17, formula: 0.35 * LWL + 14.6, unit: kN/m², evidence: corroborated}
  PBM_MIN: {title: "Least bottom pressure, motor", clause: Eq. 8, formula: 0.45 * M + 0.9 * LWL * kDC, unit: kN/m², evidence: corroborated}
  PSM_MIN: {title: "Least side pressure, motor", clause: Eq. 13, formula: 0.9 * LWL * kDC, unit: kN/m², evidence: corroborated}
  PBS_BASE: {title: "Base bottom pressure, sail", clause: Eq. 21, formula: (2 * M + 18) * kSLS, unit: kN/m², evidence: corroborated}
  PDS_BASE: {title: "Base deck pressure, sail", clause: Eq. 26, formula: 0.5 * M + 12, unit: kN/m², evidence: corroborated}
  PBS_MIN: {title: "Least bottom pressure, sail", clause: Eq. 20, formula: 0.35 * M + 1.4 * LWL * kDC, unit: kN/m², evidence: corroborated}
  PSS_MIN: {title: "Least side pressure, sail", clause: Eq. 23, formula: "max(5, 1.4 * LWL * kDC)", unit: kN/m², evidence: corroborated}

  PBMD:
    title: Bottom pressure, displacement mode
    clause: Eq. 7
    for_each: member
    formula: max(PBM_MIN, PBMD_BASE * kAR_disp * kDC * kL)
    unit: kN/m²
    evidence: corroborated
  PBMP:
    title: Bottom pressure, planing mode
    clause: Eq. 10
    for_each: member
    note: It is found for displacement craft too, as it can govern the frames of a heavy boat.
    formula: max(PBM_MIN, PBMP_BASE * kAR_plan * kL)
    unit: kN/m²
    evidence: corroborated
  PSMD:
    title: Side pressure, displacement mode
    clause: Eq. 12
    for_each: member
    formula: max(PSM_MIN, (PDM_BASE + kZ * (PBMD_BASE - PDM_BASE)) * kAR_disp * kDC * kL)
    unit: kN/m²
    evidence: corroborated
  PSMP:
    title: Side pressure, planing mode
    clause: Eq. 14
    for_each: member
    formula: max(PSM_MIN, (PDM_BASE + kZ * (0.25 * PBMP_BASE - PDM_BASE)) * kAR_plan * kDC * kL)
    unit: kN/m²
    evidence: corroborated

  PBM: {title: "Bottom pressure, motor", clause: "Eq. 7, 10", for_each: member, formula: "max(PBMD, PBMP)", unit: kN/m², evidence: corroborated}
  PSM:
    title: Side pressure, motor
    clause: Eq. 12, 14
    for_each: member
    unit: kN/m²
    evidence: corroborated
    cases:
      - {when: "category in ('A', 'B')", formula: "max(PSMD, PSMP)"}
      - note: In categories C and D the side follows the mode that governs the bottom.
        formula: PSMP if PBMP > PBMD else PSMD
  PDM:
    title: Deck pressure, motor
    clause: Eq. 15
    for_each: member
    formula: max(5, PDM_BASE * kAR_deck * kDC * kL)
    unit: kN/m²
    evidence: corroborated
  PBS:
    title: Bottom pressure, sail
    clause: Eq. 19
    for_each: member
    formula: max(PBS_MIN, PBS_BASE * kAR_disp * kDC * kL)
    unit: kN/m²
    evidence: corroborated
  PSS:
    title: Side pressure, sail
    clause: Eq. 22
    for_each: member
    formula: max(PSS_MIN, (PDS_BASE + kZ * (PBS_BASE - PDS_BASE)) * kAR_disp * kDC * kL)
    unit: kN/m²
    evidence: corroborated
  PDS:
    title: Deck pressure, sail
    clause: Eq. 24
    for_each: member
    formula: max(5, PDS_BASE * kAR_disp * kDC * kL)
    unit: kN/m²
    evidence: corroborated

  P_bottom:
    title: Bottom pressure
    clause: "8"
    for_each: member
    formula: PBS if sail_only else max(PBS, PBM) if under_sail else PBM
    unit: kN/m²
    evidence: mathematics
  P_side:
    title: Side pressure
    clause: "8"
    for_each: member
    formula: PSS if sail_only else max(PSS, PSM) if under_sail else PSM
    unit: kN/m²
    evidence: mathematics
  P_deck:
    title: Deck pressure
    clause: "8"
    for_each: member
    formula: PDS if sail_only else max(PDS, PDM) if under_sail else PDM
    unit: kN/m²
    evidence: mathematics
  P_superstructure:
    title: Superstructure pressure
    clause: Eq. 18, 27
    for_each: member
    unit: kN/m²
    cases:
      - when: member.face == 'sheltered' or member.face == 'upper_top' and not walked_on
        clause: Table 4
        formula: 5
        evidence: single-source
      - formula: >-
          max(5 if walked_on else 0, kDC * kAR_deck * kSUP
          * (PDS_BASE if sail_only else max(PDS_BASE, PDM_BASE) if under_sail else PDM_BASE))
        evidence: corroborated
  hB:
    title: Water head
    clause: Eq. 28, 29
    for_each: member
    unit: m
    cases:
      - when: member.zone in ('tank', 'wash_plate')
        formula: member.head + max(2, member.overflow_height)
        evidence: single-source
      - when: member.zone not in ('tank', 'wash_plate') and member.list == 'panels'
        note: The load point is two thirds of the way down the panel, so the head cannot be less.
        formula: max(member.head, 2 / 3 * b / 1000)
        evidence: single-source
      - {formula: member.head, evidence: mathematics}

  P_zone:
    title: Pressure in the member's zone
    clause: "8"
    for_each: member
    unit: kN/m²
    evidence: corroborated
    cases:
      - when: member.zone in ('bottom', 'side') and not given(member.bottom_fraction)
        formula: P_bottom if member.zone == 'bottom' else P_side
      - title: Across the waterline
        when: member.zone == 'transom' or given(member.bottom_fraction) and member.zone in ('bottom', 'side')
        formula: >-
          P_bottom if member.bottom_fraction == 1
          else member.bottom_fraction * P_bottom + (1 - member.bottom_fraction) * P_side
      - {when: member.zone == 'deck', formula: P_deck}
      - {when: member.zone == 'superstructure', formula: P_superstructure}
      - {when: member.zone == 'watertight_bulkhead', clause: Eq. 28, formula: 7 * hB}
      - {when: "member.zone in ('tank', 'wash_plate', 'collision_bulkhead')", clause: Eq. 29, formula: 10 * hB}
      - {when: member.zone == 'bulwark', clause: Eq. 13, formula: PSM_MIN, evidence: single-source}
      - {when: "member.zone in ('enclosed_deck', 'internal_deck')", clause: Table 4, formula: 5, evidence: single-source}
  P_very_large:
    title: Pressure that a very large member need not exceed
    clause: Eq. 30 to 32
    for_each: member
    unit: kN/m²
    evidence: corroborated
    cases:
      - {when: member.zone == 'deck', formula: 5}
      - {when: member.zone == 'side' and not given(member.bottom_fraction), formula: "max(5, 0.3 * M)"}
      - {formula: "max(5, 0.45 * M)"}
  very_large:
    title: The member is very large, as far as the hull's beam and depth are given to show it
    clause: Eq. 30 to 32
    for_each: member
    formula: >-
      member.zone in ('bottom', 'side', 'deck') and claimed(
      (b * l if member.list == 'panels' else spacing * lu) * 1e-6 > 0.3 * LWL
      * (max(hull.depth, hull.beam_waterline) if given(member.bottom_fraction)
      else hull.depth if member.zone == 'side' else hull.beam_waterline))
    note: >-
      Length that the cap of 330 LH has left out does not count towards this. Its evidence is
      carried by the case of P that uses it.
    evidence: mathematics
    report: never
  P:
    title: Design pressure
    clause: "8"
    for_each: member
    note: A pressure or a deck load that the vessel states can only raise it.
    unit: kN/m²
    evidence: mathematics
    cases:
      - when: >-
          member.zone in ('bottom', 'side', 'deck', 'superstructure') and not very_large
          and not given(member.bottom_fraction, member.design_pressure, member.deck_load)
        formula: >-
          P_bottom if member.zone == 'bottom' else P_side if member.zone == 'side'
          else P_deck if member.zone == 'deck' else P_superstructure
      - title: Very large member
        when: very_large
        clause: Eq. 30 to 32
        formula: max(min(P_zone, P_very_large), P_stated)
        evidence: single-source
      - formula: max(P_zone, P_stated) if given(member.design_pressure, member.deck_load) else P_zone
  P_stated:
    title: Pressure that the vessel states
    for_each: member
    formula: greatest_given(member.design_pressure, member.deck_load, 0)
    unit: kN/m²
    evidence: mathematics

warnings:
  assessed_as_motor_craft_too:
    when: under_sail and not sail_only
    message: >-
      By its sail area this is a sailing craft, but {propulsion.speed} is a planing speed. Each member
      takes the greater of the pressures of a sailing craft and of a motor craft.
  zone_not_covered:
    for_each: member
    when: member.zone in ('fore_peak', 'wet_deck')
    message: >-
      {member.name} cannot be assessed, as ISO 12215-5 has no zone {member.zone}. A monohull's shell
      is bottom, side or transom.
