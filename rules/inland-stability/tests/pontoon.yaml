source: Omnimont 2017, annex 3; heels towards the list by independent calculation with a cubic spline
cases:
  - name: the published pontoon passes, and heels 9.2° towards its list
    vessel: river-pontoon-stability
    expect:
      verdict: pass
      warnings: [cross_curves_extrapolated]
      no_warnings: [interpolation_decides]
      values:
        phi_0@passengers_crowding: [5.4058, 0.01]
        phi_crowding@passengers_crowding: [7.868, 0.01]
        phi_wind@passengers_crowding: [6.5838, 0.01]
        phi_crowding_wind@passengers_crowding: [9.2004, 0.01]
      evidence: {pontoon_gm@empty: single-source, pontoon_crowding@passengers_crowding: unconfirmed}
      checks:
        pontoon_freeboard@passengers_crowding: pass
        pontoon_heel@passengers_crowding: pass
        pontoon_trim@passengers_crowding: pass
        pontoon_crowding@passengers_crowding: pass
        pontoon_wind@passengers_crowding: pass
        pontoon_crowding_wind@passengers_crowding: pass
        pontoon_gm@passengers_crowding: pass
        persons_weighed@passengers_crowding: pass
        rated_capacity: pass
  - name: the cross curves as published do not reach the loaded displacement
    vessel: river-pontoon-stability
    remove: [cross_curves.25]
    expect:
      verdict: incomplete
      no_warnings: [cross_curves_extrapolated]
      missing: {pontoon_heel@passengers_crowding: [/cross_curves]}
      checks:
        pontoon_heel@empty: pass
        pontoon_freeboard@passengers_crowding: missing
        pontoon_heel@passengers_crowding: missing
        pontoon_crowding@passengers_crowding: missing
        pontoon_wind@passengers_crowding: missing
        pontoon_crowding_wind@passengers_crowding: missing
  - name: no hydrostatic table and no trim
    vessel: river-pontoon-stability
    remove: [hydrostatics, conditions.empty.trim]
    expect:
      checks: {pontoon_gm@empty: missing, pontoon_trim@empty: missing}
      missing: {pontoon_gm@empty: [/conditions/empty/gm]}
  - name: the mooring load 3 m off the centreline heels it too far
    vessel: river-pontoon-stability
    set: {weights.1.y: 3}
    expect:
      checks:
        pontoon_heel@passengers_crowding: fail
        pontoon_crowding@passengers_crowding: fail
        pontoon_wind@passengers_crowding: fail
        pontoon_crowding_wind@passengers_crowding: fail
  - name: a list to port is as bad as one to starboard
    vessel: river-pontoon-stability
    set: {weights.1.y: -1.5}
    expect:
      values: {phi_crowding_wind@passengers_crowding: [9.2004, 0.01]}
  - name: a low deck, a steep trim and a high centre of gravity
    vessel: river-pontoon-stability
    set: {hull.depth: 1.2, conditions.empty.trim: 11, vcg_rise: 4.7}
    expect:
      values: {GM@passengers_crowding: [1.4435, 0.001]}
      checks: {pontoon_freeboard@empty: fail, pontoon_trim@empty: fail, pontoon_gm@passengers_crowding: fail}
  - name: the rated 1200 persons are in no condition
    vessel: river-pontoon-stability
    set: {crew_limit: 1200}
    expect: {checks: {rated_capacity: fail}}
  - name: persons who crowd but are not in the weight list
    vessel: river-pontoon-stability
    remove: [weights.3]
    expect: {checks: {persons_weighed@passengers_crowding: fail}}
  - name: the number of persons is not given
    vessel: river-pontoon-stability
    remove: [conditions.empty.persons]
    expect:
      checks: {persons_weighed@empty: missing, rated_capacity: missing, pontoon_crowding@empty: missing}
  - name: no criteria are chosen
    vessel: river-pontoon-stability
    set: {assess: {inland-stability: {}}}
    expect:
      verdict: incomplete
      missing: {pontoon_gm@empty: [/assess/inland-stability/criteria]}
  - name: under article 17.07 itself the shape factor takes it just past 10°
    vessel: river-pontoon-stability
    set:
      assess: {inland-stability: {criteria: floating_equipment, wind_shape: solid, bottom_edge_height: 0}}
      conditions.passengers_crowding.persons: 226.6666  # the same 17 t, at 75 kg each
      conditions.passengers_crowding.working_moment: 0
    expect:
      values: {phi_wind@passengers_crowding: [7.3205, 0.01], phi_all@passengers_crowding: [10.111, 0.01]}
      checks: {equipment_heel_and_trim@passengers_crowding: fail}
  - name: a pass that straight lines between the cross curves' heels would not give
    vessel: river-pontoon-stability
    set: {weights.1.y: 2.0}
    expect: {warnings: [interpolation_decides]}
  - name: persons who stay on the centreline of an upright pontoon prove no capacity
    vessel: river-pontoon-stability
    set:
      weights.1.y: 0
      weights.2.y: 0
      weights.3.y: 0
      conditions.passengers_crowding.crowding_offset: 0
    expect:
      checks: {rated_capacity: fail}
