# Whether the hull's shape is that of this vessel. The shape includes its appendages, such as a
# bowsprit or a rubbing strake, so it may exceed a declared size by more than it falls short of it.
checks:
  hull_shape_against_declared_length:
    kind: doubt
    title: Length of the hull's shape
    when: has_hull and given(hull.length)
    require: 0.9 * hull.length <= mesh.length <= 1.25 * hull.length
    about: [hull.geometry, hull.length]
    message: >-
      The hull's shape is {mesh.length} long, but the hull is declared as {hull.length}.
      {units_that_fit(shape, 0.9 * hull.length / mesh.length, 1.25 * hull.length / mesh.length)}.
      Is the shape at the right scale?
  hull_shape_against_declared_beam:
    kind: doubt
    title: Beam of the hull's shape
    when: has_hull and given(hull.beam) and not hull_shape_is_out_of_scale
    require: 0.9 * hull.beam <= mesh.beam <= 1.2 * hull.beam
    about: [hull.geometry, hull.beam]
    message: >-
      The hull's shape is {mesh.beam} wide and {mesh.top - mesh.bottom} high, but the beam is
      declared as {hull.beam}. Is the shape whole (`half`), upright (`axes`) and at the right scale
      (`units`)?
  hull_shape_against_declared_depth:
    kind: doubt
    title: Height of the hull's shape
    when: has_hull and given(hull.depth) and not hull_shape_is_out_of_scale
    require: mesh.top - mesh.bottom >= 0.8 * hull.depth
    about: [hull.geometry, hull.depth]
    message: >-
      The hull's shape is only {mesh.top - mesh.bottom} high, but the depth is declared as
      {hull.depth}. Does the shape reach the deck, and is the depth in metres?
  hull_shape_against_its_mass:
    kind: doubt
    title: Volume of the hull's shape
    when: has_hull and not given(hull.length)
    require: hull_scale_doubt(shape, m[drawn], rho) == ''
    about: hull.geometry
    message: The hull's shape {hull_scale_doubt(shape, m[drawn], rho)}. Is it at the right scale?
  hull_shape_lies_wrongly:
    kind: doubt
    title: How the hull's shape lies
    when: has_hull
    require: hull_misplacement(shape) == ''
    about: hull.geometry
    message: The hull's shape {hull_misplacement(shape)}. Are its axes stated rightly?

values:
  hull_shape_is_out_of_scale:
    title: The shape is far from the declared length
    formula: given(hull.length) and not 0.9 * hull.length <= mesh.length <= 1.25 * hull.length
    evidence: mathematics
    report: never
