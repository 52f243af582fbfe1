pack: inland-stability
edition: "2008"
withdrawn: true
title: Intact stability of inland vessels
summary: >-
  Freeboard, GM and heel under crowding, wind and turning: articles 15.03 and 15.04 (passenger
  vessels) and 17.07 and 17.08 (floating equipment) of the Rhine and European inland rules, or a
  pontoon's design limits. A vessel that lists is heeled to either side.
covers: [stability]
include: [inland-crowd, either-side]
sources:
  - German inland vessel inspection order of 2008, annex II, as in force in 2012
  - French order of 30 December 2008 on inland vessels, which enacts Directive 2006/87/EC
  - Rhine vessel inspection regulations 1995, Dutch text
  - Omnimont 2017, design report of a 60 m river pontoon
notices:
  - >-
    These rules are withdrawn. Directive (EU) 2016/1629 repealed Directive 2006/87/EC, which applied up to
    6 October 2018. ES-TRIN now holds them: 15.03 is its 19.03, 15.04 its 19.04, and chapter 17 its chapter 22.
    The limits of 19.03(3)(a) to (e) are unchanged; the rest was not compared.
  - The `pontoon` criteria are the limits of one published design report, and not those of any article.
not_assessed:
  - Damage stability, which the pack inland-damage assesses
  - The conduct of the inclining test, and that a declared curve or table was computed with free trim
  - How full the tanks are in each condition, unless they are listed
  - The size of the moments from lifting, mooring and current, which the vessel declares

inputs:
  criteria:
    description: Which set of limits applies
    choices: [pontoon, floating_equipment, passenger_vessel]

values:
  carries_passengers: {title: The vessel is a passenger vessel, formula: criteria == 'passenger_vessel', evidence: mathematics, report: never}
  by_design_report: {title: The limits are those of the design report, formula: criteria == 'pontoon', evidence: mathematics, report: never}
  is_heeled:
    title: The heeling moments act in this condition; the fifth of a passenger vessel is judged on GM alone
    for_each: condition
    formula: condition.name != 'half_tanks' or not claimed(carries_passengers)
    evidence: mathematics
    report: never

checks:
  rated_capacity:
    title: One condition carries all the persons permitted, crowded to one side
    clause: Omnimont 2017
    when: criteria == 'pontoon'
    require: max(0 if crowd_stays_put[c] else c.persons for c in each(condition)) >= crew_limit
    evidence: mathematics
