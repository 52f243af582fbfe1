source: >-
  Closed forms on sine-shaped curves, GZ = a sin(nφ), whose area is a (cos nφ1 − cos nφ2) / n.
  Tolerances allow for the straight lines between the tabulated points. No worked example is
  published.

vessels:
  sloop:
    set:
      hull: {type: monohull, length: 30}
      sails: {area: 400}
      lightweight: {basis: inclining_test}
      conditions:
        departure:
          mass: 90000
          downflooding_angle: 70
          gz: [[0, 0.0], [5, 0.1044], [10, 0.2071], [15, 0.3061], [20, 0.4], [25, 0.487], [30, 0.5657],
            [35, 0.6347], [40, 0.6928], [45, 0.7391], [50, 0.7727], [55, 0.7932], [60, 0.8],
            [65, 0.7932], [70, 0.7727], [75, 0.7391], [80, 0.6928], [85, 0.6347], [90, 0.5657],
            [95, 0.487], [100, 0.4], [105, 0.3061], [110, 0.2071], [115, 0.1044], [120, 0.0]]
        arrival:
          mass: 84000
          downflooding_angle: 70
          gz: [[0, 0.0], [5, 0.1044], [10, 0.2071], [15, 0.3061], [20, 0.4], [25, 0.487], [30, 0.5657],
            [35, 0.6347], [40, 0.6928], [45, 0.7391], [50, 0.7727], [55, 0.7932], [60, 0.8],
            [65, 0.7932], [70, 0.7727], [75, 0.7391], [80, 0.6928], [85, 0.6347], [90, 0.5657],
            [95, 0.487], [100, 0.4], [105, 0.3061], [110, 0.2071], [115, 0.1044], [120, 0.0]]
  cat:
    set:
      hull: {type: catamaran, length: 25, depth: 3}
      sails: {area: 300}
      lightweight: {basis: inclining_test}
      conditions:
        departure:
          mass: 50000
          gz: [[0, 0.0], [3, 0.9271], [6, 1.7634], [9, 2.4271], [12, 2.8532], [15, 3.0], [18, 2.8532],
            [21, 2.4271], [24, 1.7634], [27, 0.9271], [30, 0.0]]
          pitch_gz: [[0, 0], [12, 4.8]]
          foredeck_immersion_angle: 9
        arrival:
          mass: 45000
          gz: [[0, 0.0], [3, 0.9271], [6, 1.7634], [9, 2.4271], [12, 2.8532], [15, 3.0], [18, 2.8532],
            [21, 2.4271], [24, 1.7634], [27, 0.9271], [30, 0.0]]
          pitch_gz: [[0, 0], [12, 4.8]]
          foredeck_immersion_angle: 9
      deck_plan: {area: 200, lever: 4.5}
      sail_plans: {full: {area: 320, centre_height: 15}, bare_poles: {area: 20, centre_height: 16}}
      buoyancy: {volume: 61}
      declarations: {escape_hatches: true}

cases:
  - name: GZ = 0.8 sin 1.5φ
    vessel: sloop
    expect:
      verdict: pass
      values:
        phi_range@departure: [120, 1.0e-09]
        A_flooding@departure: [0.06, 1.0e-09]
        WLO@departure: [1.9698, 0.001]
        phi_steady@departure: [40.156, 0.06]
      checks:
        departure_and_arrival: pass
        stability_range@departure: pass
        downflooding_angle@departure: pass
        steady_heel@departure: pass
        stable_upright@departure: pass
        bare_poles_wind: not_applicable
      evidence:
        stability_range@departure: corroborated
        downflooding_angle@departure: corroborated
        steady_heel@departure: corroborated
  - name: openings that flood from 45°
    vessel: sloop
    set: {conditions.departure.downflooding_angle: 45}
    expect:
      values: {WLO@departure: [1.1598, 0.001], phi_steady@departure: [26.061, 0.06]}
  - name: and pass the area allowed at 50°
    vessel: sloop
    set:
      conditions.departure.downflooding_angle: 45
      conditions.departure.critical_flooding_angle: 50
    expect:
      values: {WLO@departure: [1.3726, 0.001], phi_steady@departure: [30.16, 0.06]}
  - name: flooding at 25°
    vessel: sloop
    set: {conditions.departure.downflooding_angle: 25}
    expect:
      values: {WLO@departure: [0.5535, 0.001], phi_steady@departure: [13.023, 0.06]}
      checks: {downflooding_angle@departure: fail, steady_heel@departure: fail}
  - name: a list shortens the range at both ends, and does not help the steady heel
    vessel: sloop
    set:
      conditions.departure.gz: [[0, -0.1], [5, 0.0048], [10, 0.1086], [15, 0.2096], [20, 0.306], [25, 0.3964],
        [30, 0.4791], [35, 0.5528], [40, 0.6162], [45, 0.6684], [50, 0.7085], [55, 0.7358],
        [60, 0.75], [65, 0.7509], [70, 0.7385], [75, 0.7132], [80, 0.6755], [85, 0.626],
        [90, 0.5657], [95, 0.4957], [100, 0.4174], [105, 0.332], [110, 0.2413], [115, 0.1467],
        [120, 0.05], [125, -0.0471], [130, -0.1428]]
    expect:
      values:
        WLO@departure: [1.8467, 0.001]
        phi_steady@departure: [34.82, 0.06]
        phi_range@departure: [113.003, 0.06]
  - name: a range of 80°
    vessel: sloop
    set:
      conditions.departure.gz: [[0, 0.0], [5, 0.1561], [10, 0.3061], [15, 0.4445], [20, 0.5657], [25, 0.6652],
        [30, 0.7391], [35, 0.7846], [40, 0.8], [45, 0.7846], [50, 0.7391], [55, 0.6652],
        [60, 0.5657], [65, 0.4445], [70, 0.3061], [75, 0.1561], [80, 0.0]]
    expect:
      checks: {stability_range@departure: fail}
  - name: may be accepted over 45 m
    vessel: sloop
    set:
      conditions.departure.gz: [[0, 0.0], [5, 0.1561], [10, 0.3061], [15, 0.4445], [20, 0.5657], [25, 0.6652],
        [30, 0.7391], [35, 0.7846], [40, 0.8], [45, 0.7846], [50, 0.7391], [55, 0.6652],
        [60, 0.5657], [65, 0.4445], [70, 0.3061], [75, 0.1561], [80, 0.0]]
      assess: {rina-yachts: {accepted_range: 80}}
      hull.length: 46
    expect:
      checks: {stability_range@departure: pass}
      warnings: [reduced_range]
  - name: but not at 45 m
    vessel: sloop
    set:
      conditions.departure.gz: [[0, 0.0], [5, 0.1561], [10, 0.3061], [15, 0.4445], [20, 0.5657], [25, 0.6652],
        [30, 0.7391], [35, 0.7846], [40, 0.8], [45, 0.7846], [50, 0.7391], [55, 0.6652],
        [60, 0.5657], [65, 0.4445], [70, 0.3061], [75, 0.1561], [80, 0.0]]
      assess: {rina-yachts: {accepted_range: 80}}
      hull.length: 45
    expect:
      checks: {stability_range@departure: fail}
  - name: a curve that stops at 55°
    vessel: sloop
    set:
      conditions.departure.gz: [[0, 0.0], [5, 0.1044], [10, 0.2071], [15, 0.3061], [20, 0.4], [25, 0.487], [30, 0.5657],
        [35, 0.6347], [40, 0.6928], [45, 0.7391], [50, 0.7727], [55, 0.7932]]
    expect:
      checks: {stability_range@departure: missing, steady_heel@departure: missing}
  - name: no downflooding angle
    vessel: sloop
    remove: [conditions.departure.downflooding_angle]
    expect:
      checks: {downflooding_angle@departure: missing, steady_heel@departure: missing}
  - name: no arrival condition
    vessel: sloop
    remove: [conditions.arrival]
    expect:
      verdict: incomplete
      checks: {departure_and_arrival: missing}
  - name: ISO 12217's name for it
    vessel: sloop
    remove: [conditions.arrival]
    set: {conditions.loaded_arrival: {mass: 84000}}
    expect:
      checks: {departure_and_arrival: pass}
  - name: heavier on arrival
    vessel: sloop
    set: {conditions.arrival.mass: 91000}
    expect:
      checks: {departure_and_arrival: fail}
  - name: a catamaran, whose roll on arrival governs
    vessel: cat
    expect:
      verdict: pass
      values:
        LM_R@arrival: [1324350, 0.5]
        phi_P@arrival: [9, 1.0e-09]
        v_advised@full: [23.1994, 0.001]
        v_pitch@full: [25.1773, 0.001]
        v_advised@bare_poles: [49.6435, 0.001]
      required: {inverted_buoyancy: [60, 1.0e-09]}
      checks:
        bare_poles_wind: pass
        inverted_buoyancy: pass
        escape_hatches: pass
        float_volume: not_applicable
      evidence: {bare_poles_wind: single-source}
  - name: the pitch angle stops at 10°
    vessel: cat
    set: {conditions.arrival.foredeck_immersion_angle: 14}
    expect:
      values: {phi_P@arrival: [10, 1.0e-09]}
  - name: a pitch curve that peaks at 4° governs
    vessel: cat
    set: {conditions.arrival.pitch_gz: [[0, 0], [4, 1.5], [12, 1]]}
    expect:
      values: {v_advised@bare_poles: [34.9572, 0.001]}
      checks: {bare_poles_wind: fail}
  - name: too little buoyancy and no hatches
    vessel: cat
    set: {buoyancy.volume: 60, declarations.escape_hatches: false}
    expect:
      checks: {inverted_buoyancy: fail, escape_hatches: fail}
  - name: a small rig needs neither
    vessel: cat
    remove: [buoyancy, declarations]
    set: {sail_plans.full.area: 200}
    expect:
      verdict: pass
      values: {v_advised@full: [28.011, 0.001]}
      checks: {inverted_buoyancy: not_applicable, escape_hatches: not_applicable}
  - name: no sail plans
    vessel: cat
    remove: [sail_plans]
    expect:
      checks: {bare_poles_wind: missing, inverted_buoyancy: missing, escape_hatches: missing}
  - name: a trimaran's floats
    vessel: cat
    set: {hull.type: trimaran, water_density: 1025, hull.float_volume: 74}
    expect:
      required: {float_volume: [73.1707, 0.001]}
      checks: {float_volume: pass}
  - name: too small
    vessel: cat
    set: {hull.type: trimaran, water_density: 1025, hull.float_volume: 73}
    expect:
      checks: {float_volume: fail}
  - name: not stated
    vessel: cat
    set: {hull.type: trimaran, water_density: 1025}
    expect:
      checks: {float_volume: missing}
  - name: in restricted navigation
    vessel: cat
    set:
      hull.type: trimaran
      water_density: 1025
      assess: {rina-yachts: {restricted_navigation: true}}
    expect:
      checks: {float_volume: not_applicable}
  - name: a weight list does not stand for an arrival condition that is not listed
    vessel: sloop
    remove: [conditions.arrival]
    set:
      tanks: []
      weights:
        - {name: light ship, kind: empty_craft, mass: 80000, x: 14, y: 0, z: 2}
        - {name: stores, kind: stores, mass: 10000, x: 14, y: 0, z: 1, conditions: [departure]}
    expect:
      verdict: incomplete
      missing: {departure_and_arrival: [/conditions/arrival/mass]}
  - name: a yacht that lolls at 20° has the range and the steady heel, and still fails
    vessel: sloop
    set:
      conditions.arrival.gz: [[0, 0], [10, -0.05], [20, 0], [40, 0.4], [60, 0.6], [90, 0.4], [120, 0]]
    expect:
      verdict: fail
      checks: {stability_range@arrival: pass, steady_heel@arrival: pass, stable_upright@arrival: fail}
  - name: a sailing yacht with no curve
    vessel: sloop
    remove: [conditions.arrival.gz]
    expect:
      checks: {stable_upright@arrival: missing}
  - name: a sailing yacht of no stated hull type
    vessel: sloop
    remove: [hull.type]
    expect:
      verdict: incomplete
      checks: {stability_range@arrival: missing, stable_upright@arrival: missing}
  - name: sail plans make a sailing yacht
    vessel: cat
    remove: [sails]
    expect:
      checks: {bare_poles_wind: pass}
  - name: a higher centre shortens the pitch lever too, to 3.6 − 2 sin 12° × 9 / 12 at 9°
    vessel: cat
    set: {vcg_rise: 2}
    expect:
      values: {LM_P@arrival: [1451546, 1]}
  - name: a multihull needs only its arrival condition
    vessel: cat
    remove: [conditions.departure]
    set: {sail_plans.full.area: 200}
    expect:
      verdict: pass
  - name: but its buoyancy is for the full load
    vessel: cat
    remove: [conditions.departure]
    expect:
      verdict: incomplete
      missing: {inverted_buoyancy: [/conditions/departure/mass]}
  - name: which the stated masses can give, as 1.2 × (40 + 2 + 0.75 + 9) t
    vessel: cat
    remove: [conditions.departure]
    set: {crew_limit: 10, masses: {empty_craft: 40000, standard_equipment: 2000, load: {fuel: 9000}}}
    expect:
      required: {inverted_buoyancy: [62.1, 1.0e-09]}
      checks: {inverted_buoyancy: fail}
