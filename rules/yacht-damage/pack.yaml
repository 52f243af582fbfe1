pack: yacht-damage
edition: "2012"
title: Damage stability of yachts
summary: >-
  Any one compartment flooded, in every loading condition that the vessel lists: freeboard, heel,
  range, lever and area, by the Large Commercial Yacht Code and the French rules that follow it.
covers: [damage stability]
include: [damage-cases]
clauses: {Bulkheads: "11.3"}
sources:
  - UK Large Commercial Yacht Code LY3, 11.3
  - French ship safety regulations, division 242, article 5.06
notices:
  - >-
    The code exempts short-range yachts, and those that fully meet the Load Line conditions of
    assignment. This pack applies the criteria to any yacht that names it.
  - Range, lever and area are taken to both sides, and the worse counts.
not_assessed:
  - Intact stability, which the packs rina-yachts and imo-is-code assess
  - That the conditions listed are all those in which the yacht will sail
  - The strength of the bulkheads, and the doors, pipes and ducts that pass through them

subjects:
  afloat_damage: {of: damage, where: final.floats}

tables:
  permeability_by_use:
    title: Permeability
    clause: "242-5.06"
    by: [use]
    unit: "%"
    evidence: single-source
    rows:
      - {use: [accommodation, light_stores], value: 95}
      - {use: machinery, value: 85}
      - {use: stores, value: 60}
  criteria:
    title: Limits after damage
    clause: "11.3"
    note: Under 24 m, these are understood to be the first option of MGN 280 and the Workboat Code, 11.2.
    by: [is_large]
    columns: {freeboard: m, heel: deg, range: deg, lever: m, area: m·rad}
    evidence: corroborated
    rows:
      - {is_large: true, freeboard: 0.075, heel: 7, range: 15, lever: 0.10, area: 0.015}
      - {is_large: false, freeboard: 0.075, heel: 7, range: 15, lever: 0.10, area: 0.015, evidence: unconfirmed}

values:
  L_greatest: {title: Length of the hull, formula: "max(L_H, mesh.length) if has_hull else L_H", unit: m, evidence: mathematics}
  is_large: {title: The yacht is a large yacht, clause: "11.3", formula: L_greatest >= 24, evidence: corroborated}
  has_own_permeability:
    title: The rules give no permeability for this use, so the vessel must
    for_each: space
    formula: space.use in ('tank', 'void', 'foam')
    evidence: mathematics
    report: never
  mu:
    title: Permeability
    clause: "242-5.06"
    for_each: space
    unit: "%"
    evidence: mathematics
    cases:
      - {when: has_own_permeability, formula: space.permeability}
      - {formula: "greatest_given(space.permeability, permeability_by_use(space.use))"}
  margin_depth: {title: Depth of the margin line under the bulkhead deck, clause: Floodable length, formula: 0.076, unit: m, evidence: reproduced, report: when_used}
  damages:
    title: The damages to survive
    clause: "11.3"
    note: No bulkhead is breached. A space with a cross-flooding duct is judged both with it and without.
    formula: all_damages(listed(single_space_damages(layout), cross_flooded(layout, single_space_damages(layout))))
    evidence: corroborated
  final:
    title: At the end of flooding
    clause: "11.3"
    for_each: damage
    formula: residual_stability(holed, 0, 90)
    evidence: mathematics
    report: when_used

checks:
  yacht_length:
    title: The yacht is too short for the rules of passenger ships to apply as well
    clause: "11.3"
    kind: scope
    require: L_greatest < 85
    evidence: corroborated
  permeability_least:
    title: Stated permeability
    clause: "242-5.06"
    for_each: space
    when: given(space.permeability) and not has_own_permeability
    require: space.permeability >= permeability_by_use(space.use)
    evidence: mathematics
  stays_afloat:
    title: The yacht stays afloat and upright
    clause: "11.3"
    for_each: damage
    require: final.floats
    message: "Outcome of the flooding: {final.fate}"
    evidence: corroborated
  damaged_freeboard:
    title: Freeboard after damage
    clause: "11.3"
    for_each: afloat_damage
    require: final.freeboard >= criteria(is_large).freeboard
    evidence: mathematics
  damaged_heel:
    title: Heel at rest after damage
    clause: "11.3"
    for_each: afloat_damage
    require: final.heel <= criteria(is_large).heel
    evidence: mathematics
  damaged_range:
    title: Range of levers, up to downflooding
    clause: "11.3"
    for_each: afloat_damage
    require: final.range >= criteria(is_large).range
    evidence: mathematics
  damaged_lever:
    title: Greatest righting lever in that range
    clause: "11.3"
    for_each: afloat_damage
    require: final.lever >= criteria(is_large).lever
    evidence: mathematics
  damaged_area:
    title: Area under the righting levers in that range
    clause: "11.3"
    for_each: afloat_damage
    require: final.area >= criteria(is_large).area
    evidence: mathematics
  damaged_openings:
    title: Height of the openings after damage
    clause: "11.3"
    for_each: afloat_damage
    note: Weathertight ones count too. An opening that stays under water would flood a second compartment.
    when: final.has_openings
    require: final.clearance > 0
    evidence: mathematics
  bulkhead_height:
    title: The bulkhead reaches the bulkhead deck
    clause: "11.3"
    for_each: bulkhead
    note: Freeboard is measured to that deck, which says nothing of a lower bulkhead.
    when: given(bulkhead.top)
    require: bulkhead.top >= wall.deck
    message: Raise it, state its top as `bulkhead_deck`, or leave it out and join the spaces on either hand.
    evidence: mathematics
  one_loading_condition:
    kind: doubt
    title: Number of loading conditions
    when: any(true for t in each(tank))
    require: count(true for c in each(condition)) != 1
    about: conditions
    message: "The yacht has tanks but only one loading condition; is it worse off with them full, or nearly empty?"

warnings:
  permeability_from_applicant:
    code: applicant_limit
    for_each: space
    when: has_own_permeability and given(space.permeability)
    message: "The permeability of {space.name}, {space.permeability}, is the applicant's: the rules give none for its use."

plots:
  residual_levers:
    title: Righting levers after damage
    for_each: damage
    curves: {GZ: final.levers}
    areas: {Residual area: {curve: final.levers, from: final.start, to: final.end}}
    angles: {φE: final.start, End of range: final.end}
