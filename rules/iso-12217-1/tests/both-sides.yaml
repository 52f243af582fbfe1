source: >-
  The published curves of the 10.5 m cruiser, and straight lines. The other side of a curve with a list
  is GZ(φ) − 2·GZ(0)·cos φ.

cases:
  - name: the other side has 0.208 − 0.028 cos 30°, and the value stays that of the side given
    vessel: published
    expect:
      values: {GZ_30@loaded_arrival: [0.208, 4.0e-05]}
      checks: {righting_lever@loaded_arrival: fail}
      notes: {righting_lever@loaded_arrival: other side}
      verdict: fail
      best_category: C
  - name: a one-sided curve that starts above zero
    vessel: steady
    set: {conditions.loaded_arrival.gz: [[0, 0.014], [30, 0.22], [50, 0.363], [70, 0.436]]}
    expect: {verdict: fail, checks: {righting_lever@loaded_arrival: fail}}
  - name: a boat that floats upright, but has less stability to port
    vessel: steady
    set:
      conditions.loaded_arrival.gz: [[-70, -0.436], [-50, -0.363], [-30, -0.19], [-10, -0.12], [0, 0], [10, 0.12], [30, 0.22], [50, 0.363], [70, 0.436]]
    expect: {verdict: fail, checks: {righting_lever@loaded_arrival: fail}}
  - name: righting moments are judged to both sides too
    vessel: steady
    remove: [conditions.loaded_arrival.gz]
    set: {conditions.loaded_arrival.righting_moment: [[0, 800], [30, 12000], [50, 20000], [70, 24000]]}
    expect: {verdict: fail, checks: {righting_lever@loaded_arrival: fail}}
  - name: the offset load by calculation, with the crew on the low side
    vessel: calculated
    set: {conditions.offset_load_lc1.gz: [[0, 0.25], [40, 1.05]]}
    expect: {values: {phi_O_calculated@offset_load_lc2: [7.761, 0.001]}, checks: {offset_load_heel: fail}}
