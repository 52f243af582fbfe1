source: >-
  Closed forms on sine-shaped curves, GZ = a sin(nφ), whose area is a (cos nφ1 − cos nφ2) / n.
  Tolerances allow for the straight lines between the tabulated points. No worked example is
  published.

cases:
  - name: B/T 2.8, CB 0.6 and keels of 2 %
    vessel: ship
    expect:
      values:
        X_1@departure: [0.93, 1.0e-09]
        X_2@departure: [0.95, 1.0e-09]
        k@departure: [0.88, 1.0e-09]
        r@departure: [0.79, 1.0e-09]
        l_w1@departure: [0.051376, 1.0e-05]
        l_w2@departure: [0.077064, 1.0e-05]
        phi_0@departure: [2.949, 0.03]
        T_roll@departure: [7.0594, 0.001]
        s@departure: [0.097703, 1.0e-05]
        phi_1@departure: [23.5442, 0.001]
        phi_2@departure: [50, 0.03]
        area_a@departure: [0.09255, 0.0005]
        area_b@departure: [0.22914, 0.0005]
      checks: {steady_wind_heel@departure: pass, weather_criterion@departure: pass}
      required: {steady_wind_heel@departure: [14.4, 1.0e-09]}
      evidence:
        phi_1@departure: corroborated
        steady_wind_heel@departure: corroborated
        weather_criterion@departure: corroborated
      no_warnings: [roll_formula_out_of_range]
  - name: more windage, and early downflooding
    vessel: ship
    set: {conditions.departure.windage_area: 500, conditions.departure.downflooding_angle: 36}
    expect:
      values:
        l_w1@departure: [0.171254, 1.0e-05]
        l_w2@departure: [0.256881, 1.0e-05]
        phi_0@departure: [10.015, 0.03]
        T_roll@departure: [7.0594, 0.001]
        s@departure: [0.097703, 1.0e-05]
        phi_1@departure: [23.5442, 0.001]
        phi_2@departure: [36, 0.03]
        area_a@departure: [0.12181, 0.0005]
        area_b@departure: [0.04513, 0.0005]
      checks: {weather_criterion@departure: fail, steady_wind_heel@departure: pass}
  - name: a deck edge that goes under at 3°
    vessel: ship
    set: {conditions.departure.deck_edge_angle: 3}
    expect:
      checks: {steady_wind_heel@departure: fail}
  - name: 16° is the most
    vessel: ship
    set: {conditions.departure.deck_edge_angle: 30}
    expect:
      required: {steady_wind_heel@departure: [16, 1.0e-09]}
  - name: a gust that the curve never reaches fails, whatever the roll
    vessel: ship
    remove: [bilges, conditions.departure.deck_edge_angle]
    set: {conditions.departure.windage_area: 1100}
    expect:
      values: {area_b@departure: [0, 1.0e-09]}
      checks: {steady_wind_heel@departure: fail, weather_criterion@departure: fail}
  - name: sharp bilges
    vessel: ship
    set: {bilges: {shape: sharp}}
    expect:
      values: {k@departure: [0.7, 1.0e-09]}
  - name: round bilges without keels
    vessel: ship
    set: {bilges.keel_area: 0}
    expect:
      values: {k@departure: [1, 1.0e-09]}
  - name: a stated lever
    vessel: ship
    set: {conditions.departure.windage_lever: 4.2}
    expect:
      values: {Z@departure: [4.2, 1.0e-09]}
  - name: the pressure for small craft
    vessel: ship
    set: {assess: {imo-is-code: {wind_pressure: by_height}}}
    expect:
      values: {P_wind@departure: [407.5, 1.0e-09]}
      evidence: {l_w1@departure: single-source}
  - name: beyond the tables' ends
    vessel: ship
    set: {conditions.departure.draught: 2, conditions.departure.block_coefficient: 0.9}
    expect:
      values: {X_1@departure: [0.8, 1.0e-09], X_2@departure: [1, 1.0e-09]}
      evidence: {X_1@departure: corroborated}
      warnings: [roll_formula_out_of_range]
  - name: no bilges and no deck edge
    vessel: ship
    remove: [bilges, conditions.departure.deck_edge_angle]
    expect:
      verdict: incomplete
      checks: {steady_wind_heel@departure: missing, weather_criterion@departure: missing}
      missing: {weather_criterion@departure: [/bilges/shape]}
  - name: a negative GM gives no roll period
    vessel: ship
    set: {conditions.departure.gm: -0.1}
    expect:
      verdict: fail
      checks: {weather_criterion@departure: missing}
