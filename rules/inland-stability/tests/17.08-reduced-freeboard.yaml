source: >-
  Independent calculation from the formulas, for the box of 17.07 with its deck lowered. All moments heel it 1.2°,
  under an arm of 0.06015 m.

vessels:
  low_crane:
    vessel: crane
    set: {hull.depth: 1.2, openings: []}

cases:
  - name: 0.116 m is enough with this stability
    vessel: low_crane
    expect:
      verdict: pass
      required: {equipment_freeboard@lifting: [0.05, 5.0e-06]}
      checks: {equipment_freeboard@lifting: pass}
      values:
        GZ_within_30@lifting: [1, 0.0001]
        GZ_within_30_least@lifting: [0.1544, 2.0e-05]
        GZ_reserve@lifting: [0.939848, 9.0e-05]
        GZ_reserve_least@lifting: [0.0804, 8.0e-06]
  - name: 0.046 m is not
    vessel: low_crane
    set: {hull.depth: 1.13}
    expect: {checks: {equipment_freeboard@lifting: fail}}
  - name: 0.296 m is reduced
    vessel: low_crane
    set: {hull.depth: 1.38}
    expect: {required: {equipment_freeboard@lifting: [0.05, 5.0e-06]}}
  - name: 0.306 m is not
    vessel: low_crane
    set: {hull.depth: 1.39}
    expect: {required: {equipment_freeboard@lifting: [0.3, 3.0e-05]}}
  - name: the reserve is taken at downflooding
    vessel: low_crane
    set: {conditions.lifting.downflooding_angle: 2.5}
    expect:
      values: {GZ_reserve@lifting: [0.0648481, 6.0e-06]}
      required: {equipment_freeboard@lifting: [0.3, 3.0e-05]}
      checks: {equipment_freeboard@lifting: fail}
  - name: or at 30°
    vessel: low_crane
    set: {conditions.lifting.gz: [[0, 0], [40, 2], [60, 0]]}
    expect:
      values: {phi_n@lifting: [30, 0.003], GZ_within_30@lifting: [1.5, 0.0002], GZ_reserve@lifting: [1.43985, 0.0001]}
  - name: a range of 19.9°
    vessel: low_crane
    set: {conditions.lifting.gz: [[0, 0], [10, 0.5], [19.9, 0], [30, -0.5]]}
    expect:
      required: {equipment_freeboard@lifting: [0.3, 3.0e-05]}
      values: {GZ_within_30_least@lifting: [0.20275, 2.0e-05]}
  - name: a range of 20°
    vessel: low_crane
    set: {conditions.lifting.gz: [[0, 0], [10, 0.5], [20, 0], [30, -0.5]]}
    expect:
      required: {equipment_freeboard@lifting: [0.05, 5.0e-06]}
      values: {GZ_within_30_least@lifting: [0.202262, 2.0e-05]}
  - name: a GM of 0.149 m
    vessel: low_crane
    set: {conditions.lifting.gm: 0.149}
    expect: {required: {equipment_freeboard@lifting: [0.3, 3.0e-05]}}
  - name: a GM of 0.15 m
    vessel: low_crane
    set: {conditions.lifting.gm: 0.15}
    expect: {required: {equipment_freeboard@lifting: [0.05, 5.0e-06]}}
  - name: a heel of 9.9°
    vessel: crane
    set: {hull.depth: 1.9, conditions.lifting.working_moment: 1465.08}
    expect: {required: {equipment_freeboard@lifting: [0.05, 5.0e-06]}}
  - name: a heel of 10.1°
    vessel: crane
    set: {hull.depth: 1.9, conditions.lifting.working_moment: 1496.47}
    expect: {required: {equipment_freeboard@lifting: [0.3, 3.0e-05]}}
  - name: with no downflooding angle it stays at 0.30 m
    vessel: low_crane
    remove: [conditions.lifting.downflooding_angle]
    expect: {checks: {equipment_freeboard@lifting: fail}, warnings: [reduced_freeboard_could_help]}
