# What is known of the vessel before it floats. No standard owns any of this.
library: principal-particulars
title: Principal dimensions and weights
report: when_used

subjects:
  condition: {from: conditions}
  opening: {from: openings}
  weight: {from: weights}
  tank: {from: tanks}

values:
  has_hull: {title: The hull's shape is given, formula: given(hull.geometry), evidence: mathematics, report: never}
  shape: {title: The hull's shape, when: has_hull, formula: hull_shape(hull.geometry), evidence: mathematics}
  mesh: {title: Extents of the hull's shape, formula: hull_particulars(shape), evidence: mathematics}
  L_H:
    title: Hull length
    declared: hull.length
    unit: m
    agree: {relative: 0.01}
    cases:
      - {when: has_hull, formula: mesh.length, evidence: mathematics}
  B_H:
    title: Hull beam
    declared: hull.beam
    unit: m
    agree: {relative: 0.01}
    cases:
      - {when: has_hull, formula: mesh.beam, evidence: mathematics}
  stock: {title: Weights and tanks, formula: "inventory(weights, tanks, masses)", evidence: mathematics}

warnings:
  mesh_repaired:
    when: has_hull and mesh.repaired
    message: "The hull's shape was repaired: {mesh.repairs}."
  mesh_origin:
    when: has_hull and abs(mesh.aft) > 0.05 * mesh.length
    message: >-
      The hull's shape starts at x = {mesh.aft}, but weights and openings are placed from the aft
      end. Check that they share its origin.
