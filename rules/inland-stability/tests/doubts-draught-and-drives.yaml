source: >-
  Independent calculation for the box of 40 by 8 by 2.5 m at 1 m draught. The ferry's vent is 1 m above water
  and needs 0.50 m with no bulkhead deck, so the ferry can be 0.5 m deeper.

cases:
  - name: a greatest draught that the conditions reach
    vessel: ferry
    set: {hull.draught_max: 1}
    expect: {verdict: pass, no_doubts: true}
  - name: a greater one that leaves enough clearance
    vessel: ferry
    set: {hull.draught_max: 1.49}
    expect: {verdict: pass, no_doubts: true, values: {T_not_tried: [0.49, 1.0e-9]}}
  - name: and one that does not
    vessel: ferry
    set: {hull.draught_max: 1.51}
    expect: {verdict: incomplete, doubts: [deepest_draught_not_tried]}
  - name: the same as the canoe body's draught
    vessel: ferry
    set: {hull.draught: 1.51}
    expect: {verdict: incomplete, doubts: [deepest_draught_not_tried]}
  - name: floating equipment that draws more than its one condition
    vessel: crane
    set: {hull.draught_max: 2.3}
    expect: {verdict: incomplete, doubts: [deepest_draught_not_tried]}
  - name: water jets that are said not to steer
    vessel: ferry
    set: {propulsion.type: waterjet, assess.inland-stability.steered_by_drives: false}
    expect: {verdict: incomplete, doubts: [may_be_steered_by_drives]}
  - name: the same with turning moments from trials
    vessel: ferry
    set:
      propulsion.type: waterjet
      assess.inland-stability.steered_by_drives: false
      conditions.departure.turning_moment: 300
      conditions.mid_voyage.turning_moment: 300
      conditions.arrival.turning_moment: 300
      conditions.unladen.turning_moment: 300
    expect: {verdict: pass, no_doubts: true}
  - name: fixed outboards and a rudder
    vessel: ferry
    set: {propulsion.type: outboard, assess.inland-stability.steered_by_drives: false}
    expect: {verdict: pass, no_doubts: true}
