# The spaces of a hull, and each damage in each loading condition. A pack that includes this defines
# `damages` and `margin_depth`, `mu` for each space, and `final` for each damage.
library: damage-cases
title: Subdivision and damage cases
include: [ship-doubts]
report: when_used

subjects:
  bulkhead: {from: subdivision.bulkheads}
  space: {from: subdivision.spaces}
  damage:
    formula: damage_cases(layout, damages, listed(tank_contents[c] for c in each(condition)))
    fields: {condition: text, cross_floods: flag, case: object}

values:
  loadings:
    title: The intact hull afloat in every condition
    formula: listed(floating[c] for c in each(condition)) if has_hull else hull.geometry
    evidence: mathematics
  layout: {title: The hull cut into its spaces, formula: "subdivide_hull(subdivision, loadings)", evidence: mathematics}
  deepest: {title: The deepest waterline, formula: subdivision_waterline(layout), evidence: mathematics}
  wall: {title: The bulkhead in the hull, for_each: bulkhead, formula: "bulkhead_at(layout, bulkhead.x)", evidence: mathematics}
  room: {title: The space as the hull cuts it, for_each: space, formula: "space_particulars(layout, space.name)", evidence: mathematics}
  permeabilities: {title: Permeability of every space, formula: "listed(mu[s] for s in each(space))", evidence: mathematics}
  tank_contents:
    title: What the tanks hold
    for_each: condition
    formula: tank_contents_in(stock, condition.name, condition.fills, fill_brimming)
    evidence: mathematics
  leaks: {title: The openings and where they lead, formula: "openings_into_spaces(layout, openings)", evidence: mathematics}
  holed:
    title: The damaged hull
    for_each: damage
    note: >-
      By lost buoyancy, with sinkage, heel and trim free. A breached tank loses its contents and
      their free surface. Levers are those of the intact mass.
    formula: >-
      holed_hull(layout, permeabilities, damage.case, floating[damage.condition], m[damage.condition],
      FSM[damage.condition], leaks, floods_over_deck)
    evidence: mathematics
  n_cases: {title: Number of damage cases, formula: count(true for d in each(damage)), evidence: mathematics, report: always}

checks:
  boundaries_watertight:
    title: Every boundary of the spaces is watertight
    clause: Bulkheads
    kind: declaration
    require: subdivision.watertight
    evidence: mathematics
  foam_fixed:
    title: The foam is fixed to the hull and takes up no water
    clause: Bulkheads
    kind: declaration
    when: any(s.use == 'foam' for s in each(space))
    require: subdivision.foam_fixed
    evidence: mathematics

warnings:
  tank_space_without_tank:
    for_each: space
    when: >-
      space.use == 'tank' and not any(room.aft <= t.x <= room.forward for t in each(tank))
    message: >-
      The space {space.name} is a tank, but none of `tanks` lies in it, so it is taken to be empty
      when it floods.

case_tables:
  damage:
    title: Damage cases
    columns:
      Heel: final.heel
      Trim: final.trim
      Freeboard: final.freeboard
      Range: final.range
      Lever: final.lever
      Area: final.area

drawings:
  damaged_profile:
    title: Damaged profile
    for_each: damage
    formula: mark_openings(damaged_lines(final.drawn, 'profile'), openings, 'profile')
  damaged_section:
    title: Damaged section
    for_each: damage
    formula: damaged_lines(final.drawn, 'section')

limits:
  centre_of_gravity:
    title: Rise of the centre of gravity
    vary: vcg_rise
    direction: at_most
    range: ["max(-B_H / 2, -20)", "min(B_H, 20)"]
    resolution: 0.001
  bulkhead_further_aft:
    title: Position of the bulkhead
    for_each: bulkhead
    vary: bulkhead.x
    direction: at_most
    range: ["max(mesh.aft, (b.x for b in each(bulkhead) if b.x < bulkhead.x)) + 0.05", bulkhead.x]
    resolution: 0.01
    remedy_only: true
  bulkhead_further_forward:
    title: Position of the bulkhead
    for_each: bulkhead
    vary: bulkhead.x
    direction: at_least
    range: [bulkhead.x, "min(mesh.forward, (b.x for b in each(bulkhead) if b.x > bulkhead.x)) - 0.05"]
    resolution: 0.01
    remedy_only: true
  opening_raised:
    title: Height of the opening above the baseline
    for_each: opening
    vary: opening.z
    direction: at_least
    range: [opening.z, opening.z + B_H / 2]
    resolution: 0.001
    remedy_only: true
