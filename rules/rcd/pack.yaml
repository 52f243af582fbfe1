pack: rcd
edition: "2013/53/EU"
title: Recreational Craft Directive, modules and markings
summary: >-
  Whether a craft is within Directive 2013/53/EU, the conformity modules open to its category and
  length, its watercraft identification number, and what its builder's plate shows.
covers: [markings]
include: [small-craft-masses, small-craft-mass-doubts]
sources:
  - Directive 2013/53/EU, articles 2, 3, 19 and 20, and Implementing Regulation (EU) 2017/1
  - Anania 2020, a summary of the Directive
  - The public notes hookprobe/naval-ai, and surveyors' published guidance on plates and numbers
notices:
  - >-
    Passing these checks is not CE marking, a declaration of conformity or a notified body's
    certificate. They cover the choice of module and two markings, not the essential requirements.
not_assessed:
  - Stability, freeboard and buoyancy, which the pack iso-12217 assesses
  - The other essential requirements of annex I, such as structure, systems, exhaust and noise
  - That the conformity assessment was carried out, and that the notified body is one
  - The technical documentation, the owner's manual and the EU declaration of conformity
  - That the manufacturer's code was assigned to this manufacturer
  - Partly completed craft, components, engines and major conversions
  - Further categories that the plate shows, each with its own load and persons
  - The size of the plate's pictograms, and of text that is not required

values:
  is_personal_watercraft:
    title: The craft is a personal watercraft
    formula: market.product == 'personal_watercraft'
    evidence: mathematics
    report: never
  is_post_construction:
    title: The craft is assessed after construction
    formula: market.module == 'post_construction'
    evidence: mathematics
    report: never

checks:
  scope_kind:
    title: The craft is for sport or leisure, and not of a kind that the Directive leaves out
    clause: Article 2
    kind: scope
    note: Charter or training use does not take a craft out of scope.
    require: market.exclusion == 'none'
    evidence: corroborated
  scope_length:
    title: The hull is 2.5 to 24 m long, unless the craft is a personal watercraft
    clause: Scope
    kind: scope
    require: L_H <= 24 and (L_H >= 2.5 or is_personal_watercraft)
    evidence: corroborated
  scope_watercraft_length:
    title: A personal watercraft is under 4 m long
    clause: Article 3
    kind: scope
    when: claimed(is_personal_watercraft)
    require: L_H < 4
    evidence: corroborated
  scope_watercraft_drive:
    title: A personal watercraft has a water jet as its main propulsion
    clause: Article 3
    kind: scope
    when: claimed(is_personal_watercraft)
    require: propulsion.type == 'waterjet'
    evidence: corroborated
