values:
  P:
    title: Rated power
    formula: propulsion.engines * propulsion.power_each
    unit: kW
    evidence: mathematics
  v_m_least:
    title: Least speed at which the trial must be passed
    when: trial_needed
    unit: kn
    evidence: single-source
    cases:
      - when: part == 1
        formula: max(0.85 * v_max, v_free)
        clause: "1: 7.7"
        note: The text joins its two conditions loosely; both are required here.
      - {formula: "min(0.85 * v_max, v_tmax)", clause: "2: 4.4"}

checks:
  turning_speed:
    title: Speed at which the trial was passed
    when: trial_needed
    message: reduce the power, and repeat the trial
    cases:
      - {when: part == 1, require: v_m >= v_m_least, clause: "1: 7.7"}
      - {require: v_m >= v_m_least, clause: "2: 4.4"}
    evidence: single-source
  turning_distance:
    title: The turns began no further from the line than the course allows
    clause: "7.4"
    when: is_avoidance_trial
    require: trial_distance <= d_tried
    evidence: corroborated
  turns_made:
    title: Turns that cleared the line, each way
    clause: "7.6"
    when: is_avoidance_trial
    require: trial_turns_each_way >= 3
    evidence: single-source
  in_control:
    title: The helmsman kept control and stayed in place
    clause: "7.7"
    kind: declaration
    when: trial_needed
    require: trial_in_control
    evidence: single-source
  calm_wind:
    title: Wind during the trial
    when: trial_needed
    cases:
      - {when: part == 1, require: trial_wind < 5, clause: "1: 5", evidence: single-source}
      - {require: trial_wind < 10 * 1852 / 3600, clause: "2: 5", evidence: corroborated}
  calm_water:
    title: Waves during the trial
    when: trial_needed
    cases:
      - {when: part == 1, require: trial_wave_height < 0.2, clause: "1: 5", evidence: single-source}
      - {require: "trial_wave_height <= max(L_H / 75, 0.2)", clause: "2: 5", evidence: corroborated}
  trial_loading:
    title: The boat was loaded as the trial requires
    clause: "5"
    kind: declaration
    when: trial_needed
    require: trial_loading_complies
    evidence: single-source
  turning_speed_shown:
    title: A sign gives the highest speed for turning, and the helm shows the speed
    kind: declaration
    when: trial_needed and v_m < v_max
    cases:
      - {when: part == 1, require: speed_sign and speedometer, clause: "1: 7.7"}
      - {require: speed_sign and speedometer, clause: "2: 4.5"}
    evidence: single-source
