source: >-
  Expected values are independent calculations from the clauses' formulas.

vessels:
  windy:
    vessel: cruiser
    set:
      design_category: C
      assess.iso-12217.option: 2
      conditions.minimum_operating.windage_area: 20
      conditions.minimum_operating.gz: [[0, 0], [60, 0.6]]

cases:
  - name: "category A: 0.53 × 16.8 × 1.03 × 28²"
    vessel: cruiser
    set: {design_category: A, assess.iso-12217.option: 1}
    expect:
      values: {M_W@loaded_arrival: [7190.2, 0.1], phi_R@loaded_arrival: [28.628, 0.001]}
      checks:
        rolling_in_waves@loaded_arrival: fail
        righting_moment@loaded_arrival: fail
        righting_lever@loaded_arrival: pass
  - name: with no lever, 0.3 × 16.8 × (16.8 / 9.26 + 0.59) × 21²
    vessel: cruiser
    remove: [conditions.loaded_arrival.windage_lever]
    expect:
      values: {M_W@loaded_arrival: [5343.8, 0.1]}
  - name: the first formula, asked for, needs its lever
    vessel: cruiser
    remove: [conditions.loaded_arrival.windage_lever]
    set: {assess.iso-12217.wind_formula: MW1}
    expect:
      checks: {rolling_in_waves@loaded_arrival: missing}
  - name: a straight curve gives two triangles
    vessel: cruiser
    set: {conditions.loaded_arrival.gz: [[0, 0], [60, 0.6]]}
    expect:
      values:
        phi_W@loaded_arrival: [7.3003, 0.001]
        A_1@loaded_arrival: [2.7915, 0.001]
        A_2@loaded_arrival: [9.1163, 0.001]
      checks:
        rolling_in_waves@loaded_arrival: pass
        righting_moment@loaded_arrival: pass
        righting_lever@loaded_arrival: pass
  - name: moments serve as well as levers
    vessel: cruiser
    remove: [conditions.loaded_arrival.gz]
    set: {conditions.loaded_arrival.righting_moment: [[0, 0], [60, 33240.87]]}
    expect:
      values: {GZ_30@loaded_arrival: [0.3, 1e-06]}
  - name: no curve
    vessel: cruiser
    remove: [conditions.loaded_arrival.gz]
    expect:
      checks:
        rolling_in_waves@loaded_arrival: missing
        righting_moment@loaded_arrival: missing
        righting_lever@loaded_arrival: missing
  - name: a curve to 35° already shows enough area
    vessel: cruiser
    set: {conditions.loaded_arrival.gz: [[0, 0], [35, 0.35]]}
    expect:
      checks:
        rolling_in_waves@loaded_arrival: pass
        righting_moment@loaded_arrival: pass
        righting_lever@loaded_arrival: pass
  - name: a curve to 25° does not
    vessel: cruiser
    set: {conditions.loaded_arrival.gz: [[0, 0], [25, 0.25]]}
    expect:
      checks:
        rolling_in_waves@loaded_arrival: missing
        righting_moment@loaded_arrival: missing
        righting_lever@loaded_arrival: missing
      missing: {rolling_in_waves@loaded_arrival: [/conditions/loaded_arrival/gz]}
  - name: a curve that never reaches the wind arm
    vessel: cruiser
    set: {conditions.loaded_arrival.gz: [[0, 0], [30, 0.05], [60, 0.06]]}
    expect:
      checks:
        rolling_in_waves@loaded_arrival: fail
        righting_moment@loaded_arrival: fail
        righting_lever@loaded_arrival: fail
  - name: a peak at 20° needs 10.5 kN·m and 0.3 m
    vessel: cruiser
    set: {conditions.loaded_arrival.gz: [[0, 0], [20, 0.29], [70, 0]]}
    expect:
      required:
        righting_moment@loaded_arrival: [10.5, 1e-06]
        righting_lever@loaded_arrival: [0.3, 1e-06]
      checks: {righting_moment@loaded_arrival: pass, righting_lever@loaded_arrival: fail}
  - name: a curve with no stability
    vessel: cruiser
    set: {conditions.loaded_arrival.gz: [[0, 0], [90, -0.2]]}
    expect:
      checks:
        rolling_in_waves@loaded_arrival: fail
        righting_moment@loaded_arrival: fail
        righting_lever@loaded_arrival: fail
  - name: a curve that is rising again where it stops may peak later
    vessel: cruiser
    set: {conditions.loaded_arrival.gz: [[0, 0], [10, 0.22], [20, 0.32], [30, 0.19], [50, 0.31]]}
    expect:
      checks: {righting_lever@loaded_arrival: missing}
  - name: "wind heel: 0.53 × 20 × 1.04 × 17² on 0.01 m a degree"
    vessel: windy
    expect:
      values: {phi_W@minimum_operating: [6.776, 0.001]}
      checks: {wind_heel@minimum_operating: pass}
      required: {wind_heel@minimum_operating: [11.362, 0.001]}
  - name: a boat that falls over to windward has no small heel
    vessel: windy
    set: {conditions.minimum_operating.gz: [[0, 0.1], [30, -0.1], [90, -0.5]]}
    expect:
      checks: {wind_heel@minimum_operating: fail}
  - name: wind heel against an early downflooding angle
    vessel: windy
    set: {conditions.minimum_operating.downflooding_angle: 9}
    expect:
      checks: {wind_heel@minimum_operating: fail}
  - name: wind heel with no windage area
    vessel: windy
    remove: [conditions.minimum_operating.windage_area]
    expect:
      checks: {wind_heel@loaded_arrival: missing}
