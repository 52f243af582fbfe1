# The midship section, against the hull that it is cut from.
# A pack that includes this defines `B_girder`, the breadth across the whole hull.
library: hull-girder-plausibility
title: Plausibility of the hull girder
include: [structure-plausibility]
report: never

values:
  girder_depth:
    title: Depth of the midship section
    formula: structure.hull_girder.to_deck + structure.hull_girder.to_keel
    unit: m
    evidence: mathematics
  girder_stiffest:
    title: Inertia of three times a shell of the thickest plating, with all of it at deck and keel
    formula: 3 * 2 * (B_girder + hull.depth) * in_zone(zones, 'any').thickest / 1000 * (hull.depth / 2) ** 2
    unit: m⁴
    empirical: true
    evidence: mathematics

checks:
  girder_depth_unlikely:
    kind: doubt
    title: Depth of the midship section
    when: structure_assessed
    require: 0.8 * hull.depth <= girder_depth <= 2.5 * hull.depth
    about: [structure.hull_girder.to_deck, structure.hull_girder.to_keel]
    message: "From keel to deck the section is {girder_depth}, in a hull {hull.depth} deep"
  girder_inertia_unlikely:
    kind: doubt
    title: Inertia of the midship section
    when: structure_assessed
    require: structure.hull_girder.inertia <= girder_stiffest * max(1, girder_depth / hull.depth) ** 2
    message: "{structure.hull_girder.inertia} is more than a hull of this section and plating can have"
