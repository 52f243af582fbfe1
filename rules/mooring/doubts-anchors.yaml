# The vessel does not say which lines end at anchors and which ashore, so the anchors are held to the whole load.
report: never

values:
  anchors_listed: {title: Number of anchors, formula: "count(not is_line[h] for h in each(holding))", evidence: mathematics}
  F_berth:
    title: Greatest force on the berth
    formula: max(F_x, sqrt(F_y ** 2 + F_current ** 2))
    unit: kN
    evidence: mathematics
  T_anchors:
    title: Tensions of the anchors together
    formula: sum(T[h] for h in each(holding) if not is_line[h])
    unit: kN
    evidence: mathematics
  T_anchors_lost:
    title: The same with one lost, or that of a single anchor with a line lost
    formula: >-
      sum(T_lost[h] for h in each(holding) if not is_line[h])
      - (max(0, (T_lost[h] for h in each(holding) if not is_line[h])) if anchors_listed > 1 else 0)
    unit: kN
    evidence: mathematics

checks:
  anchors_short_of_the_load:
    kind: doubt
    title: Tensions of the anchors against the load
    when: given(mooring.holdings) and not has_booms and anchors_listed > 0
    require: T_anchors >= F_berth and T_anchors_lost >= F_berth
    about: mooring.holdings
    suppose:
      T: T if is_line else T + max(0, F_berth - T_anchors)
      T_lost: T_lost if is_line else T_lost + max(0, F_berth - T_anchors, F_berth - T_anchors_lost)
    message: >-
      The load is {F_berth}, but the anchors' tensions add up to {T_anchors}, and to {T_anchors_lost} with one member
      lost. With the rest on an anchor, {newly_failing} would fail. Do lines to the bank carry it?
  only_anchor_may_be_lost:
    kind: doubt
    title: What holds the lines if the anchor is lost
    when: given(mooring.holdings) and not has_booms and anchors_listed == 1
    require: mooring.has_bollards or given(mooring.bollard_load)
    about: [mooring.has_bollards, mooring.holdings]
    message: One anchor is listed, and no bollards. What holds the vessel if that anchor is lost?
