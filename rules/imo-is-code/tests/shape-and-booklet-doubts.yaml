source: >-
  A box of 20 × 6 × 3 m in fresh water. At 1.5 m it displaces 180 t, with KM = 0.75 + 36 / 18 = 2.75 m,
  MCT = 1000 × 6 × 20² / 1200 = 2000 kg·m/cm, and KN = sin φ (2.75 + tan² φ) while it is wall-sided.

vessels:
  box_from_its_shape:
    set:
      hull:
        length: 20
        beam: 6
        depth: 3
        decking: fully_enclosed
        geometry:
          decked: true
          offsets: [{x: 0, y: 3, z: 0}, {x: 0, y: 3, z: 3}, {x: 20, y: 3, z: 0}, {x: 20, y: 3, z: 3}]
      water_density: 1000
      conditions:
        loaded: {mass: 180000, vcg: 2, lcg: 10, tcg: 0, free_surface_moment: 0}
  box_from_its_tables:
    set:
      hull: {length: 20, beam: 6, depth: 3}
      water_density: 1000
      table_density: 1000
      hydrostatics: [{draught: 1.5, displacement: 180000, km: 2.75, lcb: 10, mct: 2000}]
      cross_curves: [{displacement: 180000, kn: [[10, 0.483], [20, 0.986], [30, 1.51]]}]
      conditions:
        loaded: {mass: 180000, vcg: 2, lcg: 10, tcg: 0, free_surface_moment: 0}

cases:
  - name: a shape of the declared size
    vessel: box_from_its_shape
    expect: {no_doubts: true}
  - name: a shape 26 % longer than declared
    vessel: box_from_its_shape
    set:
      hull.length: 15.8
    expect:
      checks: {hull_shape_against_declared_length: missing}
  - name: a shape 11 % shorter than declared
    vessel: box_from_its_shape
    set:
      hull.length: 22.4
    expect:
      checks: {hull_shape_against_declared_length: missing}
  - name: a shape 22 % wider than declared
    vessel: box_from_its_shape
    set:
      hull.beam: 4.9
    expect:
      checks: {hull_shape_against_declared_beam: missing}
  - name: a shape 11 % narrower than declared
    vessel: box_from_its_shape
    set:
      hull.beam: 6.75
    expect:
      checks: {hull_shape_against_declared_beam: missing}
  - name: a shape that stops short of the deck
    vessel: box_from_its_shape
    set:
      hull.depth: 3.8
    expect:
      checks: {hull_shape_against_declared_depth: missing}
  - name: a shape a hundred times too roomy for its mass
    vessel: box_from_its_shape
    set:
      hull.length: null
      conditions.loaded.mass: 3600
    expect:
      checks: {hull_shape_against_its_mass: missing}
  - name: a V bottom that is uppermost
    vessel: box_from_its_shape
    set:
      hull.geometry.offsets: [{x: 0, y: 3, z: 0}, {x: 0, y: 3, z: 2}, {x: 0, y: 0, z: 3}, {x: 20, y: 3, z: 0}, {x: 20, y: 3, z: 2}, {x: 20, y: 0, z: 3}]
    expect:
      checks: {hull_shape_lies_wrongly: missing}
  - name: tables that fit the hull
    vessel: box_from_its_tables
    expect: {no_doubts: true}
  - name: more displacement than the box holds
    vessel: box_from_its_tables
    set:
      hydrostatics: [{draught: 1.3, displacement: 180000, km: 2.75, lcb: 10, mct: 2000}]
    expect:
      checks: {booklet_displacement_unlikely@loaded: missing}
  - name: draughts in feet
    vessel: box_from_its_tables
    set:
      hydrostatics: [{draught: 4.92, displacement: 180000, km: 2.75, lcb: 10, mct: 2000}]
    expect:
      checks: {booklet_draught_unlikely@loaded: missing}
  - name: KM in feet
    vessel: box_from_its_tables
    set:
      hydrostatics: [{draught: 1.5, displacement: 180000, km: 9.02, lcb: 10, mct: 2000}]
    expect:
      checks: {booklet_km_unlikely@loaded: missing, booklet_kn_below_km@loaded: missing}
  - name: LCB from amidships
    vessel: box_from_its_tables
    set:
      hydrostatics: [{draught: 1.5, displacement: 180000, km: 2.75, lcb: 0, mct: 2000}]
    expect:
      checks: {booklet_lcb_unlikely@loaded: missing}
  - name: the moment to change trim by a metre
    vessel: box_from_its_tables
    set:
      hydrostatics: [{draught: 1.5, displacement: 180000, km: 2.75, lcb: 10, mct: 200000}]
    expect:
      checks: {booklet_mct_unlikely@loaded: missing}
  - name: the moment to change trim in t·m
    vessel: box_from_its_tables
    set:
      hydrostatics: [{draught: 1.5, displacement: 180000, km: 2.75, lcb: 10, mct: 2}]
    expect:
      checks: {booklet_mct_unlikely@loaded: missing}
  - name: KN in feet
    vessel: box_from_its_tables
    set:
      cross_curves: [{displacement: 180000, kn: [[10, 1.585], [20, 3.235], [30, 4.95]]}]
    expect:
      checks: {booklet_kn_beyond_the_hull@loaded: missing, booklet_kn_above_km@loaded: missing}
  - name: GZ for an assumed KG of 1 m, given as KN
    vessel: box_from_its_tables
    set:
      cross_curves: [{displacement: 180000, kn: [[10, 0.309], [20, 0.644], [30, 1.01]]}]
    expect:
      checks: {booklet_kn_below_km@loaded: missing}
  - name: a table whose draught was left at 0
    vessel: box_from_its_tables
    set:
      hydrostatics: [{draught: 0, displacement: 180000, km: 2.75, lcb: 10, mct: 2000}]
      conditions.loaded.block_coefficient: 1
    expect:
      checks: {booklet_displacement_unlikely@loaded: missing, block_coefficient_too_small@loaded: missing}
