# In place of the criteria of article 15.03, the vessel is flooded symmetrically.
report: when_used

subjects:
  swamped: {of: damage, where: not is_full_method and survives}

values:
  floods_throughout:
    title: Buoyancy must come from the hull's material or from foam, and not from subdivision
    clause: "15.15"
    formula: not is_full_method and deepest.length <= 15
    evidence: single-source

checks:
  small_vessel_passengers:
    title: Number of persons, for the alternative for small vessels
    clause: "15.15"
    when: not is_full_method
    require: crew_limit < 50
    evidence: single-source
  small_vessel_length:
    title: Waterline length, for the alternative for small vessels
    clause: "15.15"
    when: not is_full_method
    require: L_wl <= 25
    evidence: single-source
  small_vessel_margin_line:
    title: Height of the deck edge and the openings above water, flooded symmetrically
    clause: "15.15"
    for_each: swamped
    require: (min(final.freeboard, final.clearance) if final.has_openings else final.freeboard) >= margin_depth
    evidence: single-source
  small_vessel_gm:
    title: Metacentric height, flooded symmetrically
    clause: "15.15"
    for_each: swamped
    require: min(final.gm_upright, final.gm) >= 0.10
    evidence: single-source
