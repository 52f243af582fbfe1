source: >-
  Independent calculation: a rectangle of l by b has the moment density × l × b³ / 12.

cases:
  - name: the only fuel tank is slack on the voyage, though 98 % full at departure
    set:
      hull: {type: monohull, length: 28, beam: 6.6, depth: 3.6}
      water_density: 1025
      bilges: {shape: round, keel_area: 4.2}
      conditions:
        departure: {mass: 165000, vcg: 2.6, gm: 1.1, draught: 2.05, length_waterline: 25.6, beam_waterline: 6.3,
          windage_area: 102, windage_centre_height: 2.25, downflooding_angle: 52, deck_edge_angle: 25, gz: [[0, 0],
          [5, 0.096], [10, 0.19], [15, 0.281], [20, 0.364], [25, 0.432], [30, 0.478], [35, 0.501], [40, 0.503], [45, 0.486],
          [50, 0.452], [55, 0.404], [60, 0.344], [65, 0.274], [70, 0.197], [75, 0.114], [80, 0.027], [85, -0.062]]}
      tanks: [{name: fuel, kind: fuel, capacity: 30 m3, density: 850, x: 12, y: 0, z: 0.8, length: 7, breadth: 6, fill: 98}]
    expect:
      verdict: fail
      values: {FSM@departure: [107100, 10]}
      checks:
        area_to_30@departure: fail
        area_to_40@departure: fail
        area_30_to_40@departure: fail
        righting_lever@departure: fail
  - name: of each kind, the worst tank
    vessel: ship
    set:
      tanks:
        - {name: a, kind: fuel, capacity: 6, density: 1000, length: 3, breadth: 2, fill: 100}
        - {name: b, kind: fuel, capacity: 12, density: 1000, length: 3, breadth: 4, fill: 98}
        - {name: c, kind: drinking_water, capacity: 12, density: 1000, length: 6, breadth: 2, fill: 100}
    expect: {values: {FSM@departure: [20000, 2]}}
  - name: a transverse pair is drawn on together
    vessel: ship
    set:
      tanks:
        - {name: port, kind: fuel, capacity: 12, density: 1000, length: 4, breadth: 3, fill: 98, x: 10, y: -2}
        - {name: starboard, kind: fuel, capacity: 12, density: 1000, length: 4, breadth: 3, fill: 98, x: 10, y: 2}
        - {name: centre, kind: fuel, capacity: 12, density: 1000, length: 3, breadth: 4, fill: 98, x: 20, y: 0}
    expect: {values: {FSM@departure: [18000, 2]}}
  - name: tanks in line are no pair
    vessel: ship
    set:
      tanks:
        - {name: aft, kind: fuel, capacity: 12, density: 1000, length: 4, breadth: 3, fill: 98, x: 10, y: -2}
        - {name: forward, kind: fuel, capacity: 12, density: 1000, length: 4, breadth: 3, fill: 98, x: 20, y: 2}
    expect: {values: {FSM@departure: [9000, 0.9]}}
  - name: a slack tank counts besides the worst
    vessel: ship
    set:
      tanks:
        - {name: a, kind: fuel, capacity: 6, density: 1000, length: 3, breadth: 2, fill: 50}
        - {name: b, kind: fuel, capacity: 12, density: 1000, length: 3, breadth: 4, fill: 98}
    expect: {values: {FSM@departure: [18000, 2]}}
  - name: the worst tank is not counted twice
    vessel: ship
    set:
      tanks:
        - {name: a, kind: fuel, capacity: 6, density: 1000, length: 3, breadth: 2, fill: 98}
        - {name: b, kind: fuel, capacity: 12, density: 1000, length: 3, breadth: 4, fill: 50}
    expect: {values: {FSM@departure: [16000, 2]}}
  - name: a tank that another condition draws on counts while its kind is aboard
    vessel: ship
    set:
      tanks:
        - {name: a, kind: fuel, capacity: 6, density: 1000, length: 3, breadth: 2, fill: 50}
        - {name: b, kind: fuel, capacity: 12, density: 1000, length: 3, breadth: 4, fill: 0}
      conditions.earlier.fills: {b: 98}
    expect: {values: {FSM@departure: [18000, 2]}}
  - name: a tank that is never used does not
    vessel: ship
    set:
      tanks:
        - {name: a, kind: fuel, capacity: 6, density: 1000, length: 3, breadth: 2, fill: 50}
        - {name: b, kind: fuel, capacity: 12, density: 1000, length: 3, breadth: 4, fill: 0}
    expect: {values: {FSM@departure: [2000, 0.2]}}
  - name: full ballast has no free surface, and at 97.9 % it has
    vessel: ship
    set:
      tanks:
        - {name: a, kind: water_ballast, capacity: 6, density: 1000, length: 3, breadth: 2, fill: 98}
        - {name: b, kind: water_ballast, capacity: 12, density: 1000, length: 3, breadth: 4, fill: 97.9}
    expect: {values: {FSM@departure: [16000, 2]}}
  - name: ballast that is exchanged on the voyage counts at any fill
    vessel: ship
    set:
      tanks:
        - {name: a, kind: water_ballast, capacity: 6, density: 1000, length: 3, breadth: 2, fill: 0, level_changes: true}
        - {name: b, kind: water_ballast, capacity: 12, density: 1000, length: 3, breadth: 4, fill: 100, level_changes: true}
    expect: {values: {FSM@departure: [18000, 2]}}
  - name: a cargo tank counts when nominally full, and not when empty
    vessel: ship
    set:
      tanks:
        - {name: a, kind: other_fluids, capacity: 6, density: 1000, length: 3, breadth: 2, fill: 100, cargo: true}
        - {name: b, kind: other_fluids, capacity: 12, density: 1000, length: 3, breadth: 4, fill: 0, cargo: true}
    expect: {values: {FSM@departure: [2000, 0.2]}}
  - name: the roll factor r takes KG corrected by 0.3 m
    vessel: ship
    set: {conditions.departure.free_surface_moment: 180000, conditions.departure.free_surface_included: true}
    expect: {values: {r@departure: [0.85, 9.0e-05]}}
