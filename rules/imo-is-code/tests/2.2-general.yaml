source: >-
  Closed forms on sine-shaped curves, GZ = a sin(nφ), whose area is a (cos nφ1 − cos nφ2) / n.
  Tolerances allow for the straight lines between the tabulated points. No worked example is
  published.

vessels:
  ship:
    set:
      hull: {type: monohull, length: 42, beam: 8.4, depth: 4.4}
      bilges: {shape: round, keel_area: 6.72}
      conditions:
        departure:
          mass: 600000
          vcg: 3.3
          gm: 1.0
          draught: 3
          length_waterline: 40
          block_coefficient: 0.6
          windage_area: 150
          windage_centre_height: 2.5
          downflooding_angle: 55
          deck_edge_angle: 18
          gz: [[0, 0.0], [3, 0.0523], [6, 0.104], [9, 0.1545], [12, 0.2034], [15, 0.25], [18, 0.2939],
            [21, 0.3346], [24, 0.3716], [27, 0.4045], [30, 0.433], [33, 0.4568], [36, 0.4755],
            [39, 0.4891], [42, 0.4973], [45, 0.5], [48, 0.4973], [51, 0.4891], [54, 0.4755],
            [57, 0.4568], [60, 0.433], [63, 0.4045], [66, 0.3716], [69, 0.3346], [72, 0.2939],
            [75, 0.25], [78, 0.2034], [81, 0.1545], [84, 0.104], [87, 0.0523], [90, 0.0]]
  early:
    vessel: ship
    set:
      conditions.departure.gz: [[0, 0.0], [2, 0.0939], [4, 0.1854], [6, 0.2724], [8, 0.3527], [10, 0.4243], [12, 0.4854],
        [14, 0.5346], [16, 0.5706], [18, 0.5926], [20, 0.6], [22, 0.5926], [24, 0.5706],
        [26, 0.5346], [28, 0.4854], [30, 0.4243], [32, 0.3527], [34, 0.2724], [36, 0.1854],
        [38, 0.0939], [40, 0.0]]
  wide:
    vessel: early
    set: {hull.depth: 3.36}

cases:
  - name: GZ = 0.5 sin 2φ
    vessel: ship
    expect:
      verdict: pass
      values:
        A_30@departure: [0.125, 0.0005]
        A_40@departure: [0.20659, 0.0005]
        A_30_40@departure: [0.08159, 0.0005]
        GZ_beyond_30@departure: [0.5, 1.0e-09]
        phi_GZmax@departure: [45, 1.0e-09]
      checks:
        conditions_listed: pass
        area_to_30@departure: pass
        area_to_40@departure: pass
        area_30_to_40@departure: pass
        righting_lever@departure: pass
        peak_angle@departure: pass
        metacentric_height@departure: pass
        area_to_peak@departure: not_applicable
      required:
        area_to_30@departure: [0.055, 1.0e-09]
        area_to_40@departure: [0.09, 1.0e-09]
        area_30_to_40@departure: [0.03, 1.0e-09]
        righting_lever@departure: [0.2, 1.0e-09]
        peak_angle@departure: [25, 1.0e-09]
        metacentric_height@departure: [0.15, 1.0e-09]
      evidence:
        area_to_30@departure: corroborated
        area_to_40@departure: corroborated
        area_30_to_40@departure: corroborated
        righting_lever@departure: corroborated
        peak_angle@departure: corroborated
        metacentric_height@departure: corroborated
  - name: GZ = 0.18 sin 2φ is too low
    vessel: ship
    set:
      conditions.departure.gz: [[0, 0.0], [5, 0.0313], [10, 0.0616], [15, 0.09], [20, 0.1157], [25, 0.1379],
        [30, 0.1559], [35, 0.1691], [40, 0.1773], [45, 0.18], [50, 0.1773], [55, 0.1691],
        [60, 0.1559], [65, 0.1379], [70, 0.1157], [75, 0.09], [80, 0.0616], [85, 0.0313],
        [90, 0.0]]
      conditions.departure.gm: 0.14
    expect:
      checks:
        area_to_30@departure: fail
        area_to_40@departure: fail
        area_30_to_40@departure: fail
        righting_lever@departure: fail
        metacentric_height@departure: fail
        peak_angle@departure: pass
  - name: downflooding at 33° ends the areas
    vessel: ship
    set: {conditions.departure.downflooding_angle: 33}
    expect:
      values: {A_40@departure: [0.14832, 0.0005], A_30_40@departure: [0.02332, 0.0005]}
      checks: {area_30_to_40@departure: fail, area_to_40@departure: pass}
  - name: downflooding before 30° leaves no area
    vessel: ship
    set: {conditions.departure.downflooding_angle: 28}
    expect:
      values: {A_30_40@departure: [0, 1.0e-09]}
      checks: {area_30_to_40@departure: fail}
      evidence: {area_30_to_40@departure: unconfirmed}
  - name: a lever that is reached only when flooded
    vessel: ship
    set:
      conditions.departure.gz: [[0, 0.0], [5, 0.0274], [10, 0.0544], [15, 0.0804], [20, 0.105], [25, 0.1278],
        [30, 0.1485], [35, 0.1666], [40, 0.1819], [45, 0.194], [50, 0.2028], [55, 0.2082],
        [60, 0.21], [65, 0.2082], [70, 0.2028], [75, 0.194], [80, 0.1819], [85, 0.1666],
        [90, 0.1485], [95, 0.1278], [100, 0.105], [105, 0.0804], [110, 0.0544], [115, 0.0274],
        [120, 0.0]]
      conditions.departure.downflooding_angle: 42
    expect:
      warnings: [lever_only_past_downflooding]
  - name: a curve that stops at 35° shows some criteria and not others
    vessel: ship
    set:
      conditions.departure.gz: [[0, 0.0], [5, 0.0868], [10, 0.171], [15, 0.25], [20, 0.3214], [25, 0.383], [30, 0.433],
        [35, 0.4698]]
    expect:
      verdict: incomplete
      checks:
        area_to_30@departure: pass
        righting_lever@departure: pass
        peak_angle@departure: pass
        area_to_40@departure: missing
        area_30_to_40@departure: missing
  - name: no downflooding angle
    vessel: ship
    remove: [conditions.departure.downflooding_angle]
    expect:
      checks: {area_to_40@departure: missing, area_30_to_40@departure: missing}
  - name: no curve and no GM
    vessel: ship
    remove: [conditions.departure.gz, conditions.departure.gm]
    expect:
      checks:
        area_to_30@departure: missing
        area_to_40@departure: missing
        area_30_to_40@departure: missing
        righting_lever@departure: missing
        peak_angle@departure: missing
        metacentric_height@departure: missing
  - name: no conditions
    vessel: ship
    remove: [conditions]
    expect:
      verdict: incomplete
      checks: {conditions_listed: missing}
  - name: an empty list of conditions
    vessel: ship
    set: {conditions: {}}
    expect:
      verdict: fail
      checks: {conditions_listed: fail}
  - name: a curve given towards the list is assessed towards it; the area loses 0.15 sin 30°
    vessel: ship
    set:
      conditions.departure.gz: [[0, -0.15], [3, -0.0975], [6, -0.0452], [9, 0.0064], [12, 0.0566], [15, 0.1051],
        [18, 0.1512], [21, 0.1945], [24, 0.2345], [27, 0.2709], [30, 0.3031], [33, 0.331],
        [36, 0.3542], [39, 0.3725], [42, 0.3858], [45, 0.3939], [48, 0.3969], [51, 0.3947],
        [54, 0.3874], [57, 0.3751], [60, 0.358], [63, 0.3364], [66, 0.3106], [69, 0.2808],
        [72, 0.2475], [75, 0.2112], [78, 0.1722], [81, 0.131], [84, 0.0883], [87, 0.0444],
        [90, 0.0]]
    expect:
      values: {A_30@departure: [0.05, 0.0005]}
      checks: {area_to_30@departure: fail}
      warnings: [vessel_lists]
  - name: a curve given away from the list is assessed towards it; the area loses 0.15 sin 30°
    vessel: ship
    set:
      conditions.departure.gz: [[0, 0.15], [3, 0.2021], [6, 0.2531], [9, 0.3027], [12, 0.3501], [15, 0.3949],
        [18, 0.4366], [21, 0.4746], [24, 0.5086], [27, 0.5382], [30, 0.5629], [33, 0.5826],
        [36, 0.5969], [39, 0.6056], [42, 0.6087], [45, 0.6061], [48, 0.5976], [51, 0.5835],
        [54, 0.5637], [57, 0.5385], [60, 0.508], [63, 0.4726], [66, 0.4326], [69, 0.3883],
        [72, 0.3402], [75, 0.2888], [78, 0.2346], [81, 0.178], [84, 0.1196], [87, 0.0601],
        [90, 0.0]]
    expect:
      values: {A_30@departure: [0.05, 0.0005]}
      checks: {area_to_30@departure: fail}
      warnings: [vessel_lists]
  - name: a peak at 20°
    vessel: early
    expect:
      checks: {peak_angle@departure: fail, area_to_peak@departure: not_applicable}
  - name: is allowed where B/D is 2.5
    vessel: wide
    expect:
      checks: {peak_angle@departure: pass, area_to_peak@departure: pass}
      values: {A_peak@departure: [0.13333, 0.0005]}
      required: {peak_angle@departure: [15, 1.0e-09], area_to_peak@departure: [0.065, 1.0e-09]}
      evidence: {peak_angle@departure: corroborated}
  - name: but not with no depth stated
    vessel: wide
    remove: [hull.depth]
    expect:
      checks: {peak_angle@departure: fail}
      warnings: [depth_could_help]
  - name: nor with too little area
    vessel: wide
    set:
      conditions.departure.gz: [[0, 0.0], [2, 0.0438], [4, 0.0865], [6, 0.1271], [8, 0.1646], [10, 0.198], [12, 0.2265],
        [14, 0.2495], [16, 0.2663], [18, 0.2766], [20, 0.28], [22, 0.2766], [24, 0.2663],
        [26, 0.2495], [28, 0.2265], [30, 0.198], [32, 0.1646], [34, 0.1271], [36, 0.0865],
        [38, 0.0438], [40, 0.0]]
    expect:
      checks: {area_to_peak@departure: fail}
  - name: nor at 14°
    vessel: wide
    set:
      conditions.departure.gz: [[0, 0.0], [2, 0.1335], [4, 0.2603], [6, 0.3741], [8, 0.4691], [10, 0.5406], [12, 0.585],
        [14, 0.6], [16, 0.585], [18, 0.5406], [20, 0.4691], [22, 0.3741], [24, 0.2603],
        [26, 0.1335], [28, 0.0], [30, -0.1335], [32, -0.2603], [34, -0.3741], [36, -0.4691],
        [38, -0.5406], [40, -0.585]]
    expect:
      checks: {peak_angle@departure: fail}
  - name: a wide hull with no curve
    vessel: wide
    remove: [conditions.departure.gz]
    expect:
      checks: {area_to_peak@departure: missing, peak_angle@departure: missing}
  - name: a short hull
    vessel: ship
    set: {hull.length: 20}
    expect:
      warnings: [shorter_than_code]
