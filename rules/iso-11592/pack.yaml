pack: iso-11592
edition: "2016-2021"
title: ISO 11592-1:2016 and -2:2021, maximum propulsion power
summary: >-
  Says whether a boat needs a sea trial for its rated power, lays out the course, and judges the
  trial's record. Part 1 is for hulls under 8 m, and part 2 for fast craft of 8 to 24 m.
include: [principal-particulars]
covers: [propulsion power]
notices:
  - The rating rests on the speeds and the trial that the applicant records. None of them is calculated.
not_assessed:
  - The wording of labels and signs.
  - The other route of part 1 for slender displacement multihulls (4.2.2).
  - Whether a changed boat needs a new trial. Under part 1 it does if its centre of gravity moves by over 10 % of its height or of the hull length, or its mass falls by over 10 % (4.2.3).
sources:
  - Part 1, as read in a public posting and not in a purchased copy.
  - The consultation draft (2022) of Colombia's identical adoption of part 2.
  - Cotecmar's program for both parts, and a CE inspector's checklist for part 2 (Blue Peter Marine).

inputs:
  top_speed:
    description: Top speed measured with the rated power, lightly loaded, in two or more runs both ways
    unit: kn
    range: [1, 150]
  wheel_steering: {description: The boat is steered by a wheel, flag: true}
  mainly_engine_driven: {description: "The engine, not the rig, is the main means of propulsion", flag: true}
  power_label: {description: The rated power stands on a permanent label and in the owner's manual, flag: true}
  trial_speed:
    description: Highest speed at which the turning trial was passed
    unit: kn
    range: [1, 150]
  trial_distance:
    description: Distance from the avoidance line at which each turn began
    unit: m
    range: [1, 1000]
  trial_turns_each_way:
    description: Number of turns that cleared the line, to the side with fewer, throttle untouched
    range: [0, 100]
  trial_in_control:
    description: In every turn the helmsman kept control and stayed in place
    flag: true
  quick_turn_made:
    description: With the wheel put over 180°, or to its stop, within 0.5 s, the boat turned 90° both ways
    flag: true
  trial_wind: {description: Wind speed during the trial, unit: m/s, range: [0, 40]}
  trial_wave_height: {description: Wave height during the trial, unit: m, range: [0, 10]}
  trial_helmsman_mass: {description: Mass of the one person aboard in the trial, unit: kg, range: [20, 250]}
  trial_loading_complies:
    description: >-
      Under 8 m: fixed tanks were at most half full, and portable ones at least half full. From 8 m: the
      boat was at the performance test mass of ISO 8666
    flag: true
  every_version_tried:
    description: Each version that is offered was tried, with tiller or wheel and with one or several engines
    flag: true
  steady_at_top_speed: {description: The boat runs steadily on a straight course at top speed, flag: true}
  speed_sign:
    description: A permanent sign states the highest speed for turning; from 8 m, so does the manual
    flag: true
  speedometer: {description: "The helm shows the speed; under 8 m, to within 5 %", flag: true}

values:
  part:
    title: Part of the standard
    clause: "1"
    formula: 1 if L_H < 8 else 2
    evidence: corroborated
  v_max: {title: Top speed, formula: top_speed, unit: kn, evidence: mathematics}
  trial_needed:
    title: A sea trial is needed
    cases:
      - {when: part == 1, formula: v_max > v_free, clause: "1: 4.1", evidence: corroborated}
      - {formula: Fn >= 1.1, clause: "2: 1", evidence: corroborated}
  is_avoidance_trial:
    title: The trial is the avoidance of a line
    clause: "2: 4.2"
    formula: trial_needed and (part == 1 or not wheel_steering)
    evidence: corroborated
    report: never
  d:
    title: Distance from the avoidance line at which to turn, at the highest trial speed
    when: trial_needed
    unit: m
    cases:
      - {when: part == 1, formula: "6 * L_H + 2 * max(0, v_max - 30)", clause: "1: 7.3", evidence: reproduced}
      - formula: 6 * L_H + (0.1 * L_H + 1.2) * max(0, min(v_max, v_tmax) - 30)
        clause: "2: 7.4"
        evidence: reproduced
  d_tried:
    title: The same distance, at the speed at which the trial was passed
    when: is_avoidance_trial
    unit: m
    cases:
      - {when: part == 1, formula: "6 * L_H + 2 * max(0, v_m - 30)", clause: "1: 7.3", evidence: reproduced}
      - formula: 6 * L_H + (0.1 * L_H + 1.2) * max(0, min(v_m, v_tmax) - 30)
        clause: "2: 7.4"
        evidence: reproduced
  v_m:
    title: Highest speed at which the trial was passed
    formula: min(trial_speed, v_max)
    unit: kn
    evidence: mathematics

checks:
  scope_length:
    title: The hull is no longer than 24 m
    clause: "1"
    kind: scope
    require: L_H <= 24
    evidence: corroborated
  scope_craft:
    title: The craft is of a kind that the standard covers
    clause: "1"
    kind: scope
    require: >-
      not claimed(market.product == 'personal_watercraft')
      and (not claimed(hull.inflatable) or part == 1 and v_max >= 30)
      and (part == 1 or not given(sails) or mainly_engine_driven)
    note: ISO 6185-3 sends rigid inflatables of 30 kn or more to part 1.
    evidence: single-source
  power_is_labelled:
    title: The rated power is labelled
    kind: declaration
    when: part == 1 or trial_needed
    cases:
      - {when: part == 1, require: P > 0 and power_label, clause: "1: 4.3"}
      - {require: P > 0 and power_label, clause: "2: 11"}
    evidence: single-source

warnings:
  no_trial_under_part_2:
    when: part == 2 and not trial_needed
    message: >-
      At a Froude number of {Fn} part 2 does not apply and no sea trial is needed, so this pack has
      nothing to judge. Take it out of `assess`.
