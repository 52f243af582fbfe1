values:
  v_free:
    title: Highest top speed that needs no trial
    clause: "1: 4.1"
    when: part == 1
    formula: 7 * sqrt(L_H)
    unit: kn
    evidence: corroborated
  lambda_:
    title: Hull length times transom beam
    clause: "1: C"
    when: part == 1
    formula: L_H * hull.beam_transom
    unit: m²
    note: For a round or pointed stern, or a transom under half the beam, give the greatest width in the aft quarter.
    evidence: corroborated
  P_initial:
    title: Outboard power for a first trial
    clause: "1: C"
    when: part == 1
    unit: kW
    note: For guidance only. Up to 5.1 m² the standard gives a graph, whose reading is rounded up to a whole kW.
    evidence: reproduced
    cases:
      - {when: lambda_ <= 5.1 and hull.deadrise < 5, formula: first_power_flat(lambda_)}
      - {when: lambda_ <= 5.1 and hull.deadrise >= 5, formula: first_power_vee(lambda_)}
      - {when: lambda_ > 5.1 and wheel_steering, formula: 16 * lambda_ - 67}
      - {when: lambda_ > 5.1 and not wheel_steering and hull.deadrise >= 5, formula: 6.4 * lambda_ - 19}
      - when: lambda_ > 5.1 and not wheel_steering and hull.deadrise < 5
        formula: 4.2 * lambda_ - 11
        evidence: corroborated

tables:
  first_power_flat:
    title: Outboard power of a small flat-bottomed boat
    clause: "1: C"
    argument_unit: m²
    unit: kW
    points: [[3.6, 3.5], [5.1, 12.5]]
    outside: missing
    evidence: reproduced
  first_power_vee:
    title: Outboard power of a small vee-bottomed boat
    clause: "1: C"
    argument_unit: m²
    unit: kW
    points: [[3.0, 3.5], [5.1, 15]]
    outside: missing
    evidence: reproduced

checks:
  helmsman_mass:
    title: The one person aboard in the trial weighed 70 to 90 kg
    clause: "1: 5"
    when: part == 1 and trial_needed
    require: 70 <= trial_helmsman_mass <= 90
    evidence: single-source
  versions_tried:
    title: Each version of the boat was tried
    clause: "1: 4.1.2"
    kind: declaration
    when: part == 1 and trial_needed
    require: every_version_tried
    evidence: single-source
  steady_straight_course:
    title: The boat is steady on a straight course at top speed
    clause: "1: 7.7"
    kind: declaration
    when: part == 1 and trial_needed and v_m < v_max
    require: steady_at_top_speed
    evidence: single-source
