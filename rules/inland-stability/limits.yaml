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
  opening_position:
    title: Height of the opening above the baseline
    for_each: opening
    when: criteria != 'pontoon'
    vary: opening.z
    direction: at_least
    # A declared downflooding angle would not follow the opening down, so then no reserve is sought.
    range:
      - >-
        opening.z if criteria == 'passenger_vessel'
        and any(given(c.downflooding_angle) or has_flooding_angles[c] for c in each(condition)) else 0
      - opening.z + B_H / 2
    resolution: 0.001
