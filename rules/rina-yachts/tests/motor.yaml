source: >-
  Closed forms on sine-shaped curves, GZ = a sin(nφ), whose area is a (cos nφ1 − cos nφ2) / n.
  Tolerances allow for the straight lines between the tabulated points. No worked example is
  published.

vessels:
  yacht:
    set:
      hull: {type: monohull, length: 26, beam: 6, depth: 3.2}
      crew_limit: 12
      lightweight: {basis: inclining_test}
      conditions:
        departure:
          mass: 100000
          gm: 1.0
          downflooding_angle: 55
          deck_edge_angle: 18
          persons: 12
          crowding_moment: 10000
          gz: [[0, 0.0], [3, 0.0523], [6, 0.104], [9, 0.1545], [12, 0.2034], [15, 0.25], [18, 0.2939],
            [21, 0.3346], [24, 0.3716], [27, 0.4045], [30, 0.433], [33, 0.4568], [36, 0.4755],
            [39, 0.4891], [42, 0.4973], [45, 0.5], [48, 0.4973], [51, 0.4891], [54, 0.4755],
            [57, 0.4568], [60, 0.433], [63, 0.4045], [66, 0.3716], [69, 0.3346], [72, 0.2939],
            [75, 0.25], [78, 0.2034], [81, 0.1545], [84, 0.104], [87, 0.0523], [90, 0.0]]
  early:
    vessel: yacht
    set:
      conditions.departure.gm: 3.68
      conditions.departure.gz: [[0, 0.0], [2, 0.1281], [4, 0.2536], [6, 0.3739], [8, 0.4866], [10, 0.5894], [12, 0.6802],
        [14, 0.7571], [16, 0.8187], [18, 0.8635], [20, 0.8908], [22, 0.9], [24, 0.8908],
        [26, 0.8635], [28, 0.8187], [30, 0.7571], [32, 0.6802], [34, 0.5894], [36, 0.4866],
        [38, 0.3739], [40, 0.2536], [42, 0.1281], [44, 0.0]]
  catamaran:
    vessel: early
    set: {hull.type: catamaran}
  short:
    vessel: yacht
    remove: [conditions.departure.deck_edge_angle]
    set: {conditions.departure.crowding_moment: 19000, hull.length: 19.9}

cases:
  - name: a monohull; on GZ = 0.5 sin 2φ the crowd heels it to asin(moment / mass)
    vessel: yacht
    expect:
      verdict: pass
      values: {A_30@departure: [0.125, 0.0005], phi_crowding@departure: [5.739, 0.03]}
      checks:
        conditions_listed: pass
        persons_aboard: pass
        area_to_30@departure: pass
        area_to_40@departure: pass
        area_30_to_40@departure: pass
        righting_lever@departure: pass
        peak_angle@departure: pass
        metacentric_height@departure: pass
        crowding_heel@departure: pass
        crowding_deck_dry@departure: pass
        area_to_peak@departure: not_applicable
        crowding_freeboard@departure: not_applicable
      required: {crowding_heel@departure: [10, 1.0e-09]}
      evidence:
        area_to_30@departure: corroborated
        area_to_40@departure: corroborated
        area_30_to_40@departure: corroborated
        righting_lever@departure: corroborated
        peak_angle@departure: corroborated
        metacentric_height@departure: corroborated
        crowding_heel@departure: unconfirmed
  - name: a low curve
    vessel: yacht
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
  - name: a peak at 28° is enough, though not preferred
    vessel: yacht
    set:
      conditions.departure.gz: [[0, 0.0], [4, 0.1113], [8, 0.2169], [12, 0.3117], [16, 0.3909], [20, 0.4505],
        [24, 0.4875], [28, 0.5], [32, 0.4875], [36, 0.4505], [40, 0.3909], [44, 0.3117],
        [48, 0.2169], [52, 0.1113], [56, 0.0]]
    expect:
      checks: {peak_angle@departure: pass}
      warnings: [peak_before_30]
  - name: no curve and no GM
    vessel: yacht
    remove: [conditions.departure.gz, conditions.departure.gm]
    expect:
      checks:
        area_to_30@departure: missing
        area_to_40@departure: missing
        area_30_to_40@departure: missing
        righting_lever@departure: missing
        peak_angle@departure: missing
        metacentric_height@departure: missing
        crowding_heel@departure: missing
        crowding_deck_dry@departure: missing
  - name: no conditions
    vessel: yacht
    remove: [conditions]
    expect:
      verdict: incomplete
      checks: {conditions_listed: missing, persons_aboard: missing}
  - name: an empty list of conditions
    vessel: yacht
    set: {conditions: {}}
    expect:
      verdict: fail
      checks: {conditions_listed: fail}
  - name: a narrow monohull may not peak at 22°
    vessel: early
    expect:
      checks: {peak_angle@departure: fail}
  - name: a wide one may use the multihull criteria
    vessel: early
    set: {hull.depth: 2.4}
    expect:
      verdict: pass
      checks:
        peak_angle@departure: pass
        area_to_peak@departure: pass
        crowding_heel@departure: pass
        area_to_30@departure: not_applicable
  - name: a wide one that meets the general criteria keeps them
    vessel: yacht
    set: {hull.depth: 2.4}
    expect:
      checks: {area_to_30@departure: pass, area_to_peak@departure: not_applicable}
  - name: a catamaran
    vessel: catamaran
    expect:
      verdict: pass
      values: {A_peak@departure: [0.22, 0.0005], GZ_max@departure: [0.9, 1.0e-09]}
      required: {area_to_peak@departure: [0.071, 1.0e-09], peak_angle@departure: [20, 1.0e-09]}
      checks:
        area_to_peak@departure: pass
        area_to_40@departure: not_applicable
      evidence:
        area_to_peak@departure: single-source
        area_30_to_40@departure: single-source
        righting_lever@departure: single-source
        peak_angle@departure: single-source
        metacentric_height@departure: single-source
  - name: 0.075 m·rad at 20°
    vessel: catamaran
    set:
      conditions.departure.gz: [[0, 0.0], [2, 0.0516], [4, 0.102], [6, 0.1498], [8, 0.194], [10, 0.2333], [12, 0.267],
        [14, 0.294], [16, 0.3138], [18, 0.3259], [20, 0.33], [22, 0.3259], [24, 0.3138],
        [26, 0.294], [28, 0.267], [30, 0.2333], [32, 0.194], [34, 0.1498], [36, 0.102],
        [38, 0.0516], [40, 0.0]]
    expect:
      required: {area_to_peak@departure: [0.075, 1.0e-09]}
      checks: {area_to_peak@departure: fail, peak_angle@departure: pass}
  - name: a peak at 18°
    vessel: catamaran
    set:
      conditions.departure.gz: [[0, 0.0], [2, 0.1563], [4, 0.3078], [6, 0.45], [8, 0.5785], [10, 0.6894], [12, 0.7794],
        [14, 0.8457], [16, 0.8863], [18, 0.9], [20, 0.8863], [22, 0.8457], [24, 0.7794],
        [26, 0.6894], [28, 0.5785], [30, 0.45], [32, 0.3078], [34, 0.1563], [36, 0.0],
        [38, -0.1563], [40, -0.3078]]
    expect:
      checks: {peak_angle@departure: fail}
  - name: a catamaran with no curve
    vessel: catamaran
    remove: [conditions.departure.gz]
    expect:
      checks: {area_to_peak@departure: missing}
  - name: no hull type
    vessel: yacht
    remove: [hull.type]
    expect:
      verdict: incomplete
  - name: 10.95° is too much from 20 m
    vessel: yacht
    set:
      conditions.departure.crowding_moment: 19000
      hull.length: 20
      conditions.departure.deck_edge_angle: 10.5
    expect:
      values: {phi_crowding@departure: [10.953, 0.03]}
      checks: {crowding_heel@departure: fail, crowding_deck_dry@departure: fail}
  - name: but not under 20 m, with 0.1 m of freeboard left
    vessel: short
    set: {conditions.departure.freeboard: [[0, 0.7], [20, -0.3]]}
    expect:
      verdict: pass
      required: {crowding_heel@departure: [12, 1.0e-09]}
      checks: {crowding_heel@departure: pass, crowding_freeboard@departure: pass}
  - name: 0.05 m is left
    vessel: short
    set: {conditions.departure.freeboard: [[0, 0.6], [20, -0.4]]}
    expect:
      checks: {crowding_freeboard@departure: fail}
  - name: no freeboard
    vessel: short
    expect:
      checks: {crowding_freeboard@departure: missing}
  - name: the crowd adds to a list given on the other side
    vessel: yacht
    set:
      conditions.departure.gz: [[0, 0.08], [3, 0.1322], [6, 0.1835], [9, 0.2335], [12, 0.2816], [15, 0.3273], [18, 0.37],
        [21, 0.4093], [24, 0.4447], [27, 0.4758], [30, 0.5023], [33, 0.5239], [36, 0.5402],
        [39, 0.5512], [42, 0.5567], [45, 0.5566], [48, 0.5508], [51, 0.5394], [54, 0.5226],
        [57, 0.5003], [60, 0.473], [63, 0.4408], [66, 0.4041], [69, 0.3632], [72, 0.3186],
        [75, 0.2707], [78, 0.22], [81, 0.167], [84, 0.1123], [87, 0.0565], [90, 0.0]]
    expect:
      values: {phi_crowding@departure: [10.37, 0.03]}
      checks: {crowding_heel@departure: fail}
  - name: a moment from the persons needs their mass
    vessel: yacht
    remove: [conditions.departure.crowding_moment]
    set: {conditions.departure.crowding_offset: 2.5}
    expect:
      missing: {crowding_heel@departure: [/assess/rina-yachts/person_mass]}
  - name: with it
    vessel: yacht
    remove: [conditions.departure.crowding_moment]
    set: {assess: {rina-yachts: {person_mass: 80}}, conditions.departure.crowding_offset: 2.5}
    expect:
      verdict: pass
      values: {M_crowding@departure: [2400, 1.0e-09]}
  - name: a yacht assessed only when empty
    vessel: yacht
    remove: [conditions.departure.crowding_moment]
    set: {conditions.departure.persons: 0}
    expect:
      checks: {persons_aboard: fail, crowding_heel@departure: pass}
  - name: persons who stay on the centreline are no crowding test
    vessel: yacht
    set: {conditions.departure.crowding_moment: 0}
    expect:
      checks: {persons_aboard: fail}
