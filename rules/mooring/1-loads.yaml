tables:
  shelter:
    title: Force of a beam wind on ships abreast, as a multiple of that on one
    clause: Loads
    by: [ships]
    rows:
      - {ships: 1, value: 1, evidence: mathematics}
      - {ships: 2, value: 1.5, evidence: single-source}
      - {ships: 3, value: 1.8, evidence: reproduced}
  form_drag:
    title: Drag coefficient of the hull's form in a current
    clause: Loads
    by: [ends]
    rows:
      - {ends: ship_shaped, value: 0.1, evidence: single-source}
      - {ends: blunt, value: 1, evidence: unconfirmed}

values:
  q_wind:
    title: Pressure of the wind, times its drag coefficient
    clause: Loads
    formula: 0.5 * mooring.air_density * mooring.drag_coefficient * mooring.wind_speed ** 2 / 1000
    unit: kN/m²
    evidence: unconfirmed
  F_wind_along:
    title: Force of wind along the bank
    declared: mooring.wind_force_along
    formula: q_wind * mooring.frontal_area
    unit: kN
    agree: {relative: 0.1, doubt: wind_along_contradicted}
    evidence: mathematics
  F_wind_one:
    title: Force of a beam wind on one vessel
    declared: mooring.wind_force_across
    formula: q_wind * mooring.side_area
    unit: kN
    agree: {relative: 0.1, doubt: wind_across_contradicted}
    evidence: mathematics
  F_wind_across:
    title: Force of a beam wind on all of them
    formula: F_wind_one * shelter(mooring.ships_abreast)
    unit: kN
    evidence: mathematics
  q_current:
    title: Pressure of the current
    formula: 0.5 * mooring.water_density * mooring.current_speed ** 2 / 1000
    unit: kN/m²
    evidence: mathematics
  S:
    title: Wetted area
    clause: Loads
    declared: mooring.wetted_area
    formula: 1.7 * mooring.draught * mooring.length + mooring.volume / mooring.draught
    unit: m²
    agree: {relative: 0.3, doubt: wetted_area_contradicted}
    evidence: single-source
  F_form:
    title: Drag of the hulls' form
    formula: q_current * mooring.breadth * mooring.draught * form_drag(mooring.ends)
    unit: kN
    evidence: mathematics
  F_friction:
    title: Friction of the current on the hulls
    clause: Loads
    unit: kN
    evidence: single-source
    cases:
      - {when: mooring.current_speed == 0, formula: 0, evidence: mathematics}
      - formula: >-
          q_current * S * 0.075
          / (ln(mooring.current_speed * mooring.length / mooring.viscosity) / ln(10) - 2) ** 2
  F_current:
    title: Force of the current
    declared: mooring.current_force
    formula: F_form + F_friction
    unit: kN
    agree: {relative: 0.1, doubt: current_force_contradicted}
    evidence: mathematics
  q_wave:
    title: Drift force of waves that are fully reflected, per metre
    clause: Loads
    formula: 0.5 * mooring.water_density * 9.81 * (mooring.wave_height / 2) ** 2 / 1000
    unit: kN/m
    evidence: single-source
  F_wave_along:
    title: Force of waves along the bank
    declared: mooring.wave_force_along
    formula: q_wave * mooring.breadth
    unit: kN
    agree: {relative: 0.1, doubt: waves_along_contradicted}
    evidence: mathematics
  F_wave_across:
    title: Force of waves across the bank
    declared: mooring.wave_force_across
    formula: q_wave * mooring.length
    unit: kN
    agree: {relative: 0.1, doubt: waves_across_contradicted}
    evidence: mathematics
  F_x:
    title: Force downstream, with wind and waves running with the current
    clause: Loads
    formula: F_wind_along + F_current + F_wave_along
    unit: kN
    evidence: reproduced
  F_y:
    title: Force on to the bank or off it, with the current
    clause: Loads
    formula: F_wind_across + F_wave_across
    unit: kN
    evidence: reproduced
