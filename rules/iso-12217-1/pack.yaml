pack: iso-12217-1
edition: "2017"
title: ISO 12217-1, non-sailing boats of 6 to 24 m
summary: Stability and buoyancy of non-sailing boats, options 1 to 6, categories A to D.
covers: [stability]
include: [offset-load-test-doubts, small-craft-doubts]
clauses: {Downflooding height: "6.1.2", Offset load: "6.2", Recess size: "6.5", Safety signs: Signs and manual}
sources:
  - IMCI worksheets (version en220801) filled in by Kašikić 2023, University of Rijeka, CC BY 4.0
  - Transport Canada, TP 14619
  - The public notes hookprobe/naval-ai and hardtomakeanadress/boat-engineering
not_assessed:
  - Safety signs and the owner's manual, beyond what is declared
  - The variation in input parameters of clause 5.4, whose content is not known
  - Recesses that can be swamped together; each is taken alone

categories: [A, B, C, D]
options:
  1: {title: "fully enclosed, offshore", categories: [A, B]}
  2: {title: "fully enclosed, inshore", categories: [C, D]}
  3: {title: "with flotation, offshore", categories: [B], attempted: given(tests.flotation)}
  4: {title: "with flotation, inshore", categories: [C, D], attempted: given(tests.flotation)}
  5: {title: partially protected, categories: [C, D]}
  6: {title: any decking, categories: [C, D]}

checks:
  scope_length:
    title: The hull is 6 to 24 m long, or shorter and fully enclosed with quick-draining recesses
    clause: "1"
    kind: scope
    note: Under 6 m this part is for a boat that misses its category under part 3.
    require: 2.5 <= L_H <= 24 and (L_H >= 6 or is_enclosed_and_draining)
    evidence: corroborated
  scope_type:
    title: The boat is a rigid, non-sailing boat
    clause: "1"
    kind: scope
    require: not is_sailing and not claimed(hull.inflatable)
    evidence: corroborated
  decking:
    title: The decking suits the option
    clause: Table 2
    kind: eligibility
    when: option in (1, 2, 5)
    evidence: single-source
    cases:
      - {when: option == 5, require: hull.decking != 'open'}
      - {require: hull.decking == 'fully_enclosed'}
