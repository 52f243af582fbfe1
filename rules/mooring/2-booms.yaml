# Tension is positive. Wind along the bank against the current loads each part less than with it.
values:
  has_booms:
    title: Booms hold the berth
    formula: given(mooring.booms) or claimed(any(claimed(h.is_stay) for h in each(holding)))
    evidence: mathematics
    report: never
  M_along:
    title: Moment about the outer hinges, with wind along the bank
    clause: Booms
    formula: F_x * mooring.booms.lever
    unit: kN·m
    evidence: reproduced
  C_along:
    title: Couple in the booms, with wind along the bank
    clause: Booms
    formula: M_along / mooring.booms.spacing
    unit: kN
    evidence: reproduced
  T_along:
    title: Tension of an upstream stay, with wind along the bank
    clause: Booms
    formula: F_x / (2 * sin(mooring.booms.stay_angle)) + mooring.booms.pretension
    unit: kN
    evidence: reproduced
  N_up_along:
    title: Force in the upstream boom, with wind along the bank
    clause: Booms
    formula: C_along - (T_along + mooring.booms.pretension) * cos(mooring.booms.stay_angle)
    unit: kN
    evidence: reproduced
  N_down_along:
    title: Force in the downstream boom, with wind along the bank
    clause: Booms
    formula: N_up_along - 2 * C_along
    unit: kN
    evidence: reproduced
  C_across:
    title: Couple in the booms, from the current alone
    clause: Booms
    formula: F_current * mooring.booms.lever / mooring.booms.spacing
    unit: kN
    evidence: reproduced
  T_across:
    title: Tension of an upstream stay, with wind on to the bank
    clause: Booms
    formula: F_current / (2 * sin(mooring.booms.stay_angle)) + mooring.booms.pretension
    unit: kN
    evidence: reproduced
  N_up_across:
    title: Force in the upstream boom, with wind on to the bank
    clause: Booms
    formula: C_across - F_y / 2 - (T_across + mooring.booms.pretension) * cos(mooring.booms.stay_angle)
    unit: kN
    evidence: single-source
  N_down_across:
    title: Force in the downstream boom, with wind on to the bank
    clause: Booms
    formula: N_up_across - 2 * C_across
    unit: kN
    evidence: single-source
  N_most:
    title: Greatest thrust in a boom
    clause: Booms
    formula: max(-N_down_along, -N_down_across)
    unit: kN
    note: No pull in a boom is greater, since the stays press it towards the bank.
    evidence: mathematics
  sag:
    title: Sag of a stay under its pretension
    clause: Booms
    formula: >-
      mooring.booms.stay_weight * (mooring.booms.span / cos(mooring.booms.stay_angle)) ** 2
      / (8 * mooring.booms.pretension)
    unit: m
    evidence: unconfirmed
  M_boom:
    title: Bending moment of a boom
    clause: Booms
    formula: mooring.booms.load * mooring.booms.span ** 2 / 8
    unit: kN·m
    evidence: reproduced
  deflection:
    title: Deflection of a boom
    clause: Booms
    formula: >-
      5e8 * mooring.booms.load * mooring.booms.span ** 4 / (384 * mooring.booms.modulus * mooring.booms.inertia)
    unit: mm
    evidence: reproduced
  sigma_boom:
    title: Stress in a boom
    clause: Booms
    formula: 100 * M_boom * mooring.booms.fibre / mooring.booms.inertia + sigma_thrust
    unit: N/mm²
    evidence: unconfirmed
  sigma_thrust:
    title: Stress from the thrust alone
    formula: 10 * N_most / mooring.booms.area
    unit: N/mm²
    evidence: mathematics
  N_Euler:
    title: Buckling load of a boom
    clause: Booms
    formula: pi ** 2 * mooring.booms.modulus * mooring.booms.least_inertia / mooring.booms.span ** 2 / 1e5
    unit: kN
    evidence: unconfirmed

checks:
  boom_stress:
    title: Factor of safety of a boom against yield
    clause: Booms
    when: has_booms
    require: mooring.booms.yield_strength / sigma_boom >= least_boom_factor
    evidence: reproduced
  boom_buckling:
    title: Thrust in a boom
    clause: Booms
    when: has_booms
    require: N_most <= N_Euler
    evidence: unconfirmed
