subjects:
  double_bottom: {of: space, where: room.is_double_bottom}
  wing_space: {of: space, where: room.is_wing}
  ducted_space: {of: space, where: given(space.cross_floods_to)}

values:
  has_bulkhead_deck:
    title: The bulkheads end at a watertight deck
    formula: given(subdivision.bulkhead_deck) or not (mesh.open or floods_over_deck)
    evidence: mathematics
    report: when_used
  margin_depth:
    title: Depth of the margin line under the deck edge
    clause: "1.01, 15.02"
    unit: m
    evidence: single-source
    report: when_used
    cases:
      - {when: has_bulkhead_deck, formula: 0.10}
      - note: With no deck, it lies 0.20 m under the top of the lowest bulkhead.
        formula: 0.20 + max(0, (wall[b].deck - b.top for b in each(bulkhead) if given(b.top)))
  d_collision_least:
    title: Least distance of the collision bulkhead from the forward perpendicular
    clause: "15.02"
    formula: 0.04 * L_wl
    unit: m
    evidence: single-source
  d_collision:
    title: Distance of the collision bulkhead from the forward perpendicular
    clause: "15.02"
    note: It is the foremost main bulkhead that is far enough aft, or else the one that comes nearest.
    unit: m
    evidence: mathematics
    cases:
      - when: any(wall[b].is_main and deepest.forward - b.x >= d_collision_least for b in each(bulkhead))
        formula: >-
          min(deepest.forward - b.x for b in each(bulkhead)
          if wall[b].is_main and deepest.forward - b.x >= d_collision_least)
      - formula: max(0, (deepest.forward - b.x for b in each(bulkhead) if wall[b].is_main))

checks:
  collision_bulkhead_not_too_far_forward:
    title: Least distance of a collision bulkhead from the forward perpendicular
    clause: "15.02"
    require: d_collision >= d_collision_least
    message: A collision bulkhead is one at which every space under the bulkhead deck ends.
    evidence: single-source
  collision_bulkhead_not_too_far_aft:
    title: Greatest distance of the collision bulkhead from the forward perpendicular
    clause: "15.02"
    require: d_collision <= d_collision_least + 2
    evidence: single-source
  collision_bulkhead_unpierced:
    title: The collision bulkhead has no opening
    clause: "15.02"
    kind: declaration
    require: subdivision.collision_bulkhead_unpierced
    evidence: single-source
  bulkhead_height:
    title: The bulkhead reaches the bulkhead deck
    clause: "15.02"
    for_each: bulkhead
    when: given(bulkhead.top) and has_bulkhead_deck
    require: bulkhead.top >= wall.deck
    message: A lower bulkhead does not count. Raise it, or leave it out and join the spaces on either hand.
    evidence: single-source
  double_bottom_depth:
    title: Least depth of the double bottom
    clause: "15.02"
    for_each: double_bottom
    require: room.least_depth >= 0.60
    evidence: single-source
  wing_space_breadth:
    title: Least breadth of the wing space
    clause: "15.02"
    for_each: wing_space
    require: room.least_breadth >= 0.60
    evidence: single-source
  cross_flooding_automatic:
    title: Cross-flooding is automatic and has no valves
    clause: "15.03(13)"
    kind: declaration
    when: any(true for s in each(ducted_space))
    require: subdivision.cross_flooding_automatic
    evidence: corroborated
  cross_flooding_time:
    title: Time that cross-flooding takes
    clause: "15.03(13)"
    for_each: ducted_space
    require: space.cross_flooding_time <= 15
    evidence: corroborated
