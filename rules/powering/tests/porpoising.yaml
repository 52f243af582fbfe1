source: >-
  The chart read by numpy's interpolation, and the trim computed apart from the pack.
vessels:
  runabout:
    set:
      assess: {powering: {loaded_mass: 2500, lcg: 2.2, chine_beam: 2, hard_chine: true}}
      hull: {type: monohull, length: 7.5, beam: 2.3, length_waterline: 7, deadrise: 5}
cases:
  - name: the chart at 0.138, with 5° of deadrise
    vessel: runabout
    set: {hull.deadrise: 5, propulsion.speed: 34.45046}
    expect: {values: {tau_critical: [2.115, 0.0001]}}
  - name: the chart at 0.16, with 5° of deadrise
    vessel: runabout
    set: {hull.deadrise: 5, propulsion.speed: 29.71352}
    expect: {values: {tau_critical: [2.814, 0.0001]}}
  - name: the chart at 0.185, with 5° of deadrise
    vessel: runabout
    set: {hull.deadrise: 5, propulsion.speed: 25.69818}
    expect: {values: {tau_critical: [3.765, 0.0001]}}
  - name: the chart at 0.21, with 5° of deadrise
    vessel: runabout
    set: {hull.deadrise: 5, propulsion.speed: 22.63887}
    expect: {values: {tau_critical: [4.867, 0.0001]}}
  - name: the chart at 0.235, with 5° of deadrise
    vessel: runabout
    set: {hull.deadrise: 5, propulsion.speed: 20.23048}
    expect: {values: {tau_critical: [6.083, 0.0001]}}
  - name: the chart at 0.26, with 5° of deadrise
    vessel: runabout
    set: {hull.deadrise: 5, propulsion.speed: 18.28524}
    expect: {values: {tau_critical: [7.379, 0.0001]}}
  - name: the chart at 0.285, with 5° of deadrise
    vessel: runabout
    set: {hull.deadrise: 5, propulsion.speed: 16.68127}
    expect: {values: {tau_critical: [8.722, 0.0001]}}
  - name: the chart at 0.138, with 15° of deadrise
    vessel: runabout
    set: {hull.deadrise: 15, propulsion.speed: 34.45046}
    expect: {values: {tau_critical: [3.259, 0.0001]}}
  - name: the chart at 0.16, with 15° of deadrise
    vessel: runabout
    set: {hull.deadrise: 15, propulsion.speed: 29.71352}
    expect: {values: {tau_critical: [3.91, 0.0001]}}
  - name: the chart at 0.185, with 15° of deadrise
    vessel: runabout
    set: {hull.deadrise: 15, propulsion.speed: 25.69818}
    expect: {values: {tau_critical: [4.793, 0.0001]}}
  - name: the chart at 0.21, with 15° of deadrise
    vessel: runabout
    set: {hull.deadrise: 15, propulsion.speed: 22.63887}
    expect: {values: {tau_critical: [5.811, 0.0001]}}
  - name: the chart at 0.235, with 15° of deadrise
    vessel: runabout
    set: {hull.deadrise: 15, propulsion.speed: 20.23048}
    expect: {values: {tau_critical: [6.935, 0.0001]}}
  - name: the chart at 0.26, with 15° of deadrise
    vessel: runabout
    set: {hull.deadrise: 15, propulsion.speed: 18.28524}
    expect: {values: {tau_critical: [8.136, 0.0001]}}
  - name: the chart at 0.285, with 15° of deadrise
    vessel: runabout
    set: {hull.deadrise: 15, propulsion.speed: 16.68127}
    expect: {values: {tau_critical: [9.388, 0.0001]}}
  - name: undetermined at 0.128 with 15°
    vessel: runabout
    set: {hull.deadrise: 15, propulsion.speed: 37.1419, assess.powering.lcg: 2.6}
    expect: {values: {porpoising: undetermined, tau_critical: null}, warnings: [porpoising_undetermined]}
  - name: undetermined at 0.2 with 20.5°
    vessel: runabout
    set: {hull.deadrise: 20.5, propulsion.speed: 23.77082, assess.powering.lcg: 2.6}
    expect: {values: {porpoising: undetermined, tau_critical: null}, warnings: [porpoising_undetermined]}
  - name: 0.53° in hand
    vessel: runabout
    set: {hull.deadrise: 15, propulsion.speed: 27.96567, assess.powering.lcg: 2.56596}
    expect: {values: {porpoising: not expected, porpoising_margin: [0.53, 0.001]}}
  - name: 0.47° in hand
    vessel: runabout
    set: {hull.deadrise: 15, propulsion.speed: 27.96567, assess.powering.lcg: 2.514234}
    expect: {values: {porpoising: marginal, porpoising_margin: [0.47, 0.001]}}
  - name: porpoising in a lighter condition with its weight aft
    vessel: runabout
    set: {hull.deadrise: 15, propulsion.speed: 27.96567, assess.powering.lcg: 2.6, conditions.light: {mass: 2000, lcg: 1.5}}
    expect: {values: {porpoising: expected}, warnings: [porpoising_expected]}
  - name: the trim is found beside a declared resistance curve too
    vessel: stern-heavy
    set: {powering.resistance_curve: [{speed: 20, resistance: 3300}, {speed: 30, resistance: 3400}]}
    expect: {values: {porpoising: expected, tau: [4.0253, 0.02], resistance_method: curve}}
