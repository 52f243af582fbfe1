source: >-
  Each bound is worked out from the geometry of a catamaran of 25 by 12 by 3 m, apart from the rules, and is tried
  0.3 % to either side.

vessels:
  bare_cat:
    set: {hull: {type: catamaran, length: 25, beam: 12, depth: 3}, sails.area: 50}

cases:
  - name: the area of a sail plan
    vessel: bare_cat
    set: {sail_plans: {too_small: {area: 1.246}, small: {area: 1.254}, great: {area: 2492}, too_great: {area: 2508}}}
    expect: {doubts: [sail_plan_area_at_odds_with_size@too_small, sail_plan_area_at_odds_with_size@too_great]}
  - name: full sail against the length, too small
    vessel: bare_cat
    set: {sail_plans.full.area: 31.16}
    expect: {doubts: [sail_plan_area_at_odds_with_size@full]}
  - name: full sail against the length, small
    vessel: bare_cat
    set: {sail_plans.full.area: 31.34}
    expect: {no_doubts: true}
  - name: full sail against the rig, too small
    vessel: bare_cat
    set: {sails.area: 300, sail_plans.full.area: 149.6}
    expect: {doubts: [sail_plan_area_at_odds_with_size@full]}
  - name: full sail against the rig, small
    vessel: bare_cat
    set: {sails.area: 300, sail_plans.full.area: 150.4}
    expect: {no_doubts: true}
  - name: a small plan's centre
    vessel: bare_cat
    set:
      sail_plans:
        too_small: {area: 20, centre_height: 2.991}
        small: {area: 20, centre_height: 3.009}
        great: {area: 20, centre_height: 37.39}
        too_great: {area: 20, centre_height: 37.61}
    expect: {doubts: [sail_plan_centre_out_of_place@too_small, sail_plan_centre_out_of_place@too_great]}
  - name: a large plan's centre
    vessel: bare_cat
    set: {sail_plans: {too_small: {area: 300, centre_height: 3.988}, small: {area: 300, centre_height: 4.012}}}
    expect: {doubts: [sail_plan_centre_out_of_place@too_small]}
  - name: the plan area, too small
    vessel: bare_cat
    set: {deck_plan.area: 31.16}
    expect: {doubts: [deck_plan_area_at_odds_with_size]}
  - name: the plan area, small
    vessel: bare_cat
    set: {deck_plan.area: 31.34}
    expect: {no_doubts: true}
  - name: the plan area, great
    vessel: bare_cat
    set: {deck_plan.area: 329}
    expect: {no_doubts: true}
  - name: the plan area, too great
    vessel: bare_cat
    set: {deck_plan.area: 331}
    expect: {doubts: [deck_plan_area_at_odds_with_size]}
  - name: its lever, too small
    vessel: bare_cat
    set: {deck_plan.lever: 2.393}
    expect: {doubts: [deck_plan_lever_at_odds_with_size]}
  - name: its lever, small
    vessel: bare_cat
    set: {deck_plan.lever: 2.407}
    expect: {no_doubts: true}
  - name: its lever, great
    vessel: bare_cat
    set: {deck_plan.lever: 7.178}
    expect: {no_doubts: true}
  - name: its lever, too great
    vessel: bare_cat
    set: {deck_plan.lever: 7.222}
    expect: {doubts: [deck_plan_lever_at_odds_with_size]}
  - name: levers in pitch
    vessel: bare_cat
    set: {conditions: {great: {pitch_gz: [[0, 0], [10, 12.46]]}, too_great: {pitch_gz: [[0, 0], [10, 12.54]]}}}
    expect: {doubts: [pitch_lever_longer_than_the_hull@too_great]}
  - name: the foredeck
    vessel: bare_cat
    set: {conditions: {great: {foredeck_immersion_angle: 35.65}, too_great: {foredeck_immersion_angle: 35.86}}}
    expect: {doubts: [foredeck_goes_under_sooner@too_great]}
  - name: buoyancy, great
    vessel: bare_cat
    set: {buoyancy.volume: 448.6}
    expect: {no_doubts: true}
  - name: buoyancy, too great
    vessel: bare_cat
    set: {buoyancy.volume: 451.4}
    expect: {doubts: [buoyancy_larger_than_the_hull]}
  - name: a side hull, great
    vessel: bare_cat
    set: {hull.float_volume: 179.5}
    expect: {no_doubts: true}
  - name: a side hull, too great
    vessel: bare_cat
    set: {hull.float_volume: 180.5}
    expect: {doubts: [float_larger_than_the_hull]}
  - name: KG before a refit, great
    vessel: bare_cat
    set: {lightweight.basis: refit, lightweight.vcg: 2.5, lightweight.reference.vcg: 3.24}
    expect: {no_doubts: true}
  - name: KG before a refit, too great
    vessel: bare_cat
    set: {lightweight.basis: refit, lightweight.vcg: 2.5, lightweight.reference.vcg: 3.26}
    expect: {doubts: [reference_centre_too_high]}
  - name: a calculated centre, too small
    vessel: bare_cat
    set: {lightweight.bottom_z: 0.5, lightweight.calculated_vcg: 1.396}
    expect: {doubts: [calculated_centre_too_low]}
  - name: a calculated centre, small
    vessel: bare_cat
    set: {lightweight.bottom_z: 0.5, lightweight.calculated_vcg: 1.404}
    expect: {no_doubts: true}
  - name: the canoe body's bottom, great
    vessel: bare_cat
    set: {hull.depth: 7, lightweight.bottom_z: 6.231}
    expect: {no_doubts: true}
  - name: the canoe body's bottom, too great
    vessel: bare_cat
    set: {hull.depth: 7, lightweight.bottom_z: 6.269}
    expect: {doubts: [canoe_bottom_out_of_place]}
  - name: the mass of the rig, too small
    vessel: bare_cat
    set: {lightweight.mass: 40000, lightweight.rig_mass: 199.4}
    expect: {doubts: [rig_too_light]}
  - name: the mass of the rig, small
    vessel: bare_cat
    set: {lightweight.mass: 40000, lightweight.rig_mass: 200.6}
    expect: {no_doubts: true}
  - name: the mast, too small
    vessel: bare_cat
    set: {lightweight.mast_length: 9.97}
    expect: {doubts: [mast_at_odds_with_length]}
  - name: the mast, small
    vessel: bare_cat
    set: {lightweight.mast_length: 10.03}
    expect: {no_doubts: true}
  - name: the mast, great
    vessel: bare_cat
    set: {lightweight.mast_length: 62.31}
    expect: {no_doubts: true}
  - name: the mast, too great
    vessel: bare_cat
    set: {lightweight.mast_length: 62.69}
    expect: {doubts: [mast_at_odds_with_length]}
  - name: its foot, too small
    vessel: bare_cat
    set: {lightweight.bottom_z: 0, lightweight.mast_foot_z: 0.1495}
    expect: {doubts: [mast_foot_out_of_place]}
  - name: its foot, small
    vessel: bare_cat
    set: {lightweight.bottom_z: 0, lightweight.mast_foot_z: 0.1505}
    expect: {no_doubts: true}
  - name: its foot, great
    vessel: bare_cat
    set: {lightweight.bottom_z: 0, lightweight.mast_foot_z: 8.973}
    expect: {no_doubts: true}
  - name: its foot, too great
    vessel: bare_cat
    set: {lightweight.bottom_z: 0, lightweight.mast_foot_z: 9.027}
    expect: {doubts: [mast_foot_out_of_place]}
