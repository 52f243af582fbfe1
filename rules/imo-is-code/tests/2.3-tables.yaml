source: >-
  The tables of French division 211, which two open-source programs repeat. Each is read between its points by
  straight lines, worked out apart from the rules.

cases:
  - name: X1, by breadth over draught
    set:
      hull: {length: 60, beam: 12}
      conditions:
        at 2.45: {draught: 4.89796}
        at 2.55: {draught: 4.70588}
        at 2.65: {draught: 4.5283}
        at 2.75: {draught: 4.36364}
        at 2.85: {draught: 4.21053}
        at 2.95: {draught: 4.0678}
        at 3.05: {draught: 3.93443}
        at 3.15: {draught: 3.80952}
        at 3.3: {draught: 3.63636}
        at 3.45: {draught: 3.47826}
    expect:
      values:
        X_1@at 2.45: [0.99, 0.000198]
        X_1@at 2.55: [0.97, 0.000194]
        X_1@at 2.65: [0.955, 0.000191]
        X_1@at 2.75: [0.94, 0.000188]
        X_1@at 2.85: [0.92, 0.000184]
        X_1@at 2.95: [0.905, 0.000181]
        X_1@at 3.05: [0.89, 0.000178]
        X_1@at 3.15: [0.87, 0.000174]
        X_1@at 3.3: [0.84, 0.000168]
        X_1@at 3.45: [0.81, 0.000162]
  - name: X2, by block coefficient
    set:
      hull: {length: 60, beam: 12}
      conditions:
        at 0.475: {block_coefficient: 0.475}
        at 0.525: {block_coefficient: 0.525}
        at 0.575: {block_coefficient: 0.575}
        at 0.625: {block_coefficient: 0.625}
        at 0.675: {block_coefficient: 0.675}
    expect:
      values:
        X_2@at 0.475: [0.785, 0.000157]
        X_2@at 0.525: [0.855, 0.000171]
        X_2@at 0.575: [0.92, 0.000184]
        X_2@at 0.625: [0.96, 0.000192]
        X_2@at 0.675: [0.985, 0.000197]
  - name: k, by keel area in per cent
    set:
      hull: {length: 60, beam: 12}
      bilges: {shape: round, keel_area: 12}
      conditions:
        at 0.5: {length_waterline: 200}
        at 1.25: {length_waterline: 80}
        at 1.75: {length_waterline: 57.1429}
        at 2.25: {length_waterline: 44.4444}
        at 2.75: {length_waterline: 36.3636}
        at 3.25: {length_waterline: 30.7692}
        at 3.75: {length_waterline: 26.6667}
    expect:
      values:
        k@at 0.5: [0.99, 0.000198]
        k@at 1.25: [0.965, 0.000193]
        k@at 1.75: [0.915, 0.000183]
        k@at 2.25: [0.835, 0.000167]
        k@at 2.75: [0.765, 0.000153]
        k@at 3.25: [0.73, 0.000146]
        k@at 3.75: [0.71, 0.000142]
  - name: s, by roll period
    set:
      hull: {length: 60, beam: 12}
      conditions:
        at 6.5: {draught: 4, length_waterline: 60, gm: 2.36157}
        at 7.5: {draught: 4, length_waterline: 60, gm: 1.7738}
        at 10: {draught: 4, length_waterline: 60, gm: 0.997761}
        at 13: {draught: 4, length_waterline: 60, gm: 0.590391}
        at 15: {draught: 4, length_waterline: 60, gm: 0.443449}
        at 17: {draught: 4, length_waterline: 60, gm: 0.345246}
        at 19: {draught: 4, length_waterline: 60, gm: 0.276388}
    expect:
      values:
        s@at 6.5: [0.099, 1.98e-05]
        s@at 7.5: [0.0955, 1.91e-05]
        s@at 10: [0.079, 1.58e-05]
        s@at 13: [0.059, 1.18e-05]
        s@at 15: [0.0485, 9.7e-06]
        s@at 17: [0.041, 8.2e-06]
        s@at 19: [0.0365, 7.3e-06]
  - name: the pressure, by height
    set:
      hull: {length: 60, beam: 12}
      assess.imo-is-code: {wind_pressure: by_height, reduced_wind_approved: true}
      conditions:
        at 1.5: {windage_centre_height: 1.5}
        at 2.5: {windage_centre_height: 2.5}
        at 3.5: {windage_centre_height: 3.5}
        at 4.5: {windage_centre_height: 4.5}
        at 5.5: {windage_centre_height: 5.5}
    expect:
      values:
        P_wind@at 1.5: [351, 0.0702]
        P_wind@at 2.5: [407.5, 0.0815]
        P_wind@at 3.5: [444.5, 0.0889]
        P_wind@at 4.5: [472.5, 0.0945]
        P_wind@at 5.5: [494.5, 0.0989]
  - name: within the roll formula at breadth over draught 3.49
    set: {hull: {length: 60, beam: 12}, conditions.it: {draught: 3.4384}}
    expect: {no_warnings: [roll_formula_out_of_range]}
  - name: outside the roll formula at 3.51
    set: {hull: {length: 60, beam: 12}, conditions.it: {draught: 3.4188}}
    expect: {warnings: [roll_formula_out_of_range]}
  - name: within the roll formula at KG 0.71 draughts
    set: {hull: {length: 60, beam: 12}, conditions.it: {draught: 4, vcg: 2.84}}
    expect: {no_warnings: [roll_formula_out_of_range]}
  - name: outside the roll formula at 0.69
    set: {hull: {length: 60, beam: 12}, conditions.it: {draught: 4, vcg: 2.76}}
    expect: {warnings: [roll_formula_out_of_range]}
  - name: within the roll formula at KG 1.49 draughts
    set: {hull: {length: 60, beam: 12}, conditions.it: {draught: 4, vcg: 5.96}}
    expect: {no_warnings: [roll_formula_out_of_range]}
  - name: outside the roll formula at 1.51
    set: {hull: {length: 60, beam: 12}, conditions.it: {draught: 4, vcg: 6.04}}
    expect: {warnings: [roll_formula_out_of_range]}
  - name: within the roll formula at a period of 19.9 s
    set: {hull: {length: 60, beam: 12}, conditions.it: {draught: 4, length_waterline: 60, gm: 0.251954}}
    expect: {no_warnings: [roll_formula_out_of_range]}
  - name: outside the roll formula at 20.1 s
    set: {hull: {length: 60, beam: 12}, conditions.it: {draught: 4, length_waterline: 60, gm: 0.246964}}
    expect: {warnings: [roll_formula_out_of_range]}
