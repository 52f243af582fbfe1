source: >-
  Closed forms for a box of 12 by 4 by 1.5 m that displaces 12 m³, with foam 0.5 m wide along each
  side. Swamped, it floats 1 m deep on the foam, with KB 0.5 m and BM 3.0833 m.
vessels:
  launch:
    set:
      assess: {inland-damage: {method: small_vessel}}
      hull: {decking: fully_enclosed, geometry: {decked: true, offsets: [
        {x: 0, y: 2, z: 0}, {x: 0, y: 2, z: 1.5}, {x: 12, y: 2, z: 0}, {x: 12, y: 2, z: 1.5}]}}
      crew_limit: 30
      water_density: 1000
      tanks: []
      openings: []
      conditions.departure: {mass: 12000, lcg: 6, tcg: 0, vcg: 1, free_surface_moment: 0, persons: 30, crowding_offset: 1}
      subdivision:
        foam_fixed: true
        bulkheads: []
        spaces:
          - {name: left, use: foam, y_max: -1.5}
          - {name: inside, use: accommodation, y_min: -1.5, y_max: 1.5}
          - {name: right, use: foam, y_min: 1.5}
  longer_launch:
    vessel: launch
    set:
      subdivision.bulkheads: [{name: a, x: 5}, {name: b, x: 10}]
      subdivision.spaces: [{name: stern, use: void}, {name: middle, use: void}, {name: bow, use: void}]
cases:
  - name: foam keeps the swamped launch afloat and upright
    vessel: launch
    expect:
      values:
        {mu@inside: [100, 0], mu@left: [0, 0], n_cases: [1, 0],
        "final.freeboard@departure: all spaces": [0.5, 0.00001], "final.gm@departure: all spaces": [2.58333, 0.0001]}
      required:
        {small_vessel_passengers: [50, 0], small_vessel_length: [25, 0],
        "small_vessel_margin_line@departure: all spaces": [0.10, 0], "small_vessel_gm@departure: all spaces": [0.10, 0]}
      checks:
        {small_vessel_passengers: pass, small_vessel_length: pass, foam_fixed: pass,
        "small_vessel_margin_line@departure: all spaces": pass, "small_vessel_gm@departure: all spaces": pass}
  - name: heavier, it floats 1.42 m deep; and it carries too many
    vessel: launch
    set: {conditions.departure.mass: 17040, crew_limit: 50, subdivision.foam_fixed: false}
    expect:
      checks: {small_vessel_passengers: fail, foam_fixed: fail, "small_vessel_margin_line@departure: all spaces": fail}
  - name: with a GM of −0.02 m it lolls, and its stiffness there does not count
    vessel: launch
    set: {conditions.departure.vcg: 3.60333}
    expect:
      values: {"final.gm_upright@departure: all spaces": [-0.02, 0.0001]}
      checks: {"small_vessel_gm@departure: all spaces": fail}
  - name: even 96 % must be calculated, since the rest is buoyancy
    vessel: launch
    set: {subdivision.spaces.1.permeability: 96}
    expect: {checks: {permeabilities_calculated: missing}}
  - name: at 15 m, bulkheads do not help
    vessel: longer_launch
    set: {hull.geometry.offsets.2.x: 15, hull.geometry.offsets.3.x: 15, conditions.departure.lcg: 7.5}
    expect: {verdict: fail, notes: {"stays_afloat@departure: all spaces": sinks}}
  - name: at 16 m, one compartment floods at a time
    vessel: longer_launch
    set: {hull.geometry.offsets.2.x: 16, hull.geometry.offsets.3.x: 16, conditions.departure.lcg: 8}
    expect: {values: {n_cases: [3, 0], mu@middle: [95, 0]}, checks: {"small_vessel_gm@departure: middle": pass}}
  - name: 26 m is too long
    vessel: longer_launch
    remove: [openings]
    set: {hull.geometry.offsets.2.x: 26, hull.geometry.offsets.3.x: 26, conditions.departure.lcg: 13}
    expect: {checks: {small_vessel_length: fail}}
  - name: no shape, number of persons or word on the foam
    vessel: launch
    remove: [hull.geometry, crew_limit, subdivision.foam_fixed]
    expect:
      checks:
        {small_vessel_passengers: missing, small_vessel_length: missing, foam_fixed: missing,
        small_vessel_margin_line: missing, small_vessel_gm: missing}
