inputs:
  non_sailing_option:
    description: >-
      For a sailing boat that can be rowed or motored: which of options 1 to 6 it also takes.
      Without it, the one that suits the boat best is taken
    range: [1, 6]

values:
  route:
    title: The non-sailing option that applies; 0 if none does
    clause: Options
    report: when_used
    evidence: single-source
    cases:
      - {when: option <= 6, formula: option, evidence: mathematics}
      # With no propulsion stated, non_sailing_category alone is missing, not every test of six options.
      - {when: option > 6 and not claimed(propulsion.type != 'none'), formula: 0}
      - formula: non_sailing_option if known(non_sailing_option) else best_route
  # Each option here asks no more than those after it, once its own condition is met. The checks
  # of the option taken are then made in full, so this choice cannot give a pass by itself.
  best_route:
    title: The non-sailing option that suits a sailing boat best
    clause: Options
    formula: >-
      3 if claimed(suits_option_3)
      else 1 if claimed(floats_level)
      else 2 if claimed(hull.decking == 'fully_enclosed' and (category == 'D' or recesses_pass))
      else 6 if claimed(L_H >= 4.8 and has_inboard and floats_somehow)
      else 4 if claimed(L_H >= 4.8 and hull.decking != 'open')
      else 5 if claimed(L_H >= 4.8 and category == 'D')
      else 2 if claimed(hull.decking == 'fully_enclosed')
      else 3 if claimed(category == 'D' and P <= 3) and given(tests.capsize_recovery) and not given(tests.flotation)
      else 1
    evidence: unconfirmed
    report: never
  suits_option_3:
    title: The boat meets what sets option 3 apart
    formula: >-
      category == 'D' and P <= 3 and recovers_from_capsize
      and all(h_D[o] >= clamp(h_unlimited[o], height_limits('D').least, height_limits('D').most)
      for o in each(opening))
    evidence: unconfirmed
    report: never
  P:
    title: Engine power
    clause: Options
    formula: >-
      0 if propulsion.type in ('none', 'oars') else propulsion.engines * propulsion.power_each
    unit: kW
    evidence: mathematics
    report: when_used
  has_inboard:
    title: The engine is inboard
    formula: propulsion.type in ('inboard', 'sterndrive', 'waterjet')
    evidence: mathematics
    report: never

checks:
  boat_type:
    title: The option is one for this kind of boat, sailing or non-sailing
    clause: Options
    kind: eligibility
    note: The numbers of the sailing options, and the tests under each option, are unconfirmed.
    require: is_sailing if option > 6 else not is_sailing
    evidence: unconfirmed
  hull_type:
    title: The boat is a monohull, as a knockdown option needs
    clause: Options
    kind: eligibility
    when: option in (8, 10)
    require: hull.type == 'monohull'
    evidence: unconfirmed
  decking:
    title: The decking suits the option
    clause: Options
    kind: eligibility
    when: option in (10, 11) or route in (2, 4)
    cases:
      - {when: "option in (10, 11)", require: hull.decking == 'fully_enclosed', evidence: single-source}
      - require: hull.decking == 'fully_enclosed' if route == 2 else hull.decking != 'open'
        evidence: unconfirmed
  option_length:
    title: The hull is long enough for the option
    clause: Options
    kind: eligibility
    when: route in (4, 5, 6)
    require: L_H >= 4.8
    evidence: unconfirmed
  engine_power:
    title: The engine power suits option 3
    clause: Options
    kind: eligibility
    when: route == 3
    require: P <= 3
    evidence: corroborated
  engine_type:
    title: The engine is inboard, as option 6 needs
    clause: Options
    kind: eligibility
    when: route == 6
    require: has_inboard
    evidence: unconfirmed
  non_sailing_category:
    title: A sailing boat that can be rowed or motored has a non-sailing option for the category
    clause: Options
    kind: eligibility
    when: option > 6 and propulsion.type != 'none'
    require: category == 'D' or not route in (3, 5)
    evidence: corroborated

errors:
  option_not_whole:
    when: non_sailing_option != floor(non_sailing_option)
    message: non_sailing_option is {non_sailing_option}; it must be a whole number from 1 to 6
