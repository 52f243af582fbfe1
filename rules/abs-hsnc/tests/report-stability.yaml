source: >-
  University of British Columbia 2005, design report of a 17 m aluminium catamaran. Figures are
  turned into the units of the pack. A variant is recomputed under another assumption.

cases:
  - name: weight summary, as printed
    vessel: reported
    set:
      conditions: {it: {}}
      weights:
        - {name: item 0, mass: 9363, x: 8.61, z: 1.12, y: 0, conditions: all}
        - {name: item 1, mass: 2037, x: 7.7, z: 3.98, y: 0, conditions: all}
        - {name: item 2, mass: 3800, x: 3.74, z: 0.895, y: 0, conditions: all}
        - {name: item 3, mass: 2110, x: 0.35, z: 0.75, y: 0, conditions: all}
        - {name: item 4, mass: 544.3, x: 4, z: 2.14, y: -0.944, conditions: all}
        - {name: item 5, mass: 544.3, x: 5.6, z: 2.16, y: -1.38, conditions: all}
        - {name: item 6, mass: 130, x: 14, z: 1.6, y: 0, conditions: all}
        - {name: item 7, mass: 130, x: 1.5, z: 1.6, y: 0, conditions: all}
        - {name: item 8, mass: 40, x: 0.623, z: 1.8, y: 0, conditions: all}
        - {name: item 9, mass: 20, x: 11.14, z: 0.5, y: 0, conditions: all}
        - {name: item 10, mass: 20, x: 11.97, z: 0.5, y: 0, conditions: all}
        - {name: item 11, mass: 20, x: 3.74, z: 0.5, y: 0, conditions: all}
        - {name: item 12, mass: 2998, x: 11.14, z: 0.817, y: 0, conditions: all}
        - {name: item 13, mass: 0, x: 11.97, z: 0.817, y: 0, conditions: all}
        - {name: item 14, mass: 957, x: 9.5, z: 0.817, y: 2.38, conditions: all}
        - {name: item 15, mass: 287.2, x: 9.5, z: 0.817, y: -2.87, conditions: all}
        - {name: item 16, mass: 287.2, x: 9.5, z: 0.817, y: -1.88, conditions: all}
        - {name: item 17, mass: 60, x: 4.72, z: 0.4, y: 0, conditions: all}
        - {name: item 18, mass: 389, x: 6.054, z: 0.895, y: 2.7925, conditions: all}
        - {name: item 19, mass: 300, x: 5.3, z: 1.8, y: 1.775, conditions: all}
        - {name: item 20, mass: 200, x: 8.25, z: 2.25, y: 0, conditions: all}
        - {name: item 21, mass: 3000, x: 8.25, z: 2.75, y: 0, conditions: all}
        - {name: item 22, mass: 200, x: 8.25, z: 1.1, y: 0, conditions: all}
      tanks: []
    expect: {values: {m@it: [27437, 82], LCG@it: [7.26, 0.022], KG@it: [1.46, 0.006], TCG@it: [0.05, 0.006]}}
  - name: wind lightship, as printed
    vessel: reported
    set:
      conditions:
        it:
          gz:
            [[0, 0], [10, 1.8724], [20, 2.021519], [30, 1.7612], [40, 1.454288], [50, 1.098158], [60, 0.697159],
             [70, 0.264212], [80, -0.182592]]
          mass: 25.3 t
          windage_area: 24
          windage_lever: 2.75
    expect: {values: {HA_wind@it: [0.459098, 0.0005], theta_wind@it: [2.447451, 0.01], GZ_wind@it: [0.458261, 0.0014]}}
  - name: wind lightship, with its slips put right
    vessel: reported
    set:
      conditions:
        it:
          gz:
            [[0, 0], [10, 1.8724], [20, 2.021519], [30, 1.7612], [40, 1.454288], [50, 1.098158], [60, 0.697159],
             [70, 0.264212], [80, -0.182592]]
          mass: 25.3 t
          windage_area: 24
          windage_lever: 2.75
    expect:
      values:
        {theta_wind@it: [2.4475, 0.02], GZ_wind@it: [0.458258, 0.0022], A_1_wind@it: [71.19, 0.36],
         A_2_wind@it: [44.304, 0.22]}
  - name: wind loaded, as printed
    vessel: reported
    set:
      assess.abs-hsnc.wind_speed: 80
      conditions:
        it:
          gz:
            [[0, 0], [10, 1.754], [20, 2.073], [30, 1.837], [40, 1.543], [50, 1.192], [60, 0.8], [70, 0.377], [80, -0.063]]
          mass: 28.5 t
          windage_area: 24
          windage_lever: 2.75
    expect: {values: {HA_wind@it: [0.289011, 0.0005], theta_wind@it: [1.646362, 0.01], GZ_wind@it: [0.288772, 0.00087]}}
  - name: wind loaded, with its slips put right
    vessel: reported
    set:
      assess.abs-hsnc.wind_speed: 80
      conditions:
        it:
          gz:
            [[0, 0], [10, 1.754], [20, 2.073], [30, 1.837], [40, 1.543], [50, 1.192], [60, 0.8], [70, 0.377], [80, -0.063]]
          mass: 28.5 t
          windage_area: 24
          windage_lever: 2.75
    expect:
      values:
        {theta_wind@it: [1.6464, 0.02], GZ_wind@it: [0.288769, 0.0015], A_1_wind@it: [82.768, 0.41],
         A_2_wind@it: [41.35, 0.21]}
  - name: turn lightship, as printed
    vessel: reported
    set:
      assess.abs-hsnc.turning_speed: 22.5 m/s
      conditions:
        it:
          gz:
            [[0, 0], [10, 1.8724], [20, 2.021519], [30, 1.7612], [40, 1.454288], [50, 1.098158], [60, 0.697159],
             [70, 0.264212], [80, -0.182592]]
          vcg: 1.39
          draught: 0.7
    expect: {values: {HA_turn@it: [0.380636, 0.0005], theta_turn@it: [2.031602, 0.01], GZ_turn@it: [0.380397, 0.0011]}}
  - name: turn lightship, with its slips put right
    vessel: reported
    set:
      assess.abs-hsnc.turning_speed: 22.5 m/s
      conditions:
        it:
          gz:
            [[0, 0], [10, 1.8724], [20, 2.021519], [30, 1.7612], [40, 1.454288], [50, 1.098158], [60, 0.697159],
             [70, 0.264212], [80, -0.182592]]
          vcg: 1.39
          draught: 0.7
    expect:
      values:
        {theta_turn@it: [2.0316, 0.02], GZ_turn@it: [0.380389, 0.0019], A_1_turn@it: [70.495, 0.35],
         A_2_turn@it: [43.615, 0.22], A_total@it: [91.1495, 0.46]}
  - name: turn lightship, variant 1
    vessel: reported
    set:
      assess.abs-hsnc.turning_speed: 23.15 m/s
      conditions:
        it:
          gz:
            [[0, 0], [10, 1.8724], [20, 2.021519], [30, 1.7612], [40, 1.454288], [50, 1.098158], [60, 0.697159],
             [70, 0.264212], [80, -0.182592]]
          vcg: 1.54
          draught: 0.7
    expect:
      values:
        {theta_turn@it: [2.4602, 0.02], GZ_turn@it: [0.460644, 0.0022], A_1_turn@it: [66.265, 0.33],
         A_2_turn@it: [44.576, 0.22], A_total@it: [91.1498, 0.46]}
  - name: turn loaded, as printed
    vessel: reported
    set:
      assess.abs-hsnc.turning_speed: 22.5 m/s
      conditions:
        it:
          gz:
            [[0, 0], [10, 1.754], [20, 2.073], [30, 1.837], [40, 1.543], [50, 1.192], [60, 0.8], [70, 0.377], [80, -0.063]]
          vcg: 1.39
          draught: 0.7
    expect: {values: {HA_turn@it: [0.380636, 0.0005], theta_turn@it: [2.16855, 0.01], GZ_turn@it: [0.380364, 0.0011]}}
  - name: turn loaded, with its slips put right
    vessel: reported
    set:
      assess.abs-hsnc.turning_speed: 22.5 m/s
      conditions:
        it:
          gz:
            [[0, 0], [10, 1.754], [20, 2.073], [30, 1.837], [40, 1.543], [50, 1.192], [60, 0.8], [70, 0.377], [80, -0.063]]
          vcg: 1.39
          draught: 0.7
    expect:
      values:
        {theta_turn@it: [2.1686, 0.02], GZ_turn@it: [0.380354, 0.0019], A_1_turn@it: [74.603, 0.37],
         A_2_turn@it: [42.555, 0.21], A_total@it: [95.4906, 0.48]}
