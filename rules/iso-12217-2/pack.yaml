pack: iso-12217-2
edition: "2017"
title: ISO 12217-2, sailing boats of 6 to 24 m
summary: >-
  Stability and buoyancy of sailing boats: monohulls under options 1 to 7 and multihulls under
  option 8, categories A to D.
covers: [stability]
include: [sailing-tests-doubts, small-craft-doubts]
clauses: {Downflooding height: "6.2.2", Recess size: "6.3", Knockdown: "6.7", Wind stiffness: "6.8", Safety signs: "8"}
sources:
  - IMCI worksheets (version en240408) filled in by Bašić 2024, University of Rijeka, CC BY 4.0
  - Anania 2020, a summary of the 2013 edition; the only source for multihulls
not_assessed:
  - Safety signs and the owner's manual, beyond what is declared
  - Movable and asymmetric ballast
  - The variation in input parameters that the standard allows for, whose content is not known
  - Clause 7 as a route for a form-stable monohull, whose figures are not known
  - Recesses that can be swamped together; each is taken alone

categories: [A, B, C, D]
options:
  1: {title: "STIX and righting energy", categories: [A, B]}
  2:
    title: STIX
    categories: [C, D]
    attempted: any(known(GZ[c]) or given(c) for c in each(assessed_condition))
  3: {title: knockdown recovery, categories: [C, D], attempted: given(tests.knockdown)}
  4:
    title: knockdown recovery and flotation
    categories: [C, D]
    attempted: given(tests.knockdown) and given(buoyancy)
  5: {title: wind stiffness, categories: [C, D], attempted: "is_stiffness_calculated or given(tests.wind_stiffness)"}
  6:
    title: wind stiffness and flotation
    categories: [C, D]
    attempted: (is_stiffness_calculated or given(tests.wind_stiffness)) and given(buoyancy)
  7: {title: capsize recovery, categories: [C, D], attempted: given(tests.capsize_recovery)}
  8: {title: multihull, categories: [A, B, C, D], attempted: not claimed(counts_as_monohull)}

values:
  counts_as_monohull:
    title: The boat counts as a monohull
    clause: Table 2
    formula: hull.type == 'monohull' or L_H > 5 * hull.beam_between_centres
    evidence: single-source

checks:
  scope_length:
    title: The hull is 6 to 24 m long, or shorter and either fully enclosed with quick-draining recesses or a habitable multihull
    clause: "1"
    kind: scope
    note: Under 6 m this part is for a boat that misses its category under part 3.
    require: >-
      2.5 <= L_H <= 24
      and (L_H >= 6 or is_enclosed_and_draining or hull.type != 'monohull' and hull.habitable)
    evidence: corroborated
  scope_type:
    title: The boat is a rigid sailing boat
    clause: "1"
    kind: scope
    require: is_sailing and not claimed(hull.inflatable)
    evidence: corroborated
  hull_type:
    title: The number of hulls suits the option
    clause: Table 2
    kind: eligibility
    require: not counts_as_monohull if option == 8 else counts_as_monohull
    evidence: single-source
  decking:
    title: The boat is fully enclosed, as the option needs
    clause: Table 2
    kind: eligibility
    when: option in (1, 2) or option == 8 and category in ('A', 'B')
    require: hull.decking == 'fully_enclosed'
    evidence: single-source

warnings:
  safety_signs_not_declared:
    code: declaration_not_made
    when: not given(declarations.safety_signs)
    message: Clause 8 requires safety signs. Declare `safety_signs` once they are displayed.
