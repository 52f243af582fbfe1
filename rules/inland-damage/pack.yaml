pack: inland-damage
edition: "2008"
title: Damage stability of inland passenger vessels
summary: >-
  Article 15.03, paragraphs 7 to 13, of the Rhine and European inland rules: every side and bottom
  damage of the one- and two-compartment statuses, in every loading condition, with the bulkhead
  rules and the alternative for small vessels.
covers: [damage stability]
include: [damage-cases, inland-crowd]
clauses: {Bulkheads: "15.02"}
sources:
  - French order of 30 December 2008 on inland vessels, which enacts Directive 2006/87/EC
  - Rhine vessel inspection regulations 1995, Dutch text of December 2014
notices:
  - >-
    The persons crowd to each side in turn, and still do when clearances are measured. Every person
    permitted aboard is counted as a passenger. Both readings are on the strict side.
  - >-
    Directive 2006/87/EC has been replaced by ES-TRIN, whose article 19.03 is understood to have
    the same figures. Its text was not read.
not_assessed:
  - Intact stability, which the pack inland-stability assesses
  - The strength of the bulkheads, and the doors, pipes and ducts that pass through them
  - The calculations behind a stated permeability or time of cross-flooding

inputs:
  method:
    description: The full damage criteria, or the alternative for small vessels with few passengers
    choices: [full, small_vessel]
    default: full

values:
  carries_passengers: {title: The vessel is a passenger vessel, formula: true, evidence: mathematics, report: never}
  by_design_report: {title: A design report's limits stand for the article's, formula: false, evidence: mathematics, report: never}
  is_full_method: {title: The full damage criteria apply, formula: method == 'full', evidence: mathematics, report: never}
  L_wl:
    title: Length of the deepest waterline
    formula: max(deepest.length, first_given(hull.length_waterline, 0))
    unit: m
    evidence: mathematics
  B_greatest: {title: Greatest beam, formula: "max(B_H, mesh.beam)", unit: m, evidence: mathematics}
  phi_0:
    title: List that can stand for the crowd
    note: None can, since the crowd must be able to go to the damaged side.
    for_each: condition
    formula: 0
    unit: deg
    evidence: mathematics
    report: never
