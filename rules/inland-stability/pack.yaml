pack: inland-stability
edition: "2008"
title: Intact stability of inland vessels
summary: >-
  Freeboard, GM and heel under crowding, wind and turning: articles 15.03 (passenger vessels) and
  17.07 (floating equipment) of the Rhine and European inland rules, or a pontoon's design limits.
include: [ship-conditions]
sources:
  - French order of 30 December 2008 on inland vessels, which enacts Directive 2006/87/EC
  - Rhine vessel inspection regulations 1995, Dutch text
  - Omnimont 2017, design report of a 60 m river pontoon
notices:
  - >-
    Heeling moments act towards any list. The `pontoon` criteria are the limits of one published
    design report, and not those of either article.
not_assessed:
  - Damage stability
  - The inclining test
  - How full the tanks of a passenger vessel are in each standard condition, unless they are listed
  - The size of the moments from lifting, mooring and current, which the vessel declares

inputs:
  criteria:
    description: Which set of limits applies
    choices: [pontoon, floating_equipment, passenger_vessel]

checks:
  persons_weighed:
    title: The weight list carries the persons aboard, as items of kind crew
    clause: Loading conditions
    for_each: condition
    when: given(weights) and condition.persons > 0
    require: m_persons_listed >= m_person * condition.persons
    evidence: mathematics
  rated_capacity:
    title: One condition carries all the persons permitted, crowded to one side
    clause: "17.07 as applied"
    when: criteria == 'pontoon'
    require: max(0 if crowd_stays_put[c] else c.persons for c in each(condition)) >= crew_limit
    evidence: unconfirmed
