report: when_used

subjects:
  fishing_condition: {of: condition, where: is_fishing}

inputs:
  complete_superstructure:
    description: Fishing vessels; a superstructure runs the whole length. Unless this says so, the vessel has a single deck
    flag: true

values:
  is_fishing: {title: The ship is a fishing vessel, formula: claimed(ship_type == 'fishing'), evidence: mathematics, report: never}
  GM_fishing_least:
    title: Least metacentric height of a fishing vessel
    clause: IS Code B 2.1
    unit: m
    cases:
      - {when: claimed(complete_superstructure) or claimed(L_H > 70), formula: 0.15, evidence: single-source}
      - {formula: 0.35, evidence: corroborated}

checks:
  fishing_gm:
    title: Metacentric height of a fishing vessel
    clause: IS Code B 2.1
    for_each: fishing_condition
    require: GM >= GM_fishing_least
    evidence: corroborated
  may_be_a_fishing_vessel:
    kind: doubt
    title: The kind of ship, against the criteria for fishing vessels
    when: not is_kind_stated and not is_passenger_ship
    # A fishing vessel needs more GM, and has no relief for timber on deck.
    require: all(GM[c] >= GM_fishing_least and not carries_timber[c] for c in each(condition))
    about: ship_type
    suppose: {is_fishing: true}
    message: "The kind of ship is not stated. As a fishing vessel, {newly_failing} would not pass. What is its `ship_type`?"
