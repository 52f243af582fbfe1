# Of the pressures on motor craft, only these two fragments are known. The rest is carried over.
report: when_used

values:
  PBMP_BASE:
    title: Base bottom pressure, planing mode
    clause: Table 12
    formula: 0.1 * mLDC / (LWL * chine_beam) * (1 + sqrt(kDC) * kDYN)
    unit: kN/m²
    evidence: reproduced
  PBM_MIN:
    title: Least bottom pressure, motor
    clause: Table 12
    formula: max(0.45 * M + 0.9 * LWL * kDC, 7)
    unit: kN/m²
    evidence: single-source

  PBS_BASE: {title: "Base bottom pressure, sail", clause: Table 13, formula: (2 * M + 18) * kSLS, unit: kN/m², evidence: single-source}
  PDS_BASE: {title: "Base deck pressure, sail", clause: Table 13, formula: 0.5 * M + 12, unit: kN/m², evidence: single-source}
  PBS_MIN:
    title: Least pressure on the bottom plating, sail
    clause: Table 13
    formula: max(0.3 * M + 0.66 * LWL * kDC, 10 * hull.draught, 7)
    unit: kN/m²
    evidence: single-source
  PSS_MIN:
    title: Least pressure on the side plating, sail
    clause: Table 13
    for_each: member
    formula: PBS_MIN - q * (PBS_MIN - 5)
    unit: kN/m²
    evidence: single-source
  P_dry:
    title: Pressure at the member's height, sail
    clause: Table 13
    for_each: member
    note: A deck or a cockpit sole that lies under the theoretical deck edge takes more than the deck's base pressure.
    formula: (PBS_BASE - q * (PBS_BASE - PDS_BASE)) * kAR * kDC * kL
    unit: kN/m²
    evidence: single-source
  PBS:
    title: Bottom pressure, sail
    clause: Table 13
    for_each: member
    formula: max(PBS_MIN if member.list == 'panels' else max(0.85 * PBS_MIN, 7), PBS_BASE * kAR * kDC * kL)
    unit: kN/m²
    evidence: single-source
  PSS:
    title: Side pressure, sail
    clause: Table 13
    for_each: member
    formula: max(PSS_MIN if member.list == 'panels' else max(0.85 * PSS_MIN, 5), P_dry)
    unit: kN/m²
    evidence: single-source
  PDS:
    title: Deck pressure, sail
    clause: Table 13
    for_each: member
    formula: max(5 if walked_on else 3.5, P_dry)
    unit: kN/m²
    evidence: single-source

checks:
  craft_draught_unlikely:
    kind: doubt
    title: Draught of the canoe body
    when: under_sail
    require: >-
      0.7 * mLDC / (rho * LWL * first_given(hull.beam_waterline, hull.beam, widest_chine))
      <= hull.draught <= 0.4 * L_H
    about: hull.draught
    message: "A draught of {hull.draught} does not suit {mLDC} on a waterline of {LWL}"
  member_height_unlikely:
    kind: doubt
    title: Height of the deck
    for_each: member
    when: under_sail and member.zone == 'deck'
    require: member.height_above_water <= highest_place and member.height_above_water <= 1.5 * hull.depth
    message: "A deck {member.height_above_water} above the water does not suit the depth of a hull {L_H} long"
