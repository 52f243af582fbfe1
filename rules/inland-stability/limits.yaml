limits:
  centre_of_gravity:
    title: Rise of the centre of gravity
    vary: vcg_rise
    direction: at_most
    range: ["max(-B_H / 2, -20)", "min(B_H, 20)"]
    resolution: 0.001
  windage_area:
    title: Windage area
    for_each: condition
    together: true
    vary: A_LV
    direction: at_most
    range: [0.1 * A_LV, 10 * A_LV]
    resolution: 0.01
