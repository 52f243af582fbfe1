limits:
  opening_height:
    title: Height of the opening
    for_each: opening
    vary: h_D
    direction: at_least
    range: [0, "max(h_D, 1.5, L_H / 10)"]
    resolution: 0.001
  windage_area:
    title: Windage area
    for_each: assessed_condition
    together: true
    vary: A_LV
    direction: at_most
    range: [0.1 * A_LV, 10 * A_LV]
    resolution: 0.01
  sail_area:
    title: Sail area
    when: given(sails.profile_area)
    vary: [sails.profile_area, sails.area]
    direction: at_most
    range: [0.1 * sails.profile_area, 5 * sails.profile_area]
    resolution: 0.01
