pack: iso-12217-3
edition: "2017"
title: ISO 12217-3, boats under 6 m
summary: >-
  Stability and buoyancy of boats under 6 m, categories C and D: non-sailing boats under options 1
  to 6, and sailing boats under options 7 to 11. A sailing boat that can be rowed or motored takes
  one of options 1 to 6 as well.
default_edition: true
covers: [stability]
include: [offset-load-test-doubts, sailing-tests-doubts, small-craft-doubts]
clauses:
  Downflooding height: "6.3, 7.2"
  Recess size: "6.4, 7.3"
  Offset load: "6.5"
  Knockdown: "7.6"
  Wind stiffness: "7.7"
  Safety signs: "8"
sources:
  - Anania 2020, a summary of the 2013 edition
  - Blank worksheets and a draft's extract for the 2002 edition; public extracts of the 2013 edition
  - Blyth and Nighy, articles on the 2002 edition in International Boat Industry
  - The public notes hookprobe/naval-ai and hardtomakeanadress/boat-engineering
notices:
  - >-
    No filled-in worksheet for this part was available. Which tests each option needs, and many of
    their figures, are unconfirmed: compare them with the standard before relying on the verdict.
not_assessed:
  - Safety signs and the owner's manual, beyond what is declared
  - Whether the craft is a canoe, kayak, toy, board, pedalo or personal watercraft, which are outside it
  - The variation in input parameters of clause 5.5, whose content is not known
  - Recess size by the direct method of clause 6.4.3, whose figures are not known
  - Towing, fishing, dredging and lifting
  - >-
    That the tests were set up as the standard asks, such as tanks wider than 0.35 of the beam
    being half full for the offset load, or the largest air tanks being opened for flotation

categories: [C, D]
options:
  1: {title: level flotation, categories: [C, D], attempted: given(tests.flotation)}
  2: {title: fully enclosed, categories: [C, D]}
  3: {title: "capsize recovery, up to 3 kW", categories: [D], attempted: given(tests.capsize_recovery)}
  4: {title: "partially protected, from 4.8 m", categories: [C, D]}
  5: {title: "any decking, from 4.8 m", categories: [D]}
  6:
    title: inboard engine and basic flotation, from 4.8 m
    categories: [C, D]
    attempted: has_flotation_data
  7: {title: "sailing, capsize recovery", categories: [C, D], attempted: given(tests.capsize_recovery)}
  8:
    title: sailing, knockdown recovery and flotation
    categories: [C, D]
    attempted: given(tests.knockdown) and has_flotation_data
  9:
    title: sailing, wind stiffness and flotation
    categories: [C, D]
    attempted: has_stiffness_data and has_flotation_data
  10: {title: "sailing, fully enclosed, knockdown recovery", categories: [C, D], attempted: given(tests.knockdown)}
  11: {title: "sailing, fully enclosed, wind stiffness", categories: [C, D], attempted: has_stiffness_data}

checks:
  scope_length:
    title: The hull is under 6 m long
    clause: Scope
    kind: scope
    require: L_H < 6
    evidence: corroborated
  scope_type:
    title: The boat is rigid, and is not a habitable sailing multihull
    clause: Scope
    kind: scope
    require: >-
      not claimed(hull.inflatable) and not (is_sailing and hull.type != 'monohull' and hull.habitable)
    evidence: corroborated

warnings:
  narrow_beam:
    when: B_H < 1.1
    message: >-
      The beam is {B_H}. The 2002 edition left out boats under 1.1 m in beam; the later ones'
      abstracts do not. Canoes, kayaks and toys are outside this part at any beam.
  safety_signs_not_declared:
    code: declaration_not_made
    when: not given(declarations.safety_signs)
    message: Clause 8 requires safety signs. Declare `safety_signs` once they are displayed.
