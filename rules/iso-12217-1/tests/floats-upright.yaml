source: >-
  Straight lines, so that the angle of loll is where they cross zero.

vessels:
  lolling:
    vessel: cruiser
    set: {conditions.loaded_arrival: {downflooding_angle: 40, gz: [[0, 0], [10, -0.1], [30, 0.1]]}}

cases:
  - name: lolling to 20°
    vessel: lolling
    expect:
      values: {phi_rest@loaded_arrival: [20, 1e-09]}
      checks: {floats_upright@loaded_arrival: pass}
  - name: capsizing
    vessel: lolling
    set: {conditions.loaded_arrival.gz: [[0, 0], [30, -0.2], [90, -0.5]]}
    expect:
      verdict: fail
      checks: {floats_upright@loaded_arrival: fail}
  - name: lolling, with no downflooding angle
    vessel: lolling
    remove: [conditions.loaded_arrival.downflooding_angle]
    expect:
      checks: {floats_upright@loaded_arrival: missing}
