checks:
  top_speed_under_loaded_speed:
    kind: doubt
    title: Top speed
    require: v_max >= propulsion.speed
    about: top_speed
    suppose: {v_max: propulsion.speed}
    message: >-
      {v_max} lightly loaded is under the {propulsion.speed} stated for the loaded boat, with which
      {newly_failing} would not pass
  top_speed_under_measured_speed:
    kind: doubt
    title: Top speed
    require: v_max >= tests.speed
    about: [top_speed, tests.speed]
    suppose: {v_max: tests.speed}
    message: "{v_max} is under the {tests.speed} that was measured, with which {newly_failing} would not pass"
  top_speed_too_low_for_power:
    kind: doubt
    title: Top speed
    note: Power over weight and speed is the drag that the boat would need, as a share of its weight.
    require: 1000 * P / (9.81 * first_given(masses.loaded_displacement, masses.empty_craft) * v_max * 1852 / 3600) <= 1.5
    about: top_speed
    message: "{v_max} with {P} would need more drag than the boat weighs"
  top_speed_under_hull_speed:
    kind: doubt
    title: Top speed
    note: This much power takes even a heavy hull to three quarters of its hull speed.
    when: P / L_H ** 2 >= 0.3
    require: v_max / sqrt(L_H) >= 1.8
    about: top_speed
    message: "{v_max} with {P} on a boat {L_H} long"
  top_speed_too_low_for_drive:
    kind: doubt
    title: Top speed
    note: These drives are fitted for speed, where a tug's power goes to a slow propeller.
    when: propulsion.type in ('outboard', 'sterndrive', 'waterjet') and P / L_H ** 2 >= 2.5
    require: part == 2 or trial_needed
    about: top_speed
    message: "{v_max} needs no trial, but {P} would be expected to plane a boat {L_H} long"
  trial_faster_than_top_speed:
    kind: doubt
    title: Speed of the trial
    require: trial_speed <= 1.02 * v_max + 1
    about: [trial_speed, top_speed]
    message: "a trial at {trial_speed} on a boat that makes {v_max}"
  turn_begun_at_the_line:
    kind: doubt
    title: Distance from the avoidance line
    require: trial_distance >= L_H
    message: "a turn begun {trial_distance} from the line by a boat {L_H} long"
  waterline_longer_than_hull:
    kind: doubt
    title: Waterline length
    require: L_WL <= 1.1 * L_H
    about: hull.length_waterline
    message: "{L_WL} on a hull {L_H} long"
  length_unlike_beam:
    kind: doubt
    title: Hull length
    require: L_H <= 20 * B_H
    about: hull.length
    message: "{L_H} on a beam of {B_H}"
